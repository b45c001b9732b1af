/* What the functions of the refrigeration standard share. A figure's type of data and its source are joined here,
 * since no formula joins texts. */
#include "study/standards/refrigeration.h"

#include "base/decimal.h"
#include "study/standards/functions.h"

const Quantity *refrigeration_ratio(const Tally *tally, const Node *node, const char *attribute, double otherwise)
{
    return node_has(node, attribute) ? node_quantity(node, attribute) : quantity_percent(tally->arena, otherwise);
}

Phrase refrigeration_ratio_phrase(const Tally *tally, const Node *node, const char *attribute, double otherwise)
{
    const Phrase text = quantity_phrase(tally->arena, refrigeration_ratio(tally, node, attribute, otherwise));
    return node_has(node, attribute) ? text : SAY(tally->cx, "by-default", text);
}

void refrigeration_show(const Tally *tally, Data *row, const char *key, const Quantity *quantity, double scale)
{
    const char *figure = quantity ? decimal_short(tally->arena, quantity->value * scale, 7) : NULL;
    data_set_text(row, key, plain(decimal_typeset(tally->arena, figure)));
}

Phrase refrigeration_source(const Tally *tally, const Node *node, const char *data, const char *source)
{
    return JOIN(tally->arena, word(tally->cx, "source-separator"),
                word_in(tally->cx, "data", node_code(node, data)), node_text(node, source));
}

static void begin(Tally *tally)
{
    Data *details = tally->ledger->details;
    const Node *product = tally->inventory->product;
    RefrigerationTables *tables = NEW(tally->arena, RefrigerationTables);
    tables->carriers = data_set_list(details, "carriers");
    tally->own = tables;
    data_set_text(details, "capacity_source",
                  refrigeration_source(tally, product, "capacity-data", "capacity-source"));
    data_set_text(details, "lifetime_source",
                  refrigeration_source(tally, product, "lifetime-data", "lifetime-source"));
    refrigeration_describe_refrigerants(tally);
}

double refrigeration_capacity_kw(const Node *product)
{
    const Quantity *cooling = node_quantity(product, "cooling-capacity"),
                   *heating = node_quantity(product, "heating-capacity");
    return (cooling ? cooling->value : 0) + (heating ? heating->value : 0);
}

const NamedFunctions REFRIGERATION_FUNCTIONS = {
    .name = "refrigeration",
    .begin = begin,
    .own_line = refrigeration_post_energy,
    .end_stage = refrigeration_post_refrigerants,
    .find_doubts = refrigeration_find_doubts,
    .rules = REFRIGERATION_RULES,
};
