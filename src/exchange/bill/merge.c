#include "exchange/bill/merge.h"

#include "exchange/bill/marks.h"
#include "study/inventory/edit.h"

#include <string.h>

typedef struct {
    Node *node;
    bool taken;
} Known;

/* Lines of one name are taken in turn, so that merging a bill twice changes nothing. */
typedef struct {
    LIST(Known *) lines;
    size_t next;
} Namesakes;

typedef struct {
    Arena *arena;
    LIST(Known *) all;
    Map by_key;
} Index;

static bool is_listed(const Node *node)
{
    return node_is(node, "material") || node_is(node, "component");
}

static const char *id_key(Arena *arena, const Node *node)
{
    return node_has(node, "id") ? text_format(arena, "id\n%s", node_code(node, "id")) : NULL;
}

static const char *name_key(Arena *arena, const char *name, const char *part)
{
    return name ? text_format(arena, "name\n%s\n%s", text_key(arena, name), part ? text_key(arena, part) : "")
                : NULL;
}

/* Finds a line that the user has renamed. */
static const char *marks_key(Arena *arena, const char *name_mark, const char *labels_mark)
{
    return name_mark ? text_format(arena, "marks\n%s\n%s", name_mark, labels_mark) : NULL;
}

static void add_key(Index *index, const char *key, Known *known)
{
    if (key && !map_get(&index->by_key, key))
        map_put(index->arena, &index->by_key, key, NEW(index->arena, Namesakes));
    if (key)
        PUSH(index->arena, ((Namesakes *)map_get(&index->by_key, key))->lines, known);
}

static void add_lines(Index *index, Node *parent)
{
    for (Node *node = parent->first_child; node; node = node->next) {
        if (node_is(node, "process"))
            add_lines(index, node);
        if (!is_listed(node))
            continue;
        Known *known = NEW(index->arena, Known);
        known->node = node;
        PUSH(index->arena, index->all, known);
        add_key(index, id_key(index->arena, node), known);
        add_key(index, name_key(index->arena, node_code(node, "name"), node_code(node, "part")), known);
        add_key(index,
                marks_key(index->arena, mark_left(index->arena, node, ASPECT_NAME),
                          mark_left(index->arena, node, ASPECT_LABELS)),
                known);
        if (node_has(node, "part"))
            add_key(index, name_key(index->arena, node_code(node, "name"), NULL), known);
    }
}

/* Two lines that both have an id are the same only by that. */
static Node *take(Index *index, const char *key, const Node *line, bool by_name)
{
    Namesakes *namesakes = key ? map_get(&index->by_key, key) : NULL;
    for (; namesakes && namesakes->next < namesakes->lines.count; namesakes->next++) {
        Known *known = namesakes->lines.items[namesakes->next];
        if (!known->taken && !(by_name && node_has(line, "id") && node_has(known->node, "id"))) {
            known->taken = true;
            return known->node;
        }
    }
    return NULL;
}

/* The closer ways of finding a line are tried for all lines first, so that none takes another's twin. */
typedef enum { BY_ID, BY_MARKS, BY_NAME, BY_ROW_NAME, MATCHING_COUNT } Matching;

static Node *twin_of(Index *index, const BillLine *row, Matching matching)
{
    Arena *arena = index->arena;
    const Node *line = row->node;
    const char *key =
        matching == BY_ID ? id_key(arena, line)
        : matching == BY_MARKS
            ? marks_key(arena, mark_now(arena, line, ASPECT_NAME), mark_now(arena, line, ASPECT_LABELS))
        : matching == BY_NAME ? name_key(arena, node_code(line, "name"), node_code(line, "part"))
                              : name_key(arena, node_equals(line, "name", row->name) ? NULL : row->name, NULL);
    return take(index, key, line, matching != BY_ID);
}

/* The row is read as the inventory has its line: as pieces, or by its mass. */
static void fit_to(Arena *arena, const BillLine *row, const Node *known)
{
    Node *line = row->node;
    Quantity amount;
    if (node_is(known, "component") && node_is(line, "material") && row->count && !node_has(line, "factor")) {
        line->tag = "component";
        edit_set(arena, line, "name", row->name);
        edit_set(arena, line, "count", row->count);
        edit_set(arena, line, "mass", row->mass);
        edit_set(arena, line, "amount", NULL);
        edit_set(arena, line, "part", NULL);
    } else if (node_is(line, "material") && node_has(line, "mass") && !node_has(line, "factor") &&
               node_code(known, "amount") &&
               quantity_parse(arena, node_code(known, "amount"), &amount) == QUANTITY_OK &&
               quantity_is(&amount, BASE_MASS)) {
        edit_set(arena, line, "amount", node_code(line, "mass"));
        edit_set(arena, line, "mass", NULL);
    }
}

static bool drop_factor(Arena *arena, Node *node)
{
    static const char *const NAMES[] = {"factor",   "footprint", "factor-source", "factor-source-en",
                                        "verified", "accepted",  "report"};
    const bool had = node_has(node, "report") || node_has(node, "factor") || node_has(node, "footprint");
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        edit_set(arena, node, NAMES[i], NULL);
    return had;
}

static bool changes(const Node *node, const Node *from, const char *attribute)
{
    return node_has(from, attribute) && !node_equals(node, attribute, node_code(from, attribute));
}

/* What described the old value goes with it. */
static void set_all(Arena *arena, Node *node, const Node *from)
{
    if (changes(node, from, "factor") || changes(node, from, "footprint"))
        drop_factor(arena, node);
    if (changes(node, from, "amount"))
        edit_set(arena, node, "mass", NULL);
    EACH(const Attribute, attribute, from->attributes)
        edit_set(arena, node, attribute->name, attribute->text);
}

static bool is_renamed(Arena *arena, const Node *known, const Node *line)
{
    return node_has(known, "name") &&
           !text_equal(text_key(arena, node_code(known, "name")), text_key(arena, node_code(line, "name")));
}

/* The same id under another name may be another material, so the old factors go. */
static void forget_if_renamed(Context *cx, Node *known, const Node *line)
{
    if (!is_renamed(cx->arena, known, line))
        return;
    bool dropped = drop_factor(cx->arena, known);
    for (Node *child = known->first_child; child; child = child->next)
        dropped = (node_is(child, "supplier") && drop_factor(cx->arena, child)) || dropped;
    edit_set(cx->arena, known, "name-en", NULL);
    if (dropped && !node_has(line, "factor") && !node_has(line, "footprint"))
        WARN(cx, line->place, "bill-renamed", node_text(known, "name"), node_text(line, "name"));
}

static Node *only_child(const Node *parent, const char *tag, bool *several)
{
    Node *found = NULL;
    for (Node *child = parent->first_child; child; child = child->next)
        if (node_is(child, tag)) {
            *several = *several || found;
            found = child;
        }
    return found;
}

/* A row has one supplier and one leg, so it can stand for no more than that. */
static void update_delivery(Context *cx, Node *known, const Node *line)
{
    const Node *supplier = node_child(line, "supplier"), *leg = node_child(supplier ? supplier : line, "transport");
    bool several = false;
    Node *known_supplier = only_child(known, "supplier", &several),
         *known_leg = only_child(known, "transport", &several);
    Node *supplied_leg = known_supplier ? only_child(known_supplier, "transport", &several) : NULL;
    if ((supplier || leg) && (several || (known_leg && supplied_leg))) {
        WARN(cx, line->place, "bill-delivery-kept", node_text(known, "name"));
        return;
    }
    if (supplier && known_supplier && is_renamed(cx->arena, known_supplier, supplier)) {
        const bool dropped = drop_factor(cx->arena, known_supplier);
        if (dropped || (!leg && (known_leg || supplied_leg)))
            WARN(cx, line->place, "bill-supplier-changed", node_text(known, "name"),
                 node_text(known_supplier, "name"), node_text(supplier, "name"));
    }
    if (supplier)
        set_all(cx->arena, known_supplier = edit_child(cx->arena, known, "supplier", line->place), supplier);
    if (leg)
        set_all(
            cx->arena,
            edit_child(cx->arena, known_supplier && !known_leg ? known_supplier : known, "transport", line->place),
            leg);
}

typedef struct {
    Context *cx;
    BillMerge result;
    Map parts; /* of each line of the bill, and of NULL, to the Lines that stand in it */
} Merger;

typedef LIST(BillLine *) Lines;

/* What the bill says as it did before stays as the user has left it. Returns whether the aspect is to be taken. */
static bool is_news(Context *cx, const Node *known, const Node *line, Aspect aspect, const char *said)
{
    const char *left = mark_left(cx->arena, known, aspect);
    if (!left)
        return true;
    const char *now = mark_now(cx->arena, known, aspect);
    const char *fitted = mark_now(cx->arena, line, aspect), *nothing = mark_now(cx->arena, NULL, aspect);
    const bool news = !text_equal(left, said);
    if (text_equal(now, left) || text_equal(now, fitted) || text_equal(fitted, nothing) || text_equal(now, nothing))
        return news;
    static const char *const WORDS[ASPECT_COUNT] = {"name", "labels", "quantity", "factor", "delivery"};
    if (news || aspect == ASPECT_QUANTITY)
        context_report(cx, news ? SEVERITY_WARNING : SEVERITY_NOTE, line->place,
                       MESSAGE(cx, news ? "bill-mend-lost" : "bill-mend-kept", node_text(known, "name"),
                               word_in(cx, "bill-aspect", WORDS[aspect])));
    return news;
}

static void drop_aspect(Arena *arena, Node *line, Aspect aspect)
{
    const Strings names = text_split(arena, aspect_attributes(aspect), ' ');
    EACH(const char *, name, names)
        edit_set(arena, line, *name, NULL);
}

/* The source says how the amount was reached, unless the user has written another. */
static void set_source(Context *cx, Node *known, const BillLine *row, bool is_new)
{
    const Phrase bill = word(cx, "bill-source");
    const Phrase source = phrase_given(row->steps) ? SAY(cx, "bill-source-worked", bill, row->steps) : bill;
    const char *old = node_code(known, "source");
    const bool ours = old && (text_equal(old, bill.in[LANG_ZH]) ||
                              (text_starts(old, bill.in[LANG_ZH]) && (strstr(old, " × ") || strstr(old, " ÷ "))));
    if (is_new || ours) {
        edit_set(cx->arena, known, "source", source.in[LANG_ZH]);
        edit_set(cx->arena, known, "source-en", source.in[LANG_EN]);
    }
}

static bool is_delivered(const Node *line)
{
    return node_child(line, "supplier") || node_child(line, "transport");
}

static void update_line(Context *cx, Node *known, BillLine *row, bool is_new)
{
    Arena *arena = cx->arena;
    Node *line = row->node;
    edit_set(arena, line, "imported", marks_of(arena, line));
    fit_to(arena, row, known);
    bool news[ASPECT_COUNT];
    for (Aspect aspect = 0; aspect < ASPECT_COUNT; aspect++)
        news[aspect] = is_news(cx, known, line, aspect, mark_left(arena, line, aspect));
    const Phrase where = is_new ? plain(NULL) : plain(context_place_name(cx, known->place, NULL));
    if (news[ASPECT_QUANTITY] && !node_is(known, line->tag)) {
        FAIL(cx, line->place, "bill-kind-differs", node_text(known, "name"), word_in(cx, "element", known->tag),
             where);
        return;
    }
    if (node_is(known->parent, "process") &&
        (node_child(known->parent, "allocation") || node_has(known->parent, "per"))) {
        FAIL(cx, line->place, "bill-allocated", node_text(known, "name"), where);
        return;
    }
    if (news[ASPECT_NAME])
        forget_if_renamed(cx, known, line);
    else if (is_renamed(arena, known, line) && row->grade)
        row->grade = node_code(known, "name");
    if (news[ASPECT_LABELS] && node_has(known, "accepted") && changes(known, line, "model"))
        drop_factor(arena, known); /* the grade may have stood in the model */
    if (news[ASPECT_QUANTITY])
        set_source(cx, known, row, is_new);
    if (news[ASPECT_DELIVERY])
        update_delivery(cx, known, line);
    if (is_delivered(known) || !node_is(known, "component") || (!is_new && !row->origin_stated))
        edit_set(arena, line, "made", NULL);
    if (is_delivered(known) || row->origin_stated)
        edit_set(arena, known, "made", NULL);
    for (Aspect aspect = 0; aspect < ASPECT_DELIVERY; aspect++)
        if (!news[aspect])
            drop_aspect(arena, line, aspect);
    set_all(arena, known, line);
}

static void merge_into(Merger *merger, Node *parent, const BillLine *assembly)
{
    Arena *arena = merger->cx->arena;
    const Lines *lines = map_get(&merger->parts, map_key_of(arena, assembly));
    if (!lines)
        return;
    Index index = {.arena = arena};
    add_lines(&index, parent);
    for (Matching matching = 0; matching < MATCHING_COUNT && index.all.count; matching++)
        EACH(BillLine *const, row, *lines)
            (*row)->merged = (*row)->merged ? (*row)->merged : twin_of(&index, *row, matching);
    Node *last = edit_last_child(parent);
    EACH(BillLine *const, at, *lines) {
        BillLine *row = *at;
        const bool is_new = !row->merged;
        ++*(is_new ? &merger->result.added : &merger->result.updated);
        if (is_new) {
            row->merged = edit_new(arena, row->node->tag, row->node->place);
            edit_put(parent, last, row->merged);
            last = row->merged;
        }
        update_line(merger->cx, row->merged, row, is_new);
        merge_into(merger, row->merged, row);
    }
    EACH(Known *, known, index.all)
        if (!(*known)->taken)
            PUSH(arena, merger->result.kept, (*known)->node);
}

BillMerge bill_merge(Context *cx, Node *root, Bill *bill)
{
    Merger merger = {.cx = cx};
    EACH(BillLine *const, line, bill->lines) {
        if (!(*line)->node)
            continue;
        const char *key = map_key_of(cx->arena, (*line)->parent);
        if (!map_get(&merger.parts, key))
            map_put(cx->arena, &merger.parts, key, NEW(cx->arena, Lines));
        Lines *parts = map_get(&merger.parts, key);
        PUSH(cx->arena, *parts, *line);
    }
    merge_into(&merger, edit_child(cx->arena, root, "raw-materials", root->place), NULL);
    return merger.result;
}
