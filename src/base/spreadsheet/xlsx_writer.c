#include "base/spreadsheet/xlsx_writer.h"

#include "base/file.h"
#include "base/spreadsheet/xlsx.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_DIGITS = 14, MOST_CHARACTERS = 32767 };

struct XlsxWriter {
    Context *cx;
    char *file; /* libxlsxwriter 1.1.4 writes only to a file */
    lxw_workbook *book;
    lxw_format *inks[CELL_COUNT], *text_column, *decimals[2][MOST_DIGITS + 1];
    bool cut; /* a text was longer than a cell can be */
};

static char *writable(Arena *arena, const char *text)
{
    return text ? memcpy(NEW_ARRAY(arena, char, strlen(text) + 1), text, strlen(text)) : NULL;
}

static lxw_format *make_ink(lxw_workbook *book, CellStyle style)
{
    static const char *const NUMBERS[CELL_COUNT] = {
        [CELL_TEXT] = "@",          [CELL_NEEDED_HEADING] = "@\" *\"", [CELL_NEEDED_LABEL] = "@\" *\"",
        [CELL_DATE] = "yyyy-mm-dd", [CELL_FIGURE] = "0.0000",          [CELL_SHARE] = "0.00%",
        [CELL_TOTAL] = "0.0000"};
    static const lxw_color_t FILLS[CELL_COUNT] = {
        [CELL_HEADING] = 0xDCE9E2, [CELL_SECTION] = 0xDCE9E2,        [CELL_LABEL] = 0xF4F6F5,
        [CELL_TOTAL] = 0xF4F6F5,   [CELL_NEEDED_HEADING] = 0xFBEFC5, [CELL_NEEDED_LABEL] = 0xFBEFC5,
        [CELL_DERIVED] = 0xF4F6F5};
    lxw_format *format = workbook_add_format(book);
    format_set_font_size(format, style == CELL_TITLE ? 14 : style == CELL_DERIVED ? 9 : 10);
    const bool heading = style == CELL_HEADING || style == CELL_NEEDED_HEADING;
    format_set_align(format, LXW_ALIGN_VERTICAL_CENTER);
    if (style != CELL_TITLE && style != CELL_NOTE) {
        format_set_border(format, LXW_BORDER_THIN);
        format_set_border_color(format, 0xA6B0AB);
    }
    if (style == CELL_TITLE || heading || style == CELL_SECTION || style == CELL_TOTAL)
        format_set_bold(format);
    if (heading || style == CELL_VALUE || style == CELL_DATE)
        format_set_align(format, LXW_ALIGN_CENTER);
    if (style == CELL_NOTE || style == CELL_DERIVED)
        format_set_font_color(format, 0x55605B);
    if (style >= CELL_NOTE && style <= CELL_TEXT)
        format_set_text_wrap(format);
    if (FILLS[style])
        format_set_bg_color(format, FILLS[style]);
    if (NUMBERS[style])
        format_set_num_format(format, NUMBERS[style]);
    return format;
}

XlsxWriter *xlsx_writer_new(Context *cx)
{
    XlsxWriter *writer = NEW(cx->arena, XlsxWriter);
    const char *given = getenv("TMPDIR");
    char *folder = writable(cx->arena, given && file_is_folder(given) ? given : "/tmp");
    writer->cx = cx;
    writer->file = writable(cx->arena, path_join(cx->arena, folder, "cfpress-XXXXXX"));
    writer->book = workbook_new_opt(writer->file, &(lxw_workbook_options){.tmpdir = folder});
    if (!writer->book)
        abort(); /* only for want of memory */
    /* Any fixed time will do; 0 would stand for now. */
    workbook_set_properties(writer->book, &(lxw_doc_properties){.created = 946684800});
    for (CellStyle style = 0; style < CELL_COUNT; style++)
        writer->inks[style] = make_ink(writer->book, style);
    writer->text_column = workbook_add_format(writer->book);
    format_set_num_format(writer->text_column, "@");
    format_set_font_size(writer->text_column, 10);
    return writer;
}

static bool close_and_read(XlsxWriter *writer, const char *path, Bytes *bytes)
{
    Context *cx = writer->cx;
    const int descriptor = mkstemp(writer->file);
    if (descriptor < 0) {
        FAIL(cx, ((Place){path, 0}), "file-unwritable", plain(path_folder(cx->arena, writer->file)),
             plain(strerror(errno)));
        lxw_workbook_free(writer->book);
        return false;
    }
    close(descriptor);
    memcpy(writer->book->filename, writer->file, strlen(writer->file));
    const lxw_error error = workbook_close(writer->book);
    if (error)
        FAIL(cx, ((Place){path, 0}), "file-unwritable", plain(path), plain(lxw_strerror(error)));
    else if (writer->cut)
        context_warn(cx, (Place){path, 0}, "cell-cut");
    const bool good = !error && file_read(cx, writer->file, (Place){path, 0}, bytes);
    unlink(writer->file);
    return good;
}

bool xlsx_writer_finish(XlsxWriter *writer, const char *path, Bytes *bytes)
{
    const sigset_t before = file_hold_signals();
    const bool good = close_and_read(writer, path, bytes);
    file_release_signals(&before);
    return good;
}

SheetWriter xlsx_writer_add_sheet(XlsxWriter *writer, const char *name, size_t frozen_rows)
{
    enum { A4 = 9 };
    lxw_worksheet *sheet = workbook_add_worksheet(writer->book, name);
    if (!sheet) /* a user's catalogue gave a name that no sheet can have */
        sheet = workbook_add_worksheet(writer->book, NULL);
    worksheet_set_landscape(sheet);
    worksheet_set_paper(sheet, A4);
    worksheet_set_margins(sheet, 0.4, 0.4, 0.6, 0.6);
    worksheet_fit_to_pages(sheet, 1, 0);
    if (frozen_rows) {
        worksheet_freeze_panes(sheet, (lxw_row_t)frozen_rows, 0);
        worksheet_repeat_rows(sheet, 0, (lxw_row_t)frozen_rows - 1);
    }
    return (SheetWriter){writer, sheet};
}

/* libxlsxwriter takes a string within <r> and </r> for markup, and does not escape what looks like an escape. */
static const char *escaped(XlsxWriter *writer, const char *text)
{
    Buffer out = {.arena = writer->cx->arena};
    size_t count = 0;
    for (const char *at = text; *at && count < MOST_CHARACTERS - 7; count++) {
        const bool escape = (at == text && text_starts(at, "<r>")) || xlsx_is_escape(at);
        const uint32_t c = text_next(&at);
        if (escape)
            buffer_format(&out, "_x%04X_", c);
        else
            buffer_add_code_point(&out, c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c);
        count += escape ? 6 : c > 0xFFFF;
    }
    writer->cut = writer->cut || count >= MOST_CHARACTERS - 7;
    return buffer_text(&out);
}

void sheet_write_text(SheetWriter out, size_t row, size_t column, const char *text, CellStyle style)
{
    if (text && *text)
        worksheet_write_string(out.sheet, (lxw_row_t)row, (lxw_col_t)column, escaped(out.writer, text),
                               out.writer->inks[style]);
    else
        worksheet_write_blank(out.sheet, (lxw_row_t)row, (lxw_col_t)column, out.writer->inks[style]);
}

void sheet_write_span(SheetWriter out, size_t row, size_t column, size_t rows, size_t columns, const char *text,
                      CellStyle style)
{
    if (rows * columns > 1)
        worksheet_merge_range(out.sheet, (lxw_row_t)row, (lxw_col_t)column, (lxw_row_t)(row + rows - 1),
                              (lxw_col_t)(column + columns - 1), "", out.writer->inks[style]);
    sheet_write_text(out, row, column, text, style);
}

void sheet_write_title(SheetWriter out, size_t columns, const char *title, const char *note)
{
    sheet_write_span(out, 0, 0, 1, columns, title, CELL_TITLE);
    sheet_write_span(out, 1, 0, 1, columns, note, CELL_NOTE);
    sheet_set_height(out, 0, 2);
    sheet_set_height(out, 1, 2);
}

void sheet_write_headings(SheetWriter out, size_t row, const char *headings, const size_t *widths, size_t count)
{
    const Strings each = text_split(out.writer->cx->arena, headings, '|');
    for (size_t at = 0; at < count; at++) {
        sheet_set_column(out, at, widths[at], CELL_VALUE);
        sheet_write_text(out, row, at, at < each.count ? each.items[at] : NULL, CELL_HEADING);
    }
    sheet_set_height(out, row, 2);
}

/* A small figure is never shown as 0.0000. */
static lxw_format *ink_for(SheetWriter out, double number, CellStyle style)
{
    return out.writer->inks[style == CELL_FIGURE && number != 0 && fabs(number) < 0.001 ? CELL_VALUE : style];
}

void sheet_write_number(SheetWriter out, size_t row, size_t column, double number, CellStyle style)
{
    worksheet_write_number(out.sheet, (lxw_row_t)row, (lxw_col_t)column, number, ink_for(out, number, style));
}

/* The format holds the zeros at the end, which the report prints as they were written. */
bool sheet_write_decimal(SheetWriter out, size_t row, size_t column, const char *text)
{
    const char *digits = text + (*text == '-' && strpbrk(text, "123456789"));
    const size_t whole = strspn(digits, "0123456789");
    const size_t places = digits[whole] == '.' ? strspn(digits + whole + 1, "0123456789") : 0;
    const char *end = digits + whole + (places ? places + 1 : 0);
    const bool percent = *end == '%';
    if (!whole || (whole > 1 && *digits == '0') || whole + places > MOST_DIGITS || end[percent])
        return false;
    lxw_format *format = out.writer->inks[CELL_VALUE];
    if (percent || (places && end[-1] == '0')) {
        lxw_format **kept = &out.writer->decimals[percent][places];
        if (!*kept) {
            *kept = make_ink(out.writer->book, CELL_VALUE);
            format_set_num_format(*kept, text_format(out.writer->cx->arena, "%.*s%s", places ? (int)places + 2 : 1,
                                                     "0.00000000000000", percent ? "%" : ""));
        }
        format = *kept;
    }
    worksheet_write_number(out.sheet, (lxw_row_t)row, (lxw_col_t)column, strtod(text, NULL) / (percent ? 100 : 1),
                           format);
    return true;
}

void sheet_write_date(SheetWriter out, size_t row, size_t column, Date date)
{
    worksheet_write_datetime(out.sheet, (lxw_row_t)row, (lxw_col_t)column,
                             &(lxw_datetime){.year = date.year, .month = date.month, .day = date.day},
                             out.writer->inks[CELL_DATE]);
}

void sheet_write_formula(SheetWriter out, size_t row, size_t column, const char *formula, double value,
                         CellStyle style)
{
    worksheet_write_formula_num(out.sheet, (lxw_row_t)row, (lxw_col_t)column, formula, ink_for(out, value, style),
                                value);
}

void sheet_write_text_formula(SheetWriter out, size_t row, size_t column, const char *formula, const char *value,
                              CellStyle style)
{
    worksheet_write_formula_str(out.sheet, (lxw_row_t)row, (lxw_col_t)column, formula, out.writer->inks[style],
                                escaped(out.writer, text_printable(out.writer->cx->arena, value)));
}

void sheet_set_column(SheetWriter out, size_t column, size_t width, CellStyle style)
{
    worksheet_set_column(out.sheet, (lxw_col_t)column, (lxw_col_t)column, (double)width,
                         style == CELL_TEXT ? out.writer->text_column : NULL);
}

void sheet_fold_column(SheetWriter out, size_t column, size_t width, CellStyle style)
{
    worksheet_set_column_opt(out.sheet, (lxw_col_t)column, (lxw_col_t)column, (double)width,
                             style == CELL_TEXT ? out.writer->text_column : NULL,
                             &(lxw_row_col_options){.hidden = 1, .level = 1});
}

void sheet_lock(SheetWriter out)
{
    worksheet_protect(out.sheet, NULL, &(lxw_protection){.format_columns = 1, .format_rows = 1});
}

void sheet_set_height(SheetWriter out, size_t row, size_t lines)
{
    worksheet_set_row(out.sheet, (lxw_row_t)row, 4 + 14 * (double)(lines < 28 ? lines : 28), NULL);
}

void sheet_set_prompt(SheetWriter out, size_t row, size_t rows, size_t column, const Prompt *prompt)
{
    enum { LONGEST_TITLE = 32 }; /* Excel's limit */
    Arena *arena = out.writer->cx->arena;
    const bool listed = prompt->choices.count || prompt->source;
    if (!listed && !prompt->note)
        return;
    char **choices = NEW_ARRAY(arena, char *, prompt->choices.count + 1);
    for (size_t i = 0; i < prompt->choices.count; i++)
        choices[i] = writable(arena, prompt->choices.items[i]);
    /* value_list is a char ** in libxlsxwriter 1.1.4, and a const char ** in 1.2. A void * suits both. */
    lxw_data_validation rule = {.validate = prompt->source ? LXW_VALIDATION_TYPE_LIST_FORMULA
                                            : listed       ? LXW_VALIDATION_TYPE_LIST
                                                           : LXW_VALIDATION_TYPE_ANY,
                                .value_list = (void *)choices,
                                .value_formula = writable(arena, prompt->source),
                                .show_error = prompt->strict ? LXW_VALIDATION_ON : LXW_VALIDATION_OFF,
                                .input_title = prompt->note && text_columns(prompt->title) <= LONGEST_TITLE
                                                   ? writable(arena, prompt->title)
                                                   : NULL,
                                .input_message = writable(arena, prompt->note)};
    worksheet_data_validation_range(out.sheet, (lxw_row_t)row, (lxw_col_t)column, (lxw_row_t)(row + rows - 1),
                                    (lxw_col_t)column, &rule);
}

size_t cell_text_lines(const char *text, size_t width)
{
    size_t lines = 1;
    for (const char *at = text ? strchr(text, '\n') : NULL; at; at = strchr(at + 1, '\n'))
        lines++;
    return lines + (text ? text_columns(text) / width : 0);
}
