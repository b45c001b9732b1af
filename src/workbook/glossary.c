#include "workbook/glossary.h"

#include <string.h>

static const char LETTERS[] = "abcdefghijklmnopqrstuvwxyz-";

typedef struct {
    const Context *cx;
    const Forms *forms;
    const char *const *sheets;
    Lang lang;         /* of the workbook's own words */
    const char *sheet; /* that the message is about */
    Strings tags;      /* of the elements that it names, then of the one that it is about */
    const char *placed;
    Map seen;
    Phrases said;
} Gloss;

static Phrase sheet_of(const Gloss *g, size_t form)
{
    return plain(g->sheets[form] ? g->sheets[form] : g->forms->all.items[form]->name.in[g->lang]);
}

/* The message's own sheet comes first, then one that is given to that element. */
static size_t form_holding(const Gloss *g, const char *tag, const char *attribute)
{
    size_t found = NO_INDEX;
    for (size_t i = 0; i < g->forms->all.count; i++) {
        const Form *form = g->forms->all.items[i];
        const size_t slot = form_slot(form, tag);
        if (slot == NO_INDEX || (attribute && form_column(form, slot, HOLDS_ATTRIBUTE, attribute) == NO_INDEX))
            continue;
        if (text_equal(g->sheets[i], g->sheet))
            return i;
        if (found == NO_INDEX && (form->kind == FORM_UPRIGHT || (form->kind == FORM_TABLE && !slot)))
            found = i;
    }
    return found;
}

static Phrase heading_of(const Gloss *g, const FormColumn *column)
{
    return plain(form_label(g->cx->arena, column).in[g->lang]);
}

static Phrase explain_element(const Gloss *g, Phrase term, const char *tag)
{
    if (stage_from_tag(tag) != STAGE_COUNT)
        return SAY(g->cx, "gloss.stage", term, plain(forms_word(g->forms, tag).in[g->lang]));
    for (size_t i = 0; i < g->forms->all.count; i++)
        if (text_among(tag, "exclusions factors scenarios") && text_equal(g->forms->all.items[i]->home, tag))
            return SAY(g->cx, "gloss.sheet", term, sheet_of(g, i));
    const size_t index = form_holding(g, tag, NULL);
    if (index == NO_INDEX)
        return plain(NULL);
    const Form *form = g->forms->all.items[index];
    const size_t slot = form_slot(form, tag), text = form_column(form, slot, HOLDS_TEXT, NULL);
    if (text != NO_INDEX)
        return SAY(g->cx, "gloss.column", term, sheet_of(g, index), heading_of(g, &form->columns.items[text]));
    if (form->kind != FORM_UPRIGHT && !slot)
        return text_equal(g->sheets[index], g->sheet) ? plain(NULL)
                                                      : SAY(g->cx, "gloss.row", term, sheet_of(g, index));
    if (form->kind == FORM_UPRIGHT && schema_element(&g->forms->schema, tag)->spec.traits & ELEMENT_ONCE)
        return plain(NULL); /* such as <product>, whose fields say enough */
    EACH(const FormColumn, column, form->columns)
        if (column->slot == slot)
            return SAY(g->cx, "gloss.columns", term, sheet_of(g, index), heading_of(g, column));
    return plain(NULL);
}

/* `rest` is what follows the name in the message, and may give it a value. `within` is the element in whose
 * brackets it stands, or NULL. */
static Phrase explain_attribute(const Gloss *g, const char *within, const char *name, const char *rest)
{
    Arena *arena = g->cx->arena;
    EACH(const char *const, tag, g->tags) {
        const size_t index = form_holding(g, *tag, name);
        if (index == NO_INDEX || (within && !text_equal(within, *tag)))
            continue;
        const Form *form = g->forms->all.items[index];
        const FormColumn *column =
            &form->columns.items[form_column(form, form_slot(form, *tag), HOLDS_ATTRIBUTE, name)];
        const Strings codes = forms_choices(g->forms, form, column);
        EACH(const char *, code, codes) {
            const char *value = text_format(arena, "=\"%s\"", *code);
            if (text_starts(rest, value))
                return SAY(g->cx, "gloss.choice", plain(text_format(arena, "%s%s", name, value)),
                           sheet_of(g, index), heading_of(g, column),
                           plain(forms_word(g->forms, forms_choice_key(g->forms, column, *code)).in[g->lang]));
        }
        return text_equal(name, g->placed)
                   ? plain(NULL)
                   : SAY(g->cx, "gloss.column", plain(name), sheet_of(g, index), heading_of(g, column));
    }
    return plain(NULL);
}

/* In a Chinese message, the small Latin words are the terms. Those of one kind are explained. A rule's
 * name, in square brackets, is none. */
static void explain_terms(Gloss *g, const char *text, bool elements)
{
    Arena *arena = g->cx->arena;
    const char *opened = NULL, *closes = NULL;
    for (const char *at = text ? strpbrk(text, LETTERS) : NULL; at; at = strpbrk(at, LETTERS)) {
        const bool element = at > text && at[-1] == '<', quoted = at > text && (at[-1] == '"' || at[-1] == '[');
        const char *name = text_copy(arena, at, strspn(at, LETTERS));
        at += strlen(name);
        if (element) {
            opened = name;
            closes = strchr(at, '>');
        }
        if (element != elements || quoted)
            continue;
        if (element)
            PUSH(arena, g->tags, name);
        const Phrase said = element ? explain_element(g, plain(text_format(arena, "<%s>", name)), name)
                                    : explain_attribute(g, closes && at < closes ? opened : NULL, name, at);
        if (phrase_given(said) && map_add(arena, &g->seen, said.in[LANG_EN]))
            PUSH(arena, g->said, said);
    }
}

static const char *tag_at(const Context *cx, Place place)
{
    return cx->cells->glossary->lines.items[place.line - 1]->tag;
}

const char *glossary_placed(const Context *cx, const Diagnostic *diagnostic)
{
    const Spot *spot = cell_map_find(cx->cells, diagnostic->place.file, diagnostic->place.line);
    const char *hint = diagnostic->message.hint.in[LANG_EN];
    if (diagnostic->attribute || !spot || !spot->fields || !hint)
        return diagnostic->attribute;
    const char *named = strchr(hint, '<'), *end = strstr(hint, "=\""), *start = end;
    if (!end || (named && !text_equal(text_copy(cx->arena, named + 1, strspn(named + 1, LETTERS)),
                                      tag_at(cx, diagnostic->place))))
        return NULL;
    while (start > hint && strchr(LETTERS, start[-1]))
        start--;
    EACH(const FieldCell, field, *spot->fields)
        if (text_starts(start, field->attribute) && start + strlen(field->attribute) == end)
            return field->attribute;
    return NULL;
}

Phrase glossary_explain(const Context *cx, const Diagnostic *diagnostic)
{
    const Spot *spot = cell_map_find(cx->cells, diagnostic->place.file, diagnostic->place.line);
    if (!spot)
        return plain(NULL);
    const Glossary *glossary = cx->cells->glossary;
    const bool english = text_equal(glossary->sheets[0], glossary->forms->all.items[0]->name.in[LANG_EN]);
    Gloss g = {cx,
               glossary->forms,
               glossary->sheets,
               english ? LANG_EN : LANG_ZH,
               spot->sheet,
               .placed = glossary_placed(cx, diagnostic)};
    const char *text = diagnostic->message.text.in[LANG_ZH], *hint = diagnostic->message.hint.in[LANG_ZH];
    explain_terms(&g, text, true);
    explain_terms(&g, hint, true);
    PUSH(cx->arena, g.tags, tag_at(cx, diagnostic->place));
    explain_terms(&g, text, false);
    explain_terms(&g, hint, false);
    return g.said.count
               ? SAY(cx, "gloss", phrase_join(cx->arena, g.said.items, g.said.count, word(cx, "clause-separator")))
               : plain(NULL);
}
