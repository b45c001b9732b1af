/* The lines that all standards share. Each function posts one item's entries. */
#pragma once

#include "study/footprint/tally.h"

/* Every line and process within `parent`. Returns what they count together. */
double lines_post_all(Tally *tally, const Node *parent, const LineContext *setting);
/* The setting of the lines within a <process>. */
LineContext process_enter(Tally *tally, const Node *process, const LineContext *outer);

/* Reports a row of <suppliers> that is nameless or repeated, or that holds what belongs to one line. */
void supply_check_list(Tally *tally);
void post_material(Tally *tally, Item *item);
void post_component(Tally *tally, Item *item, const LineContext *setting);
void post_electricity(Tally *tally, Item *item);
void post_heat(Tally *tally, Item *item);
void post_fuel(Tally *tally, Item *item);
/* A <transport> that stands alone or is a market's leg, or a <shipment>. */
void post_journey(Tally *tally, Item *item, const LineContext *setting);
/* The <transport> legs within `holder`, which is the item's line or one of its suppliers. */
void post_legs(Tally *tally, Item *item, const Node *holder, Working share);
/* Sets the item's mass from its `mass`, or from its `amount` when that is one. */
void item_weigh(Tally *tally, Item *item);
