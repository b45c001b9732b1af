#include "exchange/bill/choices.h"

#include "base/csv.h"
#include "base/encoding.h"

#include <string.h>

static const char *const KINDS[CHOICE_KIND_COUNT] = {"heading", "code", "grade"};
static const char *const COLUMNS[] = {"kind", "key", "choice", "source", "grade", "supplier"};

static const char *key_of(Arena *arena, ChoiceKind kind, const char *key)
{
    return text_format(arena, "%s %s", KINDS[kind], text_key_lower(arena, key));
}

const Choice *choices_find(Arena *arena, const Choices *choices, ChoiceKind kind, const char *key)
{
    return key ? map_get(&choices->by_key, key_of(arena, kind, key)) : NULL;
}

void choices_put(Arena *arena, Choices *choices, Choice choice)
{
    const char *key = key_of(arena, choice.kind, choice.key);
    Choice *known = map_get(&choices->by_key, key);
    if (known && !choice.value)
        return;
    if (!known) {
        known = NEW(arena, Choice);
        map_put(arena, &choices->by_key, key, known);
        PUSH(arena, choices->all, known);
    }
    *known = choice;
}

/* Without the apostrophe that keeps a spreadsheet from running it. */
static const char *cell_of(const CsvTable *table, const CsvRow *row, const char *column)
{
    const char *text = csv_cell(table, row, column);
    return text && *text == '\'' && text[1] && strchr("=+-@", text[1]) ? text + 1 : text;
}

/* The file is written again, so what it could not keep is refused. */
bool choices_read(Context *cx, const char *path, Bytes bytes, Choices *choices)
{
    const size_t errors = cx->errors;
    const char *text = bytes.size ? encoding_decode(cx, path, bytes, NULL) : NULL;
    CsvTable table;
    if (!text || !csv_table_parse(cx, path, text, &table))
        return cx->errors == errors;
    bool ours = table.header.count >= 3 && table.header.count <= COUNT_OF(COLUMNS);
    for (size_t i = 0; ours && i < table.header.count; i++)
        ours = text_equal(table.header.items[i], COLUMNS[i]);
    if (!ours) {
        context_fail(cx, (Place){path, table.header_line}, "choices-foreign");
        return false;
    }
    EACH(const CsvRow, row, table.rows) {
        Choice choice = {0,
                         cell_of(&table, row, "key"),
                         cell_of(&table, row, "choice"),
                         cell_of(&table, row, "source"),
                         cell_of(&table, row, "grade"),
                         cell_of(&table, row, "supplier")};
        while (choice.kind < CHOICE_KIND_COUNT && !text_equal(KINDS[choice.kind], csv_cell(&table, row, "kind")))
            choice.kind++;
        if (choice.kind == CHOICE_KIND_COUNT || !choice.key)
            context_fail(cx, (Place){path, row->line}, "choices-row");
        else
            choices_put(cx->arena, choices, choice);
    }
    return cx->errors == errors;
}

static void add_row(Buffer *out, const char *const *cells, size_t width)
{
    for (size_t i = 0; i < width; i++) {
        csv_add_text(out, cells[i]);
        buffer_add(out, i + 1 < width ? "," : "\r\n");
    }
}

Bytes choices_write(Arena *arena, const Choices *choices)
{
    Buffer out = {.arena = arena};
    buffer_add(&out, "\xEF\xBB\xBF");     /* Excel needs it to read UTF-8 */
    size_t width = COUNT_OF(COLUMNS) - 1; /* the supplier's column is there only where a row needs it */
    EACH(Choice *const, at, choices->all)
        width = (*at)->supplier ? COUNT_OF(COLUMNS) : width;
    add_row(&out, COLUMNS, width);
    for (ChoiceKind kind = 0; kind < CHOICE_KIND_COUNT; kind++)
        EACH(Choice *const, at, choices->all)
            if ((*at)->kind == kind)
                add_row(&out,
                        (const char *const[]){KINDS[kind], (*at)->key, (*at)->value, (*at)->source, (*at)->grade,
                                              (*at)->supplier},
                        width);
    return buffer_bytes(&out);
}

Strings choices_maps(Arena *arena, const Choices *choices)
{
    Strings maps = {0};
    EACH(Choice *const, at, choices->all)
        if ((*at)->kind == CHOICE_HEADING && (*at)->value)
            PUSH(arena, maps, text_format(arena, "%s=%s", (*at)->key, (*at)->value));
    return maps;
}
