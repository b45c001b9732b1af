#include "study/rules/coarse.h"

#include "base/decimal.h"
#include "base/few_named.h"

#include <math.h>
#include <stdlib.h>

double coarse_share(const Ledger *ledger)
{
    double coarse_kgco2e = 0, to_gate_kgco2e = 0;
    EACH(const Entry *const, at, ledger->entries) {
        const Entry *entry = *at;
        if (entry->factor->coarse && entry->counting == COUNTED && stage_in(entry->item->stage, STAGES_TO_GATE))
            coarse_kgco2e += entry->kgco2e;
    }
    ledger_cradle_to_gate(ledger, &to_gate_kgco2e);
    /* Credits may leave a subtotal that is smaller than the coarse lines alone. */
    return coarse_kgco2e > 0 ? coarse_kgco2e / fmax(to_gate_kgco2e, coarse_kgco2e) : 0;
}

Phrase coarse_share_phrase(Arena *arena, const Ledger *ledger)
{
    const double share = coarse_share(ledger);
    return plain(share > 0 ? text_format(arena, "%s%%", decimal_figure(arena, 100 * share, 1, 2)) : NULL);
}

static void doubt_coarse_factor(Audit *audit, const Factor *factor)
{
    const Node *first = NULL;
    Phrases names = {0};
    double kgco2e = 0;
    EACH(const Entry *const, at, audit->ledger->entries) {
        const Entry *entry = *at;
        if (entry->factor != factor || entry->counting != COUNTED)
            continue;
        first = first ? first : entry->item->node;
        kgco2e += entry->kgco2e;
        PUSH(audit->arena, names, entry->item->name);
    }
    if (first)
        AUDIT_DOUBT(audit, "coarse-factor", first, "finding.coarse-factor",
                    few_named(audit->cx, phrases_distinct(audit->arena, names)), factor->name,
                    audit_amount(audit, strtod(decimal_short(audit->arena, kgco2e, 3), NULL), "kgCO2e"));
}

void doubt_coarse_factors(Audit *audit)
{
    EACH(const Factor *const, factor, audit->ledger->factors)
        if ((*factor)->coarse)
            doubt_coarse_factor(audit, *factor);
}
