/* The inventories that `init` writes, and noticing what is left of their invented values. */
#pragma once

#include "study/factors/library.h"
#include "study/inventory/inventory.h"

typedef struct {
    const Dialect *dialect;
    Lang lang;
    bool empty;    /* without the example */
    bool workbook; /* else XML */
} StarterRequest;

/* False after an error, which is reported at `path`. */
bool starter_write(Context *cx, const char *path, const StarterRequest *request, Dialects dialects,
                   const Library *library, Bytes *bytes);
/* Warns of each place that still has the example's mark, and of figures that are the example's without it. */
void starter_warn_of_leftovers(Context *cx, const Inventory *inventory);
