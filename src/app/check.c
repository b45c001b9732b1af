#include "app/check.h"

#include "base/text_json.h"
#include "exchange/messages/json.h"
#include "exchange/results/result.h"

const Assessment *app_check(Context *cx, const AppSetup *setup, const InputFile *input)
{
    Pictures pictures;
    return app_assess_for_document(cx, setup, input, &pictures);
}

json_t *app_check_result(void)
{
    return json_pack("{si s[] s[]}", "version", 1, "findings", "files");
}

static json_t *assessment_json(const Context *cx, const Assessment *assessment, Lang lang)
{
    json_t *findings = json_array();
    EACH(const Finding, finding, assessment->findings) {
        json_t *one = result_finding_json(finding, lang);
        json_object_set_new(one, "file", text_json(finding->place.file));
        json_array_append_new(findings, one);
    }
    json_place_findings(cx, assessment, lang, findings);
    return json_pack("{so sI so}", "findings", findings, "input_warnings", (json_int_t)cx->warnings, "conformance",
                     result_conformance_json(assessment, lang));
}

const char *app_check_part(const Context *cx, const Assessment *assessment, Lang lang)
{
    return json_text(cx->arena, assessment_json(cx, assessment, lang));
}

void app_check_add_part(json_t *result, const char *name, Status status, const char *part)
{
    json_t *file = json_pack("{so si}", "file", text_json(name), "status", (int)status);
    json_t *found = json_loads(part, 0, NULL);
    if (found) {
        json_object_set(file, "conformance", json_object_get(found, "conformance"));
        json_object_set(file, "input_warnings", json_object_get(found, "input_warnings"));
        json_array_extend(json_object_get(result, "findings"), json_object_get(found, "findings"));
    }
    json_array_append_new(json_object_get(result, "files"), file);
    json_decref(found);
}

void app_check_add_study(json_t *result, const InputPaths *studies, size_t index, Status status, const char *part)
{
    json_t *files = json_object_get(result, "files"), *findings = json_object_get(result, "findings");
    const size_t first = json_array_size(findings);
    app_check_add_part(result, studies->paths.items[index], status, part);
    app_name_model(studies, index, files, json_array_size(files) - 1);
    app_name_model(studies, index, findings, first);
}
