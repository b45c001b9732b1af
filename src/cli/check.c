#include "cli/cli.h"
#include "report/compose.h"
#include "report/result.h"

static void print_summary(const Session *session, Context *cx, const char *path, const Assessment *assessment)
{
    size_t open = 0;
    EACH(const Conformance, row, assessment->conformance)
        open += row->verdict == VERDICT_BY_PERSON || row->verdict == VERDICT_UNDECIDED;
    print_findings(session, cx, stdout, assessment, SEVERITY_NOTE);
    print_line(session, cx, stdout,
               SAY(cx, "check-summary", plain(path), count_phrase(cx->arena, assessment->errors),
                   count_phrase(cx->arena, assessment->warnings), count_phrase(cx->arena, open)));
}

static void add_json(json_t *result, const char *path, Status status, const Assessment *assessment, Lang lang)
{
    json_t *file = json_pack("{so si}", "file", result_string_json(path), "status", (int)status);
    json_array_append_new(json_object_get(result, "files"), file);
    if (!assessment)
        return;
    json_object_set_new(file, "conformance", result_conformance_json(assessment, lang));
    EACH(const Finding, finding, assessment->findings) {
        json_t *one = result_finding_json(finding, lang);
        json_object_set_new(one, "file", result_string_json(finding->place.file));
        json_array_append_new(json_object_get(result, "findings"), one);
    }
}

static Status check_one(const Session *session, const char *path, json_t *result)
{
    Context cx = {.arena = arena_new(), .catalogue = session->catalogue};
    const Inventory *inventory = NULL;
    const Assessment *assessment = session_assess(session, &cx, path, &inventory);
    if (inventory) /* what passes here must not then fail in `report` */
        pictures_load(&cx, inventory);
    assessment = cx.errors ? NULL : assessment;
    const Status status = !assessment ? STATUS_BAD_INPUT : assessment->errors ? STATUS_FAILS : STATUS_DONE;
    print_diagnostics(session, &cx);
    if (result)
        add_json(result, path, status, assessment, session->options.message_lang);
    else if (assessment)
        print_summary(session, &cx, path, assessment);
    arena_free(cx.arena);
    return status;
}

Status command_check(Session *session)
{
    Strings paths;
    if (!session_open(session) || !session_inputs(session, &paths))
        return STATUS_BAD_INPUT;
    json_t *result = session->options.json ? json_pack("{si s[] s[]}", "version", 1, "findings", "files") : NULL;
    Status status = STATUS_DONE;
    EACH(const char *, path, paths)
        status = status_worse(status, check_one(session, *path, result));
    if (result)
        print_json(result);
    return status;
}
