#include "support/targets.h"

#include "app/replies.h"
#include "base/resource.h"
#include "document/layout/layout.h"
#include "document/pdf/pdf.h"
#include "exchange/bill/merge.h"
#include "exchange/pact/read.h"
#include "exchange/record/record_file.h"
#include "exchange/results/result.h"
#include "exchange/suppliers/record.h"
#include "exchange/workbook/glossary.h"
#include "exchange/workbook/import.h"
#include "present/replies_account.h"
#include "study/factors/own_tables.h"
#include "study/inventory/family.h"
#include "study/inventory/tidy.h"
#include "study/inventory/xml.h"
#include "study/review/record_xml.h"
#include "study/review/summary.h"
#include "study/standards/functions.h"
#include "support/books.h"
#include "trust/sign/certificate_file.h"
#include "trust/sign/seal.h"
#include "trust/sign/sm2.h"
#include "trust/sign/timestamp.h"
#include "trust/verify/verify.h"
#include "web/form.h"

#include <math.h>

#define REQUIRE(condition) ((condition) ? (void)0 : (fprintf(stderr, "broken: %s\n", #condition), abort()))

/* The tests' own memory is freed after each input, and this is not. */
static struct {
    Context cx;
    const Library *library;
    const HouseStyle *house_style;
    const Fonts *fonts;
    const Assessment *study;
    const Data *view;
} kept;

static void load(void)
{
    Arena *arena = arena_new();
    Catalogue *catalogue = catalogue_builtin(arena);
    Context *cx = &kept.cx;
    *cx = (Context){.arena = arena, .catalogue = catalogue};
    kept.library = library_load(cx, (Strings){0});
    kept.house_style = house_style_load(cx, NULL, catalogue);
    kept.fonts = fonts_load(cx, &(FontChoice){0});
    const char *xml = text_format(arena, "%s", read_text("tests/standards/worked/pressure-vessel.xml"));
    kept.study = assess_with(cx, xml, kept.library);
    kept.view = view_build(
        cx, kept.study, &(ViewOptions){.house_style = kept.house_style, .sampling = {100}, .date = {2026, 1, 1}});
}

static void feed_quantity(Context *cx, Bytes input)
{
    Quantity first, second;
    Date date;
    if (date_parse(cx->arena, input.data, &date))
        REQUIRE(date_serial(date_add_months(date, 1)) > date_serial(date));
    if (quantity_parse(cx->arena, input.data, &first) != QUANTITY_OK)
        return;
    REQUIRE(isfinite(first.value));
    /* What is printed reads back as the same. */
    REQUIRE(quantity_parse(cx->arena, first.digits, &second) == QUANTITY_OK);
    const bool plain_number = quantity_is_bare(&first) || quantity_is_percent(&first);
    const Unit unit = plain_number ? first.unit : unit_of(cx->arena, first.unit.symbol.in[LANG_ZH]);
    REQUIRE(fabs(first.value - second.value * unit.scale) <= 1e-12 * fabs(first.value));
    REQUIRE(dimension_equal(first.unit.dimension, unit.dimension));
}

static void compute_by(Context *cx, const Inventory *read, const Standard *standard)
{
    const Ledger *ledger = read ? ledger_compute(cx, read, standard, kept.library) : NULL;
    const Assessment *assessment = ledger ? assessment_make(cx, ledger) : NULL;
    REQUIRE(assessment || cx->errors);
    if (!assessment)
        return;
    REQUIRE(isfinite(ledger->total) && isfinite(ledger_per_unit(ledger, ledger->total)));
    EACH(const Indicator, indicator, ledger->indicators)
        REQUIRE(isfinite(indicator->value));
    json_t *json = result_json(cx, assessment, LANG_EN);
    REQUIRE(json && json_array_size(json_object_get(json, "lines")) +
                            json_array_size(json_object_get(json, "separate_lines")) ==
                        ledger->entries.count);
    json_decref(json);
    result_text(cx, ledger, LANG_ZH);
}

static void compute(Context *cx, const Inventory *read)
{
    compute_by(cx, read, read ? standard_of(read->dialect) : NULL);
}

static void compute_models(Context *cx, const Inventory *whole)
{
    Family *family = cx->errors ? NULL : family_of(cx, whole);
    REQUIRE(family || cx->errors);
    if (!family)
        return;
    family_check_allocations(cx, family);
    EACH(const Node *const, model, family->models)
        if (!cx->errors)
            compute(cx, family_resolve(cx, family, *model));
}

static void feed_inventory(Context *cx, Bytes input)
{
    const Inventory *read = inventory_parse(cx, "a.xml", input, standards_dialects());
    if (read && !cx->errors) { /* tidy XML is XML, and already tidy */
        const Schema schema = schema_build(cx->arena, standards_dialects());
        const char *once = tidy_write(cx->arena, &schema, read->root, &(LineNodes){0});
        const Node *again = xml_parse(cx, "b.xml", bytes_of(once));
        REQUIRE(again && text_equal(once, tidy_write(cx->arena, &schema, again, &(LineNodes){0})));
    }
    if (read && inventory_is_family(read)) {
        compute_models(cx, read);
        return;
    }
    compute(cx, read);
    if (read && !cx->errors) {
        const Assessment *assessment =
            assess_with(cx, tidy_write(cx->arena, &(Schema){0}, read->root, &(LineNodes){0}), kept.library);
        REQUIRE(assessment &&
                compose_markdown(
                    cx, assessment,
                    &(RenderOptions){.today = {2026, 1, 1}, .house_style = kept.house_style, .sampling = {100}}));
    }
}

/* Checksums would stop nearly every mutation of a real package. So an input may also be sheets as book_of() takes
 * them, or the names and contents of parts, each ended by a NUL. */
static Bytes package_of(Context *cx, Bytes input)
{
    if (input.data[0] == '#')
        return book_of(input.data, "");
    if (input.data[0] != '_')
        return input;
    Strings parts = {0};
    for (size_t at = 0; at < input.size; at += strlen(input.data + at) + 1)
        PUSH(cx->arena, parts, input.data + at);
    parts.count -= parts.count % 2;
    PUSH(cx->arena, parts, NULL);
    return zip_of(parts.items);
}

static void feed_workbook(Context *cx, Bytes input)
{
    const char *xml = workbook_import(cx, "a.xlsx", package_of(cx, input), standards_dialects());
    REQUIRE(xml || cx->errors);
    if (xml)
        compute(cx, inventory_parse(cx, "a.xlsx", bytes_of(xml), standards_dialects()));
    said_at(cx);
    EACH(const Diagnostic, diagnostic, cx->diagnostics) {
        /* Further on, a message may quote a cell that says this. */
        REQUIRE(!text_starts(diagnostic->message.text.in[LANG_EN], "the XML is not well-formed"));
        glossary_explain(cx, diagnostic);
    }
}

static void feed_bill(Context *cx, Bytes input)
{
    Node *root = xml_parse(cx, "a.xml", bytes_of(read_text("examples/fan.xml")));
    Bill *bill = bill_read(cx, "a.csv", package_of(cx, input), &(BillOptions){0});
    REQUIRE(cx->errors >= bill->questions.count);
    if (!cx->errors)
        bill_merge(cx, root, bill, &(MergeOptions){.drop_missing = true});
    if (!cx->errors) {
        const char *xml = tidy_write(cx->arena, &(Schema){0}, root, &(LineNodes){0});
        REQUIRE(inventory_parse(cx, "a.xml", bytes_of(xml), standards_dialects()) && !cx->errors);
    }
}

static void feed_table(Context *cx, Bytes input)
{
    Bundle files = {0};
    PUSH(cx->arena, files, (Member){"a.csv", input});
    const OwnTables own = own_tables_read(cx, kept.library, files, (Strings){0});
    const Library *library = library_with(cx, kept.library, own.tables);
    REQUIRE(library);
    EACH(const Factor *const, row, library->folders.all)
        REQUIRE(isfinite((*row)->value->value) && (*row)->value->value >= 0 && factor_unit_fits((*row)->value));
}

static void feed_template(Context *cx, Bytes input)
{
    static const char *const NAMES[] = {"zh/t.md", "settings.txt", "catalogue/t.txt"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        Context own = {.arena = cx->arena, .catalogue = cx->catalogue};
        Bundle files = {0};
        PUSH(cx->arena, files, (Member){NAMES[i], input});
        const HouseStyle *style = house_style_of(&own, files, NEW(cx->arena, Catalogue));
        if (style && !i)
            REQUIRE(compose_text(&own, style, LANG_ZH, "t", kept.view) || own.errors);
    }
}

static void feed_markdown(Context *cx, Bytes input)
{
    if (!text_is_utf8(input))
        return;
    const Setup setup = {.fonts = kept.fonts, .footer = "{0}/{1}", .continued = "{0}"};
    const Document *document = layout_markdown(cx, &setup, &kept.house_style->theme, input.data);
    Bytes pdf;
    REQUIRE(document || cx->errors);
    if (document)
        REQUIRE(pdf_write(cx, document, &(PdfInfo){.language = "en", .program = "t", .date = {2026, 1, 1}}, &pdf) ||
                cx->errors);
}

static void feed_verify(Context *cx, Bytes input)
{
    /* With a store, though an empty one, the certificates and lists in the file are read too. */
    const Trust trust = {.store = X509_STORE_new()};
    const Verification v = verify_pdf(cx, "a.pdf", input, trust, verify_cache_new(cx->arena, NULL));
    X509_STORE_free(trust.store);
    json_t *json = verification_json(&v, verification_passes(&v, true), LANG_EN);
    REQUIRE(json);
    json_decref(json);
}

static void feed_record(Context *cx, Bytes input)
{
    const ReviewRecord *record = record_read(cx, "a.xml", package_of(cx, input));
    REQUIRE(record || cx->errors);
    if (!record)
        return;
    /* What a report carries reads back as the same. */
    const Bytes carried = record_xml(cx->arena, record);
    const ReviewRecord *again = record_read(cx, "b.xml", carried);
    REQUIRE(again && bytes_equal(carried, record_xml(cx->arena, again)));
    ReviewForm form = review_form(cx, kept.study, record);
    review_form_add_findings(cx, &form, record, (Date){2026, 1, 1});
    REQUIRE(record_read(cx, "c.xml", record_xml_form(cx, &form, LANG_EN)));

    /* No mutation would hit upon the study's hash. */
    record->parts[RECORD_HEAD].items->values[REVIEW_INVENTORY] =
        review_inventory_hash(cx->arena, kept.study->ledger);
    const Review *review = review_bind(cx, kept.study, record, REVIEW_TO_ISSUE);
    REQUIRE(review || cx->errors);
    if (!review)
        return;
    REQUIRE(isfinite(review->sample.whole.amounts) && isfinite(review->sample.whole.difference));
    review_warn(cx, review, true);
    REQUIRE(review_summary(cx, review, LANG_ZH, false));
    review_check_conclusion(cx, review);
}

static void feed_pact(Context *cx, Bytes input)
{
    SupplierDocument document = {.file = "a.json", .sha256 = text_format(cx->arena, "%064d", 0)}, again;
    const bool read = pact_read(cx, input, &document);
    REQUIRE(read == !cx->errors);
    if (!read)
        return;
    REQUIRE(isfinite(document.kgco2e) && (document.pieces > 0 || document.amount));
    json_t *record = supplier_record_json(cx->arena, &document);
    REQUIRE(record);
    if (supplier_record_read(cx->arena, record, &again))
        REQUIRE(again.kgco2e == document.kgco2e && again.pieces == document.pieces);
    json_decref(record);
}

/* The seeds are signatures over the word "covered", so none may hold over another. */
static void feed_signature(Context *cx, Bytes input)
{
    const SignedBytes covered = {.first = bytes_of("covered")}, other = {.first = bytes_of("another")};
    cms_read(cx->arena, input, &covered, false);
    REQUIRE(cms_read(cx->arena, input, &other, false).state != CMS_INTACT);
    seal_read(cx->arena, input, covered);
    REQUIRE(seal_read(cx->arena, input, other).signature.state != CMS_INTACT);
    timestamp_read(cx->arena, input, covered);
    const Certificates *certificates = certificates_in(cx->arena, input);
    for (int i = 0; i < sk_X509_num(certificates); i++) {
        X509 *certificate = sk_X509_value(certificates, i);
        crypto_may_sign(certificate);
        sm2_signed_certificate(X509_get0_pubkey(certificate), certificate);
    }
}

static void feed_reply(Context *cx, Bytes input)
{
    const InputFile into = {.name = "a.xml",
                            .bytes = bytes_of(read_text("examples/split-air-conditioner/study.xml"))};
    RepliesRequest request = {.into = &into, .output = "b.xml"};
    PUSH(cx->arena, request.replies, (Member){"a.xlsx", package_of(cx, input)});
    RepliesResult result;
    app_import_replies(cx, &(AppSetup){.library = kept.library}, &request, &result);
    REQUIRE((result.status == STATUS_BAD_INPUT) == (cx->errors > 0));
    replies_account(cx, &result);
}

static bool log_field(void *log, const char *key, const char *file_name)
{
    buffer_format(log, "[%s|%s]", key, file_name);
    return true;
}

static void log_bytes(void *log, const char *data, size_t size)
{
    buffer_append(log, data, size);
}

/* A whole form gives the same fields whether it comes at once or byte by byte. */
static void feed_form(Context *cx, Bytes input)
{
    static const char TYPE[] = "multipart/form-data; boundary=x";
    Buffer at_once = {.arena = cx->arena}, by_bytes = {.arena = cx->arena};
    FormReader *one = form_reader_new(cx->arena, TYPE, (FormListener){log_field, log_bytes, &at_once});
    FormReader *other = form_reader_new(cx->arena, TYPE, (FormListener){log_field, log_bytes, &by_bytes});
    form_reader_feed(one, input.data, input.size);
    for (size_t at = 0; at < input.size; at++)
        form_reader_feed(other, input.data + at, 1);
    REQUIRE(form_reader_is_done(one) == form_reader_is_done(other));
    REQUIRE(!form_reader_is_done(one) || bytes_equal(buffer_bytes(&at_once), buffer_bytes(&by_bytes)));
}

/* A definition with its formulas. One that is sound computes the built-in study that suits its name. */
static void feed_standard(Context *cx, Bytes input)
{
    Definition *definition = definition_open(cx, DEFINITION_FILE, input);
    const bool sound =
        definition && definition_complete(cx, definition, (DefinitionSetting){NAMED_FUNCTIONS, true});
    REQUIRE(sound || cx->errors);
    if (!sound || definition->functions) /* a user's use of those is checked by own.c */
        return;
    Standard *standard = &definition->standard;
    standard->default_electricity = standard->default_heat = "fan-heat"; /* as are these */
    standard->plain_methane = NULL;
    const Dialect *dialect = &standard->dialect;
    const Resource *study = resource_find(text_format(cx->arena, "templates/workbook/%s.zh.xml", dialect->id));
    const Inventory *read =
        study ? inventory_parse(cx, "a.xml", bytes_of(study->data), (Dialects){&dialect, 1}) : NULL;
    compute_by(cx, read, standard);
}

const Target TARGETS[] = {
    {"standard", feed_standard},   {"signature", feed_signature}, {"quantity", feed_quantity},
    {"inventory", feed_inventory}, {"workbook", feed_workbook},   {"bill", feed_bill},
    {"template", feed_template},   {"markdown", feed_markdown},   {"verify", feed_verify},
    {"record", feed_record},       {"pact", feed_pact},           {"table", feed_table},
    {"form", feed_form},           {"reply", feed_reply},         {0},
};

void target_run(const Target *target, const void *data, size_t size)
{
    if (!kept.library)
        load();
    Context cx = {.arena = arena_new(), .catalogue = kept.cx.catalogue};
    target->feed(&cx, (Bytes){text_copy(cx.arena, size ? data : "", size), size});
    arena_free(cx.arena);
}
