#include "exchange/request/take.h"

#include "base/decimal.h"
#include "exchange/bill/figure.h"
#include "study/inventory/edit.h"

enum { FIGURE_DIGITS = 6 };

typedef LIST(Node *) Nodes;

typedef struct {
    const Taking *taking;
    Context *cx;
    Arena *arena;
    const PartSupplier *supplier;
    const Reply *reply;
    Phrase source; /* "供应商回函" */
    Nodes shares;  /* its <supplier> on each of its lines */
    TakenChanges changes;
} Taker;

const char *taken_kind_name(TakenKind kind)
{
    static const char *const NAMES[] = {"footprint", "inputs", "journey", "contact"};
    return NAMES[kind];
}

static bool holds_hanzi(const char *text)
{
    for (uint32_t c = 1; text && c;) {
        c = text_next(&text);
        if (c >= 0x3400 && c < 0xA000)
            return true;
    }
    return false;
}

/* English that quotes the supplier's Chinese is left out, so that `translate` lists the text. */
void taking_set_text(const Taking *taking, Node *node, const char *attribute, Phrase text)
{
    Arena *arena = taking->cx->arena;
    const bool twin = taking->lang == LANG_ZH && !text_equal(text.in[LANG_ZH], text.in[LANG_EN]) &&
                      !holds_hanzi(text.in[LANG_EN]);
    edit_set(arena, node, attribute, text.in[taking->lang]);
    edit_set(arena, node, text_format(arena, "%s-en", attribute), twin ? text.in[LANG_EN] : NULL);
}

static bool is_named(Arena *arena, const Node *node, const PartSupplier *supplier)
{
    return node_is(node, "supplier") && node_code(node, "name") &&
           text_equal(text_key(arena, node_code(node, "name")), text_key(arena, supplier->name.in[LANG_ZH]));
}

/* In the stages, and in what a family's models add. A scenario's lines are no part of the study. */
static void find_shares(Taker *t, const Node *parent)
{
    for (Node *node = parent->first_child; node; node = node->next)
        if (is_named(t->arena, node, t->supplier) && text_among(parent->tag, "material component"))
            PUSH(t->arena, t->shares, node);
        else if (!node_is(node, "scenarios"))
            find_shares(t, node);
}

static Node *listed_row(Arena *arena, const Node *root, const PartSupplier *supplier)
{
    const Node *list = node_child(root, "suppliers");
    for (Node *row = list ? list->first_child : NULL; row; row = row->next)
        if (is_named(arena, row, supplier))
            return row;
    return NULL;
}

bool reply_was_taken(const Taking *taking, const PartSupplier *supplier, const Reply *reply)
{
    return node_equals(listed_row(taking->cx->arena, taking->root, supplier), "reply", reply->digest);
}

/* ---- Figures ---- */

static bool is_nested_line(const Node *node)
{
    return node_is(node->parent, "component") && !text_among(node->tag, "supplier transport");
}

static bool is_from_reply(const Taker *t, const Node *node)
{
    return is_nested_line(node) && part_text_is(t->arena, t->source, node_code(node, "source"));
}

static void drop_earlier_inputs(const Taker *t, Node *line)
{
    for (Node *node = line->first_child; node; node = node->next)
        if (is_from_reply(t, node))
            edit_remove(node);
}

/* Lines within a bought component that the buyer or a bill gave may be other suppliers', so no reply deletes them.
 */
static bool holds_other_lines(const Taker *t, const Node *line)
{
    EACH_CHILD(node, line)
        if (is_nested_line(node) && !is_from_reply(t, node))
            return true;
    return false;
}

static bool has_supplier_on_line_figure(const Node *line)
{
    EACH_CHILD(node, line)
        if (node_is(node, "supplier") && (!figure_text(node) || node_has(node, "worked-with")))
            return true;
    return false;
}

/* The lines that a reply has put, or will put, within `holder`. */
static Phrase inputs_phrase(const Taker *t, const Node *holder)
{
    Phrases names = {0};
    EACH_CHILD(input, holder)
        if (!text_among(input->tag, "supplier transport"))
            PUSH(t->arena, names,
                 JOIN(t->arena, plain(" "),
                      phrase_or(node_text(input, "name"), word_in(t->cx, "element", input->tag)),
                      plain(node_code(input, "amount"))));
    return names.count ? word_list(t->cx, names) : plain(NULL);
}

static void note_change(Taker *t, TakenKind kind, const Node *share, Phrase after)
{
    const SuppliedPart part = part_of_line(t->cx, share->parent);
    const char *before = figure_text(share) ? figure_text(share) : figure_text(share->parent);
    PUSH(t->arena, t->changes,
         (Taken){kind, part.id, part.name, phrase_or(plain(before), inputs_phrase(t, share->parent)), after});
}

/* The figure is this supplier's share's. */
static void set_figure(Taker *t, TakenKind kind, Node *share, const Quantity *figure, Phrase source)
{
    Node *line = share->parent;
    const Phrase text = quantity_phrase(t->arena, figure);
    const bool per_piece = dimension_equal(figure->unit.dimension, DIMENSION_OF(BASE_CO2E));
    note_change(t, kind, share, text);
    figure_drop(t->arena, share);
    drop_earlier_inputs(t, line);
    edit_set(t->arena, share, per_piece && node_is(line, "component") ? "footprint" : "factor",
             text.in[t->taking->lang]);
    taking_set_text(t->taking, share, "factor-source", source);
}

/* The line's own figure stays while a supplier has none, or has one that was worked out with it: a corrected reply
 * will need it again. */
static void drop_unneeded_figure(const Taker *t, Node *line)
{
    if (!has_supplier_on_line_figure(line))
        figure_drop(t->arena, line);
}

static Phrase source_with(const Taker *t, Phrase first, Phrase second)
{
    const Reply *reply = t->reply;
    const Phrase period =
        reply->from.year && reply->to.year
            ? SAY(t->cx, "reply-period-of", date_phrase(t->arena, reply->from), date_phrase(t->arena, reply->to))
            : plain(NULL);
    const Phrase details = JOIN(t->arena, word(t->cx, "clause-separator"), period, first, second);
    return phrase_given(details) ? SAY(t->cx, "with-detail", t->source, details) : t->source;
}

static void set_period(const Taker *t, Node *share)
{
    edit_set(t->arena, share, "data-from", date_phrase(t->arena, t->reply->from).in[LANG_EN]);
    edit_set(t->arena, share, "data-to", date_phrase(t->arena, t->reply->to).in[LANG_EN]);
}

/* One of the unit that the buyer counts the line in. */
static const Quantity *one_of(const Taker *t, const Node *line)
{
    return quantity_of(t->arena, 1, part_of_line(t->cx, line).unit.in[LANG_ZH]);
}

static const Quantity *figure_per(const Taker *t, double kgco2e, const Quantity *one)
{
    const char *rounded = decimal_short(t->arena, kgco2e, FIGURE_DIGITS);
    Quantity *figure = NEW(t->arena, Quantity);
    quantity_parse(t->arena, text_format(t->arena, "%s kgCO2e/(%s)", rounded, one->unit.symbol.in[LANG_ZH]),
                   figure);
    return figure;
}

/* The footprint in a unit that the line can take. Only the supplier's own mass of a piece leads from pieces to
 * mass. NULL after an error. */
static const Quantity *fitting_footprint(const Taker *t, const ReplyPart *part, const Node *line,
                                         Phrase *conversion)
{
    const Quantity *footprint = part->footprint, *one = one_of(t, line), *piece = part->piece_mass;
    const Dimension per = dimension_times(DIMENSION_OF(BASE_CO2E), footprint->unit.dimension, -1);
    const bool per_piece = dimension_equal(per, DIMENSION_NONE),
               per_mass = dimension_equal(per, DIMENSION_OF(BASE_MASS));
    if (dimension_equal(per, one->unit.dimension) ||
        (per_mass && node_is(line, "component") && node_has(line, "mass")))
        return footprint;
    if (piece && ((per_piece && quantity_is(one, BASE_MASS)) ||
                  (per_mass && dimension_equal(one->unit.dimension, DIMENSION_NONE)))) {
        *conversion = JOIN(t->arena, plain(per_piece ? " ÷ " : " × "), quantity_phrase(t->arena, footprint),
                           quantity_phrase(t->arena, piece));
        return figure_per(t, per_piece ? footprint->value / piece->value : footprint->value * piece->value, one);
    }
    FAIL(t->cx, part->place, "reply-unit", plain(part->label), phrase_or(footprint->unit.per, word(t->cx, "piece")),
         one->unit.symbol);
    return NULL;
}

/* Our own bound, as for a supplier's file. A line's mass may include packaging, so only a wide gap is doubted. */
static void doubt_piece(const Taker *t, const ReplyPart *part, const SuppliedPart *bought)
{
    static const double MOST_MASS_RATIO = 3;
    const double ratio = part->piece_mass && bought->piece ? bought->piece->value / part->piece_mass->value : 1;
    if (ratio > MOST_MASS_RATIO || ratio < 1 / MOST_MASS_RATIO)
        WARN(t->cx, part->place, "reply-piece", plain(part->label), quantity_phrase(t->arena, part->piece_mass),
             quantity_phrase(t->arena, bought->piece));
}

/* Anyone can type a verifier's name, so the figure is not marked as verified. */
static void take_footprint(Taker *t, const ReplyPart *part, Node *share)
{
    Phrase conversion = plain(NULL);
    const Quantity *figure = fitting_footprint(t, part, share->parent, &conversion);
    if (!figure)
        return;
    const Phrase verifier = part->verifier ? SAY(t->cx, "reply-verifier", plain(part->verifier)) : plain(NULL);
    set_figure(
        t, TAKEN_FOOTPRINT, share, figure,
        source_with(t, JOIN(t->arena, word(t->cx, "clause-separator"), plain(part->number), verifier), conversion));
    drop_unneeded_figure(t, share->parent);
    set_period(t, share);
    edit_set(t->arena, share, "boundary", t->reply->boundary);
    edit_set(t->arena, share, "gwp-set", t->reply->gwp);
    if (part->verifier)
        WARN(t->cx, part->place, "reply-verifier-unseen", plain(part->label), plain(part->verifier));
    if (part->inputs.count)
        WARN(t->cx, part->inputs.items[0].place, "reply-inputs-unused", plain(part->label));
}

static bool is_sole_supplier(const Node *share)
{
    EACH_CHILD(node, share->parent)
        if (node != share && node_is(node, "supplier"))
            return false;
    return true;
}

static void nest_inputs(Taker *t, Node *share, const Node *holder)
{
    Node *line = share->parent, *last = NULL;
    note_change(t, TAKEN_INPUTS, share, inputs_phrase(t, holder));
    figure_drop(t->arena, share);
    figure_drop(t->arena, line);
    drop_earlier_inputs(t, line);
    EACH_CHILD(input, holder) {
        Node *copy = edit_copy(t->arena, input, NULL);
        edit_set(t->arena, copy, "data", "primary");
        taking_set_text(t->taking, copy, "source", t->source);
        edit_put(line, last, copy);
        last = copy;
    }
    set_period(t, share);
}

/* A component of one supplier holds its inputs as lines. A material can hold none, and the lines in a shared
 * component would stand for the other suppliers too, so there the inputs are summed into the supplier's figure. */
static void take_inputs(Taker *t, const ReplyPart *part, Node *share)
{
    Node *line = share->parent, *holder = edit_new(t->arena, line->tag, part->place);
    const Quantity *one = one_of(t, line);
    if (!inputs_as_lines(t->taking, part, line, one, holder))
        return;
    InputsSum sum;
    if (node_is(line, "component") && is_sole_supplier(share)) {
        nest_inputs(t, share, holder);
    } else if (inputs_sum(t->taking, part, line, holder, &sum)) {
        set_figure(t, TAKEN_INPUTS, share, figure_per(t, sum.kgco2e, one),
                   source_with(t, SAY(t->cx, "reply-worked-out", sum.working), plain(NULL)));
        edit_set(t->arena, share, "worked-with", sum.by_line_factor ? node_code(line, "factor") : NULL);
        edit_set(t->arena, share, "coarse", sum.coarse ? "true" : NULL);
        drop_unneeded_figure(t, line);
        set_period(t, share);
    }
}

/* Whether the reply may change the line. It warns where it may not. */
static bool may_take(const Taker *t, const ReplyPart *part, const Node *share, const SuppliedPart *bought)
{
    const bool unchanged = part_text_is(t->arena, bought->model, part->model) &&
                           part_text_is(t->arena, bought->material, part->material);
    const char *obstacle =
        !unchanged ? "reply-part-changed"
        : node_has(share, "report") || (node_has(share->parent, "report") && is_sole_supplier(share))
            ? "reply-has-document"
        : holds_other_lines(t, share->parent) ? "reply-has-parts"
                                              : NULL;
    if (obstacle)
        WARN(t->cx, part->place, obstacle, plain(part->label));
    return !obstacle;
}

static bool rests_on_a_reply(const Taker *t, const Node *share)
{
    EACH_CHILD(node, share->parent)
        if (is_from_reply(t, node))
            return true;
    const char *source = node_code(share, "factor-source");
    return source && (text_starts(source, t->source.in[LANG_ZH]) || text_starts(source, t->source.in[LANG_EN]));
}

/* Returns whether the part is this supplier's. */
static bool take_part(Taker *t, const ReplyPart *part)
{
    const bool answered = part->footprint || part->inputs.count;
    bool found = false;
    EACH(Node *const, share, t->shares) {
        const SuppliedPart bought = part_of_line(t->cx, (*share)->parent);
        if (!part_answers_to(t->arena, &bought, part->id, part->name, part->model, part->material))
            continue;
        found = true;
        if (!answered && rests_on_a_reply(t, *share))
            WARN(t->cx, part->place, "reply-answer-gone", plain(part->label));
        if (!answered || !may_take(t, part, *share, &bought))
            continue;
        doubt_piece(t, part, &bought);
        (part->footprint ? take_footprint : take_inputs)(t, part, *share);
    }
    if (answered && !found)
        WARN(t->cx, part->place, "reply-part-foreign", plain(part->label), t->supplier->name);
    return found;
}

/* ---- The journey ---- */

static Phrase journey_of(const Taker *t, const Node *row)
{
    Phrases legs = {0};
    EACH_CHILD(leg, row)
        PUSH(t->arena, legs,
             JOIN(t->arena, plain(" "), word_in(t->cx, "mode", node_code(leg, "mode")),
                  plain(node_code(leg, "distance"))));
    return phrase_join(t->arena, legs.items, legs.count, plain(" + "));
}

/* A vehicle that the library knows gives the factor. Otherwise the leg keeps that of the old leg by its mode. */
static Node *leg_of(const Taker *t, const ReplyLeg *leg, const Node *row, Map *reused)
{
    const Node *old = node_first(row);
    while (old && !(node_equals(old, "mode", leg->mode) && map_add(t->arena, reused, map_key_of(t->arena, old))))
        old = old->next;
    Node *node = edit_new(t->arena, "transport", leg->place);
    const Factors found =
        leg->vehicle ? library_find(t->arena, t->taking->library, t->taking->standard->dialect.id, leg->vehicle)
                     : (Factors){0};
    const Factor *known = found.count == 1 && found.items[0]->kind == KIND_TRANSPORT ? found.items[0] : NULL;
    edit_set(t->arena, node, "id", node_code(old, "id")); /* a scenario may aim at it */
    edit_set(t->arena, node, "mode", leg->mode);
    edit_set(t->arena, node, "distance", quantity_phrase(t->arena, leg->distance).in[LANG_EN]);
    edit_set(t->arena, node, "factor", known ? leg->vehicle : node_code(old, "factor"));
    taking_set_text(t->taking, node, "vehicle",
                    known ? known->name : phrase_or(plain(leg->vehicle), node_text(old, "vehicle")));
    taking_set_text(t->taking, node, "factor-source", node_text(known ? NULL : old, "factor-source"));
    taking_set_text(t->taking, node, "source", t->source);
    if (leg->vehicle && !known && node_has(old, "factor"))
        WARN(t->cx, leg->place, "reply-vehicle-unknown", plain(leg->vehicle), plain(node_code(old, "factor")));
    return node;
}

static void take_journey(Taker *t, Node *row)
{
    const Phrase before = journey_of(t, row);
    Map reused = {0};
    Nodes legs = {0};
    EACH(const ReplyLeg, leg, t->reply->legs)
        PUSH(t->arena, legs, leg_of(t, leg, row, &reused));
    row->first_child = NULL;
    for (size_t i = legs.count; i--;)
        edit_put(row, NULL, legs.items[i]);
    PUSH(t->arena, t->changes, (Taken){.kind = TAKEN_JOURNEY, .before = before, .after = journey_of(t, row)});
    EACH(Node *const, share, t->shares) {
        const bool own = node_child(*share, "transport");
        if (own || node_child((*share)->parent, "transport"))
            WARN(t->cx, t->reply->legs.items[0].place, own ? "reply-journey-unused" : "reply-journey-added",
                 part_of_line(t->cx, (*share)->parent).name);
    }
}

static Node *listed_row_made(const Taker *t)
{
    Node *root = t->taking->root, *row = listed_row(t->arena, root, t->supplier);
    if (row)
        return row;
    Node *list = edit_child(t->arena, root, "suppliers", root->place);
    row = edit_new(t->arena, "supplier", root->place);
    edit_set(t->arena, row, "name", t->supplier->name.in[LANG_ZH]);
    edit_put(list, edit_last_child(list), row);
    return row;
}

TakenChanges reply_take(const Taking *taking, const PartSupplier *supplier, const Reply *reply)
{
    Context *cx = taking->cx;
    Taker t = {.taking = taking,
               .cx = cx,
               .arena = cx->arena,
               .supplier = supplier,
               .reply = reply,
               .source = word(cx, "reply-of")};
    find_shares(&t, taking->root);
    bool any_own = false;
    Map answered = {0};
    EACH(const ReplyPart, part, reply->parts) {
        if ((part->footprint || part->inputs.count) &&
            !map_add(t.arena, &answered, part->id ? part->id : part->label))
            FAIL(cx, part->place, "reply-part-twice", plain(part->label));
        any_own = take_part(&t, part) || any_own;
    }
    if (reply->parts.count && !any_own)
        FAIL(cx, reply->place, "reply-of-another", supplier->name);
    Node *row = listed_row_made(&t);
    if (reply->legs.count)
        take_journey(&t, row);
    if (reply->contact && !node_equals(row, "contact", reply->contact)) {
        PUSH(t.arena, t.changes,
             (Taken){.kind = TAKEN_CONTACT, .before = node_text(row, "contact"), .after = plain(reply->contact)});
        taking_set_text(taking, row, "contact", plain(reply->contact));
    }
    edit_set(t.arena, row, "reply", reply->digest);
    return t.changes;
}
