/* Subsets that are put together from kept outlines, against those that HarfBuzz makes from the whole face. */
#include "support/support.h"

#include "pdf/outlines.h"

#include <hb-subset.h>

static void expect_same_cut(Outlines *outlines, const Face *face, const hb_set_t *ids)
{
    Arena *arena = arena_new();
    const Cut ours = outlines_cut(outlines, face, ids), theirs = cut_make(arena, face->face, ids);
    EXPECT(theirs.program.size && bytes_equal(ours.program, theirs.program),
           "%s with %u glyphs: %zu bytes, not %zu", face->name, hb_set_get_population(ids), ours.program.size,
           theirs.program.size);
    assert_int_equal(ours.ids.count, theirs.ids.count);
    assert_memory_equal(ours.ids.items, theirs.ids.items, ours.ids.count * sizeof *ours.ids.items);
    arena_free(arena);
}

/* The sizes and runs reach every format of the charset and every size of offset, and overfill the shelf. */
static void any_glyphs_in_any_order_give_the_same_bytes(void **state)
{
    static const struct {
        uint32_t runs, length;
    } CASES[] = {{1, 1},   {2, 1},   {1, 2},   {3, 2},    {40, 1}, {40, 2}, {1, 256}, {1, 257},
                 {1, 258}, {300, 1}, {3, 300}, {3000, 1}, {5, 1},  {5, 3},  {200, 1}};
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

/* Here listing the glyphs and listing their ranges take the same room, or nearly. */
static void a_tie_between_charsets_falls_the_same_way(void **state)
{
    Outlines *outlines = outlines_new(fresh()->arena);
    for (uint32_t singles = 0; singles < 5; singles++)
        for (uint32_t length = 1; length < 6; length++) {
            hb_set_t *ids = hb_set_create();
            hb_set_add_range(ids, 20000, 20000 + length - 1);
            for (uint32_t i = 0; i < singles; i++)
                hb_set_add(ids, 30000 + 2 * i);
            expect_same_cut(outlines, fonts()->faces.items[0], ids);
            hb_set_destroy(ids);
        }
}

static void variants_of_a_character_come_with_it(void **state)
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
        cmocka_unit_test(a_tie_between_charsets_falls_the_same_way),
        cmocka_unit_test(variants_of_a_character_come_with_it),
        cmocka_unit_test(a_smaller_face_gives_the_same_bytes),
    };
    return RUN(tests);
}
