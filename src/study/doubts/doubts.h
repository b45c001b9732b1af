/* Doubts about figures that are computed as they are written, but are unlikely to be what was meant. Each is a
 * warning of our own. No clause names it, and no row of the conformance table depends on it. Users' prose may raise
 * one. The bounds are ours too: they catch slips by a factor of ten or a thousand, and prove nothing within them.
 */
#pragma once

#include "study/rules/prose.h"
#include "study/rules/rules.h"

typedef struct {
    double least, most;
} Range;

typedef struct {
    Audit *audit;
    const Context *cx;
    Arena *arena;
    const Ledger *ledger;
    const Node *product;
    /* The product's mass is known twice, as stated and as the sum of what is bought. A slip in one must not raise
     * doubts about every other figure, so a figure is too large only for the greater, and too small only for the
     * lesser. Both are 0 when neither is known. */
    Range product_kg;
    Map doubted;
} Doubts;

Doubts doubts_open(Audit *audit);
/* Raises a doubt, unless the element or a process around it has one already: one slip gives one finding. So the
 * finders that know a cause run before those that only see its effect. */
void doubt_line(Doubts *d, const char *rule, const Node *node, Message message);
#define DOUBT_LINE(d, rule, node, key, ...) doubt_line(d, rule, node, MESSAGE((d)->cx, key, __VA_ARGS__))
/* Raises a doubt about one attribute of the product, or about one aspect of a stage. */
void doubt_aspect(Doubts *d, const char *rule, const Node *node, const char *about, Message message);
bool doubts_cover(const Doubts *d, const Node *node);

bool range_holds(Range range, double value);
/* A number of `unit`, to four digits. */
Phrase doubt_figure(const Doubts *d, double number, const char *unit);
/* "0.5 to 8 kg". */
Phrase doubt_range(const Doubts *d, Range range, const char *unit);
/* The attribute's value in base units, or 0. */
double doubt_value(const Node *node, const char *attribute);
/* All that the study says of what the product is. */
Phrase doubt_product_prose(const Doubts *d);

/* The masses that one product may be said to have, with or without its packaging. `least_share` of the gross mass
 * stands in for a net mass that is not given. */
Range doubt_own_mass(const Doubts *d, double least_share);

/* statements.c */
/* The greatest <spec> that is named for the topic and fits `unit`, in base units, or 0. */
double product_greatest_spec(Arena *arena, const Node *product, const char *topic, const char *unit);
/* The greatest number of volts in a <spec> that is named as a voltage, such as "220~240 V, 50 Hz", or 0. */
double product_greatest_volts(Arena *arena, const Node *product);

/* materials.c */
/* Which of a few common materials the words name, as its topic. NULL for none, and for several. */
const char *common_material(Arena *arena, Phrase name);

/* gases.c */
typedef LIST(const Gas *) NamedGases;
/* The greenhouse gas that the whole text names, or else those whose codes stand in it, as in "R32 or R410A". */
NamedGases greenhouse_gases_in(const Doubts *d, const char *text);

/* energy.c */
/* The energy that an entry takes in, before any but exports is deducted; 0 for an entry that is no use of energy.
 * Where a fuel's calorific value is unknown it is estimated from the CO2, and `*estimated` is set. */
double entry_energy_kwh(const Doubts *d, const Entry *entry, bool *estimated);
/* Energy in use that is counted once, though the product lives for years. */
void doubt_energy_counted_once(Doubts *d);

/* The finders that run under every standard, each in the file of its name. */
void doubt_repeats(Doubts *d);
void doubt_product(Doubts *d);
void doubt_statements(Doubts *d);
void doubt_misplaced(Doubts *d);
void doubt_allocations(Doubts *d);
void doubt_factors(Doubts *d);
void doubt_materials(Doubts *d);
void doubt_energy(Doubts *d);
void doubt_gases(Doubts *d);
void doubt_journeys(Doubts *d);
void doubt_disposal(Doubts *d);
void doubt_sizes(Doubts *d);
void doubt_gaps(Doubts *d);
void doubt_old_figures(Doubts *d);
