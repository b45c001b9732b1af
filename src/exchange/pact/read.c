#include "exchange/pact/read.h"

#include "exchange/pact/units.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

static const char DIGITS[] = "0123456789";

static void report_field(Context *cx, const char *key)
{
    FAIL(cx, (Place){0}, "pact-field-faulty", plain(key));
}

static const char *text_in(Context *cx, const json_t *object, const char *key)
{
    const char *text = supplier_text(cx->arena, json_string_value(json_object_get(object, key)));
    if (!text)
        report_field(cx, key);
    return text;
}

/* A decimal is a string of digits with at most one point, so "1,5" and "1e3" are refused. */
static double decimal_in(Context *cx, const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));
    const char *digits = text ? text + (*text == '+' || *text == '-') : "", *end = digits + strspn(digits, DIGITS);
    if (end > digits && *end == '.' && strspn(end + 1, DIGITS))
        end += 1 + strspn(end + 1, DIGITS);
    if (text && end > digits && !*end && strspn(digits, DIGITS) < 16)
        return strtod(text, NULL);
    report_field(cx, key);
    return 1;
}

/* The day of a date and time. An `end` is not part of its period, so one at midnight gives the day before. */
static Date day_in(Context *cx, const json_t *object, const char *key, bool end)
{
    const size_t length = strlen("2025-01-31");
    const char *text = json_string_value(json_object_get(object, key));
    Date date = {0};
    if (!text || strlen(text) <= length || !date_parse(cx->arena, text_copy(cx->arena, text, length), &date)) {
        report_field(cx, key);
        return (Date){0};
    }
    return end && text_starts(text + length + 1, "00:00:00") ? date_add_days(date, -1) : date;
}

/* 0 where the file leaves it out. */
static double optional_in(Context *cx, const json_t *object, const char *key)
{
    const json_t *value = json_object_get(object, key);
    return json_is_string(value) ? decimal_in(cx, object, key) : json_number_value(value);
}

/* What pcfExcludingBiogenicUptake is made of. Removals and capture are written below zero. */
static void read_parts(Context *cx, const json_t *pcf, SupplierDocument *document)
{
    static const char *const OTHERS[] = {"landUseChangeGhgEmissions",         "landManagementBiogenicCO2Emissions",
                                         "landManagementBiogenicCO2Removals", "biogenicNonCO2Emissions",
                                         "technologicalCO2Removals",          "ccsTechnologicalCO2Capture"};
    const json_t *fossil = json_object_get(pcf, "fossilGhgEmissions");
    document->has_parts = json_is_string(fossil) || json_is_number(fossil);
    if (!document->has_parts)
        return;
    document->fossil = optional_in(cx, pcf, "fossilGhgEmissions");
    document->parts = document->fossil;
    for (size_t i = 0; i < COUNT_OF(OTHERS); i++)
        document->parts += optional_in(cx, pcf, OTHERS[i]);
}

static void read_figure(Context *cx, const json_t *pcf, SupplierDocument *document)
{
    const char *name = text_in(cx, pcf, "declaredUnitOfMeasurement");
    const double declared = decimal_in(cx, pcf, "declaredUnitAmount");
    document->kgco2e = decimal_in(cx, pcf, "pcfExcludingBiogenicUptake");
    const PactUnit *unit = PACT_UNITS;
    while (unit->name && !text_equal(unit->name, name))
        unit++;
    if (declared < 1e-9)
        report_field(cx, "declaredUnitAmount");
    else if (name && !unit->name)
        FAIL(cx, (Place){0}, "pact-unit-unknown", plain(name));
    else if (unit->name && *unit->unit)
        document->amount = quantity_of(cx->arena, declared, unit->unit);
    else
        document->pieces = declared;
    if (document->pieces > 0 && json_object_get(pcf, "productMassPerDeclaredUnit"))
        document->piece_kg = decimal_in(cx, pcf, "productMassPerDeclaredUnit") / document->pieces;
    document->exempted = optional_in(cx, pcf, "exemptedEmissionsPercent");
    read_parts(cx, pcf, document);
}

static const char *gwp_reports(Context *cx, const json_t *pcf)
{
    static const char KEY[] = "ipccCharacterizationFactors";
    const json_t *list = json_object_get(pcf, KEY);
    Buffer out = {.arena = cx->arena};
    bool sound = json_array_size(list) > 0;
    for (size_t i = 0; sound && i < json_array_size(list); i++) {
        const char *report = json_string_value(json_array_get(list, i));
        sound = report && text_starts(report, "AR") && report[2] && !report[2 + strspn(report + 2, DIGITS)];
        buffer_format(&out, "%s%s", i ? ", " : "", sound ? report : "");
    }
    if (!sound)
        report_field(cx, KEY);
    return supplier_text(cx->arena, buffer_text(&out));
}

static void read_footprint(Context *cx, const json_t *footprint, SupplierDocument *document)
{
    const json_t *pcf = json_object_get(footprint, "pcf");
    const char *status = json_string_value(json_object_get(footprint, "status"));
    document->kind = SUPPLIED_PACT;
    document->number = text_in(cx, footprint, "id");
    document->producer = text_in(cx, footprint, "companyName");
    document->product = text_in(cx, footprint, "productNameCompany");
    document->deprecated = text_equal(status, "Deprecated");
    if (!document->deprecated && !text_equal(status, "Active"))
        report_field(cx, "status");
    read_figure(cx, pcf, document);
    document->from = day_in(cx, pcf, "referencePeriodStart", false);
    document->to = day_in(cx, pcf, "referencePeriodEnd", true);
    document->gwp = gwp_reports(cx, pcf);
    if (json_object_get(footprint, "validityPeriodStart"))
        document->valid_from = day_in(cx, footprint, "validityPeriodStart", false);
    if (json_object_get(footprint, "validityPeriodEnd"))
        document->valid_until = day_in(cx, footprint, "validityPeriodEnd", true);
    else if (document->to.year) /* PACT's default */
        document->valid_until = date_add_months(document->to, 3 * 12);
}

/* PACT's API wraps a footprint, or a list of them, in `data`. */
static const json_t *unwrapped(const json_t *file)
{
    const json_t *data = json_object_get(file, "data") ? json_object_get(file, "data") : file;
    return json_array_size(data) == 1 ? json_array_get(data, 0) : data;
}

bool pact_read(Context *cx, Bytes bytes, SupplierDocument *document)
{
    const size_t errors = cx->errors, mark = text_starts(bytes.data, "\xEF\xBB\xBF") ? 3 : 0;
    json_t *file = json_loadb(bytes.data + mark, bytes.size - mark, JSON_REJECT_DUPLICATES, NULL);
    const json_t *footprint = unwrapped(file);
    const char *version = json_string_value(json_object_get(footprint, "specVersion"));
    if (json_array_size(footprint))
        FAIL(cx, (Place){0}, "pact-several", count_phrase(cx->arena, json_array_size(footprint)));
    else if (!version || !json_is_object(json_object_get(footprint, "pcf")))
        context_fail(cx, (Place){0}, "supplier-file-unknown");
    else if (!text_starts(version, "3."))
        FAIL(cx, (Place){0}, "pact-version", plain(supplier_text(cx->arena, version)));
    else
        read_footprint(cx, footprint, document);
    json_decref(file);
    return cx->errors == errors;
}
