/* Doubts about lines that count something a second time, or that are of the wrong element for what they name. */
#include "study/doubts/doubts.h"

/* The energy of one carrier that the standard's own formula of use gives. */
static double formula_kwh(const Doubts *d, Flow flow)
{
    double kwh = 0;
    bool estimated = false;
    EACH(const Entry *const, entry, d->ledger->entries)
        if ((*entry)->item->stage == STAGE_USE && (*entry)->flow == flow &&
            node_has_trait((*entry)->item->node, ELEMENT_WHOLE_LIFE))
            kwh += entry_energy_kwh(d, *entry, &estimated);
    return kwh;
}

/* A pump or a controller beside the formula takes far less than the product itself. */
static void check_use_twice(Doubts *d)
{
    static const double LARGE_SHARE = 0.3;
    const double by_formula = formula_kwh(d, FLOW_ELECTRICITY);
    const Item *first = NULL;
    double by_hand = 0;
    bool estimated = false;
    EACH(const Entry *const, entry, d->ledger->entries) {
        const Item *item = (*entry)->item;
        if (item->stage != STAGE_USE || !node_is(item->node, "electricity"))
            continue;
        by_hand += entry_energy_kwh(d, *entry, &estimated);
        first = first ? first : item;
    }
    if (first && by_formula > 0 && by_hand >= LARGE_SHARE * by_formula)
        DOUBT_LINE(d, "use-twice", first->node, "doubt.use-twice", doubt_figure(d, by_hand, "kWh"),
                   doubt_figure(d, by_formula, "kWh"));
}

static bool is_burnt_in_its_stage(const Doubts *d, const Item *item)
{
    EACH(const Item *const, other, d->ledger->items)
        if ((*other)->stage == item->stage && node_is((*other)->node, "fuel") &&
            text_equal((*other)->name.in[LANG_ZH], item->name.in[LANG_ZH]))
            return true;
    return false;
}

static bool is_contained(const Doubts *d, const Item *item)
{
    return node_attributes_with(d->arena, item->node, CONTAINED).count > 0;
}

/* Among the raw materials a fuel may be a feedstock or a refrigerant. */
static void check_unburnt_fuel(Doubts *d, const Item *item)
{
    const bool consumed =
        node_is(item->node, "resource") || (node_is(item->node, "material") && item->stage != STAGE_RAW_MATERIALS);
    if (consumed && !is_contained(d, item) && prose_suggests(d->arena, item->name, "fuel") &&
        !prose_suggests(d->arena, item->name, "not-burnt") && !is_burnt_in_its_stage(d, item))
        DOUBT_LINE(d, "fuel-not-burnt", item->node, "doubt.fuel-not-burnt", item->name);
}

/* A shielding gas or dry ice ends in the air, and its factor is only that of making it. */
static void check_unreleased_gas(Doubts *d, const Item *item)
{
    if (item->stage == STAGE_MANUFACTURING && text_among(item->node->tag, "resource material") &&
        !is_contained(d, item) && prose_suggests(d->arena, item->name, "released-gas") &&
        !prose_suggests(d->arena, item->name, "not-burnt") && !audit_has(d->audit, item->stage, "emission"))
        DOUBT_LINE(d, "gas-not-released", item->node, "doubt.gas-not-released", item->name);
}

/* A name such as 蒸汽锅炉 may be that of what uses the power. So the name must be the carrier's alone, or the
 * amount be in joules, as no bill for electricity is. */
static void check_carrier(Doubts *d, const Item *item)
{
    const char *amount = node_is(item->node, "electricity") ? node_code(item->node, "amount") : NULL;
    if (!amount || prose_suggests(d->arena, item->name, "electricity"))
        return;
    bool (*const names)(Arena *, Phrase, const char *) = text_ends(amount, "J") ? prose_suggests : prose_is;
    if (names(d->arena, item->name, "heat") || names(d->arena, item->name, "fuel"))
        DOUBT_LINE(d, "not-electricity", item->node, "doubt.heat-as-electricity", item->name);
}

static void check_coal_equivalent(Doubts *d, const Item *item)
{
    if (text_among(item->node->tag, "electricity heat fuel resource") &&
        prose_suggests(d->arena, item->name, "coal-equivalent"))
        AUDIT_DOUBT(d->audit, "coal-equivalent", item->node, "finding.coal-equivalent", item->name);
}

void doubt_misplaced(Doubts *d)
{
    check_use_twice(d);
    EACH(const Item *const, item, d->ledger->items) {
        check_unburnt_fuel(d, *item);
        check_unreleased_gas(d, *item);
        check_carrier(d, *item);
        check_coal_equivalent(d, *item);
    }
}
