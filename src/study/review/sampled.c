#include "study/review/sampled.h"

#include <math.h>

bool sampled_value_seen(Arena *arena, const ReviewRow *row, const SampleLine *line, double *seen)
{
    const char *text = row->values[REVIEW_SEEN], *unit = row->values[REVIEW_UNIT];
    Quantity given;
    if (!text || quantity_parse(arena, text, &given) != QUANTITY_OK)
        return false;
    if (quantity_is_bare(&given) && unit &&
        quantity_parse(arena, text_format(arena, "%s %s", text, unit), &given) != QUANTITY_OK)
        return false;
    *seen = given.value / line->stated->unit.scale;
    return dimension_equal(given.unit.dimension, line->stated->unit.dimension) &&
           quantity_is_percent(&given) == quantity_is_percent(line->stated) && *seen >= 0;
}

static Map ids_of(Arena *arena, SampleLines lines)
{
    Map ids = {0};
    EACH(const SampleLine, line, lines)
        map_add(arena, &ids, line->id);
    return ids;
}

SampleLines sampled_lines_for(const Context *cx, const Ledger *ledger, const ReviewRows *rows)
{
    SampleLines lines = sample_lines(cx, ledger);
    if (!rows->count)
        return lines;
    const Map current = ids_of(cx->arena, lines), named = review_rows_by_id(cx->arena, rows);
    const SampleLines former = sample_former_lines(cx, ledger);
    EACH(const SampleLine, line, former)
        if (map_get(&named, line->id) && !map_get(&current, line->id))
            PUSH(cx->arena, lines, *line);
    return lines;
}

static double share_of(double part, double whole)
{
    return whole != 0 ? part / fabs(whole) : part != 0;
}

static void add_line(Context *cx, const Ledger *ledger, Sampled *sampled, const ReviewRow *row,
                     const SampleLine *line)
{
    const Place place = review_row_place(row, REVIEW_SEEN);
    double seen = 0, gate = 0;
    SampleEffect effect = {0};
    if (!sampled_value_seen(cx->arena, row, line, &seen))
        FAIL(cx, place, "review-seen-faulty", plain(row->values[REVIEW_SEEN]),
             quantity_phrase(cx->arena, line->stated));
    else if (!sample_effect(cx, ledger, line, seen, &effect))
        FAIL(cx, place, "review-seen-unstated", line->name);
    ledger_cradle_to_gate(ledger, &gate);
    PUSH(cx->arena, sampled->lines, (SampledLine){line, row, seen, share_of(effect.total, ledger->total)});
    sampled->counts[line->kind]++;
    sampled->whole.difference += share_of(fabs(effect.total), ledger->total);
    sampled->gate.difference += share_of(fabs(effect.gate), gate);
}

/* An activity that was seen as a whole covers the figures that give it, which must not count again. */
static void add_coverage(Arena *arena, Sampled *sampled, SampleWeight whole)
{
    Map seen_whole = {0};
    EACH(const SampledLine, one, sampled->lines)
        if (one->line->former)
            map_add(arena, &seen_whole, map_key_of(arena, one->line->activity));
    EACH(const SampledLine, one, sampled->lines) {
        const SampleLine *line = one->line;
        const double share = share_of(line->weight.size, whole.size),
                     gate_share = share_of(line->weight.gate_size, whole.gate_size);
        if (line->kind == SAMPLE_FACTOR) {
            sampled->whole.factors += share;
            sampled->gate.factors += gate_share;
        } else if (line->kind == SAMPLE_AMOUNT &&
                   (line->former || !map_get(&seen_whole, map_key_of(arena, line->activity)))) {
            sampled->whole.amounts += share;
            sampled->gate.amounts += gate_share;
        }
    }
}

/* Version 0.2 set a line's credits against its emissions before it took their size. */
static SampleWeight weigh_as_released(SampleLines lines)
{
    SampleWeight whole = {0};
    EACH(SampleLine, line, lines) {
        line->weight.size = fabs(line->weight.net);
        whole.size += line->weight.size;
        whole.gate_size += line->weight.gate_size;
    }
    return whole;
}

Sampled sampled_bind(Context *cx, const Ledger *ledger, const ReviewRecord *record)
{
    const ReviewRows *samples = &record->parts[RECORD_SAMPLE];
    double gate = 0;
    Sampled sampled = {.has_gate = ledger_cradle_to_gate(ledger, &gate) && ledger->stages != STAGES_TO_GATE};
    if (!samples->count)
        return sampled;
    const SampleLines lines =
        record->as_released ? sample_former_lines(cx, ledger) : sampled_lines_for(cx, ledger, samples);
    const SampleWeight whole = record->as_released ? weigh_as_released(lines) : sample_whole(ledger);
    const Map rows = review_rows_by_id(cx->arena, samples), known = ids_of(cx->arena, lines);
    EACH(const SampleLine, line, lines) {
        const ReviewRow *row = map_get(&rows, line->id);
        if (row && row->values[REVIEW_SEEN])
            add_line(cx, ledger, &sampled, row, line);
    }
    review_refuse_unknown(cx, samples, &known);
    add_coverage(cx->arena, &sampled, whole);
    SeenValues values = {0};
    EACH(const SampledLine, one, sampled.lines)
        PUSH(cx->arena, values, (SeenValue){one->line, one->seen});
    if (!record->as_released)
        sampled.together = share_of(fabs(sample_effect_together(cx, ledger, values)), ledger->total);
    return sampled;
}
