/* Files of certificates: PEM or DER, each with single certificates or a bundle such as a .p7b file. */
#pragma once

#include "trust/sign/crypto.h"

/* The list is empty where the bytes hold none. */
Certificates *certificates_in(Arena *arena, Bytes bytes);
/* NULL after an error, such as a file that holds none. */
Certificates *certificate_file_read(Context *cx, const char *path);
