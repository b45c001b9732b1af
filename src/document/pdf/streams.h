/* libharu copies its own streams a byte at a time, and a file passes through three of them. These take their place.
 */
#pragma once

#include "base/text.h"

#include <hpdf.h>
#include <hpdf_doc.h>

/* Makes a copy of the bytes the content of a dictionary that has a stream. */
void stream_fill(HPDF_Dict dict, Bytes bytes);
/* The whole file, which lasts as long as the arena. */
bool stream_save(Arena *arena, HPDF_Doc doc, Bytes *file);
