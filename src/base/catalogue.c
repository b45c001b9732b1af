/* A file holds entries of this form, where an indented line is the hint of the line above it:
 *
 *   [key]
 *   zh  text
 *       hint
 *   en  text
 *       hint
 */
#include "base/catalogue.h"

#include "base/resource.h"
#include "base/term.h"

#include <string.h>

typedef enum { PART_TEXT, PART_HINT, PART_PAGE_ADVICE, PART_COUNT } Part;

typedef struct WordingPatterns {
    Phrase marked[PART_COUNT];
    PhraseSource text_source, hint_source; /* for an entry that is used without arguments */
} WordingPatterns;

/* Quotes keep the spaces at a text's ends. */
static const char *text_of(Arena *arena, const char *line, size_t size)
{
    const char *text = text_trim(arena, line, size);
    size = strlen(text);
    return size > 2 && text[0] == '"' && strchr(text + 1, '"') == text + size - 1
               ? text_copy(arena, text + 1, size - 2)
               : text;
}

/* A language that an entry lacks takes the text of the one that it has. */
static void set(Phrase *phrase, Lang lang, const char *text)
{
    for (Lang other = 0; other < LANG_COUNT; other++)
        if (other == lang || !phrase->in[other])
            phrase->in[other] = text;
}

static WordingPatterns *patterns_of(Arena *arena, Wording *wording, const char *key)
{
    if (!wording->patterns) {
        WordingPatterns *patterns = wording->patterns = NEW(arena, WordingPatterns);
        *patterns = (WordingPatterns){.marked = {[PART_TEXT] = wording->text, [PART_HINT] = wording->hint},
                                      .text_source = {.key = key},
                                      .hint_source = {.key = key, .hint = true}};
    }
    return wording->patterns;
}

/* The page's advice takes the place of the hint, or of the text of an entry that is only a hint. */
static bool is_advised(const Wording *wording, bool hint)
{
    return phrase_given(wording->patterns->marked[PART_PAGE_ADVICE]) && hint == phrase_given(wording->hint);
}

static void set_part(Arena *arena, Wording *wording, const char *key, Part part, Lang lang, const char *pattern)
{
    Phrase *for_xml = part == PART_TEXT ? &wording->text : part == PART_HINT ? &wording->hint : NULL;
    /* Earlier releases and their house styles have the same words without the marks, which then stay. */
    if (for_xml && wording->patterns && text_equal(for_xml->in[lang], pattern))
        return;
    const bool marked = term_may_be_in(pattern);
    if (marked || !for_xml || wording->patterns)
        set(&patterns_of(arena, wording, key)->marked[part], lang, pattern);
    if (for_xml)
        set(for_xml, lang, marked ? term_marks_removed(arena, pattern) : pattern);
    const bool hint = for_xml ? part == PART_HINT : phrase_given(wording->hint);
    if (hint && (marked || !for_xml))
        wording->hint.source = &wording->patterns->hint_source;
    else if (marked || !for_xml)
        wording->text.source = &wording->patterns->text_source;
}

static Wording *open_entry(Arena *arena, Catalogue *catalogue, const char *key)
{
    Wording *wording = map_get(&catalogue->wordings, key);
    if (!wording) {
        wording = NEW(arena, Wording);
        map_put(arena, &catalogue->wordings, key, wording);
    }
    return wording;
}

/* `main_part` is what a line that begins with a language gives. */
static size_t add_entries(Arena *arena, Catalogue *catalogue, const char *source, Part main_part)
{
    Wording *wording = NULL;
    const char *key = NULL;
    Lang lang = LANG_ZH;
    for (size_t number = 1; *source; number++) {
        const char *line = source;
        const size_t size = strcspn(line, "\n");
        source += size + (line[size] == '\n');
        if (line[0] == '#' || strspn(line, " \t\r") >= size)
            continue;
        const char *close = line[0] == '[' ? memchr(line, ']', size) : NULL;
        if (close) {
            key = text_copy(arena, line + 1, (size_t)(close - line - 1));
            wording = open_entry(arena, catalogue, key);
        } else if (wording && line[0] == ' ') {
            set_part(arena, wording, key, PART_HINT, lang, text_of(arena, line, size));
        } else if (wording && (text_starts(line, "zh ") || text_starts(line, "en "))) {
            lang = line[0] == 'z' ? LANG_ZH : LANG_EN;
            set_part(arena, wording, key, main_part, lang, text_of(arena, line + 3, size - 3));
        } else {
            return number;
        }
    }
    return 0;
}

size_t catalogue_add(Arena *arena, Catalogue *catalogue, const char *source)
{
    return add_entries(arena, catalogue, source, PART_TEXT);
}

Catalogue *catalogue_builtin(Arena *arena)
{
    Catalogue *catalogue = NEW(arena, Catalogue);
    for (const Resource *resource = RESOURCES; resource->path; resource++)
        if (text_starts(resource->path, CATALOGUE_FOLDER))
            catalogue_add(arena, catalogue, resource->data);
    add_entries(arena, catalogue, resource_find(CATALOGUE_PAGE_ADVICE)->data, PART_PAGE_ADVICE);
    return catalogue;
}

const Wording *catalogue_find(const Catalogue *catalogue, const char *key)
{
    const Wording *wording = map_get(&catalogue->wordings, key);
    return wording && phrase_given(wording->text) ? wording : NULL;
}

const Catalogue *catalogue_for_page(Arena *arena, const Catalogue *catalogue)
{
    Catalogue *copy = NEW(arena, Catalogue);
    *copy = (Catalogue){catalogue->wordings, .for_page = true, .standards = catalogue->standards};
    return copy;
}

const char *catalogue_pattern(const Catalogue *catalogue, const char *key, bool hint, Lang lang)
{
    const Wording *wording = catalogue_find(catalogue, key);
    if (!wording)
        return NULL;
    if (!wording->patterns)
        return hint ? wording->hint.in[lang] : wording->text.in[lang];
    if (catalogue->for_page && is_advised(wording, hint))
        return wording->patterns->marked[PART_PAGE_ADVICE].in[lang];
    return wording->patterns->marked[hint ? PART_HINT : PART_TEXT].in[lang];
}

Strings catalogue_keys_in(Arena *arena, const char *source)
{
    Strings keys = {0};
    for (const char *line = source; *line; line += *line == '\n') {
        if (*line == '[')
            PUSH(arena, keys, text_copy(arena, line + 1, strcspn(line + 1, "]\n")));
        line += strcspn(line, "\n");
    }
    return keys;
}
