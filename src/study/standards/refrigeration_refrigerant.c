/* The refrigerant that leaks in use and is lost at the end of life: formulas (13), (17) and (18). Steps cannot say
 * them: one element of the product is a line of two stages, and its factors come from the tables of gases. */
#include "base/decimal.h"
#include "study/footprint/lines.h"
#include "study/footprint/lookup.h"
#include "study/standards/refrigeration.h"

static const double DEFAULT_LEAK_A_YEAR = 0.002;

/* (13): charge × leak rate × life × GWP */
static void post_leakage(Tally *tally, Item *item, Entry entry)
{
    const Node *node = item->node;
    if (!node_has(node, "leak-rate"))
        tally_note(tally, "default-leak-rate", node, MESSAGE(tally->cx, "note.leak-rate", item->name));
    entry.activity =
        tally_over_life(tally, node,
                        working_times(tally->arena, entry.activity,
                                      refrigeration_ratio(tally, node, "leak-rate", DEFAULT_LEAK_A_YEAR)));
    const Quantity *charge = node_quantity(node, "charge");
    if (charge && !entry.activity.broken && decimal_compare(entry.activity.value, charge->value) > 0)
        tally_warn_of_slip(tally, "leak-rate", node,
                           MESSAGE(tally->cx, "finding.leak-rate", item->name, entry.activity.text));
    entry.detail = word(tally->cx, "detail.leakage");
    entry.formula = "13";
    item->amount = quantity_of(tally->arena, entry.activity.value, "kg");
    tally_post(tally, item, entry);
}

/* The CO2 from burning one kg of the refrigerant: its carbon × 44/12. */
static const Factor *burning_factor(Tally *tally, const Item *item, const Gas *gas)
{
    const Node *node = item->node;
    double carbon = 0;
    const bool tabled = !node_has(node, "carbon") && gas && gas_carbon_share(gas, &carbon);
    const Quantity *share = tabled ? quantity_of(tally->arena, carbon, "")
                                   : tally_need(tally, node, "carbon", "reason.refrigerant-carbon");
    if (!share)
        return NULL;
    const Unit kg = unit_of(tally->arena, "kg");
    const Working working =
        working_scaled(tally->arena, working_of(tally->arena, share), plain("44/12"), 44.0 / 12.0);
    Factor *factor = lookup_derived(tally, node, SAY(tally->cx, "combustion-of", item->name), working.value, &kg);
    factor->working = working.text;
    factor->source = tabled ? word(tally->cx, "carbon-from-formula") : node_text(node, "factor-source");
    return factor;
}

/* (17): charge × (1 − recovery × reuse) × GWP, and (18): charge × recovery × (1 − reuse) × carbon × 44/12 */
static void post_disposal(Tally *tally, Item *item, Entry entry)
{
    Arena *arena = tally->arena;
    const Quantity *recovery = refrigeration_ratio(tally, item->node, "recovery", 0),
                   *reuse = refrigeration_ratio(tally, item->node, "reuse", 0);
    if (!recovery || !reuse)
        return;
    if (!node_has(item->node, "recovery") || !node_has(item->node, "reuse"))
        tally_note(tally, "default-recovery", item->node, MESSAGE(tally->cx, "note.recovery", item->name));
    const Working charge = entry.activity;
    const Phrase reused =
        JOIN(arena, plain(" × "), quantity_phrase(tally->arena, recovery), quantity_phrase(tally->arena, reuse));
    entry.activity =
        working_scaled(arena, charge, SAY(tally->cx, "one-minus", reused), 1 - recovery->value * reuse->value);
    entry.detail = word(tally->cx, "detail.not-reused");
    entry.formula = "17";
    item->amount = node_quantity(item->node, "charge");
    tally_post(tally, item, entry);
    if (recovery->value == 0 || reuse->value == 1 || !entry.factor)
        return;

    const Working burnt =
        working_scaled(arena, working_times(arena, charge, recovery),
                       SAY(tally->cx, "one-minus", quantity_phrase(tally->arena, reuse)), 1 - reuse->value);
    tally_post(tally, item,
               (Entry){.flow = FLOW_EMISSION,
                       .activity = burnt,
                       .factor = burning_factor(tally, item, entry.gas),
                       .gas = gases_find(arena, &tally->ledger->library->gases, "CO2"),
                       .detail = word(tally->cx, "detail.burnt"),
                       .formula = "18"});
    tally_note(tally, "refrigerant-burnt", item->node, message_of(tally->cx, "note.refrigerant-burnt"));
}

/* An emission is the charge times a rate, so its data is no better than the lesser of theirs. NULL stands for a
 * type that is not stated, which may be any. */
static const char *lesser_type(const char *charge, const char *rate)
{
    if (text_equal(charge, "secondary") || text_equal(rate, "secondary"))
        return "secondary";
    if (!charge || !rate)
        return NULL;
    return text_equal(charge, "site") ? rate : charge;
}

static void set_text(Arena *arena, Node *node, const char *name, const char *text)
{
    if (text)
        PUSH(arena, node->attributes, (Attribute){.name = name, .text = text});
}

/* The refrigerant as the line of one stage, whose type and source of data take in those of that stage's rates. */
static const Node *as_line_of(Tally *tally, const Node *node, Stage stage)
{
    Arena *arena = tally->arena;
    const bool in_use = stage == STAGE_USE;
    const char *type = node_code(node, in_use ? "leak-data" : "recovery-data");
    const Phrase own = node_text(node, in_use ? "leak-source" : "recovery-source"),
                 charge = node_text(node, "source");
    const bool measured = node_has(node, "data") && !node_equals(node, "data", "secondary");
    if (!type && !phrase_given(own) && (!measured || tally->inventory->as_method_2))
        return node;
    const Phrase source =
        JOIN(arena, word(tally->cx, "clause-separator"),
             phrase_given(charge) ? SAY(tally->cx, "source-of.charge", charge) : charge,
             phrase_given(own) ? SAY(tally->cx, in_use ? "source-of.leak" : "source-of.recovery", own) : own);
    Node *line = NEW(arena, Node);
    *line = (Node){.tag = node->tag,
                   .element = node->element,
                   .place = node->place,
                   .derived = node->derived,
                   .origin = node,
                   .parent = node->parent};
    EACH(const Attribute, attribute, node->attributes)
        if (!text_among(attribute->name, "data source source-en"))
            PUSH(arena, line->attributes, *attribute);
    set_text(arena, line, "data", lesser_type(node_code(node, "data"), type));
    set_text(arena, line, "source", source.in[LANG_ZH]);
    set_text(arena, line, "source-en", source.in[LANG_EN]);
    return line;
}

void refrigeration_post_refrigerants(Tally *tally, Stage stage)
{
    if (stage != STAGE_USE && stage != STAGE_END_OF_LIFE)
        return;
    EACH_CHILD(node, tally->inventory->product) {
        if (!node_is(node, "refrigerant"))
            continue;
        Item *item = tally_item(tally, as_line_of(tally, node, stage),
                                &(LineContext){.stage = stage, .scale = working_one()});
        item->untyped_rates = node_has(node, "data") && !node_has(item->node, "data");
        Entry entry = {.flow = FLOW_EMISSION, .activity = working_of(tally->arena, node_quantity(node, "charge"))};
        entry.factor = lookup_gwp(tally, node, "name", &entry.gas);
        (stage == STAGE_USE ? post_leakage : post_disposal)(tally, item, entry);
    }
}

void refrigeration_describe_refrigerants(Tally *tally)
{
    Data *refrigerants = data_set_list(tally->ledger->details, "refrigerants");
    EACH_CHILD(node, tally->inventory->product) {
        if (!node_is(node, "refrigerant"))
            continue;
        tally_need(tally, node, "name", "reason.refrigerant-name");
        Data *row = data_add_map(refrigerants);
        data_set_flag(row, "first", refrigerants->members.count == 1);
        data_set_text(row, "name", node_text(node, "name"));
        data_set_text(row, "source", node_text(node, "source"));
        data_set_text(row, "charge_source", refrigeration_source(tally, node, "data", "source"));
        data_set_text(row, "leak_source", refrigeration_source(tally, node, "leak-data", "leak-source"));
        data_set_text(row, "recovery_source",
                      refrigeration_source(tally, node, "recovery-data", "recovery-source"));
        data_set_flag(row, "default_recovery", !node_has(node, "recovery") && !node_has(node, "reuse"));
        refrigeration_show(tally, row, "charge_kg", node_quantity(node, "charge"), 1);
        refrigeration_show(tally, row, "leak_percent",
                           refrigeration_ratio(tally, node, "leak-rate", DEFAULT_LEAK_A_YEAR), 100);
        data_set_flag(row, "default_leak", !node_has(node, "leak-rate"));
        data_set_text(row, "recovery", refrigeration_ratio_phrase(tally, node, "recovery", 0));
        data_set_text(row, "reuse", refrigeration_ratio_phrase(tally, node, "reuse", 0));
    }
}
