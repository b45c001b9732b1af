/* Whether the glyphs on the pages are the characters that they claim to be. */
#pragma once

#include "trust/pdfread/page_fonts.h"
#include "trust/verify/verdict.h"

/* The faces of this machine, each opened when a file first names it. Several files may share one shelf. */
typedef struct FaceShelf FaceShelf;

/* `folder` holds the user's own faces, and may be NULL. The shelf lasts as long as the arena. */
FaceShelf *face_shelf_new(Arena *arena, const char *folder);
/* The same, where the built-in faces are looked for in `usual` before fontconfig is asked. */
FaceShelf *face_shelf_from(Arena *arena, const char *folder, Strings usual);

/* Holds each glyph that has been shown against the installed face of its font's name. `boxed` holds the characters
 * that the file says no face had. */
void glyphs_check(const Context *cx, Check *check, const PageFonts *fonts, const char *boxed, FaceShelf *shelf);
