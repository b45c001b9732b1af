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

bool factor_unit_fits(const Quantity *value)
{
    return value->unit.dimension.power[BASE_CO2E] == 1;
}

Phrase factor_boundary(const Context *cx, const Factor *factor)
{
    return phrase_given(factor->boundary) ? SAY(cx, "factor-boundary", factor->boundary) : plain(NULL);
}
