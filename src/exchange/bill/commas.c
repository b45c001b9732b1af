/* A bill with German headings may have German numbers, where 2,500 is two and a half and 2.500 is thousands. */
#include "base/csv_marks.h"
#include "exchange/bill/reader.h"

#include <string.h>

static bool is_measured(const BillReader *reader, const Column *column)
{
    return column->meaning.field != FIELD_UNKNOWN &&
           reader->words.form->columns.items[column->meaning.field].measured;
}

static DecimalMark mark_at(const BillReader *reader, const SheetRow *row, const Column *column)
{
    const char *text = is_measured(reader, column) ? bill_shown(reader, row, column->at) : NULL;
    return text ? decimal_mark_of(reader->cx->arena, text) : MARK_NONE;
}

/* 1.250,5 kg as 1250.5 kg. */
static const char *with_point(Arena *arena, const char *text)
{
    Buffer out = {.arena = arena};
    for (text = text_fold(arena, text); *text && strchr("0123456789+-., ", *text); text++)
        if (*text != '.')
            buffer_add_char(&out, (char)(*text == ',' ? '.' : *text));
    buffer_add(&out, text);
    return buffer_text(&out);
}

void bill_read_decimal_commas(BillReader *reader)
{
    enum { MOST_ERRORS = 20 };
    Context *cx = reader->cx;
    const Header *header = &reader->header;
    const bool typed = !header->sheet->name; /* a workbook's own numbers have a point in any language */
    bool comma = false, point = false;
    for (const SheetRow *row = header->body; row < header->end; row++)
        EACH(const Column, column, reader->columns) {
            const DecimalMark mark = mark_at(reader, row, column);
            comma = comma || mark == MARK_COMMA;
            point = point || mark == MARK_POINT || mark == MARK_POINT_NEARBY;
        }
    for (const SheetRow *row = header->body; row < header->end && cx->errors < MOST_ERRORS; row++)
        EACH(const Column, column, reader->columns) {
            const DecimalMark mark = mark_at(reader, row, column);
            if (mark == MARK_COMMA || (mark == MARK_DOUBTFUL_COMMA && comma && !(typed && point)))
                row->cells[column->at].text = with_point(cx->arena, row->cells[column->at].text);
            else if (mark == MARK_DOUBTFUL_COMMA || (mark == MARK_DOUBTFUL_POINT && typed && (comma || !point)))
                FAIL(cx, sheet_place(cx->arena, header->sheet, row->number, column->at), "bill-decimal-mark",
                     plain(row->cells[column->at].text));
        }
}
