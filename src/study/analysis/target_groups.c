#include "study/analysis/target_groups.h"

#include "study/analysis/material_family.h"

#include <string.h>

typedef struct {
    Context *cx;
    const Ledger *ledger;
    Grades *grades;
} GroupFinder;

static bool is_called(Arena *arena, const char *id, Phrase name, const char *key)
{
    const char *const names[] = {id, name.in[LANG_ZH], name.in[LANG_EN]};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (names[i] && text_equal(text_key_lower(arena, names[i]), key))
            return true;
    return false;
}

/* The element and the attribute that give the entry its factor, or that would replace its default. */
static GroupMember giver_of(Arena *arena, const Entry *entry)
{
    const bool from_line =
        node_is(entry->node, "supplier") && !node_has(entry->node, "factor") && !node_has(entry->node, "footprint");
    const Node *node = from_line ? entry->item->node : entry->node;
    EACH(const Attribute, attribute, node->attributes) {
        const AttributeSpec *spec = schema_attribute(node->element, attribute->name);
        if (spec && spec->type == VALUE_FACTOR &&
            is_called(arena, entry->factor->id, entry->factor->name, text_key_lower(arena, attribute->text)))
            return (GroupMember){node, attribute->name};
    }
    return (GroupMember){node, entry->flow == FLOW_UPSTREAM  ? "upstream"
                               : node_has(node, "footprint") ? "footprint"
                                                             : "factor"};
}

static GroupMembers users_of_factor(const GroupFinder *finder, const char *target)
{
    Arena *arena = finder->cx->arena;
    const Ledger *ledger = finder->ledger;
    const char *key = text_key_lower(arena, target);
    const Factors rows = library_find(arena, ledger->library, ledger->inventory->dialect->id, target);
    GroupMembers members = {0};
    Map seen = {0};
    EACH(const Entry *const, entry, ledger->entries) {
        const Factor *factor = (*entry)->factor;
        const bool has_name = factor->origin == ORIGIN_LIBRARY || factor->origin == ORIGIN_FOLDER ||
                              factor->origin == ORIGIN_INVENTORY;
        const bool is_row = rows.count == 1 && rows.items[0] == factor;
        /* A market's grid is named in the market's row, and the line has power from other grids too. */
        if (!has_name || (*entry)->grid || !(is_row || is_called(arena, factor->id, factor->name, key)))
            continue;
        const GroupMember member = giver_of(arena, *entry);
        if (map_add(arena, &seen,
                    text_format(arena, "%s %s", map_key_of(arena, member.node), member.factor_attribute)))
            PUSH(arena, members, member);
    }
    return members;
}

/* By its name, in which 铝 is enough for 铝或铝合金. A grade or a shop name counts only where the change says that
 * it aims at a family, since it might be a line's name that was mistyped. */
static const MaterialFamily *family_called(const GroupFinder *finder, const char *target, bool by_grade)
{
    Arena *arena = finder->cx->arena;
    const char *key = text_key_lower(arena, target);
    const MaterialFamilies families = grades_families(finder->grades);
    EACH(const MaterialFamily *const, family, families)
        if (is_called(arena, (*family)->id, (*family)->name, key))
            return *family;
    EACH(const MaterialFamily *const, family, families)
        if (text_starts((*family)->name.in[LANG_ZH], text_format(arena, "%s或", target)))
            return *family;
    return by_grade ? family_of_name(finder->grades, target) : NULL;
}

static GroupMembers materials_of_family(GroupFinder *finder, const char *target, bool by_grade)
{
    finder->grades = library_grades(finder->cx, finder->ledger->library);
    const MaterialFamily *family = family_called(finder, target, by_grade);
    GroupMembers members = {0};
    EACH(const Item *const, item, finder->ledger->items)
        if (family && node_is((*item)->node, "material") &&
            family_is_within(family_of_item(finder->cx, finder->grades, *item), family))
            PUSH(finder->cx->arena, members, (GroupMember){(*item)->node, "factor"});
    return members;
}

/* A family comes first, since a factor of the same name, such as 铜, may serve only some of its lines. */
static GroupMembers find_group(void *state, const char *kind, const char *target)
{
    GroupFinder *finder = state;
    const GroupMembers family =
        text_equal(kind, "factor") ? (GroupMembers){0} : materials_of_family(finder, target, kind != NULL);
    return family.count || text_equal(kind, "family") ? family : users_of_factor(finder, target);
}

TargetGroups target_groups_of(Context *cx, const Ledger *ledger)
{
    GroupFinder *finder = NEW(cx->arena, GroupFinder);
    *finder = (GroupFinder){.cx = cx, .ledger = ledger};
    return (TargetGroups){find_group, finder};
}
