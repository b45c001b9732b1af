/* RFC 3161 timestamps over a signature's value. */
#pragma once

#include "sign/crypto.h"

/* Asks the authority for a token. This is the program's only use of the network. False after an error. */
bool timestamp_fetch(Context *cx, const char *url, Bytes signature, Bytes *token);

typedef struct {
    bool intact;  /* it is over this signature, and its own signature holds */
    bool trusted; /* its authority chained to the store at the time that it states */
    time_t time;
    const char *authority;
} Timestamp;

/* `store` may be NULL, and then nothing is trusted. */
Timestamp timestamp_read(Arena *arena, Bytes token, Bytes signature, X509_STORE *store);
/* NULL when the certificate chains to the store at that time, else the reason. `purpose` may be 0. */
const char *chain_fault(X509_STORE *store, X509 *certificate, Certificates *others, time_t at, int purpose);
