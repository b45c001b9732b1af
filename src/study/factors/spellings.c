#include "study/factors/spellings.h"

#include "study/factors/library.h"

#include <string.h>

const char *spelling_key(Arena *arena, const char *text)
{
    Buffer key = {.arena = arena};
    for (const char *at = text_key_lower(arena, text); *at; at++)
        if (*at != '_' && *at != '-' && (*at != '*' || at[1]))
            buffer_add_char(&key, *at);
    return buffer_text(&key);
}

/* In the table, the first cell is CODE or GROUP=CODE, and a keyword has "~" before it. */
const Spellings *spellings_load(Context *cx)
{
    Arena *arena = cx->arena;
    const Bundle files = bundle_builtin(arena, NAMES_FOLDER);
    const CsvTable table = csv_table_among(cx, &files, NAMES_FOLDER "headings.csv");
    Spellings *spellings = NEW(arena, Spellings);
    EACH(const CsvRow, row, table.rows) {
        const Strings sides = text_split(arena, csv_cell(&table, row, "column"), '=');
        const char *group = sides.count > 1 ? sides.items[0] : "", **code = &sides.items[sides.count - 1];
        Strings all = text_split(arena, csv_cell(&table, row, "headings"), '|');
        PUSH(arena, all, *code);
        EACH(const char *, spelling, all) {
            if (**spelling == '~')
                PUSH(arena, spellings->keywords, (Keyword){group, spelling_key(arena, *spelling + 1), *code});
            else
                map_put(arena, &spellings->by_key,
                        text_format(arena, "%s=%s", group, spelling_key(arena, *spelling)), (void *)code);
        }
    }
    return spellings;
}

const char *spellings_code(Arena *arena, const Spellings *spellings, const char *group, const char *text)
{
    const char *key = spelling_key(arena, text);
    const char *const *code =
        (const char *const *)map_get(&spellings->by_key, text_format(arena, "%s=%s", group, key));
    if (code)
        return *code;
    EACH(const Keyword, keyword, spellings->keywords)
        if (text_equal(keyword->group, group) && strstr(key, keyword->word))
            return keyword->code;
    return NULL;
}
