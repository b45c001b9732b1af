#include "cli/cli.h"

#include "exchange/messages/json.h"
#include "exchange/messages/messages.h"

#include <stdlib.h>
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

Status print_text(const char *text)
{
    if (text)
        fputs(text, stdout);
    return text ? STATUS_DONE : STATUS_BAD_INPUT;
}

void print_json(json_t *value)
{
    Arena *arena = arena_new();
    fputs(json_text(arena, value), stdout);
    arena_free(arena);
}

/* "error", "warning", "note" and "hint" stay in English, for the editors and scripts that look for them. */
static void print_messages(const Session *session, Stream stream, ShownMessages messages)
{
    static const char *const COLOURS[] = {
        [SEVERITY_NOTE] = "\33[1;36m", [SEVERITY_WARNING] = "\33[1;33m", [SEVERITY_ERROR] = "\33[1;31m"};
    const bool coloured = session->coloured[stream];
    EACH(const ShownMessage, message, messages) {
        Arena *arena = arena_new();
        Buffer out = {.arena = arena};
        buffer_format(&out, "%s: %s%s%s: %s\n", message->place ? text_printable(arena, message->place) : "cfpress",
                      coloured ? COLOURS[message->severity] : "", severity_name(message->severity),
                      coloured ? "\33[0m" : "", text_printable(arena, message->text));
        EACH(const char *, hint, message->hints)
            buffer_format(&out, "  hint: %s\n", text_printable(arena, *hint));
        fputs(buffer_text(&out), session->streams[stream]);
        arena_free(arena);
    }
}

void print_diagnostics(const Session *session, Context *cx)
{
    print_messages(session, TO_ERR, messages_of_context(cx, session->options.message_lang));
    cx->diagnostics.count = 0;
}

void print_findings(const Session *session, Context *cx, Stream stream, const Assessment *assessment,
                    Severity least)
{
    const Options *options = &session->options;
    print_messages(
        session, stream,
        messages_of_findings(cx, assessment, options->quiet ? SEVERITY_ERROR : least, options->message_lang));
}
