/* The draft standard for motor-compressors: cradle to gate. Its formulas (1) to (10) are those of the appliances.
 */
#include "base/decimal.h"
#include "study/footprint/lookup.h"
#include "study/standards/appliance.h"
#include "study/standards/own_doubts.h"

typedef struct {
    const Node *node;
    bool open;
    const Quantity *content, *allocation, *rate; /* C, A and R of annex A */
} Loop;

/* What a loop leaves out is 0. */
static const Quantity *ratio_of(const Tally *tally, const Node *loop, const char *attribute)
{
    return node_has(loop, attribute) ? node_quantity(loop, attribute) : quantity_percent(tally->arena, 0);
}

static Loop read_loop(Tally *tally, const Node *node)
{
    Loop loop = {node, node_equals(node, "kind", "open"), ratio_of(tally, node, "recycled-content"), NULL,
                 ratio_of(tally, node, "rate")};
    if (loop.open) {
        loop.allocation = tally_need(tally, node, "allocation", "reason.open-loop");
    } else if (node_has(node, "recycled-content") || node_has(node, "allocation") ||
               node_has(node, "preprocessing")) {
        tally_warn(tally, "loop", node, message_of(tally->cx, "finding.closed-loop"));
    }
    return loop;
}

/* The same amount of material, with one of the loop's own factors. */
static void post_with(Tally *tally, Item *item, const Loop *loop, Entry entry, const char *attribute)
{
    if (!node_has(loop->node, attribute))
        return;
    const Phrase detail = word_in(tally->cx, "detail", attribute);
    entry.detail = JOIN(tally->arena, word(tally->cx, "part-separator"), entry.detail, detail);
    entry.node = loop->node;
    entry.factor = lookup_factor(tally, loop->node, attribute, SAY(tally->cx, "with-detail", item->name, detail));
    tally_post(tally, item, entry);
}

/* Closed loop: E_M = E_V + E_EoL − R·E_V.
 * Open loop:   E_M = C·A·E_V + C·E_PP + (1 − C)·E_V + E_EoL − R·A·E_V.
 * The boundary ends at the gate, so E_EoL and the credit are stated apart. */
static void post_material(Tally *tally, Item *item, Entry entry)
{
    Arena *arena = tally->arena;
    const Node *node = node_child(item->node, "loop");
    if (!node) {
        tally_post(tally, item, entry);
        return;
    }
    const Loop loop = read_loop(tally, node);
    if (!loop.content || (loop.open && !loop.allocation))
        return;
    entry.formula = loop.open ? "5, B.5" : "5, B.1";
    Entry made = entry;
    if (loop.open) {
        const double c = loop.content->value, a = loop.allocation->value;
        const Phrase shown = SAY(tally->cx, "open-loop-term", quantity_phrase(arena, loop.content),
                                 quantity_phrase(arena, loop.allocation));
        made.activity = working_scaled(arena, entry.activity, shown, c * a + (1 - c));
    }
    tally_post(tally, item, made);
    made.activity = working_times(arena, entry.activity, loop.content);
    if (loop.open)
        post_with(tally, item, &loop, made, "preprocessing");

    entry.formula = loop.open ? "B.5" : "B.1";
    entry.counting = APART_OUTSIDE;
    entry.flow = FLOW_WASTE;
    post_with(tally, item, &loop, entry, "disposal");
    entry.flow = FLOW_RECYCLING;
    entry.credit = true;
    entry.detail = JOIN(arena, word(tally->cx, "part-separator"), entry.detail, word(tally->cx, "detail.credit"));
    entry.activity = working_times(arena, entry.activity, loop.rate);
    if (loop.open)
        entry.activity = working_times(arena, entry.activity, loop.allocation);
    if (node_has(node, "rate"))
        tally_post(tally, item, entry);
    tally_note(tally, "loop", node, message_of(tally->cx, "note.loop"));
}

static void begin(Tally *tally)
{
    tally_refuse_output_unit(tally);
    tally_unit_product(tally, "unit.packed-product");
}

static void show_kgco2e(Arena *arena, Data *row, const char *key, double kgco2e)
{
    data_set_text(row, key, plain(decimal_typeset(arena, decimal_figure(arena, kgco2e, 4, 3))));
}

static void show_loop(Tally *tally, const Item *item, Data *loops)
{
    const Node *node = node_child(item->node, "loop");
    double inside = 0, outside = 0;
    EACH(const Entry *const, entry, item->entries)
        if ((*entry)->flow != FLOW_TRANSPORT)
            *((*entry)->counting == COUNTED ? &inside : &outside) += (*entry)->kgco2e;
    Data *row = data_add_map(loops);
    data_set_text(row, "name", item_title(tally->cx, item));
    data_set_flag(row, "open", node_equals(node, "kind", "open"));
    data_set_text(row, "content", quantity_phrase(tally->arena, ratio_of(tally, node, "recycled-content")));
    data_set_text(row, "allocation", quantity_phrase(tally->arena, node_quantity(node, "allocation")));
    data_set_text(row, "rate", quantity_phrase(tally->arena, ratio_of(tally, node, "rate")));
    show_kgco2e(tally->arena, row, "inside", inside);
    show_kgco2e(tally->arena, row, "outside", outside);
    show_kgco2e(tally->arena, row, "whole", inside + outside);
}

static void finish(Tally *tally)
{
    Data *loops = data_set_list(tally->ledger->details, "loops");
    EACH(const Item *const, item, tally->ledger->items)
        if (node_child((*item)->node, "loop"))
            show_loop(tally, *item, loops);
}

static const ElementSpec ELEMENTS[] = {
    {"loop", "material", ELEMENT_ONCE | ELEMENT_ADJUSTS, 0,
     ATTRIBUTES({"kind", VALUE_CHOICE, REQUIRED, "closed open"}, {"recycled-content", VALUE_RATIO, OPTIONAL, NULL},
                {"allocation", VALUE_RATIO, OPTIONAL, NULL}, {"rate", VALUE_RATIO, OPTIONAL, NULL},
                {"preprocessing", VALUE_FACTOR, OPTIONAL, NULL}, {"disposal", VALUE_FACTOR, OPTIONAL, NULL},
                FACTOR_SOURCE)},
    {0},
};

const Standard COMPRESSOR = {
    .dialect = {"compressor", STAGES_TO_GATE, ELEMENTS},
    .draft = true,
    .whole_life = STAGES_ALL,
    .result_unit = "kgCO2e",
    .default_electricity = "grid-footprint-national-2023",
    .default_heat = "compressor-heat",
    .default_gwp = "annex",
    .upstream = UPSTREAM_NEVER,
    .rulebook = &COMPRESSOR_RULEBOOK,
    .find_doubts = compressor_find_doubts,
    .begin = begin,
    .post_material = post_material,
    .finish = finish,
    .formula = appliance_formula,
    .allocation_formula = appliance_allocation_formula,
};
