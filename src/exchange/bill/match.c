#include "exchange/bill/match.h"

#include "exchange/bill/figure.h"

/* The ways of finding a row's line, the surest first. Each is tried for all rows before the next, so that no row
 * takes the line of another. */
typedef enum {
    BY_CODE,
    BY_MARKS, /* finds a line that the user has renamed */
    BY_NAME,  /* and part */
    BY_ROW_NAME,
    BY_PART_NAME, /* and model: the part has a new code, or has none and is of a new material */
    WAY_COUNT
} Way;

/* Lines with one key are taken in turn, so that merging a bill twice changes nothing. */
typedef struct {
    LIST(KnownLine *) lines;
    size_t next;
} Namesakes;

typedef struct {
    Arena *arena;
    Matches result;
    BillLines rows;
    Map known_codes; /* of the lines that a row may stand for */
    Map namesakes;   /* by index_key() */
} Matcher;

static const char *pair_key(Arena *arena, const char *name, const char *detail)
{
    return name ? text_format(arena, "%s\n%s", text_key(arena, name), detail ? text_key(arena, detail) : "") : NULL;
}

static const char *line_key(Arena *arena, const KnownLine *known, Way way)
{
    const Node *node = known->node;
    switch (way) {
    case BY_CODE: return node_code(node, "id");
    case BY_MARKS: return pair_key(arena, known->marks.said[ASPECT_NAME], known->marks.said[ASPECT_LABELS]);
    case BY_NAME: return pair_key(arena, node_code(node, "name"), node_code(node, "part"));
    case BY_ROW_NAME: return pair_key(arena, node_code(node, "name"), NULL);
    default: return pair_key(arena, marks_part_name(node, &known->marks), node_code(node, "model"));
    }
}

static const char *row_key(Arena *arena, const BillLine *row, Way way)
{
    const Node *node = row->node;
    switch (way) {
    case BY_CODE: return node_code(node, "id");
    case BY_MARKS: return pair_key(arena, mark_now(arena, node, ASPECT_NAME), mark_now(arena, node, ASPECT_LABELS));
    case BY_NAME: return pair_key(arena, node_code(node, "name"), node_code(node, "part"));
    case BY_ROW_NAME: return node_equals(node, "name", row->name) ? NULL : pair_key(arena, row->name, NULL);
    default: return pair_key(arena, row->name, node_code(node, "model"));
    }
}

BillLines matches_parts(Arena *arena, const Matches *matches, const BillLine *assembly)
{
    const BillLines *parts = map_get(&matches->parts, map_key_of(arena, assembly));
    return parts ? *parts : (BillLines){0};
}

KnownLine *matches_known(Arena *arena, const Matches *matches, const Node *node)
{
    return map_get(&matches->known_by_node, map_key_of(arena, node));
}

static void list_rows(Matcher *matcher, const Bill *bill)
{
    Arena *arena = matcher->arena;
    EACH(BillLine *const, row, bill->lines) {
        if (!(*row)->node)
            continue;
        const char *key = map_key_of(arena, (*row)->parent), *code = node_code((*row)->node, "id");
        if (!map_get(&matcher->result.parts, key))
            map_put(arena, &matcher->result.parts, key, NEW(arena, BillLines));
        BillLines *parts = map_get(&matcher->result.parts, key);
        PUSH(arena, *parts, *row);
        PUSH(arena, matcher->rows, *row);
        if (code)
            map_add(arena, &matcher->result.codes, code);
    }
}

static void list_lines(Matcher *matcher, Node *parent, const Node *holder)
{
    Arena *arena = matcher->arena;
    for (Node *node = parent->first_child; node; node = node->next) {
        if (node_is(node, "process"))
            list_lines(matcher, node, holder);
        if (!line_is_part(node))
            continue;
        KnownLine *known = NEW(arena, KnownLine);
        *known = (KnownLine){
            .node = node, .marks = marks_read(arena, node), .holder = holder, .had_parts = line_has_parts(node)};
        PUSH(arena, matcher->result.known, known);
        map_put(arena, &matcher->result.known_by_node, map_key_of(arena, node), known);
        list_lines(matcher, node, node);
    }
}

/* A user who copies a row of the workbook to start a new line copies its marks too. That line was typed. */
static void forget_copied_marks(Matcher *matcher)
{
    Arena *arena = matcher->arena;
    Map originals = {0};
    LIST(KnownLine *) renamed = {0};
    EACH(KnownLine *const, at, matcher->result.known) {
        const KnownLine *known = *at;
        if (!marks_exist(&known->marks))
            continue;
        if (text_equal(known->marks.said[ASPECT_NAME], mark_now(arena, known->node, ASPECT_NAME)) &&
            text_equal(known->marks.said[ASPECT_LABELS], mark_now(arena, known->node, ASPECT_LABELS)))
            map_add(arena, &originals, node_code(known->node, "imported"));
        else
            PUSH(arena, renamed, *at);
    }
    EACH(KnownLine *const, known, renamed)
        if (map_get(&originals, node_code((*known)->node, "imported")))
            (*known)->marks = (ImportMarks){0};
}

/* How many lines an earlier bill gave, and how many of them this bill has: surely, and at least by name. */
typedef struct {
    size_t lines, shared, alike;
} Overlap;

static Overlap *overlaps_of(const Matcher *matcher, size_t bills)
{
    Arena *arena = matcher->arena;
    Map keys[WAY_COUNT] = {0};
    EACH(BillLine *const, row, matcher->rows)
        for (Way way = 0; way < WAY_COUNT; way++)
            if (row_key(arena, *row, way))
                map_add(arena, &keys[way], row_key(arena, *row, way));
    Overlap *overlaps = NEW_ARRAY(arena, Overlap, bills);
    EACH(KnownLine *const, at, matcher->result.known) {
        const KnownLine *known = *at;
        bool found[WAY_COUNT];
        for (Way way = 0; way < WAY_COUNT; way++)
            found[way] = line_key(arena, known, way) && map_get(&keys[way], line_key(arena, known, way));
        const bool by_name = found[BY_MARKS] || found[BY_NAME] || found[BY_PART_NAME];
        const bool coded = node_has(known->node, "id") && keys[BY_CODE].count;
        if (!marks_exist(&known->marks) || (known->marks.lost && !found[BY_CODE] && !by_name))
            continue;
        Overlap *overlap = &overlaps[known->marks.bill];
        overlap->lines++;
        overlap->shared += coded ? found[BY_CODE] : by_name;
        overlap->alike += found[BY_CODE] || by_name;
    }
    return overlaps;
}

/* The bill revises the earlier one with which it shares most parts, and any other of which it has more than half.
 * So the product's bill may gain a tape that the packaging's bill has too, and a bill may unite two. Lines of
 * release 0.2.0 do not say which bill gave them, and are revised by any that shares one. Once lost, they are
 * lost to every revision. */
static void choose_revised(Matcher *matcher, bool further)
{
    Matches *result = &matcher->result;
    size_t bills = 1, closest = 0;
    EACH(KnownLine *const, known, result->known)
        bills = (*known)->marks.bill >= bills ? (*known)->marks.bill + 1 : bills;
    const Overlap *overlaps = overlaps_of(matcher, bills);
    for (size_t bill = 1; bill < bills; bill++)
        closest = overlaps[bill].shared > (closest ? overlaps[closest].shared : 0) ? bill : closest;
    bool *revised = NEW_ARRAY(matcher->arena, bool, bills);
    result->number = bills;
    for (size_t bill = bills; bill--;) {
        const Overlap *overlap = &overlaps[bill];
        revised[bill] =
            !further && (((bill == closest || !bill) && overlap->shared) || 2 * overlap->alike > overlap->lines);
        result->earlier += overlap->lines;
        result->revisable += revised[bill] ? overlap->lines : 0;
        result->shared += revised[bill] ? overlap->alike : 0;
        result->number = revised[bill] && bill ? bill : result->number;
    }
    EACH(KnownLine *const, at, result->known) {
        KnownLine *known = *at;
        const bool lost_from_any = !known->marks.bill && known->marks.lost && result->revisable;
        known->revised = marks_exist(&known->marks) && (revised[known->marks.bill] || lost_from_any);
        known->foreign = marks_exist(&known->marks) && !known->revised;
    }
}

/* `holder` is NULL for the whole product. `for_coded` tells the lines that a row with a code may take. */
static const char *index_key(Arena *arena, const Node *holder, Way way, bool for_coded, const char *key)
{
    return text_format(arena, "%s %d %d %s", map_key_of(arena, holder), (int)way, for_coded, key);
}

static void add_namesake(Matcher *matcher, const char *key, KnownLine *known)
{
    if (!map_get(&matcher->namesakes, key))
        map_put(matcher->arena, &matcher->namesakes, key, NEW(matcher->arena, Namesakes));
    Namesakes *namesakes = map_get(&matcher->namesakes, key);
    PUSH(matcher->arena, namesakes->lines, known);
}

/* A row and a line that both have a code are the same only by that, unless the line's code has left the bill. A
 * typed line is found in another assembly only by its code. */
static void index_line(Matcher *matcher, KnownLine *known)
{
    Arena *arena = matcher->arena;
    const char *code = node_code(known->node, "id");
    if (code)
        map_add(arena, &matcher->known_codes, code);
    for (Way way = 0; way < WAY_COUNT; way++) {
        const char *key = line_key(arena, known, way);
        if (!key || (way == BY_PART_NAME && (!known->revised || (code && map_get(&matcher->result.codes, code)))))
            continue;
        const bool anywhere = way == BY_CODE || (known->revised && way != BY_ROW_NAME);
        const bool for_coded = !code || way == BY_CODE || way == BY_PART_NAME;
        const Node *const holders[] = {known->holder, NULL};
        for (size_t i = 0; i < (anywhere ? 2U : 1U); i++) {
            add_namesake(matcher, index_key(arena, holders[i], way, false, key), known);
            if (for_coded)
                add_namesake(matcher, index_key(arena, holders[i], way, true, key), known);
        }
    }
}

static void match_row(Matcher *matcher, BillLine *row, const Node *holder, Way way)
{
    Arena *arena = matcher->arena;
    const char *key = row->merged ? NULL : row_key(arena, row, way), *code = node_code(row->node, "id");
    if (!key || (way != BY_CODE && code && map_get(&matcher->known_codes, code)))
        return;
    Namesakes *namesakes = map_get(&matcher->namesakes, index_key(arena, holder, way, code != NULL, key));
    while (namesakes && namesakes->next < namesakes->lines.count && !row->merged) {
        KnownLine *known = namesakes->lines.items[namesakes->next++];
        row->merged = known->matched ? NULL : known->node;
        known->matched = true;
    }
}

/* Finds the parts of an assembly among those that its line has, and so on downwards. */
static void match_within(Matcher *matcher, const BillLine *assembly, const Node *holder)
{
    const BillLines parts = matches_parts(matcher->arena, &matcher->result, assembly);
    for (Way way = 0; way < WAY_COUNT; way++)
        EACH(BillLine *const, row, parts)
            match_row(matcher, *row, holder, way);
    EACH(BillLine *const, row, parts)
        if ((*row)->merged)
            match_within(matcher, *row, (*row)->merged);
}

/* Finds what has moved. An assembly comes before its parts, and takes those that it has along. */
static void match_anywhere(Matcher *matcher)
{
    for (Way way = 0; way < WAY_COUNT; way++)
        EACH(BillLine *const, row, matcher->rows) {
            if ((*row)->merged)
                continue;
            match_row(matcher, *row, NULL, way);
            if ((*row)->merged)
                match_within(matcher, *row, (*row)->merged);
        }
}

/* An assembly whose code and name are both new is the one that held most of its parts, if no row has that. */
static void match_by_parts(Matcher *matcher, BillLine *row)
{
    Arena *arena = matcher->arena;
    const BillLines parts = matches_parts(arena, &matcher->result, row);
    Map votes = {0};
    EACH(BillLine *const, part, parts) {
        const KnownLine *known = matches_known(arena, &matcher->result, (*part)->merged);
        KnownLine *holder = known ? matches_known(arena, &matcher->result, known->holder) : NULL;
        if (!holder || holder->matched || !holder->revised)
            continue;
        const char *key = map_key_of(arena, holder);
        if (!map_get(&votes, key))
            map_put(arena, &votes, key, NEW(arena, size_t));
        size_t *count = map_get(&votes, key);
        if (2 * ++*count > parts.count) {
            holder->matched = true;
            row->merged = holder->node;
            return;
        }
    }
}

Matches bill_match(Arena *arena, Node *stage, Bill *bill, bool further)
{
    Matcher matcher = {.arena = arena};
    list_rows(&matcher, bill);
    list_lines(&matcher, stage, stage);
    matcher.result.number = 1;
    if (!matcher.result.known.count)
        return matcher.result;
    forget_copied_marks(&matcher);
    choose_revised(&matcher, further);
    EACH(KnownLine *const, known, matcher.result.known)
        if (!(*known)->foreign)
            index_line(&matcher, *known);
    match_within(&matcher, NULL, stage);
    match_anywhere(&matcher);
    for (size_t i = matcher.rows.count; i--;)
        if (!matcher.rows.items[i]->merged)
            match_by_parts(&matcher, matcher.rows.items[i]);
    return matcher.result;
}
