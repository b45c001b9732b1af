/* `init`, `import` and `export`: between the inventory and what people fill in. */
#include "cli/convert.h"
#include "cli/session.h"

#include "app/output.h"
#include "base/file.h"

/* Writes the file and says so. Without `replace`, a file that differs is left as it is, with an error. */
static Status write_new(Session *session, const char *path, Bytes bytes, bool replace)
{
    Context *cx = &session->cx;
    if (!output_check_inventory(cx, path, bytes, replace) || !output_write(cx, &(Output){.path = path}, bytes))
        return STATUS_BAD_INPUT;
    print_diagnostics(session, cx);
    print_wrote(session, cx, path);
    return STATUS_DONE;
}

Status command_init(Session *session)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    const Dialect *standard = app_standard(cx, options->operands.items[0]);
    InventoryFormat format;
    Bytes bytes;
    if (!standard || !session_has_output(session, "init") || !app_inventory_format(cx, options->output, &format) ||
        !session_open(session) ||
        !(options->empty ? app_empty_starter : app_starter)(cx, session_setup(session), standard, format,
                                                            options->document_lang, options->output, &bytes))
        return STATUS_BAD_INPUT;
    return write_new(session, options->output, bytes, options->force);
}

Status command_export(Session *session)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    const char *path = options->operands.items[0];
    const char *output = app_converted_path(cx, path, options->output, FORMAT_WORKBOOK);
    InputFile input;
    Bytes workbook;
    if (!output || !session_open(session) || !input_read(cx, path, &input) ||
        !app_export(cx, session_setup(session), &input, options->document_lang, &workbook))
        return STATUS_BAD_INPUT;
    return write_new(session, output, workbook, options->force);
}

/* Prints what keeps the inventory from computing. */
static Status note_faults(Session *session, const char *path, Bytes xml)
{
    Context own = {.arena = session->cx.arena, .catalogue = session->catalogue, .cells = session->cx.cells};
    const InputFile input = input_at(own.arena, path, xml);
    const Status status = app_try_inventory(&own, session_setup(session), &input);
    print_diagnostics(session, &own);
    return status;
}

static Status import_workbook(Session *session, const InputFile *input)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    if (options->maps.count || options->sheet || options->accept || options->picks.count || options->choices ||
        options->drop_missing || options->drops.count || options->keeps.count || options->further ||
        options->json || options->model)
        FAIL(cx, (Place){0}, "option-needed", plain("--into"), word_in(cx, "usage", "import"));
    const char *output = app_converted_path(cx, input->name, options->output, FORMAT_XML);
    Bytes xml;
    if (!output || !app_import(cx, input, &xml) || write_new(session, output, xml, options->force) != STATUS_DONE)
        return STATUS_BAD_INPUT;
    return note_faults(session, cx->cells ? input->name : output, xml);
}

Status command_import(Session *session)
{
    const char *path = session->options.operands.items[0];
    InputFile input;
    if (!session_open(session))
        return STATUS_BAD_INPUT;
    if (file_is_folder(path))
        return import_replies(session, path);
    if (!input_read(&session->cx, path, &input))
        return STATUS_BAD_INPUT;
    return session->options.into ? import_bill(session, &input) : import_workbook(session, &input);
}
