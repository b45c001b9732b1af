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

static bool is_letter(char c)
{
    return c >= 'a' && c <= 'z';
}

/* The end of a longer word does not count: "methane" does not hold "ethane". */
static bool holds_whole(const char *outer, const char *inner)
{
    for (const char *at = strlen(inner) > 2 ? strstr(outer, inner) : NULL; at; at = strstr(at + 1, inner))
        if (at == outer || !is_letter(at[-1]) || !is_letter(*at))
            return true;
    return false;
}

/* From 0 (the same) to 1; a name that holds the other whole is never further than a half. */
static double distance(Arena *arena, const char *wrong, const char *candidate)
{
    const Word a = letters_of(text_key_lower(arena, wrong)), b = letters_of(text_key_lower(arena, candidate));
    const double share = (double)edits(&a, &b) / (double)((a.count > b.count ? a.count : b.count) + !a.count);
    wrong = text_lower(arena, text_fold(arena, wrong));
    candidate = text_lower(arena, text_fold(arena, candidate));
    return holds_whole(candidate, wrong) || holds_whole(wrong, candidate) ? share / 2 : share;
}

Strings suggest_near(Arena *arena, const char *wrong, Strings candidates, size_t most)
{
    Arena *scratch = arena_new();
    double *distances = NEW_ARRAY(scratch, double, candidates.count);
    for (size_t i = 0; i < candidates.count; i++)
        distances[i] = distance(scratch, wrong, candidates.items[i]);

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
