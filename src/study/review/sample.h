/* The figures of a study that a reviewer may hold against their evidence. */
#pragma once

#include "study/footprint/ledger.h"

typedef enum {
    SAMPLE_AMOUNT,    /* an amount, a count, a distance, or an input of a model such as that of use */
    SAMPLE_FACTOR,    /* an emission factor, a GWP, or a supplier's figure */
    SAMPLE_PARAMETER, /* any other figure that the result rests on, such as the life or the data of an allocation */
    SAMPLE_KINDS,
} SampleKind;

/* A part of one product's footprint, in kgCO2e. */
typedef struct {
    double net;
    double size, gate_size; /* with credits taken as positive: all of it, and what arises up to the gate */
} SampleWeight;

typedef struct {
    const char *id; /* the path of its element, and then its attribute or the month of a reading */
    SampleKind kind;
    Stage stage; /* STAGE_COUNT for a figure of the study as a whole */
    Phrase name, source;
    const Quantity *stated; /* as it was written, before any allocation */
    SampleWeight weight;    /* what rests on it. No two amounts share any, nor do two factors. */
    bool proposed;
    const Node *node; /* that holds it */
    const char *attribute;
    const Node *activity;        /* of an amount: the element whose entries it gives */
    LIST(const Entry *) entries; /* of a factor: those that it prices */
    bool former;                 /* it is an activity that was worked out, which only records of version 0.2 list */
} SampleLine;

typedef LIST(SampleLine) SampleLines;

/* By how much one product's footprint would change, in kgCO2e, and its part up to the gate. A change of the
 * functional unit counts as the change of the footprint that gives the same result. */
typedef struct {
    double total, gate;
} SampleEffect;

typedef struct {
    const SampleLine *line;
    double seen; /* in the line's own unit */
} SeenValue;

typedef LIST(SeenValue) SeenValues;

/* sample_lines.c. By kind, and then largest first. A line with monthly readings gives one for each, by month. */
SampleLines sample_lines(const Context *cx, const Ledger *ledger);
/* "amount", "factor" or "parameter". */
const char *sample_kind_name(SampleKind kind);
void sample_weigh(SampleWeight *weight, const Entry *entry);
SampleWeight sample_weight_times(SampleWeight weight, double share);
/* That of all the counted entries. */
SampleWeight sample_whole(const Ledger *ledger);
/* The inventory's own element. A standard may post a line as a copy of it, to give that another source. */
const Node *sample_element(const Node *node);
/* The type and the source of an element's data. */
Phrase sample_source(const Context *cx, const Node *node);
/* Adds a line for each of the item's readings, with its share of `whole`. `counts` is for paths_numbered(). */
void sample_add_readings(Arena *arena, const SampleLine *whole, const Item *item, Map *counts, SampleLines *lines);
/* The stated figure in its own unit. */
double sample_stated(const SampleLine *line);
/* That unit, as a record spells it. NULL for a bare number. */
const char *sample_unit(Arena *arena, const SampleLine *line);

/* sample_former.c. The lines as version 0.2 listed them: amounts, and for all else the activity worked out. */
SampleLines sample_former_lines(const Context *cx, const Ledger *ledger);

/* sample_proposal.c. Marks the lines that are worth sampling first. */
void sample_propose(SampleLines lines, SampleWeight whole);

/* sample_effect.c. Each takes `seen` in the line's own unit. */
bool sample_is_as_stated(const SampleLine *line, double seen);
/* The study is computed again with `seen`. Where it cannot be, as when one of several shares is changed alone, the
 * effect is taken in proportion. False where that is impossible too, since nothing was stated. */
bool sample_effect(const Context *cx, const Ledger *ledger, const SampleLine *line, double seen,
                   SampleEffect *effect);
bool sample_effect_in_proportion(const SampleLine *line, double seen, SampleEffect *effect);
/* False where the study cannot be computed with that attribute's value. */
bool sample_effect_computed(const Context *cx, const Ledger *ledger, const SampleLine *line, double seen,
                            SampleEffect *effect);
/* The change of the footprint with all the values at once, which can exceed the sum of their effects: an amount and
 * its factor multiply. It is 0 where fewer than two differ, or where the study cannot be computed so. */
double sample_effect_together(const Context *cx, const Ledger *ledger, SeenValues values);
