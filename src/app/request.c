#include "app/request.h"

#include "app/family.h"
#include "app/output.h"
#include "app/suppliers.h"
#include "base/columns.h"
#include "base/decimal.h"
#include "base/file.h"
#include "base/spreadsheet/checksum.h"
#include "base/text_json.h"
#include "exchange/messages/messages.h"
#include "exchange/request/request.h"
#include "study/footprint/origin.h"
#include "study/standards/standards.h"

static void free_arena(void *arena)
{
    arena_free(arena);
}

static size_t count_unsupplied(const Ledger *ledger)
{
    size_t count = 0;
    EACH(const Item *const, item, ledger->items)
        count += (*item)->stage == STAGE_RAW_MATERIALS && item_is_brought_in(*item) &&
                 !node_has(node_child((*item)->node, "supplier"), "name");
    return count;
}

/* `model` is NULL for one product. A model's memory is kept only if it has a part that no earlier one had. */
static void collect_product(Context *cx, const AppSetup *setup, const ParsedInput *parsed, const Node *model,
                            StudySuppliers *found)
{
    Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
    const size_t parts = found->suppliers.parts.count;
    const Inventory *inventory = model ? family_resolve(&own, parsed->family, model) : parsed->inventory;
    EACH(const Diagnostic, fault, own.diagnostics)
        if (fault->severity == SEVERITY_ERROR)
            FAIL(cx, context_origin(&own, fault->place), "in-model", plain(family_model_name(model)),
                 fault->message.text);
    const bool keep = own.errors || !found->study;
    if (!own.errors) {
        inventory = app_read_suppliers(&own, setup, inventory);
        const Ledger *ledger =
            ledger_compute_so_far(&own, inventory, standard_of(inventory->dialect), setup->library);
        parts_collect(cx, ledger, &found->suppliers);
        found->study = found->study ? found->study : inventory;
        found->unsupplied =
            count_unsupplied(ledger) > found->unsupplied ? count_unsupplied(ledger) : found->unsupplied;
    }
    if (keep || found->suppliers.parts.count > parts)
        arena_defer(cx->arena, free_arena, own.arena);
    else
        arena_free(own.arena);
}

bool app_suppliers(Context *cx, const AppSetup *setup, const InputFile *input, StudySuppliers *found)
{
    ParsedInput parsed = {.inventory = app_inventory_whole(cx, input)};
    *found = (StudySuppliers){.whole = parsed.inventory};
    if (parsed.inventory && !cx->errors && inventory_is_family(parsed.inventory))
        parsed.family = family_of(cx, parsed.inventory);
    if (!parsed.inventory || cx->errors)
        return false;
    const Node *wanted = input->model ? app_model_wanted(cx, input, parsed.inventory, parsed.family) : NULL;
    if (!cx->errors && (wanted || !parsed.family))
        collect_product(cx, setup, &parsed, wanted, found);
    for (size_t i = 0; !wanted && parsed.family && i < parsed.family->models.count && !cx->errors; i++)
        collect_product(cx, setup, &parsed, parsed.family->models.items[i], found);
    parts_rank(cx->arena, &found->suppliers);
    return !cx->errors;
}

bool app_request(Context *cx, const AppSetup *setup, const StudySuppliers *found, const PartSupplier *supplier,
                 Lang lang, Bytes *workbook)
{
    const RequestSetting setting = {.buyer = node_text(found->study->producer, "name"),
                                    .library = setup->library,
                                    .standard = found->study->dialect->id,
                                    .lang = lang};
    if (!request_write(cx, &setting, supplier, workbook))
        return false;
    *workbook = checksum_add(cx->arena, *workbook);
    return true;
}

bool app_requests(Context *cx, const AppSetup *setup, const StudySuppliers *found, Lang lang, Bundle *workbooks)
{
    *workbooks = (Bundle){0};
    const Place place = {found->whole->path, 0};
    if (!found->suppliers.all.count)
        context_fail(cx, place, "request-no-supplier");
    else if (found->unsupplied)
        WARN(cx, place, "request-unsupplied", count_phrase(cx->arena, found->unsupplied));
    EACH(PartSupplier *const, supplier, found->suppliers.all) {
        Member member = {.name = (*supplier)->file};
        if (!app_request(cx, setup, found, *supplier, lang, &member.bytes))
            return false;
        PUSH(cx->arena, *workbooks, member);
    }
    return !cx->errors;
}

bool app_requests_write(Context *cx, const Bundle *workbooks, const char *folder, const char *input, bool force)
{
    EACH(const Member, workbook, *workbooks) {
        const char *path = path_join(cx->arena, folder, workbook->name);
        Bytes old;
        if (file_same(path, input))
            context_fail(cx, (Place){path, 0}, "output-is-input");
        else if (!force && file_exists(path) && file_read(cx, path, (Place){path, 0}, &old) &&
                 !checksum_holds(cx->arena, old))
            context_fail(cx, (Place){path, 0}, "request-changed");
    }
    EACH(const Member, workbook, *workbooks)
        if (!cx->errors)
            output_write(cx, &(Output){.path = path_join(cx->arena, folder, workbook->name), .folder = folder},
                         workbook->bytes);
    return !cx->errors;
}

static Phrase standing_of(const Context *cx, const PartSupplier *supplier)
{
    return JOIN(cx->arena, word(cx, "clause-separator"),
                word_in(cx, "knowledge", knowledge_name(supplier->knowledge)),
                supplier->answered ? word(cx, "supplier-answered") : plain(NULL));
}

const char *app_suppliers_text(const Context *cx, const StudySuppliers *found, Lang lang)
{
    Arena *arena = cx->arena;
    Buffer table = {.arena = arena};
    buffer_format(&table, "%s\n", word(cx, "request-headings").in[lang]);
    for (char *at = table.data; *at; at++)
        *at = (char)(*at == '|' ? '\t' : *at);
    EACH(PartSupplier *const, at, found->suppliers.all) {
        const PartSupplier *supplier = *at;
        const Phrase name = SAY(cx, "with-detail", supplier->name, standing_of(cx, supplier));
        buffer_format(&table, "%s\t%zu\t%s\t%s\n", text_printable(arena, name.in[lang]), supplier->parts.count,
                      decimal_figure(arena, supplier->kg, 2, 2),
                      supplier->knowledge == KNOWN_NOT_AT_ALL ? "?"
                                                              : decimal_figure(arena, supplier->kgco2e, 2, 2));
    }
    return columns_align(arena, buffer_text(&table));
}

json_t *app_suppliers_json(const Context *cx, const StudySuppliers *found, Lang lang)
{
    json_t *suppliers = json_array();
    for (size_t i = 0; found && i < found->suppliers.all.count; i++) {
        const PartSupplier *supplier = found->suppliers.all.items[i];
        json_array_append_new(
            suppliers,
            json_pack("{ss ss so sI sf so ss ss sb}", "name", supplier->name.in[lang], "file", supplier->file,
                      "contact", text_json(supplier->contact.in[lang]), "parts", (json_int_t)supplier->parts.count,
                      "mass_kg", supplier->kg, "kgco2e",
                      supplier->knowledge == KNOWN_NOT_AT_ALL ? json_null() : json_real(supplier->kgco2e),
                      "rests_on", knowledge_name(supplier->knowledge), "meaning",
                      word_in(cx, "knowledge", knowledge_name(supplier->knowledge)).in[lang], "answered",
                      supplier->answered));
    }
    return json_pack("{so sI so}", "suppliers", suppliers, "lines_without_supplier",
                     (json_int_t)(found ? found->unsupplied : 0), "messages",
                     messages_json(messages_of_context(cx, lang)));
}
