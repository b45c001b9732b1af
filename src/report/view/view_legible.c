/* The figures for one functional unit as pages print them. A standard that reports in tonnes would give a small
 * unit 0.000082 tCO2e/GJ, so where the result is under a tonne they are in kilograms: 0.0820 kgCO2e/GJ. */
#include "base/decimal.h"
#include "report/view/view_parts.h"

#include <math.h>

enum { LEAST_PLACES = 2, TOTAL_DIGITS = 4, LEAST_DIGITS = 3 };

static bool is_shown_in_kg(const Ledger *ledger)
{
    return figure_kg_in_unit(ledger) > 1 &&
           fabs(ledger_per_unit(ledger, ledger->total)) < figure_kg_in_unit(ledger);
}

double view_legible_kg_in_unit(const Ledger *ledger)
{
    return is_shown_in_kg(ledger) ? 1 : figure_kg_in_unit(ledger);
}

const char *view_legible_figure(Arena *arena, const Ledger *ledger, double kgco2e)
{
    if (!is_shown_in_kg(ledger))
        return figure_per_unit(arena, ledger, kgco2e);
    const int places = decimal_places(ledger_per_unit(ledger, ledger->total), LEAST_PLACES, TOTAL_DIGITS);
    return decimal_figure(arena, ledger_per_unit(ledger, kgco2e), places, LEAST_DIGITS);
}

static Phrase legible_unit(const Viewer *v, Phrase unit)
{
    for (Lang lang = 0; lang < LANG_COUNT && is_shown_in_kg(v->ledger); lang++)
        if (unit.in[lang] && *unit.in[lang] == 't')
            unit.in[lang] = text_format(v->arena, "kg%s", unit.in[lang] + 1);
    return unit;
}

void view_set_legible_units(const Viewer *v, Data *result, Phrase unit_per)
{
    data_set_flag(result, "in_kg", is_shown_in_kg(v->ledger));
    data_set_text(result, "legible_unit", legible_unit(v, figure_unit(v->arena, v->ledger)));
    data_set_text(result, "legible_unit_per", legible_unit(v, unit_per));
}
