/* `import BILL --into FILE`. */
#include "app/import_bill.h"
#include "app/output.h"
#include "cli/convert.h"
#include "cli/session.h"
#include "present/bill_account.h"

static bool write_files(Context *cx, const BillRequest *request, const BillResult *result, bool force)
{
    return output_check_inventory(cx, request->output, result->merged, force) &&
           output_write(cx, &(Output){.path = request->output}, result->merged) &&
           (!request->choices || output_write(cx, &(Output){.path = request->choices->name}, result->choices));
}

static void print_account(Session *session, const char *output, BillResult *result)
{
    Context *cx = &session->cx;
    const bool written = result->status != STATUS_BAD_INPUT;
    const Phrases account = bill_account(cx, result);
    print_diagnostics(session, cx);
    print_diagnostics(session, &result->about_merged);
    for (size_t i = 0; i < account.count; i++)
        if (!session->options.quiet || (written && i + 1 == account.count))
            print_line(session, cx, written ? TO_OUT : TO_ERR, account.items[i]);
    if (written)
        print_wrote(session, cx, output);
}

Status import_bill(Session *session, const InputFile *bill)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    InputFile into, choices;
    BillRequest request = {.bill = bill,
                           .into = &into,
                           .choices = options->choices ? &choices : NULL,
                           .sheet = options->sheet,
                           .maps = options->maps,
                           .picks = options->picks,
                           .accept = options->accept,
                           .merging = {.further = options->further,
                                       .drop_missing = options->drop_missing,
                                       .drop = options->drops,
                                       .keep = options->keeps},
                           .lang = options->document_lang,
                           .lang_given = options->lang_given};
    bool force = options->force;
    if (!input_read(cx, options->into, &into) || !app_bill_output(cx, options->output, &force, &request) ||
        (options->choices && !app_read_choices(cx, options->choices, &request, &choices)))
        return STATUS_BAD_INPUT;
    into.model = options->model;
    BillResult result;
    app_import_bill(cx, session_setup(session), &request, &result);
    if (result.status != STATUS_BAD_INPUT && !write_files(cx, &request, &result, force))
        result.status = STATUS_BAD_INPUT;
    if (options->json)
        print_json(bill_account_json(cx, &result, options->message_lang));
    else
        print_account(session, request.output, &result);
    return result.status;
}
