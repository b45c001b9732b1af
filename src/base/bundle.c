#include "base/bundle.h"

#include "base/resource.h"

#include <string.h>

const Member *bundle_find(const Bundle *bundle, const char *name)
{
    EACH(const Member, member, *bundle)
        if (text_equal(member->name, name))
            return member;
    return NULL;
}

Bundle bundle_builtin(Arena *arena, const char *prefix)
{
    Bundle bundle = {0};
    for (const Resource *resource = RESOURCES; resource->path; resource++)
        if (text_starts(resource->path, prefix))
            PUSH(arena, bundle, (Member){resource->path, {resource->data, resource->size}});
    return bundle;
}

Bytes bytes_of(const char *text)
{
    return (Bytes){text, strlen(text)};
}

bool bytes_equal(Bytes a, Bytes b)
{
    return a.size == b.size && (!a.size || memcmp(a.data, b.data, a.size) == 0);
}
