#include "base/file.h"
#include "base/resource.h"
#include "cli/cli.h"
#include "workbook/form.h"

#include <string.h>

#define PREFIX "templates/"

/* NULL for a file that is no user's to change. */
static const char *target_of(Session *session, const Resource *resource)
{
    return text_starts(resource->path, PREFIX) && !text_starts(resource->path, FORMS_FOLDER) &&
                   !text_equal(resource->path, COMPLETION_SCRIPT)
               ? path_join(session->cx.arena, session->options.output, resource->path + strlen(PREFIX))
               : NULL;
}

/* A file that is there and differs may hold someone's work. */
static void check_target(Context *cx, const char *path, const Resource *resource)
{
    Bytes there;
    if (file_exists(path) && file_read(cx, path, (Place){path, 0}, &there) &&
        (there.size != resource->size || memcmp(there.data, resource->data, there.size) != 0))
        context_fail(cx, (Place){path, 0}, "template-changed");
}

Status command_templates(Session *session)
{
    Context *cx = &session->cx;
    if (!session->options.output) {
        FAIL(cx, (Place){0}, "output-missing", word(cx, "usage.templates"));
        return STATUS_BAD_INPUT;
    }
    for (const Resource *resource = RESOURCES; resource->path && !session->options.force; resource++)
        if (target_of(session, resource))
            check_target(cx, target_of(session, resource), resource);
    for (const Resource *resource = RESOURCES; resource->path && !cx->errors; resource++) {
        const char *path = target_of(session, resource);
        if (path && file_make_folder(cx, path_folder(cx->arena, path)))
            file_write(cx, path, (Bytes){resource->data, resource->size});
    }
    if (cx->errors)
        return STATUS_BAD_INPUT;
    print_wrote(session, cx, session->options.output);
    return STATUS_DONE;
}
