/* Numbers that are not what they seem: those with a decimal comma, and those whose format shows them scaled. */
#include "base/decimal_marks.h"
#include "exchange/bill/reader.h"

#include <math.h>

/* The cell's text if its column holds quantities, else NULL. */
static const char *measure_at(const BillReader *reader, const SheetRow *row, const Column *column)
{
    const Field field = column->meaning.field;
    return field != FIELD_UNKNOWN && reader->words.form->columns.items[field].measured
               ? bill_shown(reader, row, column->at)
               : NULL;
}

/* By any heading that is German alone. MENGE is also SAP's name for the field in every language. */
static bool has_decimal_commas(const BillReader *reader)
{
    EACH(const Column, column, reader->columns) {
        bool with = false, without = false;
        EACH(const HeadingTable, system, reader->words.systems)
            if (heading_is_typical(&reader->words, system, column->heading))
                *(system->decimal_comma ? &with : &without) = true;
        if (with && !without)
            return true;
    }
    return false;
}

static void read_decimal_commas(BillReader *reader)
{
    enum { MOST_ERRORS = 20 };
    Context *cx = reader->cx;
    const Header *header = &reader->header;
    DecimalMarks marks = decimal_marks_new(cx->arena, header->sheet->name ? COMMA_USUAL_IN_TEXT : COMMA_USUAL,
                                           reader->columns.count);
    for (const SheetRow *row = header->body; row < header->end; row++)
        EACH(const Column, column, reader->columns)
            if (measure_at(reader, row, column))
                decimal_marks_note(cx->arena, &marks, row->cells[column->at].text, column->at);
    for (const SheetRow *row = header->body; row < header->end && cx->errors < MOST_ERRORS; row++)
        EACH(const Column, column, reader->columns) {
            const char *text = measure_at(reader, row, column);
            const char *read = text ? decimal_marks_read(cx->arena, &marks, text, column->at) : NULL;
            if (read)
                row->cells[column->at].text = read;
            else if (text)
                FAIL(cx, sheet_place(cx->arena, header->sheet, row->number, column->at), "bill-decimal-mark",
                     plain(text));
        }
}

/* A format such as 0\.0, shows 25000 as 2.5, and does not say of what. The heading's unit may go with either. */
static void read_scaled(BillReader *reader, const SheetRow *row, const Column *column)
{
    Context *cx = reader->cx;
    SheetCell *cell = &row->cells[column->at];
    const double divisor = pow(10, cell->hidden_digits);
    const char *label = text_format(cx->arena, "%s÷%.0f", column->heading, divisor);
    const char *shown = cell_as_shown(cx->arena, cell);
    const Field answer = bill_answered(reader, label);
    cell->hidden_digits = 0;
    if (answer == FIELD_PER)
        cell->text = shown;
    else if (answer != FIELD_NONE)
        bill_ask(reader, sheet_place(cx->arena, reader->header.sheet, row->number, column->at),
                 SAY(cx, "bill-ask.scaled", plain(column->heading), plain(cell->text), plain(shown)),
                 ANSWERS(bill_worded_answer(reader, label, FIELD_PER, "shown"),
                         bill_worded_answer(reader, label, FIELD_NONE, "stored")));
}

void bill_read_numbers(BillReader *reader)
{
    for (const SheetRow *row = reader->header.body; row < reader->header.end; row++)
        EACH(const Column, column, reader->columns)
            if (row_cell(row, column->at)->hidden_digits && measure_at(reader, row, column))
                read_scaled(reader, row, column);
            else if (row_cell(row, column->at)->hidden_digits)
                row->cells[column->at].hidden_digits = 0;
    if (has_decimal_commas(reader))
        read_decimal_commas(reader);
}
