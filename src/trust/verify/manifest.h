/* Whether what a document says of itself is true: its names, date, kind, unit and draft flag. The register stores
 * these. */
#pragma once

#include "trust/verify/figures.h"

/* Reads the manifest, the house style and the summary into `study`. False after adding a remark that fails. */
bool manifest_open(const Context *cx, Check *check, const Attachments *attachments, Recomputed *study);
/* Against the study where that was computed again; else the summary must agree with itself. */
void manifest_check(const Context *cx, Check *check, const Attachments *attachments, const Recomputed *study);
