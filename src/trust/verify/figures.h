/* Whether result.json and the manifest follow from the attached inventory and factors. */
#pragma once

#include "report/attachments/read.h"
#include "trust/verify/check.h"

/* Which of a file's findings are taken as it states them. The others must be those of today's rules. */
typedef enum {
    OWN_FINDINGS_NONE,   /* today's rules find the very same */
    OWN_FINDINGS_DOUBTS, /* its doubts and notes, which decide nothing */
    OWN_FINDINGS_ALL,    /* an earlier method made it: its errors and rows too */
} OwnFindings;

/* What a document's attachments give. */
typedef struct {
    const Catalogue *catalogue; /* the words that it was made with */
    SharedData *shared;
    ViewOptions options;
    const Ledger *summary;        /* what result.json states; NULL if that or the manifest is unusable */
    const Assessment *assessment; /* as it was computed again; NULL without an inventory, or after an error */
    OwnFindings own_findings;
} Recomputed;

/* `cache` may be NULL. */
Check figures_check(const Context *cx, const Attachments *attachments, SharedDataCache *cache, Recomputed *study);
