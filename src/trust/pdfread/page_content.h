/* What one of our pages shows. Only what src/document/pdf/content.c writes is understood, and all else is a fault.
 */
#pragma once

#include "document/typeset/marks.h"
#include "trust/pdfread/page_fonts.h"

/* In the page's own space, where y runs up. */
typedef struct {
    double left, bottom, right, top;
} PageBox;

typedef struct {
    qpdf_oh object;
    double turn[6]; /* the matrix that turns its unit square onto itself */
} PagePicture;

typedef struct {
    const char *text;   /* as its font claims it */
    double left, right; /* of its advance */
    double baseline;
} PageGlyph;

/* Glyphs that are shown together on one line, or a picture. */
typedef struct {
    const char *text;           /* as the fonts claim it, spaces included; PICTURE_LETTER for a picture */
    PageBox box;                /* from the baseline to the height of a digit; or the whole picture */
    double size;                /* of the type; 0 for a picture */
    const PagePicture *picture; /* NULL for glyphs */
    const PageFont *font;       /* NULL for a picture */
    LIST(PageGlyph) glyphs;
    Colour colour;
    MarkOrigin origin;
    size_t paths_before; /* those that are painted earlier */
    bool turned, slanted, stretched;
    bool jumbled; /* its glyphs lie on top of each other, run backwards, or stand far apart */
} PageRun;

typedef LIST(PageRun) PageRuns;

typedef struct {
    Point at;
    bool starts; /* a new subpath */
} PagePoint;

/* Curves are given as short lines. */
typedef struct {
    LIST(PagePoint) points;
    PageBox box;
    Paint paint;
    MarkOrigin origin;
} PagePath;

typedef struct {
    PageBox box;
    PageRuns runs;
    LIST(PagePath) paths;
    const char *fault; /* the first thing that we never write, at which the reading stopped; or NULL */
} PageContent;

/* The result lives in `arena`, which may be freed before the next page is read. */
PageContent page_content_read(Arena *arena, PageFonts *fonts, qpdf_oh page);
enum { RECTANGLE_POINTS = 5 };
/* Whether that many points are one closed, upright rectangle, which `box` then gets. */
bool page_rectangle(const PagePoint *points, PageBox *box);
/* The least box that holds both. */
PageBox page_box_union(PageBox a, PageBox b);

/* These two are inline, since the checks of a page hold each of its boxes against all the others. */
static inline bool page_boxes_meet(PageBox a, PageBox b)
{
    return a.bottom < b.top && b.bottom < a.top && a.left < b.right && b.left < a.right;
}

/* The box with `x` more on the left and on the right, and `y` more below and above. */
static inline PageBox page_box_widened(PageBox box, double x, double y)
{
    return (PageBox){box.left - x, box.bottom - y, box.right + x, box.top + y};
}
