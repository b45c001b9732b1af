/* What each column of a user's table is, by its heading or by --factor-map. */
#pragma once

#include "study/factors/own_records.h"

/* One --factor-map. */
typedef struct {
    const char *written;
    const char *heading; /* as spelling_key() has it, or "#4" for the fourth column */
    const char *field, *unit;
    bool used;
} ColumnMap;

typedef LIST(ColumnMap) ColumnMaps;

typedef struct {
    const char *heading;
    /* A RecordText's name; "value", "unit", "amount" or "quantity", as StatedFigure has them; "a1" to "a3";
     * "none" for a column that cannot matter; or NULL for one that is not known. */
    const char *field;
    const char *unit; /* that the heading or the map gives, or NULL */
    ColumnMap *map;   /* that names it, or NULL */
} TableColumn;

typedef struct {
    const char *path;
    size_t line;
    LIST(TableColumn) all;
    const char *rival; /* the heading of a second column that could be the value, or NULL */
    bool loose_value;  /* the value's heading, such as "Result", could head another kind of figure too */
} SheetColumns;

#define NO_COLUMN SIZE_MAX

/* The space-separated fields that a map is offered, the most needed first. */
extern const char MAPPED_FIELDS[];

/* A map that names no field is an error, and is left out. */
ColumnMaps column_maps_parse(Context *cx, const Spellings *spellings, Strings maps);
/* The row read as headings. */
SheetColumns columns_of(Arena *arena, const Spellings *spellings, const ColumnMaps *maps, const SheetRow *row);
/* The first column of that field, or NO_COLUMN. */
size_t columns_find(const SheetColumns *columns, const char *field);
/* Whether they give each row a figure, and a name or an id. */
bool columns_suffice(const SheetColumns *columns);
/* What a map calls the column: its heading, or its number where that is empty or not its alone. */
const char *column_label(Arena *arena, const SheetColumns *columns, size_t at);
