/* What the two T/CNLIC standards, for microwave ovens and for fans, have word for word in common. */
#pragma once

#include "study/footprint/tally.h"
#include "study/standards/rulebooks.h"

/* The stages of the scheme of annex A. */
#define SCHEME_STAGES (STAGES_TO_GATE | STAGE_BIT(STAGE_USE))

#define APPLIANCE_SCOPE                                                                                            \
    {                                                                                                              \
        "scope", "", 0, 0, ATTRIBUTES({"scheme", VALUE_CHOICE, OPTIONAL, "annex-a"})                               \
    }

/* The functional unit other than one product: one `unit` of the product's `attribute`. */
typedef struct {
    const char *attribute, *unit;
    const char *symbol; /* in formula (4) */
    const char *label_key;
} OutputUnit;

bool appliance_follows_scheme(const Inventory *inventory);
/* Sets what the six-part report reads under `details`. */
void appliance_open_details(Ledger *ledger, const char *output_symbol);
/* Clause 5.2 and the scheme of annex A. */
void appliance_begin(Tally *tally, const OutputUnit *output);
/* Formula (12), for the energy of annex C, which `formula` gives. */
void appliance_post_use(Tally *tally, Item *item, Working energy, const char *formula);
const char *appliance_formula(const Entry *entry);
const char *appliance_allocation_formula(const Node *process, bool by_count);
