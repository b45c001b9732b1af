#include "app/verify.h"
#include "cli/batch.h"
#include "exchange/messages/json.h"

typedef struct {
    Batch batch;
    VerifyRequest request;
    json_t *files; /* for --json on several */
} Verifying;

static void print_check(const Session *session, Context *cx, const char *name, const Check *check)
{
    static const char *const SIGNS[] = {"   ", "  ?", "  !"};
    print_line(session, cx, TO_OUT,
               JOIN(cx->arena, word(cx, "source-separator"), word_in(cx, "check", name),
                    word_in(cx, "proof", check_result_name(check->outcome))));
    EACH(const Remark, remark, check->remarks) {
        fprintf(session->streams[TO_OUT], "%s ", SIGNS[remark->outcome]);
        print_line(session, cx, TO_OUT, remark->text);
    }
}

static void print_result(const Session *session, Context *cx, const char *path, const VerifyResult *result)
{
    const Verification *v = &result->verification;
    print_check(session, cx, "signatures", &v->signatures);
    print_check(session, cx, "figures", &v->figures);
    print_check(session, cx, "pages", &v->pages);
    if (result->archive_status)
        print_check(session, cx, "archive", &result->standing);
    fputc('\n', session->streams[TO_OUT]);
    print_line(session, cx, TO_OUT,
               SAY(cx,
                   !result->sound      ? "not-verified"
                   : !result->passes   ? "not-verified-in-full"
                   : !result->complete ? "verified-in-part"
                   : v->signers.count  ? "verified"
                                       : "verified-unsigned",
                   plain(path)));
    if (v->draft)
        print_line(session, cx, TO_OUT, word(cx, "verified-draft"));
    if (result->sound && check_has_concern(&v->figures, CONCERN_DRAFT_TODAY))
        print_line(session, cx, TO_OUT, word(cx, "verified-draft-today"));
}

static Status verify_one(const Session *session, Context *cx, const void *data, size_t index, Buffer *json)
{
    const Verifying *all = data;
    const InputPaths *inputs = &all->batch.inputs;
    InputFile pdf;
    VerifyResult result;
    if (!input_read(cx, inputs->paths.items[index], &pdf) || !app_verify(cx, &pdf, &all->request, &result))
        return STATUS_BAD_INPUT;
    if (session->options.json) {
        json_t *verdicts = app_verify_json(&result, session->options.message_lang);
        if (inputs->several)
            buffer_add(json, json_text(cx->arena, verdicts));
        else
            print_json(verdicts);
    } else {
        if (inputs->several)
            print_line(session, cx, TO_OUT, plain(text_format(cx->arena, "== %s ==", pdf.name)));
        print_result(session, cx, pdf.name, &result);
        fputs(inputs->several ? "\n" : "", session->streams[TO_OUT]);
    }
    return result.passes ? STATUS_DONE : STATUS_FAILS;
}

static void collect(void *data, size_t index, Status status, const char *result)
{
    const Verifying *all = data;
    app_verify_add_file(all->files, all->batch.inputs.paths.items[index], status, result);
}

Status command_verify(Session *session)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    Verifying all = {.batch = {.job = verify_one, .data = &all},
                     .request = {.trust = app_trust(cx, options->trust, options->at),
                                 .fonts = options->fonts,
                                 .archive = options->db,
                                 .cache = verify_cache_new(cx->arena, options->fonts),
                                 .allow_unsigned = options->allow_unsigned,
                                 .strict = options->strict}};
    all.request.trust.lists = trust_read_lists(cx, options->crls);
    if (cx->errors || !batch_find_inputs(session, FILES_PDFS, &all.batch))
        return STATUS_BAD_INPUT;
    if (!options->json || !all.batch.inputs.several)
        return batch_run(session, &all.batch);
    all.batch.collect = collect;
    all.files = json_array();
    const Status status = batch_run(session, &all.batch);
    print_json(app_verify_files_json(all.files, status));
    return status;
}
