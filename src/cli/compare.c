#include "base/file.h"
#include "cli/cli.h"
#include "report/compose.h"
#include "report/result.h"
#include "standards/standards.h"
#include "verify/verify.h"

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

/* A report counts with the factors that it carries, and only if no verdict fails. Its signers need not be trusted.
 */
static const Assessment *study_in_report(const Session *session, Context *cx, const char *path, Bytes bytes)
{
    const Verification v = verify_pdf(cx, path, bytes, (Trust){0}, session->options.fonts);
    const Check *const checks[] = {&v.signatures, &v.figures, &v.pages};
    for (size_t i = 0; i < COUNT_OF(checks); i++)
        EACH(const Remark, remark, checks[i]->remarks)
            if (remark->proof == PROOF_FAILED || (remark->proof == PROOF_NOT_CHECKED && checks[i] == &v.figures))
                context_report(cx, SEVERITY_ERROR, (Place){path, 0}, (Message){.text = remark->text});
    return cx->errors ? NULL : v.study;
}

static const Assessment *study_in(const Session *session, Context *cx, const char *path)
{
    Bytes bytes;
    if (!file_read(cx, path, (Place){path, 0}, &bytes))
        return NULL;
    return reader_is_pdf(bytes)
               ? study_in_report(session, cx, path, bytes)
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
