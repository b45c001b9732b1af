#include "study/inventory/family.h"

#include "base/few_named.h"
#include "study/inventory/family_index.h"

#include <string.h>

bool inventory_is_family(const Inventory *inventory)
{
    return inventory && node_first(node_child(inventory->root, "models"));
}

static void refuse_ties(Context *cx, const Node *parent)
{
    EACH_CHILD(node, parent) {
        if (node_has(node, "for")) {
            context_fail(cx, node->place, "for-without-models");
            context_blame(cx, "for");
        }
        refuse_ties(cx, node);
    }
}

void family_refuse_unresolved(Context *cx, const Inventory *inventory)
{
    if (inventory_is_family(inventory))
        context_fail(cx, node_child(inventory->root, "models")->place, "family-unresolved");
    else
        refuse_ties(cx, inventory->root);
}

const char *family_model_name(const Node *model)
{
    return node_code(model, "name");
}

const char *family_key(Arena *arena, const char *name)
{
    return text_key_lower(arena, name ? name : "");
}

/* A key has plain commas for full-width ones. */
static Strings parts_of(Arena *arena, const char *key)
{
    Buffer parted = {.arena = arena};
    for (const char *at = key; *at;) {
        const uint32_t c = text_next(&at);
        buffer_add_code_point(&parted, c == U'、' ? ',' : c);
    }
    return text_split(arena, buffer_text(&parted), ',');
}

/* A name that holds a comma itself can only stand alone. */
Strings family_keys_in(Arena *arena, const Family *family, const char *names)
{
    const char *whole = family_key(arena, names);
    if (!map_get(&family->by_name, whole))
        return parts_of(arena, whole);
    Strings keys = {0};
    PUSH(arena, keys, whole);
    return keys;
}

static bool is_for(Arena *arena, const Family *family, const Node *node, const Node *model)
{
    const char *names = node_code(node, "for");
    if (!names || !*names)
        return true;
    const Strings keys = family_keys_in(arena, family, names);
    EACH(const char *, key, keys)
        if (map_get(&family->by_name, *key) == model)
            return true;
    return false;
}

Phrase family_names(const Context *cx, const Family *family)
{
    Phrases names = {0};
    EACH(const Node *const, model, family->models)
        PUSH(cx->arena, names, plain(family_model_name(*model)));
    return few_named(cx, names);
}

const Node *family_model(Context *cx, const Family *family, const char *name, Place place)
{
    const Node *found = map_get(&family->by_name, family_key(cx->arena, name));
    if (!found)
        FAIL(cx, place, "model-unknown", plain(*name ? name : "\"\""), family_names(cx, family));
    return found;
}

bool family_model_has(Arena *arena, const Family *family, const Node *node, const Node *model)
{
    for (; node; node = node->parent)
        if (!is_for(arena, family, node, model) || (node_is(node, "model") && node != model))
            return false;
    return true;
}

/* ",a,b," for a list whose every name is a model's; else NULL. */
static const char *as_list_of_models(Arena *arena, const Family *family, const char *names)
{
    const Strings parts = parts_of(arena, family_key(arena, names));
    Buffer list = {.arena = arena};
    buffer_add_char(&list, ',');
    EACH(const char *, part, parts) {
        if (!map_get(&family->by_name, *part))
            return NULL;
        buffer_format(&list, "%s,", *part);
    }
    return parts.count > 1 ? buffer_text(&list) : NULL;
}

/* With the models A, B and "A,B", a list that holds A,B can be read in two ways. */
static void refuse_two_readings(Context *cx, const Family *family, const Node *node)
{
    const char *list = as_list_of_models(cx->arena, family, node_code(node, "for"));
    EACH(const Node *const, model, family->named_as_lists)
        if (list && strstr(list, as_list_of_models(cx->arena, family, family_model_name(*model)))) {
            FAIL(cx, node->place, "for-two-readings", plain(family_model_name(*model)));
            context_blame(cx, "for");
        }
}

static void check_tie(Context *cx, const Family *family, const Node *node)
{
    refuse_two_readings(cx, family, node);
    const Strings keys = family_keys_in(cx->arena, family, node_code(node, "for"));
    const Strings written = text_split(cx->arena, text_fold(cx->arena, node_code(node, "for")), ',');
    for (size_t i = 0; i < keys.count; i++) {
        const size_t errors = cx->errors;
        const Node *model =
            family_model(cx, family, written.count == keys.count ? written.items[i] : keys.items[i], node->place);
        if (model && !family_model_has(cx->arena, family, node->parent, model))
            FAIL(cx, node->place, "for-outside-parent", plain(family_model_name(model)));
        if (cx->errors > errors)
            context_blame(cx, "for");
    }
}

static void check_ties(Context *cx, const Family *family, const Node *parent)
{
    EACH_CHILD(node, parent) {
        if (node_code(node, "for") && *node_code(node, "for"))
            check_tie(cx, family, node);
        check_ties(cx, family, node);
    }
}

/* A model's name and its lines are given by the model itself and by `for`, so a change must leave those alone. */
static void check_changes(Context *cx, const Node *model)
{
    EACH_CHILD(change, model)
        if (node_equals(change, "attribute", "for") ||
            (node_equals(change, "target", "product") &&
             (node_equals(change, "attribute", "model") || node_is(change, "remove"))))
            context_fail(cx, change->place, "model-change-barred");
}

/* A copied change whose target was not corrected would silently undo the first. */
static void warn_of_repeated_changes(Context *cx, const Node *model)
{
    Map seen = {0};
    EACH_CHILD(change, model) {
        const char *target = node_code(change, "target"), *attribute = node_code(change, "attribute");
        if (target && attribute && !map_add(cx->arena, &seen, text_format(cx->arena, "%s\n%s", target, attribute)))
            WARN(cx, change->place, "model-sets-twice", plain(family_model_name(model)), plain(attribute),
                 plain(target));
    }
}

Family *family_of(Context *cx, const Inventory *inventory)
{
    if (cx->errors)
        return NULL;
    Family *family = NEW(cx->arena, Family);
    family->inventory = inventory;
    for (Node *model = node_child(inventory->root, "models")->first_child; model; model = model->next) {
        const char *key = family_key(cx->arena, family_model_name(model));
        if (map_get(&family->by_name, key))
            FAIL(cx, model->place, "model-twice", plain(family_model_name(model)));
        map_put(cx->arena, &family->by_name, key, model);
        PUSH(cx->arena, family->models, model);
        check_changes(cx, model);
        warn_of_repeated_changes(cx, model);
    }
    EACH(const Node *const, model, family->models)
        if (as_list_of_models(cx->arena, family, family_model_name(*model)))
            PUSH(cx->arena, family->named_as_lists, *model);
    check_ties(cx, family, inventory->root);
    if (cx->errors)
        return NULL;
    family->index = family_index_new(cx->arena, family);
    return family;
}
