#include "trust/sign/cms_read.h"

#include "base/bundle.h"
#include "base/digest.h"

#include <openssl/err.h>
#include <string.h>

Bytes der_string_bytes(const ASN1_STRING *string)
{
    return string && string->length > 0 ? (Bytes){(const char *)string->data, (size_t)string->length}
                                        : bytes_of("");
}

/* What follows the header of the first item. Its end is the item's. NULL data for a fault. */
static Bytes der_body(Bytes der)
{
    enum { FAULTY = 0x80, INDEFINITE = 1 };
    const unsigned char *at = (const unsigned char *)der.data;
    long size = 0;
    int tag = 0, kind = 0;
    return der.size && !(ASN1_get_object(&at, &size, &tag, &kind, (long)der.size) & (FAULTY | INDEFINITE))
               ? (Bytes){(const char *)at, (size_t)size}
               : (Bytes){0};
}

Bytes der_item(Bytes sequence, size_t index)
{
    Bytes rest = der_body(sequence);
    for (Bytes body; (body = der_body(rest)).data; index--) {
        const size_t size = (size_t)(body.data - rest.data) + body.size;
        if (!index)
            return (Bytes){rest.data, size};
        rest = (Bytes){rest.data + size, rest.size - size};
    }
    return bytes_of("");
}

Bytes cms_digest(Arena *arena, const EVP_MD *method, SignedBytes content)
{
    EVP_MD_CTX *state = EVP_MD_CTX_new();
    bool good = state != NULL;
    if (content.running && EVP_MD_get_type(method) == NID_sha256 && *content.hashed <= content.first.size) {
        good = good &&
               EVP_DigestUpdate(content.running, content.first.data + *content.hashed,
                                content.first.size - *content.hashed) &&
               EVP_MD_CTX_copy_ex(state, content.running);
        *content.hashed = content.first.size;
    } else {
        good = good && EVP_DigestInit(state, method) &&
               EVP_DigestUpdate(state, content.first.data, content.first.size);
    }
    unsigned char *digest = NEW_ARRAY(arena, unsigned char, EVP_MAX_MD_SIZE + 1);
    unsigned size = 0;
    good = good && EVP_DigestUpdate(state, content.second.data, content.second.size) &&
           EVP_DigestFinal(state, digest, &size);
    EVP_MD_CTX_free(state);
    return (Bytes){(const char *)digest, good ? size : 0};
}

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

/* CMS_verify() would need the content in one piece, and would hash it anew for each signature. */
static bool signs_digest(const CmsSignature *s, const EVP_MD *method, Bytes digest)
{
    if (CMS_signed_get_attr_count(s->info) >= 0) {
        const ASN1_OBJECT *type = signed_attribute(s->info, NID_pkcs9_contentType, V_ASN1_OBJECT);
        return type && !OBJ_cmp(type, CMS_get0_eContentType(s->cms)) &&
               bytes_equal(digest, der_string_bytes(
                                       signed_attribute(s->info, NID_pkcs9_messageDigest, V_ASN1_OCTET_STRING))) &&
               CMS_SignerInfo_verify(s->info) == 1;
    }
    const ASN1_OCTET_STRING *value = CMS_SignerInfo_get0_signature(s->info);
    EVP_PKEY_CTX *check = EVP_PKEY_CTX_new(X509_get0_pubkey(s->certificate), NULL);
    const bool good = check && EVP_PKEY_verify_init(check) == 1 &&
                      EVP_PKEY_CTX_set_signature_md(check, method) == 1 &&
                      EVP_PKEY_verify(check, value->data, (size_t)value->length, (const unsigned char *)digest.data,
                                      digest.size) == 1;
    EVP_PKEY_CTX_free(check);
    return good;
}

static CmsState state_of(Arena *arena, const CmsSignature *s, SignedBytes content, bool names_certificate)
{
    X509_ALGOR *algorithm = NULL;
    CMS_SignerInfo_get0_algs(s->info, NULL, NULL, &algorithm, NULL);
    const EVP_MD *method = EVP_get_digestbyobj(algorithm->algorithm);
    if (method && EVP_MD_get_type(method) == NID_sm3)
        return CMS_UNSUPPORTED;
    if (!method || !s->certificate)
        return CMS_BROKEN;
    const EVP_PKEY *key = X509_get0_pubkey(s->certificate);
    if (key && !EVP_PKEY_is_a(key, "RSA") && !EVP_PKEY_is_a(key, "RSA-PSS") && !EVP_PKEY_is_a(key, "EC"))
        return CMS_UNSUPPORTED;
    const Bytes digest = cms_digest(arena, method, content);
    return !key || !digest.size || !signs_digest(s, method, digest) ? CMS_BROKEN
           : !names_its_certificate(s, names_certificate)           ? CMS_OTHER_CERTIFICATE
           : digest.size < DIGEST_BYTES                             ? CMS_UNSUPPORTED
                                                                    : CMS_INTACT;
}

CmsSignature cms_read(Arena *arena, Bytes der, const SignedBytes *content, bool names_certificate)
{
    const unsigned char *at = (const unsigned char *)der.data, *end = at + der.size;
    CMS_ContentInfo *cms = crypto_keep_cms(arena, d2i_CMS_ContentInfo(NULL, &at, (long)der.size));
    while (at < end && !*at)
        at++;
    CmsSignature s = {0};
    if (cms && OBJ_obj2nid(CMS_get0_type(cms)) == NID_undef) { /* such as the SM2 signed data of GM/T 0010 */
        s.state = CMS_UNSUPPORTED;
    } else if (cms && at == end && OBJ_obj2nid(CMS_get0_type(cms)) == NID_pkcs7_signed &&
               CMS_is_detached(cms) == (content != NULL) && sk_CMS_SignerInfo_num(CMS_get0_SignerInfos(cms)) == 1) {
        s.cms = cms;
        s.info = sk_CMS_SignerInfo_value(CMS_get0_SignerInfos(cms), 0);
        CMS_set1_signers_certs(cms, NULL, 0);
        CMS_SignerInfo_get0_algs(s.info, NULL, &s.certificate, NULL, NULL);
        s.state = state_of(arena, &s,
                           content ? *content : (SignedBytes){.first = der_string_bytes(*CMS_get0_content(cms))},
                           names_certificate);
    }
    ERR_clear_error();
    return s;
}
