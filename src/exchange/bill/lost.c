#include "exchange/bill/lost.h"

#include "exchange/bill/figure.h"
#include "study/inventory/edit.h"

typedef struct {
    Context *cx;
    const Matches *matches;
    const MergeOptions *options;
    BillMerge *merge;
    Map keys; /* of all lost lines */
} LostLines;

static bool is_among(Arena *arena, Strings keys, const char *key)
{
    EACH(const char *, given, keys)
        if (names_agree(arena, *given, key))
            return true;
    return false;
}

/* A line goes the way of its assembly, unless it is named itself. The user keeps one in the inventory by emptying
 * `missing`. */
static Fate fate_wanted(const LostLines *lost, const KnownLine *known, const char *key, Fate of_assembly)
{
    Arena *arena = lost->cx->arena;
    if (is_among(arena, lost->options->keep, key))
        return FATE_KEPT;
    if (is_among(arena, lost->options->drop, key))
        return FATE_DROPPED;
    if (known->marks.lost && !node_equals(known->node, "missing", "true"))
        return FATE_KEPT;
    if (of_assembly == FATE_KEPT || of_assembly == FATE_DROPPED)
        return of_assembly;
    return lost->options->drop_missing ? FATE_DROPPED : FATE_OPEN;
}

static bool holds_lines(const Node *node)
{
    EACH_CHILD(child, node)
        if (node_is(child, "process") ? holds_lines(child)
                                      : node_is(node, "process") || line_is_part(child) ||
                                            (node_is(node, "component") && node_has(child, "amount")))
            return true;
    return false;
}

static void settle_within(LostLines *lost, Node *parent, Fate of_assembly, bool in_typed);

/* The bill gives all that the product has of a code, so a second line of a code that it still has would count that
 * part twice. Such a line goes unasked, as does an assembly whose parts have all gone. */
static void settle_line(LostLines *lost, const KnownLine *known, Fate of_assembly)
{
    Context *cx = lost->cx;
    Node *node = known->node;
    const char *code = node_code(node, "id"), *name = marks_part_name(node, &known->marks);
    BillChange change = {.kind = CHANGE_REMOVED, .id = code, .name = name, .key = code ? code : name};
    if (change.key)
        map_add(cx->arena, &lost->keys, text_key(cx->arena, change.key));
    change.fate = fate_wanted(lost, known, change.key, of_assembly);
    const bool elsewhere = code && map_get(&lost->matches->codes, code) && change.fate != FATE_KEPT;
    const bool moved_out = known->had_parts && !holds_lines(node);
    const size_t at = lost->merge->changes.count;
    PUSH(cx->arena, lost->merge->changes, change);
    settle_within(lost, node, elsewhere ? FATE_DROPPED : change.fate, false);

    const char *reason = NULL;
    if (holds_lines(node) && (elsewhere || change.fate == FATE_DROPPED)) {
        change.fate = FATE_KEPT;
        reason = "holds-lines";
    } else if (elsewhere || (known->had_parts && !holds_lines(node))) {
        change.fate = FATE_DROPPED;
        change.key = elsewhere || moved_out ? NULL : change.key;
        reason = elsewhere ? "elsewhere" : "emptied";
    }
    if (reason)
        PUSH(cx->arena, change.details, word_in(cx, "bill-removed", reason));
    lost->merge->changes.items[at] = change;
    if (change.fate == FATE_DROPPED) {
        edit_remove(node);
        return;
    }
    ImportMarks marks = known->marks;
    marks.lost = true;
    marks_write(cx->arena, node, &marks);
    edit_set(cx->arena, node, "missing", change.fate == FATE_OPEN ? "true" : NULL);
    lost->merge->kept++;
}

/* No bill lists what a supplier has said that its part is made of. */
static bool is_from_reply(const Context *cx, const Node *line)
{
    const Phrase reply = word(cx, "reply-of");
    return node_equals(line, "source", reply.in[LANG_ZH]) || node_equals(line, "source", reply.in[LANG_EN]);
}

static void settle_within(LostLines *lost, Node *parent, Fate of_assembly, bool in_typed)
{
    Arena *arena = lost->cx->arena;
    for (Node *node = parent->first_child; node; node = node->next) {
        const KnownLine *known = matches_known(arena, lost->matches, node);
        if (known && known->revised && !known->matched) {
            settle_line(lost, known, of_assembly);
            continue;
        }
        const bool unmatched = known && !known->matched, typed = unmatched && !known->foreign;
        lost->merge->kept += unmatched;
        if (typed && !in_typed && !is_from_reply(lost->cx, node))
            PUSH(arena, lost->merge->typed, node);
        settle_within(lost, node, of_assembly, in_typed || typed);
        if (known && known->matched && !holds_lines(node))
            edit_set(arena, node, "made", NULL);
    }
}

void bill_settle_lost(Context *cx, Node *stage, const Matches *matches, const MergeOptions *options,
                      BillMerge *merge)
{
    LostLines lost = {.cx = cx, .matches = matches, .options = options, .merge = merge};
    settle_within(&lost, stage, FATE_NONE, false);
    const Strings named[] = {options->drop, options->keep};
    for (size_t i = 0; i < COUNT_OF(named); i++)
        EACH(const char *, key, named[i])
            if (!map_get(&lost.keys, text_key(cx->arena, *key)))
                FAIL(cx, (Place){0}, "bill-not-lost", plain(*key));
}
