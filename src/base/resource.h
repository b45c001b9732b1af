/* The files of templates/, factors/, fonts/, releases/, web/ and examples/, built into the program. */
#pragma once

#include <stddef.h>

typedef struct {
    const char *path; /* from the project's root, such as "templates/zh/fan.md" */
    const char *data; /* NUL-terminated */
    size_t size;
} Resource;

/* Sorted by path. The last has a NULL path. */
extern const Resource RESOURCES[];
extern const size_t RESOURCE_COUNT; /* without that last */

/* NULL when there is none. */
const Resource *resource_find(const char *path);
