/* The near names that an error offers for one that is unknown. Nothing is ever matched by likeness. */
#pragma once

#include "base/text.h"

/* Up to `most` of the candidates, nearest first; none if none is near. */
Strings suggest_near(Arena *arena, const char *wrong, Strings candidates, size_t most);
