#include "app/replies.h"

#include "app/import_bill.h"
#include "app/suppliers.h"
#include "base/file.h"
#include "exchange/workbook/export.h"
#include "exchange/workbook/glossary.h"
#include "exchange/workbook/import.h"
#include "study/inventory/edit.h"
#include "study/inventory/family.h"
#include "study/inventory/tidy.h"
#include "study/standards/standards.h"

#include <string.h>

bool app_read_replies(Context *cx, const char *folder, const RepliesRequest *request, Bundle *replies)
{
    Strings paths = {0};
    if (!file_list(cx, folder, &paths))
        return false;
    EACH(const char *, at, paths) {
        const char *path = *at;
        Member member = {.name = path};
        /* Excel keeps a file "~$NAME" beside each workbook that is open. */
        if (file_same(path, request->into->name) || file_same(path, request->output) ||
            text_starts(path_name(path), "~$"))
            continue;
        if (!file_is_ordinary(path) || !text_ends(text_lower(cx->arena, path), ".xlsx"))
            context_warn(cx, (Place){path, 0}, "reply-other-file");
        else if (file_read(cx, path, (Place){path, 0}, &member.bytes))
            PUSH(cx->arena, *replies, member);
    }
    return !cx->errors;
}

bool app_replies_output(Context *cx, const char *given, bool *force, RepliesRequest *request)
{
    BillRequest as_for_a_bill = {.bill = request->into, .into = request->into};
    if (!app_bill_output(cx, given, force, &as_for_a_bill))
        return false;
    request->output = as_for_a_bill.output;
    request->format = as_for_a_bill.format;
    return true;
}

/* A file that bears one supplier's name and speaks for another has been mixed up, or copied and passed on. */
static const PartSupplier *other_in_file_name(Arena *arena, const PartSuppliers *suppliers, const PartSupplier *own,
                                              const char *path)
{
    const char *name = path_safe_name(arena, path_name(path));
    if (strstr(name, path_with_ending(arena, own->file, "")))
        return NULL;
    EACH(PartSupplier *const, other, suppliers->all)
        if (text_equal(name, (*other)->file))
            return *other;
    return NULL;
}

/* NULL after an error. */
static const PartSupplier *supplier_of(Context *cx, const PartSuppliers *suppliers, const Reply *reply)
{
    const PartSupplier *supplier = parts_supplier(cx->arena, suppliers, reply->supplier);
    EACH(PartSupplier *const, one, suppliers->all)
        supplier = !supplier && part_text_is(cx->arena, (*one)->name, reply->supplier) ? *one : supplier;
    const PartSupplier *other = supplier ? other_in_file_name(cx->arena, suppliers, supplier, reply->path) : NULL;
    if (!supplier)
        FAIL(cx, reply->place, "reply-supplier-unknown", plain(reply->supplier));
    else if (other)
        FAIL(cx, reply->place, "reply-misnamed", supplier->name, other->name);
    return other ? NULL : supplier;
}

static const ReplyOutcome *outcome_of(const RepliesResult *result, const PartSupplier *supplier)
{
    EACH(const ReplyOutcome, outcome, result->replies)
        if (outcome->supplier == supplier)
            return outcome;
    return NULL;
}

/* False for a file that is no reply, for a request that is still empty, and after an error. */
static bool read_reply(Context *cx, const Member *file, Reply *reply)
{
    Book book;
    if (!book_read_xlsx(cx, file->name, file->bytes, &book))
        return false;
    const bool is_reply = reply_is_one(cx, &book), read = is_reply && reply_read(cx, file->name, &book, reply);
    if (!is_reply)
        context_warn(cx, (Place){file->name, 0}, "reply-other-file");
    book_release_rows(&book);
    return read && reply_has_answers(reply);
}

static void take_file(const Taking *taking, const PartSuppliers *suppliers, const Member *file,
                      RepliesResult *result)
{
    Context *cx = taking->cx;
    Reply reply;
    const PartSupplier *supplier = read_reply(cx, file, &reply) ? supplier_of(cx, suppliers, &reply) : NULL;
    if (!supplier)
        return;
    if (outcome_of(result, supplier)) {
        FAIL(cx, reply.place, "reply-twice", supplier->name, plain(outcome_of(result, supplier)->file));
        return;
    }
    ReplyOutcome outcome = {
        .supplier = supplier, .file = file->name, .taken_before = reply_was_taken(taking, supplier, &reply)};
    if (!outcome.taken_before)
        outcome.changes = reply_take(taking, supplier, &reply);
    PUSH(cx->arena, result->replies, outcome);
}

/* The study of one product, or NULL where it does not compute. It reports nothing. */
static const Assessment *study_if_sound(const Context *cx, const AppSetup *setup, const Inventory *inventory)
{
    Context own = {.arena = cx->arena, .catalogue = cx->catalogue};
    const Assessment *study = inventory_is_family(inventory) ? NULL : app_assess(&own, setup, inventory);
    return study && !own.errors ? study : NULL;
}

/* The doubts that the study now has about suppliers' figures, and those about sizes that the replies have raised.
 * `before` may be NULL. */
static void repeat_doubts(Context *cx, const Assessment *before, const Assessment *after)
{
    Map known = {0};
    if (before)
        EACH(const Finding, finding, before->findings)
            map_add(cx->arena, &known, finding->message.text.in[LANG_EN]);
    EACH(const Finding, finding, after->findings) {
        const bool of_figure = text_starts(finding->rule, "supplier-") && !node_has(finding->node, "report");
        const bool of_size =
            text_among(finding->rule, "factor-range factor-kind amount-range distance-range component-mass") &&
            !map_get(&known, finding->message.text.in[LANG_EN]);
        if (finding->severity == SEVERITY_WARNING && (of_figure || of_size))
            context_report(cx, SEVERITY_WARNING, finding->place, finding->message);
    }
}

/* The new file is read again, so that what is said of it is true of the file, and names its lines or cells. */
static Status write_merged(const AppSetup *setup, const RepliesRequest *request, const Inventory *into,
                           const Taking *taking, RepliesResult *result)
{
    Context *cx = &result->about_merged;
    const Schema schema = schema_of(cx->arena, into->dialect);
    InputFile file = {.name = request->output,
                      .bytes = bytes_of(tidy_write(cx->arena, &schema, taking->root, &(LineNodes){0})),
                      .files = request->into->files};
    const Inventory *merged =
        inventory_with_files(cx->arena, inventory_parse(cx, file.name, file.bytes, app_standards(cx)), file.files);
    result->merged = file.bytes;
    if (!merged || cx->errors ||
        (request->format == FORMAT_WORKBOOK &&
         !workbook_export(cx, merged, setup->library, taking->lang, &result->merged)))
        return STATUS_BAD_INPUT;
    if (request->format == FORMAT_WORKBOOK) {
        Context reading = {.arena = cx->arena, .catalogue = cx->catalogue};
        app_import(&reading, &(InputFile){.name = file.name, .bytes = result->merged, .files = file.files},
                   &file.bytes);
        cx->cells = reading.cells;
    }
    const Assessment *before = study_if_sound(cx, setup, into), *after = study_if_sound(cx, setup, merged);
    result->has_totals = before && after;
    result->kgco2e_before = before ? before->ledger->total : 0;
    result->kgco2e_after = after ? after->ledger->total : 0;
    if (after)
        repeat_doubts(cx, before, after);
    return after ? STATUS_DONE : app_try_inventory(cx, setup, &file);
}

/* A fault of a reply's own shows once its lines are checked. They still have their cells for a place. */
static Node *checked_copy(Context *cx, const Inventory *into, const Node *root)
{
    Node *copy = edit_copy(cx->arena, root, NULL);
    Context own = {.arena = cx->arena, .catalogue = cx->catalogue};
    inventory_check(&own, into->path, into->bytes, copy, into->dialects);
    EACH(const Diagnostic, fault, own.diagnostics)
        if (fault->severity == SEVERITY_ERROR)
            context_report(cx, SEVERITY_ERROR, fault->place, fault->message);
    return copy;
}

void app_import_replies(Context *cx, const AppSetup *setup, const RepliesRequest *request, RepliesResult *result)
{
    *result = (RepliesResult){.status = STATUS_BAD_INPUT,
                              .about_merged = {.arena = cx->arena, .catalogue = cx->catalogue}};
    InputFile input = *request->into;
    input.model = NULL;
    StudySuppliers *found = NEW(cx->arena, StudySuppliers);
    if (!app_suppliers(cx, setup, &input, found))
        return;
    const Inventory *into = found->whole;
    const bool in_workbook = cell_map_find(cx->cells, into->root->place.file, into->root->place.line);
    const Taking taking = {.cx = cx,
                           .root = checked_copy(cx, into, into->root),
                           .study = found->study,
                           .standard = standard_of(into->dialect),
                           .library = setup->library,
                           .lang = request->lang_given || !in_workbook ? request->lang
                                                                       : glossary_lang(cx->cells->glossary)};
    EACH(const Member, file, request->replies)
        take_file(&taking, &found->suppliers, file, result);
    EACH(PartSupplier *const, supplier, found->suppliers.all)
        if (!(*supplier)->answered && !outcome_of(result, *supplier))
            PUSH(cx->arena, result->unanswered, *supplier);
    if (!cx->errors)
        checked_copy(cx, into, taking.root);
    if (cx->errors)
        return;
    workbook_warn_of_formulas(cx);
    result->status = write_merged(setup, request, into, &taking, result);
}
