#include "exchange/workbook/form.h"

#include "exchange/workbook/form_word.h"

#include <string.h>

enum { LONGEST_WORD = 120 };

const char *form_key(Arena *arena, const char *text)
{
    Buffer key = {.arena = arena};
    for (const char *at = text_key_lower(arena, text); *at; at++)
        if (*at != '*' && (*at != ':' || at[1]))
            buffer_add_char(&key, *at);
    return buffer_text(&key);
}

Phrase forms_word(const Forms *forms, const char *key)
{
    const FormWord *entry = map_get(&forms->words, key);
    return entry ? entry->usual : plain(NULL);
}

static bool any_spelling(const Forms *forms, const char *key, const char *text,
                         bool (*fits)(const char *text, const char *spelling))
{
    const FormWord *entry = map_get(&forms->words, key);
    if (!entry || !text || (fits == text_equal && strnlen(text, LONGEST_WORD) == LONGEST_WORD))
        return false;
    Arena *scratch = arena_new(); /* this is asked several times of every cell */
    const char *wanted = form_key(scratch, text);
    bool found = false;
    EACH(const char *, spelling, entry->keys)
        found = found || fits(wanted, *spelling);
    arena_free(scratch);
    return found;
}

bool forms_is_word(const Forms *forms, const char *key, const char *text)
{
    return any_spelling(forms, key, text, text_equal);
}

/* 合计（kg）, and 冲压小计. An English word that only ends alike, as "gypsum" does, is none. */
static bool sums_up(const char *text, const char *spelling)
{
    if (text_starts(text, spelling))
        return strchr("(/:", text[strlen(spelling)]);
    return *spelling & 0x80 && text_ends(text, spelling);
}

bool forms_is_sum(const Forms *forms, const char *text)
{
    return any_spelling(forms, "sum", text, sums_up);
}

static bool introduces(const char *text, const char *spelling)
{
    return text_starts(text, spelling) && strchr(":", text[strlen(spelling)]);
}

bool forms_is_footnote(const Forms *forms, const char *text)
{
    return any_spelling(forms, "footnote", text, introduces);
}

const char *forms_continued(const Forms *forms, const char *text)
{
    if (!text || !(text_ends(text, ")") || text_ends(text, "）")))
        return NULL;
    const char *key = form_key(forms->arena, text), *mark = strrchr(key, '(');
    return forms_is_word(forms, "continued", mark)
               ? form_key(forms->arena, text_copy(forms->arena, key, (size_t)(mark - key)))
               : NULL;
}

const char *forms_choice_key(const Forms *forms, const FormColumn *column, const char *code)
{
    const char *own = text_format(forms->arena, "%s=%s", column->attribute ? column->attribute : "", code);
    const char *of_element = column->tag ? text_format(forms->arena, "%s.%s", column->tag, own) : own;
    if (map_get(&forms->words, of_element))
        return of_element;
    return map_get(&forms->words, own)      ? own
           : text_among(code, "true false") ? text_format(forms->arena, "=%s", code)
                                            : code;
}

Strings forms_choices(const Forms *forms, const Form *form, const FormColumn *column)
{
    const AttributeSpec *spec = column->holds == HOLDS_ATTRIBUTE ? column->spec : NULL;
    if (column->holds == HOLDS_KIND)
        return form->slots.items[column->slot].tags;
    if (column->holds == HOLDS_PRESENT || column->holds == HOLDS_CONFIRMATION || (spec && spec->type == VALUE_FLAG))
        return text_split(forms->arena, "true false", ' ');
    Strings stages = {0};
    if (column->holds == HOLDS_STAGE || (spec && text_equal(spec->detail, STAGE_TAGS))) {
        for (Stage stage = 0; stage < STAGE_COUNT; stage++)
            if (stage_in(stage, forms->stages))
                PUSH(forms->arena, stages, stage_tag(stage));
    } else if (spec && spec->type == VALUE_CHOICE && !text_equal(spec->name, "version")) {
        return text_split(forms->arena, spec->detail, ' ');
    }
    return stages;
}

size_t form_column(const Form *form, size_t slot, Holds holds, const char *attribute)
{
    EACH(const FormColumn, column, form->columns)
        if (column->slot == slot && column->holds == holds && text_equal(column->attribute, attribute))
            return (size_t)(column - form->columns.items);
    return NO_INDEX;
}

size_t form_slot(const Form *form, const char *tag)
{
    EACH(const FormSlot, slot, form->slots)
        EACH(const char *, one, slot->tags)
            if (text_equal(*one, tag))
                return (size_t)(slot - form->slots.items);
    return NO_INDEX;
}

bool form_slot_is_under(const Form *form, size_t slot, size_t above)
{
    while (slot != NO_INDEX && form->slots.items[slot].parent != above)
        slot = form->slots.items[slot].parent;
    return slot != NO_INDEX;
}

const char *form_heading(Arena *arena, const FormColumn *column, Lang lang)
{
    const char *labels = column->labels.in[lang], *unit = column->unit;
    const int bare = (int)strcspn(labels, "{|");
    if (labels[bare] == '{')
        return text_format(arena, "%.*s%.*s", bare, labels, (int)strcspn(labels + bare + 1, "}"),
                           labels + bare + 1);
    unit = lang == LANG_ZH && text_equal(unit, "a") ? "年" : unit;
    return text_format(arena,
                       !unit               ? "%.*s%s"
                       : strchr(unit, '/') ? "%.*s/(%s)"
                                           : "%.*s/%s",
                       bare, labels, unit ? unit : "");
}

Phrase form_label(Arena *arena, const FormColumn *column)
{
    Phrase label = column->labels;
    for (Lang lang = 0; lang < LANG_COUNT; lang++)
        label.in[lang] = text_copy(arena, label.in[lang], strcspn(label.in[lang], "{|"));
    return label;
}

bool forms_is_container(const Forms *forms, const char *tag)
{
    const Element *element = schema_element(&forms->schema, tag);
    return element && element->spec.traits & ELEMENT_CONTAINER;
}
