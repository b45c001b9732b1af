#include "exchange/pact/read.h"

#include "exchange/pact/choose.h"
#include "exchange/pact/moments.h"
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

static Date day_in(Context *cx, const json_t *object, const char *key, bool end)
{
    Date date = {0};
    if (moment_day(cx->arena, json_string_value(json_object_get(object, key)), end, &date))
        return date;
    report_field(cx, key);
    return (Date){0};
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

/* `declared` is how many of the unit the figure is for, and `kg` what the file says that they weigh. */
static void set_amount(Context *cx, const char *name, double declared, double kg, SupplierDocument *document)
{
    const PactUnit *unit = PACT_UNITS;
    while (unit->name && !text_equal(unit->name, name))
        unit++;
    if (name && !unit->name) {
        FAIL(cx, (Place){0}, "pact-unit-unknown", plain(name));
    } else if (unit->name && *unit->unit) {
        document->amount = quantity_of(cx->arena, declared, unit->unit);
        document->amount_kg = kg;
    } else {
        document->pieces = declared;
        document->piece_kg = kg / declared;
    }
}

static void read_figure_of_version_3(Context *cx, const json_t *pcf, SupplierDocument *document)
{
    const char *name = text_in(cx, pcf, "declaredUnitOfMeasurement");
    const double declared = decimal_in(cx, pcf, "declaredUnitAmount");
    document->kgco2e = decimal_in(cx, pcf, "pcfExcludingBiogenicUptake");
    if (declared < 1e-9)
        report_field(cx, "declaredUnitAmount");
    else
        set_amount(cx, name, declared, optional_in(cx, pcf, "productMassPerDeclaredUnit"), document);
    read_parts(cx, pcf, document);
}

/* Version 2 gives its figures for one declared unit, however many of those the product holds. It does not say which
 * other emissions its total takes in, so only the fossil ones are held against that. */
static void read_figure_of_version_2(Context *cx, const json_t *pcf, SupplierDocument *document)
{
    const char *name = text_in(cx, pcf, "declaredUnit");
    document->kgco2e = decimal_in(cx, pcf, "pCfExcludingBiogenic");
    set_amount(cx, name, 1, optional_in(cx, pcf, "productMassPerDeclaredUnit"), document);
    document->fossil = optional_in(cx, pcf, "fossilGhgEmissions");
    document->parts = document->fossil;
    document->has_parts = document->fossil < 0 || document->fossil > document->kgco2e;
}

static bool is_gwp_report(const char *name)
{
    return name && text_starts(name, "AR") && name[2] && !name[2 + strspn(name + 2, DIGITS)];
}

/* Version 2 has a list under another name, or before 2.2 a single report. */
static const char *gwp_reports(Context *cx, const json_t *pcf, bool version_2)
{
    const char *key = version_2 ? "ipccCharacterizationFactorsSources" : "ipccCharacterizationFactors";
    const char *single = json_string_value(json_object_get(pcf, "characterizationFactors"));
    const json_t *list = json_object_get(pcf, key);
    if (version_2 && !list && is_gwp_report(single))
        return supplier_text(cx->arena, single);
    Buffer out = {.arena = cx->arena};
    bool sound = json_array_size(list) > 0;
    for (size_t i = 0; sound && i < json_array_size(list); i++) {
        const char *report = json_string_value(json_array_get(list, i));
        sound = is_gwp_report(report);
        buffer_format(&out, "%s%s", i ? ", " : "", sound ? report : "");
    }
    if (!sound)
        report_field(cx, key);
    return supplier_text(cx->arena, buffer_text(&out));
}

static void read_footprint(Context *cx, const json_t *footprint, bool version_2, SupplierDocument *document)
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
    (version_2 ? read_figure_of_version_2 : read_figure_of_version_3)(cx, pcf, document);
    document->exempted = optional_in(cx, pcf, "exemptedEmissionsPercent");
    document->lacks_packaging = json_is_false(json_object_get(pcf, "packagingEmissionsIncluded"));
    document->from = day_in(cx, pcf, "referencePeriodStart", false);
    document->to = day_in(cx, pcf, "referencePeriodEnd", true);
    document->gwp = gwp_reports(cx, pcf, version_2);
    if (json_object_get(footprint, "validityPeriodStart"))
        document->valid_from = day_in(cx, footprint, "validityPeriodStart", false);
    if (json_object_get(footprint, "validityPeriodEnd"))
        document->valid_until = day_in(cx, footprint, "validityPeriodEnd", true);
    else if (document->to.year) /* PACT's default */
        document->valid_until = date_add_months(document->to, 3 * 12);
}

/* Some systems write null for each field that they leave out. */
static void remove_nulls(json_t *value)
{
    const char *key;
    json_t *member;
    void *next;
    json_object_foreach_safe(value, next, key, member)
    {
        if (json_is_null(member))
            json_object_del(value, key);
        else
            remove_nulls(member);
    }
    for (size_t i = 0; i < json_array_size(value); i++)
        remove_nulls(json_array_get(value, i));
}

bool pact_read(Context *cx, Bytes bytes, SupplierDocument *document)
{
    const size_t errors = cx->errors, mark = text_starts(bytes.data, "\xEF\xBB\xBF") ? 3 : 0;
    json_t *file = json_loadb(bytes.data + mark, bytes.size - mark, JSON_REJECT_DUPLICATES, NULL);
    remove_nulls(file);
    const json_t *footprint = pact_choose(cx, file, document->picked);
    const char *version = json_string_value(json_object_get(footprint, "specVersion"));
    if (version && (text_starts(version, "2.") || text_starts(version, "3.")))
        read_footprint(cx, footprint, *version == '2', document);
    else if (version)
        FAIL(cx, (Place){0}, "pact-version", plain(supplier_text(cx->arena, version)));
    json_decref(file);
    return cx->errors == errors;
}
