#include "base/resource.h"

#include <stdlib.h>
#include <string.h>

static int by_path(const void *path, const void *resource)
{
    return strcmp(path, ((const Resource *)resource)->path);
}

const Resource *resource_find(const char *path)
{
    return path ? bsearch(path, RESOURCES, RESOURCE_COUNT, sizeof *RESOURCES, by_path) : NULL;
}
