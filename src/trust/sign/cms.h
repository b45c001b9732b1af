/* A detached CAdES signature, as PAdES baseline B has it. */
#pragma once

#include "trust/sign/cms_read.h"
#include "trust/sign/key.h"

/* `tsa` is the address of a timestamp authority, or NULL. False after an error. */
bool cms_sign(Context *cx, const Signer *signer, SignedBytes content, const char *tsa, Bytes *der);
