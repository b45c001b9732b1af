#include "web/review_state.h"

#include "base/text_json.h"
#include "exchange/record/record_file.h"
#include "study/review/subject.h"
#include "study/review/summary.h"

/* What the record makes of a row of the conformance table: a decision's code, or NULL. */
static const char *decision_on(const Review *review, const Conformance *row)
{
    EACH(const ReviewFinding, finding, review->findings)
        if (finding->overrules && finding->requirement == row)
            return "not-met";
    EACH(const ReviewedPoint, one, review->points)
        if (one->point->row == row && one->decision != DECISION_OPEN)
            return one->row->values[REVIEW_DECISION];
    return NULL;
}

static void add_rows(const Context *cx, json_t *state, const Review *review, Lang lang)
{
    json_t *rows = json_array();
    json_int_t awaiting = 0, not_met = 0;
    EACH(const Conformance, row, review->assessment->conformance) {
        const char *decision = decision_on(review, row);
        awaiting += !decision && verdict_awaits_person(row->verdict);
        not_met += row->verdict == VERDICT_NOT_MET || text_equal(decision, "not-met");
        json_array_append_new(
            rows, decision ? json_pack("{ss so}", "decision", decision, "text",
                                       text_json(review_choice_word(cx, REVIEW_DECISION, decision).in[lang]))
                           : json_null());
    }
    json_object_set_new(state, "rows", rows);
    json_object_set_new(state, "rows_awaiting", json_integer(awaiting));
    json_object_set_new(state, "rows_not_met", json_integer(not_met));
}

json_t *review_state_json(Context *cx, const AppSetup *setup, const InputFile *input, const InputFile *file,
                          Lang lang)
{
    const ReviewRecord *record = record_read(cx, file->name, file->bytes);
    const Assessment *assessment = record ? app_assess(cx, setup, app_inventory(cx, input)) : NULL;
    if (!assessment)
        return NULL;
    const Relation relation = subject_relation(cx->arena, record, assessment->ledger);
    Context binding = {.arena = cx->arena, .catalogue = cx->catalogue};
    const Review *review =
        relation == RELATION_SAME ? review_bind(&binding, assessment, record, REVIEW_TO_ISSUE) : NULL;
    json_t *state = json_object();
    json_object_set_new(state, "relation", json_string(relation_name(relation)));
    json_object_set_new(state, "subject", text_json(subject_phrase(cx, record).in[lang]));
    json_object_set_new(state, "fault",
                        text_json(binding.errors ? binding.diagnostics.items[0].message.text.in[lang] : NULL));
    json_object_set_new(state, "review",
                        review ? json_deep_copy(review_summary(cx, review, lang, false)) : json_null());
    if (review)
        add_rows(cx, state, review, lang);
    return state;
}
