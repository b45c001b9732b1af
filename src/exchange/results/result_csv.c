#include "base/csv.h"
#include "exchange/results/result.h"

static void add_text(Buffer *out, const char *text)
{
    buffer_add_char(out, ',');
    csv_add_text(out, text);
}

/* What is stated apart has a column of its own, so that the column kgco2e adds up to the total. */
const char *result_csv(const Context *cx, const Ledger *ledger, Lang lang)
{
    Buffer out = {.arena = cx->arena};
    buffer_add(
        &out,
        "stage,name,kgco2e,line,kind,process,activity,activity_unit,factor,factor_unit,factor_name,factor_source,formula,separate,separate_kgco2e\n");
    EACH(const Entry *const, at, ledger->entries) {
        const Entry *entry = *at;
        const Quantity *factor = entry->factor->value;
        const bool counted = entry->counting == COUNTED;
        buffer_add(&out, stage_tag(entry->item->stage));
        add_text(&out, entry_title(cx, entry).in[lang]);
        buffer_add_char(&out, ',');
        csv_add_number(&out, counted ? entry->kgco2e : 0);
        buffer_format(&out, ",%zu,%s", entry->node->place.line, flow_name(entry->flow));
        add_text(&out, node_text(entry->item->process, "name").in[lang]);
        buffer_add_char(&out, ',');
        csv_add_number(&out, entry->activity.value / factor->unit.per_scale);
        add_text(&out, result_unit_text(cx->arena, factor->unit.per));
        buffer_add_char(&out, ',');
        csv_add_number(&out, factor->value / factor->unit.scale);
        add_text(&out, result_unit_text(cx->arena, factor->unit.symbol));
        add_text(&out, entry->factor->name.in[lang]);
        add_text(&out, entry->factor->source.in[lang]);
        add_text(&out, *entry->formula ? text_format(cx->arena, "(%s)", entry->formula)
                                       : NULL); /* a bare 6/7 would open as a date */
        add_text(&out, counted ? NULL : counting_name(entry->counting));
        buffer_add_char(&out, ',');
        if (!counted)
            csv_add_number(&out, entry->kgco2e);
        buffer_add_char(&out, '\n');
    }
    return buffer_text(&out);
}
