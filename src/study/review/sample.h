/* The figures of a study that a reviewer may hold against their evidence. */
#pragma once

#include "study/footprint/ledger.h"

typedef struct {
    const char *id; /* the path of its element, and the month of a reading */
    Stage stage;
    Phrase name, source;
    const Quantity *stated; /* as it was written, before any allocation; else the activity that was worked out */
    double kgco2e;          /* the part of one product's footprint that grows with it; no two lines share any */
} SampleLine;

typedef LIST(SampleLine) SampleLines;

/* Largest first. A line with monthly readings gives one for each, by month. */
SampleLines sample_lines(const Context *cx, const Ledger *ledger);
/* The stated figure in its own unit. */
double sample_stated(const SampleLine *line);
/* That unit, as a record spells it. NULL for a bare number. */
const char *sample_unit(const SampleLine *line);
/* By how much the footprint would change, in kgCO2e, if `seen` were right; it is in the line's own unit. False
 * where nothing was stated and something was seen, so that no proportion gives it. */
bool sample_effect(const SampleLine *line, double seen, double *kgco2e);
