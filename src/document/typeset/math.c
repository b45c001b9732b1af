/* Displayed formulas, from the small part of TeX that the standards' formulas need. */
#include "document/typeset/blocks.h"

#include <math.h>
#include <string.h>

/* Its marks are relative to the left end of its baseline. */
typedef struct {
    Marks marks;
    double width, above, below;
    bool may_break, must_break; /* before it */
} Box;

typedef LIST(Box) Boxes;

typedef struct {
    Galley *galley;
    const char *at;
    const char *tag;
    int depth;
    bool failed;
    Buffer *words; /* if it is set, it gets the text, and nothing is drawn */
} Parser;

static const double AXIS_EM = 0.36; /* where a fraction's bar and a minus lie */

static Box word_box(const Parser *p, const char *text, double size, bool slanted)
{
    if (p->words) {
        buffer_add(p->words, text);
        return (Box){0};
    }
    const Prose prose = prose_plain(p->galley, text, (Style){ROLE_SERIF, size, p->galley->theme->ink, 0, slanted});
    const Paragraph line = paragraph_make(p->galley, prose, size, 0, HUGE_VAL);
    Box box = {.width = line.width + (slanted ? size * 0.06 : 0), .above = size * 0.88, .below = size * 0.16};
    paragraph_draw(p->galley, &box.marks, &line, (Point){0, -size * 0.38}, line.width, ALIGN_LEFT);
    return box;
}

static void place(const Parser *p, Box *into, const Box *box, Point at)
{
    marks_add_all(p->galley->arena, &into->marks, &box->marks, at);
    into->width = fmax(into->width, at.x + box->width);
    into->above = fmax(into->above, box->above - at.y);
    into->below = fmax(into->below, box->below + at.y);
}

static void append(const Parser *p, Box *into, const Box *box)
{
    place(p, into, box, (Point){into->width, 0});
}

static Box padded(const Parser *p, Box box, double side)
{
    Box wider = {0};
    place(p, &wider, &box, (Point){side, 0});
    wider.width += side;
    return wider;
}

static bool take(Parser *p, const char *text)
{
    p->at += strspn(p->at, " \n");
    if (!text_starts(p->at, text))
        return false;
    p->at += strlen(text);
    return true;
}

static Boxes read_list(Parser *p, double size);
static Box read_atom(Parser *p, double size);

static Box joined(const Parser *p, Boxes boxes)
{
    Box row = {0};
    EACH(const Box, box, boxes)
        append(p, &row, box);
    return row;
}

static const char *read_braced_text(Parser *p)
{
    const size_t size = strcspn(p->at, "}");
    const char *text = text_trim(p->galley->arena, p->at, size);
    p->at += size;
    p->failed = !take(p, "}") || p->failed;
    return text;
}

static Box read_fraction(Parser *p, double size)
{
    const Box top = read_atom(p, size), bottom = read_atom(p, size);
    const double width = fmax(top.width, bottom.width) + size * 0.3, axis = -size * AXIS_EM, gap = size * 0.14;
    Box box = {.width = width};
    place(p, &box, &top, (Point){(width - top.width) / 2, axis - gap - top.below});
    place(p, &box, &bottom, (Point){(width - bottom.width) / 2, axis + gap + bottom.above});
    marks_add_line(p->galley->arena, &box.marks, (Point){0, axis}, (Point){width, axis},
                   paint_stroke(p->galley->theme->ink, size / 22));
    return padded(p, box, size * 0.08);
}

/* A bracket, stretched about the axis to the height of what it holds. */
static Box read_bracket(Parser *p, double size)
{
    p->failed = p->failed || !*p->at || !strchr("()[]", *p->at);
    return p->failed ? (Box){0} : word_box(p, text_copy(p->galley->arena, p->at++, 1), size, false);
}

static Box read_bracketed(Parser *p, double size)
{
    Box brackets[2] = {read_bracket(p, size)}, whole = {0};
    const Box inside = joined(p, read_list(p, size));
    p->failed = !take(p, "\\right") || p->failed;
    brackets[1] = read_bracket(p, size);
    const double axis = size * AXIS_EM,
                 tall = fmax(1, 2 * fmax(inside.above - axis, inside.below + axis) / (size * 1.12));
    for (size_t i = 0; i < COUNT_OF(brackets); i++)
        EACH(Mark, mark, brackets[i].marks) {
            mark->run.tall = (float)tall;
            mark->at.y += size * 0.32 * (tall - 1);
        }
    append(p, &whole, &brackets[0]);
    append(p, &whole, &inside);
    append(p, &whole, &brackets[1]);
    return whole;
}

static bool read_operator(Parser *p, double size, Box *box)
{
    static const struct {
        const char *source, *sign;
        bool breaks;
    } OPERATORS[] = {{"=", "=", true},        {"+", "+", true},      {"-", "−", true},
                     {"\\times", "×", false}, {"\\div", "÷", false}, {"\\cdot", "·", false}};
    for (size_t i = 0; i < COUNT_OF(OPERATORS); i++)
        if (take(p, OPERATORS[i].source)) {
            *box =
                padded(p, word_box(p, OPERATORS[i].sign, size, false), size * (OPERATORS[i].breaks ? 0.25 : 0.14));
            box->may_break = OPERATORS[i].breaks;
            return true;
        }
    return false;
}

static Box read_characters(Parser *p, double size)
{
    const char *start = p->at;
    const size_t letters = strspn(start, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"),
                 digits = strspn(start, "0123456789.");
    p->failed = p->failed || !*start || strchr("\\}_^", *start);
    if (p->failed)
        return (Box){0};
    p->at += letters + digits;
    const uint32_t other = letters || digits ? 0 : text_next(&p->at);
    const bool greek = other >= 0x391 && other <= 0x3C9;
    return word_box(p, text_copy(p->galley->arena, start, (size_t)(p->at - start)), size, letters || greek);
}

static Box read_atom(Parser *p, double size)
{
    Box box = {0};
    if (++p->depth > 20) {
        p->failed = true;
    } else if (take(p, "{")) {
        box = joined(p, read_list(p, size));
        p->failed = !take(p, "}") || p->failed;
    } else if (take(p, "\\frac")) {
        box = read_fraction(p, size);
    } else if (take(p, "\\left")) {
        box = read_bracketed(p, size);
    } else if (take(p, "\\text{")) {
        box = word_box(p, read_braced_text(p), size, false);
    } else if (take(p, "\\tag{")) {
        p->tag = read_braced_text(p);
    } else if (take(p, "\\sum")) {
        const Box sign = word_box(p, "Σ", size * 1.5, false);
        place(p, &box, &sign, (Point){size * 0.05, size * 0.19});
    } else if (take(p, "\\\\")) {
        box.must_break = true;
    } else if (take(p, "\\,")) {
        box.width = size * 0.25;
    } else if (take(p, "\\%")) {
        box = word_box(p, "%", size, false);
    } else if (!read_operator(p, size, &box)) {
        box = read_characters(p, size);
    }
    p->depth--;
    return box;
}

static Boxes read_list(Parser *p, double size)
{
    Boxes boxes = {0};
    for (take(p, ""); *p->at && *p->at != '}' && !text_starts(p->at, "\\right") && !p->failed; take(p, "")) {
        Box box = read_atom(p, size);
        const double end = box.width, drop = fmax(size * 0.2, box.below - size * 0.1);
        for (bool below; !p->failed && ((below = take(p, "_")) || take(p, "^"));) {
            const Box script = padded(p, read_atom(p, size * 0.7), size * 0.03);
            place(p, &box, &script, (Point){end, below ? drop : -size * 0.42});
        }
        PUSH(p->galley->scratch, boxes, box);
    }
    return boxes;
}

/* Breaks before the last +, − or = that lets a line fit. Later lines hang under the first "=". */
static Boxes break_lines(const Parser *p, Boxes atoms, double width, double *widest)
{
    Boxes lines = {0};
    double hang = 0;
    for (size_t i = 0; i < atoms.count && !atoms.items[i].may_break; i++)
        hang += atoms.items[i].width;
    *widest = 0;
    for (size_t start = 0, end; start < atoms.count; start = end) {
        Box line = {.width = start ? fmin(hang, width / 4) : 0};
        size_t fits = 0;
        double x = line.width;
        for (end = start; end < atoms.count && !(end > start && atoms.items[end].must_break); end++) {
            fits = end > start + 1 && atoms.items[end].may_break ? end : fits;
            x += atoms.items[end].width;
            if (x > width && fits) {
                end = fits;
                break;
            }
        }
        for (size_t i = start; i < end; i++)
            append(p, &line, &atoms.items[i]);
        *widest = fmax(*widest, line.width);
        PUSH(p->galley->scratch, lines, line);
    }
    return lines;
}

const char *math_text(Galley *galley, const char *source)
{
    Buffer words = {.arena = galley->scratch};
    Parser p = {.galley = galley, .at = source, .words = &words};
    read_list(&p, 1);
    if (p.failed || *p.at)
        galley_fail(galley, "markup-math", source);
    if (p.tag)
        buffer_format(&words, "(%s)", p.tag);
    return buffer_text(&words);
}

void math_set(Galley *galley, const char *source)
{
    const double full = galley->theme->text_size;
    Parser p = {0};
    Boxes lines = {0};
    double widest = HUGE_VAL, room = 0;
    for (int step = 0; widest > room && step < 40; step++) { /* smaller, until what cannot break fits */
        p = (Parser){.galley = galley, .at = source};
        const Boxes atoms = read_list(&p, full * pow(0.92, step));
        if (p.failed || *p.at) {
            galley_fail(galley, "markup-math", source);
            return;
        }
        room = galley->width - (p.tag ? full * 3.5 : 0);
        lines = break_lines(&p, atoms, room, &widest);
    }
    galley_space(galley, full * 0.4);
    const double left = fmin((galley->width - widest) / 2, room - widest), pad = full * 0.22;
    EACH(const Box, line, lines) {
        Strip *strip = galley_add(galley, line->above + line->below + 2 * pad);
        marks_add_all(galley->arena, &strip->marks, &line->marks, (Point){left, pad + line->above});
        strip->keep = line != &lines.items[lines.count - 1];
        if (strip->keep || !p.tag)
            continue;
        const Box tag = word_box(&p, text_format(galley->arena, "(%s)", p.tag), full, false);
        marks_add_all(galley->arena, &strip->marks, &tag.marks,
                      (Point){galley->width - tag.width, pad + line->above});
    }
    galley_space(galley, full * 0.4);
}
