#include "study/review/summary.h"

#include "base/decimal.h"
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

static void set(json_t *object, const char *key, json_t *value)
{
    json_object_set_new(object, key, value);
}

/* The doubt or the sampled figure that a finding concerns, in words. Absent where it is neither. */
static Phrase concern_of(const Review *review, const char *item)
{
    EACH(const ReviewedPoint, one, review->points)
        if (text_equal(one->point->id, item))
            return one->point->question;
    EACH(const SampledLine, one, review->sample.lines)
        if (text_equal(one->line->id, item))
            return one->line->name;
    return plain(NULL);
}

/* The public is told of the nonconformities that are open, but for those that it reads among the points. */
static json_t *findings_json(const Review *review, Lang lang, bool for_public)
{
    json_t *findings = json_array();
    EACH(const ReviewFinding, finding, review->findings) {
        if (for_public && (!finding->open || !review_finding_is_nonconformity(finding) || finding->of_unmet_point))
            continue;
        const ReviewRow *row = &finding->row, *private_row = for_public ? NULL : row;
        const Conformance *requirement = finding->requirement;
        const Phrase question = requirement  ? requirement->requirement
                                : for_public ? plain(NULL)
                                             : concern_of(review, row->values[REVIEW_ITEM]);
        json_t *one = json_object();
        set(one, "id", field_json(row, REVIEW_ID, lang));
        set(one, "grade", field_json(row, REVIEW_GRADE, lang));
        set(one, "text", field_json(row, REVIEW_TEXT, lang));
        set(one, "item", field_json(requirement ? row : private_row, REVIEW_ITEM, lang));
        set(one, "clause", text_json(requirement ? requirement->clause.in[lang] : NULL));
        set(one, "question", text_json(question.in[lang]));
        set(one, "overrules", json_boolean(finding->overrules));
        set(one, "due", field_json(row, REVIEW_DUE, lang));
        set(one, "response", field_json(private_row, REVIEW_RESPONSE, lang));
        set(one, "evidence", field_json(private_row, REVIEW_EVIDENCE, lang));
        set(one, "closed", field_json(row, REVIEW_CLOSED, lang));
        json_array_append_new(findings, one);
    }
    return findings;
}

static json_t *sampled_json(Arena *arena, const SampledLine *sampled, Lang lang)
{
    const SampleLine *line = sampled->line;
    const double stated = sample_stated(line);
    json_t *one = json_object();
    set(one, "kind", json_string(sample_kind_name(line->kind)));
    set(one, "name", text_json(line->name.in[lang]));
    set(one, "stated", json_string(decimal_short(arena, stated, 6)));
    set(one, "seen", json_string(decimal_short(arena, sampled->seen, 6)));
    set(one, "unit", text_json(line->stated->unit.symbol.in[lang]));
    set(one, "difference", stated != 0 ? json_real(sampled->seen / stated - 1) : json_null());
    set(one, "effect", json_real(sampled->effect));
    set(one, "evidence", field_json(sampled->row, REVIEW_EVIDENCE, lang));
    return one;
}

static void add_sample(Arena *arena, json_t *summary, const Review *review, Lang lang, bool for_public)
{
    const Sampled *sample = &review->sample;
    set(summary, "sampled_lines", json_integer((json_int_t)sample->lines.count));
    for (SampleKind kind = 0; kind < SAMPLE_KINDS; kind++)
        set(summary, text_format(arena, "sampled_%ss", sample_kind_name(kind)),
            json_integer((json_int_t)sample->counts[kind]));
    set(summary, "sample_coverage", json_real(sample->whole.amounts));
    set(summary, "factor_coverage", json_real(sample->whole.factors));
    set(summary, "sample_difference", json_real(sample->whole.difference));
    set(summary, "over_materiality", json_boolean(review->over_threshold));
    if (sample->has_gate) {
        set(summary, "gate_coverage", json_real(sample->gate.amounts));
        set(summary, "gate_factor_coverage", json_real(sample->gate.factors));
        set(summary, "gate_difference", json_real(sample->gate.difference));
    }
    if (for_public)
        return;
    json_t *lines = json_array();
    EACH(const SampledLine, one, sample->lines)
        json_array_append_new(lines, sampled_json(arena, one, lang));
    set(summary, "sample", lines);
}

static void add_head(const Context *cx, json_t *summary, const Review *review, Lang lang)
{
    const ReviewRow *head = record_head(review->record), *concluded = review_is_concluded(cx, review) ? head : NULL;
    set(summary, "number", field_json(head, REVIEW_NUMBER, lang));
    set(summary, "body", field_json(head, REVIEW_BODY, lang));
    set(summary, "date", field_json(head, REVIEW_DATE, lang));
    set(summary, "assurance", field_json(head, REVIEW_ASSURANCE, lang));
    set(summary, "conclusion", field_json(concluded, REVIEW_CONCLUSION, lang));
    set(summary, "valid_until", field_json(concluded, REVIEW_VALID_UNTIL, lang));
    set(summary, "surveillance_due", field_json(concluded, REVIEW_SURVEILLANCE, lang));
    set(summary, "previous", field_json(head, REVIEW_PREVIOUS, lang));
    set(summary, "remarks", field_json(head, REVIEW_REMARKS, lang));
    set(summary, "materiality", field_json(head, REVIEW_MATERIALITY, lang));
    set(summary, "independent_reviewer", field_json(head, REVIEW_INDEPENDENT, lang));
    set(summary, "decided_by", field_json(head, REVIEW_DECIDER, lang));
    set(summary, "check_at", field_json(head, REVIEW_CHECK_AT, lang));
}

const json_t *review_summary(const Context *cx, const Review *review, Lang lang, bool for_public)
{
    Arena *arena = cx->arena;
    const Ledger *ledger = review->assessment->ledger;
    json_t *summary = json_object();
    set(summary, "version", json_integer(1));
    set(summary, "inventory_sha256", json_string(record_head(review->record)->values[REVIEW_INVENTORY]));
    set(summary, "record_sha256", json_string(digest_hex(arena, digest_sha256(record_xml(arena, review->record)))));
    add_head(cx, summary, review, lang);
    set(summary, "period_from", day_json(arena, ledger, "from"));
    set(summary, "period_to", day_json(arena, ledger, "to"));
    set(summary, "gwp_set", json_string(ledger->gwp_set));
    add_sample(arena, summary, review, lang, for_public);
    set(summary, "points", points_json(review, lang, for_public));
    set(summary, "findings", findings_json(review, lang, for_public));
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

bool review_finding_summary_stands(const json_t *finding)
{
    return !review_summary_text(finding, "closed") &&
           !text_equal(review_summary_text(finding, "grade"), "observation");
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
    const json_t *findings = json_object_get(summary, "findings");
    for (size_t i = 0; i < json_array_size(findings); i++) {
        const json_t *finding = json_array_get(findings, i);
        if (!is_choice(finding, REVIEW_GRADE))
            return "findings";
        rejected = rejected || (text_equal(review_summary_text(finding, "grade"), "major") &&
                                !review_summary_text(finding, "closed"));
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
