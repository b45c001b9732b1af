#include "study/factors/own_tables.h"

#include "base/file.h"
#include "study/factors/own_sheet.h"

typedef struct {
    Context *cx;
    Spellings spellings;
    CsvTables tables;
} TableLoader;

static Strings strings_of(Arena *arena, const json_t *list)
{
    Strings strings = {0};
    for (size_t i = 0; i < json_array_size(list); i++) {
        const char *text = json_string_value(json_array_get(list, i));
        PUSH(arena, strings, text_format(arena, "%s", text ? text : ""));
    }
    return strings;
}

CsvTables own_tables_attached(Arena *arena, const char *path, const json_t *factors)
{
    const json_t *list = json_object_get(factors, "own");
    CsvTables tables = {0};
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *one = json_array_get(list, i), *rows = json_object_get(one, "rows");
        CsvTable table = {.path = text_format(arena, "%s#%zu", path, i + 1),
                          .header = strings_of(arena, json_object_get(one, "header"))};
        for (size_t row = 0; row < json_array_size(rows); row++)
            PUSH(arena, table.rows,
                 (CsvRow){.cells = strings_of(arena, json_array_get(rows, row)), .line = row + 1});
        PUSH(arena, tables, table);
    }
    return tables;
}

static bool load_attached(TableLoader *l, const char *path, Bytes bytes)
{
    json_t *factors = json_loadb(bytes.data, bytes.size, 0, NULL);
    const bool ours = json_is_array(json_object_get(factors, "own"));
    const CsvTables tables = own_tables_attached(l->cx->arena, path, factors);
    EACH(const CsvTable, table, tables)
        PUSH(l->cx->arena, l->tables, *table);
    json_decref(factors);
    return ours;
}

static const Worksheet *sheet_called(const TableLoader *l, const Book *book, const char *code)
{
    EACH(const Worksheet, sheet, *book)
        if (sheet->name && text_equal(spellings_code(l->cx->arena, &l->spellings, "sheet", sheet->name), code))
            return sheet;
    return NULL;
}

/* Of an inventory's workbook only the sheet of its own factors counts, and only if the file itself was named. */
static bool load_book(TableLoader *l, const Book *book, bool named)
{
    const Worksheet *only = sheet_called(l, book, "general") ? sheet_called(l, book, "own") : NULL;
    if (only && !named)
        return true;
    const size_t before = l->tables.count;
    Phrases unread = {0};
    EACH(const Worksheet, sheet, *book) {
        CsvTable table;
        if ((only && sheet != only) || !sheet->rows.count)
            continue;
        if (own_sheet_read(l->cx, &l->spellings, sheet, &table))
            PUSH(l->cx->arena, l->tables, table);
        else
            PUSH(l->cx->arena, unread, plain(sheet->name));
    }
    if (l->tables.count > before && unread.count)
        WARN(l->cx, ((Place){book->items[0].path, 0}), "table-sheets-unread", word_list(l->cx, unread));
    return l->tables.count > before;
}

static bool has_ending(Arena *arena, const char *path, const char *ending)
{
    return text_ends(text_lower(arena, path), ending);
}

/* A CSV file must be a table. Another file that merely lies in the folder need not be. */
static void load_file(TableLoader *l, const char *path, bool named)
{
    Context *cx = l->cx, aside = {.arena = cx->arena, .catalogue = cx->catalogue};
    const bool needed = named || has_ending(cx->arena, path, ".csv");
    Context *reading = needed ? cx : &aside;
    const size_t errors = cx->errors;
    Bytes bytes;
    Book book = {0};
    const bool loaded = file_read(reading, path, (Place){path, 0}, &bytes) &&
                        (has_ending(cx->arena, path, ".json")
                             ? load_attached(l, path, bytes)
                             : book_read(reading, path, bytes, &book) && load_book(l, &book, named));
    const bool lines = book.count && !book.items[0].name && book.items[0].rows.count;
    if (!loaded && needed && cx->errors == errors)
        context_fail(cx, (Place){path, lines ? book.items[0].rows.items[0].number : 0}, "table-header");
    else if (!loaded && !needed)
        context_warn(cx, (Place){path, 0}, "table-file-unread");
}

static void load_folder(TableLoader *l, const char *folder)
{
    Arena *arena = l->cx->arena;
    Strings paths;
    if (!file_list(l->cx, folder, &paths))
        return;
    size_t found = 0;
    EACH(const char *, path, paths) {
        const bool book = has_ending(arena, *path, ".xlsx") && !text_starts(path_name(*path), "~$");
        if (!book && !has_ending(arena, *path, ".csv") && !text_equal(path_name(*path), FACTORS_FILE))
            continue;
        found++;
        /* Reading both a workbook and its export would make every name a clash. */
        if (book && file_exists(path_with_ending(arena, *path, ".csv")))
            context_warn(l->cx, (Place){*path, 0}, "table-has-export");
        else
            load_file(l, *path, false);
    }
    if (!found)
        context_fail(l->cx, (Place){folder, 0}, "folder-without-tables");
}

CsvTables own_tables_load(Context *cx, Strings paths)
{
    if (!paths.count)
        return (CsvTables){0};
    TableLoader loader = {.cx = cx, .spellings = spellings_load(cx)};
    EACH(const char *, path, paths) {
        if (file_is_folder(*path))
            load_folder(&loader, *path);
        else
            load_file(&loader, *path, true);
    }
    return loader.tables;
}
