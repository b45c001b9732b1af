#include "app/review.h"

#include "app/output.h"
#include "base/file.h"
#include "study/review/record_book.h"
#include "study/review/record_xml.h"

bool app_review(Context *cx, const AppSetup *setup, const InputFile *input, const ReviewRequest *request,
                ReviewResult *result)
{
    const ReviewRecord *earlier = request->from ? record_read(cx, request->from->name, request->from->bytes) : NULL;
    const Assessment *assessment = cx->errors ? NULL : app_assess(cx, setup, app_inventory(cx, input));
    if (!assessment)
        return false;
    const ReviewForm form = review_form(cx, assessment, earlier);
    *result = (ReviewResult){.points = form.points.count, .carried = form.carried, .reopened = form.reopened};
    if (assessment->errors)
        WARN(cx, ((Place){input->name, 0}), "review-of-errors", count_phrase(cx->arena, assessment->errors));
    if (request->from && form.dropped)
        context_report(cx, SEVERITY_NOTE, (Place){request->from->name, 0},
                       MESSAGE(cx, "review-dropped", count_phrase(cx->arena, form.dropped)));
    if (request->as_workbook)
        return record_book_write(cx, &form, request->lang, &result->bytes);
    result->bytes = record_xml_form(cx, &form, request->lang);
    return true;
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
