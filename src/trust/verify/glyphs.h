/* Whether the glyphs on the pages are the characters that they claim to be. */
#pragma once

#include "trust/pdfread/page_fonts.h"
#include "trust/verify/check.h"

/* The faces of this machine, each opened when a file first names it. Several files may share one cache. */
typedef struct FaceCache FaceCache;

/* `folder` holds the user's own faces, and may be NULL. The cache lasts as long as the arena. */
FaceCache *face_cache_new(Arena *arena, const char *folder);
/* The same, where the built-in faces are looked for in `usual` before fontconfig is asked. */
FaceCache *face_cache_from(Arena *arena, const char *folder, Strings usual);

/* Holds each glyph that has been shown against the installed face of its font's name. `boxed` holds the characters
 * that the file says no face had. Returns whether every face was installed, and no glyph was false. */
bool glyphs_check(const Context *cx, Check *check, const PageFonts *fonts, const char *boxed, FaceCache *cache);
