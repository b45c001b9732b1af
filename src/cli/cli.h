/* What the commands share. This is the only folder that prints or sets an exit status. */
#pragma once

#include "app/study.h"

#include <jansson.h>
#include <stdio.h>

typedef struct {
    Strings operands, factor_folders, factor_maps, trust, certificates, crls, maps, picks;
    const char *output, *templates, *fonts, *into, *choices, *sheet;
    const char *key, *role, *image, *tsa, *password_file;
    const char *db, *reason, *head, *kind, *producer, *model, *standard, *status;
    Strings evidence;
    const char *review, *from;
    const char *number;
    Strings confirm;
    Date at, to;
    Lang message_lang, document_lang;
    size_t samples, seed;
    Sampling sampling; /* those two together */
    size_t workers;    /* 0 for one on each core */
    size_t revision, due;
    bool due_given, public_reason;
    bool accept, lang_given, supersede, detached, allow_unsigned, strict, gbt35275, track, json, csv, markdown,
        docx, quiet, force, help, version;
    Strings drops, keeps;
    bool drop_missing, further;
    bool empty;
    Strings standard_folders;
    const char *new_name;
    const char *listen, *token_file;
    Strings hosts;
    bool is_public;
    size_t max_upload, max_connections, max_queue, job_timeout, client_timeout;
} Options;

typedef enum { TO_OUT, TO_ERR, STREAM_COUNT } Stream;

/* One run of the program. */
typedef struct {
    Context cx; /* for what outlives a single document */
    Catalogue *catalogue;
    Options options;
    AppSetup setup;              /* after session_open() */
    FILE *streams[STREAM_COUNT]; /* a worker's are in memory */
    bool coloured[STREAM_COUNT];
} Session;

typedef struct {
    const char *name;
    const char *options; /* the long names that it takes, besides lang, help and version */
    size_t least_operands, most_operands;
    Status (*run)(Session *session);
    bool guarded; /* it reads strangers' PDFs */
} Command;

/* Ended by a NULL name. */
extern const Command COMMANDS[];

Status command_calc(Session *session);
Status command_analyze(Session *session);
Status command_compare(Session *session);
Status command_pact(Session *session);
Status command_check(Session *session);
Status command_report(Session *session);
Status command_declare(Session *session);
Status command_review(Session *session);
Status command_statement(Session *session);
Status command_review_report(Session *session);
Status command_sign(Session *session);
Status command_timestamp(Session *session);
Status command_verify(Session *session);
Status command_extract(Session *session);
Status command_init(Session *session);
Status command_import(Session *session);
Status command_request(Session *session);
Status command_export(Session *session);
Status command_renew(Session *session);
Status command_serve(Session *session);
Status command_factors(Session *session);
Status command_templates(Session *session);
Status command_standard(Session *session);
Status command_schema(Session *session);

/* options.c. Reads all that follows the program's name; the command is the first operand. `given` gets the names.
 */
void options_parse(Context *cx, int argc, char **argv, Options *options, Strings *given);

/* Whether the option takes a value. */
bool option_has_value(const char *name);

/* help.c. `command` is NULL for the list of all. */
void help_print(Session *session, const Command *command, FILE *stream);
Status command_manual(Session *session);
Status command_completion(Session *session);

/* session.c */
/* Loads the factor library and the house style. False after an error. */
bool session_open(Session *session);
/* False, after an error that shows the usage of `command`, without -o. */
bool session_has_output(Session *session, const char *command);

/* print.c */

/* Sets the streams. Colour is for a terminal, unless NO_COLOR is set. */
void print_open(Session *session);
/* Prints the context's diagnostics on standard error, in the order of their lines, and forgets them. */
void print_diagnostics(const Session *session, Context *cx);
void print_findings(const Session *session, Context *cx, Stream stream, const Assessment *assessment,
                    Severity least);
/* It releases the value. */
void print_json(json_t *value);
/* NULL stands for an error that has been reported. */
Status print_text(const char *text);
void print_line(const Session *session, Context *cx, Stream stream, Phrase line);
/* Says that the file was written, unless --quiet is given. */
void print_wrote(const Session *session, Context *cx, const char *path);
