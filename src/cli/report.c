/* `report` and `declare`: one way of working, two kinds of document. */
#include "base/file.h"
#include "cli/cli.h"
#include "report/compose.h"

#include <string.h>

/* A declaration and another language get names of their own, so that none replaces the report beside it. */
static const char *default_name(Arena *arena, const char *input, const Options *options, const Edition *edition)
{
    const char *ending =
        text_format(arena, "%s%s.%s", edition->kind == DOCUMENT_DECLARATION ? "-declaration" : "",
                    edition->lang == LANG_ZH ? "" : text_format(arena, "-%s", lang_code(edition->lang)),
                    options->markdown ? "md" : "pdf");
    return path_with_ending(arena, input, ending);
}

static bool is_into_folder(const Options *options)
{
    const bool several = options->operands.count > 1 || file_is_folder(options->operands.items[0]);
    return options->output && (several || file_is_folder(options->output) || text_ends(options->output, "/"));
}

/* All names are settled before anything is written, so that no output replaces an input or another output. */
static bool name_outputs(Session *session, Strings inputs, const Edition *edition, Strings *outputs)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    const bool into_folder = is_into_folder(options);
    if (into_folder && !file_is_folder(options->output) &&
        text_ends(text_lower(cx->arena, options->output), ".pdf"))
        FAIL(cx, (Place){0}, "output-not-folder", plain(options->output));
    Map taken = {0};
    EACH(const char *, input, inputs) {
        const char *beside = default_name(cx->arena, *input, options, edition);
        const char *output = into_folder       ? path_join(cx->arena, options->output, path_name(beside))
                             : options->output ? options->output
                                               : beside;
        if (file_same(output, *input))
            context_fail(cx, (Place){*input, 0}, "output-is-input");
        else if (!options->force && session_is_signed(cx, output))
            context_fail(cx, (Place){output, 0}, "output-signed");
        else if (!map_add(cx->arena, &taken, output))
            FAIL(cx, ((Place){*input, 0}), "output-taken", plain(output));
        PUSH(cx->arena, *outputs, output);
    }
    return !cx->errors;
}

static bool compose(Context *cx, const Assessment *assessment, const Edition *edition, bool markdown, Bytes *bytes)
{
    if (!markdown)
        return compose_pdf(cx, assessment, edition, bytes);
    const char *text = compose_markdown(cx, assessment, edition);
    *bytes = (Bytes){text, text ? strlen(text) : 0};
    return text != NULL;
}

typedef struct {
    Edition edition;
    Strings inputs, outputs;
} Batch;

static Status publish_one(const Session *session, const void *data, size_t index)
{
    const Batch *batch = data;
    const char *input = batch->inputs.items[index], *output = batch->outputs.items[index];
    Edition edition = batch->edition;
    const Options *options = &session->options;
    Context cx = {.arena = arena_new(), .catalogue = session->catalogue};
    const Inventory *inventory = NULL;
    const Assessment *assessment = session_assess(session, &cx, input, &inventory);
    if (inventory)
        edition.pictures = pictures_load(&cx, inventory);
    Bytes bytes;
    const bool written =
        assessment && !cx.errors && compose(&cx, assessment, &edition, options->markdown, &bytes) &&
        (!is_into_folder(options) || file_make_folder(&cx, options->output)) && file_write(&cx, output, bytes);
    const Status status = !written ? STATUS_BAD_INPUT : assessment->errors ? STATUS_FAILS : STATUS_DONE;
    print_diagnostics(session, &cx);
    if (written) {
        print_findings(session, &cx, stderr, assessment, SEVERITY_WARNING);
        if (status || !options->quiet)
            print_line(session, &cx, stderr, SAY(&cx, status ? "wrote-draft" : "wrote", plain(output)));
    }
    arena_free(cx.arena);
    return status;
}

static Status publish(Session *session, DocumentKind kind)
{
    Batch batch = {0};
    if (!session_open(session) || !session_inputs(session, &batch.inputs) ||
        !session_edition(session, &batch.edition))
        return STATUS_BAD_INPUT;
    batch.edition.kind = kind;
    if (!name_outputs(session, batch.inputs, &batch.edition, &batch.outputs))
        return STATUS_BAD_INPUT;
    return session_spread(session, batch.outputs.count, publish_one, &batch);
}

Status command_report(Session *session)
{
    return publish(session, DOCUMENT_REPORT);
}

Status command_declare(Session *session)
{
    return publish(session, DOCUMENT_DECLARATION);
}
