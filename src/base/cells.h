/* Where each line of an inventory stood in the workbook that it was made from, so that messages can name cells. */
#pragma once

#include "base/text.h"

typedef struct {
    const char *attribute, *heading;
    const char *sheet; /* NULL where it stands in the element's own row */
    size_t row, column;
} FieldCell;

typedef LIST(FieldCell) FieldCells;

/* Where one element stood. Rows count from 1 and columns from 0. */
typedef struct {
    const char *sheet;
    size_t row, column;
    const FieldCells *fields;
} Spot;

typedef struct {
    const char *file;
    LIST(const Spot *) by_line;      /* from line 1 */
    const struct Glossary *glossary; /* for workbook/glossary.h alone */
} CellMap;

/* "C7". */
const char *cell_name(Arena *arena, size_t row, size_t column);
/* "Sheet!A7", or "Sheet!C7 (heading)" for an attribute that has a cell. */
const char *spot_name(Arena *arena, const Spot *spot, const char *attribute);
/* NULL when the map is, or when the line is not one of its own. */
const Spot *cell_map_find(const CellMap *map, const char *file, size_t line);
