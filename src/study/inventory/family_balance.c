/* What a process gives to all its products must equal what it had (6.2.1 b of the appliance standards). One study
 * keeps that by its formula. A family can break it: a line that is for only some of the outputs, a model that is
 * not among them, or a model that changes an amount, a count or a value for itself alone. */
#include "base/few_named.h"
#include "study/inventory/allocation.h"
#include "study/inventory/family.h"
#include "study/inventory/labels.h"

#include <math.h>

static const double TOLERANCE = 0.001;

/* One line of an allocated process. */
typedef struct {
    const Node *node;
    Quantity whole; /* the plant's, as the family or else the first model gives it */
    double given;   /* to all products of the family's models, in base units */
    bool unknown;
    const Node *changed_by; /* under own ÷ total, the first model that gives another amount */
} LineBalance;

typedef struct {
    const Node *process, *allocation;
    LIST(LineBalance *) lines;
    Map taken;         /* the outputs that some model stands for */
    Phrases outsiders; /* the models that take a share without being among the outputs */
    bool any_by_name;  /* some model has an output of its own name */
    double stated_sum; /* of the shares that are given as own ÷ total, one product of each model */
    double total;      /* of that form, as the family or else the first model gives it */
    const Node *total_changed_by;
} ProcessBalance;

typedef struct {
    Context *cx;
    Arena *scratch; /* lasts for one model */
    Family *family;
    const Node *model;
    LIST(ProcessBalance *) processes;
    Map by_origin;
} Balances;

/* NAN where it is missing or faulty, which the model's own study reports. */
static Quantity quantity_of_attribute(Arena *arena, const Node *node, const char *attribute)
{
    const char *text = node_code(node, attribute);
    Quantity quantity;
    if (node_quantity(node, attribute))
        return *node_quantity(node, attribute);
    return text && quantity_parse(arena, text, &quantity) == QUANTITY_OK ? quantity : (Quantity){.value = NAN};
}

static Quantity amount_of(Arena *arena, const Node *line)
{
    if (!node_child(line, "reading"))
        return quantity_of_attribute(arena, line, node_has(line, "count") ? "count" : "amount");
    Quantity sum = quantity_of_attribute(arena, node_child(line, "reading"), "amount");
    sum.value = 0;
    EACH_CHILD(reading, line)
        sum.value += node_is(reading, "reading") ? quantity_of_attribute(arena, reading, "amount").value : 0;
    return sum;
}

static double weight_of(Arena *arena, const Node *output, bool by_count)
{
    return quantity_of_attribute(arena, output, "count").value *
           (by_count ? 1 : quantity_of_attribute(arena, output, "value").value);
}

/* The part of the process that goes to all products of the output, or with NULL to those that are not `taken`. */
static double part_of(Arena *arena, const Node *allocation, const Node *wanted, const Map *taken)
{
    const bool by_count = allocation_is_by_count(arena, allocation);
    double part = 0, whole = 0;
    EACH_CHILD(output, allocation) {
        const double weight = weight_of(arena, output, by_count);
        whole += weight;
        part += (wanted ? output == wanted : !map_get(taken, map_key_of(arena, output))) ? weight : 0;
    }
    return part / whole;
}

static ProcessBalance *process_balance(Balances *b, const Node *process, const Node *allocation)
{
    Arena *arena = b->cx->arena;
    ProcessBalance *balance = map_get(&b->by_origin, map_key_of(b->scratch, process->origin));
    if (!balance) {
        balance = NEW(arena, ProcessBalance);
        *balance = (ProcessBalance){.process = process->origin, .allocation = allocation->origin};
        const double written = quantity_of_attribute(b->scratch, allocation->origin, "total").value;
        balance->total = isnan(written) ? quantity_of_attribute(b->scratch, allocation, "total").value : written;
        map_put(arena, &b->by_origin, map_key_of(arena, process->origin), balance);
        PUSH(arena, b->processes, balance);
    }
    return balance;
}

static LineBalance *line_balance(Balances *b, ProcessBalance *process, const Node *line)
{
    Arena *arena = b->cx->arena;
    LineBalance *balance = map_get(&b->by_origin, map_key_of(b->scratch, line->origin));
    if (!balance) {
        const Quantity written = amount_of(arena, line->origin);
        Quantity own = {0};
        const char *text = node_code(line, node_has(line, "count") ? "count" : "amount");
        balance = NEW(arena, LineBalance);
        balance->node = line->origin;
        balance->unknown = isnan(written.value) && !(text && quantity_parse(arena, text, &own) == QUANTITY_OK);
        balance->whole = isnan(written.value) ? own : written;
        map_put(arena, &b->by_origin, map_key_of(arena, line->origin), balance);
        PUSH(arena, process->lines, balance);
    }
    return balance;
}

/* False where either is NAN. */
static bool differs(double value, double whole)
{
    return fabs(value - whole) > TOLERANCE * fabs(whole);
}

/* With own ÷ total only `own` is the model's. The total and the amounts are the plant's, and so the same for all.
 */
static void add_stated_share(Balances *b, ProcessBalance *balance, const Node *process, const Node *allocation)
{
    const double total = quantity_of_attribute(b->scratch, allocation, "total").value;
    balance->stated_sum += quantity_of_attribute(b->scratch, allocation, "own").value / total;
    if (!balance->total_changed_by && differs(total, balance->total))
        balance->total_changed_by = b->model;
    EACH_CHILD(line, process) {
        LineBalance *known = line == allocation ? NULL : line_balance(b, balance, line);
        if (known && !known->unknown && !known->changed_by &&
            differs(amount_of(b->scratch, line).value, known->whole.value))
            known->changed_by = b->model;
    }
}

static void add_model(Balances *b, const Node *process, const Node *allocation)
{
    Arena *arena = b->cx->arena;
    ProcessBalance *balance = process_balance(b, process, allocation);
    if (!node_first(allocation)) {
        add_stated_share(b, balance, process, allocation);
        return;
    }
    const Node *output = allocation_marked_output(allocation);
    const Node *named =
        output ? map_get(&b->family->by_name, family_key(b->scratch, node_code(output, "name"))) : NULL;
    balance->any_by_name = balance->any_by_name || named == b->model;
    if (!output || (named && named != b->model)) {
        PUSH(arena, balance->outsiders, plain(family_model_name(b->model)));
        return;
    }
    if (!map_add(arena, &balance->taken, map_key_of(arena, output->origin)))
        return; /* several models stand for one output, whose count covers them all */
    const double part = part_of(b->scratch, allocation, output, NULL);
    EACH_CHILD(line, process)
        if (line != allocation)
            line_balance(b, balance, line)->given += part * amount_of(b->scratch, line).value;
}

static void visit(Balances *b, const Node *parent)
{
    const Node *allocation = node_is(parent, "process") ? node_child(parent, "allocation") : NULL;
    if (allocation)
        add_model(b, parent, allocation);
    EACH_CHILD(node, parent)
        if (node != allocation)
            visit(b, node);
}

/* A model that has none of a process's lines, but is one of its outputs, takes nothing of that output's part. */
static void take_named_outputs(const Balances *b, ProcessBalance *balance)
{
    Arena *arena = b->cx->arena;
    EACH_CHILD(output, balance->allocation)
        if (map_get(&b->family->by_name, family_key(arena, node_code(output, "name"))))
            map_add(arena, &balance->taken, map_key_of(arena, output));
}

static void report(const Balances *b, ProcessBalance *balance)
{
    Context *cx = b->cx;
    const size_t warnings = cx->warnings;
    const Phrase name = node_text(balance->process, "name");
    if (balance->stated_sum > 1 + TOLERANCE)
        WARN(cx, balance->allocation->place, "allocation-shares-over", name,
             quantity_phrase(cx->arena, quantity_percent(cx->arena, balance->stated_sum)));
    if (balance->total_changed_by)
        WARN(cx, balance->allocation->place, "allocation-changed", name,
             plain(family_model_name(balance->total_changed_by)), plain("total"));
    if (balance->outsiders.count && balance->any_by_name)
        WARN(cx, balance->allocation->place, "allocation-outsiders", name, few_named(cx, balance->outsiders));
    take_named_outputs(b, balance);
    const double rest =
        node_first(balance->allocation) ? part_of(cx->arena, balance->allocation, NULL, &balance->taken) : 0;
    EACH(LineBalance *const, at, balance->lines) {
        const LineBalance *line = *at;
        const double whole = line->whole.value, given = line->given + rest * whole;
        const Phrase called = phrase_or(node_text(line->node, "name"), label_of_element(cx, line->node));
        if (line->changed_by)
            WARN(cx, line->node->place, "allocation-changed", name, plain(family_model_name(line->changed_by)),
                 called);
        else if (node_first(balance->allocation) && !line->unknown && differs(given, whole))
            WARN(cx, line->node->place, "allocation-unbalanced", name, called,
                 quantity_phrase(cx->arena, quantity_in(cx->arena, given, line->whole.unit)),
                 quantity_phrase(cx->arena, quantity_in(cx->arena, whole, line->whole.unit)));
    }
    if (cx->warnings > warnings)
        map_add(cx->arena, &b->family->unbalanced, map_key_of(cx->arena, balance->allocation));
}

static bool holds_allocation(const Node *parent)
{
    EACH_CHILD(node, parent)
        if (node_is(node, "allocation") || holds_allocation(node))
            return true;
    return false;
}

void family_check_allocations(Context *cx, Family *family)
{
    if (!holds_allocation(family->inventory->root))
        return;
    Balances b = {.cx = cx, .family = family};
    bool whole = true;
    EACH(const Node *const, model, family->models) {
        Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
        const Node *root = family_tree_with_summed_outputs(&own, family, *model);
        b.scratch = own.arena;
        b.model = *model;
        visit(&b, root);
        whole = whole && root; /* a faulty model is reported by its own study */
        arena_free(own.arena);
    }
    EACH(ProcessBalance *, balance, b.processes)
        if (whole)
            report(&b, *balance);
}
