/* The studies of one run. They are listed before any is computed, so that each has the name of its document. */
#include "app/family.h"

#include "base/few_named.h"
#include "base/file.h"
#include "base/sniff.h"
#include "base/text_json.h"
#include "exchange/results/result.h"
#include "exchange/workbook/import.h"
#include "study/inventory/xml.h"
#include "study/standards/own.h"
#include "trust/pdfread/reader.h"

#include <string.h>

typedef struct {
    Context *cx;
    const char *model; /* the only one that is wanted, or NULL */
    InputPaths listed;
    Strings numbers; /* of each study's report, or NULL */
    const Family *last_family;
} Listing;

static void add(Listing *l, const char *path, Subject subject, const char *number)
{
    Arena *arena = l->cx->arena;
    PUSH(arena, l->listed.paths, path);
    PUSH(arena, l->listed.subjects, subject);
    PUSH(arena, l->numbers, number && *number ? text_copy(arena, number, strlen(number)) : NULL);
}

static bool is_wanted(const Listing *l, const char *model)
{
    return !l->model || text_equal(family_key(l->cx->arena, model), family_key(l->cx->arena, l->model));
}

static const char *number_of(const Family *family, const Node *model)
{
    const char *number = node_code(node_has(model, "number") ? model : family->inventory->report, "number");
    EACH_CHILD(change, model)
        if (node_equals(change, "target", "report") && node_equals(change, "attribute", "number"))
            number = node_code(change, "value");
    return number;
}

/* What concerns the whole family is shown once, and counted with each model. */
static void add_family(Listing *l, const char *path, ParsedInput *parsed)
{
    Context *cx = l->cx;
    l->last_family = parsed->family;
    l->listed.several = l->listed.several || !l->model;
    EACH(const Node *const, model, parsed->family->models)
        if (is_wanted(l, family_model_name(*model)))
            add(l, path, (Subject){.model = family_model_name(*model), .parsed = parsed},
                number_of(parsed->family, *model));
    EACH(const Diagnostic, warning, parsed->reading.diagnostics)
        context_report(cx, warning->severity,
                       parsed->reading.cells
                           ? (Place){context_place_name(&parsed->reading, warning->place, warning->attribute), 0}
                           : warning->place,
                       warning->message);
    parsed->reading.diagnostics.count = 0;
}

static void add_parsed(Listing *l, const char *path, const InputFile *input)
{
    ParsedInput *parsed = app_parse(l->cx, input);
    if (parsed->family)
        add_family(l, path, parsed);
    else if (parsed->reading.errors || is_wanted(l, node_code(parsed->inventory->product, "model")))
        add(l, path, (Subject){.parsed = parsed}, NULL);
}

/* The tree as it was written, or NULL. Its faults are left for the study to report. */
static const Node *glance(Context *own, const InputFile *input)
{
    if (!sniff_is_package(input->bytes))
        return xml_parse(own, input->name, input->bytes);
    const char *xml = workbook_import(own, input->name, input->bytes, standards_known(own->catalogue));
    return xml ? xml_parse(own, input->name, (Bytes){xml, strlen(xml)}) : NULL;
}

/* Of many files only the families are kept in memory. A file that runs alone is kept, to be read only once. */
static void add_file(Listing *l, const char *path, bool alone)
{
    Context own = {.arena = arena_new(), .catalogue = l->cx->catalogue};
    Context keeping = {.arena = l->cx->arena, .catalogue = l->cx->catalogue};
    InputFile input;
    if (alone && input_read(l->cx, path, &input)) {
        if (reader_is_pdf(input.bytes))
            add(l, path, (Subject){0}, NULL);
        else
            add_parsed(l, path, &input);
    } else if (!alone) {
        const Node *root = file_is_ordinary(path) && input_read(&own, path, &input) ? glance(&own, &input) : NULL;
        if (node_first(node_child(root, "models")) && input_read(&keeping, path, &input))
            add_parsed(l, path, &input);
        else if (!root || is_wanted(l, node_code(node_child(root, "product"), "model")))
            add(l, path, (Subject){0}, node_code(node_child(root, "report"), "number"));
    }
    arena_free(own.arena);
}

static bool is_same_study(const InputPaths *files, size_t a, size_t b)
{
    return text_equal(files->subjects.items[a].model, files->subjects.items[b].model) &&
           (text_equal(files->paths.items[a], files->paths.items[b]) ||
            file_same(files->paths.items[a], files->paths.items[b]));
}

/* One warning for each number, however many studies bear it. */
static void warn_of_shared_numbers(Listing *l)
{
    typedef LIST(size_t) Bearers;
    Context *cx = l->cx;
    InputPaths *files = &l->listed;
    Map by_number = {0};
    LIST(Bearers *) all = {0};
    for (size_t i = 0; i < l->numbers.count; i++) {
        if (!l->numbers.items[i])
            continue;
        const char *key = text_key_lower(cx->arena, l->numbers.items[i]);
        Bearers *bearers = map_get(&by_number, key);
        if (!bearers) {
            bearers = NEW(cx->arena, Bearers);
            map_put(cx->arena, &by_number, key, bearers);
            PUSH(cx->arena, all, bearers);
        }
        if (!bearers->count || !is_same_study(files, bearers->items[0], i))
            PUSH(cx->arena, *bearers, i);
    }
    EACH(Bearers *const, bearers, all) {
        if ((*bearers)->count < 2)
            continue;
        Phrases names = {0};
        EACH(const size_t, index, **bearers) {
            files->subjects.items[*index].warnings++;
            PUSH(cx->arena, names, plain(app_study_name(cx->arena, files, *index)));
        }
        const size_t second = (*bearers)->items[1];
        WARN(cx, ((Place){files->paths.items[second], 0}), "number-shared", plain(l->numbers.items[second]),
             count_phrase(cx->arena, (*bearers)->count), few_named(cx, names));
    }
}

/* A model that is picked out still shares its number with those that are left. */
static void warn_of_siblings(Listing *l)
{
    Context *cx = l->cx;
    for (size_t i = 0; l->model && i < l->numbers.count; i++) {
        Subject *subject = &l->listed.subjects.items[i];
        if (!subject->model || !l->numbers.items[i])
            continue;
        const char *key = text_key_lower(cx->arena, l->numbers.items[i]);
        EACH(const Node *const, model, subject->parsed->family->models) {
            const char *number = number_of(subject->parsed->family, *model);
            if (!number || is_wanted(l, family_model_name(*model)) ||
                !text_equal(text_key_lower(cx->arena, number), key))
                continue;
            subject->warnings++;
            WARN(cx, ((Place){l->listed.paths.items[i], 0}), "number-of-sibling", plain(number),
                 plain(subject->model), plain(family_model_name(*model)));
            break;
        }
    }
}

/* `file` is NULL where several were listed. */
static bool finish_listing(Listing *l, const char *file, InputPaths *files)
{
    Context *cx = l->cx;
    const Place place = {file, 0};
    if (!l->listed.paths.count && !cx->errors && l->last_family && file)
        family_model(cx, l->last_family, l->model, place);
    else if (!l->listed.paths.count && !cx->errors)
        FAIL(cx, place, "model-nowhere", plain(l->model));
    warn_of_shared_numbers(l);
    warn_of_siblings(l);
    *files = l->listed;
    return !cx->errors;
}

bool app_list_studies(Context *cx, InputPaths *files, const char *model)
{
    Listing l = {.cx = cx, .model = model, .listed = {.several = files->several}};
    EACH(const char *, path, files->paths)
        add_file(&l, *path, !files->several);
    return finish_listing(&l, files->several ? NULL : files->paths.items[0], files);
}

bool app_list_studies_of(Context *cx, const InputFile *input, InputPaths *files)
{
    Listing l = {.cx = cx, .model = input->model};
    add_parsed(&l, input->name, input);
    return finish_listing(&l, input->name, files);
}

bool app_study_input(Context *cx, const InputPaths *files, size_t index, InputFile *input)
{
    const Subject *subject = &files->subjects.items[index];
    cx->warnings += subject->warnings;
    if (!subject->parsed)
        return input_read(cx, files->paths.items[index], input);
    *input = subject->parsed->file;
    input->parsed = subject->parsed;
    input->model = subject->model;
    return true;
}

const char *app_study_name(Arena *arena, const InputPaths *files, size_t index)
{
    const char *path = files->paths.items[index], *model = input_paths_model(files, index);
    return model ? text_format(arena, "%s [%s]", path, model) : path;
}

void app_name_model(const InputPaths *files, size_t index, json_t *array, size_t first)
{
    const char *model = input_paths_model(files, index);
    for (size_t i = first; model && i < json_array_size(array); i++)
        if (!json_is_string(json_object_get(json_array_get(array, i), "model")))
            json_object_set_new(json_array_get(array, i), "model", text_json(model));
}
