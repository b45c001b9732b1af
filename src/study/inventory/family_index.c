#include "study/inventory/family_index.h"

#include "study/inventory/edit.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    const Node *node;
    size_t position;
} Child;

typedef LIST(Child) Children;

/* The sums of some outputs. A figure that is missing or faulty is counted, and not added. */
typedef struct {
    double count, weight;
    long without_count, without_weight;
} OutputSums;

/* Of an allocation, or of an element that has children with a `for`. */
typedef struct {
    size_t count;
    Children always; /* those without a `for`; of an allocation, those that are marked as this product's */
    Map by_key;      /* Children, by the key of a model; of an allocation, by the key of their name */
    OutputSums sums;
} ParentIndex;

struct FamilyIndex {
    Map by_parent;
};

static void file_under(Arena *arena, ParentIndex *index, const char *key, Child child)
{
    Children *children = map_get(&index->by_key, key);
    if (!children) {
        children = NEW(arena, Children);
        map_put(arena, &index->by_key, key, children);
    }
    PUSH(arena, *children, child);
}

static bool is_tied(const Node *node)
{
    const char *names = node_code(node, "for");
    return names && *names;
}

static bool has_tied_child(const Node *parent)
{
    EACH_CHILD(node, parent)
        if (is_tied(node))
            return true;
    return false;
}

/* `sign` is 1 to add the output, and -1 to take it out again. */
static void add_to_sums(OutputSums *sums, const Node *output, long sign)
{
    const Quantity *count = node_quantity(output, "count"), *value = node_quantity(output, "value");
    if (count)
        sums->count += (double)sign * count->value;
    else
        sums->without_count += sign;
    if (count && value)
        sums->weight += (double)sign * count->value * value->value;
    else
        sums->without_weight += sign;
}

static void index_output(Arena *arena, ParentIndex *index, Child output)
{
    add_to_sums(&index->sums, output.node, 1);
    file_under(arena, index, family_key(arena, node_code(output.node, "name")), output);
    if (node_flag(output.node, "this"))
        PUSH(arena, index->always, output);
}

static void index_child(Arena *arena, const Family *family, ParentIndex *index, Child child)
{
    if (!is_tied(child.node)) {
        PUSH(arena, index->always, child);
        return;
    }
    const Strings keys = family_keys_in(arena, family, node_code(child.node, "for"));
    EACH(const char *, key, keys)
        file_under(arena, index, *key, child);
}

static void index_tree(Arena *arena, const Family *family, const Node *parent, FamilyIndex *all)
{
    const bool of_outputs = node_is(parent, "allocation");
    if (of_outputs || has_tied_child(parent)) {
        ParentIndex *index = NEW(arena, ParentIndex);
        map_put(arena, &all->by_parent, map_key_of(arena, parent), index);
        EACH_CHILD(node, parent) {
            const Child child = {node, index->count++};
            if (of_outputs)
                index_output(arena, index, child);
            else
                index_child(arena, family, index, child);
        }
    }
    EACH_CHILD(node, parent)
        index_tree(arena, family, node, all);
}

FamilyIndex *family_index_new(Arena *arena, const Family *family)
{
    FamilyIndex *index = NEW(arena, FamilyIndex);
    index_tree(arena, family, family->inventory->root, index);
    return index;
}

static int by_position(const void *a, const void *b)
{
    const size_t first = ((const Child *)a)->position, second = ((const Child *)b)->position;
    return (first > second) - (first < second);
}

/* Those that are always there and those under the keys, each once. */
static ModelChildren children_under(Arena *arena, const ParentIndex *index, Strings keys)
{
    Children found = {0};
    EACH(const Child, child, index->always)
        PUSH(arena, found, *child);
    EACH(const char *, key, keys) {
        const Children *under = map_get(&index->by_key, *key);
        for (size_t i = 0; under && i < under->count; i++)
            PUSH(arena, found, under->items[i]);
    }
    if (found.count)
        qsort(found.items, found.count, sizeof *found.items, by_position);
    ModelChildren children = {0};
    for (size_t i = 0; i < found.count; i++)
        if (!i || found.items[i].position != found.items[i - 1].position)
            PUSH(arena, children.nodes, found.items[i].node);
    children.lacks_some = children.nodes.count < index->count;
    return children;
}

static ModelChildren all_children(Arena *arena, const Node *parent)
{
    ModelChildren children = {0};
    EACH_CHILD(node, parent)
        PUSH(arena, children.nodes, node);
    return children;
}

static const ParentIndex *index_of(Arena *arena, const Family *family, const Node *parent)
{
    return node_first(parent) ? map_get(&family->index->by_parent, map_key_of(arena, parent)) : NULL;
}

static Strings key_of_model(Arena *arena, const Node *model)
{
    Strings keys = {0};
    PUSH(arena, keys, family_key(arena, family_model_name(model)));
    return keys;
}

ModelChildren family_children_for(Arena *arena, const Family *family, const Node *parent, const Node *model)
{
    const ParentIndex *index = node_is(parent, "allocation") ? NULL : index_of(arena, family, parent);
    return index ? children_under(arena, index, key_of_model(arena, model)) : all_children(arena, parent);
}

static void set_number(Arena *arena, Node *node, const char *name, double number)
{
    Quantity *quantity = NEW(arena, Quantity);
    quantity->value = number;
    PUSH(arena, node->attributes, (Attribute){.name = name, .text = "", .quantity = quantity});
}

static const Node *summed_output(Arena *arena, const Node *allocation, OutputSums sums)
{
    Node *output = edit_new(arena, "output", allocation->place);
    set_number(arena, output, "count", sums.without_count ? NAN : sums.count);
    set_number(arena, output, "value", sums.without_weight ? NAN : sums.count > 0 ? sums.weight / sums.count : 0);
    return output;
}

ModelChildren family_outputs_for(Arena *arena, const Family *family, const Node *allocation, const Node *model)
{
    const ParentIndex *index = index_of(arena, family, allocation);
    Strings keys = key_of_model(arena, model);
    EACH_CHILD(change, model) {
        if (node_equals(change, "target", "output"))
            index = NULL;
        PUSH(arena, keys, family_key(arena, node_code(change, "target")));
    }
    if (!index)
        return all_children(arena, allocation);
    ModelChildren outputs = children_under(arena, index, keys);
    OutputSums others = index->sums;
    EACH(const Node *const, output, outputs.nodes)
        add_to_sums(&others, *output, -1);
    if (outputs.lacks_some)
        PUSH(arena, outputs.nodes, summed_output(arena, allocation, others));
    return outputs;
}
