/* Rules on the type of the data, and on its sources. */
#include "base/decimal.h"
#include "study/footprint/origin.h"
#include "study/inventory/inherit.h"
#include "study/rules/prose.h"
#include "study/rules/shared.h"

bool data_is_measured(const Node *node)
{
    return node_equals(node, "data", "site") || node_equals(node, "data", "primary");
}

static Phrase data_type(const Audit *audit, const Node *node)
{
    return phrase_or(word_in(audit->cx, "data", node_code(node, "data")), word(audit->cx, "data.unstated"));
}

/* Data of no stated type may yet be of the right one. */
static Verdict wrong_type(const Node *giver)
{
    return node_has(giver, "data") ? VERDICT_NOT_MET : VERDICT_UNDECIDED;
}

/* The claims to site data within those processes. */
static Verdict check_site_claims(Audit *audit, const Map *processes)
{
    Verdict verdict = VERDICT_MET;
    EACH(const Entry *const, entry, audit->ledger->entries) {
        const Node *process = (*entry)->item->node, *giver = entry_giver(*entry, "data");
        while (process && !map_get(processes, map_key_of(audit->arena, process)))
            process = process->parent;
        if (process && data_is_measured(giver))
            verdict = verdict_worse(verdict, audit_source(audit, giver, true));
    }
    return verdict;
}

/* The processes of the first two stages, from the largest down until they reach 80% of those stages, need site
 * data. Whether a small leg of transport belongs to such a process, or is a minor one of its own, a person judges.
 */
static Verdict decide_main_processes(Audit *audit)
{
    const double whole =
        audit->ledger->by_stage[STAGE_RAW_MATERIALS] + audit->ledger->by_stage[STAGE_MANUFACTURING];
    if (whole <= 0)
        return VERDICT_NOT_APPLICABLE;
    Verdict verdict = VERDICT_MET;
    double reached = 0;
    Map claiming_site_data = {0};
    EACH(const Source, source, audit->assessment->sources) {
        if (!stage_in(source->stage, STAGES_TO_GATE) || decimal_compare(reached, 0.8 * whole) >= 0)
            continue;
        reached += source->kgco2e;
        const Node *giver = source->not_site ? entry_giver(source->not_site, "data") : NULL;
        if (!giver) {
            map_add(audit->arena, &claiming_site_data, map_key_of(audit->arena, source->node));
            continue;
        }
        if (entry_is_leg(source->not_site) && source->not_site->kgco2e <= 0.2 * whole) {
            AUDIT_WARN(audit, "primary-data", giver, "finding.primary-leg", source->name, data_type(audit, giver));
            verdict = verdict_worse(verdict, audit_refer(audit, giver));
            continue;
        }
        AUDIT_WARN(audit, "primary-data", giver, "finding.primary-data", source->name,
                   audit_percent(audit, source->kgco2e / whole), data_type(audit, giver));
        verdict = verdict_worse(verdict, wrong_type(giver));
    }
    return verdict_worse(verdict, check_site_claims(audit, &claiming_site_data));
}
const Rule RULE_MAIN_PROCESSES = {decide_main_processes,
                                  CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_LACK_DATA | CAN_ASK_PERSON, ""};

static bool names(const char *list, const char *tag)
{
    return list && (text_among(tag, list) || text_among("*", list));
}

static Verdict check_type(Audit *audit, const Item *item, const Node *giver, const char *tag)
{
    const bool site = names(audit->book->site[item->stage], tag);
    if (!site && !names(audit->book->primary[item->stage], tag))
        return VERDICT_NOT_APPLICABLE;
    if (site ? node_equals(giver, "data", "site") : data_is_measured(giver))
        return audit_source(audit, giver, true);
    if (item->untyped_rates) /* its standard says which type is wanted */
        return audit_refer(audit, giver);
    AUDIT_WARN(audit, "data-type", giver, "finding.data-type", item_title(audit->cx, item), data_type(audit, giver),
               word(audit->cx, site ? "data.site" : "data.primary"));
    return stage_in(item->stage, audit->book->lesser_data_admitted) ? VERDICT_BY_PERSON : wrong_type(giver);
}

/* A bought component's nested lines are its supplier's own inputs. They stand in for a footprint, which may be
 * secondary. The maker's own assembly has no data but that of its parts. */
static Verdict decide_data_type(Audit *audit)
{
    Map seen = {0};
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Item *const, at, audit->ledger->items) {
        const Item *item = *at;
        if ((item->component || node_is(item->node, "component")) && !item_is_brought_in(item))
            continue;
        verdict = verdict_worse(verdict, check_type(audit, item, item->node, item->node->tag));
        EACH(const Entry *const, entry, item->entries) {
            const Node *giver = entry_giver(*entry, "data");
            if (giver != item->node && map_add(audit->arena, &seen, map_key_of(audit->arena, giver)))
                verdict = verdict_worse(
                    verdict, check_type(audit, item, giver, node_is(giver, "transport") ? "leg" : item->node->tag));
        }
    }
    return verdict;
}
const Rule RULE_DATA_TYPE = {decide_data_type, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_LACK_DATA | CAN_ASK_PERSON, ""};

Verdict audit_primary_if_possible(Audit *audit, StageSet stages)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Entry *const, entry, audit->ledger->entries) {
        const Node *giver = entry_giver(*entry, "data");
        if (stage_in((*entry)->item->stage, stages))
            verdict = verdict_worse(verdict, data_is_measured(giver) ? audit_source(audit, giver, true)
                                                                     : audit_refer(audit, giver));
    }
    return verdict;
}

static Verdict decide_end_of_life_data(Audit *audit)
{
    return audit_primary_if_possible(audit, STAGE_BIT(STAGE_END_OF_LIFE));
}
const Rule RULE_END_OF_LIFE_DATA = {decide_end_of_life_data, CAN_MEET | CAN_SKIP | CAN_ASK_PERSON, ""};

/* A supplier or a leg shares its line's source, unless it states a type of data of its own. Where only secondary
 * data needs a source, data of no stated type may not need one. */
static Verdict check_source(Audit *audit, const Item *item, const Node *node)
{
    const bool every = audit->book->every_source;
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    if ((node == item->node || node_has(node, "data")) && (every || !data_is_measured(node))) {
        verdict = phrase_given(node_text(node, "source")) ? audit_source(audit, node, false)
                  : every                                 ? VERDICT_NOT_MET
                                                          : wrong_type(node);
        if (!phrase_given(node_text(node, "source")))
            AUDIT_WARN(audit, "data-source", node, "finding.data-source", item_title(audit->cx, item));
    }
    EACH_CHILD(child, journey_holder(node))
        if (node_is(child, "supplier") || node_is(child, "transport"))
            verdict = verdict_worse(verdict, check_source(audit, item, child));
    return verdict;
}

static Verdict decide_data_source(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Item *const, item, audit->ledger->items)
        verdict = verdict_worse(verdict, check_source(audit, *item, (*item)->node));
    return verdict;
}
const Rule RULE_EVERY_SOURCE = {decide_data_source, CAN_MEET | CAN_FAIL | CAN_ASK_PERSON | CAN_SKIP, ""};
const Rule RULE_SECONDARY_SOURCE = {decide_data_source,
                                    CAN_MEET | CAN_FAIL | CAN_ASK_PERSON | CAN_SKIP | CAN_LACK_DATA, ""};

static Verdict decide_factor_source(Audit *audit)
{
    Verdict verdict = audit->ledger->factors.count ? VERDICT_MET : VERDICT_NOT_APPLICABLE;
    EACH(const Factor *const, at, audit->ledger->factors) {
        const Factor *factor = *at;
        const bool given = phrase_given(factor->source);
        if (given && !prose_names_nothing(audit->arena, factor->source))
            continue;
        const bool tabled = factor->origin == ORIGIN_INVENTORY || factor->origin == ORIGIN_FOLDER;
        Finding *finding = given ? AUDIT_DOUBT(audit, "placeholder", NULL, "doubt.placeholder",
                                               SAY(audit->cx, "stated.factor-source", factor->name), factor->source)
                                 : AUDIT_WARN(audit, "factor-source", NULL, "finding.factor-source", factor->name,
                                              plain(tabled ? "source" : "factor-source"));
        finding->place = factor->place;
        finding->about = factor->name.in[LANG_ZH];
        verdict = verdict_worse(verdict, given ? VERDICT_BY_PERSON : VERDICT_NOT_MET);
    }
    return verdict;
}
const Rule RULE_FACTOR_SOURCE = {decide_factor_source, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON, ""};

/* Special equipment, 6.1.1 b) and 6.3: secondary data is admitted wherever primary data cannot be had. */
static Verdict decide_primary_data(Audit *audit)
{
    return audit_primary_if_possible(audit, STAGES_ALL);
}
const Rule RULE_PRIMARY_DATA = {decide_primary_data, CAN_MEET | CAN_SKIP | CAN_ASK_PERSON, ""};
