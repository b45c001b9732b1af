/* Doubts about a material's factor, held against what its name or its grade says that it is. That narrows the range
 * enough to catch a misplaced decimal point. */
#include "study/doubts/doubts.h"

#include "study/factors/grades.h"

#include <math.h>

/* Our own bounds, in kgCO2e/kg. A family that is not here has those of the wider one that it belongs to. */
static const struct {
    const char *families;
    Range usual;
} FAMILIES[] = {
    {"steel", {0.4, 10}},
    {"stainless tool-steel", {0.9, 15}},
    {"copper zinc", {0.9, 20}},
    {"aluminium", {2, 35}},
    {"cast-aluminium recycled-aluminium", {0.3, 35}}, /* castings are mostly made of scrap */
    {"plastic", {0.9, 15}},
    {"rubber", {0.6, 15}},
    {"high-performance-plastic fluororubber", {0.9, 300}},
    {"paper", {0.25, 6}},
    {"glass", {0.3, 8}},
    {"oil", {0.4, 9}},
    {"paint adhesive", {0.6, 15}},
};
static const double LEAST_FOR_RECYCLED = 0.15;
/* Within every range above but that of aluminium. Most factors lie here, and spare us loading the grades. */
static const Range FITS_MOST = {0.9, 6};

static Range range_of(const MaterialFamily *family)
{
    for (; family; family = family->parent)
        for (size_t i = 0; i < COUNT_OF(FAMILIES); i++)
            if (text_among(family->id, FAMILIES[i].families))
                return FAMILIES[i].usual;
    return (Range){0, INFINITY};
}

/* A name that can be read in several ways gets the range of them all. */
static Range range_for_name(Grades *grades, const char *name)
{
    const MaterialFamilies families = grades_read(grades, name).families;
    Range usual = families.count ? (Range){INFINITY, 0} : range_of(NULL);
    EACH(const MaterialFamily *const, family, families) {
        const Range own = range_of(*family);
        usual = (Range){fmin(usual.least, own.least), fmax(usual.most, own.most)};
    }
    return usual;
}

/* A line that weighs little, such as a coating, is let be, unless its factor makes it matter. */
static bool needs_a_look(const Doubts *d, const Entry *entry)
{
    if ((entry->flow != FLOW_MATERIAL && entry->flow != FLOW_RECYCLING) || entry->counting != COUNTED ||
        node_is(entry->node, "loop") || !dimension_equal(entry->activity.dimension, DIMENSION_OF(BASE_MASS)))
        return false;
    const bool heavy = entry->activity.value >= 0.05 * d->product_kg.most;
    return (heavy || entry->kgco2e >= 0.2 * d->ledger->by_stage[STAGE_RAW_MATERIALS]) &&
           (!range_holds(FITS_MOST, entry->factor->value->value) ||
            prose_suggests(d->arena, entry->item->name, "aluminium"));
}

void doubt_materials(Doubts *d)
{
    Grades *grades = NULL;
    Context own = *d->cx;
    Map doubted = {0}; /* factors, so that one which many lines share is named once */
    EACH(const Entry *const, at, d->ledger->entries) {
        const Entry *entry = *at;
        if (doubted.count && map_get(&doubted, map_key_of(d->arena, entry->factor)))
            continue;
        if (!doubts_cover(d, entry->node) && needs_a_look(d, entry)) {
            grades = grades ? grades : grades_load(&own);
            Range usual = range_for_name(grades, entry->item->name.in[LANG_ZH]);
            if (prose_suggests(d->arena, entry->item->name, "recycled") ||
                prose_suggests(d->arena, entry->factor->name, "recycled"))
                usual.least = fmin(usual.least, LEAST_FOR_RECYCLED);
            const double per_kg = entry->factor->value->value;
            if (!range_holds(usual, per_kg))
                DOUBT_LINE(d, "factor-range", entry->node, "doubt.factor-for-name", entry_title(d->cx, entry),
                           doubt_figure(d, per_kg, "kgCO2e/kg"), doubt_range(d, usual, "kgCO2e/kg"));
        }
        if (doubts_cover(d, entry->node))
            map_add(d->arena, &doubted, map_key_of(d->arena, entry->factor));
    }
}
