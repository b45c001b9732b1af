#include "study/inventory/paths.h"

const char *node_written(const Node *node, const char *name)
{
    EACH(const Attribute, attribute, node->attributes)
        if (text_equal(attribute->name, name))
            return attribute->text;
    return NULL;
}

const char *paths_numbered(Arena *arena, Map *counts, const char *name)
{
    size_t *count = map_get(counts, name);
    if (!count) {
        count = NEW(arena, size_t);
        map_put(arena, counts, name, count);
    }
    return ++*count == 1 ? name : text_format(arena, "%s#%zu", name, *count);
}

/* Gives each element below `parent` its path. Siblings with one name and part are told apart by their order. */
static void add_paths(Arena *arena, const Node *parent, const char *prefix, Map *paths)
{
    Map counts = {0};
    EACH_CHILD(node, parent) {
        const char *name = node->parent->parent ? node_written(node, "name") : NULL,
                   *part = node_written(node, "part");
        const char *path = !name  ? text_format(arena, "%s%s", prefix, node->tag)
                           : part ? text_format(arena, "%s%s[%s/%s]", prefix, node->tag, part, name)
                                  : text_format(arena, "%s%s[%s]", prefix, node->tag, name);
        const char **kept = NEW(arena, const char *);
        *kept = paths_numbered(arena, &counts, path);
        map_put(arena, paths, map_key_of(arena, node), (void *)kept);
        if (node_first(node))
            add_paths(arena, node, text_format(arena, "%s/", *kept), paths);
    }
}

Map paths_make(Arena *arena, const Node *root)
{
    Map paths = {0};
    add_paths(arena, root, "", &paths);
    return paths;
}

const char *paths_find(Arena *arena, const Map *paths, const Node *node)
{
    const char *const *path = node ? map_get(paths, map_key_of(arena, node)) : NULL;
    return path ? *path : node && node->origin ? paths_find(arena, paths, node->origin) : "inventory";
}
