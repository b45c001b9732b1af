/* The ledger: an inventory as flat entries, each an activity times a factor. Totals, tables, charts and rules all
 * read it. All figures are for one product. */
#pragma once

#include "base/data.h"
#include "study/factors/library.h"
#include "study/footprint/supplier_document.h"
#include "study/footprint/working.h"
#include "study/inventory/inventory.h"

typedef struct Standard Standard;

typedef enum {
    FLOW_MATERIAL,
    FLOW_COMPONENT,
    FLOW_ELECTRICITY,
    FLOW_HEAT,
    FLOW_ENERGY, /* another carrier */
    FLOW_COMBUSTION,
    FLOW_UPSTREAM,
    FLOW_RESOURCE,
    FLOW_EMISSION,
    FLOW_WASTE,
    FLOW_TRANSPORT,
    FLOW_REPLACEMENT,
    FLOW_RECYCLING,
    FLOW_REMOVAL,
    FLOW_COUNT,
} Flow;

/* Only the first is in the total. */
typedef enum {
    COUNTED,
    APART_BIOGENIC,
    APART_OUTSIDE,
    APART_FOSSIL_REMOVAL,
    APART_BIOGENIC_REMOVAL,
    COUNTING_COUNT
} Counting;

/* What a study shows of transport by air. Only the first gives a figure. */
typedef enum {
    AIR_COUNTED,
    AIR_OUTSIDE, /* the inventory lists some, outside the boundary */
    AIR_UNKNOWN, /* some transport does not state its mode */
    AIR_NONE,
} AirFreight;

typedef struct Entry Entry;
typedef struct Item Item;

/* One bill or meter reading, as it was written: for the whole process, before any allocation. */
typedef struct {
    const Node *node;
    Date month; /* its first day */
    const Quantity *amount;
    Phrase source; /* its invoice or log; absent when it names none */
} Reading;

/* One row of <markets>. */
typedef struct {
    const Node *node;
    Phrase name;
    const Quantity *units, *share;
} Market;

/* The markets whose grid has one factor. */
typedef struct {
    const Node *node; /* the first of them */
    Phrases markets;
    const Quantity *share;
    const Factor *factor; /* NULL for those that name none */
} MarketGrid;

/* One line of the inventory. */
struct Item {
    const Node *node;
    Stage stage;
    const Node *process;   /* the nearest <process> around it, or NULL */
    const Item *component; /* the component that it is nested in, or NULL */
    const Market *market;  /* whose leg it is, or NULL */
    Phrase name;
    Phrase conversion;      /* what turns its amount into the unit of its factor; absent where nothing does */
    Working scale;          /* what allocation, years and counts around it multiply it by */
    const Quantity *amount; /* after scaling, in the unit that it was written in; NULL if it has none */
    const Quantity *mass;   /* likewise */
    const Quantity *renewable_share; /* of the energy that it uses, which `amount` leaves out; NULL for none */
    bool untyped_rates;              /* it rests on rates that its type of data does not speak for */
    LIST(Reading) readings;          /* by month; the line's `amount` attribute is their sum */
    LIST(const Entry *) entries;
    double kgco2e; /* counted, with the lines nested in it */
};

struct Entry {
    const Item *item;
    const Node *node;       /* the line itself, or one of its suppliers, transport legs or contracts */
    const Node *supplier;   /* whose share this is, or NULL */
    const MarketGrid *grid; /* whose share of the power in use this is, or NULL */
    Flow flow;
    Counting counting;
    Phrase detail; /* what tells it from the item's other entries */
    Working activity;
    const Factor *factor;
    const Gas *gas; /* NULL where the factor is in CO2e with no split by gas */
    bool credit;
    const char *formula;
    double kgco2e;
};

typedef struct {
    const Node *process, *node;
    Phrase basis;
    const Quantity *measure; /* one of the values that it goes by; NULL when it goes by count */
    Working share;
    const char *formula;
} Allocation;

/* A supplier's document that the study takes a figure from. */
typedef struct {
    const SupplierDocument *document;
    bool verified;
    Factors factors; /* one for each line that names it */
} Supplied;

/* One use of a figure from outside the inventory: either a row of the user's tables, or a supplier's file. */
typedef struct {
    const Node *node; /* that names it */
    const Factor *row;
    const SupplierDocument *document;
} Borrowed;

typedef struct {
    const char *rule;
    Severity severity;
    Phrase clause;
    Place place;
    Message message;
    size_t other_line; /* that the message names, or 0 */
    const Node *node;  /* that it is about; NULL for the study as a whole */
    const char *about; /* what tells it from the rule's other findings on that element, or NULL */
    bool names_slip;   /* it tells the cause of an odd figure, so no doubt need tell the effect */
} Finding;

typedef LIST(Finding) Findings;

typedef struct {
    Phrase label;          /* what the unit is, in words */
    Phrase per;            /* short, to follow "kgCO2e/" */
    double count;          /* of functional units in one product */
    bool declared;         /* the standard calls it a declared unit, as the footprint is partial */
    bool lifelong;         /* it is a service in use, so a longer life gives more of it */
    const Quantity *basis; /* the output or service that gives `count`; NULL where the unit is one product */
} FunctionalUnit;

typedef struct {
    const char *key;
    double value;
    const char *unit; /* as printed */
    bool partial;     /* it is defined for the whole life, so a partial study does not print it */
} Indicator;

typedef struct {
    const Inventory *inventory;
    const Standard *standard;
    const Library *library;

    StageSet stages;
    StageSet cut_off;         /* stages that are within the boundary, but excluded as a whole with an estimate */
    const Quantity *lifetime; /* NULL where there is neither one given nor a default */
    bool default_lifetime;
    bool supply_transport; /* whether bringing materials and components in is within the boundary */
    FunctionalUnit unit;
    const char *gwp_set; /* annex, ar4, ar5 or ar6 */
    Strings gwp_reports; /* the IPCC's reports that GWPs came from, such as "AR6"; that of the set is the first */

    LIST(const Item *) items;
    LIST(const Entry *) entries;
    LIST(Allocation) allocations;
    LIST(Market) markets;
    LIST(MarketGrid) grids; /* none unless the stage of use is within the boundary */
    LIST(Supplied) supplied;
    LIST(Borrowed) borrowed;
    Factors factors; /* those used, in the order of first use */

    double total, by_stage[STAGE_COUNT], by_flow[STAGE_COUNT][FLOW_COUNT], by_counting[COUNTING_COUNT];
    double aircraft, biogenic_counted; /* parts of the total */
    LIST(Indicator) indicators;
    Data *details;  /* what the standard's own template shows */
    Findings notes; /* readings and defaults that touched the figures, and doubts about them */
} Ledger;

/* The ledger lives in the context's arena. NULL after adding every problem found, or if the reader had found any.
 */
const Ledger *ledger_compute(Context *cx, const Inventory *inventory, const Standard *standard,
                             const Library *library);

/* The same for one product, but after errors it gives what could be entered. Such a ledger may rank lines, and must
 * never be shown as a result. */
const Ledger *ledger_compute_so_far(Context *cx, const Inventory *inventory, const Standard *standard,
                                    const Library *library);

/* Whether the stage has lines of its own, or is distribution and has the markets' legs. */
bool inventory_fills_stage(const Inventory *inventory, Stage stage);

const char *flow_name(Flow flow);
const char *counting_name(Counting counting);
double ledger_per_unit(const Ledger *ledger, double kgco2e);
/* How much one product is, where the unit measures it as it is sold: by mass, length, area, volume or energy. NULL
 * where the unit is a piece, a rating or a service. */
const Quantity *unit_product_amount(Arena *arena, const FunctionalUnit *unit);
/* The stages that are computed, and those that are cut off. */
StageSet ledger_boundary(const Ledger *ledger);
/* Whether some stage of the life cycle is outside the boundary. */
bool ledger_is_partial(const Ledger *ledger);
/* What the first two stages count together. False unless both are within the boundary. */
bool ledger_cradle_to_gate(const Ledger *ledger, double *kgco2e);
/* Whether any line is counted in this way. Where none is, its figure is not quantified, which is not zero. */
bool ledger_quantifies(const Ledger *ledger, Counting counting);
AirFreight ledger_air_freight(const Ledger *ledger);
/* Whether the entry grows with the lifetime. Where the unit is a service, all that running the product takes does,
 * since the service grows too. The count of replacements never does. */
bool entry_follows_life(const Ledger *ledger, const Entry *entry);
/* The activity in the unit that the factor is given per. */
const Quantity *entry_activity(Arena *arena, const Entry *entry);
/* The item's name, after those of the process and components around it. */
Phrase item_title(const Context *cx, const Item *item);
Phrase entry_title(const Context *cx, const Entry *entry);
/* The element that gives `attribute` for this entry: its own, else its supplier, else its line. */
const Node *entry_giver(const Entry *entry, const char *attribute);
/* "less exported", for an attribute that is deducted. */
Phrase deduction_label(const Context *cx, const Ledger *ledger, const char *attribute);
Phrase stage_name(const Context *cx, const Ledger *ledger, Stage stage);
