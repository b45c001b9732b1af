/* Which row of an earlier record is about each point or line of a corrected study, though its part has moved to
 * another assembly and so has another id. */
#pragma once

#include "study/review/record.h"

typedef struct {
    const char *id;
    const char *digest; /* tells apart namesakes that have all moved; may be NULL */
} PresentRow;

typedef LIST(PresentRow) PresentRows;

/* For each present id, the earlier ReviewRow whose id differs only in its assemblies, where there is just one such
 * pair. Ids that both have are left out. */
Map review_rows_moved(Arena *arena, PresentRows present, const ReviewRows *earlier);
