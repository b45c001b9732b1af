/* Which sheet holds the bill, where its headings are, and what each column is. */
#include "exchange/bill/reader.h"

#include <string.h>

enum { SEARCHED_ROWS = 50, SEARCHED_COLUMNS = 512 };

/* One or two rows that may be the headings. */
typedef struct {
    const Worksheet *sheet;
    const SheetRow *upper, *lower; /* `lower` is NULL where they take one row */
    const HeadingTable *system;
    LIST(Column) columns;
    size_t known;
    bool fits; /* it has a name and a quantity */
} Headings;

static void add_mapping(BillReader *reader, const char *map, bool remembered)
{
    Context *cx = reader->cx;
    const char *equals = strrchr(map, '='), *field = equals ? equals + 1 : "", *slash = strchr(field, '/');
    const char *name = text_copy(cx->arena, field, strcspn(field, "/"));
    const Meaning meaning = {.field = bill_field_named(&reader->words, name),
                             .unit = slash && slash[1] ? slash + 1 : NULL};
    if (equals && meaning.field != FIELD_UNKNOWN) {
        const char *label = text_copy(cx->arena, map, (size_t)(equals - map));
        PUSH(cx->arena, reader->mappings,
             (Mapping){.given = map,
                       .label = label,
                       .key = form_key(cx->arena, label),
                       .meaning = meaning,
                       .remembered = remembered});
        return;
    }
    Phrases fields = {0};
    for (Field one = FIELD_NAME; one < FIELD_UNKNOWN; one++) {
        const char *own = bill_field_name(&reader->words, one);
        PUSH(cx->arena, fields,
             phrase_of(text_format(cx->arena, "%s（%s）", bill_field_label(&reader->words, one).in[LANG_ZH], own),
                       own));
    }
    FAIL(cx, (Place){0}, "map-broken", plain(map), word_list(cx, fields));
}

static const char *numbered(Arena *arena, size_t at)
{
    return text_format(arena, "#%zu", at + 1);
}

static bool is_about(Arena *arena, const Mapping *mapping, const Column *column)
{
    return text_equal(mapping->key, form_key(arena, column->heading)) ||
           text_equal(mapping->key, numbered(arena, column->at));
}

/* The last word counts, and the unit stays unless another is given. */
static void apply_mappings(const BillReader *reader, Column *column)
{
    const char *label = NULL;
    EACH(const Mapping, mapping, reader->mappings) {
        if (!is_about(reader->cx->arena, mapping, column))
            continue;
        const char *unit =
            column->meaning.unit ? column->meaning.unit : heading_unit(&reader->words, column->heading, &label);
        column->meaning =
            (Meaning){mapping->meaning.field, mapping->meaning.unit ? mapping->meaning.unit : unit, 0};
        if (!reader->words.form->columns.items[column->meaning.field].measured) /* ITEM NO. has no unit */
            column->meaning.unit = NULL;
        column->mapped = true;
        column->remembered = mapping->remembered;
    }
}

/* The lower cell may name a unit, or one of several columns under the upper: 重量(kg) over 单件 and 总计. */
static Column column_at(const BillReader *reader, const Headings *headings, size_t at)
{
    const Vocabulary *words = &reader->words;
    const char *upper = bill_shown(reader, headings->upper, at), *lower = bill_shown(reader, headings->lower, at);
    for (size_t left = at; lower && !upper && left; left--)
        upper = bill_shown(reader, headings->upper, left - 1);
    Column column = {.at = at, .heading = upper ? upper : lower ? lower : numbered(words->arena, at)};
    column.meaning = heading_meaning(words, headings->system, upper ? upper : lower);
    if (upper && lower && !text_equal(upper, lower)) {
        const char *label = NULL, *unit = heading_unit(words, upper, &label);
        const Meaning above = column.meaning, below = heading_meaning(words, headings->system, lower);
        column.heading = text_format(words->arena, "%s %s", upper, lower);
        column.meaning = heading_meaning(words, headings->system, text_format(words->arena, "%s %s", label, lower));
        if (column.meaning.field == FIELD_UNKNOWN &&
            (above.field == FIELD_UNKNOWN || !bill_shown(reader, headings->upper, at)))
            column.meaning = below;
        column.meaning.unit = column.meaning.unit ? column.meaning.unit : unit;
    }
    apply_mappings(reader, &column);
    return column;
}

static const HeadingTable *system_of(const BillReader *reader, const SheetRow *row)
{
    const HeadingTable *best = NULL;
    size_t most = 0;
    EACH(const HeadingTable, system, reader->words.systems) {
        size_t typical = 0;
        for (size_t at = 0; at < row->width && at < SEARCHED_COLUMNS; at++)
            typical += row->cells[at].shows && heading_is_typical(&reader->words, system, row->cells[at].text);
        best = typical > most ? system : best;
        most = typical > most ? typical : most;
    }
    return best;
}

static size_t width_of(const SheetRow *from, const SheetRow *end)
{
    size_t width = 0;
    for (const SheetRow *row = from; row < end; row++)
        width = row->width > width ? row->width : width;
    return width < SEARCHED_COLUMNS ? width : SEARCHED_COLUMNS;
}

static Headings headings_in(const BillReader *reader, const Worksheet *sheet, const SheetRow *upper,
                            const SheetRow *lower)
{
    Headings headings = {.sheet = sheet, .upper = upper, .lower = lower, .system = system_of(reader, upper)};
    bool seen[FIELD_UNKNOWN + 1] = {0};
    const size_t width =
        lower && lower < upper ? width_of(lower, upper + 1) : width_of(upper, (lower ? lower : upper) + 1);
    for (size_t at = 0; at < width; at++) {
        const Column column = column_at(reader, &headings, at);
        PUSH(reader->cx->arena, headings.columns, column);
        const bool headed = row_cell(upper, at)->shows || row_cell(lower, at)->shows;
        headings.known += headed && column.meaning.field != FIELD_UNKNOWN && !seen[column.meaning.field];
        seen[column.meaning.field] = true;
    }
    headings.fits = (seen[FIELD_NAME] || seen[FIELD_OUTLINE] || seen[FIELD_MATERIAL] || seen[FIELD_ID]) &&
                    (seen[FIELD_COUNT] || seen[FIELD_TOTAL_COUNT] || seen[FIELD_AMOUNT] || seen[FIELD_MASS] ||
                     seen[FIELD_PIECE_MASS] || seen[FIELD_TOTAL_MASS]);
    return headings;
}

/* A second row of headings has no number in it. `only_units` tells whether it has nothing but units. */
static bool may_be_headings(const BillReader *reader, const SheetRow *row, bool *only_units)
{
    double number = 0;
    *only_units = true;
    for (size_t at = 0; at < row->width && at < SEARCHED_COLUMNS; at++) {
        const char *text = bill_shown(reader, row, at), *label = NULL;
        if (bill_peek(reader, row, at, &number))
            return false;
        *only_units =
            *only_units && (!text || row->cells[at].continued ||
                            (heading_unit(&reader->words, text_format(reader->cx->arena, "x %s", text), &label) &&
                             text_equal(label, "x")));
    }
    return true;
}

/* Whether a row is all of the headings, so that the one above is only a title. */
static bool stands_alone(const BillReader *reader, const Worksheet *sheet, const SheetRow *row)
{
    for (size_t at = 0; at < row->width; at++)
        if (row->cells[at].continued)
            return false;
    return headings_in(reader, sheet, row, NULL).fits;
}

/* Among the first rows, or in the last two, where a drawing's list has them. */
static Headings best_headings(const BillReader *reader, const Worksheet *sheet)
{
    Headings best = {0};
    for (size_t i = 0; i < sheet->rows.count; i++) {
        if (i >= SEARCHED_ROWS && i + 2 < sheet->rows.count)
            continue;
        const SheetRow *row = &sheet->rows.items[i];
        Headings found = headings_in(reader, sheet, row, NULL);
        bool only_units = false;
        if (found.known && i + 1 < sheet->rows.count && may_be_headings(reader, row + 1, &only_units) &&
            !stands_alone(reader, sheet, row + 1)) {
            const Headings both = headings_in(reader, sheet, row, row + 1);
            found = both.known > found.known || (only_units && both.known == found.known) ? both : found;
            /* A drawing's list is read upwards, so the heading that spans several columns stands last. */
            if (!found.lower && i && i + 2 == sheet->rows.count &&
                headings_in(reader, sheet, row + 1, NULL).known) {
                const Headings upwards = headings_in(reader, sheet, row + 1, row);
                found = upwards.known >= found.known ? upwards : found;
            }
        }
        if (found.known && (found.fits != best.fits ? found.fits : found.known > best.known))
            best = found;
    }
    return best;
}

static Column *first_of(const BillReader *reader, Field field)
{
    EACH(Column, column, reader->columns)
        if (column->meaning.field == field)
            return column;
    return NULL;
}

static bool any_cell(const BillReader *reader, const Column *column, const char *part)
{
    for (const SheetRow *row = reader->header.body; row < reader->header.end; row++) {
        const char *text = bill_shown(reader, row, column->at);
        if (text && strstr(text_key_lower(reader->cx->arena, text), part))
            return true;
    }
    return false;
}

/* Some headings mean one thing or another, by their cells and by the columns beside them. */
static void settle_meaning(const BillReader *reader, Column *column)
{
    Meaning *meaning = &column->meaning;
    const Meaning common = heading_meaning(&reader->words, NULL, column->heading);
    const bool counted = first_of(reader, FIELD_COUNT) != NULL, priced = first_of(reader, FIELD_PRICE) != NULL;
    if (meaning->field == FIELD_AMOUNT)
        meaning->field = column->mapped || !priced ? FIELD_COUNT : counted ? FIELD_NONE : FIELD_UNKNOWN;
    if (meaning->field == FIELD_PIECE_MASS || meaning->field == FIELD_MASS) {
        meaning->unit = unit_per_size(&reader->words, column->heading, meaning->unit);
        meaning->field = meaning->unit && strchr(meaning->unit, '/') ? FIELD_PIECE_MASS : meaning->field;
    }
    if (column->mapped)
        return;
    if ((meaning->field == FIELD_MASS || meaning->field == FIELD_EMISSIONS) &&
        text_mentions(&reader->words, "per-piece", column->heading))
        meaning->field = meaning->field == FIELD_MASS ? FIELD_PIECE_MASS : FIELD_FOOTPRINT;
    if (meaning->field == FIELD_LENGTH && !counted && !first_of(reader, FIELD_AMOUNT)) /* it may be the quantity */
        meaning->field = common.field == FIELD_COUNT ? FIELD_COUNT : FIELD_UNKNOWN;
    if (meaning->field == FIELD_TOTAL_COUNT)
        meaning->field = counted ? FIELD_NONE : common.field == FIELD_COUNT ? FIELD_COUNT : FIELD_UNKNOWN;
    if (common.field == FIELD_EMISSIONS && !meaning->unit) /* to an electronics tool, a footprint is a package */
        meaning->field = any_cell(reader, column, "co2")                                  ? FIELD_EMISSIONS
                         : forms_is_word(reader->words.forms, "package", column->heading) ? FIELD_NONE
                                                                                          : meaning->field;
}

static bool is_better(const Column *column, const Column *other)
{
    return column->mapped != other->mapped ? column->mapped : column->meaning.rank < other->meaning.rank;
}

static void assign_fields(BillReader *reader)
{
    Column *chosen[FIELD_UNKNOWN] = {0};
    EACH(Column, column, reader->columns) {
        const Field field = column->meaning.field;
        if (field == FIELD_NONE || field == FIELD_PRICE || field == FIELD_UNKNOWN)
            continue;
        Column *other = chosen[field];
        const bool filled = any_cell(reader, column, "");
        if (other && (filled != any_cell(reader, other, "") ? !filled : !is_better(column, other))) {
            column->spare = true;
            continue;
        }
        if (other)
            other->spare = true;
        chosen[field] = column;
        reader->header.columns[field] =
            (Headed){.text = column->heading, .unit = column->meaning.unit, .at = column->at};
    }
    Headed *columns = reader->header.columns;
    if (chosen[FIELD_OUTLINE] && !chosen[FIELD_NAME])
        columns[FIELD_NAME] = columns[FIELD_OUTLINE];
    if (chosen[FIELD_TOTAL_COUNT] && chosen[FIELD_COUNT])
        columns[FIELD_TOTAL_COUNT] = (Headed){0};
    else if (chosen[FIELD_TOTAL_COUNT])
        columns[FIELD_COUNT] = columns[FIELD_TOTAL_COUNT];
}

static void describe_columns(BillReader *reader)
{
    EACH(const Column, column, reader->columns) {
        const Field field =
            column->spare || column->meaning.field == FIELD_PRICE ? FIELD_NONE : column->meaning.field;
        PUSH(reader->cx->arena, reader->bill->columns,
             (BillColumn){column->heading, bill_field_name(&reader->words, field), column->meaning.unit,
                          bill_field_label(&reader->words, field), column->mapped});
        EACH(Mapping, mapping, reader->mappings)
            mapping->used = mapping->used || is_about(reader->cx->arena, mapping, column);
    }
}

static void adopt(BillReader *reader, const Headings *headings)
{
    Arena *arena = reader->cx->arena;
    const Worksheet *sheet = headings->sheet;
    const SheetRow *first = sheet->rows.items, *end = first + sheet->rows.count;
    const SheetRow *other = headings->lower ? headings->lower : headings->upper;
    const SheetRow *top = other < headings->upper ? other : headings->upper;
    const SheetRow *last = other < headings->upper ? headings->upper : other;
    const bool at_foot = last + 1 == end;
    reader->header = (Header){.forms = reader->words.forms,
                              .form = reader->words.form,
                              .sheet = sheet,
                              .row = last,
                              .body = at_foot ? first : last + 1,
                              .end = at_foot ? top : end,
                              .columns = NEW_ARRAY(arena, Headed, FIELD_UNKNOWN + 1)};
    reader->preamble = first;
    reader->preamble_end = at_foot ? first : top;
    const size_t width = width_of(first, end);
    Map seen = {0};
    for (size_t at = 0; at < width; at++) {
        Column column = column_at(reader, headings, at);
        if (!map_add(arena, &seen, form_key(arena, column.heading)))
            column.heading = numbered(arena, at);
        PUSH(arena, reader->columns, column);
    }
    EACH(Column, column, reader->columns)
        settle_meaning(reader, column);
    assign_fields(reader);
    describe_columns(reader);
    bill_read_numbers(reader);
    reader->bill->sheet = sheet->name;
    reader->bill->system = headings->system ? headings->system->name : NULL;
    reader->bill->heading_row = top->number;
}

bool bill_find_layout(BillReader *reader, const char *path, const Book *book, const BillOptions *options)
{
    Context *cx = reader->cx;
    const size_t errors = cx->errors;
    const Place place = {path, 0};
    EACH(const char *, map, options->remembered)
        add_mapping(reader, *map, true);
    EACH(const char *, map, options->maps)
        add_mapping(reader, *map, false);
    Phrases all = {0}, fitting = {0};
    Headings best = {0};
    bool named = !options->sheet;
    EACH(const Worksheet, sheet, *book) {
        PUSH(cx->arena, all, plain(sheet->name));
        if (options->sheet && !text_equal(sheet->name, options->sheet))
            continue;
        named = true;
        const Headings found = best_headings(reader, sheet);
        if (found.fits)
            PUSH(cx->arena, fitting, plain(sheet->name));
        if (found.fits || (!best.fits && found.known > best.known))
            best = found;
        else if (!best.sheet && sheet->rows.count > 1) /* so that the account can show the first row as headings */
            best = headings_in(reader, sheet, sheet->rows.items, NULL);
    }
    if (cx->errors > errors)
        return false;
    if (best.sheet)
        adopt(reader, &best);
    if (!named)
        FAIL(cx, place, "choice-unknown", plain("--sheet"), plain(options->sheet), word_list(cx, all));
    else if (fitting.count != 1)
        FAIL(cx, place, fitting.count ? "bill-several" : "bill-none", word_list(cx, fitting));
    if (best.known && !fitting.count)
        bill_question_layout(reader);
    return cx->errors == errors;
}
