/* Whether the pages say what the attachments give, where a reader can see it. */
#pragma once

#include "trust/verify/figures.h"
#include "trust/verify/glyphs.h"

Check pages_check(const Context *cx, PdfReader *file, const Attachments *attachments, const Recomputed *study,
                  FaceCache *faces);
