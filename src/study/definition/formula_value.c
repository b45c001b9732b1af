#include "base/decimal.h"
#include "study/definition/formula.h"
#include "study/doubts/doubts.h"

#include <string.h>

/* A flag that is not given is false. Nothing else that is not given has a value. */
static Operand value_of_name(const Formula *formula, const Situation *s)
{
    const Operand value = name_value(s, formula->text);
    return value.lack == LACKS_ATTRIBUTE && formula->type.yields == YIELDS_TRUTH && !formula->type.may_lack
               ? (Operand){0}
               : value;
}

static bool holds(const Formula *comparison, Operand left, Operand right)
{
    const char *sign = comparison->text;
    const int order = comparison->parts[0]->type.yields == YIELDS_WORDS
                          ? !text_equal(left.words.in[LANG_ZH], right.words.in[LANG_ZH])
                          : decimal_compare(left.figure.value, right.figure.value);
    if (text_equal(sign, "!="))
        return order != 0;
    return strchr(sign, order < 0 ? '<' : order > 0 ? '>' : '=') != NULL;
}

static Operand value_of_pair(const Formula *formula, const Situation *s)
{
    const Operand left = formula_value(formula->parts[0], s), right = formula_value(formula->parts[1], s);
    if (left.lack || right.lack)
        return left.lack ? left : right;
    return formula->kind == FORMULA_COMPARISON ? (Operand){.truth = holds(formula, left, right)}
                                               : operand_combine(s->cx->arena, left, *formula->text, right);
}

/* One side can decide it, though the other has no value. */
static Operand value_of_connective(const Formula *formula, const Situation *s)
{
    const bool deciding = formula->kind == FORMULA_OR;
    const Operand left = formula_value(formula->parts[0], s);
    if (!left.lack && left.truth == deciding)
        return left;
    const Operand right = formula_value(formula->parts[1], s);
    return !left.lack || (!right.lack && right.truth == deciding) ? right : left;
}

/* A sum over no children has no value, like an attribute that is not given. */
static Operand value_of_sum(const Formula *formula, const Situation *s)
{
    Arena *arena = s->cx->arena;
    Operand sum = {.lack = LACKS_CHILD, .lacked_tag = s->tag, .lacked_name = formula->text};
    Phrases terms = {0};
    double value = 0;
    EACH_CHILD(child, s->subject) {
        if (!node_is(child, formula->text))
            continue;
        Situation inner = *s;
        inner.outer = s;
        inner.tag = child->tag;
        inner.subject = child;
        sum = formula_value(formula->parts[0], &inner);
        if (sum.lack)
            return sum;
        value += sum.figure.value;
        PUSH(arena, terms, sum.figure.text);
    }
    if (terms.count > 1) {
        sum.figure.value = value;
        sum.figure.text = phrase_join(arena, terms.items, terms.count, plain(" + "));
        sum.figure.compound = true;
        sum.shape = SHAPE_SUM;
    }
    return sum;
}

static Phrase figure_in(Arena *arena, double value, const char *unit)
{
    if (text_equal(unit, "%"))
        return audit_percent(&(Audit){.arena = arena}, value);
    return doubt_figure(&(Doubts){.arena = arena}, value / unit_of(arena, unit).scale, unit);
}

static Operand value_of_word(const Formula *formula, const Situation *s)
{
    const char *key = own_key(s->cx, s->ledger->inventory->dialect->id, formula->text);
    if (!formula->parts[0])
        return (Operand){.words = word(s->cx, key)};
    const Operand argument = formula_value(formula->parts[0], s);
    return argument.lack ? argument : (Operand){.words = SAY(s->cx, key, operand_phrase(argument))};
}

/* For those that have no value unless their first part has one. */
static Operand value_from_first(const Formula *formula, const Situation *s)
{
    const Operand first = formula_value(formula->parts[0], s);
    if (first.lack)
        return first;
    switch (formula->kind) {
    case FORMULA_NOT: return (Operand){.truth = !first.truth};
    case FORMULA_IF: return formula_value(formula->parts[first.truth ? 1 : 2], s);
    case FORMULA_FIGURE: return (Operand){.words = figure_in(s->cx->arena, first.figure.value, formula->text)};
    default: return operand_bracketed(s->cx->arena, first, *formula->text);
    }
}

Operand formula_value(const Formula *formula, const Situation *situation)
{
    const Context *cx = situation->cx;
    switch (formula->kind) {
    case FORMULA_QUANTITY: return operand_of(cx->arena, formula->quantity);
    case FORMULA_QUOTED: return (Operand){.words = plain(formula->text)};
    case FORMULA_TRUTH: return (Operand){.truth = text_equal(formula->text, "true")};
    case FORMULA_NAME: return value_of_name(formula, situation);
    case FORMULA_ARITHMETIC:
    case FORMULA_COMPARISON: return value_of_pair(formula, situation);
    case FORMULA_AND:
    case FORMULA_OR: return value_of_connective(formula, situation);
    case FORMULA_SUM: return value_of_sum(formula, situation);
    case FORMULA_WORD: return value_of_word(formula, situation);
    case FORMULA_GIVEN: {
        const Lack lack = name_value(situation, formula->parts[0]->text).lack;
        return (Operand){.truth = lack == LACKS_NOTHING || lack == LACKS_SOUND};
    }
    default: return value_from_first(formula, situation);
    }
}
