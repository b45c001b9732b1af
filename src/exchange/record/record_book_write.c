#include "base/decimal.h"
#include "base/spreadsheet/xlsx_writer.h"
#include "exchange/record/record_book.h"

#include <math.h>
#include <stdlib.h>

enum { TOP = 3 }; /* the rows above the first point, line or field */

typedef struct {
    Context *cx;
    const ReviewForm *form;
    Lang lang;
    XlsxWriter *writer;
} BookWriter;

/* A field of the record, or else a column that is only shown, by its name in the catalogue's "review-column". */
typedef struct {
    ReviewField field;
    const char *shown;
    size_t width;
} BookColumn;

#define SHOWN(name, width)                                                                                         \
    {                                                                                                              \
        REVIEW_FIELDS, name, width                                                                                 \
    }

Phrase record_sheet_name(const Context *cx, RecordPart part)
{
    return word_in(cx, "review-sheet", record_tag(part));
}

Phrase record_asked_heading(const Context *cx, AskedColumn column)
{
    static const char *const NAMES[ASKED_COLUMNS] = {"label", "value", "english", "day", "help"};
    return word_in(cx, "review-column", NAMES[column]);
}

static SheetWriter add_sheet(const BookWriter *w, RecordPart part, size_t title_columns)
{
    const Context *cx = w->cx;
    const Inventory *inventory = w->form->ledger->inventory;
    const Phrase name = record_sheet_name(cx, part);
    const Phrase title = JOIN(cx->arena, plain("　"), name, node_text(inventory->report, "number"),
                              node_text(inventory->product, "model"), node_text(inventory->product, "name"));
    const SheetWriter out = xlsx_writer_add_sheet(w->writer, name.in[w->lang], TOP);
    sheet_write_title(out, title_columns, title.in[w->lang],
                      word_in(cx, "review-sheet-note", record_tag(part)).in[w->lang]);
    return out;
}

/* What ties a row to the study is folded away. */
static void write_headings(const BookWriter *w, SheetWriter out, RecordPart part, const BookColumn *columns,
                           size_t count)
{
    for (size_t at = 0; at < count; at++) {
        const ReviewField field = columns[at].field;
        const Phrase heading = columns[at].shown ? word_in(w->cx, "review-column", columns[at].shown)
                                                 : record_column_label(w->cx, part, field);
        const bool needed = field == REVIEW_DECISION || field == REVIEW_GRADE || field == REVIEW_TEXT ||
                            (field == REVIEW_ID && part == RECORD_FINDING);
        ((field == REVIEW_ID && part != RECORD_FINDING) || field == REVIEW_DIGEST
             ? sheet_fold_column
             : sheet_set_column)(out, at, columns[at].width, CELL_VALUE);
        sheet_write_text(out, TOP - 1, at, heading.in[w->lang], needed ? CELL_NEEDED_HEADING : CELL_HEADING);
    }
    sheet_set_height(out, TOP - 1, 2);
}

/* Writes a text, and returns the more of `lines` and the lines that it takes. */
static size_t write_wrapped(SheetWriter out, size_t row, size_t column, size_t width, const char *text,
                            CellStyle style, size_t lines)
{
    sheet_write_text(out, row, column, text, style);
    const size_t own = cell_text_lines(text, width - 2);
    return own > lines ? own : lines;
}

static void offer_choices(const BookWriter *w, SheetWriter out, size_t row, size_t rows, size_t column,
                          ReviewField field)
{
    Prompt prompt = {.choices = text_split(w->cx->arena, review_field_choices(field), ' '), .strict = true};
    EACH(const char *, choice, prompt.choices)
        *choice = review_choice_word(w->cx, field, *choice).in[w->lang];
    sheet_set_prompt(out, row, rows, column, &prompt);
}

static const char *value_text(const BookWriter *w, const ReviewRow *row, ReviewField field)
{
    return review_field_choices(field) ? review_choice_word(w->cx, field, row->values[field]).in[w->lang]
                                       : row->values[field];
}

static void write_points(const BookWriter *w)
{
    static const BookColumn COLUMNS[] = {SHOWN("kind", 14),           SHOWN("clause", 11),
                                         SHOWN("question", 34),       SHOWN("facts", 64),
                                         {REVIEW_DECISION, NULL, 12}, {REVIEW_REASON, NULL, 34},
                                         {REVIEW_EVIDENCE, NULL, 22}, {REVIEW_REASON_EN, NULL, 26},
                                         {REVIEW_ID, NULL, 30},       {REVIEW_DIGEST, NULL, 20}};
    enum { DECISION_COLUMN = 4 };
    const Context *cx = w->cx;
    const SheetWriter out = add_sheet(w, RECORD_ITEM, COUNT_OF(COLUMNS) - 2);
    write_headings(w, out, RECORD_ITEM, COLUMNS, COUNT_OF(COLUMNS));
    for (size_t i = 0; i < w->form->points.count; i++) {
        const OpenPoint *point = &w->form->points.items[i];
        const Phrase shown[DECISION_COLUMN] = {
            word_in(cx, "review-kind", point_kind_name(point->kind)), point->clause, point->question,
            JOIN(cx->arena, plain("\n"), w->form->earlier[i],
                 phrase_join(cx->arena, point->facts.items, point->facts.count, plain("\n")))};
        size_t lines = 2;
        for (size_t at = 0; at < COUNT_OF(COLUMNS); at++) {
            const char *text = at < DECISION_COLUMN
                                   ? shown[at].in[w->lang]
                                   : value_text(w, &w->form->record.parts[RECORD_ITEM].items[i], COLUMNS[at].field);
            const bool typed = at >= DECISION_COLUMN && at < COUNT_OF(COLUMNS) - 2;
            lines =
                write_wrapped(out, TOP + i, at, COLUMNS[at].width, text, typed ? CELL_TEXT : CELL_DERIVED, lines);
        }
        sheet_set_height(out, TOP + i, lines);
    }
    if (w->form->points.count)
        offer_choices(w, out, TOP, w->form->points.count, DECISION_COLUMN, REVIEW_DECISION);
}

/* The rows of the last sheet. Reviewers and visits have as many rows as they need, and some to spare. */
static const ReviewField ASKED[] = {
    REVIEW_BODY,        REVIEW_NUMBER,      REVIEW_ASSURANCE,    REVIEW_MATERIALITY, REVIEW_CONCLUSION,
    REVIEW_DATE,        REVIEW_VALID_UNTIL, REVIEW_SURVEILLANCE, REVIEW_REMARKS,     REVIEW_NAME,
    REVIEW_INDEPENDENT, REVIEW_DECIDER,     REVIEW_PLACE,        REVIEW_CHECK_AT,    REVIEW_PREVIOUS,
    REVIEW_REPORT,      REVIEW_PRODUCER,    REVIEW_PRODUCT,      REVIEW_MODEL,       REVIEW_PERIOD_FROM,
    REVIEW_PERIOD_TO,   REVIEW_INVENTORY,   REVIEW_SOURCES,      REVIEW_TOTAL,       REVIEW_VERSION};
static const size_t ASKED_WIDTHS[ASKED_COLUMNS] = {24, 44, 36, 13, 52};
enum { THRESHOLD_ROW = TOP + 3, SPARE_ROWS = 3 };

static double threshold_of(const BookWriter *w)
{
    return review_threshold(w->cx->arena, &w->form->record);
}

/* The formulas below name these columns by their letters: F to M. */
enum { AT_SHARE = 5, AT_STATED, AT_UNIT, AT_SEEN, AT_EVIDENCE, AT_DIFFERENCE, AT_EFFECT, AT_ID, AT_DIGEST };

/* The two formulas give the reviewer an estimate while typing. Where a value is already there, its effect is that
 * of computing the study again, until the value is changed. Returns that effect as a share of the footprint. */
static double write_line(const BookWriter *w, SheetWriter out, size_t index, const BookColumn *columns)
{
    const Context *cx = w->cx;
    Arena *arena = cx->arena;
    const SampleLine *line = &w->form->lines.items[index];
    const ReviewRow *values = &w->form->record.parts[RECORD_SAMPLE].items[index];
    const double total = fabs(w->form->ledger->total), stated = sample_stated(line);
    const size_t row = TOP + index, n = row + 1;
    const Phrase shown[AT_SHARE] = {line->proposed ? word(cx, "review-proposed") : plain(NULL),
                                    word_in(cx, "sampled-kind", sample_kind_name(line->kind)),
                                    line->stage < STAGE_COUNT ? stage_name(cx, w->form->ledger, line->stage)
                                                              : plain(NULL),
                                    line->name, line->source};
    size_t lines = 1;
    for (size_t at = 0; at < COUNT_OF(shown); at++)
        lines = write_wrapped(out, row, at, columns[at].width, shown[at].in[w->lang], CELL_DERIVED, lines);
    sheet_write_number(out, row, AT_SHARE, total > 0 ? line->weight.net / total : 0, CELL_SHARE);
    sheet_write_number(out, row, AT_STATED, strtod(values->values[REVIEW_STATED], NULL), CELL_VALUE);
    sheet_write_text(out, row, AT_UNIT, values->values[REVIEW_UNIT], CELL_DERIVED);
    sheet_write_text(out, row, AT_ID, line->id, CELL_DERIVED);
    sheet_write_text(out, row, AT_DIGEST, values->values[REVIEW_DIGEST], CELL_DERIVED);
    lines = write_wrapped(out, row, AT_EVIDENCE, columns[AT_EVIDENCE].width, values->values[REVIEW_EVIDENCE],
                          CELL_TEXT, lines);
    sheet_set_height(out, row, lines);
    const char *difference =
                   text_format(arena, "=IF(ISNUMBER(I%zu),IF(I%zu=G%zu,0,I%zu/G%zu-1),\"\")", n, n, n, n, n),
               *estimate = text_format(arena, "IF(ISNUMBER(K%zu),ABS(K%zu*F%zu),\"\")", n, n, n);
    double seen = 0;
    SampleEffect effect;
    if (!sampled_value_seen(arena, values, line, &seen) ||
        !sample_effect(cx, w->form->ledger, line, seen, &effect)) {
        sheet_write_text(out, row, AT_SEEN, values->values[REVIEW_SEEN], CELL_VALUE);
        sheet_write_text_formula(out, row, AT_DIFFERENCE, difference, "", CELL_SHARE);
        sheet_write_text_formula(out, row, AT_EFFECT, text_format(arena, "=%s", estimate), "", CELL_SHARE);
        return 0;
    }
    const double share = total > 0 ? fabs(effect.total) / total : 0;
    sheet_write_number(out, row, AT_SEEN, seen, CELL_VALUE);
    sheet_write_formula(out, row, AT_DIFFERENCE, difference, stated != 0 ? seen / stated - 1 : 0, CELL_SHARE);
    sheet_write_formula(out, row, AT_EFFECT,
                        text_format(arena, "=IF(AND(ISNUMBER(I%zu),I%zu=%s),%s,%s)", n, n,
                                    decimal_short(arena, seen, 10), decimal_short(arena, share, 10), estimate),
                        share, CELL_SHARE);
    return share;
}

/* The sum of the differences and its verdict stand above the headings, where they stay in view. */
static void write_sample(const BookWriter *w)
{
    static const BookColumn COLUMNS[] = {
        SHOWN("proposed", 9),    SHOWN("kind", 11),           SHOWN("stage", 13),        SHOWN("line", 36),
        SHOWN("source", 40),     SHOWN("share", 10),          {REVIEW_STATED, NULL, 14}, {REVIEW_UNIT, NULL, 14},
        {REVIEW_SEEN, NULL, 14}, {REVIEW_EVIDENCE, NULL, 26}, SHOWN("difference", 14),   SHOWN("effect", 16),
        {REVIEW_ID, NULL, 40},   {REVIEW_DIGEST, NULL, 20}};
    const Context *cx = w->cx;
    const SheetWriter out = add_sheet(w, RECORD_SAMPLE, AT_DIFFERENCE);
    write_headings(w, out, RECORD_SAMPLE, COLUMNS, COUNT_OF(COLUMNS));
    double sum = 0;
    for (size_t i = 0; i < w->form->lines.count; i++)
        sum += write_line(w, out, i, COLUMNS);
    const char *limit = text_format(cx->arena, "'%s'!B%d", record_sheet_name(cx, RECORD_HEAD).in[w->lang],
                                    THRESHOLD_ROW + 1),
               *none = word(cx, "review-threshold.none").in[w->lang],
               *over = word(cx, "review-threshold.over").in[w->lang],
               *within = word(cx, "review-threshold.within").in[w->lang];
    const double threshold = threshold_of(w);
    sheet_write_text(out, 0, AT_DIFFERENCE, word(cx, "review-column.sum").in[w->lang], CELL_LABEL);
    sheet_write_formula(out, 0, AT_EFFECT,
                        text_format(cx->arena, "=SUM(L%d:L%zu)", TOP + 1, TOP + w->form->lines.count + 1), sum,
                        CELL_SHARE);
    sheet_write_text(out, 1, AT_DIFFERENCE, review_field_label(cx, REVIEW_MATERIALITY).in[w->lang], CELL_LABEL);
    sheet_write_text_formula(out, 1, AT_EFFECT,
                             text_format(cx->arena, "=IF(ISNUMBER(%s),IF(L1>%s,\"%s\",\"%s\"),\"%s\")", limit,
                                         limit, over, within, none),
                             threshold == 0    ? none
                             : sum > threshold ? over
                                               : within,
                             CELL_VALUE);
}

static void write_day(const BookWriter *w, SheetWriter out, size_t row, size_t column, const char *text)
{
    Date date;
    if (text && date_parse(w->cx->arena, text, &date))
        sheet_write_date(out, row, column, date);
    else
        sheet_write_text(out, row, column, NULL, CELL_DATE);
}

static void write_asked(const BookWriter *w, SheetWriter out, size_t row, ReviewField field,
                        const ReviewRow *values, bool first)
{
    const bool fixed = review_field_is_binding(field);
    const bool needed = first && (review_field_choices(field) || field == REVIEW_BODY || field == REVIEW_DATE ||
                                  field == REVIEW_VALID_UNTIL || field == REVIEW_NAME);
    const bool twin = review_field_has_twin(field);
    const char *texts[ASKED_COLUMNS] = {review_field_label(w->cx, field).in[w->lang], value_text(w, values, field),
                                        twin ? values->values[field + 1] : NULL, NULL,
                                        first ? word_in(w->cx, "review-help", review_field_name(field)).in[w->lang]
                                              : NULL};
    const CellStyle styles[ASKED_COLUMNS] = {needed ? CELL_NEEDED_LABEL : CELL_LABEL,
                                             fixed ? CELL_DERIVED : CELL_TEXT, twin ? CELL_TEXT : CELL_DERIVED,
                                             CELL_DERIVED, CELL_DERIVED};
    size_t lines = 1;
    for (AskedColumn at = 0; at < ASKED_COLUMNS; at++)
        lines = write_wrapped(out, row, at, ASKED_WIDTHS[at], texts[at], styles[at], lines);
    sheet_set_height(out, row, lines);
    if (review_field_is_date(field) && !fixed)
        write_day(w, out, row, ASKED_VALUE, values->values[field]);
    else if (field == REVIEW_PLACE)
        write_day(w, out, row, ASKED_DATE, values->values[REVIEW_DATE]);
    else if (field == REVIEW_MATERIALITY && values->values[field])
        sheet_write_number(out, row, ASKED_VALUE, threshold_of(w), CELL_SHARE);
    else if (field == REVIEW_MATERIALITY)
        sheet_write_text(out, row, ASKED_VALUE, NULL, CELL_SHARE);
    else if (review_field_choices(field))
        offer_choices(w, out, row, 1, ASKED_VALUE, field);
}

static void write_conclusion(const BookWriter *w)
{
    static const ReviewRow BLANK = {0};
    const SheetWriter out = add_sheet(w, RECORD_HEAD, ASKED_COLUMNS);
    for (AskedColumn at = 0; at < ASKED_COLUMNS; at++) {
        sheet_set_column(out, at, ASKED_WIDTHS[at], CELL_VALUE);
        sheet_write_text(out, TOP - 1, at, record_asked_heading(w->cx, at).in[w->lang], CELL_HEADING);
    }
    size_t row = TOP;
    for (size_t i = 0; i < COUNT_OF(ASKED); i++) {
        const RecordPart part = record_part_of_label(ASKED[i]);
        const ReviewRows *rows = &w->form->record.parts[part];
        for (size_t k = 0; k < rows->count + (part == RECORD_HEAD ? 0 : SPARE_ROWS); k++)
            write_asked(w, out, row++, ASKED[i], k < rows->count ? &rows->items[k] : &BLANK, k == 0);
    }
}

/* The name of the sheet that lists the standard's requirements. */
static const char *requirements_name(const BookWriter *w)
{
    return word(w->cx, "review-sheet.requirements").in[w->lang];
}

static void write_findings(const BookWriter *w)
{
    static const BookColumn COLUMNS[] = {
        {REVIEW_ID, NULL, 9},           {REVIEW_GRADE, NULL, 14},      {REVIEW_TEXT, NULL, 44},
        {REVIEW_ITEM, NULL, 24},        {REVIEW_DUE, NULL, 13},        {REVIEW_RESPONSE, NULL, 36},
        {REVIEW_EVIDENCE, NULL, 28},    {REVIEW_CLOSED, NULL, 13},     {REVIEW_TEXT_EN, NULL, 30},
        {REVIEW_RESPONSE_EN, NULL, 30}, {REVIEW_EVIDENCE_EN, NULL, 26}};
    enum { GRADE_COLUMN = 1, ITEM_COLUMN = 3, SPARE_FINDINGS = 12 };
    static const ReviewRow BLANK = {0};
    const ReviewRows *rows = &w->form->record.parts[RECORD_FINDING];
    const size_t count = rows->count + SPARE_FINDINGS, requirements = w->form->assessment->conformance.count;
    const SheetWriter out = add_sheet(w, RECORD_FINDING, COUNT_OF(COLUMNS) - 3);
    write_headings(w, out, RECORD_FINDING, COLUMNS, COUNT_OF(COLUMNS));
    for (size_t i = 0; i < count; i++) {
        const ReviewRow *row = i < rows->count ? &rows->items[i] : &BLANK;
        size_t lines = 2;
        for (size_t at = 0; at < COUNT_OF(COLUMNS); at++) {
            const ReviewField field = COLUMNS[at].field;
            if (review_field_is_date(field))
                write_day(w, out, TOP + i, at, row->values[field]);
            else
                lines =
                    write_wrapped(out, TOP + i, at, COLUMNS[at].width, value_text(w, row, field), CELL_TEXT, lines);
        }
        sheet_set_height(out, TOP + i, lines);
    }
    offer_choices(w, out, TOP, count, GRADE_COLUMN, REVIEW_GRADE);
    const char *ids =
        text_format(w->cx->arena, "='%s'!$A$%d:$A$%zu", requirements_name(w), TOP + 1, TOP + requirements);
    if (requirements)
        sheet_set_prompt(out, TOP, count, ITEM_COLUMN, &(Prompt){.source = ids});
}

/* It is never read. It gives the ids by which a finding overrules a row. */
static void write_requirements(const BookWriter *w)
{
    static const BookColumn COLUMNS[] = {SHOWN("id", 26), SHOWN("clause", 14), SHOWN("requirement", 64),
                                         SHOWN("verdict", 18)};
    const SheetWriter out = xlsx_writer_add_sheet(w->writer, requirements_name(w), TOP);
    sheet_write_title(out, COUNT_OF(COLUMNS), requirements_name(w),
                      word(w->cx, "review-sheet-note.requirements").in[w->lang]);
    write_headings(w, out, RECORD_PARTS, COLUMNS, COUNT_OF(COLUMNS));
    size_t at_row = TOP;
    EACH(const Conformance, row, w->form->assessment->conformance) {
        const Phrase texts[] = {plain(row->id), row->clause, row->requirement,
                                word_in(w->cx, "verdict", verdict_name(row->verdict))};
        size_t lines = 1;
        for (size_t at = 0; at < COUNT_OF(COLUMNS); at++)
            lines = write_wrapped(out, at_row, at, COLUMNS[at].width, texts[at].in[w->lang], CELL_DERIVED, lines);
        sheet_set_height(out, at_row++, lines);
    }
    sheet_lock(out);
}

RecordPart record_part_of_label(ReviewField field)
{
    return field == REVIEW_NAME                  ? RECORD_REVIEWER
           : field == REVIEW_PLACE               ? RECORD_VISIT
           : record_part_has(RECORD_HEAD, field) ? RECORD_HEAD
                                                 : RECORD_PARTS;
}

bool record_book_write(Context *cx, const ReviewForm *form, Lang lang, Bytes *bytes)
{
    const BookWriter w = {cx, form, lang, xlsx_writer_new(cx)};
    write_points(&w);
    write_sample(&w);
    write_conclusion(&w);
    write_findings(&w);
    write_requirements(&w);
    return xlsx_writer_finish(w.writer, form->ledger->inventory->path, bytes);
}
