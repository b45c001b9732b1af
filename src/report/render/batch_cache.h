/* What one document leaves for the next in the same process. It is bounded, and changes no byte of any. */
#pragma once

#include "base/bundle.h"
#include "document/pdf/outlines.h"
#include "document/template/mustache.h"
#include "document/typeset/document.h"
#include "study/analysis/draws.h"
#include "study/factors/library.h"

/* The last factors.json, and what it was made from. */
typedef struct {
    Arena *arena;
    const Library *library;
    const char *own_rows;
    Bytes text, packed;
} CachedFactors;

/* Documents differ in which partials they use, so a batch has a few kinds of templates.json. */
enum { KEPT_TEMPLATE_SETS = 4 };

/* A templates.json, and the templates in it. The arena is NULL until there is one. */
typedef struct {
    Arena *arena;
    Bundle files;
    Bytes text, packed;
} CachedTemplates;

typedef struct {
    Outlines *outlines;
    Bytes colour_profile;
    Draws *draws;
    ProseCache *prose;
    TemplateCache *parsed_templates;
    CachedTemplates templates[KEPT_TEMPLATE_SETS];
    size_t template_sets_made;
    CachedFactors factors;
} BatchCache;

/* It lasts as long as the arena. The fonts and libraries of its documents must last until its last use. */
BatchCache *batch_cache_new(Arena *arena);
