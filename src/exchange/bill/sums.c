/* The bill's own sums and row numbers against ours. A difference shows a row or a column that was misread. */
#include "base/decimal.h"
#include "exchange/bill/reader.h"

#include <math.h>

/* The ways in which people add up a column. */
typedef enum { OF_ALL, OF_TAKEN, OF_TOP, OF_LEAVES, TIMES_COUNT, IN_PRODUCT, WAY_COUNT } Way;

typedef struct {
    double by[WAY_COUNT];
    double rounding;
} Sums;

static void add_row(const BillReader *reader, const Row *row, size_t at, Sums *sums)
{
    double number = 0;
    if (!bill_peek(reader, row->cells, at, &number))
        return;
    sums->by[OF_ALL] += number;
    if (number != floor(number))
        sums->rounding += bill_rounding(row->cells->cells[at].text);
    if (row->line->left_out)
        return;
    sums->by[OF_TAKEN] += number;
    sums->by[OF_TOP] += row->line->parent ? 0 : number;
    sums->by[OF_LEAVES] += row->has_parts ? 0 : number;
    sums->by[TIMES_COUNT] += row->line->parent ? 0 : number * row->pieces;
    sums->by[IN_PRODUCT] += row->has_parts ? 0 : number * row->multiple;
}

static bool is_among(const Sums *sums, double stated, double rounding, bool per_piece)
{
    for (Way way = 0; way < WAY_COUNT; way++)
        if ((way != TIMES_COUNT || per_piece) &&
            fabs(sums->by[way] - stated) <= sums->rounding + rounding + 1e-9 * fabs(stated))
            return true;
    return false;
}

static void check_column(BillReader *reader, Field field, bool per_piece)
{
    Context *cx = reader->cx;
    const size_t at = reader->header.columns[field].at;
    Sums whole = {0}, section = {0}, all = {0};
    EACH(const Row, row, reader->rows)
        if (row->level != NO_INDEX)
            add_row(reader, row, at, &all);
    EACH(const Row, row, reader->rows) {
        double stated = 0;
        if (row->level != NO_INDEX) {
            add_row(reader, row, at, &whole);
            add_row(reader, row, at, &section);
        }
        if (!text_equal(row->line->left_out, "sum") || !bill_peek(reader, row->cells, at, &stated))
            continue;
        const double rounding = bill_rounding(row->cells->cells[at].text);
        const char *label = row->line->name;
        if (bill_answered(reader, label) != FIELD_NONE && !is_among(&section, stated, rounding, per_piece) &&
            !is_among(&whole, stated, rounding, per_piece) && !is_among(&all, stated, rounding, per_piece))
            bill_ask(reader, bill_place(reader, row->cells, field),
                     SAY(cx, "bill-ask.sum", plain(bill_heading(reader, field)), plain(row->cells->cells[at].text),
                         plain(decimal_short(cx->arena, whole.by[OF_TOP], 9))),
                     ANSWERS(bill_worded_answer(reader, label, FIELD_NONE, "no-sum")));
        section = (Sums){0};
    }
}

/* An assembly weighs what its parts do. Where all of it weighs that, their quantities are not for one of it. */
static void check_assembly(BillReader *reader, const Row *row)
{
    Context *cx = reader->cx;
    if (row->piece_kg <= 0 || row->parts_kg <= 0 || row->parts_unweighed ||
        fabs(row->parts_kg / row->piece_kg - 1) <= 0.05)
        return;
    const double all = row->pieces * row->multiple;
    const Phrase own = plain(decimal_short(cx->arena, row->piece_kg, 6)),
                 parts = plain(decimal_short(cx->arena, row->parts_kg, 6));
    const Place place = bill_place(reader, row->cells, FIELD_NAME);
    const char *count = bill_heading(reader, FIELD_COUNT);
    if (count && !bill_is_mapped(reader, FIELD_COUNT) && fabs(row->parts_kg / (row->piece_kg * all) - 1) <= 0.05)
        bill_ask(reader, place, SAY(cx, "bill-ask.cumulative", plain(row->line->name), own, parts),
                 ANSWERS(MAP_ANSWER(reader, count, FIELD_TOTAL_COUNT), MAP_ANSWER(reader, count, FIELD_COUNT)));
    else if (row->parts_kg < row->piece_kg / 2 && bill_answered(reader, row->label) != FIELD_COUNT)
        bill_ask(reader, place, SAY(cx, "bill-ask.parts-missing", plain(row->line->name), own, parts),
                 ANSWERS(bill_worded_answer(reader, row->label, FIELD_PIECE_MASS, "whole"),
                         bill_worded_answer(reader, row->label, FIELD_COUNT, "parts")));
    else
        WARN(cx, place, "bill-assembly-mass", plain(row->line->name), own, parts);
}

/* The same for two rows that name one part within one assembly. */
static const char *part_key(BillReader *reader, const Row *row)
{
    Arena *arena = reader->cx->arena;
    const char *id = bill_text(reader, row->cells, FIELD_ID);
    return text_format(arena, "%s %s", map_key_of(arena, row->line->parent), id ? id : row->line->name);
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

void bill_check_sums(BillReader *reader)
{
    static const struct {
        Field field;
        bool per_piece;
    } SUMMED[] = {{FIELD_COUNT, false},   {FIELD_PIECE_MASS, true}, {FIELD_TOTAL_MASS, false},
                  {FIELD_MASS, true},     {FIELD_FOOTPRINT, true},  {FIELD_TOTAL_FOOTPRINT, false},
                  {FIELD_EMISSIONS, true}};
    for (size_t i = 0; i < COUNT_OF(SUMMED); i++)
        if (bill_has(reader, SUMMED[i].field))
            check_column(reader, SUMMED[i].field, SUMMED[i].per_piece);
    EACH(const Row, row, reader->rows)
        if (row->has_parts && !row->line->left_out)
            check_assembly(reader, row);
    doubt_pasted_rows(reader);
}
