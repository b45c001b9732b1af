#include "exchange/workbook/import.h"

#include "base/bundle.h"
#include "base/few_named.h"
#include "base/file.h"
#include "base/sniff.h"
#include "exchange/workbook/entry_warnings.h"
#include "exchange/workbook/glossary.h"
#include "exchange/workbook/importer.h"
#include "exchange/workbook/model_columns.h"
#include "exchange/workbook/scenario_words.h"
#include "exchange/workbook/starter.h"
#include "study/footprint/origin.h"
#include "study/inventory/tidy.h"

#include <string.h>

/* A sheet goes by its name. If that was changed, its title tells which it is. */
static bool is_called(Arena *arena, const Worksheet *sheet, Phrase name, bool by_title)
{
    const SheetRow *top = sheet->rows.items;
    const char *text = !by_title ? sheet->name : top ? row_cell(top, row_first_filled(top))->text : NULL;
    for (Lang lang = 0; text && lang < LANG_COUNT; lang++)
        if (text_equal(form_key(arena, text), form_key(arena, name.in[lang])))
            return true;
    return false;
}

/* The cell beside the label "standard". NULL when no sheet has one. */
static const char *standard_in(Context *cx, const Book *book, Place *place)
{
    const Forms *words = forms_load_table(cx, "words");
    EACH(const Worksheet, sheet, *book) {
        const Phrase general = forms_word(words, "general");
        if (!is_called(cx->arena, sheet, general, false) && !is_called(cx->arena, sheet, general, true))
            continue;
        EACH(const SheetRow, row, sheet->rows)
            for (size_t at = 0; at + 1 < row->width && at < 4; at++)
                if (forms_is_word(words, "inventory.standard", row->cells[at].text)) {
                    while (at + 2 < row->width && !row->cells[at + 1].shows)
                        at++;
                    *place = sheet_place(cx->arena, sheet, row->number, at + 1);
                    return row->cells[at + 1].text;
                }
    }
    return NULL;
}

static const Dialect *dialect_of(Context *cx, const char *path, const Book *book, Dialects dialects)
{
    Place place = {path, 0};
    const char *id = standard_in(cx, book, &place);
    if (!id)
        context_fail(cx, place, "workbook-foreign");
    return id ? inventory_dialect(cx, place, "standard", id, dialects) : NULL;
}

static const Worksheet *take_sheet(Arena *arena, const Book *book, const Form *form, bool *taken)
{
    for (int by_title = 0; by_title < 2; by_title++)
        for (size_t i = 0; i < book->count; i++)
            if (!taken[i] && is_called(arena, &book->items[i], by_title ? form->title : form->name, by_title)) {
                taken[i] = true;
                return &book->items[i];
            }
    return NULL;
}

/* Returns the name of the sheet that it took for each form. */
static const char **read_sheets(Importer *importer, const Book *book)
{
    Context *cx = importer->cx;
    const Forms *forms = importer->forms;
    bool *taken = NEW_ARRAY(cx->arena, bool, book->count);
    const char **names = NEW_ARRAY(cx->arena, const char *, forms->all.count);
    for (size_t i = 0; i < forms->all.count; i++) {
        Form *form = forms->all.items[i];
        const Worksheet *sheet = take_sheet(cx->arena, book, form, taken);
        names[i] = sheet ? sheet->name : NULL;
        if (sheet && sheet->annotated)
            WARN(cx, ((Place){sheet->path, 0}), "sheet-annotated", plain(sheet->name));
        if (sheet && sheet->illustrated)
            WARN(cx, ((Place){sheet->path, 0}), "sheet-illustrated", plain(sheet->name));
        if (!sheet)
            continue;
        model_columns_of_sheet(forms, form, sheet);
        (form->kind == FORM_UPRIGHT ? import_upright : import_table)(importer, form, sheet);
    }
    for (size_t i = 0; i < book->count; i++) {
        const Worksheet *sheet = &book->items[i];
        if (!taken[i] && (sheet->rows.count || sheet->illustrated) && !forms_is_word(forms, "guide", sheet->name) &&
            !forms_is_word(forms, "library", sheet->name))
            WARN(cx, ((Place){sheet->path, 0}), "sheet-unread", plain(sheet->name));
    }
    return names;
}

/* Our own formulas, which only show a chosen factor, have been cleared in the reading. */
static Phrases cells_with_formulas(Arena *arena, const Book *book, const Glossary *glossary)
{
    Phrases cells = {0};
    EACH(const Worksheet, sheet, *book) {
        bool read = false;
        for (size_t i = 0; i < glossary->forms->all.count; i++)
            read = read || text_equal(glossary->sheets[i], sheet->name);
        if (!read)
            continue;
        EACH(const SheetRow, row, sheet->rows)
            for (size_t at = 0; at < row->width; at++)
                if (row->cells[at].formula)
                    PUSH(arena, cells,
                         plain(text_format(arena, "%s!%s", sheet->name, cell_name(arena, row->number, at))));
    }
    return cells;
}

/* Reads all the sheets into the importer's tree, whatever faults their cells have. NULL for a file that is no
 * workbook of ours. */
static Glossary *read_book(Importer *importer, const char *path, Bytes bytes, Dialects dialects)
{
    Context *cx = importer->cx;
    const size_t errors = cx->errors;
    Book book;
    const Dialect *dialect = book_read_xlsx(cx, path, bytes, &book) ? dialect_of(cx, path, &book, dialects) : NULL;
    if (!dialect)
        return NULL;
    importer->forms = forms_load(cx, dialect);
    importer->root = edit_new(cx->arena, "inventory", importer_spot(importer, &book.items[0], 1, 0, NULL));
    Glossary *glossary = NEW(cx->arena, Glossary);
    *glossary = (Glossary){.forms = importer->forms,
                           .every = schema_build(cx->arena, dialects),
                           .sheets = read_sheets(importer, &book)};
    glossary->empty_cells = importer->empty_cells;
    if (!importer->stopped)
        import_link(importer);
    if (cx->errors == errors)
        scenario_words_read(importer);
    if (importer->confirms_factors)
        confirm_accepted_factors(cx->arena, importer->root);
    glossary->formulas = cells_with_formulas(cx->arena, &book, glossary);
    book_release_rows(&book);
    return glossary;
}

const Node *workbook_tree(Context *cx, const char *path, Bytes bytes, Dialects dialects)
{
    Importer importer = {.cx = cx};
    return read_book(&importer, path, bytes, dialects) ? importer.root : NULL;
}

const char *workbook_import(Context *cx, const char *path, Bytes bytes, Dialects dialects)
{
    const size_t errors = cx->errors;
    Importer importer = {.cx = cx};
    Glossary *glossary = read_book(&importer, path, bytes, dialects);
    if (!glossary || cx->errors > errors)
        return NULL;

    const char *xml = tidy_write(cx->arena, &importer.forms->schema, importer.root, &glossary->lines);
    CellMap *cells = NEW(cx->arena, CellMap);
    *cells = (CellMap){.file = path, .glossary = glossary};
    EACH(const Node *, node, glossary->lines)
        PUSH(cx->arena, cells->by_line, importer.spots.items[(*node)->place.line]);
    cx->cells = cells;
    if (strlen(xml) > (size_t)FILE_MOST_MEGABYTES << 20)
        FAIL(cx, ((Place){path, 0}), "file-too-large", plain("XML"), count_phrase(cx->arena, FILE_MOST_MEGABYTES));
    return cx->errors > errors ? NULL : xml;
}

void workbook_warn_of_formulas(Context *cx)
{
    const Phrases formulas = cx->cells ? cx->cells->glossary->formulas : (Phrases){0};
    if (formulas.count)
        WARN(cx, ((Place){cx->cells->file, 0}), "formulas-lost", few_named(cx, formulas));
}

bool workbook_is_ours(const Context *cx, const char *path)
{
    Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
    Bytes bytes;
    Book book;
    const bool ours = file_read(&own, path, (Place){0}, &bytes) && book_read_xlsx(&own, path, bytes, &book) &&
                      standard_in(&own, &book, &(Place){0});
    arena_free(own.arena);
    return ours;
}

const Inventory *workbook_or_xml(Context *cx, const char *path, Bytes bytes, Dialects dialects)
{
    if (sniff_is_package(bytes)) {
        const char *xml = workbook_import(cx, path, bytes, dialects);
        if (!xml)
            return NULL;
        bytes = bytes_of(xml);
    }
    const Inventory *inventory = inventory_parse(cx, path, bytes, dialects);
    if (inventory && cx->cells)
        entry_warnings_raise(cx, inventory);
    if (inventory)
        starter_warn_of_leftovers(cx, inventory);
    return inventory;
}
