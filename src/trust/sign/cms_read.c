#include "trust/sign/cms_read.h"

#include "base/bundle.h"
#include "base/digest.h"
#include "trust/sign/der.h"
#include "trust/sign/signed_data.h"
#include "trust/sign/sm2.h"

#include <openssl/err.h>
#include <openssl/pkcs7.h>

/* NULL unless the attribute is there once, with one value of that type. */
static const void *signed_attribute(const CMS_SignerInfo *info, int name, int type)
{
    return CMS_signed_get0_data_by_OBJ(info, OBJ_nid2obj(name), -3, type);
}

/* The attribute's first entry is the hash of the signer's certificate. OpenSSL's own check also wants each further
 * entry among the certificates, and so refuses one that names an attribute certificate. */
static bool attribute_names(Bytes attribute, const EVP_MD *method, const X509 *certificate)
{
    const Bytes entry = der_item(der_item(attribute, 0), 0);
    Bytes hash = der_item(entry, 0);
    if (hash.size && hash.data[0] != V_ASN1_OCTET_STRING) {
        const unsigned char *at = (const unsigned char *)hash.data;
        X509_ALGOR *algorithm = d2i_X509_ALGOR(NULL, &at, (long)hash.size);
        method = algorithm ? EVP_get_digestbyobj(algorithm->algorithm) : NULL;
        X509_ALGOR_free(algorithm);
        hash = der_item(entry, 1);
    }
    unsigned char digest[EVP_MAX_MD_SIZE];
    unsigned size = 0;
    return method && der_body(hash).size && X509_digest(certificate, method, digest, &size) &&
           bytes_equal(der_body(hash), (Bytes){(const char *)digest, size});
}

static bool names_its_certificate(const CmsSignature *s, bool required)
{
    const int names[] = {NID_id_smime_aa_signingCertificate, NID_id_smime_aa_signingCertificateV2};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (CMS_signed_get_attr_by_NID(s->info, names[i], -1) < 0)
            continue;
        if (!attribute_names(der_string_bytes(signed_attribute(s->info, names[i], V_ASN1_SEQUENCE)),
                             i ? EVP_sha256() : EVP_sha1(), s->certificate))
            return false;
        required = false;
    }
    return !required;
}

Bytes cms_signed_attributes(Arena *arena, const CMS_SignerInfo *info, bool sorted)
{
    STACK_OF(X509_ATTRIBUTE) *attributes = sk_X509_ATTRIBUTE_new_null();
    for (int i = 0; i < CMS_signed_get_attr_count(info); i++)
        sk_X509_ATTRIBUTE_push(attributes, CMS_signed_get_attr(info, i));
    unsigned char *der = NULL;
    const int size = ASN1_item_i2d((const ASN1_VALUE *)attributes, &der,
                                   sorted ? ASN1_ITEM_rptr(PKCS7_ATTR_SIGN) : ASN1_ITEM_rptr(PKCS7_ATTR_VERIFY));
    sk_X509_ATTRIBUTE_free(attributes);
    return crypto_take(arena, der, size);
}

static Bytes signature_value(const CmsSignature *s)
{
    return der_string_bytes(CMS_SignerInfo_get0_signature(s->info));
}

static CmsState state_with_attributes(Arena *arena, const CmsSignature *s, Bytes digest)
{
    EVP_PKEY *key = X509_get0_pubkey(s->certificate);
    const ASN1_OBJECT *type = signed_attribute(s->info, NID_pkcs9_contentType, V_ASN1_OBJECT);
    if (!type || OBJ_cmp(type, CMS_get0_eContentType(s->cms)) != 0)
        return CMS_BROKEN;
    const bool holds =
        sm2_is_key(key)
            ? sm2_verify(arena, key, (SignedBytes){.first = cms_signed_attributes(arena, s->info, false)},
                         signature_value(s))
            : CMS_SignerInfo_verify(s->info) == 1;
    if (!holds)
        return CMS_BROKEN;
    const Bytes stated = der_string_bytes(signed_attribute(s->info, NID_pkcs9_messageDigest, V_ASN1_OCTET_STRING));
    return bytes_equal(digest, stated) ? CMS_INTACT : stated.size ? CMS_CONTENT_CHANGED : CMS_BROKEN;
}

static bool signs_digest(const CmsSignature *s, const EVP_MD *method, Bytes digest)
{
    const Bytes value = signature_value(s);
    EVP_PKEY_CTX *check = EVP_PKEY_CTX_new(X509_get0_pubkey(s->certificate), NULL);
    const bool good = check && EVP_PKEY_verify_init(check) == 1 &&
                      EVP_PKEY_CTX_set_signature_md(check, method) == 1 &&
                      EVP_PKEY_verify(check, (const unsigned char *)value.data, value.size,
                                      (const unsigned char *)digest.data, digest.size) == 1;
    EVP_PKEY_CTX_free(check);
    return good;
}

/* CMS_verify() would need the content in one piece, would hash it anew for each signature, and fails on SM2. */
static CmsState state_over(Arena *arena, const CmsSignature *s, const EVP_MD *method, SignedBytes content)
{
    EVP_PKEY *key = X509_get0_pubkey(s->certificate);
    const bool has_attributes = CMS_signed_get_attr_count(s->info) >= 0;
    if (!has_attributes && sm2_is_key(key))
        return sm2_verify(arena, key, content, signature_value(s)) ? CMS_INTACT : CMS_BROKEN;
    const Bytes digest = signed_bytes_digest(arena, method, content);
    if (!digest.size)
        return CMS_BROKEN;
    if (has_attributes)
        return state_with_attributes(arena, s, digest);
    return signs_digest(s, method, digest) ? CMS_INTACT : CMS_BROKEN;
}

/* The signature is over the content that it encloses. Where `content` is given too, that must be its digest. */
static CmsState state_of_enclosed(Arena *arena, const CmsSignature *s, const EVP_MD *method,
                                  const SignedBytes *content)
{
    const Bytes enclosed = der_string_bytes(*CMS_get0_content(s->cms));
    const CmsState state = state_over(arena, s, method, (SignedBytes){.first = enclosed});
    if (!content)
        return state;
    if (state != CMS_INTACT || enclosed.size != (size_t)EVP_MD_get_size(method))
        return CMS_BROKEN;
    return bytes_equal(enclosed, signed_bytes_digest(arena, method, *content)) ? CMS_INTACT : CMS_CONTENT_CHANGED;
}

static bool is_supported(const EVP_PKEY *key, const EVP_MD *method)
{
    if (EVP_MD_get_type(method) == NID_sm3 || sm2_is_key(key))
        return EVP_MD_get_type(method) == NID_sm3 && sm2_is_key(key);
    return EVP_PKEY_is_a(key, "RSA") || EVP_PKEY_is_a(key, "RSA-PSS") || EVP_PKEY_is_a(key, "EC");
}

static CmsState state_of(Arena *arena, const CmsSignature *s, const SignedBytes *content, bool names_certificate)
{
    X509_ALGOR *algorithm = NULL;
    CMS_SignerInfo_get0_algs(s->info, NULL, NULL, &algorithm, NULL);
    const EVP_MD *method = EVP_get_digestbyobj(algorithm->algorithm);
    const EVP_PKEY *key = s->certificate ? X509_get0_pubkey(s->certificate) : NULL;
    if (!method || !key)
        return CMS_BROKEN;
    if (!is_supported(key, method))
        return CMS_UNSUPPORTED;
    CmsState state = CMS_BROKEN;
    if (CMS_is_detached(s->cms) == 1 && content)
        state = state_over(arena, s, method, *content);
    else if (CMS_is_detached(s->cms) == 0 && (!content || sm2_is_key(key)))
        state = state_of_enclosed(arena, s, method, content);
    if (state != CMS_INTACT)
        return state;
    if (!names_its_certificate(s, names_certificate))
        return CMS_OTHER_CERTIFICATE;
    return EVP_MD_get_size(method) < DIGEST_BYTES ? CMS_UNSUPPORTED : CMS_INTACT;
}

CmsSignature cms_read(Arena *arena, Bytes der, const SignedBytes *content, bool names_certificate)
{
    const SignedData data = signed_data_read(arena, der);
    CmsSignature s = {.state = data.of_unknown_type ? CMS_UNSUPPORTED : CMS_BROKEN};
    if (data.cms && sk_CMS_SignerInfo_num(CMS_get0_SignerInfos(data.cms)) == 1) {
        s.cms = data.cms;
        s.info = sk_CMS_SignerInfo_value(CMS_get0_SignerInfos(s.cms), 0);
        CMS_set1_signers_certs(s.cms, NULL, 0);
        CMS_SignerInfo_get0_algs(s.info, NULL, &s.certificate, NULL, NULL);
        s.state = state_of(arena, &s, content, names_certificate);
    }
    ERR_clear_error();
    return s;
}
