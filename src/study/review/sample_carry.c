#include "study/review/sample_carry.h"

#include "base/decimal.h"
#include "base/digest.h"
#include "study/inventory/paths.h"
#include "study/review/moved.h"

enum { DIGEST_DIGITS = 16 };

const char *sample_digest(Arena *arena, const SampleLine *line)
{
    const bool is_leg = node_is(line->node, "transport");
    if (!is_leg && line->kind != SAMPLE_FACTOR)
        return NULL;
    const Node *part = is_leg ? line->node->parent : line->node;
    if (!node_is(part, "material") && !node_is(part, "component"))
        return NULL;
    Buffer names = {.arena = arena};
    EACH_CHILD(child, part)
        if (node_is(child, "supplier") && node_written(child, "name"))
            buffer_format(&names, "%s\n", text_key_lower(arena, node_written(child, "name")));
    const Bytes bytes = buffer_bytes(&names);
    return bytes.size ? text_copy(arena, digest_hex(arena, digest_sha256(bytes)), DIGEST_DIGITS) : NULL;
}

/* A namesake with another figure may be another part, such as a screw that was never sampled. */
static bool is_stated_alike(Arena *arena, const ReviewRow *row, const SampleLine *line)
{
    ReviewRow as_stated = *row;
    as_stated.values[REVIEW_SEEN] = row->values[REVIEW_STATED];
    double stated = 0;
    return sampled_value_seen(arena, &as_stated, line, &stated) && !decimal_compare(stated, sample_stated(line));
}

static bool is_of_another_supplier(Arena *arena, const ReviewRow *row, const SampleLine *line)
{
    const char *before = row->values[REVIEW_DIGEST], *now = sample_digest(arena, line);
    return before && now && !text_equal(before, now);
}

Map sample_rows_carried(Arena *arena, SampleLines lines, const ReviewRows *earlier)
{
    const Map by_id = review_rows_by_id(arena, earlier);
    PresentRows present = {0};
    EACH(const SampleLine, line, lines)
        PUSH(arena, present, (PresentRow){.id = line->id});
    const Map moved = review_rows_moved(arena, present, earlier);
    Map carried = {0};
    EACH(const SampleLine, line, lines) {
        ReviewRow *row = map_get(&by_id, line->id), *elsewhere = map_get(&moved, line->id);
        if (elsewhere && is_stated_alike(arena, elsewhere, line))
            row = elsewhere;
        if (row && !is_of_another_supplier(arena, row, line))
            map_put(arena, &carried, line->id, row);
    }
    return carried;
}
