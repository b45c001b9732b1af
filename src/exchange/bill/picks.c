#include "exchange/bill/picks.h"

#include "exchange/bill/figure.h"
#include "exchange/bill/marks.h"
#include "exchange/bill/update.h"
#include "study/footprint/origin.h"
#include "study/inventory/edit.h"

#include <string.h>

enum { MOST_SEARCHES = 2000 }; /* each search compares a name with all patterns and the whole library */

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
    if (!text_among(node->tag, "material component transport") || (figure_text(node) && *figure_text(node)))
        return false;
    bool supplied = false, rest = false;
    EACH_CHILD(child, node) {
        if (node_is(child, "supplier"))
            *(figure_text(child) ? &supplied : &rest) = true;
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

/* Makes the line's quantity the one that the factor is given per: its mass, or its pieces. Returns the attribute
 * that takes the factor, or NULL if the line has no such quantity. */
static const char *measure_for(Arena *arena, const Schema *schema, const BillLine *line, const Quantity *factor)
{
    Node *node = line->merged;
    if (node_is(node, "component"))
        return fits(arena, factor, node_code(node, "count"))  ? "footprint"
               : fits(arena, factor, node_code(node, "mass")) ? "factor"
                                                              : NULL;
    if (fits(arena, factor, node_code(node, "amount")))
        return "factor";
    const bool by_mass = fits(arena, factor, node_code(node, "mass"));
    if (!by_mass && (!fits(arena, factor, line->count) || is_adjusted(schema, node)))
        return NULL;
    ImportMarks marks = marks_read(arena, node);
    const bool as_written = text_equal(marks.written, mark_now(arena, node, ASPECT_QUANTITY));
    if (by_mass) {
        edit_set(arena, node, "amount", node_code(node, "mass"));
        edit_set(arena, node, "mass", NULL);
    } else {
        update_to_pieces(arena, line, node);
    }
    marks.written = as_written ? mark_now(arena, node, ASPECT_QUANTITY) : NULL;
    marks_write(arena, node, &marks);
    return by_mass ? "factor" : "footprint";
}

/* A factor that was chosen for a grade is marked so: it is no supplier's, and the next pick may replace it. */
static void give(Arena *arena, Node *node, const char *attribute, const Choice *choice)
{
    figure_drop(arena, node);
    edit_set(arena, node, attribute, choice->value);
    edit_set(arena, node, "factor-source", choice->source);
    ImportMarks marks = marks_read(arena, node);
    marks.picked = choice->kind == CHOICE_GRADE && !choice->supplier ? mark_now(arena, node, ASPECT_FACTOR) : NULL;
    marks_write(arena, node, &marks);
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
    const char *own = node_code(figure_declared(picker->root, factor), "value");
    Quantity *value = NEW(arena, Quantity);
    if (quantity_parse(arena, own ? own : factor, value) == QUANTITY_OK)
        return value;
    const Factors found =
        library_find(arena, picker->picking->library, node_code(picker->root, "standard"), factor);
    return found.count ? found.items[0]->value : NULL;
}

static void explain(const Picker *picker, GradeGroup *group, const BillLine *line, Message why)
{
    Arena *arena = picker->cx->arena;
    context_report(picker->cx, SEVERITY_WARNING, line->node->place, why);
    PUSH(arena, group->notes, JOIN(arena, word(picker->cx, "clause-separator"), why.text, why.hint));
}

static void take_choice(const Picker *picker, GradeGroup *group, const BillLine *line, const Choice *choice)
{
    Context *cx = picker->cx;
    const Node *node = line->merged;
    const Quantity *value = value_of(picker, choice->value);
    const char *attribute = value ? measure_for(cx->arena, picker->picking->schema, line, value)
                            : node_is(node, "component") && !node_has(node, "mass") ? "footprint"
                                                                                    : "factor";
    if (attribute) {
        give(cx->arena, line->merged, attribute, choice);
        return;
    }
    const Phrase has = node_is(node, "material") ? plain(node_code(node, "amount"))
                                                 : SAY(cx, "bill-pieces", plain(node_code(node, "count")));
    explain(picker, group, line,
            MESSAGE(cx, "bill-pick-unfitting", plain(line->name), plain(choice->value), value->unit.symbol, has));
}

/* A choice may have been remembered before it was known whose figure it is. The line that has just lost it shows.
 */
static void tie_to_former_supplier(const Picker *picker, const BillLine *line, ChoiceKind kind, const char *key)
{
    const Choice *choice = choices_find(picker->cx->arena, picker->picking->choices, kind, key);
    if (!choice || choice->supplier || !line->former_figure || !text_equal(choice->value, line->former_figure))
        return;
    Choice tied = *choice;
    tied.supplier = line->former_supplier;
    choices_put(picker->cx->arena, picker->picking->choices, tied);
}

static const Choice *remembered(const Picker *picker, const BillLine *line)
{
    Arena *arena = picker->cx->arena;
    for (ChoiceKind kind = CHOICE_CODE; kind <= CHOICE_GRADE; kind++) {
        const char *key = kind == CHOICE_CODE ? node_code(line->merged, "id") : line->grade;
        tie_to_former_supplier(picker, line, kind, key);
        const Choice *choice = choices_find(arena, picker->picking->choices, kind, key);
        if (choice && choice->value &&
            (!choice->grade ||
             text_equal(text_key_lower(arena, choice->grade), text_key_lower(arena, line->grade))) &&
            (!choice->supplier || names_agree(arena, choice->supplier, line_supplier(line->merged))))
            return choice;
    }
    return NULL;
}

static void accept_first(const Picker *picker, const GradeGroup *group, const BillLine *line)
{
    Arena *arena = picker->cx->arena;
    EACH(const Factor *const, row, group->candidates.rows) {
        const char *attribute = measure_for(arena, picker->picking->schema, line, (*row)->value);
        if (!attribute)
            continue;
        const char *name = candidate_name(picker->picking->finder, *row, picker->picking->lang);
        give(arena, line->merged, attribute, &(Choice){.kind = CHOICE_GRADE, .value = name});
        edit_set(arena, line->merged, "accepted", name);
        return;
    }
}

/* A factor of the inventory's own is kept by its value, as the next inventory will not have it. */
static Choice choice_in(const Picker *picker, const BillLine *line)
{
    const Node *node = line->merged;
    Choice choice = {.kind = CHOICE_GRADE, .key = line->grade};
    if (line_is_accepted(node) || node_has(node, "report") || !figure_text(node))
        return choice;
    const Node *declared = figure_declared(picker->root, figure_text(node));
    choice.value = declared ? node_code(declared, "value") : figure_text(node);
    choice.source = declared ? node_code(declared, "source") : node_code(node, "factor-source");
    if (line_supplier(node) && figure_basis(picker->cx->arena, picker->root, node) == BASIS_SUPPLIER)
        choice.supplier = line_supplier(node);
    return choice;
}

/* A line with a code is remembered by that. It speaks for its grade only if it took the grade's pick, or if nothing
 * else does and its figure is no supplier's. */
static void remember(const Picker *picker, const BillLine *line, const Choice *pick)
{
    Arena *arena = picker->cx->arena;
    Choices *choices = picker->picking->choices;
    const char *code = node_code(line->merged, "id");
    Choice choice = choice_in(picker, line);
    choices_put(arena, choices, (Choice){.kind = CHOICE_GRADE, .key = line->grade});
    const Choice *of_grade = choices_find(arena, choices, CHOICE_GRADE, line->grade);
    const bool speaks = pick              ? text_equal(figure_text(line->merged), pick->value)
                        : choice.supplier ? !code && !of_grade->value
                                          : !code || !of_grade->value;
    if (speaks)
        choices_put(arena, choices, choice);
    if (!code || !choice.value ||
        (text_equal(of_grade->value, choice.value) && !choices_find(arena, choices, CHOICE_CODE, code)))
        return;
    choice.kind = CHOICE_CODE;
    choice.key = code;
    choice.grade = line->grade;
    choices_put(arena, choices, choice);
}

static void pick_line(const Picker *picker, GradeGroup *group, const BillLine *line, const Choice *pick)
{
    Context *cx = picker->cx;
    const Node *node = line->merged;
    const bool lacking = line_lacks_factor(picker->picking->schema, node);
    const char *source = pick ? figure_own_source(cx->arena, picker->root, node) : NULL;
    const Choice *choice = pick ? pick : lacking || line_is_accepted(node) ? remembered(picker, line) : NULL;
    if (source && !text_equal(figure_text(node), pick->value))
        explain(picker, group, line,
                MESSAGE(cx, "bill-pick-leaves", plain(line->name), plain(figure_text(node)), plain(source)));
    else if (choice && !source && (lacking || figure_text(node)))
        take_choice(picker, group, line, choice);
    else if (!choice && lacking && picker->picking->accept && group->candidates.known)
        accept_first(picker, group, line);
}

static void pick_for(const Picker *picker, GradeGroup *group)
{
    Arena *arena = picker->cx->arena;
    const Choice *pick = choices_find(arena, &picker->picks, CHOICE_GRADE, group->grade);
    if (!pick) /* a pick for 聚酯 serves 聚酯 粉末涂料 too, unless that has its own */
        pick = choices_find(arena, &picker->picks, CHOICE_GRADE, group->lines.items[0]->material);
    EACH(const BillLine *const, line, group->lines) {
        const Node *node = (*line)->merged;
        pick_line(picker, group, *line, pick);
        group->open += line_lacks_factor(picker->picking->schema, node);
        group->accepted += line_is_accepted(node);
        if (!group->factor || (pick && text_equal(figure_text(node), pick->value)))
            group->factor = figure_text(node);
    }
    EACH(const BillLine *const, line, group->lines)
        remember(picker, *line, pick);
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
    EACH(GradeGroup *const, group, groups) {
        const char *material = (*group)->lines.items[0]->material;
        if (material)
            map_add(cx->arena, &by_grade, text_key_lower(cx->arena, material));
    }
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
