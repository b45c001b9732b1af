/* Reading an electronic seal in the form of GB/T 38540, versions 4 and 5. */
#pragma once

#include "trust/sign/cms_read.h"

typedef enum {
    SEAL_SOUND,
    SEAL_NOT_BY_ITS_MAKER, /* the maker's signature over the seal does not hold */
    SEAL_SIGNER_NOT_PERMITTED,
    SEAL_NOT_VALID_THEN, /* at the time of sealing that the signer gives */
} SealFault;

typedef struct {
    CmsSignature signature; /* the signer's over the content; it has a state and a certificate, and no more */
    X509 *maker;            /* NULL where the data is no seal, or cannot be read */
    const char *name;
    time_t time; /* of sealing, by the signer's own clock */
    SealFault fault;
} Seal;

/* Whether the data begins as a seal of those versions does. */
bool seal_is_one(Bytes der);
/* `der` may be followed by zeros. */
Seal seal_read(Arena *arena, Bytes der, SignedBytes content);
