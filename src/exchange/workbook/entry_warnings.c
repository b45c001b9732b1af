#include "exchange/workbook/entry_warnings.h"

#include "base/decimal.h"

typedef struct {
    bool use, yearly, allocated;
} Around;

/* Each shipment with no share carries the whole product. */
static void doubt_regions(Context *cx, const Node *parent)
{
    const Node *first = NULL;
    EACH_CHILD(node, parent) {
        if (!node_is(node, "shipment") || node_has(node, "share") ||
            !(node_has(node, "quantity") || node_has(node, "region")))
            continue;
        if (first && text_equal(node_code(first, "leg"), node_code(node, "leg"))) {
            context_warn(cx, node->place, "doubt-regions");
            context_blame(cx, "share");
            return;
        }
        first = node;
    }
}

static void doubt_allocation(Context *cx, const Node *allocation)
{
    const Quantity *own = node_quantity(allocation, "own");
    if (own && own->value > 1 && !quantity_is_bare(own) && dimension_equal(own->unit.dimension, DIMENSION_NONE)) {
        WARN(cx, allocation->place, "doubt-own", quantity_phrase(cx->arena, own));
        context_blame(cx, "own");
    }
    double others = 0;
    size_t count = 0;
    EACH_CHILD(output, allocation) {
        const Quantity *made = node_quantity(output, "count");
        if (made && count > 1 && !output->next && !decimal_compare(made->value, others))
            WARN(cx, output->place, "doubt-output-sum", plain(made->digits));
        others += made ? made->value : 0;
        count++;
    }
}

static void visit(Context *cx, const Node *parent, Around around, bool *life_doubted)
{
    doubt_regions(cx, parent);
    EACH_CHILD(node, parent) {
        const Quantity *amount = node_quantity(node, "amount");
        if (around.allocated && amount && !quantity_is_bare(amount) &&
            text_ends(amount->unit.symbol.in[LANG_ZH], "/件")) {
            WARN(cx, node->place, "doubt-per-piece", quantity_phrase(cx->arena, amount));
            context_blame(cx, "amount");
        }
        if (around.use && !around.yearly && !*life_doubted && text_among(node->tag, "electricity heat fuel")) {
            WARN(cx, node->place, "doubt-whole-life", quantity_phrase(cx->arena, amount));
            *life_doubted = true;
        }
        if (node_is(node, "allocation"))
            doubt_allocation(cx, node);
        visit(cx, node,
              (Around){around.use || node_is(node, "use"), around.yearly || node_has(node, "per"),
                       around.allocated || (node_is(node, "process") && node_child(node, "allocation"))},
              life_doubted);
    }
}

void entry_warnings_raise(Context *cx, const Inventory *inventory)
{
    /* In workbooks of release 0.2.0 this cell is headed 生产者（英文）, which reads as if it took the name. */
    const Node *producer = inventory->producer;
    if (node_has(producer, "en") && !producer->text) {
        context_warn(cx, producer->place, "english-profile-alone");
        context_blame(cx, "en");
    }
    visit(cx, inventory->root, (Around){0}, &(bool){false});
}
