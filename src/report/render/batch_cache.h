/* What one document leaves for the next in the same process. It is bounded, and changes no byte of any. */
#pragma once

#include "document/pdf/outlines.h"
#include "study/factors/library.h"

/* The last factors.json, and what it was made from. */
typedef struct {
    Arena *arena;
    const Library *library;
    const char *own_rows;
    Bytes text, packed;
} CachedFactors;

typedef struct {
    Outlines *outlines;
    CachedFactors factors;
} BatchCache;

/* It lasts as long as the arena. The fonts and libraries of its documents must last until its last use. */
BatchCache *batch_cache_new(Arena *arena);
