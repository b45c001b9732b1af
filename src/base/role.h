/* Who signs a document. Each role has a field of its name. */
#pragma once

typedef enum { SIGNER_PREPARE, SIGNER_REVIEW, SIGNER_APPROVE, SIGNER_SEAL, SIGNER_COUNT } SignerRole;

const char *signer_role_name(SignerRole role);
/* SIGNER_COUNT for an unknown name. */
SignerRole signer_role_named(const char *name);
