/* The view of what the definition of a user's own standard says, so that its report need repeat none of it. */
#include "report/view/view_parts.h"
#include "study/definition/definition.h"
#include "study/inventory/labels.h"

static Data *copy_of(Arena *arena, const Data *map)
{
    Data *copy = data_map(arena);
    EACH(const DataMember, member, map->members)
        data_set(copy, member->key, member->value);
    return copy;
}

/* A step that did not run has shown nothing. Its name is then false, where it would otherwise be unknown. */
static void add_unshown(Arena *arena, Data *shown, const Node *block)
{
    EACH_CHILD(step, block) {
        const char *name = node_code(step, text_among(step->tag, "show group") ? "name" : "list");
        const Data *value = name ? data_get(shown, name) : NULL;
        if (!name) {
            add_unshown(arena, shown, step);
        } else if (!value) {
            data_set_text(shown, name, plain(NULL));
        } else if (value->kind == DATA_MAP) {
            Data *group = copy_of(arena, value);
            add_unshown(arena, group, step);
            data_set(shown, name, group);
        }
    }
}

/* It has a rule of the cut-off, or someone reads the exclusions, and nothing else, to decide it. */
static bool is_cutoff_row(const Definition *definition, const char *id)
{
    EACH_CHILD(row, node_child(definition->root, "requirements"))
        if (node_equals(row, "id", id))
            return (node_has(row, "rule") && text_starts(node_code(row, "rule"), "cutoff-")) ||
                   node_equals(row, "reads", "excluded") || node_equals(row, "reads", "exclusions");
    return false;
}

static void add_cutoff(const Viewer *v, Data *map)
{
    static const char *const EMISSION_BASES[] = {[CUTOFF_TO_GATE] = "cutoff-base.to-gate",
                                                 [CUTOFF_TOTAL] = "cutoff-base.total",
                                                 [CUTOFF_OWN_STAGE] = "cutoff-base.own-stage"};
    const Rulebook *book = v->ledger->standard->rulebook;
    Data *rows = data_set_list(map, "cutoff");
    EACH(const Conformance, row, v->assessment->conformance) {
        if (!is_cutoff_row(definition_of(v->ledger->standard), row->id))
            continue;
        Data *criterion = data_add_map(rows);
        view_set_count(criterion, "number", rows->members.count);
        data_set_text(criterion, "clause", row->clause);
        data_set_text(criterion, "requirement", row->requirement);
        data_set_flag(criterion, "should", row->force == SHOULD);
    }
    data_set_text(map, "emission_base", word(v->cx, EMISSION_BASES[book->emission_base]));
    data_set_text(
        map, "mass_base",
        word(v->cx, book->mass_base == CUTOFF_PRODUCT_MASS ? "cutoff-base.product" : "cutoff-base.materials"));
}

/* The product's own attributes are among its facts, and a line's in its remark. */
static Phrase other_inputs(const Viewer *v)
{
    const Inventory *inventory = v->inventory;
    const Phrases parts[] = {
        labelled_attributes(v->cx, inventory->scope), labelled_children(v->cx, inventory->product),
        labelled_attributes(v->cx, inventory->producer), labelled_attributes(v->cx, inventory->report)};
    Phrases all = {0};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        EACH(const Phrase, part, parts[i])
            PUSH(v->arena, all, *part);
    return phrase_join(v->arena, all.items, all.count, word(v->cx, "clause-separator"));
}

static bool is_by_own_steps(const Definition *definition, const Node *node)
{
    EACH(const ElementSteps, line, definition->lines)
        if (node_is(node, line->element))
            return true;
    return definition->adjustment.element && node_child(node, definition->adjustment.element);
}

void view_add_definition(const Viewer *v, Data *root)
{
    const Definition *definition = definition_of(v->ledger->standard);
    if (!definition->folder)
        return;
    Data *details = copy_of(v->arena, v->ledger->details), *map = data_set_map(root, "definition");
    add_unshown(v->arena, details, definition->root);
    data_set(root, "details", details);
    add_cutoff(v, map);
    data_set_text(map, "inputs", other_inputs(v));
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        if (!v->maps.stages[stage])
            continue;
        Data *modelled = data_set_list(v->maps.stages[stage], "modelled");
        EACH(const Entry *const, entry, v->ledger->entries)
            if ((*entry)->item->stage == stage && is_by_own_steps(definition, (*entry)->item->node))
                view_add_entry(v, modelled, *entry);
    }
}
