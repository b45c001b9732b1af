/* A signer's key and certificates, from a PEM file, a PKCS#12 file or a PKCS#11 token. */
#pragma once

#include "trust/sign/crypto.h"

typedef struct {
    const char *key;      /* a path or a pkcs11: URI */
    Strings certificates; /* paths, besides what is with the key */
    /* Called only if a password is needed. NULL after an error. */
    const char *(*password)(Context *cx, const void *data);
    const void *data;
} KeySource;

typedef struct {
    EVP_PKEY *key;
    X509 *certificate;
    Certificates *chain; /* all the others */
} Signer;

/* NULL after an error, such as a key that does not match or a certificate that is not valid now. */
const Signer *signer_load(Context *cx, const KeySource *source);
