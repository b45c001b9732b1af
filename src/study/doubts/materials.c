/* Doubts about a material's factor, held against what its name or its grade says that it is. That narrows the range
 * enough to catch a misplaced decimal point. */
#include "study/doubts/doubts.h"

#include "study/analysis/material_family.h"
#include "study/footprint/origin.h"

#include <math.h>
#include <string.h>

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
        node_has_trait(entry->node, ELEMENT_ADJUSTS) ||
        !dimension_equal(entry->activity.dimension, DIMENSION_OF(BASE_MASS)))
        return false;
    const bool heavy = entry->activity.value >= 0.05 * d->product_kg.most;
    return (heavy || entry->kgco2e >= 0.2 * d->ledger->by_stage[STAGE_RAW_MATERIALS]) &&
           (!range_holds(FITS_MOST, entry->factor->value->value) ||
            prose_suggests(d->arena, entry->item->name, "aluminium"));
}

static void check_range(Doubts *d, Grades *grades, const Entry *entry)
{
    Range usual = range_for_name(grades, entry->item->name.in[LANG_ZH]);
    if (prose_suggests(d->arena, entry->item->name, "recycled") ||
        prose_suggests(d->arena, entry->factor->name, "recycled"))
        usual.least = fmin(usual.least, LEAST_FOR_RECYCLED);
    const double per_kg = entry->factor->value->value;
    if (!range_holds(usual, per_kg))
        DOUBT_LINE(d, "factor-range", entry->node, "doubt.factor-for-name", entry_title(d->cx, entry),
                   doubt_figure(d, per_kg, "kgCO2e/kg"), doubt_range(d, usual, "kgCO2e/kg"));
}

/* ---- A factor of another family ---- */

const char *common_material(Arena *arena, Phrase name)
{
    static const char *const TOPICS[] = {"steel", "aluminium", "copper", "plastic", "paper"};
    const char *found = NULL;
    for (size_t i = 0; i < COUNT_OF(TOPICS); i++) {
        if (!prose_suggests(arena, name, TOPICS[i]))
            continue;
        if (found)
            return NULL;
        found = TOPICS[i];
    }
    return prose_suggests(arena, name, "stainless") ? "stainless" : found;
}

/* Most lines are cleared by a common word, or have neither such a word nor a grade's code. That spares us loading
 * the grades. A factor that the study itself calls a proxy or coarse is known to be for something else. */
static bool may_be_of_other_family(const Doubts *d, const Entry *entry)
{
    const Factor *factor = entry->factor;
    if (entry->flow != FLOW_MATERIAL || node_has_trait(entry->node, ELEMENT_ADJUSTS) ||
        factor->origin == ORIGIN_LINE || factor->coarse || (factor->proxy && factor->origin == ORIGIN_INVENTORY) ||
        !entry->item->mass ||
        (entry->item->mass->value < 0.02 * d->product_kg.most &&
         entry->kgco2e < 0.02 * d->ledger->by_stage[STAGE_RAW_MATERIALS]))
        return false;
    const Phrase grade = phrase_or(item_grade(d->cx, entry->item), entry->item->name);
    const char *common = common_material(d->arena, grade);
    if (common)
        return !text_equal(common, common_material(d->arena, factor->name));
    return strpbrk(grade.in[LANG_ZH], "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789") &&
           !strstr(factor->name.in[LANG_ZH], grade.in[LANG_ZH]);
}

/* The nearest of the wide families whose factors cannot stand for one another, or NULL. */
static const MaterialFamily *wide_family(const MaterialFamily *family)
{
    while (family && !text_among(family->id, "stainless steel aluminium copper zinc plastic glass paper wood"))
        family = family->parent;
    return family;
}

static void check_family(Doubts *d, Grades *grades, const Entry *entry)
{
    const Phrase grade = phrase_or(item_grade(d->cx, entry->item), entry->item->name);
    const MaterialFamily *named = family_of_name(grades, grade.in[LANG_ZH]),
                         *charged = family_of_name(grades, entry->factor->name.in[LANG_ZH]);
    if (!wide_family(named) || !wide_family(charged) || wide_family(named) == wide_family(charged) ||
        family_is_within(charged, named))
        return;
    EACH(const char *, row, named->rows)
        if (text_equal(*row, entry->factor->id))
            return;
    DOUBT_LINE(d, "factor-family", entry->node, "doubt.other-family", entry_title(d->cx, entry), named->name,
               entry->factor->name, charged->name);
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
        if (!doubts_cover(d, entry->node)) {
            const bool odd_family = may_be_of_other_family(d, entry), odd_size = needs_a_look(d, entry);
            if (!grades && (odd_family || odd_size))
                grades = grades_load(&own);
            if (odd_family)
                check_family(d, grades, entry);
            if (odd_size)
                check_range(d, grades, entry);
        }
        if (doubts_cover(d, entry->node))
            map_add(d->arena, &doubted, map_key_of(d->arena, entry->factor));
    }
}
