#pragma once

#include "base/text.h"

enum { DIGEST_BYTES = 32 };

typedef struct {
    unsigned char bytes[DIGEST_BYTES];
} Digest;

Digest digest_sha256(Bytes bytes);
/* In lower case. */
const char *digest_hex(Arena *arena, Digest digest);
