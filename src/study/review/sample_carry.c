#include "study/review/sample_carry.h"

#include "base/decimal.h"
#include "base/digest.h"
#include "study/inventory/paths.h"

#include <string.h>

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

/* The id's stage, and all from its innermost material or component on. A move to another assembly keeps these. */
static const char *without_assemblies(Arena *arena, const char *id)
{
    const char *part = NULL;
    for (const char *at = strchr(id, '/'); at; at = strchr(at + 1, '/'))
        part = text_starts(at, "/material[") || text_starts(at, "/component[") ? at : part;
    return part ? text_format(arena, "%.*s%s", (int)strcspn(id, "/"), id, part) : id;
}

/* The lines and the earlier rows that differ only in their assemblies, and have no partner by id. */
typedef struct {
    size_t lines, rows;
    ReviewRow *row;
} Unpaired;

static Unpaired *unpaired_like(Arena *arena, Map *groups, const char *id)
{
    const char *key = without_assemblies(arena, id);
    if (!map_get(groups, key))
        map_put(arena, groups, key, NEW(arena, Unpaired));
    return map_get(groups, key);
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
    Map present = {0}, groups = {0}, carried = {0};
    EACH(const SampleLine, line, lines) {
        map_add(arena, &present, line->id);
        unpaired_like(arena, &groups, line->id)->lines += !map_get(&by_id, line->id);
    }
    EACH(ReviewRow, row, *earlier) {
        if (map_get(&present, row->values[REVIEW_ID]))
            continue;
        Unpaired *group = unpaired_like(arena, &groups, row->values[REVIEW_ID]);
        group->rows++;
        group->row = row;
    }
    EACH(const SampleLine, line, lines) {
        const Unpaired *group = unpaired_like(arena, &groups, line->id);
        ReviewRow *row = map_get(&by_id, line->id);
        if (!row && group->lines == 1 && group->rows == 1 && is_stated_alike(arena, group->row, line))
            row = group->row;
        if (row && !is_of_another_supplier(arena, row, line))
            map_put(arena, &carried, line->id, row);
    }
    return carried;
}
