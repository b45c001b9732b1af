#include "exchange/workbook/starter.h"

#include "base/resource.h"
#include "exchange/workbook/export.h"
#include "exchange/workbook/form.h"
#include "study/inventory/edit.h"
#include "study/inventory/tidy.h"
#include "study/inventory/xml.h"
#include "study/standards/own.h"

#include <string.h>

/* Of a user's own standard, the starter in that language or else in the other. NULL where it has none. */
static const Member *own_starter(Arena *arena, const Definition *own, Lang lang)
{
    const Member *file = bundle_find(&own->files, text_format(arena, "starter.%s.xml", lang_code(lang)));
    return file ? file : bundle_find(&own->files, lang == LANG_ZH ? "starter.en.xml" : "starter.zh.xml");
}

/* A standard without a starter has the general method's, of which only the empty sections are used. */
static Bytes starter_of(const Context *cx, const Dialect *dialect, Lang lang)
{
    const Definition *own = own_standard(cx->catalogue, dialect->id);
    const Member *given = own ? own_starter(cx->arena, own, lang) : NULL;
    if (given)
        return given->bytes;
    const Resource *file = resource_find(
        text_format(cx->arena, FORMS_FOLDER "%s.%s.xml", own ? "general" : dialect->id, lang_code(lang)));
    return (Bytes){file->data, file->size};
}

static bool is_marked(const Context *cx, const char *text)
{
    const Phrase mark = word(cx, "example-mark");
    return text && (strstr(text, mark.in[LANG_ZH]) || strstr(text, mark.in[LANG_EN]));
}

/* A comment that marks invented values stays. The others speak of XML. */
static void drop_comments(const Context *cx, Node *node)
{
    node->comment = is_marked(cx, node->comment) ? node->comment : NULL;
    for (Node *child = node->first_child; child; child = child->next)
        drop_comments(cx, child);
}

/* The example's sections with nothing in them. A comment lists what each takes. */
static Node *emptied(Context *cx, const Node *example, const Dialect *dialect, Lang lang)
{
    Node *root = edit_new(cx->arena, example->tag, example->place);
    PUSH(cx->arena, root->attributes, (Attribute){.name = "version", .text = "1"});
    PUSH(cx->arena, root->attributes, (Attribute){.name = "standard", .text = dialect->id});
    root->comment = word(cx, "starter-empty").in[lang];
    EACH_CHILD(section, example) {
        const Stage stage = stage_from_tag(section->tag);
        if (stage < STAGE_COUNT && !stage_in(stage, dialect->stages))
            continue;
        Node *kept = edit_child(cx->arena, root, section->tag, section->place);
        Phrases names = {0};
        EACH(const Attribute, attribute, section->attributes)
            PUSH(cx->arena, names, plain(attribute->name));
        kept->comment = names.count ? SAY(cx, "it-takes", plain(kept->tag), word_list(cx, names)).in[lang] : NULL;
    }
    return root;
}

/* On a sheet, an element with nothing in it would need a row to say that it is there. Only a stage has one. */
static void keep_only_stages(Node *root)
{
    for (Node **link = &root->first_child; *link;) {
        if (stage_from_tag((*link)->tag) == STAGE_COUNT)
            *link = (*link)->next;
        else
            link = &(*link)->next;
    }
}

bool starter_write(Context *cx, const char *path, const StarterRequest *request, Dialects dialects,
                   const Library *library, Bytes *bytes)
{
    const Definition *own = own_standard(cx->catalogue, request->dialect->id);
    const bool empty = request->empty || (own && !own_starter(cx->arena, own, request->lang));
    *bytes = starter_of(cx, request->dialect, request->lang);
    Node *root = xml_parse(cx, path, *bytes);
    if (empty) {
        const Schema schema = schema_of(cx->arena, request->dialect);
        root = emptied(cx, root, request->dialect, request->lang);
        *bytes = bytes_of(tidy_write(cx->arena, &schema, root, &(LineNodes){0}));
    }
    if (!request->workbook)
        return true;
    if (empty)
        keep_only_stages(root);
    drop_comments(cx, root);
    return workbook_export(cx, inventory_check(cx, path, *bytes, root, dialects), library, request->lang, bytes);
}

typedef struct {
    Context *cx;
    size_t marked;
    Place next; /* of the first mark that is not named */
} Leftovers;

enum {
    MOST_WARNED_OF = 3, /* of the marked lines; a whole example would drown every other message */
    LEAST_ALIKE = 3,    /* fewer figures may agree by chance */
};

static bool has_mark(const Context *cx, const Node *node)
{
    bool marked = is_marked(cx, node->text) || is_marked(cx, node->comment);
    EACH(const Attribute, attribute, node->attributes)
        marked = marked || is_marked(cx, attribute->text);
    return marked;
}

/* Compares a node with the example's element of its kind, in the same place. */
static void compare_figures(Context *cx, const Node *node, const Node *example)
{
    Phrases alike = {0};
    EACH(const Attribute, attribute, node->attributes)
        if (attribute->quantity && text_equal(attribute->text, node_code(example, attribute->name)))
            PUSH(cx->arena, alike, plain(text_format(cx->arena, "%s=\"%s\"", attribute->name, attribute->text)));
    if (alike.count >= LEAST_ALIKE)
        WARN(cx, node->place, "example-figures", word_list(cx, alike));
}

/* A line has its mark in its name, beside its figures. The product's figures stand far from theirs, so only those
 * are compared. */
static void visit(Leftovers *left, const Node *node, const Node *example)
{
    Context *cx = left->cx;
    if (!has_mark(cx, node))
        compare_figures(cx, node, example);
    else if (left->marked++ < MOST_WARNED_OF)
        WARN(cx, node->place, "example-left", word(cx, "example-mark"));
    else if (left->marked == MOST_WARNED_OF + 1)
        left->next = node->place;
    const char *number = node_is(node, "report") ? node_code(node, "number") : NULL;
    if (number && !has_mark(cx, node) && text_equal(number, node_code(example, "number"))) {
        WARN(cx, node->place, "example-number", plain(number));
        context_blame(cx, "number");
    }
    EACH_CHILD(child, node)
        visit(left, child, stage_from_tag(child->tag) == STAGE_COUNT ? node_child(example, child->tag) : NULL);
}

void starter_warn_of_leftovers(Context *cx, const Inventory *inventory)
{
    Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
    Leftovers left = {.cx = cx};
    visit(&left, inventory->root, xml_parse(&own, "", starter_of(&own, inventory->dialect, LANG_ZH)));
    if (left.marked > MOST_WARNED_OF)
        WARN(cx, left.next, "example-more", count_phrase(cx->arena, left.marked - MOST_WARNED_OF));
    arena_free(own.arena);
}
