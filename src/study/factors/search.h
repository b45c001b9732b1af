/* Searching the library by a part of a name. */
#pragma once

#include "study/factors/library.h"

typedef struct {
    const char *name; /* NULL for a factor's one value */
    const Quantity *quantity;
} HitValue;

/* A factor, a fuel or a gas, in one shape. */
typedef struct {
    const char *type, *id, *year;
    Phrase name, region, source, licence, note;
    Strings aliases;
    LIST(HitValue) values;
    bool proxy, coarse;
    Phrase use; /* what to type in an inventory */
} Hit;

typedef LIST(Hit) Hits;

typedef struct {
    Hits hits;
    Phrase advice; /* how the words were read as a grade, and what to ask a supplier for; it may be absent */
} Search;

/* The rows that stand for the words as a grade, and those whose names, id or kind hold every one of the words, in
 * any case. The best come first. With no words, all rows in the order of their tables. */
Search library_search(Context *cx, const Library *library, Strings words);
