#include "app/examples.h"

#include "app/family.h"
#include "base/path.h"

#include <string.h>

static const char FOLDER[] = "examples/";

Examples app_examples(const Context *cx)
{
    Context own = {.arena = cx->arena, .catalogue = cx->catalogue};
    const Bundle files = bundle_builtin(cx->arena, FOLDER);
    Examples examples = {0};
    EACH(const Member, file, files) {
        InputFile input = {.name = file->name, .bytes = file->bytes};
        const Inventory *inventory = text_ends(file->name, ".xml") ? app_inventory_whole(&own, &input) : NULL;
        /* Those in other folders are steps of a guide, and may name files that an earlier step makes. */
        if (inventory && (!strchr(file->name + strlen(FOLDER), '/') || inventory_is_family(inventory)))
            PUSH(cx->arena, examples,
                 (Example){file->name + strlen(FOLDER), node_text(inventory->product, "name"),
                           node_text(inventory->product, "model"), inventory->dialect->id,
                           inventory_is_family(inventory)});
    }
    return examples;
}

/* The other files of its folder are no part of an example, and the page would call them unused. */
static Bundle mentioned_in(Arena *arena, const char *inventory, Bundle files)
{
    Bundle mentioned = {0};
    EACH(const Member, file, files)
        if (strstr(inventory, text_format(arena, "\"%s\"", file->name)))
            PUSH(arena, mentioned, *file);
    return mentioned;
}

bool app_example(Context *cx, const char *name, InputFile *input)
{
    const char *path = text_format(cx->arena, "%s%s", FOLDER, name);
    const char *folder = text_format(cx->arena, "%s/", path_folder(cx->arena, path));
    Bundle files = bundle_builtin(cx->arena, folder);
    EACH(Member, file, files)
        file->name += strlen(folder);
    const Member *found = bundle_find(&files, path_name(path));
    if (found)
        *input = (InputFile){.name = found->name,
                             .bytes = found->bytes,
                             .files = {.bundle = mentioned_in(cx->arena, found->bytes.data, files)}};
    else
        FAIL(cx, (Place){0}, "file-unreadable", plain(name), word_in(cx, "errno", "missing"));
    return found != NULL;
}
