#include "trust/verify/review_check.h"

#include "exchange/record/record_file.h"
#include "report/attachments/printed_checks.h"
#include "study/review/summary.h"

static void refuse(const Context *cx, Check *check, Phrase why)
{
    REMARK(cx, check, CHECK_FAILED, "review-false", why);
}

static OpenPoints stated_points(Arena *arena, const Attachments *attachments)
{
    const json_t *list = json_object_get(json_object_get(attachments->result, PRINTED_CHECKS), PRINTED_POINTS);
    OpenPoints points = {0};
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *one = json_array_get(list, i);
        OpenPoint point = {.id = review_summary_text(one, "id"),
                           .clause = plain(review_summary_text(one, "clause")),
                           .question = plain(review_summary_text(one, "question"))};
        while (point.kind < POINT_ERROR &&
               !text_equal(point_kind_name(point.kind), review_summary_text(one, "kind")))
            point.kind++;
        if (point.id)
            PUSH(arena, points, point);
    }
    return points;
}

/* An earlier method had other rules, so its points, and whether an error barred a conclusion, are the file's own.
 */
static const Review *bind_as_stated(Context *cx, const Attachments *attachments, const Assessment *today,
                                    const ReviewRecord *record)
{
    Assessment *then = NEW(cx->arena, Assessment);
    then->ledger = today->ledger;
    if (manifest_flag(attachments, "draft"))
        PUSH(cx->arena, then->findings, (Finding){.severity = SEVERITY_ERROR});
    return review_bind_to(cx, then, stated_points(cx->arena, attachments), record, REVIEW_AS_CARRIED);
}

static void check_record(const Context *cx, Check *check, const Attachments *attachments, const Member *file,
                         Recomputed *study)
{
    Context own = {.arena = cx->arena, .catalogue = study->catalogue};
    const bool earlier = attachments->release.earlier_method;
    const ReviewRecord *record = record_read(&own, file->name, file->bytes);
    const Review *review = !record   ? NULL
                           : earlier ? bind_as_stated(&own, attachments, study->assessment, record)
                                     : review_bind(&own, study->assessment, record, REVIEW_AS_CARRIED);
    if (!review) {
        refuse(cx, check, own.diagnostics.items[0].message.text);
        return;
    }
    study->options.review = review_summary(&own, review, manifest_lang(attachments), false);
    REMARK(cx, check, CHECK_PASSED, "review-agrees", count_phrase(cx->arena, review->points.count),
           count_phrase(cx->arena, review->decided[DECISION_OPEN]));
    if (earlier)
        check_note(cx, check, CHECK_PASSED, "review-earlier-method");
}

/* The first key that the summary cannot have in this document, or NULL. */
static const char *summary_fault(Arena *arena, const Attachments *attachments, DocumentKind kind)
{
    const json_t *summary = attachments->review;
    if (!text_equal(review_summary_text(summary, "inventory_sha256"),
                    manifest_text(attachments, "inventory_sha256")))
        return "inventory_sha256";
    if (kind == DOCUMENT_STATEMENT &&
        !text_equal(review_summary_text(summary, "date"), manifest_text(attachments, "date")))
        return "date";
    const bool concluded = review_summary_text(summary, "conclusion") != NULL;
    if (concluded && manifest_flag(attachments, "draft"))
        return "conclusion";
    return concluded || kind != DOCUMENT_REPORT ? review_summary_fault(arena, summary) : NULL;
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
        if (study->options.kind == DOCUMENT_STATEMENT)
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
