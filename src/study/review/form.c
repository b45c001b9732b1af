#include "study/review/form.h"

#include "base/decimal.h"
#include "study/review/moved.h"
#include "study/review/sample_carry.h"

#include <math.h>
#include <stdlib.h>

static void copy_fields(ReviewRow *to, const ReviewRow *from, const ReviewField *fields, size_t count)
{
    for (size_t i = 0; i < count; i++)
        to->values[fields[i]] = from->values[fields[i]];
}

static bool is_decided(const ReviewRow *row)
{
    return row && row->values[REVIEW_DECISION];
}

static double moved_beyond(Arena *arena, const ReviewRecord *earlier, const Ledger *ledger)
{
    const char *text = record_head(earlier)->values[REVIEW_TOTAL];
    const double given = review_threshold(arena, earlier), threshold = given > 0 ? given : REVIEW_USUAL_THRESHOLD;
    const double total = text ? strtod(text, NULL) : ledger->total;
    return decimal_compare(fabs(ledger->total - total), threshold * fabs(total)) > 0 ? threshold : 0;
}

/* A record that was typed without digests vouches only for the very same study. */
static bool has_same_facts(const ReviewForm *form, const ReviewRow *old, const OpenPoint *point)
{
    const char *digest = old->values[REVIEW_DIGEST];
    return digest ? open_point_has_digest(point, digest) : form->relation == RELATION_SAME;
}

static bool still_holds(const ReviewForm *form, const ReviewRow *old, const OpenPoint *point)
{
    if (form->relation == RELATION_NEW_PERIOD && point->basis != RESTS_ON_TEXTS)
        return false;
    return has_same_facts(form, old, point) && !(point->basis == RESTS_ON_RESULT && form->moved_beyond > 0);
}

static Phrase earlier_decision(const Context *cx, const ReviewRow *old, bool same_facts)
{
    const Phrase was = JOIN(cx->arena, word(cx, "clause-separator"),
                            review_choice_word(cx, REVIEW_DECISION, old->values[REVIEW_DECISION]),
                            review_row_text(old, REVIEW_REASON), plain(old->values[REVIEW_EVIDENCE]));
    return SAY(cx, same_facts ? "review-reopened-by-result" : "review-reopened", was);
}

static void note_move(Arena *arena, ReviewForm *form, const ReviewRow *old, const char *id)
{
    if (!old || text_equal(old->values[REVIEW_ID], id))
        return;
    PresentRow *present = NEW(arena, PresentRow);
    present->id = id;
    map_put(arena, &form->moved, old->values[REVIEW_ID], present);
}

/* A new period is not even shown the earlier decisions on data, since they were about other figures. */
static void add_items(const Context *cx, ReviewForm *form, const ReviewRows *earlier)
{
    static const ReviewField KEPT[] = {REVIEW_DECISION, REVIEW_REASON, REVIEW_REASON_EN, REVIEW_EVIDENCE};
    const Map rows = review_rows_by_id(cx->arena, earlier);
    PresentRows present = {0};
    EACH(const OpenPoint, point, form->points)
        PUSH(cx->arena, present, (PresentRow){point->id, point->digest});
    const Map moved = review_rows_moved(cx->arena, present, earlier);
    form->earlier = NEW_ARRAY(cx->arena, Phrase, form->points.count);
    for (size_t i = 0; i < form->points.count; i++) {
        const OpenPoint *point = &form->points.items[i];
        const ReviewRow *old = map_get(map_get(&moved, point->id) ? &moved : &rows, point->id);
        note_move(cx->arena, form, old, point->id);
        ReviewRow row = {.values = {[REVIEW_ID] = point->id, [REVIEW_DIGEST] = point->digest}};
        if (old && still_holds(form, old, point)) {
            copy_fields(&row, old, KEPT, COUNT_OF(KEPT));
            form->carried += is_decided(old);
        } else if (is_decided(old) && form->relation != RELATION_NEW_PERIOD) {
            const bool same_facts = has_same_facts(form, old, point);
            form->earlier[i] = earlier_decision(cx, old, same_facts);
            form->reopened++;
            form->reopened_by_result = form->reopened_by_result || same_facts;
        }
        PUSH(cx->arena, form->record.parts[RECORD_ITEM], row);
    }
    if (form->relation == RELATION_NEW_PERIOD)
        return;
    EACH(const ReviewRow, old, *earlier)
        form->dropped += is_decided(old);
    form->dropped -= form->carried + form->reopened;
}

/* What an invoice shows does not change with the inventory. So a value seen stays, in the line's present unit, and
 * its difference is worked out afresh. One that cannot be read stays as it was typed, to be refused later. */
static void add_samples(const Context *cx, ReviewForm *form, const ReviewRows *earlier)
{
    Arena *arena = cx->arena;
    const Map rows = sample_rows_carried(arena, form->lines, earlier);
    form->dropped += earlier->count;
    EACH(const SampleLine, line, form->lines) {
        const ReviewRow *old = map_get(&rows, line->id);
        note_move(arena, form, old, line->id);
        ReviewRow row = {.values = {[REVIEW_ID] = line->id,
                                    [REVIEW_STATED] = decimal_short(arena, sample_stated(line), 10),
                                    [REVIEW_UNIT] = sample_unit(arena, line),
                                    [REVIEW_DIGEST] = sample_digest(arena, line)}};
        if (old) {
            double seen = 0;
            row.values[REVIEW_EVIDENCE] = old->values[REVIEW_EVIDENCE];
            if (sampled_value_seen(arena, old, line, &seen))
                row.values[REVIEW_SEEN] = decimal_short(arena, seen, 10);
            else if (old->values[REVIEW_SEEN])
                row.values[REVIEW_SEEN] =
                    JOIN(arena, plain(" "), plain(old->values[REVIEW_SEEN]), plain(old->values[REVIEW_UNIT]))
                        .in[LANG_EN];
            form->dropped--;
        }
        PUSH(arena, form->record.parts[RECORD_SAMPLE], row);
    }
}

static bool is_unmet(const Map *items, const char *id)
{
    const ReviewRow *item = id ? map_get(items, id) : NULL;
    return item && text_equal(item->values[REVIEW_DECISION], "not-met");
}

/* A new period keeps the findings that are still open, which its review must follow up. A correction closes that of
 * a point which it removes or changes: the point is then open again, and becomes a new finding if it is still not
 * met. */
void review_form_add_findings(const Context *cx, ReviewForm *form, const ReviewRecord *earlier, Date today)
{
    if (!earlier || form->relation == RELATION_OTHER)
        return;
    Arena *arena = cx->arena;
    const Map before = review_rows_by_id(arena, &earlier->parts[RECORD_ITEM]),
              after = review_rows_by_id(arena, &form->record.parts[RECORD_ITEM]);
    const Map known = review_finding_items(arena, form->assessment, form->points, form->lines);
    const ReviewRows findings = review_findings_with_unmet(arena, earlier);
    EACH(ReviewRow, finding, findings) {
        const char *former = finding->values[REVIEW_ITEM];
        const PresentRow *moved = former ? map_get(&form->moved, former) : NULL;
        const char *item = moved ? moved->id : former;
        const bool open = !finding->values[REVIEW_CLOSED];
        finding->values[REVIEW_ITEM] = item;
        if (open && form->relation == RELATION_CORRECTION && is_unmet(&before, former) && !is_unmet(&after, item)) {
            review_finding_close_by_correction(cx, form->ledger, finding, today);
            form->closed++;
        } else if (open && item && form->relation != RELATION_SAME && !map_get(&known, item)) {
            finding->values[REVIEW_ITEM] = NULL;
        }
        if (open || form->relation != RELATION_NEW_PERIOD)
            PUSH(arena, form->record.parts[RECORD_FINDING], *finding);
    }
}

/* Each relation keeps what the one before it does, and more. A conclusion is never carried over to another study.
 */
static void carry_head(ReviewForm *form, ReviewRow *head, const ReviewRecord *earlier)
{
    static const ReviewField BODY[] = {REVIEW_BODY, REVIEW_BODY_EN, REVIEW_CHECK_AT, REVIEW_CHECK_AT_EN};
    static const ReviewField ENGAGEMENT[] = {REVIEW_ASSURANCE,      REVIEW_MATERIALITY, REVIEW_INDEPENDENT,
                                             REVIEW_INDEPENDENT_EN, REVIEW_DECIDER,     REVIEW_DECIDER_EN};
    static const ReviewField PERIOD[] = {REVIEW_NUMBER, REVIEW_REMARKS, REVIEW_REMARKS_EN, REVIEW_PREVIOUS};
    static const ReviewField CONCLUSION[] = {REVIEW_DATE, REVIEW_VALID_UNTIL, REVIEW_SURVEILLANCE,
                                             REVIEW_CONCLUSION};
    const ReviewRow *old = record_head(earlier);
    copy_fields(head, old, BODY, COUNT_OF(BODY));
    if (form->relation == RELATION_OTHER)
        return;
    copy_fields(head, old, ENGAGEMENT, COUNT_OF(ENGAGEMENT));
    form->record.parts[RECORD_REVIEWER] = earlier->parts[RECORD_REVIEWER];
    if (form->relation == RELATION_NEW_PERIOD) {
        if (old->values[REVIEW_CONCLUSION])
            head->values[REVIEW_PREVIOUS] = old->values[old->values[REVIEW_NUMBER] ? REVIEW_NUMBER : REVIEW_REPORT];
        return;
    }
    copy_fields(head, old, PERIOD, COUNT_OF(PERIOD));
    form->record.parts[RECORD_VISIT] = earlier->parts[RECORD_VISIT];
    if (form->relation == RELATION_SAME && !form->reopened)
        copy_fields(head, old, CONCLUSION, COUNT_OF(CONCLUSION));
}

ReviewForm review_form(const Context *cx, const Assessment *assessment, const ReviewRecord *earlier)
{
    static const ReviewRows NONE = {0};
    const Ledger *ledger = assessment->ledger;
    const Relation relation = subject_relation(cx->arena, earlier, ledger);
    const bool same_product = earlier && relation != RELATION_OTHER;
    const bool same_period = same_product && relation != RELATION_NEW_PERIOD;
    const ReviewRows *samples = same_period ? &earlier->parts[RECORD_SAMPLE] : &NONE;
    ReviewForm form = {.assessment = assessment,
                       .ledger = ledger,
                       .points = open_points(cx, assessment),
                       .lines = sampled_lines_for(cx, ledger, samples),
                       .relation = relation,
                       .moved_beyond = same_period ? moved_beyond(cx->arena, earlier, ledger) : 0};
    add_items(cx, &form, same_product ? &earlier->parts[RECORD_ITEM] : &NONE);
    add_samples(cx, &form, samples);
    ReviewRow head = {0};
    subject_write(cx->arena, &head, ledger);
    if (earlier)
        carry_head(&form, &head, earlier);
    PUSH(cx->arena, form.record.parts[RECORD_HEAD], head);
    return form;
}
