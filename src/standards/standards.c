#include "standards/standards.h"

extern const Standard MICROWAVE, FAN, COMPRESSOR, REFRIGERATION, SPECIAL_EQUIPMENT;

static const Dialect *const DIALECTS[] = {
    &MICROWAVE.dialect, &FAN.dialect, &COMPRESSOR.dialect, &REFRIGERATION.dialect, &SPECIAL_EQUIPMENT.dialect,
};

Dialects standards_dialects(void)
{
    return (Dialects){DIALECTS, COUNT_OF(DIALECTS)};
}

const Standard *standard_of(const Dialect *dialect)
{
    _Static_assert(offsetof(Standard, dialect) == 0, "a standard begins with its dialect");
    return (const Standard *)dialect;
}
