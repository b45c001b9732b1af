#include "verify/remake.h"

#include "standards/standards.h"

#include <string.h>

static void release_json(void *value)
{
    json_decref(value);
}

static json_t *object_in(Arena *arena, const Bundle *files, const char *name)
{
    const Member *file = bundle_find(files, name);
    json_t *value = file ? json_loadb(file->bytes.data, file->bytes.size, JSON_REJECT_DUPLICATES, NULL) : NULL;
    arena_defer(arena, release_json, value);
    return json_is_object(value) ? value : NULL;
}

Dossier dossier_open(Arena *arena, const char *path, Bundle files)
{
    return (Dossier){path, files, object_in(arena, &files, DOSSIER_MANIFEST),
                     object_in(arena, &files, DOSSIER_RESULT)};
}

const char *dossier_text(const Dossier *dossier, const char *key)
{
    return json_string_value(json_object_get(dossier->manifest, key));
}

json_int_t dossier_number(const Dossier *dossier, const char *key)
{
    const json_t *value = json_object_get(dossier->manifest, key);
    return json_is_integer(value) ? json_integer_value(value) : -1;
}

Lang dossier_lang(const Dossier *dossier)
{
    return text_equal(dossier_text(dossier, "lang"), lang_code(LANG_EN)) ? LANG_EN : LANG_ZH;
}

static const char *string_or_empty(const json_t *value)
{
    return json_is_string(value) ? json_string_value(value) : "";
}

static Strings strings_of(Arena *arena, const json_t *list)
{
    Strings strings = {0};
    for (size_t i = 0; i < json_array_size(list); i++)
        PUSH(arena, strings, string_or_empty(json_array_get(list, i)));
    return strings;
}

static CsvTables own_tables(Arena *arena, const json_t *list)
{
    CsvTables tables = {0};
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *one = json_array_get(list, i), *rows = json_object_get(one, "rows");
        CsvTable table = {.path = text_format(arena, DOSSIER_FACTORS "#%zu", i + 1),
                          .header = strings_of(arena, json_object_get(one, "header"))};
        for (size_t row = 0; row < json_array_size(rows); row++)
            PUSH(arena, table.rows, (CsvRow){strings_of(arena, json_array_get(rows, row)), row + 1});
        PUSH(arena, tables, table);
    }
    return tables;
}

static const Member *required(Context *cx, const Dossier *dossier, const char *name)
{
    const Member *file = bundle_find(&dossier->files, name);
    if (!file)
        FAIL(cx, ((Place){dossier->path, 0}), "attachment-missing", plain(name));
    return file;
}

const Assessment *remake_study(Context *cx, const Dossier *dossier, const Bundle *tables)
{
    const Member *xml = required(cx, dossier, DOSSIER_INVENTORY);
    if (!xml || !required(cx, dossier, DOSSIER_FACTORS))
        return NULL;
    const json_t *factors = object_in(cx->arena, &dossier->files, DOSSIER_FACTORS), *text;
    Bundle attached = {0};
    const char *name;
    json_object_foreach(json_object_get(factors, "library"), name, text)
        PUSH(cx->arena, attached, (Member){name, bytes_of(string_or_empty(text))});
    const Library *library =
        library_of(cx, tables ? *tables : attached, own_tables(cx->arena, json_object_get(factors, "own")));
    const Inventory *inventory =
        library ? inventory_parse(cx, dossier->path, xml->bytes, standards_dialects()) : NULL;
    const Ledger *ledger =
        inventory ? ledger_compute(cx, inventory, standard_of(inventory->dialect), library) : NULL;
    return ledger ? assessment_make(cx, ledger) : NULL;
}

static const Image *picture(Context *cx, const Dossier *dossier, const char *key)
{
    const char *name = dossier_text(dossier, key);
    const Member *file = name ? required(cx, dossier, name) : NULL;
    return file ? image_decode(cx, file->bytes, name, (Place){dossier->path, 0}) : NULL;
}

static Bundle style_of(Context *cx, const Dossier *dossier)
{
    Bundle style = {0};
    const json_t *list = json_object_get(dossier->manifest, "templates");
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *one = json_array_get(list, i);
        const Member *file = required(cx, dossier, string_or_empty(json_object_get(one, "attachment")));
        if (file)
            PUSH(cx->arena, style, (Member){string_or_empty(json_object_get(one, "path")), file->bytes});
    }
    return style;
}

bool remake_pdf(Context *cx, const Dossier *dossier, Typecase type, const json_t **press, Bytes *pdf)
{
    Catalogue *catalogue = catalogue_builtin(cx->arena);
    cx->catalogue = catalogue;
    const json_int_t samples = dossier_number(dossier, "samples");
    Edition edition = {.kind = DOCUMENT_REPORT,
                       .lang = dossier_lang(dossier),
                       .house = house_of(cx, style_of(cx, dossier), catalogue),
                       .pictures = {.product = picture(cx, dossier, "picture")},
                       .sampling = {(size_t)samples, (uint32_t)dossier_number(dossier, "seed")},
                       .program = dossier_text(dossier, "program")};
    edition.pictures.logo = picture(cx, dossier, "logo");
    if (samples < LEAST_SAMPLES || samples > MOST_SAMPLES ||
        !date_parse(cx->arena, string_or_empty(json_object_get(dossier->manifest, "date")), &edition.today))
        FAIL(cx, ((Place){dossier->path, 0}), "attachment-missing", plain(DOSSIER_MANIFEST));
    if (cx->errors)
        return false;
    FontChoice choice = {.folder = type.folder};
    if (type.folder)
        memcpy(choice.families, edition.house->families, sizeof choice.families);
    edition.fonts = type.usual && !type.folder ? type.usual : fonts_load(cx, &choice);
    if (edition.fonts &&
        edition.fonts == type.usual) { /* the rest of a stock would outlast this document's library */
        edition.stock = stock_new(cx->arena);
        edition.stock->outlines = type.outlines;
    }
    if (!edition.fonts)
        return false;
    json_t *here = dossier_press_json(cx->arena, edition.fonts);
    arena_defer(cx->arena, release_json, here);
    *press = here;
    const Assessment *study = remake_study(cx, dossier, NULL);
    return study && compose_pdf(cx, study, &edition, pdf);
}
