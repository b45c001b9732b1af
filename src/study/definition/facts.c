#include "study/definition/facts.h"

#include "study/definition/classes.h"
#include "study/definition/definition.h"
#include "study/doubts/doubts.h"

#include <string.h>

static Operand figure(const Situation *s, double number, const char *unit)
{
    return operand_of(s->cx->arena, quantity_of(s->cx->arena, number, unit));
}

/* A pure number, since the formulas that it enters are for one year. */
static Operand life(const Situation *s)
{
    const Quantity *years = s->ledger->lifetime;
    return years ? figure(s, years->value, "") : (Operand){.lack = LACKS_FACT};
}

static Operand total(const Situation *s)
{
    return figure(s, s->ledger->total, "kgCO2e");
}

static Operand per_unit(const Situation *s)
{
    return figure(s, ledger_per_unit(s->ledger, s->ledger->total), "kgCO2e");
}

static Operand by_output(const Situation *s)
{
    return (Operand){.truth = s->ledger->unit.basis != NULL};
}

static Operand partial(const Situation *s)
{
    return (Operand){.truth = ledger_is_partial(s->ledger)};
}

static Operand gwp_set(const Situation *s)
{
    return (Operand){.words = plain(s->ledger->gwp_set)};
}

/* The text that decides the product's class, which its English twin does not. */
static Operand class_text(const Situation *s)
{
    const Node *classes = definition_of(s->ledger->standard)->classes;
    return (Operand){
        .words = plain(classes ? node_code(s->ledger->inventory->product, node_code(classes, "attribute")) : NULL)};
}

/* For a product that is in no class: the values that may have been meant, or else why one is needed. */
static Operand class_hint(const Situation *s)
{
    const Standard *standard = s->ledger->standard;
    const Node *classes = definition_of(standard)->classes;
    if (!classes)
        return (Operand){0};
    const Phrases near = classes_near(s->cx->arena, classes, s->ledger->inventory->product);
    return (Operand){
        .words = near.count ? SAY(s->cx, "did-you-mean", word_list(s->cx, near))
                            : word(s->cx, own_key(s->cx, standard->dialect.id, node_code(classes, "reason")))};
}

/* The greatest of the product's technical figures that is a rated power. */
static Operand rated_power(const Situation *s)
{
    const double kw = product_greatest_spec(s->cx->arena, s->ledger->inventory->product, "rated", "W");
    return kw > 0 ? figure(s, kw, "kW") : (Operand){.lack = LACKS_FACT};
}

/* In volts, as a pure number, since no formula has a unit of voltage. */
static Operand rated_volts(const Situation *s)
{
    const double volts = product_greatest_volts(s->cx->arena, s->ledger->inventory->product);
    return volts > 0 ? figure(s, volts, "") : (Operand){.lack = LACKS_FACT};
}

static Operand line_name(const Situation *s)
{
    return (Operand){.words = s->line->name};
}

static Operand line_title(const Situation *s)
{
    return (Operand){.words = item_title(s->cx, s->line)};
}

/* What the line gives without its transport, within the total or apart from it. */
static Operand line_emissions(const Situation *s, bool counted)
{
    double kgco2e = 0;
    EACH(const Entry *const, entry, s->line->entries)
        if ((*entry)->flow != FLOW_TRANSPORT && ((*entry)->counting == COUNTED) == counted)
            kgco2e += (*entry)->kgco2e;
    return figure(s, kgco2e, "kgCO2e");
}

static Operand line_inside(const Situation *s)
{
    return line_emissions(s, true);
}

static Operand line_outside(const Situation *s)
{
    return line_emissions(s, false);
}

/* The factor of making a material, in base units: its own, or the one that the subject adds to it. */
static Operand making_factor(const Situation *s, bool added)
{
    Operand last = {.lack = LACKS_FACT};
    EACH(const Entry *const, entry, s->line->entries)
        if ((*entry)->flow == FLOW_MATERIAL && ((*entry)->node == s->subject) == added)
            last = figure(s, (*entry)->factor->value->value, "");
    return last;
}

static Operand line_factor(const Situation *s)
{
    return making_factor(s, false);
}

static Operand line_added_factor(const Situation *s)
{
    return making_factor(s, true);
}

typedef struct {
    const char *name;
    unsigned moments;
    Yield yields;
    const char *unit; /* of a figure */
    Operand (*value)(const Situation *situation);
} Fact;

/* No line's formula has the life: `per="year"` multiplies by it, so that the analyses know what follows it. */
static const Fact FACTS[] = {
    {"study.life", AT_BEGIN | AFTER_POSTING, YIELDS_FIGURE, "", life},
    {"study.total", AFTER_POSTING, YIELDS_FIGURE, "kgCO2e", total},
    {"study.per-unit", AFTER_POSTING, YIELDS_FIGURE, "kgCO2e", per_unit},
    {"study.by-output", AFTER_POSTING, YIELDS_TRUTH, "", by_output},
    {"study.partial", AFTER_POSTING, YIELDS_TRUTH, "", partial},
    {"study.gwp", AT_ANY_MOMENT, YIELDS_WORDS, "", gwp_set},
    {"study.class-text", AT_ANY_MOMENT, YIELDS_WORDS, "", class_text},
    {"study.class-hint", AT_ANY_MOMENT, YIELDS_WORDS, "", class_hint},
    {"study.rated-power", AT_DOUBTS, YIELDS_FIGURE, "kW", rated_power},
    {"study.rated-volts", AT_DOUBTS, YIELDS_FIGURE, "", rated_volts},
    {"line.name", AT_ANY_MOMENT, YIELDS_WORDS, "", line_name},
    {"line.title", AT_ANY_MOMENT, YIELDS_WORDS, "", line_title},
    {"line.inside", AFTER_POSTING, YIELDS_FIGURE, "kgCO2e", line_inside},
    {"line.outside", AFTER_POSTING, YIELDS_FIGURE, "kgCO2e", line_outside},
    {"line.factor", AFTER_POSTING, YIELDS_FIGURE, "", line_factor},
    {"line.added-factor", AFTER_POSTING, YIELDS_FIGURE, "", line_added_factor},
};

/* What follows the prefix, or NULL where the name does not begin with it. */
static const char *after(const char *name, const char *prefix)
{
    return text_starts(name, prefix) ? name + strlen(prefix) : NULL;
}

/* "mentions.TOPIC" reads all that is said of the product, and "called.TOPIC" only its name and its type. */
static const char *topic_of(const char *name)
{
    return after(name, "called.") ? after(name, "called.") : after(name, "mentions.");
}

static const Fact *find_fact(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(FACTS); i++)
        if (text_equal(FACTS[i].name, name))
            return &FACTS[i];
    return NULL;
}

bool fact_is_named(const char *name)
{
    return find_fact(name) || after(name, "stages.") || after(name, "boundary.") || after(name, "class.") ||
           after(name, "lines.") || topic_of(name);
}

static bool is_known_at(const Fact *fact, const NameScope *scope)
{
    return fact->moments & scope->moment && (scope->has_line || !after(fact->name, "line."));
}

bool fact_type(const NameScope *scope, const char *name, OperandType *type)
{
    Arena *arena = scope->cx->arena;
    const char *stage = after(name, "stages."), *tag = after(name, "lines."), *topic = topic_of(name);
    *type = (OperandType){.yields = tag ? YIELDS_FIGURE : YIELDS_TRUTH, .terms = 1};
    if (stage || after(name, "boundary."))
        return stage_from_tag(strchr(name, '.') + 1) < STAGE_COUNT;
    if (after(name, "class."))
        return class_exists(scope->classes, after(name, "class."));
    if (tag)
        return scope->moment & AFTER_POSTING && schema_element(scope->schema, tag);
    if (topic) /* a user's prose may raise a doubt, and decides nothing */
        return scope->moment == AT_DOUBTS && prose_has_topic(arena, topic);
    const Fact *fact = find_fact(name);
    if (!fact || !is_known_at(fact, scope))
        return false;
    type->yields = fact->yields;
    type->dimension = unit_of(arena, fact->unit).dimension;
    type->choices = fact->value == gwp_set ? "annex ar4 ar5 ar6" : NULL;
    type->may_lack = fact->yields == YIELDS_FIGURE;
    return true;
}

Strings facts_known(const NameScope *scope)
{
    Strings names = {0};
    for (size_t i = 0; i < COUNT_OF(FACTS); i++)
        if (is_known_at(&FACTS[i], scope))
            PUSH(scope->cx->arena, names, FACTS[i].name);
    return names;
}

static Operand count_lines(const Situation *s, const char *tag)
{
    double count = 0;
    EACH(const Item *const, item, s->ledger->items)
        count += node_is((*item)->node, tag);
    return figure(s, count, "");
}

Operand fact_value(const Situation *situation, const char *name)
{
    Arena *arena = situation->cx->arena;
    const char *stage = after(name, "stages."), *tag = after(name, "lines."), *topic = topic_of(name);
    if (stage)
        return (Operand){.truth = stage_in(stage_from_tag(stage), situation->ledger->stages)};
    if (after(name, "boundary."))
        return (Operand){
            .truth = stage_in(stage_from_tag(after(name, "boundary.")), ledger_boundary(situation->ledger))};
    if (after(name, "class."))
        return (Operand){.truth = class_holds(arena, definition_of(situation->ledger->standard)->classes,
                                              after(name, "class."), situation->ledger->inventory->product)};
    if (tag)
        return count_lines(situation, tag);
    if (topic) {
        const Doubts d = {.arena = arena, .product = situation->ledger->inventory->product};
        const Phrase prose = after(name, "called.") ? JOIN(arena, plain("\n"), node_text(d.product, "name"),
                                                           node_text(d.product, "type"))
                                                    : doubt_product_prose(&d);
        return (Operand){.truth = prose_suggests(arena, prose, topic)};
    }
    const Fact *fact = find_fact(name);
    return fact ? fact->value(situation) : (Operand){.lack = LACKS_FACT};
}
