/* Markdown to pages. This folder knows nothing of carbon. docs/templates.md lists the conventions that it reads. */
#pragma once

#include "document/typeset/marks.h"

typedef struct {
    Point page;
    double top, right, bottom, left; /* margins */
    double text_size, table_size;
    bool indent; /* paragraphs are indented and justified, as in Chinese; else spaced apart and ragged */
    Colour ink, accent, muted, rule, alert;
} Theme;

typedef struct {
    const char *name;
    const Image *image;
} NamedImage;

typedef struct {
    const Fonts *fonts;
    Theme theme;
    const char *title, *number; /* at the left and the right of the header; each may be NULL */
    const char *footer;         /* with {0} for the page and {1} for the count */
    const char *continued;      /* with {0} for a table's label */
    const char *watermark;      /* NULL for none */
    LIST(NamedImage) images;    /* all that the Markdown can show: it never reaches the file system */
    Place source;               /* blamed for faults in the Markdown */
} Setup;

typedef struct {
    const char *title;
    int level;   /* 1 for a chapter, 2 for a section */
    bool listed; /* in the contents */
    size_t page;
    double y;
} Heading;

typedef struct {
    Point size;
    LIST(Marks) pages;
    LIST(Heading) headings;
    LIST(uint32_t) missing; /* characters that no face has; each is drawn as a box */
} Document;

/* The document lives in the context's arena. NULL after reporting a fault in the Markdown. */
const Document *typeset(Context *cx, const Setup *setup, const char *markdown);
