#include "base/phrase.h"

#include "base/map.h"

#include <string.h>

const char *lang_code(Lang lang)
{
    return lang == LANG_EN ? "en" : "zh";
}

Phrase plain(const char *text)
{
    return phrase_of(text, NULL);
}

Phrase phrase_of(const char *zh, const char *en)
{
    zh = zh && *zh ? zh : NULL;
    en = en && *en ? en : NULL;
    return (Phrase){.in = {[LANG_ZH] = zh ? zh : en, [LANG_EN] = en ? en : zh}};
}

Phrase count_phrase(Arena *arena, size_t count)
{
    return plain(text_format(arena, "%zu", count));
}

bool phrase_given(Phrase phrase)
{
    return phrase.in[LANG_ZH] != NULL;
}

Phrase phrase_or(Phrase phrase, Phrase fallback)
{
    return phrase_given(phrase) ? phrase : fallback;
}

Phrase phrase_capitalised(Arena *arena, Phrase phrase)
{
    const char *english = phrase.in[LANG_EN];
    if (english && *english >= 'a' && *english <= 'z')
        phrase.in[LANG_EN] = text_format(arena, "%c%s", *english - 'a' + 'A', english + 1);
    return phrase;
}

static bool is_plain(Phrase phrase)
{
    return phrase.in[LANG_ZH] == phrase.in[LANG_EN];
}

Phrase phrase_copy(Arena *arena, Phrase phrase)
{
    Phrase copy = {.source = phrase.source ? phrase_source_copy(arena, phrase.source) : NULL};
    for (Lang lang = 0; lang < LANG_COUNT; lang++)
        if (lang != LANG_ZH && is_plain(phrase))
            copy.in[lang] = copy.in[LANG_ZH];
        else if (phrase.in[lang])
            copy.in[lang] = text_copy(arena, phrase.in[lang], strlen(phrase.in[lang]));
    return copy;
}

const PhraseSource *phrase_source_copy(Arena *arena, const PhraseSource *source)
{
    Phrase *arguments = NEW_ARRAY(arena, Phrase, source->count);
    for (size_t i = 0; i < source->count; i++)
        arguments[i] = phrase_copy(arena, source->arguments[i]);
    PhraseSource *copy = NEW(arena, PhraseSource);
    *copy = (PhraseSource){source->key ? text_copy(arena, source->key, strlen(source->key)) : NULL, source->hint,
                           arguments, source->count};
    return copy;
}

bool phrases_have_source(const Phrase *phrases, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (phrases[i].source)
            return true;
    return false;
}

static const PhraseSource *source_of_joined(Arena *arena, const Phrase *parts, size_t count, Phrase separator)
{
    Phrases arguments = {0};
    PUSH(arena, arguments, separator);
    for (size_t i = 0; i < count; i++)
        if (phrase_given(parts[i]))
            PUSH(arena, arguments, parts[i]);
    return phrase_source_copy(arena, &(PhraseSource){.arguments = arguments.items, .count = arguments.count});
}

Phrase phrase_join(Arena *arena, const Phrase *parts, size_t count, Phrase separator)
{
    Phrase joined = {0};
    size_t given = 0;
    bool all_plain = is_plain(separator);
    for (size_t i = 0; i < count; i++) {
        given += phrase_given(parts[i]);
        joined = phrase_or(joined, parts[i]);
        all_plain = all_plain && is_plain(parts[i]);
    }
    for (Lang lang = 0; given > 1 && lang < LANG_COUNT; lang++) {
        if (all_plain && lang != LANG_ZH) {
            joined.in[lang] = joined.in[LANG_ZH];
            continue;
        }
        Buffer out = {.arena = arena};
        for (size_t i = 0; i < count; i++) {
            if (!phrase_given(parts[i]))
                continue;
            if (out.data && phrase_given(separator))
                buffer_add(&out, separator.in[lang]);
            buffer_add(&out, parts[i].in[lang]);
        }
        joined.in[lang] = out.data;
    }
    if (given > 1)
        joined.source = phrases_have_source(parts, count) ? source_of_joined(arena, parts, count, separator) : NULL;
    return joined;
}

void phrases_add_once(Arena *arena, Phrases *list, Phrase phrase)
{
    EACH(const Phrase, known, *list)
        if (text_equal(known->in[LANG_ZH], phrase.in[LANG_ZH]))
            return;
    if (phrase_given(phrase))
        PUSH(arena, *list, phrase);
}

Phrases phrases_distinct(Arena *arena, Phrases all)
{
    Phrases distinct = {0};
    Map seen = {0};
    EACH(const Phrase, phrase, all)
        if (phrase_given(*phrase) && map_add(arena, &seen, phrase->in[LANG_ZH]))
            PUSH(arena, distinct, *phrase);
    return distinct;
}
