/* Finding a table's headings on a sheet, and reading the cells under them. */
#pragma once

#include "base/spreadsheet/book.h"
#include "exchange/workbook/form.h"

typedef struct {
    const char *text; /* as the sheet has it; NULL where the sheet lacks the column */
    const char *unit;
    size_t at;
    SheetCell above; /* the last that showed something, for header_follow_dittos() */
} Headed;

typedef struct {
    const Forms *forms;
    const Form *form;
    const Worksheet *sheet;
    const SheetRow *row;
    const SheetRow *body, *end; /* the rows under the headings */
    Headed *columns;            /* one for each of the form's */
    size_t known;               /* how many of them the sheet has */
    bool order_doubted;
} Header;

/* The column is NO_INDEX for an unknown heading. A unit may follow a label: 质量/g, 质量（g）. */
FormMatch header_match(const Form *form, Arena *arena, const char *heading);
/* The unit after the first slash or bracket of any heading, or NULL. */
const char *header_unit(Arena *arena, const char *heading);
/* The row near the top that has most of the form's headings. It reports nothing; `known` may be 0. */
Header header_find(const Forms *forms, const Form *form, const Worksheet *sheet);
/* Reports a heading that stands twice, and warns of columns that are not read and of rows that are hidden. */
bool header_check(Context *cx, const Header *header);
/* Reports the row's first cell that is struck out, of those that are read and are no remark. */
void header_refuse_struck(Context *cx, const Header *header, const SheetRow *row);
/* To be called for a row that takes its meaning from those above. It warns, once, if the sheet has been sorted. */
void header_doubt_order(Context *cx, Header *header, const SheetRow *row);

/* An empty cell where the sheet lacks the column. */
const SheetCell *header_cell(const Header *header, const SheetRow *row, size_t column);
/* Whether the cell is neither empty, nor a dash, nor merged with the one above. */
bool header_says_more(const Header *header, const SheetRow *row, size_t column);
/* As sheet_text(). */
const char *header_text(Context *cx, const Header *header, const SheetRow *row, size_t column);
/* That of the row's first cell where the sheet lacks the column. */
Place header_place(const Header *header, const SheetRow *row, size_t column);
/* Puts the cell above in the place of each 同上. To be called for each row in turn. */
void header_follow_dittos(Context *cx, Header *header, const SheetRow *row);
/* A sum, a footnote or the headings again. `names` are the columns in which a sum's label may stand, besides the
 * first cell. A sum with something in one of the `telling` columns gets a warning. Both lists end in NO_INDEX. */
bool header_row_is_aside(Context *cx, const Header *header, const SheetRow *row, const size_t *names,
                         const size_t *telling);
