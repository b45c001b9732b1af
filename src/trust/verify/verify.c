#include "trust/verify/verify.h"

#include "base/text_json.h"
#include "exchange/results/result.h"
#include "study/review/summary.h"
#include "trust/verify/envelope.h"
#include "trust/verify/figures.h"
#include "trust/verify/own_standard.h"
#include "trust/verify/pages.h"
#include "trust/verify/review_check.h"

/* Whether the file has attachments that this program can read. If not, it gives both verdicts the reason. */
static bool has_known_format(const Context *cx, Verification *v)
{
    const Attachments *attachments = &v->attachments;
    const json_int_t format = manifest_number(attachments, "format");
    const char *program = manifest_text(attachments, "program");
    if (format > ATTACHMENTS_FORMAT) {
        REMARK(cx, &v->figures, CHECK_FAILED, "later-format", count_phrase(cx->arena, (size_t)format),
               plain(text_printable(cx->arena, program ? program : "cfpress")));
    } else if (attachments->manifest) {
        return true;
    } else {
        check_note(cx, &v->figures, CHECK_FAILED, "no-attachments");
    }
    check_note(cx, &v->pages, CHECK_FAILED, "pages-unchecked");
    return false;
}

static void check_content(const Context *cx, Verification *v, VerifyCache *cache)
{
    if (!has_known_format(cx, v))
        return;
    Recomputed study;
    v->figures = figures_check(cx, &v->attachments, cache->shared, &study);
    study.options.sampling.draws = cache->draws;
    v->study = study.assessment;
    v->review = study.options.review;
    if (!envelope_has_one_set_of_files(v->file))
        check_note(cx, &v->figures, CHECK_FAILED, "attachments-ambiguous");
    if (study.summary)
        v->pages = pages_check(cx, v->file, &v->attachments, &study, cache->faces);
    else
        check_note(cx, &v->pages, CHECK_FAILED, "pages-unchecked");
    if (study.summary)
        own_standard_check(cx, &v->attachments, &study, &v->figures, &v->pages);
    v->draft = manifest_flag(&v->attachments, "draft");
    if (v->draft) {
        check_note(cx, &v->figures, CHECK_PASSED, "draft");
        check_concerns(&v->figures, CONCERN_DRAFT);
    }
}

static void check_validity(const Context *cx, Verification *v, time_t at)
{
    const time_t when = at ? at : time(NULL);
    struct tm day;
    v->day = gmtime_r(&when, &day) ? date_of(&day) : (Date){0};
    v->expired = review_summary_expired(cx->arena, v->review, v->day);
    review_tell(cx, &v->figures, v->review, v->expired);
}

Verification verify_pdf(const Context *cx, const char *path, Bytes bytes, Trust trust, VerifyCache *cache)
{
    Verification v = {.file = reader_open(cx->arena, bytes)};
    if (v.file) {
        v.signatures = signatures_check(cx, v.file, trust, &v.signers);
        v.attachments = attachments_open(cx->arena, path, reader_attachments(v.file));
    }
    if (v.file && reader_sound(v.file))
        check_content(cx, &v, cache);
    if (!v.file || !reader_sound(v.file)) {
        check_note(cx, &v.signatures, CHECK_FAILED, "damaged");
        check_note(cx, &v.figures, CHECK_FAILED, "damaged");
        check_note(cx, &v.pages, CHECK_FAILED, "damaged");
        check_note(cx, &v.figures, CHECK_PASSED, "unread");
        check_note(cx, &v.pages, CHECK_PASSED, "unread");
        v.file = NULL;
    }
    check_validity(cx, &v, trust.at);
    return v;
}

bool verification_passes(const Verification *v, bool unsigned_too)
{
    if (v->signatures.outcome == CHECK_FAILED || v->figures.outcome == CHECK_FAILED ||
        v->pages.outcome == CHECK_FAILED)
        return false;
    return v->signers.count || unsigned_too;
}

bool verification_is_complete(const Verification *v, bool unsigned_too)
{
    EACH(const Remark, remark, v->signatures.remarks)
        if (remark->outcome != CHECK_PASSED && !(unsigned_too && remark->concern == CONCERN_UNSIGNED))
            return false;
    return verification_passes(v, unsigned_too) && v->figures.outcome == CHECK_PASSED &&
           v->pages.outcome == CHECK_PASSED;
}

static json_t *check_json(const Check *check, Lang lang)
{
    json_t *remarks = json_array();
    EACH(const Remark, remark, check->remarks)
        json_array_append_new(remarks, json_pack("{ss ss so}", "key", remark->key, "result",
                                                 check_result_name(remark->outcome), "text",
                                                 text_json(remark->text.in[lang])));
    return json_pack("{ss so}", "result", check_result_name(check->outcome), "remarks", remarks);
}

static json_t *review_json(const Verification *v)
{
    static const char *const KEYS[] = {"body", "date", "assurance", "conclusion", "valid_until"};
    if (!v->review)
        return json_null();
    json_t *review = json_object();
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        json_object_set_new(review, KEYS[i], text_json(review_summary_text(v->review, KEYS[i])));
    json_object_set_new(review, "expired", json_boolean(v->expired));
    return review;
}

json_t *verification_json(const Verification *v, bool passes, Lang lang)
{
    json_t *signers = json_array(), *signatures = check_json(&v->signatures, lang);
    EACH(const Signature, s, v->signers)
        json_array_append_new(
            signers, json_pack("{ss ss? ss? ss? ss? sb sb so}", "role", s->field, "signer", s->signer, "subject",
                               s->subject, "issuer", s->issuer, "time", s->claimed_time, "intact", s->intact,
                               "trusted", s->trusted, "timestamp",
                               s->stamped_time ? json_pack("{ss ss sb}", "time", s->stamped_time, "authority",
                                                           s->tsa, "trusted", s->stamp_trusted)
                                               : json_null()));
    json_object_set_new(signatures, "signers", signers);
    return json_pack("{si sb ss? ss? sb sO? so so so so}", "version", 1, "passed", passes, "kind",
                     manifest_text(&v->attachments, "kind"), "number", manifest_text(&v->attachments, "number"),
                     "draft", v->draft, "total", json_object_get(v->attachments.result, "total"), "review",
                     review_json(v), "signatures", signatures, "figures", check_json(&v->figures, lang), "pages",
                     check_json(&v->pages, lang));
}
