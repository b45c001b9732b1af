#include "cli/cli.h"

#include "workbook/glossary.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void print_open(Session *session)
{
    const char *refused = getenv("NO_COLOR");
    for (Stream stream = 0; stream < STREAM_COUNT; stream++) {
        session->streams[stream] = stream == TO_OUT ? stdout : stderr;
        session->coloured[stream] = isatty(fileno(session->streams[stream])) && !(refused && *refused) &&
                                    !text_equal(getenv("TERM"), "dumb");
    }
}

void print_line(const Session *session, Context *cx, Stream stream, Phrase line)
{
    fprintf(session->streams[stream], "%s\n", text_printable(cx->arena, line.in[session->options.message_lang]));
}

void print_wrote(const Session *session, Context *cx, const char *path)
{
    if (!session->options.quiet)
        print_line(session, cx, TO_ERR, SAY(cx, "wrote", plain(path)));
}

void json_add_cells(const Context *cx, json_t *array)
{
    for (size_t i = 0; cx->cells && i < json_array_size(array); i++) {
        json_t *object = json_array_get(array, i);
        const Spot *spot =
            cell_map_find(cx->cells, cx->cells->file, (size_t)json_integer_value(json_object_get(object, "line")));
        if (spot)
            json_object_set_new(object, "cell", json_string(spot_name(cx->arena, spot, NULL)));
    }
}

Status print_text(const char *text)
{
    if (text)
        fputs(text, stdout);
    return text ? STATUS_DONE : STATUS_BAD_INPUT;
}

static int append(const char *bytes, size_t size, void *buffer)
{
    buffer_append(buffer, bytes, size);
    return 0;
}

const char *json_text(Arena *arena, json_t *value)
{
    Buffer text = {.arena = arena};
    json_dump_callback(value, append, &text, JSON_INDENT(2));
    buffer_add_char(&text, '\n');
    json_decref(value);
    return buffer_text(&text);
}

void print_json(json_t *value)
{
    json_dumpf(value, stdout, JSON_INDENT(2));
    putchar('\n');
    json_decref(value);
}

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

/* "error", "warning", "note" and "hint" stay in English, for the editors and scripts that look for them. */
static const char *format(const Context *cx, const Diagnostic *diagnostic, Lang lang, bool coloured)
{
    static const char *const COLOURS[] = {
        [SEVERITY_NOTE] = "\33[1;36m", [SEVERITY_WARNING] = "\33[1;33m", [SEVERITY_ERROR] = "\33[1;31m"};
    Arena *arena = cx->arena;
    const Place place = diagnostic->place;
    const Message *message = &diagnostic->message;
    const char *attribute = glossary_placed(cx, diagnostic);
    Buffer out = {.arena = arena};
    buffer_format(&out, "%s: %s%s%s: %s\n",
                  place.file ? text_printable(arena, context_place_name(cx, place, attribute)) : "cfpress",
                  coloured ? COLOURS[diagnostic->severity] : "", severity_name(diagnostic->severity),
                  coloured ? "\33[0m" : "", text_printable(arena, message->text.in[lang]));
    if (phrase_given(message->hint))
        buffer_format(&out, "  hint: %s\n", text_printable(arena, message->hint.in[lang]));
    const Phrase gloss = glossary_explain(cx, diagnostic);
    if (phrase_given(gloss))
        buffer_format(&out, "  hint: %s\n", text_printable(arena, gloss.in[lang]));
    return buffer_text(&out);
}

static void print_sorted(const Session *session, const Context *cx, Stream stream, const Diagnostic *diagnostics,
                         size_t count)
{
    Arena *arena = cx->arena;
    Sorted *sorted = NEW_ARRAY(arena, Sorted, count);
    for (size_t i = 0, file = 0; i < count; i++) {
        file += i && !text_equal(diagnostics[i].place.file, diagnostics[i - 1].place.file);
        sorted[i] = (Sorted){&diagnostics[i], file, i};
    }
    qsort(sorted, count, sizeof *sorted, by_place);
    Map printed = {0}; /* two steps may find the same fault */
    for (size_t i = 0; i < count; i++) {
        const char *text =
            format(cx, sorted[i].diagnostic, session->options.message_lang, session->coloured[stream]);
        if (map_add(arena, &printed, text))
            fputs(text, session->streams[stream]);
    }
}

void print_diagnostics(const Session *session, Context *cx)
{
    print_sorted(session, cx, TO_ERR, cx->diagnostics.items, cx->diagnostics.count);
    cx->diagnostics.count = 0;
}

void print_findings(const Session *session, Context *cx, Stream stream, const Assessment *assessment,
                    Severity least)
{
    LIST(Diagnostic) shown = {0};
    EACH(const Finding, finding, assessment->findings) {
        if (finding->severity < (session->options.quiet ? SEVERITY_ERROR : least))
            continue;
        const Phrase text = JOIN(cx->arena, plain(" "), finding->message.text, finding_label(cx, finding));
        const Spot *other = cell_map_find(cx->cells, finding->place.file, finding->other_line);
        const Phrase hint = other ? JOIN(cx->arena, word(cx, "clause-separator"),
                                         SAY(cx, "line-is-cell", count_phrase(cx->arena, finding->other_line),
                                             plain(spot_name(cx->arena, other, NULL))),
                                         finding->message.hint)
                                  : finding->message.hint;
        PUSH(cx->arena, shown, (Diagnostic){finding->severity, finding->place, {text, hint}, NULL});
    }
    print_sorted(session, cx, stream, shown.items, shown.count);
}
