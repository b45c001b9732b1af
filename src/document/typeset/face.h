/* One face of a font file. */
#pragma once

#include "base/text.h"

#include <hb.h>

#define CFF_TABLE HB_TAG('C', 'F', 'F', ' ')

typedef struct {
    size_t index;     /* in Fonts.faces */
    const char *name; /* its PostScript name */
    hb_face_t *face;
    hb_font_t *font;
    double em; /* font units in an em */
    bool serif;
    char *file; /* mapped, and read-only */
    size_t file_size;
} Face;

typedef LIST(Face *) Faces;

/* The face in a file that has the PostScript name `wanted`, or all its faces when that is NULL. They have no `font`
 * yet, and last as long as the arena. */
Faces faces_open(Arena *arena, const char *path, const char *wanted);
const char *face_name(Arena *arena, const Face *face, unsigned id, hb_language_t language);
bool face_has_table(const Face *face, hb_tag_t tag);
/* Takes what has been read of its outlines out of the process's memory. It is read again when it is needed. */
void face_release_outlines(const Face *face);
