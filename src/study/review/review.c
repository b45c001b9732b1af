#include "study/review/review.h"

#include "base/decimal.h"
#include "base/digest.h"
#include "study/footprint/borrowed.h"
#include "study/review/subject.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *point_kind_name(PointKind kind)
{
    static const char *const NAMES[] = {
        [POINT_BREACH] = "breach", [POINT_JUDGING] = "judging", [POINT_DOUBT] = "doubt", [POINT_ERROR] = "error"};
    return NAMES[kind];
}

const char *review_inventory_hash(Arena *arena, const Ledger *ledger)
{
    return digest_hex(arena, digest_sha256(ledger->inventory->bytes));
}

const char *review_total_text(Arena *arena, const Ledger *ledger)
{
    return decimal_short(arena, ledger->total, 10);
}

static bool has_hash_of(Arena *arena, const ReviewRecord *record, const Ledger *ledger)
{
    return text_equal(record_head(record)->values[REVIEW_INVENTORY], review_inventory_hash(arena, ledger));
}

static bool has_sources_of(Arena *arena, const ReviewRecord *record, const Ledger *ledger)
{
    const char *recorded = record_head(record)->values[REVIEW_SOURCES], *present = borrowed_hash(arena, ledger);
    return recorded && present ? text_equal(text_lower(arena, recorded), present) : !recorded && !present;
}

/* The program's own factors and method are in neither hash. */
static bool has_total_of(const ReviewRecord *record, const Ledger *ledger)
{
    const char *total = record_head(record)->values[REVIEW_TOTAL];
    return !total || fabs(strtod(total, NULL) - ledger->total) <= 1e-8 * fabs(ledger->total);
}

bool review_is_of(Arena *arena, const ReviewRecord *record, const Ledger *ledger)
{
    return has_hash_of(arena, record, ledger) && has_sources_of(arena, record, ledger) &&
           has_total_of(record, ledger);
}

double review_threshold(Arena *arena, const ReviewRecord *record)
{
    const char *text = record_head(record)->values[REVIEW_MATERIALITY];
    Quantity share;
    return text && quantity_parse(arena, text, &share) == QUANTITY_OK ? share.value : 0;
}

static Decision decision_of(const ReviewRow *row)
{
    const char *code = row ? row->values[REVIEW_DECISION] : NULL;
    return !code                          ? DECISION_OPEN
           : text_equal(code, "met")      ? DECISION_MET
           : text_equal(code, "accepted") ? DECISION_ACCEPTED
                                          : DECISION_NOT_MET;
}

/* Only "met" may go without a reason, and not where the inventory itself says otherwise. */
static void check_decision(Context *cx, const ReviewedPoint *one, ReviewUse use)
{
    const char *digest = one->row->values[REVIEW_DIGEST];
    const bool overrules = one->point->kind == POINT_BREACH;
    if (use == REVIEW_TO_ISSUE && digest && !open_point_has_digest(one->point, digest))
        FAIL(cx, review_row_place(one->row, REVIEW_DECISION), "review-facts-changed", plain(one->point->id));
    if ((one->decision != DECISION_MET || overrules) && !phrase_given(review_row_text(one->row, REVIEW_REASON)))
        FAIL(cx, review_row_place(one->row, REVIEW_REASON), "review-reason-missing", plain(one->point->id));
}

static void bind_points(Context *cx, Review *review, OpenPoints points, ReviewUse use)
{
    const ReviewRows *items = &review->record->parts[RECORD_ITEM];
    const Map rows = review_rows_by_id(cx->arena, items);
    Map known = {0};
    EACH(const OpenPoint, point, points) {
        const ReviewRow *row = map_get(&rows, point->id);
        const ReviewedPoint one = {point, row, decision_of(row)};
        if (row && one.decision != DECISION_OPEN)
            check_decision(cx, &one, use);
        map_add(cx->arena, &known, point->id);
        review->decided[one.decision]++;
        PUSH(cx->arena, review->points, one);
    }
    review_refuse_unknown(cx, items, &known);
}

/* A mistyped item would leave a requirement standing as met. A closed finding may name what a correction removed.
 */
static void check_finding_items(Context *cx, const Review *review, OpenPoints points)
{
    Map known = {0};
    EACH(const ReviewFinding, finding, review->findings) {
        const char *item = finding->row.values[REVIEW_ITEM];
        if (!item || !finding->open || finding->requirement || finding->of_unmet_point)
            continue;
        if (!known.count)
            known = review_finding_items(
                cx->arena, review->assessment, points,
                sampled_lines_for(cx, review->assessment->ledger, &review->record->parts[RECORD_SAMPLE]));
        if (!map_get(&known, item))
            FAIL(cx, review_row_place(&finding->row, REVIEW_ITEM), "review-finding-item-unknown",
                 plain(finding->row.values[REVIEW_ID]), plain(item));
    }
}

const Review *review_bind_to(Context *cx, const Assessment *assessment, OpenPoints points,
                             const ReviewRecord *record, ReviewUse use)
{
    const ReviewRow *head = record_head(record);
    const Ledger *ledger = assessment->ledger;
    if (!has_hash_of(cx->arena, record, ledger)) {
        const Relation relation = subject_relation(cx->arena, record, ledger);
        FAIL(cx, review_row_place(head, REVIEW_INVENTORY),
             relation == RELATION_OTHER        ? "review-of-other-study"
             : relation == RELATION_NEW_PERIOD ? "review-of-other-period"
                                               : "review-other-inventory",
             plain(ledger->inventory->path), subject_phrase(cx, record));
        return NULL;
    }
    if (!has_total_of(record, ledger)) {
        FAIL(cx, review_row_place(head, REVIEW_TOTAL), "review-other-total", plain(head->values[REVIEW_TOTAL]),
             plain(review_total_text(cx->arena, ledger)));
        return NULL;
    }
    if (!has_sources_of(cx->arena, record, ledger)) {
        const Place place = review_row_place(head, REVIEW_SOURCES);
        if (head->values[REVIEW_SOURCES] || head->values[REVIEW_TOTAL])
            context_fail(cx, place, "review-other-sources");
        else
            FAIL(cx, place, "review-sources-unbound", plain(borrowed_hash(cx->arena, ledger)));
        return NULL;
    }
    const size_t before = cx->errors;
    Review *review = NEW(cx->arena, Review);
    *review = (Review){.record = record, .assessment = assessment};
    bind_points(cx, review, points, use);
    review->sample = sampled_bind(cx, ledger, record);
    const double threshold = review_threshold(cx->arena, record);
    review->over_threshold = threshold > 0 && decimal_compare(review->sample.whole.difference, threshold) > 0;
    review->findings = review_findings_bind(cx->arena, assessment, record);
    if (use == REVIEW_TO_ISSUE)
        check_finding_items(cx, review, points);
    return cx->errors == before ? review : NULL;
}

const Review *review_bind(Context *cx, const Assessment *assessment, const ReviewRecord *record, ReviewUse use)
{
    return review_bind_to(cx, assessment, open_points(cx, assessment), record, use);
}

static void require(Context *cx, const ReviewRow *row, ReviewField field)
{
    if (!phrase_given(review_row_text(row, field)))
        FAIL(cx, review_row_place(row, field), "review-field-missing", review_field_label(cx, field));
}

const char *review_study_day(Arena *arena, const Node *node, const char *attribute)
{
    return date_phrase(arena, node_date(node, attribute)).in[LANG_EN];
}

bool review_is_before(const char *day, const char *other)
{
    return day && other && strcmp(day, other) < 0;
}

/* A conclusion comes after the data and the visits that it rests on, and before its own end. */
static void check_dates(Context *cx, const Review *review)
{
    const ReviewRow *head = record_head(review->record);
    const char *date = head->values[REVIEW_DATE], *until = head->values[REVIEW_VALID_UNTIL];
    const char *period_end = review_study_day(cx->arena, review->assessment->ledger->inventory->scope, "to");
    if (review_is_before(until, date))
        FAIL(cx, review_row_place(head, REVIEW_VALID_UNTIL), "review-ends-early", plain(until), plain(date));
    if (review_is_before(date, period_end))
        FAIL(cx, review_row_place(head, REVIEW_DATE), "review-before-data", plain(date), plain(period_end));
    EACH(const ReviewRow, visit, review->record->parts[RECORD_VISIT])
        if (review_is_before(date, visit->values[REVIEW_DATE]))
            FAIL(cx, review_row_place(visit, REVIEW_DATE), "review-before-visit", plain(visit->values[REVIEW_DATE]),
                 plain(date));
}

/* A large difference cannot be passed over for want of a threshold. Version 0.2 asked for one with any sample. */
static bool needs_threshold(const Review *review)
{
    if (review->record->as_released)
        return review->sample.lines.count > 0;
    return decimal_compare(fmax(review->sample.whole.difference, review->sample.together), REVIEW_USUAL_THRESHOLD) >
           0;
}

static void check_head(Context *cx, const Review *review)
{
    const ReviewRow *head = record_head(review->record);
    require(cx, head, REVIEW_BODY);
    require(cx, head, REVIEW_DATE);
    require(cx, head, REVIEW_ASSURANCE);
    require(cx, head, REVIEW_CONCLUSION);
    if (!text_equal(head->values[REVIEW_CONCLUSION], "fail"))
        require(cx, head, REVIEW_VALID_UNTIL);
    if (needs_threshold(review))
        require(cx, head, REVIEW_MATERIALITY);
    if (!review->record->parts[RECORD_REVIEWER].count)
        FAIL(cx, head->place, "review-field-missing", review_field_label(cx, REVIEW_NAME));
    check_dates(cx, review);
}

bool review_check_conclusion(Context *cx, const Review *review)
{
    const size_t before = cx->errors;
    const ReviewRow *head = record_head(review->record);
    const bool passes = text_equal(head->values[REVIEW_CONCLUSION], "pass");
    EACH(const Finding, finding, review->assessment->findings)
        if (finding->severity == SEVERITY_ERROR)
            FAIL(cx, finding->place, "review-over-error", finding->message.text);
    check_head(cx, review);
    EACH(const ReviewedPoint, one, review->points) {
        const Place place = one->row ? review_row_place(one->row, REVIEW_DECISION) : head->place;
        if (one->decision == DECISION_OPEN)
            FAIL(cx, place, "review-point-open", plain(one->point->id), one->point->question);
        else if (one->decision == DECISION_NOT_MET && passes)
            FAIL(cx, place, "review-pass-over-not-met", plain(one->point->id));
    }
    EACH(const ReviewFinding, finding, review->findings)
        if (passes && finding->open && review_finding_is_major(finding) && !finding->of_unmet_point)
            FAIL(cx, review_row_place(&finding->row, REVIEW_CLOSED), "review-pass-over-finding",
                 plain(finding->row.values[REVIEW_ID]));
    if (review->over_threshold && passes)
        FAIL(cx, review_row_place(head, REVIEW_CONCLUSION), "review-pass-over-threshold",
             plain(decimal_short(cx->arena, review->sample.whole.difference * 100, 3)),
             plain(head->values[REVIEW_MATERIALITY]));
    else if (passes && head->values[REVIEW_MATERIALITY] &&
             decimal_compare(review->sample.together, review_threshold(cx->arena, review->record)) > 0)
        FAIL(cx, review_row_place(head, REVIEW_CONCLUSION), "review-pass-over-threshold-together",
             plain(decimal_short(cx->arena, review->sample.together * 100, 3)),
             plain(head->values[REVIEW_MATERIALITY]));
    return cx->errors == before;
}

bool review_check_closures(Context *cx, const Review *review, Date today)
{
    const size_t before = cx->errors;
    const ReviewRow *head = record_head(review->record);
    const char *day = date_phrase(cx->arena, today).in[LANG_EN];
    EACH(const ReviewFinding, finding, review->findings) {
        const char *closed = finding->row.values[REVIEW_CLOSED];
        if (text_equal(head->values[REVIEW_CONCLUSION], "pass") && review_finding_is_major(finding) &&
            review_is_before(day, closed) && review_is_before(head->values[REVIEW_DATE], closed))
            FAIL(cx, review_row_place(&finding->row, REVIEW_CLOSED), "review-pass-before-closure",
                 plain(finding->row.values[REVIEW_ID]), plain(closed));
    }
    return cx->errors == before;
}

bool review_is_concluded(const Context *cx, const Review *review)
{
    Context own = {.arena = cx->arena, .catalogue = cx->catalogue};
    return review_check_conclusion(&own, review);
}
