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

/* `status` gets the archive's word for these very bytes. */
static Check check_standing(Context *cx, const char *archive, Bytes bytes, Date today, const char **status)
{
    Check check = {0};
    Store *store = store_open(cx, archive, STORE_READ);
    Filter filter = {.sha256 = digest_hex(cx->arena, digest_sha256(bytes)),
                     .today = date_phrase(cx->arena, today).in[LANG_EN],
                     .every_copy = true};
    const Records found = store ? archive_find(store, cx->arena, &filter) : (Records){0};
    *status = found.count ? found.items[0].values[FIELD_STATUS] : "absent";
    filter.every_copy = false;
    if (!found.count)
        check_note(cx, &check, CHECK_FAILED, "not-archived");
    else if (!text_equal(*status, "stands"))
        REMARK(cx, &check, CHECK_FAILED, "ended", word_in(cx, "archived", *status),
               plain(record_why_ended(found.items)));
    else
        check_note(cx, &check, CHECK_PASSED,
                   archive_find(store, cx->arena, &filter).count ? "stands" : "stands-signed-further");
    return check;
}

bool app_verify(Context *cx, const InputFile *pdf, const VerifyRequest *request, VerifyResult *result)
{
    Strings fonts;
    if (!input_require_pdf(cx, pdf) || (request->fonts && !file_list(cx, request->fonts, &fonts)))
        return false;
    FaceCache *faces = request->faces ? request->faces : face_cache_new(cx->arena, request->fonts);
    *result = (VerifyResult){.verification = verify_pdf(cx, pdf->name, pdf->bytes, request->trust, faces)};
    if (request->archive)
        result->standing =
            check_standing(cx, request->archive, pdf->bytes, result->verification.day, &result->archive_status);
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
