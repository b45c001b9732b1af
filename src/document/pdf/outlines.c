/* hb-subset takes 14 to 17 ms for each subset of a CJK face, and this way about 1.5 ms after the first.
 * hb_subset_preprocess would bring it to 4 ms, but takes over a second for each face in each process. */
#include "document/pdf/outlines.h"

#include "document/pdf/cff.h"

enum { PAGE_GLYPHS = 64, PAGES = (UINT16_MAX + 1) / PAGE_GLYPHS, MOST_DICTS = UINT8_MAX + 1 };
/* Kept for each face between documents. Past it, the face's outlines are dropped. */
enum { MOST_BYTES = 512 << 10 };

/* What is kept of one face. */
typedef struct {
    const Face *face;
    Bytes table;     /* its CFF table; empty where only HarfBuzz can make its subsets */
    hb_blob_t *blob; /* that holds it */
    Arena *arena;    /* of the pages and their glyphs */
    const CffGlyph ***pages;
    size_t bytes;
    hb_set_t *last_ids; /* NULL at first */
    Arena *last_arena;
    Cut last;
} FaceOutlines;

struct Outlines {
    Arena *arena;
    LIST(FaceOutlines *) by_face;
};

Outlines *outlines_new(Arena *arena)
{
    Outlines *outlines = NEW(arena, Outlines);
    outlines->arena = arena;
    return outlines;
}

static void clear(FaceOutlines *stored)
{
    if (stored->arena)
        arena_free(stored->arena);
    stored->arena = arena_new();
    stored->pages = NEW_ARRAY(stored->arena, const CffGlyph **, PAGES);
    stored->bytes = 0;
}

static void release(void *object)
{
    const FaceOutlines *stored = object;
    hb_blob_destroy(stored->blob);
    arena_free(stored->arena);
    hb_set_destroy(stored->last_ids);
    arena_free(stored->last_arena);
}

static FaceOutlines *outlines_of_face(Outlines *outlines, const Face *face)
{
    EACH(FaceOutlines *const, stored, outlines->by_face)
        if ((*stored)->face == face)
            return *stored;
    FaceOutlines *stored = NEW(outlines->arena, FaceOutlines);
    *stored = (FaceOutlines){
        .face = face, .blob = hb_face_reference_table(face->face, CFF_TABLE), .last_arena = arena_new()};
    clear(stored);
    arena_defer(outlines->arena, release, stored);
    PUSH(outlines->arena, outlines->by_face, stored);
    unsigned size = 0;
    const char *data = hb_blob_get_data(stored->blob, &size);
    const Bytes table = {data, size};
    stored->table = cff_is_keyed(table) ? table : (Bytes){0};
    return stored;
}

static const CffGlyph *kept(const FaceOutlines *stored, uint16_t id)
{
    return stored->pages[id / PAGE_GLYPHS] ? stored->pages[id / PAGE_GLYPHS][id % PAGE_GLYPHS] : NULL;
}

static void keep(FaceOutlines *stored, uint16_t id, CffGlyph glyph)
{
    const CffGlyph ***page = &stored->pages[id / PAGE_GLYPHS];
    if (!*page) {
        *page = NEW_ARRAY(stored->arena, const CffGlyph *, PAGE_GLYPHS);
        stored->bytes += PAGE_GLYPHS * sizeof **page;
    }
    CffGlyph *copy = NEW(stored->arena, CffGlyph);
    *copy = glyph;
    copy->outline.data = text_copy(stored->arena, glyph.outline.data, glyph.outline.size);
    (*page)[id % PAGE_GLYPHS] = copy;
    stored->bytes += sizeof *copy + glyph.outline.size;
}

static bool keep_all(FaceOutlines *stored, Arena *arena, const Cut *cut)
{
    uint16_t *cids = NEW_ARRAY(arena, uint16_t, cut->ids.count);
    if (!cut->cff || !cff_glyph_codes(cut->program, cids, cut->ids.count))
        return false;
    const size_t before = stored->bytes;
    for (size_t i = 0; i < cut->ids.count; i++) {
        CffGlyph glyph = {.cid = cids[i]};
        if (kept(stored, cut->ids.items[i]))
            continue;
        if (!cff_outline(cut->program, i, &glyph.outline) ||
            !cff_dict_of(stored->table, cut->ids.items[i], &glyph.dict))
            return false;
        keep(stored, cut->ids.items[i], glyph);
    }
    if (stored->bytes > before)
        face_release_outlines(stored->face);
    return true;
}

/* The glyphs and .notdef, with no program yet. */
static Cut choose(Arena *arena, const hb_set_t *ids)
{
    hb_set_t *all = hb_set_copy(ids);
    hb_set_add(all, 0);
    Cut cut = {.cff = true};
    for (hb_codepoint_t id = HB_SET_VALUE_INVALID; hb_set_next(all, &id);)
        PUSH(arena, cut.ids, (uint16_t)id);
    hb_set_destroy(all);
    return cut;
}

/* The glyphs that are new, and one of each font dict: such a subset has all that the whole one needs besides. */
static Cut cut_model(const FaceOutlines *stored, Arena *arena, const Cut *whole)
{
    hb_set_t *ids = hb_set_create();
    bool seen[MOST_DICTS] = {0};
    EACH(const uint16_t, id, whole->ids) {
        const CffGlyph *glyph = kept(stored, *id);
        if (!glyph || !seen[glyph->dict])
            hb_set_add(ids, *id);
        if (glyph)
            seen[glyph->dict] = true;
    }
    const Cut model = cut_make_keyed(arena, stored->face->face, ids);
    hb_set_destroy(ids);
    return model;
}

/* A subset has only the font dicts that it uses, and the model says which place each of them has there. */
static Bytes join(const FaceOutlines *stored, Arena *arena, const Cut *whole, const Cut *model)
{
    uint8_t places[MOST_DICTS] = {0};
    for (size_t i = 0; i < model->ids.count; i++)
        if (!cff_dict_of(model->program, i, &places[kept(stored, model->ids.items[i])->dict]))
            return (Bytes){"", 0};
    CffGlyph *glyphs = NEW_ARRAY(arena, CffGlyph, whole->ids.count);
    for (size_t i = 0; i < whole->ids.count; i++) {
        const CffGlyph *glyph = kept(stored, whole->ids.items[i]);
        if (!glyph)
            return (Bytes){"", 0};
        glyphs[i] = *glyph;
        glyphs[i].dict = places[glyph->dict];
    }
    return cff_with_glyphs(arena, model->program, glyphs, whole->ids.count);
}

static Cut cut_anew(FaceOutlines *stored, Arena *arena, const hb_set_t *ids)
{
    Cut cut = {0};
    if (stored->table.size) {
        cut = choose(arena, ids);
        const Cut model = cut_model(stored, arena, &cut);
        if (keep_all(stored, arena, &model))
            cut.program = join(stored, arena, &cut, &model);
        if (stored->bytes > MOST_BYTES)
            clear(stored);
    }
    if (!cut.program.size) {
        cut = cut_make(arena, stored->face->face, ids);
        face_release_outlines(stored->face);
    }
    return cut;
}

Cut outlines_cut(Outlines *outlines, const Face *face, const hb_set_t *ids)
{
    FaceOutlines *stored = outlines_of_face(outlines, face);
    if (!stored->last_ids || !hb_set_is_equal(stored->last_ids, ids)) {
        hb_set_destroy(stored->last_ids);
        arena_free(stored->last_arena);
        stored->last_ids = hb_set_copy(ids);
        stored->last_arena = arena_new();
        stored->last = cut_anew(stored, stored->last_arena, ids);
    }
    return stored->last;
}
