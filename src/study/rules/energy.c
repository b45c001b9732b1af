/* Rules on the energy that a study lists, and on the grids that it takes. */
#include "study/footprint/electricity.h"
#include "study/rules/shared.h"

/* Refrigeration, note 1 of 7.2.4.2: the national average, unless there is more specific data. */
static Verdict decide_use_grid(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Entry *const, at, audit->ledger->entries) {
        const Entry *entry = *at;
        if (entry->item->stage != STAGE_USE || entry->flow != FLOW_ELECTRICITY)
            continue;
        const Verdict own = audit_grid_factor(audit, entry);
        verdict = verdict_worse(verdict, own == VERDICT_NOT_APPLICABLE ? audit_refer(audit, entry->node) : own);
    }
    return verdict;
}
const Rule RULE_USE_GRID = {decide_use_grid, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON, ""};

/* Refrigeration, the notes to 7.2.2.2 and 7.2.2.3: machining and assembly take the factor of the place where they
 * happen. Whether any other factor is that of the factory's place, a person judges. */
static Verdict decide_local_grid(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Entry *const, at, audit->ledger->entries) {
        const Entry *entry = *at;
        if (entry->item->stage != STAGE_MANUFACTURING || entry->flow != FLOW_ELECTRICITY ||
            node_equals(entry->item->process, "kind", "handling"))
            continue;
        map_add(audit->arena, &audit->power_of_kind, map_key_of(audit->arena, entry));
        const Electricity power = electricity_of(audit->ledger, entry);
        if (power.supply == SUPPLY_GRID && (power.mix == MIX_NATIONAL || power.mix == MIX_RESIDUAL)) {
            AUDIT_WARN(audit, "local-grid", entry->node, "finding.local-grid", item_title(audit->cx, entry->item),
                       power.official->name);
            verdict = VERDICT_NOT_MET;
        } else {
            verdict = verdict_worse(
                verdict, verdict_worse(audit_grid_factor(audit, entry), audit_refer(audit, entry->node)));
        }
    }
    return verdict;
}
const Rule RULE_LOCAL_GRID = {decide_local_grid, CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON, "producer"};

/* Special equipment, 5.4 a). The method keeps what is marked as biomass apart, but knows only the fuels of table
 * B.1 to be fossil. */
static Verdict decide_biomass(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Item *const, at, audit->ledger->items) {
        const Item *item = *at;
        if (!node_is(item->node, "fuel"))
            continue;
        const bool fossil = library_fuel(audit->arena, audit->ledger->library, item->name.in[LANG_ZH]) != NULL;
        verdict =
            verdict_worse(verdict, fossil != node_flag(item->node, "biogenic") ? VERDICT_BY_METHOD
                                                                               : audit_refer(audit, item->node));
    }
    return verdict;
}
const Rule RULE_BIOMASS = {decide_biomass, CAN_BE_BUILT_IN | CAN_SKIP | CAN_ASK_PERSON, ""};

/* Special equipment, 6.4.5. Electricity is always in its own quantity. Only its name tells a fuel from a total in
 * coal equivalent. */
static Verdict decide_physical_energy(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Item *const, at, audit->ledger->items) {
        const Item *item = *at;
        const Node *node = item->node;
        if (!text_among(node->tag, "electricity heat fuel resource"))
            continue;
        if (item->stage == STAGE_MANUFACTURING)
            verdict = verdict_worse(verdict, node_is(node, "electricity") ? VERDICT_MET : audit_refer(audit, node));
    }
    return verdict;
}
const Rule RULE_PHYSICAL_ENERGY = {decide_physical_energy, CAN_MEET | CAN_SKIP | CAN_ASK_PERSON, ""};
