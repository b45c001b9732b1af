#include "trust/sign/signer_chain.h"

#include <openssl/err.h>
#include <openssl/x509v3.h>

Evidence signer_evidence(Arena *arena, const Signer *signer, RevocationLists lists)
{
    Evidence evidence = evidence_new(arena, lists);
    evidence_add_certificate(&evidence, signer->certificate);
    evidence_add_certificates(&evidence, signer->chain);
    return evidence;
}

static bool has_current_list(RevocationLists lists, const X509 *certificate)
{
    EACH(X509_CRL *const, list, lists) {
        const ASN1_TIME *next = X509_CRL_get0_nextUpdate(*list);
        if (!X509_NAME_cmp(X509_CRL_get_issuer(*list), X509_get_issuer_name(certificate)) &&
            (!next || X509_cmp_current_time(next) > 0))
            return true;
    }
    return false;
}

/* Only the system's folder is searched, since its bundle would have to be parsed whole. */
static bool is_under_system_root(X509 *certificate)
{
    X509_STORE *store = X509_STORE_new();
    X509_STORE_CTX *search = X509_STORE_CTX_new();
    X509 *issuer = NULL;
    const bool root = X509_LOOKUP_add_dir(X509_STORE_add_lookup(store, X509_LOOKUP_hash_dir()), NULL,
                                          X509_FILETYPE_DEFAULT) == 1 &&
                      X509_STORE_CTX_init(search, store, certificate, NULL) == 1 &&
                      X509_STORE_CTX_get1_issuer(&issuer, search, certificate) == 1 &&
                      X509_self_signed(issuer, 0) == 1 && trust_is_signed_by(certificate, issuer);
    X509_free(issuer);
    X509_STORE_CTX_free(search);
    X509_STORE_free(store);
    return root;
}

/* A certificate may name its issuer's own issuer, in the authority key identifier (RFC 5280, 4.2.1.1). */
static const X509_NAME *issuer_of_issuer(X509 *certificate)
{
    const GENERAL_NAMES *names = X509_get0_authority_issuer(certificate);
    for (int i = 0; i < sk_GENERAL_NAME_num(names); i++)
        if (sk_GENERAL_NAME_value(names, i)->type == GEN_DIRNAME)
            return sk_GENERAL_NAME_value(names, i)->d.directoryName;
    return NULL;
}

/* A root may be left out, and an intermediate may not. Where nothing tells which is missing, a chain that holds an
 * intermediate is taken to end below its root. */
static void tell_of_missing_issuer(Context *cx, X509 *certificate, bool is_signers, Phrase issuer_name)
{
    const X509_NAME *above = issuer_of_issuer(certificate);
    const bool intermediate = above && X509_NAME_cmp(above, X509_get_issuer_name(certificate)) != 0;
    if ((!intermediate && (above || !is_signers)) || is_under_system_root(certificate))
        return;
    context_report(cx, intermediate ? SEVERITY_WARNING : SEVERITY_NOTE, (Place){0},
                   MESSAGE(cx, intermediate ? "intermediate-missing" : "issuer-not-given", issuer_name));
}

bool signer_check_chain(Context *cx, const Signer *signer, RevocationLists lists)
{
    const Evidence evidence = signer_evidence(cx->arena, signer, lists);
    X509 *certificate = signer->certificate;
    for (int depth = 0;
         certificate && depth <= sk_X509_num(signer->chain) && !(X509_get_extension_flags(certificate) & EXFLAG_SS);
         depth++) {
        X509 *issuer = evidence_issuer(&evidence, certificate);
        const Phrase issuer_name = plain(crypto_name(cx->arena, X509_get_issuer_name(certificate)));
        const Revocation revocation = revocation_of(evidence.lists, certificate, issuer);
        if (revocation.revoked && revocation.since <= time(NULL)) {
            FAIL(cx, (Place){0}, "certificate-revoked",
                 plain(crypto_name(cx->arena, X509_get_subject_name(certificate))), issuer_name);
            return false;
        }
        if (lists.count && !has_current_list(lists, certificate))
            WARN(cx, (Place){0}, "crl-missing", issuer_name);
        if (!issuer)
            tell_of_missing_issuer(cx, certificate, !depth, issuer_name);
        certificate = issuer;
    }
    ERR_clear_error();
    return true;
}
