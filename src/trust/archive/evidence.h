/* Files that are kept with a document. Each is stored once, under its SHA-256. An event "evidence" ties its name
 * and that hash to the document, so both are inside the chain. */
#pragma once

#include "trust/archive/search.h"

typedef struct {
    const char *document, *name, *sha256;
} EvidenceEntry;

typedef LIST(EvidenceEntry) EvidenceEntries;

/* False, with nothing changed, where the document has this file under this name already. */
bool evidence_add(Store *store, Arena *arena, const Record *document, const Member *file);
/* That of one document, or of all for NULL, in the order in which it was added. */
EvidenceEntries evidence_of(Store *store, Arena *arena, const char *document);
/* False when the stored bytes are lost, or are not those that were added. */
bool evidence_bytes(Store *store, Arena *arena, const EvidenceEntry *entry, Bytes *bytes);
