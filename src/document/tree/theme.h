/* The colours, type sizes and margins that a house style sets. Lengths are in points. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef uint32_t Colour; /* 0xRRGGBB */
#define NO_COLOUR ((Colour)0xFFFFFFFF)
#define WHITE ((Colour)0xFFFFFF)

typedef enum { ROLE_SERIF, ROLE_SANS, ROLE_BOLD, ROLE_COUNT } FontRole;

typedef struct {
    double x, y;
} Point;

typedef struct {
    Point page;
    double top, right, bottom, left; /* margins */
    double text_size, table_size;
    bool indent; /* paragraphs are indented and justified, as in Chinese; else spaced apart and ragged */
    Colour ink, accent, muted, rule, alert;
} Theme;

/* The width and the height of a page within its margins. */
Point theme_text_area(const Theme *theme);

/* `share` of the colour, the rest white. */
Colour colour_tint(Colour colour, double share);
/* From 0 for black to 1 for white. */
double colour_brightness(Colour colour);
/* The ratio of the two luminances, as WCAG 2 defines it: from 1 for equal ones to 21 for black and white. */
double colour_contrast(Colour a, Colour b);
/* "#RRGGBB". */
bool colour_parse(const char *text, Colour *colour);
