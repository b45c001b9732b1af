/* Numbers for the tables and figures that a document has only sometimes. */
#pragma once

#include "base/text.h"

/* Replaces each `<!-- number NAME -->` in filled Markdown. In a caption, it becomes one more than the number of the
 * last caption that begins with the same words. Elsewhere it becomes the number of the caption of that name.
 *
 * `<!-- number NAME or 4 -->` is 4 unless both a caption and a reference have the mark. That keeps the two in step
 * when a house style replaces one of them with a fixed number. Any other reference without a caption is left as it
 * is, for the parser to refuse. */
const char *numbering_apply(Arena *arena, const char *markdown);
