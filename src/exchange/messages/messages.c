#include "exchange/messages/messages.h"

#include "base/digest.h"
#include "base/text_json.h"
#include "exchange/results/result.h"
#include "exchange/workbook/glossary.h"

#include <stdlib.h>
#include <string.h>

/* Within one file by line. Files, and diagnostics on one line, keep the order in which they came. */
typedef struct {
    const Diagnostic *diagnostic;
    size_t file, order;
} Sorted;

static int by_place(const void *a, const void *b)
{
    const Sorted *first = a, *second = b;
    if (first->file != second->file)
        return first->file < second->file ? -1 : 1;
    if (first->diagnostic->place.line != second->diagnostic->place.line)
        return first->diagnostic->place.line < second->diagnostic->place.line ? -1 : 1;
    return first->order < second->order ? -1 : 1;
}

/* The text as it is shown, in `arena` unless it reads as the original does. */
static const char *lasting(Arena *arena, Phrase shown, Phrase original, Lang lang)
{
    const char *text = shown.in[lang];
    return text_equal(text, original.in[lang]) ? original.in[lang] : text_copy(arena, text, strlen(text));
}

/* Looking up a workbook's words takes many times the room of its result, so it works in a context that soon ends.
 */
static ShownMessage as_shown(Arena *arena, const Context *scratch, const Diagnostic *diagnostic, Lang lang)
{
    const Message message = glossary_explain(scratch, diagnostic);
    ShownMessage shown = {.severity = diagnostic->severity,
                          .text = lasting(arena, message.text, diagnostic->message.text, lang)};
    if (diagnostic->place.file)
        shown.place = text_format(arena, "%s", glossary_place_name(scratch, diagnostic));
    if (phrase_given(message.hint))
        PUSH(arena, shown.hints, lasting(arena, message.hint, diagnostic->message.hint, lang));
    return shown;
}

/* Equal for two messages that read the same. It is a digest, as there may be one for each of very many lines. */
static const char *key_of(Arena *arena, Arena *scratch, const ShownMessage *message)
{
    Buffer key = {.arena = scratch};
    buffer_format(&key, "%s\n%s\n%s", severity_name(message->severity), message->place ? message->place : "",
                  message->text);
    EACH(const char *, hint, message->hints)
        buffer_format(&key, "\n%s", *hint);
    return digest_hex(arena, digest_sha256(buffer_bytes(&key)));
}

/* What is said of one model names that model, and points into the family's file. */
static const Diagnostic *as_in_family(const Context *cx, const Diagnostic *diagnostics, size_t count)
{
    if (!cx->origins)
        return diagnostics;
    Diagnostic *moved = NEW_ARRAY(cx->arena, Diagnostic, count);
    for (size_t i = 0; i < count; i++) {
        moved[i] = diagnostics[i];
        moved[i].place = context_origin(cx, moved[i].place);
        moved[i].message.text = SAY(cx, "in-model", plain(cx->origins->model), moved[i].message.text);
    }
    return moved;
}

static ShownMessages arrange(const Context *cx, const Diagnostic *diagnostics, size_t count, Lang lang)
{
    Arena *arena = cx->arena;
    diagnostics = as_in_family(cx, diagnostics, count);
    Sorted *sorted = NEW_ARRAY(arena, Sorted, count);
    for (size_t i = 0, file = 0; i < count; i++) {
        file += i && !text_equal(diagnostics[i].place.file, diagnostics[i - 1].place.file);
        sorted[i] = (Sorted){&diagnostics[i], file, i};
    }
    qsort(sorted, count, sizeof *sorted, by_place);
    ShownMessages messages = {NEW_ARRAY(arena, ShownMessage, count), 0, count};
    Map seen = {0}; /* two steps may find the same fault */
    for (size_t i = 0; i < count; i++) {
        Context scratch = *cx;
        scratch.arena = arena_new();
        const ShownMessage message = as_shown(arena, &scratch, sorted[i].diagnostic, lang);
        if (map_add(arena, &seen, key_of(arena, scratch.arena, &message)))
            PUSH(arena, messages, message);
        arena_free(scratch.arena);
    }
    return messages;
}

ShownMessages messages_of_context(const Context *cx, Lang lang)
{
    return arrange(cx, cx->diagnostics.items, cx->diagnostics.count, lang);
}

/* Where a family's XML has the line that a finding names by its number in one model. Absent where the number says
 * so already, and for a workbook, whose messages name the cell. */
static Phrase other_line_as_written(const Context *cx, const Finding *finding)
{
    const Place place = context_origin(cx, (Place){finding->place.file, finding->other_line});
    if (cx->cells || place.line == finding->other_line)
        return plain(NULL);
    return SAY(cx, "line-is-line", count_phrase(cx->arena, finding->other_line),
               count_phrase(cx->arena, place.line));
}

ShownMessages messages_of_findings(const Context *cx, const Assessment *assessment, Severity least, Lang lang)
{
    const size_t most = assessment->findings.count;
    LIST(Diagnostic) shown = {NEW_ARRAY(cx->arena, Diagnostic, most), 0, most};
    EACH(const Finding, finding, assessment->findings) {
        if (finding->severity < least)
            continue;
        const Phrase text = JOIN(cx->arena, plain(" "), finding->message.text, finding_label(cx, finding));
        const Phrase hint = JOIN(cx->arena, word(cx, "clause-separator"), other_line_as_written(cx, finding),
                                 finding->message.hint);
        PUSH(cx->arena, shown, (Diagnostic){finding->severity, finding->place, {text, hint}, NULL});
    }
    return arrange(cx, shown.items, shown.count, lang);
}

json_t *messages_json(ShownMessages messages)
{
    json_t *list = json_array();
    EACH(const ShownMessage, message, messages) {
        json_t *hints = json_array();
        EACH(const char *, hint, message->hints)
            json_array_append_new(hints, text_json(*hint));
        json_array_append_new(list, json_pack("{ss so so so}", "severity", severity_name(message->severity),
                                              "place", text_json(message->place), "text", text_json(message->text),
                                              "hints", hints));
    }
    return list;
}
