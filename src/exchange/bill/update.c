#include "exchange/bill/update.h"

#include "exchange/bill/figure.h"
#include "exchange/bill/marks.h"
#include "study/inventory/edit.h"

#include <string.h>

void update_to_pieces(Arena *arena, const BillLine *row, Node *line)
{
    line->tag = "component";
    edit_set(arena, line, "amount", NULL);
    edit_set(arena, line, "amount-previous", NULL);
    edit_set(arena, line, "part", NULL);
    edit_set(arena, line, "part-en", NULL);
    edit_set(arena, line, "name", row->name);
    edit_set(arena, line, "count", row->count);
    edit_set(arena, line, "mass", row->mass);
}

/* The row is read as the inventory has its line: as pieces, or by its mass. */
static void fit_to(Arena *arena, const BillLine *row, const Node *known)
{
    Node *line = row->node;
    Quantity amount;
    if (node_is(known, "component") && node_is(line, "material") && row->count) {
        update_to_pieces(arena, row, line);
    } else if (node_is(line, "material") && node_has(line, "mass") && !node_has(line, "factor") &&
               node_code(known, "amount") &&
               quantity_parse(arena, node_code(known, "amount"), &amount) == QUANTITY_OK &&
               quantity_is(&amount, BASE_MASS)) {
        edit_set(arena, line, "amount", node_code(line, "mass"));
        edit_set(arena, line, "mass", NULL);
    }
}

static bool changes(const Node *node, const Node *from, const char *attribute)
{
    return node_has(from, attribute) && !node_equals(node, attribute, node_code(from, attribute));
}

void update_attributes(Arena *arena, Node *node, const Node *from)
{
    if (changes(node, from, "factor") || changes(node, from, "footprint"))
        figure_drop(arena, node);
    if (changes(node, from, "amount"))
        edit_set(arena, node, "mass", NULL);
    EACH(const Attribute, attribute, from->attributes)
        edit_set(arena, node, attribute->name, attribute->text);
}

/* Of the line and of its suppliers. Returns whether there was one. */
static bool drop_figures(LineUpdate *update)
{
    Arena *arena = update->cx->arena;
    Node *line = update->row->merged;
    const char *dropped = figure_drop(arena, line);
    for (Node *child = line->first_child; child; child = child->next) {
        const char *own = node_is(child, "supplier") ? figure_drop(arena, child) : NULL;
        dropped = dropped ? dropped : own;
    }
    if (dropped && !figure_text(update->row->node))
        PUSH(arena, update->effects, SAY(update->cx, "bill-effect.figure-lost", plain(dropped)));
    return dropped != NULL;
}

/* PP（扇叶）, since many lines have one material. */
static Phrase line_title(const Context *cx, const Node *line)
{
    return node_has(line, "part") ? SAY(cx, "with-detail", node_text(line, "name"), node_text(line, "part"))
                                  : node_text(line, "name");
}

static bool is_renamed(Arena *arena, const Node *known, const Node *line)
{
    return node_has(known, "name") && !names_agree(arena, node_code(known, "name"), node_code(line, "name"));
}

/* The same code under another name may be another material, so the old factors go. */
static void forget_if_renamed(LineUpdate *update)
{
    Context *cx = update->cx;
    Node *known = update->row->merged;
    const Node *line = update->row->node;
    if (!is_renamed(cx->arena, known, line))
        return;
    edit_set(cx->arena, known, "name-en", NULL);
    if (drop_figures(update) && !figure_text(line))
        WARN(cx, line->place, "bill-renamed", line_title(cx, known), node_text(line, "name"));
}

/* What the bill says as it did before stays as the user has left it. Returns whether the aspect is to be taken. */
static bool is_news(const LineUpdate *update, Aspect aspect, const ImportMarks *before, const ImportMarks *after)
{
    static const char *const WORDS[ASPECT_COUNT] = {"name", "labels", "quantity", "factor", "delivery"};
    Context *cx = update->cx;
    if (!marks_exist(before))
        return true;
    const Node *known = update->row->merged, *line = update->row->node;
    const char *now = mark_now(cx->arena, known, aspect), *fitted = mark_now(cx->arena, line, aspect);
    const char *nothing = mark_now(cx->arena, NULL, aspect);
    const char *left = aspect == ASPECT_QUANTITY && before->written ? before->written : before->said[aspect];
    const bool news = !text_equal(before->said[aspect], after->said[aspect]) ||
                      (aspect == ASPECT_QUANTITY && before->written && !text_equal(left, fitted));
    if (text_equal(now, left) || text_equal(now, fitted) || text_equal(fitted, nothing) ||
        text_equal(now, nothing) || (aspect == ASPECT_DELIVERY && !node_child(line->first_child, "transport")))
        return news;
    if (news || aspect == ASPECT_QUANTITY)
        context_report(cx, news ? SEVERITY_WARNING : SEVERITY_NOTE, line->place,
                       MESSAGE(cx, news ? "bill-mend-lost" : "bill-mend-kept", line_title(cx, known),
                               word_in(cx, "bill-aspect", WORDS[aspect])));
    return news;
}

static void drop_aspect(Arena *arena, Node *line, Aspect aspect)
{
    const Strings names = text_split(arena, aspect_attributes(aspect), ' ');
    EACH(const char *, name, names)
        edit_set(arena, line, *name, NULL);
}

/* The source says how the amount was reached, unless the user has written another. */
static void set_source(const LineUpdate *update)
{
    Context *cx = update->cx;
    const BillLine *row = update->row;
    const Phrase bill = word(cx, "bill-source");
    const Phrase source = phrase_given(row->steps) ? SAY(cx, "bill-source-worked", bill, row->steps) : bill;
    const char *old = node_code(row->merged, "source");
    const bool ours = old && (text_equal(old, bill.in[LANG_ZH]) ||
                              (text_starts(old, bill.in[LANG_ZH]) && (strstr(old, " × ") || strstr(old, " ÷ "))));
    if (update->is_new || ours) {
        edit_set(cx->arena, row->merged, "source", source.in[LANG_ZH]);
        edit_set(cx->arena, row->merged, "source-en", source.in[LANG_EN]);
    }
}

/* A line that a bill gave follows its row where a part becomes an assembly, or pieces become an amount. False after
 * an error for any other change of kind. */
static bool change_kind(LineUpdate *update, bool imported)
{
    Context *cx = update->cx;
    const BillLine *row = update->row;
    Node *known = row->merged;
    if (!imported || (node_is(known, "material") ? row->grade != NULL : line_has_parts(known))) {
        FAIL(cx, row->node->place, "bill-kind-differs", node_text(known, "name"),
             word_in(cx, "element", known->tag), plain(context_place_name(cx, known->place, NULL)));
        return false;
    }
    if (node_is(known, "material") || !node_has(known, "factor"))
        drop_figures(update);
    known->tag = row->node->tag;
    drop_aspect(cx->arena, known, ASPECT_QUANTITY);
    static const char *const OF_THE_OLD_KIND[] = {"part", "part-en", "amount-previous", "count-previous"};
    for (size_t i = 0; i < COUNT_OF(OF_THE_OLD_KIND); i++)
        edit_set(cx->arena, known, OF_THE_OLD_KIND[i], NULL);
    return true;
}

/* An assembly is the maker's own while nobody delivers it. What the user has said stays, unless the bill says. */
static void settle_origin(const LineUpdate *update, bool had_parts)
{
    Arena *arena = update->cx->arena;
    const BillLine *row = update->row;
    const bool delivered = node_child(row->merged, "supplier") || node_child(row->merged, "transport");
    if (delivered || !node_is(row->merged, "component") || (had_parts && !row->origin_stated))
        edit_set(arena, row->node, "made", NULL);
    if (delivered || row->origin_stated)
        edit_set(arena, row->merged, "made", NULL);
}

/* An assembly counts by its parts, unless its supplier has given a figure for the whole. */
static void settle_assembly(LineUpdate *update)
{
    Arena *arena = update->cx->arena;
    BillLine *row = update->row;
    if (row->grade || line_has_parts(row->merged))
        return;
    row->counts_whole = figure_basis(arena, update->root, row->merged) == BASIS_SUPPLIER ||
                        figure_text(node_child(row->merged, "supplier"));
    if (row->counts_whole) {
        edit_set(arena, row->node, "made", NULL);
        WARN(update->cx, row->node->place, "bill-counts-whole", plain(row->name));
    } else {
        drop_figures(update);
    }
}

/* Release 0.2.0 did not note it. There it shows in a delivery that is still as the bill gave it. */
static bool was_supplier_named(Arena *arena, const Node *line, const ImportMarks *marks)
{
    return node_child(line, "supplier") &&
           (marks->names_supplier ||
            text_equal(marks->said[ASPECT_DELIVERY], mark_now(arena, line, ASPECT_DELIVERY)));
}

/* A bill that gives the line's amount confirms it for this period. */
static void confirm_amount(LineUpdate *update)
{
    Node *line = update->row->merged;
    const char *twin = node_is(line, "material") ? "amount-previous" : "count-previous";
    update->confirmed = node_has(line, twin);
    edit_set(update->cx->arena, line, twin, NULL);
}

void update_line(LineUpdate *update)
{
    Arena *arena = update->cx->arena;
    BillLine *row = update->row;
    Node *known = row->merged, *line = row->node;
    const ImportMarks before = marks_read(arena, known);
    ImportMarks after = {.bill = update->bill,
                         .picked = before.picked,
                         .part_is_place = node_has(line, "part") && !node_equals(line, "part", row->name)};
    for (Aspect aspect = 0; aspect < ASPECT_COUNT; aspect++)
        after.said[aspect] = mark_now(arena, line, aspect);
    fit_to(arena, row, known);
    after.written = mark_now(arena, line, ASPECT_QUANTITY);
    bool news[ASPECT_COUNT];
    for (Aspect aspect = 0; aspect < ASPECT_COUNT; aspect++) {
        news[aspect] = is_news(update, aspect, &before, &after);
        update->restated[aspect] =
            news[aspect] && marks_exist(&before) && !text_equal(before.said[aspect], mark_now(arena, NULL, aspect));
    }
    const bool named_before = was_supplier_named(arena, known, &before);
    after.names_supplier = node_child(line, "supplier") || (named_before && !row->supplier_empty);
    if ((news[ASPECT_QUANTITY] || !row->grade) && !node_is(known, line->tag)) {
        if (!change_kind(update, marks_exist(&before)))
            return;
        news[ASPECT_NAME] = news[ASPECT_LABELS] = news[ASPECT_QUANTITY] = true;
    }
    if (news[ASPECT_NAME])
        forget_if_renamed(update);
    else if (is_renamed(arena, known, line) && row->grade)
        row->grade = node_code(known, "name");
    if (news[ASPECT_LABELS] && node_has(known, "accepted") && changes(known, line, "model"))
        drop_figures(update); /* the grade may have stood in the model */
    if (news[ASPECT_NAME] && marks_exist(&before) && row->material && node_is(known, "component") &&
        figure_basis(arena, update->root, known) != BASIS_SUPPLIER)
        drop_figures(update); /* a component does not show that its material has changed */
    if (news[ASPECT_QUANTITY])
        set_source(update);
    if (news[ASPECT_DELIVERY] || (named_before && row->supplier_empty))
        update_delivery(update, named_before);
    settle_origin(update, line_has_parts(known));
    settle_assembly(update);
    for (Aspect aspect = 0; aspect < ASPECT_DELIVERY; aspect++)
        if (!news[aspect])
            drop_aspect(arena, line, aspect);
    update_attributes(arena, known, line);
    edit_set(arena, known, "missing", NULL);
    if (text_equal(after.written, mark_now(arena, known, ASPECT_QUANTITY)))
        confirm_amount(update);
    marks_write(arena, known, &after);
}
