#include "study/footprint/supplied.h"

#include "base/decimal.h"
#include "study/footprint/lookup.h"

#include <math.h>

/* Both bounds are our own. A line's mass may include packaging, so only a wide gap is doubted. */
static const double MOST_EXEMPTED_PERCENT = 5, MOST_MASS_RATIO = 3;

Phrase supplied_title(const Context *cx, const SupplierDocument *document)
{
    return SAY(cx, "supplied-title", plain(document->producer),
               word_in(cx, "supplied", supplied_kind_name(document->kind)), plain(document->number));
}

Phrase supplied_signers(const Context *cx, const SupplierDocument *document, bool only_untrusted)
{
    Phrases names = {0};
    EACH(const SupplierSigner, signer, document->signers)
        if (!only_untrusted || !signer->trusted)
            PUSH(cx->arena, names, phrase_or(plain(signer->name), word(cx, "supplied.unknown")));
    return word_list(cx, phrases_distinct(cx->arena, names));
}

/* The day on which a document must be valid. It is the inventory's own, so that a report verifies on any day. */
static Date day_of_study(const Tally *tally)
{
    return node_date(tally->inventory->report, "date");
}

#define DOUBT(rule, key, ...) tally_warn(tally, rule, node, MESSAGE(tally->cx, key, __VA_ARGS__))
#define SLIP(rule, key, ...) tally_warn_of_slip(tally, rule, node, MESSAGE(tally->cx, key, __VA_ARGS__))

static void doubt_standing(Tally *tally, const Node *node, const SupplierDocument *document, Phrase title)
{
    if (!document->signers.count)
        DOUBT("supplier-unsigned",
              document->kind == SUPPLIED_PACT ? "doubt.supplier-pact" : "doubt.supplier-unsigned", title);
    else if (!supplier_document_is_trusted(document))
        DOUBT("supplier-untrusted", "doubt.supplier-untrusted", title, supplied_signers(tally->cx, document, true));
    if (document->draft)
        DOUBT("supplier-draft", "doubt.supplier-draft", title);
    if (document->deprecated)
        DOUBT("supplier-deprecated", "doubt.supplier-deprecated", title);
    if (document->checked_in_part)
        DOUBT("supplier-in-part", "doubt.supplier-in-part", title);
    if (supplier_document_has_expired(document, day_of_study(tally)))
        DOUBT("supplier-expired", "doubt.supplier-expired", title,
              date_phrase(tally->arena, document->valid_until));
    else if (document->valid_until.year && !day_of_study(tally).year)
        DOUBT("supplier-expired", "doubt.supplier-undated", title,
              date_phrase(tally->arena, document->valid_until));
    if (supplier_document_is_later(document, day_of_study(tally)))
        DOUBT("supplier-later", "doubt.supplier-later", title);
    if (document->kind == SUPPLIED_STATEMENT && !document->concludes_pass)
        DOUBT("supplier-conclusion", "doubt.supplier-conclusion", title);
    if (document->made_by_subject)
        DOUBT("supplier-own-statement", "doubt.supplier-own-statement", title);
}

/* A supplier's data may be of the year before the study's own, and no older. */
static void doubt_scope(Tally *tally, const Node *node, const SupplierDocument *document, Phrase title)
{
    Arena *arena = tally->arena;
    const Date end = node_date(tally->inventory->scope, "to");
    const char *own_gwp = tally->ledger->gwp_reports.count ? tally->ledger->gwp_reports.items[0] : NULL;
    Phrases unknown = {0};
    if (!document->to.year)
        PUSH(arena, unknown, word(tally->cx, "supplied.period"));
    else if (end.year && date_serial(date_add_months(document->to, 12)) < date_serial(end))
        DOUBT("supplier-period", "doubt.supplier-period", title, date_phrase(arena, document->to),
              date_phrase(arena, end));
    if (!document->gwp)
        PUSH(arena, unknown, word(tally->cx, "supplied.gwp"));
    else if (!text_equal(document->gwp, own_gwp))
        DOUBT("supplier-gwp", "doubt.supplier-gwp", title, plain(document->gwp), plain(own_gwp));
    if (!document->gwp) /* a file that does not state the one does not state the other */
        PUSH(arena, unknown, word(tally->cx, "supplied.inbound-transport"));
    if (document->exempted > MOST_EXEMPTED_PERCENT)
        DOUBT("supplier-exempted", "doubt.supplier-exempted", title,
              plain(decimal_short(arena, document->exempted, 3)));
    if (unknown.count)
        DOUBT("supplier-unknown", "doubt.supplier-unknown", title, word_list(tally->cx, unknown));
    if (document->lacks_inbound_transport)
        DOUBT("supplier-boundary", "doubt.supplier-boundary", title);
}

/* One reply gives many lines their figures, so each doubt is raised at the first of them. */
static void doubt_once(Tally *tally, const char *rule, const Node *node, Message message)
{
    if (map_add(tally->arena, &tally->noted, message.text.in[LANG_ZH]))
        tally_warn(tally, rule, node, message);
}

void supplied_doubt_stated(Tally *tally, const Node *supplier)
{
    Context *cx = tally->cx;
    Arena *arena = tally->arena;
    const Phrase title = SAY(cx, "figure-of", phrase_or(node_text(supplier, "name"), word(cx, "element.supplier")));
    const Date to = node_date(supplier, "data-to"), end = node_date(tally->inventory->scope, "to");
    const char *gwp = node_code(supplier, "gwp-set")
                          ? gwp_report_of(arena, tally->standard, node_code(supplier, "gwp-set"))
                          : NULL;
    const char *own_gwp = tally->ledger->gwp_reports.count ? tally->ledger->gwp_reports.items[0] : NULL;
    if (to.year && end.year && date_serial(date_add_months(to, 12)) < date_serial(end))
        doubt_once(tally, "supplier-period", supplier,
                   MESSAGE(cx, "doubt.stated-period", title, date_phrase(arena, to), date_phrase(arena, end)));
    if (to.year && day_of_study(tally).year && date_serial(to) > date_serial(day_of_study(tally)))
        doubt_once(tally, "supplier-later", supplier,
                   MESSAGE(cx, "doubt.stated-later", title, date_phrase(arena, to)));
    if (gwp && !text_equal(gwp, own_gwp))
        doubt_once(tally, "supplier-gwp", supplier,
                   MESSAGE(cx, "doubt.supplier-gwp", title, plain(gwp), plain(own_gwp)));
    if (gwp)
        lookup_note_gwp_set(tally, gwp);
    if (node_equals(supplier, "boundary", "without-inbound"))
        doubt_once(tally, "supplier-boundary", supplier, MESSAGE(cx, "doubt.supplier-boundary", title));
    const Phrase unknown =
        JOIN(arena, word(cx, "list-separator"), to.year ? plain(NULL) : word(cx, "supplied.period"),
             gwp ? plain(NULL) : word(cx, "supplied.gwp"));
    if (node_has(supplier, "boundary") && phrase_given(unknown))
        doubt_once(tally, "supplier-unknown", supplier, MESSAGE(cx, "doubt.stated-unknown", title, unknown));
}

/* Rounding may put the parts a little over the total. They may fall further short, as a file need not give all. */
static void doubt_parts(Tally *tally, const Node *node, const SupplierDocument *document, Phrase title)
{
    static const double MOST = 1.01, LEAST = 0.95;
    Arena *arena = tally->arena;
    if (document->has_parts && (document->fossil < 0 || document->parts > MOST * document->kgco2e ||
                                document->parts < LEAST * document->kgco2e))
        DOUBT("supplier-parts", "doubt.supplier-parts", title, plain(decimal_short(arena, document->kgco2e, 6)),
              plain(decimal_short(arena, document->fossil, 6)), plain(decimal_short(arena, document->parts, 6)));
}

/* What a PACT file says of itself that does not hold together, or that leaves something to the buyer. */
static void doubt_pact_fields(Tally *tally, const Node *node, const SupplierDocument *document, Phrase title)
{
    static const double ROUNDING = 0.02, DENSEST_KG_A_M3 = 23000;
    Arena *arena = tally->arena;
    const Quantity *amount = document->amount;
    const double kg_a_unit = amount && document->amount_kg > 0 ? document->amount_kg / amount->value : 0;
    if (kg_a_unit > 0 && (quantity_is(amount, BASE_MASS)
                              ? fabs(kg_a_unit - 1) > ROUNDING
                              : amount->unit.dimension.power[BASE_LENGTH] == 3 && kg_a_unit > DENSEST_KG_A_M3))
        SLIP("supplier-amount", "doubt.supplier-amount", title, quantity_phrase(arena, amount),
             plain(decimal_short(arena, document->amount_kg, 6)));
    if (document->lacks_packaging)
        DOUBT("supplier-packaging", "doubt.supplier-packaging", title);
    /* A day is allowed for an end that was written as the period's last day. */
    const Date latest = date_add_days(date_add_months(document->to, 3 * 12), 1);
    if (date_serial(document->valid_until) > date_serial(latest))
        DOUBT("supplier-validity", "doubt.supplier-validity", title, date_phrase(arena, document->valid_until),
              date_phrase(arena, document->to));
}

/* The document's entry in the ledger. It is made, and the document doubted, at the first line that names it.
 * A statement verifies nothing for a line of another model, so such lines have an entry of their own. */
static Supplied *enter(Tally *tally, const Node *node, const SupplierDocument *document, bool same_model)
{
    Ledger *ledger = tally->ledger;
    const bool verified = same_model && supplier_document_verifies(document, day_of_study(tally));
    bool doubted = false;
    EACH(Supplied, known, ledger->supplied) {
        if (known->document == document && known->verified == verified)
            return known;
        doubted = doubted || known->document == document;
    }
    const Phrase title = supplied_title(tally->cx, document);
    if (!doubted) {
        doubt_standing(tally, node, document, title);
        doubt_scope(tally, node, document, title);
        doubt_parts(tally, node, document, title);
        if (document->kind == SUPPLIED_PACT && document->to.year)
            doubt_pact_fields(tally, node, document, title);
    }
    const Strings reports = text_split(tally->arena, document->gwp ? document->gwp : "", ',');
    EACH(const char *, report, reports)
        lookup_note_gwp_set(tally, *report);
    PUSH(tally->arena, ledger->supplied, (Supplied){.document = document, .verified = verified});
    return &ledger->supplied.items[ledger->supplied.count - 1];
}

/* Per piece for a line that is counted, else per the document's own unit. NULL where it gives neither. */
static const Quantity *figure_for(Tally *tally, const Node *node, const SupplierDocument *document,
                                  const Quantity *amount)
{
    if (dimension_equal(amount->unit.dimension, DIMENSION_NONE))
        return document->pieces > 0 ? quantity_of(tally->arena, document->kgco2e / document->pieces, "kgCO2e")
                                    : NULL;
    if (!document->amount || !dimension_equal(amount->unit.dimension, document->amount->unit.dimension))
        return NULL;
    return lookup_derived(tally, node, plain(NULL), document->kgco2e / document->amount->value,
                          &document->amount->unit)
        ->value;
}

static bool is_of_same_model(Arena *arena, const Item *item, const SupplierDocument *document)
{
    const char *model = node_code(item->node, "model");
    return !model || !document->model ||
           text_equal(text_key_lower(arena, model), text_key_lower(arena, document->model));
}

/* Whether what the line counts is what the document calls one product. */
static void doubt_piece(Tally *tally, const Item *item, const Node *node, const SupplierDocument *document)
{
    Arena *arena = tally->arena;
    const Phrase title = supplied_title(tally->cx, document);
    const Quantity *mass = node_is(item->node, "component") ? node_quantity(item->node, "mass") : NULL;
    const double ratio = mass && mass->value > 0 && document->piece_kg > 0 ? mass->value / document->piece_kg : 1;
    if (document->units_in_piece > 0)
        SLIP("supplier-piece", "doubt.supplier-units", title,
             plain(decimal_short(arena, document->units_in_piece, 6)), item->name);
    else if (ratio > MOST_MASS_RATIO || ratio < 1 / MOST_MASS_RATIO)
        SLIP("supplier-piece", "doubt.supplier-mass", title, plain(decimal_short(arena, document->piece_kg, 4)),
             item->name, quantity_phrase(arena, mass));
}

/* The document says whose the figure is and whether it is verified, so the line may not. */
static void forbid_own_figure(Tally *tally, const Node *node)
{
    tally_forbid(tally, node, node_has(node, "factor") ? "factor" : "footprint", "reason.report-gives-figure");
    tally_forbid(tally, node, "factor-source", "reason.report-gives-figure");
    if (node_flag(node, "verified"))
        tally_forbid(tally, node, "verified", "reason.report-decides-verified");
}

static const SupplierDocument *document_of(const Tally *tally, const Node *node)
{
    return supplier_document_find(tally->inventory->suppliers, node_code(node, "report"),
                                  node_code(node, "product"));
}

bool supplied_is_only_per_mass(const Tally *tally, const Node *node)
{
    const SupplierDocument *document = document_of(tally, node);
    return document && document->pieces <= 0 && document->amount && quantity_is(document->amount, BASE_MASS);
}

const Factor *supplied_factor(Tally *tally, const Item *item, const Node *node, const Quantity *amount, Phrase name)
{
    Context *cx = tally->cx;
    const char *file = node_code(node, "report");
    const SupplierDocument *document = document_of(tally, node);
    forbid_own_figure(tally, node);
    if (!document)
        FAIL(cx, node->place, "supplier-file-unread", plain(file));
    if (!document || document->unusable || !amount)
        return NULL;
    const Quantity *figure = figure_for(tally, node, document, amount);
    const bool counted = dimension_equal(amount->unit.dimension, DIMENSION_NONE);
    if (!figure) {
        const bool lacks_mass = node_is(item->node, "component") && supplied_is_only_per_mass(tally, node);
        FAIL(cx, node->place,
             lacks_mass         ? "supplier-unit-mass"
             : document->amount ? "supplier-unit"
                                : "supplier-unit-piece",
             plain(file), document->amount ? document->amount->unit.symbol : word(cx, "piece"), name,
             counted ? word(cx, "piece") : amount->unit.symbol);
        context_blame(cx, "report");
        return NULL;
    }
    const bool same_model = is_of_same_model(tally->arena, item, document);
    Supplied *supplied = enter(tally, node, document, same_model);
    if (!same_model)
        DOUBT("supplier-model", "doubt.supplier-model", supplied_title(cx, document), plain(document->model),
              item->name, plain(node_code(item->node, "model")));
    if (counted)
        doubt_piece(tally, item, node, document);
    PUSH(tally->arena, tally->ledger->borrowed, (Borrowed){.node = node, .document = document});
    Factor *factor = NEW(tally->arena, Factor);
    *factor = (Factor){.name = name,
                       .value = figure,
                       .origin = ORIGIN_LINE,
                       .place = node->place,
                       .source = supplied_title(cx, document),
                       .year = document->to.year && document->from.year == document->to.year
                                   ? text_format(tally->arena, "%d", document->to.year)
                                   : NULL,
                       .primary = supplied->verified};
    PUSH(tally->arena, supplied->factors, factor);
    return factor;
}
