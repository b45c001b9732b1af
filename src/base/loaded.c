#include "base/loaded.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { STATUS_OF_LOADER = 127 };

static void *required(void *found)
{
    if (!found) {
        fprintf(stderr, "cfpress: error while loading shared libraries: %s\n", dlerror());
        exit(STATUS_OF_LOADER);
    }
    return found;
}

void *loaded_library_if_any(const char *soname)
{
    return dlopen(soname, RTLD_LAZY | RTLD_LOCAL);
}

void *loaded_library(const char *soname)
{
    return required(loaded_library_if_any(soname));
}

LoadedFunction loaded_function(void *library, const char *name)
{
    const void *address = required(dlsym(library, name));
    LoadedFunction function = NULL;
    memcpy(&function, &address, sizeof function); /* ISO C has no cast from data to a function */
    return function;
}
