/* One model's edited materials and components, back into its family. */
#include "study/inventory/edit.h"
#include "study/inventory/family.h"
#include "study/inventory/vary.h"

typedef struct {
    Arena *arena;
    const Family *family;
    Node *model;
    const char *ignored;
    Map before;  /* each outermost line as the model had it, by its origin */
    Map present; /* the origins of those that are outermost lines still */
} Writer;

static Node *writable(const Node *node)
{
    Node *same = node->parent->first_child;
    while (same != node)
        same = same->next;
    return same;
}

static bool says_all_of(const Node *a, const Node *b, const char *ignored)
{
    EACH(const Attribute, attribute, b->attributes)
        if (!text_equal(attribute->name, ignored) && !node_equals(a, attribute->name, attribute->text))
            return false;
    return true;
}

/* The attribute `ignored` does not count in the two elements themselves, nor `below` in what they hold. */
static bool is_same(const Node *a, const Node *b, const char *ignored, const char *below)
{
    if (!node_is(a, b->tag) || !says_all_of(a, b, ignored) || !says_all_of(b, a, ignored))
        return false;
    for (a = a->first_child, b = b->first_child; a && b; a = a->next, b = b->next)
        if (!is_same(a, b, below, below))
            return false;
    return !a && !b;
}

static void remember(Writer *w, Node *parent)
{
    for (Node *node = parent->first_child; node; node = node->next) {
        if (node_is(node, "process"))
            remember(w, node);
        else
            map_put(w->arena, &w->before, map_key_of(w->arena, node->origin), node);
    }
}

/* The models that have the element, with this one or without it. NULL for none. */
static const char *users_of(const Writer *w, const Node *node, bool with_own)
{
    Buffer names = {.arena = w->arena};
    EACH(const Node *const, model, w->family->models)
        if (*model == w->model ? with_own : family_model_has(w->arena, w->family, node, *model))
            buffer_format(&names, "%s%s", names.size ? ", " : "", family_model_name(*model));
    return names.size ? names.data : NULL;
}

/* Leaves the element to the other models, or takes it away if none has it. */
static void give_up(const Writer *w, Node *node, bool outermost)
{
    for (Node *child = node->first_child; child; child = child->next)
        give_up(w, child, false);
    if (!outermost && !node_has(node, "for"))
        return;
    const char *others = users_of(w, node, false);
    if (others)
        edit_set(w->arena, node, "for", others);
    else
        edit_remove(node);
}

static bool answers(const Writer *w, const Node *line, const char *target)
{
    return node_equals(line, "id", target) || node_is(line, target) || node_equals(line, "name", target) ||
           vary_finds(w->arena, line, target);
}

/* The model's own copy of the line holds what its changes did to the line. */
static void drop_changes(const Writer *w, const Node *written, const Node *as_changed)
{
    for (Node *change = w->model->first_child; change; change = change->next) {
        const char *target = node_code(change, "target");
        if ((node_is(change, "add") && !change->first_child) || answers(w, written, target) ||
            answers(w, as_changed, target))
            edit_remove(change);
    }
}

static void keep_comments(Node *node)
{
    node->comment = node->origin ? node->origin->comment : NULL;
    for (Node *child = node->first_child; child; child = child->next)
        keep_comments(child);
}

/* Where other models have the very same line, it is shared with them. Otherwise it stands after `before`. */
static void put_line(const Writer *w, Node *line, Node *parent, Node *before)
{
    const char *users = family_model_name(w->model);
    keep_comments(line);
    for (Node *twin = parent->first_child, *previous = NULL; twin; previous = twin, twin = twin->next)
        if (!family_model_has(w->arena, w->family, twin, w->model) && is_same(twin, line, "for", NULL)) {
            users = users_of(w, twin, true);
            line->comment = twin->comment;
            edit_remove(twin);
            before = previous;
            break;
        }
    edit_set(w->arena, line, "for", users);
    edit_put(parent, before, line);
}

static Node *previous_of(const Node *node)
{
    Node *previous = NULL;
    for (Node *other = node->parent->first_child; other != node; other = other->next)
        previous = other;
    return previous;
}

/* What does not count as a difference is still brought up to date where the family has it. */
static void renew_ignored(const Writer *w, const Node *line)
{
    if (node_has(line->origin, w->ignored) && node_has(line, w->ignored))
        edit_set(w->arena, writable(line->origin), w->ignored, node_code(line, w->ignored));
    EACH_CHILD(child, line)
        renew_ignored(w, child);
}

static void write_line(Writer *w, Node *line, Node *home)
{
    const Node *before = line->origin ? map_get(&w->before, map_key_of(w->arena, line->origin)) : NULL;
    if (before)
        map_add(w->arena, &w->present, map_key_of(w->arena, line->origin));
    if (before && is_same(before, line, w->ignored, w->ignored)) {
        renew_ignored(w, line);
        return;
    }
    edit_remove(line);
    if (!before) {
        put_line(w, line, home, edit_last_child(home));
        return;
    }
    Node *written = writable(line->origin), *previous = previous_of(written);
    const bool in_place = written->parent == home, shared = users_of(w, written, false);
    give_up(w, written, true);
    drop_changes(w, written, before);
    put_line(w, line, home, !in_place ? edit_last_child(home) : shared ? written : previous);
}

static void write_lines(Writer *w, Node *parent, Node *home)
{
    for (Node *node = parent->first_child, *next; node; node = next) {
        next = node->next;
        if (node_is(node, "process"))
            write_lines(w, node, writable(node->origin));
        else if (node_is(node, "material") || node_is(node, "component"))
            write_line(w, node, home);
    }
}

/* Takes from the model each line that was dropped, or moved into an assembly. */
static void give_up_gone(const Writer *w, const Node *parent)
{
    EACH_CHILD(before, parent) {
        if (node_is(before, "process"))
            give_up_gone(w, before);
        if ((node_is(before, "material") || node_is(before, "component")) &&
            !map_get(&w->present, map_key_of(w->arena, before->origin))) {
            Node *written = writable(before->origin);
            give_up(w, written, true);
            drop_changes(w, written, before);
        }
    }
}

void family_write_back(Context *cx, const Family *family, const Node *model, Node *tree, const char *ignored,
                       Node *root)
{
    Writer w = {.arena = cx->arena, .family = family, .model = writable(model), .ignored = ignored};
    Node *before = edit_child(cx->arena, family_tree(cx, family, model), "raw-materials", root->place);
    remember(&w, before);
    write_lines(&w, edit_child(cx->arena, tree, "raw-materials", root->place),
                edit_child(cx->arena, root, "raw-materials", root->place));
    give_up_gone(&w, before);
}
