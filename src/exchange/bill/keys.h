/* The keys by which a bill's row and an inventory's line are known to be the same part. */
#pragma once

#include "exchange/bill/bill.h"
#include "exchange/bill/marks.h"

/* The ways of finding a row's line, the surest first. */
typedef enum {
    BY_CODE,
    BY_MARKS, /* finds a line that the user has renamed */
    BY_NAME,  /* and part */
    BY_ROW_NAME,
    BY_PART_NAME, /* and model: the part has a new code, or has none and is of a new material */
    WAY_COUNT
} Way;

/* Each is NULL where that way cannot find the line or the row. */
const char *bill_line_key(Arena *arena, const Node *line, const ImportMarks *marks, Way way);
const char *bill_row_key(Arena *arena, const BillLine *row, Way way);
