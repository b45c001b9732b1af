/* A reviewer's record from a file of either kind. */
#pragma once

#include "study/review/record.h"

/* From XML or a workbook, as record_settle() leaves it. The record lives in the context's arena. NULL after adding
 * every problem found. */
const ReviewRecord *record_read(Context *cx, const char *path, Bytes bytes);
