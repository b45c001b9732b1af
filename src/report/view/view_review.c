#include "report/view/view_review.h"

#include "base/decimal.h"
#include "study/review/summary.h"

#include <math.h>

/* A statement has room for this many lines of deviations, findings and remarks, each of this many columns. On a
 * full page the type shrinks a little for the last of them. That of version 0.2 had more, and house styles may be
 * copies of it. */
enum { ROOM_LINES = 8, ROOM_LINES_OF_0_2 = 12, ROOM_COLUMNS = 84 };

static Phrase text_of(const json_t *object, const char *key)
{
    return plain(review_summary_text(object, key));
}

static bool says(const json_t *object, const char *key, const char *value)
{
    return text_equal(review_summary_text(object, key), value);
}

static Phrase choice_of(const Viewer *v, const json_t *object, ReviewField field)
{
    return review_choice_word(v->cx, field, review_summary_text(object, review_field_name(field)));
}

static Phrase percent_of(const Viewer *v, const json_t *summary, const char *key, int places)
{
    const double share = json_number_value(json_object_get(summary, key));
    const double least = pow(10, -places), percent = fmin(fabs(share), 1e9) * 100;
    const char *figure = decimal_fixed(v->arena, percent > 0 ? fmax(percent, least) : 0, percent > 0 ? places : 0);
    return percent > 0 && percent < least ? SAY(v->cx, "review-below", plain(figure)) : plain(figure);
}

static size_t lines_taken(Phrase text)
{
    return phrase_given(text) ? 1 + text_columns(text.in[LANG_ZH]) / ROOM_COLUMNS : 0;
}

static void set_decision(const Viewer *v, Data *map, const json_t *point)
{
    data_set_text(map, "decision", choice_of(v, point, REVIEW_DECISION));
    data_set_flag(map, "rejected", says(point, "decision", "not-met"));
    data_set_text(map, "reason", text_of(point, "reason"));
    data_set_text(map, "evidence", text_of(point, "evidence"));
}

static const json_t *point_with_id(const json_t *points, const char *id)
{
    for (size_t i = 0; i < json_array_size(points); i++)
        if (says(json_array_get(points, i), "id", id))
            return json_array_get(points, i);
    return NULL;
}

static const json_t *finding_that_overrules(const Viewer *v, const char *id)
{
    const json_t *findings = json_object_get(v->options->review, "findings");
    for (size_t i = 0; id && i < json_array_size(findings); i++) {
        const json_t *finding = json_array_get(findings, i);
        if (json_is_true(json_object_get(finding, "overrules")) && says(finding, "item", id))
            return finding;
    }
    return NULL;
}

static Phrase finding_phrase(const Viewer *v, const json_t *finding)
{
    return JOIN(v->arena, plain(" "), text_of(finding, "id"), choice_of(v, finding, REVIEW_GRADE));
}

/* An open finding takes the place of the checks' verdict, and of any decision. */
static void set_overruled(const Viewer *v, Data *map, const json_t *finding)
{
    data_set_text(map, "decision", review_choice_word(v->cx, REVIEW_DECISION, "not-met"));
    data_set_flag(map, "rejected", true);
    data_set_text(
        map, "reason",
        JOIN(v->arena, word(v->cx, "source-separator"), finding_phrase(v, finding), text_of(finding, "text")));
    data_set_text(map, "evidence", plain(NULL));
}

/* A row that awaited a person and has its decision is "settled": the decision takes its verdict's place. */
static void decide_rows(const Viewer *v, Data *root)
{
    const Data *rows = data_get(root, "conformance");
    if (!rows || rows->kind != DATA_LIST) /* those of an earlier method come from a file, in any form */
        return;
    Data *decided = data_set_list(root, "conformance");
    EACH(const DataMember, row, rows->members) {
        const Data *id = data_get(row->value, "id");
        if (!id || id->kind != DATA_TEXT)
            continue;
        const json_t *point = point_with_id(json_object_get(v->options->review, "points"), id->text.in[LANG_EN]);
        const bool settled = review_summary_text(point, "decision") && says(point, "kind", "judging");
        Data *map = data_add_map(decided);
        EACH(const DataMember, member, row->value->members)
            data_set(map, member->key, member->value);
        set_decision(v, map, point);
        data_set_flag(map, "settled", settled);
        if (settled) {
            data_set_text(map, "verdict", choice_of(v, point, REVIEW_DECISION));
            data_set_flag(map, "failed", says(point, "decision", "not-met"));
        }
        const json_t *finding = finding_that_overrules(v, id->text.in[LANG_EN]);
        if (finding) {
            set_overruled(v, map, finding);
            data_set_flag(map, "settled", true);
            data_set_text(map, "verdict", data_get(map, "decision")->text);
            data_set_flag(map, "failed", true);
        }
    }
}

/* A requirement is worded as if it were kept, so among deviations it must be quoted and not asserted. */
static Phrase requirement_quoted(const Viewer *v, const json_t *point)
{
    return JOIN(v->arena, plain(" "), text_of(point, "clause"),
                SAY(v->cx, "review-requirement", text_of(point, "question")));
}

/* A list of what a reader must be told of, while it is gathered. */
typedef struct {
    Data *group, *list;
    Phrases labels; /* which stand for the list where it is too long */
    size_t lines;
} Listing;

static Listing begin_listing(Data *parent, const char *key)
{
    Data *group = data_set_map(parent, key);
    return (Listing){.group = group, .list = data_set_list(group, "points")};
}

static void add_listed(const Viewer *v, Listing *listing, Phrase label, Phrase subject, Phrase reason)
{
    Data *map = data_add_map(listing->list);
    data_set_flag(map, "first", listing->list->members.count == 1);
    data_set_text(map, "subject", subject);
    data_set_text(map, "reason", reason);
    phrases_add_once(v->arena, &listing->labels, label);
    listing->lines += lines_taken(JOIN(v->arena, plain("  "), subject, reason));
}

/* The list is "brief" unless it fits in the lines that are left. */
static void end_listing(const Viewer *v, const Listing *listing, long *lines_left)
{
    view_set_count(listing->group, "count", listing->list->members.count);
    data_set_text(
        listing->group, "clauses",
        phrase_join(v->arena, listing->labels.items, listing->labels.count, word(v->cx, "clause-separator")));
    const bool brief = (long)listing->lines > *lines_left;
    data_set_flag(listing->group, "brief", brief);
    *lines_left -= brief ? 1 : (long)listing->lines;
}

static void list_points(const Viewer *v, Data *parent, const char *key, const char *decision, long *lines_left)
{
    const json_t *points = json_object_get(v->options->review, "points");
    Listing listing = begin_listing(parent, key);
    for (size_t i = 0; i < json_array_size(points); i++) {
        const json_t *point = json_array_get(points, i);
        if (!says(point, "decision", decision) ||
            (says(point, "decision", "met") && !says(point, "kind", "breach")))
            continue;
        const bool is_row = says(point, "kind", "breach") || says(point, "kind", "judging");
        const Phrase doubt = word(v->cx, "review-kind.doubt");
        add_listed(v, &listing, is_row ? text_of(point, "clause") : doubt,
                   is_row ? requirement_quoted(v, point) : doubt, text_of(point, "reason"));
    }
    end_listing(v, &listing, lines_left);
}

static void list_findings(const Viewer *v, Data *parent, long *lines_left)
{
    const json_t *findings = json_object_get(v->options->review, "findings");
    Listing listing = begin_listing(parent, "findings");
    for (size_t i = 0; i < json_array_size(findings); i++) {
        const json_t *finding = json_array_get(findings, i);
        const Phrase subject =
            JOIN(v->arena, word(v->cx, "clause-separator"), finding_phrase(v, finding), text_of(finding, "clause"));
        if (review_finding_summary_stands(finding))
            add_listed(v, &listing, text_of(finding, "id"), subject, text_of(finding, "text"));
    }
    end_listing(v, &listing, lines_left);
}

static void add_listings(const Viewer *v, Data *parent, long lines_left)
{
    lines_left -= (long)lines_taken(text_of(v->options->review, "remarks"));
    list_points(v, parent, "not_met", "not-met", &lines_left);
    list_findings(v, parent, &lines_left);
    list_points(v, parent, "accepted", "accepted", &lines_left);
    list_points(v, parent, "overruled", "met", &lines_left);
}

/* A requirement that the reviewer finds not met is a departure like one that the rules find. */
static void add_departures(const Viewer *v, Data *root, Phrases clauses)
{
    if (!v->assessment || !clauses.count)
        return;
    const Phrase separator = word(v->cx, "clause-separator");
    const Phrases distinct = phrases_distinct(v->arena, clauses);
    view_set_count(root, "not_met_count", v->assessment->rows[VERDICT_NOT_MET] + clauses.count);
    data_set_text(root, "departed_clauses",
                  JOIN(v->arena, separator, data_get(root, "departed_clauses")->text,
                       phrase_join(v->arena, distinct.items, distinct.count, separator)));
}

static void add_points(const Viewer *v, Data *root, Data *review)
{
    const json_t *points = json_object_get(v->options->review, "points");
    Data *doubts = data_set_list(review, "doubts");
    size_t open = 0, awaiting = 0;
    Phrases rejected = {0};
    for (size_t i = 0; i < json_array_size(points); i++) {
        const json_t *point = json_array_get(points, i);
        const bool undecided = !review_summary_text(point, "decision");
        open += undecided;
        awaiting += undecided && says(point, "kind", "judging");
        if (says(point, "decision", "not-met") && says(point, "kind", "judging"))
            PUSH(v->arena, rejected, text_of(point, "clause"));
        if (says(point, "kind", "doubt") && review_summary_text(point, "question")) {
            Data *map = data_add_map(doubts);
            data_set_text(map, "question", text_of(point, "question"));
            set_decision(v, map, point);
        }
    }
    const json_t *findings = json_object_get(v->options->review, "findings");
    for (size_t i = 0; i < json_array_size(findings); i++)
        if (json_is_true(json_object_get(json_array_get(findings, i), "overrules")))
            PUSH(v->arena, rejected, text_of(json_array_get(findings, i), "clause"));
    view_set_count(review, "open_count", open);
    add_departures(v, root, rejected);
    view_set_count(root, "by_person_count", awaiting);
    add_listings(v, review, ROOM_LINES_OF_0_2);
    add_listings(v, data_set_map(review, "listed"), ROOM_LINES);
}

static void add_decisions(const Viewer *v, Data *review)
{
    const json_t *points = json_object_get(v->options->review, "points");
    Data *list = data_set_list(review, "decisions");
    for (size_t i = 0; i < json_array_size(points); i++) {
        const json_t *point = json_array_get(points, i),
                     *finding = finding_that_overrules(v, review_summary_text(point, "id"));
        Data *map = data_add_map(list);
        data_set_text(map, "clause", text_of(point, "clause"));
        data_set_text(map, "question", text_of(point, "question"));
        if (finding)
            set_overruled(v, map, finding);
        else
            set_decision(v, map, point);
    }
}

static void add_day(const Viewer *v, Data *review)
{
    const char *text = review_summary_text(v->options->review, "date");
    Date date = {0};
    if (text)
        date_parse(v->arena, text, &date);
    view_set_count(review, "year", (size_t)date.year);
    view_set_count(review, "month", (size_t)date.month);
    view_set_count(review, "day", (size_t)date.day);
}

static void add_people(const Viewer *v, Data *review)
{
    const json_t *reviewers = json_object_get(v->options->review, "reviewers"),
                 *visits = json_object_get(v->options->review, "visits");
    Phrases names = {0}, days = {0};
    for (size_t i = 0; i < json_array_size(reviewers); i++)
        PUSH(v->arena, names, plain(json_string_value(json_array_get(reviewers, i))));
    for (size_t i = 0; i < json_array_size(visits); i++)
        PUSH(v->arena, days,
             JOIN(v->arena, plain(" "), text_of(json_array_get(visits, i), "date"),
                  text_of(json_array_get(visits, i), "place")));
    data_set_text(review, "reviewers", word_list(v->cx, names));
    data_set_text(review, "visits", phrase_join(v->arena, days.items, days.count, word(v->cx, "clause-separator")));
}

Phrase view_gwp_set(const Viewer *v, const char *set)
{
    return phrase_or(word_in(v->cx, "gwp", set), word_in(v->cx, "gwp-annex", v->ledger->standard->dialect.id));
}

/* What the reviewer vouches for besides the result. */
static void add_subject(const Viewer *v, Data *review)
{
    const json_t *summary = v->options->review;
    const Phrase from = text_of(summary, "period_from"), to = text_of(summary, "period_to");
    data_set_text(review, "period",
                  phrase_given(from) || phrase_given(to) ? SAY(v->cx, "period", from, to) : plain(NULL));
    data_set_text(review, "gwp_set", view_gwp_set(v, review_summary_text(summary, "gwp_set")));
    data_set_flag(review, "no_standard", v->ledger->standard->unpublished);
}

void view_add_review(const Viewer *v, Data *root)
{
    static const char *const TEXTS[] = {"number", "body", "date", "valid_until", "remarks", "materiality"};
    const json_t *summary = v->options->review;
    decide_rows(v, root);
    if (!summary) {
        data_set_flag(root, "review", false);
        return;
    }
    Data *review = data_set_map(root, "review");
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++)
        data_set_text(review, TEXTS[i], text_of(summary, TEXTS[i]));
    data_set_text(review, "assurance", choice_of(v, summary, REVIEW_ASSURANCE));
    data_set_flag(review, "limited", says(summary, "assurance", "limited"));
    data_set_text(review, "conclusion", choice_of(v, summary, REVIEW_CONCLUSION));
    data_set_flag(review, "qualified", says(summary, "conclusion", "qualified"));
    data_set_flag(review, "failed", says(summary, "conclusion", "fail"));
    view_set_count(review, "sampled_lines", review_summary_count(summary, "sampled_lines"));
    data_set_text(review, "sample_coverage", percent_of(v, summary, "sample_coverage", 1));
    data_set_text(review, "sample_difference", percent_of(v, summary, "sample_difference", 2));
    data_set_flag(review, "over_materiality", json_is_true(json_object_get(summary, "over_materiality")));
    add_people(v, review);
    add_subject(v, review);
    add_points(v, root, review);
    add_decisions(v, review);
    add_day(v, review);
    view_add_engagement(v, review);
}
