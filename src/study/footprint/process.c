/* What a <process> scales its lines by: years and allocation. */
#include "base/decimal.h"
#include "study/footprint/lines.h"
#include "study/inventory/allocation.h"

static const Working BROKEN = {.value = 1, .broken = true};

static Working ratio(Arena *arena, const Quantity *own, const Quantity *total)
{
    return working_over(arena, working_of(arena, own), total);
}

static Working share_given(Tally *tally, const Node *node)
{
    const Quantity *own = tally_need(tally, node, "own", "reason.allocation");
    const Quantity *total = tally_need(tally, node, "total", "reason.allocation");
    if (!own || !total)
        return BROKEN;
    if (!dimension_equal(own->unit.dimension, total->unit.dimension))
        FAIL(tally->cx, node->place, "allocation-units", quantity_phrase(tally->arena, own),
             quantity_phrase(tally->arena, total));
    else if (decimal_compare(own->value, total->value) > 0)
        FAIL(tally->cx, node->place, "allocation-over", quantity_phrase(tally->arena, own),
             quantity_phrase(tally->arena, total));
    else
        return ratio(tally->arena, own, total);
    return BROKEN;
}

static const Node *own_output(Tally *tally, const Node *node)
{
    const Node *own = NULL;
    size_t marked = 0;
    EACH_CHILD(output, node)
        if (node_flag(output, "this")) {
            own = output;
            marked++;
        }
    if (marked != 1)
        context_fail(tally->cx, node->place, "allocation-this");
    return marked == 1 ? own : NULL;
}

/* This product's value ÷ Σ(count × value); by count, 1 ÷ Σ count. */
static Working share_of_outputs(Tally *tally, const Node *node, bool by_count)
{
    Arena *arena = tally->arena;
    const Node *own = by_count ? NULL : own_output(tally, node);
    const Quantity *one = quantity_of(arena, 1, ""), *own_value = by_count ? one : node_quantity(own, "value");
    double sum = 0;
    bool sound = own_value != NULL;
    EACH_CHILD(output, node) {
        const Quantity *count = node_quantity(output, "count");
        const Quantity *value = by_count ? one : tally_need(tally, output, "value", "reason.allocation-value");
        if (value && own_value && !dimension_equal(value->unit.dimension, own_value->unit.dimension)) {
            FAIL(tally->cx, output->place, "allocation-units", quantity_phrase(arena, value),
                 quantity_phrase(arena, own_value));
            value = NULL;
        }
        sound = sound && count && value;
        sum += count && value ? count->value * value->value : 0;
    }
    if (!sound)
        return BROKEN;
    const Quantity *total = quantity_in(arena, sum, own_value->unit);
    if (decimal_compare(own_value->value, sum) <= 0)
        return ratio(arena, own_value, total);
    FAIL(tally->cx, node->place, "allocation-over", quantity_phrase(arena, own_value),
         quantity_phrase(arena, total));
    return BROKEN;
}

static Working allocate(Tally *tally, const Node *process, const Node *node)
{
    const char *basis = node_code(node, "basis");
    const bool by_count = allocation_is_by_count(tally->arena, node);
    const Node *product = tally->inventory->product, *marked = allocation_marked_output(node);
    if (allocation_marks_other_model(tally->arena, node, node_code(product, "model")))
        tally_warn(tally, "allocation-model", marked,
                   MESSAGE(tally->cx, "finding.allocation-model", node_text(process, "name"),
                           node_text(marked, "name"), node_text(product, "model")));
    if (node_flag(node, "unbalanced"))
        tally_warn(tally, "allocation-unbalanced", node,
                   MESSAGE(tally->cx, "finding.allocation-unbalanced",
                           phrase_or(node_text(process, "name"), word(tally->cx, "element.process"))));
    if (node_first(node)) {
        tally_forbid(tally, node, "own", "reason.outputs-given");
        tally_forbid(tally, node, "total", "reason.outputs-given");
        tally_need(tally, node, "basis", "reason.allocation-basis");
    }
    const Working share = node_first(node) ? share_of_outputs(tally, node, by_count) : share_given(tally, node);
    const Quantity *measure =
        node_first(node) ? node_quantity(node_first(node), "value") : node_quantity(node, "own");
    if (measure && !quantity_is_bare(measure) && !quantity_is(measure, BASE_MASS) && basis &&
        text_among(basis, "mass 质量 重量"))
        FAIL(tally->cx, node->place, "allocation-units", plain(basis), quantity_phrase(tally->arena, measure));
    const Phrase named = phrase_or(word_in(tally->cx, "basis", basis), node_text(node, "basis"));
    const char *formula = tally->standard->allocation_formula(tally->standard, process, by_count);
    PUSH(tally->arena, tally->ledger->allocations,
         (Allocation){process, node, named, by_count ? NULL : measure, share, formula});
    return share;
}

LineContext process_enter(Tally *tally, const Node *process, const LineContext *outer)
{
    LineContext inner = *outer;
    const Node *allocation = node_child(process, "allocation");
    Working scale = allocation ? allocate(tally, process, allocation) : working_one();
    if (node_equals(process, "per", "life") && outer->yearly)
        tally_forbid(tally, process, "per", "reason.already-yearly");
    if (node_equals(process, "per", "year")) {
        if (outer->yearly)
            tally_forbid(tally, process, "per", "reason.already-yearly");
        if (outer->stage != STAGE_USE)
            tally_warn_of_slip(tally, "yearly-outside-use", process,
                               MESSAGE(tally->cx, "finding.yearly", node_text(process, "name")));
        scale = tally_over_life(tally, process, scale);
        inner.yearly = true;
    }
    inner.process = process;
    inner.allocated = outer->allocated || allocation;
    inner.scale = working_join(tally->arena, scale, outer->scale);
    return inner;
}
