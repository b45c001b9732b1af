#include "study/review/finding.h"

#include "study/review/review.h"

static bool is_unmet(const ReviewRow *item)
{
    return item && text_equal(item->values[REVIEW_DECISION], "not-met");
}

const char *review_finding_free_number(Arena *arena, Map *taken)
{
    for (size_t number = 1;; number++) {
        const char *id = text_format(arena, "NC%zu", number);
        if (map_add(arena, taken, id))
            return id;
    }
}

/* It is major, since a point that is not met stops a pass. */
static ReviewRow finding_of_point(const ReviewRow *item, const char *id)
{
    return (ReviewRow){.place = item->place,
                       .values = {[REVIEW_ID] = id,
                                  [REVIEW_GRADE] = "major",
                                  [REVIEW_TEXT] = item->values[REVIEW_REASON],
                                  [REVIEW_TEXT_EN] = item->values[REVIEW_REASON_EN],
                                  [REVIEW_ITEM] = item->values[REVIEW_ID]}};
}

ReviewRows review_findings_with_unmet(Arena *arena, const ReviewRecord *record)
{
    ReviewRows rows = {0};
    Map numbers = {0}, named = {0};
    EACH(const ReviewRow, row, record->parts[RECORD_FINDING]) {
        PUSH(arena, rows, *row);
        map_add(arena, &numbers, row->values[REVIEW_ID]);
        if (row->values[REVIEW_ITEM] && !row->values[REVIEW_CLOSED])
            map_add(arena, &named, row->values[REVIEW_ITEM]);
    }
    EACH(const ReviewRow, item, record->parts[RECORD_ITEM])
        if (is_unmet(item) && phrase_given(review_row_text(item, REVIEW_REASON)) &&
            !map_get(&named, item->values[REVIEW_ID]))
            PUSH(arena, rows, finding_of_point(item, review_finding_free_number(arena, &numbers)));
    return rows;
}

static const Conformance *requirement_named(const Assessment *assessment, const char *id)
{
    EACH(const Conformance, row, assessment->conformance)
        if (text_equal(row->id, id))
            return row;
    return NULL;
}

ReviewFindings review_findings_bind(Arena *arena, const Assessment *assessment, const ReviewRecord *record)
{
    const ReviewRows rows = review_findings_with_unmet(arena, record);
    const Map items = review_rows_by_id(arena, &record->parts[RECORD_ITEM]);
    ReviewFindings findings = {0};
    Map overruled = {0};
    EACH(const ReviewRow, row, rows) {
        const char *item = row->values[REVIEW_ITEM];
        ReviewFinding finding = {
            .row = *row, .requirement = requirement_named(assessment, item), .open = !row->values[REVIEW_CLOSED]};
        finding.of_unmet_point = finding.open && item && is_unmet(map_get(&items, item));
        finding.overrules = finding.open && finding.requirement && review_finding_is_nonconformity(&finding) &&
                            !finding.of_unmet_point && finding.requirement->verdict != VERDICT_NOT_MET &&
                            map_add(arena, &overruled, item);
        PUSH(arena, findings, finding);
    }
    return findings;
}

Map review_finding_items(Arena *arena, const Assessment *assessment, OpenPoints points, SampleLines lines)
{
    Map ids = {0};
    EACH(const Conformance, row, assessment->conformance)
        map_add(arena, &ids, row->id);
    EACH(const OpenPoint, point, points)
        map_add(arena, &ids, point->id);
    EACH(const SampleLine, line, lines)
        map_add(arena, &ids, line->id);
    return ids;
}

bool review_finding_is_major(const ReviewFinding *finding)
{
    return text_equal(finding->row.values[REVIEW_GRADE], "major");
}

bool review_finding_is_nonconformity(const ReviewFinding *finding)
{
    return !text_equal(finding->row.values[REVIEW_GRADE], "observation");
}

void review_finding_close_by_correction(const Context *cx, const Ledger *ledger, ReviewRow *finding, Date today)
{
    const Phrase corrected = SAY(cx, "review-closed-by-correction",
                                 plain(text_format(cx->arena, "%.16s", review_inventory_hash(cx->arena, ledger))));
    finding->values[REVIEW_CLOSED] = date_phrase(cx->arena, today).in[LANG_EN];
    if (!phrase_given(review_row_text(finding, REVIEW_EVIDENCE))) {
        finding->values[REVIEW_EVIDENCE] = corrected.in[LANG_ZH];
        finding->values[REVIEW_EVIDENCE_EN] = corrected.in[LANG_EN];
    }
}
