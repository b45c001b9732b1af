/* PNG and JPEG pictures, checked whole and made ready for a page. */
#pragma once

#include "base/context.h"

enum { IMAGE_MOST_MEGAPIXELS = 50 };

typedef struct {
    size_t width, height; /* as stored */
    size_t channels;      /* 1 for grey, 3 for RGB */
    bool jpeg;
    Bytes file;      /* as it was given */
    Bytes data;      /* the JPEG file itself, else rows of 8-bit samples */
    Bytes alpha;     /* empty when the picture is opaque */
    int orientation; /* as in Exif, 1 to 8: how a camera was held */
} Image;

/* NULL after reporting, at `blame`, why `name` cannot be used. */
const Image *image_decode(Context *cx, Bytes bytes, const char *name, Place blame);
/* Width ÷ height, as it is shown. */
double image_aspect(const Image *image);
/* The six numbers of the matrix that takes the stored unit square to the one that is shown. They are static. */
const double *image_turn(const Image *image);
