/* The steps of a definition's blocks, such as <let>, <post> and <range>. They run in the order that they are
 * written, and each only where its `when` holds. */
#pragma once

#include "study/definition/formula.h"
#include "study/footprint/tally.h"
#include "study/rules/assessment.h"

typedef struct Definition Definition;
typedef struct BlockStep BlockStep;
typedef LIST(BlockStep) BlockSteps;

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
    STEP_DECLARED_UNIT,
    STEP_SCHEME,
    STEP_POST,
    STEP_USE_ENERGY,
    STEP_INDICATOR,
    STEP_DOUBT,
    STEP_RANGE,
    STEP_SHARED_DOUBT,
    STEP_VERDICT,
} BlockStepKind;

struct BlockStep {
    BlockStepKind kind;
    const Node *node;            /* which has its other attributes */
    const Formula *when, *value; /* each NULL where it has none */
    LIST(const Formula *) with;  /* the arguments of its message */
    BlockSteps steps;            /* within it */
    bool over_lines;             /* an <each> whose element is a line of a stage, or adjusts one */
};

/* The steps within `block`. It adds each fault to the scope's context. */
BlockSteps steps_read(Definition *definition, NameScope scope, const Node *block);
/* The verdicts that a row's steps can give, as Outcomes. */
unsigned steps_outcomes(Arena *arena, BlockSteps steps);

/* For <begin> and <finish>. */
void steps_compute(Tally *tally, BlockSteps steps);
void steps_post_line(Tally *tally, BlockSteps steps, Item *item);
/* Posts in place of `entry`, which is that of a material that holds `element`. */
void steps_adjust(Tally *tally, BlockSteps steps, Item *item, const Node *element, Entry entry);
void steps_doubt(Audit *audit, BlockSteps steps);
/* False where no step gives a verdict. */
bool steps_decide(Audit *audit, BlockSteps steps, Verdict *verdict);
