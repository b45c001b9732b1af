/* Keys and signed files for the tests. They lie in the scratch folder, $T. */
#pragma once

#include "support/support.h"

#define TRUST "--trust $T/authority.pem"

/* Once: authority.pem; rsa.key and rsa.pem, ec.key and ec.pem under it; and seal.png, a ring on a clear ground. */
void make_keys(void);
/* NAME.key and NAME.pem under the authority. `options` go to `openssl req`. */
void certify(const char *name, const char *subject, const char *options);
/* Signs $T/NAME in place in all four roles. */
void sign_all(const char *name);
Bytes read_bytes(const char *name);
void write_bytes(const char *name, Bytes bytes);
