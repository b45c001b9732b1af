#include "trust/sign/cms.h"

#include "trust/sign/der.h"
#include "trust/sign/sm2.h"
#include "trust/sign/timestamp.h"

/* Empty when it fails. */
static Bytes signature_over(Arena *arena, EVP_PKEY *key, Bytes attributes)
{
    if (sm2_is_key(key))
        return sm2_sign(arena, key, attributes);
    size_t size = (size_t)EVP_PKEY_get_size(key);
    unsigned char *value = NEW_ARRAY(arena, unsigned char, size);
    EVP_MD_CTX *signing = EVP_MD_CTX_new();
    const bool good =
        signing && EVP_DigestSignInit(signing, NULL, EVP_sha256(), NULL, key) == 1 &&
        EVP_DigestSign(signing, value, &size, (const unsigned char *)attributes.data, attributes.size) == 1;
    EVP_MD_CTX_free(signing);
    return (Bytes){(const char *)value, good ? size : 0};
}

/* CMS_final() would add a signing time, which PAdES forbids there. So the attributes are signed here. */
static bool sign_attributes(Arena *arena, CMS_SignerInfo *info, EVP_PKEY *key, const ASN1_OBJECT *type,
                            Bytes digest)
{
    if (!CMS_signed_add1_attr_by_NID(info, NID_pkcs9_contentType, V_ASN1_OBJECT, type, -1) ||
        !CMS_signed_add1_attr_by_NID(info, NID_pkcs9_messageDigest, V_ASN1_OCTET_STRING, digest.data,
                                     (int)digest.size))
        return false;
    const Bytes attributes = cms_signed_attributes(arena, info, true);
    const Bytes value = attributes.size ? signature_over(arena, key, attributes) : attributes;
    return value.size && ASN1_STRING_set(CMS_SignerInfo_get0_signature(info), value.data, (int)value.size);
}

/* OpenSSL 3.0 leaves an SM2 signer's algorithm empty. GB/T 35275 has its own names for it, and for the data. */
static bool name_sm2(CMS_ContentInfo *cms, CMS_SignerInfo *info, SignedDataForm form)
{
    X509_ALGOR *algorithm = NULL;
    CMS_SignerInfo_get0_algs(info, NULL, NULL, NULL, &algorithm);
    if (form == SIGNED_DATA_CMS)
        return X509_ALGOR_set0(algorithm, OBJ_nid2obj(NID_SM2_with_SM3), V_ASN1_UNDEF, NULL);
    ASN1_OBJECT *type = OBJ_txt2obj(GBT35275_DATA, 1);
    const bool named = type && CMS_set1_eContentType(cms, type) &&
                       X509_ALGOR_set0(algorithm, OBJ_txt2obj("1.2.156.10197.1.301.1", 1), V_ASN1_UNDEF, NULL);
    ASN1_OBJECT_free(type);
    return named;
}

const char *cms_filter_entries(const Signer *signer, SignedDataForm form)
{
    if (form == SIGNED_DATA_GBT35275)
        return "/Filter /GM.PKILite /SubFilter /GM.sm2cms.detached";
    return sm2_is_key(signer->key) ? "/Filter /Adobe.PPKLite /SubFilter /adbe.pkcs7.detached"
                                   : "/Filter /Adobe.PPKLite /SubFilter /ETSI.CAdES.detached";
}

bool cms_sign(Context *cx, const Signer *signer, SignedDataForm form, SignedBytes content, const char *tsa,
              Bytes *der)
{
    const unsigned flags = CMS_PARTIAL | CMS_DETACHED | CMS_BINARY | CMS_CADES | CMS_NOSMIMECAP;
    const bool sm2 = sm2_is_key(signer->key);
    const EVP_MD *method = sm2 ? EVP_sm3() : EVP_sha256();
    CMS_ContentInfo *cms = crypto_keep_cms(cx->arena, CMS_sign(NULL, NULL, NULL, NULL, flags));
    CMS_SignerInfo *info = cms ? CMS_add1_signer(cms, signer->certificate, signer->key, method, flags) : NULL;
    if (!info || (sm2 && !name_sm2(cms, info, form)) ||
        !sign_attributes(cx->arena, info, signer->key, CMS_get0_eContentType(cms),
                         signed_bytes_digest(cx->arena, method, content))) {
        FAIL(cx, (Place){0}, "signing-failed", crypto_reason(cx->arena));
        return false;
    }
    for (int i = 0; i < sk_X509_num(signer->chain); i++)
        CMS_add1_cert(cms, sk_X509_value(signer->chain, i)); /* which fails only for one that is there already */

    const ASN1_OCTET_STRING *value = CMS_SignerInfo_get0_signature(info);
    Bytes token = {0};
    if (tsa && !timestamp_fetch(cx, tsa, (SignedBytes){.first = der_string_bytes(value)}, &token))
        return false;
    const bool whole = !tsa || CMS_unsigned_add1_attr_by_NID(info, NID_id_smime_aa_timeStampToken, V_ASN1_SEQUENCE,
                                                             token.data, (int)token.size);
    *der = whole ? signed_data_write(cx->arena, cms, form) : bytes_of("");
    if (!der->size)
        FAIL(cx, (Place){0}, "signing-failed", crypto_reason(cx->arena));
    /* A token can sign with another key than it names, so the result is checked before it is kept. */
    const bool good = der->size && cms_read(cx->arena, *der, &content, true).state == CMS_INTACT;
    if (der->size && !good)
        FAIL(cx, (Place){0}, "signing-failed", word(cx, "key-mismatch"));
    return good;
}
