/* The first way in which the pages are not what their tree gives. */
#pragma once

#include <stddef.h>

typedef struct {
    const char *key; /* of the catalogue's group "remark"; NULL while all agrees */
    size_t page;     /* from 1 */
    const char *shown, *wanted;
} PageDifference;
