#include "trust/verify/qr_code.h"

#include <math.h>
#include <qrencode.h>

/* What libqrencode tells of each module. */
enum { MODULE_DARK = 1, MODULE_FORMAT = 4, MODULE_NO_DATA = 0x80 };
static const double MOST_BRIGHTNESS = 0.3, MODULE_SLACK = 0.1;

/* The line of the grid on which a place lies, or -1. */
static long grid_line(double distance, double module, long side)
{
    const double line = distance / module;
    return line > -1 && line < (double)side + 1 && fabs(line - round(line)) < MODULE_SLACK ? lround(line) : -1;
}

/* Row by row from the top. NULL unless the path is rectangles that keep to the grid and do not overlap. */
static const unsigned char *read_modules(Arena *arena, const PagePath *path, long side)
{
    const double module = (path->box.right - path->box.left) / (double)side;
    unsigned char *modules = NEW_ARRAY(arena, unsigned char, (size_t)(side * side));
    for (size_t i = 0; i < path->points.count; i += RECTANGLE_POINTS) {
        PageBox box;
        if (i + RECTANGLE_POINTS > path->points.count || !page_rectangle(&path->points.items[i], &box))
            return NULL;
        const long left = grid_line(box.left - path->box.left, module, side),
                   right = grid_line(box.right - path->box.left, module, side),
                   row = grid_line(path->box.top - box.top, module, side);
        if (left < 0 || right <= left || right > side || row < 0 || row >= side ||
            grid_line(path->box.top - box.bottom, module, side) != row + 1)
            return NULL;
        for (long x = left; x < right; x++)
            if (modules[row * side + x]++)
                return NULL;
    }
    return modules;
}

/* The format information begins in row 8 with two bits for the level of correction, and three for the mask. */
static unsigned mask_of(const unsigned char *modules, long side)
{
    unsigned mask = 0;
    for (long x = 2; x < 5; x++)
        mask = mask << 1 | (modules[8 * side + x] & MODULE_DARK);
    return mask ^ 5;
}

/* The eight patterns of ISO/IEC 18004. */
static bool is_inverted(unsigned mask, long x, long y)
{
    const long patterns[] = {(x + y) % 2,
                             y % 2,
                             x % 3,
                             (x + y) % 3,
                             (y / 2 + x / 3) % 2,
                             x * y % 2 + x * y % 3,
                             (x * y % 2 + x * y % 3) % 2,
                             ((x + y) % 2 + x * y % 3) % 2};
    return patterns[mask % COUNT_OF(patterns)] == 0;
}

static bool says_the_same(const unsigned char *shown, const QRcode *code)
{
    const long side = code->width;
    const unsigned theirs = mask_of(shown, side), ours = mask_of(code->data, side);
    for (long at = 0; at < side * side; at++) {
        const unsigned char module = code->data[at];
        const bool flipped = !(module & MODULE_NO_DATA) &&
                             is_inverted(theirs, at % side, at / side) != is_inverted(ours, at % side, at / side);
        if ((shown[at] != (module & MODULE_DARK)) != flipped && !(module & MODULE_FORMAT && theirs != ours))
            return false;
    }
    return true;
}

bool qr_code_holds(Arena *arena, const PagePath *path, const char *text)
{
    if (path->paint.stroke != NO_COLOUR || colour_brightness(path->paint.fill) > MOST_BRIGHTNESS ||
        path->box.right <= path->box.left)
        return false;
    QRcode *code = QRcode_encodeString8bit(text, 0, QR_ECLEVEL_M);
    const unsigned char *shown = code ? read_modules(arena, path, code->width) : NULL;
    const bool same = shown && says_the_same(shown, code);
    QRcode_free(code);
    return same;
}
