/* A sheet with a line in each row. A row whose first slot is empty adds to the line above: another supplier, or
 * another leg. */
#include "base/quantity.h"
#include "exchange/workbook/importer.h"
#include "exchange/workbook/measure.h"

typedef struct {
    Node *node, *last_child;
    const SheetRow *row; /* that began it */
    FieldCells fields;
} Open;

typedef struct {
    Importer *importer;
    Context *cx;
    const Form *form;
    Header *header;
    LIST(size_t) present;        /* the columns that the sheet has */
    size_t context[HOLDS_COUNT]; /* those of the first slot that hold no attribute */
    size_t name;                 /* the column of the first slot's name */
    size_t names[3], telling[5]; /* for header_row_is_aside() */
    Open *open;
    Loose above; /* where the rows above stand */
} Table;

typedef enum { FILL_NONE, FILL_DASH, FILL_MERGED, FILL_OWN } Fill;

static const FormColumn *column_at(const Table *t, size_t index)
{
    return &t->form->columns.items[index];
}

static bool describes(const FormColumn *column, size_t slot)
{
    return column->slot == slot && column->holds < HOLDS_COMMENT;
}

static bool is_amount(const FormColumn *column)
{
    return column->holds == HOLDS_ATTRIBUTE && text_among(column->attribute, "amount count mass estimate");
}

static bool same_as_open(const Table *t, const SheetRow *row, size_t slot)
{
    EACH(const size_t, index, t->present) {
        const char *text = header_cell(t->header, row, *index)->text;
        if (describes(column_at(t, *index), slot) && text &&
            !text_equal(text, header_cell(t->header, t->open[slot].row, *index)->text))
            return false;
    }
    return t->open[slot].node != NULL;
}

static Fill fill_of(const Table *t, const SheetRow *row, size_t slot)
{
    Fill fill = FILL_NONE;
    bool amount_merged = false;
    EACH(const size_t, index, t->present) {
        const SheetCell *cell = header_cell(t->header, row, *index);
        if (!cell->shows || !describes(column_at(t, *index), slot))
            continue;
        amount_merged = amount_merged || (cell->continued && is_amount(column_at(t, *index)));
        const Fill own = fill < FILL_OWN && forms_is_word(t->importer->forms, "nothing", cell->text) ? FILL_DASH
                         : cell->continued                                                           ? FILL_MERGED
                                                                                                     : FILL_OWN;
        fill = own > fill ? own : fill;
    }
    return amount_merged && same_as_open(t, row, slot) ? FILL_MERGED : fill;
}

static const char *value_at(const Table *t, const SheetRow *row, size_t index)
{
    if (index == NO_INDEX || !header_cell(t->header, row, index)->shows)
        return NULL;
    const FormColumn *column = column_at(t, index);
    if (column->measured) {
        /* What is taken off the amount is in its unit, unless it names its own. */
        const bool contracted = column->slot && text_equal(column->attribute, "amount");
        const bool deduction = (contracted || (column->spec && column->spec->traits & DEDUCTED)) &&
                               !t->header->columns[index].unit &&
                               measure_is_bare(t->cx->arena, header_cell(t->header, row, index)->text);
        return measure_in_row(t->cx, t->header, row, index,
                              deduction ? form_column(t->form, 0, HOLDS_UNIT, "amount")
                                        : form_column(t->form, column->slot, HOLDS_UNIT, column->attribute));
    }
    return importer_choose(t->importer, t->form, column, header_text(t->cx, t->header, row, index),
                           t->header->sheet, row->number, t->header->columns[index].at);
}

/* The first of the slot's columns that the row fills and the element does not take, or NO_INDEX. */
static size_t column_not_taken(const Table *t, const SheetRow *row, size_t slot, const char *tag)
{
    const Element *element = schema_element(&t->importer->forms->schema, tag);
    EACH(const size_t, index, t->present) {
        const FormColumn *column = column_at(t, *index);
        if (column->slot == slot && column->holds == HOLDS_ATTRIBUTE &&
            !schema_attribute(element, column->attribute) && header_says_more(t->header, row, *index))
            return *index;
    }
    return NO_INDEX;
}

/* The one element of the slot that takes all the cells that the row fills. NULL where there are none or several. */
static const char *only_tag_that_fits(const Table *t, const SheetRow *row, size_t slot)
{
    const char *found = NULL;
    size_t count = 0;
    EACH(const char *, tag, t->form->slots.items[slot].tags)
        if (column_not_taken(t, row, slot, *tag) == NO_INDEX && !count++)
            found = *tag;
    return count == 1 ? found : NULL;
}

static void check_chosen_tag(const Table *t, const SheetRow *row, size_t slot, const char *chosen)
{
    const size_t stray = column_not_taken(t, row, slot, chosen);
    const char *fitting = stray == NO_INDEX ? NULL : only_tag_that_fits(t, row, slot);
    if (fitting)
        FAIL(t->cx, header_place(t->header, row, stray), "type-lacks-column",
             forms_word(t->importer->forms, chosen), form_label(t->cx->arena, column_at(t, stray)),
             forms_word(t->importer->forms, fitting));
}

/* A row without a type may be told by its cells: one with a share is a shipment. Otherwise the first of two
 * elements is the usual one, and of more, a name such as 电 may tell which is meant. */
static const char *tag_in(const Table *t, const SheetRow *row, size_t slot)
{
    const Strings tags = t->form->slots.items[slot].tags;
    if (tags.count == 1)
        return tags.items[0];
    const size_t index = form_column(t->form, slot, HOLDS_KIND, NULL), errors = t->cx->errors;
    const char *chosen = value_at(t, row, index);
    if (chosen)
        check_chosen_tag(t, row, slot, chosen);
    chosen = chosen ? chosen : only_tag_that_fits(t, row, slot);
    if (chosen || tags.count == 2 || t->cx->errors > errors)
        return chosen ? chosen : tags.items[0];
    const char *name = header_cell(t->header, row, form_column(t->form, slot, HOLDS_ATTRIBUTE, "name"))->text;
    Phrases labels = {0};
    EACH(const char *, tag, tags) {
        if (forms_is_word(t->importer->forms, *tag, name))
            return *tag;
        PUSH(t->cx->arena, labels, forms_word(t->importer->forms, *tag));
    }
    FAIL(t->cx, header_place(t->header, row, index), "type-missing", word_list(t->cx, labels));
    return tags.items[0];
}

static void close_slot(const Table *t, size_t slot)
{
    for (size_t other = slot; other < t->form->slots.count; other++)
        if (other == slot || form_slot_is_under(t->form, other, slot))
            t->open[other].node = t->open[other].last_child = NULL;
}

static Node *begin(const Table *t, const SheetRow *row, size_t slot);

/* A leg with no supplier is the line's own. An output with no allocation gets an empty one. */
static Open *parent_for(const Table *t, const SheetRow *row, size_t slot, const char *tag)
{
    const size_t above = t->form->slots.items[slot].parent;
    if (t->open[above].node || !above || !t->open[0].node)
        return t->open[above].node ? &t->open[above] : NULL;
    if (text_among(t->open[0].node->tag, schema_element(&t->importer->forms->schema, tag)->spec.parents))
        return &t->open[0];
    begin(t, row, above);
    return &t->open[above];
}

static Node *begin(const Table *t, const SheetRow *row, size_t slot)
{
    const char *tag = tag_in(t, row, slot);
    Open *parent = slot ? parent_for(t, row, slot, tag) : NULL, *open = &t->open[slot];
    if (slot && !parent) {
        context_fail(t->cx, header_place(t->header, row, NO_INDEX), "row-orphan");
        return NULL;
    }
    size_t first = NO_INDEX;
    EACH(const size_t, index, t->present)
        if (describes(column_at(t, *index), slot) && header_cell(t->header, row, *index)->shows &&
            t->header->columns[*index].at < first)
            first = t->header->columns[*index].at;
    close_slot(t, slot);
    open->row = row;
    open->node = edit_new(
        t->cx->arena, tag,
        importer_spot(t->importer, t->header->sheet, row->number, first == NO_INDEX ? 0 : first, &open->fields));
    if (parent) {
        edit_put(parent->node, parent->last_child, open->node);
        parent->last_child = open->node;
    }
    return open->node;
}

static void store(const Table *t, const SheetRow *row, size_t slot, bool begun)
{
    EACH(const size_t, index, t->present) {
        const FormColumn *column = column_at(t, *index);
        const bool continued = header_cell(t->header, row, *index)->continued;
        const bool wanted =
            column->holds == HOLDS_COMMENT ? begun || !continued : begun && column->holds <= HOLDS_TEXT;
        if (column->slot != slot || !wanted || !t->open[slot].node)
            continue;
        if (continued && is_amount(column))
            context_fail(t->cx, header_place(t->header, row, *index), "merged-amount");
        const char *value = value_at(t, row, *index);
        if (value)
            importer_store(t->importer, t->open[slot].node, column, value);
    }
}

/* Each filled cell of a model's row is one of its changes, from left to right. */
static void add_changes(const Table *t, const SheetRow *row)
{
    Arena *arena = t->cx->arena;
    for (size_t at = 0; at < row->width; at++)
        EACH(const size_t, index, t->present) {
            const FormColumn *column = column_at(t, *index);
            const char *value = column->holds == HOLDS_CHANGE && t->header->columns[*index].at == at
                                    ? value_at(t, row, *index)
                                    : NULL;
            if (!value || forms_is_word(t->importer->forms, "nothing", value))
                continue;
            Node *change =
                edit_new(arena, "set", importer_spot(t->importer, t->header->sheet, row->number, at, NULL));
            edit_set(arena, change, "target", column->target);
            edit_set(arena, change, "attribute", column->attribute);
            edit_set(arena, change, "value", value);
            edit_put(t->open[0].node, t->open[0].last_child, change);
            t->open[0].last_child = change;
        }
}

static const char *name_at(const Table *t, const SheetRow *row, size_t index)
{
    const char *text = value_at(t, row, index);
    return forms_is_word(t->importer->forms, "nothing", text) ? NULL : text;
}

/* People leave a cell empty to mean "as above", and also to mean "none". Where that matters, it is an error. */
static Loose whereabouts(Table *t, const SheetRow *row, bool has_line)
{
    const size_t *context = t->context;
    Loose loose = {.header = t->header, .row = row, .order = t->above.order};
    loose.stage = value_at(t, row, context[HOLDS_STAGE]);
    loose.within = name_at(t, row, context[HOLDS_WITHIN]);
    loose.process = name_at(t, row, context[HOLDS_PROCESS]);
    loose.part = name_at(t, row, context[HOLDS_PART]);
    loose.within_above = header_cell(t->header, row, context[HOLDS_WITHIN])->shows ? NULL : t->above.within;
    if (loose.within_above && form_slot(t->form, "reading") == 0) { /* a reading always belongs to some line */
        header_doubt_order(t->cx, t->header, row);
        loose.within = loose.within_above;
    }
    const char *stage = loose.stage ? loose.stage : t->form->home,
               *stage_above = t->above.stage ? t->above.stage : t->form->home;
    if (has_line && !header_cell(t->header, row, context[HOLDS_STAGE])->shows && !loose.within &&
        !t->above.within && !text_equal(stage, stage_above))
        FAIL(t->cx, header_place(t->header, row, context[HOLDS_STAGE]), "stage-unclear",
             forms_word(t->importer->forms, stage_above), forms_word(t->importer->forms, stage));
    if (!header_cell(t->header, row, context[HOLDS_PROCESS])->shows && t->above.process &&
        text_equal(stage, stage_above) && text_equal(loose.within, t->above.within)) {
        loose.process = t->above.process;
        loose.part = t->above.part;
        loose.process_carried = true;
    }
    Quantity order;
    const char *given = value_at(t, row, context[HOLDS_ORDER]);
    loose.ordered = given && quantity_parse(t->cx->arena, given, &order) == QUANTITY_OK;
    loose.order = loose.ordered ? order.value : loose.order;
    t->above = loose;
    return loose;
}

static void add_loose(Table *t, const SheetRow *row, Node *node, bool insisted)
{
    Loose *loose = NEW(t->cx->arena, Loose);
    *loose = whereabouts(t, row, true);
    loose->node = node;
    loose->insisted = insisted;
    loose->key = name_at(t, row, t->context[HOLDS_KEY]);
    loose->sequence = t->importer->loose.count;
    PUSH(t->cx->arena, t->importer->loose, loose);
}

static void add_container(const Table *t, const SheetRow *row, size_t slot, Node *node)
{
    const char *key = name_at(t, row, form_column(t->form, slot, HOLDS_KEY, NULL));
    PUSH(t->cx->arena, t->importer->containers,
         (Container){node, key ? key : node_code(slot ? node->parent : node, "name")});
}

/* A reading names its line by the line's key; else by its name, its id, or for a line with no name, its type. */
static void add_metered(const Table *t, const SheetRow *row, Node *line)
{
    const char *key = name_at(t, row, t->context[HOLDS_KEY]), *name = node_code(line, "name"),
               *id = node_code(line, "id");
    const Phrase type = name ? plain(NULL) : forms_word(t->importer->forms, line->tag);
    const char *const names[] = {key, name, id, type.in[LANG_ZH], type.in[LANG_EN]};
    for (size_t i = 0; i < (key ? 1 : COUNT_OF(names)); i++)
        if (names[i])
            PUSH(t->cx->arena, t->importer->metered, (Container){line, names[i]});
}

/* Whether any of the row's elements says that it is included; NULL if none says. */
static const char *inclusion(const Table *t, const SheetRow *row)
{
    const char *said = NULL;
    EACH(const size_t, index, t->present)
        if (column_at(t, *index)->holds == HOLDS_PRESENT && !text_equal(said, "false") &&
            header_cell(t->header, row, *index)->shows)
            said = value_at(t, row, *index);
    return said;
}

/* "钢（续）", with nothing else of a line beside it, says whose row this is. So a row that was moved, or whose line
 * was deleted, cannot join another line unseen. The mark is then taken away. */
static void take_mark(const Table *t, const SheetRow *row)
{
    const SheetCell *mark = header_cell(t->header, row, t->name);
    const char *named = forms_continued(t->importer->forms, mark->text);
    if (!named)
        return;
    EACH(const size_t, index, t->present)
        if (*index != t->name && describes(column_at(t, *index), 0) && header_says_more(t->header, row, *index))
            return;
    const char *above = t->open[0].node ? header_cell(t->header, t->open[0].row, t->name)->text : NULL;
    if (*named && above && !text_equal(named, form_key(t->cx->arena, above)))
        FAIL(t->cx, header_place(t->header, row, t->name), "row-astray", plain(mark->text), plain(above));
    row->cells[t->header->columns[t->name].at] = (SheetCell){0};
}

static void read_row(Table *t, const SheetRow *row)
{
    const char *included = inclusion(t, row);
    if (!text_equal(included, "false"))
        header_refuse_struck(t->cx, t->header, row);
    take_mark(t, row);
    if (!included)
        header_follow_dittos(t->cx, t->header, row);
    if (text_equal(included, "false") ||
        (!included && header_row_is_aside(t->cx, t->header, row, t->names, t->telling))) {
        close_slot(t, 0);
        return;
    }
    const bool again = same_as_open(t, row, 0);
    size_t outermost = NO_INDEX; /* of the slots that begin in this row */
    for (size_t slot = 0; slot < t->form->slots.count; slot++) {
        const Fill fill = fill_of(t, row, slot);
        Node *node = fill == FILL_OWN || (fill == FILL_MERGED && outermost < slot &&
                                          form_slot_is_under(t->form, slot, outermost))
                         ? begin(t, row, slot)
                         : NULL;
        if (fill == FILL_DASH && slot)
            close_slot(t, slot);
        store(t, row, slot, node != NULL);
        if (!node)
            continue;
        if (!slot)
            add_loose(t, row, node, included != NULL);
        if (forms_is_container(t->importer->forms, node->tag))
            add_container(t, row, slot, node);
        if (node_is(node, "model"))
            add_changes(t, row);
        if (schema_takes_readings(node->tag))
            add_metered(t, row, node);
        if (again && !outermost && text_among(node->tag, "supplier output"))
            context_warn(t->cx, header_place(t->header, row, NO_INDEX), "row-repeated");
        outermost = outermost < slot ? outermost : slot;
    }
    if (outermost && outermost != NO_INDEX)
        header_doubt_order(t->cx, t->header, row);
    for (Holds holds = HOLDS_STAGE; outermost == NO_INDEX && holds <= HOLDS_WITHIN; holds++)
        if (header_cell(t->header, row, t->context[holds])->shows) { /* a row that heads those under it */
            whereabouts(t, row, false);
            break;
        }
}

static void list_present(size_t *list, const size_t *wanted, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (wanted[i] != NO_INDEX)
            *list++ = wanted[i];
    *list = NO_INDEX;
}

static void prepare(Table *t)
{
    const Form *form = t->form;
    for (size_t index = 0; index < form->columns.count; index++) {
        const FormColumn *column = column_at(t, index);
        const Headed *headed = &t->header->columns[index];
        if (headed->text)
            PUSH(t->cx->arena, t->present, index);
        if (headed->text && column->holds == HOLDS_ATTRIBUTE)
            PUSH(t->cx->arena, t->open[column->slot].fields,
                 (FieldCell){.attribute = column->attribute, .heading = headed->text, .column = headed->at});
    }
    for (Holds holds = 0; holds < HOLDS_COUNT; holds++)
        t->context[holds] = form_column(form, 0, holds, NULL);
    t->name = form_column(form, 0, HOLDS_ATTRIBUTE, "name");
    const size_t names[] = {t->name, t->context[HOLDS_PROCESS]};
    const size_t telling[] = {t->name, form_column(form, 0, HOLDS_ATTRIBUTE, "factor"),
                              form_column(form, 0, HOLDS_ATTRIBUTE, "source"), t->context[HOLDS_KIND]};
    list_present(t->names, names, COUNT_OF(names));
    list_present(t->telling, telling, COUNT_OF(telling));
}

static Phrase first_headings(const Context *cx, const Form *form)
{
    Phrases headings = {0};
    for (size_t i = 0; i < form->columns.count && i < 3; i++)
        PUSH(cx->arena, headings, form_label(cx->arena, &form->columns.items[i]));
    return word_list(cx, headings);
}

/* The formulas under "Chosen factor" only show what the cell beside them names, so they are taken away. */
static void clear_chosen(Context *cx, const Header *header, size_t at)
{
    for (const SheetRow *row = header->body; row < header->end; row++) {
        const SheetCell *cell = row_cell(row, at);
        if (cell->shows && !cell->formula)
            WARN(cx, sheet_place(cx->arena, header->sheet, row->number, at), "chosen-typed", plain(cell->text));
        if (cell->shows)
            row->cells[at] = (SheetCell){0};
    }
}

static void clear_formulas(Context *cx, const Header *header)
{
    const SheetRow *above = header->row > header->sheet->rows.items ? header->row - 1 : NULL;
    for (size_t at = 0; at < header->row->width || (above && at < above->width); at++)
        if (forms_is_word(header->forms, "chosen", row_cell(header->row, at)->text) ||
            forms_is_word(header->forms, "chosen", row_cell(above, at)->text))
            clear_chosen(cx, header, at);
}

void import_table(Importer *importer, const Form *form, const Worksheet *sheet)
{
    Context *cx = importer->cx;
    Header *header = NEW(cx->arena, Header);
    *header = header_find(importer->forms, form, sheet);
    if (header->known < 2 && sheet->rows.count)
        FAIL(cx, sheet_place(cx->arena, sheet, 1, 0), "header-missing", first_headings(cx, form));
    if (header->known >= 2)
        clear_formulas(cx, header);
    if (header->known < 2 || !header_check(cx, header))
        return;
    Table t = {.importer = importer,
               .cx = cx,
               .form = form,
               .header = header,
               .open = NEW_ARRAY(cx->arena, Open, form->slots.count)};
    prepare(&t);
    for (const SheetRow *row = header->body; row < header->end && importer_may_go_on(importer, sheet); row++)
        if (row_first_filled(row) < row->width)
            read_row(&t, row);
}
