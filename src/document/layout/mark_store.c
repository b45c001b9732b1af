#include "document/layout/mark_store.h"

#include <string.h>

/* There is one place for a key, and a newcomer takes it over. */
enum { PLACES = 509, GLYPH_PLACES_FOR_ROW = 2 };

typedef struct {
    const Glyph *items;
    size_t count;
} KeptGlyphs;

typedef struct {
    const Step *items;
    size_t count;
} KeptSteps;

struct MarkStore {
    Arena *lasting;
    KeptGlyphs *glyphs;
    size_t glyph_places;
    KeptSteps steps[PLACES];
};

MarkStore *mark_store_new(Arena *own, Arena *lasting, size_t rows)
{
    MarkStore *store = NEW(own, MarkStore);
    store->lasting = lasting;
    store->glyph_places = PLACES + GLYPH_PLACES_FOR_ROW * rows;
    store->glyphs = NEW_ARRAY(own, KeptGlyphs, store->glyph_places);
    return store;
}

static bool same_glyphs(const Glyph *a, const Glyph *b, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (a[i].text != b[i].text || a[i].x != b[i].x || a[i].rise != b[i].rise || a[i].id != b[i].id ||
            a[i].size != b[i].size)
            return false;
    return true;
}

/* Equal cells were shaped once, so their glyphs point to one text. */
static const Glyph *keep_glyphs(MarkStore *store, const Glyph *glyphs, size_t count)
{
    KeptGlyphs *kept = &store->glyphs[(uintptr_t)glyphs->text % store->glyph_places];
    if (kept->count != count || !same_glyphs(kept->items, glyphs, count))
        *kept =
            (KeptGlyphs){memcpy(NEW_ARRAY(store->lasting, Glyph, count), glyphs, count * sizeof *glyphs), count};
    return kept->items;
}

static bool same_steps(const Step *a, const Step *b, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (a[i].kind != b[i].kind || a[i].x != b[i].x || a[i].y != b[i].y)
            return false;
    return true;
}

static const Step *keep_steps(MarkStore *store, const Step *steps, size_t count)
{
    const Step *last = &steps[count - 1];
    KeptSteps *kept = &store->steps[(count + (size_t)(long)(last->x + 7 * last->y)) % PLACES];
    if (kept->count != count || !same_steps(kept->items, steps, count))
        *kept = (KeptSteps){memcpy(NEW_ARRAY(store->lasting, Step, count), steps, count * sizeof *steps), count};
    return kept->items;
}

Marks mark_store_keep(MarkStore *store, Arena *lists, Marks marks)
{
    if (!marks.count)
        return marks;
    const Marks kept = {NEW_ARRAY(lists, Mark, marks.count), marks.count, marks.count};
    memcpy(kept.items, marks.items, marks.count * sizeof *marks.items);
    EACH(Mark, mark, kept)
        if (mark->kind == MARK_RUN)
            mark->run.glyphs = keep_glyphs(store, mark->run.glyphs, mark->run.count);
        else if (mark->kind == MARK_PATH)
            mark->path.steps = keep_steps(store, mark->path.steps, mark->path.count);
    return kept;
}
