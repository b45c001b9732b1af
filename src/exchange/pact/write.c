#include "exchange/pact/write.h"

#include "base/decimal.h"
#include "base/digest.h"
#include "exchange/pact/provenance.h"
#include "exchange/pact/units.h"
#include "exchange/results/result.h"
#include "study/footprint/service.h"
#include "study/footprint/standard.h"
#include "study/rules/shared.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Context *cx;
    Arena *arena;
    const Assessment *assessment;
    const Ledger *ledger;
    const Inventory *inventory;
    Lang lang;
    double to_gate;
    const char *country; /* NULL where the study does not tell */
    bool with_packaging;
} Writer;

static void ask(const Writer *w, const Node *node, const char *tag, const char *attribute, const char *field)
{
    FAIL(w->cx, inventory_place(w->inventory, node), "pact-needs", plain(field), plain(tag), plain(attribute),
         word_in(w->cx, "pact-field", field));
    context_blame(w->cx, attribute);
}

static void need(const Writer *w, const Node *node, const char *tag, const char *attribute, const char *field)
{
    const char *text = node_code(node, attribute);
    if (!text || !*text)
        ask(w, node, tag, attribute, field);
}

/* RFC 8141: "urn:", a namespace of 2 to 32 letters, digits and hyphens, a colon, and a name in ASCII. */
static bool is_urn(Arena *arena, const char *text)
{
    static const char LETTERS[] = "abcdefghijklmnopqrstuvwxyz0123456789-";
    const char *at = text_lower(arena, text);
    if (!text_starts(at, "urn:"))
        return false;
    at += strlen("urn:");
    const size_t length = strspn(at, LETTERS);
    if (length < 2 || length > 32 || at[0] == '-' || at[length - 1] == '-' || at[length] != ':' || !at[length + 1])
        return false;
    for (at += length; *at; at++)
        if (*at == '%' ? !isxdigit((unsigned char)at[1]) || !isxdigit((unsigned char)at[2])
                       : !strchr(LETTERS, *at) && !strchr("._~!$&'()*+,;=:@/", *at))
            return false;
    return true;
}

static void need_urn(const Writer *w, const Node *node, const char *tag, const char *field)
{
    const char *urn = node_code(node, "urn");
    need(w, node, tag, "urn", field);
    if (urn && *urn && !is_urn(w->arena, urn)) {
        FAIL(w->cx, node->place, "pact-no-urn", plain(urn), word_in(w->cx, "pact-field", field));
        context_blame(w->cx, "urn");
    }
}

static Phrase product_description(const Writer *w)
{
    const Node *product = w->inventory->product;
    return JOIN(w->arena, word(w->cx, "clause-separator"), node_text(product, "function"),
                node_content(node_child(product, "description")));
}

/* One that names no stage may lie before the gate, so it counts. */
static bool is_exempted(const Exclusion *exclusion)
{
    return exclusion->in_boundary &&
           (exclusion->stage == STAGE_COUNT || stage_in(exclusion->stage, STAGES_TO_GATE));
}

static void ask_for_what_is_missing(const Writer *w)
{
    const Inventory *inventory = w->inventory;
    const Node *product = inventory->product;
    need(w, inventory->producer, "producer", "name", "companyName");
    need_urn(w, inventory->producer, "producer", "companyIds");
    need(w, product, "product", "name", "productNameCompany");
    need_urn(w, product, "product", "productIds");
    if (!phrase_given(product_description(w)))
        ask(w, product, "product", "function", "productDescription");
    need(w, product, "product", "net-mass", "productMassPerDeclaredUnit");
    need(w, product, "product", "fossil-carbon", "fossilCarbonContent");
    need(w, inventory->scope, "scope", "from", "referencePeriodStart");
    need(w, inventory->scope, "scope", "to", "referencePeriodEnd");
    if (w->ledger->standard->unpublished)
        need(w, inventory->report, "report", "rules", "crossSectoralStandards");
    EACH(const Exclusion, exclusion, w->assessment->exclusions)
        if (is_exempted(exclusion))
            need(w, exclusion->node, "excluded", "estimate", "exemptedEmissionsPercent");
    const Quantity *mass = node_quantity(product, "net-mass"), *carbon = node_quantity(product, "fossil-carbon");
    if (mass && carbon && decimal_compare(carbon->value, mass->value) > 0) {
        FAIL(w->cx, product->place, "pact-carbon-over-mass", quantity_phrase(w->arena, carbon),
             quantity_phrase(w->arena, mass));
        context_blame(w->cx, "fossil-carbon");
    }
}

/* PACT writes its decimals as strings. */
static void set_decimal(const Writer *w, json_t *object, const char *key, double value)
{
    json_object_set_new(object, key, json_string(decimal_short(w->arena, value, 12)));
}

static const char *midnight(Arena *arena, Date date)
{
    return text_format(arena, "%sT00:00:00Z", date_phrase(arena, date).in[LANG_EN]);
}

/* All figures are those of one product. It is declared as a piece, unless the study measures it otherwise. */
static void add_declared_unit(const Writer *w, json_t *pcf)
{
    const Quantity *amount = unit_product_amount(w->arena, &w->ledger->unit);
    const PactUnit *unit = PACT_UNITS;
    while (amount && unit->name &&
           !dimension_equal(unit_of(w->arena, unit->unit).dimension, amount->unit.dimension))
        unit++;
    const bool measured = amount && unit->name;
    json_object_set_new(pcf, "declaredUnitOfMeasurement", json_string(measured ? unit->name : PACT_UNITS[0].name));
    set_decimal(w, pcf, "declaredUnitAmount", measured ? amount->value / unit_of(w->arena, unit->unit).scale : 1);
    set_decimal(w, pcf, "productMassPerDeclaredUnit", node_quantity(w->inventory->product, "net-mass")->value);
}

/* The product's biogenic carbon was taken up as CO2, which weighs 44/12 of it. */
static void add_emissions(const Writer *w, json_t *pcf)
{
    double biogenic = 0, aircraft = 0;
    EACH(const Entry *const, at, w->ledger->entries) {
        const Entry *entry = *at;
        if (entry->counting != COUNTED || !stage_in(entry->item->stage, STAGES_TO_GATE))
            continue;
        biogenic += entry->gas && entry->gas->biogenic ? entry->kgco2e : 0;
        aircraft += entry->flow == FLOW_TRANSPORT && node_equals(entry->node, "mode", "air") ? entry->kgco2e : 0;
    }
    if (decimal_compare(w->to_gate, biogenic) < 0)
        context_fail(w->cx, w->inventory->root->place, "pact-negative");
    const Quantity *carbon = node_quantity(w->inventory->product, "biogenic-carbon");
    const double uptake = carbon && carbon->value > 0 ? -carbon->value * 44 / 12 : 0;
    set_decimal(w, pcf, "pcfExcludingBiogenicUptake", w->to_gate);
    set_decimal(w, pcf, "pcfIncludingBiogenicUptake", w->to_gate + uptake);
    set_decimal(w, pcf, "fossilGhgEmissions", decimal_compare(w->to_gate, biogenic) ? w->to_gate - biogenic : 0);
    set_decimal(w, pcf, "fossilCarbonContent", node_quantity(w->inventory->product, "fossil-carbon")->value);
    if (carbon) {
        set_decimal(w, pcf, "biogenicCarbonContent", carbon->value);
        set_decimal(w, pcf, "biogenicCO2Uptake", uptake);
    }
    if (biogenic > 0)
        set_decimal(w, pcf, "biogenicNonCO2Emissions", biogenic);
    if (aircraft > 0)
        set_decimal(w, pcf, "aircraftGhgEmissions", aircraft);
    json_object_set_new(pcf, "ccsTechnologicalCO2CaptureIncluded", json_false()); /* no removal is in a total */
}

static void add_exemptions(const Writer *w, json_t *pcf)
{
    double left_out = 0;
    Phrases names = {0};
    EACH(const Exclusion, exclusion, w->assessment->exclusions)
        if (is_exempted(exclusion)) {
            left_out += exclusion_given(exclusion, "estimate");
            PUSH(w->arena, names, exclusion->name);
        }
    set_decimal(w, pcf, "exemptedEmissionsPercent", left_out > 0 ? left_out / (w->to_gate + left_out) * 100 : 0);
    if (names.count)
        json_object_set_new(pcf, "exemptedEmissionsDescription",
                            json_string(word_list(w->cx, phrases_distinct(w->arena, names)).in[w->lang]));
}

static void add_provenance(const Writer *w, json_t *pcf)
{
    json_object_update_new(
        pcf, json_pack("{ss* so* so* sb}", "geographyCountry", w->country, "productOrSectorSpecificRules",
                       pact_product_rules(w->cx, w->ledger, w->lang), "secondaryEmissionFactorSources",
                       pact_secondary_sources(w->cx, w->ledger, w->lang), "packagingEmissionsIncluded",
                       w->with_packaging));
    set_decimal(w, pcf, "primaryDataShare", pact_primary_percent(w->ledger));
}

static json_t *carbon_footprint(const Writer *w)
{
    json_t *pcf = json_object(), *reports = json_array();
    add_declared_unit(w, pcf);
    const Node *scope = w->inventory->scope; /* PACT's period leaves out its last day, and ours does not */
    json_object_update_new(pcf, json_pack("{ss ss}", "referencePeriodStart",
                                          midnight(w->arena, node_date(scope, "from")), "referencePeriodEnd",
                                          midnight(w->arena, date_add_days(node_date(scope, "to"), 1))));
    add_emissions(w, pcf);
    EACH(const char *const, report, w->ledger->gwp_reports)
        json_array_append_new(reports, json_string(*report));
    json_object_set_new(pcf, "ipccCharacterizationFactors", reports);
    json_object_set_new(pcf, "crossSectoralStandards",
                        json_pack("[s]", w->ledger->standard->unpublished
                                             ? node_text(w->inventory->report, "rules").in[w->lang]
                                             : "ISO14067"));
    add_exemptions(w, pcf);
    add_provenance(w, pcf);
    return pcf;
}

/* Adds what a reader of the figure must know to the comment, and tells the user too. */
static void caution(const Writer *w, Phrases *comment, const Node *node, const char *key)
{
    context_warn(w->cx, inventory_place(w->inventory, node), key);
    PUSH(w->arena, *comment, word(w->cx, key));
}

static Phrase comment(const Writer *w)
{
    const Context *cx = w->cx;
    const Inventory *inventory = w->inventory;
    Phrases sentences = {0};
    PUSH(w->arena, sentences,
         SAY(cx, "pact-comment", word_in(cx, "title", w->ledger->standard->dialect.id),
             node_text(inventory->report, "number"), plain(digest_hex(w->arena, digest_sha256(inventory->bytes)))));
    if (!node_has(inventory->product, "biogenic-carbon"))
        caution(w, &sentences, inventory->product, "pact-no-uptake");
    if (service_units_in_piece(&w->ledger->unit) > 0)
        caution(w, &sentences, inventory->product, "pact-whole-product");
    if (!w->ledger->supply_transport)
        caution(w, &sentences, inventory->scope, "pact-no-inbound-transport");
    if (!w->country)
        caution(w, &sentences, inventory->scope, "pact-no-country");
    if (!w->with_packaging)
        caution(w, &sentences, inventory->product, "pact-no-packaging");
    if (w->assessment->internal_only)
        caution(w, &sentences, inventory->scope, "pact-internal-only");
    return phrase_join(w->arena, sentences.items, sentences.count, word(cx, "sentence-space"));
}

/* A changed footprint must have a new id, and the same one the same bytes, so the id is a hash of all else. It is
 * marked as of version 4, whose bits carry no meaning. */
static const char *uuid_of(Arena *arena, const json_t *footprint)
{
    char *text = json_dumps(footprint, JSON_COMPACT);
    if (!text)
        abort(); /* only for want of memory */
    Digest digest = digest_sha256(bytes_of(text));
    free(text);
    digest.bytes[6] = (unsigned char)((digest.bytes[6] & 0x0FU) | 0x40U);
    digest.bytes[8] = (unsigned char)((digest.bytes[8] & 0x3FU) | 0x80U);
    const char *hex = digest_hex(arena, digest);
    return text_format(arena, "%.8s-%.4s-%.4s-%.4s-%.12s", hex, hex + 8, hex + 12, hex + 16, hex + 20);
}

json_t *pact_json(Context *cx, const Assessment *assessment, Lang lang, Date today)
{
    const Inventory *inventory = assessment->ledger->inventory;
    Writer w = {cx,
                cx->arena,
                assessment,
                assessment->ledger,
                inventory,
                lang,
                0,
                pact_country(cx, assessment->ledger),
                pact_includes_packaging(cx, assessment->ledger)};
    const size_t errors = cx->errors;
    if (!ledger_cradle_to_gate(w.ledger, &w.to_gate))
        context_fail(cx, inventory->root->place, "pact-no-gate");
    ask_for_what_is_missing(&w);
    if (cx->errors > errors)
        return NULL;
    const Node *product = inventory->product, *producer = inventory->producer;
    const Date date = node_has(inventory->report, "date") ? node_date(inventory->report, "date") : today;
    const Phrase name = JOIN(w.arena, plain(" "), node_text(product, "name"), node_text(product, "model"));
    json_t *footprint =
        json_pack("{ss ss ss ss ss s[s] ss s[s] ss ss so}", "id", "", "specVersion", "3.0.0", "created",
                  midnight(w.arena, date), "status", "Active", "companyName", node_text(producer, "name").in[lang],
                  "companyIds", node_code(producer, "urn"), "productDescription", product_description(&w).in[lang],
                  "productIds", node_code(product, "urn"), "productNameCompany", name.in[lang], "comment",
                  comment(&w).in[lang], "pcf", carbon_footprint(&w));
    if (cx->errors > errors) {
        json_decref(footprint);
        return NULL;
    }
    json_object_set_new(footprint, "id", json_string(uuid_of(w.arena, footprint)));
    return footprint;
}
