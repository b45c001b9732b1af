#include "study/definition/names.h"

#include "study/definition/facts.h"

#include <string.h>

AttributePath attribute_path(Arena *arena, const char *path, const char *subject)
{
    const char *dot = strchr(path, '.');
    const char *tag = dot ? text_copy(arena, path, (size_t)(dot - path)) : NULL;
    return tag && text_among(tag, SINGLE_ELEMENTS) ? (AttributePath){tag, dot + 1, false}
                                                   : (AttributePath){subject, path, true};
}

static const Binding *find_binding(const Binding *binding, const char *name)
{
    while (binding && !text_equal(binding->name, name))
        binding = binding->earlier;
    return binding;
}

static OperandType attribute_type(Arena *arena, const AttributeSpec *spec)
{
    OperandType type = {.yields = YIELDS_FIGURE, .may_lack = !(spec->traits & REQUIRED), .terms = 1};
    switch (spec->type) {
    case VALUE_FLAG: return (OperandType){.yields = YIELDS_TRUTH};
    case VALUE_NUMBER:
    case VALUE_COUNT:
    case VALUE_RATIO:
    case VALUE_GSD: return type;
    case VALUE_QUANTITY:
    case VALUE_MEASURE:
    case VALUE_RATE:
        type.any_dimension = spec->type != VALUE_QUANTITY || !spec->detail || strchr(spec->detail, ' ');
        type.dimension = type.any_dimension ? DIMENSION_NONE : unit_of(arena, spec->detail).dimension;
        return type;
    default:
        return (OperandType){.yields = YIELDS_WORDS,
                             .may_lack = type.may_lack,
                             .choices = spec->type == VALUE_CHOICE ? spec->detail : NULL};
    }
}

bool name_type(const NameScope *scope, const char *name, OperandType *type)
{
    const Binding *binding = find_binding(scope->bindings, name);
    if (binding) {
        *type = binding->type;
        return true;
    }
    for (const NameScope *at = scope; at; at = at->outer) {
        const AttributePath path = attribute_path(scope->cx->arena, name, at->subject->spec.tag);
        const AttributeSpec *spec = schema_attribute(schema_element(scope->schema, path.tag), path.name);
        if (spec) {
            *type = attribute_type(scope->cx->arena, spec);
            return true;
        }
    }
    return fact_type(scope, name, type);
}

bool name_is_ambiguous(const NameScope *scope, const char *name)
{
    return find_binding(scope->bindings, name) && schema_attribute(scope->subject, name);
}

Strings names_known(const NameScope *scope)
{
    Arena *arena = scope->cx->arena;
    Strings names = facts_known(scope);
    for (const Binding *binding = scope->bindings; binding; binding = binding->earlier)
        PUSH(arena, names, binding->name);
    EACH(const AttributeSpec, spec, scope->subject->attributes)
        PUSH(arena, names, spec->name);
    EACH(const AttributeSpec, spec, schema_element(scope->schema, "product")->attributes)
        PUSH(arena, names, text_format(arena, "product.%s", spec->name));
    return names;
}

static Operand attribute_value(Arena *arena, const Node *node, AttributePath path)
{
    const AttributeSpec *spec = node && node->element ? schema_attribute(node->element, path.name) : NULL;
    if (!node_has(node, path.name) && !(spec && spec->traits & REQUIRED)) /* the reader reports such a one */
        return (Operand){
            .lack = LACKS_ATTRIBUTE, .lacked_by = node, .lacked_tag = path.tag, .lacked_name = path.name};
    if (!node_code(node, path.name))
        return (Operand){.lack = LACKS_SOUND};
    const Quantity *quantity = node_quantity(node, path.name);
    return quantity ? operand_of(arena, quantity)
                    : (Operand){.truth = node_flag(node, path.name), .words = node_text(node, path.name)};
}

Operand name_value(const Situation *situation, const char *name)
{
    Arena *arena = situation->cx->arena;
    const Binding *binding = find_binding(situation->bindings, name);
    if (binding)
        return binding->value;
    if (fact_is_named(name))
        return fact_value(situation, name);
    const Situation *at = situation;
    while (at->outer && !schema_attribute(at->subject->element, name))
        at = at->outer;
    const AttributePath path = attribute_path(arena, name, at->tag);
    return attribute_value(arena, path.bare ? at->subject : node_child(at->ledger->inventory->root, path.tag),
                           path);
}

void key_check(const NameScope *scope, Place place, const char *key)
{
    Context *cx = scope->cx;
    if (scope->checks_words && !catalogue_find(cx->catalogue, own_key(cx, scope->standard, key)))
        FAIL(cx, place, "definition.word-missing", plain(key), plain(scope->standard));
}
