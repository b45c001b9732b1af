#include "study/standards/own_rows.h"

#include "study/standards/standards.h"

static const char *name_of(const Definition *definition)
{
    return definition->standard.dialect.id;
}

static Phrase words_of(const Context *cx, const Definition *definition, const char *id)
{
    const Wording *wording = catalogue_find(
        cx->catalogue, own_key(cx, name_of(definition), text_format(cx->arena, "requirement.%s", id)));
    return wording ? wording->text : plain(NULL);
}

static const Node *row_of(const Definition *definition, const char *id)
{
    EACH_CHILD(row, node_child(definition->root, "requirements"))
        if (node_is(row, "row") && node_equals(row, "id", id))
            return row;
    return NULL;
}

static bool have_same_steps(const Node *one, const Node *other)
{
    const Node *twin = node_first(other);
    EACH_CHILD(step, one) {
        if (!node_is(twin, step->tag) || twin->attributes.count != step->attributes.count ||
            !have_same_steps(step, twin))
            return false;
        EACH(const Attribute, attribute, step->attributes)
            if (!node_equals(twin, attribute->name, attribute->text))
                return false;
        twin = twin->next;
    }
    return !twin;
}

/* Whether the rule checks, with the parameters of `own`, all that words for those of `model` may say. */
static bool keeps_parameters(const char *rule, const Rulebook *own, const Rulebook *model)
{
    if (text_among(rule, "cutoff-item cutoff-total cutoff-any-ground") &&
        own->emission_base != model->emission_base)
        return false;
    if (text_among(rule, "cutoff-mass-item cutoff-mass-total cutoff-any-ground"))
        return own->mass_base == model->mass_base && own->waste_by_mass == model->waste_by_mass &&
               (own->mass_below || !model->mass_below) &&
               (!model->never_cut || text_equal(own->never_cut, model->never_cut));
    return !text_equal(rule, "data-period") || own->young_months == model->young_months;
}

static bool have_same(const Node *one, const Node *other, const char *attribute)
{
    return node_has(one, attribute) ? node_equals(other, attribute, node_code(one, attribute))
                                    : !node_has(other, attribute);
}

static bool checks_the_same(const Definition *own, const Node *row, const Definition *model, const Node *twin)
{
    const char *rule = node_code(row, "rule");
    return have_same(row, twin, "rule") && have_same(row, twin, "element") && have_same_steps(row, twin) &&
           (!rule || ((!text_starts(rule, "stated") || have_same(row, twin, "reads")) &&
                      keeps_parameters(rule, &own->rulebook, &model->rulebook)));
}

/* Words that no built-in row has are the user's own, and only the user can judge them. */
static bool words_fit(const Context *cx, const Definition *own, const Node *row, Lang lang)
{
    const char *id = node_code(row, "id");
    const Dialects dialects = standards_dialects();
    bool borrowed = false;
    for (size_t i = 0; i < dialects.count; i++) {
        const Definition *model = definition_of(standard_of(dialects.items[i]));
        const Node *twin = row_of(model, id);
        if (!twin || !text_equal(words_of(cx, model, id).in[lang], words_of(cx, own, id).in[lang]))
            continue;
        if (checks_the_same(own, row, model, twin))
            return true;
        borrowed = true;
    }
    return !borrowed;
}

void own_rows_check(Context *cx, const Definition *own)
{
    EACH_CHILD(row, node_child(own->root, "requirements")) {
        /* A person decides by the words themselves. */
        const bool by_person =
            !node_first(row) && node_has(row, "rule") && text_starts(node_code(row, "rule"), "by-person");
        if (!node_is(row, "row") || by_person)
            continue;
        Lang lang = 0;
        while (lang < LANG_COUNT && words_fit(cx, own, row, lang))
            lang++;
        const char *id = node_code(row, "id");
        if (lang < LANG_COUNT)
            FAIL(cx, row->place, "definition.words-unfitting", plain(id), plain(name_of(own)),
                 plain(words_of(cx, own, id).in[lang]));
    }
}
