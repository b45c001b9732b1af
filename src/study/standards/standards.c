#include "study/standards/standards.h"

extern const Standard MICROWAVE, FAN, COMPRESSOR, REFRIGERATION, SPECIAL_EQUIPMENT, GENERAL;

static const Dialect *const DIALECTS[] = {
    &MICROWAVE.dialect,         &FAN.dialect,     &COMPRESSOR.dialect, &REFRIGERATION.dialect,
    &SPECIAL_EQUIPMENT.dialect, &GENERAL.dialect,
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

const Standard *standard_named(const char *id)
{
    for (size_t i = 0; i < COUNT_OF(DIALECTS); i++)
        if (text_equal(DIALECTS[i]->id, id))
            return standard_of(DIALECTS[i]);
    return NULL;
}
