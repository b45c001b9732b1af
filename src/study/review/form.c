#include "study/review/form.h"

#include "base/decimal.h"
#include "study/footprint/borrowed.h"

static void copy_fields(ReviewRow *to, const ReviewRow *from, const ReviewField *fields, size_t count)
{
    for (size_t i = 0; i < count; i++)
        to->values[fields[i]] = from->values[fields[i]];
}

static bool is_decided(const ReviewRow *row)
{
    return row && row->values[REVIEW_DECISION];
}

/* A record that was typed without digests vouches only for the very same study. */
static void add_items(const Context *cx, ReviewForm *form, const ReviewRows *earlier, bool same_study)
{
    static const ReviewField KEPT[] = {REVIEW_DECISION, REVIEW_REASON, REVIEW_REASON_EN, REVIEW_EVIDENCE};
    const Map rows = review_rows_by_id(cx->arena, earlier);
    form->earlier = NEW_ARRAY(cx->arena, Phrase, form->points.count);
    for (size_t i = 0; i < form->points.count; i++) {
        const OpenPoint *point = &form->points.items[i];
        const ReviewRow *old = map_get(&rows, point->id);
        ReviewRow row = {.values = {[REVIEW_ID] = point->id, [REVIEW_DIGEST] = point->digest}};
        if (old &&
            (old->values[REVIEW_DIGEST] ? text_equal(old->values[REVIEW_DIGEST], point->digest) : same_study)) {
            copy_fields(&row, old, KEPT, COUNT_OF(KEPT));
            form->carried += is_decided(old);
        } else if (is_decided(old)) {
            const Phrase was = JOIN(cx->arena, word(cx, "clause-separator"),
                                    review_choice_word(cx, REVIEW_DECISION, old->values[REVIEW_DECISION]),
                                    review_row_text(old, REVIEW_REASON), plain(old->values[REVIEW_EVIDENCE]));
            form->earlier[i] = SAY(cx, "review-reopened", was);
            form->reopened++;
        }
        PUSH(cx->arena, form->record.parts[RECORD_ITEM], row);
    }
    EACH(const ReviewRow, old, *earlier)
        form->dropped += is_decided(old);
    form->dropped -= form->carried + form->reopened;
}

/* What an invoice shows does not change with the inventory. So a value seen stays, in the line's present unit, and
 * its difference is worked out afresh. One that cannot be read stays as it was typed, to be refused later. */
static void add_samples(const Context *cx, ReviewForm *form, const ReviewRows *earlier)
{
    Arena *arena = cx->arena;
    const Map rows = review_rows_by_id(arena, earlier);
    form->dropped += earlier->count;
    EACH(const SampleLine, line, form->lines) {
        const ReviewRow *old = map_get(&rows, line->id);
        ReviewRow row = {.values = {[REVIEW_ID] = line->id,
                                    [REVIEW_STATED] = decimal_short(arena, sample_stated(line), 10),
                                    [REVIEW_UNIT] = sample_unit(line)}};
        if (old) {
            double seen = 0;
            row.values[REVIEW_EVIDENCE] = old->values[REVIEW_EVIDENCE];
            if (review_value_seen(arena, old, line, &seen))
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

/* A conclusion is about one study, and is never carried over to another. */
static void add_head(const Context *cx, ReviewForm *form, const ReviewRecord *earlier, bool same_study)
{
    static const ReviewField ENGAGEMENT[] = {REVIEW_BODY,   REVIEW_BODY_EN, REVIEW_ASSURANCE, REVIEW_MATERIALITY,
                                             REVIEW_NUMBER, REVIEW_REMARKS, REVIEW_REMARKS_EN},
                             CONCLUSION[] = {REVIEW_DATE, REVIEW_VALID_UNTIL, REVIEW_CONCLUSION};
    ReviewRow head = {.values = {[REVIEW_VERSION] = REVIEW_RECORD_VERSION,
                                 [REVIEW_INVENTORY] = review_inventory_hash(cx->arena, form->ledger),
                                 [REVIEW_SOURCES] = borrowed_hash(cx->arena, form->ledger),
                                 [REVIEW_TOTAL] = review_total_text(cx->arena, form->ledger)}};
    if (earlier) {
        copy_fields(&head, record_head(earlier), ENGAGEMENT, COUNT_OF(ENGAGEMENT));
        if (same_study && !form->reopened)
            copy_fields(&head, record_head(earlier), CONCLUSION, COUNT_OF(CONCLUSION));
        form->record.parts[RECORD_REVIEWER] = earlier->parts[RECORD_REVIEWER];
        form->record.parts[RECORD_VISIT] = earlier->parts[RECORD_VISIT];
    }
    PUSH(cx->arena, form->record.parts[RECORD_HEAD], head);
}

ReviewForm review_form(const Context *cx, const Assessment *assessment, const ReviewRecord *earlier)
{
    static const ReviewRows NONE = {0};
    const Ledger *ledger = assessment->ledger;
    const bool same_study = earlier && review_is_of(cx->arena, earlier, ledger);
    ReviewForm form = {.ledger = ledger, .points = open_points(cx, assessment), .lines = sample_lines(cx, ledger)};
    add_items(cx, &form, earlier ? &earlier->parts[RECORD_ITEM] : &NONE, same_study);
    add_samples(cx, &form, earlier ? &earlier->parts[RECORD_SAMPLE] : &NONE);
    add_head(cx, &form, earlier, same_study);
    return form;
}
