#include "report/attachments/stated_scope.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

/* What follows the slash in the manifest's "kgCO₂e/kg" or "kgCO₂e/(100 t·km)". NULL where it has no unit. */
static const char *printed_per(Arena *arena, const Attachments *attachments)
{
    const char *unit = manifest_text(attachments, "unit"), *slash = unit ? strchr(unit, '/') : NULL;
    if (!slash || !slash[1])
        return NULL;
    const size_t brackets = slash[1] == '(' && text_ends(slash, ")");
    return text_printable(arena, text_copy(arena, slash + 1 + brackets, strlen(slash + 1) - 2 * brackets));
}

static FunctionalUnit stated_unit(const Context *cx, const Attachments *attachments, const Ledger *summary,
                                  const char *kind)
{
    Arena *arena = cx->arena;
    FunctionalUnit unit = summary->unit;
    const char *per = printed_per(arena, attachments);
    unit.per = phrase_or(plain(per), word(cx, unit.count == 1 ? "per-product" : "per-own-unit"));
    unit.lifelong = !text_equal(kind, "amount");
    Quantity one;
    if (per && !quantity_parse(arena, isdigit((unsigned char)*per) ? per : text_format(arena, "1 %s", per), &one) &&
        !dimension_equal(one.unit.dimension, DIMENSION_NONE))
        unit.basis = quantity_in(arena, one.value * unit.count, one.unit);
    else if (unit.count != 1)
        unit.basis = quantity_of(arena, unit.count, "");
    return unit;
}

static const char *member_text(const json_t *scope, const char *object, const char *key)
{
    const char *text = json_string_value(json_object_get(json_object_get(scope, object), key));
    return text ? text : "";
}

StatedScope attachments_scope(const Context *cx, const Attachments *attachments, const Ledger *summary)
{
    const json_t *scope =
        manifest_number(attachments, "format") > 1 ? json_object_get(attachments->result, "scope") : NULL;
    const char *set = member_text(scope, "gwp", "set");
    StatedScope stated = {.unit = stated_unit(cx, attachments, summary, member_text(scope, "unit", "kind")),
                          .gwp_set = text_among(set, "annex ar4 ar5 ar6") ? set : NULL,
                          .lacks_inbound_transport = json_is_false(json_object_get(scope, "inbound_transport"))};
    if (!stated.gwp_set) /* its pages are then not held against its period either */
        return stated;
    date_parse(cx->arena, member_text(scope, "period", "from"), &stated.from);
    date_parse(cx->arena, member_text(scope, "period", "to"), &stated.to);
    return stated;
}

static double figure_apart(const Attachments *attachments, const char *key)
{
    const double kgco2e = json_number_value(json_object_get(json_object_get(attachments->result, "separate"), key));
    return fabs(kgco2e) < 1e100 ? kgco2e : 0;
}

StudySummary attachments_study_summary(const Context *cx, const Attachments *attachments, const Ledger *summary,
                                       Date date)
{
    const StatedScope scope = attachments_scope(cx, attachments, summary);
    Ledger *ledger = NEW(cx->arena, Ledger);
    *ledger = *summary;
    ledger->aircraft = figure_apart(attachments, "aircraft");
    for (Counting counting = APART_BIOGENIC; counting < COUNTING_COUNT; counting++)
        ledger->by_counting[counting] = figure_apart(attachments, counting_name(counting));
    return (StudySummary){.ledger = ledger,
                          .number = plain(manifest_text(attachments, "number")),
                          .producer = plain(manifest_text(attachments, "producer")),
                          .product = plain(manifest_text(attachments, "product")),
                          .model = plain(manifest_text(attachments, "model")),
                          .unit_per = plain(manifest_text(attachments, "unit")),
                          .inventory_sha256 = manifest_text(attachments, "inventory_sha256"),
                          .date = date,
                          .from = scope.from,
                          .to = scope.to,
                          .gwp_set = scope.gwp_set,
                          .draft = manifest_flag(attachments, "draft")};
}
