#include "study/analysis/groups.h"

#include "study/footprint/origin.h"

#include <stdlib.h>
#include <string.h>

/* These families say no more than that a part is bought. Its own name, such as "compressor", tells a reader more.
 */
#define CATCH_ALL_FAMILIES "bought-part electrical-part electronic-module"

typedef struct {
    const Context *cx;
    Groups groups;
    Map families, parts, suppliers, materials;
    double ungrouped[STAGE_COUNT][FLOW_COUNT]; /* kgCO2e */
} Grouping;

/* The line as which the item is bought: the outermost component around it that is no own assembly, or itself. NULL
 * for an item that is no material or component, and stands in none that is bought. */
static const Item *bought_as(const Item *item)
{
    for (; item; item = item->component)
        if (item_is_brought_in(item))
            return item;
    return NULL;
}

/* Names that differ only in case, width or spaces are one. */
static void add_by_name(Arena *arena, Parts *parts, Map *places, Phrase name, double kgco2e)
{
    parts_add(arena, parts, places, text_key_lower(arena, name.in[LANG_ZH]), name, kgco2e);
}

/* The tables of names are worded for a sentence, as in "a finished circuit board". */
static Phrase family_label(Arena *arena, const MaterialFamily *family)
{
    Phrase name = family->name;
    if (text_starts(name.in[LANG_EN], "a ") || text_starts(name.in[LANG_EN], "an "))
        name.in[LANG_EN] = strchr(name.in[LANG_EN], ' ') + 1;
    return phrase_capitalised(arena, name);
}

static void add_to_family(Grouping *g, const Entry *entry, const MaterialFamily *family, Phrase otherwise)
{
    Arena *arena = g->cx->arena;
    const bool telling = family && !text_among(family->id, CATCH_ALL_FAMILIES);
    add_by_name(arena, &g->groups.family, &g->families, telling ? family_label(arena, family) : otherwise,
                entry->kgco2e);
    if (!family || entry->flow != FLOW_MATERIAL)
        return;
    FamilyEntries *materials = map_get(&g->materials, family->id);
    if (!materials) {
        materials = NEW(arena, FamilyEntries);
        materials->family = family;
        map_put(arena, &g->materials, family->id, materials);
        PUSH(arena, g->groups.materials, materials);
    }
    PUSH(arena, materials->entries, entry);
}

static void add_to_supplier(Grouping *g, const Node *supplier, double kgco2e)
{
    const Phrase name = node_text(supplier, "name");
    g->groups.names_suppliers = g->groups.names_suppliers || phrase_given(name);
    add_by_name(g->cx->arena, &g->groups.supplier, &g->suppliers, phrase_or(name, word(g->cx, "no-supplier-named")),
                kgco2e);
}

static double share_of(const Node *supplier)
{
    return node_quantity(supplier, "share") ? node_quantity(supplier, "share")->value : 1;
}

static bool has_own_entry(const Item *line, const Node *supplier)
{
    EACH(const Entry *const, entry, line->entries)
        if ((*entry)->supplier == supplier && (*entry)->flow != FLOW_TRANSPORT)
            return true;
    return false;
}

/* What rests on the line's own figure is shared among the suppliers that gave none, by their shares. */
static void add_to_suppliers(Grouping *g, const Entry *entry, const Item *line)
{
    if (entry->item == line && entry->supplier) {
        add_to_supplier(g, entry->supplier, entry->kgco2e);
        return;
    }
    double sum = 0;
    EACH_CHILD(supplier, line->node)
        if (node_is(supplier, "supplier") && !has_own_entry(line, supplier))
            sum += share_of(supplier);
    if (sum <= 0)
        add_to_supplier(g, NULL, entry->kgco2e);
    EACH_CHILD(supplier, line->node)
        if (sum > 0 && node_is(supplier, "supplier") && !has_own_entry(line, supplier))
            add_to_supplier(g, supplier, entry->kgco2e * share_of(supplier) / sum);
}

static void add_item(Grouping *g, Grades *grades, const Item *item)
{
    const Item *line = item->stage <= STAGE_MANUFACTURING ? bought_as(item) : NULL;
    /* The energy that a supplier spends on a component belongs to no family of materials, but to the component. */
    const Item *named = node_is(item->node, "material") || node_is(item->node, "component") ? item : line;
    const MaterialFamily *family = line ? family_of_item(g->cx, grades, named) : NULL;
    EACH(const Entry *const, at, item->entries) {
        const Entry *entry = *at;
        if (entry->counting != COUNTED)
            continue;
        if (!line || entry->flow == FLOW_TRANSPORT) {
            g->ungrouped[item->stage][entry->flow] += entry->kgco2e;
            continue;
        }
        const Phrase part =
            node_is(line->node, "material") ? phrase_or(node_text(line->node, "part"), line->name) : line->name;
        add_to_family(g, entry, family, named->name);
        add_by_name(g->cx->arena, &g->groups.part, &g->parts, part, entry->kgco2e);
        add_to_suppliers(g, entry, line);
    }
}

static Hotspots rank_hotspots(const Grouping *g, const Ledger *ledger)
{
    const Context *cx = g->cx;
    Hotspots all = {0};
    EACH(const Part, family, g->groups.family) {
        const Part part = {family->name, family->value, all.count};
        PUSH(cx->arena, all, (Hotspot){part, STAGE_RAW_MATERIALS});
    }
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        for (Flow flow = 0; flow < FLOW_COUNT; flow++) {
            if (g->ungrouped[stage][flow] == 0)
                continue;
            const Phrase kind = phrase_capitalised(cx->arena, word_in(cx, "flow", flow_name(flow)));
            const Part part = {JOIN(cx->arena, plain(" – "), kind, stage_name(cx, ledger, stage)),
                               g->ungrouped[stage][flow], all.count};
            PUSH(cx->arena, all, (Hotspot){part, stage});
        }
    if (all.count)
        qsort(all.items, all.count, sizeof *all.items, parts_compare);
    return all;
}

Groups groups_make(const Context *cx, const Ledger *ledger, Grades *grades)
{
    Grouping g = {.cx = cx};
    EACH(const Item *const, item, ledger->items)
        add_item(&g, grades, *item);
    parts_sort(&g.groups.family);
    parts_sort(&g.groups.part);
    parts_sort(&g.groups.supplier);
    g.groups.hotspots = rank_hotspots(&g, ledger);
    return g.groups;
}
