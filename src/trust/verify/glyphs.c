#include "trust/verify/glyphs.h"

#include "document/script/script.h"
#include "document/typeset/shaper.h"
#include "trust/verify/glyph_shapes.h"

#include <stdlib.h>

enum { MOST_CHARACTERS = 16, MOST_NAMED = 12, MOST_REMEMBERED = 100000, WIDTH_SLACK = 2 };

typedef struct {
    Face *face; /* NULL where none of the name is installed */
    FT_Face shapes;
    Map proved; /* a text and an outline's fingerprint, for each glyph that an earlier file got right */
} ShelvedFace;

struct FaceShelf {
    Arena *arena;
    FaceSearch search;
    Map faces;
    FT_Library library;
    Shaper *shaper;
};

static void release_library(void *library)
{
    FT_Done_FreeType(library);
}

FaceShelf *face_shelf_from(Arena *arena, const char *folder, Strings usual)
{
    FaceShelf *shelf = NEW(arena, FaceShelf);
    *shelf = (FaceShelf){.arena = arena, .search = {.own_folder = folder, .folders = usual}};
    return shelf;
}

FaceShelf *face_shelf_new(Arena *arena, const char *folder)
{
    Context cx = {.arena = arena};
    return face_shelf_from(arena, folder, fonts_usual_folders(&cx));
}

static void release_shapes(void *shapes)
{
    FT_Done_Face(shapes);
}

static ShelvedFace *shelved_face(const Context *cx, FaceShelf *shelf, const char *name)
{
    if (!shelf->library) {
        if (FT_Init_FreeType(&shelf->library))
            abort(); /* only for want of memory */
        arena_defer(shelf->arena, release_library, shelf->library);
        shelf->shaper = shaper_new(shelf->arena, NULL);
    }
    ShelvedFace *one = map_get(&shelf->faces, name);
    if (one)
        return one;
    one = NEW(shelf->arena, ShelvedFace);
    map_put(shelf->arena, &shelf->faces, text_format(shelf->arena, "%s", name), one);
    Context own = {.arena = shelf->arena, .catalogue = cx->catalogue};
    Face *face = fonts_find(&own, &shelf->search, name);
    one->shapes =
        face ? shapes_open(shelf->library, (Bytes){face->file, face->file_size}, hb_face_get_index(face->face))
             : NULL;
    if (one->shapes) {
        arena_defer(shelf->arena, release_shapes, one->shapes);
        face->index = shelf->faces.count;
        one->face = face;
    }
    return one;
}

/* The typesetter takes a character's own glyph, or what shaping makes of it. `shown` holds the file's glyph. */
static Likeness closest_glyph(FaceShelf *shelf, const ShelvedFace *installed, FT_Face shown, const char *text)
{
    uint32_t characters[MOST_CHARACTERS], glyph = 0;
    size_t count = 0;
    while (*text && count < MOST_CHARACTERS)
        characters[count++] = text_next(&text);
    Likeness best = SHAPES_DIFFER;
    if (count == 1 && hb_font_get_nominal_glyph(installed->face->font, characters[0], &glyph) &&
        shapes_load(installed->shapes, glyph))
        best = shapes_compare(shown, installed->shapes);
    if (best == SHAPES_SAME || !count)
        return best;
    const ShapedRun run = shaper_run(shelf->shaper, installed->face, characters, count);
    if (run.count && run.items[0].glyph && shapes_load(installed->shapes, run.items[0].glyph)) {
        const Likeness shaped = shapes_compare(shown, installed->shapes);
        best = shaped < best ? shaped : best;
    }
    return best;
}

static Proof judge_glyph(FaceShelf *shelf, ShelvedFace *installed, const PageFont *font, FT_Face shown,
                         const GlyphClaim *claim)
{
    if (!shapes_load(shown, claim->code) ||
        abs(shapes_width(shown) - font->codes[claim->code >> 8][claim->code & 0xFF].width) > WIDTH_SLACK)
        return PROOF_FAILED;
    const char *text = claim->text;
    const uint32_t first = text_next(&text);
    /* A glyph that claims no ink may have none, unless it is an accent that completes the one before it. */
    if (!*text && script_is_inkless(first))
        return !shown->glyph->outline.n_points ? PROOF_PASSED
               : shapes_width(shown)           ? PROOF_FAILED
                                               : PROOF_NOT_CHECKED;
    if (!installed->face)
        return PROOF_PASSED;
    char key[128];
    snprintf(key, sizeof key, "%s %.60s", shapes_fingerprint(shown).text, claim->text);
    if (map_get(&installed->proved, key))
        return PROOF_PASSED;
    const Likeness likeness = closest_glyph(shelf, installed, shown, claim->text);
    if (likeness == SHAPES_SAME && installed->proved.count < MOST_REMEMBERED)
        map_add(shelf->arena, &installed->proved, text_format(shelf->arena, "%s", key));
    /* Another version of a face may redraw a stroke of a hanzi. That much can also part one hanzi from another. */
    return likeness == SHAPES_SAME                    ? PROOF_PASSED
           : likeness == SHAPES_NEAR && first >= 0x80 ? PROOF_NOT_CHECKED
                                                      : PROOF_FAILED;
}

static void check_font(const Context *cx, Check *check, const PageFont *font, FaceShelf *shelf, Phrases *unknown)
{
    ShelvedFace *installed = shelved_face(cx, shelf, font->name);
    FT_Face shown = shapes_open(shelf->library, font->program, 0);
    Phrases named[PROOF_FAILED + 1] = {0};
    bool accents = false;
    EACH(const GlyphClaim, claim, font->claims) {
        const Proof proof = shown ? judge_glyph(shelf, installed, font, shown, claim) : PROOF_FAILED;
        if (proof == PROOF_NOT_CHECKED && !*script_letters(cx->arena, claim->text, ""))
            accents = true;
        else if (proof != PROOF_PASSED && named[proof].count < MOST_NAMED)
            PUSH(cx->arena, named[proof], plain(text_format(cx->arena, "“%s”", claim->text)));
    }
    FT_Done_Face(shown);
    if (named[PROOF_FAILED].count)
        REMARK(cx, check, PROOF_FAILED, "glyphs-differ", plain(font->name), word_list(cx, named[PROOF_FAILED]));
    if (named[PROOF_NOT_CHECKED].count)
        REMARK(cx, check, PROOF_NOT_CHECKED, "glyphs-redrawn", plain(font->name),
               word_list(cx, named[PROOF_NOT_CHECKED]));
    if (accents)
        REMARK(cx, check, PROOF_NOT_CHECKED, "accents-apart", plain(font->name));
    if (!installed->face)
        phrases_add_once(cx->arena, unknown, plain(font->name));
    else
        face_release_outlines(installed->face);
}

/* A box may stand only for a character that the file's faces lack. */
static void check_boxed(const Context *cx, Check *check, const PageFonts *fonts, const char *boxed,
                        FaceShelf *shelf)
{
    bool false_box = false;
    for (const char *at = boxed; *at;) {
        const uint32_t c = text_next(&at);
        size_t having = 0;
        EACH(PageFont *const, font, fonts->all) {
            const Face *face = shelved_face(cx, shelf, (*font)->name)->face;
            uint32_t glyph = 0;
            having += face && hb_font_get_nominal_glyph(face->font, c, &glyph);
        }
        const bool common = (c > ' ' && c < 0x7F) || c == 0x2212 || (c >= 0x4E00 && c <= 0x9FA5);
        false_box = false_box || common || (having && having == fonts->all.count);
    }
    if (*boxed)
        REMARK(cx, check, false_box ? PROOF_FAILED : PROOF_NOT_CHECKED, "characters-boxed",
               plain(text_printable(cx->arena, boxed)));
}

void glyphs_check(const Context *cx, Check *check, const PageFonts *fonts, const char *boxed, FaceShelf *shelf)
{
    Phrases unknown = {0};
    EACH(PageFont *const, font, fonts->all)
        check_font(cx, check, *font, shelf, &unknown);
    if (unknown.count) {
        REMARK(cx, check, PROOF_NOT_CHECKED, "other-fonts", word_list(cx, unknown));
        check_concerns(check, CONCERN_PAGES_IN_PART);
    }
    check_boxed(cx, check, fonts, boxed, shelf);
}
