#include "trust/sign/crypto.h"

#include "base/bundle.h"
#include "base/date.h"
#include "base/file.h"

#include <openssl/err.h>
#include <openssl/pem.h>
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

Certificates *crypto_read_certificates(Context *cx, const char *path)
{
    Bytes bytes;
    if (!file_read(cx, path, (Place){path, 0}, &bytes))
        return NULL;
    Certificates *all = crypto_keep_certificates(cx->arena, sk_X509_new_null());
    BIO *source = crypto_source(cx->arena, bytes);
    for (X509 *one; (one = PEM_read_bio_X509(source, NULL, NULL, NULL));)
        sk_X509_push(all, one);
    X509 *der = sk_X509_num(all) > 0 ? NULL : d2i_X509_bio(crypto_source(cx->arena, bytes), NULL);
    if (der)
        sk_X509_push(all, der);
    ERR_clear_error();
    if (sk_X509_num(all) > 0)
        return all;
    context_fail(cx, (Place){path, 0}, "certificate-none");
    return NULL;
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

bool crypto_may_sign(X509 *certificate)
{
    const uint32_t extended = X509_get_extended_key_usage(certificate);
    return (X509_get_key_usage(certificate) & (KU_DIGITAL_SIGNATURE | KU_NON_REPUDIATION)) &&
           (!(extended & XKU_SSL_SERVER) || (extended & XKU_SMIME));
}

Phrase crypto_reason(Arena *arena)
{
    const char *reason = ERR_reason_error_string(ERR_peek_last_error());
    ERR_clear_error();
    return plain(reason ? text_printable(arena, reason) : NULL);
}
