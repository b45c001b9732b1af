/* What is bought, grouped in the ways in which a maker can act on it. Each list holds the making of the materials
 * and components of the first two stages, without their transport, so all three have the same sum. */
#pragma once

#include "study/analysis/material_family.h"
#include "study/analysis/parts.h"

/* The materials of one family. */
typedef struct {
    const MaterialFamily *family;
    LIST(const Entry *) entries;
} FamilyEntries;

typedef struct {
    Parts family; /* a line of no known family stands under its own name */
    Parts part, supplier;
    bool names_suppliers;
    LIST(FamilyEntries *) materials;
} Groups;

/* It lives in the context's arena, as `grades` must. */
Groups groups_make(const Context *cx, const Ledger *ledger, Grades *grades);
