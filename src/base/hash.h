/* A quick hash for tables in memory. It differs between kinds of processor, so nothing stored may depend on it. */
#pragma once

#include <stdint.h>

/* `seed` may be the hash of what came before. */
uint64_t hash_text(uint64_t seed, const char *text);
