#include "base/spreadsheet/checksum.h"

#include "base/bundle.h"
#include "base/digest.h"

#define LABEL "cfpress sha256 "

/* A ZIP file ends with its comment's length in two bytes, the lower first, and then the comment. */
enum { LENGTH_BYTES = 2, COMMENT_BYTES = sizeof LABEL - 1 + (size_t)2 * DIGEST_BYTES };

/* `body` is all that stands before the comment's length. */
static Bytes with_comment(Arena *arena, Bytes body)
{
    Buffer out = {.arena = arena};
    buffer_append(&out, body.data, body.size);
    buffer_append(&out, (const char[LENGTH_BYTES]){COMMENT_BYTES, 0}, LENGTH_BYTES);
    buffer_format(&out, LABEL "%s", digest_hex(arena, digest_sha256(body)));
    return buffer_bytes(&out);
}

Bytes checksum_add(Arena *arena, Bytes workbook)
{
    return with_comment(arena, (Bytes){workbook.data, workbook.size - LENGTH_BYTES});
}

bool checksum_holds(Arena *arena, Bytes workbook)
{
    const size_t tail = LENGTH_BYTES + COMMENT_BYTES;
    return workbook.size > tail &&
           bytes_equal(workbook, with_comment(arena, (Bytes){workbook.data, workbook.size - tail}));
}
