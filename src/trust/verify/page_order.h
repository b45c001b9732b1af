/* Follows the pages through the expected text: they must show that text, in its order and in a reader's. */
#pragma once

#include "report/attachments/view_record.h"
#include "trust/pdfread/page_content.h"
#include "trust/verify/expected_text.h"

typedef struct PageFollower PageFollower;

typedef struct {
    const char *key; /* of the catalogue's group "remark"; NULL while all agrees */
    size_t page;     /* from 1 */
    const char *shown, *wanted;
} PageDifference;

/* `boxed` is as for expected_text_of(). */
PageFollower *page_follower_new(Arena *arena, const ExpectedText *expected, const PageWords *words,
                                const char *boxed, size_t page_count);
/* Takes the next page, which need not last beyond the call. After a difference it does nothing more. */
void page_follower_add(PageFollower *follower, Arena *scratch, const PageContent *page);
/* After the last page. Gives the first difference. */
PageDifference page_follower_finish(PageFollower *follower);
