/* Doubts about lines that were entered twice. */
#include "study/doubts/doubts.h"
#include "study/inventory/labels.h"

#include "base/decimal.h"
#include "study/inventory/paths.h"

#include <string.h>

/* What a line says, whatever the order of its attributes and the units of its quantities. */
static const char *signature(Arena *arena, const Node *node)
{
    Strings parts = {0};
    EACH(const Attribute, attribute, node->attributes)
        if (!text_among(attribute->name, "data source factor-source"))
            PUSH(arena, parts,
                 attribute->quantity ? text_format(arena, "%s=%.12g", attribute->name, attribute->quantity->value)
                                     : text_format(arena, "%s=%s", attribute->name, attribute->text));
    text_sort(&parts);
    Buffer out = {.arena = arena};
    buffer_add(&out, node->tag);
    EACH(const char *, part, parts)
        buffer_format(&out, "\1%s", *part);
    EACH_CHILD(child, node)
        buffer_format(&out, "\2%s\3", signature(arena, child));
    return buffer_text(&out);
}

static void find_repeats(Audit *audit, const Node *parent)
{
    if (!node_first(parent))
        return;
    Arena *scratch = arena_new();
    Map first_lines = {0};
    EACH_CHILD(node, parent) {
        find_repeats(audit, node);
        if ((!parent->first_child->next) || (!node_has_trait(node, ELEMENT_LINE) && !node_is(node, "process")))
            continue;
        const char *key = signature(scratch, node);
        size_t *line = map_get(&first_lines, key);
        if (line) {
            AUDIT_DOUBT(audit, "duplicate-line", node, "finding.duplicate-line",
                        phrase_or(node_text(node, "name"), label_of_element(audit->cx, node)),
                        audit_amount(audit, (double)*line, ""))
                ->other_line = *line;
        } else {
            line = NEW(scratch, size_t);
            *line = node->place.line;
            map_put(scratch, &first_lines, key, line);
        }
    }
    arena_free(scratch);
}

/* ---- What lowers the footprint, entered in two ways ---- */

/* Certificates can be written as a deduction or as a contract, and a line loses both from its amount. */
static void check_deducted_contract(Doubts *d, const Item *item)
{
    const Node *contract = node_child(item->node, "contract");
    if (!contract)
        return;
    const Strings deductions = node_attributes_with(d->arena, item->node, DEDUCTED);
    EACH(const char *, name, deductions)
        if (!text_equal(*name, "exported") && doubt_value(item->node, *name) > 0 &&
            doubt_value(contract, "amount") > 0)
            DOUBT_LINE(d, "credited-twice", item->node, "doubt.deducted-and-contracted", item_title(d->cx, item),
                       node_text(item->node, *name), node_text(contract, "amount"));
}

static bool lowers_footprint(const Entry *entry)
{
    if (entry->counting != COUNTED || doubt_value(entry->node, "amount") <= 0)
        return false;
    return entry->flow == FLOW_RECYCLING
               ? entry->kgco2e < 0
               : node_is(entry->node, "contract") || node_equals(entry->node, "supply", "contract");
}

/* Two workshops may buy equal amounts, so lines of different processes must also cite the same record. Lines that
 * are alike in every word are left to `find_repeats`. */
static bool may_be_the_same(const Doubts *d, const Entry *one, const Entry *other)
{
    const char *source = node_written(one->node, "source");
    return one->node != other->node && one->flow == other->flow && one->item->stage == other->item->stage &&
           !decimal_compare(doubt_value(one->node, "amount"), doubt_value(other->node, "amount")) &&
           !decimal_compare(one->factor->value->value, other->factor->value->value) &&
           (one->item->process == other->item->process ||
            (source && text_equal(source, node_written(other->node, "source")))) &&
           (one->node->parent != other->node->parent ||
            !text_equal(signature(d->arena, one->node), signature(d->arena, other->node)));
}

static void check_credited_twice(Doubts *d)
{
    LIST(const Entry *) earlier = {0};
    EACH(const Entry *const, entry, d->ledger->entries) {
        if (!lowers_footprint(*entry))
            continue;
        EACH(const Entry *const, other, earlier)
            if (may_be_the_same(d, *entry, *other))
                DOUBT_LINE(d, "credited-twice", (*entry)->node, "doubt.credited-twice", entry_title(d->cx, *entry),
                           entry_title(d->cx, *other));
        PUSH(d->arena, earlier, *entry);
    }
}

void doubt_repeats(Doubts *d)
{
    EACH(const Item *const, item, d->ledger->items)
        check_deducted_contract(d, *item);
    check_credited_twice(d);
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (stage_in(stage, d->ledger->stages))
            find_repeats(d->audit, d->ledger->inventory->stages[stage]);
}
