/* Sets a run of text as lines across the galley, one strip for each. */
#pragma once

#include "document/typeset/blocks.h"

/* How a run of lines is set. */
typedef struct {
    Style style;
    double leading, before, after; /* in ems */
    double left, indent;           /* in points */
    Align align;
    bool keep;    /* whole, and with what follows */
    Colour panel; /* behind it, or NO_COLOUR */
} TextFormat;

/* The format of ordinary paragraphs. */
TextFormat body_format(const Galley *galley);
/* The format of headings and other text that stands out. `scale` is relative to the size of the body. */
TextFormat display_format(const Galley *galley, FontRole role, double scale, Colour colour, Align align);

/* Each returns the first strip. No line is left alone at the foot or the head of a page. */
Strip *text_set_lines(Galley *galley, Prose prose, const TextFormat *format);
Strip *text_set_node(Galley *galley, cmark_node *node, const TextFormat *format);
