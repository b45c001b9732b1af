/* Rules on whether the factors of electricity, and the GWPs, are current and of the right kind. */
#include "study/footprint/electricity.h"
#include "study/rules/shared.h"

/* Each factor is reported once, at its first line. A person must judge a factor of the grid that the library lacks.
 */
static Verdict decide_newer_factor(Audit *audit)
{
    Map seen = {0};
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Entry *const, at, audit->ledger->entries) {
        const Entry *entry = *at;
        const Factor *factor = entry->factor;
        if (entry->flow != FLOW_ELECTRICITY ||
            !map_add(audit->arena, &seen,
                     text_format(audit->arena, "%s %a", factor->id ? factor->id : "", factor->value->value)))
            continue;
        const Factor *official =
            library_official(audit->ledger->library, audit->ledger->inventory->dialect->id, factor);
        const Factor *latest =
            official && official->series ? library_latest(audit->ledger->library, official->series) : NULL;
        if (!latest) {
            verdict = verdict_worse(verdict, audit_refer(audit, entry->node));
        } else if (text_equal(latest->year, official->year)) {
            verdict = verdict_worse(verdict, VERDICT_MET);
        } else {
            AUDIT_WARN(audit, "newer-factor", entry->grid ? entry->grid->node : entry->node,
                       official->year ? "finding.newer-factor" : "finding.undated-factor",
                       quantity_phrase(audit->arena, factor->value),
                       phrase_or(plain(official->year), official->source), latest->name,
                       quantity_phrase(audit->arena, latest->value), plain(entry->grid ? "electricity" : "factor"));
            verdict = VERDICT_NOT_MET;
        }
    }
    return verdict;
}
const Rule RULE_NEWER_FACTOR = {decide_newer_factor, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON, ""};

/* Where the standard has no row for it, the same warnings stand as doubts. */
void doubt_older_factors(Audit *audit)
{
    decide_newer_factor(audit);
}

/* Our own bound: the national grid's average has never been near half of what it is today. */
static void doubt_low_grid_factor(Audit *audit, const Entry *entry)
{
    static const double LEAST_KGCO2E_A_KWH = 0.3;
    if (entry->factor->value->value >= quantity_of(audit->arena, LEAST_KGCO2E_A_KWH, "kgCO2e/kWh")->value)
        return;
    map_add(audit->arena, &audit->odd_power, map_key_of(audit->arena, entry->item->node));
    AUDIT_DOUBT(audit, "grid-factor", entry->node, "finding.grid-factor-low", entry_title(audit->cx, entry),
                quantity_phrase(audit->arena, entry->factor->value));
}

Verdict audit_grid_average(Audit *audit, const Entry *entry, Severity severity)
{
    const Mix mix = electricity_of(audit->ledger, entry).mix;
    if (mix == MIX_UNKNOWN && entry->item->stage == STAGE_USE &&
        !electricity_is_abroad(audit->cx, audit->ledger, entry))
        doubt_low_grid_factor(audit, entry);
    if (mix != MIX_TECHNOLOGY && mix != MIX_TRANSMISSION)
        return mix == MIX_UNKNOWN ? audit_refer(audit, entry->node) : VERDICT_MET;
    map_add(audit->arena, &audit->odd_power, map_key_of(audit->arena, entry->item->node));
    audit_find(audit, "grid-factor", severity, entry->node,
               MESSAGE(audit->cx, mix == MIX_TECHNOLOGY ? "finding.grid-technology" : "finding.grid-transmission",
                       entry_title(audit->cx, entry), quantity_phrase(audit->arena, entry->factor->value)));
    return VERDICT_NOT_MET;
}

static bool buys_named_power(const Audit *audit, Stage stage)
{
    EACH(const Entry *const, entry, audit->ledger->entries)
        if ((*entry)->item->stage == stage && electricity_of(audit->ledger, *entry).mix == MIX_TECHNOLOGY)
            return true;
    return false;
}

/* Users draw on the grid unless the line says otherwise. In a factory, one technology's factor with no `supply` may
 * be right, and RULE_POWER_EVIDENCE asks a person. Whether a region is the factory's own, the inventory does not
 * say. */
Verdict audit_grid_factor(Audit *audit, const Entry *entry)
{
    const Electricity power = electricity_of(audit->ledger, entry);
    const bool in_use = entry->item->stage == STAGE_USE;
    if (power.supply != SUPPLY_GRID && !(in_use && power.supply == SUPPLY_UNSTATED))
        return VERDICT_NOT_APPLICABLE;
    /* A factory may add the grid's transmission to the generation that it buys from one station. */
    if (!in_use && power.mix == MIX_TRANSMISSION && buys_named_power(audit, entry->item->stage))
        return audit_refer(audit, entry->node);
    const Verdict verdict = audit_grid_average(audit, entry, in_use ? SEVERITY_ERROR : SEVERITY_WARNING);
    return verdict == VERDICT_MET && power.mix == MIX_REGIONAL ? audit_refer(audit, entry->node) : verdict;
}

void doubt_direct_co2(Audit *audit)
{
    Map seen = {0};
    EACH(const Entry *const, entry, audit->ledger->entries) {
        const Factor *official = electricity_of(audit->ledger, *entry).official;
        if (official && official->kind == KIND_ELECTRICITY_CO2 &&
            !map_get(&audit->power_of_kind, map_key_of(audit->arena, *entry)) &&
            map_add(audit->arena, &seen, official->id))
            AUDIT_DOUBT(audit, "electricity-kind", (*entry)->node, "finding.electricity-kind", official->name);
    }
}

static Verdict decide_grid_factor(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Entry *const, entry, audit->ledger->entries)
        verdict = verdict_worse(verdict, audit_grid_factor(audit, *entry));
    return verdict;
}
const Rule RULE_GRID_FACTOR = {decide_grid_factor, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON,
                               "electricity-treatment"};

/* Contracts, certificates and meters lie outside the inventory. */
static Verdict decide_power_evidence(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Entry *const, entry, audit->ledger->entries) {
        const Supply supply = electricity_of(audit->ledger, *entry).supply;
        if (supply != SUPPLY_NONE && supply != SUPPLY_GRID)
            verdict = audit_refer(audit, (*entry)->node);
    }
    return verdict;
}
const Rule RULE_POWER_EVIDENCE = {decide_power_evidence, CAN_SKIP | CAN_ASK_PERSON, "electricity-treatment"};

/* A person judges any GWP that a line gives itself. */
static Verdict decide_own_gwps(Audit *audit)
{
    Verdict verdict = VERDICT_MET;
    EACH(const Item *const, item, audit->ledger->items)
        if (node_has((*item)->node, "gwp"))
            verdict = audit_refer(audit, (*item)->node);
    return verdict;
}
const Rule RULE_OWN_GWPS = {decide_own_gwps, CAN_MEET | CAN_ASK_PERSON, ""};
