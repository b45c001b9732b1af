/* What `verify` finds. */
#pragma once

#include "base/context.h"
#include "base/role.h"

#include <time.h>

/* In rising order of weight: a check ends with the heaviest that it met. */
typedef enum { PROOF_PASSED, PROOF_NOT_CHECKED, PROOF_FAILED } Proof;

typedef struct {
    const char *key; /* the catalogue's, which programs may rely on */
    Proof proof;
    Phrase text;
} Remark;

typedef struct {
    Proof proof;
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
const char *proof_name(Proof proof);
void check_add(const Context *cx, Check *check, Proof proof, const char *key, const Phrase *args, size_t count);
void check_note(const Context *cx, Check *check, Proof proof, const char *key);
/* The key is one of the catalogue's group "remark". */
#define REMARK(cx, check, proof, key, ...) check_add(cx, check, proof, key, PHRASES(__VA_ARGS__))
