/* The steps of a definition's blocks, such as <let>, <post> and <range>. They run in the order that they are
 * written, and each only where its `when` holds. */
#pragma once

#include "study/definition/formula.h"
#include "study/footprint/tally.h"
#include "study/rules/assessment.h"

typedef struct Definition Definition;
typedef struct Step Step;
typedef LIST(Step) Steps;

typedef enum {
    STEP_LET,
    STEP_IF,
    STEP_EACH,
    STEP_GROUP,
    STEP_SHOW,
    STEP_NEED,
    STEP_FORBID,
    STEP_REFUSE,
    STEP_NOTE,
    STEP_WARN,
    STEP_UNIT,
    STEP_OUTPUT_UNIT,
    STEP_SERVICE_UNIT,
    STEP_SCHEME,
    STEP_POST,
    STEP_USE_ENERGY,
    STEP_INDICATOR,
    STEP_DOUBT,
    STEP_RANGE,
    STEP_SHARED_DOUBT,
    STEP_VERDICT,
} StepKind;

struct Step {
    StepKind kind;
    const Node *node;            /* which has its other attributes */
    const Formula *when, *value; /* each NULL where it has none */
    LIST(const Formula *) with;  /* the arguments of its message */
    Steps steps;                 /* within it */
};

/* The steps within `block`. It adds each fault to the scope's context. */
Steps steps_read(Definition *definition, NameScope scope, const Node *block);
/* The verdicts that a row's steps can give, as Outcomes. */
unsigned steps_outcomes(Arena *arena, Steps steps);

/* For <begin> and <finish>. */
void steps_compute(Tally *tally, Steps steps);
void steps_post_line(Tally *tally, Steps steps, Item *item);
/* Posts in place of `entry`, which is that of a material that holds `element`. */
void steps_adjust(Tally *tally, Steps steps, Item *item, const Node *element, Entry entry);
void steps_doubt(Audit *audit, Steps steps);
Verdict steps_decide(Audit *audit, Steps steps);
