#include "base/file.h"
#include "cli/cli.h"
#include "standards/standards.h"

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

const Assessment *session_assess(const Session *session, Context *cx, const char *path, const Inventory **inventory)
{
    const Inventory *read = inventory_read(cx, path, standards_dialects());
    const Ledger *ledger = read ? ledger_compute(cx, read, standard_of(read->dialect), session->library) : NULL;
    if (inventory)
        *inventory = read;
    return ledger ? assessment_make(cx, ledger) : NULL;
}

Status status_worse(Status a, Status b)
{
    return a > b ? a : b;
}
