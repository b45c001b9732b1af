#include "study/factors/own_tables.h"

#include "base/file.h"
#include "study/factors/own_records.h"
#include "study/factors/published.h"

typedef struct {
    Context *cx;
    SheetReader reader;
    PublishedLayouts layouts;
    OwnTables loaded;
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
        PUSH(l->cx->arena, l->loaded.tables, *table);
    json_decref(factors);
    return ours;
}

static const Worksheet *sheet_called(const TableLoader *l, const Book *book, const char *code)
{
    EACH(const Worksheet, sheet, *book)
        if (sheet->name &&
            text_equal(spellings_code(l->cx->arena, l->reader.spellings, "sheet", sheet->name), code))
            return sheet;
    return NULL;
}

static void add_table(TableLoader *l, const RecordTable *records)
{
    PUSH(l->cx->arena, l->loaded.tables, records_as_table(l->cx->arena, l->reader.spellings, records));
}

/* A published database has one sheet of factors. Other sheets are its front page, or the work of whoever copied
 * it, and may repeat its ids with other figures. */
static bool load_published(TableLoader *l, const Book *book)
{
    EACH(const Worksheet, sheet, *book) {
        RecordTable records;
        if (published_read(l->cx->arena, &l->layouts, sheet, &records)) {
            add_table(l, &records);
            return true;
        }
    }
    return false;
}

/* Of an inventory's workbook only the sheet of its own factors counts, and only if the file itself was named.
 * `needed` makes it an error that no sheet is a table. */
static bool load_book(TableLoader *l, const Book *book, bool named, bool needed)
{
    Arena *arena = l->cx->arena;
    const Worksheet *only = sheet_called(l, book, "general") ? sheet_called(l, book, "own") : NULL;
    if ((only && !named) || load_published(l, book))
        return true;
    const size_t before = l->loaded.tables.count;
    Phrases unread = {0};
    SheetColumns likeliest = {.path = book->count ? book->items[0].path : NULL};
    EACH(const Worksheet, sheet, *book) {
        RecordTable records;
        SheetColumns columns;
        if ((only && sheet != only) || !sheet->rows.count)
            continue;
        if (own_sheet_read(&l->reader, sheet, &records, &columns)) {
            add_table(l, &records);
            PUSH(arena, l->loaded.sheets, columns);
        } else {
            PUSH(arena, unread, plain(sheet->name));
            likeliest = columns.all.count > likeliest.all.count ? columns : likeliest;
        }
    }
    const bool found = l->loaded.tables.count > before;
    if (found && unread.count)
        WARN(l->cx, ((Place){book->items[0].path, 0}), "table-sheets-unread", word_list(l->cx, unread));
    if (!found && needed && likeliest.all.count) {
        own_sheet_refuse(l->cx, &likeliest);
        PUSH(arena, l->loaded.sheets, likeliest);
    }
    return found;
}

static bool has_ending(Arena *arena, const char *path, const char *ending)
{
    return text_ends(text_lower(arena, path), ending);
}

/* A CSV file must be a table. Another file that merely lies in the folder need not be. `bytes` is NULL where the
 * file is still to be read. */
static void load_file(TableLoader *l, const char *path, const Bytes *bytes, bool named)
{
    Context *cx = l->cx, aside = {.arena = cx->arena, .catalogue = cx->catalogue};
    const bool needed = named || has_ending(cx->arena, path, ".csv");
    Context *reading = needed ? cx : &aside;
    const size_t errors = cx->errors;
    Bytes content = bytes ? *bytes : (Bytes){0};
    Book book = {0};
    const bool loaded = (bytes || file_read(reading, path, (Place){path, 0}, &content)) &&
                        (has_ending(cx->arena, path, ".json") ? load_attached(l, path, content)
                                                              : book_read_figures(reading, path, content, &book) &&
                                                                    load_book(l, &book, named, needed));
    book_release_rows(&book);
    if (!loaded && needed && cx->errors == errors)
        context_fail(cx, (Place){path, 0}, "table-header");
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
            load_file(l, *path, NULL, false);
    }
    if (!found)
        context_fail(l->cx, (Place){folder, 0}, "folder-without-tables");
}

static TableLoader loader_new(Context *cx, const Library *library, Strings maps)
{
    return (TableLoader){
        .cx = cx, .reader = sheet_reader_new(cx, &library->builtin, maps), .layouts = published_layouts(cx)};
}

OwnTables own_tables_load(Context *cx, const Library *library, Strings paths, Strings maps)
{
    TableLoader loader = loader_new(cx, library, maps);
    EACH(const char *, path, paths) {
        if (file_is_folder(*path))
            load_folder(&loader, *path);
        else
            load_file(&loader, *path, NULL, true);
    }
    sheet_reader_finish(&loader.reader);
    return loader.loaded;
}

OwnTables own_tables_read(Context *cx, const Library *library, Bundle files, Strings maps)
{
    TableLoader loader = loader_new(cx, library, maps);
    EACH(const Member, file, files)
        load_file(&loader, file->name, &file->bytes, true);
    sheet_reader_finish(&loader.reader);
    return loader.loaded;
}
