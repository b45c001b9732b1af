#include "study/definition/classes.h"

#include "base/suggest.h"
#include "study/definition/grammar.h"

#define ANY "any"

/* The first of that name, or NULL. */
static const Node *class_named(const Node *classes, const char *name)
{
    EACH_CHILD(node, classes)
        if (node_equals(node, "name", name))
            return node;
    return NULL;
}

static Strings words_in(Arena *arena, const Node *node, const char *attribute)
{
    return node_has(node, attribute) ? text_split(arena, node_code(node, attribute), ' ') : (Strings){0};
}

void classes_check(Context *cx, const Node *classes, const Element *product)
{
    const char *attribute = node_code(classes, "attribute");
    if (classes && !schema_attribute(product, attribute))
        FAIL(cx, classes->place, "definition.attribute-unknown", plain("product"), plain(attribute));
    Buffer listed = {.arena = cx->arena}; /* the earlier classes that have values */
    EACH_CHILD(node, classes) {
        const char *name = node_code(node, "name");
        if (grammar_is_name(cx, node, "name") && (text_equal(name, ANY) || class_named(classes, name) != node))
            FAIL(cx, node->place, "definition.name-taken", plain(name));
        if (node_has(node, "values") == node_has(node, "of"))
            context_fail(cx, node->place, "definition.class-content");
        const Strings members = words_in(cx->arena, node, "of");
        EACH(const char *, member, members)
            if (!text_among(*member, buffer_text(&listed)))
                FAIL(cx, node->place, "definition.not-among", plain(*member), plain(buffer_text(&listed)));
        if (node_has(node, "values"))
            buffer_format(&listed, "%s%s", listed.size ? " " : "", name);
    }
}

bool class_exists(const Node *classes, const char *name)
{
    return classes && (text_equal(name, ANY) || class_named(classes, name));
}

bool class_holds(Arena *arena, const Node *classes, const char *name, const Node *product)
{
    const char *value = classes ? node_code(product, node_code(classes, "attribute")) : NULL;
    const char *members = node_code(class_named(classes, name), "of");
    EACH_CHILD(node, classes) {
        const char *own = node_code(node, "name"), *values = node_code(node, "values");
        const bool asked = text_equal(name, ANY) || text_equal(name, own) || (members && text_among(own, members));
        if (asked && value && values && text_among(text_key(arena, value), text_fold(arena, values)))
            return true;
    }
    return false;
}

Phrases classes_near(Arena *arena, const Node *classes, const Node *product)
{
    enum { MOST = 3 };
    const char *value = node_code(product, node_code(classes, "attribute"));
    Strings all = {0};
    EACH_CHILD(node, classes) {
        const Strings values = words_in(arena, node, "values");
        EACH(const char *, one, values)
            PUSH(arena, all, *one);
    }
    const Strings near = value ? suggest_near(arena, value, all, MOST) : (Strings){0};
    Phrases names = {0};
    EACH(const char *, one, near)
        PUSH(arena, names, plain(*one));
    return names;
}
