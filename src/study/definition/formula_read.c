/* From the loosest binding to the tightest: or, and, not, a comparison, + and -, * and /, and a term. Each function
 * returns NULL after the first fault, which it has reported. */
#include "base/suggest.h"
#include "study/definition/formula.h"

#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"
#define SPACES " \t\r\n"

enum { MOST_BYTES = 2000, MOST_DEPTH = 20, MOST_TERMS = 100, MOST_POWER = 12 };

/* A name that is known to have a value, since the formula has asked given() of it on the way here. */
typedef struct Guard {
    const char *name;
    const struct Guard *earlier;
} Guard;

typedef struct {
    const NameScope *scope;
    const Guard *guards;
    Context *cx;
    Place place;
    const char *at;
    int depth;
} FormulaReader;

static const Formula *read_or(FormulaReader *r);

static const Formula *made(const FormulaReader *r, Formula formula)
{
    Formula *kept = NEW(r->cx->arena, Formula);
    *kept = formula;
    return kept;
}

static const Formula *unexpected(const FormulaReader *r)
{
    if (*r->at)
        FAIL(r->cx, r->place, "formula.unexpected", plain(r->at));
    else
        context_fail(r->cx, r->place, "formula.unfinished");
    return NULL;
}

/* A name may hold hyphens and points, as attributes do. So a minus needs a space before it. */
static size_t name_size(const char *at)
{
    return strspn(at, LETTERS) ? strspn(at, LETTERS DIGITS "-.") : 0;
}

/* Steps over the sign or the whole word, if that comes next. */
static bool take(FormulaReader *r, const char *token)
{
    r->at += strspn(r->at, SPACES);
    if (!text_starts(r->at, token) || (name_size(token) && name_size(r->at) != strlen(token)))
        return false;
    r->at += strlen(token);
    return true;
}

static bool expect(FormulaReader *r, const char *token)
{
    if (take(r, token))
        return true;
    unexpected(r);
    return false;
}

static const char *take_name(FormulaReader *r)
{
    r->at += strspn(r->at, SPACES);
    const size_t size = name_size(r->at);
    if (!size) {
        unexpected(r);
        return NULL;
    }
    r->at += size;
    return text_copy(r->cx->arena, r->at - size, size);
}

static const char *take_quoted(FormulaReader *r)
{
    if (!expect(r, "'"))
        return NULL;
    const size_t size = strcspn(r->at, "'");
    const char *text = text_copy(r->cx->arena, r->at, size);
    r->at += size;
    return expect(r, "'") ? text : NULL;
}

bool formula_yields(Context *cx, Place place, const Formula *formula, Yield yields)
{
    static const char *const NAMES[] = {"figure", "truth", "words"};
    if (formula && formula->type.yields != yields)
        FAIL(cx, place, "formula.kind", word_in(cx, "formula-yields", NAMES[yields]),
             word_in(cx, "formula-yields", NAMES[formula->type.yields]));
    return formula && formula->type.yields == yields;
}

static bool are_alike(Context *cx, Place place, OperandType left, OperandType right)
{
    if (left.any_dimension || right.any_dimension) {
        context_fail(cx, place, "formula.any-dimension");
        return false;
    }
    if (!dimension_equal(left.dimension, right.dimension))
        FAIL(cx, place, "formula.dimensions", plain(dimension_text(cx->arena, left.dimension)),
             plain(dimension_text(cx->arena, right.dimension)));
    return dimension_equal(left.dimension, right.dimension);
}

Unit formula_unit(Arena *arena, const char *unit)
{
    return text_equal(unit, "%") ? quantity_percent(arena, 1)->unit : unit_of(arena, unit);
}

bool formula_fits_unit(Context *cx, Place place, const Formula *formula, const char *unit)
{
    Unit parsed = {0};
    if (!text_equal(unit, "%") && !unit_parse(cx->arena, unit, &parsed)) {
        FAIL(cx, place, "definition.unit-unknown", plain(unit));
        return false;
    }
    return formula_yields(cx, place, formula, YIELDS_FIGURE) &&
           are_alike(cx, place, formula->type, (OperandType){.dimension = parsed.dimension});
}

static bool is_within_limits(const FormulaReader *r, OperandType type)
{
    bool within = type.terms <= MOST_TERMS;
    for (Base base = 0; base < BASE_COUNT; base++)
        within = within && abs(type.dimension.power[base]) <= MOST_POWER;
    if (!within)
        context_fail(r->cx, r->place, "formula.too-long");
    return within;
}

/* "180", "5%" or "10 min". A unit runs up to the next space, comma or closing bracket. */
static const Formula *read_quantity(FormulaReader *r)
{
    const char *start = r->at;
    r->at += strspn(r->at, DIGITS ".");
    FormulaReader ahead = *r;
    if (take(&ahead, "%")) {
        r->at = ahead.at;
    } else if ((name_size(ahead.at) || *ahead.at & 0x80) && !take(&ahead, "and") && !take(&ahead, "or")) {
        r->at = ahead.at + strcspn(ahead.at, SPACES ",)]");
    }
    const char *text = text_copy(r->cx->arena, start, (size_t)(r->at - start));
    Quantity *quantity = NEW(r->cx->arena, Quantity);
    if (quantity_parse(r->cx->arena, text, quantity)) {
        FAIL(r->cx, r->place, "formula.quantity", plain(text));
        return NULL;
    }
    const OperandType type = {.dimension = quantity->unit.dimension, .terms = 1};
    return is_within_limits(r, type) ? made(r, (Formula){FORMULA_QUANTITY, type, .quantity = quantity}) : NULL;
}

/* Takes the condition as true for what is read next. */
static void assume(FormulaReader *r, const Formula *condition)
{
    if (condition->kind == FORMULA_AND) {
        assume(r, condition->parts[0]);
        assume(r, condition->parts[1]);
    } else if (condition->kind == FORMULA_GIVEN) {
        Guard *guard = NEW(r->cx->arena, Guard);
        *guard = (Guard){condition->parts[0]->text, r->guards};
        r->guards = guard;
    }
}

static const Formula *read_assuming(FormulaReader *r, const Formula *condition,
                                    const Formula *(*read)(FormulaReader *r))
{
    const Guard *before = r->guards;
    assume(r, condition);
    const Formula *formula = read(r);
    r->guards = before;
    return formula;
}

static const Formula *named(const FormulaReader *r, const char *name)
{
    OperandType type;
    if (name_is_ambiguous(r->scope, name)) {
        FAIL(r->cx, r->place, "formula.name-ambiguous", plain(name), plain(r->scope->subject->spec.tag));
        return NULL;
    }
    if (name_type(r->scope, name, &type)) {
        for (const Guard *guard = r->guards; guard; guard = guard->earlier)
            type.may_lack = type.may_lack && !text_equal(guard->name, name);
        return made(r, (Formula){FORMULA_NAME, type, .text = name});
    }
    const Strings near = suggest_near(r->cx->arena, name, names_known(r->scope), 1);
    FAIL(r->cx, r->place, "formula.name-unknown", plain(name),
         near.count ? SAY(r->cx, "did-you-mean", plain(near.items[0])) : word(r->cx, "formula.names-hint"));
    return NULL;
}

/* given(NAME) */
static const Formula *read_given(FormulaReader *r)
{
    const char *name = take_name(r);
    const Formula *subject = name ? named(r, name) : NULL;
    return subject ? made(r, (Formula){FORMULA_GIVEN, {.yields = YIELDS_TRUTH}, .parts = {subject}}) : NULL;
}

/* if(CONDITION, THEN, ELSE) */
static const Formula *read_if(FormulaReader *r)
{
    const Formula *test = read_or(r);
    const Formula *yes = formula_yields(r->cx, r->place, test, YIELDS_TRUTH) && expect(r, ",")
                             ? read_assuming(r, test, read_or)
                             : NULL;
    const Formula *no = yes && expect(r, ",") ? read_or(r) : NULL;
    if (!no || !formula_yields(r->cx, r->place, no, yes->type.yields))
        return NULL;
    OperandType type = yes->type;
    if (!(type.any_dimension && no->type.any_dimension) && !are_alike(r->cx, r->place, type, no->type))
        return NULL;
    type.choices = NULL;
    type.may_lack = type.may_lack || test->type.may_lack || no->type.may_lack;
    type.terms = type.terms > no->type.terms ? type.terms : no->type.terms;
    return made(r, (Formula){FORMULA_IF, type, .parts = {test, yes, no}});
}

/* sum(CHILD, TERM) */
static const Formula *read_sum_over(FormulaReader *r)
{
    const NameScope *outer = r->scope;
    const char *tag = take_name(r);
    if (!tag || !expect(r, ","))
        return NULL;
    NameScope inner = *outer;
    inner.outer = outer;
    inner.subject = schema_element(outer->schema, tag);
    if (!inner.subject || !text_among(outer->subject->spec.tag, inner.subject->spec.parents)) {
        FAIL(r->cx, r->place, "formula.no-child", plain(tag), plain(outer->subject->spec.tag));
        return NULL;
    }
    r->scope = &inner;
    const Formula *term = read_or(r);
    r->scope = outer;
    if (!formula_yields(r->cx, r->place, term, YIELDS_FIGURE) ||
        !are_alike(r->cx, r->place, term->type, term->type))
        return NULL;
    OperandType type = term->type;
    type.may_lack = true;
    type.terms += MOST_TERMS / 5; /* so that a sum cannot be a term of a sum many times over */
    return is_within_limits(r, type) ? made(r, (Formula){FORMULA_SUM, type, tag, .parts = {term}}) : NULL;
}

/* figure(FORMULA, 'UNIT') */
static const Formula *read_figure(FormulaReader *r)
{
    const Formula *figure = read_or(r);
    const char *unit = figure && expect(r, ",") ? take_quoted(r) : NULL;
    return unit && formula_fits_unit(r->cx, r->place, figure, unit)
               ? made(r, (Formula){FORMULA_FIGURE, {.yields = YIELDS_WORDS}, unit, .parts = {figure}})
               : NULL;
}

/* word('KEY'), or word('KEY', ARGUMENT) */
static const Formula *read_word(FormulaReader *r)
{
    const char *key = take_quoted(r);
    const size_t errors = r->cx->errors;
    if (key)
        key_check(r->scope, r->place, key);
    const Formula *argument = key && r->cx->errors == errors && take(r, ",") ? read_or(r) : NULL;
    return key && r->cx->errors == errors
               ? made(r, (Formula){FORMULA_WORD, {.yields = YIELDS_WORDS}, key, .parts = {argument}})
               : NULL;
}

static const Formula *read_call(FormulaReader *r, const char *name)
{
    static const struct {
        const char *name;
        const Formula *(*read)(FormulaReader *r);
    } FUNCTIONS[] = {{"given", read_given},
                     {"if", read_if},
                     {"sum", read_sum_over},
                     {"figure", read_figure},
                     {"word", read_word}};
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++)
        if (text_equal(FUNCTIONS[i].name, name)) {
            const Formula *call = FUNCTIONS[i].read(r);
            return call && expect(r, ")") ? call : NULL;
        }
    FAIL(r->cx, r->place, "formula.function-unknown", plain(name));
    return NULL;
}

static const Formula *read_brackets(FormulaReader *r, const char *open, const char *close)
{
    const Formula *inner = read_or(r);
    return inner && expect(r, close) ? made(r, (Formula){FORMULA_BRACKETS, inner->type, open, .parts = {inner}})
                                     : NULL;
}

static const Formula *read_term(FormulaReader *r)
{
    if (take(r, "("))
        return read_brackets(r, "(", ")");
    if (take(r, "["))
        return read_brackets(r, "[", "]");
    if (strspn(r->at, DIGITS))
        return read_quantity(r);
    if (*r->at == '\'') {
        const char *text = take_quoted(r);
        return text ? made(r, (Formula){FORMULA_QUOTED, {.yields = YIELDS_WORDS}, .text = text}) : NULL;
    }
    const char *name = take_name(r);
    if (!name)
        return NULL;
    if (text_among(name, "true false"))
        return made(r, (Formula){FORMULA_TRUTH, {.yields = YIELDS_TRUTH}, .text = name});
    return take(r, "(") ? read_call(r, name) : named(r, name);
}

static const Formula *combined(const FormulaReader *r, const Formula *left, const char *sign, const Formula *right)
{
    if (!formula_yields(r->cx, r->place, right, YIELDS_FIGURE) ||
        !formula_yields(r->cx, r->place, left, YIELDS_FIGURE))
        return NULL;
    OperandType type = left->type;
    if (text_among(sign, "* /"))
        type.dimension = dimension_times(type.dimension, right->type.dimension, *sign == '*' ? 1 : -1);
    else if (!are_alike(r->cx, r->place, type, right->type))
        return NULL;
    type.any_dimension = type.any_dimension || right->type.any_dimension;
    type.may_lack = type.may_lack || right->type.may_lack || *sign == '/';
    type.terms += right->type.terms;
    return is_within_limits(r, type) ? made(r, (Formula){FORMULA_ARITHMETIC, type, sign, .parts = {left, right}})
                                     : NULL;
}

static const char *take_either(FormulaReader *r, const char *one, const char *other)
{
    return take(r, one) ? one : take(r, other) ? other : NULL;
}

static const Formula *read_product(FormulaReader *r)
{
    const Formula *left = read_term(r);
    for (const char *sign; left && (sign = take_either(r, "*", "/"));)
        left = combined(r, left, sign, read_term(r));
    return left;
}

static const Formula *read_sum(FormulaReader *r)
{
    const Formula *left = read_product(r);
    for (const char *sign; left && (sign = take_either(r, "+", "-"));)
        left = combined(r, left, sign, read_product(r));
    return left;
}

/* A misspelt choice would never be equal. */
static bool is_choice_of(const FormulaReader *r, const Formula *attribute, const Formula *quoted)
{
    const char *choices = attribute->type.choices;
    if (!choices || quoted->kind != FORMULA_QUOTED || text_among(quoted->text, choices))
        return true;
    FAIL(r->cx, r->place, "definition.not-among", plain(quoted->text), plain(choices));
    return false;
}

static const Formula *compared(const FormulaReader *r, const Formula *left, const char *sign, const Formula *right)
{
    const bool words = left->type.yields == YIELDS_WORDS && text_among(sign, "= !=");
    const Yield yields = words ? YIELDS_WORDS : YIELDS_FIGURE;
    if (!formula_yields(r->cx, r->place, right, yields) || !formula_yields(r->cx, r->place, left, yields) ||
        !are_alike(r->cx, r->place, left->type, right->type) || !is_choice_of(r, left, right) ||
        !is_choice_of(r, right, left))
        return NULL;
    const OperandType type = {.yields = YIELDS_TRUTH, .may_lack = left->type.may_lack || right->type.may_lack};
    return made(r, (Formula){FORMULA_COMPARISON, type, sign, .parts = {left, right}});
}

static const Formula *read_comparison(FormulaReader *r)
{
    static const char *const SIGNS[] = {"<=", ">=", "!=", "<", ">", "="};
    const Formula *left = read_sum(r);
    for (size_t i = 0; left && i < COUNT_OF(SIGNS); i++)
        if (take(r, SIGNS[i]))
            return compared(r, left, SIGNS[i], read_sum(r));
    return left;
}

static const Formula *read_not(FormulaReader *r)
{
    if (!take(r, "not"))
        return read_comparison(r);
    const Formula *inner = read_comparison(r);
    return formula_yields(r->cx, r->place, inner, YIELDS_TRUTH)
               ? made(r, (Formula){FORMULA_NOT, inner->type, .parts = {inner}})
               : NULL;
}

static const Formula *connected(const FormulaReader *r, const Formula *left, FormulaKind kind, const Formula *right)
{
    if (!formula_yields(r->cx, r->place, right, YIELDS_TRUTH) ||
        !formula_yields(r->cx, r->place, left, YIELDS_TRUTH))
        return NULL;
    const OperandType type = {.yields = YIELDS_TRUTH, .may_lack = left->type.may_lack || right->type.may_lack};
    return made(r, (Formula){kind, type, .parts = {left, right}});
}

static const Formula *read_and(FormulaReader *r)
{
    const Formula *left = read_not(r);
    while (left && take(r, "and"))
        left = connected(r, left, FORMULA_AND, read_assuming(r, left, read_not));
    return left;
}

static const Formula *read_or(FormulaReader *r)
{
    if (++r->depth > MOST_DEPTH) {
        context_fail(r->cx, r->place, "formula.too-long");
        return NULL;
    }
    const Formula *left = read_and(r);
    while (left && take(r, "or"))
        left = connected(r, left, FORMULA_OR, read_and(r));
    r->depth--;
    return left;
}

/* A Chinese keyboard gives full-width signs and curly quotes. What is quoted stays as it is. */
static const char *in_plain_signs(Arena *arena, const char *text)
{
    enum {
        TIMES = 0xD7,
        DIVIDED = 0xF7,
        OPENING = 0x2018,
        CLOSING = 0x2019,
        WIDE_SPACE = 0x3000,
        WIDE_FORMS = 0xFF00,
        WIDE_QUOTE = 0xFF07
    };
    Buffer out = {.arena = arena};
    for (bool quoted = false; *text;) {
        const char *start = text;
        const uint32_t c = text_next(&text);
        const char *letter = text_copy(arena, start, (size_t)(text - start));
        if (c == '\'' || c == OPENING || c == CLOSING || c == WIDE_QUOTE) {
            quoted = !quoted;
            buffer_add_char(&out, '\'');
        } else if (quoted || c < TIMES) {
            buffer_add(&out, letter);
        } else {
            const bool wide = c > WIDE_FORMS || c == WIDE_SPACE || text_equal(letter, "−");
            buffer_add(&out, c == TIMES ? "*" : c == DIVIDED ? "/" : wide ? text_fold(arena, letter) : letter);
        }
    }
    return buffer_text(&out);
}

const Formula *formula_read(const NameScope *scope, Place place, const char *text)
{
    if (strlen(text) > MOST_BYTES) {
        context_fail(scope->cx, place, "formula.too-long");
        return NULL;
    }
    FormulaReader r = {
        .scope = scope, .cx = scope->cx, .place = place, .at = in_plain_signs(scope->cx->arena, text)};
    const Formula *formula = read_or(&r);
    r.at += strspn(r.at, SPACES);
    return formula && *r.at ? unexpected(&r) : formula;
}
