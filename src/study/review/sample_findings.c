#include "study/review/sample_findings.h"

#include "base/decimal.h"
#include "study/review/sample_carry.h"

static bool read_in_unit(Arena *arena, const ReviewRow *row, const char *number, Quantity *quantity)
{
    const Phrase text = JOIN(arena, plain(" "), plain(number), plain(row->values[REVIEW_UNIT]));
    return number && quantity_parse(arena, text.in[LANG_EN], quantity) == QUANTITY_OK;
}

/* The row's difference in words, as the earlier record had it. Absent where it had none. */
static Phrase difference_in(const Context *cx, const ReviewRow *row, Phrase name)
{
    Arena *arena = cx->arena;
    Quantity stated, shown;
    const SampleLine former = {.stated = &stated};
    double seen = 0;
    if (!read_in_unit(arena, row, row->values[REVIEW_STATED], &stated) ||
        !sampled_value_seen(arena, row, &former, &seen) || sample_is_as_stated(&former, seen) ||
        !read_in_unit(arena, row, decimal_short(arena, seen, 10), &shown))
        return plain(NULL);
    return SAY(cx, "sample-finding", name, quantity_phrase(arena, &stated), quantity_phrase(arena, &shown));
}

static ReviewRow new_finding(Arena *arena, const ReviewRows *findings, const char *grade, Phrase text)
{
    Map numbers = review_rows_by_id(arena, findings);
    return (ReviewRow){.values = {[REVIEW_ID] = review_finding_free_number(arena, &numbers),
                                  [REVIEW_GRADE] = grade,
                                  [REVIEW_TEXT] = text.in[LANG_ZH],
                                  [REVIEW_TEXT_EN] = text.in[LANG_EN]}};
}

static void add_corrected(const Context *cx, ReviewForm *form, const ReviewRow *row, const SampleLine *line,
                          Date today)
{
    const Phrase text = difference_in(cx, row, line->name);
    double seen = 0;
    if (!phrase_given(text) || !sampled_value_seen(cx->arena, row, line, &seen) || !sample_is_as_stated(line, seen))
        return;
    ReviewRows *findings = &form->record.parts[RECORD_FINDING];
    ReviewRow finding = new_finding(cx->arena, findings, "minor", text);
    finding.values[REVIEW_ITEM] = line->id;
    review_finding_close_by_correction(cx, form->ledger, &finding, today);
    PUSH(cx->arena, *findings, finding);
}

/* A finding that a correction closed is open again when a later one brings its difference back. */
static void reopen_if_returned(Context *cx, ReviewForm *form, const ReviewRow *row, const SampleLine *line)
{
    double seen = 0;
    if (phrase_given(difference_in(cx, row, line->name)) || !sampled_value_seen(cx->arena, row, line, &seen) ||
        sample_is_as_stated(line, seen))
        return;
    EACH(ReviewRow, finding, form->record.parts[RECORD_FINDING]) {
        if (!finding->values[REVIEW_CLOSED] || !text_equal(finding->values[REVIEW_ITEM], row->values[REVIEW_ID]))
            continue;
        finding->values[REVIEW_CLOSED] = finding->values[REVIEW_EVIDENCE] = finding->values[REVIEW_EVIDENCE_EN] =
            NULL;
        finding->values[REVIEW_ITEM] = line->id;
        WARN(cx, review_row_place(row, REVIEW_SEEN), "sample-difference-returned",
             plain(finding->values[REVIEW_ID]), line->name);
    }
}

static void add_lost(Context *cx, ReviewForm *form, const ReviewRow *row)
{
    const Phrase text = difference_in(cx, row, plain(row->values[REVIEW_ID]));
    if (!phrase_given(text))
        return;
    ReviewRows *findings = &form->record.parts[RECORD_FINDING];
    const ReviewRow finding = new_finding(cx->arena, findings, "major", text);
    PUSH(cx->arena, *findings, finding);
    WARN(cx, review_row_place(row, REVIEW_SEEN), "sample-difference-lost", text, plain(finding.values[REVIEW_ID]));
}

void sample_findings_add(Context *cx, ReviewForm *form, const ReviewRecord *earlier, Date today)
{
    if (!earlier || form->relation != RELATION_CORRECTION)
        return;
    Arena *arena = cx->arena;
    const ReviewRows *rows = &earlier->parts[RECORD_SAMPLE];
    const Map carried = sample_rows_carried(arena, form->lines, rows);
    Map successors = {0}, raised = {0};
    EACH(SampleLine, line, form->lines) {
        const ReviewRow *row = map_get(&carried, line->id);
        if (row)
            map_put(arena, &successors, row->values[REVIEW_ID], line);
    }
    EACH(const ReviewRow, finding, earlier->parts[RECORD_FINDING])
        if (finding->values[REVIEW_ITEM])
            map_add(arena, &raised, finding->values[REVIEW_ITEM]);
    EACH(const ReviewRow, row, *rows) {
        const SampleLine *line = map_get(&successors, row->values[REVIEW_ID]);
        const bool has_finding = map_get(&raised, row->values[REVIEW_ID]) != NULL;
        if (line && has_finding)
            reopen_if_returned(cx, form, row, line);
        else if (line)
            add_corrected(cx, form, row, line, today);
        else if (!has_finding)
            add_lost(cx, form, row);
    }
}
