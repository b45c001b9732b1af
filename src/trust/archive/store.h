/* The archive's SQLite file. After the first failure, which is added to the context, every call does nothing. */
#pragma once

#include "base/bundle.h"
#include "base/context.h"

enum { STORE_VERSION = 3 };

typedef enum { STORE_READ, STORE_WRITE, STORE_CREATE } StoreAccess;

typedef struct Store Store;
typedef LIST(Strings) Rows;

/* A writer is in a transaction from here on, and waits for other writers. A reader holds the archive only while a
 * query runs, so that a slow one keeps no writer waiting.
 * An archive of an earlier version gets today's tables: a writer's within its transaction, so that it migrates
 * whole or not at all, and a reader's in memory, so that the file stays as it is. facts.h fills them. It is closed
 * with the context's arena. NULL after an error. */
Store *store_open(Context *cx, const char *path, StoreAccess access);
/* Lets a reader see one state in several queries. Writers wait until its store_commit(). */
void store_begin(Store *store);
/* True once all changes are on the disk. Without this call, none of them is made. */
bool store_commit(Store *store);
bool store_failed(const Store *store);
/* The version that the file had when it was opened. */
long store_version_found(const Store *store);
const Catalogue *store_catalogue(const Store *store);

/* Values reach SQL only as parameters. A NULL one is SQL's NULL, and that comes back as "". */
Rows store_rows(Store *store, Arena *arena, const char *sql, const char *const *parameters, size_t count);
#define QUERY(store, arena, sql, ...)                                                                              \
    store_rows(store, arena, sql, (const char *const[]){__VA_ARGS__},                                              \
               sizeof((const char *const[]){__VA_ARGS__}) / sizeof(char *))

void store_put_file(Store *store, const char *id, Bytes bytes);
/* Empty when there is none. */
Bytes store_file(Store *store, Arena *arena, const char *id);
/* The same two for evidence, by its hash. Putting it again restores bytes that were damaged. */
void store_put_evidence(Store *store, const char *sha256, Bytes bytes);
Bytes store_evidence(Store *store, Arena *arena, const char *sha256);
/* A consistent copy at `path`, which must not exist. It gets the archive's mode. */
bool store_backup(Store *store, const char *path);
