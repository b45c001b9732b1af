#include "base/digest.h"

/* OpenSSL 3's EVP interface reads its configuration and loads a provider first, which takes longer than a whole
 * calculation. These functions do neither. */
#define OPENSSL_SUPPRESS_DEPRECATED
#include <openssl/sha.h>

Digest digest_sha256(Bytes bytes)
{
    Digest digest;
    SHA256_CTX state;
    SHA256_Init(&state);
    SHA256_Update(&state, bytes.data, bytes.size);
    SHA256_Final(digest.bytes, &state);
    return digest;
}

const char *digest_hex(Arena *arena, Digest digest)
{
    static const char DIGITS[] = "0123456789abcdef";
    char *text = NEW_ARRAY(arena, char, 2 * DIGEST_BYTES + 1);
    for (size_t i = 0; i < DIGEST_BYTES; i++) {
        text[2 * i] = DIGITS[digest.bytes[i] >> 4];
        text[2 * i + 1] = DIGITS[digest.bytes[i] & 0xF];
    }
    return text;
}
