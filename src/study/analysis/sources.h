/* Where the emissions come from. A source is a <process>, or a line that stands directly in its stage. */
#pragma once

#include "study/footprint/ledger.h"

typedef struct {
    const Node *node;
    Stage stage;
    Phrase name;
    double kgco2e;
    /* Its first counted entry whose activity data is not site data, or NULL. It is a leg only if no other is. */
    const Entry *not_site;
} Source;

typedef LIST(Source) Sources;

/* Whether the entry is transport that stands within another line. */
bool entry_is_leg(const Entry *entry);
/* Largest first; equal ones in the inventory's order. */
Sources sources_rank(const Context *cx, const Ledger *ledger);
