/* Doubts about factors: of the wrong kind, or of a size that their line cannot have. */
#include "study/doubts/doubts.h"

#include "base/decimal.h"

/* Our own bounds. Every row of the library lies within them, and a common factor that is a thousand times too large
 * or too small lies outside. */
static const struct {
    Flow flow;
    const char *unit;
    double least, most;
} RANGES[] = {
    {FLOW_MATERIAL, "kgCO2e/kg", 0.03, 900},
    {FLOW_RECYCLING, "kgCO2e/kg", 0.03, 900},
    {FLOW_RESOURCE, "kgCO2e/kg", 0.0001, 90},
    {FLOW_ELECTRICITY, "kgCO2e/kWh", 0.003, 2},
    {FLOW_ENERGY, "kgCO2e/kWh", 0.003, 2},
    {FLOW_ENERGY, "kgCO2e/kg", 0.05, 5},
    {FLOW_ENERGY, "kgCO2e/m3", 0.3, 10},
    {FLOW_ENERGY, "kgCO2e/L", 0.5, 5},
    {FLOW_HEAT, "kgCO2e/GJ", 15, 500},
    {FLOW_COMBUSTION, "kgCO2e/kg", 0.1, 5},
    {FLOW_COMBUSTION, "kgCO2e/GJ", 10, 400},
    {FLOW_UPSTREAM, "kgCO2e/kg", 0.005, 5},
    {FLOW_WASTE, "kgCO2e/kg", 0.005, 20},
    {FLOW_TRANSPORT, "kgCO2e/(t·km)", 0.003, 3},
    /* A gas by the cubic metre and a liquid by the litre lie a thousand times apart, so the unit tells them. */
    {FLOW_COMBUSTION, "kgCO2e/m3", 0.1, 10},
    {FLOW_COMBUSTION, "kgCO2e/L", 0.5, 5},
    {FLOW_UPSTREAM, "kgCO2e/m3", 0.005, 5},
    {FLOW_UPSTREAM, "kgCO2e/L", 0.005, 5},
};

static void check_range(Doubts *d, const Entry *entry, const Unit *units)
{
    const Quantity *value = entry->factor->value;
    if (value->value == 0) {
        DOUBT_LINE(d, "factor-range", entry->node, "finding.factor-zero", entry_title(d->cx, entry));
        return;
    }
    for (size_t i = 0; i < COUNT_OF(RANGES); i++) {
        const bool by_litre = text_equal(value->unit.per.in[LANG_ZH], "L");
        if (RANGES[i].flow != entry->flow || !dimension_equal(units[i].dimension, value->unit.dimension) ||
            by_litre != text_ends(RANGES[i].unit, "/L"))
            continue;
        const double number = value->value / units[i].scale;
        if (decimal_compare(number, RANGES[i].least) < 0 || decimal_compare(number, RANGES[i].most) > 0)
            DOUBT_LINE(d, "factor-range", entry->node, "finding.factor-range", entry_title(d->cx, entry),
                       audit_amount(d->audit, number, RANGES[i].unit), audit_amount(d->audit, RANGES[i].least, ""),
                       audit_amount(d->audit, RANGES[i].most, RANGES[i].unit));
    }
}

static bool kind_fits(Flow flow, FactorKind kind)
{
    const bool electric = kind >= KIND_ELECTRICITY;
    switch (flow) {
    case FLOW_MATERIAL:
    case FLOW_COMPONENT:
    case FLOW_REPLACEMENT:
    case FLOW_RECYCLING: return kind == KIND_MATERIAL || kind == KIND_UPSTREAM;
    case FLOW_RESOURCE: return kind != KIND_COMBUSTION && !electric; /* the rules on electricity would not see it */
    case FLOW_ELECTRICITY: return electric;
    case FLOW_ENERGY: return kind == KIND_COMBUSTION || kind == KIND_HEAT;
    case FLOW_HEAT: return kind == KIND_HEAT;
    case FLOW_COMBUSTION: return kind == KIND_COMBUSTION;
    case FLOW_UPSTREAM: return kind == KIND_UPSTREAM || kind == KIND_MATERIAL;
    case FLOW_WASTE: return kind == KIND_WASTE || kind == KIND_COMBUSTION;
    default: return true;
    }
}

static bool boundary_fits(Flow flow, const Factor *factor)
{
    switch (flow) {
    case FLOW_MATERIAL:
    case FLOW_COMPONENT:
    case FLOW_RECYCLING: return factor_may_cover_making(factor);
    case FLOW_REPLACEMENT:
    case FLOW_RESOURCE: return factor->covers != COVERS_END_OF_LIFE;
    case FLOW_WASTE: return factor->covers != COVERS_MAKING;
    default: return true;
    }
}

static void find_odd_factors(Doubts *d)
{
    Unit units[COUNT_OF(RANGES)];
    for (size_t i = 0; i < COUNT_OF(RANGES); i++)
        units[i] = unit_of(d->arena, RANGES[i].unit);
    Map seen = {0};
    EACH(const Entry *const, at, d->ledger->entries) {
        const Entry *entry = *at;
        const Factor *factor = entry->factor;
        if (factor->origin == ORIGIN_GWP ||
            !map_add(d->arena, &seen, text_format(d->arena, "%p %d", (const void *)factor, entry->flow)))
            continue;
        if (factor->kind != KIND_UNSTATED && !kind_fits(entry->flow, factor->kind))
            DOUBT_LINE(d, "factor-kind", entry->node, "finding.factor-kind", entry_title(d->cx, entry),
                       factor->name, word_in(d->cx, "kind", factor_kind_name(factor->kind)));
        else if (!boundary_fits(entry->flow, factor))
            DOUBT_LINE(d, "factor-kind", entry->node, "finding.factor-boundary", entry_title(d->cx, entry),
                       factor->name, factor->boundary);
        else if (factor->origin != ORIGIN_LIBRARY &&
                 factor->origin != ORIGIN_DERIVED) /* its properties are checked */
            check_range(d, entry, units);
    }
}

/* A chip gives thousands of times its mass, but no part of a kilogram or more comes near that. */
static void check_component(Doubts *d, const Entry *entry)
{
    const double kg = doubt_value(entry->item->node, "mass");
    const Range usual = {0.2, kg >= 1 ? 200 : kg >= 0.05 ? 1000 : 20000};
    const bool per_mass = dimension_equal(entry->activity.dimension, DIMENSION_OF(BASE_MASS));
    const double per_kg = entry->factor->value->value / (per_mass || kg <= 0 ? 1 : kg);
    if (kg > 0 && !range_holds(usual, per_kg))
        DOUBT_LINE(d, "factor-range", entry->node, "doubt.factor-for-name", entry_title(d->cx, entry),
                   doubt_figure(d, per_kg, "kgCO2e/kg"), doubt_range(d, usual, "kgCO2e/kg"));
}

static void check_mode(Doubts *d, const Entry *entry)
{
    static const struct {
        const char *mode;
        Range kgco2e_a_tkm;
    } MODES[] = {{"road", {0.025, 1.2}}, {"rail", {0.003, 0.07}}, {"water", {0.002, 0.07}}, {"air", {0.3, 5}}};
    const double per_tkm = entry->factor->value->value * 1e6; /* from kg·m */
    for (size_t i = 0; i < COUNT_OF(MODES); i++)
        if (node_equals(entry->node, "mode", MODES[i].mode) && !range_holds(MODES[i].kgco2e_a_tkm, per_tkm))
            DOUBT_LINE(d, "factor-range", entry->node, "doubt.factor-for-mode", entry_title(d->cx, entry),
                       doubt_figure(d, per_tkm, "kgCO2e/(t·km)"), word_in(d->cx, "mode", MODES[i].mode),
                       doubt_range(d, MODES[i].kgco2e_a_tkm, "kgCO2e/(t·km)"));
}

static void note_factors(Audit *audit)
{
    Phrases proxies = {0};
    EACH(const Factor *const, at, audit->ledger->factors) {
        const Factor *factor = *at;
        if (factor->proxy)
            PUSH(audit->arena, proxies, factor->name);
        if (phrase_given(factor->note) && factor->standard)
            audit_note(audit, "factor-note", NULL, MESSAGE(audit->cx, "note.factor", factor->name, factor->note));
    }
    if (proxies.count)
        audit_note(audit, "proxy-factor", NULL, MESSAGE(audit->cx, "note.proxy", word_list(audit->cx, proxies)));
}

void doubt_factors(Doubts *d)
{
    find_odd_factors(d);
    Map doubted = {0}; /* factors, so that one which many lines share is named once */
    EACH(const Entry *const, at, d->ledger->entries) {
        const Entry *entry = *at;
        if (doubted.count && map_get(&doubted, map_key_of(d->arena, entry->factor)))
            continue;
        if (entry->flow == FLOW_COMPONENT)
            check_component(d, entry);
        else if (entry->flow == FLOW_TRANSPORT)
            check_mode(d, entry);
        if (doubts_cover(d, entry->node))
            map_add(d->arena, &doubted, map_key_of(d->arena, entry->factor));
    }
    note_factors(d->audit);
}
