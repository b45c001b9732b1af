#include "trust/sign/revocation.h"

#include "trust/sign/sm2.h"

#include <openssl/x509v3.h>

static bool is_list_of(X509_CRL *list, const X509 *certificate, const X509 *issuer)
{
    if (X509_NAME_cmp(X509_CRL_get_issuer(list), X509_get_issuer_name(certificate)) != 0)
        return false;
    EVP_PKEY *key = issuer ? X509_get0_pubkey(issuer) : NULL;
    return !issuer || sm2_signed_list(key, list) || X509_CRL_verify(list, key) == 1;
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

/* When the list was issued, if it would show a revocation of the certificate up to then; else 0. A certificate
 * drops off the lists once it has expired. */
static time_t speaks_until(X509_CRL *list, X509 *certificate, const X509 *issuer)
{
    time_t issued = 0, expiry = 0;
    return crypto_time(X509_CRL_get0_lastUpdate(list), &issued) &&
                   crypto_time(X509_get0_notAfter(certificate), &expiry) && issued <= expiry &&
                   is_in_scope(list, certificate) && is_list_of(list, certificate, issuer)
               ? issued
               : 0;
}

time_t revocation_newest_list(RevocationLists lists, X509 *certificate, const X509 *issuer, time_t at)
{
    time_t newest = 0;
    EACH(X509_CRL *const, list, lists) {
        const time_t issued = speaks_until(*list, certificate, issuer);
        time_t next = 0;
        crypto_time(X509_CRL_get0_nextUpdate(*list), &next);
        if (issued > newest && (issued >= at || next >= at))
            newest = issued;
    }
    return newest;
}

Revocation revocation_earlier(Revocation a, Revocation b)
{
    Revocation first = !b.revoked || (a.revoked && a.since <= b.since) ? a : b;
    first.compromised = a.compromised || b.compromised;
    return first;
}

/* NULL where the list does not name the certificate, or names it only to take it off again. */
static const X509_REVOKED *entry_of(X509_CRL *list, X509 *certificate)
{
    X509_REVOKED *entry = NULL;
    return X509_CRL_get0_by_cert(list, &entry, certificate) == 1 ? entry : NULL;
}

/* RFC 5280, 3.3 and 5.3.1: a hold ends when a later list no longer names the certificate. */
static bool hold_was_lifted(RevocationLists lists, const X509_CRL *holding, X509 *certificate, const X509 *issuer)
{
    time_t held = 0;
    if (!crypto_time(X509_CRL_get0_lastUpdate(holding), &held))
        return false;
    EACH(X509_CRL *const, list, lists)
        if (!entry_of(*list, certificate) && speaks_until(*list, certificate, issuer) > held)
            return true;
    return false;
}

static long reason_of(const X509_REVOKED *entry)
{
    ASN1_ENUMERATED *code = X509_REVOKED_get_ext_d2i(entry, NID_crl_reason, NULL, NULL);
    const long reason = code ? ASN1_ENUMERATED_get(code) : CRL_REASON_KEY_COMPROMISE;
    ASN1_ENUMERATED_free(code);
    return reason;
}

/* RFC 5280, 5.3.2: the key may have been lost before the day of its revocation. */
static time_t invalid_since(const X509_REVOKED *entry)
{
    time_t revoked = 0, invalid = 0;
    crypto_time(X509_REVOKED_get0_revocationDate(entry), &revoked);
    ASN1_GENERALIZEDTIME *date = X509_REVOKED_get_ext_d2i(entry, NID_invalidity_date, NULL, NULL);
    const bool earlier = crypto_time(date, &invalid) && invalid < revoked;
    ASN1_GENERALIZEDTIME_free(date);
    return earlier ? invalid : revoked;
}

Revocation revocation_of(RevocationLists lists, X509 *certificate, const X509 *issuer)
{
    Revocation found = {0};
    EACH(X509_CRL *const, list, lists) {
        const X509_REVOKED *entry = entry_of(*list, certificate);
        if (!entry || !is_list_of(*list, certificate, issuer))
            continue;
        const long reason = reason_of(entry);
        if (reason == CRL_REASON_CERTIFICATE_HOLD && hold_was_lifted(lists, *list, certificate, issuer))
            continue;
        const bool compromised = reason == CRL_REASON_KEY_COMPROMISE || reason == CRL_REASON_CA_COMPROMISE;
        found = revocation_earlier(found, (Revocation){true, compromised, invalid_since(entry)});
    }
    return found;
}
