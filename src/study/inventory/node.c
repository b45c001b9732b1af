#include "study/inventory/node.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const Node *node_first(const Node *node)
{
    return node ? node->first_child : NULL;
}

const Node *node_child(const Node *node, const char *tag)
{
    EACH_CHILD(child, node)
        if (node_is(child, tag))
            return child;
    return NULL;
}

bool node_is(const Node *node, const char *tag)
{
    return node && text_equal(node->tag, tag);
}

bool node_has_trait(const Node *node, ElementTrait trait)
{
    return node && node->element && node->element->spec.traits & trait;
}

#ifdef CFPRESS_CHECK_NAMES
enum { CHECK_NAMES = true };
#else
enum { CHECK_NAMES = false };
#endif

/* A misspelt name would read as "not given" for ever, so a test build stops at it. Shared code asks any line for an
 * attribute that only some have, so a name counts as right when any standard has it. */
static void check_name(const Node *node, const char *name)
{
    if (!node || !node->element || !node->element->every)
        return;
    EACH(const Element, element, *node->element->every)
        if (schema_attribute(element, name) || text_equal(element->spec.tag, name))
            return;
    fprintf(stderr, "<%s> was asked for \"%s\", which the schema lacks\n", node->tag, name);
    abort();
}

static const Attribute *find(const Node *node, const char *name)
{
    if (CHECK_NAMES)
        check_name(node, name);
    if (!node)
        return NULL;
    EACH(const Attribute, attribute, node->attributes)
        if (text_equal(attribute->name, name))
            return attribute;
    EACH(const Attribute, attribute, node->derived)
        if (text_equal(attribute->name, name))
            return attribute;
    return NULL;
}

static const Attribute *find_sound(const Node *node, const char *name)
{
    static const Attribute NONE = {0};
    const Attribute *attribute = find(node, name);
    return attribute && !attribute->broken ? attribute : &NONE;
}

bool node_has(const Node *node, const char *name)
{
    return find(node, name) != NULL;
}

Strings node_attributes_with(Arena *arena, const Node *node, AttributeTrait trait)
{
    Strings names = {0};
    if (node && node->element)
        EACH(const AttributeSpec, spec, node->element->attributes)
            if (spec->traits & trait && node_has(node, spec->name))
                PUSH(arena, names, spec->name);
    return names;
}

const char *node_code(const Node *node, const char *name)
{
    return find_sound(node, name)->text;
}

const Quantity *node_quantity(const Node *node, const char *name)
{
    return find_sound(node, name)->quantity;
}

Date node_date(const Node *node, const char *name)
{
    return find_sound(node, name)->date;
}

bool node_equals(const Node *node, const char *name, const char *value)
{
    return text_equal(node_code(node, name), value);
}

bool node_flag(const Node *node, const char *name)
{
    return node_equals(node, name, "true");
}

static bool is_english_twin(const Attribute *attribute, const char *name)
{
    const size_t size = strlen(name);
    return attribute->name[0] == name[0] && strncmp(attribute->name, name, size) == 0 &&
           text_equal(attribute->name + size, "-en") && !attribute->broken;
}

Phrase node_text(const Node *node, const char *name)
{
    const char *english = NULL;
    if (node) {
        EACH(const Attribute, attribute, node->derived)
            english = is_english_twin(attribute, name) ? attribute->text : english;
        EACH(const Attribute, attribute, node->attributes)
            english = is_english_twin(attribute, name) ? attribute->text : english;
    }
    return phrase_of(node_code(node, name), english);
}

Phrase node_content(const Node *node)
{
    return phrase_of(node ? node->text : NULL, node_code(node, "en"));
}

const Node *node_holding(const Node *root, const char *part)
{
    if (root->text && strstr(root->text, part))
        return root;
    EACH(const Attribute, attribute, root->attributes)
        if (strstr(attribute->text, part))
            return root;
    EACH_CHILD(child, root) {
        const Node *found = node_holding(child, part);
        if (found)
            return found;
    }
    return NULL;
}
