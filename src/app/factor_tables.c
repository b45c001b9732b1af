#include "app/factor_tables.h"

#include "app/factors.h"
#include "base/text_json.h"
#include "exchange/messages/messages.h"

enum { MOST_HITS = 30 };

OwnTables app_add_tables(Context *cx, AppSetup *setup, Bundle files, Strings maps)
{
    const size_t errors = cx->errors;
    const OwnTables own = own_tables_read(cx, setup->library, files, maps);
    const Library *library = cx->errors == errors ? library_with(cx, setup->library, own.tables) : NULL;
    setup->library = library ? library : setup->library;
    return own;
}

static json_t *sheet_json(Arena *arena, const SheetColumns *sheet)
{
    json_t *columns = json_array();
    for (size_t at = 0; at < sheet->all.count; at++) {
        const TableColumn *column = &sheet->all.items[at];
        json_array_append_new(columns,
                              json_pack("{so so so so}", "heading", text_json(column->heading), "label",
                                        text_json(column_label(arena, sheet, at)), "field",
                                        text_json(text_equal(column->field, "quantity") ? "amount" : column->field),
                                        "unit", text_json(column->unit)));
    }
    return json_pack("{so so}", "name", text_json(sheet->path), "columns", columns);
}

static json_t *fields_json(const Context *cx, Lang lang)
{
    json_t *fields = json_array();
    const Strings names = text_split(cx->arena, MAPPED_FIELDS, ' ');
    EACH(const char *, name, names)
        json_array_append_new(fields,
                              json_pack("{ss ss}", "field", *name, "meaning",
                                        phrase_capitalised(cx->arena, word_in(cx, "table-field", *name)).in[lang]));
    return fields;
}

json_t *app_tables_account(Context *cx, const AppSetup *setup, Bundle files, Strings maps, Strings words, Lang lang)
{
    AppSetup with_tables = *setup;
    const OwnTables own = app_add_tables(cx, &with_tables, files, maps);
    json_t *sheets = json_array();
    EACH(const SheetColumns, sheet, own.sheets)
        json_array_append_new(sheets, sheet_json(cx->arena, sheet));
    /* The search sees the user's rows alone. */
    const Library own_rows = {.folders = with_tables.library->folders};
    Hits hits = cx->errors ? (Hits){0} : library_search(cx, &own_rows, words).hits;
    hits.count = hits.count < MOST_HITS ? hits.count : MOST_HITS;
    const size_t count = with_tables.library->folders.all.count - setup->library->folders.all.count;
    return json_pack("{sb sI so so so so}", "loaded", !cx->errors, "count", (json_int_t)count, "sheets", sheets,
                     "fields", fields_json(cx, lang), "rows", app_factors_json(hits, lang), "diagnostics",
                     messages_json(messages_of_context(cx, lang)));
}
