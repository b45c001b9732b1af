#include "report/attachments/read.h"

#include "exchange/suppliers/record.h"
#include "study/factors/own_tables.h"
#include "study/inventory/sections.h"
#include "study/standards/functions.h"
#include "study/standards/own.h"
#include "study/standards/standards.h"

#include <math.h>
#include <string.h>

static void release_json(void *value)
{
    json_decref(value);
}

static void release_arena(void *arena)
{
    arena_free(arena);
}

static json_t *object_in(Arena *arena, const Bundle *files, const char *name)
{
    const Member *file = bundle_find(files, name);
    json_t *value = file ? json_loadb(file->bytes.data, file->bytes.size, JSON_REJECT_DUPLICATES, NULL) : NULL;
    arena_defer(arena, release_json, value);
    return json_is_object(value) ? value : NULL;
}

Attachments attachments_open(Arena *arena, const char *path, Bundle files)
{
    Attachments attachments = {.path = path,
                               .files = files,
                               .manifest = object_in(arena, &files, ATTACHED_MANIFEST),
                               .result = object_in(arena, &files, ATTACHED_RESULT),
                               .review = object_in(arena, &files, ATTACHED_REVIEW)};
    attachments.release =
        release_of(arena, manifest_number(&attachments, "format"), manifest_number(&attachments, "method"),
                   manifest_number(&attachments, "layout"));
    return attachments;
}

const char *manifest_text(const Attachments *attachments, const char *key)
{
    return json_string_value(json_object_get(attachments->manifest, key));
}

json_int_t manifest_number(const Attachments *attachments, const char *key)
{
    const json_t *value = json_object_get(attachments->manifest, key);
    return json_is_integer(value) ? json_integer_value(value) : -1;
}

bool manifest_flag(const Attachments *attachments, const char *key)
{
    return json_is_true(json_object_get(attachments->manifest, key));
}

Lang manifest_lang(const Attachments *attachments)
{
    return text_equal(manifest_text(attachments, "lang"), lang_code(LANG_EN)) ? LANG_EN : LANG_ZH;
}

static const char *string_or_empty(const json_t *value)
{
    return json_is_string(value) ? json_string_value(value) : "";
}

static const Member *required(Context *cx, const Attachments *attachments, const char *name)
{
    const Member *file = bundle_find(&attachments->files, name);
    if (!file)
        FAIL(cx, ((Place){attachments->path, 0}), "attachment-missing", plain(name));
    return file;
}

/* The members of a JSON object whose values are the files' texts. */
static Bundle bundle_of(Arena *arena, json_t *object)
{
    Bundle files = {0};
    const char *name;
    const json_t *text;
    json_object_foreach(object, name, text) PUSH(arena, files, (Member){name, bytes_of(string_or_empty(text))});
    return files;
}

/* NULL after an error. A file with faulty tables leaves nothing behind, so the next one is told of its own faults.
 */
static const Library *library_in(Context *cx, SharedData *shared, bool our_tables)
{
    const Library **kept = our_tables ? &shared->with_our_tables : &shared->attached;
    if (*kept)
        return *kept;
    Context own = {.arena = arena_new(), .catalogue = shared->catalogue};
    Bundle files = {0};
    PUSH(own.arena, files, (Member){ATTACHED_FACTORS, shared->factors});
    const json_t *factors = object_in(own.arena, &files, ATTACHED_FACTORS);
    const Bundle tables =
        our_tables ? library_builtin_tables(own.arena) : bundle_of(own.arena, json_object_get(factors, "library"));
    *kept = library_of(&own, tables, own_tables_attached(own.arena, ATTACHED_FACTORS, factors));
    EACH(const Diagnostic, fault, own.diagnostics)
        context_report(cx, fault->severity, fault->place, fault->message);
    arena_defer(*kept ? shared->arena : cx->arena, release_arena, own.arena);
    return *kept;
}

const Ledger *attachments_ledger(Context *cx, const Attachments *attachments, SharedData *shared, bool our_tables)
{
    const Member *xml = required(cx, attachments, ATTACHED_INVENTORY);
    if (!xml || !required(cx, attachments, ATTACHED_FACTORS))
        return NULL;
    const Library *library = library_in(cx, shared, our_tables);
    const Inventory *inventory =
        library ? inventory_parse(cx, attachments->path, xml->bytes, standards_known(shared->catalogue)) : NULL;
    const json_t *suppliers = object_in(cx->arena, &attachments->files, ATTACHED_SUPPLIERS);
    inventory = inventory_with_suppliers(cx->arena, inventory, supplier_records_read(cx->arena, suppliers));
    if (attachments->release.up_to_method_2)
        inventory = inventory_as_method_2(cx->arena, inventory);
    return inventory ? ledger_compute(cx, inventory, standard_of(inventory->dialect), library) : NULL;
}

/* Our name and a version. The pages print it, so it may be no free text. */
static bool is_program_name(const char *name)
{
    const char *version = name && text_starts(name, "cfpress") ? name + strlen("cfpress") : NULL;
    return version && strlen(version) < 32 &&
           !version[strspn(version, " ") +
                    strspn(version + strspn(version, " "), "0123456789.+-~abcdefghijklmnopqrstuvwxyz")];
}

const char *manifest_view_options(Arena *arena, const Attachments *attachments, ViewOptions *options)
{
    const json_int_t samples = manifest_number(attachments, "samples"), seed = manifest_number(attachments, "seed");
    const char *date = manifest_text(attachments, "date");
    *options = (ViewOptions){.has_logo = manifest_flag(attachments, "has_logo"),
                             .sampling = {.samples = (size_t)samples,
                                          .seed = (uint32_t)seed,
                                          .as_method_2 = attachments->release.up_to_method_2},
                             .program = manifest_text(attachments, "program")};
    if (!kind_named(manifest_text(attachments, "kind"), &options->kind))
        return "kind";
    if (!date || !date_parse(arena, date, &options->date) ||
        !text_equal(date, date_phrase(arena, options->date).in[LANG_EN]))
        return "date";
    if (!text_equal(manifest_text(attachments, "lang"), lang_code(manifest_lang(attachments))))
        return "lang";
    if (!json_is_boolean(json_object_get(attachments->manifest, "draft")))
        return "draft";
    return !is_program_name(options->program)                  ? "program"
           : samples < LEAST_SAMPLES || samples > MOST_SAMPLES ? "samples"
           : seed < 0 || seed > UINT32_MAX                     ? "seed"
                                                               : NULL;
}

const char *attachments_stranger(const Attachments *attachments)
{
    const json_t *style = json_object_get(attachments->manifest, "templates");
    const json_int_t figures = manifest_number(attachments, "figures");
    EACH(const Member, file, attachments->files) {
        bool known = text_among(file->name, ATTACHED_NAMES " logo.png logo.jpg product.png product.jpg");
        const size_t figure = strchr(file->name, '.') ? section_picture_number(file->name) : 0;
        known = known || (figure && figures > 0 && figure <= (size_t)figures);
        for (size_t i = 0; i < json_array_size(style) && text_starts(file->name, "template-"); i++)
            known = known || text_equal(file->name,
                                        json_string_value(json_object_get(json_array_get(style, i), "attachment")));
        if (!known)
            return file->name;
    }
    return NULL;
}

Bundle attachments_style(Arena *arena, const Attachments *attachments)
{
    Bundle style = {0};
    const json_t *list = json_object_get(attachments->manifest, "templates");
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *one = json_array_get(list, i);
        const Member *file = bundle_find(&attachments->files, string_or_empty(json_object_get(one, "attachment")));
        PUSH(arena, style,
             (Member){string_or_empty(json_object_get(one, "path")), file ? file->bytes : (Bytes){0}});
    }
    return style;
}

SharedData *attachments_shared_data(Arena *arena, const Attachments *attachments, SharedDataCache *cache)
{
    const Member *factors = bundle_find(&attachments->files, ATTACHED_FACTORS);
    const Bundle style = attachments_style(arena, attachments);
    EACH(const Member, file, style)
        if (text_starts(file->name,
                        "catalogue/")) /* its words go into the catalogue, which no other file may see */
            cache = NULL;
    if (bundle_find(&attachments->files, ATTACHED_STANDARD)) /* and so do those of its own standard */
        cache = NULL;
    return shared_data_for(cache, arena, attachments->release.words, factors ? factors->bytes : bytes_of(""));
}

static Bundle standard_files(Arena *arena, const Attachments *attachments)
{
    return bundle_of(arena, object_in(arena, &attachments->files, ATTACHED_STANDARD));
}

/* A file gets the templates of an earlier one only if its templates.json has the very same bytes. */
static Bundle templates_in(Arena *arena, const Attachments *attachments, SharedData *shared)
{
    enum { MOST_KEPT = 8, MOST_KEPT_BYTES = 256 << 10 };
    const Member *file = bundle_find(&attachments->files, ATTACHED_TEMPLATES);
    if (!file)
        return (Bundle){0};
    EACH(const SharedTemplates, kept, shared->templates)
        if (bytes_equal(kept->json, file->bytes))
            return kept->files;
    const bool keep = shared->templates.count < MOST_KEPT && file->bytes.size <= MOST_KEPT_BYTES;
    Arena *holder = keep ? shared->arena : arena;
    const Bundle files = bundle_of(holder, object_in(holder, &attachments->files, ATTACHED_TEMPLATES));
    if (keep)
        PUSH(holder, shared->templates,
             (SharedTemplates){{text_copy(holder, file->bytes.data, file->bytes.size), file->bytes.size}, files});
    return files;
}

const HouseStyle *attachments_house_style(Context *cx, const Attachments *attachments, SharedData *shared)
{
    Bundle files = {0};
    const Bundle style = attachments_style(cx->arena, attachments),
                 ours = templates_in(cx->arena, attachments, shared);
    EACH(const Member, file, style)
        if (file->bytes.data)
            PUSH(cx->arena, files, *file);
    EACH(const Member, file, ours)
        if (text_ends(file->name, ".md"))
            PUSH(cx->arena, files, *file);
    cx->catalogue = shared->catalogue;
    if (bundle_find(&attachments->files, ATTACHED_STANDARD) &&
        !own_standard_add(cx, shared->catalogue, ATTACHED_STANDARD, standard_files(cx->arena, attachments)))
        return NULL;
    return house_style_over(cx, attachments->release.style, files, shared->catalogue);
}

static bool read_figure(const json_t *object, const char *key, double *figure)
{
    const json_t *value = json_object_get(object, key);
    *figure = json_number_value(value);
    return json_is_number(value) && fabs(*figure) < 1e100;
}

/* The built-in standard, or else the one that the file carries, without its words. NULL where it is neither. */
static const Standard *standard_in(Arena *arena, const Attachments *attachments, const char *id)
{
    const Bundle files = standard_files(arena, attachments);
    const Member *file = bundle_find(&files, DEFINITION_FILE);
    if (standard_named(id) || !file)
        return standard_named(id);
    Context own = {.arena = arena, .catalogue = NEW(arena, Catalogue)};
    Definition *definition = definition_open(&own, DEFINITION_FILE, file->bytes);
    const bool sound = definition && text_equal(definition->standard.dialect.id, id) &&
                       definition_complete(&own, definition, (DefinitionSetting){NAMED_FUNCTIONS, false});
    return sound ? &definition->standard : NULL;
}

const Ledger *attachments_summary(Arena *arena, const Attachments *attachments)
{
    const json_t *result = attachments->result, *unit = json_object_get(result, "functional_unit"),
                 *stages = json_object_get(result, "stages");
    Ledger *ledger = NEW(arena, Ledger);
    ledger->standard = standard_in(arena, attachments, json_string_value(json_object_get(result, "standard")));
    ledger->unit.label = plain(json_string_value(json_object_get(unit, "label")));
    if (!ledger->standard || !read_figure(result, "total", &ledger->total) ||
        !read_figure(unit, "count", &ledger->unit.count) || ledger->unit.count < 1e-100)
        return NULL;
    size_t count = 0;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (read_figure(stages, stage_tag(stage), &ledger->by_stage[stage])) {
            ledger->stages |= STAGE_BIT(stage);
            count++;
        }
    return count == json_object_size(stages) ? ledger : NULL;
}
