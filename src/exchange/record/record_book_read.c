#include "base/spreadsheet/book.h"
#include "exchange/record/record_book.h"

#include <stdint.h>
#include <string.h>

#define NO_COLUMN SIZE_MAX

typedef struct {
    Context *cx;
    const Worksheet *sheet;
    const SheetRow *headings;
} SheetReader;

static bool reads_as(Arena *arena, const char *text, Phrase words)
{
    for (Lang lang = 0; text && lang < LANG_COUNT; lang++)
        if (words.in[lang] && text_equal(text_key_lower(arena, text), text_key_lower(arena, words.in[lang])))
            return true;
    return false;
}

static size_t column_of(Arena *arena, const SheetRow *row, Phrase heading)
{
    for (size_t column = 0; column < row->width; column++)
        if (reads_as(arena, row_cell(row, column)->text, heading))
            return column;
    return NO_COLUMN;
}

/* Finds the part's sheet, and in it the first row that has `heading`. False after an error. */
static bool open_sheet(SheetReader *r, const char *path, const Book *book, RecordPart part, Phrase heading)
{
    const Phrase name = record_sheet_name(r->cx, part);
    EACH(const Worksheet, sheet, *book) {
        if (!reads_as(r->cx->arena, sheet->name, name))
            continue;
        EACH(const SheetRow, row, sheet->rows)
            if (column_of(r->cx->arena, row, heading) != NO_COLUMN) {
                *r = (SheetReader){r->cx, sheet, row};
                return true;
            }
    }
    FAIL(r->cx, ((Place){path, 0}), "review-sheet-missing", name, heading);
    return false;
}

/* A column that has lost its heading would lose what was typed in it, so each is needed. */
static size_t need_column(const SheetReader *r, Phrase heading)
{
    const size_t column = column_of(r->cx->arena, r->headings, heading);
    if (column == NO_COLUMN)
        FAIL(r->cx, sheet_place(r->cx->arena, r->sheet, r->headings->number, 0), "review-sheet-missing",
             plain(r->sheet->name), heading);
    return column;
}

/* The sample of a workbook of version 0.2 has no digests. */
static size_t field_column(const SheetReader *r, RecordPart part, ReviewField field)
{
    if (!record_part_has(part, field))
        return NO_COLUMN;
    const Phrase heading = record_column_label(r->cx, part, field);
    return part == RECORD_SAMPLE && field == REVIEW_DIGEST ? column_of(r->cx->arena, r->headings, heading)
                                                           : need_column(r, heading);
}

static ReviewRow new_row(const SheetReader *r, size_t number)
{
    return (ReviewRow){.place = sheet_place(r->cx->arena, r->sheet, number, 0),
                       .cells = NEW_ARRAY(r->cx->arena, Place, REVIEW_FIELDS)};
}

static void read_cell(const SheetReader *r, const SheetRow *row, size_t column, ReviewRow *into, ReviewField field)
{
    if (column == NO_COLUMN || sheet_refuse_struck(r->cx, r->sheet, row, column))
        return;
    const char *text = sheet_text(r->cx, r->sheet, row, column);
    const Place place = sheet_place(r->cx->arena, r->sheet, row->number, column);
    if (text && into->values[field])
        FAIL(r->cx, place, "review-given-twice", review_field_label(r->cx, field));
    if (!into->values[field]) {
        into->values[field] = text;
        into->cells[field] = place;
    }
}

static bool is_filled(const SheetRow *row, size_t column)
{
    return column != NO_COLUMN && row_cell(row, column)->shows != SHOWS_NOTHING;
}

static void read_table(const SheetReader *r, RecordPart part, ReviewRecord *record)
{
    size_t columns[REVIEW_FIELDS];
    for (ReviewField field = 0; field < REVIEW_FIELDS; field++)
        columns[field] = field_column(r, part, field);
    EACH(const SheetRow, row, r->sheet->rows) {
        const bool unsampled = part == RECORD_SAMPLE && !is_filled(row, columns[REVIEW_SEEN]) &&
                               !is_filled(row, columns[REVIEW_EVIDENCE]);
        if (row <= r->headings || unsampled)
            continue;
        ReviewRow read = new_row(r, row->number);
        for (ReviewField field = 0; field < REVIEW_FIELDS; field++)
            read_cell(r, row, columns[field], &read, field);
        PUSH(r->cx->arena, record->parts[part], read);
    }
}

/* REVIEW_FIELDS for a label that the last sheet does not have. */
static ReviewField field_labelled(const Context *cx, const char *label)
{
    ReviewField field = 0;
    while (field < REVIEW_FIELDS && !(record_part_of_label(field) < RECORD_PARTS &&
                                      reads_as(cx->arena, label, review_field_label(cx, field))))
        field++;
    return field;
}

static void read_asked(const SheetReader *r, const SheetRow *row, const size_t *columns, ReviewRecord *record)
{
    Context *cx = r->cx;
    const char *label = row_cell(row, columns[ASKED_LABEL])->text;
    const ReviewField field = field_labelled(cx, label);
    const bool known = field < REVIEW_FIELDS;
    const bool read[ASKED_HELP] = {[ASKED_VALUE] = known,
                                   [ASKED_ENGLISH] = known && review_field_has_twin(field),
                                   [ASKED_DATE] = field == REVIEW_PLACE};
    for (AskedColumn column = ASKED_VALUE; column < ASKED_HELP; column++)
        if (!read[column] && is_filled(row, columns[column]))
            FAIL(cx, sheet_place(cx->arena, r->sheet, row->number, columns[column]), "review-cell-stray",
                 plain(row_cell(row, columns[column])->text));
    if (!known)
        return;
    const RecordPart part = record_part_of_label(field);
    ReviewRows *rows = &record->parts[part];
    if (part != RECORD_HEAD)
        PUSH(cx->arena, *rows, new_row(r, row->number));
    ReviewRow *into = &rows->items[rows->count - 1];
    read_cell(r, row, columns[ASKED_VALUE], into, field);
    if (read[ASKED_ENGLISH])
        read_cell(r, row, columns[ASKED_ENGLISH], into, field + 1);
    if (read[ASKED_DATE])
        read_cell(r, row, columns[ASKED_DATE], into, REVIEW_DATE);
}

/* A workbook of version 0.2 names its study only in its title: the sheet, the number, the model and the product. */
static void read_title(const SheetReader *r, ReviewRow *head)
{
    enum { AT_NUMBER = 1, AT_MODEL, AT_PRODUCT, PARTS };
    static const char GAP[] = "　";
    const char *title = row_cell(r->sheet->rows.items, 0)->text;
    Strings parts = {0};
    for (const char *at = title, *end; at; at = end ? end + strlen(GAP) : NULL) {
        end = strstr(at, GAP);
        PUSH(r->cx->arena, parts, text_copy(r->cx->arena, at, end ? (size_t)(end - at) : strlen(at)));
    }
    if (parts.count != PARTS || head->cells[REVIEW_MODEL].file)
        return;
    head->values[REVIEW_REPORT] = parts.items[AT_NUMBER];
    head->values[REVIEW_MODEL] = parts.items[AT_MODEL];
    head->values[REVIEW_PRODUCT] = parts.items[AT_PRODUCT];
}

static bool read_conclusion(const SheetReader *r, ReviewRecord *record)
{
    size_t columns[ASKED_HELP];
    for (AskedColumn column = 0; column < ASKED_HELP; column++)
        if ((columns[column] = need_column(r, record_asked_heading(r->cx, column))) == NO_COLUMN)
            return false;
    PUSH(r->cx->arena, record->parts[RECORD_HEAD], new_row(r, r->headings->number));
    EACH(const SheetRow, row, r->sheet->rows)
        if (row > r->headings)
            read_asked(r, row, columns, record);
    read_title(r, record->parts[RECORD_HEAD].items);
    return true;
}

static bool has_sheet(const Context *cx, const Book *book, RecordPart part)
{
    EACH(const Worksheet, sheet, *book)
        if (reads_as(cx->arena, sheet->name, record_sheet_name(cx, part)))
            return true;
    return false;
}

bool record_book_read(Context *cx, const char *path, Bytes bytes, ReviewRecord *record)
{
    Book book;
    SheetReader r = {.cx = cx};
    if (!book_read_xlsx(cx, path, bytes, &book) ||
        !open_sheet(&r, path, &book, RECORD_HEAD, record_asked_heading(cx, ASKED_LABEL)) ||
        !read_conclusion(&r, record))
        return false;
    /* A workbook of version 0.2 has neither the sheet of findings nor the row of the independent reviewer. */
    const bool has_findings =
        has_sheet(cx, &book, RECORD_FINDING) || record_head(record)->cells[REVIEW_INDEPENDENT].file;
    for (RecordPart part = has_findings ? RECORD_FINDING : RECORD_ITEM; part <= RECORD_SAMPLE; part++)
        if (open_sheet(&r, path, &book, part, record_column_label(cx, part, REVIEW_ID)))
            read_table(&r, part, record);
    return true;
}
