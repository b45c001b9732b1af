/* The characters of a text that leave ink, by which pages are compared with their tree. */
#pragma once

#include "base/text.h"

/* What stands for a picture among letters. */
#define PICTURE_LETTER "\uFFFC"

/* Spaces, and the characters that have no shape of their own. */
bool letter_is_inkless(uint32_t code_point);
/* The text without its inkless characters, and without those of `boxed`, which are drawn as boxes. */
const char *letters_in(Arena *arena, const char *text, const char *boxed);
