/* Each row of a table in templates/workbook/ has a `kind`:
 *
 *   use      takes in another table
 *   word     a label and its note, for a key such as `amount`, `waste.factor` or `mode=road`
 *   form     begins an upright sheet
 *   table    begins a table: its home, then its slots. `a|b` is either element, and `a<b` stands in b, not in the
 *            slot before it. `spare` does the same for one that is seldom needed.
 *   title    that sheet's title and note
 *   group    the heading over the columns that follow
 *   column   one column, as TAG.ATTRIBUTE or TAG.#WHAT, with any labels of its own
 *   columns  several, each with its word and an optional `:unit`
 *   needed   columns, as TAG.NAME, to be marked besides those that the schema requires
 *   seldom   columns, as TAG.NAME or NAME, to be folded away
 *
 * What a standard does not have is passed over, and every attribute that is not listed gets a column too. */
#include "base/resource.h"
#include "exchange/workbook/form_loader.h"
#include "exchange/workbook/form_word.h"
#include "study/standards/own.h"

#include <string.h>

static const char *const HOLDS_NAMES[HOLDS_COUNT] = {
    [HOLDS_ATTRIBUTE] = "",     [HOLDS_TEXT] = "#text",       [HOLDS_PRESENT] = "#present",
    [HOLDS_UNIT] = "#unit",     [HOLDS_KIND] = "#kind",       [HOLDS_KEY] = "#key",
    [HOLDS_CHANGE] = "#change", [HOLDS_COMMENT] = "#comment", [HOLDS_CONFIRMATION] = "#confirmation",
    [HOLDS_STAGE] = "#stage",   [HOLDS_PROCESS] = "#process", [HOLDS_PART] = "#part",
    [HOLDS_WITHIN] = "#within", [HOLDS_ORDER] = "#order"};

void loader_add_word(Forms *forms, const char *key, Phrase labels, Phrase note)
{
    FormWord *entry = NEW(forms->arena, FormWord);
    *entry = (FormWord){.labels = labels, .note = note};
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        const Strings spellings = text_split(forms->arena, labels.in[lang], '|');
        entry->usual.in[lang] = spellings.items[0];
        EACH(const char *, spelling, spellings)
            PUSH(forms->arena, entry->keys, form_key(forms->arena, *spelling));
    }
    map_put(forms->arena, &forms->words, key, entry);
}

static const Element *element_of(const Forms *forms, const char *tag)
{
    const Stage stage = stage_from_tag(tag);
    return stage == STAGE_COUNT || stage_in(stage, forms->stages) ? schema_element(&forms->schema, tag) : NULL;
}

/* The element's own word, else the general one: with the element's name before it if a row holds others too. */
static FormWord word_for(const Forms *forms, const char *tag, const char *name, bool alone)
{
    Arena *arena = forms->arena;
    const FormWord *own = map_get(&forms->words, text_format(arena, "%s.%s", tag, name));
    const FormWord *general = map_get(&forms->words, name);
    if (own)
        return *own;
    if (!general && text_ends(name, "-en")) {
        const FormColumn base = {.labels =
                                     word_for(forms, tag, text_copy(arena, name, strlen(name) - 3), alone).labels};
        return (FormWord){.labels = JOIN(arena, ((Phrase){.in = {"", " "}}), form_label(arena, &base),
                                         forms_word(forms, "twin"))};
    }
    FormWord found = general ? *general : (FormWord){.labels = plain(name), .usual = plain(name)};
    if (!alone)
        found.labels = JOIN(arena, ((Phrase){.in = {"", ": "}}), forms_word(forms, tag),
                            text_equal(name, "#text") ? plain(NULL) : found.usual);
    return found;
}

static size_t upright_slot(const Forms *forms, Form *form, const Element *element)
{
    if (form_slot(form, element->spec.tag) == NO_INDEX) {
        const Element *above = schema_element(&forms->schema, element->spec.parents);
        FormSlot slot = {.parent = above ? upright_slot(forms, form, above) : NO_INDEX};
        PUSH(forms->arena, slot.tags, element->spec.tag);
        PUSH(forms->arena, form->slots, slot);
    }
    return form_slot(form, element->spec.tag);
}

static bool is_taken(const Forms *forms, const Form *form, const char *tag, const FormColumn *column)
{
    EACH(Form *const, other, forms->all)
        if ((*other == form || (form->kind == FORM_UPRIGHT && (*other)->kind == FORM_UPRIGHT)) &&
            form_column(*other, form_slot(*other, tag), column->holds, column->attribute) != NO_INDEX)
            return true;
    return false;
}

static bool takes_number(const AttributeSpec *spec)
{
    return spec && spec->type >= VALUE_NUMBER && spec->type != VALUE_PEDIGREE;
}

/* The last period's value stands just before the figure's own column. */
static void add_previous_column(const Forms *forms, Form *form, const Element *element, const FormColumn *figure)
{
    const AttributeSpec *spec = schema_attribute(element, schema_previous_name(forms->arena, figure->attribute));
    const FormWord *previous = map_get(&forms->words, "previous");
    PUSH(forms->arena, form->columns,
         (FormColumn){.slot = figure->slot,
                      .attribute = spec->name,
                      .spec = spec,
                      .labels = JOIN(forms->arena, ((Phrase){.in = {"", ": "}}), previous->usual,
                                     form_label(forms->arena, figure)),
                      .note = previous->note,
                      .group = figure->group});
}

/* `column` comes with what its row gave. */
static void add_column(const Forms *forms, Form *form, const char *tag, const char *name, FormColumn column)
{
    const Element *element = element_of(forms, tag);
    if (!element || (form->kind != FORM_UPRIGHT && form_slot(form, tag) == NO_INDEX))
        return;
    for (Holds holds = HOLDS_TEXT; holds < HOLDS_COUNT; holds++)
        column.holds = text_equal(name, HOLDS_NAMES[holds]) ? holds : column.holds;
    column.tag = element->spec.tag;
    column.spec = schema_attribute(element, name);
    column.attribute = column.holds == HOLDS_UNIT ? schema_attribute(element, "amount") ? "amount" : "value"
                       : column.spec              ? column.spec->name
                                                  : NULL;
    if ((column.holds == HOLDS_ATTRIBUTE && !column.spec) || is_taken(forms, form, tag, &column))
        return;
    column.slot = form->kind == FORM_UPRIGHT ? upright_slot(forms, form, element) : form_slot(form, tag);
    column.measured = takes_number(column.spec);
    column.needed =
        column.needed ||
        (column.spec && column.spec->traits & REQUIRED && form->kind != FORM_SPARE &&
         (form->kind == FORM_UPRIGHT || (!column.slot && text_equal(tag, form->slots.items[0].tags.items[0]))));
    column.seldom = column.seldom && !column.needed;
    const FormWord found = word_for(forms, tag, name, form->kind != FORM_UPRIGHT && !column.slot);
    column.labels = phrase_or(column.labels, found.labels);
    column.note = phrase_or(column.note, found.note);
    if (column.spec && column.spec->traits & PERIODIC)
        add_previous_column(forms, form, element, &column);
    PUSH(forms->arena, form->columns, column);
}

static bool is_among(Strings lists, const char *field)
{
    EACH(const char *, list, lists)
        if (text_among(field, *list) || (strchr(field, '.') && text_among(strchr(field, '.') + 1, *list)))
            return true;
    return false;
}

void loader_list_column(FormLoader *loader, const char *field, FormColumn column)
{
    Arena *arena = loader->forms->arena;
    const size_t dot = strcspn(field, ".");
    column.listed = true;
    column.needed = is_among(loader->needed, field);
    column.seldom = is_among(loader->seldom, field);
    column.group = loader->group;
    if (field[dot]) {
        add_column(loader->forms, loader->form, text_copy(arena, field, dot), field + dot + 1, column);
    } else { /* of a bill of materials, where the unit "*" marks a number */
        column.attribute = field;
        column.measured = column.unit != NULL;
        column.unit = NULL;
        PUSH(arena, loader->form->columns, column);
    }
}

static bool add_slots(const Forms *forms, Form *form, Strings words)
{
    form->home = words.items[0];
    for (size_t i = 1; i < words.count; i++) {
        const Strings sides = text_split(forms->arena, words.items[i], '<');
        const FormSlot slot = {text_split(forms->arena, sides.items[0], '|'), sides.count > 1
                                                                                  ? form_slot(form, sides.items[1])
                                                                              : i > 1 ? i - 2
                                                                                      : NO_INDEX};
        if (!element_of(forms, slot.tags.items[0]))
            return false;
        PUSH(forms->arena, form->slots, slot);
    }
    return element_of(forms, form->home);
}

void loader_begin_sheet(FormLoader *loader, FormKind kind, const char *what, Phrase name)
{
    Forms *forms = loader->forms;
    Form *form = NEW(forms->arena, Form);
    *form = (Form){.kind = kind, .name = name, .title = name};
    loader->form = !what || add_slots(forms, form, text_split(forms->arena, what, ' ')) ? form : NULL;
    loader->group = plain(NULL);
    if (loader->form)
        PUSH(forms->arena, forms->all, form);
}

void loader_take_row(FormLoader *loader, const CsvTable *table, const CsvRow *row)
{
    Arena *arena = loader->forms->arena;
    const char *kind = csv_cell(table, row, "kind"), *what = csv_cell(table, row, "what");
    const Phrase labels = phrase_of(csv_cell(table, row, "zh"), csv_cell(table, row, "en"));
    const Phrase note = phrase_of(csv_cell(table, row, "note_zh"), csv_cell(table, row, "note_en"));
    if (text_equal(kind, "use")) {
        loader_use_table(loader, what);
    } else if (text_equal(kind, "word")) {
        loader_add_word(loader->forms, what, labels, note);
    } else if (text_among(kind, "form table spare")) {
        loader_begin_sheet(loader,
                           *kind == 'f'   ? FORM_UPRIGHT
                           : *kind == 't' ? FORM_TABLE
                                          : FORM_SPARE,
                           what, labels);
    } else if (text_equal(kind, "needed")) {
        PUSH(arena, loader->needed, what);
    } else if (text_equal(kind, "seldom")) {
        PUSH(arena, loader->seldom, what);
    } else if (text_equal(kind, "group")) {
        loader->group = labels;
    } else if (loader->form && text_equal(kind, "title")) {
        loader->form->title = labels;
        loader->form->note = note;
    } else if (loader->form && text_equal(kind, "column")) {
        loader_list_column(loader, what,
                           (FormColumn){.labels = labels, .note = note, .unit = csv_cell(table, row, "unit")});
    } else if (loader->form) {
        const Strings fields = text_split(arena, what, ' ');
        EACH(const char *, field, fields) {
            const Strings sides = text_split(arena, *field, ':');
            loader_list_column(loader, sides.items[0],
                               (FormColumn){.unit = sides.count > 1 ? sides.items[1] : NULL});
        }
    }
}

void loader_use_table(FormLoader *loader, const char *name)
{
    const Resource *file = resource_find(text_format(loader->forms->arena, FORMS_FOLDER "%s.csv", name));
    CsvTable table;
    if (text_equal(name, "words") && loader->has_words) /* they would replace a standard's own labels */
        return;
    loader->has_words = loader->has_words || text_equal(name, "words");
    csv_table_parse(loader->cx, file->path, file->data, &table);
    EACH(const CsvRow, row, table.rows)
        loader_take_row(loader, &table, row);
}

static void add_unlisted(const Forms *forms, Form *form, const char *tag)
{
    const Element *element = schema_element(&forms->schema, tag);
    const bool first = form->kind != FORM_UPRIGHT && form_slot(form, tag) == 0,
               process = text_equal(tag, "process");
    EACH(const AttributeSpec, spec, element->attributes)
        add_column(forms, form, tag, spec->name, (FormColumn){.listed = first && text_equal(spec->name, "for")});
    const size_t slot = form_slot(form, tag);
    const bool line = first && stage_from_tag(form->home) != STAGE_COUNT;
    const bool wanted[HOLDS_COUNT] = {[HOLDS_TEXT] = element->spec.traits & ELEMENT_TEXT,
                                      [HOLDS_PRESENT] = true,
                                      [HOLDS_UNIT] = first && schema_attribute(element, "amount"),
                                      [HOLDS_KIND] = slot != NO_INDEX && form->slots.items[slot].tags.count > 1,
                                      [HOLDS_KEY] =
                                          process || forms_is_container(forms, tag) || schema_takes_readings(tag),
                                      [HOLDS_COMMENT] = true,
                                      [HOLDS_STAGE] = line,
                                      [HOLDS_PROCESS] = line && !process,
                                      [HOLDS_WITHIN] = first,
                                      [HOLDS_ORDER] = first};
    for (Holds holds = HOLDS_TEXT; holds < HOLDS_COUNT; holds++)
        if (wanted[holds])
            add_column(forms, form, tag, HOLDS_NAMES[holds], (FormColumn){0});
}

/* The sheet that names the standard also takes what stands once and has no other place. */
static void complete(const Forms *forms, Form *form)
{
    const bool general = form_column(form, 0, HOLDS_ATTRIBUTE, "standard") != NO_INDEX;
    EACH(const Element, element, forms->schema) {
        const char *tag = element->spec.tag;
        const bool single = element->spec.traits & ELEMENT_ONCE &&
                            (!*element->spec.parents || text_among(element->spec.parents, "inventory product"));
        if (form->kind == FORM_UPRIGHT && single ? general : form_slot(form, tag) != NO_INDEX)
            add_unlisted(forms, form, tag);
    }
}

static void add_key(Arena *arena, Form *form, const char *heading, FormMatch match)
{
    const char *key = form_key(arena, heading);
    if (!map_get(&form->by_key, key))
        map_put(arena, &form->by_key, key, memcpy(NEW(arena, FormMatch), &match, sizeof match));
}

/* The usual labels go in first, so that no other column's second name takes one. */
void form_index_headings(Arena *arena, Form *form)
{
    for (size_t i = 0; i < form->columns.count * LANG_COUNT; i++) {
        const FormColumn *column = &form->columns.items[i / LANG_COUNT];
        const Lang lang = (Lang)(i % LANG_COUNT);
        const char *printed = form_heading(arena, column, lang);
        add_key(arena, form, form_label(arena, column).in[lang], (FormMatch){i / LANG_COUNT, NULL});
        add_key(arena, form, printed, (FormMatch){i / LANG_COUNT, column->unit});
        if (phrase_given(column->group))
            add_key(arena, form, text_format(arena, "%s%s", column->group.in[lang], printed),
                    (FormMatch){i / LANG_COUNT, column->unit});
    }
    for (size_t i = 0; i < form->columns.count * LANG_COUNT; i++) {
        const Strings labels =
            text_split(arena, form->columns.items[i / LANG_COUNT].labels.in[i % LANG_COUNT], '|');
        for (size_t other = 1; other < labels.count; other++)
            add_key(arena, form, labels.items[other], (FormMatch){i / LANG_COUNT, NULL});
    }
}

/* `own` is NULL for a built-in table. */
static const Forms *finish(Context *cx, Forms start, const char *name, const Definition *own)
{
    Forms *forms = NEW(cx->arena, Forms);
    *forms = start;
    FormLoader loader = {.cx = cx, .forms = forms};
    if (own)
        loader_take_own_standard(&loader, own);
    else
        loader_use_table(&loader, name);
    EACH(Form *, form, forms->all) {
        complete(forms, *form);
        form_index_headings(cx->arena, *form);
    }
    return forms;
}

const Forms *forms_load(Context *cx, const Dialect *dialect)
{
    return finish(cx,
                  (Forms){.arena = cx->arena, .schema = schema_of(cx->arena, dialect), .stages = dialect->stages},
                  dialect->id, own_standard(cx->catalogue, dialect->id));
}

const Forms *forms_load_table(Context *cx, const char *name)
{
    return finish(cx, (Forms){.arena = cx->arena}, name, NULL);
}
