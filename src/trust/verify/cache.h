/* What the check of one file leaves for the next. It is bounded, and changes no verdict. */
#pragma once

#include "report/attachments/shared_data.h"
#include "study/analysis/draws.h"
#include "trust/verify/glyphs.h"

typedef struct {
    FaceCache *faces;
    SharedDataCache *shared;
    Draws *draws;
} VerifyCache;

/* `fonts` is the folder of the user's own faces, and may be NULL. The cache lasts as long as the arena. */
VerifyCache *verify_cache_new(Arena *arena, const char *fonts);
