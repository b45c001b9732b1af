/* Text in every language at once. One run may print a finding in English and typeset it in Chinese. */
#pragma once

#include "base/text.h"

typedef enum { LANG_ZH, LANG_EN, LANG_COUNT } Lang;

typedef struct PhraseSource PhraseSource;

/* All NULL means that the text was not given. */
typedef struct {
    const char *in[LANG_COUNT];
    const PhraseSource *source; /* NULL unless a workbook or the web page may have other words for it */
} Phrase;

/* What a phrase was made of: an entry of the catalogue and its arguments, or parts that were joined. */
struct PhraseSource {
    const char *key; /* NULL for joined parts, whose first argument is the separator */
    bool hint;       /* it is the entry's hint, and not its text */
    const Phrase *arguments;
    size_t count;
};

typedef LIST(Phrase) Phrases;

/* "zh" or "en". */
const char *lang_code(Lang lang);

/* The same text in every language. NULL and "" give the absent phrase. */
Phrase plain(const char *text);
/* Where one language is missing, the other stands in. */
Phrase phrase_of(const char *zh, const char *en);
Phrase count_phrase(Arena *arena, size_t count);
bool phrase_given(Phrase phrase);
/* `phrase` if it is given, else `fallback`. */
Phrase phrase_or(Phrase phrase, Phrase fallback);
/* The same words, starting with a capital letter in English. */
Phrase phrase_capitalised(Arena *arena, Phrase phrase);
/* For a phrase that must outlive its own arena. */
Phrase phrase_copy(Arena *arena, Phrase phrase);
const PhraseSource *phrase_source_copy(Arena *arena, const PhraseSource *source);
bool phrases_have_source(const Phrase *phrases, size_t count);
/* Joins those that are given; absent when none is. Where only one is, it comes back itself, and not as a copy. */
Phrase phrase_join(Arena *arena, const Phrase *parts, size_t count, Phrase separator);
/* Pushes the phrase unless it is absent or already there. It searches the list, so it suits only short ones. */
void phrases_add_once(Arena *arena, Phrases *list, Phrase phrase);
/* The first of each, without those that are absent. */
Phrases phrases_distinct(Arena *arena, Phrases all);

/* Expands to the pointer and the count of its arguments. */
#define PHRASES(...) (const Phrase[]){__VA_ARGS__}, sizeof((const Phrase[]){__VA_ARGS__}) / sizeof(Phrase)
#define JOIN(arena, separator, ...) phrase_join(arena, PHRASES(__VA_ARGS__), separator)
