/* A displayed formula, as boxes within boxes. */
#include "document/layout/blocks.h"

#include <math.h>

/* Its marks are relative to the left end of its baseline. */
typedef struct {
    Marks marks;
    double width, above, below;
    bool may_break, must_break; /* before it */
    size_t first_part;          /* of a whole line: the place of the formula's part that begins it */
} Box;

typedef LIST(Box) Boxes;

typedef struct {
    Typesetter *setter;
    double scale; /* of the sizes in the tree */
} MathSetter;

static const double AXIS_EM = 0.36; /* where a fraction's bar and a minus lie */

static Box word_box(const MathSetter *m, Span word)
{
    word.style.size *= m->scale;
    const double size = word.style.size;
    const Paragraph line =
        paragraph_make(m->setter, prose_plain(m->setter, word.text, word.style), size, 0, HUGE_VAL);
    Box box = {
        .width = line.width + (word.style.slanted ? size * 0.06 : 0), .above = size * 0.88, .below = size * 0.16};
    paragraph_draw(m->setter, &box.marks, &line, (Point){0, -size * 0.38}, line.width, ALIGN_LEFT);
    return box;
}

static void place(const MathSetter *m, Box *into, const Box *box, Point at)
{
    marks_add_all(m->setter->arena, &into->marks, &box->marks, at);
    into->width = fmax(into->width, at.x + box->width);
    into->above = fmax(into->above, box->above - at.y);
    into->below = fmax(into->below, box->below + at.y);
}

static void append(const MathSetter *m, Box *into, const Box *box)
{
    place(m, into, box, (Point){into->width, 0});
}

static Box padded(const MathSetter *m, Box box, double side)
{
    Box wider = {0};
    place(m, &wider, &box, (Point){side, 0});
    wider.width += side;
    return wider;
}

static Box box_of(const MathSetter *m, const MathNode *node);

static Box group_box(const MathSetter *m, const MathNode *group)
{
    Box row = {0};
    EACH(const MathNode, part, group->parts) {
        const Box box = box_of(m, part);
        append(m, &row, &box);
    }
    return row;
}

static Box fraction_box(const MathSetter *m, const MathNode *parts, double size)
{
    const Box top = box_of(m, &parts[0]), bottom = box_of(m, &parts[1]);
    const double width = fmax(top.width, bottom.width) + size * 0.3, axis = -size * AXIS_EM, gap = size * 0.14;
    Box box = {.width = width};
    place(m, &box, &top, (Point){(width - top.width) / 2, axis - gap - top.below});
    place(m, &box, &bottom, (Point){(width - bottom.width) / 2, axis + gap + bottom.above});
    marks_add_line(m->setter->arena, &box.marks, (Point){0, axis}, (Point){width, axis},
                   paint_stroke(m->setter->theme->ink, size / 22));
    return padded(m, box, size * 0.08);
}

/* The brackets are stretched about the axis to the height of what they hold. */
static Box brackets_box(const MathSetter *m, const MathNode *parts, double size)
{
    Box brackets[2] = {box_of(m, &parts[0])}, whole = {0};
    const Box inside = box_of(m, &parts[1]);
    brackets[1] = box_of(m, &parts[2]);
    const double axis = size * AXIS_EM,
                 tall = fmax(1, 2 * fmax(inside.above - axis, inside.below + axis) / (size * 1.12));
    for (size_t i = 0; i < COUNT_OF(brackets); i++)
        EACH(Mark, mark, brackets[i].marks) {
            mark->run.tall = (float)tall;
            mark->at.y += size * 0.32 * (tall - 1);
        }
    append(m, &whole, &brackets[0]);
    append(m, &whole, &inside);
    append(m, &whole, &brackets[1]);
    return whole;
}

static Box scripted_box(const MathSetter *m, const MathNode *node, double size)
{
    Box box = box_of(m, &node->parts.items[0]);
    const double end = box.width, drop = fmax(size * 0.2, box.below - size * 0.1);
    for (size_t i = 1; i < node->parts.count; i++) {
        const MathNode *script = &node->parts.items[i];
        const Box small = padded(m, box_of(m, script), size * 0.03);
        place(m, &box, &small, (Point){end, script->below ? drop : -size * 0.42});
    }
    return box;
}

/* The sign is larger than the text, and is lowered to the text's axis. */
static Box sum_box(const MathSetter *m, Span word)
{
    const double text_size = word.style.size * m->scale / MATH_SUM_SCALE;
    const Box sign = word_box(m, word);
    Box box = {0};
    place(m, &box, &sign, (Point){text_size * 0.05, text_size * 0.19});
    return box;
}

static Box relation_box(const MathSetter *m, Span word, double size)
{
    Box box = padded(m, word_box(m, word), size * 0.25);
    box.may_break = true;
    return box;
}

static Box box_of(const MathSetter *m, const MathNode *node)
{
    const double size = node->word.style.size * m->scale;
    switch (node->kind) {
    case MATH_WORD: return word_box(m, node->word);
    case MATH_RELATION: return relation_box(m, node->word, size);
    case MATH_PRODUCT: return padded(m, word_box(m, node->word), size * 0.14);
    case MATH_SUM: return sum_box(m, node->word);
    case MATH_SPACE: return (Box){.width = size * 0.25};
    case MATH_BREAK: return (Box){.must_break = true};
    case MATH_FRACTION: return fraction_box(m, node->parts.items, size);
    case MATH_BRACKETS: return brackets_box(m, node->parts.items, size);
    case MATH_SCRIPTED: return scripted_box(m, node, size);
    case MATH_GROUP: break;
    }
    return group_box(m, node);
}

/* Breaks before the last +, − or = that lets a line fit. Later lines hang under the first "=". */
static Boxes break_lines(const MathSetter *m, Boxes atoms, double width, double *widest)
{
    Boxes lines = {0};
    double hang = 0;
    for (size_t i = 0; i < atoms.count && !atoms.items[i].may_break; i++)
        hang += atoms.items[i].width;
    *widest = 0;
    for (size_t start = 0, end; start < atoms.count; start = end) {
        Box line = {.width = start ? fmin(hang, width / 4) : 0, .first_part = start};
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
            append(m, &line, &atoms.items[i]);
        *widest = fmax(*widest, line.width);
        PUSH(m->setter->scratch, lines, line);
    }
    return lines;
}

static double room_for(const Typesetter *setter, const TreeFormula *formula)
{
    return setter->width - (formula->tag.text ? setter->theme->text_size * 3.5 : 0);
}

/* Smaller and smaller, until what cannot break fits. */
static Boxes fitted_lines(Typesetter *setter, const TreeFormula *formula, double *widest)
{
    const double room = room_for(setter, formula);
    Boxes lines = {0};
    *widest = HUGE_VAL;
    for (int step = 0; *widest > room && step < 40; step++) {
        const MathSetter smaller = {setter, setter->scale * pow(0.92, step)};
        Boxes atoms = {0};
        EACH(const MathNode, part, formula->root.parts) {
            const Box atom = box_of(&smaller, part);
            PUSH(setter->scratch, atoms, atom);
        }
        lines = break_lines(&smaller, atoms, room, widest);
    }
    return lines;
}

LineStarts formula_line_starts(Typesetter *setter, Arena *arena, const TreeFormula *formula)
{
    double widest = 0;
    const Boxes lines = fitted_lines(setter, formula, &widest);
    LineStarts starts = {0};
    EACH(const Box, line, lines)
        PUSH(arena, starts, line->first_part);
    return starts;
}

void formula_set(Typesetter *setter, const TreeFormula *formula)
{
    const double full = setter->theme->text_size, room = room_for(setter, formula);
    double widest = 0;
    const Boxes lines = fitted_lines(setter, formula, &widest);
    typesetter_space(setter, full * 0.4);
    const double left = fmin((setter->width - widest) / 2, room - widest), pad = full * 0.22;
    EACH(const Box, line, lines) {
        Strip *strip = typesetter_add_strip(setter, line->above + line->below + 2 * pad);
        marks_add_all(setter->arena, &strip->marks, &line->marks, (Point){left, pad + line->above});
        strip->keep = line != &lines.items[lines.count - 1];
        if (strip->keep || !formula->tag.text)
            continue;
        const Box tag = word_box(&(MathSetter){setter, setter->scale}, formula->tag);
        marks_add_all(setter->arena, &strip->marks, &tag.marks,
                      (Point){setter->width - tag.width, pad + line->above});
    }
    typesetter_space(setter, full * 0.4);
}
