/* From what a line says to the factor that it means. Each function returns NULL only after an error. */
#pragma once

#include "study/footprint/tally.h"

/* Reads the inventory's <factors>. */
void lookup_declare(Tally *tally);
/* The factor that `attribute` holds or names. `name` is what the line is called. A missing one is an error. */
const Factor *lookup_factor(Tally *tally, const Node *node, const char *attribute, Phrase name);
/* The line's `factor`, else the standard's default for electricity or heat. */
const Factor *lookup_energy(Tally *tally, const Item *item, Flow flow);
/* The gas that `attribute` names, with its GWP as a factor per kg; a `gwp` attribute overrides the tables.
 * `*gas` stays NULL for a gas that is known only by such an attribute. */
const Factor *lookup_gwp(Tally *tally, const Node *node, const char *attribute, const Gas **gas);
const Factor *lookup_co2(Tally *tally);
/* A factor that is worked out, not looked up: `kgco2e` for each `per`. */
Factor *lookup_derived(Tally *tally, const Node *node, Phrase name, double kgco2e, const Unit *per);
/* "Did you mean …", or else the catalogue's entry `otherwise`. */
Phrase lookup_hint(const Tally *tally, const char *wrong, Strings known, const char *otherwise);
/* The IPCC report behind a set of GWPs: "AR5" for "ar5". NULL for a set that is from none. */
const char *gwp_report_of(Arena *arena, const Standard *standard, const char *set);
/* Adds that report, if there is one, to the ledger's. */
void lookup_note_gwp_set(Tally *tally, const char *set);
