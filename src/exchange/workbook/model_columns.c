#include "exchange/workbook/model_columns.h"

#include "exchange/workbook/header.h"

#include <string.h>

enum { MOST_COLUMNS = 300, LONGEST_TARGET = 100 };

static bool is_of_models(const Form *form)
{
    return form->kind != FORM_UPRIGHT && form_slot(form, "model") == 0;
}

/* The same column of the first sheet, as a change. False where a model cannot set it under that label. */
static bool from_upright(const Forms *forms, const Form *form, const Form *upright, const FormColumn *column,
                         FormColumn *change)
{
    const char *tag = upright->slots.items[column->slot].tags.items[0];
    if (upright->kind != FORM_UPRIGHT || column->holds != HOLDS_ATTRIBUTE ||
        !text_among(tag, "product report scope") || forms_choices(forms, upright, column).count)
        return false;
    for (Lang lang = 0; lang < LANG_COUNT; lang++)
        if (header_match(form, forms->arena, form_label(forms->arena, column).in[lang]).column != NO_INDEX)
            return false;
    *change = *column;
    change->holds = HOLDS_CHANGE;
    change->slot = 0;
    change->target = tag;
    change->group = plain(NULL);
    return true;
}

typedef LIST(FormColumn) Columns;

static Columns labelled_columns(const Forms *forms, const Form *form)
{
    Columns columns = {0};
    FormColumn change;
    EACH(Form *const, upright, forms->all)
        EACH(const FormColumn, column, (*upright)->columns)
            if ((*upright)->kind == FORM_UPRIGHT && from_upright(forms, form, *upright, column, &change))
                PUSH(forms->arena, columns, change);
    return columns;
}

/* The column that a heading such as "Motor: footprint" means. False if it is no such heading. */
static bool from_heading(const Forms *forms, const char *heading, FormColumn *column)
{
    Arena *arena = forms->arena;
    const char *colon = NULL, *after = NULL;
    for (const char *at = heading, *start = at; *at; start = at) {
        const uint32_t c = text_next(&at);
        if (c == ':' || c == U'：') {
            colon = start;
            after = at;
        }
    }
    if (!colon || colon == heading || colon - heading > LONGEST_TARGET || strpbrk(heading, "{|"))
        return false;
    const char *attribute = text_trim(arena, after, strlen(after));
    *column = (FormColumn){.holds = HOLDS_CHANGE,
                           .attribute = attribute,
                           .target = text_trim(arena, heading, (size_t)(colon - heading)),
                           .labels = plain(heading)};
    EACH(const Element, element, forms->schema)
        if (schema_attribute(element, attribute))
            return true;
    return false;
}

void model_columns_of_sheet(const Forms *forms, Form *form, const Worksheet *sheet)
{
    if (!is_of_models(form))
        return;
    Columns columns = labelled_columns(forms, form);
    const SheetRow *headings = header_find(forms, form, sheet).row;
    FormColumn named;
    for (size_t at = 0; headings && at < headings->width; at++) {
        const char *heading = headings->cells[at].text;
        if (heading && header_match(form, forms->arena, heading).column == NO_INDEX &&
            from_heading(forms, heading, &named))
            PUSH(forms->arena, columns, named);
    }
    EACH(FormColumn, column, columns) {
        column->listed = false;
        PUSH(forms->arena, form->columns, *column);
    }
    form_index_headings(forms->arena, form);
}

/* Whether one cell can say all that the change says. */
static bool fits_a_cell(const Forms *forms, const Node *change)
{
    const char *value = node_code(change, "value");
    return node_is(change, "set") && !change->comment && !node_has(change, "target-kind") && value &&
           !forms_is_word(forms, "nothing", value) && !forms_is_word(forms, "ditto", value);
}

static bool is_column_of(const FormColumn *column, const Node *change)
{
    return column->holds == HOLDS_CHANGE && node_equals(change, "target", column->target) &&
           node_equals(change, "attribute", column->attribute);
}

static size_t column_of(const Form *form, const Node *change)
{
    EACH(const FormColumn, column, form->columns)
        if (is_column_of(column, change))
            return (size_t)(column - form->columns.items);
    return NO_INDEX;
}

/* False where no heading would be read back as this change. */
static bool new_column(const Forms *forms, const Form *form, const Columns *labelled, const Node *change,
                       FormColumn *made)
{
    Arena *arena = forms->arena;
    EACH(const FormColumn, column, *labelled)
        if (is_column_of(column, change)) {
            *made = *column;
            return true;
        }
    const char *heading = text_format(arena, "%s: %s", node_code(change, "target"), node_code(change, "attribute"));
    EACH(const FormColumn, column, form->columns)
        if (text_equal(form_key(arena, column->labels.in[LANG_EN]), form_key(arena, heading)))
            return false;
    return header_match(form, arena, heading).column == NO_INDEX && from_heading(forms, heading, made) &&
           is_column_of(made, change);
}

static void insert(Arena *arena, Form *form, size_t at, FormColumn column)
{
    column.listed = true;
    PUSH(arena, form->columns, column);
    memmove(&form->columns.items[at + 1], &form->columns.items[at], (form->columns.count - 1 - at) * sizeof column);
    form->columns.items[at] = column;
}

void model_columns_of_tree(const Forms *forms, Form *form, const Node *root)
{
    if (!is_of_models(form))
        return;
    const Columns labelled = labelled_columns(forms, form);
    const size_t number = form_column(form, 0, HOLDS_ATTRIBUTE, "number");
    const Node *models = node_child(root, "models");
    size_t last = number;
    EACH(const FormColumn, column, labelled)
        if (!node_first(models) && column->listed && column->measured)
            insert(forms->arena, form, ++last, *column);
    EACH_CHILD(model, models) {
        last = number;
        EACH_CHILD(change, model) {
            const size_t at = column_of(form, change);
            FormColumn made;
            if (!fits_a_cell(forms, change) || at <= last ||
                (at == NO_INDEX &&
                 (form->columns.count >= MOST_COLUMNS || !new_column(forms, form, &labelled, change, &made))))
                break;
            if (at == NO_INDEX)
                insert(forms->arena, form, last + 1, made);
            last = at == NO_INDEX ? last + 1 : at;
        }
    }
}

const Node *model_columns_fill(const Forms *forms, const Form *form, const Node *model, const char **row)
{
    size_t last = 0;
    EACH_CHILD(change, model) {
        const size_t at = column_of(form, change);
        if (at == NO_INDEX || at <= last || !fits_a_cell(forms, change))
            return change;
        row[at] = node_code(change, "value");
        last = at;
    }
    return NULL;
}
