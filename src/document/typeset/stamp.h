/* What a signature shows in its field. */
#pragma once

#include "document/typeset/document.h"

/* One page of the given size, with the picture if there is one, else with the text, as large as fits. The middle of
 * a seal's field has the body's printed name, so a seal in words is red and stands at the top. */
const Document *stamp_make(Context *cx, const Fonts *fonts, Point size, const char *text, bool seal,
                           const Image *image);
