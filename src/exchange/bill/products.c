/* One sheet may hold the bills of several products, models, editions or plants. They are never added up unasked. */
#include "exchange/bill/reader.h"

#include <string.h>

enum { MOST_OFFERED = 12 };

/* What tells the bills apart: a column, the rows of level 0, or titles and headings among the rows. */
typedef struct {
    const char *heading;
    size_t at;
    const char **values; /* for each row; NULL for one that belongs to all */
    bool lists;          /* a cell may name several, as "A, B" does */
    Field united; /* what the user calls the column to have all rows added up; FIELD_UNKNOWN if they cannot be */
} Partition;

static bool is_listed(const Row *row)
{
    return row->level != NO_INDEX;
}

static Strings names_in(Arena *arena, const Partition *partition, const char *value)
{
    Buffer list = {.arena = arena};
    for (const char *at = partition->lists ? text_fold(arena, value) : value; *at;) {
        const char *start = at;
        text_next(&at);
        const bool parts = strchr(",;/&", *start) || text_starts(start, "、") || text_starts(start, "和");
        if (partition->lists && parts)
            buffer_add_char(&list, '\n');
        else
            buffer_append(&list, start, (size_t)(at - start));
    }
    return text_split(arena, buffer_text(&list), '\n');
}

static const char *label_of(Arena *arena, const Partition *partition, const char *name)
{
    return text_format(arena, "%s:%s", partition->heading, name);
}

/* A row goes with its parts, whatever they say. */
static void keep_only(BillReader *reader, const Partition *partition, const char *chosen)
{
    size_t left_level = NO_INDEX;
    for (size_t i = 0; i < reader->rows.count; i++) {
        Row *row = &reader->rows.items[i];
        if (!is_listed(row))
            continue;
        const char *value = partition->values[i];
        const Strings names = value ? names_in(reader->cx->arena, partition, value) : (Strings){0};
        bool belongs = !value;
        EACH(const char *, name, names)
            belongs = belongs || text_equal(*name, chosen);
        if (left_level == NO_INDEX || row->level <= left_level)
            left_level = belongs ? NO_INDEX : row->level;
        if (left_level != NO_INDEX) {
            row->level = NO_INDEX;
            row->line->left_out = "other-product";
        }
    }
}

/* Keeps the rows of the bill that the user has chosen, or asks for that choice. Returns whether it asked. */
static bool choose_bill(BillReader *reader, const Partition *partition)
{
    Context *cx = reader->cx;
    Map seen = {0};
    Phrases names = {0};
    LIST(BillAnswer) answers = {0};
    const Row *second = NULL;
    const char *first = NULL;
    for (size_t i = 0; i < reader->rows.count; i++) {
        const char *value = partition->values[i];
        if (!value)
            continue;
        first = first ? first : value;
        second = second || text_equal(value, first) ? second : &reader->rows.items[i];
        const Strings in_cell = names_in(cx->arena, partition, value);
        EACH(const char *, name, in_cell) {
            if (!**name || !map_add(cx->arena, &seen, *name))
                continue;
            const char *label = label_of(cx->arena, partition, *name);
            if (bill_answered(reader, label) == FIELD_PRODUCT) {
                keep_only(reader, partition, *name);
                return false;
            }
            if (names.count == MOST_OFFERED)
                continue;
            PUSH(cx->arena, names, plain(*name));
            PUSH(cx->arena, answers, MAP_ANSWER(reader, label, FIELD_PRODUCT));
        }
    }
    if (!second)
        return false;
    if (partition->united != FIELD_UNKNOWN)
        PUSH(cx->arena, answers, bill_worded_answer(reader, partition->heading, partition->united, "one-bill"));
    bill_ask(reader, sheet_place(cx->arena, reader->header.sheet, second->line->row, partition->at),
             SAY(cx, "bill-ask.products", plain(partition->heading), word_list(cx, names)), answers.items,
             answers.count);
    return true;
}

/* A column that is read as a part's code, model or place may in truth name the product. */
static bool is_label(const Column *column)
{
    const Field field = column->meaning.field;
    return field == FIELD_ID || field == FIELD_MODEL || field == FIELD_PART;
}

/* With `fills_down`, an empty cell belongs to the product above it. Otherwise it belongs to all. */
static Partition partition_by(const BillReader *reader, const Column *column, bool fills_down)
{
    Partition partition = {.heading = column->heading,
                           .at = column->at,
                           .values = NEW_ARRAY(reader->cx->arena, const char *, reader->rows.count + 1),
                           .united = is_label(column) ? column->meaning.field : FIELD_NONE};
    const char *above = NULL;
    for (size_t i = 0; i < reader->rows.count; i++) {
        const Row *row = &reader->rows.items[i];
        const char *text = is_listed(row) || fills_down ? bill_shown(reader, row->cells, column->at) : NULL;
        const bool aside = !is_listed(row) && !text_equal(row->line->left_out, "blank");
        above = !aside && (text || !fills_down) ? text : above;
        partition.values[i] =
            is_listed(row) && !forms_is_word(reader->words.forms, "all-models", above) ? above : NULL;
    }
    return partition;
}

/* How a column divides the rows. */
typedef struct {
    size_t rows, values;
    size_t repeats; /* rows whose part stands earlier at the same level, under another value */
} Division;

static Division division_of(const BillReader *reader, const Partition *partition)
{
    Arena *arena = reader->cx->arena;
    Division division = {0};
    Map values = {0}, first_rows = {0};
    for (size_t i = 0; i < reader->rows.count; i++) {
        const Row *row = &reader->rows.items[i];
        if (!partition->values[i] || row->line->left_out)
            continue;
        const size_t codes = reader->header.columns[FIELD_ID].at;
        const char *code =
            bill_has(reader, FIELD_ID) && codes != partition->at ? bill_shown(reader, row->cells, codes) : NULL;
        const char *part = text_format(arena, "%zu %s", row->level,
                                       code              ? code
                                       : row->line->name ? row->line->name
                                                         : "");
        const char **earlier = map_get(&first_rows, part);
        division.rows++;
        division.values += map_add(arena, &values, partition->values[i]);
        division.repeats += earlier && !text_equal(*earlier, partition->values[i]);
        if (!earlier)
            map_put(arena, &first_rows, part, (void *)&partition->values[i]);
    }
    return division;
}

/* Whether the rows fall into groups that mostly list the same parts. */
static bool groups_repeat(Division division)
{
    return division.values < division.rows && division.repeats > 1 && 3 * division.repeats > division.rows;
}

/* The less a heading says, the more the rows must look like several bills. Returns whether it asked. */
static bool question_column(BillReader *reader, const Column *column)
{
    const Forms *forms = reader->words.forms;
    const Field field = column->meaning.field;
    const bool of_models = forms_is_word(forms, "applies-to", column->heading);
    const bool of_editions = forms_is_word(forms, "edition", column->heading);
    const bool open =
        field == FIELD_UNKNOWN || is_label(column) || (field == FIELD_NONE && (of_editions || column->remembered));
    if (field != FIELD_PRODUCT && (!open || (column->mapped && !column->remembered)))
        return false;
    Partition partition = partition_by(reader, column, !of_models && !of_editions && !is_label(column));
    partition.lists = of_models;
    const Division division = division_of(reader, &partition);
    const bool of_products = text_mentions(&reader->words, "of-product", column->heading) &&
                             (division.values < division.rows || division.values <= MOST_OFFERED);
    const bool several = field == FIELD_PRODUCT || of_models || of_products || groups_repeat(division) ||
                         (of_editions && division.repeats);
    return several && choose_bill(reader, &partition);
}

/* Tables may stand one under another, parted by a title, a sum or the headings again. Each goes by its first row.
 * Returns whether it asked. */
static bool question_blocks(BillReader *reader)
{
    Arena *arena = reader->cx->arena;
    if (!bill_has(reader, FIELD_NAME) || bill_is_mapped(reader, FIELD_NAME))
        return false;
    const Partition partition = {.heading = bill_heading(reader, FIELD_NAME),
                                 .at = reader->header.columns[FIELD_NAME].at,
                                 .values = NEW_ARRAY(arena, const char *, reader->rows.count + 1),
                                 .united = FIELD_NAME};
    for (size_t i = 0; i < reader->rows.count; i++)
        if (is_listed(&reader->rows.items[i]))
            partition.values[i] = i && partition.values[i - 1]
                                      ? partition.values[i - 1]
                                      : text_format(arena, "#%zu", reader->rows.items[i].line->row);
    return groups_repeat(division_of(reader, &partition)) && choose_bill(reader, &partition);
}

/* Each row of level 0 that has parts begins a product. Returns whether it asked. */
static bool question_top_rows(BillReader *reader)
{
    Partition partition = {.heading = bill_heading(reader, FIELD_NAME),
                           .at = reader->header.columns[FIELD_LEVEL].at,
                           .values = NEW_ARRAY(reader->cx->arena, const char *, reader->rows.count + 1),
                           .united = FIELD_UNKNOWN};
    partition.heading = partition.heading ? partition.heading : bill_heading(reader, FIELD_LEVEL);
    const Row *top = NULL;
    for (size_t i = 0; i < reader->rows.count; i++) {
        const Row *row = &reader->rows.items[i];
        if (!is_listed(row))
            continue;
        top = row->level ? top : row;
        if (top && row != top)
            partition.values[i] = partition.values[top - reader->rows.items] = top->label;
    }
    return choose_bill(reader, &partition);
}

void bill_question_products(BillReader *reader)
{
    EACH(const Column, column, reader->columns)
        if (question_column(reader, column))
            return;
    if (!bill_has(reader, FIELD_LEVEL) || !question_top_rows(reader))
        question_blocks(reader);
}

void bill_question_outer_parents(BillReader *reader)
{
    const Column *column = &reader->columns.items[reader->header.columns[FIELD_PARENT].at];
    Partition partition = partition_by(reader, column, false);
    for (size_t i = 0; i < reader->rows.count; i++)
        partition.values[i] = reader->rows.items[i].level == 1 ? partition.values[i] : NULL;
    choose_bill(reader, &partition);
}
