#include "exchange/bill/match.h"

#include "exchange/bill/earlier.h"
#include "exchange/bill/figure.h"
#include "exchange/bill/keys.h"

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
        const char *key = bill_line_key(arena, known->node, &known->marks, way);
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
    const char *key = row->merged ? NULL : bill_row_key(arena, row, way), *code = node_code(row->node, "id");
    if (!key || (way != BY_CODE && code && map_get(&matcher->known_codes, code)))
        return;
    Namesakes *namesakes = map_get(&matcher->namesakes, index_key(arena, holder, way, code != NULL, key));
    while (namesakes && namesakes->next < namesakes->lines.count && !row->merged) {
        KnownLine *known = namesakes->lines.items[namesakes->next++];
        row->merged = known->matched ? NULL : known->node;
        known->matched = true;
    }
}

/* Finds the parts of an assembly among those that its line has, and so on downwards. Each way is tried for all
 * rows before the next, so that no row takes the line of another. */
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

Matches bill_match(Context *cx, Node *stage, Bill *bill, const MergeOptions *options)
{
    Matcher matcher = {.arena = cx->arena};
    list_rows(&matcher, bill);
    list_lines(&matcher, stage, stage);
    forget_copied_marks(&matcher);
    bill_choose_revised(cx, stage->parent, bill, options, &matcher.result);
    if (!matcher.result.known.count)
        return matcher.result;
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
