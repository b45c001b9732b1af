#include "base/hash.h"

#include <string.h>

static uint64_t mix(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 32;
}

/* Eight bytes at a time. */
uint64_t hash_text(uint64_t seed, const char *text)
{
    size_t left = strlen(text);
    uint64_t hash = seed + left, word = 0;
    for (; left >= sizeof word; left -= sizeof word, text += sizeof word) {
        memcpy(&word, text, sizeof word);
        hash = mix(hash, word);
    }
    for (word = 0; left; left--)
        word = word << 8 | (unsigned char)*text++;
    return mix(mix(hash, word), 0);
}
