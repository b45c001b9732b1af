#include "study/inventory/renewal.h"

#include "base/decimal.h"
#include "study/inventory/edit.h"
#include "study/inventory/paths.h"
#include "study/inventory/periodic.h"
#include "study/inventory/vary.h"

enum { MOST_MONTHS = 120, SUM_DIGITS = 12 };

/* What a report says of its own issue. None of it holds for the next report. */
#define REPORT_ISSUE "number date revision revision-reason revision-reason-en"

typedef struct {
    Context *cx;
    Arena *arena;
    const Family *family;
    Renewal *renewal;
    Schema schema;
    NextPeriod next;
    Strings targets;
    Map answered; /* the targets that some element answers to */
} Renewer;

/* What a model's changes aim at. */
typedef struct {
    const Node *own_tree; /* NULL where the model's changes cannot be made */
    const Node *family_tree;
} ModelTargets;

static ModelTargets targets_of(const Renewer *r, Arena *arena, const Node *model)
{
    Context quiet = {.arena = arena, .catalogue = r->cx->catalogue};
    const Node *listed = family_model(&quiet, r->family, node_written(model, "name"), model->place);
    return (ModelTargets){listed ? family_tree(&quiet, r->family, listed) : NULL, r->family->inventory->root};
}

/* The family's own tree knows an element that the model renames or removes. */
static const Node *target_of(Arena *arena, ModelTargets targets, const Node *change)
{
    const char *name = node_written(change, "target");
    const Node *target = targets.own_tree ? vary_target(arena, targets.own_tree, name) : NULL;
    return target ? target : vary_target(arena, targets.family_tree, name);
}

/* The way from a supplier, to a market or to a waste's treatment lies between two places, and holds while they do.
 * The distance of a journey that is a line of its own is that line's amount. */
static bool is_fixed_route(const Node *node, const char *attribute)
{
    return text_equal(attribute, "distance") && node && node->parent &&
           text_among(node->parent->tag, "material component supplier waste market");
}

/* With no element, it asks whether the attribute is periodic on any. */
static bool is_periodic(const Renewer *r, const Node *node, const char *attribute)
{
    EACH(const Element, element, r->schema) {
        const AttributeSpec *spec =
            !node || node_is(node, element->spec.tag) ? schema_attribute(element, attribute) : NULL;
        if (spec && spec->traits & PERIODIC)
            return !is_fixed_route(node, attribute);
    }
    return false;
}

/* In the unit of the first reading. NULL where none is filled in. */
static const char *sum_of_readings(Arena *arena, const Node *line)
{
    Quantity sum = {0}, one;
    bool any = false;
    EACH_CHILD(reading, line) {
        const char *text = node_is(reading, "reading") ? node_written(reading, "amount") : NULL;
        if (!text || quantity_parse(arena, text, &one) != QUANTITY_OK)
            continue;
        sum.unit = any ? sum.unit : one.unit;
        sum.value += one.value;
        any = true;
    }
    if (!any)
        return NULL;
    sum.digits = decimal_short(arena, sum.value / sum.unit.scale, SUM_DIGITS);
    return quantity_phrase(arena, &sum).in[LANG_ZH];
}

/* The line gets a blank reading for each month of the new period, and keeps only the sum of the old ones. */
static void empty_readings(const Renewer *r, Node *line)
{
    const char *sum = sum_of_readings(r->arena, line);
    if (sum || node_written(line, "amount"))
        edit_set(r->arena, line, "amount" PREVIOUS_SUFFIX, sum ? sum : node_written(line, "amount"));
    edit_set(r->arena, line, "amount", NULL);
    for (Node *child = line->first_child; child; child = child->next)
        if (node_is(child, "reading"))
            edit_remove(child);
    Node *last = NULL;
    for (Date month = {r->next.from.year, r->next.from.month, 1}; date_serial(month) <= date_serial(r->next.to);
         month = date_add_months(month, 1)) {
        Node *reading = edit_new(r->arena, "reading", line->place);
        edit_set(r->arena, reading, "month", date_month_phrase(r->arena, month).in[LANG_EN]);
        edit_put(line, last, reading);
        last = reading;
    }
    r->renewal->monthly++;
}

static void mark_figures(const Renewer *r, Node *node)
{
    if (node_child(node, "reading"))
        empty_readings(r, node);
    const Element *element = schema_element(&r->schema, node->tag);
    for (size_t i = 0; element && i < element->attributes.count; i++) {
        const AttributeSpec *spec = &element->attributes.items[i];
        const char *value = spec->traits & PERIODIC ? node_written(node, spec->name) : NULL;
        if (value && !is_fixed_route(node, spec->name)) {
            edit_set(r->arena, node, schema_previous_name(r->arena, spec->name), value);
            r->renewal->marked++;
        }
    }
    for (Node *child = node->first_child; child; child = child->next)
        if (!node_is(child, "scenarios"))
            mark_figures(r, child);
}

/* Whether the change gives its model a report, a period or an old value of the last period. */
static bool is_outdated(const Renewer *r, const Node *target, const char *attribute)
{
    return (node_is(target, "report") && text_among(attribute, REPORT_ISSUE)) ||
           (node_is(target, "scope") && text_among(attribute, "from to")) ||
           schema_previous_of(r->arena, attribute);
}

/* A model that sets a figure also sets that figure's twin. */
static void mark_changes(const Renewer *r, Node *model)
{
    Arena *scratch = arena_new();
    const ModelTargets targets = targets_of(r, scratch, model);
    Node *before = NULL;
    for (Node *change = model->first_child; change; change = change->next) {
        const char *attribute = node_is(change, "set") ? node_written(change, "attribute") : NULL;
        const Node *target = attribute ? target_of(scratch, targets, change) : NULL;
        if (attribute && is_outdated(r, target, attribute)) {
            edit_remove(change);
            continue;
        }
        if (attribute && node_written(change, "value") && is_periodic(r, target, attribute)) {
            Node *twin = edit_copy(r->arena, change, NULL);
            twin->comment = NULL;
            edit_set(r->arena, twin, "attribute", schema_previous_name(r->arena, attribute));
            edit_put(model, before, twin);
            r->renewal->marked++;
        }
        before = change;
    }
    arena_free(scratch);
}

static Node *first_model(Node *root)
{
    for (Node *child = root->first_child; child; child = child->next)
        if (node_is(child, "models"))
            return child->first_child;
    return NULL;
}

static void refuse_old_number(const Renewer *r, const Node *holder, const char *number)
{
    const char *old = node_written(holder, "number");
    if (old && text_equal(text_key_lower(r->arena, old), text_key_lower(r->arena, number)))
        FAIL(r->cx, (Place){0}, "renew-same-number", plain(number));
}

/* The models of a family get N-1, N-2 and so on, since counting on from N could take another report's number. */
static void set_report(const Renewer *r, Node *root)
{
    Node *report = edit_child(r->arena, root, "report", root->place);
    refuse_old_number(r, report, r->next.number);
    const Strings issue = text_split(r->arena, REPORT_ISSUE, ' ');
    EACH(const char *const, attribute, issue)
        edit_set(r->arena, report, *attribute, NULL);
    edit_set(r->arena, report, "number", r->next.number);
    Strings *numbers = &r->renewal->numbers;
    for (Node *model = first_model(root); model; model = model->next) {
        const char *number = text_format(r->arena, "%s-%zu", r->next.number, numbers->count + 1);
        refuse_old_number(r, model, number);
        edit_set(r->arena, model, "number", number);
        PUSH(r->arena, *numbers, number);
    }
    if (!numbers->count)
        PUSH(r->arena, *numbers, r->next.number);
}

static bool check_period(Context *cx, const Inventory *inventory, NextPeriod next)
{
    const Date old_end = node_date(inventory->scope, "to");
    const Phrase from = date_phrase(cx->arena, next.from), to = date_phrase(cx->arena, next.to);
    const size_t errors = cx->errors;
    if (date_serial(next.to) < date_serial(next.from))
        FAIL(cx, (Place){0}, "renew-period-reversed", from, to);
    else if (date_serial(next.to) >= date_serial(date_add_months(next.from, MOST_MONTHS)))
        FAIL(cx, (Place){0}, "renew-period-long", from, to);
    else if (old_end.year && date_serial(next.to) <= date_serial(old_end))
        FAIL(cx, (Place){0}, "renew-period-early", to, date_phrase(cx->arena, old_end));
    else if (old_end.year && date_serial(next.from) <= date_serial(old_end))
        WARN(cx, (Place){0}, "renew-period-overlaps", from, date_phrase(cx->arena, old_end));
    return cx->errors == errors;
}

bool renewal_advance(Context *cx, const Inventory *inventory, const Family *family, NextPeriod next,
                     Renewal *renewal)
{
    if (!check_period(cx, inventory, next))
        return false;
    const size_t errors = cx->errors;
    const Renewer r = {.cx = cx,
                       .arena = cx->arena,
                       .family = family,
                       .renewal = renewal,
                       .schema = schema_of(cx->arena, inventory->dialect),
                       .next = next};
    Node *root = renewal->root, *scope = edit_child(cx->arena, root, "scope", root->place);
    edit_set(cx->arena, scope, "from", date_phrase(cx->arena, next.from).in[LANG_EN]);
    edit_set(cx->arena, scope, "to", date_phrase(cx->arena, next.to).in[LANG_EN]);
    set_report(&r, root);
    const Node *suppliers = node_child(root, "suppliers"); /* none of them has answered for the new period */
    for (Node *supplier = suppliers ? suppliers->first_child : NULL; supplier; supplier = supplier->next)
        edit_set(cx->arena, supplier, "reply", NULL);
    mark_figures(&r, root);
    for (Node *model = first_model(root); family && model; model = model->next)
        mark_changes(&r, model);
    return cx->errors == errors;
}

static bool answers_to(const Renewer *r, const Node *node, const char *target)
{
    const Phrase stage = stage_from_tag(node->tag) < STAGE_COUNT ? word_in(r->cx, "stage", node->tag) : plain(NULL);
    const char *const names[] = {
        node->parent ? node->tag : "all", node_written(node, "id"), node_written(node, "name"),
        node_written(node, "name-en"),    stage.in[LANG_ZH],        stage.in[LANG_EN]};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (text_equal(names[i], target))
            return true;
    return false;
}

static bool is_target(Renewer *r, const Node *node)
{
    bool found = false;
    EACH(const char *const, target, r->targets)
        if (answers_to(r, node, *target)) {
            map_add(r->arena, &r->answered, *target);
            found = true;
        }
    return found;
}

static bool is_within_target(Renewer *r, const Node *node)
{
    while (node && !is_target(r, node))
        node = node->parent;
    return node != NULL;
}

static bool has_blank_reading(const Node *line)
{
    EACH_CHILD(child, line)
        if (periodic_is_blank_reading(child))
            return true;
    return false;
}

static void drop_twins(const Renewer *r, Node *node)
{
    for (size_t i = node->attributes.count; i--;) {
        const char *twin = node->attributes.items[i].name, *attribute = schema_previous_of(r->arena, twin);
        if (!attribute || (text_equal(attribute, "amount") && has_blank_reading(node)))
            continue;
        edit_set(r->arena, node, twin, NULL);
        r->renewal->confirmed++;
    }
}

static void confirm_within(Renewer *r, Node *node, bool chosen)
{
    chosen = is_target(r, node) || chosen;
    if (chosen)
        drop_twins(r, node);
    for (Node *child = node->first_child; child; child = child->next)
        confirm_within(r, child, chosen);
}

/* A model's change stands where its target does. A model that is named itself confirms all its own changes. */
static void confirm_changes(Renewer *r, Node *model)
{
    Arena *scratch = arena_new();
    const ModelTargets targets = targets_of(r, scratch, model);
    for (Node *change = model->first_child; change; change = change->next) {
        if (!is_within_target(r, model) && !is_within_target(r, target_of(scratch, targets, change)))
            continue;
        confirm_within(r, change, true);
        if (node_is(change, "set") && schema_previous_of(r->arena, node_written(change, "attribute"))) {
            edit_remove(change);
            r->renewal->confirmed++;
        }
    }
    arena_free(scratch);
}

bool renewal_confirm(Context *cx, const Family *family, Strings targets, Renewal *renewal)
{
    Renewer r = {.cx = cx, .arena = cx->arena, .family = family, .renewal = renewal, .targets = targets};
    const size_t errors = cx->errors;
    confirm_within(&r, renewal->root, false);
    for (Node *model = first_model(renewal->root); family && model; model = model->next)
        confirm_changes(&r, model);
    EACH(const char *const, target, targets)
        if (!map_get(&r.answered, *target))
            FAIL(cx, (Place){0}, "confirm-unknown", plain(*target));
    return cx->errors == errors;
}
