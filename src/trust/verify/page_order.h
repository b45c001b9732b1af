/* Follows the pages through the expected text: they must show that text, in its order and in a reader's,
 * and in its styles. */
#pragma once

#include "report/attachments/view_record.h"
#include "trust/verify/page_difference.h"
#include "trust/verify/styled_text.h"

typedef struct PageFollower PageFollower;

/* `boxed` is as for expected_text_of(). */
PageFollower *page_follower_new(Arena *arena, const ExpectedText *expected, const PageWords *words,
                                const char *boxed, FaceRoles *faces, size_t page_count);
/* Takes the next page, which need not last beyond the call. After a difference it does nothing more. */
void page_follower_add(PageFollower *follower, Arena *scratch, const PageContent *page);
/* After the last page. Gives the first difference. */
PageDifference page_follower_finish(PageFollower *follower);
