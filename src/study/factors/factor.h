/* An emission factor, with all that a report says of where it comes from. */
#pragma once

#include "base/context.h"
#include "base/date.h"
#include "base/quantity.h"

typedef enum {
    ORIGIN_LINE,      /* written out on the line that uses it */
    ORIGIN_INVENTORY, /* the inventory's <factors> */
    ORIGIN_FOLDER,    /* a table given with --factors */
    ORIGIN_LIBRARY,
    ORIGIN_DERIVED, /* worked out from a fuel's properties */
    ORIGIN_GWP,
} FactorOrigin;

typedef enum {
    KIND_UNSTATED,
    KIND_MATERIAL,
    KIND_TRANSPORT,
    KIND_WASTE,
    KIND_COMBUSTION,
    KIND_UPSTREAM,
    KIND_HEAT,
    KIND_ELECTRICITY,           /* its table does not say which of the next two it is */
    KIND_ELECTRICITY_FOOTPRINT, /* life-cycle */
    KIND_ELECTRICITY_CO2,       /* direct CO2 of generation only */
    KIND_TRANSMISSION,
    KIND_COUNT,
} FactorKind;

/* What a row's stated boundary says that its figure is of. */
typedef enum {
    COVERS_UNSTATED, /* it states none, or none that we know */
    COVERS_MAKING,   /* from cradle to gate */
    COVERS_END_OF_LIFE,
    COVERS_OTHER, /* a part of the making, a later stage, or the whole life */
    COVERS_COUNT,
} FactorCoverage;

typedef struct {
    const char *id;
    Phrase name;
    Strings aliases;
    const Quantity *value;
    FactorOrigin origin;
    FactorKind kind;
    FactorCoverage covers;
    Place place;
    Message fault; /* why a row of a user's table has no value, and so cannot be used */

    const char *standard; /* the id of the standard that prints it, or NULL */
    const char *printed;  /* a name that holds only within that standard */
    const char *series;   /* rows of one series differ only in their year */

    const char *year;
    Phrase region, source, licence, note;
    Phrase boundary; /* what the figure covers, as a user's table states it */
    Phrase working;  /* how a derived value is reached */
    Date valid_until;
    const Quantity *gsd; /* NULL, like the next, where the inventory gives none */
    const char *pedigree;
    bool proxy;             /* from another region or process than the one that it stands for */
    bool coarse;            /* of a whole class of things, as machinery by mass is: it gives an estimate only */
    bool published;         /* of a published database that the user has loaded whole */
    bool primary;           /* measured for the supplier's own product, not taken from a database */
    bool citable;           /* a declaration may name its source, which gives no supplier away */
    bool holds_refrigerant; /* refrigerant loss is already in it */
} Factor;

/* The word in a table's `kind` column. */
const char *factor_kind_name(FactorKind kind);
/* By its code in the group "boundary" of factors/names/headings.csv. */
FactorCoverage factor_coverage_named(const char *name);
/* Whether its boundary lets it stand for the making of a material or a part. */
bool factor_may_cover_making(const Factor *factor);
/* Whether the unit is CO2e per something. */
bool factor_unit_fits(const Quantity *value);
/* "boundary: A1-A3", for a list of remarks. Absent where the row states none. */
Phrase factor_boundary(const Context *cx, const Factor *factor);
