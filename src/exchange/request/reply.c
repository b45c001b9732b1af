#include "exchange/request/reply.h"

#include "base/digest.h"
#include "exchange/request/sheets.h"
#include "study/factors/factor.h"

enum { MOST_FIELDS = 9, DIGEST_DIGITS = 12, MOST_ROWS = 20000, MOST_ERRORS = 30 };

typedef struct {
    Context *cx;
    const Forms *words;
    Reply *reply;
    Buffer said; /* every text that was read */
    size_t errors_before;
    /* The sheet in hand. */
    const RequestLayout *layout;
    const Worksheet *sheet;
    const SheetRow *row;
    size_t columns[MOST_FIELDS];
} ReplyReader;

static const Worksheet *sheet_of(const Forms *words, const Book *book, RequestSheet which)
{
    EACH(const Worksheet, sheet, *book)
        if (forms_is_word(words, request_layout(which)->key, sheet->name))
            return sheet;
    return NULL;
}

bool reply_is_one(Context *cx, const Book *book)
{
    return sheet_of(request_words(cx), book, SHEET_GENERAL) != NULL;
}

static Place place_of(const ReplyReader *r, size_t field)
{
    return sheet_place(r->cx->arena, r->sheet, r->row->number, r->columns[field]);
}

static Phrase heading_of(const ReplyReader *r, size_t field)
{
    return forms_word(r->words, r->layout->fields[field].key);
}

/* NULL for an empty cell or a dash, and after an error. */
static const char *text_of(ReplyReader *r, size_t field)
{
    const size_t column = r->columns[field];
    const char *text =
        sheet_refuse_struck(r->cx, r->sheet, r->row, column) ? NULL : sheet_text(r->cx, r->sheet, r->row, column);
    if (!text || forms_is_word(r->words, "nothing", text))
        return NULL;
    buffer_format(&r->said, "%s\1%s\2", r->layout->fields[field].key, text);
    return text_printable(r->cx->arena, text);
}

static bool is_filled(const ReplyReader *r, size_t field)
{
    const SheetCell *cell = row_cell(r->row, r->columns[field]);
    return cell->shows && !forms_is_word(r->words, "nothing", cell->text);
}

static bool require(const ReplyReader *r, size_t field)
{
    if (!is_filled(r, field))
        FAIL(r->cx, place_of(r, field), "reply-cell-empty", heading_of(r, field));
    return is_filled(r, field);
}

/* The key of the word that the cell holds. */
static const char *choice_of(ReplyReader *r, size_t field)
{
    const char *text = text_of(r, field);
    const Strings keys = text_split(r->cx->arena, r->layout->fields[field].choices, ' ');
    Phrases offered = {0};
    EACH(const char *, key, keys) {
        if (forms_is_word(r->words, *key, text))
            return *key;
        PUSH(r->cx->arena, offered, forms_word(r->words, *key));
    }
    if (text)
        FAIL(r->cx, place_of(r, field), "reply-choice", heading_of(r, field), plain(text),
             word_list(r->cx, offered));
    return NULL;
}

/* A unit in the cell comes before `unit`, which may be NULL. The quantity is above zero. */
static const Quantity *quantity_at(ReplyReader *r, size_t field, const char *unit)
{
    Arena *arena = r->cx->arena;
    const char *text = text_of(r, field);
    if (!text)
        return NULL;
    if (row_cell(r->row, r->columns[field])->continued) {
        context_fail(r->cx, place_of(r, field), "merged-amount");
        return NULL;
    }
    Quantity *quantity = NEW(arena, Quantity);
    QuantityFault fault = quantity_parse(arena, text, quantity);
    if (!fault && quantity_is_bare(quantity) && unit) {
        text = text_format(arena, "%s %s", text, unit);
        fault = quantity_parse(arena, text, quantity);
    }
    if (!fault && !quantity_is_bare(quantity) && !quantity_is_percent(quantity) && quantity->value > 0)
        return quantity;
    FAIL(r->cx, place_of(r, field), !fault && quantity_is_bare(quantity) ? "reply-unit-missing" : "reply-number",
         heading_of(r, field), plain(text));
    return NULL;
}

/* The same, for a column whose heading names its unit. */
static const Quantity *measure_at(ReplyReader *r, size_t field, const char *unit)
{
    const Quantity *quantity = quantity_at(r, field, unit);
    if (!quantity || dimension_fits(r->cx->arena, quantity->unit.dimension, unit))
        return quantity;
    FAIL(r->cx, place_of(r, field), "reply-unit-unfitting", heading_of(r, field),
         quantity_phrase(r->cx->arena, quantity));
    return NULL;
}

/* ---- The supplier's details ---- */

static Date date_at(ReplyReader *r, size_t field)
{
    const char *text = text_of(r, field);
    Date date = {0};
    if (text && !date_parse(r->cx->arena, text, &date))
        FAIL(r->cx, place_of(r, field), "reply-date", heading_of(r, field), plain(text));
    return date;
}

static void read_detail(ReplyReader *r, size_t field, bool has_footprints)
{
    Reply *reply = r->reply;
    switch (field) {
    case GENERAL_SUPPLIER:
        reply->place = place_of(r, field);
        reply->supplier = text_of(r, field);
        break;
    case GENERAL_CONTACT: reply->contact = text_of(r, field); break;
    case GENERAL_FROM: reply->from = date_at(r, field); break;
    case GENERAL_TO: reply->to = date_at(r, field); break;
    case GENERAL_GWP: reply->gwp = choice_of(r, field); break;
    case GENERAL_BOUNDARY:
        reply->boundary = has_footprints && require(r, field) ? choice_of(r, field) : NULL;
        if (reply->boundary && !text_among(reply->boundary, "cradle-to-gate without-inbound"))
            FAIL(r->cx, place_of(r, field), "reply-boundary", forms_word(r->words, reply->boundary));
        break;
    default: break;
    }
}

static void read_details(ReplyReader *r, const Worksheet *sheet)
{
    Reply *reply = r->reply;
    bool has_footprints = false, seen[GENERAL_COUNT] = {0};
    EACH(const ReplyPart, part, reply->parts)
        has_footprints = has_footprints || part->footprint;
    r->layout = request_layout(SHEET_GENERAL);
    r->sheet = sheet;
    EACH(const SheetRow, row, sheet->rows) {
        const size_t label = row_first_filled(row);
        for (size_t field = 0; field < GENERAL_COUNT; field++) {
            if (seen[field] || !forms_is_word(r->words, r->layout->fields[field].key, row_cell(row, label)->text))
                continue;
            seen[field] = true;
            r->row = row;
            r->columns[field] = label + 1;
            read_detail(r, field, has_footprints);
        }
    }
    const Place top = sheet_place(r->cx->arena, sheet, 1, 0);
    if (!reply->supplier)
        FAIL(r->cx, seen[GENERAL_SUPPLIER] ? reply->place : top, "reply-cell-empty",
             heading_of(r, GENERAL_SUPPLIER));
    if (has_footprints && !seen[GENERAL_BOUNDARY])
        FAIL(r->cx, top, "reply-cell-empty", heading_of(r, GENERAL_BOUNDARY));
    if (reply->from.year && reply->to.year && date_serial(reply->from) > date_serial(reply->to))
        context_fail(r->cx, top, "reply-period");
}

/* ---- The tables ---- */

static void read_part(ReplyReader *r)
{
    Arena *arena = r->cx->arena;
    ReplyPart part = {.place = place_of(r, PART_FOOTPRINT)};
    part.id = text_of(r, PART_ID);
    part.name = text_of(r, PART_NAME);
    part.model = text_of(r, PART_MODEL);
    part.material = text_of(r, PART_MATERIAL);
    part.footprint = quantity_at(r, PART_FOOTPRINT, text_of(r, PART_UNIT));
    part.piece_mass = measure_at(r, PART_MASS, "kg");
    part.verifier = text_of(r, PART_VERIFIER);
    part.number = text_of(r, PART_NUMBER);
    part.label = request_part_label(arena, part.id, part.name, part.model, part.material);
    if (part.footprint && !factor_unit_fits(part.footprint))
        FAIL(r->cx, place_of(r, PART_UNIT), "reply-unit-unfitting", heading_of(r, PART_FOOTPRINT),
             quantity_phrase(arena, part.footprint));
    else if (part.id || part.name)
        PUSH(arena, r->reply->parts, part);
    else if (part.footprint)
        require(r, PART_NAME);
}

/* By its label, its code or its name. NULL after an error. */
static ReplyPart *part_named(ReplyReader *r, const char *text)
{
    Arena *arena = r->cx->arena;
    const char *key = text_key(arena, text);
    ReplyPart *found = NULL;
    size_t count = 0;
    EACH(ReplyPart, part, r->reply->parts) {
        if (text_equal(key, text_key(arena, part->label)) ||
            (part->id && text_equal(key, text_key(arena, part->id))))
            return part;
        if (part->name && text_equal(key, text_key(arena, part->name))) {
            found = part;
            count++;
        }
    }
    if (count != 1)
        FAIL(r->cx, place_of(r, INPUT_PART), "reply-part-unclear", plain(text));
    return count == 1 ? found : NULL;
}

static void read_output(ReplyReader *r, ReplyPart *part)
{
    const bool repeated = row_cell(r->row, r->columns[INPUT_OUTPUT])->continued;
    const Quantity *output = repeated ? NULL : quantity_at(r, INPUT_OUTPUT, text_of(r, INPUT_OUTPUT_UNIT));
    if (!part->inputs.count)
        require(r, INPUT_OUTPUT);
    if (output && part->output &&
        (output->value != part->output->value ||
         !dimension_equal(output->unit.dimension, part->output->unit.dimension)))
        FAIL(r->cx, place_of(r, INPUT_OUTPUT), "reply-output-differs", plain(part->label));
    part->output = part->output ? part->output : output;
}

/* `part` is that of the row above. Returns this row's. */
static ReplyPart *read_input(ReplyReader *r, ReplyPart *part)
{
    const char *named = text_of(r, INPUT_PART);
    if (named)
        part = part_named(r, named);
    else if (!part && r->cx->errors == r->errors_before)
        require(r, INPUT_PART);
    if (!part)
        return NULL;
    read_output(r, part);
    if (!is_filled(r, INPUT_KIND) && !is_filled(r, INPUT_NAME) && !is_filled(r, INPUT_AMOUNT))
        return part;
    const char *name = row_cell(r->row, r->columns[INPUT_NAME])->text;
    if (is_filled(r, INPUT_NAME) && forms_is_sum(r->words, name)) {
        WARN(r->cx, place_of(r, INPUT_NAME), "reply-sum", plain(name));
        return part;
    }
    ReplyInput input = {.place = place_of(r, INPUT_NAME)};
    input.tag = require(r, INPUT_KIND) ? choice_of(r, INPUT_KIND) : NULL;
    input.name = text_of(r, INPUT_NAME);
    input.amount = require(r, INPUT_AMOUNT) ? quantity_at(r, INPUT_AMOUNT, text_of(r, INPUT_UNIT)) : NULL;
    input.factor = text_of(r, INPUT_FACTOR_VALUE);
    input.factor_source = text_of(r, INPUT_FACTOR_SOURCE);
    if (input.tag && text_among(input.tag, "material fuel"))
        require(r, INPUT_NAME);
    PUSH(r->cx->arena, part->inputs, input);
    return part;
}

static void read_leg(ReplyReader *r)
{
    ReplyLeg leg = {.place = place_of(r, LEG_VEHICLE)};
    leg.mode = require(r, LEG_MODE) ? choice_of(r, LEG_MODE) : NULL;
    leg.vehicle = text_of(r, LEG_VEHICLE);
    leg.distance = require(r, LEG_DISTANCE) ? measure_at(r, LEG_DISTANCE, "km") : NULL;
    PUSH(r->cx->arena, r->reply->legs, leg);
}

/* Whether the row has every heading. It then sets their columns. */
static bool take_headings(ReplyReader *r, const SheetRow *row)
{
    for (size_t field = 0; field < r->layout->count; field++) {
        size_t at = 0;
        while (at < row->width && !forms_is_word(r->words, r->layout->fields[field].key, row->cells[at].text))
            at++;
        if (at == row->width)
            return false;
        r->columns[field] = at;
    }
    return true;
}

static bool has_entries(const ReplyReader *r)
{
    for (size_t field = 0; field < r->layout->count; field++)
        if (is_filled(r, field))
            return true;
    return false;
}

/* A sheet that the supplier has deleted has no answers. */
static void read_table(ReplyReader *r, const Book *book, RequestSheet which)
{
    r->layout = request_layout(which);
    r->sheet = sheet_of(r->words, book, which);
    if (!r->sheet)
        return;
    bool headed = false;
    ReplyPart *part = NULL;
    for (size_t i = 0; i < r->sheet->rows.count && i < MOST_ROWS && r->cx->errors < r->errors_before + MOST_ERRORS;
         i++) {
        r->row = &r->sheet->rows.items[i];
        if (!headed)
            headed = take_headings(r, r->row);
        else if (has_entries(r) && which == SHEET_FOOTPRINTS)
            read_part(r);
        else if (has_entries(r) && which == SHEET_INPUTS)
            part = read_input(r, part);
        else if (has_entries(r))
            read_leg(r);
    }
    if (r->sheet->rows.count > MOST_ROWS || (!headed && r->sheet->rows.count))
        context_fail(r->cx, sheet_place(r->cx->arena, r->sheet, 1, 0), "reply-reshaped");
}

static void warn_of_other_sheets(const ReplyReader *r, const Book *book)
{
    EACH(const Worksheet, sheet, *book) {
        bool known = forms_is_word(r->words, "lists", sheet->name);
        for (RequestSheet which = 0; which < REQUEST_SHEET_COUNT; which++)
            known = known || sheet == sheet_of(r->words, book, which);
        if (!known && sheet->rows.count)
            WARN(r->cx, ((Place){r->reply->path, 0}), "reply-sheet-unread", plain(sheet->name));
    }
}

bool reply_read(Context *cx, const char *path, const Book *book, Reply *reply)
{
    *reply = (Reply){.path = path};
    ReplyReader r = {.cx = cx,
                     .words = request_words(cx),
                     .reply = reply,
                     .said = {.arena = cx->arena},
                     .errors_before = cx->errors};
    for (RequestSheet which = SHEET_FOOTPRINTS; which < REQUEST_SHEET_COUNT; which++)
        read_table(&r, book, which);
    read_details(&r, sheet_of(r.words, book, SHEET_GENERAL));
    warn_of_other_sheets(&r, book);
    /* The letter keeps a spreadsheet from taking it for a number. */
    reply->digest =
        text_format(cx->arena, "r%.*s", DIGEST_DIGITS, digest_hex(cx->arena, digest_sha256(buffer_bytes(&r.said))));
    return cx->errors == r.errors_before;
}

bool reply_has_answers(const Reply *reply)
{
    EACH(const ReplyPart, part, reply->parts)
        if (part->footprint || part->inputs.count)
            return true;
    return reply->legs.count;
}
