/* Reading a CMS signature, whoever made it, or one in GB/T 35275's form. */
#pragma once

#include "trust/sign/crypto.h"
#include "trust/sign/signed_bytes.h"

/* From the worst to the best. */
typedef enum {
    CMS_BROKEN,
    CMS_CONTENT_CHANGED,   /* it holds, but over the digest of other bytes than these */
    CMS_OTHER_CERTIFICATE, /* it holds, but was not made under the certificate that it carries (RFC 5035, 5.4) */
    CMS_UNSUPPORTED,       /* by an algorithm that is not checked here, or that proves nothing */
    CMS_INTACT,
} CmsState;

typedef struct {
    CmsState state;
    CMS_ContentInfo *cms; /* NULL, like the next two, where it cannot be read */
    CMS_SignerInfo *info;
    X509 *certificate;
} CmsSignature;

/* The signed attributes as DER: in the order in which they are to be written, or else as they were read. */
Bytes cms_signed_attributes(Arena *arena, const CMS_SignerInfo *info, bool sorted);
/* `der` may be followed by zeros. With a NULL `content`, the signature must enclose its own. An SM2 signature may
 * enclose the digest of `content`. `names_certificate` asks for the signing-certificate attribute, which is checked
 * in any case where it is there. */
CmsSignature cms_read(Arena *arena, Bytes der, const SignedBytes *content, bool names_certificate);
