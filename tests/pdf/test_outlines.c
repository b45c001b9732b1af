/* Subsets that are put together from kept outlines, against those that HarfBuzz makes from the whole face. */
#include "support/support.h"

#include "document/pdf/cff.h"
#include "document/pdf/outlines.h"
#include "trust/verify/glyph_shapes.h"

#include <hb-subset.h>

/* FreeType reads both fonts, and must find the same outline and width for each glyph. */
static void expect_glyphs_of(Bytes reference, const Cut *cut, Arena *arena)
{
    FT_Library library = NULL;
    assert_int_equal(FT_Init_FreeType(&library), 0);
    FT_Face ours = shapes_open(library, cut->program, 0), theirs = shapes_open(library, reference, 0);
    uint16_t *codes = NEW_ARRAY(arena, uint16_t, cut->ids.count);
    assert_true(ours && theirs && cff_glyph_codes(cut->program, codes, cut->ids.count));
    for (size_t i = 0; i < cut->ids.count; i++) {
        assert_true(shapes_load(ours, codes[i]) && shapes_load(theirs, codes[i]));
        assert_string_equal(shapes_fingerprint(ours).text, shapes_fingerprint(theirs).text);
        assert_int_equal(shapes_width(ours), shapes_width(theirs));
    }
    FT_Done_FreeType(library);
}

/* The subset is the same as it would be at the start of a process, and draws what HarfBuzz's own does. */
static void expect_same_cut(Outlines *outlines, const Face *face, const hb_set_t *ids)
{
    Arena *arena = arena_new();
    const Cut later = outlines_cut(outlines, face, ids), alone = outlines_cut(outlines_new(arena), face, ids);
    EXPECT(alone.program.size && bytes_equal(later.program, alone.program), "%s with %u glyphs: %zu bytes, not %zu",
           face->name, hb_set_get_population(ids), later.program.size, alone.program.size);
    if (later.cff) {
        assert_int_equal(later.ids.count, hb_set_get_population(ids) + 1);
        expect_glyphs_of(cut_make(arena, face->face, ids).program, &later, arena);
    }
    arena_free(arena);
}

/* The sizes reach every size of offset, and pass the bound on kept outlines. */
static void any_glyphs_in_any_order_give_the_same_bytes(void **state)
{
    static const struct {
        uint32_t runs, length;
    } CASES[] = {{1, 1}, {3, 2}, {40, 1}, {1, 258}, {3000, 1}, {5, 3}, {200, 1}};
    uint64_t seed = 9;
    Outlines *outlines = outlines_new(fresh()->arena);
    EACH(const Face *const, face, fonts()->faces)
        for (size_t i = 0; i < COUNT_OF(CASES); i++) {
            hb_set_t *ids = hb_set_create();
            for (uint32_t run = 0; run < CASES[i].runs; run++) {
                const uint32_t first = 1 + random_below(&seed, hb_face_get_glyph_count((*face)->face) - 301);
                hb_set_add_range(ids, first, first + CASES[i].length - 1);
            }
            expect_same_cut(outlines, *face, ids);
            expect_same_cut(outlines, *face, ids);
            hb_set_del(ids, hb_set_get_min(ids));
            expect_same_cut(outlines, *face, ids);
            hb_set_destroy(ids);
        }
}

static void variants_of_a_character_are_left_out(void **state)
{
    Outlines *outlines = outlines_new(fresh()->arena);
    const Face *face = fonts()->faces.items[0];
    for (const char *text = "，。：（“！一"; *text;) {
        hb_set_t *ids = hb_set_create();
        hb_codepoint_t glyph = 0;
        assert_true(hb_font_get_nominal_glyph(face->font, text_next(&text), &glyph));
        hb_set_add(ids, glyph);
        expect_same_cut(outlines, face, ids);
        hb_set_destroy(ids);
    }
}

/* Like the regional builds of Noto: fewer font dicts, and glyphs whose CID is not their index. */
static void a_smaller_face_gives_the_same_bytes(void **state)
{
    hb_subset_input_t *input = hb_subset_input_create_or_fail();
    hb_set_add_range(hb_subset_input_unicode_set(input), 0x4E00, 0x4F00);
    Face face = {.name = "part", .face = hb_subset_or_fail(fonts()->faces.items[0]->face, input)};
    face.font = hb_font_create(face.face);
    Outlines *outlines = outlines_new(fresh()->arena);
    hb_set_t *ids = hb_set_create();
    for (uint32_t id = 1; id < 250; id += id % 7 ? 1 : 30) {
        hb_set_add(ids, id);
        expect_same_cut(outlines, &face, ids);
    }
    hb_set_destroy(ids);
    hb_font_destroy(face.font);
    hb_face_destroy(face.face);
    hb_subset_input_destroy(input);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_glyphs_in_any_order_give_the_same_bytes),
        cmocka_unit_test(variants_of_a_character_are_left_out),
        cmocka_unit_test(a_smaller_face_gives_the_same_bytes),
    };
    return RUN(tests);
}
