#include "exchange/workbook/glossary.h"

#include <string.h>

Gloss gloss_at(const Context *cx, Place place)
{
    const Glossary *glossary = cx->cells->glossary;
    const Spot *spot = cell_map_find(cx->cells, place.file, place.line);
    const bool english = text_equal(glossary->sheets[0], glossary->forms->all.items[0]->name.in[LANG_EN]);
    return (Gloss){.cx = cx,
                   .glossary = glossary,
                   .lang = english ? LANG_EN : LANG_ZH,
                   .spot = spot,
                   .node = spot ? glossary->lines.items[place.line - 1] : NULL};
}

static const Form *form_at(const Gloss *g, size_t index)
{
    return g->glossary->forms->all.items[index];
}

static Phrase sheet_of(const Gloss *g, size_t form)
{
    return plain(g->glossary->sheets[form] ? g->glossary->sheets[form] : form_at(g, form)->name.in[g->lang]);
}

static bool is_own_sheet(const Gloss *g, size_t form)
{
    return g->spot && text_equal(g->glossary->sheets[form], g->spot->sheet);
}

/* The message's own sheet comes first, then one that is given to that element, then one with columns for it. */
static size_t form_holding(const Gloss *g, const char *tag, const char *attribute)
{
    size_t found = NO_INDEX, beside = NO_INDEX;
    for (size_t i = 0; i < g->glossary->forms->all.count; i++) {
        const Form *form = form_at(g, i);
        const size_t slot = form_slot(form, tag);
        if (slot == NO_INDEX || (attribute && form_column(form, slot, HOLDS_ATTRIBUTE, attribute) == NO_INDEX))
            continue;
        if (is_own_sheet(g, i))
            return i;
        size_t *first = form->kind == FORM_UPRIGHT || (form->kind == FORM_TABLE && !slot) ? &found : &beside;
        *first = *first == NO_INDEX ? i : *first;
    }
    return found == NO_INDEX ? beside : found;
}

static Phrase quoted(const Gloss *g, Phrase label)
{
    return SAY(g->cx, "gloss.name", plain(label.in[g->lang]));
}

static Phrase on_sheet(const Gloss *g, Phrase name, size_t form)
{
    return form == NO_INDEX || is_own_sheet(g, form) ? name
                                                     : SAY(g->cx, "gloss.elsewhere", name, sheet_of(g, form));
}

bool gloss_knows_element(const Gloss *g, const char *tag)
{
    return schema_element(&g->glossary->every, tag);
}

Phrase gloss_element(const Gloss *g, const char *tag)
{
    const Forms *forms = g->glossary->forms;
    Phrase label = phrase_or(forms_word(forms, tag),
                             phrase_or(word_in(g->cx, "gloss-element", tag), word_in(g->cx, "element", tag)));
    if (stage_from_tag(tag) != STAGE_COUNT)
        return SAY(g->cx, "gloss.stage", plain(label.in[g->lang]));
    const Element *element = schema_element(&forms->schema, tag);
    for (size_t i = 0; i < forms->all.count; i++) /* a mere list, such as that of the exclusions, is a sheet */
        if (text_equal(form_at(g, i)->home, tag) && !element->attributes.count)
            return SAY(g->cx, "gloss.sheet", sheet_of(g, i));
    const size_t index = form_holding(g, tag, NULL);
    if (index == NO_INDEX)
        return quoted(g, phrase_or(label, plain(tag)));
    const Form *form = form_at(g, index);
    const size_t slot = form_slot(form, tag), text = form_column(form, slot, HOLDS_TEXT, NULL);
    if (text != NO_INDEX && !phrase_given(label))
        label = form_label(g->cx->arena, &form->columns.items[text]);
    else if (form->kind == FORM_UPRIGHT && element->spec.traits & ELEMENT_ONCE && element->spec.attributes)
        return quoted(g,
                      phrase_or(label, plain(tag))); /* its fields may lie on two sheets, and each names its own */
    return phrase_given(label) ? on_sheet(g, quoted(g, label), index)
                               : SAY(g->cx, "gloss.sheet", sheet_of(g, index));
}

/* The element that an attribute is meant of: one that the message names, its own, one round it or in it, and then,
 * if `anywhere`, the first that has it. NULL for none. */
static const char *owner_of(const Gloss *g, const char *name, bool anywhere)
{
    EACH(const char *const, tag, g->named)
        if (form_holding(g, *tag, name) != NO_INDEX)
            return *tag;
    for (const Node *node = g->node; node; node = node->parent)
        if (form_holding(g, node->tag, name) != NO_INDEX)
            return node->tag;
    EACH_CHILD(child, g->node)
        if (form_holding(g, child->tag, name) != NO_INDEX)
            return child->tag;
    EACH(const Element, element, g->glossary->forms->schema)
        if (anywhere && form_holding(g, element->spec.tag, name) != NO_INDEX)
            return element->spec.tag;
    return NULL;
}

bool gloss_knows_attribute(const Gloss *g, const char *name)
{
    if (g->node)
        EACH(const Attribute, attribute, g->node->attributes)
            if (text_equal(attribute->text, name) && text_among(attribute->name, "name id part model"))
                return false;
    return owner_of(g, name, true);
}

static bool sheet_has(const Gloss *g, size_t form, const FormColumn *column)
{
    if (!column->listed && is_own_sheet(g, form) && g->spot->fields)
        EACH(const FieldCell, field, *g->spot->fields)
            if (text_equal(field->attribute, column->attribute))
                return true;
    return column->listed;
}

static Phrase choice_of(const Gloss *g, const Form *form, const FormColumn *column, const char *value)
{
    const Forms *forms = g->glossary->forms;
    const Strings codes = forms_choices(forms, form, column);
    EACH(const char *, code, codes)
        if (text_equal(*code, value))
            return forms_word(forms, forms_choice_key(forms, column, *code));
    return plain(NULL);
}

Phrase gloss_choice(const Gloss *g, const char *attribute, const char *code)
{
    const char *tag = attribute ? owner_of(g, attribute, true) : NULL;
    if (!tag)
        return plain(NULL);
    const Form *form = form_at(g, form_holding(g, tag, attribute));
    const Phrase choice = choice_of(
        g, form, &form->columns.items[form_column(form, form_slot(form, tag), HOLDS_ATTRIBUTE, attribute)], code);
    return phrase_given(choice) ? quoted(g, choice) : choice;
}

Phrase gloss_attribute(const Gloss *g, const char *tag, const char *name, const char *value)
{
    const Forms *forms = g->glossary->forms;
    /* A changed value stands in the change's own cell, not in the column of its line. */
    const bool changed = node_is(g->node, "set") && node_equals(g->node, "attribute", name);
    const bool introduced = tag; /* the element has been named, and its sheet with it */
    tag = tag ? tag : owner_of(g, name, true);
    const size_t index = tag && !changed ? form_holding(g, tag, name) : NO_INDEX;
    Phrase said = quoted(g, phrase_or(forms_word(forms, name), plain(name)));
    if (index != NO_INDEX) {
        const Form *form = form_at(g, index);
        const FormColumn *column =
            &form->columns.items[form_column(form, form_slot(form, tag), HOLDS_ATTRIBUTE, name)];
        said = quoted(g, form_label(g->cx->arena, column));
        said = sheet_has(g, index, column) ? on_sheet(g, said, introduced ? NO_INDEX : index)
                                           : SAY(g->cx, "gloss.unlisted", said, sheet_of(g, index));
        const Phrase choice = choice_of(g, form, column, value);
        if (phrase_given(choice))
            return SAY(g->cx, "gloss.value", said, plain(choice.in[g->lang]));
    }
    return value && *value && !text_equal(value, "…") ? SAY(g->cx, "gloss.value", said, plain(value)) : said;
}

Phrase gloss_remarks(const Gloss *g)
{
    return quoted(g, forms_word(g->glossary->forms, "#comment"));
}

static const char *empty_key(Arena *arena, const char *tag, const char *attribute)
{
    return text_format(arena, "%s %s", tag, attribute ? attribute : "");
}

void glossary_note_empty(Arena *arena, Map *empty_cells, const char *tag, FieldCell cell)
{
    FieldCell *kept = NEW(arena, FieldCell);
    *kept = cell;
    map_put(arena, empty_cells, empty_key(arena, tag, cell.attribute), kept);
}

/* The first attribute that the hint shows with a value, or NULL. */
static const char *attribute_asked(Arena *arena, const char *hint)
{
    const char *end = strstr(hint, "=\""), *start = end;
    while (end && start > hint && strchr(NAME_LETTERS, start[-1]))
        start--;
    return end ? text_copy(arena, start, (size_t)(end - start)) : NULL;
}

const char *glossary_place_name(const Context *cx, const Diagnostic *diagnostic)
{
    Arena *arena = cx->arena;
    const Place place = diagnostic->place;
    const char *hint = diagnostic->message.hint.in[LANG_EN];
    if (diagnostic->attribute || !hint || !cell_map_find(cx->cells, place.file, place.line))
        return context_place_name(cx, place, diagnostic->attribute);
    const Glossary *glossary = cx->cells->glossary;
    const Node *node = glossary->lines.items[place.line - 1];
    const char *named = strchr(hint, '<'), *attribute = attribute_asked(arena, hint);
    const char *tag = named ? text_copy(arena, named + 1, strspn(named + 1, NAME_LETTERS)) : node->tag;
    if (node_is(node, tag))
        return context_place_name(cx, place, attribute);
    /* What is said of a missing element stands at the root or the product. */
    const FieldCell *cell = text_among(node->tag, "inventory product")
                                ? map_get(&glossary->empty_cells, empty_key(arena, tag, attribute))
                                : NULL;
    return cell ? text_format(arena, "%s:%s!%s (%s)", place.file, cell->sheet,
                              cell_name(arena, cell->row, cell->column), cell->heading)
                : context_place_name(cx, place, NULL);
}
