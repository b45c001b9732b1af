#include "base/columns.h"
#include "base/decimal.h"
#include "cli/archive.h"

static void add_cell(Buffer *out, const char *text, bool last)
{
    buffer_format(out, "%s%c", text && *text ? text_printable(out->arena, text) : "—", last ? '\n' : '\t');
}

static const char *shown(const Context *cx, Lang lang, const char *key, const char *value)
{
    const Phrase said = text_among(key, "kind status action") ? word_in(cx, "archived", value)
                        : text_equal(key, "trust")            ? word_in(cx, "trust", value)
                        : text_equal(key, "conclusion")       ? word_in(cx, "review-conclusion", value)
                                                              : plain(NULL);
    return phrase_or(said, plain(value)).in[lang];
}

/* `keys` name the columns. It releases the rows. */
static void print_table(const Session *session, json_t *rows, const char *keys)
{
    const Context *cx = &session->cx;
    const Lang lang = session->options.message_lang;
    const Strings columns = text_split(cx->arena, keys, ' ');
    Buffer out = {.arena = cx->arena};
    for (size_t i = 0; i < columns.count; i++)
        add_cell(&out, word_in(cx, "field", columns.items[i]).in[lang], i + 1 == columns.count);
    buffer_add(&out, "-\n");
    for (size_t row = 0; row < json_array_size(rows); row++)
        for (size_t i = 0; i < columns.count; i++) {
            const json_t *value = json_object_get(json_array_get(rows, row), columns.items[i]);
            add_cell(&out,
                     json_is_number(value)
                         ? decimal_fixed(cx->arena, json_number_value(value),
                                         json_is_real(value) ? decimal_places(json_number_value(value), 2, 4) : 0)
                         : shown(cx, lang, columns.items[i], json_string_value(value)),
                     i + 1 == columns.count);
        }
    json_decref(rows);
    print_text(columns_align(cx->arena, buffer_text(&out)));
}

Status command_archive_list(Session *session)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    Filter filter = archive_filter(session, NULL);
    Buffer words = {.arena = cx->arena};
    EACH(const char *, operand, options->operands)
        buffer_format(&words, "%s ", *operand);
    filter.word = words.size ? buffer_text(&words) : NULL;
    filter.due = !options->due_given ? NULL : app_archive_day_within(cx, &filter, options->due);
    const Records found = app_archive_list(cx, archive_path(session), &filter);
    if (cx->errors)
        return STATUS_BAD_INPUT;
    if (options->json)
        print_json(app_archive_records_json(found));
    else if (options->csv)
        print_text(records_csv(cx->arena, found));
    else
        print_table(session, app_archive_records_json(found),
                    filter.due ? "number statement_number lang producer model surveillance_due valid_until status"
                               : "number kind lang revision date producer model total status trust conclusion");
    return STATUS_DONE;
}

static void print_statements(const Session *session, const json_t *documents)
{
    json_t *statements = json_array();
    for (size_t i = 0; i < json_array_size(documents); i++)
        if (text_equal(json_string_value(json_object_get(json_array_get(documents, i), "kind")), "statement"))
            json_array_append(statements, json_array_get(documents, i));
    if (!json_array_size(statements)) {
        json_decref(statements);
        return;
    }
    putchar('\n');
    print_table(session, statements, "id statement_number review_date surveillance_due valid_until previous next");
}

Status command_archive_show(Session *session)
{
    json_t *history = app_archive_show(&session->cx, archive_path(session), session->options.operands.items[0],
                                       session->options.message_lang);
    if (!history)
        return STATUS_BAD_INPUT;
    if (session->options.json) {
        print_json(history);
    } else {
        print_table(session, json_incref(json_object_get(history, "documents")),
                    "id kind lang revision product model total status trust conclusion signers");
        print_statements(session, json_object_get(history, "documents"));
        putchar('\n');
        print_table(session, json_incref(json_object_get(history, "events")), "time action document reason");
        json_decref(history);
    }
    return session->cx.errors ? STATUS_BAD_INPUT : STATUS_DONE;
}

Status command_archive_verify(Session *session)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    ArchiveAudit audit;
    const Status status = app_archive_verify(cx, archive_path(session), options->head, &audit);
    if (status == STATUS_BAD_INPUT)
        return status;
    const bool sound = status == STATUS_DONE;
    if (options->json) {
        print_json(app_archive_audit_json(cx->arena, &audit, sound, options->message_lang));
    } else {
        EACH(const Phrase, one, audit.damage)
            print_line(session, cx, TO_OUT, *one);
        print_line(session, cx, TO_OUT,
                   SAY(cx, sound ? "archive-sound" : "archive-damaged", count_phrase(cx->arena, audit.documents),
                       count_phrase(cx->arena, audit.events), plain(audit.head)));
    }
    return status;
}
