#include "study/review/sample_warnings.h"

#include "base/decimal.h"
#include "base/few_named.h"

#include <math.h>

static bool is_same_factor(const Factor *a, const Factor *b)
{
    return a->origin == b->origin && a->origin != ORIGIN_LINE &&
           text_equal(a->name.in[LANG_ZH], b->name.in[LANG_ZH]) &&
           !decimal_compare(a->value->value, b->value->value);
}

/* A row's effect is on its own line, since the factor may be right and only the wrong one for that line. */
static void warn_of_shared_factor(Context *cx, const Ledger *ledger, const SampledLine *one, const Map *sampled)
{
    const SampleLine *line = one->line;
    if (!line->entries.count || sample_stated(line) == 0 || ledger->total == 0 ||
        sample_is_as_stated(line, one->seen))
        return;
    Phrases others = {0};
    double kgco2e = 0;
    EACH(const Entry *const, at, ledger->entries) {
        const Entry *entry = *at;
        if (entry->counting != COUNTED || map_get(sampled, map_key_of(cx->arena, entry)) ||
            !is_same_factor(entry->factor, line->entries.items[0]->factor))
            continue;
        phrases_add_once(cx->arena, &others, entry_title(cx, entry));
        kgco2e += fabs(entry->kgco2e);
    }
    const double share = kgco2e * fabs(one->seen / sample_stated(line) - 1) / fabs(ledger->total);
    if (others.count)
        WARN(cx, review_row_place(one->row, REVIEW_SEEN), "sample-factor-shared", line->name, few_named(cx, others),
             plain(decimal_short(cx->arena, share * 100, 3)));
}

static void warn_of_shared_factors(Context *cx, const Review *review)
{
    Map sampled = {0};
    EACH(const SampledLine, one, review->sample.lines)
        EACH(const Entry *const, entry, one->line->entries)
            map_add(cx->arena, &sampled, map_key_of(cx->arena, *entry));
    EACH(const SampledLine, one, review->sample.lines)
        warn_of_shared_factor(cx, review->assessment->ledger, one, &sampled);
}

static void warn_of_closed_differences(Context *cx, const Review *review)
{
    EACH(const ReviewFinding, finding, review->findings)
        EACH(const SampledLine, one, review->sample.lines)
            if (!finding->open && text_equal(finding->row.values[REVIEW_ITEM], one->line->id) &&
                !sample_is_as_stated(one->line, one->seen))
                WARN(cx, review_row_place(&finding->row, REVIEW_CLOSED), "sample-closed-but-differs",
                     plain(finding->row.values[REVIEW_ID]), one->line->name);
}

void sample_warn(Context *cx, const Review *review)
{
    warn_of_shared_factors(cx, review);
    warn_of_closed_differences(cx, review);
    EACH(const ReviewRow, row, review->record->parts[RECORD_SAMPLE])
        if (row->values[REVIEW_EVIDENCE] && !row->values[REVIEW_SEEN])
            WARN(cx, review_row_place(row, REVIEW_SEEN), "sample-without-value",
                 plain(row->values[REVIEW_EVIDENCE]));
}
