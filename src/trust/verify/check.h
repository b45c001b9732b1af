/* What `verify` finds. */
#pragma once

#include "base/context.h"
#include "base/role.h"

#include <time.h>

/* In rising order of weight: a check ends with the heaviest that it met. */
typedef enum { CHECK_PASSED, CHECK_INCOMPLETE, CHECK_FAILED } CheckResult;

/* What a remark means for one who would use the file. The table in app/admit.c says what each use makes of it.
 * A remark has one of the first three by its outcome, unless check_concerns() gives it a closer one. */
typedef enum {
    CONCERN_NONE,
    CONCERN_UNCHECKED,
    CONCERN_FAULT,
    CONCERN_CHANGED, /* the file is not what was signed */
    CONCERN_UNSIGNED,
    CONCERN_UNTRUSTED,        /* a signature holds, but its signer is not trusted */
    CONCERN_SIGNER_EXPIRED,   /* the signer would be trusted, had the certificate not expired */
    CONCERN_SIGNER_REVOKED,   /* a signature holds, but a certificate of its chain was revoked */
    CONCERN_UNPROVEN_OVERLAY, /* a signature that cannot be checked shows something over or beside the text */
    CONCERN_DOUBTFUL_SEAL,    /* a signature cannot be checked, or its appearance may hide words */
    CONCERN_NO_INVENTORY,     /* so its figures cannot be computed again */
    CONCERN_PAGES_IN_PART,    /* they are of format 1, or have a face or a template that we do not know */
    CONCERN_OWN_STANDARD,     /* it rests on a standard of the issuer's own, and that very one was not given */
    CONCERN_OWN_FACTOR,       /* a factor of the maker's own differs from the library's */
    CONCERN_SUPPLIER_UNSEEN,  /* what it says of a supplier's signed document cannot be checked without that */
    CONCERN_DRAFT,
    CONCERN_DRAFT_TODAY, /* it claims an earlier method and to be no draft, but today's rules find an error */
    CONCERN_COUNT,
} Concern;

typedef struct {
    const char *key; /* the catalogue's, which programs may rely on */
    CheckResult outcome;
    Phrase text;
    Concern concern;
} Remark;

typedef struct {
    CheckResult outcome;
    LIST(Remark) remarks;
} Check;

typedef struct {
    const char *field;
    SignerRole role;              /* SIGNER_COUNT for a field that is not ours */
    const char *signer, *subject; /* NULL, like the next, where the signature cannot be read */
    const char *issuer;
    const char *claimed_time;       /* by the signer's own clock */
    const char *stamped_time, *tsa; /* NULL without a timestamp */
    bool intact, trusted, stamp_trusted;
} Signature;

typedef LIST(Signature) Signatures;

/* "passed", "not_checked" or "failed". */
const char *check_result_name(CheckResult outcome);
void check_add(const Context *cx, Check *check, CheckResult outcome, const char *key, const Phrase *args,
               size_t count);
void check_note(const Context *cx, Check *check, CheckResult outcome, const char *key);
bool check_has_concern(const Check *check, Concern concern);
/* Names the concern of the last remark. */
void check_concerns(Check *check, Concern concern);
/* The key is one of the catalogue's group "remark". */
#define REMARK(cx, check, outcome, key, ...) check_add(cx, check, outcome, key, PHRASES(__VA_ARGS__))
