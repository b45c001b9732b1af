/* Reading a CMS signature, whoever made it. */
#pragma once

#include "trust/sign/crypto.h"

/* The bytes that a signature is over: two parts, which lie around the signature itself. */
typedef struct {
    Bytes first, second;
    /* NULL, or a SHA-256 state that has taken the first `*hashed` bytes of `first`, and is moved on to its end. The
     * signatures of one file share it, so that the file is hashed once. */
    EVP_MD_CTX *running;
    size_t *hashed;
} SignedBytes;

typedef enum {
    CMS_BROKEN,
    CMS_OTHER_CERTIFICATE, /* it holds, but was not made under the certificate that it carries (RFC 5035, 5.4) */
    CMS_UNSUPPORTED,       /* by an algorithm that is not checked here, such as SM2, or that proves nothing */
    CMS_INTACT,
} CmsState;

typedef struct {
    CmsState state;
    CMS_ContentInfo *cms; /* NULL, like the next two, where it cannot be read */
    CMS_SignerInfo *info;
    X509 *certificate;
} CmsSignature;

/* Empty when it fails. */
Bytes cms_digest(Arena *arena, const EVP_MD *method, SignedBytes content);
/* `der` may be followed by zeros. With a NULL `content`, the signature must enclose its own. `names_certificate`
 * asks for the signing-certificate attribute, which is checked in any case where it is there. */
CmsSignature cms_read(Arena *arena, Bytes der, const SignedBytes *content, bool names_certificate);
/* The item of a DER sequence, with its header. Empty when there is none. */
Bytes der_item(Bytes sequence, size_t index);
Bytes der_string_bytes(const ASN1_STRING *string);
