/* What a verifier will make of a signer's chain, as far as that can be told before signing. */
#pragma once

#include "trust/sign/key.h"
#include "trust/sign/trust.h"

/* The signer's certificates, with the lists. */
Evidence signer_evidence(Arena *arena, const Signer *signer, RevocationLists lists);
/* Warns of a certificate that seems to be missing, and of lists that will be of no use. It is an error, and gives
 * false, if a list shows a certificate of the chain as revoked. */
bool signer_check_chain(Context *cx, const Signer *signer, RevocationLists lists);
