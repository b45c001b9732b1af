/* The body's own work in a review: its people, its sample and its findings. */
#include "base/decimal.h"
#include "report/view/view_review.h"
#include "study/review/summary.h"

#include <math.h>

static Phrase text_of(const json_t *object, const char *key)
{
    return plain(review_summary_text(object, key));
}

static double percent_in(const json_t *object, const char *key)
{
    return fmax(-1e9, fmin(json_number_value(json_object_get(object, key)), 1e9)) * 100;
}

/* It is rounded down, so that 100.0 means all. */
static void set_coverage(const Viewer *v, Data *map, const char *name, const json_t *summary, const char *key)
{
    view_set_figure(map, name, decimal_fixed(v->arena, floor(percent_in(summary, key) * 10 + 1e-6) / 10, 1));
}

/* A share that would print as 0.00 is "slight", and has no figure. */
static void set_change(const Viewer *v, Data *parent, const char *name, double percent)
{
    static const double LEAST = 0.01;
    Data *map = data_set_map(parent, name);
    data_set_flag(map, "none", percent == 0);
    data_set_flag(map, "slight", percent != 0 && fabs(percent) < LEAST);
    view_set_figure(map, "percent", fabs(percent) < LEAST ? NULL : decimal_fixed(v->arena, percent, 2));
}

static void add_sampled_line(const Viewer *v, Data *list, const json_t *line)
{
    static const char *const TEXTS[] = {"name", "stated", "seen", "unit", "evidence"};
    Data *map = data_add_map(list);
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++)
        data_set_text(map, TEXTS[i], text_of(line, TEXTS[i]));
    data_set_text(map, "kind", word_in(v->cx, "sampled-kind", review_summary_text(line, "kind")));
    view_set_figure(map, "difference",
                    json_is_number(json_object_get(line, "difference"))
                        ? decimal_fixed(v->arena, percent_in(line, "difference"), 1)
                        : NULL);
    set_change(v, map, "effect", percent_in(line, "effect"));
}

static void add_sample(const Viewer *v, Data *review, const json_t *summary)
{
    Data *sample = data_set_map(review, "sample"), *lines = data_set_list(sample, "lines");
    view_set_count(sample, "amounts", review_summary_count(summary, "sampled_amounts"));
    view_set_count(sample, "factors", review_summary_count(summary, "sampled_factors"));
    view_set_count(sample, "parameters", review_summary_count(summary, "sampled_parameters"));
    set_coverage(v, sample, "amount_coverage", summary, "sample_coverage");
    set_coverage(v, sample, "factor_coverage", summary, "factor_coverage");
    set_change(v, sample, "difference", percent_in(summary, "sample_difference"));
    data_set_flag(sample, "to_gate", json_object_get(summary, "gate_coverage") != NULL);
    set_coverage(v, sample, "gate_amount_coverage", summary, "gate_coverage");
    set_coverage(v, sample, "gate_factor_coverage", summary, "gate_factor_coverage");
    set_change(v, sample, "gate_difference", percent_in(summary, "gate_difference"));
    const json_t *sampled = json_object_get(summary, "sample");
    for (size_t i = 0; i < json_array_size(sampled); i++)
        add_sampled_line(v, lines, json_array_get(sampled, i));
}

static void add_findings(const Viewer *v, Data *review, const json_t *findings)
{
    static const char *const TEXTS[] = {"id",  "text",     "clause",   "question",
                                        "due", "response", "evidence", "closed"};
    Data *list = data_set_list(review, "findings");
    size_t open = 0, closed = 0;
    for (size_t i = 0; i < json_array_size(findings); i++) {
        const json_t *finding = json_array_get(findings, i);
        const char *grade = review_summary_text(finding, "grade");
        const bool is_open = review_finding_summary_stands(finding);
        Data *map = data_add_map(list);
        for (size_t k = 0; k < COUNT_OF(TEXTS); k++)
            data_set_text(map, TEXTS[k], text_of(finding, TEXTS[k]));
        data_set_text(map, "grade", review_choice_word(v->cx, REVIEW_GRADE, grade));
        data_set_flag(map, "open", is_open);
        open += is_open;
        closed += review_summary_text(finding, "closed") != NULL;
    }
    view_set_count(review, "finding_count", json_array_size(findings));
    view_set_count(review, "open_finding_count", open);
    view_set_count(review, "closed_finding_count", closed);
}

/* Whether the report names as its issuer the body that reviewed it. */
static bool is_issuer(const Viewer *v, const char *body)
{
    const Phrase issuer = node_text(v->inventory->report, "issuer");
    for (Lang lang = 0; body && phrase_given(issuer) && lang < LANG_COUNT; lang++)
        if (text_equal(text_key_lower(v->arena, body), text_key_lower(v->arena, issuer.in[lang])))
            return true;
    return false;
}

void view_add_engagement(const Viewer *v, Data *review)
{
    static const char *const TEXTS[] = {"independent_reviewer", "decided_by", "surveillance_due", "previous",
                                        "check_at"};
    const json_t *summary = v->options->review;
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++)
        data_set_text(review, TEXTS[i], text_of(summary, TEXTS[i]));
    if (v->inventory)
        data_set_flag(review, "is_issuer", is_issuer(v, review_summary_text(summary, "body")));
    add_sample(v, review, summary);
    add_findings(v, review, json_object_get(summary, "findings"));
}
