/* A file that carries a standard of its issuer's own agrees with itself, whatever that standard says. So it is
 * checked in full only where the verifier has given the very same standard. */
#pragma once

#include "trust/verify/figures.h"

/* The context's catalogue holds the verifier's standards. */
void own_standard_check(const Context *cx, const Attachments *attachments, const Recomputed *study, Check *figures,
                        Check *pages);
