#include "study/inventory/stage.h"

#include "base/text.h"

const char *stage_tag(Stage stage)
{
    static const char *const TAGS[STAGE_COUNT + 1] = {"raw-materials", "manufacturing", "distribution",
                                                      "use",           "end-of-life",   ""};
    return TAGS[stage];
}

Stage stage_from_tag(const char *tag)
{
    Stage stage = 0;
    while (stage < STAGE_COUNT && !text_equal(stage_tag(stage), tag))
        stage++;
    return stage;
}

bool stage_in(Stage stage, StageSet set)
{
    return set & STAGE_BIT(stage);
}
