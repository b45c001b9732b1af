/* The reviewer's record as a workbook of the points, the sample, the conclusion and the findings. */
#pragma once

#include "study/review/form.h"

/* The columns of the last sheet. Each of its rows is one field, which its label names. */
typedef enum { ASKED_LABEL, ASKED_VALUE, ASKED_ENGLISH, ASKED_DATE, ASKED_HELP, ASKED_COLUMNS } AskedColumn;

/* record_book_read.c. For record_read(). Sheets, columns and labels are found by their words in either language, so
 * they may be sorted and moved. False where the file is no record at all; lesser faults only add errors. */
bool record_book_read(Context *cx, const char *path, Bytes bytes, ReviewRecord *record);
/* record_book_write.c. False after an error. */
bool record_book_write(Context *cx, const ReviewForm *form, Lang lang, Bytes *bytes);
/* The name of the sheet that holds a part. */
Phrase record_sheet_name(const Context *cx, RecordPart part);
Phrase record_asked_heading(const Context *cx, AskedColumn column);
/* The part that a row of the last sheet belongs to, by the field that labels it; RECORD_PARTS if none does. */
RecordPart record_part_of_label(ReviewField field);
