/* What a user types or pastes to find a document. */
#pragma once

#include "base/text.h"

typedef struct {
    Strings words;      /* each must be part of a name or a number; none in the text of a QR code */
    const char *hash;   /* the start of a SHA-256, in lower case; or NULL */
    const char *number; /* that stands before the hash, as in a QR code or the two lines beside it; or NULL */
} Query;

/* `text` may be NULL. A single word of hexadecimal digits is both a word and a hash. */
Query query_read(Arena *arena, const char *text);
