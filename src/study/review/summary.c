#include "study/review/summary.h"

#include "base/digest.h"
#include "base/text_json.h"
#include "study/review/record_xml.h"

#include <string.h>

static void release_summary(void *value)
{
    json_decref(value);
}

static json_t *field_json(const ReviewRow *row, ReviewField field, Lang lang)
{
    return text_json(row ? review_row_text(row, field).in[lang] : NULL);
}

static bool is_for_readers(const ReviewedPoint *one)
{
    return one->decision != DECISION_MET || one->point->kind == POINT_BREACH;
}

/* A doubt's id and text name a line of the inventory, so the public gets only the reviewer's reason. */
static json_t *points_json(const Review *review, Lang lang, bool for_public)
{
    json_t *points = json_array();
    EACH(const ReviewedPoint, one, review->points) {
        if (for_public && !is_for_readers(one))
            continue;
        const OpenPoint *point = one->point;
        const ReviewRow *row = one->decision == DECISION_OPEN ? NULL : one->row;
        const bool named = !for_public || point->row;
        json_array_append_new(points,
                              json_pack("{so ss so so so so so}", "id", text_json(named ? point->id : NULL), "kind",
                                        point_kind_name(point->kind), "clause", text_json(point->clause.in[lang]),
                                        "question", text_json(named ? point->question.in[lang] : NULL), "decision",
                                        field_json(row, REVIEW_DECISION, lang), "reason",
                                        field_json(row, REVIEW_REASON, lang), "evidence",
                                        field_json(for_public ? NULL : row, REVIEW_EVIDENCE, lang)));
    }
    return points;
}

static void add_people(json_t *summary, const ReviewRecord *record, Lang lang)
{
    json_t *reviewers = json_array(), *visits = json_array();
    EACH(const ReviewRow, row, record->parts[RECORD_REVIEWER])
        json_array_append_new(reviewers, field_json(row, REVIEW_NAME, lang));
    EACH(const ReviewRow, row, record->parts[RECORD_VISIT])
        json_array_append_new(visits, json_pack("{so so}", "date", field_json(row, REVIEW_DATE, lang), "place",
                                                field_json(row, REVIEW_PLACE, lang)));
    json_object_update_new(summary, json_pack("{so so}", "reviewers", reviewers, "visits", visits));
}

static json_t *day_json(Arena *arena, const Ledger *ledger, const char *end)
{
    return text_json(date_phrase(arena, node_date(ledger->inventory->scope, end)).in[LANG_EN]);
}

const json_t *review_summary(const Context *cx, const Review *review, Lang lang, bool for_public)
{
    Arena *arena = cx->arena;
    const Ledger *ledger = review->assessment->ledger;
    const ReviewRow *head = record_head(review->record), *concluded = review_is_concluded(cx, review) ? head : NULL;
    json_t *summary = json_pack(
        "{si ss ss so so so so so so so so}", "version", 1, "inventory_sha256", head->values[REVIEW_INVENTORY],
        "record_sha256", digest_hex(arena, digest_sha256(record_xml(arena, review->record))), "number",
        field_json(head, REVIEW_NUMBER, lang), "body", field_json(head, REVIEW_BODY, lang), "date",
        field_json(head, REVIEW_DATE, lang), "assurance", field_json(head, REVIEW_ASSURANCE, lang), "conclusion",
        field_json(concluded, REVIEW_CONCLUSION, lang), "valid_until",
        field_json(concluded, REVIEW_VALID_UNTIL, lang), "remarks", field_json(head, REVIEW_REMARKS, lang),
        "materiality", field_json(head, REVIEW_MATERIALITY, lang));
    json_object_update_new(summary,
                           json_pack("{so so ss sI sf sf sb so}", "period_from", day_json(arena, ledger, "from"),
                                     "period_to", day_json(arena, ledger, "to"), "gwp_set", ledger->gwp_set,
                                     "sampled_lines", (json_int_t)review->sampled, "sample_coverage",
                                     review->coverage, "sample_difference", review->difference, "over_materiality",
                                     review->over_threshold, "points", points_json(review, lang, for_public)));
    add_people(summary, review->record, lang);
    arena_defer(arena, release_summary, summary);
    return summary;
}

const char *review_summary_text(const json_t *summary, const char *key)
{
    return json_string_value(json_object_get(summary, key));
}

size_t review_summary_count(const json_t *summary, const char *key)
{
    const json_int_t count = json_integer_value(json_object_get(summary, key));
    return count > 0 ? (size_t)count : 0;
}

bool review_summary_expired(Arena *arena, const json_t *summary, Date today)
{
    const char *text = review_summary_text(summary, "valid_until");
    Date until;
    return text && date_parse(arena, text, &until) && date_serial(today) > date_serial(until);
}

static bool is_day(Arena *arena, const char *text)
{
    Date date;
    return text && date_parse(arena, text, &date) && text_equal(text, date_phrase(arena, date).in[LANG_EN]);
}

static bool is_choice(const json_t *object, ReviewField field)
{
    const char *code = review_summary_text(object, review_field_name(field));
    return code && !strchr(code, ' ') && text_among(code, review_field_choices(field));
}

const char *review_summary_fault(Arena *arena, const json_t *summary)
{
    const char *conclusion = review_summary_text(summary, "conclusion"),
               *until = review_summary_text(summary, "valid_until");
    const json_t *points = json_object_get(summary, "points");
    bool decided = json_is_array(points), rejected = json_is_true(json_object_get(summary, "over_materiality"));
    for (size_t i = 0; i < json_array_size(points); i++) {
        decided = decided && is_choice(json_array_get(points, i), REVIEW_DECISION);
        rejected = rejected || text_equal(review_summary_text(json_array_get(points, i), "decision"), "not-met");
    }
    if (!is_choice(summary, REVIEW_CONCLUSION) || (rejected && text_equal(conclusion, "pass")))
        return "conclusion";
    return !review_summary_text(summary, "body")                               ? "body"
           : !is_day(arena, review_summary_text(summary, "date"))              ? "date"
           : (until ? !is_day(arena, until) : !text_equal(conclusion, "fail")) ? "valid_until"
           : !is_choice(summary, REVIEW_ASSURANCE)                             ? "assurance"
           : !decided                                                          ? "points"
                                                                               : NULL;
}
