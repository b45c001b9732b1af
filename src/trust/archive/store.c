#include "trust/archive/store.h"

#include "base/file.h"
#include "base/loaded.h"

#include <fcntl.h>
#include <sqlite3.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#define APPLICATION_ID "1667657842" /* "cfpr" */

enum { WAIT_MILLISECONDS = 60000 };

/* No row is ever changed but the head. A document's status follows from its events. */
#define TABLES_OF_VERSION_1(place)                                                                                 \
    "CREATE " place " TABLE files (id INTEGER PRIMARY KEY, bytes BLOB NOT NULL);"                                  \
    "CREATE " place                                                                                                \
    " TABLE documents (id INTEGER PRIMARY KEY, revision INTEGER, trust TEXT, sha256 TEXT UNIQUE, number TEXT,"     \
    " kind TEXT, lang TEXT, product TEXT, model TEXT, producer TEXT, standard TEXT, date TEXT, total TEXT,"        \
    " footprint TEXT, unit TEXT, signers TEXT);"                                                                   \
    "CREATE INDEX documents_by_number ON documents (number);"                                                      \
    "CREATE " place                                                                                                \
    " TABLE events (id INTEGER PRIMARY KEY, time TEXT, action TEXT, document INTEGER, reason TEXT,"                \
    " record TEXT, hash TEXT);"                                                                                    \
    "CREATE INDEX events_by_document ON events (document);"                                                        \
    "CREATE " place " TABLE head (events INTEGER, hash TEXT);"                                                     \
    "INSERT INTO head VALUES (0, '');"

#define TABLES_OF_VERSION_2(place)                                                                                 \
    "CREATE " place                                                                                                \
    " TABLE facts (document INTEGER PRIMARY KEY, inventory_sha256 TEXT, conclusion TEXT, valid_until TEXT);"       \
    "CREATE " place " TABLE evidence (sha256 TEXT PRIMARY KEY, bytes BLOB NOT NULL);"

/* A table in memory hides the file's table of the same name. */
static const char FACTS_IN_MEMORY[] =
    "CREATE TEMP TABLE facts (document INTEGER PRIMARY KEY, inventory_sha256 TEXT, conclusion TEXT, valid_until TEXT);"
    "INSERT INTO temp.facts SELECT * FROM main.facts;";

static const char COLUMNS_OF_VERSION_3[] = "ALTER TABLE facts ADD statement_number TEXT;"
                                           "ALTER TABLE facts ADD review_date TEXT;"
                                           "ALTER TABLE facts ADD surveillance_due TEXT;"
                                           "ALTER TABLE facts ADD previous TEXT;"
                                           "CREATE INDEX facts_by_statement ON facts (statement_number);"
                                           "CREATE INDEX facts_by_previous ON facts (previous);";

/* clang-format off */
#define SQLITE_FUNCTIONS(X) \
    X(sqlite3_bind_blob64) X(sqlite3_bind_parameter_count) X(sqlite3_bind_text) X(sqlite3_busy_timeout) \
    X(sqlite3_close) X(sqlite3_column_blob) X(sqlite3_column_bytes) X(sqlite3_column_count) \
    X(sqlite3_column_text) X(sqlite3_create_function) X(sqlite3_errstr) X(sqlite3_exec) X(sqlite3_finalize) \
    X(sqlite3_open_v2) X(sqlite3_prepare_v2) X(sqlite3_result_text) X(sqlite3_step) \
    X(sqlite3_value_text)
/* clang-format on */

typedef struct {
    SQLITE_FUNCTIONS(LOADED_MEMBER)
} Sqlite;

struct Store {
    Context *cx;
    const char *path;
    Sqlite lib;
    sqlite3 *db;
    long version; /* 0 while the file is empty */
    bool failed, read_only;
};

/* A writer that was killed leaves a journal, and only one who may write can put its pages back. */
static bool awaits_recovery(const Store *store, int code)
{
    Arena *arena = store->cx->arena;
    return store->read_only && code != SQLITE_BUSY &&
           file_exists(text_format(arena, "%s-journal", path_canonical(arena, store->path)));
}

static bool holds(Store *store, int code)
{
    if (code != SQLITE_OK && code != SQLITE_DONE && code != SQLITE_ROW && !store->failed) {
        FAIL(store->cx, ((Place){store->path, 0}),
             awaits_recovery(store, code) ? "archive-interrupted"
             : code == SQLITE_BUSY        ? "archive-busy"
                                          : "archive-failed",
             plain(text_format(store->cx->arena, "%s", store->lib.sqlite3_errstr(code))));
        store->failed = true;
    }
    return !store->failed;
}

static bool run(Store *store, const char *sql)
{
    return !store->failed && holds(store, store->lib.sqlite3_exec(store->db, sql, NULL, NULL, NULL));
}

static sqlite3_stmt *prepare(Store *store, const char *sql, const char *const *parameters, size_t count)
{
    sqlite3_stmt *statement = NULL;
    if (store->failed || !holds(store, store->lib.sqlite3_prepare_v2(store->db, sql, -1, &statement, NULL)))
        return NULL;
    for (int i = 0; i < (int)count && i < store->lib.sqlite3_bind_parameter_count(statement); i++)
        holds(store, store->lib.sqlite3_bind_text(statement, i + 1, parameters[i], -1, NULL));
    return statement;
}

static bool step(Store *store, sqlite3_stmt *statement)
{
    const int code = store->failed ? SQLITE_DONE : store->lib.sqlite3_step(statement);
    return holds(store, code) && code == SQLITE_ROW;
}

Rows store_rows(Store *store, Arena *arena, const char *sql, const char *const *parameters, size_t count)
{
    Rows rows = {0};
    sqlite3_stmt *statement = prepare(store, sql, parameters, count);
    while (step(store, statement)) {
        Strings row = {0};
        for (int i = 0; i < store->lib.sqlite3_column_count(statement); i++) {
            const unsigned char *text = store->lib.sqlite3_column_text(statement, i);
            PUSH(arena, row, text ? text_format(arena, "%s", text) : "");
        }
        PUSH(arena, rows, row);
    }
    store->lib.sqlite3_finalize(statement);
    return rows;
}

static void put_blob(Store *store, const char *sql, const char *id, Bytes bytes)
{
    sqlite3_stmt *statement = prepare(store, sql, &id, 1);
    if (statement && holds(store, store->lib.sqlite3_bind_blob64(statement, 2, bytes.data, bytes.size, NULL)))
        step(store, statement);
    store->lib.sqlite3_finalize(statement);
}

static Bytes get_blob(Store *store, Arena *arena, const char *sql, const char *id)
{
    sqlite3_stmt *statement = prepare(store, sql, &id, 1);
    const char *data = step(store, statement) ? store->lib.sqlite3_column_blob(statement, 0) : NULL;
    const size_t size = data ? (size_t)store->lib.sqlite3_column_bytes(statement, 0) : 0;
    const Bytes bytes = data ? (Bytes){text_copy(arena, data, size), size} : bytes_of("");
    store->lib.sqlite3_finalize(statement);
    return bytes;
}

void store_put_file(Store *store, const char *id, Bytes bytes)
{
    put_blob(store, "INSERT INTO files VALUES (?, ?)", id, bytes);
}

Bytes store_file(Store *store, Arena *arena, const char *id)
{
    return get_blob(store, arena, "SELECT bytes FROM files WHERE id = ?", id);
}

void store_put_evidence(Store *store, const char *sha256, Bytes bytes)
{
    put_blob(
        store,
        "INSERT INTO evidence VALUES (?, ?) ON CONFLICT DO UPDATE SET bytes = excluded.bytes WHERE bytes <> excluded.bytes",
        sha256, bytes);
}

Bytes store_evidence(Store *store, Arena *arena, const char *sha256)
{
    return get_blob(store, arena, "SELECT bytes FROM evidence WHERE sha256 = ?", sha256);
}

/* fold(text): the form in which names are searched. */
static void fold(sqlite3_context *call, int count, sqlite3_value **values)
{
    (void)count;
    /* The store's table is out of reach: even a call's user data can be had only through the library. */
    void *library = loaded_library(SONAME_SQLITE3);
    const Sqlite lib = {LOADED_VALUE(sqlite3_value_text) LOADED_VALUE(sqlite3_result_text)};
    Arena *arena = arena_new();
    const char *text = (const char *)lib.sqlite3_value_text(values[0]);
    lib.sqlite3_result_text(call, text_key_lower(arena, text_printable(arena, text ? text : "")), -1,
                            SQLITE_TRANSIENT);
    arena_free(arena);
}

static void check_version(Store *store)
{
    const Rows rows = QUERY(
        store, store->cx->arena,
        "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version",
        NULL);
    if (!rows.count)
        return;
    const char *const *found = rows.items[0].items;
    if (text_equal(found[0], "0") && text_equal(found[2], "0"))
        return;
    const bool ours = text_equal(found[0], APPLICATION_ID);
    store->version = strtol(found[1], NULL, 10);
    store->failed = !ours || store->version > STORE_VERSION;
    if (store->failed)
        FAIL(store->cx, ((Place){store->path, 0}), ours ? "archive-newer" : "archive-foreign", plain(found[1]));
}

/* Earlier releases kept a write-ahead log, whose files even a reader must create. While another process has such an
 * archive open it cannot be changed over, and then it works on as it is. */
static void use_rollback_journal(Store *store)
{
    store->lib.sqlite3_exec(store->db, "PRAGMA journal_mode = DELETE", NULL, NULL, NULL);
}

static void release(void *object)
{
    const Store *store = object;
    store->lib.sqlite3_close(store->db);
}

/* A name such as ":memory:" or "file:x" must mean a file. */
static const char *as_file(Arena *arena, const char *path)
{
    return path[0] == '/' ? path : path_join(arena, ".", path);
}

/* Whether the archive is marked for a write-ahead log, but has none: nobody has it open, and all is in the one
 * file. */
static bool has_idle_log(Arena *arena, const char *path)
{
    enum { VERSION_AT = 18, WITH_LOG = 2 };
    unsigned char version = 0;
    const int file = open(path, O_RDONLY);
    const bool marked = file >= 0 && pread(file, &version, 1, VERSION_AT) == 1 && version == WITH_LOG;
    if (file >= 0)
        close(file);
    return marked && !file_exists(text_format(arena, "%s-wal", path_canonical(arena, path)));
}

/* SQLite would create an idle log's files for a reader. One who may not write the archive either cannot do that, or
 * leaves files behind that its owner cannot write. So such a reader takes the file as it is. */
static int open_database(Store *store, StoreAccess use)
{
    Arena *arena = store->cx->arena;
    const char *path = store->path;
    if (use != STORE_READ || (access(path, W_OK) == 0 && access(path_folder(arena, path), W_OK) == 0))
        return store->lib.sqlite3_open_v2(as_file(arena, path), &store->db,
                                          SQLITE_OPEN_READWRITE | (use == STORE_CREATE ? SQLITE_OPEN_CREATE : 0),
                                          NULL);
    store->read_only = true;
    Buffer uri = {.arena = arena};
    buffer_add(&uri, "file:");
    for (const char *at = as_file(arena, path); *at; at++)
        buffer_format(&uri, "%%%02X", (unsigned char)*at);
    buffer_add(&uri, has_idle_log(arena, path) ? "?immutable=1" : "");
    return store->lib.sqlite3_open_v2(buffer_text(&uri), &store->db, SQLITE_OPEN_READONLY | SQLITE_OPEN_URI, NULL);
}

static void migrate(Store *store)
{
    if (store->version < 1)
        run(store, TABLES_OF_VERSION_1("") "PRAGMA application_id = " APPLICATION_ID);
    if (store->version < 2)
        run(store, TABLES_OF_VERSION_2(""));
    if (store->version < 3 && run(store, COLUMNS_OF_VERSION_3))
        run(store, "PRAGMA user_version = 3");
}

static void migrate_in_memory(Store *store)
{
    if (store->version == STORE_VERSION)
        return;
    if (store->version < 1)
        run(store, TABLES_OF_VERSION_1("TEMP"));
    run(store, store->version == 2 ? FACTS_IN_MEMORY : TABLES_OF_VERSION_2("TEMP"));
    run(store, COLUMNS_OF_VERSION_3);
}

Store *store_open(Context *cx, const char *path, StoreAccess access)
{
    if (access != STORE_CREATE && !file_exists(path)) {
        context_fail(cx, (Place){path, 0}, "archive-missing");
        return NULL;
    }
    if (access == STORE_CREATE && !file_make_folder(cx, path_folder(cx->arena, path)))
        return NULL;
    Store *store = NEW(cx->arena, Store);
    void *library = loaded_library(SONAME_SQLITE3);
    *store = (Store){.cx = cx, .path = path, .lib = {SQLITE_FUNCTIONS(LOADED_VALUE)}};
    holds(store, open_database(store, access));
    arena_defer(cx->arena, release, store);
    if (store->failed)
        return NULL;
    store->lib.sqlite3_busy_timeout(store->db, WAIT_MILLISECONDS);
    store->lib.sqlite3_create_function(store->db, "fold", 1, SQLITE_UTF8, NULL, fold, NULL, NULL);
    run(store, "PRAGMA trusted_schema = OFF; PRAGMA synchronous = EXTRA");
    check_version(store); /* before anything is written to a file that is not ours */
    if (access != STORE_READ && !store->failed)
        use_rollback_journal(store);
    if (access == STORE_READ && store->version < STORE_VERSION)
        run(store, "PRAGMA temp_store = MEMORY");
    run(store, access == STORE_READ ? "BEGIN" : "BEGIN IMMEDIATE");
    check_version(store);
    (access == STORE_READ ? migrate_in_memory : migrate)(store);
    if (access == STORE_READ)
        store_commit(store);
    return store->failed ? NULL : store;
}

void store_begin(Store *store)
{
    run(store, "BEGIN");
}

bool store_commit(Store *store)
{
    return run(store, "COMMIT");
}

bool store_failed(const Store *store)
{
    return store->failed;
}

long store_version_found(const Store *store)
{
    return store->version;
}

const Catalogue *store_catalogue(const Store *store)
{
    return store->cx->catalogue;
}

/* The copy is made in a file that only its owner may read, and gets the archive's mode once it is whole. */
bool store_backup(Store *store, const char *path)
{
    Arena *arena = store->cx->arena;
    const char *temporary = text_format(arena, "%s.%ld.tmp", as_file(arena, path), (long)getpid());
    struct stat archive;
    const int copy = stat(store->path, &archive) == 0 ? open(temporary, O_WRONLY | O_CREAT | O_EXCL, 0600) : -1;
    store->path = path;
    if (copy < 0)
        return holds(store, SQLITE_CANTOPEN);
    QUERY(store, arena, "VACUUM INTO ?", temporary);
    const bool kept = !store->failed && fchmod(copy, archive.st_mode & 0777) == 0 && fsync(copy) == 0 &&
                      rename(temporary, path) == 0;
    holds(store, kept ? SQLITE_OK : SQLITE_IOERR);
    close(copy);
    unlink(temporary);
    file_sync_folder(path_folder(arena, path));
    return !store->failed;
}
