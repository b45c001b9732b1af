/* The view of the inventory's lines, for the forms' tables, and of the ledger's entries, for the calculation. */
#include "base/decimal.h"
#include "report/view/view_parts.h"
#include "study/footprint/origin.h"
#include "study/inventory/inherit.h"
#include "study/inventory/labels.h"

static const char *const WASTE_KINDS[] = {"solid", "gas", "water", NULL};

static int significant_digits(const char *figure)
{
    int count = 0;
    for (; *figure; figure++)
        count += (*figure >= '1' && *figure <= '9') || (count && *figure == '0');
    return count;
}

static void set_number(Data *map, const char *key, const Quantity *quantity, double scale)
{
    view_set_figure(map, key, quantity ? decimal_short(map->arena, quantity->value * scale, 7) : NULL);
}

const Quantity *view_rounded(Arena *arena, const Quantity *quantity, int digits)
{
    if (!quantity || significant_digits(quantity->digits) <= digits + 1)
        return quantity;
    Quantity *rounded = NEW(arena, Quantity);
    *rounded = *quantity;
    rounded->digits = decimal_short(arena, quantity->value / quantity->unit.scale, digits);
    return rounded;
}

/* What the inventory states is printed as it stands. What was worked out from it is no more exact than that. */
static bool is_worked_out(const Item *item)
{
    const Quantity *stated = node_quantity(item->node, node_has(item->node, "count") ? "count" : "amount");
    return item->amount && (!stated || decimal_compare(stated->value, item->amount->value));
}

static Phrase percent(Arena *arena, const Quantity *ratio)
{
    return ratio ? quantity_phrase(arena, quantity_percent(arena, ratio->value)) : plain(NULL);
}

static void set_journey(const Viewer *v, Data *map, const Node *node)
{
    data_set_text(map, "mode", word_in(v->cx, "mode", node_code(node, "mode")));
    data_set_text(map, "vehicle", node_text(node, "vehicle"));
    set_number(map, "distance_km", node_quantity(node, "distance"), 1e-3);
}

static Phrase source_of(const Viewer *v, const Node *node)
{
    return JOIN(v->arena, word(v->cx, "source-separator"), word_in(v->cx, "data", node_code(node, "data")),
                node_text(node, "source"));
}

/* The line's, then those that its suppliers, legs and contracts give for themselves. */
static Phrase sources_of(const Viewer *v, const Node *node)
{
    Phrase sources = source_of(v, node);
    EACH_CHILD(child, journey_holder(node)) {
        const Phrase own =
            text_among(child->tag, "supplier transport contract") ? sources_of(v, child) : plain(NULL);
        if (phrase_given(own) && journey_holder(child) != child && !phrase_given(source_of(v, child)))
            sources = JOIN(v->arena, plain("\n"), sources, own); /* the row names the supplier beside its legs */
        else if (phrase_given(own))
            sources = JOIN(v->arena, plain("\n"), sources,
                           SAY(v->cx, "with-detail",
                               phrase_or(node_text(child, "name"), word_in(v->cx, "element", child->tag)), own));
    }
    return sources;
}

/* A line with no transport has one empty leg, so that it still has a row. */
static void add_legs(const Viewer *v, Data *row, const Item *item)
{
    Data *legs = data_set_list(row, "legs");
    for (size_t i = 0; i <= item->entries.count; i++) {
        const Entry *entry = i < item->entries.count ? item->entries.items[i] : NULL;
        if (entry ? entry->flow != FLOW_TRANSPORT : legs->members.count > 0)
            continue;
        Data *leg = data_add_map(legs);
        const Node *supplier = entry ? entry->supplier : NULL;
        data_set_flag(leg, "first", legs->members.count == 1);
        data_set_flag(leg, "carried", entry != NULL);
        data_set_text(leg, "supplier",
                      JOIN(v->arena, word(v->cx, "part-separator"), node_text(supplier, "name"),
                           percent(v->arena, node_quantity(supplier, "share"))));
        set_journey(v, leg, entry ? entry->node : NULL);
    }
}

/* For one piece, without the transport that brings it in. */
static void set_piece(const Viewer *v, Data *row, const Item *item)
{
    double kgco2e = item->kgco2e;
    EACH(const Entry *const, entry, item->entries)
        kgco2e -= (*entry)->flow == FLOW_TRANSPORT ? (*entry)->kgco2e : 0;
    const bool counted = node_is(item->node, "component") && item->amount && item->amount->value > 0;
    view_set_figure(row, "piece_kgco2e", counted ? decimal_short(v->arena, kgco2e / item->amount->value, 4) : NULL);
    set_number(row, "piece_kg", node_quantity(item->node, "mass"), 1);
}

/* What is deducted from an amount is scaled as the amount is, and shown in its unit. */
static const Quantity *stated_beside_amount(const Viewer *v, const Item *item, const char *attribute)
{
    const Quantity *stated = node_quantity(item->node, attribute);
    if (!phrase_given(item->scale.text))
        return stated;
    return view_rounded(v->arena, quantity_in(v->arena, stated->value * item->scale.value, item->amount->unit),
                        DERIVED_DIGITS);
}

/* For one product, in the unit of the line's amount. */
static Phrase contract_part(const Viewer *v, const Entry *entry)
{
    const Quantity *amount = quantity_in(v->arena, entry->activity.value, entry->item->amount->unit);
    return SAY(v->cx, "contract-part", entry->detail,
               quantity_phrase(v->arena, view_rounded(v->arena, amount, DERIVED_DIGITS)));
}

/* "converted at a density of 0.84 kg/L, which gives 0.42 kg", for the first entry that is not in the amount's unit.
 */
static Phrase conversion_of(const Viewer *v, const Item *item)
{
    EACH(const Entry *const, entry, item->entries)
        if (phrase_given(item->conversion) && (*entry)->flow != FLOW_TRANSPORT &&
            !dimension_equal((*entry)->activity.dimension, item->amount->unit.dimension))
            return SAY(v->cx, "conversion.result", item->conversion,
                       quantity_phrase(v->arena,
                                       view_rounded(v->arena, entry_activity(v->arena, *entry), DERIVED_DIGITS)));
    return plain(NULL);
}

/* What a standard of the user's own adds to the line, each on a line of its own. */
static Phrase own_inputs(const Viewer *v, const Node *node)
{
    const Phrases given = labelled_attributes(v->cx, node), children = labelled_children(v->cx, node);
    return JOIN(v->arena, plain("\n"), phrase_join(v->arena, given.items, given.count, plain("\n")),
                phrase_join(v->arena, children.items, children.count, plain("\n")));
}

static Phrase remark(const Viewer *v, const Item *item)
{
    const Node *node = item->node;
    Phrases parts = {0};
    if (item->component && node_is(node, "material"))
        PUSH(v->arena, parts, node_text(node, "part"));
    PUSH(v->arena, parts, node_text(node, "treatment"));
    PUSH(v->arena, parts, conversion_of(v, item));
    EACH(const Entry *const, entry, item->entries) {
        const Node *leg = (*entry)->node;
        if ((*entry)->flow == FLOW_TRANSPORT)
            PUSH(v->arena, parts,
                 JOIN(v->arena, word(v->cx, "part-separator"), word_in(v->cx, "mode", node_code(leg, "mode")),
                      node_text(leg, "vehicle"), quantity_phrase(v->arena, node_quantity(leg, "distance"))));
        if (node_is(leg, "contract"))
            PUSH(v->arena, parts, contract_part(v, *entry));
        if ((*entry)->flow == FLOW_EMISSION)
            PUSH(v->arena, parts, (*entry)->detail);
        if ((*entry)->counting != COUNTED && (*entry)->counting != APART_OUTSIDE)
            PUSH(v->arena, parts, word_in(v->cx, "counting", counting_name((*entry)->counting)));
    }
    parts = phrases_distinct(v->arena, parts);
    if (node_has(node, "rate"))
        PUSH(v->arena, parts,
             JOIN(v->arena, plain(" "), word(v->cx, "stated.rate"),
                  quantity_phrase(v->arena, node_quantity(node, "rate"))));
    const Strings deductions = node_attributes_with(v->arena, node, DEDUCTED);
    EACH(const char *, name, deductions)
        PUSH(v->arena, parts,
             JOIN(v->arena, plain(" "), deduction_label(v->cx, v->ledger, *name),
                  quantity_phrase(v->arena, stated_beside_amount(v, item, *name))));
    if (!deductions.count) /* which have been told for one product */
        PUSH(v->arena, parts, own_inputs(v, node));
    if (node_equals(node, "factor", "none"))
        PUSH(v->arena, parts, word(v->cx, "listed-only"));
    return phrase_join(v->arena, parts.items, parts.count, word(v->cx, "part-separator"));
}

/* A market's leg takes its units, its share and its region from the market. */
static void set_shipment(const Viewer *v, Data *row, const Item *item)
{
    const Node *node = item->node;
    const Market *market = item->market;
    const Quantity *share = node_has(node, "share") ? node_quantity(node, "share") : quantity_percent(v->arena, 1);
    set_journey(v, row, node);
    set_number(row, "quantity", market ? market->units : node_quantity(node, "quantity"), 1);
    data_set_text(row, "ratio", market ? quantity_phrase(v->arena, market->share) : percent(v->arena, share));
    data_set_text(row, "region",
                  JOIN(v->arena, word(v->cx, "part-separator"), market ? market->name : plain(NULL),
                       node_text(node, "region")));
    data_set_text(row, "leg", phrase_or(node_text(node, "leg"), node_text(node, "name")));
    data_set_text(row, "energy", node_text(node, "energy"));
}

/* The amount of energy may be what remains after its renewable part. A table of data gives the whole. */
static void set_renewable(const Viewer *v, Data *row, const Item *item)
{
    const Quantity *renewable = item->renewable_share, *counted = item->amount;
    if (!renewable || renewable->value <= 0 || !counted) {
        data_set_flag(row, "partly_renewable", false);
        return;
    }
    const bool whole = decimal_compare(renewable->value, 1) >= 0;
    const Quantity *used =
        whole ? counted : quantity_in(v->arena, counted->value / (1 - renewable->value), counted->unit);
    Data *map = data_set_map(row, "partly_renewable");
    data_set_text(map, "amount", plain(view_rounded(v->arena, used, DERIVED_DIGITS)->digits));
    data_set_text(map, "text",
                  whole ? word(v->cx, "renewable-whole")
                        : SAY(v->cx, "renewable-part", percent(v->arena, renewable),
                              quantity_phrase(v->arena, view_rounded(v->arena, counted, DERIVED_DIGITS))));
}

/* A line that a standard's own steps post may state no amount. It then has that of its entry, if it has just one.
 */
static void set_posted_amount(const Viewer *v, Data *row, const Item *item)
{
    const Quantity *amount =
        item->entries.count == 1
            ? view_rounded(v->arena, entry_activity(v->arena, item->entries.items[0]), DERIVED_DIGITS)
            : NULL;
    data_set_text(row, "amount", plain(amount ? amount->digits : "—"));
    data_set_text(row, "amount_unit", amount ? phrase_or(amount->unit.symbol, word(v->cx, "piece")) : plain("—"));
}

static const Data *line_row(const Viewer *v, const Item *item)
{
    const Node *node = item->node;
    const Phrase separator = word(v->cx, "part-separator"), kind = label_of_element(v->cx, node);
    const Phrase where = item->component ? item_title(v->cx, item->component) : plain(NULL);
    const bool own_process = !item->component || item->component->process != item->process;
    Data *row = data_map(v->arena);
    data_set_text(row, "name", item->name);
    data_set_text(row, "kind", kind);
    const bool generic = node_is(node, "electricity") || node_is(node, "heat") || node_is(node, "emission") ||
                         node_is(node, "removal");
    data_set_text(row, "category",
                  generic && !text_equal(item->name.in[LANG_ZH], kind.in[LANG_ZH])
                      ? SAY(v->cx, "with-detail", kind, item->name)
                      : item->name);
    data_set_text(row, "process",
                  JOIN(v->arena, separator, where, node_text(own_process ? item->process : NULL, "name")));
    data_set_text(row, "part",
                  JOIN(v->arena, separator, item_is_brought_in(item) ? where : plain(NULL),
                       phrase_or(node_text(node, "part"), node_text(item->process, "part"))));
    data_set_text(row, "model", node_text(node, "model"));
    const Quantity *amount =
        is_worked_out(item) ? view_rounded(v->arena, item->amount, DERIVED_DIGITS) : item->amount;
    data_set_text(row, "amount", plain(amount ? amount->digits : NULL));
    data_set_text(row, "amount_unit",
                  !item->amount ? plain(NULL) : phrase_or(item->amount->unit.symbol, word(v->cx, "piece")));
    if (!item->amount && phrase_given(label_of_own_element(v->cx, node)))
        set_posted_amount(v, row, item);
    data_set_flag(row, "by_mass", quantity_is(item->amount, BASE_MASS));
    const Quantity *mass = item->mass ? quantity_of(v->arena, item->mass->value, "kg") : NULL;
    mass = is_worked_out(item) ? view_rounded(v->arena, mass, DERIVED_DIGITS) : mass;
    view_set_figure(row, "mass_kg", mass ? mass->digits : NULL);
    data_set_text(row, "remark", remark(v, item));
    set_renewable(v, row, item);
    data_set_text(row, "supply", word_in(v->cx, "supplied-as", node_code(node, "supply")));
    data_set_text(row, "source", JOIN(v->arena, plain("\n"), sources_of(v, node), view_readings_summary(v, item)));
    if (node_is(node, "material") || node_is(node, "component")) {
        set_piece(v, row, item);
        add_legs(v, row, item);
    } else if (node_is(node, "transport") || node_is(node, "shipment")) {
        set_shipment(v, row, item);
    }
    return row;
}

typedef struct {
    Data *list;
    const Node *group;
} Listing;

/* `first` marks the row that begins a run of lines in one process, so that a template can merge their cells. */
static void list_row(Listing *listing, const Data *row, const Node *group)
{
    Data *entry = data_add_map(listing->list);
    data_set_flag(entry, "first", listing->list->members.count == 1 || !group || group != listing->group);
    data_set_flag(entry, "top", listing->list->members.count == 1);
    data_set(entry, "line", row);
    listing->group = group;
}

/* The forms list all three kinds of waste, even those that a study has none of. */
static void list_wastes(const Viewer *v, Data *kinds, Listing *lists)
{
    for (size_t i = 0; i < COUNT_OF(WASTE_KINDS); i++) {
        if (!WASTE_KINDS[i] && !lists[i].list->members.count)
            continue;
        Data *kind = data_add_map(kinds);
        data_set_text(kind, "name", word_in(v->cx, "waste", WASTE_KINDS[i]));
        data_set(kind, "lines", lists[i].list);
    }
}

void view_add_lines(const Viewer *v, Data *map, Stage stage)
{
    enum { ALL, MATERIALS, COMPONENTS, NOT_BOUGHT, JOURNEYS, NOT_JOURNEYS, NOT_WASTES, LISTS };
    static const char *const KEYS[LISTS] = {"lines",    "materials",    "components", "not_bought",
                                            "journeys", "not_journeys", "not_wastes"};
    Listing lists[LISTS], wastes[COUNT_OF(WASTE_KINDS)];
    for (size_t i = 0; i < LISTS; i++)
        lists[i] = (Listing){data_set_list(map, KEYS[i]), NULL};
    for (size_t i = 0; i < COUNT_OF(wastes); i++)
        wastes[i] = (Listing){data_list(v->arena), NULL};
    EACH(const Item *const, at, v->ledger->items) {
        const Item *item = *at;
        const Node *node = item->node;
        if (item->stage != stage)
            continue;
        const Data *row = line_row(v, item);
        const bool inner = item->component && item->component->process == item->process;
        const Node *group = inner ? item->component->node : item->process;
        const bool nested = item->component != NULL,
                   journey = !nested && (node_is(node, "transport") || node_is(node, "shipment"));
        list_row(&lists[ALL], row, group);
        if (item_is_brought_in(item))
            list_row(&lists[node_is(node, "material") ? MATERIALS : COMPONENTS], row, group);
        else if (!node_is(node, "component") || !node_flag(node, "made")) /* its parts name an own assembly */
            list_row(&lists[NOT_BOUGHT], row, group);
        list_row(&lists[journey ? JOURNEYS : NOT_JOURNEYS], row, group);
        if (!node_is(node, "waste"))
            list_row(&lists[NOT_WASTES], row, group);
        for (size_t i = 0; i < COUNT_OF(wastes) && node_is(node, "waste"); i++)
            if (node_equals(node, "kind", WASTE_KINDS[i]))
                list_row(&wastes[i], row, group);
    }
    list_wastes(v, data_set_list(map, "waste_kinds"), wastes);
}

/* "3.45 kg × 70% = 2.415 kg", or the amount alone where there is nothing to work out. What is worked out has one
 * digit more than the entry's result, which is what it takes to redo that. */
static Phrase activity_text(const Viewer *v, const Entry *entry)
{
    const int needed = significant_digits(figure_of_entry(v->arena, v->ledger, entry->kgco2e)) + 1;
    const Quantity *activity = entry_activity(v->arena, entry);
    if (entry->activity.compound)
        activity = view_rounded(v->arena, activity, needed > DERIVED_DIGITS ? needed : DERIVED_DIGITS);
    Phrase result = quantity_phrase(v->arena, activity);
    if (!phrase_given(entry->factor->value->unit.per))
        result = JOIN(v->arena, plain(" "), result, word(v->cx, "piece"));
    const bool same_unit =
        text_equal(entry->activity.units.in[LANG_ZH], entry->factor->value->unit.per.in[LANG_ZH]);
    if (!entry->activity.compound && dimension_equal(entry->activity.dimension, DIMENSION_NONE))
        return result;
    if (!entry->activity.compound && same_unit)
        return entry->activity.text;
    return JOIN(v->arena, plain(" = "), entry->activity.text, result);
}

void view_add_entry(const Viewer *v, Data *list, const Entry *entry)
{
    Data *row = data_add_map(list);
    data_set_text(row, "name", entry_title(v->cx, entry));
    data_set_text(row, "activity", activity_text(v, entry));
    data_set(row, "factor", map_get(&v->factor_rows, map_key_of(v->arena, entry->factor)));
    data_set_text(row, "formula", plain(text_equal(entry->formula, "—") ? NULL : entry->formula));
    view_set_figure(row, "precise", figure_of_entry(v->arena, v->ledger, entry->kgco2e));
    data_set_text(row, "apart", word_in(v->cx, "counting", counting_name(entry->counting)));
}

void view_add_entries(const Viewer *v, Data *list, StageSet stages, bool counted)
{
    EACH(const Entry *const, entry, v->ledger->entries)
        if (stage_in((*entry)->item->stage, stages) && ((*entry)->counting == COUNTED) == counted)
            view_add_entry(v, list, *entry);
}
