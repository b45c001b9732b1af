#include "study/inventory/inherit.h"

#include "base/map.h"

/* A line of another type of data cannot have the same source, so it takes none. */
static void inherit_data(Arena *arena, Node *line, const Node *giver)
{
    const char *type = node_code(giver, "data");
    const Phrase source = node_text(giver, "source");
    if (type && !node_has(line, "data"))
        PUSH(arena, line->derived, (Attribute){.name = "data", .text = type});
    if (!phrase_given(source) || phrase_given(node_text(line, "source")) ||
        (type && !node_equals(line, "data", type)))
        return;
    PUSH(arena, line->derived, (Attribute){.name = "source", .text = source.in[LANG_ZH]});
    if (!text_equal(source.in[LANG_EN], source.in[LANG_ZH]))
        PUSH(arena, line->derived, (Attribute){.name = "source-en", .text = source.in[LANG_EN]});
}

/* A line's suppliers and legs are passed over, since they share their line's type and source. */
static void inherit_in_stage(Arena *arena, Node *parent, const Node *stage)
{
    for (Node *node = parent->first_child; node; node = node->next) {
        if (node_is(parent, "component") && (node_is(node, "supplier") || node_is(node, "transport")))
            continue;
        if (node_has_trait(node, ELEMENT_LINE))
            inherit_data(arena, node, stage);
        if (node_is(node, "process") || node_is(node, "component"))
            inherit_in_stage(arena, node, stage);
    }
}

static void inherit_in_list(Arena *arena, Node *parent)
{
    for (Node *node = parent->first_child; node; node = node->next) {
        inherit_data(arena, node, parent);
        inherit_in_list(arena, node);
    }
}

static Map index_suppliers(Arena *arena, Node *list)
{
    Map by_name = {0};
    for (Node *supplier = list->first_child; supplier; supplier = supplier->next)
        if (node_code(supplier, "name"))
            map_put(arena, &by_name, text_key(arena, node_code(supplier, "name")), supplier);
    return by_name;
}

static void link_suppliers(Arena *arena, Node *parent, const Map *by_name)
{
    for (Node *node = parent->first_child; node; node = node->next)
        if (!node_is(node, "supplier"))
            link_suppliers(arena, node, by_name);
        else if (node_code(node, "name"))
            node->listed = map_get(by_name, text_key(arena, node_code(node, "name")));
}

void inherit_facts(Arena *arena, Node *root)
{
    Map by_name = {0};
    for (Node *node = root->first_child; node; node = node->next) {
        if (node_is(node, "suppliers")) {
            by_name = index_suppliers(arena, node);
            inherit_in_list(arena, node);
        } else if (node_is(node, "markets")) {
            inherit_data(arena, node, node_child(root, stage_tag(STAGE_DISTRIBUTION)));
            inherit_in_list(arena, node);
        }
    }
    for (Node *stage = root->first_child; stage; stage = stage->next) {
        if (stage_from_tag(stage->tag) == STAGE_COUNT)
            continue;
        if (node_has(stage, "data") || phrase_given(node_text(stage, "source")))
            inherit_in_stage(arena, stage, stage);
        if (by_name.count)
            link_suppliers(arena, stage, &by_name);
    }
}

const Node *journey_holder(const Node *holder)
{
    return holder->listed && !node_child(holder, "transport") ? holder->listed : holder;
}
