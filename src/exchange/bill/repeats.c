/* Rows that stand in a bill twice: for two revisions or plants, or because a page was pasted again. */
#include "exchange/bill/reader.h"

/* The same for two rows that name one part within one assembly. */
static const char *part_key(BillReader *reader, const Row *row)
{
    Arena *arena = reader->cx->arena;
    const char *id = bill_text(reader, row->cells, FIELD_ID);
    return text_format(arena, "%s %s", map_key_of(arena, row->line->parent), id ? id : row->line->name);
}

static void question_editions(BillReader *reader, const Column *column)
{
    Context *cx = reader->cx;
    Map seen = {0};
    EACH(Row, row, reader->rows) {
        const char *edition = row->line->node ? bill_shown(reader, row->cells, column->at) : NULL;
        if (!edition)
            continue;
        const char *key = part_key(reader, row);
        const Row *earlier = map_get(&seen, key);
        const char *other = earlier ? bill_shown(reader, earlier->cells, column->at) : edition;
        if (!text_equal(other, edition))
            bill_ask(reader, sheet_place(cx->arena, reader->header.sheet, row->line->row, column->at),
                     SAY(cx, "bill-ask.editions", plain(row->line->name), plain(column->heading), plain(other),
                         plain(edition)),
                     ANSWERS({MAP_ANSWER(reader, column->heading, FIELD_NONE).map, word(cx, "bill-answer.part")}));
        map_put(cx->arena, &seen, key, row);
    }
}

/* Sections may each number their rows from 1, so it takes several rows running that have an earlier one's number.
 */
static void doubt_pasted_rows(BillReader *reader)
{
    enum { SHORTEST_RUN = 3 };
    Context *cx = reader->cx;
    Map seen = {0};
    const Row *first = NULL;
    size_t run = 0;
    EACH(const Row, row, reader->rows) {
        const char *serial = row->line->node ? bill_text(reader, row->cells, FIELD_SERIAL) : NULL;
        if (!serial)
            continue;
        const bool fresh =
            map_add(cx->arena, &seen, text_format(cx->arena, "%s %s", serial, part_key(reader, row)));
        run = fresh ? 0 : run + 1;
        first = run == 1 ? row : first;
        if (first && run == SHORTEST_RUN) {
            WARN(cx, bill_place(reader, first->cells, FIELD_SERIAL), "bill-rows-repeated",
                 plain(first->line->name));
            return;
        }
    }
}

void bill_question_repeats(BillReader *reader)
{
    EACH(const Column, column, reader->columns)
        if ((!column->mapped || column->remembered) &&
            forms_is_word(reader->words.forms, "edition", column->heading))
            question_editions(reader, column);
    doubt_pasted_rows(reader);
}
