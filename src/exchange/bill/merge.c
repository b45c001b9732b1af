#include "exchange/bill/merge.h"

#include "base/decimal.h"
#include "exchange/bill/figure.h"
#include "exchange/bill/lost.h"
#include "exchange/bill/update.h"
#include "study/inventory/edit.h"

typedef struct {
    Context *cx;
    const Node *root;
    Matches matches;
    Map moved_from;    /* of each row whose line was moved, to the name of the assembly that it stood in */
    Map foreign_codes; /* of the lines that other bills gave */
    BillMerge result;
} Merger;

/* 0 unless the attribute is a quantity of that dimension. */
static double value_in(Arena *arena, const Node *node, const char *attribute, Dimension dimension)
{
    const char *text = node_code(node, attribute);
    Quantity quantity;
    return text && quantity_parse(arena, text, &quantity) == QUANTITY_OK &&
                   dimension_equal(quantity.unit.dimension, dimension)
               ? quantity.value
               : 0;
}

static bool is_allocated(const Node *node)
{
    return node_is(node, "process") && (node_child(node, "allocation") || node_has(node, "per"));
}

/* An assembly weighs what its parts do, unless none of them has a mass. */
static double kg_within(Arena *arena, const Node *parent)
{
    const Dimension mass = DIMENSION_OF(BASE_MASS);
    double kg = 0;
    EACH_CHILD(node, parent) {
        const double inner = is_allocated(node) ? 0 : kg_within(arena, node);
        const double amount = value_in(arena, node, "amount", mass), own = value_in(arena, node, "mass", mass);
        if (node_is(node, "material"))
            kg += amount > 0 ? amount : own;
        else if (node_is(node, "component"))
            kg += value_in(arena, node, "count", DIMENSION_NONE) * (inner > 0 ? inner : own);
        else
            kg += inner;
    }
    return kg;
}

double raw_materials_kg(Arena *arena, const Node *root)
{
    return kg_within(arena, node_child(root, "raw-materials"));
}

/* The assembly or the stage whose part the line is. The user may have put lines into a process, or into a component
 * of their own of which there is one: that changes no quantity, so the lines may stay there. */
static const Node *holder_of(const Merger *merger, const Node *line)
{
    Arena *arena = merger->cx->arena;
    for (const Node *holder = line->parent;; holder = holder->parent) {
        const KnownLine *known = matches_known(arena, &merger->matches, holder);
        const bool own_group = known && !known->matched && !marks_exist(&known->marks) &&
                               value_in(arena, holder, "count", DIMENSION_NONE) == 1;
        if (!own_group && !node_is(holder, "process"))
            return holder;
    }
}

static Phrase holder_name(const Context *cx, const Node *holder)
{
    return line_is_part(holder) ? plain(node_code(holder, "name")) : word(cx, "bill-top-level");
}

/* Gives each row a line in `parent`: a new one, or its own from wherever that stands. */
static void place_lines(Merger *merger, Node *parent, BillLines rows)
{
    Context *cx = merger->cx;
    Node *last = edit_last_child(parent);
    EACH(BillLine *const, at, rows) {
        BillLine *row = *at;
        const Node *holder = row->merged ? holder_of(merger, row->merged) : NULL;
        if (row->merged && is_allocated(row->merged->parent))
            FAIL(cx, row->node->place, "bill-allocated", node_text(row->merged, "name"),
                 plain(context_place_name(cx, row->merged->place, NULL)));
        if (holder == parent)
            continue;
        if (row->merged) {
            Phrase *from = NEW(cx->arena, Phrase);
            *from = holder_name(cx, holder);
            map_put(cx->arena, &merger->moved_from, map_key_of(cx->arena, row), from);
            edit_remove(row->merged);
        } else {
            row->merged = edit_new(cx->arena, row->is_bought_part ? "component" : row->node->tag, row->node->place);
        }
        edit_put(parent, last, row->merged);
        last = row->merged;
    }
}

/* What the list of changes compares, each with the catalogue's `bill-listed.WORD`. */
typedef enum { OF_LINE, OF_SUPPLIER, OF_LEG } Bearer;
static const struct {
    const char *word, *attribute;
    Bearer bearer;
    Aspect aspect; /* where it stays though its cell is emptied; else ASPECT_COUNT */
} LISTED[] = {
    {"id", "id", OF_LINE, ASPECT_COUNT},
    {"name", "name", OF_LINE, ASPECT_COUNT},
    {"part", "part", OF_LINE, ASPECT_COUNT},
    {"model", "model", OF_LINE, ASPECT_LABELS},
    {"amount", "amount", OF_LINE, ASPECT_COUNT},
    {"count", "count", OF_LINE, ASPECT_COUNT},
    {"mass", "mass", OF_LINE, ASPECT_QUANTITY},
    {"factor", "factor", OF_LINE, ASPECT_FACTOR},
    {"footprint", "footprint", OF_LINE, ASPECT_FACTOR},
    {"factor-source", "factor-source", OF_LINE, ASPECT_COUNT},
    {"supplier", "name", OF_SUPPLIER, ASPECT_DELIVERY},
    {"distance", "distance", OF_LEG, ASPECT_DELIVERY},
    {"mode", "mode", OF_LEG, ASPECT_COUNT},
    {"vehicle", "vehicle", OF_LEG, ASPECT_COUNT},
    {"transport-factor", "factor", OF_LEG, ASPECT_COUNT},
};

typedef struct {
    const char *values[COUNT_OF(LISTED)];
} Listing;

static Listing listing_of(const Node *line)
{
    Listing listing;
    const Node *leg = node_child(node_child(line, "transport") ? line : node_child(line, "supplier"), "transport");
    for (size_t i = 0; i < COUNT_OF(LISTED); i++)
        listing.values[i] = LISTED[i].bearer == OF_SUPPLIER
                                ? line_supplier(line)
                                : node_code(LISTED[i].bearer == OF_LEG ? leg : line, LISTED[i].attribute);
    return listing;
}

/* A workbook may spell a quantity otherwise than the bill, so its value counts. A code is no quantity. */
static bool values_agree(Arena *arena, const char *attribute, const char *one, const char *other)
{
    Quantity a, b;
    return names_agree(arena, one, other) ||
           (one && text_among(attribute, "amount count mass distance") &&
            quantity_parse(arena, one, &a) == QUANTITY_OK && quantity_parse(arena, other, &b) == QUANTITY_OK &&
            dimension_equal(a.unit.dimension, b.unit.dimension) && !decimal_compare(a.value, b.value));
}

static Phrase value_told(const Context *cx, const char *attribute, const char *value)
{
    const Phrase mode = text_equal(attribute, "mode") ? word_in(cx, "mode", value) : plain(NULL);
    return phrase_or(mode, plain(value ? value : "—"));
}

/* Any other value than the supplier that has gone is told by the update, with the reason. */
static Phrases differences(const Context *cx, const Listing *before, const Listing *after)
{
    Phrases found = {0};
    for (size_t i = 0; i < COUNT_OF(LISTED); i++) {
        const char *attribute = LISTED[i].attribute, *was = before->values[i], *is = after->values[i];
        if ((is || LISTED[i].bearer == OF_SUPPLIER) && !values_agree(cx->arena, attribute, was, is))
            PUSH(cx->arena, found,
                 SAY(cx, "bill-difference", word_in(cx, "bill-listed", LISTED[i].word),
                     value_told(cx, attribute, was), value_told(cx, attribute, is)));
    }
    return found;
}

/* An emptied cell is no zero, so the line keeps its value. That is said where the bill has changed around it. */
static void add_values_kept(const Context *cx, const LineUpdate *update, const Listing *after, Phrases *details)
{
    const Listing given = listing_of(update->row->node);
    for (size_t i = 0; i < COUNT_OF(LISTED); i++)
        if (LISTED[i].aspect != ASPECT_COUNT && update->restated[LISTED[i].aspect] && after->values[i] &&
            !given.values[i])
            PUSH(cx->arena, *details,
                 SAY(cx, "bill-effect.not-given", word_in(cx, "bill-listed", LISTED[i].word),
                     plain(after->values[i])));
}

static void add_change(Merger *merger, ChangeKind kind, const BillLine *row, Phrases details)
{
    PUSH(merger->cx->arena, merger->result.changes,
         (BillChange){.kind = kind, .id = node_code(row->merged, "id"), .name = row->name, .details = details});
}

static void merge_line(Merger *merger, BillLine *row)
{
    Context *cx = merger->cx;
    Arena *arena = cx->arena;
    const KnownLine *known = matches_known(arena, &merger->matches, row->merged);
    const Listing before = listing_of(row->merged);
    LineUpdate update = {
        .cx = cx, .root = merger->root, .row = row, .bill = merger->matches.number, .is_new = !known};
    update_line(&update);
    if (!known) {
        const char *code = node_code(row->merged, "id");
        if (code && map_get(&merger->foreign_codes, code))
            WARN(cx, row->node->place, "bill-in-two", plain(row->name), plain(code));
        merger->result.added++;
        add_change(merger, CHANGE_ADDED, row, (Phrases){0});
        return;
    }
    merger->result.updated++;
    const Phrase *from = map_get(&merger->moved_from, map_key_of(arena, row));
    if (from) {
        Phrases way = {0};
        PUSH(arena, way, SAY(cx, "bill-way", *from, holder_name(cx, row->merged->parent)));
        add_change(merger, CHANGE_MOVED, row, way);
    }
    const Listing after = listing_of(row->merged);
    Phrases details = differences(cx, &before, &after);
    EACH(const Phrase, effect, update.effects)
        PUSH(arena, details, *effect);
    add_values_kept(cx, &update, &after, &details);
    if (known->marks.lost)
        PUSH(arena, details, word(cx, "bill-effect.returned"));
    if (details.count)
        add_change(merger, CHANGE_CHANGED, row, details);
    merger->result.unchanged += !from && !details.count;
    merger->result.confirmed += update.confirmed;
}

/* The parts of an assembly that counts as a whole get no lines. */
static void pass_over_parts(const Merger *merger, const BillLine *assembly)
{
    Arena *arena = merger->cx->arena;
    const BillLines parts = matches_parts(arena, &merger->matches, assembly);
    EACH(BillLine *const, row, parts) {
        KnownLine *known = matches_known(arena, &merger->matches, (*row)->merged);
        if (known)
            known->matched = false;
        (*row)->merged = NULL;
        (*row)->left_out = "whole";
        pass_over_parts(merger, *row);
    }
}

static void merge_parts(Merger *merger, Node *parent, const BillLine *assembly)
{
    const BillLines rows = matches_parts(merger->cx->arena, &merger->matches, assembly);
    if (!rows.count)
        return;
    place_lines(merger, parent, rows);
    EACH(BillLine *const, row, rows) {
        merge_line(merger, *row);
        if ((*row)->counts_whole)
            pass_over_parts(merger, *row);
        else
            merge_parts(merger, (*row)->merged, *row);
    }
}

BillMerge bill_merge(Context *cx, Node *root, Bill *bill, const MergeOptions *options)
{
    Arena *arena = cx->arena;
    Node *stage = edit_child(arena, root, "raw-materials", root->place);
    const size_t errors = cx->errors;
    Merger merger = {.cx = cx, .root = root, .matches = bill_match(cx, stage, bill, options)};
    const Matches *matches = &merger.matches;
    merger.result.kind = matches->kind;
    if (cx->errors > errors)
        return merger.result;
    EACH(KnownLine *const, known, matches->known)
        if ((*known)->foreign && node_code((*known)->node, "id"))
            map_add(arena, &merger.foreign_codes, node_code((*known)->node, "id"));
    merge_parts(&merger, stage, NULL);
    bill_settle_lost(cx, stage, matches, options, &merger.result);
    return merger.result;
}
