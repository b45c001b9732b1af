/* One sheet's cells, with their formats and merges applied. */
#include "base/spreadsheet/xlsx.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_ROWS = 1048576, MOST_COLUMNS = 16384 }; /* as in Excel */

typedef enum { STORED_NUMBER, STORED_SHARED, STORED_TEXT, STORED_FLAG, STORED_DATE, STORED_ERROR } Stored;

typedef struct {
    Xlsx *xlsx;
    Arena *arena;
    const char *part;
    Worksheet *sheet;
    SheetRow row; /* being read; its cells have room for any column */
    size_t next_column;
    XlsxStyle style;
    Stored stored;
    bool in_data; /* the anchors of buttons and pictures have a <row> too */
    bool formula, valued;
    bool rich_error; /* the cell is an error with metadata */
    XlsxString content;
} Scan;

static bool damaged(const Scan *scan)
{
    return package_damaged(scan->xlsx->package, scan->part);
}

static bool afford(const Scan *scan, size_t cells)
{
    scan->xlsx->cells += cells;
    if (scan->xlsx->cells <= BOOK_MOST_CELLS)
        return true;
    FAIL(scan->xlsx->cx, ((Place){scan->sheet->path, 0}), "too-many-cells",
         count_phrase(scan->arena, BOOK_MOST_CELLS));
    return false;
}

/* Steps over a name such as C7. */
static bool read_name(const char **text, size_t *row, size_t *column)
{
    *row = *column = 0;
    for (; **text >= 'A' && **text <= 'Z' && *column <= MOST_COLUMNS; ++*text)
        *column = *column * 26 + (size_t)(**text - 'A' + 1);
    for (; **text >= '0' && **text <= '9' && *row <= MOST_ROWS; ++*text)
        *row = *row * 10 + (size_t)(**text - '0');
    return (*column)-- && *column < MOST_COLUMNS && *row && *row <= MOST_ROWS;
}

static bool open_row(Scan *scan, const PartTag *tag)
{
    const char *given = tag_attribute(tag, "r");
    const size_t number = given ? xlsx_index(given) : scan->row.number + 1;
    if (number <= scan->row.number || number > MOST_ROWS)
        return damaged(scan);
    scan->row.number = number;
    scan->row.hidden = xlsx_flag(tag_attribute(tag, "hidden"));
    const size_t level = xlsx_index(tag_attribute(tag, "outlineLevel"));
    scan->row.group_depth = (uint8_t)(level <= UINT8_MAX ? level : 0);
    scan->next_column = 0;
    return true;
}

static bool close_row(Scan *scan)
{
    SheetRow row = scan->row;
    if (!row.width)
        return true;
    if (!afford(scan, row.width))
        return false;
    row.cells =
        memcpy(NEW_ARRAY(*scan->sheet->row_arena, SheetCell, row.width), row.cells, row.width * sizeof *row.cells);
    PUSH(*scan->sheet->row_arena, scan->sheet->rows, row);
    memset(scan->row.cells, 0, row.width * sizeof *row.cells);
    scan->row.width = 0;
    return true;
}

static bool open_cell(Scan *scan, const PartTag *tag)
{
    const char *name = tag_attribute(tag, "r");
    size_t row = scan->row.number, column = scan->next_column;
    if ((name && !read_name(&name, &row, &column)) || !row || row != scan->row.number ||
        column < scan->next_column || column >= MOST_COLUMNS)
        return damaged(scan);
    scan->next_column = column + 1;
    const char *style = tag_attribute(tag, "s");
    const size_t index = style ? xlsx_index(style) : 0;
    scan->style = index < scan->xlsx->styles.count ? scan->xlsx->styles.items[index] : (XlsxStyle){0};
    const char *type = tag_attribute(tag, "t");
    scan->stored = !type || text_equal(type, "n") ? STORED_NUMBER
                   : text_equal(type, "s")        ? STORED_SHARED
                   : text_equal(type, "b")        ? STORED_FLAG
                   : text_equal(type, "d")        ? STORED_DATE
                   : text_equal(type, "e")        ? STORED_ERROR
                                                  : STORED_TEXT;
    scan->rich_error = scan->stored == STORED_ERROR && tag_attribute(tag, "vm");
    scan->formula = scan->valued = false;
    scan->content.text.size = 0;
    return true;
}

/* A program that cannot compute stores 0 for a formula, and asks for the workbook to be computed when opened. */
static SheetCell number_cell(const Scan *scan, const char *text)
{
    const Xlsx *xlsx = scan->xlsx;
    char *end;
    const double number = strtod(text, &end);
    if (*end || !isfinite(number * 100) || text[strspn(text, "0123456789+-.eE")])
        return (SheetCell){.text = text, .shows = SHOWS_ERROR};
    if (scan->formula && xlsx->recalculates && number == 0)
        return (SheetCell){.text = "=", .shows = SHOWS_UNCOMPUTED};
    const Display *display = &scan->style.display;
    /* A long code may have more digits than a double. */
    const bool as_stored = display_is_plain(display) && *text > '0' && !text[strspn(text, "0123456789")] &&
                           strlen(text) >= display->digits;
    return (SheetCell){.text = as_stored ? text : display_number(scan->arena, display, number, xlsx->from_1904),
                       .shows = SHOWS_VALUE,
                       .hidden_digits =
                           (uint8_t)(display->unit || display->percent || number == 0 ? 0 : display->shift)};
}

static bool close_cell(Scan *scan)
{
    SheetCell cell = xlsx_string_take(scan->arena, &scan->content);
    const char *text = cell.text;
    /* Excel stores a picture in a cell as an error with metadata, and WPS as the text of a formula. */
    if (scan->formula ? text_starts(text, "=DISPIMG(") : scan->rich_error) {
        scan->sheet->illustrated = true;
        return true;
    }
    if (!*text && scan->formula && !(scan->valued && scan->stored == STORED_TEXT))
        cell = (SheetCell){.text = "=", .shows = SHOWS_UNCOMPUTED};
    else if (*text && scan->stored == STORED_NUMBER)
        cell = number_cell(scan, text);
    else if (*text && scan->stored == STORED_SHARED)
        cell = xlsx_index(text) < scan->xlsx->shared.count ? scan->xlsx->shared.items[xlsx_index(text)]
                                                           : (SheetCell){0};
    else if (*text && scan->stored == STORED_FLAG)
        cell.text = xlsx_flag(text) ? "true" : "false";
    else if (scan->stored == STORED_DATE)
        cell.text = text_copy(scan->arena, text, strcspn(text, "T"));
    else if (scan->stored == STORED_ERROR)
        cell = (SheetCell){.text = *text ? text : "#", .shows = SHOWS_ERROR};
    if (!cell.text || !scan->next_column)
        return damaged(scan);
    cell.formula = scan->formula;
    cell.indent = (uint16_t)(cell.indent + scan->style.indent);
    cell.struck = cell.struck || scan->style.struck;
    if (*cell.text) {
        scan->row.cells[scan->next_column - 1] = cell;
        scan->row.width = scan->next_column > scan->row.width ? scan->next_column : scan->row.width;
    }
    return true;
}

static size_t first_row_from(const Worksheet *sheet, size_t number)
{
    size_t low = 0;
    for (size_t high = sheet->rows.count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (sheet->rows.items[middle].number < number)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* A merge shows its first cell. What other cells hold is hidden, so it does not count. */
static bool merge(Scan *scan, const char *range)
{
    size_t top, left, bottom, right;
    if (!range || !read_name(&range, &top, &left))
        return damaged(scan);
    if (*range++ != ':')
        return true;
    if (!read_name(&range, &bottom, &right))
        return damaged(scan);
    SheetCell first = {0};
    for (size_t i = first_row_from(scan->sheet, top);
         i < scan->sheet->rows.count && scan->sheet->rows.items[i].number <= bottom; i++) {
        SheetRow *row = &scan->sheet->rows.items[i];
        first = row->number == top ? *row_cell(row, left) : first;
        size_t work = 1;
        for (size_t column = left; column <= right && column < row->width; column++, work++)
            row->cells[column] = (SheetCell){0};
        if (!afford(scan, work + (first.shows && row->width <= left ? left : 0)))
            return false;
        if (first.shows && row->width <= left) {
            row->cells = memcpy(NEW_ARRAY(scan->arena, SheetCell, left + 1), row->cells, row->width * sizeof first);
            row->width = left + 1;
        }
        first.continued = row->number > top;
        if (first.shows)
            row->cells[left] = first;
    }
    return true;
}

static bool on_open(void *data, const char *name, const PartTag *tag)
{
    Scan *scan = data;
    scan->in_data = scan->in_data || text_equal(name, "sheetData");
    scan->sheet->sorted = scan->sheet->sorted || (!scan->in_data && text_equal(name, "sortState"));
    scan->sheet->annotated = scan->sheet->annotated || (!scan->in_data && text_equal(name, "legacyDrawing"));
    scan->sheet->illustrated = scan->sheet->illustrated || (!scan->in_data && text_equal(name, "drawing"));
    if (!scan->in_data)
        return !text_equal(name, "mergeCell") || merge(scan, tag_attribute(tag, "ref"));
    xlsx_string_open(&scan->content, name, tag);
    scan->formula = scan->formula || text_equal(name, "f");
    return text_equal(name, "c") ? open_cell(scan, tag) : !text_equal(name, "row") || open_row(scan, tag);
}

static bool on_close(void *data, const char *name, const char *text)
{
    Scan *scan = data;
    scan->in_data = scan->in_data && !text_equal(name, "sheetData");
    if (!scan->in_data)
        return true;
    xlsx_string_close(&scan->content, text_equal(name, "v") ? "t" : name, text);
    scan->valued = scan->valued || text_equal(name, "v");
    return text_equal(name, "c") ? close_cell(scan) : !text_equal(name, "row") || close_row(scan);
}

static void release_rows(void *holder)
{
    Arena **arena = holder;
    if (*arena)
        arena_free(*arena);
    *arena = NULL;
}

void book_release_rows(Book *book)
{
    EACH(Worksheet, sheet, *book) {
        if (sheet->row_arena)
            release_rows(sheet->row_arena);
        sheet->rows.count = 0;
    }
}

bool xlsx_read_sheet(Xlsx *xlsx, const char *part, Worksheet *sheet)
{
    sheet->row_arena = NEW(xlsx->cx->arena, Arena *);
    *sheet->row_arena = arena_new();
    arena_defer(xlsx->cx->arena, release_rows, sheet->row_arena);
    Arena *scratch = arena_new();
    Scan scan = {.xlsx = xlsx,
                 .arena = xlsx->cx->arena,
                 .part = part,
                 .sheet = sheet,
                 .row = {.cells = NEW_ARRAY(scratch, SheetCell, MOST_COLUMNS)},
                 .content = {.text = {.arena = scratch}}};
    const bool good =
        afford(&scan, MOST_COLUMNS) && package_walk(xlsx->package, part, (PartVisitor){on_open, on_close, &scan});
    arena_free(scratch);
    return good;
}
