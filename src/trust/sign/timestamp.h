/* RFC 3161 timestamps, over a signature's value or over a whole file. */
#pragma once

#include "trust/sign/cms_read.h"

/* Asks the authority for a token. This is the program's only use of the network. False after an error. */
bool timestamp_fetch(Context *cx, const char *url, SignedBytes content, Bytes *token);

typedef struct {
    CmsSignature signature; /* the authority's; it counts as intact only if the token is over the content */
    time_t time;
    Bytes nonce; /* empty without one */
} Timestamp;

Timestamp timestamp_read(Arena *arena, Bytes token, SignedBytes content);
