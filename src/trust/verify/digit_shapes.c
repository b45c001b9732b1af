#include "trust/verify/digit_shapes.h"

#include FT_BBOX_H
#include FT_OUTLINE_H

#include <math.h>

enum {
    DIGITS = 10,
    WIDTH = 24,
    HEIGHT = 32,
    PIXELS = WIDTH * HEIGHT,
    SUBPIXELS = 64,
    DARK = 96,
    FIXED_ONE = 1 << 16
};
/* A narrower glyph, such as a 1 without serifs, keeps its proportions. Any other is stretched to the whole width.
 */
static const double LEAST_STRETCHED_ASPECT = 0.7;
/* Each model is also taken as an oblique face would have it. */
static const double SLANTS[] = {0, 0.2};
/* A glyph is refuted if it is this many times as far from its own digit as from another. */
static const double MOST_RATIO = 2.2;
/* In square pixels: shapes that are nearer than this differ only in weight. */
static const double NEAR = 0.15;

typedef struct {
    bool ink[PIXELS];
    float distance[PIXELS]; /* the square of that to the nearest ink */
    size_t count;           /* of the pixels with ink */
} Shape;

struct DigitShapes {
    Arena *arena;
    LIST(const Shape *) models[DIGITS];
};

DigitShapes *digit_shapes_new(Arena *arena)
{
    DigitShapes *shapes = NEW(arena, DigitShapes);
    shapes->arena = arena;
    return shapes;
}

/* Fits a copy of the outline to the picture, whatever its size and its place in the em. */
static void draw_fitted(FT_Face face, double slant, const FT_Bitmap *bitmap)
{
    FT_Library library = face->glyph->library;
    FT_Outline *given = &face->glyph->outline, outline;
    if (!given->n_points || FT_Outline_New(library, (FT_UInt)given->n_points, given->n_contours, &outline))
        return;
    FT_Outline_Copy(given, &outline);
    FT_Outline_Transform(&outline, &(FT_Matrix){.xx = FIXED_ONE, .xy = lround(slant * FIXED_ONE), .yy = FIXED_ONE});
    FT_BBox box = {0};
    FT_Outline_Get_BBox(&outline, &box);
    const double width = (double)(box.xMax - box.xMin), height = fmax(1, (double)(box.yMax - box.yMin)),
                 across = fmax(width, height * LEAST_STRETCHED_ASPECT), middle = (double)box.xMin + width / 2;
    for (FT_Vector *point = outline.points; point < outline.points + outline.n_points; point++)
        *point = (FT_Vector){lround((((double)point->x - middle) / across + 0.5) * WIDTH * SUBPIXELS),
                             lround((double)(point->y - box.yMin) / height * HEIGHT * SUBPIXELS)};
    FT_Outline_Get_Bitmap(library, &outline, bitmap);
    FT_Outline_Done(library, &outline);
}

static void read_shape(FT_Face face, double slant, Shape *shape)
{
    unsigned char pixels[PIXELS] = {0};
    draw_fitted(face, slant,
                &(FT_Bitmap){.rows = HEIGHT,
                             .width = WIDTH,
                             .pitch = WIDTH,
                             .buffer = pixels,
                             .num_grays = 256,
                             .pixel_mode = FT_PIXEL_MODE_GRAY});
    for (int at = 0; at < PIXELS; at++)
        shape->distance[at] = PIXELS;
    for (int ink = 0; ink < PIXELS; ink++) {
        shape->ink[ink] = pixels[ink] >= DARK;
        shape->count += shape->ink[ink];
        for (int at = 0; at < PIXELS && shape->ink[ink]; at++) {
            const int x = at % WIDTH - ink % WIDTH, y = at / WIDTH - ink / WIDTH;
            const float distance = (float)(x * x + y * y);
            shape->distance[at] = distance < shape->distance[at] ? distance : shape->distance[at];
        }
    }
}

void digit_shapes_add(DigitShapes *shapes, FT_Face face, unsigned digit)
{
    for (size_t i = 0; i < COUNT_OF(SLANTS); i++) {
        Shape *shape = NEW(shapes->arena, Shape);
        read_shape(face, SLANTS[i], shape);
        if (shape->count)
            PUSH(shapes->arena, shapes->models[digit], shape);
    }
}

/* The mean of the squared distances from the ink of `from` to that of `to`. */
static double distance_to(const Shape *from, const Shape *to)
{
    double sum = 0;
    for (size_t at = 0; at < PIXELS; at++)
        sum += from->ink[at] ? to->distance[at] : 0;
    return sum / (double)from->count;
}

static double distance_from_digit(const DigitShapes *shapes, const Shape *shape, unsigned digit)
{
    double least = HUGE_VAL;
    EACH(const Shape *const, model, shapes->models[digit])
        least = fmin(least, distance_to(shape, *model) + distance_to(*model, shape));
    return least;
}

bool digit_shapes_refute(const DigitShapes *shapes, FT_Face face, unsigned digit)
{
    Shape shape = {0};
    read_shape(face, 0, &shape);
    if (!shape.count || !shapes->models[digit].count)
        return !shape.count;
    const double own = distance_from_digit(shapes, &shape, digit);
    for (unsigned other = 0; other < DIGITS; other++)
        if (own > MOST_RATIO * (distance_from_digit(shapes, &shape, other) + NEAR))
            return true;
    return false;
}
