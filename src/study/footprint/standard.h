/* All that one standard tells the rest of the program. It is read from the standard's definition. */
#pragma once

#include "study/footprint/ledger.h"

typedef struct Tally Tally;
typedef struct Rulebook Rulebook;
typedef struct Audit Audit;

typedef enum { UPSTREAM_REQUIRED, UPSTREAM_IF_GIVEN, UPSTREAM_NEVER } UpstreamPolicy;

struct Standard {
    Dialect dialect;
    bool draft;
    bool unpublished; /* it is our own method and follows no text, so its documents claim conformity with nothing */
    StageSet whole_life; /* the stages of a footprint that is not partial */
    const char *result_unit;

    double default_life_years;                      /* 0 for none */
    const char *default_electricity, *default_heat; /* ids of built-in rows; NULL for no default */
    const char *default_gwp;
    const char *annex_report;   /* the IPCC report whose GWPs its annex prints, where that is not "ar6" */
    const char *annex_fallback; /* the set that comes between its annex and AR6, or NULL */
    const char *plain_methane;  /* the kind that "CH4" means, or NULL */
    bool own_fuel_factors;      /* a fuel given by name alone takes its table of combustion factors */
    bool net_exports;           /* a line may export more power or heat than it takes, and is then negative */
    bool national_grid_in_use;  /* its formula of use prescribes that grid, wherever the product is sold */
    UpstreamPolicy upstream;
    Bundle tables; /* of a user's own standard, as the library names them; the built-in ones are in the library */
    const char *edition; /* of a user's own standard: a hash of its definition, words and tables. Else NULL. */
    const Rulebook *rulebook;
    /* Raises the doubts that only its own elements can give. */
    void (*find_doubts)(Audit *audit);
    /* Those doubts hold the energy in use against the service, and so judge whether it is for the whole life. */
    bool weighs_use_energy;

    /* Sets the functional unit, and changes the boundary or the lifetime where a scheme does. */
    void (*begin)(Tally *tally);
    /* Posts a line that its dialect adds. */
    void (*own_line)(Tally *tally, Item *item);
    /* Posts a material's entry in its own way. May be NULL, as may the next. */
    void (*post_material)(Tally *tally, Item *item, Entry entry);
    /* Posts what belongs to a stage but is not written in it. */
    void (*end_stage)(Tally *tally, Stage stage);
    /* Works out indicators from the totals. */
    void (*finish)(Tally *tally);
    /* The number of the formula that gives an entry. */
    const char *(*formula)(const Ledger *ledger, const Entry *entry);
    /* Likewise for an allocation. It returns NULL where the standard prints none. */
    const char *(*allocation_formula)(const Standard *standard, const Node *process, bool by_count);
};
