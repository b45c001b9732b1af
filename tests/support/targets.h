/* What `make fuzz` feeds, and what tests/fuzz/test_finds.c feeds again. Each aborts if a promise is broken. */
#pragma once

#include "support/support.h"

typedef struct {
    const char *name;
    void (*feed)(Context *cx, Bytes input);
} Target;

/* Ended by a NULL name. */
extern const Target TARGETS[];

void target_run(const Target *target, const void *data, size_t size);
