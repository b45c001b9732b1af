/* A number in a cell, with the unit that the sheet gives it. */
#pragma once

#include "exchange/workbook/header.h"

/* A unit in the cell itself comes first, then `unit_column` of the row, then the heading's. A dash is nothing, and
 * so is an empty cell: both give NULL. What is no number comes back as it is, for the inventory's reader to judge.
 */
const char *measure_in_row(Context *cx, const Header *header, const SheetRow *row, size_t column,
                           size_t unit_column);
/* The same for a text and the unit of its label, which may both be NULL. */
const char *measure_of(Context *cx, const Forms *forms, const char *text, const char *unit, Place place);
bool measure_is_bare(Arena *arena, const char *text);
