#include "base/named_files.h"

#include "base/file.h"

/* Windows writes its paths with backslashes. */
static const char *with_slashes(Arena *arena, const char *name)
{
    Buffer out = {.arena = arena};
    for (; *name; name++)
        buffer_add_char(&out, (char)(*name == '\\' ? '/' : *name));
    return buffer_text(&out);
}

/* The one file that has the name but for its case, or has it with an extension added. */
static const Member *member_like(Arena *arena, const Bundle *bundle, const char *name)
{
    const char *wanted = text_lower(arena, name);
    const Member *found = NULL;
    size_t count = 0;
    EACH(const Member, member, *bundle) {
        const char *own = text_lower(arena, member->name);
        if (text_equal(own, wanted) || text_equal(path_with_ending(arena, own, ""), wanted)) {
            found = member;
            count++;
        }
    }
    return count == 1 ? found : NULL;
}

const Member *named_files_member(Arena *arena, const NamedFiles *files, const char *name)
{
    name = with_slashes(arena, name);
    while (text_starts(name, "./"))
        name += 2;
    const Member *member = bundle_find(&files->bundle, name);
    if (!member)
        member = bundle_find(&files->bundle, path_name(name));
    return member ? member : member_like(arena, &files->bundle, path_name(name));
}

bool named_files_read(Context *cx, const NamedFiles *files, const char *name, Place blame, Bytes *bytes)
{
    name = with_slashes(cx->arena, name);
    if (files->folder)
        return file_read_inside(cx, files->folder, name, blame, bytes);
    if (path_leaves_folder(name)) {
        FAIL(cx, blame, "file-outside", plain(name));
        return false;
    }
    const Member *member = named_files_member(cx->arena, files, name);
    if (member)
        *bytes = member->bytes;
    else
        FAIL(cx, blame, "file-not-sent", plain(name));
    return member != NULL;
}
