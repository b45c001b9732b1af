/* Checks the chain, every stored file, and each row against its file. It holds one of them in memory at a time. */
#pragma once

#include "trust/archive/search.h"

typedef struct {
    size_t events, documents;
    const char *head;
    Phrases damage;
} ArchiveAudit;

/* `kept_head` is a hash that was noted earlier, and must still be in the chain. It may be NULL. */
ArchiveAudit archive_audit(Context *cx, Store *store, const char *kept_head);
