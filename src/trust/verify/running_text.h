/* What stands around the body of a page: its header, its footer and its watermark. */
#pragma once

#include "report/attachments/view_record.h"
#include "trust/verify/page_difference.h"
#include "trust/verify/styled_text.h"

/* The runs of one page that have letters, by their MarkPart. Their texts hold those letters alone. */
typedef struct {
    PageRuns parts[PART_COUNT];
    size_t page, page_count;
} RunningText;

/* `bare` allows a page without a header and a footer, such as a cover. */
PageDifference running_text_check(Arena *arena, const RunningText *shown, const PageWords *words,
                                  const Theme *theme, DocumentType *type, bool bare);
