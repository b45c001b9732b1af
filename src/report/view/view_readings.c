/* The view of monthly bills and meter readings. */
#include "report/view/view_parts.h"

static Phrase total_of(const Viewer *v, const Item *item)
{
    return quantity_phrase(v->arena, node_quantity(item->node, "amount"));
}

Phrase view_readings_summary(const Viewer *v, const Item *item)
{
    if (!item->readings.count)
        return plain(NULL);
    const Phrase sum = SAY(v->cx, "readings.sum", count_phrase(v->arena, item->readings.count), total_of(v, item));
    return phrase_given(item->scale.text) ? SAY(v->cx, "readings.shared", sum, item->scale.text) : sum;
}

void view_add_readings(const Viewer *v, Data *root)
{
    Data *lines = data_set_list(root, "metered");
    EACH(const Item *const, at, v->ledger->items) {
        const Item *item = *at;
        if (!item->readings.count)
            continue;
        Data *line = data_add_map(lines), *rows = data_set_list(line, "readings");
        data_set_text(line, "name", item_title(v->cx, item));
        data_set_text(line, "total", total_of(v, item));
        data_set_text(line, "share", item->scale.text);
        data_set_text(line, "per_product",
                      quantity_phrase(v->arena, view_rounded(v->arena, item->amount, DERIVED_DIGITS)));
        EACH(const Reading, reading, item->readings) {
            Data *row = data_add_map(rows);
            data_set_text(row, "month", date_month_phrase(v->arena, reading->month));
            data_set_text(row, "amount", quantity_phrase(v->arena, reading->amount));
            data_set_text(row, "source", reading->source);
        }
    }
}
