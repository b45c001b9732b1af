/* Whether result.json and the manifest follow from the attached inventory and factors. */
#pragma once

#include "report/attachments/read.h"
#include "trust/verify/check.h"

/* What a document's attachments give. */
typedef struct {
    const Catalogue *catalogue; /* the words that it was made with */
    ViewOptions options;
    const Ledger *summary;        /* what result.json states; NULL if that or the manifest is unusable */
    const Assessment *assessment; /* as it was computed again; NULL without an inventory, or after an error */
} Recomputed;

Check figures_check(const Context *cx, const Attachments *attachments, Recomputed *study);
