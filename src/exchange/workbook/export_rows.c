#include "exchange/workbook/export_rows.h"

#include "exchange/workbook/model_columns.h"

typedef struct {
    const Forms *forms;
    Arena *arena;
    ExportRows *sheets;
    Map names; /* how often each is used: by a container, or by a process in one place */
    Map tags;  /* how many containers there are of each */
    size_t lines, keys;
    Lang lang;
    bool ordered;
} RowBuilder;

/* Where the children of an element stand. */
typedef struct {
    const char *stage, *process, *part, *within;
} Whereabouts;

/* A line's rows while its suppliers and legs are added. */
typedef struct {
    const Form *form;
    ExportRows *rows;
    size_t last_slot; /* the last one used in the last row */
} Chain;

static const char DASH[] = "/", METERED[] = "metered";

static void put(const Form *form, const char **row, size_t slot, Holds holds, const char *text)
{
    const size_t column = text ? form_column(form, slot, holds, NULL) : NO_INDEX;
    if (column != NO_INDEX)
        row[column] = text;
}

static const char **add_row(const RowBuilder *p, const Form *form, ExportRows *rows)
{
    PUSH(p->arena, *rows, NEW_ARRAY(p->arena, const char *, form->columns.count));
    return rows->items[rows->count - 1];
}

static const char *called(const Node *node)
{
    return node_code(node_is(node, "add") ? node->parent : node, "name");
}

static size_t *counter(Arena *arena, Map *counters, const char *key)
{
    if (!map_get(counters, key))
        map_put(arena, counters, key, NEW(arena, size_t));
    return map_get(counters, key);
}

/* Rows need not name a container that is the only one of its kind, where their sheet is for what it holds. */
static bool goes_without_saying(RowBuilder *p, const Node *node)
{
    EACH(Form *const, form, p->forms->all)
        if ((*form)->kind == FORM_TABLE && text_equal((*form)->home, node->tag))
            return *counter(p->arena, &p->tags, node->tag) == 1;
    return false;
}

static size_t *uses_among(RowBuilder *p, const char *group, const char *name)
{
    return counter(p->arena, &p->names, text_format(p->arena, "%s\n%s", group, text_key(p->arena, name)));
}

static size_t *uses_of(RowBuilder *p, const Node *node)
{
    return uses_among(p,
                      node_is(node, "process")           ? map_key_of(p->arena, node->parent)
                      : schema_takes_readings(node->tag) ? METERED
                                                         : "",
                      called(node));
}

/* Counts each name by which a reading's row would find the element. */
static void count_metered(RowBuilder *p, const Node *node)
{
    const Phrase type = called(node) ? plain(NULL) : forms_word(p->forms, node->tag);
    const char *const names[] = {called(node), node_code(node, "id"), type.in[LANG_ZH], type.in[LANG_EN]};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (names[i])
            ++*uses_among(p, METERED, names[i]);
}

static void count_names(RowBuilder *p, const Node *parent)
{
    EACH_CHILD(node, parent) {
        if ((node_is(node, "process") || forms_is_container(p->forms, node->tag)) && called(node))
            ++*uses_of(p, node);
        if (forms_is_container(p->forms, node->tag))
            ++*counter(p->arena, &p->tags, node->tag);
        if (schema_takes_readings(node->tag) || node_is(node, "add"))
            count_metered(p, node);
        count_names(p, node);
    }
}

/* Text that a reader would not take for what it is. */
static bool misleads(const RowBuilder *p, const char *text)
{
    return forms_is_sum(p->forms, text) || forms_is_footnote(p->forms, text) ||
           forms_is_word(p->forms, "ditto", text) || forms_continued(p->forms, text);
}

static bool is_plain(const RowBuilder *p, const char *name)
{
    return name && !misleads(p, name) && !forms_is_word(p->forms, "nothing", name);
}

/* NULL where its name will do. */
static const char *key_for(RowBuilder *p, const Node *node)
{
    const char *name = called(node);
    if (is_plain(p, name) && *uses_of(p, node) == 1)
        return NULL;
    return text_format(p->arena, "#%zu", ++p->keys);
}

/* Returns whether the cells show that the element is there. */
static bool fill(const RowBuilder *p, const Form *form, const char **row, size_t slot, const Node *node)
{
    bool shown = node->text && !forms_is_word(p->forms, "nothing", node->text),
         doubtful = misleads(p, node->text) || misleads(p, node->comment);
    EACH(const Attribute, attribute, node->attributes) {
        const size_t column = form_column(form, slot, HOLDS_ATTRIBUTE, attribute->name);
        if (column == NO_INDEX || !*attribute->text)
            continue;
        row[column] = attribute->text;
        shown = shown || !forms_is_word(p->forms, "nothing", attribute->text);
        doubtful = doubtful || misleads(p, attribute->text);
    }
    put(form, row, slot, HOLDS_TEXT, node->text);
    put(form, row, slot, HOLDS_COMMENT, node->comment);
    const Strings tags = form->slots.items[slot].tags;
    const bool usual = shown && tags.count == 2 && node_is(node, tags.items[0]);
    if (tags.count > 1 && !usual)
        put(form, row, slot, HOLDS_KIND, node->tag);
    if (doubtful && form->kind != FORM_UPRIGHT)
        put(form, row, slot, HOLDS_PRESENT, "true");
    return shown || tags.count > 1;
}

static size_t slot_under(const Form *form, size_t above, const Node *node)
{
    const size_t slot = form_slot(form, node->tag);
    return slot != NO_INDEX && form_slot_is_under(form, slot, above) ? slot : NO_INDEX;
}

typedef struct {
    const Node *node;
    size_t slot;
    const char *reference;
} Holder;

typedef LIST(Holder) Holders;

static bool holds_loose(const Form *form, size_t slot, const Node *node)
{
    EACH_CHILD(child, node)
        if (slot_under(form, slot, child) == NO_INDEX)
            return true;
    return false;
}

static void place_in_chain(RowBuilder *p, Chain *chain, size_t slot, const Node *node, Holders *holders)
{
    const Form *form = chain->form;
    const char **row = chain->rows->items[chain->rows->count - 1];
    if (!fill(p, form, row, slot, node))
        put(form, row, slot, HOLDS_PRESENT, "true");
    chain->last_slot = slot;
    if (holds_loose(form, slot, node)) {
        const char *key = key_for(p, node);
        put(form, row, slot, HOLDS_KEY, key);
        PUSH(p->arena, *holders, (Holder){node, slot, key ? key : called(node)});
    } else if (node_is(node, "process")) {
        put(form, row, slot, HOLDS_KEY, called(node) ? key_for(p, node) : NULL);
        put(form, row, slot, HOLDS_PRESENT, "true");
    }
    size_t open = NO_INDEX; /* a slot between this one and a child's, which must be closed for that child */
    const Node *first = node_is(node, "model") ? model_columns_fill(p->forms, form, node, row) : node_first(node);
    for (const Node *child = first; child; child = child->next) {
        const size_t own = slot_under(form, slot, child);
        if (own == NO_INDEX)
            continue;
        const bool closing = form->slots.items[own].parent == open;
        if (closing || own <= chain->last_slot)
            row = add_row(p, form, chain->rows);
        if (closing)
            row[form_column(form, open, HOLDS_ATTRIBUTE, "name")] = DASH;
        open = closing                                                                   ? NO_INDEX
               : own + 1 < form->slots.count && form->slots.items[own + 1].parent == own ? own
                                                                                         : open;
        place_in_chain(p, chain, own, child, holders);
    }
}

/* An empty cell under a name would be read as that name, or doubted. */
static const char *or_dash(const Form *form, const ExportRows *rows, Holds holds, const char *text)
{
    const size_t column = form_column(form, 0, holds, NULL), stage = form_column(form, 0, HOLDS_STAGE, NULL);
    for (size_t i = rows->count; !text && column != NO_INDEX && stage != NO_INDEX && i--;)
        if (rows->items[i][stage] || rows->items[i][column])
            return rows->items[i][column] && rows->items[i][column] != DASH ? DASH : NULL;
    return text;
}

/* Each further row of the line that begins in row `first` names that line. */
static void mark_continued(const RowBuilder *p, const Form *form, const ExportRows *rows, size_t first)
{
    const size_t column = form_column(form, 0, HOLDS_ATTRIBUTE, "name");
    const char *name = column == NO_INDEX ? NULL : rows->items[first][column];
    for (size_t i = first + 1; name && i < rows->count; i++)
        rows->items[i][column] =
            JOIN(p->arena, ((Phrase){.in = {"", " "}}), plain(name), forms_word(p->forms, "continued")).in[p->lang];
}

static void place_children(RowBuilder *p, const Node *parent, Whereabouts where, const Form *form, size_t slot);

static bool only_named(RowBuilder *p, const Node *process)
{
    return process->attributes.count == 1 && is_plain(p, called(process)) && *uses_of(p, process) == 1 &&
           !process->comment && node_first(process) && !node_child(process, "allocation");
}

/* The table whose rows are such elements. Of several, it is the one for the element's parent, or else the first. */
static size_t sheet_for(const Forms *forms, const Node *node)
{
    size_t found = NO_INDEX;
    for (size_t sheet = 0; sheet < forms->all.count; sheet++) {
        const Form *form = forms->all.items[sheet];
        if (form->kind != FORM_UPRIGHT && form_slot(form, node->tag) == 0 &&
            (found == NO_INDEX || node_is(node->parent, form->home)))
            found = sheet;
    }
    return found;
}

static void place_line(RowBuilder *p, const Node *node, Whereabouts where)
{
    const size_t sheet = sheet_for(p->forms, node);
    if (sheet == NO_INDEX)
        return;
    const Form *form = p->forms->all.items[sheet];
    ExportRows *rows = &p->sheets[sheet];
    Holders holders = {0};
    if (node_is(node, "process") && only_named(p, node)) {
        PUSH(p->arena, holders, (Holder){node, 0, called(node)});
    } else {
        const char *process = or_dash(form, rows, HOLDS_PROCESS, where.process),
                   *within = or_dash(form, rows, HOLDS_WITHIN, where.within);
        const size_t first = rows->count;
        const char **row = add_row(p, form, rows);
        put(form, row, 0, HOLDS_STAGE, where.stage);
        put(form, row, 0, HOLDS_PROCESS, process);
        put(form, row, 0, HOLDS_PART, where.part);
        put(form, row, 0, HOLDS_WITHIN, within);
        put(form, row, 0, HOLDS_ORDER,
            p->ordered && (where.stage || where.within || forms_is_container(p->forms, form->home))
                ? text_format(p->arena, "%zu", ++p->lines)
                : NULL);
        place_in_chain(p, &(Chain){form, rows, 0}, 0, node, &holders);
        mark_continued(p, form, rows, first);
    }
    EACH(const Holder, holder, holders) {
        Whereabouts inner = {.stage = where.stage, .within = holder->reference};
        if (node_is(holder->node, "process"))
            inner = (Whereabouts){where.stage, holder->reference,
                                  holder->reference == called(node) && is_plain(p, node_code(node, "part"))
                                      ? node_code(node, "part")
                                      : NULL,
                                  where.within};
        else if (goes_without_saying(p, node))
            inner = (Whereabouts){0};
        place_children(p, holder->node, inner, form, holder->slot);
    }
}

/* Those that are not in the parent's own rows. */
static void place_children(RowBuilder *p, const Node *parent, Whereabouts where, const Form *form, size_t slot)
{
    EACH_CHILD(child, parent)
        if (slot_under(form, slot, child) == NO_INDEX)
            place_line(p, child, where);
}

/* Returns whether an upright sheet has a place for it. */
static bool place_upright(RowBuilder *p, const Node *node)
{
    bool placed = false, shown = false;
    for (int marking = 0; marking < 2; marking++)
        for (size_t sheet = 0; sheet < p->forms->all.count; sheet++) {
            const Form *form = p->forms->all.items[sheet];
            ExportRows *rows = &p->sheets[sheet];
            const size_t slot = form->kind == FORM_UPRIGHT ? form_slot(form, node->tag) : NO_INDEX;
            if (slot == NO_INDEX)
                continue;
            const bool further = node->parent && node_child(node->parent, node->tag) != node;
            if (!marking && (!rows->count || further))
                add_row(p, form, rows);
            const char **row = rows->items[further ? rows->count - 1 : 0];
            placed = true;
            if (!marking)
                shown = fill(p, form, row, slot, node) || shown;
            else if (stage_from_tag(node->tag) != STAGE_COUNT || (!shown && !node_first(node)))
                put(form, row, slot, HOLDS_PRESENT, "true");
        }
    return placed;
}

static void place(RowBuilder *p, const Node *node, Whereabouts where)
{
    if (!place_upright(p, node)) {
        place_line(p, node, where);
        return;
    }
    EACH_CHILD(child, node)
        place(p, child, (Whereabouts){.stage = stage_from_tag(node->tag) != STAGE_COUNT ? node->tag : NULL});
}

const ExportRows *export_rows_make(const Forms *forms, const Node *root, Lang lang, bool ordered)
{
    RowBuilder p = {.forms = forms,
                    .arena = forms->arena,
                    .sheets = NEW_ARRAY(forms->arena, ExportRows, forms->all.count),
                    .lang = lang,
                    .ordered = ordered};
    EACH(Form *const, form, forms->all)
        model_columns_of_tree(forms, *form, root);
    count_names(&p, root);
    place(&p, root, (Whereabouts){0});
    return p.sheets;
}
