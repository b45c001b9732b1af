/* Taking DER apart and putting it together, for the few structures that OpenSSL has no type for. */
#pragma once

#include "base/bundle.h"

#include <openssl/asn1.h>

/* What follows the header of the first item. Its end is the item's. NULL data for a fault. */
Bytes der_body(Bytes der);
/* The item of a DER sequence, with its header. Empty when there is none. */
Bytes der_item(Bytes sequence, size_t index);
/* The body of an item of that universal type, such as V_ASN1_OCTET_STRING. Of a bit string it is the whole bytes.
 * Empty for an item of any other type. */
Bytes der_value(Bytes item, int type);
/* The value of an integer from 0 to 127, or -1. */
int der_small_integer(Bytes item);
/* The object identifier in dots, such as "1.2.156.10197.1.501". Empty for any other item. */
const char *der_object_text(Arena *arena, Bytes item);
/* A constructed item, whose first byte is `identifier`, around the two parts. */
Bytes der_wrap(Arena *arena, unsigned char identifier, Bytes first, Bytes second);
Bytes der_string_bytes(const ASN1_STRING *string);
/* Whether all that follows `at` is zeros, as in the unused room of a signature. */
bool der_ends_at(Bytes der, const void *at);
