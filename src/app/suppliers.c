#include "app/suppliers.h"

#include "app/output.h"
#include "app/supplier_pdf.h"
#include "app/verify.h"
#include "base/digest.h"
#include "base/file.h"
#include "base/process/limits.h"
#include "exchange/messages/json.h"
#include "exchange/pact/read.h"
#include "exchange/suppliers/record.h"

enum { MOST_FAULTS = 5 };

typedef struct {
    Context *cx;
    const AppSetup *setup;
    const char *file, *product;
    Bytes bytes;
} SupplierFile;

static json_t *phrase_json(Phrase phrase)
{
    return json_pack("[s? s?]", phrase.in[LANG_ZH], phrase.in[LANG_EN]);
}

static Phrase phrase_in(Arena *arena, const json_t *pair)
{
    const char *zh = json_string_value(json_array_get(pair, 0)), *en = json_string_value(json_array_get(pair, 1));
    return zh && en ? phrase_of(text_printable(arena, zh), text_printable(arena, en)) : plain(NULL);
}

/* Runs in a limited process. It gives the document's record, or the list of its faults, each with its hint. */
static const char *read_file(void *data)
{
    const SupplierFile *r = data;
    Context own = {.arena = r->cx->arena, .catalogue = r->cx->catalogue};
    SupplierDocument document = {
        .file = r->file, .picked = r->product, .sha256 = digest_hex(own.arena, digest_sha256(r->bytes))};
    const bool read = reader_is_pdf(r->bytes) ? supplier_pdf_read(&own, r->setup, r->file, r->bytes, &document)
                                              : pact_read(&own, r->bytes, &document);
    if (read && r->product && document.kind != SUPPLIED_PACT)
        context_fail(&own, (Place){0}, "supplier-no-list");
    if (read && document.kgco2e < 0)
        context_fail(&own, (Place){0}, "supplier-negative");
    if (!own.errors)
        return json_text(own.arena, supplier_record_json(own.arena, &document));
    json_t *faults = json_array();
    EACH(const Diagnostic, fault, own.diagnostics)
        if (fault->severity == SEVERITY_ERROR && json_array_size(faults) < MOST_FAULTS)
            json_array_append_new(
                faults, json_pack("[oo]", phrase_json(fault->message.text), phrase_json(fault->message.hint)));
    return json_text(own.arena, faults);
}

/* A fault that has no hint of its own keeps the general one. */
static void report_fault(Context *cx, Place place, const char *file, const json_t *fault)
{
    Message message =
        MESSAGE(cx, "supplier-file-refused", plain(file), phrase_in(cx->arena, json_array_get(fault, 0)));
    message.hint = phrase_or(phrase_in(cx->arena, json_array_get(fault, 1)), message.hint);
    context_report(cx, SEVERITY_ERROR, place, message);
}

static SupplierDocument read_document(Context *cx, const AppSetup *setup, const Inventory *inventory,
                                      const char *file, const char *product, Place place)
{
    const size_t errors = cx->errors;
    SupplierFile reading = {.cx = cx, .setup = setup, .file = file, .product = product};
    SupplierDocument document = {0};
    if (named_files_read(cx, &inventory->files, file, place, &reading.bytes)) {
        json_t *answer = json_loads(limits_ask(cx->arena, read_file, &reading), 0, NULL);
        for (size_t i = 0; i < json_array_size(answer); i++)
            report_fault(cx, place, file, json_array_get(answer, i));
        if (cx->errors == errors && !supplier_record_read(cx->arena, answer, &document))
            FAIL(cx, place, "supplier-file-refused", plain(file), word(cx, "supplier-file-broken"));
        json_decref(answer);
    }
    if (cx->errors == errors)
        return document;
    context_blame(cx, "report");
    return (SupplierDocument){.file = file, .picked = product, .unusable = true};
}

/* What a scenario adds has not been checked yet, so this does not go through the schema. */
static const char *written(const Node *node, const char *name)
{
    EACH(const Attribute, attribute, node->attributes)
        if (text_equal(attribute->name, name))
            return attribute->text;
    return NULL;
}

static const char *file_named_by(const Node *node)
{
    if (text_among(node->tag, "material component supplier"))
        return written(node, "report");
    return text_equal(node->tag, "set") && text_equal(written(node, "attribute"), "report") ? written(node, "value")
                                                                                            : NULL;
}

/* A scenario that sets a line's file may set its product too. */
static const char *product_named_by(const Node *node)
{
    const char *product = written(node, "product");
    EACH_CHILD(other, text_equal(node->tag, "set") ? node->parent : NULL)
        if (text_equal(written(other, "attribute"), "product") &&
            text_equal(written(other, "target"), written(node, "target")))
            product = written(other, "value");
    return product && *product ? product : NULL;
}

static void read_all(Context *cx, const AppSetup *setup, const Inventory *inventory, const Node *parent,
                     SupplierDocuments *documents)
{
    EACH_CHILD(node, parent) {
        const char *file = file_named_by(node), *product = file ? product_named_by(node) : NULL;
        if (file && *file && !supplier_document_find(documents, file, product)) {
            const SupplierDocument document = read_document(cx, setup, inventory, file, product, node->place);
            PUSH(cx->arena, documents->all, document);
        }
        read_all(cx, setup, inventory, node, documents);
    }
}

const Inventory *app_read_suppliers(Context *cx, const AppSetup *setup, const Inventory *inventory)
{
    SupplierDocuments *documents = NEW(cx->arena, SupplierDocuments);
    if (inventory)
        read_all(cx, setup, inventory, inventory->root, documents);
    return documents->all.count ? inventory_with_suppliers(cx->arena, inventory, documents) : inventory;
}

bool app_trust_suppliers(Context *cx, Strings paths, AppSetup *setup)
{
    setup->trust = paths.count ? app_trust(cx, paths, (Date){0}) : (Trust){0};
    return !paths.count || setup->trust.store;
}

bool app_output_spares_suppliers(Context *cx, const Assessment *assessment, const char *path)
{
    const Inventory *inventory = assessment->ledger->inventory;
    if (!inventory->suppliers || !inventory->files.folder)
        return true;
    Strings paths = {0};
    EACH(const SupplierDocument, document, inventory->suppliers->all)
        PUSH(cx->arena, paths, path_join(cx->arena, inventory->files.folder, document->file));
    return output_check_no_input(cx, path, paths);
}
