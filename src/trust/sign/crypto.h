/* What the files that use OpenSSL share. */
#pragma once

#include "base/context.h"

#include <openssl/cms.h>
#include <openssl/x509.h>

typedef STACK_OF(X509) Certificates;

/* Each ties the object to the arena's life and returns it. Each takes NULL. */
X509 *crypto_keep_certificate(Arena *arena, X509 *certificate);
EVP_PKEY *crypto_keep_key(Arena *arena, EVP_PKEY *key);
CMS_ContentInfo *crypto_keep_cms(Arena *arena, CMS_ContentInfo *cms);
Certificates *crypto_keep_certificates(Arena *arena, Certificates *certificates);

BIO *crypto_source(Arena *arena, Bytes bytes);
/* Copies what an i2d function gave, and frees that. Empty when it failed. */
Bytes crypto_take(Arena *arena, unsigned char *der, int size);
/* The common name, else the organisation. */
const char *crypto_name(Arena *arena, const X509_NAME *name);
/* The whole distinguished name. */
const char *crypto_full_name(Arena *arena, const X509_NAME *name);
bool crypto_time(const ASN1_TIME *time, time_t *seconds);
/* Whether its key usages allow it to sign a document. Those of a web server, or for code alone, do not. */
bool crypto_may_sign(X509 *certificate);
/* OpenSSL's reason for the last failure. It forgets all failures. */
Phrase crypto_reason(Arena *arena);
