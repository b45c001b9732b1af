#include "trust/sign/trust.h"

#include "base/file.h"
#include "trust/sign/certificate_file.h"
#include "trust/sign/signed_data.h"
#include "trust/sign/sm2.h"

#include <openssl/err.h>
#include <openssl/pem.h>
#include <openssl/x509v3.h>

static void release_store(void *store)
{
    X509_STORE_free(store);
}

X509_STORE *trust_load(Context *cx, Strings paths)
{
    X509_STORE *store = X509_STORE_new();
    arena_defer(cx->arena, release_store, store);
    if (!paths.count)
        X509_STORE_set_default_paths(store);
    EACH(const char *, path, paths) {
        const Certificates *certificates = certificate_file_read(cx, *path);
        for (int i = 0; i < sk_X509_num(certificates); i++)
            X509_STORE_add_cert(store, sk_X509_value(certificates, i));
    }
    return cx->errors ? NULL : store;
}

static void release_list(void *list)
{
    X509_CRL_free(list);
}

/* Takes over the list. False for NULL. */
static bool keep_list(Arena *arena, RevocationLists *lists, X509_CRL *list)
{
    if (!list)
        return false;
    arena_defer(arena, release_list, list);
    PUSH(arena, *lists, list);
    return true;
}

static void keep_lists_of(Arena *arena, RevocationLists *lists, CMS_ContentInfo *cms)
{
    STACK_OF(X509_CRL) *carried = CMS_get1_crls(cms);
    for (int i = 0; i < sk_X509_CRL_num(carried); i++)
        keep_list(arena, lists, sk_X509_CRL_value(carried, i));
    sk_X509_CRL_free(carried);
}

/* The DER is a list, or a bundle that may hold some. */
static void keep_lists_in_der(Arena *arena, RevocationLists *lists, Bytes der)
{
    if (keep_list(arena, lists, d2i_X509_CRL_bio(crypto_source(arena, der), NULL)))
        return;
    CMS_ContentInfo *bundle = signed_data_read(arena, der).cms;
    if (bundle)
        keep_lists_of(arena, lists, bundle);
}

static void keep_lists_in_pem(Arena *arena, RevocationLists *lists, Bytes text)
{
    BIO *source = crypto_source(arena, text);
    char *name = NULL, *header = NULL;
    unsigned char *data = NULL;
    for (long size = 0; PEM_read_bio(source, &name, &header, &data, &size);) {
        keep_lists_in_der(arena, lists, (Bytes){(const char *)data, (size_t)size});
        OPENSSL_free(name);
        OPENSSL_free(header);
        OPENSSL_clear_free(data, (size_t)size);
    }
}

RevocationLists trust_read_lists(Context *cx, Strings paths)
{
    RevocationLists lists = {0};
    EACH(const char *, path, paths) {
        Bytes bytes;
        if (!file_read(cx, *path, (Place){*path, 0}, &bytes))
            continue;
        const size_t before = lists.count;
        keep_lists_in_pem(cx->arena, &lists, bytes);
        if (lists.count == before)
            keep_lists_in_der(cx->arena, &lists, bytes);
        if (lists.count == before)
            context_fail(cx, (Place){*path, 0}, "crl-none");
        ERR_clear_error();
    }
    return lists;
}

Evidence evidence_new(Arena *arena, RevocationLists lists)
{
    Evidence evidence = {.certificates = crypto_keep_certificates(arena, sk_X509_new_null())};
    EACH(X509_CRL *const, list, lists)
        PUSH(arena, evidence.lists, *list);
    return evidence;
}

void evidence_add_certificate(Evidence *evidence, X509 *certificate)
{
    if (certificate)
        X509_add_cert(evidence->certificates, certificate, X509_ADD_FLAG_UP_REF | X509_ADD_FLAG_NO_DUP);
}

void evidence_add_certificates(Evidence *evidence, const Certificates *certificates)
{
    for (int i = 0; i < sk_X509_num(certificates); i++)
        evidence_add_certificate(evidence, sk_X509_value(certificates, i));
}

void evidence_add_der(Arena *arena, Evidence *evidence, Bytes der)
{
    if (!keep_list(arena, &evidence->lists, d2i_X509_CRL_bio(crypto_source(arena, der), NULL)))
        evidence_add_certificate(evidence,
                                 crypto_keep_certificate(arena, d2i_X509_bio(crypto_source(arena, der), NULL)));
    ERR_clear_error();
}

void evidence_add_cms(Arena *arena, Evidence *evidence, CMS_ContentInfo *cms)
{
    evidence_add_certificates(evidence, crypto_keep_certificates(arena, CMS_get1_certs(cms)));
    keep_lists_of(arena, &evidence->lists, cms);
}

bool trust_is_signed_by(X509 *certificate, const X509 *issuer)
{
    EVP_PKEY *key = X509_get0_pubkey(issuer);
    return sm2_signed_certificate(key, certificate) || X509_verify(certificate, key) == 1;
}

X509 *evidence_issuer(const Evidence *evidence, X509 *certificate)
{
    for (int i = 0; i < sk_X509_num(evidence->certificates); i++) {
        X509 *one = sk_X509_value(evidence->certificates, i);
        if (X509_check_issued(one, certificate) == X509_V_OK && trust_is_signed_by(certificate, one))
            return one;
    }
    return NULL;
}

static void judge_links(const Evidence *evidence, const Certificates *chain, time_t at, ChainStanding *standing)
{
    const int count = sk_X509_num(chain);
    standing->lists_cover = count > 1;
    for (int i = 0; i < count; i++) {
        X509 *certificate = sk_X509_value(chain, i);
        time_t expiry = 0;
        crypto_time(X509_get0_notAfter(certificate), &expiry);
        standing->expiry = !i || expiry < standing->expiry ? expiry : standing->expiry;
        /* The trusted certificate need not be a root, and its own issuer may have revoked it. */
        X509 *issuer = i + 1 < count           ? sk_X509_value(chain, i + 1)
                       : evidence->lists.count ? evidence_issuer(evidence, certificate)
                                               : NULL;
        if (issuer)
            standing->revocation =
                revocation_earlier(standing->revocation, revocation_of(evidence->lists, certificate, issuer));
        if (i + 1 == count)
            return;
        const time_t issued = revocation_newest_list(evidence->lists, certificate, issuer, at);
        standing->lists_cover = standing->lists_cover && issued;
        standing->lists_of = !i || issued < standing->lists_of ? issued : standing->lists_of;
    }
}

/* A qualified certificate's statements inform its reader, and restrict nothing that is checked here. */
static bool knows_critical_extensions(const X509 *certificate)
{
    for (int i = 0; i < X509_get_ext_count(certificate); i++) {
        X509_EXTENSION *extension = X509_get_ext(certificate, i);
        if (X509_EXTENSION_get_critical(extension) && !X509_supported_extension(extension) &&
            OBJ_obj2nid(X509_EXTENSION_get_object(extension)) != NID_qcStatements)
            return false;
    }
    return true;
}

/* OpenSSL asks this about each fault in a chain, and goes on if it returns 1. It goes on past an expiry too, so
 * that a certificate is called expired only when nothing else is wrong with it. */
static int reconsider(int good, X509_STORE_CTX *check)
{
    if (good)
        return 1;
    const Certificates *chain = X509_STORE_CTX_get0_chain(check);
    const int depth = X509_STORE_CTX_get_error_depth(check);
    const X509 *certificate = sk_X509_value(chain, depth), *issuer = sk_X509_value(chain, depth + 1);
    bool *expired = X509_STORE_CTX_get_app_data(check);
    switch (X509_STORE_CTX_get_error(check)) {
    case X509_V_ERR_CERT_SIGNATURE_FAILURE:
        return certificate && issuer && sm2_signed_certificate(X509_get0_pubkey(issuer), certificate);
    case X509_V_ERR_UNHANDLED_CRITICAL_EXTENSION: return certificate && knows_critical_extensions(certificate);
    case X509_V_ERR_CERT_HAS_EXPIRED: *expired = true; return 1;
    default: return 0;
    }
}

ChainStanding trust_judge(X509_STORE *store, const Evidence *evidence, X509 *certificate, time_t at, int purpose)
{
    ChainStanding standing = {0};
    X509_STORE_CTX *check = X509_STORE_CTX_new();
    int error = X509_V_ERR_UNSPECIFIED;
    bool expired = false;
    if (check && X509_STORE_CTX_init(check, store, certificate, evidence->certificates)) {
        X509_STORE_CTX_set_time(check, 0, at);
        X509_STORE_CTX_set_flags(check, X509_V_FLAG_PARTIAL_CHAIN);
        X509_VERIFY_PARAM_set_auth_level(X509_STORE_CTX_get0_param(check), 2);
        X509_STORE_CTX_set_app_data(check, &expired);
        X509_STORE_CTX_set_verify_cb(check, reconsider);
        if (purpose)
            X509_STORE_CTX_set_purpose(check, purpose);
        if (X509_verify_cert(check) == 1) {
            error = expired ? X509_V_ERR_CERT_HAS_EXPIRED : X509_V_OK;
            judge_links(evidence, X509_STORE_CTX_get0_chain(check), at, &standing);
        } else if (X509_STORE_CTX_get_error(check) != X509_V_OK) {
            error = X509_STORE_CTX_get_error(check);
        }
    }
    X509_STORE_CTX_free(check);
    ERR_clear_error();
    standing.fault = error;
    return standing;
}
