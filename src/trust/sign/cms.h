/* A detached signature: CAdES as PAdES baseline B has it, or with an SM2 key the same attributes under SM3. */
#pragma once

#include "trust/sign/cms_read.h"
#include "trust/sign/key.h"
#include "trust/sign/signed_data.h"

/* The entries of a PDF's signature dictionary that name this kind of signature. */
const char *cms_filter_entries(const Signer *signer, SignedDataForm form);
/* Only an SM2 key can sign in GB/T 35275's form. `tsa` is the address of a timestamp authority, or NULL. False
 * after an error. */
bool cms_sign(Context *cx, const Signer *signer, SignedDataForm form, SignedBytes content, const char *tsa,
              Bytes *der);
