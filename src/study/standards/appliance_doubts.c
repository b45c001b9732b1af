/* Doubts under the standards for microwave ovens, fans and compressors. */
#include "study/doubts/doubts.h"
#include "study/standards/own_doubts.h"

/* ---- Microwave ovens ---- */

/* Annex C picks its formula by the powers that are given, so one that is left out takes its function with it. */
static void check_functions(Doubts *d, const Node *use)
{
    const Phrase prose = doubt_product_prose(d);
    const bool grill = node_has(use, "grill-power");
    if (!grill && (prose_suggests(d->arena, prose, "grill") || prose_suggests(d->arena, prose, "combination")))
        doubt_aspect(d, "oven-function", use, "grill", message_of(d->cx, "doubt.grill-missing"));
    else if (!node_has(use, "steam-power") && prose_suggests(d->arena, prose, "steam"))
        doubt_aspect(d, "oven-function", use, "steam", message_of(d->cx, "doubt.steam-missing"));
    else if (grill && prose_suggests(d->arena, prose, "single-function"))
        doubt_aspect(d, "oven-function", use, "grill", message_of(d->cx, "doubt.grill-unexpected"));
}

static void check_powers(Doubts *d, const Node *use)
{
    static const struct {
        const char *attribute;
        Range watts;
    } POWERS[] = {{"input-power", {400, 6000}},
                  {"grill-power", {300, 5000}},
                  {"steam-power", {300, 5000}},
                  {"standby-power", {0, 8}},
                  {"off-power", {0, 3}}};
    for (size_t i = 0; i < COUNT_OF(POWERS); i++) {
        const Quantity *power = node_quantity(use, POWERS[i].attribute);
        if (power && !range_holds(POWERS[i].watts, power->value * 1000))
            DOUBT_LINE(d, "power-range", use, "doubt.oven-power", word_in(d->cx, "property", POWERS[i].attribute),
                       quantity_phrase(d->arena, power), doubt_range(d, POWERS[i].watts, "W"));
    }
    const Quantity *output = node_quantity(d->product, "output-power"), *input = node_quantity(use, "input-power");
    if (output && !range_holds((Range){0.3, 1}, output->value / input->value))
        doubt_line(d, "power-range", use, message_of(d->cx, "finding.oven-power"));
}

void microwave_find_doubts(Audit *audit)
{
    Doubts d = doubts_open(audit);
    EACH(const Item *const, item, d.ledger->items)
        if (node_is((*item)->node, "microwave-use")) {
            check_functions(&d, (*item)->node);
            check_powers(&d, (*item)->node);
        }
    const Quantity *output = node_quantity(d.product, "output-power");
    const Range watts = {200, 4000};
    if (output && !d.ledger->indicators.count && !range_holds(watts, output->value * 1000))
        doubt_aspect(&d, "power-range", d.product, "output-power",
                     MESSAGE(d.cx, "doubt.oven-power", word_in(d.cx, "property", "output-power"),
                             quantity_phrase(d.arena, output), doubt_range(&d, watts, "W")));
}

/* ---- Fans ---- */

/* The greatest of the product's technical figures that is a power, or 0. */
static double rated_kw(const Doubts *d)
{
    double kw = 0;
    EACH_CHILD(spec, d->product) {
        const char *text = node_is(spec, "spec") ? node_code(spec, "value") : NULL;
        Quantity value;
        if (text && prose_suggests(d->arena, node_text(spec, "name"), "rated") &&
            !quantity_parse(d->arena, text, &value) && dimension_fits(d->arena, value.unit.dimension, "W") &&
            value.value > kw)
            kw = value.value;
    }
    return kw;
}

static void check_daily_energy(Doubts *d, const Node *use)
{
    /* Ten hours at 0.5 W to 2 kW; and from a ceiling fan with a DC motor to a tower fan, for each m³/min. */
    static const Range KWH = {0.005, 20}, KWH_AN_AIRFLOW = {0.0013, 0.1};
    const Quantity *daily = node_quantity(use, "daily-energy"), *airflow = node_quantity(d->product, "airflow");
    const Phrase shown = quantity_phrase(d->arena, daily);
    const double kw = rated_kw(d);
    if (!range_holds(KWH, daily->value))
        DOUBT_LINE(d, "power-range", use, "finding.fan-energy", shown);
    else if (kw > 0 && !range_holds((Range){1.5, 26}, daily->value / kw))
        DOUBT_LINE(d, "power-range", use, "doubt.fan-hours", shown, doubt_figure(d, kw * 1000, "W"),
                   doubt_figure(d, daily->value / kw, "h"));
    else if (airflow && !range_holds(KWH_AN_AIRFLOW, daily->value / (airflow->value / 60)))
        DOUBT_LINE(d, "power-range", use, "doubt.fan-airflow", shown, quantity_phrase(d->arena, airflow));
}

void fan_find_doubts(Audit *audit)
{
    Doubts d = doubts_open(audit);
    EACH(const Item *const, item, d.ledger->items)
        if (node_is((*item)->node, "fan-use"))
            check_daily_energy(&d, (*item)->node);
}

/* ---- Compressors ---- */

/* An open loop charges recycled content by its allocation and its preprocessing. With neither, it comes free. */
void compressor_find_doubts(Audit *audit)
{
    Doubts d = doubts_open(audit);
    EACH(const Item *const, at, d.ledger->items) {
        const Item *item = *at;
        const Node *loop = node_child(item->node, "loop");
        if (!node_equals(loop, "kind", "open"))
            continue;
        double virgin_factor = 0, preprocessing_factor = 0;
        EACH(const Entry *const, entry, item->entries)
            if ((*entry)->flow == FLOW_MATERIAL)
                *((*entry)->node == loop ? &preprocessing_factor : &virgin_factor) = (*entry)->factor->value->value;
        const double spared = doubt_value(loop, "recycled-content") * (1 - doubt_value(loop, "allocation"));
        if (spared > 0.5 && !node_has(loop, "preprocessing"))
            DOUBT_LINE(&d, "loop", loop, "doubt.loop-free", item->name, audit_percent(audit, spared));
        else if (preprocessing_factor > virgin_factor)
            DOUBT_LINE(&d, "loop", loop, "doubt.loop-preprocessing", item->name);
    }
}
