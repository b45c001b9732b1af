#include "trust/verify/glyph_shapes.h"

#include FT_OUTLINE_H
#include "base/bundle.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The picture is five ems wide and high, which holds the longest dash, with the glyph's origin an em and a half in.
 */
enum { EM_PIXELS = 50, SIDE = 5 * EM_PIXELS, ORIGIN = 3 * EM_PIXELS / 2, SUBPIXELS = 64 };
/* Ink is what is darker than FIRM. It has a counterpart where the other picture is darker than FAINT. */
enum { FIRM = 160, FAINT = 64, MOST_STRAY_PERCENT = 12 };

FT_Face shapes_open(FT_Library library, Bytes font, unsigned index)
{
    FT_Face face = NULL;
    if (FT_New_Memory_Face(library, (const FT_Byte *)font.data, (FT_Long)font.size, index, &face))
        return NULL;
    if (!FT_Set_Pixel_Sizes(face, EM_PIXELS, EM_PIXELS))
        return face;
    FT_Done_Face(face);
    return NULL;
}

bool shapes_load(FT_Face face, uint32_t glyph)
{
    return !FT_Load_Glyph(face, glyph, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) &&
           face->glyph->format == FT_GLYPH_FORMAT_OUTLINE;
}

int shapes_width(FT_Face face)
{
    return (int)lround(fmin(fabs((double)face->glyph->advance.x) * 1000 / (EM_PIXELS * SUBPIXELS), 1e6));
}

static Bytes points_of(const FT_Outline *outline)
{
    return outline->n_points
               ? (Bytes){(const char *)outline->points, (size_t)outline->n_points * sizeof *outline->points}
               : bytes_of("");
}

static Bytes contours_of(const FT_Outline *outline)
{
    return outline->n_contours
               ? (Bytes){(const char *)outline->contours, (size_t)outline->n_contours * sizeof *outline->contours}
               : bytes_of("");
}

/* Which points lie on the curve. */
static Bytes tags_of(const FT_Outline *outline)
{
    return outline->n_points ? (Bytes){(const char *)outline->tags, (size_t)outline->n_points} : bytes_of("");
}

Fingerprint shapes_fingerprint(FT_Face face)
{
    const Digest points = digest_sha256(points_of(&face->glyph->outline)),
                 contours = digest_sha256(contours_of(&face->glyph->outline)),
                 tags = digest_sha256(tags_of(&face->glyph->outline));
    Fingerprint print = {0};
    for (size_t i = 0; i < DIGEST_BYTES; i++) {
        const unsigned byte = points.bytes[i] ^ contours.bytes[i] ^ tags.bytes[i];
        print.text[2 * i] = (char)('a' + (byte >> 4));
        print.text[2 * i + 1] = (char)('a' + (byte & 0xF));
    }
    return print;
}

typedef struct {
    unsigned char pixels[SIDE * SIDE];
} GlyphPicture;

/* False for a glyph that reaches beyond the picture. */
static bool draw(FT_Face face, GlyphPicture *picture)
{
    FT_Outline *outline = &face->glyph->outline;
    const FT_Pos shift = (FT_Pos)ORIGIN * SUBPIXELS, most = (FT_Pos)(SIDE - ORIGIN - 2) * SUBPIXELS;
    FT_BBox box;
    FT_Outline_Get_CBox(outline, &box);
    if (box.xMin < -shift / 2 || box.yMin < -shift / 2 || box.xMax > most || box.yMax > most)
        return false;
    const FT_Bitmap bitmap = {.rows = SIDE,
                              .width = SIDE,
                              .pitch = SIDE,
                              .buffer = picture->pixels,
                              .num_grays = 256,
                              .pixel_mode = FT_PIXEL_MODE_GRAY};
    FT_Outline_Translate(outline, shift, shift);
    const bool drawn = !FT_Outline_Get_Bitmap(face->glyph->library, outline, &bitmap);
    FT_Outline_Translate(outline, -shift, -shift);
    return drawn;
}

/* Counts the ink of `a`, and that of it which has none of `b` beside it. */
static void count_ink(const unsigned char *a, const unsigned char *b, size_t *ink, size_t *stray)
{
    for (size_t at = SIDE + 1; at < SIDE * SIDE - SIDE - 1; at++) {
        if (a[at] < FIRM)
            continue;
        bool met = false;
        for (size_t row = at - SIDE; row <= at + SIDE; row += SIDE)
            met = met || b[row - 1] >= FAINT || b[row] >= FAINT || b[row + 1] >= FAINT;
        *ink += 1;
        *stray += !met;
    }
}

Likeness shapes_compare(FT_Face a, FT_Face b)
{
    const FT_Outline *first = &a->glyph->outline, *second = &b->glyph->outline;
    if (bytes_equal(points_of(first), points_of(second)) && bytes_equal(contours_of(first), contours_of(second)) &&
        bytes_equal(tags_of(first), tags_of(second)))
        return SHAPES_SAME;
    GlyphPicture pictures[2] = {0};
    size_t ink = 0, stray = 0;
    if (!draw(a, &pictures[0]) || !draw(b, &pictures[1]))
        return SHAPES_DIFFER;
    count_ink(pictures[0].pixels, pictures[1].pixels, &ink, &stray);
    count_ink(pictures[1].pixels, pictures[0].pixels, &ink, &stray);
    return !stray ? SHAPES_SAME : stray * 100 <= ink * MOST_STRAY_PERCENT ? SHAPES_NEAR : SHAPES_DIFFER;
}
