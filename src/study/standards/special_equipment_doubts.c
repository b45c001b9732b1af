/* Doubts under the standard for special equipment. The service divides the whole result, so it is held against the
 * product's mass, its life and the energy that it uses. Steps cannot say them: the service's dimension is known
 * only from the inventory, and the energy is added up over all kinds of line, in part from the fuels' CO2. */
#include "study/definition/classes.h"
#include "study/doubts/doubts.h"
#include "study/rules/shared.h"
#include "study/standards/functions.h"

static const double HOURS_A_YEAR = 8784;

typedef struct {
    double kwh;
    double burnt_kwh; /* the part of it that is fuel */
    bool estimated;   /* some of it, from a fuel's CO2 */
    bool yearly;      /* some of it was multiplied by the life */
} UseEnergy;

static UseEnergy use_energy(const Doubts *d)
{
    UseEnergy energy = {0};
    EACH(const Entry *const, entry, d->ledger->entries) {
        const double kwh = (*entry)->item->stage == STAGE_USE ? entry_energy_kwh(d, *entry, &energy.estimated) : 0;
        energy.kwh += kwh;
        energy.burnt_kwh += (*entry)->flow == FLOW_COMBUSTION ? kwh : 0;
        energy.yearly = energy.yearly || (kwh > 0 && (*entry)->activity.lifelong);
    }
    return energy;
}

static bool is_in(const Doubts *d, const Quantity *service, const char *unit)
{
    return dimension_fits(d->arena, service->unit.dimension, unit);
}

/* The kWh that the whole service may take, or no range where that cannot be told. Where nothing is yearly, a year's
 * energy may have been taken for the life's, so the lower bound is stricter. */
static Range energy_for(const Doubts *d, const Quantity *service, UseEnergy energy)
{
    const double size = service->value;
    if (is_in(d, service, "GJ")) /* a condensing boiler gives up to 110% of its fuel's net calorific value */
        return (Range){size / (energy.estimated ? 1.6 : 1.15), size / 0.3};
    if (is_in(d, service, "km"))
        return (Range){size / 1e3 * (energy.yearly ? 0.02 : 0.06), size / 1e3 * 5};
    if (!is_in(d, service, "t·km"))
        return (Range){0};
    /* Lifting 1 t by 1 km takes 2.7 kWh, and rolling it far less. A lift spends most of its energy on standing by.
     */
    const bool lift = prose_suggests(d->arena, node_text(d->product, "category"), "lift");
    const bool mostly_rolls = prose_suggests(d->arena, node_text(d->product, "category"), "travelling-crane");
    const double least = !lift ? 0.05 : energy.yearly ? 0.3 : 1;
    const double most = lift ? 120 : mostly_rolls && energy.burnt_kwh <= 0 ? 3.5 : 30;
    return (Range){size / 1e6 * least, size / 1e6 * most};
}

/* The ratio of energy to service varies widely among lifts and cranes, so a year's energy is also held against the
 * mass of the machine. An engine turns about a quarter of its fuel into work. A crane may stand idle for most of
 * the year, but a lift is always on standby. */
static void check_energy_for_mass(Doubts *d, UseEnergy energy)
{
    static const Range KWH_A_KG = {0.08, 5};
    const Phrase category = node_text(d->product, "category");
    const bool lift = prose_suggests(d->arena, category, "lift");
    if (!d->ledger->lifetime || d->product_kg.most <= 0 || !(lift || prose_suggests(d->arena, category, "crane")))
        return;
    const double years = d->ledger->lifetime->value, work_kwh = energy.kwh - 0.75 * energy.burnt_kwh;
    const Range usual = {lift ? KWH_A_KG.least * d->product_kg.least : 0, KWH_A_KG.most * d->product_kg.most};
    if (!range_holds(usual, work_kwh / years))
        doubt_aspect(d, "energy-range", d->product, "energy",
                     MESSAGE(d->cx, "doubt.energy-for-mass", doubt_figure(d, energy.kwh / years, "kWh"),
                             doubt_figure(d, d->product_kg.most, "kg")));
}

/* Returns whether the energy in use could be judged by the service. */
static bool check_energy(Doubts *d, const Quantity *service)
{
    const UseEnergy energy = use_energy(d);
    const Range kwh = energy_for(d, service, energy);
    const bool heat = is_in(d, service, "GJ");
    if (!stage_in(STAGE_USE, d->ledger->stages) || kwh.most <= 0 || (energy.kwh <= 0 && !heat))
        return false;
    if (range_holds(kwh, energy.kwh)) {
        check_energy_for_mass(d, energy);
        return !energy.yearly; /* beside yearly lines, one that is counted once is still to be asked about */
    }
    const Phrase used = heat ? doubt_figure(d, energy.kwh * 0.0036, "GJ") : doubt_figure(d, energy.kwh, "kWh");
    doubt_aspect(d, "service-energy", d->product, "energy",
                 MESSAGE(d->cx,
                         energy.kwh < kwh.least ? "doubt.energy-below-service" : "doubt.energy-above-service", used,
                         quantity_phrase(d->arena, service)));
    return true;
}

static void check_time(Doubts *d, const Quantity *service)
{
    const Quantity *life = d->ledger->lifetime;
    const double years = life ? life->value : 70;
    const Range usual = is_in(d, service, "h")    ? (Range){life ? 50 * years : 0, HOURS_A_YEAR * years}
                        : is_in(d, service, "km") ? (Range){life ? 5e5 * years : 0, 2e8 * years}
                                                  : (Range){0};
    if (usual.most > 0 && stage_in(STAGE_USE, d->ledger->stages) && !range_holds(usual, service->value))
        doubt_aspect(d, "service-range", d->product, "life",
                     MESSAGE(d->cx, "doubt.service-life", quantity_phrase(d->arena, service),
                             quantity_phrase(d->arena, life)));
}

/* Pipe is declared by the tonne, so its service is its own mass. A cylinder holds a fraction of its mass, from once
 * to many thousands of times. */
static void check_mass(Doubts *d, const Quantity *service)
{
    const Range kg = d->product_kg;
    const bool own_mass = !d->ledger->unit.lifelong && !node_has(d->product, "service-unit");
    const Range usual = own_mass ? doubt_own_mass(d, 0.8) : (Range){0.01 * kg.least, 5e4 * kg.most};
    if (d->ledger->unit.basis && quantity_is(service, BASE_MASS) && kg.most > 0 &&
        !range_holds(usual, service->value))
        doubt_aspect(d, "service-range", d->product, "mass",
                     MESSAGE(d->cx, "doubt.service-mass", quantity_phrase(d->arena, service),
                             doubt_figure(d, kg.most, "kg")));
}

/* A tanker's energy may be given as transport. */
static bool runs_on_nothing(const Doubts *d)
{
    return class_holds(d->arena, definition_of(d->ledger->standard)->classes, "powered", d->product) &&
           audit_lacks_energy(d->audit, STAGE_USE) && d->ledger->by_flow[STAGE_USE][FLOW_TRANSPORT] <= 0;
}

static void find_doubts(Audit *audit)
{
    Doubts d = doubts_open(audit);
    const Quantity *service = node_quantity(d.product, "service");
    if (service) {
        check_time(&d, service);
        check_mass(&d, service);
    }
    if (runs_on_nothing(&d))
        doubt_aspect(&d, "energy-missing", d.ledger->inventory->stages[STAGE_USE], "energy",
                     MESSAGE(d.cx, "doubt.energy-missing", stage_name(d.cx, d.ledger, STAGE_USE)));
    else if (!service || !check_energy(&d, service))
        doubt_energy_counted_once(&d);
}

const NamedFunctions SPECIAL_EQUIPMENT_FUNCTIONS = {
    .name = "special-equipment",
    .find_doubts = find_doubts,
    .weighs_use_energy = true,
};
