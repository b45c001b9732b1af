#include "trust/archive/record.h"

#include "base/csv.h"
#include "base/digest.h"
#include "base/text_json.h"
#include "exchange/results/result.h"

#include <stdlib.h>

const char *field_name(Field field)
{
    static const char *const NAMES[FIELD_COUNT] = {"id",
                                                   "revision",
                                                   "trust",
                                                   "sha256",
                                                   "number",
                                                   "kind",
                                                   "lang",
                                                   "product",
                                                   "model",
                                                   "producer",
                                                   "standard",
                                                   "date",
                                                   "total",
                                                   "footprint",
                                                   "unit",
                                                   "signers",
                                                   "status",
                                                   "reason",
                                                   "inventory_sha256",
                                                   "conclusion",
                                                   "valid_until"};
    return NAMES[field];
}

static const char *text_of(Arena *arena, const json_t *value)
{
    return json_is_number(value) ? text_format(arena, "%.17g", json_number_value(value))
                                 : text_format(arena, "%s", json_is_string(value) ? json_string_value(value) : "");
}

Record record_of(Arena *arena, Bytes file, const Attachments *attachments, Signatures signers)
{
    Record record;
    for (Field field = 0; field < FIELD_COUNT; field++)
        record.values[field] = field >= FIELD_NUMBER && field <= FIELD_DATE
                                   ? text_of(arena, json_object_get(attachments->manifest, field_name(field)))
                                   : "";
    const json_t *unit = json_object_get(attachments->result, "functional_unit");
    record.values[FIELD_SHA256] = digest_hex(arena, digest_sha256(file));
    record.values[FIELD_STANDARD] = text_of(arena, json_object_get(attachments->result, "standard"));
    record.values[FIELD_TOTAL] = text_of(arena, json_object_get(attachments->result, "total"));
    record.values[FIELD_FOOTPRINT] = text_of(arena, json_object_get(unit, "footprint"));
    record.values[FIELD_UNIT] = text_of(arena, json_object_get(unit, "label"));
    record.values[FIELD_INVENTORY] =
        text_of(arena, json_object_get(attachments->manifest, field_name(FIELD_INVENTORY)));
    if (text_equal(record.values[FIELD_KIND], kind_traits(DOCUMENT_STATEMENT)->name))
        for (Field field = FIELD_CONCLUSION; field <= FIELD_VALID_UNTIL; field++)
            record.values[field] = text_of(arena, json_object_get(attachments->review, field_name(field)));
    Buffer names = {.arena = arena};
    bool trusted = true;
    EACH(const Signature, s, signers) {
        buffer_format(&names, "%s%s: %s", names.size ? "; " : "", s->field, s->signer ? s->signer : "");
        trusted = trusted && s->trusted;
    }
    record.values[FIELD_SIGNERS] = buffer_text(&names);
    record.values[FIELD_TRUST] = !signers.count ? "unsigned" : trusted ? "trusted" : "untrusted";
    return record;
}

const char *record_why_ended(const Record *record)
{
    return record->values[text_equal(record->values[FIELD_STATUS], "expired") ? FIELD_VALID_UNTIL : FIELD_REASON];
}

const char *texts_hash(Arena *arena, const char *const *texts, size_t count)
{
    Buffer all = {.arena = arena};
    for (size_t i = 0; i < count; i++)
        buffer_format(&all, "%zu:%s,", strlen(texts[i]), texts[i]);
    return digest_hex(arena, digest_sha256(buffer_bytes(&all)));
}

static bool is_figure(Field field)
{
    return field == FIELD_TOTAL || field == FIELD_FOOTPRINT;
}

json_t *record_json(const Record *record)
{
    json_t *object = json_object();
    for (Field field = 0; field < FIELD_COUNT; field++) {
        const char *text = record->values[field];
        json_object_set_new(object, field_name(field),
                            field <= FIELD_REVISION ? json_integer(strtoll(text, NULL, 10))
                            : is_figure(field)      ? json_real(strtod(text, NULL))
                                                    : text_json(*text ? text : NULL));
    }
    return object;
}

const char *records_csv(Arena *arena, Records records)
{
    Buffer out = {.arena = arena};
    buffer_add(&out, "\uFEFF");
    for (size_t row = 0; row <= records.count; row++)
        for (Field field = 0; field < FIELD_COUNT; field++) {
            if (row && is_figure(field))
                buffer_format(&out, "%.15g", strtod(records.items[row - 1].values[field], NULL));
            else
                csv_add_text(&out, row ? records.items[row - 1].values[field] : field_name(field));
            buffer_add(&out, field + 1 < FIELD_COUNT ? "," : "\r\n");
        }
    return buffer_text(&out);
}
