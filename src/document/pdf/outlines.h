/* The outlines that earlier documents have used. Cutting them out of a CJK face takes longer than setting the
 * pages, and brings a third of its file into memory, so each is cut once and subsets are put together from them. */
#pragma once

#include "document/pdf/cut.h"

typedef struct Outlines Outlines;

/* It lasts as long as the arena, and must not be used once its faces are gone. */
Outlines *outlines_new(Arena *arena);
/* The same bytes for the same glyphs, whatever was asked for before. They last until the face is next cut. */
Cut outlines_cut(Outlines *outlines, const Face *face, const hb_set_t *ids);
