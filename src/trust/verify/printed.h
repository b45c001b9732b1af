/* Finds a result's figures among the visible text, without knowing how the pages were laid out. This is all that
 * can be done for format 1, and what is asked of any custom template. */
#pragma once

#include "trust/pdfread/page_content.h"
#include "trust/verify/figures.h"

typedef struct {
    size_t start; /* in `letters` */
    double size;
} PrintedRun;

/* Start one as `Printed p = {.letters = {.arena = arena}}`. */
typedef struct {
    Buffer letters; /* of all runs, each followed by "\n". Plain and wide spaces are kept. */
    LIST(PrintedRun) runs;
    size_t pages, watermarked;
    bool glyphs_compared; /* else the letters are only what the fonts claim, and no remark vouches for them */
} Printed;

void printed_add_page(Printed *printed, const PageContent *page);
/* The largest figure that has the result's unit must be the result. */
void printed_check_headline(const Context *cx, Check *check, const Printed *printed, const Ledger *summary);
/* What release 0.1 printed: the total, the stages, the lines, the names, the date and the draft's watermark. */
void printed_check_format_1(const Context *cx, Check *check, const Printed *printed, const Attachments *attachments,
                            const Recomputed *study);
/* The title of the standard that the summary names. */
void printed_check_standard(const Context *cx, Check *check, const Printed *printed, const Attachments *attachments,
                            const Recomputed *study);
