/* What a record may mean, but more likely does not. */
#include "base/decimal.h"
#include "study/review/review.h"
#include "study/review/sample_warnings.h"

#include <math.h>
#include <string.h>

static bool has_reservation(const Review *review)
{
    EACH(const ReviewFinding, finding, review->findings)
        if (finding->open && review_finding_is_nonconformity(finding))
            return true;
    return review->decided[DECISION_ACCEPTED] || review->decided[DECISION_NOT_MET] || review->over_threshold ||
           phrase_given(review_row_text(record_head(review->record), REVIEW_REMARKS));
}

static void warn_of_work_not_done(Context *cx, const Review *review)
{
    const ReviewRow *head = record_head(review->record);
    const Place place = review_row_place(head, REVIEW_CONCLUSION);
    const double threshold = review_threshold(cx->arena, review->record), at_gate = review->sample.gate.difference;
    if (!review->sample.lines.count)
        context_warn(cx, place, "review-no-sample");
    else if (review->sample.whole.amounts == 0 && review->sample.whole.factors == 0)
        context_warn(cx, place, "review-sample-covers-nothing");
    if (!review->record->parts[RECORD_VISIT].count)
        context_warn(cx, place, "review-no-visit");
    if (!head->values[REVIEW_MATERIALITY])
        context_warn(cx, review_row_place(head, REVIEW_MATERIALITY), "review-no-threshold");
    else if (review->sample.has_gate && !review->over_threshold && decimal_compare(at_gate, threshold) > 0)
        WARN(cx, place, "review-gate-over-threshold", plain(decimal_short(cx->arena, at_gate * 100, 3)),
             plain(head->values[REVIEW_MATERIALITY]));
}

/* A reservation suits a difference that is just beyond the threshold. The bound of twice that is our own. */
static void warn_of_large_differences(Context *cx, const Review *review)
{
    const ReviewRow *head = record_head(review->record);
    const double difference = fmax(review->sample.whole.difference, review->sample.together);
    if (head->values[REVIEW_MATERIALITY] &&
        decimal_compare(difference, 2 * review_threshold(cx->arena, review->record)) > 0)
        WARN(cx, review_row_place(head, REVIEW_CONCLUSION), "review-qualified-far-over",
             plain(decimal_short(cx->arena, difference * 100, 3)), plain(head->values[REVIEW_MATERIALITY]));
}

/* A year that was mistyped would keep the statement valid long after its data. The bound is our own. */
static void warn_of_long_validity(Context *cx, const ReviewRow *head)
{
    enum { LONGEST_USUAL_MONTHS = 5 * 12 };
    const char *date = head->values[REVIEW_DATE], *until = head->values[REVIEW_VALID_UNTIL];
    Date first, last;
    if (date && until && date_parse(cx->arena, date, &first) && date_parse(cx->arena, until, &last) &&
        date_serial(last) > date_serial(date_add_months(first, LONGEST_USUAL_MONTHS)))
        WARN(cx, review_row_place(head, REVIEW_VALID_UNTIL), "review-valid-long", plain(until), plain(date));
}

static void warn_of_dates(Context *cx, const Review *review, bool by_body)
{
    const ReviewRow *head = record_head(review->record);
    const Inventory *inventory = review->assessment->ledger->inventory;
    const char *date = head->values[REVIEW_DATE], *until = head->values[REVIEW_VALID_UNTIL],
               *surveillance = head->values[REVIEW_SURVEILLANCE];
    const char *reported = review_study_day(cx->arena, inventory->report, "date");
    const char *period_start = review_study_day(cx->arena, inventory->scope, "from");
    if (by_body && review_is_before(date, reported))
        WARN(cx, review_row_place(head, REVIEW_DATE), "review-before-report", plain(date), plain(reported));
    if (review_is_before(surveillance, date) || review_is_before(until, surveillance))
        WARN(cx, review_row_place(head, REVIEW_SURVEILLANCE), "review-surveillance-outside", plain(surveillance));
    warn_of_long_validity(cx, head);
    EACH(const ReviewRow, visit, review->record->parts[RECORD_VISIT])
        if (review_is_before(visit->values[REVIEW_DATE], period_start))
            WARN(cx, review_row_place(visit, REVIEW_DATE), "review-visit-early", plain(visit->values[REVIEW_DATE]),
                 plain(period_start));
}

static void warn_of_closures(Context *cx, const Review *review)
{
    const char *date = record_head(review->record)->values[REVIEW_DATE];
    EACH(const ReviewFinding, finding, review->findings) {
        const ReviewRow *row = &finding->row;
        const char *id = row->values[REVIEW_ID], *closed = row->values[REVIEW_CLOSED];
        if (closed && !phrase_given(review_row_text(row, REVIEW_EVIDENCE)) &&
            review_finding_is_nonconformity(finding))
            WARN(cx, review_row_place(row, REVIEW_EVIDENCE), "review-closed-unproven", plain(id));
        if (review_is_before(date, closed))
            WARN(cx, review_row_place(row, REVIEW_CLOSED), "review-closed-late", plain(id), plain(closed),
                 plain(date));
    }
}

/* One person in one role. */
typedef struct {
    const ReviewRow *row;
    ReviewField role;
} Holder;

/* A cell may hold several names, or a name and a title. A name of one letter or hanzi would be found anywhere. */
static bool names(Arena *arena, Phrase text, Phrase person)
{
    enum { LEAST_COLUMNS = 4 };
    for (Lang lang = 0; lang < LANG_COUNT && phrase_given(text) && phrase_given(person); lang++) {
        const char *whole = text_key_lower(arena, text.in[lang]), *name = text_key_lower(arena, person.in[lang]);
        if (text_equal(whole, name) || (text_columns(name) >= LEAST_COLUMNS && strstr(whole, name)))
            return true;
    }
    return false;
}

static void warn_of_roles(Context *cx, const Review *review)
{
    const Node *producer = review->assessment->ledger->inventory->producer;
    LIST(Holder) holders = {0};
    EACH(const ReviewRow, row, review->record->parts[RECORD_REVIEWER])
        PUSH(cx->arena, holders, (Holder){row, REVIEW_NAME});
    PUSH(cx->arena, holders, (Holder){record_head(review->record), REVIEW_INDEPENDENT});
    PUSH(cx->arena, holders, (Holder){record_head(review->record), REVIEW_DECIDER});
    EACH(const Holder, holder, holders) {
        const Phrase name = review_row_text(holder->row, holder->role), role = review_field_label(cx, holder->role);
        const Place place = review_row_place(holder->row, holder->role);
        if (names(cx->arena, node_text(producer, "contact"), name) ||
            names(cx->arena, node_text(producer, "representative"), name))
            WARN(cx, place, "review-is-client", name, role);
        for (const Holder *earlier = holders.items; earlier < holder; earlier++) {
            const Phrase other = review_row_text(earlier->row, earlier->role);
            if (earlier->role != holder->role && (names(cx->arena, other, name) || names(cx->arena, name, other)))
                WARN(cx, place, "review-two-roles", name, review_field_label(cx, earlier->role), role);
        }
    }
}

void review_warn(Context *cx, const Review *review, bool by_body)
{
    const ReviewRow *head = record_head(review->record);
    const char *conclusion = head->values[REVIEW_CONCLUSION];
    if (text_equal(conclusion, "qualified") && !has_reservation(review))
        WARN(cx, review_row_place(head, REVIEW_CONCLUSION), "review-no-reservation",
             review_field_label(cx, REVIEW_REMARKS));
    if (text_equal(conclusion, "qualified"))
        warn_of_large_differences(cx, review);
    if (by_body && conclusion && !text_equal(conclusion, "fail"))
        warn_of_work_not_done(cx, review);
    sample_warn(cx, review);
    warn_of_dates(cx, review, by_body);
    warn_of_closures(cx, review);
    warn_of_roles(cx, review);
}

void review_warn_of_today(Context *cx, const Review *review, Date today)
{
    const ReviewRow *head = record_head(review->record);
    const char *date = head->values[REVIEW_DATE], *until = head->values[REVIEW_VALID_UNTIL];
    const char *day = date_phrase(cx->arena, today).in[LANG_EN];
    if (review_is_before(day, date))
        WARN(cx, review_row_place(head, REVIEW_DATE), "review-in-future", plain(date), plain(day));
    if (review_is_before(until, day))
        WARN(cx, review_row_place(head, REVIEW_VALID_UNTIL), "review-already-expired", plain(until));
}
