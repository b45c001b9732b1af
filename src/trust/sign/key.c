/* Engines are deprecated, but Debian 12 has no PKCS#11 provider. */
#define OPENSSL_SUPPRESS_DEPRECATED
#include "trust/sign/key.h"

#include "base/file.h"
#include "trust/sign/certificate_file.h"
#include "trust/sign/sm2.h"

#include <openssl/engine.h>
#include <openssl/pem.h>
#include <openssl/pkcs12.h>
#include <openssl/provider.h>
#include <string.h>

typedef struct {
    Context *cx;
    const KeySource *source;
    Place place; /* names no URI, which may hold a PIN */
    EVP_PKEY *key;
    Certificates *certificates;
} Loading;

static int give_password(char *buffer, int size, int writing, void *data)
{
    (void)writing;
    const Loading *l = data;
    const char *password = l->cx->errors ? NULL : l->source->password(l->cx, l->source->data);
    if (!password || strlen(password) >= (size_t)size)
        return -1;
    memcpy(buffer, password, strlen(password) + 1);
    return (int)strlen(password);
}

static void release_provider(void *provider)
{
    OSSL_PROVIDER_unload(provider);
}

static void read_pkcs12(Loading *l, PKCS12 *file)
{
    /* For the RC2 that Windows exports. Without the module, only such files fail. */
    OSSL_PROVIDER *legacy = OSSL_PROVIDER_try_load(NULL, "legacy", 1);
    if (legacy)
        arena_defer(l->cx->arena, release_provider, legacy);
    const bool open =
        PKCS12_mac_present(file) && (PKCS12_verify_mac(file, NULL, 0) || PKCS12_verify_mac(file, "", 0));
    const char *password = open ? "" : l->source->password(l->cx, l->source->data);
    X509 *certificate = NULL;
    if (password && PKCS12_parse(file, password, &l->key, &certificate, &l->certificates) && certificate)
        sk_X509_unshift(l->certificates, certificate);
    PKCS12_free(file);
}

static void read_file(Loading *l)
{
    Arena *arena = l->cx->arena;
    Bytes bytes;
    if (!file_read(l->cx, l->source->key, l->place, &bytes))
        return;
    PKCS12 *file = d2i_PKCS12_bio(crypto_source(arena, bytes), NULL);
    if (file) {
        read_pkcs12(l, file);
        return;
    }
    l->certificates = certificates_in(arena, bytes);
    if (sk_X509_num(l->certificates) > 0 && !strstr(bytes.data, "PRIVATE KEY-----"))
        context_fail(l->cx, l->place, "key-is-certificate");
    else
        l->key = PEM_read_bio_PrivateKey(crypto_source(arena, bytes), NULL, give_password, l);
}

static void release_engine(void *engine)
{
    ENGINE_finish(engine);
    ENGINE_free(engine);
}

static void read_token(Loading *l)
{
    Context *cx = l->cx;
    const char *whole = l->source->key, *module = strstr(whole, "module-path=");
    if (strstr(whole, "pin-value=")) {
        context_fail(cx, l->place, "pin-in-uri");
        return;
    }
    const char *uri = text_copy(cx->arena, whole, strcspn(whole, "?"));
    ENGINE *engine = ENGINE_by_id("pkcs11");
    if (engine && module) {
        module += strlen("module-path=");
        ENGINE_ctrl_cmd_string(engine, "MODULE_PATH", text_copy(cx->arena, module, strcspn(module, "&")), 0);
    }
    const char *pin = engine ? l->source->password(cx, l->source->data) : "";
    if (!engine || !pin || !ENGINE_ctrl_cmd_string(engine, "PIN", pin, 0) || !ENGINE_init(engine)) {
        if (pin)
            context_fail(cx, l->place, "token-unavailable");
        ENGINE_free(engine);
        return;
    }
    arena_defer(cx->arena, release_engine, engine);
    l->key = ENGINE_load_private_key(engine, uri, NULL, NULL);
    struct {
        const char *uri;
        X509 *certificate;
    } request = {uri, NULL};
    if (l->key && !l->source->certificates.count &&
        ENGINE_ctrl_cmd(engine, "LOAD_CERT_CTRL", 0, &request, NULL, 1) && request.certificate)
        sk_X509_push(l->certificates, request.certificate);
}

/* Takes the key's own certificate out of the list. */
static X509 *take_own(const Loading *l)
{
    for (int i = 0; i < sk_X509_num(l->certificates); i++)
        if (X509_check_private_key(sk_X509_value(l->certificates, i), l->key) == 1)
            return crypto_keep_certificate(l->cx->arena, sk_X509_delete(l->certificates, i));
    return NULL;
}

static const char *fault_of(const Loading *l, X509 *own)
{
    const int kind = EVP_PKEY_get_base_id(l->key);
    if (!own)
        return sk_X509_num(l->certificates) > 0 ? "key-mismatch" : "certificate-missing";
    if ((kind != EVP_PKEY_RSA && kind != EVP_PKEY_EC && !sm2_is_key(l->key)) ||
        EVP_PKEY_get_security_bits(X509_get0_pubkey(own)) < 112)
        return "key-kind";
    if (X509_cmp_current_time(X509_get0_notAfter(own)) <= 0 || X509_cmp_current_time(X509_get0_notBefore(own)) >= 0)
        return "certificate-expired";
    return crypto_may_sign(own) ? NULL : "certificate-purpose";
}

const Signer *signer_load(Context *cx, const KeySource *source)
{
    const bool token = text_starts(source->key, "pkcs11:");
    Loading l = {cx,
                 source,
                 {token ? NULL : source->key, 0},
                 .certificates = crypto_keep_certificates(cx->arena, sk_X509_new_null())};
    (token ? read_token : read_file)(&l);
    if (!crypto_keep_key(cx->arena, l.key) && !cx->errors)
        FAIL(cx, l.place, "key-unreadable", crypto_reason(cx->arena));
    EACH(const char *, path, source->certificates) {
        Certificates *given = certificate_file_read(cx, *path);
        for (X509 *one; given && (one = sk_X509_pop(given));)
            sk_X509_unshift(l.certificates, one); /* first, so that a renewed certificate wins */
    }
    if (cx->errors)
        return NULL;
    Signer *signer = NEW(cx->arena, Signer);
    *signer = (Signer){l.key, take_own(&l), l.certificates};
    const char *fault = fault_of(&l, signer->certificate);
    if (fault)
        context_fail(cx, l.place, fault);
    return fault ? NULL : signer;
}
