#include "web/standing.h"

#include "app/archive.h"
#include "base/decimal.h"
#include "base/text_json.h"
#include "exchange/results/result.h"
#include "study/review/summary.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *word;
    CheckResult outcome;
} PlainAnswer;

/* The worst that is known of the signatures, apart from who made them. Any other concern counts, so that a new one
 * cannot pass unnoticed. */
static CheckResult integrity_of(const Verification *v)
{
    CheckResult worst = CHECK_PASSED;
    EACH(const Remark, remark, v->signatures.remarks) {
        const bool of_signer = remark->concern == CONCERN_UNTRUSTED || remark->concern == CONCERN_SIGNER_EXPIRED ||
                               remark->concern == CONCERN_SIGNER_REVOKED || remark->concern == CONCERN_UNSIGNED;
        if (!of_signer && remark->outcome > worst)
            worst = remark->outcome;
    }
    return worst;
}

/* A file has no signers if it has no signature, and also if it has only those of a kind that cannot be checked. */
static const char *word_without_signers(const Verification *v)
{
    return integrity_of(v) == CHECK_INCOMPLETE ? "unchecked" : "unsigned";
}

static PlainAnswer who_issued(const Verification *v)
{
    bool intact = true, trusted = true;
    EACH(const Signature, signature, v->signers) {
        intact = intact && signature->intact;
        trusted = trusted && signature->trusted;
    }
    if (!v->file)
        return (PlainAnswer){"unread", CHECK_INCOMPLETE};
    if (!v->signers.count)
        return (PlainAnswer){word_without_signers(v), CHECK_FAILED};
    if (!intact || integrity_of(v) == CHECK_FAILED)
        return (PlainAnswer){"unproven", CHECK_FAILED};
    if (check_has_concern(&v->signatures, CONCERN_SIGNER_REVOKED))
        return (PlainAnswer){"revoked", CHECK_FAILED};
    if (trusted)
        return (PlainAnswer){"trusted", CHECK_PASSED};
    const bool only_expired = check_has_concern(&v->signatures, CONCERN_SIGNER_EXPIRED) &&
                              !check_has_concern(&v->signatures, CONCERN_UNTRUSTED);
    return (PlainAnswer){only_expired ? "expired" : "untrusted", CHECK_FAILED};
}

static PlainAnswer is_unchanged(const Verification *v)
{
    if (check_has_concern(&v->signatures, CONCERN_CHANGED))
        return (PlainAnswer){"changed", CHECK_FAILED};
    if (integrity_of(v) == CHECK_FAILED)
        return (PlainAnswer){v->file ? "unproven" : "unread", CHECK_FAILED};
    if (!v->signers.count)
        return (PlainAnswer){word_without_signers(v), CHECK_INCOMPLETE};
    if (integrity_of(v) == CHECK_INCOMPLETE)
        return (PlainAnswer){"in-part", CHECK_INCOMPLETE};
    return (PlainAnswer){"unchanged", CHECK_PASSED};
}

static PlainAnswer do_figures_follow(const Verification *v)
{
    if (!v->attachments.manifest)
        return (PlainAnswer){"foreign", CHECK_FAILED};
    if (!v->file)
        return (PlainAnswer){"unread", CHECK_INCOMPLETE};
    if (v->figures.outcome == CHECK_FAILED)
        return (PlainAnswer){"differ", CHECK_FAILED};
    if (v->pages.outcome == CHECK_FAILED)
        return (PlainAnswer){"misprinted", CHECK_FAILED};
    if (check_has_concern(&v->figures, CONCERN_NO_INVENTORY))
        return (PlainAnswer){"no-data", CHECK_INCOMPLETE};
    if (v->figures.outcome != CHECK_PASSED || v->pages.outcome != CHECK_PASSED)
        return (PlainAnswer){"in-part", CHECK_INCOMPLETE};
    return (PlainAnswer){"follow", CHECK_PASSED};
}

/* `entry` is the register's, or NULL. A review can run out whether or not there is a register. */
static PlainAnswer does_it_stand(const VerifyResult *result, const Record *entry)
{
    if (result->verification.expired && (!entry || result->standing.outcome == CHECK_PASSED))
        return (PlainAnswer){"expired", CHECK_FAILED};
    return result->archive_status ? (PlainAnswer){result->archive_status, result->standing.outcome}
                                  : (PlainAnswer){"unasked", CHECK_INCOMPLETE};
}

/* The gravest thing that is known. */
static PlainAnswer verdict_of(const VerifyResult *result, const Record *entry)
{
    const Verification *v = &result->verification;
    if (!v->attachments.manifest && !check_has_concern(&v->signatures, CONCERN_CHANGED))
        return (PlainAnswer){"foreign", CHECK_FAILED};
    if (is_unchanged(v).outcome == CHECK_FAILED || do_figures_follow(v).outcome == CHECK_FAILED)
        return (PlainAnswer){"failed", CHECK_FAILED};
    if (check_has_concern(&v->signatures, CONCERN_SIGNER_REVOKED))
        return (PlainAnswer){"revoked", CHECK_FAILED};
    if (entry && result->standing.outcome == CHECK_FAILED)
        return (PlainAnswer){"ended", CHECK_FAILED};
    if (text_equal(review_summary_text(v->review, "conclusion"), "fail"))
        return (PlainAnswer){"rejected", CHECK_FAILED};
    if (v->expired)
        return (PlainAnswer){"ended", CHECK_FAILED};
    if (v->draft)
        return (PlainAnswer){"draft", CHECK_FAILED};
    if (who_issued(v).outcome == CHECK_FAILED)
        return (PlainAnswer){v->signers.count || integrity_of(v) == CHECK_INCOMPLETE ? "untrusted" : "unsigned",
                             CHECK_FAILED};
    if (!result->passes)
        return (PlainAnswer){result->archive_status && !entry ? "unregistered" : "failed", CHECK_FAILED};
    if (check_has_concern(&v->figures, CONCERN_DRAFT_TODAY))
        return (PlainAnswer){"draft-today", CHECK_INCOMPLETE};
    return result->complete ? (PlainAnswer){"verified", CHECK_PASSED} : (PlainAnswer){"in-part", CHECK_INCOMPLETE};
}

static json_t *answer_json(PlainAnswer answer)
{
    return json_pack("{ss ss}", "answer", answer.word, "result", check_result_name(answer.outcome));
}

static json_t *document_json(Arena *arena, const Record *record, bool in_full, bool stranger)
{
    static const Field FOR_ANYONE[] = {FIELD_NUMBER,           FIELD_KIND,       FIELD_LANG,        FIELD_DATE,
                                       FIELD_STATUS,           FIELD_CONCLUSION, FIELD_VALID_UNTIL, FIELD_REVISION,
                                       FIELD_STATEMENT_NUMBER, FIELD_CAUSE};
    static const Field FOR_HOLDERS[] = {FIELD_PRODUCT,          FIELD_MODEL,    FIELD_PRODUCER,
                                        FIELD_SHA256,           FIELD_SIGNERS,  FIELD_TRUST,
                                        FIELD_SURVEILLANCE_DUE, FIELD_PREVIOUS, FIELD_NEXT};
    json_t *all = record_json(record), *shown = json_object();
    for (size_t i = 0; i < COUNT_OF(FOR_ANYONE) + (in_full ? COUNT_OF(FOR_HOLDERS) : 0); i++) {
        const char *key =
            field_name(i < COUNT_OF(FOR_ANYONE) ? FOR_ANYONE[i] : FOR_HOLDERS[i - COUNT_OF(FOR_ANYONE)]);
        json_object_set(shown, key, json_object_get(all, key));
    }
    if (in_full || record->reason_is_public)
        json_object_set(shown, "reason",
                        !stranger || record->reason_is_public ? json_object_get(all, "reason") : json_null());
    json_decref(all);
    if (in_full && *record->values[FIELD_FOOTPRINT]) {
        const double footprint = strtod(record->values[FIELD_FOOTPRINT], NULL);
        json_object_set_new(shown, "footprint", json_string(decimal_figure(arena, footprint, 2, 4)));
        json_object_set_new(shown, "unit", text_json(record->values[FIELD_UNIT]));
    }
    return shown;
}

json_t *standing_explain(Context *cx, const InputFile *pdf, const VerifyResult *result, Lang lang, bool stranger)
{
    const Verification *v = &result->verification;
    const Record own = record_of(cx->arena, pdf->bytes, &v->attachments, v->signers);
    const Record *entry = result->entry;
    const bool believable = is_unchanged(v).outcome != CHECK_FAILED &&
                            do_figures_follow(v).outcome != CHECK_FAILED &&
                            !check_has_concern(&v->signatures, CONCERN_SIGNER_REVOKED);
    return json_pack("{so so so so so so so}", "verdict", answer_json(verdict_of(result, entry)), "issuer",
                     answer_json(who_issued(v)), "unchanged", answer_json(is_unchanged(v)), "figures",
                     answer_json(do_figures_follow(v)), "stands", answer_json(does_it_stand(result, entry)),
                     "document",
                     believable ? document_json(cx->arena, entry ? entry : &own, true, stranger) : json_null(),
                     "checks", app_verify_json(result, lang));
}

/* The hash that the text gives, if it is too long to be guessed. */
static const char *long_hash_in(Arena *arena, const char *text)
{
    enum { LEAST_DIGITS = 16 };
    const char *hash = query_read(arena, text).hash;
    return hash && strlen(hash) >= LEAST_DIGITS ? hash : NULL;
}

/* A search also finds its word within names, which must not count here. */
static Records with_hash(Context *cx, const char *archive, const char *text)
{
    const char *hash = long_hash_in(cx->arena, text);
    Records fitting = {0};
    const Records found = app_archive_list(cx, archive, &(Filter){.word = text});
    EACH(const Record, record, found)
        if (text_starts(record->values[FIELD_SHA256], hash) || text_starts(record->values[FIELD_INVENTORY], hash))
            PUSH(cx->arena, fitting, *record);
    return fitting;
}

/* The whole number as it was typed or, failing that, in any case and width. */
static Records with_number(Context *cx, const char *archive, const char *text)
{
    const char *number = text_trim(cx->arena, text, strlen(text));
    Records fitting = app_archive_list(cx, archive, &(Filter){.number = number});
    if (fitting.count || cx->errors || !*number)
        return fitting;
    const Records found = app_archive_list(cx, archive, &(Filter){.word = number});
    EACH(const Record, record, found)
        if (record_has_number(cx->arena, record, number))
            PUSH(cx->arena, fitting, *record);
    return fitting;
}

json_t *standing_look_up(Context *cx, const char *archive, const char *text, bool stranger)
{
    Records found = with_number(cx, archive, text);
    const bool by_hash = !found.count && long_hash_in(cx->arena, text);
    if (by_hash)
        found = with_hash(cx, archive, text);
    const bool mismatch = by_hash && !found.count && app_archive_text_disagrees(cx, archive, text);
    if (cx->errors)
        return NULL;
    json_t *documents = json_array();
    for (size_t i = found.count; i--;)
        json_array_append_new(documents, document_json(cx->arena, &found.items[i], by_hash || !stranger, stranger));
    return json_pack("{ss sb so}", "by", by_hash ? "hash" : "number", "mismatch", mismatch, "documents", documents);
}
