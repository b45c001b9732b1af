/* Some glyphs of a face as a font of their own, by hb-subset. */
#pragma once

#include "document/typeset/fonts.h"

typedef struct {
    Bytes program; /* the CFF table, or the whole TrueType file; empty after a failure */
    bool cff;
    LIST(uint16_t) ids; /* of its glyphs in the whole face, rising. HarfBuzz adds those that the others imply. */
} Cut;

Cut cut_make(Arena *arena, hb_face_t *face, const hb_set_t *ids);
/* For a face whose outlines are a CID-keyed CFF font. No glyph is added but .notdef. */
Cut cut_make_keyed(Arena *arena, hb_face_t *face, const hb_set_t *ids);
