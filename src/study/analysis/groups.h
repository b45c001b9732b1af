/* What is bought, grouped in the ways in which a maker can act on it. The lists by family, part and supplier hold
 * the making of the materials and components of the first two stages, without their transport, so all three have
 * the same sum. */
#pragma once

#include "study/analysis/material_family.h"
#include "study/analysis/parts.h"

/* The materials of one family. */
typedef struct {
    const MaterialFamily *family;
    LIST(const Entry *) entries;
} FamilyEntries;

/* A family of what is bought, or one kind of flow in one stage, such as the electricity of manufacturing. */
typedef struct {
    Part part; /* first, so that parts_compare() orders hotspots too */
    Stage stage;
} Hotspot;
typedef LIST(Hotspot) Hotspots;

typedef struct {
    Parts family; /* a line of no known family stands under its own name */
    Parts part, supplier;
    Hotspots hotspots; /* the families and all the rest, so that they add up to the total */
    bool names_suppliers;
    LIST(FamilyEntries *) materials;
} Groups;

/* It lives in the context's arena, as `grades` must. */
Groups groups_make(const Context *cx, const Ledger *ledger, Grades *grades);
