#include "exchange/workbook/glossary.h"

#include "base/message.h"

#include <stdlib.h>

/* The glossary as it is seen from one message's place. */
typedef struct {
    const Context *cx;
    const Glossary *glossary;
    Lang lang;        /* of the workbook's own words */
    const Spot *spot; /* NULL, like the next, for the whole file */
    const Node *node;
    MessageTerms named; /* in the words being shown; their attributes most likely belong to their elements */
} Gloss;

Lang glossary_lang(const Glossary *glossary)
{
    return text_equal(glossary->sheets[0], glossary->forms->all.items[0]->name.in[LANG_EN]) ? LANG_EN : LANG_ZH;
}

static Gloss gloss_at(const Context *cx, Place place)
{
    const Glossary *glossary = cx->cells->glossary;
    const Spot *spot = cell_map_find(cx->cells, place.file, place.line);
    return (Gloss){.cx = cx,
                   .glossary = glossary,
                   .lang = glossary_lang(glossary),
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

static Phrase gloss_element(const Gloss *g, const char *tag)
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

/* NULL where the element does not have it. The name may be any word, and need not be in the schema. */
static const char *written_value(const Node *node, const char *name)
{
    EACH(const Attribute, attribute, node->attributes)
        if (text_equal(attribute->name, name))
            return attribute->text;
    return NULL;
}

/* The element that an attribute is meant of, or NULL. It is the message's own where that has this very value.
 * Otherwise it is one that the same words name, the message's own, one round it or in it, or the first that has the
 * attribute. */
static const char *owner_of(const Gloss *g, const char *name, const char *value)
{
    if (g->node && value && text_equal(written_value(g->node, name), value))
        return g->node->tag;
    EACH(const MessageTerm, term, g->named)
        if (term->kind == TERM_ELEMENT && form_holding(g, term->element, name) != NO_INDEX)
            return term->element;
    for (const Node *node = g->node; node; node = node->parent)
        if (form_holding(g, node->tag, name) != NO_INDEX)
            return node->tag;
    EACH_CHILD(child, g->node)
        if (form_holding(g, child->tag, name) != NO_INDEX)
            return child->tag;
    EACH(const Element, element, g->glossary->forms->schema)
        if (form_holding(g, element->spec.tag, name) != NO_INDEX)
            return element->spec.tag;
    return NULL;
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

/* What the attribute's drop-down list calls the code. Absent if it is none of its codes. */
static Phrase gloss_choice(const Gloss *g, const char *tag, const char *attribute, const char *code)
{
    tag = tag ? tag : owner_of(g, attribute, NULL);
    if (!tag || form_holding(g, tag, attribute) == NO_INDEX)
        return plain(NULL);
    const Form *form = form_at(g, form_holding(g, tag, attribute));
    const Phrase choice = choice_of(
        g, form, &form->columns.items[form_column(form, form_slot(form, tag), HOLDS_ATTRIBUTE, attribute)], code);
    return phrase_given(choice) ? quoted(g, choice) : choice;
}

/* `introduced` says that the element has just been named, and its sheet with it. */
static Phrase gloss_attribute(const Gloss *g, const char *tag, const char *name, const char *value, bool introduced)
{
    const Forms *forms = g->glossary->forms;
    /* A changed value stands in the change's own cell, not in the column of its line. */
    const bool changed = node_is(g->node, "set") && node_equals(g->node, "attribute", name);
    tag = tag ? tag : owner_of(g, name, value);
    if (!tag && !value && !phrase_given(forms_word(forms, name)))
        return plain(NULL);
    const size_t index = tag ? form_holding(g, tag, name) : NO_INDEX;
    Phrase said = quoted(g, phrase_or(forms_word(forms, name), plain(name)));
    if (index != NO_INDEX && !(changed && phrase_given(forms_word(forms, name)))) {
        const Form *form = form_at(g, index);
        const FormColumn *column =
            &form->columns.items[form_column(form, form_slot(form, tag), HOLDS_ATTRIBUTE, name)];
        said = quoted(g, form_label(g->cx->arena, column));
        if (!changed)
            said = sheet_has(g, index, column) ? on_sheet(g, said, introduced ? NO_INDEX : index)
                                               : SAY(g->cx, "gloss.unlisted", said, sheet_of(g, index));
        const Phrase choice = choice_of(g, form, column, value);
        if (phrase_given(choice))
            return SAY(g->cx, "gloss.value", said, plain(choice.in[g->lang]));
    }
    return value && *value && !text_equal(value, "…") ? SAY(g->cx, "gloss.value", said, plain(value)) : said;
}

static Phrase gloss_element_with_attributes(const Gloss *g, const MessageTerm *term)
{
    if (!schema_element(&g->glossary->every, term->element))
        return plain(NULL);
    Phrases fields = {0};
    EACH(const MessageTerm, field, term->attributes)
        PUSH(g->cx->arena, fields, gloss_attribute(g, term->element, field->attribute, field->value, true));
    const Phrase element = gloss_element(g, term->element);
    return fields.count ? SAY(g->cx, "gloss.with", element, word_list(g->cx, fields)) : element;
}

/* The number is that of a line in the inventory that was checked, which in a family is one model's. */
static Phrase gloss_line(const Gloss *g, const char *number)
{
    const Context *cx = g->cx;
    const Place place =
        context_origin(cx, (Place){cx->origins ? cx->origins->file : cx->cells->file, strtoul(number, NULL, 10)});
    const Spot *spot = cell_map_find(cx->cells, place.file, place.line);
    return spot ? SAY(cx, "gloss.name", plain(spot_name(cx->arena, spot, NULL))) : plain(NULL);
}

static Phrase gloss_term(const void *state, const MessageTerm *term)
{
    const Gloss *g = state;
    switch (term->kind) {
    case TERM_ELEMENT: return gloss_element_with_attributes(g, term);
    case TERM_ATTRIBUTE: return gloss_attribute(g, term->element, term->attribute, term->value, false);
    case TERM_CHOICE: return gloss_choice(g, term->element, term->attribute, term->value);
    case TERM_REMARK: return quoted(g, forms_word(g->glossary->forms, "#comment"));
    case TERM_LINE: return gloss_line(g, term->value);
    case TERM_AT: break;
    }
    return plain(NULL);
}

Message glossary_explain(const Context *cx, const Diagnostic *diagnostic)
{
    const Message message = diagnostic->message;
    if (!cx->cells || !text_equal(diagnostic->place.file, cx->cells->file))
        return (Message){message_shown(cx, message.text, NULL), message_shown(cx, message.hint, NULL)};
    Gloss of_text = gloss_at(cx, diagnostic->place), of_hint = of_text;
    message_collect_terms(cx, message.text, &of_text.named);
    message_collect_terms(cx, message.hint, &of_hint.named);
    message_collect_terms(cx, message.text, &of_hint.named);
    return (Message){message_shown(cx, message.text, &(Vocabulary){gloss_term, &of_text}),
                     message_shown(cx, message.hint, &(Vocabulary){gloss_term, &of_hint})};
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

/* The first element that a hint names, and the first attribute that it shows with a value. Either may be NULL. */
static MessageTerm asked_for(const Context *cx, Phrase hint)
{
    MessageTerms terms = {0};
    message_collect_terms(cx, hint, &terms);
    MessageTerm asked = {0};
    EACH(const MessageTerm, term, terms) {
        const MessageTerm *field = term->attributes.count ? term->attributes.items : term;
        if (!asked.element && term->kind == TERM_ELEMENT)
            asked.element = term->element;
        if (!asked.attribute && field->kind == TERM_ATTRIBUTE && field->value)
            asked.attribute = field->attribute;
    }
    return asked;
}

/* The attribute of the element that the words are about: one that they mark as at fault, or else the first that
 * they name. NULL where the element has none of them. */
static const char *attribute_meant(const Context *cx, const Node *node, Phrase words)
{
    MessageTerms terms = {0};
    message_collect_terms(cx, words, &terms);
    const char *named = NULL;
    EACH(const MessageTerm, term, terms) {
        const Strings marked = term->kind == TERM_AT ? text_split(cx->arena, term->value, ' ') : (Strings){0};
        EACH(const char *, name, marked)
            if (written_value(node, *name))
                return *name;
        if (!named && term->kind == TERM_ATTRIBUTE && written_value(node, term->attribute))
            named = term->attribute;
    }
    return named;
}

const char *glossary_place_name(const Context *cx, const Diagnostic *diagnostic)
{
    Arena *arena = cx->arena;
    const Place place = diagnostic->place;
    if (diagnostic->attribute || !cell_map_find(cx->cells, place.file, place.line))
        return context_place_name(cx, place, diagnostic->attribute);
    const Glossary *glossary = cx->cells->glossary;
    const Node *node = glossary->lines.items[place.line - 1];
    const MessageTerm asked = asked_for(cx, diagnostic->message.hint);
    const char *meant = attribute_meant(cx, node, diagnostic->message.text);
    if (!meant && !asked.element && !asked.attribute)
        meant = attribute_meant(cx, node, diagnostic->message.hint);
    if (meant)
        return context_place_name(cx, place, meant);
    const char *tag = asked.element ? asked.element : node->tag, *attribute = asked.attribute;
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
