#include "trust/sign/certificate_file.h"

#include "base/file.h"
#include "trust/sign/signed_data.h"

#include <openssl/err.h>
#include <openssl/pem.h>

/* The DER is a bundle, or certificates one after another. */
static void add_der(Arena *arena, Bytes der, Certificates *all)
{
    CMS_ContentInfo *bundle = signed_data_read(arena, der).cms;
    if (bundle) {
        X509_add_certs(all, crypto_keep_certificates(arena, CMS_get1_certs(bundle)), X509_ADD_FLAG_UP_REF);
        return;
    }
    const unsigned char *at = (const unsigned char *)der.data, *end = at + der.size;
    for (X509 *one; at < end && (one = d2i_X509(NULL, &at, end - at));)
        sk_X509_push(all, one);
}

static void add_pem(Arena *arena, Bytes text, Certificates *all)
{
    BIO *source = crypto_source(arena, text);
    char *name = NULL, *header = NULL;
    unsigned char *data = NULL;
    for (long size = 0; PEM_read_bio(source, &name, &header, &data, &size);) {
        if (text_equal(name, PEM_STRING_X509) || text_equal(name, PEM_STRING_X509_OLD) ||
            text_equal(name, PEM_STRING_PKCS7) || text_equal(name, PEM_STRING_PKCS7_SIGNED) ||
            text_equal(name, PEM_STRING_CMS))
            add_der(arena, (Bytes){(const char *)data, (size_t)size}, all);
        OPENSSL_free(name);
        OPENSSL_free(header);
        OPENSSL_clear_free(data, (size_t)size); /* a key may lie among the certificates */
    }
}

Certificates *certificates_in(Arena *arena, Bytes bytes)
{
    Certificates *all = crypto_keep_certificates(arena, sk_X509_new_null());
    ERR_set_mark();
    add_pem(arena, bytes, all);
    if (sk_X509_num(all) <= 0)
        add_der(arena, bytes, all);
    ERR_pop_to_mark();
    return all;
}

Certificates *certificate_file_read(Context *cx, const char *path)
{
    Bytes bytes;
    if (!file_read(cx, path, (Place){path, 0}, &bytes))
        return NULL;
    Certificates *all = certificates_in(cx->arena, bytes);
    if (sk_X509_num(all) > 0)
        return all;
    context_fail(cx, (Place){path, 0}, "certificate-none");
    return NULL;
}
