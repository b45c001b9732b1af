/* Undoing a stream's compression, within a limit. */
#pragma once

#include "trust/pdfread/syntax.h"

/* False if the data is broken, or would give more than `most` bytes. */
bool filters_inflate(Arena *arena, Bytes packed, size_t most, Bytes *data);
/* A stream that is plain, or deflated with or without PNG's predictors. False for any other, or as above. */
bool filters_decode(Arena *arena, const PdfValue *stream, size_t most, Bytes *data);
