#include "app/suppliers.h"

#include "app/json.h"
#include "app/output.h"
#include "app/supplier_pdf.h"
#include "app/verify.h"
#include "base/digest.h"
#include "base/file.h"
#include "base/process/limits.h"
#include "exchange/pact/read.h"
#include "exchange/suppliers/record.h"

enum { MOST_FAULTS = 5 };

typedef struct {
    Context *cx;
    const AppSetup *setup;
    const char *file;
    Bytes bytes;
} SupplierFile;

static json_t *phrase_json(Phrase phrase)
{
    return json_pack("[ss]", phrase.in[LANG_ZH], phrase.in[LANG_EN]);
}

static Phrase phrase_in(Arena *arena, const json_t *pair)
{
    const char *zh = json_string_value(json_array_get(pair, 0)), *en = json_string_value(json_array_get(pair, 1));
    return zh && en ? phrase_of(text_printable(arena, zh), text_printable(arena, en)) : plain(NULL);
}

/* Runs in a limited process. It gives the document's record, or the list of its faults in both languages. */
static const char *read_file(void *data)
{
    const SupplierFile *r = data;
    Context own = {.arena = r->cx->arena, .catalogue = r->cx->catalogue};
    SupplierDocument document = {.file = r->file, .sha256 = digest_hex(own.arena, digest_sha256(r->bytes))};
    const bool read = reader_is_pdf(r->bytes) ? supplier_pdf_read(&own, r->setup, r->file, r->bytes, &document)
                                              : pact_read(&own, r->bytes, &document);
    if (read && document.kgco2e < 0)
        context_fail(&own, (Place){0}, "supplier-negative");
    if (!own.errors)
        return json_text(own.arena, supplier_record_json(own.arena, &document));
    json_t *faults = json_array();
    EACH(const Diagnostic, fault, own.diagnostics)
        if (fault->severity == SEVERITY_ERROR && json_array_size(faults) < MOST_FAULTS)
            json_array_append_new(faults, phrase_json(fault->message.text));
    return json_text(own.arena, faults);
}

static SupplierDocument read_document(Context *cx, const AppSetup *setup, const Inventory *inventory,
                                      const char *file, Place place)
{
    const size_t errors = cx->errors;
    SupplierFile reading = {.cx = cx, .setup = setup, .file = file};
    SupplierDocument document = {0};
    if (named_files_read(cx, &inventory->files, file, place, &reading.bytes)) {
        json_t *answer = json_loads(limits_ask(cx->arena, read_file, &reading), 0, NULL);
        for (size_t i = 0; i < json_array_size(answer); i++)
            FAIL(cx, place, "supplier-file-refused", plain(file), phrase_in(cx->arena, json_array_get(answer, i)));
        if (cx->errors == errors && !supplier_record_read(cx->arena, answer, &document))
            FAIL(cx, place, "supplier-file-refused", plain(file), word(cx, "supplier-file-broken"));
        json_decref(answer);
    }
    if (cx->errors == errors)
        return document;
    context_blame(cx, "report");
    return (SupplierDocument){.file = file, .unusable = true};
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

static void read_all(Context *cx, const AppSetup *setup, const Inventory *inventory, const Node *parent,
                     SupplierDocuments *documents)
{
    EACH_CHILD(node, parent) {
        const char *file = file_named_by(node);
        if (file && *file && !supplier_document_find(documents, file)) {
            const SupplierDocument document = read_document(cx, setup, inventory, file, node->place);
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
