/* Who supplies what: the parts that a request asks about, and that a reply may change. */
#pragma once

#include "base/map.h"
#include "study/footprint/ledger.h"

/* One thing that a supplier delivers. It may stand on several lines. */
typedef struct {
    const char *id; /* its code, or NULL */
    Phrase name, model;
    Phrase material;       /* absent for a component */
    Phrase unit;           /* that the buyer counts it in */
    const Quantity *piece; /* the mass of one, or NULL */
} SuppliedPart;

/* How well the study knows a supplier's parts, the least known first. */
typedef enum { KNOWN_COARSELY, KNOWN_NOT_AT_ALL, KNOWN_BY_FACTOR, KNOWN_FROM_SUPPLIER } Knowledge;

typedef struct {
    Phrase name, contact;
    const char *file; /* the name of its request */
    LIST(SuppliedPart) parts;
    Knowledge knowledge; /* that of its least known part */
    double kgco2e, kg;   /* of its share of one product; in a family, of the model that has most of it */
    bool answered;       /* the inventory has taken a reply of its own */
    size_t order;
} PartSupplier;

typedef struct {
    LIST(PartSupplier *) all;
    Map by_name, parts;
} PartSuppliers;

/* Adds the suppliers of one product. The ledger may lack the entries of lines that have no factor yet. Its texts
 * must last as long as `suppliers`. */
void parts_collect(const Context *cx, const Ledger *ledger, PartSuppliers *suppliers);
/* Puts the suppliers in the order in which their replies matter, and names their files. Those with coarse factors
 * come first, by what they contribute; then those with no factor, by mass; then the others, by what they
 * contribute. */
void parts_rank(Arena *arena, PartSuppliers *suppliers);
/* NULL when there is none. */
PartSupplier *parts_supplier(Arena *arena, const PartSuppliers *suppliers, const char *name);
/* The part that a <material> or a <component> stands for. */
SuppliedPart part_of_line(const Context *cx, const Node *line);
/* Whether the texts, in either language, are those that the request printed for the part. A code decides alone. */
bool part_answers_to(Arena *arena, const SuppliedPart *part, const char *id, const char *name, const char *model,
                     const char *material);
/* Whether the text is the phrase in either language. NULL is the absent phrase. */
bool part_text_is(Arena *arena, Phrase phrase, const char *text);
/* "coarse", "unknown", "factor" or "supplier". */
const char *knowledge_name(Knowledge knowledge);
