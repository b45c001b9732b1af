#include "app/verify.h"

#include "base/digest.h"
#include "base/file.h"
#include "base/text_json.h"
#include "exchange/results/result.h"
#include "trust/archive/search.h"

Trust app_trust(Context *cx, Strings paths, Date at)
{
    const time_t moment = at.year ? (date_serial(at) * 24 + 12) * 3600 : time(NULL); /* noon, UTC */
    return (Trust){.store = trust_load(cx, paths), .at = moment};
}

/* A conclusion is not called valid where the archive says that it does not stand. */
static void take_back_validity(Check *figures)
{
    size_t kept = 0;
    EACH(const Remark, remark, figures->remarks)
        if (!text_equal(remark->key, "review-valid"))
            figures->remarks.items[kept++] = *remark;
    figures->remarks.count = kept;
}

static void check_standing(Context *cx, const char *archive, Bytes bytes, VerifyResult *result)
{
    Verification *v = &result->verification;
    Store *store = store_open(cx, archive, STORE_READ);
    const Filter current = {.sha256 = digest_hex(cx->arena, digest_sha256(bytes))};
    const char *today = date_phrase(cx->arena, v->day).in[LANG_EN];
    const Record *entry =
        store ? archive_find_file(store, cx->arena, bytes, manifest_text(&v->attachments, "number"), today) : NULL;
    result->entry = entry;
    result->archive_status = entry ? entry->values[FIELD_STATUS] : "absent";
    if (!entry) {
        check_note(cx, &result->standing, CHECK_FAILED, "not-archived");
    } else if (text_equal(result->archive_status, standing_name(STANDING_STANDS))) {
        check_note(cx, &result->standing, CHECK_PASSED,
                   archive_find(store, cx->arena, &current).count ? "stands" : "stands-signed-further");
    } else {
        REMARK(cx, &result->standing, CHECK_FAILED, "ended", standing_phrase(cx, entry));
        if (!text_equal(entry->values[FIELD_SHA256], current.sha256))
            check_note(cx, &result->standing, CHECK_FAILED, "other-copy");
        take_back_validity(&v->figures);
    }
}

bool app_verify(Context *cx, const InputFile *pdf, const VerifyRequest *request, VerifyResult *result)
{
    Strings fonts;
    if (!input_require_pdf(cx, pdf) || (request->fonts && !file_list(cx, request->fonts, &fonts)))
        return false;
    VerifyCache *cache = request->cache ? request->cache : verify_cache_new(cx->arena, request->fonts);
    *result = (VerifyResult){.verification = verify_pdf(cx, pdf->name, pdf->bytes, request->trust, cache)};
    if (request->archive)
        check_standing(cx, request->archive, pdf->bytes, result);
    const Verification *v = &result->verification;
    const bool stands = result->standing.outcome == CHECK_PASSED;
    result->complete = stands && verification_is_complete(v, request->allow_unsigned);
    result->sound = stands && verification_passes(v, request->allow_unsigned);
    result->passes = request->strict ? result->complete : result->sound;
    return !cx->errors;
}

json_t *app_verify_json(const VerifyResult *result, Lang lang)
{
    json_t *json = verification_json(&result->verification, result->passes, lang);
    json_object_set_new(json, "complete", json_boolean(result->complete));
    if (result->archive_status)
        json_object_set_new(json, "archive", json_string(result->archive_status));
    return json;
}

void app_verify_add_file(json_t *files, const char *name, Status status, const char *verdicts)
{
    json_t *file = json_pack("{so si sb sb}", "file", text_json(name), "status", (int)status, "passed", false,
                             "complete", false);
    json_object_update_new(file, json_loads(verdicts, 0, NULL));
    json_array_append_new(files, file);
}

json_t *app_verify_files_json(json_t *files, Status worst)
{
    return json_pack("{si sb so}", "version", 1, "passed", worst == STATUS_DONE, "files", files);
}
