#include "trust/sign/signed_bytes.h"

Bytes signed_bytes_digest(Arena *arena, const EVP_MD *method, SignedBytes content)
{
    EVP_MD_CTX *state = EVP_MD_CTX_new();
    bool good = state != NULL;
    if (content.running && EVP_MD_get_type(method) == NID_sha256 && *content.hashed <= content.first.size) {
        good = good &&
               EVP_DigestUpdate(content.running, content.first.data + *content.hashed,
                                content.first.size - *content.hashed) &&
               EVP_MD_CTX_copy_ex(state, content.running);
        *content.hashed = content.first.size;
    } else {
        good = good && EVP_DigestInit(state, method) &&
               EVP_DigestUpdate(state, content.first.data, content.first.size);
    }
    unsigned char *digest = NEW_ARRAY(arena, unsigned char, EVP_MAX_MD_SIZE + 1);
    unsigned size = 0;
    good = good && EVP_DigestUpdate(state, content.second.data, content.second.size) &&
           EVP_DigestFinal(state, digest, &size);
    EVP_MD_CTX_free(state);
    return (Bytes){(const char *)digest, good ? size : 0};
}
