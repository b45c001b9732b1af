/* A user's sheet of factors, read by its headings. A column that could change what a figure is for is never passed
 * over: it is read, or the sheet is refused. */
#pragma once

#include "study/factors/own_columns.h"
#include "study/factors/table.h"

typedef struct {
    Context *cx;
    const Spellings *spellings;
    const FactorIndex *builtin;
    ColumnMaps maps;
} SheetReader;

SheetReader sheet_reader_new(Context *cx, const FactorIndex *builtin, Strings maps);
/* A map that named no column of any sheet is an error. */
void sheet_reader_finish(const SheetReader *reader);

/* False, with nothing reported, if no row near the top has headings for a value and for a name or an id. `columns`
 * then has the row that is most like headings. */
bool own_sheet_read(const SheetReader *reader, const Worksheet *sheet, RecordTable *table, SheetColumns *columns);
/* The error for such a sheet, which names the columns that were not read. */
void own_sheet_refuse(Context *cx, const SheetColumns *columns);
