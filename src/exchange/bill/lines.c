/* One row of a bill as a material or a component. */
#include "base/decimal.h"
#include "exchange/bill/reader.h"
#include "study/inventory/edit.h"

#include <math.h>
#include <string.h>

static const AttributeSpec ANY_MEASURE = {.type = VALUE_MEASURE}, ANY_FACTOR = {.type = VALUE_FACTOR};

/* A row's figures as the bill has them, before any base or loss. Each may be NULL. */
typedef struct {
    Attribute count;
    double number;              /* the count in its own unit; 1 without one */
    bool measured;              /* the count is a mass, a length or the like */
    const Quantity *each, *all; /* the masses of one piece and of the row */
    const Quantity *length;     /* of one piece */
    const Quantity *rate;       /* the mass per metre, where that and the length gave the mass */
    double cut_pieces;          /* how many of those a count in metres is; else 0 */
    bool by_size;               /* the mass was given per metre or the like */
    const char *factor, *footprint;
} Figures;

static double number_of(const Quantity *quantity)
{
    return quantity->value / quantity->unit.scale;
}

static const Quantity *times(Arena *arena, const Quantity *quantity, double by)
{
    return !quantity || by == 1 ? quantity : quantity_in(arena, quantity->value * by, quantity->unit);
}

/* With the digits that the bill has, unless it is scaled. */
static const char *written(Arena *arena, const Quantity *quantity, double by, bool computed)
{
    if (!quantity)
        return NULL;
    const char *number =
        by == 1 && !computed ? quantity->digits : decimal_short(arena, number_of(quantity) * by, 12);
    const bool bare = dimension_equal(quantity->unit.dimension, DIMENSION_NONE);
    return JOIN(arena, plain(" "), plain(number), bare ? plain(NULL) : quantity->unit.symbol).in[LANG_ZH];
}

static const Quantity *parsed(Arena *arena, const char *text)
{
    Quantity *quantity = NEW(arena, Quantity);
    return text && quantity_parse(arena, text, quantity) == QUANTITY_OK ? quantity : NULL;
}

/* A mass of 0 is how ERP systems say that they have none. */
static const Quantity *mass_in(BillReader *reader, const Row *row, Field field)
{
    const bool only_unit = !bill_has(reader, FIELD_MASS_UNIT) && !bill_has(reader, FIELD_COUNT);
    const char *unit = only_unit ? bill_text(reader, row->cells, FIELD_UNIT) : NULL;
    const bool of_mass =
        unit && quantity_is(parsed(reader->cx->arena, in_our_units(&reader->words, "1", unit)), BASE_MASS);
    const Quantity *mass =
        bill_measure(reader, row->cells, field, of_mass ? FIELD_UNIT : FIELD_MASS_UNIT, ANY_MEASURE).quantity;
    const char *heading = bill_heading(reader, field);
    if (!mass || mass->value == 0)
        return NULL;
    if (mass->unit.dimension.power[BASE_MASS] == 1 &&
        (field == FIELD_PIECE_MASS || field == FIELD_MASS || quantity_is(mass, BASE_MASS)))
        return mass;
    bill_ask(reader, bill_place(reader, row->cells, field), SAY(reader->cx, "bill-ask.mass-unit", plain(heading)),
             ANSWERS(bill_answer(reader, heading, field, "kg"), bill_answer(reader, heading, field, "g")));
    return NULL;
}

/* The unit in the cell itself, or NULL. */
static const char *own_unit(const BillReader *reader, const Row *row, Field field)
{
    const char *text = bill_text(reader, row->cells, field), *rest = NULL;
    return text && leading_number(reader->cx->arena, text, &rest) && *rest ? rest : NULL;
}

/* The unit of the row's quantity as the bill writes it, or NULL. */
static const char *count_unit(const BillReader *reader, const Row *row)
{
    const char *own = own_unit(reader, row, FIELD_COUNT), *beside = bill_text(reader, row->cells, FIELD_UNIT);
    return own ? own : beside ? beside : reader->header.columns[FIELD_COUNT].unit;
}

/* What one of that unit is. NULL for one that is not known. */
static const Quantity *one_of(const BillReader *reader, const char *unit)
{
    const char *answered = unit ? bill_answered_unit(reader, unit) : NULL;
    return parsed(reader->cx->arena, in_our_units(&reader->words, "1", answered ? answered : unit));
}

/* A cell with no number, such as Inventor's "Each", gives no length. */
static const Quantity *length_in(BillReader *reader, const Row *row)
{
    const char *heading = bill_heading(reader, FIELD_LENGTH), *text = bill_text(reader, row->cells, FIELD_LENGTH);
    if (!text || !strpbrk(text_fold(reader->cx->arena, text), "123456789"))
        return NULL;
    const Quantity *length = bill_measure(reader, row->cells, FIELD_LENGTH, FIELD_UNKNOWN, ANY_MEASURE).quantity;
    if (!length || quantity_is(length, BASE_LENGTH))
        return length;
    bill_ask(reader, bill_place(reader, row->cells, FIELD_LENGTH),
             SAY(reader->cx, "bill-ask.length-unit", plain(heading)),
             ANSWERS(bill_answer(reader, heading, FIELD_LENGTH, "mm"),
                     bill_answer(reader, heading, FIELD_LENGTH, "m"), MAP_ANSWER(reader, heading, FIELD_NONE)));
    return NULL;
}

/* A quantity of 6 m beside a length of 1.5 m is four pieces. But 4 m beside it may be four pieces of what is
 * stocked by the metre, so only a quantity that the length divides is taken as it stands. */
static double pieces_of_length(BillReader *reader, const Row *row, const Figures *figures)
{
    Context *cx = reader->cx;
    const double pieces = figures->count.quantity->value / figures->length->value;
    const bool may_be_pieces = !own_unit(reader, row, FIELD_COUNT) && figures->number == floor(figures->number) &&
                               figures->count.quantity->unit.scale == 1 && figures->length->value != 1;
    if (may_be_pieces || fabs(pieces - round(pieces)) > 1e-3 * pieces)
        bill_ask(reader, bill_place(reader, row->cells, FIELD_COUNT),
                 SAY(cx, "bill-ask.two-lengths", plain(row->line->name), plain(figures->count.text),
                     quantity_phrase(cx->arena, figures->length)),
                 ANSWERS(MAP_ANSWER(reader, bill_heading(reader, FIELD_LENGTH), FIELD_NONE)));
    return round(pieces);
}

/* The mass of `size`, from one that is given per metre or per square metre. */
static const Quantity *mass_by_size(BillReader *reader, const Row *row, const Quantity *size, const Quantity *rate)
{
    Arena *arena = reader->cx->arena;
    if (size &&
        dimension_equal(dimension_times(rate->unit.dimension, size->unit.dimension, 1), DIMENSION_OF(BASE_MASS)))
        return quantity_of(arena, rate->value * size->value, "kg");
    FAIL(reader->cx, bill_place(reader, row->cells, FIELD_COUNT), "bill-size-unfitting", plain(row->line->name),
         quantity_phrase(arena, rate));
    return NULL;
}

static BillAnswer per_metre_answer(const BillReader *reader, Field field, const Quantity *mass)
{
    const char *given = reader->header.columns[field].unit;
    return bill_answer(reader, bill_heading(reader, field), FIELD_PIECE_MASS,
                       text_format(reader->cx->arena, "%s/m", given ? given : mass->unit.symbol.in[LANG_EN]));
}

/* A CAD system heads it just "Mass", writes the unit in the cell, and means one piece of whatever length. */
static bool is_cad_mass(const BillReader *reader, const Row *row, Field field)
{
    return field == FIELD_PIECE_MASS && own_unit(reader, row, field) &&
           heading_meaning(&reader->words, NULL, bill_heading(reader, field)).field == FIELD_MASS;
}

/* Beside a length, a unit weight may be that of a piece or that of a metre. */
static void question_cut(BillReader *reader, const Row *row, const Figures *figures, Field field,
                         const Quantity *mass)
{
    const char *heading = bill_heading(reader, field);
    if (figures->length->value != 1 && !bill_is_mapped(reader, field) && !is_cad_mass(reader, row, field) &&
        !text_mentions(&reader->words, "of-a-piece", heading))
        bill_ask(reader, bill_place(reader, row->cells, field),
                 SAY(reader->cx, "bill-ask.cut", plain(row->line->name),
                     quantity_phrase(reader->cx->arena, figures->length), plain(heading)),
                 ANSWERS(MAP_ANSWER(reader, heading, FIELD_PIECE_MASS), per_metre_answer(reader, field, mass)));
}

/* What a unit weight is multiplied by, where the quantity is a size. It is taken to be per metre, square metre,
 * cubic metre or litre if the quantity is in that unit. Beside 2500 mm or 8 ft it could be per anything. */
static double units_weighed(BillReader *reader, const Row *row, const Figures *figures, Field field,
                            const Quantity *mass)
{
    Context *cx = reader->cx;
    const char *unit = count_unit(reader, row);
    const Quantity *one = one_of(reader, unit);
    if (!one || (!is_cad_mass(reader, row, field) && text_equal(one->digits, "1") &&
                 text_among(one->unit.symbol.in[LANG_EN], "m m² m³ L")))
        return figures->number;
    if (bill_answered(reader, row->label) == FIELD_TOTAL_MASS)
        return 1;
    if (bill_answered(reader, unit) == FIELD_PER)
        return figures->count.quantity->value / one->value;
    const BillAnswer answers[] = {
        {MAP_ANSWER(reader, unit, FIELD_PER).map, SAY(cx, "bill-answer.of-one", plain(unit))},
        MAP_ANSWER(reader, row->label, FIELD_TOTAL_MASS),
        per_metre_answer(reader, field, mass)};
    if (!bill_has_asked_enough(reader))
        bill_ask(
            reader, bill_place(reader, row->cells, field),
            SAY(cx, "bill-ask.mass-per", plain(row->line->name), plain(unit), quantity_phrase(cx->arena, mass)),
            answers, quantity_is(one, BASE_LENGTH) ? 3 : 2);
    return figures->number;
}

static bool masses_agree(const Quantity *each, const Quantity *all, double number)
{
    const double slack =
        bill_rounding(each->digits) * each->unit.scale * number + bill_rounding(all->digits) * all->unit.scale;
    return fabs(each->value * number - all->value) <= 0.02 * all->value + fmin(slack, 0.1 * all->value);
}

static void read_masses(BillReader *reader, const Row *row, Figures *figures)
{
    Context *cx = reader->cx;
    const Quantity *each = mass_in(reader, row, FIELD_PIECE_MASS), *all = mass_in(reader, row, FIELD_TOTAL_MASS);
    const Quantity *either = mass_in(reader, row, FIELD_MASS);
    const char *heading = bill_heading(reader, FIELD_MASS);
    const size_t asked = reader->doubts;
    Field each_field = FIELD_PIECE_MASS, all_field = FIELD_TOTAL_MASS;
    if (either && !each) {
        const BillAnswer answers[] = {MAP_ANSWER(reader, heading, FIELD_PIECE_MASS),
                                      MAP_ANSWER(reader, heading, FIELD_TOTAL_MASS),
                                      per_metre_answer(reader, FIELD_MASS, either)};
        if (!all && figures->number != 1 && quantity_is(either, BASE_MASS))
            bill_ask(reader, bill_place(reader, row->cells, FIELD_MASS),
                     SAY(cx, "bill-ask.mass", plain(heading), plain(figures->count.text)), answers,
                     figures->length ? 3 : 2);
        each = all && !decimal_compare(all->value, either->value) ? NULL : either;
        each_field = FIELD_MASS;
    } else if (either && !all && decimal_compare(each->value, either->value)) {
        all = either;
        all_field = FIELD_MASS;
    }
    double number = figures->number;
    const bool cut = figures->length && !figures->measured;
    if (each && !quantity_is(each, BASE_MASS)) {
        figures->rate = cut ? each : NULL;
        each = mass_by_size(reader, row, cut ? figures->length : figures->count.quantity, each);
        figures->by_size = true;
        number = cut ? number : 1;
    } else if (each && !(all && masses_agree(each, all, number))) {
        if (figures->length && reader->doubts == asked && !all)
            question_cut(reader, row, figures, each_field, each);
        if (figures->measured) {
            number = figures->cut_pieces > 0 ? figures->cut_pieces
                                             : units_weighed(reader, row, figures, each_field, each);
            figures->by_size = figures->cut_pieces > 0;
        }
    }
    if (each && all && !masses_agree(each, all, number)) {
        if (!masses_agree(each, all, number * row->multiple))
            bill_ask(reader, bill_place(reader, row->cells, all_field),
                     SAY(cx, "bill-ask.masses-differ", quantity_phrase(cx->arena, all),
                         quantity_phrase(cx->arena, times(cx->arena, each, number))),
                     ANSWERS(MAP_ANSWER(reader, bill_heading(reader, all_field), FIELD_NONE),
                             MAP_ANSWER(reader, bill_heading(reader, each_field), FIELD_NONE)));
        all = NULL;
    }
    figures->each = each ? each : number > 0 ? times(cx->arena, all, 1 / number) : NULL;
    figures->all = all ? all : times(cx->arena, each, number);
}

static bool is_per(const Quantity *factor, const Quantity *amount)
{
    return factor && amount &&
           dimension_equal(dimension_times(factor->unit.dimension, amount->unit.dimension, 1),
                           DIMENSION_OF(BASE_CO2E));
}

/* Whether the emissions are only the bill's own product of its factor and the row's amount. */
static bool is_result(Arena *arena, const Figures *figures, const Quantity *emissions)
{
    const Quantity *factor = parsed(arena, figures->factor);
    const Quantity *const amounts[] = {figures->count.quantity, figures->all, figures->each};
    for (size_t i = 0; i < COUNT_OF(amounts) && factor && emissions; i++)
        if (amounts[i] && is_per(factor, amounts[i]) &&
            fabs(factor->value * amounts[i]->value - emissions->value) <=
                0.02 * emissions->value + bill_rounding(emissions->digits) * emissions->unit.scale)
            return true;
    return false;
}

static void read_footprint(BillReader *reader, const Row *row, Figures *figures)
{
    Context *cx = reader->cx;
    for (Field field = FIELD_FOOTPRINT; field <= FIELD_EMISSIONS && !figures->footprint; field++) {
        const char *text = bill_measure(reader, row->cells, field, FIELD_UNKNOWN, ANY_FACTOR).text;
        const char *heading = bill_heading(reader, field);
        const Quantity *emissions = parsed(cx->arena, text);
        const Place place = text ? bill_place(reader, row->cells, field) : (Place){0};
        if (!text || is_result(cx->arena, figures, emissions))
            continue;
        if (figures->factor || row->has_parts)
            bill_ask(reader, place, SAY(cx, "bill-ask.result", plain(row->line->name), plain(text)),
                     ANSWERS(MAP_ANSWER(reader, heading, FIELD_NONE)));
        else if (emissions && quantity_is_bare(emissions))
            bill_ask(reader, place, SAY(cx, "bill-ask.footprint-unit", plain(heading)),
                     ANSWERS(bill_answer(reader, heading, field, "kgCO2e")));
        else if (emissions && !quantity_is(emissions, BASE_CO2E))
            figures->factor = text;
        else if (emissions && field == FIELD_EMISSIONS && figures->number != 1 &&
                 !phrase_given(emissions->unit.per))
            bill_ask(reader, place, SAY(cx, "bill-ask.footprint", plain(heading), plain(figures->count.text)),
                     ANSWERS(MAP_ANSWER(reader, heading, FIELD_FOOTPRINT),
                             MAP_ANSWER(reader, heading, FIELD_TOTAL_FOOTPRINT)));
        else
            figures->footprint = emissions && field == FIELD_TOTAL_FOOTPRINT && figures->number != 1
                                     ? written(cx->arena, emissions, 1 / figures->number, true)
                                     : text;
    }
}

/* A bare 0.5 could be a half or half a per cent. Returns `absent` for an empty cell. */
static double rate_in(BillReader *reader, const Row *row, Field field, double absent)
{
    const Quantity *rate = bill_measure(reader, row->cells, field, FIELD_UNKNOWN, ANY_MEASURE).quantity;
    const char *heading = bill_heading(reader, field);
    if (!rate)
        return absent;
    const bool fraction = text_equal(reader->header.columns[field].unit, "1");
    if (quantity_is_percent(rate) || rate->value == 0 || (quantity_is_bare(rate) && fraction))
        return rate->value;
    if (field != FIELD_LOSS && quantity_is_bare(rate) && rate->value == 100)
        return 1;
    bill_ask(reader, bill_place(reader, row->cells, field),
             SAY(reader->cx, "bill-ask.rate", plain(heading), quantity_phrase(reader->cx->arena, rate)),
             ANSWERS(bill_answer(reader, heading, field, "%"), bill_answer(reader, heading, field, "1"),
                     MAP_ANSWER(reader, heading, FIELD_NONE)));
    return absent;
}

static void add_step(const BillReader *reader, BillLine *line, const char *key, double number)
{
    Arena *arena = reader->cx->arena;
    line->steps =
        JOIN(arena, plain(" "), line->steps, SAY(reader->cx, key, plain(decimal_short(arena, number, 9))));
}

/* What the row's quantities are multiplied by. Each step is added to the line's steps. */
static double scale_of(BillReader *reader, const Row *row)
{
    const AttributeSpec positive = {.type = VALUE_COUNT, .traits = POSITIVE};
    const Quantity *base = bill_measure(reader, row->cells, FIELD_PER, FIELD_UNKNOWN, positive).quantity;
    const bool cumulative = bill_has(reader, FIELD_TOTAL_COUNT);
    const double per = (base ? base->value : 1) * (cumulative || !row->line->parent ? reader->batch : 1) *
                       (cumulative ? row->multiple : 1);
    const double loss = rate_in(reader, row, FIELD_LOSS, 0), share = rate_in(reader, row, FIELD_SHARE, 1);
    const double yield = rate_in(reader, row, FIELD_YIELD, 1);
    if (yield == 0 || yield > 1 || share > 1) {
        const Field field = share > 1 ? FIELD_SHARE : FIELD_YIELD;
        FAIL(reader->cx, bill_place(reader, row->cells, field), "bill-rate-range",
             plain(bill_heading(reader, field)));
        return 1;
    }
    if (per != 1)
        add_step(reader, row->line, "bill-step.per", per);
    if (share != 1)
        add_step(reader, row->line, "bill-step.share", share * 100);
    if (loss != 0)
        add_step(reader, row->line, "bill-step.loss", loss * 100);
    if (yield != 1)
        add_step(reader, row->line, "bill-step.yield", yield * 100);
    return share * (1 + loss) / yield / per;
}

static void add_delivery(BillReader *reader, const SheetRow *cells, Node *line)
{
    Arena *arena = reader->cx->arena;
    const char *supplier = bill_text(reader, cells, FIELD_SUPPLIER), *mode = bill_text(reader, cells, FIELD_MODE);
    const AttributeSpec length = {.type = VALUE_QUANTITY, .detail = "km"};
    const char *distance = bill_measure(reader, cells, FIELD_DISTANCE, FIELD_UNKNOWN, length).text;
    if (supplier) {
        line = edit_child(arena, line, "supplier", line->place);
        edit_set(arena, line, "name", supplier);
    }
    if (!distance)
        return;
    Node *leg = edit_child(arena, line, "transport", line->place);
    edit_set(arena, leg, "distance", distance);
    edit_set(arena, leg, "factor",
             bill_measure(reader, cells, FIELD_TRANSPORT_FACTOR, FIELD_UNKNOWN, ANY_FACTOR).text);
    const Strings modes = text_split(arena, "road rail water air", ' ');
    EACH(const char *, code, modes)
        if (forms_is_word(reader->words.forms, text_format(arena, "mode=%s", *code), mode))
            edit_set(arena, leg, "mode", *code);
    edit_set(arena, leg, "vehicle", node_has(leg, "mode") ? NULL : mode);
}

/* An assembly is the maker's own unless the bill says that it is bought, or names who brings it. */
static bool is_made(BillReader *reader, const Row *row)
{
    const char *origin = bill_text(reader, row->cells, FIELD_ORIGIN);
    const bool made = forms_is_word(reader->words.forms, "made", origin);
    const bool bought = forms_is_word(reader->words.forms, "bought", origin);
    row->line->origin_stated = made || bought;
    return row->has_parts && !bought && !bill_text(reader, row->cells, FIELD_DISTANCE) &&
           (made || !bill_text(reader, row->cells, FIELD_SUPPLIER));
}

/* A row with no material of its own is a bought part if the bill says that it is bought or names its supplier. So
 * it is where other rows have a material. In a bill with none of these columns, its name may be the material. */
static bool is_bought_part(const BillReader *reader, const Row *row)
{
    const char *origin = bill_text(reader, row->cells, FIELD_ORIGIN);
    if (!row->line->count || bill_text(reader, row->cells, FIELD_MATERIAL) ||
        forms_is_word(reader->words.forms, "made", origin))
        return false;
    return forms_is_word(reader->words.forms, "bought", origin) || bill_text(reader, row->cells, FIELD_SUPPLIER) ||
           bill_has(reader, FIELD_MATERIAL);
}

static void refuse_unfitting(BillReader *reader, const Row *row, const Figures *figures, bool component)
{
    Context *cx = reader->cx;
    const char *name = row->line->name;
    const bool weighed =
        bill_text(reader, row->cells, FIELD_TOTAL_MASS) || bill_text(reader, row->cells, FIELD_MASS);
    const bool needs_count = bill_has(reader, FIELD_COUNT) || (figures->all ? !weighed : !figures->footprint);
    if (!name)
        context_fail(cx, bill_place(reader, row->cells, FIELD_NAME), "bill-nameless");
    else if (!figures->count.quantity && needs_count && !figures->all && !row->has_parts)
        bill_ask(reader, bill_place(reader, row->cells, FIELD_COUNT), SAY(cx, "bill-ask.uncounted", plain(name)),
                 ANSWERS(MAP_ANSWER(reader, name, FIELD_NONE)));
    else if (!figures->count.quantity && needs_count)
        FAIL(cx, bill_place(reader, row->cells, FIELD_COUNT), "bill-uncounted", plain(name));
    else if (component && figures->measured)
        FAIL(cx, bill_place(reader, row->cells, FIELD_COUNT), "bill-not-pieces", plain(name));
    else if (component && figures->factor && row->has_parts)
        WARN(cx, bill_place(reader, row->cells, FIELD_FACTOR), "bill-assembly-factor", plain(name));
    else if (component && figures->factor)
        FAIL(cx, bill_place(reader, row->cells, FIELD_FACTOR), "bill-factor-unfitting", plain(name));
}

/* "As required", "1~2", "2×4" and "0.5-" are not one number with a unit. Returns whether it asked. */
static bool question_count(BillReader *reader, const Row *row)
{
    const size_t at = reader->header.columns[FIELD_COUNT].at;
    if (!bill_has(reader, FIELD_COUNT) || row_cell(row->cells, at)->shows != SHOWS_VALUE)
        return false;
    const char *text = bill_shown(reader, row->cells, at), *rest = NULL;
    if (!text || (leading_number(reader->cx->arena, text, &rest) &&
                  (is_bill_unit(&reader->words, rest) || !strpbrk(rest, "0123456789+-~?"))))
        return false;
    if (!bill_has_asked_enough(reader))
        bill_ask(reader, bill_place(reader, row->cells, FIELD_COUNT),
                 SAY(reader->cx, "bill-ask.count", plain(row->label), plain(text)),
                 ANSWERS(MAP_ANSWER(reader, row->label, FIELD_NONE)));
    return true;
}

/* Pieces whose factor is per metre count as their whole length. */
static void count_by_length(Arena *arena, Figures *figures)
{
    figures->count.quantity = quantity_of(arena, figures->number * figures->length->value, "m");
    figures->count.text = written(arena, figures->count.quantity, 1, true);
    figures->number = figures->count.quantity->value;
    figures->measured = true;
    figures->rate = NULL;
}

/* A quantity in per cent is that share of its assembly's mass. */
static void count_by_share(BillReader *reader, const Row *row, Figures *figures)
{
    Context *cx = reader->cx;
    if (!row->parent || row->parent->piece_kg <= 0) {
        FAIL(cx, bill_place(reader, row->cells, FIELD_COUNT), "bill-share-of-nothing", plain(row->line->name));
        return;
    }
    figures->count.quantity = quantity_of(cx->arena, figures->count.quantity->value * row->parent->piece_kg, "kg");
    figures->count.text = written(cx->arena, figures->count.quantity, 1, true);
}

/* An assembly may be measured, as 2 kg of a compound are. It is one piece if its parts are for all of it, and two
 * if they are for each kilogram. Parts in per cent come to the same either way. */
static void count_as_pieces(BillReader *reader, const Row *row, Figures *figures)
{
    Context *cx = reader->cx;
    const Quantity *count = figures->count.quantity, *one = one_of(reader, count_unit(reader, row));
    const double units =
        one && one->value > 0 && !quantity_is_percent(one) ? count->value / one->value : figures->number;
    const Field answer = bill_answered(reader, row->label);
    const Quantity *of_part = one_of(reader, count_unit(reader, row + 1));
    const bool in_shares = of_part && quantity_is_percent(of_part);
    if (answer != FIELD_TOTAL_COUNT && answer != FIELD_PER && decimal_compare(units, 1) && !in_shares)
        bill_ask(reader, bill_place(reader, row->cells, FIELD_COUNT),
                 SAY(cx, "bill-ask.measured-assembly", plain(row->line->name), plain(figures->count.text)),
                 ANSWERS(bill_worded_answer(reader, row->label, FIELD_TOTAL_COUNT, "parts-of-all"),
                         bill_worded_answer(reader, row->label, FIELD_PER, "parts-of-unit"),
                         bill_worded_answer(reader, row->label, FIELD_PIECE_MASS, "whole")));
    figures->number = answer == FIELD_PER ? units : 1;
    figures->all = quantity_is(count, BASE_MASS) ? count : figures->all;
    figures->each = times(cx->arena, figures->all, 1 / figures->number);
    figures->count.quantity = quantity_of(cx->arena, figures->number, "");
    figures->measured = false;
}

/* A factor in kgCO2e that does not say per what is for one piece. Beside an amount it may be for one of the row's
 * unit or for a kilogram, so the user says which. */
static const char *factor_in(BillReader *reader, const Row *row, const Figures *figures)
{
    Context *cx = reader->cx;
    const char *cell = bill_text(reader, row->cells, FIELD_FACTOR), *heading = bill_heading(reader, FIELD_FACTOR);
    const Quantity *bare = parsed(cx->arena, reader->header.columns[FIELD_FACTOR].unit ? NULL : cell);
    const bool unitless = bare && quantity_is_bare(bare);
    const char *text =
        unitless ? NULL : bill_measure(reader, row->cells, FIELD_FACTOR, FIELD_UNKNOWN, ANY_FACTOR).text;
    const Quantity *factor = parsed(cx->arena, text), *one = one_of(reader, count_unit(reader, row));
    const bool per_unit = factor && quantity_is(factor, BASE_CO2E), mapped = bill_is_mapped(reader, FIELD_FACTOR);
    if (unitless || (per_unit && figures->measured && !mapped))
        bill_ask(
            reader, bill_place(reader, row->cells, FIELD_FACTOR),
            SAY(cx, "bill-ask.factor-unit", plain(heading), plain(cell)),
            ANSWERS(
                {bill_answer(reader, heading, FIELD_FACTOR, "kgCO2e").map, word(cx, "bill-answer.per-row-unit")},
                {bill_answer(reader, heading, FIELD_FACTOR, "kgCO2e/kg").map, word(cx, "bill-answer.per-kg")}));
    if (!per_unit || !mapped || !one || one->value <= 0 || quantity_is_percent(one) ||
        (!figures->measured && one->value == 1))
        return text;
    return text_format(cx->arena, "%s kgCO2e%s%s", decimal_short(cx->arena, factor->value / number_of(one), 12),
                       figures->measured ? "/" : "", figures->measured ? one->unit.symbol.in[LANG_EN] : "");
}

static Figures figures_of(BillReader *reader, const Row *row)
{
    Arena *arena = reader->cx->arena;
    Figures figures = {.count = bill_measure(reader, row->cells, FIELD_COUNT, FIELD_UNIT, ANY_MEASURE),
                       .number = 1};
    if (figures.count.quantity && quantity_is_percent(figures.count.quantity))
        count_by_share(reader, row, &figures);
    const Quantity *count = figures.count.quantity;
    figures.number = count ? number_of(count) : 1;
    figures.measured = count && !dimension_equal(count->unit.dimension, DIMENSION_NONE);
    if (figures.number == 0)
        return figures;
    figures.length = length_in(reader, row);
    if (figures.length && count && quantity_is(count, BASE_LENGTH))
        figures.cut_pieces = pieces_of_length(reader, row, &figures);
    if (!quantity_is(count, BASE_MASS))
        read_masses(reader, row, &figures);
    if (count && figures.measured && row->has_parts)
        count_as_pieces(reader, row, &figures);
    figures.factor = factor_in(reader, row, &figures);
    if (count && !figures.measured && is_per(parsed(arena, figures.factor), figures.length))
        count_by_length(arena, &figures);
    read_footprint(reader, row, &figures);
    if (!figures.measured && !row->has_parts && quantity_is(parsed(arena, figures.factor), BASE_CO2E)) {
        figures.footprint = figures.factor; /* a factor per piece */
        figures.factor = NULL;
    }
    return figures;
}

static void fill_material(BillReader *reader, const Row *row, const Figures *figures, double scale)
{
    Arena *arena = reader->cx->arena;
    Node *node = row->line->node;
    const char *material = bill_text(reader, row->cells, FIELD_MATERIAL), *name = row->line->name;
    const Quantity *factor = parsed(arena, figures->factor);
    const bool by_mass =
        figures->all && (!figures->measured || (factor ? is_per(factor, figures->all) : figures->by_size));
    const char *mass = written(arena, figures->all, scale, figures->all != figures->each || figures->rate);
    edit_set(arena, node, "name", material ? material : name);
    edit_set(arena, node, "part",
             material && bill_text(reader, row->cells, FIELD_NAME) ? name
                                                                   : bill_text(reader, row->cells, FIELD_PART));
    edit_set(arena, node, "amount",
             by_mass      ? mass
             : scale == 1 ? figures->count.text
                          : written(arena, figures->count.quantity, scale, true));
    edit_set(arena, node, "mass", by_mass ? NULL : mass);
    edit_set(arena, node, "factor", figures->factor);
}

/* The material, or else the name and model. The material of a paint or a glue is only its base, so the name goes
 * with it: a powder coating of polyester is no PET. */
static const char *grade_of(const BillReader *reader, const Row *row)
{
    Arena *arena = reader->cx->arena;
    const char *material = bill_text(reader, row->cells, FIELD_MATERIAL), *name = row->line->name;
    if (!material)
        return JOIN(arena, plain(" "), plain(name), plain(bill_text(reader, row->cells, FIELD_MODEL))).in[LANG_ZH];
    return !text_ends_in(&reader->words, "formulation", material) &&
                   text_ends_in(&reader->words, "formulation", name)
               ? text_format(arena, "%s %s", material, name)
               : material;
}

/* What is counted is a component if it has parts, a footprint or no mass. All else is read as a material, and the
 * merge makes a component of it where its line is one, or is to be one. */
void bill_make_line(BillReader *reader, Row *row)
{
    Context *cx = reader->cx;
    Arena *arena = cx->arena;
    BillLine *line = row->line;
    const size_t errors = cx->errors, asked = reader->doubts;
    row->pieces = 1;
    if (question_count(reader, row))
        return;
    const Figures figures = figures_of(reader, row);
    const double scale = scale_of(reader, row);
    if (figures.number == 0 || scale == 0) {
        line->left_out = "zero";
        return;
    }
    const bool component = row->has_parts || figures.footprint || (!figures.measured && !figures.all);
    if (cx->errors == errors && reader->doubts == asked)
        refuse_unfitting(reader, row, &figures, component);

    const Quantity *count = figures.count.quantity ? figures.count.quantity : quantity_of(arena, 1, "");
    const Quantity *mass = quantity_is(count, BASE_MASS) ? count : figures.all;
    row->pieces = figures.number * scale;
    row->piece_kg = figures.each ? figures.each->value : 0;
    const Quantity *footprint = parsed(arena, figures.footprint);
    row->kgco2e = footprint ? footprint->value * row->pieces * row->multiple : 0;
    line->kg = mass ? mass->value * scale * row->multiple : 0;
    line->count =
        figures.measured || (!figures.count.quantity && !component) ? NULL : written(arena, count, scale, false);
    line->mass = written(arena, figures.each, 1, false);
    line->material = bill_text(reader, row->cells, FIELD_MATERIAL);
    line->grade = row->has_parts ? NULL : grade_of(reader, row);
    if (figures.rate)
        line->steps = JOIN(
            arena, plain(" "),
            SAY(cx, "bill-step.cut", quantity_phrase(arena, figures.length), quantity_phrase(arena, figures.rate)),
            line->steps);
    if (phrase_given(line->steps))
        line->working =
            JOIN(arena, plain(" "), quantity_phrase(arena, figures.count.quantity ? count : mass), line->steps);

    Node *node = line->node =
        edit_new(arena, component ? "component" : "material", bill_place(reader, row->cells, FIELD_NAME));
    edit_set(arena, node, "id", bill_text(reader, row->cells, FIELD_ID));
    edit_set(arena, node, "model", bill_text(reader, row->cells, FIELD_MODEL));
    edit_set(arena, node, "factor-source",
             row->has_parts ? NULL : bill_text(reader, row->cells, FIELD_FACTOR_SOURCE));
    if (component) {
        edit_set(arena, node, "name", line->name);
        edit_set(arena, node, "count", line->count);
        edit_set(arena, node, "mass", line->mass);
        edit_set(arena, node, "footprint", figures.footprint);
    } else {
        fill_material(reader, row, &figures, scale);
        line->is_bought_part = is_bought_part(reader, row);
    }
    if (is_made(reader, row))
        edit_set(arena, node, "made", "true");
    else
        add_delivery(reader, row->cells, node);
}
