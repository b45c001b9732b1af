/* A sheet with a label and a value in each row. */
#include "workbook/importer.h"
#include "workbook/measure.h"

#include <string.h>

typedef struct {
    Place place;
    FieldCells *fields; /* NULL until a label of this element is seen */
    Node *node;         /* NULL until it has a value */
} Opened;

typedef struct {
    Importer *importer;
    const Form *form;
    const Worksheet *sheet;
    Opened **slots;
    const SheetRow *headings; /* NULL until they are found */
    size_t labels, values, units, advice;
    bool *seen; /* each column, within its present element */
} Upright;

static const char *tag_of(const Upright *u, size_t slot)
{
    return u->form->slots.items[slot].tags.items[0];
}

static bool stands_once(const Upright *u, size_t slot)
{
    return schema_element(&u->importer->forms->schema, tag_of(u, slot))->spec.traits & ELEMENT_ONCE;
}

/* The product's fields may lie on two sheets, so an element that stands once is shared between them. */
static Opened *opened(Upright *u, size_t slot, size_t row, size_t at)
{
    Importer *importer = u->importer;
    Arena *arena = importer->cx->arena;
    if (!u->slots[slot] && stands_once(u, slot))
        u->slots[slot] = map_get(&importer->singles, tag_of(u, slot));
    if (!u->slots[slot]) {
        u->slots[slot] = NEW(arena, Opened);
        u->slots[slot]->fields = NEW(arena, FieldCells);
        u->slots[slot]->place = importer_spot(importer, u->sheet, row, at, u->slots[slot]->fields);
        map_put(arena, &importer->singles, tag_of(u, slot), u->slots[slot]);
    }
    return u->slots[slot];
}

static Node *node_of(Upright *u, size_t slot, size_t row, size_t at)
{
    Opened *element = opened(u, slot, row, at);
    const size_t above = u->form->slots.items[slot].parent;
    if (!element->node && above == NO_INDEX) {
        element->node = u->importer->root;
        element->node->place = element->place;
    } else if (!element->node) {
        Node *parent = node_of(u, above, row, at);
        element->node = edit_new(u->importer->cx->arena, tag_of(u, slot), element->place);
        edit_put(parent, edit_last_child(parent), element->node);
    }
    return element->node;
}

/* A label that comes again begins another element of its kind. */
static bool see(Upright *u, size_t index, Place place, const char *label)
{
    const size_t slot = u->form->columns.items[index].slot;
    if (u->seen[index] && stands_once(u, slot)) {
        FAIL(u->importer->cx, place, "heading-twice", plain(label), plain(label));
        return false;
    }
    if (u->seen[index]) {
        u->slots[slot] = NULL;
        for (size_t i = 0; i < u->form->columns.count; i++)
            u->seen[i] = u->seen[i] && u->form->columns.items[i].slot != slot;
    }
    u->seen[index] = true;
    return true;
}

static void read_field(Upright *u, const SheetRow *row, FormMatch match, const char *label, size_t at)
{
    Importer *importer = u->importer;
    Context *cx = importer->cx;
    const FormColumn *column = &u->form->columns.items[match.column];
    const Place place = sheet_place(cx->arena, u->sheet, row->number, at);
    if (!see(u, match.column, place, label))
        return;
    const Opened *element = opened(u, column->slot, row->number, at);
    if (column->attribute)
        PUSH(cx->arena, *element->fields, (FieldCell){column->attribute, label, u->sheet->name, row->number, at});
    if (row_cell(row, at)->continued) {
        context_fail(cx, place, "merged-amount");
        return;
    }
    if (column->holds != HOLDS_COMMENT && sheet_refuse_struck(cx, u->sheet, row, at))
        return;
    const char *text = sheet_text(cx, u->sheet, row, at);
    const char *value = column->measured
                            ? measure_of(cx, importer->forms, text, match.unit, place)
                            : importer_choose(importer, u->form, column, text, u->sheet, row->number, at);
    if (column->holds == HOLDS_PRESENT && text_equal(value, "false"))
        PUSH(cx->arena, importer->denied,
             (Container){edit_new(cx->arena, "", element->place), tag_of(u, column->slot)});
    else if (value)
        importer_store(importer, node_of(u, column->slot, row->number, at), column, value);
}

static void try_headings(Upright *u, const SheetRow *row)
{
    const Forms *forms = u->importer->forms;
    u->labels = u->values = u->units = u->advice = NO_INDEX;
    for (size_t at = 0; at < row->width; at++) {
        const char *text = row->cells[at].text;
        size_t *column = forms_is_word(forms, "item", text)      ? &u->labels
                         : forms_is_word(forms, "content", text) ? &u->values
                         : forms_is_word(forms, "#unit", text)   ? &u->units
                         : forms_is_word(forms, "advice", text)  ? &u->advice
                                                                 : NULL;
        if (column && *column == NO_INDEX)
            *column = at;
    }
    u->headings = u->labels != NO_INDEX && u->values != NO_INDEX ? row : NULL;
}

/* The column of advice is the user's to write in, but a number there was meant to be read. */
static void warn_of_unread(const Upright *u, const SheetRow *row, bool known)
{
    Context *cx = u->importer->cx;
    for (size_t at = 0; at < row->width; at++) {
        const SheetCell *cell = &row->cells[at];
        if (!cell->shows || cell->continued || at == u->labels || at == u->units || (at == u->values && known) ||
            (at == u->advice && !measure_is_bare(cx->arena, cell->text)) ||
            forms_is_word(u->importer->forms, "serial-number", row_cell(u->headings, at)->text))
            continue;
        WARN(cx, sheet_place(cx->arena, u->sheet, row->number, at), at == u->values ? "row-unread" : "cell-unread",
             plain(at == u->values ? row_cell(row, u->labels)->text : cell->text));
        return;
    }
}

void import_upright(Importer *importer, const Form *form, const Worksheet *sheet)
{
    Context *cx = importer->cx;
    Upright u = {.importer = importer,
                 .form = form,
                 .sheet = sheet,
                 .slots = NEW_ARRAY(cx->arena, Opened *, form->slots.count),
                 .seen = NEW_ARRAY(cx->arena, bool, form->columns.count)};
    EACH(const SheetRow, row, sheet->rows) {
        if (!u.headings) {
            try_headings(&u, row);
            continue;
        }
        if (!importer_may_go_on(importer, sheet))
            return;
        const SheetCell *label = row_cell(row, u.labels);
        FormMatch match = header_match(form, cx->arena, label->continued ? NULL : label->text);
        const char *unit = sheet_text(cx, sheet, row, u.units);
        match.unit = unit && !forms_is_word(importer->forms, "nothing", unit) ? unit : match.unit;
        if (match.column != NO_INDEX)
            read_field(&u, row, match, label->text, u.values);
        warn_of_unread(&u, row, match.column != NO_INDEX);
    }
    if (!u.headings && sheet->rows.count)
        FAIL(cx, sheet_place(cx->arena, sheet, 1, 0), "header-missing",
             JOIN(cx->arena, word(cx, "list-separator"), forms_word(importer->forms, "item"),
                  forms_word(importer->forms, "content")));
}
