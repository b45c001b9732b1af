#include "app/builtin.h"

#include "base/file.h"
#include "base/resource.h"
#include "exchange/workbook/form.h"
#include "study/inventory/xsd.h"
#include "study/standards/own.h"

#include <string.h>

#define PREFIX "templates/"
#define COMPLETION_SCRIPT PREFIX "completion.bash"

const char *app_schema(const Context *cx)
{
    return xsd_write(cx->arena, standards_known(cx->catalogue));
}

const char *app_completion_script(void)
{
    return resource_find(COMPLETION_SCRIPT)->data;
}

/* NULL for a file that is no user's to change. */
static const char *target_of(Arena *arena, const char *folder, const Resource *resource)
{
    return text_starts(resource->path, PREFIX) && !text_starts(resource->path, FORMS_FOLDER) &&
                   !text_equal(resource->path, COMPLETION_SCRIPT)
               ? path_join(arena, folder, resource->path + strlen(PREFIX))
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

bool app_copy_templates(Context *cx, const char *folder, bool force)
{
    for (const Resource *resource = RESOURCES; resource->path && !force; resource++)
        if (target_of(cx->arena, folder, resource))
            check_target(cx, target_of(cx->arena, folder, resource), resource);
    for (const Resource *resource = RESOURCES; resource->path && !cx->errors; resource++) {
        const char *path = target_of(cx->arena, folder, resource);
        if (path && file_make_folder(cx, path_folder(cx->arena, path)))
            file_write(cx, path, (Bytes){resource->data, resource->size});
    }
    return !cx->errors;
}
