#include "trust/verify/glyphs.h"

#include "base/few_named.h"
#include "document/pdf/cff.h"
#include "document/pdf/outlines.h"
#include "document/tree/letters.h"
#include "document/typeset/shaper.h"
#include "trust/verify/digit_shapes.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_CHARACTERS = 16, MOST_REMEMBERED = 100000, WIDTH_SLACK = 2 };

typedef struct {
    Face *face; /* NULL where none of the name is installed */
    FT_Face shapes;
    Map proved; /* a text and an outline's fingerprint, for each glyph that an earlier file got right */
    size_t fonts_seen;
} CachedFace;

struct FaceCache {
    Arena *arena;
    FaceSearch search;
    Map faces;
    FT_Library library;
    Shaper *shaper;
    Outlines *outlines;
    BuiltinFaces builtin;
    DigitShapes *digits; /* NULL until a file has a face that is not built in */
};

static void release_library(void *library)
{
    FT_Done_FreeType(library);
}

FaceCache *face_cache_from(Arena *arena, const char *folder, Strings usual)
{
    FaceCache *cache = NEW(arena, FaceCache);
    *cache = (FaceCache){.arena = arena, .search = {.own_folder = folder, .folders = usual}};
    return cache;
}

FaceCache *face_cache_new(Arena *arena, const char *folder)
{
    Context cx = {.arena = arena};
    return face_cache_from(arena, folder, fonts_usual_folders(&cx));
}

static void release_shapes(void *shapes)
{
    FT_Done_Face(shapes);
}

static CachedFace *cached_face(const Context *cx, FaceCache *cache, const char *name)
{
    if (!cache->library) {
        if (FT_Init_FreeType(&cache->library))
            abort(); /* only for want of memory */
        arena_defer(cache->arena, release_library, cache->library);
        cache->shaper = shaper_new(cache->arena, NULL);
        cache->outlines = outlines_new(cache->arena);
        cache->builtin = fonts_builtin_faces(&(Context){.arena = cache->arena, .catalogue = cx->catalogue});
    }
    CachedFace *one = map_get(&cache->faces, name);
    if (one)
        return one;
    one = NEW(cache->arena, CachedFace);
    map_put(cache->arena, &cache->faces, text_format(cache->arena, "%s", name), one);
    Context own = {.arena = cache->arena, .catalogue = cx->catalogue};
    Face *face = fonts_find(&own, &cache->search, name);
    one->shapes =
        face ? shapes_open(cache->library, (Bytes){face->file, face->file_size}, hb_face_get_index(face->face))
             : NULL;
    if (one->shapes) {
        arena_defer(cache->arena, release_shapes, one->shapes);
        face->index = cache->faces.count;
        one->face = face;
    }
    return one;
}

/* The typesetter takes a character's own glyph, or what shaping makes of it. `shown` holds the file's glyph. */
static Likeness closest_glyph(FaceCache *cache, const CachedFace *installed, FT_Face shown, const char *text)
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
    const ShapedRun run = shaper_run(cache->shaper, installed->face, characters, count);
    /* One glyph stands for several characters only where shaping joins them all, as in a ligature. */
    if (run.count && run.items[run.count - 1].cluster == run.items[0].cluster && run.items[0].glyph &&
        shapes_load(installed->shapes, run.items[0].glyph)) {
        const Likeness shaped = shapes_compare(shown, installed->shapes);
        best = shaped < best ? shaped : best;
    }
    return best;
}

static int claimed_width(const PageFont *font, const GlyphClaim *claim)
{
    return page_font_code(font, claim->code)->width;
}

static CheckResult judge_glyph(FaceCache *cache, CachedFace *installed, const PageFont *font, FT_Face shown,
                               const GlyphClaim *claim)
{
    if (!shapes_load(shown, claim->code) || abs(shapes_width(shown) - claimed_width(font, claim)) > WIDTH_SLACK)
        return CHECK_FAILED;
    const char *text = claim->text;
    const uint32_t first = text_next(&text);
    /* A glyph that claims no ink may have none, unless it is an accent that completes the one before it. */
    if (!*text && letter_is_inkless(first))
        return !shown->glyph->outline.n_points ? CHECK_PASSED
               : shapes_width(shown)           ? CHECK_FAILED
                                               : CHECK_INCOMPLETE;
    if (!installed->face)
        return CHECK_PASSED;
    char key[128];
    const bool whole =
        (size_t)snprintf(key, sizeof key, "%s %s", shapes_fingerprint(shown).text, claim->text) < sizeof key;
    if (whole && map_get(&installed->proved, key))
        return CHECK_PASSED;
    const Likeness likeness = closest_glyph(cache, installed, shown, claim->text);
    if (whole && likeness == SHAPES_SAME && installed->proved.count < MOST_REMEMBERED)
        map_add(cache->arena, &installed->proved, text_format(cache->arena, "%s", key));
    /* Another version of a face may redraw a stroke of a hanzi. That much can also part one hanzi from another. */
    return likeness == SHAPES_SAME                    ? CHECK_PASSED
           : likeness == SHAPES_NEAR && first >= 0x80 ? CHECK_INCOMPLETE
                                                      : CHECK_FAILED;
}

/* NULL for a built-in face, whose digits are the models. */
static const DigitShapes *digit_models_for(const Context *cx, FaceCache *cache, const char *name)
{
    EACH(const BuiltinFace, builtin, cache->builtin)
        if (text_equal(builtin->name, name) && cached_face(cx, cache, name)->face)
            return NULL;
    if (cache->digits)
        return cache->digits;
    cache->digits = digit_shapes_new(cache->arena);
    EACH(const BuiltinFace, builtin, cache->builtin) {
        const CachedFace *installed = cached_face(cx, cache, builtin->name);
        for (uint32_t digit = 0, glyph = 0; digit <= 9 && installed->face; digit++)
            if (hb_font_get_nominal_glyph(installed->face->font, '0' + digit, &glyph) &&
                shapes_load(installed->shapes, glyph))
                digit_shapes_add(cache->digits, installed->shapes, digit);
    }
    return cache->digits;
}

/* `shown` holds the glyph. No face joins digits, so a glyph that stands for a digit stands for nothing else. */
static bool is_false_digit(const DigitShapes *models, FT_Face shown, const char *text)
{
    if (!models || !text[strcspn(text, "0123456789")])
        return false;
    return text[1] ? !text[strspn(text, "0123456789.,")]
                   : digit_shapes_refute(models, shown, (unsigned)(*text - '0'));
}

/* Whether the font is, byte for byte, the subset that we would cut from the installed face for its codes, with each
 * code the number of its glyph. No outline need then be read. The first cut of a face takes longer than reading its
 * outlines does, so this is tried only in a batch. */
static bool is_our_subset(Arena *arena, FaceCache *cache, CachedFace *installed, const PageFont *font,
                          Bytes program)
{
    if (!installed->face || !font->cff || !installed->fonts_seen++)
        return false;
    hb_set_t *ids = hb_set_create();
    EACH(const GlyphClaim, claim, font->claims)
        hb_set_add(ids, claim->code);
    const Cut cut = outlines_cut(cache->outlines, installed->face, ids);
    hb_set_destroy(ids);
    uint16_t *codes = NEW_ARRAY(arena, uint16_t, cut.ids.count + 1);
    return cut.program.size && bytes_equal(cut.program, program) &&
           cff_glyph_codes(cut.program, codes, cut.ids.count) &&
           memcmp(codes, cut.ids.items, cut.ids.count * sizeof *codes) == 0;
}

/* Whether the claim is of one character that leaves ink, with the face's own glyph and width for it. */
static bool is_nominal(const Face *face, const PageFont *font, const GlyphClaim *claim)
{
    const char *text = claim->text;
    const uint32_t c = text_next(&text);
    uint32_t glyph = 0;
    return !*text && !letter_is_inkless(c) && hb_font_get_nominal_glyph(face->font, c, &glyph) &&
           glyph == claim->code &&
           fabs(hb_font_get_glyph_h_advance(face->font, glyph) * 1000 / face->em - claimed_width(font, claim)) <= 1;
}

/* False where a glyph is not what it claims. */
static bool check_font(const Context *cx, Check *check, const PageFont *font, Bytes program, FaceCache *cache,
                       Phrases *unknown)
{
    CachedFace *installed = cached_face(cx, cache, font->name);
    FT_Face shown = shapes_open(cache->library, program, 0);
    Phrases named[CHECK_FAILED + 1] = {0};
    const DigitShapes *digits = digit_models_for(cx, cache, font->name);
    const bool ours = !digits && is_our_subset(cx->arena, cache, installed, font, program);
    bool accents = false;
    EACH(const GlyphClaim, claim, font->claims) {
        if (ours && is_nominal(installed->face, font, claim))
            continue;
        CheckResult outcome = shown ? judge_glyph(cache, installed, font, shown, claim) : CHECK_FAILED;
        if (outcome != CHECK_FAILED && is_false_digit(digits, shown, claim->text))
            outcome = CHECK_FAILED;
        if (outcome == CHECK_INCOMPLETE && !*letters_in(cx->arena, claim->text, ""))
            accents = true;
        else if (outcome != CHECK_PASSED && named[outcome].count < MOST_NAMED)
            PUSH(cx->arena, named[outcome], plain(text_format(cx->arena, "“%s”", claim->text)));
    }
    FT_Done_Face(shown);
    if (named[CHECK_FAILED].count)
        REMARK(cx, check, CHECK_FAILED, "glyphs-differ", plain(font->name), word_list(cx, named[CHECK_FAILED]));
    if (named[CHECK_INCOMPLETE].count)
        REMARK(cx, check, CHECK_INCOMPLETE, "glyphs-redrawn", plain(font->name),
               word_list(cx, named[CHECK_INCOMPLETE]));
    if (accents)
        REMARK(cx, check, CHECK_INCOMPLETE, "accents-apart", plain(font->name));
    if (!installed->face)
        phrases_add_once(cx->arena, unknown, plain(font->name));
    else
        face_release_outlines(installed->face);
    return !named[CHECK_FAILED].count;
}

/* A box may stand only for a character that the file's faces lack. */
static void check_boxed(const Context *cx, Check *check, const PageFonts *fonts, const char *boxed,
                        FaceCache *cache)
{
    bool false_box = false;
    for (const char *at = boxed; *at;) {
        const uint32_t c = text_next(&at);
        size_t having = 0;
        EACH(PageFont *const, font, fonts->all) {
            const Face *face = cached_face(cx, cache, (*font)->name)->face;
            uint32_t glyph = 0;
            having += face && hb_font_get_nominal_glyph(face->font, c, &glyph);
        }
        const bool common = (c > ' ' && c < 0x7F) || c == 0x2212 || (c >= 0x4E00 && c <= 0x9FA5);
        false_box = false_box || common || (having && having == fonts->all.count);
    }
    if (*boxed)
        REMARK(cx, check, false_box ? CHECK_FAILED : CHECK_INCOMPLETE, "characters-boxed",
               plain(text_printable(cx->arena, boxed)));
}

bool glyphs_check(const Context *cx, Check *check, const PageFonts *fonts, const char *boxed, FaceCache *cache)
{
    Phrases unknown = {0};
    bool true_glyphs = true;
    EACH(PageFont *const, font, fonts->all)
        true_glyphs = check_font(cx, check, *font, reader_decode(fonts->file, (*font)->program), cache, &unknown) &&
                      true_glyphs;
    if (unknown.count) {
        REMARK(cx, check, CHECK_INCOMPLETE, "other-fonts", word_list(cx, unknown));
        check_concerns(check, CONCERN_PAGES_IN_PART);
    }
    check_boxed(cx, check, fonts, boxed, cache);
    return true_glyphs && !unknown.count;
}
