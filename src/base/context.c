#include "base/context.h"

#include <stdio.h>

const char *severity_name(Severity severity)
{
    static const char *const NAMES[] = {"note", "warning", "error"};
    return NAMES[severity];
}

Phrase word(const Context *cx, const char *key)
{
    return message_of(cx, key).text;
}

Phrase word_in(const Context *cx, const char *group, const char *name)
{
    char key[128];
    if (!name || (size_t)snprintf(key, sizeof key, "%s.%s", group, name) >= sizeof key)
        return plain(NULL);
    const Wording *wording = catalogue_find(cx->catalogue, key);
    return wording ? wording->text : plain(NULL);
}

Phrase word_list(const Context *cx, Phrases parts)
{
    return phrase_join(cx->arena, parts.items, parts.count, word(cx, "list-separator"));
}

void context_report(Context *cx, Severity severity, Place place, Message message)
{
    cx->errors += severity == SEVERITY_ERROR;
    cx->warnings += severity == SEVERITY_WARNING;
    PUSH(cx->arena, cx->diagnostics, (Diagnostic){severity, place, message, NULL});
}

void context_blame(Context *cx, const char *attribute)
{
    cx->diagnostics.items[cx->diagnostics.count - 1].attribute = attribute;
}

Place context_origin(const Context *cx, Place place)
{
    const Origins *origins = cx->origins;
    return origins && place.file == origins->file && place.line && place.line <= origins->by_line.count
               ? origins->by_line.items[place.line - 1]
               : place;
}

const char *context_place_name(const Context *cx, Place place, const char *attribute)
{
    place = context_origin(cx, place);
    const Spot *spot = cell_map_find(cx->cells, place.file, place.line);
    if (spot)
        return text_format(cx->arena, "%s:%s", place.file, spot_name(cx->arena, spot, attribute));
    return place.line ? text_format(cx->arena, "%s:%zu", place.file, place.line) : place.file;
}

void context_fail(Context *cx, Place place, const char *key)
{
    context_report(cx, SEVERITY_ERROR, place, message_of(cx, key));
}

void context_warn(Context *cx, Place place, const char *key)
{
    context_report(cx, SEVERITY_WARNING, place, message_of(cx, key));
}
