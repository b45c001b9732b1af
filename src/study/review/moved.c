#include "study/review/moved.h"

#include <string.h>

/* The id up to its stage, and all from its innermost material or component on, without the number that tells
 * namesakes in one assembly apart. A move to another assembly keeps these. */
static const char *without_assemblies(Arena *arena, const char *id)
{
    const char *part = NULL;
    for (const char *at = strchr(id, '/'); at; at = strchr(at + 1, '/'))
        part = text_starts(at, "/material[") || text_starts(at, "/component[") ? at : part;
    if (!part)
        return id;
    const char *number = strstr(part, "]#");
    if (number)
        part = text_format(arena, "%.*s]%s", (int)(number - part), part,
                           number + 2 + strspn(number + 2, "0123456789"));
    return text_format(arena, "%.*s%s", (int)strcspn(id, "/"), id, part);
}

/* The present and the earlier rows that are alike, and have no partner yet. */
typedef struct {
    size_t present, earlier;
    const char *id;
    ReviewRow *row;
} Unpaired;

typedef struct {
    Arena *arena;
    PresentRows present;
    const ReviewRows *earlier;
    Map paired; /* the ids of either side */
    Map moved;
} Pairing;

static void pair_alike(Pairing *pairing, bool by_digest)
{
    Arena *arena = pairing->arena;
    Map groups = {0};
    LIST(Unpaired *) all = {0};
    EACH(const PresentRow, one, pairing->present) {
        if (map_get(&pairing->paired, one->id) || (by_digest && !one->digest))
            continue;
        const char *key =
            text_format(arena, "%s %s", without_assemblies(arena, one->id), by_digest ? one->digest : "");
        Unpaired *group = map_get(&groups, key);
        if (!group) {
            group = NEW(arena, Unpaired);
            map_put(arena, &groups, key, group);
            PUSH(arena, all, group);
        }
        group->present++;
        group->id = one->id;
    }
    EACH(ReviewRow, row, *pairing->earlier) {
        const char *id = row->values[REVIEW_ID], *digest = by_digest ? row->values[REVIEW_DIGEST] : "";
        Unpaired *group = digest && !map_get(&pairing->paired, id)
                              ? map_get(&groups, text_format(arena, "%s %s", without_assemblies(arena, id), digest))
                              : NULL;
        if (group) {
            group->earlier++;
            group->row = row;
        }
    }
    EACH(Unpaired *const, at, all) {
        const Unpaired *group = *at;
        if (group->present != 1 || group->earlier != 1)
            continue;
        map_put(arena, &pairing->moved, group->id, group->row);
        map_add(arena, &pairing->paired, group->id);
        map_add(arena, &pairing->paired, group->row->values[REVIEW_ID]);
    }
}

Map review_rows_moved(Arena *arena, PresentRows present, const ReviewRows *earlier)
{
    Pairing pairing = {.arena = arena, .present = present, .earlier = earlier};
    if (!earlier->count)
        return pairing.moved;
    const Map by_id = review_rows_by_id(arena, earlier);
    EACH(const PresentRow, one, present)
        if (map_get(&by_id, one->id))
            map_add(arena, &pairing.paired, one->id);
    pair_alike(&pairing, true);
    pair_alike(&pairing, false);
    return pairing.moved;
}
