/* The bytes that a signature is over. */
#pragma once

#include "base/text.h"

#include <openssl/evp.h>

/* Two parts, which lie around the signature itself. */
typedef struct {
    Bytes first, second;
    /* NULL, or a SHA-256 state that has taken the first `*hashed` bytes of `first`, and is moved on to its end. The
     * signatures of one file share it, so that the file is hashed once. */
    EVP_MD_CTX *running;
    size_t *hashed;
} SignedBytes;

/* Empty when it fails. */
Bytes signed_bytes_digest(Arena *arena, const EVP_MD *method, SignedBytes content);
