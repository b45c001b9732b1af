#include "exchange/suppliers/record.h"

#include "base/digest.h"

#include <string.h>

static const double LEAST_MEASURE = 1e-12, MOST_FIGURE = 1e18;

static const char *day_text(Arena *arena, Date date)
{
    return date_phrase(arena, date).in[LANG_EN];
}

json_t *supplier_record_json(Arena *arena, const SupplierDocument *d)
{
    json_t *signers = json_array();
    EACH(const SupplierSigner, signer, d->signers)
        json_array_append_new(signers, json_pack("{ss? sb}", "name", signer->name, "trusted", signer->trusted));
    json_t *amount = d->amount ? json_pack("{sf ss}", "value", d->amount->value / d->amount->unit.scale, "unit",
                                           text_fold(arena, d->amount->unit.symbol.in[LANG_ZH]))
                               : json_null();
    json_t *parts = d->has_parts ? json_pack("{sf sf}", "fossil", d->fossil, "sum", d->parts) : NULL;
    json_t *record = json_pack(
        "{ss ss ss ss? ss? ss? ss? sf sf so ss? ss? ss? ss? sb sb sb sb so ss? sb sb sf sf sf ss? so*}", "file",
        d->file, "sha256", d->sha256, "kind", supplied_kind_name(d->kind), "number", d->number, "producer",
        d->producer, "product", d->product, "model", d->model, "cradle_to_gate", d->kgco2e, "pieces", d->pieces,
        "amount", amount, "from", day_text(arena, d->from), "to", day_text(arena, d->to), "valid_until",
        day_text(arena, d->valid_until), "gwp", d->gwp, "draft", d->draft, "deprecated", d->deprecated,
        "checked_in_part", d->checked_in_part, "lacks_inbound_transport", d->lacks_inbound_transport, "signers",
        signers, "body", d->body, "concludes_pass", d->concludes_pass, "made_by_subject", d->made_by_subject,
        "units_in_piece", d->units_in_piece, "piece_kg", d->piece_kg, "exempted", d->exempted, "valid_from",
        day_text(arena, d->valid_from), "parts", parts);
    json_object_update_new(record, json_pack("{ss* sf sb}", "picked", d->picked, "amount_kg", d->amount_kg,
                                             "lacks_packaging", d->lacks_packaging));
    return record;
}

json_t *supplier_records_json(Arena *arena, const SupplierDocuments *documents)
{
    json_t *records = json_array();
    EACH(const SupplierDocument, document, documents->all)
        json_array_append_new(records, supplier_record_json(arena, document));
    return json_pack("{so}", "documents", records);
}

static const char *text_in(Arena *arena, const json_t *object, const char *key)
{
    return supplier_text(arena, json_string_value(json_object_get(object, key)));
}

static Date day_in(Arena *arena, const json_t *object, const char *key)
{
    const char *text = text_in(arena, object, key);
    Date date = {0};
    return text && date_parse(arena, text, &date) ? date : (Date){0};
}

static bool flag_in(const json_t *object, const char *key)
{
    return json_is_true(json_object_get(object, key));
}

static bool is_measure(double value)
{
    return value >= LEAST_MEASURE && value < MOST_FIGURE;
}

/* 0 where there is none within range. */
static double measure_in(const json_t *object, const char *key)
{
    const double value = json_number_value(json_object_get(object, key));
    return is_measure(value) ? value : 0;
}

static bool read_amount(Arena *arena, const json_t *amount, SupplierDocument *document)
{
    if (json_is_null(amount))
        return is_measure(document->pieces);
    const double value = json_number_value(json_object_get(amount, "value"));
    const char *symbol = text_in(arena, amount, "unit");
    Unit unit;
    if (!is_measure(value) || !symbol || !unit_parse(arena, symbol, &unit) || !phrase_given(unit.symbol) ||
        phrase_given(unit.per))
        return false;
    document->amount = quantity_in(arena, value * unit.scale, unit);
    return document->pieces == 0 || is_measure(document->pieces);
}

bool supplier_record_read(Arena *arena, const json_t *record, SupplierDocument *d)
{
    const char *file = json_string_value(json_object_get(record, "file"));
    const char *picked = json_string_value(json_object_get(record, "picked"));
    const json_t *figure = json_object_get(record, "cradle_to_gate"), *signers = json_object_get(record, "signers");
    const json_t *parts = json_object_get(record, "parts");
    *d = (SupplierDocument){.file = file ? text_copy(arena, file, strlen(file)) : NULL,
                            .picked = picked ? text_copy(arena, picked, strlen(picked)) : NULL,
                            .amount_kg = measure_in(record, "amount_kg"),
                            .lacks_packaging = flag_in(record, "lacks_packaging"),
                            .sha256 = text_in(arena, record, "sha256"),
                            .number = text_in(arena, record, "number"),
                            .producer = text_in(arena, record, "producer"),
                            .product = text_in(arena, record, "product"),
                            .model = text_in(arena, record, "model"),
                            .kgco2e = json_number_value(figure),
                            .pieces = json_number_value(json_object_get(record, "pieces")),
                            .units_in_piece = measure_in(record, "units_in_piece"),
                            .piece_kg = measure_in(record, "piece_kg"),
                            .exempted = measure_in(record, "exempted"),
                            .has_parts = json_is_object(parts),
                            .fossil = json_number_value(json_object_get(parts, "fossil")),
                            .parts = json_number_value(json_object_get(parts, "sum")),
                            .valid_from = day_in(arena, record, "valid_from"),
                            .from = day_in(arena, record, "from"),
                            .to = day_in(arena, record, "to"),
                            .valid_until = day_in(arena, record, "valid_until"),
                            .gwp = text_in(arena, record, "gwp"),
                            .draft = flag_in(record, "draft"),
                            .deprecated = flag_in(record, "deprecated"),
                            .checked_in_part = flag_in(record, "checked_in_part"),
                            .lacks_inbound_transport = flag_in(record, "lacks_inbound_transport"),
                            .body = text_in(arena, record, "body"),
                            .concludes_pass = flag_in(record, "concludes_pass"),
                            .made_by_subject = flag_in(record, "made_by_subject")};
    for (size_t i = 0; i < json_array_size(signers); i++)
        PUSH(arena, d->signers,
             (SupplierSigner){text_in(arena, json_array_get(signers, i), "name"),
                              flag_in(json_array_get(signers, i), "trusted")});
    const size_t digits = 2 * (size_t)DIGEST_BYTES;
    return file && d->sha256 && strlen(d->sha256) == digits && strspn(d->sha256, "0123456789abcdef") == digits &&
           supplied_kind_named(text_in(arena, record, "kind"), &d->kind) && json_is_number(figure) &&
           d->kgco2e >= 0 && d->kgco2e < MOST_FIGURE && read_amount(arena, json_object_get(record, "amount"), d);
}

const SupplierDocuments *supplier_records_read(Arena *arena, const json_t *records)
{
    SupplierDocuments *documents = NEW(arena, SupplierDocuments);
    const json_t *list = json_object_get(records, "documents");
    for (size_t i = 0; i < json_array_size(list); i++) {
        SupplierDocument document;
        if (supplier_record_read(arena, json_array_get(list, i), &document))
            PUSH(arena, documents->all, document);
    }
    return documents;
}
