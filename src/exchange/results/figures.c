#include "exchange/results/figures.h"

#include "base/decimal.h"

#include <stdlib.h>

enum { LEAST_PLACES = 2, TOTAL_DIGITS = 4 };

double figure_kg_in_unit(const Ledger *ledger)
{
    return text_starts(ledger->standard->result_unit, "t") ? 1000 : 1;
}

Phrase figure_unit(Arena *arena, const Ledger *ledger)
{
    return unit_of(arena, ledger->standard->result_unit).symbol;
}

Phrase figure_unit_per(Arena *arena, const Ledger *ledger)
{
    return unit_symbol_over(arena, figure_unit(arena, ledger), ledger->unit.per);
}

/* A figure too small for the total's places gets two digits of its own. */
static const char *beside_total(Arena *arena, double value, double total)
{
    const int places = decimal_places(total, LEAST_PLACES, TOTAL_DIGITS);
    return decimal_places(value, places, 1) > places ? decimal_figure(arena, value, places, 2)
                                                     : decimal_fixed(arena, value, places);
}

const char *figure_per_product(Arena *arena, const Ledger *ledger, double kgco2e)
{
    return beside_total(arena, kgco2e / figure_kg_in_unit(ledger), ledger->total / figure_kg_in_unit(ledger));
}

const char *figure_per_unit(Arena *arena, const Ledger *ledger, double kgco2e)
{
    const double scale = figure_kg_in_unit(ledger);
    return beside_total(arena, ledger_per_unit(ledger, kgco2e) / scale,
                        ledger_per_unit(ledger, ledger->total) / scale);
}

const char *figure_of_entry(Arena *arena, const Ledger *ledger, double kgco2e)
{
    const double scale = figure_kg_in_unit(ledger);
    return decimal_figure(arena, kgco2e / scale, scale > 1 ? 6 : 4, 2);
}

const char *figure_share(Arena *arena, const Ledger *ledger, double kgco2e)
{
    return ledger->total > 0 ? beside_total(arena, kgco2e / ledger->total * 100, 100) : NULL;
}

Figures figures_by_stage(Arena *arena, const Ledger *ledger, const char *(*figure)(Arena *, const Ledger *, double))
{
    Figures figures = {.total = figure(arena, ledger, ledger->total)};
    double sum = 0;
    for (Stage stage = 0; stage < STAGE_COUNT && figures.total; stage++)
        if (stage_in(stage, ledger->stages)) {
            figures.stages[stage] = figure(arena, ledger, ledger->by_stage[stage]);
            sum += strtod(figures.stages[stage], NULL);
        }
    figures.adds_up = !figures.total || !decimal_compare(sum, strtod(figures.total, NULL));
    return figures;
}
