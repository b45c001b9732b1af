#include "exchange/pact/units.h"

const PactUnit PACT_UNITS[] = {
    {"piece", ""},  {"kilogram", "kg"},  {"square meter", "m2"},    {"cubic meter", "m3"}, {"kilowatt hour", "kWh"},
    {"liter", "L"}, {"megajoule", "MJ"}, {"ton kilometer", "t·km"}, {"hour", "h"},         {0},
};
