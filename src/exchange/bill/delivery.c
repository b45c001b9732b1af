/* A line's supplier and journey. A supplier's own figure, file and journey belong to that supplier. */
#include "exchange/bill/figure.h"
#include "exchange/bill/marks.h"
#include "exchange/bill/update.h"
#include "study/inventory/edit.h"

#include <string.h>

static size_t count_children(const Node *parent, const char *tag)
{
    size_t count = 0;
    EACH_CHILD(child, parent)
        count += node_is(child, tag);
    return count;
}

static void add_loss(const LineUpdate *update, Phrases *losses, const char *figure)
{
    if (figure)
        PUSH(update->cx->arena, *losses, SAY(update->cx, "bill-loss.figure", plain(figure)));
}

/* What stands within a bought assembly came from its supplier too, unless it names its own. */
static void drop_figures_within(const LineUpdate *update, Node *parent, Phrases *losses)
{
    Arena *arena = update->cx->arena;
    for (Node *node = parent->first_child; node; node = node->next) {
        if (node_child(node, "supplier") || !(line_is_part(node) || node_is(node, "process")))
            continue;
        if (figure_basis(arena, update->root, node) == BASIS_SUPPLIER)
            add_loss(update, losses, figure_drop(arena, node));
        drop_figures_within(update, node, losses);
    }
}

static bool holds_typed_lines(const Node *parent)
{
    EACH_CHILD(child, parent)
        if (node_is(child, "process")
                ? holds_typed_lines(child)
                : (node_has(child, "amount") || node_has(child, "count")) && !node_has(child, "imported"))
            return true;
    return false;
}

/* The bill's leg keeps the factor of an old one that went the same way, since that factor is the lorry's. */
static void drop_legs(const LineUpdate *update, Node *holder, Node *new_leg, Phrases *losses)
{
    Arena *arena = update->cx->arena;
    for (Node *leg = holder->first_child; leg; leg = leg->next) {
        if (!node_is(leg, "transport"))
            continue;
        if (!new_leg) {
            PUSH(arena, *losses, SAY(update->cx, "bill-loss.journey", plain(node_code(leg, "distance"))));
        } else if (!node_has(new_leg, "factor") && text_equal(node_code(leg, "mode"), node_code(new_leg, "mode")) &&
                   (!node_has(new_leg, "vehicle") || node_equals(leg, "vehicle", node_code(new_leg, "vehicle"))) &&
                   !node_has(leg, "factor-source")) {
            edit_set(arena, new_leg, "factor", node_code(leg, "factor"));
        } else if (!node_has(new_leg, "factor")) {
            add_loss(update, losses, node_code(leg, "factor"));
        }
        edit_remove(leg);
    }
}

/* Whether the figure's source names the old supplier, and not the new one. */
static bool is_sourced_from(Arena *arena, const Node *node, const char *old_name, const char *new_name)
{
    const char *source = node_code(node, "factor-source");
    const char *key = source ? text_key_lower(arena, source) : "";
    return strstr(key, text_key_lower(arena, old_name)) &&
           !(new_name && strstr(key, text_key_lower(arena, new_name)));
}

/* The old supplier's figure goes, and the bill's takes its place. A bill may still list the old figure in the new
 * supplier's row. That is refused where its source shows whose it is, and otherwise gets a warning. */
static void settle_figure(LineUpdate *update, const char *old_name, const char *new_name, Phrases *losses)
{
    Context *cx = update->cx;
    Arena *arena = cx->arena;
    BillLine *row = update->row;
    Node *line = row->merged, *given = row->node;
    const char *figure = figure_text(line);
    const bool repeated = figure && text_equal(figure, figure_text(given));
    if (is_sourced_from(arena, given, old_name, new_name) ||
        (repeated && is_sourced_from(arena, line, old_name, new_name)))
        add_loss(update, losses, figure_drop(arena, given));
    if (figure_basis(arena, update->root, line) != BASIS_SUPPLIER) {
        if (figure && (repeated || !figure_text(given)))
            PUSH(arena, update->effects, SAY(cx, "bill-effect.figure-stays", plain(figure)));
        return;
    }
    const Node *declared = figure_declared(update->root, figure);
    row->former_figure = declared ? node_code(declared, "value") : figure;
    figure_drop(arena, line);
    if (repeated && figure_text(given)) {
        PUSH(arena, update->effects, SAY(cx, "bill-effect.figure-stays", plain(figure)));
        WARN(cx, given->place, "bill-supplier-figure-repeated", plain(row->name), plain(old_name), plain(new_name),
             plain(figure));
    } else {
        add_loss(update, losses, figure);
    }
    const Strings names = text_split(arena, aspect_attributes(ASPECT_FACTOR), ' ');
    EACH(const char *, name, names)
        edit_set(arena, line, *name, node_code(given, *name));
}

/* `supplier` is NULL where the row names none. */
static void replace_supplier(LineUpdate *update, const char *old_name, Node *supplier)
{
    Context *cx = update->cx;
    Arena *arena = cx->arena;
    BillLine *row = update->row;
    Node *line = row->merged, *old = edit_child(arena, line, "supplier", line->place);
    Node *new_leg = supplier ? supplier->first_child : row->node->first_child;
    Phrases losses = {0};
    row->former_supplier = old_name;
    add_loss(update, &losses, figure_text(old));
    settle_figure(update, old_name, node_code(supplier, "name"), &losses);
    drop_figures_within(update, line, &losses);
    drop_legs(update, old, new_leg, &losses);
    drop_legs(update, line, new_leg, &losses);
    edit_remove(old);
    if (holds_typed_lines(line))
        WARN(cx, row->node->place, "bill-supplier-lines", plain(row->name), plain(old_name));
    if (!losses.count)
        return;
    const Phrase lost = word_list(cx, phrases_distinct(arena, losses));
    PUSH(arena, update->effects, SAY(cx, "bill-effect.supplier-lost", plain(old_name), lost));
    if (supplier)
        WARN(cx, row->node->place, "bill-supplier-replaced", plain(row->name), plain(old_name),
             node_text(supplier, "name"), lost);
    else
        WARN(cx, row->node->place, "bill-supplier-emptied", plain(row->name), plain(old_name), lost);
}

/* A row gives a mode or a vehicle. A leg that has only the other of the two cannot be held against it. */
static bool goes_another_way(Arena *arena, const Node *leg, const Node *given)
{
    const char *way = node_has(given, "mode") ? "mode" : "vehicle";
    return node_has(given, way) && node_has(leg, way) &&
           !names_agree(arena, node_code(leg, way), node_code(given, way));
}

/* A leg that now goes another way keeps neither the old vehicle nor its factor. */
static void update_leg(LineUpdate *update, Node *leg, const Node *given)
{
    Arena *arena = update->cx->arena;
    if (goes_another_way(arena, leg, given)) {
        const char *factor = figure_drop(arena, leg);
        if (factor && !node_has(given, "factor"))
            PUSH(arena, update->effects, SAY(update->cx, "bill-effect.figure-lost", plain(factor)));
        edit_set(arena, leg, "mode", NULL);
        edit_set(arena, leg, "vehicle", NULL);
        edit_set(arena, leg, "vehicle-en", NULL);
    }
    update_attributes(arena, leg, given);
}

/* A row has one supplier and one leg, so it can stand for no more than that. */
void update_delivery(LineUpdate *update, bool named_before)
{
    Arena *arena = update->cx->arena;
    Node *line = update->row->merged, *given = update->row->node;
    Node *supplier = node_is(given->first_child, "supplier") ? given->first_child : NULL;
    const Node *leg = node_child(supplier ? supplier : given, "transport");
    const char *old_name = line_supplier(line);
    const bool emptied = named_before && update->row->supplier_empty;
    if (old_name && (supplier ? !names_agree(arena, old_name, node_code(supplier, "name")) : emptied))
        replace_supplier(update, old_name, supplier);

    const size_t own_legs = count_children(line, "transport");
    const size_t legs = own_legs + count_children(node_child(line, "supplier"), "transport");
    if ((supplier || leg) && (count_children(line, "supplier") > 1 || (leg && legs > 1))) {
        WARN(update->cx, given->place, "bill-delivery-kept", plain(update->row->name));
        return;
    }
    Node *holder =
        supplier || node_child(line, "supplier") ? edit_child(arena, line, "supplier", given->place) : line;
    if (supplier)
        update_attributes(arena, holder, supplier);
    if (leg)
        update_leg(update, edit_child(arena, own_legs ? line : holder, "transport", given->place), leg);
}
