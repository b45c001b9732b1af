#include "document/template/numbering.h"

#include "base/long_text.h"
#include "base/map.h"

#include <stdlib.h>
#include <string.h>

static const char OPENING[] = "<!-- number ", CLOSING[] = " -->", CAPTION[] = "###### ";

typedef struct {
    const char *start, *end; /* `start` is NULL where there is no further mark */
    const char *name;
    const char *otherwise; /* the number after "or", or NULL */
} NumberMark;

typedef struct {
    Arena *arena;
    Map referred; /* the names that are marked outside captions */
    Map last;     /* by the words that captions begin with, the latest number as text */
    Map by_name;
} Numbering;

static NumberMark next_mark(Arena *arena, const char *text)
{
    const char *start = strstr(text, OPENING), *closing = start ? strstr(start + strlen(OPENING), CLOSING) : NULL;
    if (!closing)
        return (NumberMark){0};
    const char *inside = start + strlen(OPENING);
    const Strings words = text_split(arena, text_copy(arena, inside, (size_t)(closing - inside)), ' ');
    return (NumberMark){start, closing + strlen(CLOSING), words.count ? words.items[0] : "",
                        words.count == 3 && text_equal(words.items[1], "or") ? words.items[2] : NULL};
}

static bool is_in_caption(const char *markdown, const char *place)
{
    while (place > markdown && place[-1] != '\n')
        place--;
    return text_starts(place, CAPTION);
}

/* "Table 5-2" counts as the fifth of those that begin with "Table ". */
static void count_caption(Numbering *n, const char *caption)
{
    const size_t size = strcspn(caption, "0123456789<");
    const char *words = text_copy(n->arena, caption, size), *last = map_get(&n->last, words);
    const NumberMark mark = next_mark(n->arena, caption);
    unsigned long number = strtoul(caption + size, NULL, 10);
    if (mark.start == caption + size)
        number = mark.otherwise && !map_get(&n->referred, mark.name) ? strtoul(mark.otherwise, NULL, 10)
                                                                     : (last ? strtoul(last, NULL, 10) : 0) + 1;
    Buffer digits = {.arena = n->arena};
    buffer_format(&digits, "%lu", number);
    map_put(n->arena, &n->last, words, digits.data);
    if (mark.start == caption + size)
        map_put(n->arena, &n->by_name, mark.name, digits.data);
}

const char *numbering_apply(Arena *arena, const char *markdown)
{
    if (!strstr(markdown, OPENING))
        return text_copy(arena, markdown, strlen(markdown));
    Numbering n = {.arena = arena};
    for (NumberMark mark = next_mark(arena, markdown); mark.start; mark = next_mark(arena, mark.end))
        if (!is_in_caption(markdown, mark.start))
            map_add(arena, &n.referred, mark.name);
    for (const char *at = strstr(markdown, CAPTION); at; at = strstr(at + 1, CAPTION))
        if (at == markdown || at[-1] == '\n')
            count_caption(&n, text_copy(arena, at, strcspn(at, "\n")));

    Buffer out = buffer_with_room(arena, strlen(markdown)); /* a number is shorter than its mark */
    const char *done = markdown;
    for (NumberMark mark = next_mark(arena, markdown); mark.start; mark = next_mark(arena, mark.end)) {
        const char *number = map_get(&n.by_name, mark.name);
        number = number ? number : mark.otherwise;
        if (!number)
            continue;
        buffer_append(&out, done, (size_t)(mark.start - done));
        buffer_add(&out, number);
        done = mark.end;
    }
    buffer_add(&out, done);
    return buffer_text(&out);
}
