/* Follows the pages through a script: their text must be the script's, in its order and in a reader's. */
#pragma once

#include "document/script/script.h"
#include "report/attachments/view_record.h"
#include "trust/pdfread/page_content.h"

typedef struct PageFollower PageFollower;

typedef struct {
    const char *key; /* of the catalogue's group "remark"; NULL while all agrees */
    size_t page;     /* from 1 */
    const char *shown, *wanted;
} PageDifference;

/* `boxed` is as for script_read(). */
PageFollower *page_follower_new(Arena *arena, const Script *script, const PageWords *words, const char *boxed,
                                size_t page_count);
/* Takes the next page, which need not last beyond the call. After a difference it does nothing more. */
void page_follower_add(PageFollower *follower, Arena *scratch, const PageContent *page);
/* After the last page. Gives the first difference. */
PageDifference page_follower_finish(PageFollower *follower);
