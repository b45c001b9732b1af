#include "trust/verify/signatures.h"

#include "trust/pdfread/changes.h"
#include "trust/verify/appearances.h"
#include "trust/verify/signed_fields.h"

#include <openssl/x509v3.h>

typedef struct {
    const Context *cx;
    Check check;
    const Revisions *revisions;
    SignedFields all;
    Trust trust;
    Evidence evidence;
    bool revocation_unchecked;
} Judge;

/* What a timestamp is worth. */
typedef struct {
    bool trusted;
    time_t expiry; /* when its authority's chain ran out, if it was not renewed before; else 0 */
} StampStanding;

static Phrase time_phrase(Arena *arena, time_t time)
{
    struct tm t = {0};
    gmtime_r(&time, &t);
    return plain(text_format(arena, "%04d-%02d-%02dT%02d:%02d:%02dZ", t.tm_year + 1900, t.tm_mon + 1, t.tm_mday,
                             t.tm_hour, t.tm_min, t.tm_sec));
}

/* In UTC where it can be read, else as it is written. */
static const char *claimed_time(const Judge *j, const FormField *field)
{
    Arena *arena = j->cx->arena;
    const char *text = value_text(arena, revision_get(revisions_last(j->revisions), field->signature, "/M"));
    Buffer digits = {.arena = arena};
    for (const char *at = text && text_starts(text, "D:") ? text + 2 : ""; *at; at++)
        if (*at != '\'') /* PDF writes a zone as +08'00' */
            buffer_add_char(&digits, *at);
    ASN1_TIME *time = ASN1_TIME_new();
    time_t seconds = 0;
    const bool read = ASN1_TIME_set_string(time, buffer_text(&digits)) && crypto_time(time, &seconds);
    ASN1_TIME_free(time);
    return read ? time_phrase(arena, seconds).in[LANG_EN] : text;
}

static Phrase subject_of(Arena *arena, const X509 *certificate)
{
    return plain(crypto_name(arena, X509_get_subject_name(certificate)));
}

/* `known_by` is the time by which the token is proved to have existed. An authority is judged at the time that it
 * states, but one whose key was lost before `known_by` could have stated any. */
static StampStanding judge_stamp(const Judge *j, const Timestamp *stamp, time_t known_by)
{
    if (stamp->signature.state != CMS_INTACT || !j->trust.store)
        return (StampStanding){0};
    const ChainStanding chain = trust_judge(j->trust.store, &j->evidence, stamp->signature.certificate, stamp->time,
                                            X509_PURPOSE_TIMESTAMP_SIGN);
    const Revocation revocation = chain.revocation;
    const bool revoked = revocation.revoked && (revocation.since <= stamp->time ||
                                                (revocation.compromised && revocation.since <= known_by));
    return (StampStanding){!chain.fault && !revoked, chain.expiry < known_by ? chain.expiry : 0};
}

/* What is proved of the time at which a signed field existed, by the document timestamps after it. */
typedef struct {
    time_t known_by;
    StampStanding stamp; /* of the field's own */
} Dating;

/* From the newest back, since each document timestamp vouches for all before it. */
static const Dating *date_all(const Judge *j)
{
    Dating *datings = NEW_ARRAY(j->cx->arena, Dating, j->all.count);
    Dating next = {.known_by = j->trust.at};
    for (size_t i = j->all.count; i--;) {
        const SignedField *one = &j->all.items[i];
        datings[i] = next;
        if (one->stamped)
            datings[i].stamp = judge_stamp(j, &one->stamp, next.known_by);
        if (one->document_timestamp && datings[i].stamp.trusted)
            next = (Dating){.known_by = one->stamp.time};
    }
    return datings;
}

static void remark_on_change(Judge *j)
{
    if (check_has_concern(&j->check, CONCERN_CHANGED))
        return;
    check_note(j->cx, &j->check, CHECK_FAILED, "changed-since-signed");
    check_concerns(&j->check, CONCERN_CHANGED);
}

static void remark_on_broken(Judge *j, CmsState state, Phrase who)
{
    REMARK(j->cx, &j->check, CHECK_FAILED, "signature-broken", who);
    if (state == CMS_CONTENT_CHANGED)
        remark_on_change(j);
}

static void remark_on_stamp(Judge *j, const SignedField *one, StampStanding standing, Phrase who)
{
    const Context *cx = j->cx;
    const CmsSignature *signature = &one->stamp.signature;
    if (signature->state == CMS_UNSUPPORTED)
        REMARK(cx, &j->check, CHECK_INCOMPLETE, "timestamp-unchecked", who);
    else if (signature->state != CMS_INTACT && one->document_timestamp)
        remark_on_broken(j, signature->state, who);
    else if (signature->state != CMS_INTACT)
        REMARK(cx, &j->check, CHECK_FAILED, "timestamp-broken", who);
    else
        REMARK(cx, &j->check, CHECK_PASSED, standing.trusted ? "timestamp-trusted" : "timestamp-untrusted", who,
               time_phrase(cx->arena, one->stamp.time), subject_of(cx->arena, signature->certificate));
    if (standing.trusted && standing.expiry)
        REMARK(cx, &j->check, CHECK_INCOMPLETE, "timestamp-not-renewed", who,
               time_phrase(cx->arena, standing.expiry));
}

/* OpenSSL's words are English and name its own steps, so they are kept for the rare faults alone. */
static Phrase fault_phrase(const Context *cx, int fault)
{
    switch (fault) {
    case X509_V_ERR_CERT_HAS_EXPIRED: return word(cx, "chain-expired");
    case X509_V_ERR_CERT_NOT_YET_VALID: return word(cx, "chain-not-yet-valid");
    case X509_V_ERR_INVALID_PURPOSE: return word(cx, "chain-other-purpose");
    case X509_V_ERR_DEPTH_ZERO_SELF_SIGNED_CERT:
    case X509_V_ERR_SELF_SIGNED_CERT_IN_CHAIN:
    case X509_V_ERR_UNABLE_TO_GET_ISSUER_CERT:
    case X509_V_ERR_UNABLE_TO_GET_ISSUER_CERT_LOCALLY: return word(cx, "chain-unknown");
    default: return plain(X509_verify_cert_error_string(fault));
    }
}

/* Returns whether the signer is trusted at that time. */
static bool judge_signer(Judge *j, X509 *certificate, time_t at, Phrase who)
{
    const Context *cx = j->cx;
    const ChainStanding chain = crypto_may_sign(certificate)
                                    ? trust_judge(j->trust.store, &j->evidence, certificate, at, 0)
                                    : (ChainStanding){.fault = X509_V_ERR_INVALID_PURPOSE};
    const Phrase when = time_phrase(cx->arena, at), since = time_phrase(cx->arena, chain.revocation.since);
    if (chain.revocation.revoked && chain.revocation.since <= at) {
        REMARK(cx, &j->check, CHECK_FAILED, "signer-revoked", who, since, when);
        check_concerns(&j->check, CONCERN_SIGNER_REVOKED);
        return false;
    }
    REMARK(cx, &j->check, chain.fault ? CHECK_FAILED : CHECK_PASSED,
           chain.fault ? "signer-untrusted" : "signer-trusted", who, when, fault_phrase(cx, chain.fault));
    if (chain.fault)
        check_concerns(&j->check,
                       chain.fault == X509_V_ERR_CERT_HAS_EXPIRED ? CONCERN_SIGNER_EXPIRED : CONCERN_UNTRUSTED);
    if (chain.revocation.revoked)
        REMARK(cx, &j->check, CHECK_PASSED, "signer-revoked-later", who, since);
    else if (chain.lists_cover)
        REMARK(cx, &j->check, CHECK_PASSED, "signer-not-revoked", who, time_phrase(cx->arena, chain.lists_of));
    else if (!chain.fault && j->evidence.lists.count)
        REMARK(cx, &j->check, CHECK_PASSED, "lists-insufficient", who, when);
    j->revocation_unchecked = j->revocation_unchecked || !chain.lists_cover;
    return !chain.fault;
}

/* Returns whether the seal itself is in order. Its maker is judged as its signer is. */
static bool judge_seal(Judge *j, const Seal *seal, time_t at, Phrase who)
{
    static const char *const KEYS[] = {[SEAL_SOUND] = "seal-sound",
                                       [SEAL_NOT_BY_ITS_MAKER] = "seal-not-by-its-maker",
                                       [SEAL_SIGNER_NOT_PERMITTED] = "seal-signer-not-permitted",
                                       [SEAL_NOT_VALID_THEN] = "seal-not-valid-then"};
    const Context *cx = j->cx;
    REMARK(cx, &j->check, seal->fault ? CHECK_FAILED : CHECK_PASSED, KEYS[seal->fault], who, plain(seal->name),
           subject_of(cx->arena, seal->maker));
    return !seal->fault && j->trust.store && judge_signer(j, seal->maker, at, SAY(cx, "maker-of-seal", who));
}

static Signature check_signature(Judge *j, const SignedField *one, Dating dating, Phrase who)
{
    const Context *cx = j->cx;
    Signature s = {.field = one->field->name,
                   .role = signer_role_named(one->field->name),
                   .claimed_time = one->seal.maker ? time_phrase(cx->arena, one->seal.time).in[LANG_EN]
                                                   : claimed_time(j, one->field),
                   .intact = one->signature.state == CMS_INTACT};
    if (one->signature.state == CMS_BROKEN || one->signature.state == CMS_CONTENT_CHANGED) {
        remark_on_broken(j, one->signature.state, who);
        return s;
    }
    X509 *certificate = one->signature.certificate;
    s.signer = crypto_name(cx->arena, X509_get_subject_name(certificate));
    s.subject = crypto_full_name(cx->arena, X509_get_subject_name(certificate));
    s.issuer = crypto_name(cx->arena, X509_get_issuer_name(certificate));
    REMARK(cx, &j->check, s.intact ? CHECK_PASSED : CHECK_FAILED,
           s.intact ? "signature-intact" : "certificate-swapped", who, plain(s.signer), plain(s.claimed_time),
           plain(s.issuer));
    if (one->stamped)
        remark_on_stamp(j, one, dating.stamp, who);
    if (one->stamped && one->stamp.signature.state == CMS_INTACT) {
        s.stamped_time = time_phrase(cx->arena, one->stamp.time).in[LANG_EN];
        s.tsa = crypto_name(cx->arena, X509_get_subject_name(one->stamp.signature.certificate));
        s.stamp_trusted = dating.stamp.trusted;
    }
    const time_t at = s.stamp_trusted ? one->stamp.time : dating.known_by;
    s.trusted = s.intact && j->trust.store && judge_signer(j, certificate, at, who);
    if (one->seal.maker && !judge_seal(j, &one->seal, at, who))
        s.trusted = false;
    return s;
}

static void check_signed_fields(Judge *j, Signatures *signatures)
{
    const Context *cx = j->cx;
    const Dating *datings = date_all(j);
    for (size_t i = 0; i < j->all.count; i++) {
        const SignedField *one = &j->all.items[i];
        const Phrase who = field_label(cx, one->field);
        if (one->document_timestamp) {
            remark_on_stamp(j, one, datings[i].stamp, SAY(cx, "document-timestamp", who));
        } else if (one->signature.state == CMS_UNSUPPORTED) {
            REMARK(cx, &j->check, CHECK_INCOMPLETE, "signature-unchecked", who);
            check_concerns(&j->check, CONCERN_DOUBTFUL_SEAL);
        } else {
            const Signature signature = check_signature(j, one, datings[i], who);
            PUSH(cx->arena, *signatures, signature);
        }
    }
}

static void add_named(const Context *cx, Phrases *list, const char *key, Strings names)
{
    EACH(const char *, name, names)
        PUSH(cx->arena, *list, SAY(cx, key, plain(text_format(cx->arena, "%s", *name))));
}

/* Names what the update added besides a signature in a field that was there. Before the first signature anything
 * may have changed, since the other verdicts judge the file as it is now. */
static void check_update(Judge *j, const Revision *later, bool after_signing)
{
    const Context *cx = j->cx;
    Arena *scratch = arena_new();
    const Changes changes = changes_between(scratch, later - 1, later);
    const Phrase number = count_phrase(cx->arena, later->index);
    Phrases added = {0};
    add_named(cx, &added, "addition.field", changes.new_fields);
    if (changes.certification)
        PUSH(cx->arena, added, word(cx, "addition.certification"));
    if (changes.validation_data)
        PUSH(cx->arena, added, word(cx, "addition.validation-data"));
    add_named(cx, &added, "addition.description", changes.described);
    if (changes.forbidden && after_signing) {
        REMARK(cx, &j->check, CHECK_FAILED, "changed-after-signing", number,
               plain(text_format(cx->arena, "%s", changes.forbidden)));
        check_concerns(&j->check, CONCERN_CHANGED);
    } else if (!changes.forbidden && added.count) {
        REMARK(cx, &j->check, CHECK_PASSED, "update-adds", number, word_list(cx, added));
    }
    arena_free(scratch);
}

/* Whether the signatures of the revision `earlier`, whose form is `before`, allowed this later one. */
static void check_permission(Judge *j, const SignedField *one, const Revision *earlier, const Form *before)
{
    const Context *cx = j->cx;
    const Phrase who = field_label(cx, one->field);
    if (form_is_closed(cx->arena, earlier, before))
        REMARK(cx, &j->check, CHECK_FAILED, "signed-after-closing", who);
    else if (form_locks_field(cx->arena, earlier, before, one->field->name))
        REMARK(cx, &j->check, CHECK_FAILED, "signed-while-locked", who);
    if (form_field_certifies(cx->arena, revisions_last(j->revisions), one->field))
        REMARK(cx, &j->check, CHECK_INCOMPLETE, "certification-not-first", who);
}

static void check_updates(Judge *j)
{
    const Revisions *revisions = j->revisions;
    for (size_t i = 1; i < revisions->list.count; i++) {
        const Revision *earlier = &revisions->list.items[i - 1];
        const Form before = form_read(j->cx->arena, earlier);
        bool after_signing = false;
        EACH(const FormField, field, before.fields)
            after_signing = after_signing || field->signature != &PDF_NULL;
        check_update(j, earlier + 1, after_signing);
        EACH(const SignedField, one, j->all)
            if (after_signing && one->revision == i && !one->document_timestamp)
                check_permission(j, one, earlier, &before);
    }
    const SignedField *newest = j->all.count ? &j->all.items[j->all.count - 1] : NULL;
    if (newest && newest->end && newest->revision + 1 == revisions->list.count &&
        newest->end != revisions->bytes.size) {
        REMARK(j->cx, &j->check, CHECK_FAILED, "structure-stray-bytes", count_phrase(j->cx->arena, newest->end));
        check_concerns(&j->check, CONCERN_CHANGED);
    }
}

static void remark_on_structure(Judge *j)
{
    static const char *const KEYS[] = {[STRUCTURE_MALFORMED] = "structure-malformed",
                                       [STRUCTURE_HYBRID] = "structure-hybrid",
                                       [STRUCTURE_DUPLICATE] = "structure-duplicate",
                                       [STRUCTURE_STRAY_BYTES] = "structure-stray-bytes",
                                       [STRUCTURE_BROKEN_LINK] = "structure-broken-link"};
    const Context *cx = j->cx;
    if (j->revisions->fault == STRUCTURE_TOO_MANY_REVISIONS) {
        REMARK(cx, &j->check, CHECK_FAILED, "too-many-revisions", count_phrase(cx->arena, MOST_REVISIONS));
        return;
    }
    REMARK(cx, &j->check, CHECK_FAILED, KEYS[j->revisions->fault],
           count_phrase(cx->arena, j->revisions->fault_offset));
    if (signed_bytes_were_changed(cx->arena, j->revisions->bytes))
        remark_on_change(j);
}

static bool signs_a_role(const SignedField *one)
{
    return one->signature.state == CMS_INTACT && signer_role_named(one->field->name) < SIGNER_COUNT;
}

static bool have_one_key(const SignedField *a, const SignedField *b)
{
    return signs_a_role(a) && signs_a_role(b) &&
           ASN1_STRING_cmp(X509_get0_pubkey_bitstr(a->signature.certificate),
                           X509_get0_pubkey_bitstr(b->signature.certificate)) == 0;
}

/* Several roles suggest several people, so a reader is told where one key stands behind them. */
static void remark_on_shared_keys(Judge *j)
{
    const Context *cx = j->cx;
    bool *told = NEW_ARRAY(cx->arena, bool, j->all.count);
    for (size_t first = 0; first < j->all.count; first++) {
        Phrases roles = {0};
        for (size_t i = first; i < j->all.count; i++)
            if (!told[i] && have_one_key(&j->all.items[first], &j->all.items[i])) {
                PUSH(cx->arena, roles, field_label(cx, j->all.items[i].field));
                told[i] = true;
            }
        if (roles.count > 1)
            REMARK(cx, &j->check, CHECK_PASSED, "one-key-several-roles", word_list(cx, roles));
    }
}

Check signatures_check(const Context *cx, PdfReader *file, Trust trust, Signatures *signatures)
{
    Judge j = {.cx = cx, .revisions = file->revisions, .trust = trust, .revocation_unchecked = !trust.store};
    if (j.revisions->fault) {
        remark_on_structure(&j);
        return j.check;
    }
    const Form form = form_read(cx->arena, revisions_last(j.revisions));
    j.all = signed_fields_read(cx->arena, j.revisions, &form);
    if (trust.store)
        j.evidence = signed_fields_evidence(cx->arena, j.revisions, j.all, trust.lists);
    const size_t signers_before = signatures->count;
    check_signed_fields(&j, signatures);
    check_updates(&j);
    appearances_check(cx, &j.check, file, &form, j.all);
    if (signatures->count == signers_before) {
        check_note(cx, &j.check, CHECK_INCOMPLETE, "unsigned");
        check_concerns(&j.check, CONCERN_UNSIGNED);
        return j.check;
    }
    remark_on_shared_keys(&j);
    Phrases blank = {0};
    EACH(const FormField, field, form.fields)
        if (field->signature == &PDF_NULL)
            PUSH(cx->arena, blank, field_label(cx, field));
    if (blank.count)
        REMARK(cx, &j.check, CHECK_PASSED, "roles-unsigned", word_list(cx, blank));
    if (j.revocation_unchecked)
        check_note(cx, &j.check, CHECK_PASSED, "revocation-unchecked");
    return j.check;
}

Signatures signatures_list(const Context *cx, const PdfReader *file)
{
    const Form form = form_read(cx->arena, revisions_last(file->revisions));
    Judge j = {
        .cx = cx, .revisions = file->revisions, .all = signed_fields_read(cx->arena, file->revisions, &form)};
    Signatures signatures = {0};
    check_signed_fields(&j, &signatures);
    return signatures;
}

Evidence signatures_evidence(const PdfReader *file, RevocationLists lists)
{
    if (file->revisions->fault)
        return evidence_new(file->arena, lists);
    const Form form = form_read(file->arena, revisions_last(file->revisions));
    return signed_fields_evidence(file->arena, file->revisions,
                                  signed_fields_read(file->arena, file->revisions, &form), lists);
}
