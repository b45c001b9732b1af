#include "study/inventory/scenario.h"

#include "base/decimal.h"
#include "study/inventory/edit.h"
#include "study/inventory/vary.h"

#include <string.h>

typedef struct {
    Context *cx;
    const TargetGroups *groups;
    Node *root;
    Map copies; /* of each element of the study's own inventory; empty unless a change aims at a group */
    Phrases reached;
} Changer;

typedef struct {
    Node *node;
    const char *factor_attribute;
} Target;

typedef LIST(Target) Targets;

/* What a <set> says. "transport.distance" is the attribute `distance` of the target's part <transport>. */
typedef struct {
    const Node *change;
    const char *part, *attribute, *value;
    bool multiplies;
    double multiple;
} Setting;

static void index_copies(Changer *c, const Node *original, Node *copy)
{
    map_put(c->cx->arena, &c->copies, map_key_of(c->cx->arena, original), copy);
    Node *next = copy->first_child;
    EACH_CHILD(child, original)
        if (!node_is(child, "scenarios")) {
            index_copies(c, child, next);
            next = next->next;
        }
}

static bool is_removed(const Changer *c, const Node *node)
{
    while (node->parent)
        node = node->parent;
    return node != c->root;
}

/* An own factor's name means its definition, unless the change is of something that only lines have. */
static bool means_users_of_factor(VaryTargets found, const Node *change)
{
    const char *attribute = node_code(change, "attribute");
    return found.nodes.count == 1 && node_is(found.nodes.items[0], "factor") && attribute &&
           (strchr(attribute, '.') || text_among(attribute, "factor footprint upstream amount count"));
}

static bool aims_at_group(const Changer *c, const Node *change)
{
    const VaryTargets found = vary_targets(c->cx->arena, c->root, node_code(change, "target"));
    return !node_is(change, "add") &&
           (node_has(change, "target-kind") || !found.nodes.count || means_users_of_factor(found, change));
}

static Targets group_of(Changer *c, const Node *change)
{
    Arena *arena = c->cx->arena;
    const GroupMembers members =
        c->groups ? c->groups->find(c->groups->state, node_code(change, "target-kind"), node_code(change, "target"))
                  : (GroupMembers){0};
    Targets targets = {0};
    EACH(const GroupMember, member, members) {
        Node *copy = map_get(&c->copies, map_key_of(arena, member->node));
        if (!copy || is_removed(c, copy))
            continue;
        const Node *named = member->node;
        while (named->parent && !phrase_given(node_text(named, "name")))
            named = named->parent;
        PUSH(arena, targets, (Target){copy, member->factor_attribute});
        PUSH(arena, c->reached, node_text(named, "name"));
    }
    return targets;
}

/* A supplier's name stands on each of its lines, but its journey stands once, in the list of suppliers. */
static Node *listed_supplier(VaryTargets found, const Node *change)
{
    const char *attribute = node_code(change, "attribute");
    EACH(Node *const, node, found.nodes)
        if (node_is((*node)->parent, "suppliers") && attribute && text_starts(attribute, "transport."))
            return *node;
    return NULL;
}

/* Several elements with one id are the lines of one part code. Empty after an error. */
static Targets targets_of(Changer *c, const Node *change)
{
    Context *cx = c->cx;
    const char *target = node_code(change, "target");
    const bool of_group = aims_at_group(c, change);
    Targets targets = of_group ? group_of(c, change) : (Targets){0};
    const VaryTargets found = of_group ? (VaryTargets){0} : vary_targets(cx->arena, c->root, target);
    Node *listed = listed_supplier(found, change);
    if (listed)
        PUSH(cx->arena, targets, (Target){listed, "factor"});
    else if (found.nodes.count == 1 || found.by_id)
        EACH(Node *const, node, found.nodes)
            PUSH(cx->arena, targets, (Target){*node, "factor"});
    if (!targets.count && found.nodes.count)
        FAIL(cx, change->place, "target-ambiguous", plain(target));
    else if (!targets.count && node_has(change, "target-kind"))
        FAIL(cx, change->place, "group-empty", plain(target),
             word_in(cx, "target-kind", node_code(change, "target-kind")));
    else if (!targets.count)
        FAIL(cx, change->place, node_is(change, "add") ? "target-unknown" : "scenario-target-unknown",
             plain(target));
    return targets;
}

static Setting setting_of(Arena *arena, const Node *change)
{
    const char *attribute = node_code(change, "attribute"), *dot = strchr(attribute, '.');
    Setting setting = {.change = change,
                       .part = dot ? text_copy(arena, attribute, (size_t)(dot - attribute)) : NULL,
                       .attribute = dot ? dot + 1 : attribute,
                       .value = node_code(change, "value")};
    const char *rest = setting.value ? setting.value : "";
    const uint32_t sign = text_next(&rest);
    Quantity multiple;
    if ((sign == U'×' || sign == '*' || sign == U'＊') && quantity_parse(arena, rest, &multiple) == QUANTITY_OK &&
        (quantity_is_bare(&multiple) || quantity_is_percent(&multiple))) {
        setting.multiplies = true;
        setting.multiple = multiple.value;
    }
    return setting;
}

/* The elements with that tag that belong to the line itself, and not to a line within it. */
static void collect_parts(Arena *arena, Node *line, const char *tag, VaryNodes *parts)
{
    for (Node *child = line->first_child; child; child = child->next)
        if (node_is(child, tag))
            PUSH(arena, *parts, child);
        else if (node_is(child, "supplier") || node_is(child, "allocation"))
            collect_parts(arena, child, tag, parts);
}

/* NULL unless the element has the attribute as a figure. */
static const char *multiplied(Arena *arena, const Node *node, const char *attribute, double multiple)
{
    const char *text = NULL;
    EACH(const Attribute, one, node->attributes)
        text = text_equal(one->name, attribute) ? one->text : text;
    Quantity old;
    if (!text || quantity_parse(arena, text, &old) != QUANTITY_OK)
        return NULL;
    const char *number = decimal_short(arena, old.value * multiple / old.unit.scale, 14);
    return quantity_is_bare(&old) ? number : text_format(arena, "%s %s", number, old.unit.symbol.in[LANG_ZH]);
}

static void multiply(const Changer *c, Node *node, const char *attribute, const Setting *setting)
{
    Arena *arena = c->cx->arena;
    const char *value = multiplied(arena, node, attribute, setting->multiple);
    const bool metered = text_equal(attribute, "amount") && node_child(node, "reading");
    for (Node *child = node->first_child; metered && child; child = child->next)
        if (node_is(child, "reading"))
            multiply(c, child, attribute, setting);
    if (value)
        edit_set(arena, node, attribute, value);
    else if (!metered)
        FAIL(c->cx, setting->change->place, "multiple-without-figure", plain(attribute),
             phrase_or(node_text(node, "name"), plain(node_code(setting->change, "target"))));
    node->place = setting->change->place;
}

static void warn_of_suppliers_figures(const Changer *c, const Node *line, const Setting *setting)
{
    EACH_CHILD(child, line)
        if (node_is(child, "supplier") &&
            (node_has(child, "factor") || node_has(child, "footprint") || node_has(child, "report")))
            WARN(c->cx, setting->change->place, "supplier-keeps-figure", node_text(line, "name"),
                 node_text(child, "name"));
}

static void set(const Changer *c, Target target, const Setting *setting)
{
    Context *cx = c->cx;
    const bool of_part = setting->part && !node_is(target.node, setting->part);
    VaryNodes nodes = {0};
    if (of_part)
        collect_parts(cx->arena, target.node, setting->part, &nodes);
    else
        PUSH(cx->arena, nodes, target.node);
    if (!nodes.count || (nodes.count > 1 && !setting->multiplies)) {
        FAIL(cx, setting->change->place, nodes.count ? "target-has-several" : "target-lacks-part",
             phrase_or(node_text(target.node, "name"), plain(node_code(setting->change, "target"))),
             plain(setting->part));
        return;
    }
    const bool of_factor = !of_part && text_equal(setting->attribute, "factor");
    const char *attribute = of_factor ? target.factor_attribute : setting->attribute;
    if (of_factor && c->copies.count)
        warn_of_suppliers_figures(c, target.node, setting);
    EACH(Node *, node, nodes)
        if (setting->multiplies)
            multiply(c, *node, attribute, setting);
        else
            vary_set(cx->arena, *node, attribute, setting->value, setting->change->place);
}

static void make_change(Changer *c, const Node *change)
{
    const Targets targets = targets_of(c, change);
    const Setting setting = node_is(change, "set") ? setting_of(c->cx->arena, change) : (Setting){0};
    EACH(const Target, target, targets) {
        if (is_removed(c, target->node))
            continue;
        if (setting.change)
            set(c, *target, &setting);
        else
            vary_change(c->cx->arena, target->node, change);
    }
}

Varied scenario_apply(Context *cx, const Inventory *inventory, const Node *scenario, const TargetGroups *groups)
{
    const size_t errors = cx->errors;
    Changer c = {.cx = cx, .groups = groups, .root = edit_copy(cx->arena, inventory->root, "scenarios")};
    if (!node_first(scenario))
        FAIL(cx, scenario->place, "scenario-empty", node_text(scenario, "name"));
    EACH_CHILD(change, scenario)
        if (!c.copies.count && aims_at_group(&c, change))
            index_copies(&c, inventory->root, c.root);
    EACH_CHILD(change, scenario)
        if (node_code(change, "target") && (!node_is(change, "set") || node_code(change, "attribute")))
            make_change(&c, change);
    if (cx->errors > errors)
        return (Varied){0};
    const Inventory *varied = inventory_check(cx, inventory->path, inventory->bytes, c.root, inventory->dialects);
    varied = inventory_with_files(cx->arena, varied, inventory->files);
    return (Varied){inventory_with_suppliers(cx->arena, varied, inventory->suppliers),
                    phrases_distinct(cx->arena, c.reached)};
}
