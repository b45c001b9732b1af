#include "exchange/workbook/scenario_words.h"

#include "exchange/workbook/measure.h"
#include "study/inventory/vary.h"

#include <string.h>

/* What a family of materials, or the lines that use a factor, may be. */
#define GROUP_TAGS "material component electricity transport"

typedef struct {
    const Forms *forms;
    const Node *root;
} Translator;

/* The column that a heading means for a change's target. */
typedef struct {
    const Form *form;
    const FormColumn *column; /* NULL where there is none */
    const char *unit;
    const char *attribute; /* as a change names it, such as "transport.distance" */
} Heading;

static bool is_labelled(Arena *arena, Phrase label, const char *text)
{
    for (Lang lang = 0; phrase_given(label) && lang < LANG_COUNT; lang++)
        if (text_equal(form_key(arena, label.in[lang]), form_key(arena, text)))
            return true;
    return false;
}

/* The element that a word such as 产品 or the name of a sheet stands for. A row of that name comes first. */
static const char *target_meant(const Translator *t, const Node *change, const char *target)
{
    Arena *arena = t->forms->arena;
    if (node_has(change, "target-kind") || vary_finds(arena, t->root, target))
        return target;
    EACH(const Element, element, t->forms->schema)
        if (forms_is_word(t->forms, element->spec.tag, target) && vary_finds(arena, t->root, element->spec.tag))
            return element->spec.tag;
    EACH(Form *const, form, t->forms->all) {
        const char *tag = (*form)->slots.items[0].tags.items[0];
        if ((*form)->kind == FORM_TABLE && is_labelled(arena, (*form)->name, target) &&
            vary_finds(arena, t->root, tag))
            return tag;
    }
    return target;
}

/* The tags that the target may have, the likeliest first. */
static Strings tags_of_target(const Translator *t, const Node *change, const char *target)
{
    Arena *arena = t->forms->arena;
    const VaryTargets found = vary_targets(arena, t->root, target);
    const char *tag = found.nodes.count && !node_has(change, "target-kind") ? found.nodes.items[0]->tag : NULL;
    return text_split(arena, !tag ? GROUP_TAGS : text_equal(tag, "factor") ? "factor " GROUP_TAGS : tag, ' ');
}

/* Absent unless the column is one of that element's, or of a part of it such as its transport. */
static const char *attribute_in(const Translator *t, const Form *form, const FormColumn *column, const char *tag)
{
    const size_t slot = form_slot(form, tag);
    if (slot == NO_INDEX || column->holds != HOLDS_ATTRIBUTE)
        return NULL;
    if (column->slot == slot)
        return schema_attribute(schema_element(&t->forms->schema, tag), column->attribute) ? column->attribute
                                                                                           : NULL;
    return form_slot_is_under(form, column->slot, slot)
               ? text_format(t->forms->arena, "%s.%s", form->slots.items[column->slot].tags.items[0],
                             column->attribute)
               : NULL;
}

static Heading heading_meant(const Translator *t, Strings tags, const char *text)
{
    EACH(const char *, tag, tags)
        EACH(Form *const, form, t->forms->all) {
            const FormMatch match = header_match(*form, t->forms->arena, text);
            const FormColumn *column = match.column == NO_INDEX ? NULL : &(*form)->columns.items[match.column];
            const char *attribute = column ? attribute_in(t, *form, column, *tag) : NULL;
            if (attribute)
                return (Heading){*form, column, match.unit, attribute};
        }
    return (Heading){0};
}

static Heading heading_of(const Translator *t, Strings tags, const char *attribute)
{
    EACH(const char *, tag, tags)
        EACH(Form *const, form, t->forms->all)
            EACH(const FormColumn, column, (*form)->columns)
                if (column->attribute && text_ends(attribute, column->attribute) &&
                    text_equal(attribute_in(t, *form, column, *tag), attribute))
                    return (Heading){*form, column, NULL, attribute};
    return (Heading){0};
}

/* The code of a choice that is given in words. Any other value stays as it is. */
static const char *value_meant(const Translator *t, Heading heading, const char *value)
{
    const Strings codes =
        value && heading.column ? forms_choices(t->forms, heading.form, heading.column) : (Strings){0};
    EACH(const char *, code, codes)
        if (forms_is_word(t->forms, forms_choice_key(t->forms, heading.column, *code), value))
            return *code;
    return value;
}

static bool is_name_of_attribute(const Translator *t, const char *text)
{
    const char *dot = strchr(text, '.');
    EACH(const Element, element, t->forms->schema)
        if (schema_attribute(element, dot ? dot + 1 : text))
            return true;
    return false;
}

/* What is not understood stays as it is, and is reported when the change is made. */
static void read_change(Importer *importer, const Translator *t, Node *change)
{
    Context *cx = importer->cx;
    const char *written = node_code(change, "target"), *text = node_code(change, "attribute");
    const char *target = written ? target_meant(t, change, written) : NULL;
    if (target != written)
        edit_set(cx->arena, change, "target", target);
    if (!target || !text)
        return;
    const Strings tags = tags_of_target(t, change, target);
    const Heading heading =
        is_name_of_attribute(t, text) ? heading_of(t, tags, text) : heading_meant(t, tags, text);
    if (!heading.column)
        return;
    const char *value = value_meant(t, heading, node_code(change, "value"));
    if (heading.unit)
        value = measure_of(cx, t->forms, value, heading.unit, importer_place(importer, change));
    edit_set(cx->arena, change, "attribute", heading.attribute);
    edit_set(cx->arena, change, "value", value);
}

void scenario_words_read(Importer *importer)
{
    const Translator t = {importer->forms, importer->root};
    for (Node *list = importer->root->first_child; list; list = list->next)
        for (Node *owner = text_among(list->tag, "scenarios models") ? list->first_child : NULL; owner;
             owner = owner->next)
            for (Node *change = owner->first_child; change; change = change->next)
                if (text_among(change->tag, "set remove add"))
                    read_change(importer, &t, change);
}

static void write_change(const Translator *t, Node *change, Lang lang)
{
    Arena *arena = t->forms->arena;
    const char *target = node_code(change, "target"), *attribute = node_code(change, "attribute"),
               *value = node_code(change, "value");
    const Strings tags = tags_of_target(t, change, target);
    const char *word = schema_element(&t->forms->schema, target) ? forms_word(t->forms, target).in[lang] : NULL;
    if (word && text_equal(target_meant(t, change, word), target))
        edit_set(arena, change, "target", word);
    const Heading heading = attribute ? heading_of(t, tags, attribute) : (Heading){0};
    if (!heading.column)
        return;
    const char *label = form_label(arena, heading.column).in[lang];
    const Heading read_back = heading_meant(t, tags, label);
    if (!is_name_of_attribute(t, label) && !read_back.unit && text_equal(read_back.attribute, attribute))
        edit_set(arena, change, "attribute", label);
    const Strings codes = forms_choices(t->forms, heading.form, heading.column);
    EACH(const char *, code, codes) {
        const char *choice = forms_word(t->forms, forms_choice_key(t->forms, heading.column, *code)).in[lang];
        if (choice && text_equal(*code, value))
            edit_set(arena, change, "value", choice);
    }
}

const Node *scenario_words_write(const Forms *forms, const Node *root, Lang lang)
{
    if (!node_child(root, "scenarios"))
        return root;
    const Translator t = {forms, root};
    Node *copy = edit_copy(forms->arena, root, NULL);
    for (Node *scenario = edit_child(forms->arena, copy, "scenarios", root->place)->first_child; scenario;
         scenario = scenario->next)
        for (Node *change = scenario->first_child; change; change = change->next)
            write_change(&t, change, lang);
    return copy;
}
