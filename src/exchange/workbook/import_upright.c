/* A sheet with a label and a value in each row. */
#include "exchange/workbook/glossary.h"
#include "exchange/workbook/importer.h"
#include "exchange/workbook/measure.h"

#include <string.h>

typedef struct {
    Place place;
    FieldCells *fields; /* NULL until a label of this element is seen */
    Node *node;         /* NULL until it has a value */
} Opened;

/* What the user wrote in the column of advice, beside a value. */
typedef struct {
    Node *node;
    const char *attribute, *label, *text;
    Place place;
} Source;

typedef struct {
    Importer *importer;
    const Form *form;
    const Worksheet *sheet;
    Opened **slots;
    const SheetRow *headings; /* NULL until they are found */
    size_t labels, values, units, advice;
    bool *seen; /* each column, within its present element */
    LIST(Source) sources;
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
    if (!row_cell(row, at)->shows && (column->holds == HOLDS_ATTRIBUTE || column->holds == HOLDS_TEXT))
        glossary_note_empty(cx->arena, &importer->empty_cells, tag_of(u, column->slot),
                            (FieldCell){column->attribute, label, u->sheet->name, row->number, at});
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

/* The standard heads that column "source and advice". Returns what it holds besides our own advice, or NULL. */
static const char *source_in(const Upright *u, const SheetRow *row, size_t index)
{
    const SheetCell *cell = row_cell(row, u->advice);
    const char *text = cell->shows && !cell->continued ? cell->text : "";
    for (Lang lang = 0; index != NO_INDEX && lang < LANG_COUNT; lang++) {
        const char *note = u->form->columns.items[index].note.in[lang];
        text += note && text_starts(text, note) ? strlen(note) : 0;
    }
    text = text_trim(u->importer->cx->arena, text, strlen(text));
    return *text && !forms_is_word(u->importer->forms, "nothing", text) ? text : NULL;
}

/* Returns whether the advice needs no warning. A number there was meant as the value. */
static bool take_source(Upright *u, const SheetRow *row, size_t index)
{
    Arena *arena = u->importer->cx->arena;
    const char *text = source_in(u, row, index);
    const FormColumn *column = index == NO_INDEX ? NULL : &u->form->columns.items[index];
    const Opened *element = column ? u->slots[column->slot] : NULL;
    if (!text || measure_is_bare(arena, text) || !element || !element->node || !row_cell(row, u->values)->shows)
        return !text;
    PUSH(arena, u->sources,
         (Source){element->node, column->attribute, row_cell(row, u->labels)->text, text,
                  sheet_place(arena, u->sheet, row->number, u->advice)});
    return true;
}

static const Element *element_of(const Upright *u, const Source *source)
{
    return schema_element(&u->importer->forms->schema, source->node->tag);
}

/* The attribute that is defined to hold this source, or NULL. */
static const char *own_holder(const Upright *u, const Source *source)
{
    EACH(const AttributeSpec, spec, element_of(u, source)->attributes)
        if (spec->type == VALUE_TEXT && spec->detail && source->attribute &&
            text_among(source->attribute, spec->detail))
            return spec->name;
    return NULL;
}

/* Most figures share their element's source. */
static const char *holder(const Upright *u, const Source *source)
{
    return own_holder(u, source) ? own_holder(u, source) : "source";
}

/* A source needs its figure's label unless it is the only one in an attribute that is known to be that figure's. */
static bool needs_label(const Upright *u, const Source *source)
{
    const char *attribute = holder(u, source);
    EACH(const Source, other, u->sources)
        if (other != source && other->node == source->node && text_equal(holder(u, other), attribute))
            return true;
    return node_has(source->node, attribute) || !own_holder(u, source);
}

/* After all rows, since a later one may give the element's own source. */
static void store_sources(const Upright *u)
{
    Context *cx = u->importer->cx;
    EACH(const Source, source, u->sources) {
        const char *attribute = holder(u, source), *before = node_code(source->node, attribute);
        const char *text = text_format(cx->arena, "%s: %s", source->label, source->text);
        if (schema_attribute(element_of(u, source), attribute)) {
            text = needs_label(u, source) ? text : source->text;
            edit_set(cx->arena, source->node, attribute,
                     before ? text_format(cx->arena, "%s; %s", before, text) : text);
            continue;
        }
        importer_store(u->importer, source->node, &(FormColumn){.holds = HOLDS_COMMENT}, text);
        WARN(cx, source->place, "source-as-remark", plain(source->label), plain(source->text));
    }
}

static void warn_of_unread(const Upright *u, const SheetRow *row, bool known, bool advice_taken)
{
    Context *cx = u->importer->cx;
    for (size_t at = 0; at < row->width; at++) {
        const SheetCell *cell = &row->cells[at];
        if (!cell->shows || cell->continued || at == u->labels || at == u->units || (at == u->values && known) ||
            (at == u->advice && advice_taken) ||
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
        warn_of_unread(&u, row, match.column != NO_INDEX, take_source(&u, row, match.column));
    }
    store_sources(&u);
    if (!u.headings && sheet->rows.count)
        FAIL(cx, sheet_place(cx->arena, sheet, 1, 0), "header-missing",
             JOIN(cx->arena, word(cx, "list-separator"), forms_word(importer->forms, "item"),
                  forms_word(importer->forms, "content")));
}
