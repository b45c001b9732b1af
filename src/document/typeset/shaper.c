#include "document/typeset/shaper.h"

#include <string.h>

/* Each table has one place for a key, and a newcomer takes it over. Longer runs seldom come twice. */
enum { NOMINAL_PLACES = 2048, RUN_PLACES = 512, LONGEST_KEPT = 8 };

typedef struct {
    uint32_t code_point; /* 0 while the place is empty */
    Nominal nominal;
} KeptNominal;

typedef struct {
    const Face *face;
    size_t count, glyph_count;
    uint32_t code_points[LONGEST_KEPT];
    Shaped glyphs[LONGEST_KEPT];
} KeptRun;

struct Shaper {
    Arena *arena;
    const Fonts *fonts;
    hb_buffer_t *buffer;
    LIST(Shaped) glyphs;
    KeptNominal nominals[ROLE_COUNT][NOMINAL_PLACES];
    KeptRun runs[RUN_PLACES];
};

static void release_buffer(void *buffer)
{
    hb_buffer_destroy(buffer);
}

Shaper *shaper_new(Arena *arena, const Fonts *fonts)
{
    Shaper *shaper = NEW(arena, Shaper);
    shaper->arena = arena;
    shaper->fonts = fonts;
    shaper->buffer = hb_buffer_create();
    arena_defer(arena, release_buffer, shaper->buffer);
    return shaper;
}

Nominal shaper_nominal(Shaper *shaper, FontRole role, uint32_t code_point)
{
    KeptNominal *kept = &shaper->nominals[role][code_point % NOMINAL_PLACES];
    if (kept->code_point != code_point) {
        Nominal found = {0};
        found.face = fonts_face_for(shaper->fonts, role, code_point, &found.glyph);
        found.advance = found.face ? hb_font_get_glyph_h_advance(found.face->font, found.glyph) : 0;
        *kept = (KeptNominal){code_point, found};
    }
    return kept->nominal;
}

/* No ligatures, so that text can be searched. "pwid" and the language give a CJK face's Western × and quotes. */
static ShapedRun shape(Shaper *shaper, const Face *face, const uint32_t *code_points, size_t count)
{
    static const hb_feature_t FEATURES[] = {
        {HB_TAG('l', 'i', 'g', 'a'), 0, 0, HB_FEATURE_GLOBAL_END},
        {HB_TAG('c', 'l', 'i', 'g'), 0, 0, HB_FEATURE_GLOBAL_END},
        {HB_TAG('l', 'o', 'c', 'l'), 0, 0, HB_FEATURE_GLOBAL_END},
        {HB_TAG('p', 'w', 'i', 'd'), 1, 0, HB_FEATURE_GLOBAL_END},
    };
    hb_buffer_t *buffer = shaper->buffer;
    hb_buffer_clear_contents(buffer);
    hb_buffer_set_content_type(buffer, HB_BUFFER_CONTENT_TYPE_UNICODE);
    for (size_t i = 0; i < count; i++)
        hb_buffer_add(buffer, code_points[i], (unsigned)i);
    hb_buffer_set_direction(buffer, HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer, HB_SCRIPT_LATIN);
    hb_shape(face->font, buffer, FEATURES, COUNT_OF(FEATURES));

    unsigned glyphs = 0;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &glyphs);
    const hb_glyph_position_t *at = hb_buffer_get_glyph_positions(buffer, NULL);
    shaper->glyphs.count = 0;
    for (unsigned i = 0; i < glyphs; i++)
        PUSH(shaper->arena, shaper->glyphs,
             (Shaped){infos[i].codepoint, infos[i].cluster, at[i].x_advance, at[i].x_offset, at[i].y_offset});
    return (ShapedRun){shaper->glyphs.items, glyphs};
}

ShapedRun shaper_run(Shaper *shaper, const Face *face, const uint32_t *code_points, size_t count)
{
    if (count > LONGEST_KEPT)
        return shape(shaper, face, code_points, count);
    size_t hash = face->index;
    for (size_t i = 0; i < count; i++)
        hash = hash * 83 + code_points[i];
    KeptRun *kept = &shaper->runs[hash % RUN_PLACES];
    const size_t bytes = count * sizeof *code_points;
    if (kept->face == face && kept->count == count && memcmp(kept->code_points, code_points, bytes) == 0)
        return (ShapedRun){kept->glyphs, kept->glyph_count};
    const ShapedRun run = shape(shaper, face, code_points, count);
    if (run.count && run.count <= LONGEST_KEPT) {
        *kept = (KeptRun){.face = face, .count = count, .glyph_count = run.count};
        memcpy(kept->code_points, code_points, bytes);
        memcpy(kept->glyphs, run.items, run.count * sizeof *run.items);
    }
    return run;
}
