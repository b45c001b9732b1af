#include "study/footprint/readings.h"

#include "base/decimal.h"

#include <stdlib.h>

/* Our own bounds. A holiday or a season moves a month by less, and a slipped digit or unit by more. */
static const double FAR_RATIO = 3;
enum { FEWEST_MONTHS_TO_COMPARE = 3, MOST_MONTHS_NAMED = 12 };

/* All the readings of one month. */
typedef struct {
    const Reading *first;
    size_t count;
    double amount;
} Month;

typedef LIST(Month) Months;

static long month_index(Date date)
{
    return date.year * 12L + date.month - 1;
}

static Date month_at(long index)
{
    return (Date){(int)(index / 12), (int)(index % 12) + 1, 1};
}

static int by_month(const void *a, const void *b)
{
    const Reading *first = a, *second = b;
    const long gap = month_index(first->month) - month_index(second->month);
    if (gap)
        return gap < 0 ? -1 : 1;
    return (first->node->place.line > second->node->place.line) -
           (first->node->place.line < second->node->place.line);
}

static Months months_of(Arena *arena, const Item *item)
{
    Months months = {0};
    EACH(const Reading, reading, item->readings) {
        if (!months.count || month_index(reading[-1].month) != month_index(reading->month))
            PUSH(arena, months, (Month){.first = reading});
        months.items[months.count - 1].count++;
        months.items[months.count - 1].amount += reading->amount->value;
    }
    return months;
}

static bool has_month(const Months *months, long index)
{
    EACH(const Month, month, *months)
        if (month_index(month->first->month) == index)
            return true;
    return false;
}

/* Every whole month of the period needs a reading. Where the period begins and ends within a month, a bill may be
 * named after either of the two, so one of them will do. Without a period, only gaps can be seen. */
static void doubt_missing(Tally *tally, const Item *item, const Months *months)
{
    const Date from = node_date(tally->inventory->scope, "from"), to = node_date(tally->inventory->scope, "to");
    const long first = month_index(from.year ? from : months->items[0].first->month),
               last = month_index(to.year ? to : months->items[months->count - 1].first->month);
    const bool first_cut = from.day > 1,
               last_cut = to.year && date_serial(to) + 1 < date_serial(month_at(last + 1));
    Phrases missing = {0};
    for (long index = first; index <= last && missing.count <= MOST_MONTHS_NAMED; index++) {
        const bool spared = first_cut && last_cut && (index == last || (index == first && has_month(months, last)));
        if (!spared && !has_month(months, index))
            PUSH(tally->arena, missing,
                 missing.count < MOST_MONTHS_NAMED ? date_month_phrase(tally->arena, month_at(index)) : plain("…"));
    }
    if (missing.count)
        tally_warn(tally, "reading-missing", item->node,
                   MESSAGE(tally->cx, "finding.reading-missing", item_title(tally->cx, item),
                           word_list(tally->cx, missing)));
}

static void doubt_month(Tally *tally, const Item *item, const Month *month)
{
    const Context *cx = tally->cx;
    const Date from = node_date(tally->inventory->scope, "from"), to = node_date(tally->inventory->scope, "to");
    const long index = month_index(month->first->month);
    const Phrase name = date_month_phrase(tally->arena, month->first->month);
    if (month->count > 1)
        tally_warn(tally, "reading-doubled", month->first[1].node,
                   MESSAGE(cx, "finding.reading-doubled", item_title(cx, item), name,
                           count_phrase(tally->arena, month->count)));
    if ((from.year && index < month_index(from)) || (to.year && index > month_index(to)))
        tally_warn(tally, "reading-outside", month->first->node,
                   MESSAGE(cx, "finding.reading-outside", item_title(cx, item), name,
                           date_phrase(tally->arena, from), date_phrase(tally->arena, to)));
}

static int by_value(const void *a, const void *b)
{
    const double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

/* Each month is held against the median of the months with some use. A line that stands idle in a quarter of its
 * months or more is seasonal, as heating is, and its idle months raise no doubt. */
static void doubt_far(Tally *tally, const Item *item, const Months *months)
{
    double *used = NEW_ARRAY(tally->arena, double, months->count);
    size_t count = 0;
    EACH(const Month, month, *months)
        if (month->amount > 0)
            used[count++] = month->amount;
    if (count < FEWEST_MONTHS_TO_COMPARE)
        return;
    qsort(used, count, sizeof *used, by_value);
    const double median = (used[(count - 1) / 2] + used[count / 2]) / 2;
    const bool seasonal = (months->count - count) * 4 >= months->count;
    const Unit unit = node_quantity(item->node, "amount")->unit;
    EACH(const Month, month, *months)
        if (decimal_compare(month->amount, median * FAR_RATIO) > 0 ||
            (decimal_compare(month->amount * FAR_RATIO, median) < 0 && (month->amount > 0 || !seasonal)))
            tally_warn(tally, "reading-far", month->first->node,
                       MESSAGE(tally->cx, "finding.reading-far", item_title(tally->cx, item),
                               date_month_phrase(tally->arena, month->first->month),
                               quantity_phrase(tally->arena, quantity_in(tally->arena, month->amount, unit)),
                               quantity_phrase(tally->arena, quantity_in(tally->arena, median, unit))));
}

void readings_enter(Tally *tally, Item *item, const LineContext *setting)
{
    if (!node_child(item->node, "reading") || !node_quantity(item->node, "amount"))
        return;
    EACH_CHILD(node, item->node)
        if (node_is(node, "reading") && node_date(node, "month").year && node_quantity(node, "amount"))
            PUSH(tally->arena, item->readings,
                 (Reading){node, node_date(node, "month"), node_quantity(node, "amount"),
                           node_text(node, "source")});
    if (!item->readings.count)
        return;
    qsort(item->readings.items, item->readings.count, sizeof *item->readings.items, by_month);
    const Months months = months_of(tally->arena, item);
    if (!months.count)
        return;
    doubt_missing(tally, item, &months);
    EACH(const Month, month, months)
        doubt_month(tally, item, month);
    doubt_far(tally, item, &months);
    if (!setting->allocated)
        tally_note(tally, "readings-whole", item->node,
                   MESSAGE(tally->cx, "note.readings-whole", item_title(tally->cx, item),
                           quantity_phrase(tally->arena, node_quantity(item->node, "amount"))));
}
