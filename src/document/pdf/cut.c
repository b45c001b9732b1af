#include "document/pdf/cut.h"

#include <hb-subset.h>

static hb_subset_plan_t *plan_for(hb_face_t *face, const hb_set_t *ids)
{
    static const char *const UNNEEDED[] = {"GSUB", "GPOS", "GDEF", "BASE", "MATH",
                                           "VORG", "vhea", "vmtx", "kern", "gasp"};
    hb_subset_input_t *input = hb_subset_input_create_or_fail();
    if (!input)
        return NULL;
    hb_set_union(hb_subset_input_glyph_set(input), ids);
    for (size_t i = 0; i < COUNT_OF(UNNEEDED); i++)
        hb_set_add(hb_subset_input_set(input, HB_SUBSET_SETS_DROP_TABLE_TAG), hb_tag_from_string(UNNEEDED[i], 4));
    hb_subset_input_set_flags(input, HB_SUBSET_FLAGS_NO_HINTING | HB_SUBSET_FLAGS_DESUBROUTINIZE);
    hb_subset_plan_t *plan = hb_subset_plan_create_or_fail(face, input);
    hb_subset_input_destroy(input);
    return plan;
}

static Bytes take_blob(Arena *arena, hb_blob_t *blob)
{
    unsigned size = 0;
    const char *data = hb_blob_get_data(blob, &size);
    const Bytes copy = {size ? text_copy(arena, data, size) : "", size};
    hb_blob_destroy(blob);
    return copy;
}

/* Releases the plan, which may be NULL. */
static Cut carry_out(Arena *arena, hb_subset_plan_t *plan)
{
    Cut cut = {0};
    hb_face_t *small = plan ? hb_subset_plan_execute_or_fail(plan) : NULL;
    if (small) {
        cut.program = take_blob(arena, hb_face_reference_table(small, CFF_TABLE));
        cut.cff = cut.program.size > 0;
        if (!cut.cff)
            cut.program = take_blob(arena, hb_face_reference_blob(small));
        const hb_map_t *kept = hb_subset_plan_new_to_old_glyph_mapping(plan);
        for (hb_codepoint_t i = 0; i < hb_map_get_population(kept); i++)
            PUSH(arena, cut.ids, (uint16_t)hb_map_get(kept, i));
    }
    hb_face_destroy(small);
    if (plan)
        hb_subset_plan_destroy(plan);
    return cut;
}

Cut cut_make(Arena *arena, hb_face_t *face, const hb_set_t *ids)
{
    return carry_out(arena, plan_for(face, ids));
}

static void share_table(hb_face_t *to, hb_face_t *from, hb_tag_t tag)
{
    hb_blob_t *table = hb_face_reference_table(from, tag);
    hb_face_builder_add_table(to, tag, table);
    hb_blob_destroy(table);
}

/* HarfBuzz gets a face with no character map, from which it would add each glyph's variants. Its plan runs every
 * outline in search of accents, which a CID-keyed font cannot have, and that doubles its time. So version 6.0 gets
 * the outlines only after it has planned. Later versions keep what they saw of them while planning. */
Cut cut_make_keyed(Arena *arena, hb_face_t *face, const hb_set_t *ids)
{
    const bool plans_with_outlines = hb_version_atleast(6, 1, 0);
    hb_face_t *bare = hb_face_builder_create();
    share_table(bare, face, HB_TAG('m', 'a', 'x', 'p'));
    if (plans_with_outlines)
        share_table(bare, face, CFF_TABLE);
    hb_subset_plan_t *plan = plan_for(bare, ids);
    if (!plans_with_outlines)
        share_table(bare, face, CFF_TABLE);
    const Cut cut = carry_out(arena, plan);
    hb_face_destroy(bare);
    return cut;
}
