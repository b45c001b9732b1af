/* An inventory carried into its next data period. periodic.h tells how its figures know that they are old. */
#pragma once

#include "study/inventory/family.h"

typedef struct {
    const char *number;
    Date from, to;
} NextPeriod;

typedef struct {
    Node *root;       /* a copy of the inventory's tree, which has not been checked */
    size_t marked;    /* figures that now have the old value beside them */
    size_t monthly;   /* lines whose readings were emptied */
    size_t confirmed; /* figures whose old value was taken away */
    Strings numbers;  /* the new report numbers: one, or one for each model */
} Renewal;

/* In both, `family` is NULL for a single product, and false follows an error. */

/* Moves the renewal's tree, which is a copy of the inventory's, into the next period. */
bool renewal_advance(Context *cx, const Inventory *inventory, const Family *family, NextPeriod next,
                     Renewal *renewal);
/* Confirms the figures within each of `targets`. A target is "all", a stage, an element's tag, an id or a name.
 * Readings that are still to be filled in cannot be confirmed. */
bool renewal_confirm(Context *cx, const Family *family, Strings targets, Renewal *renewal);
