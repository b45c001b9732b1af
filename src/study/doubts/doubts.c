#include "study/doubts/doubts.h"

#include "base/decimal.h"

#include <ctype.h>
#include <math.h>

static Range product_mass(const Ledger *ledger)
{
    const Node *product = ledger->inventory->product;
    const double stated = doubt_value(product, node_has(product, "gross-mass") ? "gross-mass" : "net-mass");
    double bought = 0;
    EACH(const Item *const, item, ledger->items)
        if ((*item)->stage == STAGE_RAW_MATERIALS && !(*item)->component && (*item)->mass &&
            (node_is((*item)->node, "material") || node_is((*item)->node, "component")))
            bought += (*item)->mass->value;
    const double most = fmax(stated, bought);
    return (Range){stated > 0 && bought > 0 ? fmin(stated, bought) : most, most};
}

Doubts doubts_open(Audit *audit)
{
    Doubts d = {.audit = audit,
                .cx = audit->cx,
                .arena = audit->arena,
                .ledger = audit->ledger,
                .product = audit->inventory->product,
                .product_kg = product_mass(audit->ledger)};
    EACH(const Finding, finding, audit->ledger->notes)
        if (finding->names_slip)
            map_add(d.arena, &d.doubted, map_key_of(d.arena, finding->node));
    return d;
}

bool doubts_cover(const Doubts *d, const Node *node)
{
    for (const Node *at = node; at && d->doubted.count; at = at->parent)
        if ((at == node || node_is(at, "process")) && map_get(&d->doubted, map_key_of(d->arena, at)))
            return true;
    return false;
}

void doubt_line(Doubts *d, const char *rule, const Node *node, Message message)
{
    if (doubts_cover(d, node))
        return;
    map_add(d->arena, &d->doubted, map_key_of(d->arena, node));
    audit_doubt(d->audit, rule, node, message);
}

void doubt_aspect(Doubts *d, const char *rule, const Node *node, const char *about, Message message)
{
    audit_doubt(d->audit, rule, node, message)->about = about;
}

bool range_holds(Range range, double value)
{
    return decimal_compare(value, range.least) >= 0 && decimal_compare(value, range.most) <= 0;
}

Phrase doubt_figure(const Doubts *d, double number, const char *unit)
{
    return JOIN(d->arena, plain(" "), plain(decimal_short(d->arena, number, 4)), unit_of(d->arena, unit).symbol);
}

Phrase doubt_range(const Doubts *d, Range range, const char *unit)
{
    return SAY(d->cx, "doubt.range", doubt_figure(d, range.least, ""), doubt_figure(d, range.most, unit));
}

double doubt_value(const Node *node, const char *attribute)
{
    const Quantity *quantity = node_quantity(node, attribute);
    return quantity ? quantity->value : 0;
}

Range doubt_own_mass(const Doubts *d, double least_share)
{
    const double net = doubt_value(d->product, "net-mass");
    return (Range){net > 0 ? 0.9 * fmin(net, d->product_kg.least) : least_share * d->product_kg.least,
                   1.1 * d->product_kg.most};
}

/* A figure's name counts only where the figure is a number. */
Phrase doubt_product_prose(const Doubts *d)
{
    Phrases parts = {0};
    PUSH(d->arena, parts, node_text(d->product, "name"));
    PUSH(d->arena, parts, node_text(d->product, "type"));
    PUSH(d->arena, parts, node_text(d->product, "function"));
    EACH_CHILD(child, d->product) {
        const char *value = node_is(child, "spec") ? node_code(child, "value") : NULL;
        PUSH(d->arena, parts,
             !value ? node_content(child)
                    : node_text(child, isdigit((unsigned char)*value) && *value != '0' ? "name" : "value"));
    }
    return phrase_join(d->arena, parts.items, parts.count, plain("\n"));
}

void doubts_find(Audit *audit)
{
    Doubts d = doubts_open(audit);
    doubt_product(&d);
    doubt_statements(&d);
    doubt_allocations(&d);
    doubt_factors(&d);
    doubt_materials(&d);
    doubt_energy(&d);
    doubt_misplaced(&d);
    doubt_gases(&d);
    doubt_journeys(&d);
    doubt_disposal(&d);
    doubt_sizes(&d);
    doubt_repeats(&d);
    doubt_gaps(&d);
    doubt_old_figures(&d);
}
