#include "app/standards.h"
#include "base/heap.h"
#include "base/process/limits.h"
#include "base/suggest.h"
#include "base/version.h"
#include "cli/archive.h"
#include "cli/rewrite.h"
#include "cli/sign_options.h"

#include <signal.h>

const Command COMMANDS[] = {
    {"init", "output empty force standards factors factor-map quiet", 1, 1, command_init, false},
    {"import",
     "model output into map sheet accept pick choices drop-missing drop keep further json force trust standards factors factor-map quiet",
     1, 1, command_import, false},
    {"request", "model output json force trust standards factors factor-map quiet", 1, 1, command_request, false},
    {"export", "output force trust standards factors factor-map quiet", 1, 1, command_export, false},
    {"renew", "number from to confirm output force json trust standards factors factor-map quiet", 1, 1,
     command_renew, false},
    {"translate", "from output force json standards factors factor-map quiet", 1, 1, command_translate, false},
    {"confirm-factors", "output force standards factors factor-map quiet", 1, 1, command_confirm_factors, false},
    {"report",
     "model output force review markdown docx no-attach samples seed jobs templates trust standards factors factor-map fonts quiet " SIGN_OPTIONS,
     1, SIZE_MAX, command_report, false},
    {"declare",
     "model output force review markdown docx jobs templates trust standards factors factor-map fonts quiet " SIGN_OPTIONS,
     1, SIZE_MAX, command_declare, false},
    {"calc", "model json csv output force jobs templates trust standards factors factor-map fonts quiet", 1,
     SIZE_MAX, command_calc, true},
    {"check", "model json jobs templates trust standards factors factor-map quiet", 1, SIZE_MAX, command_check,
     false},
    {"analyze", "model json samples seed templates trust standards factors factor-map quiet", 1, 1, command_analyze,
     false},
    {"compare", "track json output db model producer templates trust standards factors factor-map fonts", 0,
     SIZE_MAX, command_compare, true},
    {"pact", "model output templates trust standards factors factor-map fonts quiet", 1, 1, command_pact, true},
    {"review", "model output from json force templates trust standards factors factor-map quiet", 1, 1,
     command_review, false},
    {"statement",
     "model review output force markdown docx templates trust standards factors factor-map fonts quiet " SIGN_OPTIONS,
     1, 1, command_statement, false},
    {"review-report",
     "model review output force markdown docx templates trust standards factors factor-map fonts quiet " SIGN_OPTIONS,
     1, 1, command_review_report, false},
    {"sign", "output " SIGN_OPTIONS " force jobs standards fonts quiet", 1, SIZE_MAX, command_sign, true},
    {"timestamp", "output tsa crl cert force jobs standards fonts quiet", 1, SIZE_MAX, command_timestamp, true},
    {"verify", "trust crl at allow-unsigned strict db json jobs standards fonts", 1, SIZE_MAX, command_verify,
     true},
    {"extract", "output force quiet", 1, 1, command_extract, true},
    {"archive add", "db evidence supersede reason public-reason trust crl at standards fonts quiet", 1, SIZE_MAX,
     command_archive_add, true},
    {"archive list", "db producer model standard kind from to status due at standards json csv", 0, SIZE_MAX,
     command_archive_list, false},
    {"archive show", "db json", 1, 1, command_archive_show, false},
    {"archive get", "db output evidence kind revision force", 1, 1, command_archive_get, false},
    {"archive withdraw", "db reason public-reason kind", 1, 1, command_archive_withdraw, false},
    {"archive suspend", "db reason public-reason kind", 1, 1, command_archive_suspend, false},
    {"archive restore", "db reason kind", 1, 1, command_archive_restore, false},
    {"archive verify", "db head json", 0, 0, command_archive_verify, false},
    {"archive export", "db output", 0, 0, command_archive_export, false},
    {"archive backup", "db output", 0, 0, command_archive_backup, false},
    {"serve",
     "listen db token-file public host trust crl jobs max-upload max-connections max-queue job-timeout client-timeout templates standards factors factor-map fonts",
     0, 0, command_serve, false},
    {"factors", "json factors factor-map", 0, SIZE_MAX, command_factors, false},
    {"templates", "output force", 0, 0, command_templates, false},
    {"standard", "as output force quiet", 1, 1, command_standard, false},
    {"schema", "output standards", 0, 0, command_schema, false},
    {"manual", "", 0, 0, command_manual, false},
    {"completion", "", 0, 0, command_completion, false},
    {0},
};

static const Command *find_command(Context *cx, const char *name)
{
    Strings names = {0};
    for (size_t i = 0; COMMANDS[i].name; i++) {
        if (text_equal(COMMANDS[i].name, name))
            return &COMMANDS[i];
        PUSH(cx->arena, names, COMMANDS[i].name);
    }
    const Strings near = suggest_near(cx->arena, name, names, 1);
    FAIL(cx, (Place){0}, "command-unknown", plain(name), plain(near.count ? near.items[0] : "--help"));
    return NULL;
}

static void check_usage(Session *session, const Command *command, Strings given)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    EACH(const char *, name, given)
        if (!text_among(*name, command->options) && !text_equal(*name, "lang"))
            FAIL(cx, (Place){0}, "option-unfitting", plain(*name), plain(command->name));
    if (options->json && options->csv)
        context_fail(cx, (Place){0}, "json-and-csv");
    if (options->operands.count < command->least_operands || options->operands.count > command->most_operands)
        FAIL(cx, (Place){0},
             options->operands.count < command->least_operands ? "operand-missing" : "operand-extra",
             plain(command->name), word_in(cx, "usage", command->name));
}

typedef struct {
    Session *session;
    const Command *command;
} Call;

static int make_call(void *data)
{
    const Call *call = data;
    return (int)call->command->run(call->session);
}

/* Runs a command that reads strangers' files in a limited process. */
static Status run_guarded(Session *session, const Command *command)
{
    const int status = limits_run(session->options.operands.count, make_call, &(Call){session, command});
    if (status < 0)
        context_fail(&session->cx, (Place){0}, "reading-stopped");
    return status == STATUS_DONE || status == STATUS_FAILS ? (Status)status : STATUS_BAD_INPUT;
}

static Status run(Session *session, int argc, char **argv)
{
    Context *cx = &session->cx;
    Options *options = &session->options;
    Strings given = {0};
    options_parse(cx, argc, argv, options, &given);
    if (options->operands.count && text_equal(options->operands.items[0], "help")) {
        options->help = true;
        options->operands.items++;
        options->operands.count--;
    }
    if (options->operands.count &&
        text_equal(options->operands.items[0], "archive")) { /* its commands have two words */
        options->operands.items++;
        if (--options->operands.count)
            options->operands.items[0] = text_format(cx->arena, "archive %s", options->operands.items[0]);
    }
    const Command *command = options->operands.count ? find_command(cx, options->operands.items[0]) : NULL;
    if (cx->errors)
        return STATUS_BAD_INPUT;
    if (options->version) {
        puts("cfpress " CFPRESS_VERSION);
        return STATUS_DONE;
    }
    if (options->help || !command) {
        help_print(session, command, options->help ? stdout : stderr);
        return options->help ? STATUS_DONE : STATUS_BAD_INPUT;
    }
    options->operands.items++;
    options->operands.count--;
    check_usage(session, command, given);
    if (cx->errors || !app_load_standards(cx, session->catalogue, options->standard_folders))
        return STATUS_BAD_INPUT;
    print_diagnostics(session, cx); /* or a guarded command's process would print them too */
    return command->guarded ? run_guarded(session, command) : command->run(session);
}

int main(int argc, char **argv)
{
    signal(SIGXFSZ, SIG_IGN); /* a file size limit then fails the write, and the temporary file is removed */
    heap_prepare();
    Arena *arena = arena_new();
    Catalogue *catalogue = catalogue_builtin(arena);
    Session session = {.cx = {.arena = arena, .catalogue = catalogue}, .catalogue = catalogue};
    print_open(&session);
    Status status = run(&session, argc, argv);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        context_fail(&session.cx, (Place){0}, "output-failed");
        status = STATUS_BAD_INPUT;
    }
    print_diagnostics(&session, &session.cx);
    arena_free(arena);
    return (int)status;
}
