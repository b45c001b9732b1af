#include "trust/verify/review_check.h"

#include "exchange/record/record_file.h"
#include "study/review/summary.h"
#include "trust/verify/findings.h"

static void refuse(const Context *cx, Check *check, Phrase why)
{
    REMARK(cx, check, CHECK_FAILED, "review-false", why);
}

static void check_record(const Context *cx, Check *check, const Attachments *attachments, const Member *file,
                         Recomputed *study)
{
    Context own = {.arena = cx->arena, .catalogue = study->catalogue};
    const ReviewRecord *record = record_read(&own, file->name, file->bytes);
    ReviewRecord *carried = NEW(cx->arena, ReviewRecord);
    if (record)
        *carried = *record;
    carried->as_released = attachments->release.up_to_method_2;
    const Review *review = record ? findings_bind_review(&own, attachments, study, carried) : NULL;
    if (!review) {
        refuse(cx, check, own.diagnostics.items[0].message.text);
        return;
    }
    const char *date = record_head(record)->values[REVIEW_DATE];
    if (kind_traits(study->options.kind)->by_body && date && !text_equal(date, manifest_text(attachments, "date")))
        REMARK(cx, check, CHECK_FAILED, "manifest-false", plain("date"));
    study->options.review = review_summary(&own, review, manifest_lang(attachments), false);
    REMARK(cx, check, CHECK_PASSED, "review-agrees", count_phrase(cx->arena, review->points.count),
           count_phrase(cx->arena, review->decided[DECISION_OPEN]));
    if (study->own_findings == OWN_FINDINGS_ALL)
        check_note(cx, check, CHECK_PASSED, "review-earlier-method");
}

/* The first key that the summary cannot have in this document, or NULL. */
static const char *summary_fault(Arena *arena, const Attachments *attachments, DocumentKind kind)
{
    const json_t *summary = attachments->review;
    if (!text_equal(review_summary_text(summary, "inventory_sha256"),
                    manifest_text(attachments, "inventory_sha256")))
        return "inventory_sha256";
    if (kind_traits(kind)->by_body &&
        !text_equal(review_summary_text(summary, "date"), manifest_text(attachments, "date")))
        return "date";
    const bool concluded = review_summary_text(summary, "conclusion") != NULL;
    if (concluded && manifest_flag(attachments, "draft"))
        return "conclusion";
    return concluded || !kind_traits(kind)->may_carry_inventory ? review_summary_fault(arena, summary) : NULL;
}

void review_check(const Context *cx, Check *check, const Attachments *attachments, Recomputed *study)
{
    const bool whole = bundle_find(&attachments->files, ATTACHED_INVENTORY) != NULL;
    const char *fitting = whole ? ATTACHED_RECORD : ATTACHED_REVIEW,
               *other = whole ? ATTACHED_REVIEW : ATTACHED_RECORD;
    const Member *file = bundle_find(&attachments->files, fitting);
    if (bundle_find(&attachments->files, other) || (file && manifest_number(attachments, "format") == 1)) {
        REMARK(cx, check, CHECK_FAILED, "attachment-foreign", plain(file ? fitting : other));
    } else if (!file) {
        if (kind_traits(study->options.kind)->by_body)
            refuse(cx, check, SAY(cx, "attachment-missing", plain(fitting)));
    } else if (!whole) {
        const char *key = summary_fault(cx->arena, attachments, study->options.kind);
        if (key)
            refuse(cx, check, plain(text_format(cx->arena, ATTACHED_REVIEW ": %s", key)));
        else
            study->options.review = attachments->review;
    } else if (study->assessment) {
        check_record(cx, check, attachments, file, study);
    }
}

void review_tell(const Context *cx, Check *check, const json_t *summary, bool expired)
{
    const char *conclusion = review_summary_text(summary, "conclusion"),
               *until = review_summary_text(summary, "valid_until");
    if (!conclusion)
        return;
    REMARK(cx, check, CHECK_PASSED, "review-concluded",
           plain(text_printable(cx->arena, review_summary_text(summary, "body"))),
           plain(review_summary_text(summary, "date")), review_choice_word(cx, REVIEW_CONCLUSION, conclusion),
           review_choice_word(cx, REVIEW_ASSURANCE, review_summary_text(summary, "assurance")));
    if (expired)
        REMARK(cx, check, CHECK_PASSED, "review-expired", plain(until));
    else if (until && !text_equal(conclusion, "fail"))
        REMARK(cx, check, CHECK_PASSED, "review-valid", plain(until));
}
