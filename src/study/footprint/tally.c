#include "study/footprint/tally.h"

#include "study/footprint/readings.h"
#include "study/inventory/labels.h"

#include <math.h>

/* Far above any product, and far below where a double loses whole kilograms to overflow. */
static const double MOST_KGCO2E = 1e18;

static Phrase default_name(const Tally *tally, const Node *node)
{
    if (node_has(node, "gas"))
        return plain(node_code(node, "gas"));
    const Phrase route =
        JOIN(tally->arena, word(tally->cx, "part-separator"), node_text(node, "leg"), node_text(node, "region"));
    return phrase_or(route, label_of_element(tally->cx, node));
}

Item *tally_item(Tally *tally, const Node *node, const LineContext *setting)
{
    Item *item = NEW(tally->arena, Item);
    *item = (Item){.node = node,
                   .stage = setting->stage,
                   .process = setting->process,
                   .component = setting->component,
                   .name = phrase_or(node_text(node, "name"), default_name(tally, node)),
                   .scale = setting->scale};
    item->amount = tally_scaled(tally, item, node_quantity(node, node_has(node, "count") ? "count" : "amount"));
    if (!(item->scale.value < MOST_KGCO2E)) /* its mass would overflow even where it gives no emissions */
        FAIL(tally->cx, node->place, "result-range", item->name);
    readings_enter(tally, item, setting);
    PUSH(tally->arena, tally->ledger->items, item);
    return item;
}

/* A factory's year in 万kWh, 万Nm³ or tonnes would be a string of zeros for one product. */
static Unit everyday_unit(Arena *arena, const Quantity *quantity)
{
    const char *symbol = quantity->unit.symbol.in[LANG_ZH];
    if (quantity_is(quantity, BASE_MASS))
        return unit_of(arena, "kg");
    if (quantity_is(quantity, BASE_ENERGY))
        return unit_of(arena, text_ends(symbol, "J") ? "MJ" : "kWh");
    const Unit volume = unit_of(arena, text_ends(symbol, "Nm³") ? "Nm3" : "m3");
    return dimension_equal(quantity->unit.dimension, volume.dimension) ? volume : quantity->unit;
}

const Quantity *tally_scaled(const Tally *tally, const Item *item, const Quantity *quantity)
{
    if (!quantity || !phrase_given(item->scale.text) ||
        phrase_given(quantity->unit.per)) /* a concentration is not shared out */
        return quantity;
    const double value = quantity->value * item->scale.value;
    const bool too_large = quantity->unit.scale > 1 && value < quantity->unit.scale;
    return quantity_in(tally->arena, value, too_large ? everyday_unit(tally->arena, quantity) : quantity->unit);
}

static bool units_fit(Tally *tally, const Item *item, const Entry *entry)
{
    const Unit *unit = &entry->factor->value->unit;
    if (dimension_equal(dimension_times(entry->activity.dimension, unit->dimension, 1), DIMENSION_OF(BASE_CO2E)))
        return true;
    const Phrase piece = word(tally->cx, "piece");
    const Phrase name = JOIN(tally->arena, word(tally->cx, "part-separator"), item->name, entry->detail);
    FAIL(tally->cx, entry->node->place, entry->factor->origin == ORIGIN_GWP ? "gas-not-mass" : "factor-unfitting",
         name, phrase_or(unit->per, piece), phrase_or(entry->activity.units, piece));
    return false;
}

static void add_to_totals(Ledger *ledger, const Entry *entry)
{
    ledger->by_counting[entry->counting] += entry->kgco2e;
    if (entry->counting != COUNTED)
        return;
    ledger->total += entry->kgco2e;
    ledger->by_stage[entry->item->stage] += entry->kgco2e;
    ledger->by_flow[entry->item->stage][entry->flow] += entry->kgco2e;
    if (entry->flow == FLOW_TRANSPORT && node_equals(entry->node, "mode", "air"))
        ledger->aircraft += entry->kgco2e;
    if (entry->gas && entry->gas->biogenic)
        ledger->biogenic_counted += entry->kgco2e;
}

void tally_post(Tally *tally, Item *item, Entry entry)
{
    entry.item = item;
    entry.node = entry.node ? entry.node : item->node;
    entry.activity = working_join(tally->arena, entry.activity, item->scale);
    if (entry.activity.broken || !entry.factor || !units_fit(tally, item, &entry))
        return;
    const double kgco2e = entry.activity.value * entry.factor->value->value;
    if (!(fabs(kgco2e) < MOST_KGCO2E)) {
        FAIL(tally->cx, entry.node->place, "result-range", item->name);
        return;
    }
    entry.kgco2e = entry.credit && kgco2e != 0 ? -kgco2e : kgco2e;
    entry.formula = entry.formula ? entry.formula : tally->standard->formula(tally->ledger, &entry);

    Entry *posted = NEW(tally->arena, Entry);
    *posted = entry;
    PUSH(tally->arena, tally->ledger->entries, posted);
    PUSH(tally->arena, item->entries, posted);
    item->kgco2e += entry.counting == COUNTED ? entry.kgco2e : 0;
    add_to_totals(tally->ledger, posted);
    if (map_add(tally->arena, &tally->used, map_key_of(tally->arena, entry.factor)))
        PUSH(tally->arena, tally->ledger->factors, entry.factor);
}

Working tally_over_life(Tally *tally, const Node *node, Working yearly)
{
    const Quantity *life = tally->ledger->lifetime;
    yearly.lifelong = true;
    if (life)
        return working_scaled(tally->arena, yearly, quantity_phrase(tally->arena, life), life->value);
    if (!node_has(tally->inventory->product, "lifetime"))
        context_fail(tally->cx, node->place, "lifetime-missing");
    yearly.broken = true;
    return yearly;
}

const Quantity *tally_need(Tally *tally, const Node *node, const char *attribute, const char *reason)
{
    if (!node_has(node, attribute)) {
        FAIL(tally->cx, inventory_place(tally->inventory, node), "attribute-needed",
             plain(node ? node->tag : "product"), plain(attribute), word(tally->cx, reason));
        context_blame(tally->cx, attribute);
    }
    return node_quantity(node, attribute);
}

void tally_forbid(Tally *tally, const Node *node, const char *attribute, const char *reason)
{
    if (node_has(node, attribute)) {
        FAIL(tally->cx, node->place, "attribute-unused", plain(node->tag), plain(attribute),
             word(tally->cx, reason));
        context_blame(tally->cx, attribute);
    }
}

void tally_note(Tally *tally, const char *rule, const Node *node, Message message)
{
    if (map_add(tally->arena, &tally->noted, message.text.in[LANG_ZH]))
        PUSH(tally->arena, tally->ledger->notes,
             (Finding){.rule = rule,
                       .severity = SEVERITY_NOTE,
                       .place = inventory_place(tally->inventory, node),
                       .message = message,
                       .node = node});
}

void tally_warn(Tally *tally, const char *rule, const Node *node, Message message)
{
    PUSH(tally->arena, tally->ledger->notes,
         (Finding){
             .rule = rule, .severity = SEVERITY_WARNING, .place = node->place, .message = message, .node = node});
}

void tally_warn_of_slip(Tally *tally, const char *rule, const Node *node, Message message)
{
    Findings *notes = &tally->ledger->notes;
    tally_warn(tally, rule, node, message);
    notes->items[notes->count - 1].names_slip = true;
}

void tally_indicator(Tally *tally, Indicator indicator)
{
    PUSH(tally->arena, tally->ledger->indicators, indicator);
}

Phrase tally_product_name(const Tally *tally)
{
    const Node *product = tally->inventory->product;
    const Phrase name = phrase_or(node_text(product, "name"), word(tally->cx, "product"));
    return JOIN(tally->arena, plain(" "), node_text(product, "model"), name);
}

void tally_unit_product(Tally *tally, const char *key)
{
    const Quantity *life = tally->ledger->lifetime;
    tally->ledger->unit =
        (FunctionalUnit){.label = SAY(tally->cx, key, tally_product_name(tally), plain(life ? life->digits : NULL)),
                         .per = word(tally->cx, "per-product"),
                         .count = 1};
}

void tally_refuse_output_unit(Tally *tally)
{
    const Node *scope = tally->inventory->scope;
    if (node_equals(scope, "functional-unit", "output"))
        FAIL(tally->cx, scope->place, "unit-only-product", plain(tally->standard->dialect.id));
}
