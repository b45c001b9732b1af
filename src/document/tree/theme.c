#include "document/tree/theme.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

Point theme_text_area(const Theme *theme)
{
    return (Point){theme->page.x - theme->left - theme->right, theme->page.y - theme->top - theme->bottom};
}

Colour colour_tint(Colour colour, double share)
{
    Colour tint = 0;
    for (unsigned shift = 0; shift < 24; shift += 8)
        tint |= (Colour)lround(255 - (255 - (colour >> shift & 0xFF)) * share) << shift;
    return tint;
}

double colour_brightness(Colour colour)
{
    return (0.299 * (colour >> 16 & 0xFF) + 0.587 * (colour >> 8 & 0xFF) + 0.114 * (colour & 0xFF)) / 255;
}

static double linear_channel(Colour colour, unsigned shift)
{
    const double value = (colour >> shift & 0xFF) / 255.0;
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

static double luminance(Colour colour)
{
    return 0.2126 * linear_channel(colour, 16) + 0.7152 * linear_channel(colour, 8) +
           0.0722 * linear_channel(colour, 0);
}

double colour_contrast(Colour a, Colour b)
{
    const double first = luminance(a) + 0.05, second = luminance(b) + 0.05;
    return fmax(first, second) / fmin(first, second);
}

bool colour_parse(const char *text, Colour *colour)
{
    if (text[0] != '#' || strlen(text) != 7 || strspn(text + 1, "0123456789abcdefABCDEF") != 6)
        return false;
    *colour = (Colour)strtoul(text + 1, NULL, 16);
    return true;
}
