/* Whether 2,500 is two and a half or thousands. A table's other numbers may settle it; we never guess. */
#pragma once

#include "base/text.h"

/* Why a table may have decimal commas at all. */
typedef enum {
    COMMA_POSSIBLE,     /* its cells are parted by semicolons, as spreadsheets do where the comma is the mark */
    COMMA_USUAL,        /* it is text in a language that writes 2,5 */
    COMMA_USUAL_IN_TEXT /* it is a workbook in such a language, whose own numbers have a point all the same */
} CommaCustom;

/* What the numbers of a table show. */
typedef struct {
    CommaCustom custom;
    bool comma;            /* 1,5 or 1.250,5 */
    bool point;            /* 0.5 or 1,250.5 */
    bool *point_in_column; /* 1.5 or 1,250,000, which in another column may be a level or a list */
} DecimalMarks;

/* Whether the cell begins with a number whose comma can only be a decimal mark. */
bool decimal_marks_shows_comma(Arena *arena, const char *cell);

DecimalMarks decimal_marks_new(Arena *arena, CommaCustom custom, size_t columns);
/* To be called for all cells before any is read. */
void decimal_marks_note(Arena *arena, DecimalMarks *marks, const char *cell, size_t column);
/* The cell as it is to be read, or NULL where its number has two readings. Where commas are usual, 1.250,5 kg
 * becomes 1250.5 kg. Where they are only possible it stays, and is refused if it is read as a number. */
const char *decimal_marks_read(Arena *arena, const DecimalMarks *marks, const char *cell, size_t column);
