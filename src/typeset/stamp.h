/* What a signature shows in its field. */
#pragma once

#include "typeset/typeset.h"

/* One page of the given size, with the picture if there is one, else with the text, as large as fits. */
const Document *stamp_make(Context *cx, const Fonts *fonts, Point size, const char *text, Colour colour,
                           const Image *image);
