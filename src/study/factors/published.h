/* Databases in the layouts in which they are published, as factors/names/layouts.csv describes them. */
#pragma once

#include "study/factors/own_records.h"

/* One row of layouts.csv. For each field, the first setting that applies to a row and gives a text counts. */
typedef struct {
    const char *layout, *field;
    Strings columns;  /* whose cells are joined to give the field. A heading may end in "*". */
    const char *text; /* gives the field where there are no columns */
    const char *when; /* the column that must match one of `patterns`, or NULL */
    Strings patterns; /* as the shell's */
} LayoutSetting;

typedef LIST(LayoutSetting) PublishedLayouts;

PublishedLayouts published_layouts(Context *cx);
/* False unless a row near the top has every heading that some layout needs. */
bool published_read(Arena *arena, const PublishedLayouts *layouts, const Worksheet *sheet, RecordTable *table);
