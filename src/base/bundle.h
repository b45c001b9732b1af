/* Named files in memory. */
#pragma once

#include "base/text.h"

typedef struct {
    const char *name;
    Bytes bytes;
} Member;

typedef LIST(Member) Bundle;

/* NULL when there is none. */
const Member *bundle_find(const Bundle *bundle, const char *name);
/* The built-in files whose paths begin with `prefix`. */
Bundle bundle_builtin(Arena *arena, const char *prefix);
Bytes bytes_of(const char *text);
bool bytes_equal(Bytes a, Bytes b);
