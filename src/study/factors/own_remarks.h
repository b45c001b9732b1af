/* The free text of a user's table: its titles, and the notes beside a row. It is never taken for a figure's basis,
 * but a row that it contradicts is not used. */
#pragma once

#include "study/factors/own_columns.h"

typedef struct {
    Strings titles;   /* the cells above the headings */
    Strings sections; /* the last run of cells that each stood alone in a row below them */
    bool in_run;      /* the last row was one of those */
} TableRemarks;

TableRemarks remarks_above(Arena *arena, const Worksheet *sheet, size_t top);
/* Takes the row for the title of those that follow, if it has only one cell. */
void remarks_note_section(Arena *arena, TableRemarks *remarks, const SheetRow *row);
/* Gives the record a fault if a remark names another basis than its cells do, or another metric than GWP100. */
void remarks_check(const Spellings *spellings, const TableRemarks *remarks, const SheetColumns *columns,
                   const SheetRow *row, TableRecord *record);
