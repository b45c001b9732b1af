/* Reads an inventory and checks it against its standard's schema. */
#pragma once

#include "base/named_files.h"
#include "study/inventory/node.h"

typedef struct SupplierDocuments SupplierDocuments;

typedef struct {
    const char *path;
    Bytes bytes;      /* the file as it was stored */
    NamedFiles files; /* where the files that it names are; there are none until inventory_with_files() */
    const SupplierDocuments *suppliers; /* what its suppliers' files give; NULL until inventory_with_suppliers() */
    const Dialect *dialect;
    Dialects dialects; /* all that it was read against */
    const Node *root;
    const Node *report, *producer, *product, *scope; /* each NULL when it is not there */
    const Node *stages[STAGE_COUNT];
    /* For checking that method's reports: a rate of no stated type has that of the amount beside it, and what
     * stands in an own assembly cites the formula of bought parts. */
    bool as_method_2;
} Inventory;

/* The inventory lives in the context's arena. NULL when the file cannot be read as one at all. Otherwise faulty
 * elements are left out and faulty attributes are marked, each with an error, so the caller must look at
 * `cx->errors` before it trusts a result. */
const Inventory *inventory_parse(Context *cx, const char *path, Bytes bytes, Dialects dialects);
/* The same, from a tree that has not been checked yet. */
const Inventory *inventory_check(Context *cx, const char *path, Bytes bytes, Node *root, Dialects dialects);
/* A copy that finds the files it names among `files`. NULL stays NULL. */
const Inventory *inventory_with_files(Arena *arena, const Inventory *inventory, NamedFiles files);
/* A copy whose lines find their `report` among these documents. NULL stays NULL. */
const Inventory *inventory_with_suppliers(Arena *arena, const Inventory *inventory,
                                          const SupplierDocuments *suppliers);
/* A copy that is computed as for a report of an earlier method. NULL stays NULL. */
const Inventory *inventory_as_method_2(Arena *arena, const Inventory *inventory);

/* Case does not count. NULL after an error at `place`, which calls the id `what` and lists those that there are. */
const Dialect *inventory_dialect(Context *cx, Place place, const char *what, const char *id, Dialects dialects);
/* The place of `node`, or of the root when that element is not there. */
Place inventory_place(const Inventory *inventory, const Node *node);
