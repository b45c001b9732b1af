/* The life-cycle stages, in order. */
#pragma once

#include <stdbool.h>

typedef enum {
    STAGE_RAW_MATERIALS,
    STAGE_MANUFACTURING,
    STAGE_DISTRIBUTION,
    STAGE_USE,
    STAGE_END_OF_LIFE,
    STAGE_COUNT
} Stage;

typedef unsigned StageSet;
#define STAGE_BIT(stage) (1U << (stage))
#define STAGES_ALL (STAGE_BIT(STAGE_COUNT) - 1)
#define STAGES_TO_GATE (STAGE_BIT(STAGE_RAW_MATERIALS) | STAGE_BIT(STAGE_MANUFACTURING))
#define STAGE_TAGS "raw-materials manufacturing distribution use end-of-life"

/* The element's name, which is also the key in the JSON result. */
const char *stage_tag(Stage stage);
/* STAGE_COUNT for a name that is no stage. */
Stage stage_from_tag(const char *tag);
bool stage_in(Stage stage, StageSet set);
