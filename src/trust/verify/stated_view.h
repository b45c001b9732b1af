/* The view that a document's recorded values are held against. */
#pragma once

#include "trust/verify/figures.h"

/* That of the study as it was computed again. Under an earlier method, the draft flag, the findings and the rows of
 * conformance are those of the file's own result.json. Without an inventory it holds only what the summary and the
 * manifest state. */
const Data *stated_view(const Context *cx, const Attachments *attachments, const Recomputed *study);
