/* Small workbooks for the tests, written by hand and not by libxlsxwriter. */
#pragma once

#include "support/support.h"

/* A line "# NAME" begins a sheet, "merge A1:A2" merges cells, "sorted" says that the sheet was sorted, and
 * "drawing" that it has a picture. Any other line is a row, hidden in a group if it begins with "~". Its cells are
 * parted by "|": a number; 'text, or any other text, as an inline string; or "<" and then the rest of a <c>
 * element, as in `< t="e"><v>#REF!</v>`. Style 1 is a percentage, 2 a date, 3 is 0.000, 4 is 0.0"g", 5 a Chinese
 * date, 6 and 7 show 万 and thousands, 8 is struck out, 9 says that it is not, and 10 shows 25000 as 2.5. The
 * shared strings are 0, "玻璃" in two runs with a reading aid; 1, an escaped "a_x000D_b"; and 2, "12" with the 1
 * struck out. `settings` goes into workbook.xml. */
Bytes book_of(const char *sheets, const char *settings);
/* Pairs of a name and its content, ended by NULL. */
Bytes zip_of(const char *const *parts);
/* The sheet General of that standard, and then `sheets`. */
const char *with_general(const char *standard, const char *sheets);
/* All the texts of the workbook's sheet, or of all its sheets for NULL, each followed by "|". */
const char *texts_of_book(Bytes workbook, const char *sheet_name);
/* All diagnostics in English, each as "PLACE: severity: text (hint)". */
const char *said_at(const Context *cx);
