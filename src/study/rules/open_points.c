#include "study/rules/open_points.h"

#include "base/digest.h"
#include "study/footprint/borrowed.h"
#include "study/inventory/labels.h"
#include "study/inventory/paths.h"
#include "study/rules/rules.h"

#include <string.h>

enum { MOST_FACTS = 12, DIGEST_DIGITS = 16 };

/* One point while its facts are gathered. */
typedef struct {
    const Context *cx;
    const Ledger *ledger;
    const Map *borrowed; /* by node, a Buffer of what it takes from outside the inventory */
    Arena *scratch;
    Phrases facts;
    size_t untold;
    Map nodes;
    size_t texts;   /* how many of those nodes are prose that says nothing of the data */
    Buffer data;    /* all that the former digest covers */
    Strings pieces; /* the same, piece by piece, without the names of assemblies */
} Gathering;

/* Takes what has been added to the data since `start` for a piece. */
static void add_piece(Gathering *g, size_t start)
{
    PUSH(g->scratch, g->pieces, text_copy(g->scratch, buffer_bytes(&g->data).data + start, g->data.size - start));
}

/* What an element says, whatever the order of its attributes and the spelling of its quantities. */
static void add_data(Gathering *g, const Node *node)
{
    Strings parts = {0};
    EACH(const Attribute, attribute, node->attributes)
        PUSH(g->scratch, parts,
             attribute->quantity ? text_format(g->scratch, "%s=%.12g", attribute->name, attribute->quantity->value)
                                 : text_format(g->scratch, "%s=%s", attribute->name, attribute->text));
    text_sort(&parts);
    buffer_format(&g->data, "\2%s\1%s", node->tag, node->text ? node->text : "");
    EACH(const char *, part, parts)
        buffer_format(&g->data, "\1%s", *part);
    const Buffer *borrowed = g->borrowed->count ? map_get(g->borrowed, map_key_of(g->scratch, node)) : NULL;
    if (borrowed)
        buffer_add(&g->data, buffer_bytes(borrowed).data);
    EACH_CHILD(child, node)
        add_data(g, child);
    buffer_add(&g->data, "\3");
}

static bool has_room(Gathering *g)
{
    g->untold += g->facts.count >= MOST_FACTS;
    return g->facts.count < MOST_FACTS;
}

static void add_fact(Gathering *g, Phrase fact)
{
    if (phrase_given(fact) && has_room(g))
        PUSH(g->cx->arena, g->facts, fact);
}

/* A choice or a flag is told in words, and any other value as it was written. */
static Phrase value_in_words(const Context *cx, const Node *node, const Attribute *attribute)
{
    const AttributeSpec *spec = node->element ? schema_attribute(node->element, attribute->name) : NULL;
    const char *name = attribute->name;
    Phrase said = plain(NULL);
    if (spec && spec->type == VALUE_FLAG && !attribute->broken)
        said = SAY(cx, node_flag(node, name) ? "fact-holds" : "fact-does-not-hold", word_in(cx, "fact", name));
    else if ((spec && spec->type == VALUE_CHOICE) || text_equal(name, "basis"))
        said = phrase_or(word_in(cx, "fact", text_format(cx->arena, "%s.%s", name, attribute->text)),
                         word_in(cx, text_equal(name, "kind") ? node->tag : name, attribute->text));
    return phrase_or(said, node_text(node, name));
}

/* An element's prose, or its name and then the values of its other attributes. */
static Phrase describe(const Gathering *g, const Node *node)
{
    const Context *cx = g->cx;
    const Stage stage = stage_from_tag(node->tag);
    Phrases values = {0};
    EACH(const Attribute, attribute, node->attributes) {
        if (text_ends(attribute->name, "-en") || text_among(attribute->name, "name en id billed imported"))
            continue;
        if (!phrase_given(label_of_attribute(cx, node, attribute->name)))
            PUSH(cx->arena, values, value_in_words(cx, node, attribute));
    }
    const Phrases labelled = labelled_attributes(cx, node), children = labelled_children(cx, node);
    EACH(const Phrase, value, labelled)
        PUSH(cx->arena, values, *value);
    EACH(const Phrase, child, children)
        PUSH(cx->arena, values, *child);
    if (node_has_trait(node, ELEMENT_TEXT))
        PUSH(cx->arena, values, node_content(node));
    const Phrase name = stage < STAGE_COUNT ? stage_name(cx, g->ledger, stage)
                        : node_written(node, "name")
                            ? node_text(node, "name")
                            : phrase_or(word_in(cx, "statement", node->tag), label_of_element(cx, node));
    return JOIN(cx->arena, word(cx, "source-separator"), name,
                phrase_join(cx->arena, values.items, values.count, word(cx, "clause-separator")));
}

/* The root stands for the study as a whole, on which no single point rests. */
static void add_node(Gathering *g, const Node *node, bool told)
{
    if (!node || !node->parent || !map_add(g->scratch, &g->nodes, map_key_of(g->scratch, node)))
        return;
    const size_t start = g->data.size;
    add_data(g, node);
    add_piece(g, start);
    g->texts += node_has_trait(node, ELEMENT_TEXT) && !node_is(node, "data-quality");
    if (told && has_room(g))
        add_fact(g, describe(g, node));
}

static void add_elements(Gathering *g, const Node *parent, const char *tags)
{
    EACH_CHILD(node, parent) {
        if (text_among(node->tag, tags) && !node_is(node, "factors"))
            add_node(g, node, true);
        if (!node_is(node, "scenarios"))
            add_elements(g, node, tags);
    }
}

static void add_factors(Gathering *g)
{
    const Context *cx = g->cx;
    if (g->ledger->borrowed.count) {
        const char *hash = borrowed_hash(g->scratch, g->ledger);
        buffer_add(&g->data, hash);
        PUSH(g->scratch, g->pieces, hash);
    }
    EACH(const Factor *const, at, g->ledger->factors) {
        const Factor *factor = *at;
        const char *source = factor->source.in[LANG_ZH];
        const size_t start = g->data.size;
        buffer_format(&g->data, "\2%s\1%.12g\1%s", factor->name.in[LANG_ZH], factor->value->value,
                      source ? source : "");
        add_piece(g, start);
        if (has_room(g))
            add_fact(g, JOIN(cx->arena, word(cx, "source-separator"), factor->name,
                             JOIN(cx->arena, word(cx, "clause-separator"),
                                  quantity_phrase(cx->arena, factor->value), factor->source)));
    }
}

/* A finding calls a line by its assemblies and its name, as in 机头，钢. */
static const char *without_assemblies(const Gathering *g, const Finding *finding)
{
    const char *text = finding->message.text.in[LANG_ZH], *separator = word(g->cx, "part-separator").in[LANG_ZH];
    for (const Node *above = finding->node ? finding->node->parent : NULL; above; above = above->parent) {
        const char *name = node_is(above, "component") ? node_written(above, "name") : NULL;
        const char *at = name ? strstr(text, text_format(g->scratch, "%s%s", name, separator)) : NULL;
        if (at)
            text = text_format(g->scratch, "%.*s%s", (int)(at - text), text, at + strlen(name) + strlen(separator));
    }
    return text;
}

static void add_finding(Gathering *g, const Finding *finding)
{
    buffer_format(&g->data, "\2%s", finding->message.text.in[LANG_ZH]);
    PUSH(g->scratch, g->pieces, without_assemblies(g, finding));
    add_node(g, finding->node, false);
}

static void gather_row(Gathering *g, const Assessment *assessment, const Conformance *row)
{
    buffer_add(&g->data, verdict_name(row->verdict));
    PUSH(g->scratch, g->pieces, verdict_name(row->verdict));
    EACH(const size_t, place, row->findings) {
        add_fact(g, assessment->findings.items[*place].message.text);
        add_finding(g, &assessment->findings.items[*place]);
    }
    EACH(const Node *const, subject, row->subjects)
        add_node(g, *subject, true);
    const char *tags = row->definition->rule->rests_on;
    if (*tags)
        add_elements(g, g->ledger->inventory->root, tags);
    if (text_among("factors", tags))
        add_factors(g);
}

static Map borrowed_by_node(Arena *arena, const Ledger *ledger)
{
    Map by_node = {0};
    EACH(const Borrowed, borrowed, ledger->borrowed) {
        const char *key = map_key_of(arena, borrowed->node);
        Buffer *data = map_get(&by_node, key);
        if (!data) {
            data = NEW(arena, Buffer);
            data->arena = arena;
            map_put(arena, &by_node, key, data);
        }
        buffer_format(data, "\1%s", borrowed_data(arena, borrowed));
    }
    return by_node;
}

static PointBasis basis_of(const Gathering *g, const Conformance *row)
{
    const char *tags = row->definition->rule->rests_on;
    if (text_among("recommendations", tags))
        return RESTS_ON_RESULT;
    const bool only_texts = g->texts && g->texts == g->nodes.count && !text_among("factors", tags);
    return only_texts ? RESTS_ON_TEXTS : RESTS_ON_DATA;
}

static const char *digest_of(const Gathering *g, Bytes data)
{
    return text_copy(g->cx->arena, digest_hex(g->scratch, digest_sha256(data)), DIGEST_DIGITS);
}

/* The pieces are sorted, since a part that moves changes their order. */
static const char *digest_of_pieces(Gathering *g)
{
    Buffer all = {.arena = g->scratch};
    text_sort(&g->pieces);
    EACH(const char *, piece, g->pieces)
        buffer_format(&all, "\4%s", *piece);
    return digest_of(g, buffer_bytes(&all));
}

static OpenPoint gathered(const Context *cx, const Assessment *assessment, const Map *borrowed, OpenPoint point)
{
    Arena *scratch = arena_new();
    Gathering g = {.cx = cx,
                   .ledger = assessment->ledger,
                   .borrowed = borrowed,
                   .scratch = scratch,
                   .data = {.arena = scratch}};
    if (point.row) {
        gather_row(&g, assessment, point.row);
        /* A user's standard may reword a requirement and keep its id. */
        for (Lang lang = 0; lang < LANG_COUNT && g.ledger->standard->edition; lang++) {
            const size_t start = g.data.size;
            buffer_format(&g.data, "\3%s", point.question.in[lang]);
            add_piece(&g, start);
        }
        point.basis = basis_of(&g, point.row);
    } else {
        if (point.finding->node && point.finding->node->parent)
            add_fact(&g, describe(&g, point.finding->node));
        add_finding(&g, point.finding);
    }
    if (g.untold)
        PUSH(cx->arena, g.facts, SAY(cx, "facts-untold", count_phrase(cx->arena, g.untold)));
    point.facts = g.facts;
    point.digest = digest_of_pieces(&g);
    point.former_digest = digest_of(&g, buffer_bytes(&g.data));
    arena_free(scratch);
    return point;
}

static const char *finding_id(Arena *arena, const Map *paths, const Finding *finding)
{
    return text_format(arena, "%s@%s%s%s", finding->rule, paths_find(arena, paths, finding->node),
                       finding->about ? ":" : "", finding->about ? finding->about : "");
}

bool open_point_has_digest(const OpenPoint *point, const char *digest)
{
    return text_equal(digest, point->digest) || text_equal(digest, point->former_digest);
}

OpenPoints open_points(const Context *cx, const Assessment *assessment)
{
    Arena *scratch = arena_new();
    OpenPoints points = {0};
    const Map borrowed = borrowed_by_node(scratch, assessment->ledger);
    bool *in_row = NEW_ARRAY(scratch, bool, assessment->findings.count);
    EACH(const Conformance, row, assessment->conformance) {
        const bool broken = row->verdict == VERDICT_NOT_MET || row->verdict == VERDICT_NOT_FOLLOWED;
        if (!broken && !verdict_awaits_person(row->verdict))
            continue;
        EACH(const size_t, place, row->findings)
            in_row[*place] = true;
        const OpenPoint point = {.id = row->id,
                                 .kind = broken ? POINT_BREACH : POINT_JUDGING,
                                 .row = row,
                                 .clause = row->clause,
                                 .question = row->requirement};
        PUSH(cx->arena, points, gathered(cx, assessment, &borrowed, point));
    }
    const Map paths = paths_make(scratch, assessment->ledger->inventory->root);
    Map counts = {0};
    for (size_t i = 0; i < assessment->findings.count; i++) {
        const Finding *finding = &assessment->findings.items[i];
        if (in_row[i] || finding->severity == SEVERITY_NOTE)
            continue;
        const char *id = paths_numbered(scratch, &counts, finding_id(scratch, &paths, finding));
        const OpenPoint point = {.id = text_copy(cx->arena, id, strlen(id)),
                                 .kind = finding->severity == SEVERITY_ERROR ? POINT_ERROR : POINT_DOUBT,
                                 .finding = finding,
                                 .question = finding->message.text};
        PUSH(cx->arena, points, gathered(cx, assessment, &borrowed, point));
    }
    arena_free(scratch);
    return points;
}
