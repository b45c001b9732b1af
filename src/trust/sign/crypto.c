#include "trust/sign/crypto.h"

#include "base/bundle.h"
#include "base/date.h"

#include <openssl/err.h>
#include <openssl/x509v3.h>
#include <string.h>

static void release_certificate(void *object)
{
    X509_free(object);
}

static void release_key(void *object)
{
    EVP_PKEY_free(object);
}

static void release_cms(void *object)
{
    CMS_ContentInfo_free(object);
}

static void release_certificates(void *object)
{
    sk_X509_pop_free((Certificates *)object, X509_free);
}

static void release_source(void *object)
{
    BIO_free(object);
}

static void *keep(Arena *arena, void (*release)(void *), void *object)
{
    if (object)
        arena_defer(arena, release, object);
    return object;
}

X509 *crypto_keep_certificate(Arena *arena, X509 *certificate)
{
    return keep(arena, release_certificate, certificate);
}

EVP_PKEY *crypto_keep_key(Arena *arena, EVP_PKEY *key)
{
    return keep(arena, release_key, key);
}

CMS_ContentInfo *crypto_keep_cms(Arena *arena, CMS_ContentInfo *cms)
{
    return keep(arena, release_cms, cms);
}

Certificates *crypto_keep_certificates(Arena *arena, Certificates *certificates)
{
    return keep(arena, release_certificates, certificates);
}

BIO *crypto_source(Arena *arena, Bytes bytes)
{
    return keep(arena, release_source, BIO_new_mem_buf(bytes.data, (int)bytes.size));
}

Bytes crypto_take(Arena *arena, unsigned char *der, int size)
{
    const Bytes copy =
        size > 0 ? (Bytes){text_copy(arena, (const char *)der, (size_t)size), (size_t)size} : bytes_of("");
    OPENSSL_free(der);
    return copy;
}

const char *crypto_full_name(Arena *arena, const X509_NAME *name)
{
    BIO *out = keep(arena, release_source, BIO_new(BIO_s_mem()));
    X509_NAME_print_ex(out, name, 0, XN_FLAG_RFC2253 & ~(unsigned long)ASN1_STRFLGS_ESC_MSB);
    char *text = NULL;
    const long size = BIO_get_mem_data(out, &text);
    return size > 0 ? text_printable(arena, text_copy(arena, text, (size_t)size)) : "";
}

const char *crypto_name(Arena *arena, const X509_NAME *name)
{
    int at = X509_NAME_get_index_by_NID(name, NID_commonName, -1);
    at = at >= 0 ? at : X509_NAME_get_index_by_NID(name, NID_organizationName, -1);
    if (at < 0)
        return crypto_full_name(arena, name);
    unsigned char *text = NULL;
    const int size = ASN1_STRING_to_UTF8(&text, X509_NAME_ENTRY_get_data(X509_NAME_get_entry(name, at)));
    const Bytes bytes = crypto_take(arena, text, size);
    return strlen(bytes.data) == bytes.size ? text_printable(arena, bytes.data) : crypto_full_name(arena, name);
}

bool crypto_time(const ASN1_TIME *time, time_t *seconds)
{
    struct tm t;
    if (!time || !ASN1_TIME_to_tm(time, &t))
        return false;
    *seconds = ((date_serial(date_of(&t)) * 24 + t.tm_hour) * 60 + t.tm_min) * 60 + t.tm_sec;
    return true;
}

/* RFC 5280, 4.2.1.12: a certificate that lists its purposes serves only those. */
static bool has_signing_purpose(const X509 *certificate)
{
    static const char FOR_DOCUMENTS[] = "1.3.6.1.5.5.7.3.36 "      /* document signing, RFC 9336 */
                                        "1.3.6.1.4.1.311.10.3.12 " /* Microsoft's name for it */
                                        "1.2.840.113583.1.1.5 "    /* and Adobe's */
                                        "1.3.6.1.5.5.7.3.4";       /* e-mail */
    int critical = 0;
    EXTENDED_KEY_USAGE *purposes = X509_get_ext_d2i(certificate, NID_ext_key_usage, &critical, NULL);
    if (!purposes)
        return critical == -1; /* it has no such extension, rather than a faulty one */
    bool for_documents = false, for_any_or_clients = false, for_servers = false;
    for (int i = 0; i < sk_ASN1_OBJECT_num(purposes); i++) {
        const ASN1_OBJECT *purpose = sk_ASN1_OBJECT_value(purposes, i);
        const int kind = OBJ_obj2nid(purpose);
        char dotted[64];
        for_documents = for_documents ||
                        (OBJ_obj2txt(dotted, sizeof dotted, purpose, 1) > 0 && text_among(dotted, FOR_DOCUMENTS));
        for_any_or_clients = for_any_or_clients || kind == NID_anyExtendedKeyUsage || kind == NID_client_auth;
        for_servers = for_servers || kind == NID_server_auth;
    }
    EXTENDED_KEY_USAGE_free(purposes);
    /* Anyone who holds a domain gets a web server's certificate, and those name clients too. */
    return for_documents || (for_any_or_clients && !for_servers);
}

bool crypto_may_sign(X509 *certificate)
{
    return (X509_get_key_usage(certificate) & (KU_DIGITAL_SIGNATURE | KU_NON_REPUDIATION)) &&
           has_signing_purpose(certificate);
}

Phrase crypto_reason(Arena *arena)
{
    const char *reason = ERR_reason_error_string(ERR_peek_last_error());
    ERR_clear_error();
    return plain(reason ? text_printable(arena, reason) : NULL);
}
