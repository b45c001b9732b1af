#include "base/file.h"
#include "cli/cli.h"
#include "report/compose.h"
#include "report/result.h"
#include "sign/reader.h"
#include "standards/standards.h"
#include "verify/figures.h"

static bool write_pdf(Session *session, const Comparison *comparison)
{
    Context *cx = &session->cx;
    const char *output = session->options.output;
    EACH(const char *, input, session->options.operands)
        if (file_same(output, *input))
            context_fail(cx, (Place){*input, 0}, "output-is-input");
    Edition edition;
    Bytes pdf;
    return !cx->errors && session_edition(session, &edition) &&
           compose_comparison(cx, comparison, &edition, &pdf) && file_write(cx, output, pdf);
}

/* A report counts with the factors that it carries, and only if its figures follow from them. */
static const Assessment *study_in_report(Context *cx, const char *path, Bytes bytes)
{
    const Place place = {path, 0};
    Reader *file = reader_open(cx->arena, bytes);
    const Dossier dossier = dossier_open(cx->arena, path, file ? reader_attachments(file) : (Bundle){0});
    if (!file || !reader_sound(file)) {
        context_fail(cx, place, "pdf-damaged");
        return NULL;
    }
    const Assessment *study = NULL;
    const Check check = figures_check(cx, &dossier, &study);
    EACH(const Remark, remark, check.remarks)
        if (remark->proof != PROOF_PASSED)
            context_report(cx, SEVERITY_ERROR, place, (Message){.text = remark->text});
    return cx->errors ? NULL : study;
}

static const Assessment *study_in(const Session *session, Context *cx, const char *path)
{
    Bytes bytes;
    if (!file_read(cx, path, (Place){path, 0}, &bytes))
        return NULL;
    return reader_is_pdf(bytes)
               ? study_in_report(cx, path, bytes)
               : session_study(session, cx, inventory_parse(cx, path, bytes, standards_dialects()));
}

Status command_compare(Session *session)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    if (!session_open(session))
        return STATUS_BAD_INPUT;
    Studies studies = {0};
    EACH(const char *, path, options->operands) {
        Context own = {.arena = cx->arena,
                       .catalogue = cx->catalogue}; /* so that one file's errors do not stop the next */
        const Assessment *study = study_in(session, &own, *path);
        print_diagnostics(session, &own);
        if (study)
            PUSH(cx->arena, studies, study);
    }
    if (studies.count < options->operands.count)
        return STATUS_BAD_INPUT;

    const Comparison *comparison = comparison_make(cx, studies, options->track);
    if (options->output && !write_pdf(session, comparison))
        return STATUS_BAD_INPUT;
    const Status status = comparison->valid ? STATUS_DONE : STATUS_FAILS;
    if (options->json) {
        print_json(comparison_json(comparison, options->message_lang));
        return status;
    }
    const Data *view = view_comparison(cx, comparison, &(ViewOptions){.house = session->house});
    return status_worse(
        status, print_text(compose_text(cx, session->house, options->message_lang, "text/comparison", view)));
}
