#include "study/inventory/labels.h"

const char *own_key(const Context *cx, const char *standard, const char *key)
{
    const char *own = text_format(cx->arena, "%s.%s", key, standard);
    return catalogue_find(cx->catalogue, own) ? own : key;
}

Phrase label_in_standard(const Context *cx, const char *standard, const char *key)
{
    const Wording *wording = catalogue_find(cx->catalogue, text_format(cx->arena, "%s.%s", key, standard));
    return wording ? wording->text : plain(NULL);
}

/* NULL unless the user has standards of their own, so that other studies pay nothing for the search. */
static const char *standard_around(const Context *cx, const Node *node)
{
    if (!cx->catalogue->standards)
        return NULL;
    while (node && node->parent)
        node = node->parent;
    const char *id = node_code(node, "standard");
    return id ? text_lower(cx->arena, id) : NULL;
}

Phrase label_of_own_element(const Context *cx, const Node *node)
{
    const char *standard = standard_around(cx, node);
    return standard ? label_in_standard(cx, standard, text_format(cx->arena, "element.%s", node->tag))
                    : plain(NULL);
}

Phrase label_of_element(const Context *cx, const Node *node)
{
    return phrase_or(label_of_own_element(cx, node), word_in(cx, "element", node->tag));
}

Phrase label_of_attribute(const Context *cx, const Node *node, const char *name)
{
    const char *standard = standard_around(cx, node);
    return standard ? label_in_standard(cx, standard, text_format(cx->arena, "field.%s.%s", node->tag, name))
                    : plain(NULL);
}

Phrase label_of_value(const Context *cx, const Node *node, const char *name)
{
    const char *code = node_code(node, name), *standard = standard_around(cx, node);
    const AttributeSpec *spec = code && node->element ? schema_attribute(node->element, name) : NULL;
    if (spec && spec->type == VALUE_FLAG)
        return word(cx, node_flag(node, name) ? "own-flag.true" : "own-flag.false");
    if (spec && spec->type == VALUE_CHOICE && standard)
        return phrase_or(
            label_in_standard(cx, standard, text_format(cx->arena, "choice.%s.%s.%s", node->tag, name, code)),
            plain(code));
    return phrase_or(quantity_phrase(cx->arena, node_quantity(node, name)), node_text(node, name));
}

Phrases labelled_attributes(const Context *cx, const Node *node)
{
    Phrases told = {0};
    if (!standard_around(cx, node) || !node->element)
        return told;
    EACH(const AttributeSpec, spec, node->element->attributes) {
        const Phrase label = label_of_attribute(cx, node, spec->name);
        if (phrase_given(label) && node_code(node, spec->name) && !text_equal(spec->name, "name"))
            PUSH(cx->arena, told,
                 JOIN(cx->arena, word(cx, "source-separator"), label, label_of_value(cx, node, spec->name)));
    }
    return told;
}

Phrases labelled_children(const Context *cx, const Node *node)
{
    Phrases told = {0};
    EACH_CHILD(child, node) {
        const Phrase kind = label_of_own_element(cx, child);
        if (!phrase_given(kind) || node_has_trait(child, ELEMENT_LINE))
            continue;
        Phrases parts = labelled_attributes(cx, child);
        const Phrases within = labelled_children(cx, child);
        EACH(const Phrase, part, within)
            PUSH(cx->arena, parts, *part);
        const Phrase name = phrase_or(node_text(child, "name"), kind),
                     details = phrase_join(cx->arena, parts.items, parts.count, word(cx, "clause-separator"));
        PUSH(cx->arena, told, parts.count ? SAY(cx, "with-detail", name, details) : name);
    }
    return told;
}
