#include "study/footprint/lines.h"
#include "study/footprint/lookup.h"
#include "study/footprint/markets.h"
#include "study/inventory/family.h"
#include "study/inventory/inherit.h"

bool inventory_fills_stage(const Inventory *inventory, Stage stage)
{
    const Node *node = inventory->stages[stage];
    return node_first(node) || (node && stage == STAGE_DISTRIBUTION && markets_have_legs(inventory));
}

static void open_ledger(Tally *tally)
{
    Ledger *ledger = tally->ledger;
    const Inventory *inventory = tally->inventory;
    const Standard *standard = tally->standard;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        ledger->stages |= inventory->stages[stage] ? STAGE_BIT(stage) : 0;
    EACH_CHILD(excluded, node_child(inventory->root, "exclusions")) {
        const Stage stage = stage_from_tag(node_code(excluded, "stage"));
        if (node_equals(excluded, "kind", "stage") && node_has(excluded, "estimate") && stage < STAGE_COUNT &&
            !inventory_fills_stage(inventory, stage))
            ledger->cut_off |= STAGE_BIT(stage);
    }
    ledger->stages &= ~ledger->cut_off;
    ledger->lifetime = node_quantity(inventory->product, "lifetime");
    ledger->default_lifetime = !node_has(inventory->product, "lifetime") && standard->default_life_years > 0;
    if (ledger->default_lifetime)
        ledger->lifetime = quantity_of(tally->arena, standard->default_life_years, "a");
    const char *gwp = node_code(inventory->scope, "gwp");
    ledger->gwp_set = gwp ? gwp : standard->default_gwp;
    lookup_note_gwp_set(tally, ledger->gwp_set);
    ledger->supply_transport = true;
    ledger->details = data_map(tally->arena);
}

const Ledger *ledger_compute_so_far(Context *cx, const Inventory *inventory, const Standard *standard,
                                    const Library *library)
{
    library = library_for_standard(cx, library, standard->dialect.id, standard->tables);
    if (!library)
        return NULL;
    Ledger *ledger = NEW(cx->arena, Ledger);
    *ledger = (Ledger){.inventory = inventory, .standard = standard, .library = library};
    Tally tally = {.cx = cx, .arena = cx->arena, .ledger = ledger, .inventory = inventory, .standard = standard};
    open_ledger(&tally);
    lookup_declare(&tally);
    supply_check_list(&tally);
    standard->begin(&tally);
    markets_read(&tally);

    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        if (!stage_in(stage, ledger->stages))
            continue;
        lines_post_all(&tally, inventory->stages[stage], &(LineContext){.stage = stage, .scale = working_one()});
        if (stage == STAGE_DISTRIBUTION)
            markets_post_legs(&tally);
        if (standard->end_stage)
            standard->end_stage(&tally, stage);
    }
    if (!ledger->stages && !cx->errors)
        context_fail(cx, inventory->root->place, "no-stage");
    if (cx->errors)
        return ledger;
    markets_doubt_unused(&tally);
    standard->finish(&tally);
    return ledger;
}

const Ledger *ledger_compute(Context *cx, const Inventory *inventory, const Standard *standard,
                             const Library *library)
{
    family_refuse_unresolved(cx, inventory);
    const Ledger *ledger =
        inventory_is_family(inventory) ? NULL : ledger_compute_so_far(cx, inventory, standard, library);
    return cx->errors ? NULL : ledger;
}

const char *flow_name(Flow flow)
{
    static const char *const NAMES[FLOW_COUNT] = {"material",   "component",   "electricity", "heat",     "energy",
                                                  "combustion", "upstream",    "resource",    "emission", "waste",
                                                  "transport",  "replacement", "recycling",   "removal"};
    return NAMES[flow];
}

const char *counting_name(Counting counting)
{
    static const char *const NAMES[COUNTING_COUNT] = {"counted", "biogenic", "outside_boundary", "fossil_removal",
                                                      "biogenic_removal"};
    return NAMES[counting];
}

double ledger_per_unit(const Ledger *ledger, double kgco2e)
{
    return kgco2e / ledger->unit.count;
}

const Quantity *unit_product_amount(Arena *arena, const FunctionalUnit *unit)
{
    return unit->basis && !unit->lifelong && dimension_fits(arena, unit->basis->unit.dimension, "kg m m2 m3 kWh")
               ? unit->basis
               : NULL;
}

StageSet ledger_boundary(const Ledger *ledger)
{
    return ledger->stages | ledger->cut_off;
}

bool ledger_is_partial(const Ledger *ledger)
{
    return ledger_boundary(ledger) != ledger->standard->whole_life;
}

bool ledger_cradle_to_gate(const Ledger *ledger, double *kgco2e)
{
    *kgco2e = ledger->by_stage[STAGE_RAW_MATERIALS] + ledger->by_stage[STAGE_MANUFACTURING];
    return (ledger->stages & STAGES_TO_GATE) == STAGES_TO_GATE;
}

bool ledger_quantifies(const Ledger *ledger, Counting counting)
{
    EACH(const Entry *const, entry, ledger->entries)
        if ((*entry)->counting == counting)
            return true;
    return false;
}

static bool lists_air_freight(const Node *parent)
{
    EACH_CHILD(node, parent)
        if (node_equals(node, "mode", "air") || lists_air_freight(journey_holder(node)))
            return true;
    return false;
}

AirFreight ledger_air_freight(const Ledger *ledger)
{
    bool unknown = false;
    EACH(const Entry *const, entry, ledger->entries) {
        if (node_equals((*entry)->node, "mode", "air"))
            return AIR_COUNTED;
        unknown = unknown || ((*entry)->flow == FLOW_TRANSPORT && !node_has((*entry)->node, "mode"));
    }
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (lists_air_freight(ledger->inventory->stages[stage]))
            return AIR_OUTSIDE;
    if (lists_air_freight(node_child(ledger->inventory->root, "markets")))
        return AIR_OUTSIDE;
    return unknown ? AIR_UNKNOWN : AIR_NONE;
}

bool entry_follows_life(const Ledger *ledger, const Entry *entry)
{
    return entry->activity.lifelong || (ledger->unit.lifelong && ledger->lifetime &&
                                        entry->item->stage == STAGE_USE && entry->flow != FLOW_REPLACEMENT);
}

const Quantity *entry_activity(Arena *arena, const Entry *entry)
{
    const Unit *unit = &entry->factor->value->unit;
    return quantity_in(
        arena, entry->activity.value,
        (Unit){.scale = unit->per_scale, .dimension = entry->activity.dimension, .symbol = unit->per});
}

Phrase item_title(const Context *cx, const Item *item)
{
    const Phrase part = node_is(item->node, "material") ? node_text(item->node, "part") : plain(NULL);
    const bool apart = phrase_given(part) && !text_equal(part.in[LANG_ZH], item->name.in[LANG_ZH]);
    const Phrase name = apart ? SAY(cx, "with-detail", item->name, part) : item->name;
    const bool own_process = !item->component || item->component->process != item->process;
    return JOIN(cx->arena, word(cx, "part-separator"),
                item->component ? item_title(cx, item->component) : plain(NULL),
                node_text(own_process ? item->process : NULL, "name"), name);
}

Phrase entry_title(const Context *cx, const Entry *entry)
{
    const Phrase title = item_title(cx, entry->item);
    return phrase_given(entry->detail) ? SAY(cx, "with-detail", title, entry->detail) : title;
}

const Node *entry_giver(const Entry *entry, const char *attribute)
{
    return node_has(entry->node, attribute)       ? entry->node
           : node_has(entry->supplier, attribute) ? entry->supplier
                                                  : entry->item->node;
}

Phrase stage_name(const Context *cx, const Ledger *ledger, Stage stage)
{
    const char *own = text_format(cx->arena, "%s.%s", stage_tag(stage), ledger->standard->dialect.id);
    return phrase_or(word_in(cx, "stage", own), word_in(cx, "stage", stage_tag(stage)));
}

Phrase deduction_label(const Context *cx, const Ledger *ledger, const char *attribute)
{
    const char *own = text_format(cx->arena, "%s.%s", attribute, ledger->standard->dialect.id);
    return phrase_or(word_in(cx, "stated", own), word_in(cx, "stated", attribute));
}
