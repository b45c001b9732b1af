#include "app/review.h"

#include "app/output.h"
#include "base/decimal.h"
#include "base/file.h"
#include "exchange/record/record_book.h"
#include "exchange/record/record_file.h"
#include "study/review/record_xml.h"
#include "study/review/sample_findings.h"

#include <stdlib.h>

/* What is not carried over is a warning, so that the web page shows it beside the download. */
static void tell_of_earlier(Context *cx, Place place, const ReviewForm *form, const ReviewRecord *earlier)
{
    const char *const *was = record_head(earlier)->values;
    if (form->relation == RELATION_OTHER)
        WARN(cx, place, "review-from-other", subject_phrase(cx, earlier));
    else if (form->relation == RELATION_NEW_PERIOD)
        WARN(cx, place, "review-from-new-period", phrase_or(subject_phrase(cx, earlier), plain(was[REVIEW_DATE])));
    else if (!subject_is_named(earlier) &&
             !text_equal(was[REVIEW_INVENTORY], record_head(&form->record)->values[REVIEW_INVENTORY]))
        context_warn(cx, place, "review-from-unnamed");
    if (form->reopened_by_result)
        WARN(cx, place, "review-result-moved", plain(decimal_short(cx->arena, strtod(was[REVIEW_TOTAL], NULL), 6)),
             plain(decimal_short(cx->arena, form->ledger->total, 6)),
             quantity_phrase(cx->arena, quantity_percent(cx->arena, form->moved_beyond)));
    else if (form->relation == RELATION_CORRECTION && was[REVIEW_TOTAL] &&
             !text_equal(was[REVIEW_TOTAL], record_head(&form->record)->values[REVIEW_TOTAL]))
        WARN(cx, place, "review-total-changed", plain(decimal_short(cx->arena, strtod(was[REVIEW_TOTAL], NULL), 6)),
             plain(decimal_short(cx->arena, form->ledger->total, 6)));
    if (form->closed)
        WARN(cx, place, "review-findings-closed", count_phrase(cx->arena, form->closed));
    if (form->dropped)
        context_report(cx, SEVERITY_NOTE, place,
                       MESSAGE(cx, "review-dropped", count_phrase(cx->arena, form->dropped)));
}

bool app_review(Context *cx, const AppSetup *setup, const InputFile *input, const ReviewRequest *request,
                ReviewResult *result)
{
    const ReviewRecord *earlier = request->from ? record_read(cx, request->from->name, request->from->bytes) : NULL;
    Date today;
    const Assessment *assessment =
        cx->errors || !app_today(cx, &today) ? NULL : app_assess(cx, setup, app_inventory(cx, input));
    if (!assessment)
        return false;
    ReviewForm form = review_form(cx, assessment, earlier);
    review_form_add_findings(cx, &form, earlier, today);
    sample_findings_add(cx, &form, earlier, today);
    *result = (ReviewResult){.points = form.points.count,
                             .carried = form.carried,
                             .reopened = form.reopened,
                             .closed = form.closed,
                             .relation = relation_name(form.relation)};
    if (assessment->errors)
        WARN(cx, ((Place){input->name, 0}), "review-of-errors", count_phrase(cx->arena, assessment->errors));
    if (earlier)
        tell_of_earlier(cx, (Place){request->from->name, 0}, &form, earlier);
    if (request->as_workbook)
        return record_book_write(cx, &form, request->lang, &result->bytes);
    result->bytes = record_xml_form(cx, &form, request->lang);
    return true;
}

json_t *app_review_json(const ReviewResult *result)
{
    json_t *json = json_pack("{si ss?}", "version", 1, "relation", result->relation);
    json_object_set_new(json, "points", json_integer((json_int_t)result->points));
    json_object_set_new(json, "carried", json_integer((json_int_t)result->carried));
    json_object_set_new(json, "reopened", json_integer((json_int_t)result->reopened));
    json_object_set_new(json, "findings_closed", json_integer((json_int_t)result->closed));
    return json;
}

bool app_review_is_workbook(Context *cx, const char *path)
{
    const char *lower = text_lower(cx->arena, path);
    if (!text_ends(lower, ".xlsx") && !text_ends(lower, ".xml"))
        context_fail(cx, (Place){path, 0}, "review-ending");
    return text_ends(lower, ".xlsx");
}

bool app_review_write(Context *cx, const char *path, Bytes bytes, const char *earlier, bool force)
{
    if (!output_check_inventory(cx, path, bytes, force || (earlier && file_same(path, earlier))))
        return false;
    Bytes old;
    if (file_is_ordinary(path) && file_read(cx, path, (Place){path, 0}, &old) && old.size &&
        !bytes_equal(old, bytes))
        return output_write_keeping(cx, path, bytes, word(cx, "review-replaced"));
    return !cx->errors && output_write(cx, &(Output){.path = path}, bytes);
}
