/* A part that its supplier describes by its materials and energy. */
#include "base/decimal.h"
#include "exchange/request/take.h"
#include "study/footprint/origin.h"
#include "study/inventory/edit.h"

enum { AMOUNT_DIGITS = 6, WORKING_DIGITS = 4 };

/* The mass of `quantity` of the part, or 0 where that is not known. */
static double kg_of(const Quantity *quantity, const Quantity *piece_mass)
{
    if (quantity_is(quantity, BASE_MASS))
        return quantity->value;
    return piece_mass && dimension_equal(quantity->unit.dimension, DIMENSION_NONE)
               ? quantity->value * piece_mass->value
               : 0;
}

/* Energy alone would replace the part's materials with nothing, and a unit that slips does much the same. */
static bool check_materials(Context *cx, const ReplyPart *part, double output_kg)
{
    static const double LEAST_RATIO = 0.8, MOST_RATIO = 3;
    double kg = 0;
    bool any = false, all_weighed = true;
    EACH(const ReplyInput, input, part->inputs) {
        if (!text_equal(input->tag, "material"))
            continue;
        any = true;
        all_weighed = all_weighed && quantity_is(input->amount, BASE_MASS);
        kg += quantity_is(input->amount, BASE_MASS) ? input->amount->value : 0;
    }
    const Place place = part->inputs.items[0].place;
    if (!any)
        FAIL(cx, place, "reply-no-material", plain(part->label));
    else if (output_kg > 0 && (kg > MOST_RATIO * output_kg || (all_weighed && kg < LEAST_RATIO * output_kg)))
        WARN(cx, place, "reply-mass-balance", plain(part->label),
             plain(decimal_short(cx->arena, kg, WORKING_DIGITS)),
             plain(decimal_short(cx->arena, output_kg, WORKING_DIGITS)));
    return any;
}

/* A plant's tonnes and megawatt hours would be strings of zeros for one part. */
static const char *scaled_amount(Arena *arena, const Quantity *amount, double scale)
{
    const Unit unit = scale == 1                                         ? amount->unit
                      : quantity_is(amount, BASE_MASS)                   ? unit_of(arena, "kg")
                      : text_ends(amount->unit.symbol.in[LANG_ZH], "Wh") ? unit_of(arena, "kWh")
                                                                         : amount->unit;
    return text_format(arena, "%s %s", decimal_short(arena, amount->value * scale / unit.scale, AMOUNT_DIGITS),
                       unit.symbol.in[LANG_ZH]);
}

/* The supplier's own factor; else the buyer's for a material of that name; else the library's row of that name. */
static void set_factor(const Taking *taking, const ReplyInput *input, const Node *line, Node *node)
{
    Arena *arena = taking->cx->arena;
    if (input->factor) {
        edit_set(arena, node, "factor", input->factor);
        edit_set(arena, node, "factor-source", input->factor_source);
    }
    if (input->factor || !text_equal(input->tag, "material"))
        return;
    const Node *known =
        node_is(line, "material") && part_text_is(arena, node_text(line, "name"), input->name) ? line : NULL;
    EACH_CHILD(earlier, line)
        known = node_is(earlier, "material") && part_text_is(arena, node_text(earlier, "name"), input->name)
                    ? earlier
                    : known;
    if (node_has(known, "factor")) {
        edit_set(arena, node, "factor", node_code(known, "factor"));
        edit_set(arena, node, "accepted", node_code(known, "accepted"));
        taking_set_text(taking, node, "factor-source", node_text(known, "factor-source"));
        return;
    }
    const Factors rows = library_find(arena, taking->library, taking->standard->dialect.id, input->name);
    if (rows.count == 1) {
        edit_set(arena, node, "factor", input->name);
        taking_set_text(taking, node, "name", rows.items[0]->name);
    }
}

bool inputs_as_lines(const Taking *taking, const ReplyPart *part, const Node *line, const Quantity *per,
                     Node *holder)
{
    Context *cx = taking->cx;
    const Quantity *piece = part->piece_mass ? part->piece_mass : part_of_line(cx, line).piece;
    const double output_kg = kg_of(part->output, piece), per_kg = kg_of(per, piece);
    const bool alike = dimension_equal(part->output->unit.dimension, per->unit.dimension);
    if (!alike && !(output_kg > 0 && per_kg > 0)) {
        FAIL(cx, part->inputs.items[0].place, "reply-unit", plain(part->label), part->output->unit.symbol,
             part_of_line(cx, line).unit);
        return false;
    }
    if (!check_materials(cx, part, output_kg))
        return false;
    const double scale = alike ? per->value / part->output->value : per_kg / output_kg;
    Node *last = NULL;
    EACH(const ReplyInput, input, part->inputs) {
        Node *node = edit_new(cx->arena, input->tag, input->place);
        edit_set(cx->arena, node, "name", input->name);
        edit_set(cx->arena, node, "amount", scaled_amount(cx->arena, input->amount, scale));
        set_factor(taking, input, line, node);
        edit_put(holder, last, node);
        last = node;
    }
    return true;
}

/* An inventory of the study's product and factors, whose only lines are the inputs. */
static Node *inventory_of_inputs(const Taking *taking, Node *holder)
{
    Arena *arena = taking->cx->arena;
    const Node *study = taking->study->root;
    Node *root = edit_new(arena, "inventory", holder->place);
    edit_set(arena, root, "version", node_code(study, "version"));
    edit_set(arena, root, "standard", node_code(study, "standard"));
    EACH_CHILD(node, study)
        if (text_among(node->tag, "product scope factors"))
            edit_put(root, NULL, edit_copy(arena, node, NULL));
    holder->tag = stage_tag(STAGE_RAW_MATERIALS);
    edit_put(root, NULL, holder);
    return root;
}

bool inputs_sum(const Taking *taking, const ReplyPart *part, const Node *line, Node *holder, InputsSum *sum)
{
    static const double COARSE_SHARE = 0.2;
    Context *cx = taking->cx;
    Context own = {.arena = cx->arena, .catalogue = cx->catalogue};
    const Inventory *study = taking->study;
    const Inventory *inputs =
        inventory_check(&own, study->path, study->bytes, inventory_of_inputs(taking, holder), study->dialects);
    const Ledger *ledger = inputs ? ledger_compute(&own, inputs, taking->standard, taking->library) : NULL;
    EACH(const Diagnostic, fault, own.diagnostics)
        if (fault->severity == SEVERITY_ERROR)
            FAIL(cx, fault->place, "reply-input-fault", plain(part->label), fault->message.text);
    if (!ledger)
        return false;
    *sum = (InputsSum){.kgco2e = ledger->total};
    Phrases terms = {0};
    double coarse_kgco2e = 0;
    EACH(const Entry *const, at, ledger->entries) {
        const Entry *entry = *at;
        const Factor *factor = entry->factor;
        const Phrase origin =
            factor->origin == ORIGIN_LINE || factor->origin == ORIGIN_DERIVED ? factor->source : factor->name;
        PUSH(cx->arena, terms,
             SAY(cx, "reply-term", entry_title(cx, entry), entry->activity.text,
                 quantity_phrase(cx->arena, factor->value), origin));
        coarse_kgco2e += factor->coarse ? entry->kgco2e : 0;
        if (node_has(line, "factor") && node_equals(entry->node, "factor", node_code(line, "factor")))
            sum->by_line_factor = true;
        if (entry_is_accepted(entry) || factor->coarse)
            WARN(cx, entry->node->place, "reply-factor-unconfirmed", plain(part->label), factor->name);
        if (entry->flow == FLOW_COMBUSTION && taking->standard->upstream == UPSTREAM_REQUIRED)
            WARN(cx, entry->node->place, "reply-fuel-upstream", plain(part->label), entry->item->name);
    }
    sum->coarse = coarse_kgco2e > COARSE_SHARE * ledger->total;
    sum->working = phrase_join(cx->arena, terms.items, terms.count, plain(" + "));
    return true;
}
