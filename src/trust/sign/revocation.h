/* What revocation lists say of one certificate. */
#pragma once

#include "trust/sign/crypto.h"

typedef LIST(X509_CRL *) RevocationLists;

typedef struct {
    bool revoked;
    bool compromised; /* or for no stated reason: whoever holds the key may then have backdated its use */
    time_t since;     /* the date of revocation, or the earlier one from which a list calls the key invalid */
} Revocation;

/* What the lists of the certificate's issuer say. With a NULL `issuer`, their own signatures go unchecked. */
Revocation revocation_of(RevocationLists lists, X509 *certificate, const X509 *issuer);
Revocation revocation_earlier(Revocation a, Revocation b);
/* When the newest list was issued that would show a revocation up to `at`, or 0. */
time_t revocation_newest_list(RevocationLists lists, X509 *certificate, const X509 *issuer, time_t at);
