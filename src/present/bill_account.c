/* The account of an import: which column is which, the rows taken and left out, the mass, and the grades. */
#include "present/bill_account.h"

#include "base/decimal.h"
#include "base/few_named.h"
#include "base/text_json.h"
#include "exchange/messages/messages.h"
#include "exchange/results/result.h"

enum { MOST_CANDIDATES = 8 };

static bool was_merged(const BillResult *result)
{
    return result->status != STATUS_BAD_INPUT;
}

static void tell_columns(const Context *cx, const Bill *bill, Phrases *out)
{
    Phrases read = {0}, unread = {0};
    EACH(const BillColumn, column, bill->columns) {
        const Phrase field = phrase_of(column->meaning.in[LANG_ZH], column->field);
        if (!text_equal(column->field, "none"))
            PUSH(cx->arena, read,
                 JOIN(cx->arena, plain(" → "), plain(column->heading),
                      JOIN(cx->arena, plain("/"), field, plain(column->unit))));
        else
            PUSH(cx->arena, unread, plain(column->heading));
    }
    if (read.count)
        PUSH(cx->arena, *out,
             SAY(cx, "bill-told.columns", count_phrase(cx->arena, bill->heading_row), word_list(cx, read)));
    if (unread.count)
        PUSH(cx->arena, *out, SAY(cx, "bill-told.unread", few_named(cx, unread)));
}

static Phrase row_name(const Context *cx, const BillLine *line)
{
    return SAY(cx, "bill-row", count_phrase(cx->arena, line->row), phrase_or(plain(line->name), plain("—")));
}

static void tell_rows(const Context *cx, const Bill *bill, Phrases *out)
{
    Arena *arena = cx->arena;
    Map by_reason = {0};
    Strings reasons = {0};
    Phrases worked = {0};
    size_t left = 0;
    EACH(BillLine *const, at, bill->lines) {
        const BillLine *line = *at;
        if (line->node && phrase_given(line->working))
            PUSH(arena, worked, JOIN(arena, plain(" "), plain(line->name), line->working));
        if (!line->left_out)
            continue;
        if (!map_get(&by_reason, line->left_out)) {
            map_put(arena, &by_reason, line->left_out, NEW(arena, Phrases));
            PUSH(arena, reasons, line->left_out);
        }
        Phrases *rows = map_get(&by_reason, line->left_out);
        PUSH(arena, *rows, row_name(cx, line));
        left++;
    }
    PUSH(arena, *out,
         SAY(cx, "bill-told.rows", count_phrase(arena, bill->lines.count - left), count_phrase(arena, left)));
    EACH(const char *, reason, reasons)
        PUSH(arena, *out,
             SAY(cx, "bill-told.left", word_in(cx, "bill-left", *reason),
                 few_named(cx, *(Phrases *)map_get(&by_reason, *reason))));
    if (worked.count)
        PUSH(arena, *out, SAY(cx, "bill-told.worked", few_named(cx, worked)));
}

static Phrase mass_told(const Context *cx, const BillResult *result)
{
    Arena *arena = cx->arena;
    const Bill *bill = result->bill;
    const Quantity *product = result->product_mass;
    return JOIN(
        arena, word(cx, "sentence-space"), SAY(cx, "bill-told.mass", plain(decimal_short(arena, bill->kg, 6))),
        product ? SAY(cx, "bill-told.product", plain(decimal_fixed(arena, 100 * bill->kg / product->value, 0)),
                      quantity_phrase(arena, product))
                : plain(NULL),
        bill->unweighed ? SAY(cx, "bill-told.unweighed", count_phrase(arena, bill->unweighed)) : plain(NULL));
}

Phrases bill_account(const Context *cx, const BillResult *result)
{
    Arena *arena = cx->arena;
    Phrases out = {0};
    tell_columns(cx, result->bill, &out);
    if (!was_merged(result))
        return out;
    tell_rows(cx, result->bill, &out);
    bill_tell_changes(cx, &result->merge, &out);
    PUSH(arena, out, mass_told(cx, result));
    PUSH(arena, out, SAY(cx, "bill-told.inventory", plain(decimal_short(arena, result->inventory_kg, 6))));
    if (result->merge.confirmed)
        PUSH(arena, out, SAY(cx, "bill-told.confirmed", count_phrase(arena, result->merge.confirmed)));
    if (result->suppliers_listed)
        PUSH(arena, out, SAY(cx, "bill-told.suppliers", count_phrase(arena, result->suppliers_listed)));
    EACH(GradeGroup *const, group, result->grades)
        if ((*group)->accepted)
            PUSH(arena, out, SAY(cx, "bill-told.accepted", plain((*group)->grade), plain((*group)->factor)));
    PUSH(arena, out,
         SAY(cx, "bill-merged", count_phrase(arena, result->merge.added),
             count_phrase(arena, result->merge.updated - result->merge.unchanged),
             count_phrase(arena, result->factorless)));
    return out;
}

static json_t *number_json(size_t number)
{
    return json_integer((json_int_t)number);
}

static json_t *column_json(const BillColumn *column, Lang lang)
{
    return json_pack("{so so so so sb}", "heading", text_json(column->heading), "field", text_json(column->field),
                     "meaning", text_json(column->meaning.in[lang]), "unit", text_json(column->unit), "mapped",
                     column->mapped);
}

static json_t *question_json(const Context *cx, const BillQuestion *question, Lang lang)
{
    json_t *answers = json_array();
    EACH(const BillAnswer, answer, question->answers)
        json_array_append_new(answers, json_pack("{so so}", "map", text_json(answer->map), "meaning",
                                                 text_json(answer->meaning.in[lang])));
    return json_pack("{so so so}", "place", text_json(context_place_name(cx, question->place, NULL)), "text",
                     text_json(question->text.in[lang]), "answers", answers);
}

static json_t *line_json(const Context *cx, const BillLine *line, Lang lang)
{
    const Node *node = line->merged;
    json_t *json = json_pack("{so so sb so so so so so so}", "row", number_json(line->row), "name",
                             text_json(line->name), "taken", !line->left_out, "left_out", text_json(line->left_out),
                             "reason", text_json(word_in(cx, "bill-left", line->left_out).in[lang]), "within",
                             line->parent ? number_json(line->parent->row) : json_null(), "grade",
                             text_json(line->grade), "mass_kg", line->kg > 0 ? json_real(line->kg) : json_null(),
                             "working", text_json(line->working.in[lang]));
    json_object_set_new(json, "element", text_json(node ? node->tag : NULL));
    static const char *const SHOWN[] = {"id", "amount", "count", "factor", "footprint"};
    for (size_t i = 0; i < COUNT_OF(SHOWN); i++)
        json_object_set_new(json, SHOWN[i], text_json(node_code(node, SHOWN[i])));
    return json;
}

static json_t *candidate_json(const BillResult *result, const Factor *row, Lang lang)
{
    return json_pack("{so so so so so so sb}", "factor",
                     text_json(candidate_name(result->finder, row, result->lang)), "name",
                     text_json(row->name.in[lang]), "value", json_real(row->value->value / row->value->unit.scale),
                     "unit", text_json(row->value->unit.symbol.in[lang]), "source", text_json(row->source.in[lang]),
                     "region", text_json(row->region.in[lang]), "proxy", row->proxy);
}

static json_t *grade_json(const BillResult *result, const GradeGroup *group, Lang lang)
{
    const Candidates *found = &group->candidates;
    json_t *rows = json_array(), *candidates = json_array(), *notes = json_array();
    EACH(const Phrase, note, group->notes)
        json_array_append_new(notes, text_json(note->in[lang]));
    EACH(const BillLine *const, line, group->lines)
        json_array_append_new(rows, number_json((*line)->row));
    for (size_t i = 0; i < found->rows.count && i < MOST_CANDIDATES; i++)
        json_array_append_new(candidates, candidate_json(result, found->rows.items[i], lang));
    return json_pack("{so so so so so so so sb so so so}", "grade", text_json(group->grade), "rows", rows,
                     "mass_kg", json_real(group->kg), "factor", text_json(group->factor), "open",
                     number_json(group->open), "accepted", number_json(group->accepted), "family",
                     text_json(found->family.in[lang]), "known", found->known, "advice",
                     text_json(found->advice.in[lang]), "candidates", candidates, "notes", notes);
}

static json_t *totals_json(const BillResult *result)
{
    return json_pack("{so so so so so so so so so so}", "added", number_json(result->merge.added), "updated",
                     number_json(result->merge.updated), "unchanged", number_json(result->merge.unchanged),
                     "confirmed", number_json(result->merge.confirmed), "kept", number_json(result->merge.kept),
                     "factorless", number_json(result->factorless), "mass_kg", json_real(result->bill->kg),
                     "inventory_kg", json_real(result->inventory_kg), "unweighed",
                     number_json(result->bill->unweighed), "product_kg",
                     result->product_mass ? json_real(result->product_mass->value) : json_null());
}

json_t *bill_account_json(Context *cx, const BillResult *result, Lang lang)
{
    const Bill *bill = result->bill;
    json_t *columns = json_array(), *fields = json_array(), *questions = json_array(), *lines = json_array(),
           *grades = json_array();
    const BillFields all_fields = bill_fields(cx);
    EACH(const BillColumn, column, bill->columns)
        json_array_append_new(columns, column_json(column, lang));
    EACH(const BillColumn, field, all_fields)
        json_array_append_new(fields,
                              json_pack("{ss ss}", "field", field->field, "meaning", field->meaning.in[lang]));
    EACH(const BillQuestion, question, bill->questions)
        json_array_append_new(questions, question_json(cx, question, lang));
    for (size_t i = 0; was_merged(result) && i < bill->lines.count; i++)
        json_array_append_new(lines, line_json(cx, bill->lines.items[i], lang));
    for (size_t i = 0; was_merged(result) && i < result->grades.count; i++)
        json_array_append_new(grades, grade_json(result, result->grades.items[i], lang));
    json_t *messages = messages_json(messages_of_context(cx, lang));
    json_t *later = messages_json(messages_of_context(&result->about_merged, lang));
    json_array_extend(messages, later);
    json_decref(later);
    json_t *unused = json_array();
    EACH(const char *, map, bill->unused_maps)
        json_array_append_new(unused, text_json(*map));
    static const char *const MERGES[] = {
        [MERGE_FIRST] = "first", [MERGE_REVISION] = "revision", [MERGE_FURTHER] = "further"};
    return json_pack("{si so so so so so so so so so so so so so}", "status", (int)result->status, "sheet",
                     text_json(bill->sheet), "system", text_json(bill->system), "heading_row",
                     number_json(bill->heading_row), "columns", columns, "fields", fields, "questions", questions,
                     "lines", lines, "grades", grades, "totals",
                     was_merged(result) ? totals_json(result) : json_null(), "messages", messages, "unused_maps",
                     unused, "merge", text_json(was_merged(result) ? MERGES[result->merge.kind] : NULL), "changes",
                     was_merged(result) ? bill_changes_json(cx, &result->merge, lang) : json_array());
}
