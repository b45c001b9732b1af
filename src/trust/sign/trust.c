#include "trust/sign/trust.h"

#include "base/file.h"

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
        const Certificates *certificates = crypto_read_certificates(cx, *path);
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

RevocationLists trust_read_lists(Context *cx, Strings paths)
{
    RevocationLists lists = {0};
    EACH(const char *, path, paths) {
        Bytes bytes;
        if (!file_read(cx, *path, (Place){*path, 0}, &bytes))
            continue;
        BIO *pem = crypto_source(cx->arena, bytes);
        bool found = false;
        while (keep_list(cx->arena, &lists, PEM_read_bio_X509_CRL(pem, NULL, NULL, NULL)))
            found = true;
        if (!found && !keep_list(cx->arena, &lists, d2i_X509_CRL_bio(crypto_source(cx->arena, bytes), NULL)))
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
    STACK_OF(X509_CRL) *lists = CMS_get1_crls(cms);
    for (int i = 0; i < sk_X509_CRL_num(lists); i++)
        keep_list(arena, &evidence->lists, sk_X509_CRL_value(lists, i));
    sk_X509_CRL_free(lists);
}

X509 *evidence_issuer(const Evidence *evidence, X509 *certificate)
{
    for (int i = 0; i < sk_X509_num(evidence->certificates); i++) {
        X509 *one = sk_X509_value(evidence->certificates, i);
        if (X509_check_issued(one, certificate) == X509_V_OK &&
            X509_verify(certificate, X509_get0_pubkey(one)) == 1)
            return one;
    }
    return NULL;
}

static bool is_list_of(X509_CRL *list, const X509 *certificate, const X509 *issuer)
{
    return X509_NAME_cmp(X509_CRL_get_issuer(list), X509_get_issuer_name(certificate)) == 0 &&
           (!issuer || X509_CRL_verify(list, X509_get0_pubkey(issuer)) == 1);
}

static Revocation earlier_of(Revocation a, Revocation b)
{
    Revocation first = !b.revoked || (a.revoked && a.since <= b.since) ? a : b;
    first.compromised = a.compromised || b.compromised;
    return first;
}

Revocation evidence_revocation(const Evidence *evidence, X509 *certificate, X509 *issuer)
{
    Revocation found = {0};
    EACH(X509_CRL *const, list, evidence->lists) {
        X509_REVOKED *entry = NULL;
        if (X509_CRL_get0_by_cert(*list, &entry, certificate) != 1 || !is_list_of(*list, certificate, issuer))
            continue;
        ASN1_ENUMERATED *code = X509_REVOKED_get_ext_d2i(entry, NID_crl_reason, NULL, NULL);
        const long reason = code ? ASN1_ENUMERATED_get(code) : CRL_REASON_KEY_COMPROMISE;
        ASN1_ENUMERATED_free(code);
        Revocation one = {true, reason == CRL_REASON_KEY_COMPROMISE || reason == CRL_REASON_CA_COMPROMISE, 0};
        crypto_time(X509_REVOKED_get0_revocationDate(entry), &one.since);
        found = earlier_of(found, one);
    }
    return found;
}

/* Whether the list speaks for this certificate: a list may be limited to one kind, or to one distribution point. */
static bool is_in_scope(X509_CRL *list, X509 *certificate)
{
    for (int i = 0; i < X509_CRL_get_ext_count(list); i++) {
        X509_EXTENSION *extension = X509_CRL_get_ext(list, i);
        const int kind = OBJ_obj2nid(X509_EXTENSION_get_object(extension));
        if (kind == NID_delta_crl ||
            (X509_EXTENSION_get_critical(extension) && kind != NID_issuing_distribution_point))
            return false;
    }
    ISSUING_DIST_POINT *scope = X509_CRL_get_ext_d2i(list, NID_issuing_distribution_point, NULL, NULL);
    const bool authority = X509_get_extension_flags(certificate) & EXFLAG_CA;
    bool within = !scope || (!scope->onlysomereasons && scope->onlyattr <= 0 &&
                             (authority ? scope->onlyuser : scope->onlyCA) <= 0);
    if (within && scope && scope->distpoint) {
        CRL_DIST_POINTS *points = X509_get_ext_d2i(certificate, NID_crl_distribution_points, NULL, NULL);
        within = false;
        for (int i = 0; i < sk_DIST_POINT_num(points) && scope->distpoint->type == 0; i++) {
            const DIST_POINT_NAME *point = sk_DIST_POINT_value(points, i)->distpoint;
            for (int k = 0; point && point->type == 0 && k < sk_GENERAL_NAME_num(point->name.fullname); k++)
                within = within || !GENERAL_NAME_cmp(sk_GENERAL_NAME_value(point->name.fullname, k),
                                                     sk_GENERAL_NAME_value(scope->distpoint->name.fullname, 0));
        }
        CRL_DIST_POINTS_free(points);
    }
    ISSUING_DIST_POINT_free(scope);
    return within;
}

/* When the newest list was issued that would show a revocation up to `at`, or 0. A certificate drops off the lists
 * once it has expired. */
static time_t newest_list(const Evidence *evidence, X509 *certificate, const X509 *issuer, time_t at, time_t expiry)
{
    time_t newest = 0;
    EACH(X509_CRL *const, list, evidence->lists) {
        time_t issued = 0, next = 0;
        crypto_time(X509_CRL_get0_nextUpdate(*list), &next);
        if (crypto_time(X509_CRL_get0_lastUpdate(*list), &issued) && issued > newest && issued <= expiry &&
            (issued >= at || next >= at) && is_list_of(*list, certificate, issuer) &&
            is_in_scope(*list, certificate))
            newest = issued;
    }
    return newest;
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
                earlier_of(standing->revocation, evidence_revocation(evidence, certificate, issuer));
        if (i + 1 == count)
            return;
        const time_t issued = newest_list(evidence, certificate, issuer, at, expiry);
        standing->lists_cover = standing->lists_cover && issued;
        standing->lists_of = !i || issued < standing->lists_of ? issued : standing->lists_of;
    }
}

ChainStanding trust_judge(X509_STORE *store, const Evidence *evidence, X509 *certificate, time_t at, int purpose)
{
    ChainStanding standing = {0};
    X509_STORE_CTX *check = X509_STORE_CTX_new();
    int error = X509_V_ERR_UNSPECIFIED;
    if (check && X509_STORE_CTX_init(check, store, certificate, evidence->certificates)) {
        X509_STORE_CTX_set_time(check, 0, at);
        X509_STORE_CTX_set_flags(check, X509_V_FLAG_PARTIAL_CHAIN);
        X509_VERIFY_PARAM_set_auth_level(X509_STORE_CTX_get0_param(check), 2);
        if (purpose)
            X509_STORE_CTX_set_purpose(check, purpose);
        if (X509_verify_cert(check) == 1) {
            error = X509_V_OK;
            judge_links(evidence, X509_STORE_CTX_get0_chain(check), at, &standing);
        } else if (X509_STORE_CTX_get_error(check) != X509_V_OK) {
            error = X509_STORE_CTX_get_error(check);
        }
    }
    X509_STORE_CTX_free(check);
    ERR_clear_error();
    standing.fault = error == X509_V_OK ? NULL : X509_verify_cert_error_string(error);
    return standing;
}
