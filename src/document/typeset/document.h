/* A document as pages of marks, and what it takes beside its tree to make them. */
#pragma once

#include "document/typeset/marks.h"

typedef struct {
    const char *name;
    const Image *image;
} NamedImage;

typedef struct ProseCache ProseCache;

typedef struct {
    const Fonts *fonts;
    ProseCache *cache;          /* of earlier documents, or NULL. The pages then last only until its next use. */
    const char *title, *number; /* at the left and the right of the header; each may be NULL */
    const char *footer;         /* with {0} for the page and {1} for the count */
    const char *continued;      /* with {0} for a table's label */
    const char *watermark;      /* NULL for none */
    LIST(NamedImage) images;    /* all that the tree can show: it never reaches the file system */
    Place source;               /* blamed for faults in the Markdown */
} Setup;

typedef struct {
    const char *title;
    int level;   /* 1 for a chapter, 2 for a section */
    bool listed; /* in the contents */
    size_t page;
    double y;
} Heading;

/* What a block that fills the page was given. */
typedef struct {
    size_t block;
    double height;
} FilledSpace;

typedef struct {
    Point size;
    double scale; /* of the type: below 1 where it has shrunk to fit one page */
    LIST(FilledSpace) fills;
    LIST(Marks) pages;
    LIST(Heading) headings;
    LIST(uint32_t) missing; /* characters that no face has; each is drawn as a box */
} Document;
