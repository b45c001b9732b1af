#include "trust/archive/record.h"

#include "base/csv.h"
#include "base/digest.h"
#include "base/text_json.h"
#include "exchange/results/result.h"

#include <math.h>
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
                                                   "valid_until",
                                                   "statement_number",
                                                   "review_date",
                                                   "surveillance_due",
                                                   "previous",
                                                   "next",
                                                   "cause"};
    return NAMES[field];
}

static const char *text_of(Arena *arena, const json_t *value)
{
    return json_is_number(value) ? text_format(arena, "%.17g", json_number_value(value))
                                 : text_format(arena, "%s", json_is_string(value) ? json_string_value(value) : "");
}

void record_set_review(Arena *arena, Record *record, const json_t *summary)
{
    static const char *const KEYS[FIELD_COUNT] = {[FIELD_CONCLUSION] = "conclusion",
                                                  [FIELD_VALID_UNTIL] = "valid_until",
                                                  [FIELD_STATEMENT_NUMBER] = "number",
                                                  [FIELD_REVIEW_DATE] = "date",
                                                  [FIELD_SURVEILLANCE_DUE] = "surveillance_due",
                                                  [FIELD_PREVIOUS] = "previous"};
    if (!json_is_string(json_object_get(summary, KEYS[FIELD_CONCLUSION])))
        return;
    for (Field field = FIELD_CONCLUSION; field <= FIELD_PREVIOUS; field++)
        record->values[field] = text_of(arena, json_object_get(summary, KEYS[field]));
}

Record record_of(Arena *arena, Bytes file, const Attachments *attachments, Signatures signers)
{
    Record record = {0};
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
    record_set_review(arena, &record, attachments->review);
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

long long record_id(const Record *record)
{
    return strtoll(record->values[FIELD_ID], NULL, 10);
}

bool record_is_statement(const Record *record)
{
    return text_equal(record->values[FIELD_KIND], kind_traits(DOCUMENT_STATEMENT)->name);
}

bool record_has_number(Arena *arena, const Record *record, const char *number)
{
    const char *key = text_key_lower(arena, number);
    return *key && (text_equal(text_key_lower(arena, record->values[FIELD_NUMBER]), key) ||
                    text_equal(text_key_lower(arena, record->values[FIELD_STATEMENT_NUMBER]), key));
}

bool records_share(const Record *a, const Record *b, Field field)
{
    return text_equal(a->values[field], b->values[field]);
}

bool records_share_slot(const Record *a, const Record *b)
{
    return records_share(a, b, FIELD_KIND) && records_share(a, b, FIELD_LANG);
}

bool records_of_one_study(const Record *a, const Record *b)
{
    const double first = strtod(a->values[FIELD_TOTAL], NULL), second = strtod(b->values[FIELD_TOTAL], NULL);
    return records_share(a, b, FIELD_STANDARD) && fabs(first - second) <= 1e-9 * fabs(first) &&
           (!records_share(a, b, FIELD_LANG) || records_share(a, b, FIELD_MODEL));
}

bool records_say_the_same(const Record *a, const Record *b)
{
    return records_share(a, b, FIELD_KIND) && records_of_one_study(a, b) && records_share(a, b, FIELD_CONCLUSION) &&
           records_share(a, b, FIELD_STATEMENT_NUMBER) && records_share(a, b, FIELD_REVIEW_DATE);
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
