/* A page's marks as a PDF content stream. A face is /F and its index; an image is /I and its place in `images`. */
#pragma once

#include "document/pdf/subset.h"

typedef LIST(const Image *) Images;

/* Adds to `images`, in `lasting`, those that it has not met before. */
Bytes content_write(Arena *arena, const Marks *marks, double page_height, const Subsets *subsets, Arena *lasting,
                    Images *images);
