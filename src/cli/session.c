#include "base/file.h"
#include "cli/cli.h"
#include "sign/reader.h"
#include "standards/standards.h"

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

bool session_open(Session *session)
{
    session->house = house_load(&session->cx, session->options.templates, session->catalogue);
    session->library = library_load(&session->cx, session->options.factor_folders);
    print_diagnostics(session, &session->cx);
    return session->house && session->library;
}

static void add_folder(Context *cx, const char *folder, Strings *paths)
{
    const size_t before = paths->count;
    Strings inside;
    if (!file_list(cx, folder, &inside))
        return;
    EACH(const char *, path, inside)
        if (text_ends(text_lower(cx->arena, *path), ".xml"))
            PUSH(cx->arena, *paths, *path);
    if (paths->count == before)
        context_fail(cx, (Place){folder, 0}, "folder-without-inventories");
}

bool session_inputs(Session *session, Strings *paths)
{
    *paths = (Strings){0};
    EACH(const char *, operand, session->options.operands) {
        if (file_is_folder(*operand))
            add_folder(&session->cx, *operand, paths);
        else
            PUSH(session->cx.arena, *paths, *operand);
    }
    return !session->cx.errors;
}

const Assessment *session_study(const Session *session, Context *cx, const Inventory *inventory)
{
    const Ledger *ledger =
        inventory ? ledger_compute(cx, inventory, standard_of(inventory->dialect), session->library) : NULL;
    return ledger ? assessment_make(cx, ledger) : NULL;
}

const Assessment *session_assess(const Session *session, Context *cx, const char *path, const Inventory **inventory)
{
    const Inventory *read = inventory_read(cx, path, standards_dialects());
    if (inventory)
        *inventory = read;
    return session_study(session, cx, read);
}

bool session_read_pdf(Context *cx, const char *path, Bytes *bytes)
{
    if (!file_read(cx, path, (Place){path, 0}, bytes))
        return false;
    if (!reader_is_pdf(*bytes))
        context_fail(cx, (Place){path, 0}, "not-pdf");
    return reader_is_pdf(*bytes);
}

bool session_is_signed(const Context *cx, const char *path)
{
    Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
    Bytes bytes;
    const Reader *file =
        file_is_ordinary(path) && file_read(&own, path, (Place){0}, &bytes) ? reader_open(own.arena, bytes) : NULL;
    bool found = false;
    for (SignerRole role = 0; file && role < SIGNER_COUNT; role++)
        found = found || reader_signed(file, role);
    arena_free(own.arena);
    return found;
}

Trust session_trust(Session *session)
{
    const Options *options = &session->options;
    const time_t at = options->at.year ? (date_serial(options->at) * 24 + 12) * 3600 : time(NULL); /* noon, UTC */
    return (Trust){trust_load(&session->cx, options->trust), at};
}

static bool read_today(Context *cx, Date *today)
{
    const char *epoch = getenv("SOURCE_DATE_EPOCH");
    const bool fixed = epoch && *epoch;
    const time_t seconds = fixed ? (time_t)strtoll(epoch, NULL, 10) : time(NULL);
    struct tm day;
    if ((fixed && (epoch[strspn(epoch, "0123456789")] || strlen(epoch) > 11)) ||
        !(fixed ? gmtime_r : localtime_r)(&seconds, &day)) {
        FAIL(cx, (Place){0}, "epoch-broken", plain(epoch));
        return false;
    }
    *today = date_of(&day);
    return true;
}

bool session_edition(Session *session, Edition *edition)
{
    const Options *options = &session->options;
    *edition = (Edition){.lang = options->document_lang,
                         .house = session->house,
                         .sampling = options->sampling,
                         .detached = options->detached,
                         .stock = stock_new(session->cx.arena)};
    FontChoice choice = {.folder = options->fonts};
    memcpy(choice.families, session->house->families, sizeof choice.families);
    edition->fonts = options->markdown ? NULL : fonts_load(&session->cx, &choice);
    return (edition->fonts || options->markdown) && read_today(&session->cx, &edition->today);
}

/* Processes, not threads: libharu does not promise to be safe in threads, and a fork shares all that is loaded. */
Status session_spread(Session *session, size_t count, Status (*job)(const Session *, const void *, size_t),
                      const void *data)
{
    const size_t workers = session->options.workers < count ? session->options.workers : count;
    Status status = STATUS_DONE;
    fflush(NULL);
    for (size_t worker = 0; worker < workers; worker++) {
        const pid_t child =
            worker + 1 < workers ? fork() : -1; /* the last share, or one with no process, is done here */
        Status own = STATUS_DONE;
        for (size_t i = worker; child <= 0 && i < count; i += workers)
            own = status_worse(own, job(session, data, i));
        if (child == 0) {
            fflush(NULL);
            _exit((int)own);
        }
        status = status_worse(status, own);
    }
    for (int ended; wait(&ended) > 0;)
        status = status_worse(status, status_of_child(ended));
    return status;
}

Status status_of_child(int ended)
{
    return WIFEXITED(ended) && WEXITSTATUS(ended) <= STATUS_FAILS ? (Status)WEXITSTATUS(ended) : STATUS_BAD_INPUT;
}

Status status_worse(Status a, Status b)
{
    return a > b ? a : b;
}
