#include "trust/archive/query.h"

#include "base/digest.h"

#include <string.h>

/* A shorter word, such as a year, would begin some hash by chance. After a number, a part of a hash must be longer
 * still, since a model's name may be all digits. */
enum { LEAST_DIGITS = 6, LEAST_DIGITS_AFTER_NUMBER = 16, ALL_DIGITS = 2 * DIGEST_BYTES };

/* How many hexadecimal digits the text ends with. */
static size_t final_digits(const char *text)
{
    const size_t size = strlen(text);
    size_t count = 0;
    while (count < size && strchr("0123456789abcdef", text[size - count - 1]))
        count++;
    return count;
}

static bool is_hash(const char *text, size_t least)
{
    return strlen(text) >= least && final_digits(text) == strlen(text);
}

static Query number_and_hash(Arena *arena, const char *key, size_t number_size, const char *hash)
{
    return (Query){.hash = hash, .number = number_size ? text_copy(arena, key, number_size) : NULL};
}

/* A pasted hash may be broken over lines, or may have lost the line break that parted it from the number. */
Query query_read(Arena *arena, const char *text)
{
    static const char LABEL[] = "sha-256";
    Query query = {0};
    if (!text)
        return query;
    const char *folded = text_lower(arena, text_fold(arena, text_printable(arena, text)));
    const char *key = text_key(arena, folded), *label = strstr(key, LABEL);
    if (label && is_hash(label + strlen(LABEL), LEAST_DIGITS))
        return number_and_hash(arena, key, (size_t)(label - key), label + strlen(LABEL));
    const Strings pieces = text_split(arena, folded, ' ');
    EACH(const char *, piece, pieces)
        if (**piece)
            PUSH(arena, query.words, *piece);
    const size_t size = strlen(key);
    const char *last = query.words.count > 1 ? query.words.items[query.words.count - 1] : "";
    if (final_digits(key) >= ALL_DIGITS && size > ALL_DIGITS)
        return number_and_hash(arena, key, size - ALL_DIGITS, key + size - ALL_DIGITS);
    if (is_hash(key, LEAST_DIGITS))
        query.hash = key;
    else if (is_hash(last, LEAST_DIGITS_AFTER_NUMBER))
        return number_and_hash(arena, key, size - strlen(last), last);
    return query;
}
