/* The sheets of a standard of the user's own. Without a sheets.csv it has the general method's. Either way it gets
 * a sheet for each element, and a column for each attribute, that has none yet. */
#include "base/path.h"
#include "exchange/workbook/form_loader.h"
#include "study/definition/parts.h"
#include "study/inventory/labels.h"
#include "study/standards/own.h"
#include "study/standards/own_words.h"

#include <string.h>

static bool is_sound_row(Arena *arena, const CsvTable *table, const CsvRow *row)
{
    const char *kind = csv_cell(table, row, "kind"), *what = csv_cell(table, row, "what");
    const bool labelled = csv_cell(table, row, "zh") || csv_cell(table, row, "en");
    if (!kind || text_among(kind, "group title"))
        return kind != NULL;
    if (text_equal(kind, "form"))
        return labelled && !what;
    if (!what)
        return false;
    if (text_equal(kind, "use"))
        return text_among(what, "words basics lines appliance markets study");
    if (text_among(kind, "table spare"))
        return labelled && strchr(what, ' ');
    const Strings fields = text_split(arena, what, ' ');
    EACH(const char *, field, fields)
        if (text_among(kind, "column columns") && !strchr(*field, '.'))
            return false;
    return text_equal(kind, "word") ? labelled : text_among(kind, "column columns needed seldom");
}

static bool has_sheet(const Forms *forms, const char *tag)
{
    EACH(Form *const, form, forms->all)
        if (form_slot(*form, tag) != NO_INDEX)
            return true;
    return false;
}

static const char *home_of(Arena *arena, const ElementSpec *spec)
{
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (spec->stages ? stage_in(stage, spec->stages) : text_among(stage_tag(stage), spec->parents))
            return stage_tag(stage);
    return element_is_posted(spec) ? "manufacturing" : text_split(arena, spec->parents, ' ').items[0];
}

/* The labels that the standard's words give. Its own table may replace them. */
static void add_labels(const FormLoader *loader, const char *standard, const ElementSpec *spec)
{
    const Context *cx = loader->cx;
    Forms *forms = loader->forms;
    const Phrase own = label_in_standard(cx, standard, text_format(cx->arena, "element.%s", spec->tag));
    if (phrase_given(own) || !map_get(&forms->words, spec->tag))
        loader_add_word(forms, spec->tag,
                        phrase_or(own, phrase_or(word_in(cx, "element", spec->tag), plain(spec->tag))),
                        plain(NULL));
    for (const AttributeSpec *attribute = spec->attributes; attribute->name; attribute++) {
        const char *field = text_format(cx->arena, "%s.%s", spec->tag, attribute->name);
        Phrase label = label_in_standard(cx, standard, text_format(cx->arena, "field.%s", field));
        if (!map_get(&forms->words, field))
            label = phrase_or(label, word_in(cx, "field", field));
        if (phrase_given(label))
            loader_add_word(forms, field, label, plain(NULL));
    }
}

/* A choice that neither the words nor the table label goes by its code. */
static void add_choices(const FormLoader *loader, const char *standard, const char *tag, const AttributeSpec *spec)
{
    Forms *forms = loader->forms;
    const Strings codes = text_split(forms->arena, spec->detail, ' ');
    EACH(const char *, code, codes) {
        const Phrase label = label_in_standard(
            loader->cx, standard, text_format(forms->arena, "choice.%s.%s.%s", tag, spec->name, *code));
        const char *key = forms_choice_key(forms, &(FormColumn){.tag = tag, .attribute = spec->name}, *code);
        const bool worded =
            map_get(&forms->words, key) && (strchr(key, '=') || own_words_are_built_in(tag, spec->name));
        if (phrase_given(label) || !worded)
            loader_add_word(forms, text_format(forms->arena, "%s.%s=%s", tag, spec->name, *code),
                            phrase_or(label, plain(*code)), plain(NULL));
    }
}

static void list_field(FormLoader *loader, const char *tag, const char *name)
{
    loader_list_column(loader, text_format(loader->forms->arena, "%s.%s", tag, name), (FormColumn){0});
}

/* A quantity that has just one unit shows it in its heading, and so takes a bare number. */
static void list_attribute(FormLoader *loader, const char *tag, const AttributeSpec *spec)
{
    const bool one_unit = spec->type == VALUE_QUANTITY && spec->detail && !strchr(spec->detail, ' ');
    loader_list_column(loader, text_format(loader->forms->arena, "%s.%s", tag, spec->name),
                       (FormColumn){.unit = one_unit ? spec->detail : NULL});
}

/* Spreadsheets refuse some signs in a sheet's name, a long name, and one that another sheet has. */
static void check_sheet_name(const FormLoader *loader, const Definition *own, const char *tag)
{
    const Form *sheet = loader->form;
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        enum { MOST_CHARACTERS = 31 };
        Arena *arena = loader->forms->arena;
        const char *name = sheet->name.in[lang];
        size_t characters = 0;
        for (const char *at = name; text_next(&at);)
            characters++;
        bool fits = characters <= MOST_CHARACTERS && !strpbrk(name, "[]:*?/\\'") &&
                    !forms_is_word(loader->forms, "guide", name) && !forms_is_word(loader->forms, "library", name);
        EACH(Form *const, other, loader->forms->all)
            for (Lang its = 0; its < LANG_COUNT; its++) {
                const Strings spellings = text_split(arena, (*other)->name.in[its], '|');
                EACH(const char *, spelling, spellings)
                    fits =
                        fits && (*other == sheet || !text_equal(form_key(arena, *spelling), form_key(arena, name)));
            }
        if (!fits) {
            FAIL(loader->cx, ((Place){path_join(arena, own->folder, OWN_WORDS), 0}), "own-standard.sheet-name",
                 plain(name), plain(tag));
            return;
        }
    }
}

static void add_sheet(FormLoader *loader, const Definition *own, const ElementSpec *spec)
{
    Forms *forms = loader->forms;
    const char *tag = spec->tag, *home = home_of(forms->arena, spec);
    const bool is_child = !element_is_posted(spec) && !text_equal(home, "product");
    if (is_child && !forms_is_container(forms, home))
        FAIL(loader->cx, own->root->place, "own-standard.container-needed", plain(home), plain(tag));
    loader_begin_sheet(loader, FORM_TABLE, text_format(forms->arena, "%s %s", home, tag), forms_word(forms, tag));
    if (!loader->form)
        return;
    check_sheet_name(loader, own, tag);
    if (is_child) {
        loader->form->note = SAY(loader->cx, "own-standard.child-sheet", forms_word(forms, home));
        loader_list_column(loader, text_format(forms->arena, "%s.#within", tag),
                           (FormColumn){.labels = SAY(loader->cx, "own-standard.within", forms_word(forms, home)),
                                        .note = loader->form->note});
    }
    list_field(loader, tag, "name");
    for (const AttributeSpec *attribute = spec->attributes; attribute->name; attribute++)
        list_attribute(loader, tag, attribute);
    list_field(loader, tag, "data");
    list_field(loader, tag, "source");
}

/* Where the first run of columns of the element's attributes ends. NO_INDEX where the form has none. */
static size_t end_of_columns(const Form *form, const char *tag)
{
    size_t end = NO_INDEX;
    for (size_t i = 0; i < form->columns.count; i++) {
        const FormColumn *column = &form->columns.items[i];
        if (end != NO_INDEX &&
            !text_equal(column->group.in[LANG_ZH], form->columns.items[end - 1].group.in[LANG_ZH]))
            break;
        if (column->holds == HOLDS_ATTRIBUTE && text_equal(column->tag, tag))
            end = i + 1;
    }
    return end;
}

/* What the standard adds to an element that has its columns already stands beside them, even while it is empty. */
static void add_beside(FormLoader *loader, Form *form, const char *tag, const AttributeSpec *spec)
{
    size_t at = end_of_columns(form, tag);
    if (at == NO_INDEX)
        return;
    size_t added = form->columns.count;
    loader->form = form;
    loader->group = form->columns.items[at - 1].group;
    list_attribute(loader, tag, spec);
    for (FormColumn *columns = form->columns.items; added < form->columns.count; added++, at++) {
        const FormColumn column = columns[added];
        memmove(columns + at + 1, columns + at, (added - at) * sizeof column);
        columns[at] = column;
    }
}

/* What stands once in the product has rows on the first sheet. What adjusts a material has no place by itself. */
static bool needs_sheet(const Forms *forms, const ElementSpec *spec)
{
    const bool on_first_sheet = spec->traits & ELEMENT_ONCE && text_equal(spec->parents, "product");
    return *spec->parents && !on_first_sheet && !(spec->traits & ELEMENT_ADJUSTS) && !has_sheet(forms, spec->tag);
}

static void load_own_table(FormLoader *loader, const char *path, const char *text)
{
    CsvTable table;
    if (!csv_table_parse(loader->cx, path, text, &table))
        return;
    EACH(const CsvRow, row, table.rows) {
        if (is_sound_row(loader->forms->arena, &table, row))
            loader_take_row(loader, &table, row);
        else
            context_fail(loader->cx, (Place){path, row->line}, "own-standard.sheet-row");
    }
    if (!has_sheet(loader->forms, "inventory"))
        context_fail(loader->cx, (Place){path, 0}, "own-standard.sheet-needed");
}

void loader_take_own_standard(FormLoader *loader, const Definition *own)
{
    const Dialect *dialect = &own->standard.dialect;
    const Member *file = bundle_find(&own->files, OWN_SHEETS);
    loader_use_table(loader, "words");
    for (const ElementSpec *spec = dialect->elements; spec->tag; spec++)
        add_labels(loader, dialect->id, spec);
    if (file)
        load_own_table(loader, path_join(loader->forms->arena, own->folder, OWN_SHEETS), file->bytes.data);
    else
        loader_use_table(loader, "general");
    for (const ElementSpec *spec = dialect->elements; spec->tag; spec++) {
        if (needs_sheet(loader->forms, spec))
            add_sheet(loader, own, spec);
        for (const AttributeSpec *attribute = spec->attributes; attribute->name; attribute++) {
            if (attribute->type == VALUE_CHOICE)
                add_choices(loader, dialect->id, spec->tag, attribute);
            EACH(Form *const, form, loader->forms->all)
                if (!file || !own_words_are_built_in(spec->tag, attribute->name))
                    add_beside(loader, *form, spec->tag, attribute);
        }
    }
}
