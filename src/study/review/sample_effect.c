#include "base/decimal.h"
#include "study/inventory/edit.h"
#include "study/review/sample.h"

#include <math.h>

/* A record shows ten digits. */
bool sample_is_as_stated(const SampleLine *line, double seen)
{
    return fabs(seen - sample_stated(line)) <= 1e-9 * fabs(sample_stated(line));
}

bool sample_effect_in_proportion(const SampleLine *line, double seen, SampleEffect *effect)
{
    const double stated = sample_stated(line);
    const double change = stated != 0 && !sample_is_as_stated(line, seen) ? (seen - stated) / stated : 0;
    *effect = (SampleEffect){line->weight.net * change, line->weight.gate_size * change};
    return stated != 0 || seen == 0;
}

/* The element that stands in the copy where `node` stands in the original. NULL for one of another tree. */
static Node *find_in_copy(const Node *node, const Node *original, Node *copy)
{
    if (!node || node == original)
        return node ? copy : NULL;
    const Node *parent = find_in_copy(node->parent, original, copy);
    Node *twin = parent ? parent->first_child : NULL;
    for (const Node *sibling = node_first(node->parent); twin && sibling != node; sibling = sibling->next) {
        if (!sibling)
            return NULL;
        twin = twin->next;
    }
    return twin;
}

/* Factors are left as they are, to be priced again. */
static const Ledger *compute_with(Context *cx, const Ledger *ledger, SeenValues values)
{
    const Inventory *inventory = ledger->inventory;
    Node *root = edit_copy(cx->arena, inventory->root, NULL);
    EACH(const SeenValue, value, values) {
        const SampleLine *line = value->line;
        if (line->kind == SAMPLE_FACTOR)
            continue;
        Node *node = find_in_copy(line->node, inventory->root, root);
        if (!node)
            return NULL;
        const Phrase text = JOIN(cx->arena, plain(" "), plain(decimal_short(cx->arena, value->seen, 15)),
                                 line->stated->unit.symbol);
        edit_set(cx->arena, node, line->attribute, text.in[LANG_EN]);
    }
    const Inventory *changed = inventory_check(cx, inventory->path, inventory->bytes, root, inventory->dialects);
    changed = inventory_with_suppliers(cx->arena, inventory_with_files(cx->arena, changed, inventory->files),
                                       inventory->suppliers);
    return changed && !cx->errors ? ledger_compute(cx, changed, ledger->standard, ledger->library) : NULL;
}

bool sample_effect_computed(const Context *cx, const Ledger *ledger, const SampleLine *line, double seen,
                            SampleEffect *effect)
{
    Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
    SeenValues values = {0};
    PUSH(own.arena, values, (SeenValue){line, seen});
    const Ledger *other = compute_with(&own, ledger, values);
    const bool computed = other && other->unit.count > 0;
    if (computed) {
        const double scale = ledger->unit.count / other->unit.count;
        double gate = 0, other_gate = 0;
        ledger_cradle_to_gate(ledger, &gate);
        ledger_cradle_to_gate(other, &other_gate);
        *effect = (SampleEffect){other->total * scale - ledger->total, other_gate * scale - gate};
    }
    arena_free(own.arena);
    return computed;
}

/* By how much an entry's emissions change with the factor seen. */
static double repriced(const Entry *entry, const SampleLine *line, double seen)
{
    const double change = seen * line->stated->unit.scale - line->stated->value;
    return entry->activity.value * (entry->credit ? -change : change);
}

/* An entry is its activity times its factor, and no activity depends on a factor. So pricing the entries again is
 * computing the study again, wherever the factor came from. */
static SampleEffect price_again(const SampleLine *line, double seen)
{
    SampleEffect effect = {0};
    EACH(const Entry *const, at, line->entries) {
        const double kgco2e = repriced(*at, line, seen);
        effect.total += kgco2e;
        effect.gate += stage_in((*at)->item->stage, STAGES_TO_GATE) ? kgco2e : 0;
    }
    return effect;
}

bool sample_effect(const Context *cx, const Ledger *ledger, const SampleLine *line, double seen,
                   SampleEffect *effect)
{
    if (line->former || sample_is_as_stated(line, seen))
        return sample_effect_in_proportion(line, seen, effect);
    if (line->kind == SAMPLE_FACTOR) {
        *effect = price_again(line, seen);
        return true;
    }
    return sample_effect_computed(cx, ledger, line, seen, effect) ||
           sample_effect_in_proportion(line, seen, effect);
}

/* The total of `other` with the factors seen. Its entries are those of `ledger`, in the same order. */
static double total_priced_again(Arena *arena, const Ledger *ledger, const Ledger *other, SeenValues values)
{
    Map factors = {0};
    EACH(SeenValue, value, values)
        EACH(const Entry *const, entry, value->line->entries)
            map_put(arena, &factors, map_key_of(arena, *entry), value);
    double total = other->total;
    for (size_t i = 0; i < ledger->entries.count; i++) {
        const SeenValue *value = map_get(&factors, map_key_of(arena, ledger->entries.items[i]));
        total += value ? repriced(other->entries.items[i], value->line, value->seen) : 0;
    }
    return total;
}

double sample_effect_together(const Context *cx, const Ledger *ledger, SeenValues values)
{
    Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
    SeenValues differing = {0};
    EACH(const SeenValue, value, values)
        if (!value->line->former && !sample_is_as_stated(value->line, value->seen))
            PUSH(own.arena, differing, *value);
    const Ledger *other = differing.count > 1 ? compute_with(&own, ledger, differing) : NULL;
    double effect = 0;
    if (other && other->unit.count > 0 && other->entries.count == ledger->entries.count)
        effect = total_priced_again(own.arena, ledger, other, differing) * ledger->unit.count / other->unit.count -
                 ledger->total;
    arena_free(own.arena);
    return effect;
}
