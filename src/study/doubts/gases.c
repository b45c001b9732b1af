/* Doubts about gases that are emitted or removed directly. */
#include "study/doubts/doubts.h"

#include <ctype.h>
#include <string.h>

static const double MOST_GWP = 30000; /* SF6, the strongest in any table, is below it */

static void add_greenhouse_gas(const Doubts *d, NamedGases *gases, const char *name)
{
    const Gas *gas = gases_find(d->arena, &d->ledger->library->gases, name);
    double gwp = 0;
    Weighing used = {0};
    if (gas && !gas_weigh(d->arena, gas, "ar6", &gwp, &used))
        PUSH(d->arena, *gases, gas);
}

NamedGases greenhouse_gases_in(const Doubts *d, const char *text)
{
    static const char IN_CODES[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-";
    NamedGases gases = {0};
    add_greenhouse_gas(d, &gases, text);
    if (gases.count)
        return gases;
    for (const char *at = text_fold(d->arena, text); *at;) {
        const size_t length = strspn(at, IN_CODES);
        if (length > 2 && isalpha((unsigned char)*at))
            add_greenhouse_gas(d, &gases, text_copy(d->arena, at, length));
        at += length ? length : 1;
    }
    return gases;
}

/* A GWP that is typed for a gas that the library knows. The IPCC's reports differ by far less than threefold. */
static void check_gwp(Doubts *d, const Entry *entry)
{
    const Quantity *typed = node_quantity(entry->item->node, "gwp");
    if (!typed || entry->factor->origin != ORIGIN_GWP)
        return;
    double tabled = 0;
    Weighing used = {0};
    const bool known = entry->gas && !gas_weigh(d->arena, entry->gas, "ar6 non-ipcc", &tabled, &used);
    if (known && (tabled >= 10 ? !range_holds((Range){1.0 / 3, 3}, typed->value / tabled) : typed->value > 30))
        DOUBT_LINE(d, "gwp-range", entry->item->node, "doubt.gwp-differs", entry->gas->name, plain(typed->digits),
                   doubt_figure(d, tabled, ""));
    else if (typed->value > MOST_GWP)
        DOUBT_LINE(d, "gwp-range", entry->item->node, "doubt.gwp-above-all", entry->item->name,
                   plain(typed->digits));
}

/* Only what comes from burning biomass is set apart. Methane from waste water or a landfill counts. */
static void check_set_apart(Doubts *d, const Entry *entry, StageSet burning)
{
    const Item *item = entry->item;
    if (entry->counting != APART_BIOGENIC || stage_in(item->stage, burning) || entry->kgco2e <= 0)
        return;
    const Phrase prose = JOIN(d->arena, plain("\n"), item->name, node_text(item->process, "name"));
    const bool co2 = entry->gas && text_equal(entry->gas->formula, "CO2");
    if (co2 ? prose_suggests(d->arena, prose, "fossil") : !prose_suggests(d->arena, prose, "burning"))
        DOUBT_LINE(d, "biogenic-not-burnt", item->node, "doubt.biogenic-not-burnt", entry_title(d->cx, entry),
                   doubt_figure(d, entry->kgco2e, "kgCO2e"));
}

void doubt_gases(Doubts *d)
{
    StageSet burning = 0;
    EACH(const Entry *const, entry, d->ledger->entries)
        if ((*entry)->flow == FLOW_COMBUSTION && (*entry)->counting == APART_BIOGENIC)
            burning |= STAGE_BIT((*entry)->item->stage);
    EACH(const Entry *const, at, d->ledger->entries) {
        const Entry *entry = *at;
        if (entry->flow == FLOW_EMISSION) {
            check_gwp(d, entry);
            check_set_apart(d, entry, burning);
        }
        /* A product of pure carbon would hold 44/12 of its mass. What is burnt in use grew elsewhere. */
        if (entry->flow == FLOW_REMOVAL && !burning && d->product_kg.most > 0 &&
            entry->kgco2e > 4 * d->product_kg.most)
            DOUBT_LINE(d, "removal-range", entry->node, "doubt.removal", entry_title(d->cx, entry),
                       doubt_figure(d, entry->kgco2e, "kgCO2e"), doubt_figure(d, d->product_kg.most, "kg"));
    }
}
