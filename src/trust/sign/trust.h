/* Whether a certificate chains to one that the user trusts, and whether it was revoked. Nothing is fetched. */
#pragma once

#include "trust/sign/revocation.h"

/* What a file or its user supplies for judging certificates. None of it is trusted by itself. */
typedef struct {
    Certificates *certificates;
    RevocationLists lists;
} Evidence;

typedef struct {
    int fault; /* 0 when it chains to the store, else an X509_V_ERR; that of expiry only if there is no other */
    Revocation revocation; /* the earliest in the chain */
    bool lists_cover;      /* each certificate below the trusted one has a list that had not run out */
    time_t lists_of;       /* when the oldest of those lists was issued */
    time_t expiry;         /* the earliest in the chain */
} ChainStanding;

/* The certificates of the files, or the system's when there are none. NULL after an error. */
X509_STORE *trust_load(Context *cx, Strings paths);
/* All lists of the PEM, DER or .p7b files. A file without one is an error. */
RevocationLists trust_read_lists(Context *cx, Strings paths);

/* It starts with the lists that are given, and lasts as long as the arena. */
Evidence evidence_new(Arena *arena, RevocationLists lists);
void evidence_add_certificate(Evidence *evidence, X509 *certificate);
/* Takes NULL. */
void evidence_add_certificates(Evidence *evidence, const Certificates *certificates);
/* Adds a certificate or a list, whichever the DER holds. Anything else is passed over. */
void evidence_add_der(Arena *arena, Evidence *evidence, Bytes der);
/* Adds the certificates and lists that a signature or a token carries. */
void evidence_add_cms(Arena *arena, Evidence *evidence, CMS_ContentInfo *cms);
/* Whether the issuer's key signed the certificate. */
bool trust_is_signed_by(X509 *certificate, const X509 *issuer);
/* The certificate that signed this one, or NULL. A root is its own. */
X509 *evidence_issuer(const Evidence *evidence, X509 *certificate);

/* `purpose` may be 0. */
ChainStanding trust_judge(X509_STORE *store, const Evidence *evidence, X509 *certificate, time_t at, int purpose);
