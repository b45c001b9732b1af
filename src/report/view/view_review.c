#include "report/view/view_review.h"

#include "base/decimal.h"
#include "study/review/summary.h"

#include <math.h>

/* A statement has room for this many lines of deviations and remarks, each of this many columns. On a full page
 * the type shrinks a little for the last of them. */
enum { ROOM_LINES = 12, ROOM_COLUMNS = 84 };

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
    }
}

/* A requirement is worded as if it were kept, so among deviations it must be quoted and not asserted. */
static Phrase requirement_quoted(const Viewer *v, const json_t *point)
{
    return JOIN(v->arena, plain(" "), text_of(point, "clause"),
                SAY(v->cx, "review-requirement", text_of(point, "question")));
}

/* The points of one kind that a reader must be told of. They are "brief" unless they fit in the lines that
 * `taken` leaves. */
static void add_standing(const Viewer *v, Data *review, const char *key, const char *decision, size_t *taken)
{
    const json_t *points = json_object_get(v->options->review, "points");
    Data *group = data_set_map(review, key), *list = data_set_list(group, "points");
    Phrases clauses = {0};
    size_t lines = 0;
    for (size_t i = 0; i < json_array_size(points); i++) {
        const json_t *point = json_array_get(points, i);
        if (!says(point, "decision", decision) ||
            (says(point, "decision", "met") && !says(point, "kind", "breach")))
            continue;
        const bool is_row = says(point, "kind", "breach") || says(point, "kind", "judging");
        const Phrase doubt = word(v->cx, "review-kind.doubt"), clause = text_of(point, "clause");
        const Phrase subject = requirement_quoted(v, point);
        Data *map = data_add_map(list);
        data_set_flag(map, "first", list->members.count == 1);
        data_set_text(map, "subject", is_row ? subject : doubt);
        data_set_text(map, "reason", text_of(point, "reason"));
        phrases_add_once(v->arena, &clauses, is_row ? clause : doubt);
        lines += lines_taken(JOIN(v->arena, plain("  "), is_row ? subject : doubt, text_of(point, "reason")));
    }
    view_set_count(group, "count", list->members.count);
    data_set_text(group, "clauses",
                  phrase_join(v->arena, clauses.items, clauses.count, word(v->cx, "clause-separator")));
    const bool brief = *taken + lines > ROOM_LINES;
    data_set_flag(group, "brief", brief);
    *taken += brief ? 1 : lines;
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
    view_set_count(review, "open_count", open);
    add_departures(v, root, rejected);
    view_set_count(root, "by_person_count", awaiting);
    size_t taken = lines_taken(text_of(v->options->review, "remarks"));
    add_standing(v, review, "not_met", "not-met", &taken);
    add_standing(v, review, "accepted", "accepted", &taken);
    add_standing(v, review, "overruled", "met", &taken);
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
}
