/* The ledger while it is being written: what shared lines and each standard's own lines post through. */
#pragma once

#include "study/footprint/standard.h"

struct Tally {
    Context *cx;
    Arena *arena;
    Ledger *ledger;
    const Inventory *inventory;
    const Standard *standard;
    FactorIndex declared;               /* the inventory's <factors> */
    struct CandidateFinder *candidates; /* made for the first hint that needs it */
    Map gwp_factors;                    /* by gas id */
    Map leg_factors;                    /* of the legs in <suppliers>, by their element */
    Map noted, used;
    const void *own; /* for the standard to keep what it likes */
};

/* Where a line stands. */
typedef struct {
    Stage stage;
    const Node *process;
    const Item *component;
    Working scale;
    bool yearly, allocated;
} LineContext;

Item *tally_item(Tally *tally, const Node *node, const LineContext *setting);
/* Scales the activity by the item's setting, checks it against the factor's unit, and enters it. An entry with a
 * broken activity or no factor is dropped: its fault has been reported. */
void tally_post(Tally *tally, Item *item, Entry entry);
/* A quantity of the item's line, for one product. NULL for NULL. */
const Quantity *tally_scaled(const Tally *tally, const Item *item, const Quantity *quantity);
/* Multiplies by the lifetime, or reports that there is none. */
Working tally_over_life(Tally *tally, const Node *node, Working yearly);

/* A required attribute that the schema cannot demand, as it depends on others. `reason` is a catalogue key. */
const Quantity *tally_need(Tally *tally, const Node *node, const char *attribute, const char *reason);
/* Reports `attribute` if it is given, since `reason` would leave it unused. */
void tally_forbid(Tally *tally, const Node *node, const char *attribute, const char *reason);

/* Records a reading or a default that touched the figures. The same words are recorded once. */
void tally_note(Tally *tally, const char *rule, const Node *node, Message message);
/* Records a figure that is computed as it is written, but is unlikely to be what was meant. */
void tally_warn(Tally *tally, const char *rule, const Node *node, Message message);
/* The same, where it tells the cause. No doubt is then raised about that element. */
void tally_warn_of_slip(Tally *tally, const char *rule, const Node *node, Message message);
void tally_indicator(Tally *tally, Indicator indicator);
/* Makes one product the functional unit. `key` words it, from the product's name and its lifetime. */
void tally_unit_product(Tally *tally, const char *key);
/* For a standard whose only unit is one product. */
void tally_refuse_output_unit(Tally *tally);
/* The product's model and name together. */
Phrase tally_product_name(const Tally *tally);
