/* No two illustrations touch the same entry, so their savings add up. */
#include "study/analysis/illustrations.h"

#include "study/analysis/alternatives.h"

#include <math.h>

/* Of the energy in use, and of the gas that is lost at the end of life. */
static const double ENERGY_SAVED = 0.1, GAS_RECOVERED = 0.5;
/* What saves less of the total than this is not worth a line. */
static const double LEAST_SAVING = 0.001;

static const struct {
    const char *family, *recycled;
} RECYCLED[] = {{"aluminium", "recycled-aluminium"}, {"pp", "recycled-pp"}, {"abs", "recycled-abs"}};

typedef struct {
    const Context *cx;
    const Ledger *ledger;
    Parts savings;
} Illustrating;

static void add_saving(Illustrating *in, Phrase name, double kgco2e)
{
    if (kgco2e > 0 && kgco2e >= LEAST_SAVING * fabs(in->ledger->total))
        PUSH(in->cx->arena, in->savings, (Part){name, kgco2e, in->savings.count});
}

static const MaterialFamily *family_with_id(const Grades *grades, const char *id)
{
    const MaterialFamilies families = grades_families(grades);
    EACH(const MaterialFamily *const, family, families)
        if (text_equal((*family)->id, id))
            return *family;
    return NULL;
}

/* Only what is weighed, and has a higher factor than the row, is replaced. */
static double saved_by_row(const FamilyEntries *materials, const Factor *row)
{
    double saved = 0;
    EACH(const Entry *const, entry, materials->entries)
        if (!(*entry)->credit && dimension_equal((*entry)->activity.dimension, DIMENSION_OF(BASE_MASS)))
            saved += fmax((*entry)->kgco2e - (*entry)->activity.value * row->value->value, 0);
    return saved;
}

static void add_recycled(Illustrating *in, const Groups *groups, const MaterialFamily *family,
                         const MaterialFamily *recycled)
{
    Arena *arena = in->cx->arena;
    const Factor *row = library_builtin(arena, in->ledger->library, recycled->rows.items[0]);
    double saved = 0;
    EACH(FamilyEntries *const, materials, groups->materials)
        if (row && family_is_within((*materials)->family, family) && (*materials)->family != recycled)
            saved += saved_by_row(*materials, row);
    if (row)
        add_saving(
            in,
            SAY(in->cx, "illustration.recycled", family->name, recycled->name, quantity_phrase(arena, row->value)),
            saved);
}

static void add_contracted_power(Illustrating *in)
{
    const Ledger *ledger = in->ledger;
    const Factor *solar = library_builtin(in->cx->arena, ledger->library, "grid-footprint-solar-pv-2024");
    add_saving(in, SAY(in->cx, "illustration.power", quantity_phrase(in->cx->arena, solar->value)),
               ledger->total - total_with_grid(in->cx, ledger, STAGE_BIT(STAGE_MANUFACTURING), solar));
}

static bool is_energy(Flow flow)
{
    return flow == FLOW_ELECTRICITY || flow == FLOW_HEAT || flow == FLOW_ENERGY || flow == FLOW_COMBUSTION ||
           flow == FLOW_UPSTREAM;
}

static void add_use_and_disposal(Illustrating *in)
{
    Arena *arena = in->cx->arena;
    double energy = 0, gas = 0;
    Phrases gases = {0};
    EACH(const Entry *const, at, in->ledger->entries) {
        const Entry *entry = *at;
        if (entry->counting != COUNTED || entry->kgco2e <= 0)
            continue;
        if (entry->item->stage == STAGE_USE && is_energy(entry->flow))
            energy += entry->kgco2e;
        /* Burning and rotting give CO2, methane and nitrous oxide, whose potentials are all below this. */
        const bool potent = entry->factor->origin == ORIGIN_GWP && entry->factor->value->value > 300;
        if (entry->item->stage == STAGE_END_OF_LIFE && entry->flow == FLOW_EMISSION && potent) {
            gas += entry->kgco2e;
            phrases_add_once(arena, &gases, entry->item->name);
        }
    }
    add_saving(in, SAY(in->cx, "illustration.use", quantity_phrase(arena, quantity_percent(arena, ENERGY_SAVED))),
               energy * ENERGY_SAVED);
    add_saving(in,
               SAY(in->cx, "illustration.recovery", word_list(in->cx, gases),
                   quantity_phrase(arena, quantity_percent(arena, GAS_RECOVERED))),
               gas * GAS_RECOVERED);
}

Plan plan_of_illustrations(const Context *cx, const Ledger *ledger, const Groups *groups, const Grades *grades,
                           const Quantity *target)
{
    Illustrating in = {.cx = cx, .ledger = ledger};
    for (size_t i = 0; i < COUNT_OF(RECYCLED); i++)
        add_recycled(&in, groups, family_with_id(grades, RECYCLED[i].family),
                     family_with_id(grades, RECYCLED[i].recycled));
    add_contracted_power(&in);
    add_use_and_disposal(&in);
    parts_sort(&in.savings);
    Plan plan = {.target = target, .illustrates = true};
    double total = ledger->total;
    EACH(const Part, saving, in.savings) {
        total -= saving->value;
        PUSH(cx->arena, plan.steps, (PlanStep){saving->name, total, ledger->unit.count});
    }
    return plan;
}
