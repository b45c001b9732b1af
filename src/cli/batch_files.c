#include "base/file.h"
#include "cli/batch.h"
#include "workbook/import.h"

/* A workbook counts unless it is the source of an XML file beside it, or something else, such as a price list. */
static bool is_input(Context *cx, FileKind kind, const char *path)
{
    const char *name = text_lower(cx->arena, path_name(path));
    if (kind == FILES_PDFS)
        return text_ends(name, ".pdf");
    if (!text_ends(name, ".xlsx") || text_starts(name, "~$"))
        return text_ends(name, ".xml");
    const bool twin = file_exists(path_with_ending(cx->arena, path, ".xml"));
    if (!twin && workbook_is_ours(cx, path))
        return true;
    context_warn(cx, (Place){path, 0}, twin ? "workbook-twin" : "workbook-passed-over");
    return false;
}

static void add_folder(Context *cx, FileKind kind, const char *folder, Strings *paths)
{
    const size_t before = paths->count;
    Strings inside;
    if (!file_list(cx, folder, &inside))
        return;
    EACH(const char *, path, inside)
        if (is_input(cx, kind, *path))
            PUSH(cx->arena, *paths, *path);
    if (paths->count == before)
        context_fail(cx, (Place){folder, 0},
                     kind == FILES_PDFS ? "folder-without-pdfs" : "folder-without-inventories");
}

bool batch_find_inputs(Session *session, FileKind kind, Batch *batch)
{
    Context *cx = &session->cx;
    const Strings operands = session->options.operands;
    batch->several = operands.count > 1 || file_is_folder(operands.items[0]);
    EACH(const char *, operand, operands) {
        if (file_is_folder(*operand))
            add_folder(cx, kind, *operand, &batch->inputs);
        else
            PUSH(cx->arena, batch->inputs, *operand);
    }
    print_diagnostics(session, cx);
    return !cx->errors;
}

static bool is_into_folder(const Options *options, const Batch *batch)
{
    return options->output &&
           (batch->several || file_is_folder(options->output) || text_ends(options->output, "/"));
}

/* All names are settled before anything is written. Where two inputs would give one output, neither does. */
static void find_rivals(const Batch *batch, Output *outputs)
{
    Arena *scratch = arena_new();
    const char **inputs = batch->inputs.items;
    Map read = {0}, written = {0};
    for (size_t i = 0; i < batch->inputs.count; i++)
        map_put(scratch, &read, path_canonical(scratch, inputs[i]), &inputs[i]);
    for (size_t i = 0; i < batch->inputs.count; i++) {
        const char *key = path_canonical(scratch, outputs[i].path), **input = map_get(&read, key);
        Output *other = map_get(&written, key);
        if (input && !file_same(*input, inputs[i]))
            outputs[i].rival = *input;
        if (other && !file_same(inputs[other - outputs], inputs[i])) {
            outputs[i].rival = inputs[other - outputs];
            other->rival = inputs[i];
        }
        map_put(scratch, &written, key, &outputs[i]);
    }
    arena_free(scratch);
}

const Output *batch_name_outputs(Session *session, const Batch *batch, const char *ending)
{
    Context *cx = &session->cx;
    const char *given = session->options.output;
    const bool into_folder = is_into_folder(&session->options, batch);
    if (into_folder && !file_is_folder(given) && text_ends(text_lower(cx->arena, given), ".pdf")) {
        FAIL(cx, (Place){0}, "output-not-folder", plain(given));
        return NULL;
    }
    Output *outputs = NEW_ARRAY(cx->arena, Output, batch->inputs.count);
    for (size_t i = 0; i < batch->inputs.count; i++) {
        const char *beside =
            ending ? path_with_ending(cx->arena, batch->inputs.items[i], ending) : batch->inputs.items[i];
        outputs[i].path = into_folder ? path_join(cx->arena, given, path_name(beside)) : given ? given : beside;
    }
    find_rivals(batch, outputs);
    return outputs;
}

bool batch_output_is_free(Context *cx, const char *input, const Output *output)
{
    if (output->rival)
        FAIL(cx, ((Place){input, 0}), "output-taken", plain(output->path), plain(output->rival));
    return !output->rival;
}

bool batch_write(const Session *session, Context *cx, const Batch *batch, const char *path, Bytes bytes)
{
    return (!is_into_folder(&session->options, batch) || file_make_folder(cx, session->options.output)) &&
           file_write(cx, path, bytes);
}
