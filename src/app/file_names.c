#include "app/file_names.h"

#include "base/file.h"
#include "exchange/workbook/import.h"

#include <string.h>

/* A workbook counts unless it is the source of an XML file beside it, or something else, such as a price list. */
static bool is_input(Context *cx, FileKind kind, const char *path)
{
    const char *name = text_lower(cx->arena, path_name(path));
    if (path_is_of_kept_file(path))
        return false;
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

bool input_paths_find(Context *cx, Strings named, FileKind kind, InputPaths *files)
{
    *files = (InputPaths){0};
    files->several = named.count > 1 || file_is_folder(named.items[0]);
    EACH(const char *, path, named) {
        if (file_is_folder(*path))
            add_folder(cx, kind, *path, &files->paths);
        else
            PUSH(cx->arena, files->paths, *path);
    }
    return !cx->errors;
}

const char *input_paths_model(const InputPaths *files, size_t index)
{
    return files->subjects.count ? files->subjects.items[index].model : NULL;
}

/* A model such as KFR-35GW/BP3 holds what a file's name cannot. */
static const char *model_ending(Arena *arena, const char *model, const char *ending)
{
    Buffer out = {.arena = arena};
    buffer_add_char(&out, '-');
    for (const char *at = model; *at; at++)
        buffer_add_char(&out, (char)((unsigned char)*at <= ' ' || strchr("/\\:*?\"<>|\x7F", *at) ? '_' : *at));
    buffer_add(&out, ending);
    return buffer_text(&out);
}

/* All names are settled before anything is written. Where two inputs would give one output, neither does. */
static void find_rivals(const InputPaths *files, Output *outputs)
{
    Arena *scratch = arena_new();
    const char **inputs = files->paths.items;
    Map read = {0}, written = {0};
    for (size_t i = 0; i < files->paths.count; i++)
        map_put(scratch, &read, path_canonical(scratch, inputs[i]), &inputs[i]);
    for (size_t i = 0; i < files->paths.count; i++) {
        const char *key = path_canonical(scratch, outputs[i].path), **input = map_get(&read, key);
        Output *other = map_get(&written, key);
        if (input && !file_same(*input, inputs[i]))
            outputs[i].rival = *input;
        if (other &&
            (!file_same(inputs[other - outputs], inputs[i]) ||
             !text_equal(input_paths_model(files, (size_t)(other - outputs)), input_paths_model(files, i)))) {
            outputs[i].rival = inputs[other - outputs];
            other->rival = inputs[i];
            if (file_same(inputs[other - outputs], inputs[i])) {
                outputs[i].model = other->rival_model = input_paths_model(files, i);
                other->model = outputs[i].rival_model = input_paths_model(files, (size_t)(other - outputs));
            }
        }
        map_put(scratch, &written, key, &outputs[i]);
    }
    arena_free(scratch);
}

const Output *outputs_name(Context *cx, const InputPaths *files, const char *given, const char *ending)
{
    const bool into_folder = given && (files->several || file_is_folder(given) || text_ends(given, "/"));
    const char *lower = given ? text_lower(cx->arena, given) : "";
    if (into_folder && !file_is_folder(given) && (text_ends(lower, ".pdf") || text_ends(lower, ".docx"))) {
        FAIL(cx, (Place){0}, "output-not-folder", plain(given));
        return NULL;
    }
    Output *outputs = NEW_ARRAY(cx->arena, Output, files->paths.count);
    for (size_t i = 0; i < files->paths.count; i++) {
        const char *model = input_paths_model(files, i);
        const char *own = model && ending ? model_ending(cx->arena, model, ending) : ending;
        const char *beside = own ? path_with_ending(cx->arena, files->paths.items[i], own) : files->paths.items[i];
        outputs[i].path = into_folder ? path_join(cx->arena, given, path_name(beside)) : given ? given : beside;
        outputs[i].input = files->paths.items[i];
        outputs[i].folder = into_folder ? given : NULL;
        outputs[i].named_in_full = given && !into_folder;
    }
    find_rivals(files, outputs);
    return outputs;
}
