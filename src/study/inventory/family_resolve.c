/* One model of a family, as if its study had been written alone. */
#include "study/inventory/edit.h"
#include "study/inventory/family.h"
#include "study/inventory/family_index.h"
#include "study/inventory/tidy.h"
#include "study/inventory/translations.h"
#include "study/inventory/vary.h"

#include <string.h>

typedef struct {
    Context *cx;
    Arena *arena;
    const Family *family;
    const Node *model;
    bool sums_outputs;
} Resolver;

/* Such an element is there only for what it holds, so it goes when all of that belongs to other models. */
static bool only_holds(const Node *node)
{
    return text_among(node->tag, "process add scenario scenarios exclusions");
}

/* Without comments, which may speak of any model. NULL where nothing of the element is this model's. */
static Node *copy_for_model(const Resolver *r, const Node *node)
{
    if (node_is(node, "models"))
        return NULL;
    Node *copy = edit_new(r->arena, node->tag, node->place), *last = NULL;
    copy->text = node->text;
    copy->origin = node;
    copy->attributes.items = NEW_ARRAY(r->arena, Attribute, node->attributes.count);
    copy->attributes.capacity = node->attributes.count;
    EACH(const Attribute, attribute, node->attributes)
        if (!text_equal(attribute->name, "for"))
            PUSH(r->arena, copy->attributes, *attribute);
    const ModelChildren children = r->sums_outputs && node_is(node, "allocation")
                                       ? family_outputs_for(r->arena, r->family, node, r->model)
                                       : family_children_for(r->arena, r->family, node, r->model);
    bool lost = children.lacks_some, kept = false;
    EACH(const Node *const, child, children.nodes) {
        Node *next = copy_for_model(r, *child);
        lost = lost || !next;
        kept = kept || (next && !node_is(next, "allocation"));
        if (next)
            edit_put(copy, last, next);
        last = next ? next : last;
    }
    return lost && !kept && only_holds(node) ? NULL : copy;
}

static Node *own_child(Node *parent, const char *tag)
{
    Node *child = parent->first_child;
    while (child && !node_is(child, tag))
        child = child->next;
    return child;
}

static Node *output_named(const Resolver *r, Node *allocation)
{
    const char *name = family_model_name(r->model), *key = family_key(r->arena, name);
    Node *found = NULL;
    for (int loosely = 0; loosely < 2 && !found; loosely++)
        for (Node *output = allocation->first_child; output; output = output->next) {
            const char *called = node_code(output, "name");
            if (!(loosely ? text_equal(family_key(r->arena, called), key) : text_equal(called, name)))
                continue;
            if (found)
                FAIL(r->cx, output->place, "output-twice", plain(name));
            found = output;
        }
    return found;
}

/* An allocation that has no row of the model's name keeps the one that the family marks. */
static void pick_outputs(const Resolver *r, Node *parent)
{
    const Node *own = node_is(parent, "allocation") ? output_named(r, parent) : NULL;
    for (Node *node = parent->first_child; node; node = node->next) {
        if (own)
            edit_set(r->arena, node, "this", node == own ? "true" : NULL);
        else
            pick_outputs(r, node);
    }
}

/* Every text that could be the name of a factor. What a change aims at counts only `with_targets`. */
static void collect_references(Arena *arena, const Node *parent, bool with_targets, Map *references)
{
    EACH_CHILD(node, parent) {
        if (text_among(node->tag, "factors allocation reading translations"))
            continue;
        EACH(const Attribute, attribute, node->attributes)
            if (!attribute->quantity && (with_targets || !text_equal(attribute->name, "target")) &&
                !text_among(attribute->name, "name name-en id part source data mode vehicle"))
                map_add(arena, references, text_key(arena, attribute->text));
        collect_references(arena, node, with_targets, references);
    }
}

static bool is_referred_to(Arena *arena, const Node *factor, const Map *references)
{
    static const char *const NAMES[] = {"id", "name", "name-en"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        if (node_code(factor, NAMES[i]) && map_get(references, text_key(arena, node_code(factor, NAMES[i]))))
            return true;
    return false;
}

/* Whether the target is a factor that neither the model nor the scenario puts to use. */
static bool is_idle_factor(Arena *arena, const Node *root, const Node *scenario, const char *target)
{
    const Node *factor = vary_target(arena, root, target);
    if (!factor || !node_is(factor, "factor"))
        return false;
    Map references = {0};
    collect_references(arena, root, false, &references);
    collect_references(arena, scenario, false, &references);
    return !is_referred_to(arena, factor, &references);
}

/* Whether the scenario changes something that only other models have. One that is tied to this model by name is
 * kept all the same, so that its fault is reported. */
static bool is_about_others(const Resolver *r, const Node *root, const Node *scenario)
{
    if (node_has(scenario->origin, "for"))
        return false;
    EACH_CHILD(change, scenario) {
        const char *target = node_code(change, "target");
        if (is_idle_factor(r->arena, root, scenario, target))
            return true;
        if (!vary_finds(r->arena, root, target) && !vary_finds(r->arena, scenario, target) &&
            vary_finds(r->arena, r->family->inventory->root, target))
            return true;
    }
    return false;
}

static void add_scenarios(const Resolver *r, Node *root, Node *scenarios)
{
    for (Node *scenario = scenarios->first_child; scenario; scenario = scenario->next)
        if (is_about_others(r, root, scenario))
            edit_remove(scenario);
    if (scenarios->first_child)
        edit_put(root, edit_last_child(root), scenarios);
}

static void drop_unused_factors(Arena *arena, Node *root)
{
    Node *factors = own_child(root, "factors");
    if (!factors)
        return;
    Map references = {0};
    collect_references(arena, root, true, &references);
    for (Node **link = &factors->first_child; *link;) {
        if (is_referred_to(arena, *link, &references))
            link = &(*link)->next;
        else
            *link = (*link)->next;
    }
    if (!factors->first_child)
        edit_remove(factors);
}

static void mark_unbalanced(const Resolver *r, Node *parent)
{
    for (Node *node = parent->first_child; node; node = node->next)
        if (!node_is(node, "allocation"))
            mark_unbalanced(r, node);
        else if (map_get(&r->family->unbalanced, map_key_of(r->arena, node->origin)))
            edit_set(r->arena, node, "unbalanced", "true");
}

/* With `scenarios` taken out of it, so that no change finds a line that only a scenario adds. */
static Node *changed_tree(const Resolver *r, Node **scenarios)
{
    const size_t errors = r->cx->errors;
    const Node *model = r->model;
    Node *root = copy_for_model(r, r->family->inventory->root);
    *scenarios = own_child(root, "scenarios");
    if (*scenarios)
        edit_remove(*scenarios);
    Node *product = edit_child(r->arena, root, "product", model->place);
    edit_set(r->arena, product, "model", family_model_name(model));
    edit_set(r->arena, product, "model-en", node_code(model, "name-en"));
    if (node_has(model, "number"))
        edit_set(r->arena, edit_child(r->arena, root, "report", model->place), "number",
                 node_code(model, "number"));
    vary_apply(r->cx, root, copy_for_model(r, model));
    pick_outputs(r, root);
    return r->cx->errors > errors ? NULL : root;
}

Node *family_tree(Context *cx, const Family *family, const Node *model)
{
    Node *scenarios = NULL;
    return changed_tree(&(Resolver){cx, cx->arena, family, model, false}, &scenarios);
}

Node *family_tree_with_summed_outputs(Context *cx, const Family *family, const Node *model)
{
    Node *scenarios = NULL;
    return changed_tree(&(Resolver){cx, cx->arena, family, model, true}, &scenarios);
}

const Inventory *family_resolve(Context *cx, const Family *family, const Node *model)
{
    Arena *arena = cx->arena;
    const Inventory *whole = family->inventory;
    const Resolver r = {cx, arena, family, model, false};
    Origins *origins = NEW(arena, Origins);
    *origins =
        (Origins){.model = family_model_name(model), .file = text_copy(arena, whole->path, strlen(whole->path))};
    cx->origins = origins;
    Node *scenarios = NULL, *root = changed_tree(&r, &scenarios);
    if (!root)
        return NULL;
    mark_unbalanced(&r, root);
    if (scenarios)
        add_scenarios(&r, root, scenarios);
    drop_unused_factors(arena, root);

    const Schema schema = schema_of(arena, whole->dialect);
    translations_drop_unused(arena, &schema, root);
    LineNodes lines;
    const char *xml = tidy_write(arena, &schema, root, &lines);
    EACH(const Node *, node, lines)
        PUSH(arena, origins->by_line, (*node)->place);
    return inventory_with_files(
        arena, inventory_parse(cx, origins->file, (Bytes){xml, strlen(xml)}, whole->dialects), whole->files);
}
