/* The small part of TeX that the standards' formulas need. */
#include "document/tree/parser.h"

#include <string.h>

enum { DEEPEST_NESTING = 20 };

typedef struct {
    const TreeParser *parser;
    const char *at;
    const char *tag;
    int depth;
    bool failed;
} TexReader;

static MathNode node_of(const TexReader *r, MathKind kind, const char *text, double size)
{
    return (MathNode){.kind = kind,
                      .word = {text, {.role = ROLE_SERIF, .size = size, .colour = r->parser->theme->ink}}};
}

static void add_part(const TexReader *r, MathNode *whole, MathNode part)
{
    PUSH(r->parser->arena, whole->parts, part);
}

/* Steps over spaces, and then over `text` if that comes next. */
static bool take(TexReader *r, const char *text)
{
    r->at += strspn(r->at, " \n");
    if (!text_starts(r->at, text))
        return false;
    r->at += strlen(text);
    return true;
}

static void expect(TexReader *r, const char *text)
{
    r->failed = !take(r, text) || r->failed;
}

static MathNode read_group(TexReader *r, double size);
static MathNode read_atom(TexReader *r, double size);

static const char *read_braced_text(TexReader *r)
{
    const size_t size = strcspn(r->at, "}");
    const char *text = text_trim(r->parser->arena, r->at, size);
    r->at += size;
    expect(r, "}");
    return text;
}

static MathNode read_bracket(TexReader *r, double size)
{
    r->failed = r->failed || !*r->at || !strchr("()[]", *r->at);
    return node_of(r, MATH_WORD, r->failed ? "" : text_copy(r->parser->arena, r->at++, 1), size);
}

static MathNode read_brackets(TexReader *r, double size)
{
    MathNode node = node_of(r, MATH_BRACKETS, "", size);
    add_part(r, &node, read_bracket(r, size));
    add_part(r, &node, read_group(r, size));
    expect(r, "\\right");
    add_part(r, &node, read_bracket(r, size));
    return node;
}

static bool read_sign(TexReader *r, double size, MathNode *node)
{
    static const struct {
        const char *source, *sign;
        MathKind kind;
    } SIGNS[] = {{"=", "=", MATH_RELATION},      {"+", "+", MATH_RELATION},    {"-", "−", MATH_RELATION},
                 {"\\times", "×", MATH_PRODUCT}, {"\\div", "÷", MATH_PRODUCT}, {"\\cdot", "·", MATH_PRODUCT},
                 {"\\sum", "Σ", MATH_SUM},       {"\\%", "%", MATH_WORD},      {"\\\\", "", MATH_BREAK},
                 {"\\,", "", MATH_SPACE}};
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++)
        if (take(r, SIGNS[i].source)) {
            *node =
                node_of(r, SIGNS[i].kind, SIGNS[i].sign, SIGNS[i].kind == MATH_SUM ? size * MATH_SUM_SCALE : size);
            return true;
        }
    return false;
}

/* A name, a number or one other character. Latin and Greek letters are slanted. */
static MathNode read_word(TexReader *r, double size)
{
    const char *start = r->at;
    const size_t letters = strspn(start, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"),
                 digits = strspn(start, "0123456789.");
    r->failed = r->failed || !*start || strchr("\\}_^", *start);
    if (r->failed)
        return node_of(r, MATH_WORD, "", size);
    r->at += letters + digits;
    const uint32_t other = letters || digits ? 0 : text_next(&r->at);
    MathNode node = node_of(r, MATH_WORD, text_copy(r->parser->arena, start, (size_t)(r->at - start)), size);
    node.word.style.slanted = letters || (other >= 0x391 && other <= 0x3C9);
    return node;
}

static MathNode read_atom(TexReader *r, double size)
{
    MathNode node = node_of(r, MATH_GROUP, "", size);
    if (++r->depth > DEEPEST_NESTING) {
        r->failed = true;
    } else if (take(r, "{")) {
        node = read_group(r, size);
        expect(r, "}");
    } else if (take(r, "\\frac")) {
        node.kind = MATH_FRACTION;
        add_part(r, &node, read_atom(r, size));
        add_part(r, &node, read_atom(r, size));
    } else if (take(r, "\\left")) {
        node = read_brackets(r, size);
    } else if (take(r, "\\text{")) {
        node = node_of(r, MATH_WORD, read_braced_text(r), size);
    } else if (take(r, "\\tag{")) {
        r->tag = read_braced_text(r);
    } else if (!read_sign(r, size, &node)) {
        node = read_word(r, size);
    }
    r->depth--;
    return node;
}

static MathNode read_with_scripts(TexReader *r, double size)
{
    const MathNode base = read_atom(r, size);
    MathNode scripted = node_of(r, MATH_SCRIPTED, "", size);
    for (bool below; !r->failed && ((below = take(r, "_")) || take(r, "^"));) {
        if (!scripted.parts.count)
            add_part(r, &scripted, base);
        MathNode script = read_atom(r, size * TREE_SCRIPT_SCALE);
        script.below = below;
        add_part(r, &scripted, script);
    }
    return scripted.parts.count ? scripted : base;
}

static MathNode read_group(TexReader *r, double size)
{
    MathNode group = node_of(r, MATH_GROUP, "", size);
    for (take(r, ""); *r->at && *r->at != '}' && !text_starts(r->at, "\\right") && !r->failed; take(r, ""))
        add_part(r, &group, read_with_scripts(r, size));
    return group;
}

const TreeFormula *parser_formula(TreeParser *parser, const char *tex)
{
    TexReader reader = {.parser = parser, .at = tex};
    TreeFormula *formula = NEW(parser->arena, TreeFormula);
    formula->root = read_group(&reader, parser->theme->text_size);
    if (reader.failed || *reader.at)
        parser_fail(parser, "markup-math", tex);
    formula->tag.text = reader.tag ? text_format(parser->arena, "(%s)", reader.tag) : NULL;
    formula->tag.style = formula->root.word.style;
    return formula;
}

static void add_words(Arena *arena, Spans *spans, const MathNode *node)
{
    if (*node->word.text)
        PUSH(arena, *spans, node->word);
    EACH(const MathNode, part, node->parts)
        add_words(arena, spans, part);
}

Spans tree_formula_spans(Arena *arena, const TreeFormula *formula)
{
    Spans spans = {0};
    add_words(arena, &spans, &formula->root);
    if (formula->tag.text)
        PUSH(arena, spans, formula->tag);
    return spans;
}
