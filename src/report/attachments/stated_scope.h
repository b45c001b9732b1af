/* What a document without its inventory states of its unit, period and GWPs. */
#pragma once

#include "report/attachments/read.h"

/* What a file of format 1 does not carry is zero or NULL. */
typedef struct {
    FunctionalUnit unit;
    Date from, to;
    const char *gwp_set;
    bool lacks_inbound_transport;
} StatedScope;

/* `summary` is that of attachments_summary(). The unit is worked out from what the pages print. */
StatedScope attachments_scope(const Context *cx, const Attachments *attachments, const Ledger *summary);
/* All that its manifest and result.json state, for the view that its pages are held against. */
StudySummary attachments_study_summary(const Context *cx, const Attachments *attachments, const Ledger *summary,
                                       Date date);
