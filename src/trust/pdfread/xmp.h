/* Signing programs rewrite a file's XMP metadata in their own spelling, so it is compared by what it says. */
#pragma once

#include "base/text.h"

/* Whether both give the same properties, leaving aside those that tell which program saved the file, and when. */
bool xmp_says_the_same(Arena *arena, Bytes earlier, Bytes later);
