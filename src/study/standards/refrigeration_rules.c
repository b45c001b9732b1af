/* The rows of the refrigeration standard that steps cannot say. Those on the refrigerant match gases by any of
 * their names, and read a mark of the library's factors. Those on use judge several kinds of line together, in
 * figures whose dimension only the inventory tells. */
#include "base/decimal.h"
#include "study/rules/shared.h"
#include "study/standards/functions.h"
#include "study/standards/refrigeration.h"

#include <string.h>

static bool is_positive(const Node *node, const char *attribute)
{
    const Quantity *quantity = node_quantity(node, attribute);
    return quantity && quantity->value > 0;
}

/* ---- The refrigerant ---- */

static bool same_refrigerant(const Audit *audit, const char *one, const char *other)
{
    if (!one || !other)
        return false;
    const Gases *gases = &audit->ledger->library->gases;
    const Gas *gas = gases_find(audit->arena, gases, one);
    return (gas && gas == gases_find(audit->arena, gases, other)) ||
           text_equal(text_key_lower(audit->arena, one), text_key_lower(audit->arena, other));
}

/* A material's name without the words that mean any refrigerant: "R32" of "制冷剂(R32)", and "" of "冷媒". */
static const char *designation_in(Arena *arena, const char *name)
{
    static const char *const WORDS[] = {"制冷剂", "冷媒", "refrigerant", "生产", "(", ")"};
    Buffer rest = {.arena = arena};
    for (name = text_key_lower(arena, name); *name;) {
        size_t i = 0;
        while (i < COUNT_OF(WORDS) && !text_starts(name, WORDS[i]))
            i++;
        if (i < COUNT_OF(WORDS))
            name += strlen(WORDS[i]);
        else
            buffer_add_char(&rest, *name++);
    }
    return buffer_text(&rest);
}

/* In kg: what the product holds of one refrigerant, and what the materials make of it. */
typedef struct {
    double charge, all_charges;
    double marked;            /* by the attribute `refrigerant` */
    double named, unspecific; /* only by a name, which is its designation or a word for any refrigerant */
} Making;

static Making making_of(const Audit *audit, const char *refrigerant)
{
    Making kg = {0};
    EACH_CHILD(node, audit->inventory->product) {
        const Quantity *charge = node_is(node, "refrigerant") ? node_quantity(node, "charge") : NULL;
        kg.all_charges += charge ? charge->value : 0;
        kg.charge += charge && same_refrigerant(audit, refrigerant, node_code(node, "name")) ? charge->value : 0;
    }
    EACH(const Item *const, at, audit->ledger->items) {
        const Item *item = *at;
        if (!node_is(item->node, "material") || !item->mass || !stage_in(item->stage, STAGES_TO_GATE))
            continue;
        if (node_has(item->node, "refrigerant")) {
            kg.marked +=
                same_refrigerant(audit, refrigerant, node_code(item->node, "refrigerant")) ? item->mass->value : 0;
            continue;
        }
        const char *designation = designation_in(audit->arena, item->name.in[LANG_ZH]);
        if (!*designation)
            kg.unspecific += item->mass->value;
        else if (same_refrigerant(audit, refrigerant, designation))
            kg.named += item->mass->value;
    }
    return kg;
}

/* Only the attribute proves it. A name can at most quiet the doubt, and nothing disproves it, as a bought-in part
 * may come with its charge. */
static Verdict check_making(Audit *audit, const Node *node)
{
    const Making kg = making_of(audit, node_code(node, "name"));
    if (decimal_compare(kg.marked, kg.charge) >= 0)
        return kg.marked > 0 ? VERDICT_MET : audit_refer(audit, node);
    const double found = kg.marked + kg.named + kg.unspecific * kg.charge / kg.all_charges;
    if (decimal_compare(found, kg.charge) < 0)
        AUDIT_DOUBT(audit, "refrigerant-production", node,
                    found > 0 ? "finding.refrigerant-short" : "finding.refrigerant-production",
                    node_text(node, "name"), audit_amount(audit, kg.charge, "kg"),
                    audit_amount(audit, found, "kg"));
    return audit_refer(audit, node);
}

/* 5.2.2 c), for each refrigerant and its whole charge. Water and air are not made. */
static Verdict decide_refrigerant_making(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH_CHILD(node, audit->inventory->product) {
        if (!node_is(node, "refrigerant") || !stage_in(STAGE_RAW_MATERIALS, audit->ledger->stages))
            continue;
        const char *name = node_code(node, "name");
        if (!same_refrigerant(audit, name, "R718") && !same_refrigerant(audit, name, "R729"))
            verdict = verdict_worse(verdict, check_making(audit, node));
    }
    return verdict;
}
static const Rule RULE_REFRIGERANT_MAKING = {decide_refrigerant_making, CAN_MEET | CAN_SKIP | CAN_ASK_PERSON, ""};

/* 5.2.5 b) and 5.2.6: formulas (13) and (17) count the loss wherever their stage is computed. */
static Verdict decide_refrigerant_loss(Audit *audit)
{
    const Ledger *ledger = audit->ledger;
    const StageSet stages = STAGE_BIT(STAGE_USE) | STAGE_BIT(STAGE_END_OF_LIFE);
    const Node *refrigerant = node_child(audit->inventory->product, "refrigerant");
    if (!refrigerant || !(ledger_boundary(ledger) & stages))
        return VERDICT_NOT_APPLICABLE;
    EACH(const Entry *const, entry, ledger->entries)
        if ((*entry)->factor->holds_refrigerant && stage_in(STAGE_END_OF_LIFE, ledger->stages))
            AUDIT_DOUBT(audit, "refrigerant-twice", (*entry)->node, "finding.refrigerant-twice",
                        (*entry)->factor->name);
    if (!(ledger->cut_off & stages))
        return VERDICT_BY_METHOD;
    AUDIT_WARN(audit, "stage-cut-off", refrigerant, "finding.refrigerant-cut-off", node_text(refrigerant, "name"));
    return VERDICT_BY_PERSON;
}
static const Rule RULE_REFRIGERANT_LOSS = {decide_refrigerant_loss, CAN_BE_BUILT_IN | CAN_SKIP | CAN_ASK_PERSON,
                                           "refrigerant excluded"};

/* ---- Use ---- */

/* Whether a <seasonal-energy> takes any energy in the season. */
static bool serves(const Node *node, const char *season)
{
    EACH_CHILD(bin, node)
        if (node_is(bin, "bin") && node_equals(bin, "season", season) && is_positive(bin, "hours") &&
            (is_positive(bin, "load") || is_positive(bin, "backup")))
            return true;
    return is_positive(node, season);
}

static bool any_serves(const Audit *audit, const char *season)
{
    EACH(const Item *const, item, audit->ledger->items)
        if (node_is((*item)->node, "seasonal-energy") && serves((*item)->node, season))
            return true;
    return false;
}

static bool has_plain_energy(const Audit *audit)
{
    EACH(const Item *const, item, audit->ledger->items)
        if ((*item)->stage == STAGE_USE && text_among((*item)->node->tag, "electricity fuel heat") &&
            is_positive((*item)->node, "amount"))
            return true;
    return false;
}

/* 5.2.5 a). A product with a capacity runs on energy, and without it loses most of its footprint. A part may take
 * none. */
static Verdict decide_use_energy(Audit *audit)
{
    if (!stage_in(STAGE_USE, audit->ledger->stages))
        return VERDICT_NOT_APPLICABLE;
    if (any_serves(audit, "cooling") || any_serves(audit, "heating") || has_plain_energy(audit))
        return VERDICT_MET;
    const bool runs = refrigeration_capacity_kw(audit->inventory->product) > 0;
    audit_find(audit, "use-energy", runs ? SEVERITY_ERROR : SEVERITY_WARNING, audit->inventory->stages[STAGE_USE],
               message_of(audit->cx, "finding.use-energy"));
    return runs ? VERDICT_NOT_MET : VERDICT_BY_PERSON;
}
static const Rule RULE_USE_ENERGY = {decide_use_energy, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON, "use"};

/* A season's energy is 0 only for a product that does not serve it. */
static Verdict check_season(Audit *audit, const char *season, const char *capacity)
{
    const bool rated = is_positive(audit->inventory->product, capacity);
    if (rated == any_serves(audit, season))
        return VERDICT_MET;
    AUDIT_WARN(audit, "season-missing", audit->inventory->stages[STAGE_USE],
               rated ? "finding.season-energy" : "finding.season-capacity", word_in(audit->cx, "season", season),
               plain(season), plain(capacity))
        ->about = season;
    return node_has(audit->inventory->product, capacity) ? VERDICT_NOT_MET : VERDICT_UNDECIDED;
}

/* 6.1.3.4 b) prefers energy that was measured in operation to a model's. Such a figure says what time it covers. */
static bool is_metered_in_use(const Audit *audit)
{
    EACH(const Item *const, at, audit->ledger->items) {
        const Item *item = *at;
        if (item->stage != STAGE_USE || !text_among(item->node->tag, "electricity fuel heat"))
            continue;
        const Node *process = item->process;
        while (node_is(process, "process") && !node_has(process, "per"))
            process = process->parent;
        if (!node_is(process, "process") || !data_is_measured(item->node))
            return false;
    }
    return true;
}

/* 7.2.4.2 and its note 2: the energy is that of the seasons, and the report names their model. */
static Verdict decide_energy_model(Audit *audit)
{
    if (!audit_has(audit, STAGE_USE, "seasonal-energy")) {
        if (!has_plain_energy(audit))
            return VERDICT_NOT_APPLICABLE;
        if (is_metered_in_use(audit))
            return audit_refer(audit, audit->inventory->stages[STAGE_USE]);
        audit_find(audit, "energy-model", SEVERITY_WARNING, audit->inventory->stages[STAGE_USE],
                   message_of(audit->cx, "finding.energy-not-seasonal"));
        return VERDICT_NOT_MET;
    }
    Verdict verdict = check_season(audit, "cooling", "cooling-capacity");
    verdict = verdict_worse(verdict, check_season(audit, "heating", "heating-capacity"));
    EACH(const Item *const, item, audit->ledger->items) {
        const Node *node = (*item)->node;
        if (!node_is(node, "seasonal-energy"))
            continue;
        if (phrase_given(node_text(node, "model"))) {
            verdict =
                verdict_worse(verdict, audit_naming(audit, node, "model", word(audit->cx, "stated.energy-model")));
            continue;
        }
        AUDIT_WARN(audit, "energy-model", (*item)->node, "finding.energy-model", (*item)->name);
        verdict = VERDICT_NOT_MET;
    }
    return verdict;
}
static const Rule RULE_ENERGY_MODEL = {
    decide_energy_model, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_LACK_DATA | CAN_ASK_PERSON, "seasonal-energy"};

const NamedRule REFRIGERATION_RULES[] = {
    {"refrigerant-making", &RULE_REFRIGERANT_MAKING},
    {"refrigerant-loss", &RULE_REFRIGERANT_LOSS},
    {"use-energy", &RULE_USE_ENERGY},
    {"energy-model", &RULE_ENERGY_MODEL},
    {0},
};
