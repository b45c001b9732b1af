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

#include <string.h>

Catalogue *catalogue_builtin(Arena *arena)
{
    Catalogue *catalogue = NEW(arena, Catalogue);
    for (const Resource *resource = RESOURCES; resource->path; resource++)
        if (text_starts(resource->path, CATALOGUE_FOLDER))
            catalogue_add(arena, catalogue, resource->data);
    return catalogue;
}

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

static Wording *open_entry(Arena *arena, Catalogue *catalogue, const char *key)
{
    Wording *wording = map_get(&catalogue->wordings, key);
    if (!wording) {
        wording = NEW(arena, Wording);
        map_put(arena, &catalogue->wordings, key, wording);
    }
    return wording;
}

size_t catalogue_add(Arena *arena, Catalogue *catalogue, const char *source)
{
    Wording *wording = NULL;
    Lang lang = LANG_ZH;
    for (size_t number = 1; *source; number++) {
        const char *line = source;
        const size_t size = strcspn(line, "\n");
        source += size + (line[size] == '\n');
        if (line[0] == '#' || strspn(line, " \t\r") >= size)
            continue;
        const char *close = line[0] == '[' ? memchr(line, ']', size) : NULL;
        if (close) {
            wording = open_entry(arena, catalogue, text_copy(arena, line + 1, (size_t)(close - line - 1)));
        } else if (wording && line[0] == ' ') {
            set(&wording->hint, lang, text_of(arena, line, size));
        } else if (wording && (text_starts(line, "zh ") || text_starts(line, "en "))) {
            lang = line[0] == 'z' ? LANG_ZH : LANG_EN;
            set(&wording->text, lang, text_of(arena, line + 3, size - 3));
        } else {
            return number;
        }
    }
    return 0;
}

const Wording *catalogue_find(const Catalogue *catalogue, const char *key)
{
    const Wording *wording = map_get(&catalogue->wordings, key);
    return wording && phrase_given(wording->text) ? wording : NULL;
}
