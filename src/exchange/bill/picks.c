#include "exchange/bill/picks.h"

#include "study/footprint/origin.h"
#include "study/inventory/edit.h"

#include <string.h>

enum { MOST_SEARCHES = 2000 }; /* each search compares a name with all patterns and the whole library */

static const char *factor_attribute(const Node *node)
{
    return node_is(node, "component") ? "footprint" : "factor";
}

/* The merged tree is unchecked, so its nodes do not know their elements. */
static bool adjusts(const Schema *schema, const Node *child)
{
    const Element *element = schema_element(schema, child->tag);
    return element && element->spec.traits & ELEMENT_ADJUSTS;
}

static bool is_adjusted(const Schema *schema, const Node *line)
{
    EACH_CHILD(child, line)
        if (adjusts(schema, child))
            return true;
    return false;
}

bool line_lacks_factor(const Schema *schema, const Node *node)
{
    const char *attribute = factor_attribute(node);
    if (!text_among(node->tag, "material component transport") ||
        (!node_is(node, "transport") && node_has(node, "report")) ||
        (node_code(node, attribute) && *node_code(node, attribute)))
        return false;
    bool supplied = false, rest = false;
    EACH_CHILD(child, node) {
        if (node_is(child, "supplier"))
            *(node_has(child, attribute) || node_has(child, "report") ? &supplied : &rest) = true;
        else if (!node_is(child, "transport") && !adjusts(schema, child))
            return false;
    }
    return rest || !supplied;
}

static bool fits(Arena *arena, const Quantity *factor, const char *amount)
{
    Quantity quantity;
    return factor && amount && quantity_parse(arena, amount, &quantity) == QUANTITY_OK &&
           dimension_equal(dimension_times(factor->unit.dimension, quantity.unit.dimension, 1),
                           DIMENSION_OF(BASE_CO2E));
}

/* Makes the line's quantity the one that the factor is given per: its mass, or its pieces. False if it has none. */
static bool measure_for(Arena *arena, const Schema *schema, const BillLine *line, const Quantity *factor)
{
    Node *node = line->merged;
    if (fits(arena, factor, node_code(node, node_is(node, "component") ? "count" : "amount")))
        return true;
    if (node_is(node, "material") && fits(arena, factor, node_code(node, "mass"))) {
        edit_set(arena, node, "amount", node_code(node, "mass"));
        edit_set(arena, node, "mass", NULL);
        return true;
    }
    if (!node_is(node, "material") || !fits(arena, factor, line->count) || is_adjusted(schema, node))
        return false;
    node->tag = "component";
    static const char *const GONE[] = {"amount", "part", "part-en", "factor"};
    for (size_t i = 0; i < COUNT_OF(GONE); i++)
        edit_set(arena, node, GONE[i], NULL);
    edit_set(arena, node, "name", line->name);
    edit_set(arena, node, "count", line->count);
    edit_set(arena, node, "mass", line->mass);
    return true;
}

static void give(Arena *arena, Node *node, const char *factor, const char *source, bool accepted)
{
    edit_set(arena, node, factor_attribute(node), factor);
    edit_set(arena, node, "factor-source", source);
    edit_set(arena, node, "factor-source-en", NULL);
    edit_set(arena, node, "verified", NULL);
    edit_set(arena, node, "report", NULL);
    edit_set(arena, node, "accepted", accepted ? factor : NULL);
}

static const Node *own_factor(const Node *root, const char *name)
{
    EACH_CHILD(own, node_child(root, "factors"))
        if (node_equals(own, "id", name) || node_equals(own, "name", name))
            return own;
    return NULL;
}

typedef struct {
    Context *cx;
    const Node *root;
    const FactorPicking *picking;
    Choices picks;
} Picker;

/* NULL for a name that is not known, which the calculation will report. */
static const Quantity *value_of(const Picker *picker, const char *factor)
{
    Arena *arena = picker->cx->arena;
    const char *own = node_code(own_factor(picker->root, factor), "value");
    Quantity *value = NEW(arena, Quantity);
    if (quantity_parse(arena, own ? own : factor, value) == QUANTITY_OK)
        return value;
    const Factors found =
        library_find(arena, picker->picking->library, node_code(picker->root, "standard"), factor);
    return found.count ? found.items[0]->value : NULL;
}

static bool take_choice(const Picker *picker, const BillLine *line, const Choice *choice)
{
    if (!choice || !choice->value)
        return false;
    const Quantity *value = value_of(picker, choice->value);
    if (value && !measure_for(picker->cx->arena, picker->picking->schema, line, value))
        WARN(picker->cx, line->node->place, "bill-pick-unfitting", plain(line->name), plain(choice->value));
    else
        give(picker->cx->arena, line->merged, choice->value, choice->source, false);
    return true;
}

static const Choice *remembered(const Picker *picker, const BillLine *line)
{
    Arena *arena = picker->cx->arena;
    const Choice *choice =
        choices_find(arena, picker->picking->choices, CHOICE_CODE, node_code(line->merged, "id"));
    if (choice && choice->value &&
        (!choice->grade || text_equal(text_key_lower(arena, choice->grade), text_key_lower(arena, line->grade))))
        return choice;
    return choices_find(arena, picker->picking->choices, CHOICE_GRADE, line->grade);
}

static void accept_first(const Picker *picker, const GradeGroup *group, const BillLine *line)
{
    Arena *arena = picker->cx->arena;
    EACH(const Factor *const, row, group->candidates.rows)
        if (measure_for(arena, picker->picking->schema, line, (*row)->value)) {
            give(arena, line->merged, candidate_name(picker->picking->finder, *row, picker->picking->lang), NULL,
                 true);
            return;
        }
}

/* A factor of the inventory's own is kept by its value, as the next inventory will not have it. A line with a code
 * is remembered by that, and speaks for its grade only if nothing else does, or if it was picked for the grade. */
static void remember(const Picker *picker, const BillLine *line, bool for_grade)
{
    Arena *arena = picker->cx->arena;
    const Node *node = line->merged;
    Choices *choices = picker->picking->choices;
    const char *factor = line_is_accepted(node) ? NULL : node_code(node, factor_attribute(node)),
               *code = node_code(node, "id");
    const Node *own = factor ? own_factor(picker->root, factor) : NULL;
    Choice choice = {CHOICE_GRADE, line->grade, own ? node_code(own, "value") : factor,
                     own      ? node_code(own, "source")
                     : factor ? node_code(node, "factor-source")
                              : NULL,
                     NULL};
    const Choice *of_grade = choices_find(arena, choices, CHOICE_GRADE, line->grade);
    if (for_grade || !code || !of_grade || !of_grade->value)
        choices_put(arena, choices, choice);
    of_grade = choices_find(arena, choices, CHOICE_GRADE, line->grade);
    if (code && factor &&
        (!text_equal(of_grade->value, choice.value) || choices_find(arena, choices, CHOICE_CODE, code)))
        choices_put(arena, choices, (Choice){CHOICE_CODE, code, choice.value, choice.source, line->grade});
}

static void pick_for(const Picker *picker, GradeGroup *group)
{
    const Schema *schema = picker->picking->schema;
    const Choice *pick = choices_find(picker->cx->arena, &picker->picks, CHOICE_GRADE, group->grade);
    EACH(const BillLine *const, at, group->lines) {
        const BillLine *line = *at;
        const Node *node = line->merged;
        const bool open = line_lacks_factor(schema, node) || line_is_accepted(node);
        const bool chosen =
            (open || node_has(node, factor_attribute(node))) && take_choice(picker, line,
                                                                            pick   ? pick
                                                                            : open ? remembered(picker, line)
                                                                                   : NULL);
        if (!chosen && picker->picking->accept && group->candidates.known && line_lacks_factor(schema, node))
            accept_first(picker, group, line);
        group->open += line_lacks_factor(schema, node);
        group->accepted += line_is_accepted(node);
        group->factor = group->factor ? group->factor : node_code(node, factor_attribute(node));
    }
    EACH(const BillLine *const, line, group->lines)
        remember(picker, *line, pick != NULL);
}

static GradeGroups group_by_grade(Arena *arena, const Bill *bill, CandidateFinder *finder, Map *by_grade)
{
    GradeGroups groups = {0};
    EACH(BillLine *const, at, bill->lines) {
        const BillLine *line = *at;
        if (!line->merged || !line->grade)
            continue;
        const char *key = text_key_lower(arena, line->grade);
        GradeGroup *group = map_get(by_grade, key);
        if (!group) {
            group = NEW(arena, GradeGroup);
            group->grade = line->grade;
            group->candidates = candidates_for(finder, groups.count < MOST_SEARCHES ? line->grade : NULL);
            map_put(arena, by_grade, key, group);
            PUSH(arena, groups, group);
        }
        PUSH(arena, group->lines, line);
        group->kg += line->kg;
    }
    return groups;
}

GradeGroups bill_pick_factors(Context *cx, const Node *root, const Bill *bill, const FactorPicking *picking)
{
    Picker picker = {.cx = cx, .root = root, .picking = picking};
    Map by_grade = {0};
    const GradeGroups groups = group_by_grade(cx->arena, bill, picking->finder, &by_grade);
    EACH(const char *, pick, picking->picks) {
        const char *equals = strrchr(*pick, '=');
        const char *grade = equals && equals[1] ? text_copy(cx->arena, *pick, (size_t)(equals - *pick)) : NULL;
        if (!grade || !map_get(&by_grade, text_key_lower(cx->arena, grade)))
            FAIL(cx, (Place){0}, "bill-pick-unused", plain(*pick));
        else if (!value_of(&picker, equals + 1))
            FAIL(cx, (Place){0}, "bill-pick-unknown", plain(equals + 1));
        else
            choices_put(cx->arena, &picker.picks,
                        (Choice){.kind = CHOICE_GRADE, .key = grade, .value = equals + 1});
    }
    EACH(GradeGroup *const, group, groups)
        pick_for(&picker, *group);
    return groups;
}
