#include "exchange/request/parts.h"

#include "base/path.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    double kgco2e, kg;
} Delivered;

const char *knowledge_name(Knowledge knowledge)
{
    static const char *const NAMES[] = {"coarse", "unknown", "factor", "supplier"};
    return NAMES[knowledge];
}

/* The lines that a model adds have not been checked, so their quantities are still text. */
static const Quantity *quantity_on(Arena *arena, const Node *line, const char *attribute)
{
    const char *text = node_code(line, attribute);
    if (!text || node_quantity(line, attribute))
        return node_quantity(line, attribute);
    Quantity *quantity = NEW(arena, Quantity);
    return quantity_parse(arena, text, quantity) == QUANTITY_OK ? quantity : NULL;
}

SuppliedPart part_of_line(const Context *cx, const Node *line)
{
    const bool is_material = node_is(line, "material");
    const Quantity *amount = quantity_on(cx->arena, line, "amount"); /* a family may leave it to its models */
    const bool counted = !is_material || (amount && dimension_equal(amount->unit.dimension, DIMENSION_NONE));
    const Phrase name = phrase_or(node_text(line, "name"), word_in(cx, "element", line->tag));
    return (SuppliedPart){.id = node_code(line, "id"),
                          .name = is_material ? phrase_or(node_text(line, "part"), name) : name,
                          .model = node_text(line, "model"),
                          .material = is_material ? name : plain(NULL),
                          .unit = counted                                     ? word(cx, "piece")
                                  : !amount || quantity_is(amount, BASE_MASS) ? plain("kg")
                                                                              : amount->unit.symbol,
                          .piece = is_material ? NULL : quantity_on(cx->arena, line, "mass")};
}

bool part_text_is(Arena *arena, Phrase phrase, const char *text)
{
    if (!text || !phrase_given(phrase))
        return !text && !phrase_given(phrase);
    const char *key = text_key(arena, text);
    return text_equal(key, text_key(arena, phrase.in[LANG_ZH])) ||
           text_equal(key, text_key(arena, phrase.in[LANG_EN]));
}

bool part_answers_to(Arena *arena, const SuppliedPart *part, const char *id, const char *name, const char *model,
                     const char *material)
{
    if (id || part->id)
        return part_text_is(arena, plain(part->id), id);
    return part_text_is(arena, part->name, name) && part_text_is(arena, part->model, model) &&
           part_text_is(arena, part->material, material);
}

PartSupplier *parts_supplier(Arena *arena, const PartSuppliers *suppliers, const char *name)
{
    return map_get(&suppliers->by_name, text_key(arena, name));
}

static PartSupplier *enter_supplier(Arena *arena, PartSuppliers *suppliers, const Node *node)
{
    PartSupplier *supplier = parts_supplier(arena, suppliers, node_code(node, "name"));
    if (supplier)
        return supplier;
    supplier = NEW(arena, PartSupplier);
    *supplier = (PartSupplier){.name = node_text(node, "name"),
                               .contact = phrase_or(node_text(node->listed, "contact"), node_text(node, "contact")),
                               .knowledge = KNOWN_FROM_SUPPLIER,
                               .answered = node_has(node->listed, "reply"),
                               .order = suppliers->all.count};
    map_put(arena, &suppliers->by_name, text_key(arena, node_code(node, "name")), supplier);
    PUSH(arena, suppliers->all, supplier);
    return supplier;
}

static void enter_part(const Context *cx, PartSuppliers *suppliers, PartSupplier *supplier, const Node *line)
{
    const SuppliedPart part = part_of_line(cx, line);
    const Phrase key =
        JOIN(cx->arena, plain("\n"), count_phrase(cx->arena, supplier->order),
             part.id ? plain(part.id) : JOIN(cx->arena, plain("\n"), part.name, part.model, part.material));
    if (map_add(cx->arena, &suppliers->parts, key.in[LANG_ZH]))
        PUSH(cx->arena, supplier->parts, part);
}

static bool has_own_figure(const Node *supplier)
{
    return node_has(supplier, "factor") || node_has(supplier, "footprint") || node_has(supplier, "report");
}

/* Its share of the line's suppliers, or of those among them that have no figure of their own. */
static double share_among(const Node *supplier, bool only_figureless)
{
    double sum = 0;
    EACH_CHILD(other, supplier->parent)
        if (node_is(other, "supplier") && node_quantity(other, "share") &&
            !(only_figureless && has_own_figure(other)))
            sum += node_quantity(other, "share")->value;
    return sum > 0 && node_quantity(supplier, "share") ? node_quantity(supplier, "share")->value / sum : 1;
}

/* Adds what the supplier's share of the line weighs and gives, with its transport. */
static Knowledge weigh(const Item *item, const Node *supplier, Delivered *delivered)
{
    double own = 0, line = item->kgco2e;
    bool coarse = false, made = false;
    EACH(const Entry *const, at, item->entries) {
        const Entry *entry = *at;
        const double kgco2e = entry->counting == COUNTED ? entry->kgco2e : 0;
        own += entry->supplier == supplier ? kgco2e : 0;
        line -= entry->supplier || entry->flow == FLOW_TRANSPORT ? kgco2e : 0;
        if (!entry->supplier && entry->flow != FLOW_TRANSPORT) {
            made = true;
            coarse = coarse || entry->factor->coarse;
        }
    }
    delivered->kg += item->mass ? item->mass->value * share_among(supplier, false) : 0;
    delivered->kgco2e += own + (has_own_figure(supplier) ? 0 : line * share_among(supplier, true));
    if (has_own_figure(supplier) || node_has(item->node, "report"))
        return KNOWN_FROM_SUPPLIER;
    return coarse ? KNOWN_COARSELY : made || line > 1e-9 ? KNOWN_BY_FACTOR : KNOWN_NOT_AT_ALL;
}

void parts_collect(const Context *cx, const Ledger *ledger, PartSuppliers *suppliers)
{
    Map in_product = {0};
    EACH(const Item *const, item, ledger->items)
        EACH_CHILD(node, (*item)->node) {
            if (!node_is(node, "supplier") || !node_code(node, "name"))
                continue;
            PartSupplier *supplier = enter_supplier(cx->arena, suppliers, node);
            const char *key = map_key_of(cx->arena, supplier);
            if (!map_get(&in_product, key))
                map_put(cx->arena, &in_product, key, NEW(cx->arena, Delivered));
            Delivered *delivered = map_get(&in_product, key);
            const Knowledge knowledge = weigh(*item, node, delivered);
            enter_part(cx, suppliers, supplier, (*item)->node);
            supplier->knowledge = knowledge < supplier->knowledge ? knowledge : supplier->knowledge;
            supplier->kgco2e = fmax(supplier->kgco2e, delivered->kgco2e);
            supplier->kg = fmax(supplier->kg, delivered->kg);
        }
}

static int by_need(const void *a, const void *b)
{
    const PartSupplier *first = *(PartSupplier *const *)a, *second = *(PartSupplier *const *)b;
    if (first->knowledge != second->knowledge)
        return first->knowledge < second->knowledge ? -1 : 1;
    const double gap =
        first->knowledge == KNOWN_NOT_AT_ALL ? second->kg - first->kg : second->kgco2e - first->kgco2e;
    return gap > 0 ? 1 : gap < 0 ? -1 : first->order < second->order ? -1 : 1;
}

/* Two names may give one file name, as "A/B" and "a_b" do on Windows. The later one then gets a number. */
void parts_rank(Arena *arena, PartSuppliers *suppliers)
{
    Map taken = {0};
    EACH(PartSupplier *const, supplier, suppliers->all) {
        const char *safe = path_safe_name(arena, (*supplier)->name.in[LANG_ZH]), *name = safe;
        for (size_t number = 2; !map_add(arena, &taken, text_lower(arena, name)); number++)
            name = text_format(arena, "%s-%zu", safe, number);
        (*supplier)->file = text_format(arena, "%s.xlsx", name);
    }
    if (suppliers->all.count)
        qsort((void *)suppliers->all.items, suppliers->all.count, sizeof *suppliers->all.items, by_need);
}
