/* The declared units that PACT knows. */
#pragma once

/* PACT's name for a unit, and ours. That of a piece is empty. */
typedef struct {
    const char *name, *unit;
} PactUnit;

/* Ended by a NULL name. */
extern const PactUnit PACT_UNITS[];
