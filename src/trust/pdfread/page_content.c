#include "trust/pdfread/page_content.h"

#include "document/tree/letters.h"

#include <math.h>

enum { MOST_OPERANDS = 6, MOST_MARKS = 20000, MOST_POINTS = 400000, CURVE_PIECES = 8 };
static const double DIGIT_HEIGHT_EM = 0.7, WIDEST_STROKE = 2.5, WIDEST_GAP_EM = 1.5;

typedef struct {
    Arena *arena;
    PageFonts *fonts;
    qpdf_oh page;
    const PdfValue *page_value; /* the same, as our own parser has read it */
    const char *at;
    PageContent content;
    double operands[MOST_OPERANDS];
    size_t operand_count, point_count;
    Paint paint;
    PagePath path;
    MarkOrigin origin;
    bool marked;
    Map named_fonts;
    PageFont *font;
    double size;
} Parser;

/* The glyphs of one text object so far. Lengths are in ems from its origin. */
typedef struct {
    Arena *arena;
    PageRun run; /* its glyphs, and where they begin */
    double pen, left, right, rise;
    double least_next; /* where the next glyph may begin */
    bool inked, jumbled;
} GlyphLine;

PageBox page_box_union(PageBox a, PageBox b)
{
    return (PageBox){fmin(a.left, b.left), fmin(a.bottom, b.bottom), fmax(a.right, b.right), fmax(a.top, b.top)};
}

bool page_rectangle(const PagePoint *points, PageBox *box)
{
    const Point a = points[0].at, b = points[2].at;
    const Point corners[RECTANGLE_POINTS] = {a, {b.x, a.y}, b, {a.x, b.y}, a};
    *box = (PageBox){fmin(a.x, b.x), fmin(a.y, b.y), fmax(a.x, b.x), fmax(a.y, b.y)};
    for (size_t i = 0; i < RECTANGLE_POINTS; i++)
        if (points[i].starts != (i == 0) || points[i].at.x != corners[i].x || points[i].at.y != corners[i].y)
            return false;
    return true;
}

static bool is_space(char c)
{
    return c == ' ' || c == '\n';
}

static void skip_spaces(Parser *p)
{
    while (is_space(*p->at))
        p->at++;
}

/* Steps over `token`. A word must be followed by a space, or a viewer would read a longer one. */
static bool take(Parser *p, const char *token)
{
    skip_spaces(p);
    const char *at = p->at;
    while (*token && *at == *token) {
        at++;
        token++;
    }
    if (*token || (at[-1] >= 'A' && at[-1] != '[' && at[-1] != ']' && !is_space(*at)))
        return false;
    p->at = at;
    return true;
}

static bool take_number(Parser *p, double *number)
{
    skip_spaces(p);
    const char *digits = p->at + (*p->at == '-'), *at = digits;
    double value = 0, scale = 1;
    for (; *at >= '0' && *at <= '9'; at++)
        value = value * 10 + (*at - '0');
    if (at == digits || at - digits > 7)
        return false;
    if (*at == '.')
        for (at++; *at >= '0' && *at <= '9' && scale < 1e6; at++) {
            value = value * 10 + (*at - '0');
            scale *= 10;
        }
    if (!is_space(*at))
        return false;
    *number = (*p->at == '-' ? -value : value) / scale;
    p->at = at;
    return true;
}

static void take_operands(Parser *p)
{
    p->operand_count = 0;
    while (p->operand_count < MOST_OPERANDS && take_number(p, &p->operands[p->operand_count]))
        p->operand_count++;
}

/* An operator, if as many numbers as it takes have been read. */
static bool take_operator(Parser *p, size_t operands, const char *name)
{
    return p->operand_count == operands && take(p, name);
}

/* A resource's name: `prefix` and digits. */
static const char *take_name(Parser *p, const char *prefix)
{
    skip_spaces(p);
    const size_t size = text_starts(p->at, prefix) ? 2 + strspn(p->at + 2, "0123456789") : 0;
    if (!size || !is_space(p->at[size]))
        return NULL;
    p->at += size;
    return text_copy(p->arena, p->at - size, size);
}

static bool set_colour(const Parser *p, Colour *colour)
{
    *colour = 0;
    for (size_t i = 0; i < 3; i++) {
        if (p->operands[i] < 0 || p->operands[i] > 1)
            return false;
        *colour = *colour << 8 | (Colour)lround(p->operands[i] * 255);
    }
    return true;
}

static bool read_stroke_style(Parser *p)
{
    double dash = 0;
    p->paint.width = (float)p->operands[0];
    if (p->paint.width < 0 || p->paint.width > WIDEST_STROKE || !take(p, "["))
        return false;
    take_number(p, &dash);
    return take(p, "] 0 d");
}

static bool add_point(Parser *p, Point at, bool starts)
{
    PagePath *path = &p->path;
    if (!starts && !path->points.count)
        return false;
    const PageBox box = {at.x, at.y, at.x, at.y};
    path->box = path->points.count ? page_box_union(path->box, box) : box;
    PUSH(p->arena, path->points, (PagePoint){at, starts});
    return ++p->point_count <= MOST_POINTS;
}

static bool add_curve(Parser *p)
{
    bool good = p->path.points.count > 0;
    const Point from = good ? p->path.points.items[p->path.points.count - 1].at : (Point){0};
    const double *o = p->operands;
    for (int i = 1; i <= CURVE_PIECES && good; i++) {
        const double t = (double)i / CURVE_PIECES, u = 1 - t;
        const double a = u * u * u, b = 3 * u * u * t, c = 3 * u * t * t, d = t * t * t;
        good = add_point(
            p, (Point){a * from.x + b * o[0] + c * o[2] + d * o[4], a * from.y + b * o[1] + c * o[3] + d * o[5]},
            false);
    }
    return good;
}

static bool close_subpath(Parser *p)
{
    size_t start = p->path.points.count;
    while (start && !p->path.points.items[start - 1].starts)
        start--;
    return start && add_point(p, p->path.points.items[start - 1].at, false);
}

static bool paint_path(Parser *p, bool fill, bool stroke)
{
    p->path.paint = (Paint){fill ? p->paint.fill : NO_COLOUR, stroke ? p->paint.stroke : NO_COLOUR,
                            stroke ? p->paint.width : 0, 0};
    p->path.origin = p->origin;
    PUSH(p->arena, p->content.paths, p->path);
    p->path = (PagePath){0};
    return p->content.paths.count <= MOST_MARKS;
}

static bool add_run(Parser *p, PageRun run)
{
    run.colour = p->paint.fill;
    run.origin = p->origin;
    run.paths_before = p->content.paths.count;
    PUSH(p->arena, p->content.runs, run);
    return p->content.runs.count <= MOST_MARKS;
}

/* A full-width sign fills only one half of its em, and the other half may hang over its neighbour.
 * Beside hanzi, the typesetter takes a quote of any width for such a sign. */
static void place_glyph(GlyphLine *line, const char *text, double width)
{
    PageRun *run = &line->run;
    const double x = run->box.left + line->pen * run->size;
    PUSH(line->arena, run->glyphs, (PageGlyph){text, x, x + width * run->size, run->box.bottom + line->rise});
    const uint32_t c = text_next(&text);
    const bool sign = (c >= 0x2018 && c <= 0x201D) ||
                      (width > 0.9 && ((c >= 0x3001 && c <= 0x301F) || (c >= 0xFF01 && c <= 0xFF60)));
    const bool opens = c == 0x2018 || c == 0x201C || (c >= 0x3008 && c <= 0x3016 && c % 2 == 0) || c == 0xFF08 ||
                       c == 0xFF3B || c == 0xFF5B;
    const double left = line->pen + (sign && opens ? width / 2 : 0),
                 right = line->pen + (sign && !opens ? width / 2 : width);
    if (c && width > 0 && !letter_is_inkless(c)) {
        line->jumbled = line->jumbled || (line->inked && left < line->least_next);
        line->left = line->inked ? line->left : left;
        line->right = right;
        line->least_next = left + (right - left) * (c >= '0' && c <= '9' ? 0.7 : 0.25);
        line->inked = true;
    }
    line->pen += width;
}

/* The codes of a string whose "<" has been read. `text` stands for them where the page says so. */
static bool read_codes(Parser *p, GlyphLine *line, const char *text)
{
    size_t count = 0;
    for (long code; (code = page_hex_unit(p->at)) >= 0; p->at += 4, count++) {
        const PageCode *entry = page_font_show(p->fonts, p->font, (uint16_t)code, text);
        if (!entry)
            return false;
        place_glyph(line, text ? text : entry->text, entry->width / 1000.0);
    }
    return *p->at == '>' && (!text || count == 1) && take(p, ">");
}

static bool read_glyph_array(Parser *p, GlyphLine *line)
{
    if (!take(p, "["))
        return false;
    for (double shift; take(p, "<");) {
        if (!read_codes(p, line, NULL))
            return false;
        if (take_number(p, &shift)) {
            line->pen -= shift / 1000;
            line->jumbled = line->jumbled || -shift / 1000 > WIDEST_GAP_EM;
        }
    }
    return take(p, "] TJ");
}

/* One glyph that is raised, or that stands for another text than the Unicode map gives it. */
static bool read_glyph_apart(Parser *p, GlyphLine *line)
{
    if (page_hex_unit(p->at) != 0xFEFF)
        return false;
    p->at += 4;
    const char *text = page_hex_text(p->arena, &p->at);
    double rise = 0;
    if (!take(p, "> >> BDC") || !take_number(p, &rise) || !take(p, "Ts <"))
        return false;
    line->jumbled =
        line->jumbled || fabs(rise) > p->size || (rise != 0 && (unsigned char)*text < 0x80 && *text && !text[1]);
    line->rise = rise;
    const bool read = read_codes(p, line, text);
    line->rise = 0;
    return read && take(p, "Tj 0 Ts EMC");
}

static bool read_font(Parser *p, const char *name)
{
    p->font = map_get(&p->named_fonts, name);
    if (!p->font) {
        p->font = page_font(p->fonts, p->page_value, name);
        map_put(p->arena, &p->named_fonts, name, p->font);
    }
    return take_number(p, &p->size) && p->size > 0 && take(p, "Tf");
}

/* Text is upright, slanted, stretched upwards as a bracket is, or turned. It is never mirrored or squeezed. */
static bool read_placing(Parser *p, Point *at, bool *turned)
{
    take_operands(p);
    const double *m = p->operands;
    *at = p->operand_count == 2 ? (Point){m[0], m[1]} : (Point){m[4], m[5]};
    *turned = p->operand_count == 6 && m[1] != 0;
    if (take_operator(p, 2, "Td"))
        return true;
    return take_operator(p, 6, "Tm") &&
           (*turned ? fabs(hypot(m[0], m[1]) - 1) < 0.01 && m[0] > 0 && m[3] == m[0] && m[2] == -m[1]
                    : m[0] == 1 && m[2] >= 0 && m[2] <= 0.25 && m[3] >= 1);
}

static const char *text_of_glyphs(Arena *arena, const PageRun *run)
{
    Buffer text = {.arena = arena};
    EACH(const PageGlyph, glyph, run->glyphs)
        buffer_add(&text, glyph->text);
    return buffer_text(&text);
}

static bool read_text(Parser *p)
{
    const char *name = take_name(p, "/F");
    Point at;
    bool turned = false;
    GlyphLine line = {.arena = p->arena};
    if ((name && !read_font(p, name)) || !p->font || !read_placing(p, &at, &turned))
        return false;
    PageRun *run = &line.run;
    *run = (PageRun){.box = {.left = at.x, .bottom = at.y},
                     .size = p->size,
                     .font = p->font,
                     .turned = turned,
                     .slanted = p->operand_count == 6 && !turned && p->operands[2] > 0,
                     .stretched = p->operand_count == 6 && p->operands[3] > 1};
    if (!read_glyph_array(p, &line))
        return false;
    while (take(p, "/Span << /ActualText <"))
        if (!read_glyph_apart(p, &line) || !read_glyph_array(p, &line))
            return false;
    run->text = text_of_glyphs(p->arena, run);
    run->box =
        (PageBox){at.x + line.left * p->size, at.y, at.x + line.right * p->size, at.y + DIGIT_HEIGHT_EM * p->size};
    run->jumbled = line.jumbled;
    return take(p, "ET") && (!run->stretched || text_among(run->text, "( ) [ ]")) && add_run(p, *run);
}

/* The first matrix places the picture. The second turns the unit square onto itself. */
static bool read_picture(Parser *p)
{
    take_operands(p);
    const double *m = p->operands;
    const PageBox box = {m[4], m[5], m[4] + m[0], m[5] + m[3]};
    if (!take_operator(p, 6, "cm") || m[0] <= 0 || m[1] != 0 || m[2] != 0 || m[3] <= 0)
        return false;
    take_operands(p);
    if (!take_operator(p, 6, "cm"))
        return false;
    for (size_t i = 0; i < 2; i++)
        if (m[4 + i] + fmin(0, m[i]) + fmin(0, m[2 + i]) < 0 || m[4 + i] + fmax(0, m[i]) + fmax(0, m[2 + i]) > 1)
            return false;
    const PdfReader *file = p->fonts->file;
    const char *name = take_name(p, "/I");
    const qpdf_oh all = reader_get(file, p->page, "/Resources/XObject"),
                  picture = reader_get(file, all, name ? name : "/I");
    PagePicture *shown = NEW(p->arena, PagePicture);
    *shown = (PagePicture){picture, {m[0], m[1], m[2], m[3], m[4], m[5]}};
    return name &&
           file->lib.qpdf_oh_is_name_and_equals(file->pdf, reader_get(file, picture, "/Subtype"), "/Image") &&
           page_keys_among(file, picture,
                           "/Type /Subtype /Width /Height /BitsPerComponent /ColorSpace /SMask /Filter /Length") &&
           take(p, "Do Q") && add_run(p, (PageRun){.text = PICTURE_LETTER, .box = box, .picture = shown});
}

static bool open_mark(Parser *p)
{
    double block = 0, column = 0;
    MarkPart part = 0;
    while (part < PART_COUNT && !take(p, mark_part_tag(part)))
        part++;
    if (part == PART_COUNT || p->marked || (take(p, "/Number") && !take_number(p, &block)) ||
        (take(p, "/Column") && !take_number(p, &column)) || block < 0 || column < 0 || column > UINT16_MAX)
        return false;
    p->origin = (MarkOrigin){(uint32_t)block, (uint16_t)column, (uint8_t)part};
    p->marked = true;
    return take(p, ">> BDC");
}

static bool read_operation(Parser *p)
{
    take_operands(p);
    const Point at = {p->operands[0], p->operands[1]};
    if (take_operator(p, 2, "m"))
        return add_point(p, at, true);
    if (take_operator(p, 2, "l"))
        return add_point(p, at, false);
    if (take_operator(p, 6, "c"))
        return add_curve(p);
    if (p->path.points.count)
        return take_operator(p, 0, "h")   ? close_subpath(p)
               : take_operator(p, 0, "f") ? paint_path(p, true, false)
               : take_operator(p, 0, "S") ? paint_path(p, false, true)
                                          : take_operator(p, 0, "B") && paint_path(p, true, true);
    if (take_operator(p, 0, "BT"))
        return read_text(p);
    if (take_operator(p, 3, "rg"))
        return set_colour(p, &p->paint.fill);
    if (take_operator(p, 3, "RG"))
        return set_colour(p, &p->paint.stroke);
    if (take_operator(p, 1, "w"))
        return read_stroke_style(p);
    if (take_operator(p, 0, "q"))
        return read_picture(p);
    if (p->marked && take_operator(p, 0, "EMC")) {
        p->origin = (MarkOrigin){0};
        p->marked = false;
        return true;
    }
    return !p->operand_count && open_mark(p);
}

static PageBox read_box(Arena *arena, const Revision *last, const PdfValue *array)
{
    const PdfValues sides = revision_items(arena, last, array);
    if (sides.count != 4)
        return (PageBox){NAN, NAN, NAN, NAN};
    return (PageBox){page_value_number(sides.items[0]), page_value_number(sides.items[1]),
                     page_value_number(sides.items[2]), page_value_number(sides.items[3])};
}

/* Another program may spell out what a page has by default. Anything more could crop, turn or recolour it. */
static const char *fault_in_page(Arena *arena, const Revision *last, const PdfValue *page, PageBox box)
{
    if (!(box.left == 0 && box.bottom == 0 && box.right >= 100 && box.right <= 2000 && box.top >= 100 &&
          box.top <= 2000))
        return "/MediaBox";
    EACH(const PdfEntry, entry, page->entries) {
        const char *key = text_copy(arena, entry->key->data.data, entry->key->data.size);
        const PdfValue *value = revision_resolve(last, entry->value);
        const PageBox crop = text_equal(key, "/CropBox") ? read_box(arena, last, value) : (PageBox){0};
        const bool whole =
            crop.left == 0 && crop.bottom == 0 && crop.right > box.right - 1 && crop.top > box.top - 1;
        if (!text_among(key, "/Type /Parent /MediaBox /Contents /Resources /Annots /Tabs") && !whole &&
            !(text_equal(key, "/Rotate") && page_value_number(value) == 0))
            return key;
    }
    if (revision_get(last, page, "/Contents")->kind != SYNTAX_STREAM)
        return "/Contents";
    return value_has_only(revision_get(last, page, "/Resources"), "/Font /XObject /ProcSet") ? NULL : "/Resources";
}

PageContent page_content_read(Arena *arena, PageFonts *fonts, qpdf_oh page)
{
    PdfReader *file = fonts->file;
    const PdfValue *value = reader_value(file, page);
    if (value->kind != SYNTAX_DICTIONARY)
        return (PageContent){.fault = "/Page"};
    const Revision *last = revisions_last(file->revisions);
    Parser p = {.arena = arena, .fonts = fonts, .page = page, .page_value = value, .paint = {.width = 1}};
    p.content.box = read_box(arena, last, revision_get(last, value, "/MediaBox"));
    p.content.fault = fault_in_page(arena, last, value, p.content.box);
    if (p.content.fault)
        return p.content;
    Arena *lasting = file->arena;
    file->arena = arena; /* so that a long report never holds more than one page */
    const Bytes stream = reader_decode(file, revision_get(last, value, "/Contents"));
    file->arena = lasting;
    p.at = stream.data;
    for (skip_spaces(&p); p.at < stream.data + stream.size && !p.content.fault; skip_spaces(&p)) {
        const char *start = p.at;
        if (!read_operation(&p))
            p.content.fault = text_printable(arena, text_copy(arena, start, strnlen(start, 60)));
    }
    return p.content;
}
