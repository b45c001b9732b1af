/* Where the emissions come from. A source is a <process>, or a line that stands directly in its stage. */
#pragma once

#include "footprint/ledger.h"

typedef struct {
    const Node *node;
    Stage stage;
    Phrase name;
    double kgco2e;
    const Entry *not_site; /* its first counted entry whose activity data is not site data, or NULL */
} Source;

typedef LIST(Source) Sources;

/* Largest first; equal ones in the inventory's order. */
Sources sources_rank(const Context *cx, const Ledger *ledger);
