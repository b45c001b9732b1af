#include "study/rules/prose.h"

#include "base/resource.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

/* What follows the topic's name in the file, or NULL. */
static const char *line_of(Arena *arena, const char *topic)
{
    const char *start = text_format(arena, "\n%s: ", topic);
    const char *line = strstr(resource_find("factors/names/topics.txt")->data, start);
    return line ? line + strlen(start) : NULL;
}

bool prose_has_topic(Arena *arena, const char *topic)
{
    return line_of(arena, topic) != NULL;
}

/* A topic that the file lacks is a fault of the program. */
static Strings words_of(Arena *arena, const char *topic)
{
    const char *line = line_of(arena, topic);
    if (!line)
        abort();
    return text_split(arena, text_copy(arena, line, strcspn(line, "\n")), '|');
}

static bool is_within_longer_word(const char *text, const char *at, const char *word)
{
    const char *end = at + strlen(word);
    return isalpha((unsigned char)*word) &&
           ((at > text && isalpha((unsigned char)at[-1])) || isalpha((unsigned char)end[*end == 's']));
}

/* Whether what stands at `at` follows a word such as 不带 or "without". */
static bool is_denied(Arena *arena, const char *text, const char *at)
{
    const char *before = text_trim(arena, text, (size_t)(at - text));
    const Strings denials = words_of(arena, "denial");
    EACH(const char *, denial, denials)
        if (text_ends(before, *denial))
            return true;
    return false;
}

static const char *first_mention(Arena *arena, Phrase prose, const char *topic)
{
    const char *both = text_format(arena, "%s\n%s", prose.in[LANG_ZH], prose.in[LANG_EN]);
    const char *lower = text_lower(arena, both);
    char *text = memcpy(NEW_ARRAY(arena, char, strlen(lower) + 1), lower, strlen(lower) + 1);
    const Strings words = words_of(arena, topic);
    EACH(const char *, one, words)
        for (char *at = **one ? strstr(text, *one) : NULL; at; at = strstr(at + 1, *one)) {
            if (is_within_longer_word(text, at, *one))
                continue;
            if (!is_denied(arena, text, at))
                return *one;
            memset(at, 'x', strlen(*one)); /* so that no shorter word is found within it */
        }
    return NULL;
}

/* Every line of a study may be asked about, so the lists of words are not left in the study's arena. */
const char *prose_mention(Arena *arena, Phrase prose, const char *topic)
{
    if (!phrase_given(prose))
        return NULL;
    Arena *scratch = arena_new();
    const char *found = first_mention(scratch, prose, topic);
    found = found ? text_copy(arena, found, strlen(found)) : NULL;
    arena_free(scratch);
    return found;
}

bool prose_suggests(Arena *arena, Phrase prose, const char *topic)
{
    return prose_mention(arena, prose, topic) != NULL;
}

/* Its letters and digits alone, in lower case. */
static const char *letters_of(Arena *arena, const char *text)
{
    Buffer letters = {.arena = arena};
    text = text_key_lower(arena, text);
    for (uint32_t code = text_next(&text); code; code = text_next(&text)) {
        const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)code);
        if (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO)
            buffer_add_code_point(&letters, code);
    }
    return buffer_text(&letters);
}

bool prose_is(Arena *arena, Phrase prose, const char *topic)
{
    if (!phrase_given(prose))
        return false;
    const char *chinese = letters_of(arena, prose.in[LANG_ZH]), *english = letters_of(arena, prose.in[LANG_EN]);
    const Strings words = words_of(arena, topic);
    EACH(const char *, one, words)
        if (text_equal(*one, chinese) || text_equal(*one, english))
            return true;
    return false;
}

bool prose_is_placeholder(Arena *arena, Phrase prose)
{
    return phrase_given(prose) && (!*letters_of(arena, prose.in[LANG_ZH]) || prose_is(arena, prose, "placeholder"));
}

bool prose_names_nothing(Arena *arena, Phrase prose)
{
    return prose_is_placeholder(arena, prose) || prose_is(arena, prose, "nothing");
}
