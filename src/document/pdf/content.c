#include "document/pdf/content.h"

#include "base/long_text.h"

#include <math.h>
#include <string.h>

typedef struct {
    Buffer out;
    double page_height;
    const Subsets *subsets;
    Colour fill, stroke;
    float width, dash;
    const Face *face;
    float size;
    MarkOrigin origin;
    bool marked; /* a sequence of that origin is open */
} Writer;

enum { LONGEST_NUMBER = 24, MOST_OPERANDS = 6, LONGEST_OPERATOR = 8 };

/* As llround() rounds, without the call. Taking the whole part away is exact. */
static long long nearest(double value)
{
    const long long whole = (long long)value;
    const double rest = value - (double)whole;
    return whole + (rest >= 0.5) - (rest <= -0.5);
}

/* To three decimals and with a space after it, far faster than printf. Returns its end. */
static char *write_number(char *at, double value)
{
    const unsigned long long thousandths = (unsigned long long)nearest(fabs(value) * 1000);
    if (value < 0 && thousandths)
        *at++ = '-';
    unsigned long long whole = thousandths / 1000;
    size_t digits = 1;
    for (unsigned long long rest = whole; rest >= 10; rest /= 10)
        digits++;
    for (size_t i = digits; i--; whole /= 10)
        at[i] = (char)('0' + whole % 10);
    at += digits;
    unsigned fraction = (unsigned)(thousandths % 1000);
    if (fraction)
        *at++ = '.';
    for (; fraction; fraction = fraction % 100 * 10)
        *at++ = (char)('0' + fraction / 100);
    *at++ = ' ';
    return at;
}

static void add_operation(Buffer *out, const double *numbers, size_t count, const char *name)
{
    char text[MOST_OPERANDS * LONGEST_NUMBER + LONGEST_OPERATOR], *end = text;
    for (size_t i = 0; i < count; i++)
        end = write_number(end, numbers[i]);
    while (*name)
        *end++ = *name++;
    buffer_append(out, text, (size_t)(end - text));
}

#define OPERATE(out, name, ...)                                                                                    \
    add_operation(out, (const double[]){__VA_ARGS__}, sizeof((const double[]){__VA_ARGS__}) / sizeof(double), name)

static double hundredths(double value)
{
    return (double)nearest(value * 100) / 100;
}

static void set_colour(Writer *w, Colour *current, Colour colour, const char *name)
{
    if (colour != NO_COLOUR && colour != *current)
        OPERATE(&w->out, name, (colour >> 16 & 0xFF) / 255.0, (colour >> 8 & 0xFF) / 255.0,
                (colour & 0xFF) / 255.0);
    *current = colour == NO_COLOUR ? *current : colour;
}

static void add_path(Writer *w, const Mark *mark)
{
    const Paint *paint = &mark->path.paint;
    set_colour(w, &w->fill, paint->fill, "rg\n");
    set_colour(w, &w->stroke, paint->stroke, "RG\n");
    if (paint->stroke != NO_COLOUR && (paint->width != w->width || paint->dash != w->dash)) {
        OPERATE(&w->out, "w [", paint->width);
        if (paint->dash > 0)
            OPERATE(&w->out, "", paint->dash);
        buffer_add(&w->out, "] 0 d\n");
        w->width = paint->width;
        w->dash = paint->dash;
    }
    size_t curve_points = 0;
    for (const Step *step = mark->path.steps; step < mark->path.steps + mark->path.count; step++) {
        const char *name = step->kind == STEP_MOVE                               ? "m "
                           : step->kind == STEP_LINE                             ? "l "
                           : step->kind == STEP_CURVE && ++curve_points % 3 == 0 ? "c "
                                                                                 : "";
        if (step->kind == STEP_CLOSE)
            buffer_add(&w->out, "h ");
        else
            OPERATE(&w->out, name, hundredths(mark->at.x + step->x),
                    hundredths(w->page_height - mark->at.y - step->y));
    }
    buffer_add(&w->out, paint->stroke == NO_COLOUR ? "f\n" : paint->fill == NO_COLOUR ? "S\n" : "B\n");
}

/* Two characters may share a glyph, but the Unicode map gives it one. The other says what it is on the spot. */
static void add_glyph_apart(Writer *w, const Glyph *glyph, const UsedGlyph *used)
{
    buffer_add(&w->out, ">] TJ /Span << /ActualText <FEFF");
    utf16_hex_add(&w->out, glyph->text, glyph->size);
    buffer_add(&w->out, "> >> BDC ");
    OPERATE(&w->out, "Ts <", glyph->rise);
    code_add(&w->out, used->code);
    buffer_add(&w->out, "> Tj 0 Ts EMC [<");
}

static bool is_as_mapped(const Glyph *glyph, const UsedGlyph *used)
{
    bool same = glyph->rise == 0 && glyph->size == used->size;
    for (size_t i = 0; same && i < glyph->size; i++)
        same = glyph->text[i] == used->text[i];
    return same;
}

/* The codes are gathered here and added together, since a page has thousands. */
static void add_glyphs(Writer *w, const Run *run)
{
    enum { GATHERED = 512, LONGEST_GLYPH = LONGEST_NUMBER + CODE_DIGITS + 2 };
    const Subset *subset = w->subsets->by_face[run->face->index];
    char text[GATHERED + LONGEST_GLYPH], *end = text;
    long long pen = 0; /* in thousandths of an em, as the viewer counts */
    for (const Glyph *glyph = run->glyphs; glyph < run->glyphs + run->count; glyph++) {
        const UsedGlyph *used = subset_glyph(subset, glyph->id);
        const long long wanted = nearest(glyph->x * 1000.0 / run->size);
        if (wanted != pen) {
            *end++ = '>';
            end = write_number(end, (double)(pen - wanted));
            *end++ = '<';
        }
        const bool mapped = is_as_mapped(glyph, used);
        if (mapped) {
            code_write(end, used->code);
            end += CODE_DIGITS;
        }
        if (!mapped || end >= text + GATHERED) {
            buffer_append(&w->out, text, (size_t)(end - text));
            end = text;
        }
        if (!mapped)
            add_glyph_apart(w, glyph, used);
        pen = wanted + used->width;
    }
    buffer_append(&w->out, text, (size_t)(end - text));
}

static void add_run(Writer *w, const Mark *mark)
{
    const Run *run = &mark->run;
    set_colour(w, &w->fill, run->colour, "rg\n");
    buffer_add(&w->out, "BT ");
    if (run->face != w->face || run->size != w->size) {
        buffer_add(&w->out, "/F");
        OPERATE(&w->out, "Tf ", (double)run->face->index, run->size);
        w->face = run->face;
        w->size = run->size;
    }
    const double angle = run->angle * M_PI / 180, x = hundredths(mark->at.x),
                 y = hundredths(w->page_height - mark->at.y);
    if (run->angle != 0 || run->slanted || run->tall != 1)
        OPERATE(&w->out, "Tm [<", cos(angle), sin(angle), (run->slanted ? 0.2 : 0) - sin(angle),
                cos(angle) * run->tall, x, y);
    else
        OPERATE(&w->out, "Td [<", x, y);
    add_glyphs(w, run);
    buffer_add(&w->out, ">] TJ ET\n");
}

static void add_image(Writer *w, const Mark *mark, size_t index)
{
    const Point size = mark->area.size;
    buffer_add(&w->out, "q ");
    OPERATE(&w->out, "cm ", fmax(size.x, 0.01), 0, 0, fmax(size.y, 0.01), mark->at.x,
            w->page_height - mark->at.y - size.y);
    add_operation(&w->out, image_turn(mark->area.image), 6, "cm ");
    buffer_format(&w->out, "/I%zu Do Q\n", index);
}

static void set_origin(Writer *w, MarkOrigin origin)
{
    if (w->marked && origin.part == w->origin.part && origin.block == w->origin.block &&
        origin.column == w->origin.column)
        return;
    buffer_add(&w->out, w->marked ? "EMC\n" : "");
    buffer_add(&w->out, mark_part_tag(origin.part));
    if (origin.block)
        buffer_format(&w->out, " /Number %u", (unsigned)origin.block);
    if (origin.column)
        buffer_format(&w->out, " /Column %u", (unsigned)origin.column);
    buffer_add(&w->out, " >> BDC\n");
    w->origin = origin;
    w->marked = true;
}

static size_t image_index(Arena *arena, Images *images, const Image *image)
{
    for (size_t i = 0; i < images->count; i++)
        if (images->items[i] == image)
            return i;
    PUSH(arena, *images, image);
    return images->count - 1;
}

Bytes content_write(Arena *arena, const Marks *marks, double page_height, const Subsets *subsets, Arena *lasting,
                    Images *images)
{
    enum { USUAL_MARK_BYTES = 128 };
    Writer w = {.out = buffer_with_room(arena, marks->count * USUAL_MARK_BYTES),
                .page_height = page_height,
                .subsets = subsets,
                .fill = NO_COLOUR,
                .stroke = NO_COLOUR};
    EACH(const Mark, mark, *marks) {
        if (mark->kind != MARK_LINK && mark->kind != MARK_FIELD)
            set_origin(&w, mark->origin);
        if (mark->kind == MARK_RUN)
            add_run(&w, mark);
        else if (mark->kind == MARK_PATH)
            add_path(&w, mark);
        else if (mark->kind == MARK_IMAGE)
            add_image(&w, mark, image_index(lasting, images, mark->area.image));
    }
    buffer_add(&w.out, w.marked ? "EMC\n" : "");
    return buffer_bytes(&w.out);
}
