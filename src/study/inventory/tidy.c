#include "study/inventory/tidy.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const Schema *schema;
    Arena *lasting;
    Buffer out; /* in an arena that ends with the writing */
    LineNodes *lines;
} Writer;

typedef struct {
    const Node *node;
    size_t rank, order;
} Ranked;

static void end_line(Writer *w, const Node *node)
{
    buffer_add_char(&w->out, '\n');
    PUSH(w->lasting, *w->lines, node);
}

static void indent(Writer *w, size_t depth)
{
    while (depth--)
        buffer_add(&w->out, "  ");
}

static const char *escape_of(uint32_t c, bool attribute)
{
    switch (c) {
    case '&': return "&amp;";
    case '<': return "&lt;";
    case '>': return "&gt;";
    case '\r': return "&#13;";
    case '"': return attribute ? "&quot;" : NULL;
    case '\t': return attribute ? "&#9;" : NULL;
    case '\n': return attribute ? "&#10;" : NULL;
    default: return NULL;
    }
}

/* A table's cell may hold control characters, which XML cannot. They become spaces. */
static void add_character(Writer *w, uint32_t c)
{
    buffer_add_code_point(&w->out, (c < ' ' && c != '\t') || c == 0xFFFE || c == 0xFFFF ? ' ' : c);
}

static void add_escaped(Writer *w, const Node *node, const char *text, bool attribute)
{
    while (*text) {
        const uint32_t c = text_next(&text);
        const char *escape = escape_of(c, attribute);
        if (escape)
            buffer_add(&w->out, escape);
        else if (c == '\n')
            end_line(w, node);
        else
            add_character(w, c);
    }
}

/* XML allows no two hyphens together in a comment. */
static void add_comment(Writer *w, const Node *node, size_t depth)
{
    indent(w, depth);
    buffer_add(&w->out, "<!-- ");
    for (const char *at = node->comment; *at;) {
        const uint32_t c = text_next(&at);
        if (c == '\n') {
            end_line(w, node);
            indent(w, depth + 2);
        }
        add_character(w, c);
        if (c == '-' && *at == '-')
            buffer_add_char(&w->out, ' ');
    }
    buffer_add(&w->out, " -->");
    end_line(w, node);
}

static void add_attribute(Writer *w, const Node *node, const Attribute *attribute)
{
    buffer_format(&w->out, " %s=\"", attribute->name);
    add_escaped(w, node, attribute->text, true);
    buffer_add_char(&w->out, '"');
}

static bool is_leading(const char *name)
{
    return text_among(name, "id name name-en");
}

static void add_attributes(Writer *w, const Node *node)
{
    const Element *element = schema_element(w->schema, node->tag);
    for (int leading = 1; element && leading >= 0; leading--)
        EACH(const AttributeSpec, spec, element->attributes)
            EACH(const Attribute, attribute, node->attributes)
                if (text_equal(attribute->name, spec->name) && is_leading(spec->name) == leading)
                    add_attribute(w, node, attribute);
    EACH(const Attribute, attribute, node->attributes)
        if (!element || !schema_attribute(element, attribute->name))
            add_attribute(w, node, attribute);
}

/* Lines keep their order, since the report's tables follow it. */
static size_t rank_of(const Writer *w, const Node *node)
{
    const Node *parent = node->parent;
    if (node_is(parent, "inventory") || node_is(parent, "product")) {
        const Element *element = schema_element(w->schema, node->tag);
        return element ? (size_t)(element - w->schema->items) : SIZE_MAX;
    }
    if (node_is(parent, "component"))
        return node_is(node, "supplier") || node_is(node, "transport");
    return !node_is(node, "allocation") && !node_is(node, "reading");
}

static int by_rank(const void *a, const void *b)
{
    const Ranked *first = a, *second = b;
    if (first->rank != second->rank)
        return first->rank < second->rank ? -1 : 1;
    return first->order < second->order ? -1 : 1;
}

static void add_node(Writer *w, const Node *node, size_t depth)
{
    if (node->comment)
        add_comment(w, node, depth);
    indent(w, depth);
    buffer_format(&w->out, "<%s", node->tag);
    add_attributes(w, node);
    buffer_add(&w->out, node->text || node->first_child ? ">" : "/>");
    if (node->text)
        add_escaped(w, node, node->text, false);
    if (node->first_child) {
        LIST(Ranked) children = {0};
        EACH_CHILD(child, node)
            PUSH(w->out.arena, children, (Ranked){child, rank_of(w, child), children.count});
        if (children.items)
            qsort(children.items, children.count, sizeof *children.items, by_rank);
        end_line(w, node);
        EACH(const Ranked, child, children)
            add_node(w, child->node, depth + 1);
        indent(w, depth);
    }
    if (node->text || node->first_child)
        buffer_format(&w->out, "</%s>", node->tag);
    end_line(w, node);
}

const char *tidy_write(Arena *arena, const Schema *schema, const Node *root, LineNodes *lines)
{
    Writer w = {.schema = schema, .lasting = arena, .out = {.arena = arena_new()}, .lines = lines};
    *lines = (LineNodes){0};
    buffer_add(&w.out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    end_line(&w, root);
    add_node(&w, root, 0);
    const char *text = text_copy(arena, w.out.data, w.out.size);
    arena_free(w.out.arena);
    return text;
}
