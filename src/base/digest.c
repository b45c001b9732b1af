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
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < DIGEST_BYTES; i++)
        buffer_format(&out, "%02x", digest.bytes[i]);
    return buffer_text(&out);
}
