#include "trust/sign/cms.h"

#include "trust/sign/timestamp.h"

#include <openssl/pkcs7.h>

static Bytes signed_attributes(Arena *arena, const CMS_SignerInfo *info)
{
    STACK_OF(X509_ATTRIBUTE) *attributes = sk_X509_ATTRIBUTE_new_null();
    for (int i = 0; i < CMS_signed_get_attr_count(info); i++)
        sk_X509_ATTRIBUTE_push(attributes, CMS_signed_get_attr(info, i));
    unsigned char *der = NULL;
    const int size = ASN1_item_i2d((const ASN1_VALUE *)attributes, &der, ASN1_ITEM_rptr(PKCS7_ATTR_SIGN));
    sk_X509_ATTRIBUTE_free(attributes);
    return crypto_take(arena, der, size);
}

/* CMS_final() would add a signing time, which PAdES forbids there. So the attributes are signed here. */
static bool sign_attributes(Arena *arena, CMS_SignerInfo *info, EVP_PKEY *key, SignedBytes content)
{
    const Bytes digest = cms_digest(arena, EVP_sha256(), content);
    if (!CMS_signed_add1_attr_by_NID(info, NID_pkcs9_contentType, V_ASN1_OBJECT, OBJ_nid2obj(NID_pkcs7_data), -1) ||
        !CMS_signed_add1_attr_by_NID(info, NID_pkcs9_messageDigest, V_ASN1_OCTET_STRING, digest.data,
                                     (int)digest.size))
        return false;
    const Bytes attributes = signed_attributes(arena, info);
    size_t size = (size_t)EVP_PKEY_get_size(key);
    unsigned char *value = NEW_ARRAY(arena, unsigned char, size);
    EVP_MD_CTX *signing = EVP_MD_CTX_new();
    const bool good =
        signing && attributes.size && EVP_DigestSignInit(signing, NULL, EVP_sha256(), NULL, key) == 1 &&
        EVP_DigestSign(signing, value, &size, (const unsigned char *)attributes.data, attributes.size) == 1 &&
        ASN1_STRING_set(CMS_SignerInfo_get0_signature(info), value, (int)size);
    EVP_MD_CTX_free(signing);
    return good;
}

bool cms_sign(Context *cx, const Signer *signer, SignedBytes content, const char *tsa, Bytes *der)
{
    const unsigned flags = CMS_PARTIAL | CMS_DETACHED | CMS_BINARY | CMS_CADES | CMS_NOSMIMECAP;
    CMS_ContentInfo *cms = crypto_keep_cms(cx->arena, CMS_sign(NULL, NULL, NULL, NULL, flags));
    CMS_SignerInfo *info = cms ? CMS_add1_signer(cms, signer->certificate, signer->key, EVP_sha256(), flags) : NULL;
    if (!info || !sign_attributes(cx->arena, info, signer->key, content)) {
        FAIL(cx, (Place){0}, "signing-failed", crypto_reason(cx->arena));
        return false;
    }
    for (int i = 0; i < sk_X509_num(signer->chain); i++)
        CMS_add1_cert(cms, sk_X509_value(signer->chain, i)); /* which fails only for one that is there already */

    const ASN1_OCTET_STRING *value = CMS_SignerInfo_get0_signature(info);
    Bytes token = {0};
    if (tsa && !timestamp_fetch(cx, tsa, (SignedBytes){.first = der_string_bytes(value)}, &token))
        return false;
    unsigned char *data = NULL;
    const bool whole = !tsa || CMS_unsigned_add1_attr_by_NID(info, NID_id_smime_aa_timeStampToken, V_ASN1_SEQUENCE,
                                                             token.data, (int)token.size);
    const int size = whole ? i2d_CMS_ContentInfo(cms, &data) : 0;
    *der = crypto_take(cx->arena, data, size);
    if (!der->size)
        FAIL(cx, (Place){0}, "signing-failed", crypto_reason(cx->arena));
    /* A token can sign with another key than it names, so the result is checked before it is kept. */
    const bool good = der->size && cms_read(cx->arena, *der, &content, true).state == CMS_INTACT;
    if (der->size && !good)
        FAIL(cx, (Place){0}, "signing-failed", word(cx, "key-mismatch"));
    return good;
}
