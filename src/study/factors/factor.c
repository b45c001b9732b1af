#include "study/factors/factor.h"

const char *factor_kind_name(FactorKind kind)
{
    static const char *const NAMES[KIND_COUNT] = {"",
                                                  "material",
                                                  "transport",
                                                  "waste",
                                                  "combustion",
                                                  "upstream",
                                                  "heat",
                                                  "electricity",
                                                  "electricity-footprint",
                                                  "electricity-co2",
                                                  "transmission"};
    return NAMES[kind];
}

FactorCoverage factor_coverage_named(const char *name)
{
    static const char *const NAMES[COVERS_COUNT] = {"", "making", "end-of-life", "other"};
    for (FactorCoverage covers = 0; covers < COVERS_COUNT; covers++)
        if (text_equal(name, NAMES[covers]))
            return covers;
    return COVERS_UNSTATED;
}

bool factor_may_cover_making(const Factor *factor)
{
    return factor->covers == COVERS_UNSTATED || factor->covers == COVERS_MAKING;
}

bool factor_unit_fits(const Quantity *value)
{
    return value->unit.dimension.power[BASE_CO2E] == 1;
}

Phrase factor_boundary(const Context *cx, const Factor *factor)
{
    return phrase_given(factor->boundary) ? SAY(cx, "factor-boundary", factor->boundary) : plain(NULL);
}
