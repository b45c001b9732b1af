/* `report` and `declare`: one way of working, two kinds of document. */
#include "base/file.h"
#include "cli/cli.h"
#include "report/compose.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

static bool read_today(Context *cx, Date *today)
{
    const char *epoch = getenv("SOURCE_DATE_EPOCH");
    const bool fixed = epoch && *epoch;
    const time_t seconds = fixed ? (time_t)strtoll(epoch, NULL, 10) : time(NULL);
    struct tm day;
    if ((fixed && (epoch[strspn(epoch, "0123456789")] || strlen(epoch) > 11)) ||
        !(fixed ? gmtime_r : localtime_r)(&seconds, &day)) {
        FAIL(cx, (Place){0}, "epoch-broken", plain(epoch));
        return false;
    }
    *today = (Date){day.tm_year + 1900, day.tm_mon + 1, day.tm_mday};
    return true;
}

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

static Status publish_one(const Session *session, Edition edition, const char *input, const char *output)
{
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
    Context *cx = &session->cx;
    Edition edition = {.kind = kind, .lang = session->options.document_lang};
    Strings inputs, outputs = {0};
    if (!session_open(session) || !session_inputs(session, &inputs) || !read_today(cx, &edition.today) ||
        !name_outputs(session, inputs, &edition, &outputs))
        return STATUS_BAD_INPUT;
    edition.house = session->house;
    if (!session->options.markdown) {
        FontChoice choice = {.folder = session->options.fonts};
        memcpy(choice.families, session->house->families, sizeof choice.families);
        edition.fonts = fonts_load(cx, &choice);
        if (!edition.fonts)
            return STATUS_BAD_INPUT;
    }
    Status status = STATUS_DONE;
    for (size_t i = 0; i < outputs.count; i++)
        status = status_worse(status, publish_one(session, edition, inputs.items[i], outputs.items[i]));
    return status;
}

Status command_report(Session *session)
{
    return publish(session, DOCUMENT_REPORT);
}

Status command_declare(Session *session)
{
    return publish(session, DOCUMENT_DECLARATION);
}
