/* What could change a quantity is never passed over: where the bill does not say, the user is asked. */
#include "base/decimal.h"
#include "exchange/bill/reader.h"

#include <math.h>
#include <string.h>

#define DIGITS "0123456789"

static bool is_heading(const BillReader *reader, const char *label)
{
    EACH(const Column, column, reader->columns)
        if (text_equal(column->heading, label))
            return true;
    return false;
}

/* One field does different things to a column and to a row: `none` reads no column, but leaves a row out. */
BillAnswer bill_answer(const BillReader *reader, const char *label, Field field, const char *unit)
{
    const Context *cx = reader->cx;
    const char *name = bill_field_name(&reader->words, field);
    const Phrase of_row = unit || is_heading(reader, label) ? plain(NULL) : word_in(cx, "bill-row-answer", name);
    const Phrase meaning = word_in(cx, "bill-answer",
                                   unit && text_ends(unit, "/m") ? "per-metre"
                                   : unit                        ? unit
                                                                 : name);
    return (BillAnswer){text_format(cx->arena, "%s=%s%s%s", label, name, unit ? "/" : "", unit ? unit : ""),
                        phrase_or(of_row, phrase_or(meaning, bill_field_label(&reader->words, field)))};
}

BillAnswer bill_worded_answer(const BillReader *reader, const char *label, Field field, const char *wording)
{
    return (BillAnswer){MAP_ANSWER(reader, label, field).map, word_in(reader->cx, "bill-answer", wording)};
}

/* As a shell needs it. */
static const char *quoted(Arena *arena, const char *text)
{
    Buffer out = {.arena = arena};
    buffer_add_char(&out, '\'');
    for (; *text; text++)
        if (*text == '\'')
            buffer_add(&out, "'\\''");
        else
            buffer_add_char(&out, *text);
    buffer_add_char(&out, '\'');
    return buffer_text(&out);
}

static Phrase answers_hint(const Context *cx, const BillQuestion *question)
{
    Phrases options = {0};
    EACH(const BillAnswer, answer, question->answers)
        PUSH(cx->arena, options, SAY(cx, "bill-option", plain(quoted(cx->arena, answer->map)), answer->meaning));
    return SAY(cx, "bill-answer-with",
               phrase_join(cx->arena, options.items, options.count, word(cx, "clause-separator")));
}

void bill_add_question(Context *cx, Bill *bill, BillQuestion question)
{
    PUSH(cx->arena, bill->questions, question);
    context_report(cx, SEVERITY_ERROR, question.place, (Message){question.text, answers_hint(cx, &question)});
}

void bill_ask(BillReader *reader, Place place, Phrase text, const BillAnswer *answers, size_t count)
{
    Context *cx = reader->cx;
    BillQuestion question = {.place = place, .text = text};
    for (size_t i = 0; i < count; i++)
        PUSH(cx->arena, question.answers, answers[i]);
    reader->doubts++;
    if (map_add(cx->arena, &reader->asked, answers_hint(cx, &question).in[LANG_EN]))
        bill_add_question(cx, reader->bill, question);
}

bool bill_has_asked_enough(const BillReader *reader)
{
    enum { MOST_QUESTIONS = 50 };
    return reader->bill->questions.count >= MOST_QUESTIONS;
}

Field bill_answered(BillReader *reader, const char *label)
{
    Field field = FIELD_UNKNOWN;
    EACH(Mapping, mapping, reader->mappings)
        if (!mapping->remembered && text_equal(mapping->key, form_key(reader->cx->arena, label))) {
            mapping->used = true;
            field = mapping->meaning.field;
        }
    return field;
}

const char *bill_answered_unit(const BillReader *reader, const char *label)
{
    const char *unit = NULL;
    EACH(const Mapping, mapping, reader->mappings)
        if (!mapping->remembered && text_equal(mapping->key, form_key(reader->cx->arena, label)))
            unit = mapping->meaning.unit;
    return unit;
}

void bill_ask_batch(BillReader *reader, Place place, const char *label, double number)
{
    const Field answer = bill_answered(reader, label);
    if (answer == FIELD_PER)
        reader->batch = number;
    else if (answer != FIELD_NONE)
        bill_ask(
            reader, place,
            SAY(reader->cx, "bill-ask.batch", plain(label), plain(decimal_short(reader->cx->arena, number, 12))),
            ANSWERS(MAP_ANSWER(reader, label, FIELD_PER),
                    bill_worded_answer(reader, label, FIELD_NONE, "no-batch")));
}

/* 两千台 as 2千台, and 二十五 as 2十5. A numeral with no 十, 百, 千 or 万 beside it is left, as in 一台 or 三通. */
static const char *with_digits(Arena *arena, const char *text)
{
    static const char *const NUMERALS[] = {"两", "一", "二", "三", "四", "五", "六", "七", "八", "九"};
    Buffer out = {.arena = arena};
    bool after_place = false;
    for (const char *at = text; *at;) {
        const char *start = at;
        text_next(&at);
        size_t digit = 0;
        for (size_t i = 0; i < COUNT_OF(NUMERALS); i++)
            digit = text_starts(start, NUMERALS[i]) ? (i ? i : 2) : digit;
        if (digit && (after_place || place_at(at) > 0))
            buffer_format(&out, "%zu", digit);
        else
            buffer_append(&out, start, (size_t)(at - start));
        after_place = place_at(start) > 0;
    }
    return buffer_text(&out);
}

/* The first number in a text that the word for products follows, or else any, if `any`. 0 if there is none. */
static double number_within(const BillReader *reader, const char *text, bool any)
{
    enum { LONGEST = 400 };
    Arena *arena = reader->cx->arena;
    const char *folded = with_digits(arena, text_fold(arena, text)), *rest = NULL;
    double last = 0;
    for (const char *at = strpbrk(folded, DIGITS); at && at < folded + LONGEST;
         at = strpbrk(at + strspn(at, DIGITS ".,"), DIGITS)) {
        Quantity number;
        const char *digits = leading_number(arena, at, &rest), *end = rest;
        if (!digits || quantity_parse(arena, digits, &number) != QUANTITY_OK)
            continue;
        const char *after = at + strspn(at, DIGITS ".,");
        if (place_at(after) > 0) /* the 2 of 1万2千 is no number of its own */
            at += strlen(at) - strlen(rest) - 1;
        if (*end & 0x80)
            text_next(&end);
        else
            end += strcspn(end, " ),.;");
        const char *unit = text_copy(arena, rest, (size_t)(end - rest));
        if (forms_is_word(reader->words.forms, "products", unit))
            return number.value;
        last = number.value * pieces_in_unit(&reader->words, unit);
    }
    return any ? last : 0;
}

/* The number of products that a text speaks of, in digits or in words. 0 if there is none. */
static double batch_in(const BillReader *reader, const char *text, bool any)
{
    const double number = number_within(reader, text, any);
    if (number > 0)
        return number;
    static const struct {
        const char *word;
        double number;
    } MANY[] = {{"per-hundred", 100}, {"per-thousand", 1000}, {"per-ten-thousand", 10000}};
    for (size_t i = 0; i < COUNT_OF(MANY); i++)
        if (text_mentions(&reader->words, MANY[i].word, text))
            return MANY[i].number;
    return 0;
}

/* The number of products that a cell outside the table speaks of: in it, beside it or under it. */
static double batch_at(const BillReader *reader, const SheetRow *row, size_t at)
{
    const bool named = text_mentions(&reader->words, "batch", row->cells[at].text);
    double number = batch_in(reader, row->cells[at].text, named);
    if (number > 0)
        return number;
    size_t next = at + 1;
    while (named && next < row->width && !row->cells[next].shows)
        next++;
    return named && (bill_peek(reader, row, next, &number) ||
                     (row + 1 < reader->preamble_end && bill_peek(reader, row + 1, at, &number)))
               ? number
               : 0;
}

static void question_batch(BillReader *reader, const SheetRow *row, size_t at)
{
    const double number = row->cells[at].shows ? batch_at(reader, row, at) : 0;
    if (number > 0 && number != 1)
        bill_ask_batch(reader, sheet_place(reader->cx->arena, reader->header.sheet, row->number, at),
                       row->cells[at].text, number);
}

static void question_preamble(BillReader *reader)
{
    for (const SheetRow *row = reader->preamble; row < reader->preamble_end; row++)
        for (size_t at = 0; at < row->width && at < reader->columns.count; at++)
            question_batch(reader, row, at);
}

/* The heading itself names its column in --map, so the answer goes by the number. */
static void question_count_heading(BillReader *reader)
{
    const char *heading = bill_heading(reader, FIELD_COUNT);
    const double number =
        heading && !reader->header.columns[FIELD_COUNT].unit ? batch_in(reader, heading, false) : 0;
    if (number > 1)
        bill_ask_batch(reader, bill_place(reader, reader->header.row, FIELD_COUNT),
                       decimal_short(reader->cx->arena, number, 12), number);
}

/* A note among or under the rows may speak of a batch too. */
static void question_notes(BillReader *reader)
{
    for (const SheetRow *row = reader->header.body; row < reader->header.end; row++) {
        const size_t first = row_first_filled(row);
        size_t filled = 0;
        for (size_t at = first; at < row->width; at++)
            filled += row->cells[at].shows != SHOWS_NOTHING;
        if (filled != 1 && !forms_is_footnote(reader->words.forms, row_cell(row, first)->text))
            continue;
        for (size_t at = first; at < row->width && at < reader->columns.count; at++)
            question_batch(reader, row, at);
    }
}

/* Where some rows are valid for longer than others, an old part may stand beside the one that replaced it. */
static void question_expiry(BillReader *reader)
{
    const char *heading = bill_heading(reader, FIELD_EXPIRY), *first = NULL;
    for (const SheetRow *row = reader->header.body; heading && row < reader->header.end; row++) {
        const char *date = bill_shown(reader, row, reader->header.columns[FIELD_EXPIRY].at);
        if (!bill_shown(reader, row, reader->header.columns[FIELD_NAME].at) || text_equal(date, heading))
            continue;
        date =
            !date || text_starts(date, "9999") || text_ends(date, "9999") || text_starts(date, "2099") ? "" : date;
        if (first && !text_equal(first, date))
            bill_ask(reader, bill_place(reader, row, FIELD_EXPIRY),
                     SAY(reader->cx, "bill-ask.expiry", plain(heading), plain(*date ? date : first)),
                     ANSWERS(bill_worded_answer(reader, heading, FIELD_NONE, "all-rows")));
        first = first ? first : date;
    }
}

/* Some systems call the quantity in the base unit a base quantity. It then repeats the count. */
static void question_base(BillReader *reader)
{
    const char *heading = bill_heading(reader, FIELD_PER);
    const SheetRow *repeating = NULL;
    if (!heading || !bill_has(reader, FIELD_COUNT) || bill_is_mapped(reader, FIELD_PER))
        return;
    for (const SheetRow *row = reader->header.body; row < reader->header.end; row++) {
        double base = 0, count = 0;
        if (!bill_peek(reader, row, reader->header.columns[FIELD_PER].at, &base) ||
            !bill_peek(reader, row, reader->header.columns[FIELD_COUNT].at, &count))
            continue;
        if (base != count)
            return;
        repeating = base != 1 ? row : repeating;
    }
    if (repeating)
        bill_ask(reader, bill_place(reader, repeating, FIELD_PER), SAY(reader->cx, "bill-ask.base", plain(heading)),
                 ANSWERS(MAP_ANSWER(reader, heading, FIELD_PER), MAP_ANSWER(reader, heading, FIELD_NONE)));
}

typedef enum { LOOKS_HARMLESS, LOOKS_NUMBER, LOOKS_RATE, LOOKS_UNIT, LOOKS_LEVEL, LOOKS_FLAG, LOOKS_MARK } Looks;

static bool is_mark(const Vocabulary *words, const char *text)
{
    static const char *const MARKS[] = {"row-substitute", "row-returned", "row-unfitted", "row-void"};
    for (size_t i = 0; i < COUNT_OF(MARKS); i++)
        if (text_mentions(words, MARKS[i], text))
            return true;
    return false;
}

/* 1.2, 1.2.3 or 1-2. */
static bool is_outline_number(const BillReader *reader, const char *cell)
{
    const char *text = bill_outline_text(reader->cx->arena, cell);
    const size_t first = strspn(text, DIGITS);
    return first && first < 4 && !text[strspn(text, DIGITS ".-")] && text[first] &&
           strpbrk(text + first, "123456789");
}

static Looks looks_of(const BillReader *reader, const char *text)
{
    enum { SHORTEST_CODE = 8 };
    const Vocabulary *words = &reader->words;
    const char *rest = NULL, *number = leading_number(words->arena, text, &rest);
    const bool code = !text[strspn(text, DIGITS)] && strlen(text) >= SHORTEST_CODE;
    if (strchr(".+", *text) && !text[strspn(text, DIGITS ".+")])
        return LOOKS_LEVEL;
    if (number && *rest == '%')
        return LOOKS_RATE;
    if (number && !code && (!*rest || is_bill_unit(words, rest)))
        return LOOKS_NUMBER;
    if (forms_is_word(words->forms, "flag-yes", text) || forms_is_word(words->forms, "flag-no", text))
        return LOOKS_FLAG;
    if (strchr("xX*", *text) && leading_number(words->arena, text + 1, &rest) && !*rest)
        return LOOKS_NUMBER;
    return is_bill_unit(words, text) ? LOOKS_UNIT : is_mark(words, text) ? LOOKS_MARK : LOOKS_HARMLESS;
}

/* Material codes such as 1.03.0103 have dots too, but none of them continues the code above it. */
static bool continues_above(const BillReader *reader, const SheetRow *row, size_t at)
{
    const char *above = row > reader->header.body ? bill_shown(reader, row - 1, at) : NULL;
    const char *text = row->cells[at].text;
    return above && text_starts(text, above) && text[strlen(above)] && strchr(".-", text[strlen(above)]);
}

/* Outlines are not padded with zeros, as codes are. */
static bool looks_like_level(const BillReader *reader, const Column *column, const SheetRow *row)
{
    const char *text = row->cells[column->at].text;
    const bool code = column->meaning.field == FIELD_ID && (strstr(text, ".0") || strstr(text, "-0"));
    return !bill_has(reader, FIELD_LEVEL) && is_outline_number(reader, text) &&
           (!code || continues_above(reader, row, column->at));
}

/* Whether the cell is the row's price times its count, and so money too, whatever its heading. */
static bool is_line_cost(const BillReader *reader, const Column *column, const SheetRow *row)
{
    double cost = 0, count = 0, price = 0;
    if (!bill_has(reader, FIELD_COUNT) || !bill_peek(reader, row, column->at, &cost) ||
        !bill_peek(reader, row, reader->header.columns[FIELD_COUNT].at, &count))
        return false;
    EACH(const Column, other, reader->columns)
        if ((other->meaning.field == FIELD_PRICE ||
             (other->meaning.field == FIELD_NONE &&
              text_mentions(&reader->words, "money-or-picture", other->heading))) &&
            bill_peek(reader, row, other->at, &price) && fabs(price * count - cost) <= 0.005 * cost)
            return true;
    return false;
}

/* A column whose heading is known can still hide a mark, a fixed loss or an outline. */
static Looks cell_looks(const BillReader *reader, const Column *column, const SheetRow *row)
{
    const char *text = bill_shown(reader, row, column->at);
    double number = 0;
    if (!text)
        return LOOKS_HARMLESS;
    const bool spare_text = column->spare && column->meaning.field < FIELD_SERIAL;
    if (column->mapped) /* passing over one bill's remarks says nothing of the next one's */
        return column->remembered && column->meaning.field == FIELD_NONE && is_mark(&reader->words, text) &&
                       !row_is_marked(reader, row)
                   ? LOOKS_MARK
                   : LOOKS_HARMLESS;
    switch (spare_text && !is_outline_number(reader, text) ? FIELD_NONE : column->meaning.field) {
    case FIELD_UNKNOWN:
        if (is_line_cost(reader, column, row))
            return LOOKS_HARMLESS;
        return row->cells[column->at].shows == SHOWS_VALUE ? looks_of(reader, text) : LOOKS_NUMBER;
    case FIELD_NONE:
        return is_mark(&reader->words, text) && !row_is_marked(reader, row) ? LOOKS_MARK : LOOKS_HARMLESS;
    case FIELD_BATCH_LOSS:
        return bill_peek(reader, row, column->at, &number) && number != 0 ? LOOKS_NUMBER : LOOKS_HARMLESS;
    case FIELD_SERIAL:
    case FIELD_NAME:
    case FIELD_ID: return looks_like_level(reader, column, row) ? LOOKS_LEVEL : LOOKS_HARMLESS;
    default: return LOOKS_HARMLESS;
    }
}

static void ask_about_column(BillReader *reader, const Column *column, const SheetRow *row, Looks looks)
{
    enum { MOST_OFFERED = 10 };
    static const struct {
        const char *key;
        Field fields[MOST_OFFERED];
    } QUESTIONS[] = {
        [LOOKS_NUMBER] = {"bill-ask.number",
                          {FIELD_COUNT, FIELD_PER, FIELD_LOSS, FIELD_PIECE_MASS, FIELD_TOTAL_MASS, FIELD_LENGTH,
                           FIELD_LEVEL, FIELD_SHARE, FIELD_YIELD, FIELD_PRODUCT}},
        [LOOKS_RATE] = {"bill-ask.number", {FIELD_LOSS, FIELD_YIELD, FIELD_SHARE}},
        [LOOKS_UNIT] = {"bill-ask.units", {FIELD_UNIT, FIELD_MASS_UNIT}},
        [LOOKS_LEVEL] = {"bill-ask.outline", {FIELD_LEVEL}},
        [LOOKS_FLAG] = {"bill-ask.flag", {FIELD_FITTED, FIELD_UNFITTED, FIELD_SUBSTITUTE}},
        [LOOKS_MARK] = {"bill-ask.flag", {FIELD_KIND}},
    };
    BillAnswer answers[MOST_OFFERED + 1];
    size_t count = 0;
    for (const Field *field = QUESTIONS[looks].fields; field < QUESTIONS[looks].fields + MOST_OFFERED && *field;
         field++)
        if (!bill_has(reader, *field))
            answers[count++] = MAP_ANSWER(reader, column->heading, *field);
    const bool read = column->meaning.field == FIELD_ID || column->meaning.field == FIELD_NAME;
    const bool of_rows = looks == LOOKS_LEVEL || looks == LOOKS_FLAG || looks == LOOKS_MARK;
    answers[count++] = read && !column->spare ? MAP_ANSWER(reader, column->heading, column->meaning.field)
                       : of_rows              ? bill_worded_answer(reader, column->heading, FIELD_NONE, "all-rows")
                                              : MAP_ANSWER(reader, column->heading, FIELD_NONE);
    bill_ask(reader, sheet_place(reader->cx->arena, reader->header.sheet, row->number, column->at),
             SAY(reader->cx, QUESTIONS[looks].key, plain(column->heading), plain(row->cells[column->at].text)),
             answers, count);
}

/* Whether just one of two counts has a unit after its number, as 4 and 6000 mm do. */
static bool are_pieces_and_length(const BillReader *reader, const char *one, const char *other)
{
    const char *units[] = {"", ""};
    leading_number(reader->cx->arena, one, &units[0]);
    leading_number(reader->cx->arena, other, &units[1]);
    return !*units[0] != !*units[1];
}

/* Whether a second column of a field says what the first does. A second count may have been divided by the base, or
 * be the length of all pieces. */
static bool agrees(const BillReader *reader, const Column *spare, const SheetRow *row)
{
    const Headed *read = &reader->header.columns[spare->meaning.field];
    const char *text = bill_shown(reader, row, spare->at);
    double own = 0, first = 0, per = 1;
    if (!text || text_equal(text, bill_shown(reader, row, read->at)))
        return true;
    if (spare->meaning.field == FIELD_KIND)
        return !is_mark(&reader->words, text);
    if (!bill_peek(reader, row, spare->at, &own) || !bill_peek(reader, row, read->at, &first))
        return false;
    if (spare->meaning.field == FIELD_COUNT && bill_has(reader, FIELD_PER))
        bill_peek(reader, row, reader->header.columns[FIELD_PER].at, &per);
    double length = 0;
    if (spare->meaning.field == FIELD_COUNT && bill_has(reader, FIELD_LENGTH) &&
        bill_peek(reader, row, reader->header.columns[FIELD_LENGTH].at, &length) &&
        are_pieces_and_length(reader, text, bill_shown(reader, row, read->at)) &&
        (fabs(own * length - first) <= 1e-3 * first || fabs(first * length - own) <= 1e-3 * own))
        return true;
    return own == first || fabs(own * per - first) <= 1e-3 * fabs(first);
}

static void question_column(BillReader *reader, const Column *column)
{
    const Field field = column->meaning.field;
    const bool rival =
        column->spare && (field == FIELD_LEVEL || (field >= FIELD_COUNT && field <= FIELD_EMISSIONS &&
                                                   field != FIELD_ORIGIN && field != FIELD_BATCH_LOSS));
    for (const SheetRow *row = reader->header.body; row < reader->header.end; row++) {
        if (forms_is_footnote(reader->words.forms, row_cell(row, row_first_filled(row))->text))
            continue;
        if (rival && !agrees(reader, column, row)) {
            const char *other = bill_heading(reader, field);
            bill_ask(
                reader, sheet_place(reader->cx->arena, reader->header.sheet, row->number, column->at),
                SAY(reader->cx, "bill-ask.rivals", plain(other), plain(column->heading)),
                ANSWERS(MAP_ANSWER(reader, column->heading, FIELD_NONE), MAP_ANSWER(reader, other, FIELD_NONE)));
            return;
        }
        Looks looks = cell_looks(reader, column, row);
        looks = looks == LOOKS_NUMBER && strchr(text_fold(reader->cx->arena, column->heading), '%') ? LOOKS_RATE
                                                                                                    : looks;
        if (looks) {
            ask_about_column(reader, column, row, looks);
            return;
        }
    }
}

static bool is_passed_over(const Column *column)
{
    return column->mapped && !column->remembered && column->meaning.field == FIELD_NONE;
}

/* 左右各1件 beside a count of 1 may mean two. */
static bool counts_one_side(const BillReader *reader, const Row *row, const char *remark)
{
    double count = 0;
    return text_mentions(&reader->words, "row-one-side", remark) && bill_has(reader, FIELD_COUNT) &&
           bill_peek(reader, row->cells, reader->header.columns[FIELD_COUNT].at, &count) && count == 1;
}

void bill_question_remarks(BillReader *reader)
{
    EACH(const Column, column, reader->columns) {
        const Field field = column->meaning.field;
        const bool remarks = field == FIELD_NONE || field == FIELD_UNKNOWN || field == FIELD_KIND ||
                             (column->spare && field < FIELD_SERIAL);
        if (!remarks || is_passed_over(column))
            continue;
        EACH(const Row, row, reader->rows) {
            const char *text = row->line->left_out ? NULL : bill_shown(reader, row->cells, column->at);
            if ((text_mentions(&reader->words, "row-doubtful", text) || counts_one_side(reader, row, text)) &&
                bill_answered(reader, row->label) != FIELD_COUNT && !bill_has_asked_enough(reader))
                bill_ask(reader, sheet_place(reader->cx->arena, reader->header.sheet, row->line->row, column->at),
                         SAY(reader->cx, "bill-ask.remark", plain(row->label), plain(text)),
                         ANSWERS(MAP_ANSWER(reader, row->label, FIELD_COUNT),
                                 MAP_ANSWER(reader, row->label, FIELD_NONE),
                                 bill_worded_answer(reader, column->heading, FIELD_NONE, "all-rows")));
        }
    }
}

void bill_question_layout(BillReader *reader)
{
    question_preamble(reader);
    question_notes(reader);
    question_expiry(reader);
    question_base(reader);
    question_count_heading(reader);
    EACH(const Column, column, reader->columns)
        question_column(reader, column);
    const char *each = bill_heading(reader, FIELD_PIECE_MASS);
    if (each && !bill_has(reader, FIELD_COUNT) && !bill_has(reader, FIELD_TOTAL_MASS) &&
        !reader->bill->questions.count)
        bill_ask(reader, bill_place(reader, reader->header.row, FIELD_PIECE_MASS),
                 SAY(reader->cx, "bill-ask.uncounted-column", plain(each)),
                 ANSWERS(MAP_ANSWER(reader, each, FIELD_TOTAL_MASS)));
}
