#include "document/pdf/outlines.h"

#include "document/pdf/cff.h"

enum { PAGE_GLYPHS = 64, PAGES = (UINT16_MAX + 1) / PAGE_GLYPHS, MOST_DICTS = UINT8_MAX + 1 };
/* Kept for each face between documents. Past it, the shelf starts afresh. */
enum { MOST_BYTES = 512 << 10 };

/* What is kept of one face. */
typedef struct {
    const Face *face;
    Bytes table;     /* its CFF table; empty where only HarfBuzz can make its subsets */
    hb_face_t *bare; /* with no character map, from which HarfBuzz would add each glyph's variants */
    Arena *arena;    /* of the pages and their glyphs */
    const CffGlyph ***pages;
    size_t bytes;
    hb_set_t *last_ids; /* NULL at first */
    Arena *last_arena;
    Cut last;
} Shelf;

struct Outlines {
    Arena *arena;
    LIST(Shelf *) shelves;
};

Outlines *outlines_new(Arena *arena)
{
    Outlines *outlines = NEW(arena, Outlines);
    outlines->arena = arena;
    return outlines;
}

static void clear(Shelf *shelf)
{
    if (shelf->arena)
        arena_free(shelf->arena);
    shelf->arena = arena_new();
    shelf->pages = NEW_ARRAY(shelf->arena, const CffGlyph **, PAGES);
    shelf->bytes = 0;
}

static void release(void *object)
{
    const Shelf *shelf = object;
    hb_face_destroy(shelf->bare);
    arena_free(shelf->arena);
    hb_set_destroy(shelf->last_ids);
    arena_free(shelf->last_arena);
}

/* The bytes last as long as `to` does. */
static Bytes share_table(hb_face_t *to, hb_face_t *from, hb_tag_t tag)
{
    hb_blob_t *table = hb_face_reference_table(from, tag);
    unsigned size = 0;
    const char *data = hb_blob_get_data(table, &size);
    hb_face_builder_add_table(to, tag, table);
    hb_blob_destroy(table);
    return (Bytes){data, size};
}

static Shelf *shelf_of(Outlines *outlines, const Face *face)
{
    EACH(Shelf *const, shelf, outlines->shelves)
        if ((*shelf)->face == face)
            return *shelf;
    Shelf *shelf = NEW(outlines->arena, Shelf);
    *shelf = (Shelf){.face = face, .bare = hb_face_builder_create(), .last_arena = arena_new()};
    clear(shelf);
    arena_defer(outlines->arena, release, shelf);
    PUSH(outlines->arena, outlines->shelves, shelf);
    share_table(shelf->bare, face->face, HB_TAG('m', 'a', 'x', 'p'));
    const Bytes table = share_table(shelf->bare, face->face, CFF_TABLE);
    shelf->table = cff_is_keyed(table) ? table : (Bytes){0};
    return shelf;
}

static const CffGlyph *kept(const Shelf *shelf, uint16_t id)
{
    return shelf->pages[id / PAGE_GLYPHS] ? shelf->pages[id / PAGE_GLYPHS][id % PAGE_GLYPHS] : NULL;
}

static void keep(Shelf *shelf, uint16_t id, CffGlyph glyph)
{
    const CffGlyph ***page = &shelf->pages[id / PAGE_GLYPHS];
    if (!*page) {
        *page = NEW_ARRAY(shelf->arena, const CffGlyph *, PAGE_GLYPHS);
        shelf->bytes += PAGE_GLYPHS * sizeof **page;
    }
    CffGlyph *copy = NEW(shelf->arena, CffGlyph);
    *copy = glyph;
    copy->outline.data = text_copy(shelf->arena, glyph.outline.data, glyph.outline.size);
    (*page)[id % PAGE_GLYPHS] = copy;
    shelf->bytes += sizeof *copy + glyph.outline.size;
}

static bool keep_all(Shelf *shelf, Arena *arena, const Cut *cut)
{
    uint16_t *cids = NEW_ARRAY(arena, uint16_t, cut->ids.count);
    if (!cut->cff || !cff_glyph_codes(cut->program, cids, cut->ids.count))
        return false;
    const size_t before = shelf->bytes;
    for (size_t i = 0; i < cut->ids.count; i++) {
        CffGlyph glyph = {.cid = cids[i]};
        if (kept(shelf, cut->ids.items[i]))
            continue;
        if (!cff_outline(cut->program, i, &glyph.outline) ||
            !cff_dict_of(shelf->table, cut->ids.items[i], &glyph.dict))
            return false;
        keep(shelf, cut->ids.items[i], glyph);
    }
    if (shelf->bytes > before)
        face_release_outlines(shelf->face);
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
static Cut cut_model(const Shelf *shelf, Arena *arena, const Cut *whole)
{
    hb_set_t *ids = hb_set_create();
    bool seen[MOST_DICTS] = {0};
    EACH(const uint16_t, id, whole->ids) {
        const CffGlyph *glyph = kept(shelf, *id);
        if (!glyph || !seen[glyph->dict])
            hb_set_add(ids, *id);
        if (glyph)
            seen[glyph->dict] = true;
    }
    const Cut model = cut_make(arena, shelf->bare, ids);
    hb_set_destroy(ids);
    return model;
}

/* A subset has only the font dicts that it uses, and the model says which place each of them has there. */
static Bytes join(const Shelf *shelf, Arena *arena, const Cut *whole, const Cut *model)
{
    uint8_t places[MOST_DICTS] = {0};
    for (size_t i = 0; i < model->ids.count; i++)
        if (!cff_dict_of(model->program, i, &places[kept(shelf, model->ids.items[i])->dict]))
            return (Bytes){"", 0};
    CffGlyph *glyphs = NEW_ARRAY(arena, CffGlyph, whole->ids.count);
    for (size_t i = 0; i < whole->ids.count; i++) {
        const CffGlyph *glyph = kept(shelf, whole->ids.items[i]);
        if (!glyph)
            return (Bytes){"", 0};
        glyphs[i] = *glyph;
        glyphs[i].dict = places[glyph->dict];
    }
    return cff_with_glyphs(arena, model->program, glyphs, whole->ids.count);
}

static Cut cut_anew(Shelf *shelf, Arena *arena, const hb_set_t *ids)
{
    Cut cut = {0};
    if (shelf->table.size) {
        cut = choose(arena, ids);
        const Cut model = cut_model(shelf, arena, &cut);
        if (keep_all(shelf, arena, &model))
            cut.program = join(shelf, arena, &cut, &model);
        if (shelf->bytes > MOST_BYTES)
            clear(shelf);
    }
    if (!cut.program.size) {
        cut = cut_make(arena, shelf->face->face, ids);
        face_release_outlines(shelf->face);
    }
    return cut;
}

Cut outlines_cut(Outlines *outlines, const Face *face, const hb_set_t *ids)
{
    Shelf *shelf = shelf_of(outlines, face);
    if (!shelf->last_ids || !hb_set_is_equal(shelf->last_ids, ids)) {
        hb_set_destroy(shelf->last_ids);
        arena_free(shelf->last_arena);
        shelf->last_ids = hb_set_copy(ids);
        shelf->last_arena = arena_new();
        shelf->last = cut_anew(shelf, shelf->last_arena, ids);
    }
    return shelf->last;
}
