#include "base/suggest.h"

#include <string.h>

enum { LONGEST = 48 };

typedef struct {
    uint32_t letters[LONGEST];
    size_t count;
} Word;

static Word letters_of(const char *text)
{
    Word word = {0};
    while (*text && word.count < LONGEST)
        word.letters[word.count++] = text_next(&text);
    return word;
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Insertions, deletions, changes and swaps of neighbours. */
static size_t edits(const Word *a, const Word *b)
{
    size_t cost[LONGEST + 1][LONGEST + 1];
    for (size_t i = 0; i <= a->count; i++)
        for (size_t j = 0; j <= b->count; j++) {
            if (!i || !j) {
                cost[i][j] = i + j;
                continue;
            }
            const size_t change = cost[i - 1][j - 1] + (a->letters[i - 1] != b->letters[j - 1]);
            cost[i][j] = least(change, least(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a->letters[i - 1] == b->letters[j - 2] && a->letters[i - 2] == b->letters[j - 1])
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    return cost[a->count][b->count];
}

/* From 0 (the same) to 1; a name that holds the other whole is never further than a half. */
static double distance(const char *wrong, const char *candidate)
{
    const Word a = letters_of(wrong), b = letters_of(candidate);
    const double share = (double)edits(&a, &b) / (double)((a.count > b.count ? a.count : b.count) + !a.count);
    const bool holds =
        (strlen(wrong) > 2 && strstr(candidate, wrong)) || (strlen(candidate) > 2 && strstr(wrong, candidate));
    return holds ? share / 2 : share;
}

Strings suggest_near(Arena *arena, const char *wrong, Strings candidates, size_t most)
{
    Arena *scratch = arena_new();
    double *distances = NEW_ARRAY(scratch, double, candidates.count);
    wrong = text_key_lower(scratch, wrong);
    for (size_t i = 0; i < candidates.count; i++)
        distances[i] = distance(wrong, text_key_lower(scratch, candidates.items[i]));

    Strings near = {0};
    while (near.count < most && candidates.count) {
        size_t best = 0;
        for (size_t i = 1; i < candidates.count; i++)
            best = distances[i] < distances[best] ? i : best;
        if (distances[best] > 0.5)
            break;
        PUSH(arena, near, candidates.items[best]);
        for (size_t i = 0; i < candidates.count; i++)
            if (text_equal(candidates.items[i], candidates.items[best]))
                distances[i] = 1;
    }
    arena_free(scratch);
    return near;
}
