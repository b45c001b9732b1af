#include "trust/verify/manifest.h"

#include "exchange/results/figures.h"
#include "exchange/results/result.h"
#include "exchange/results/scope.h"
#include "trust/verify/values.h"

#include <math.h>

static const char *faulty_key(Arena *arena, const Attachments *attachments, ViewOptions *options)
{
    const char *key = manifest_view_options(arena, attachments, options);
    const bool whole = bundle_find(&attachments->files, ATTACHED_INVENTORY) != NULL;
    const json_int_t format = manifest_number(attachments, "format");
    if (key)
        return key;
    if (format < 1 || (format == 1 && bundle_find(&attachments->files, ATTACHED_VIEW)))
        return "format";
    if (format < ATTACHMENTS_FORMAT && !attachments->release.earlier)
        return "layout";
    if (whole != manifest_flag(attachments, "inventory_attached") ||
        (!whole && json_object_get(attachments->result, "lines")))
        return "inventory_attached";
    return whole && !kind_traits(options->kind)->may_carry_inventory ? "kind" : NULL;
}

bool manifest_open(const Context *cx, Check *check, const Attachments *attachments, Recomputed *study)
{
    const char *key = faulty_key(cx->arena, attachments, &study->options),
               *stranger = attachments_stranger(attachments);
    if (key) {
        REMARK(cx, check, CHECK_FAILED, "manifest-false", plain(key));
        return false;
    }
    if (stranger)
        REMARK(cx, check, CHECK_FAILED, "attachment-foreign", plain(stranger));
    Context own = {.arena = cx->arena};
    study->options.house_style = attachments_house_style(&own, attachments, study->shared);
    study->catalogue = own.catalogue;
    study->summary = study->options.house_style ? attachments_summary(cx->arena, attachments) : NULL;
    if (!study->options.house_style)
        REMARK(cx, check, CHECK_FAILED, "not-computed", own.diagnostics.items[0].message.text);
    else if (!study->summary)
        check_note(cx, check, CHECK_FAILED, "no-result");
    return study->summary != NULL;
}

static void expect_same(const Context *cx, Check *check, const char *key, bool same)
{
    if (!same)
        REMARK(cx, check, CHECK_FAILED, "name-differs", plain(key));
}

static void check_unit(const Context *cx, Check *check, const Attachments *attachments, const char *key,
                       const char *stated, const char *computed)
{
    const CheckResult outcome = value_compare(attachments->release, stated, computed);
    if (outcome == CHECK_INCOMPLETE)
        REMARK(cx, check, outcome, "value-reworded", plain(key), plain(text_printable(cx->arena, stated)),
               plain(computed));
    expect_same(cx, check, key, outcome != CHECK_FAILED);
}

static void check_names(const Context *cx, Check *check, const Attachments *attachments, const Recomputed *study)
{
    const Ledger *ledger = study->assessment->ledger;
    const Lang lang = manifest_lang(attachments);
    json_t *names = result_names_json(ledger->inventory, lang), *value;
    const char *key;
    json_object_foreach(names, key, value)
        expect_same(cx, check, key, json_equal(value, json_object_get(attachments->manifest, key)));
    json_decref(names);
    expect_same(cx, check, "standard",
                text_equal(ledger->standard->dialect.id, study->summary->standard->dialect.id));
    expect_same(cx, check, "date",
                date_serial(view_date(ledger->inventory, study->options.kind, study->options.date)) ==
                    date_serial(study->options.date));
    check_unit(cx, check, attachments, "functional_unit.label", study->summary->unit.label.in[lang],
               ledger->unit.label.in[lang]);
    if (manifest_number(attachments, "format") > 1)
        check_unit(cx, check, attachments, "unit", manifest_text(attachments, "unit"),
                   figure_unit_per(cx->arena, ledger).in[lang]);
}

/* A later release may add keys at any depth. */
static void drop_added_keys(json_t *computed, const json_t *stated)
{
    for (size_t i = 0; i < json_array_size(computed); i++)
        drop_added_keys(json_array_get(computed, i), json_array_get(stated, i));
    const char *key;
    json_t *value;
    void *next;
    json_object_foreach_safe(computed, next, key, value)
    {
        if (json_object_get(stated, key))
            drop_added_keys(value, json_object_get(stated, key));
        else
            json_object_del(computed, key);
    }
}

/* Releases `computed`. */
static void expect_member(const Context *cx, Check *check, const Attachments *attachments, const char *key,
                          json_t *computed)
{
    const json_t *stated = json_object_get(attachments->result, key);
    drop_added_keys(computed, stated);
    expect_same(cx, check, key, !stated || json_equal(stated, computed));
    json_decref(computed);
}

/* Programs read these two as they read the figures, so their texts and flags must follow from the inventory too. */
static void check_scope(const Context *cx, Check *check, const Attachments *attachments, const Ledger *ledger)
{
    expect_member(cx, check, attachments, "scope", scope_json(cx->arena, ledger));
    expect_member(cx, check, attachments, "supplier_documents", scope_suppliers_json(cx->arena, ledger));
}

static bool is_same_text(const json_t *scope, const char *object, const char *key, const json_t *stated)
{
    return text_equal(json_string_value(json_object_get(json_object_get(scope, object), key)),
                      json_string_value(stated));
}

/* A statement's page prints the period and the GWP set of its review, so its scope must have the same. */
static void check_stated_scope(const Context *cx, Check *check, const Attachments *attachments)
{
    const json_t *scope = json_object_get(attachments->result, "scope"), *review = attachments->review;
    expect_same(cx, check, "scope",
                !scope || !review ||
                    (is_same_text(scope, "period", "from", json_object_get(review, "period_from")) &&
                     is_same_text(scope, "period", "to", json_object_get(review, "period_to")) &&
                     is_same_text(scope, "gwp", "set", json_object_get(review, "gwp_set"))));
}

static void check_summary(const Context *cx, Check *check, const Attachments *attachments, const Ledger *summary)
{
    double sum = 0, size = 0;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        sum += summary->by_stage[stage];
        size += fabs(summary->by_stage[stage]);
    }
    const double per_unit = ledger_per_unit(summary, summary->total);
    const json_t *stated = json_object_get(json_object_get(attachments->result, "functional_unit"), "footprint");
    const char *unit = manifest_text(attachments, "unit");
    if (fabs(sum - summary->total) > 1e-9 * size ||
        fabs(json_number_value(stated) - per_unit) > 1e-9 * fabs(per_unit))
        check_note(cx, check, CHECK_FAILED, "summary-inconsistent");
    if (manifest_number(attachments, "format") > 1 &&
        !(unit && text_starts(unit, figure_unit(cx->arena, summary).in[manifest_lang(attachments)])))
        REMARK(cx, check, CHECK_FAILED, "manifest-false", plain("unit"));
}

void manifest_check(const Context *cx, Check *check, const Attachments *attachments, const Recomputed *study)
{
    if (!study->assessment) {
        check_summary(cx, check, attachments, study->summary);
        check_stated_scope(cx, check, attachments);
        return;
    }
    check_names(cx, check, attachments, study);
    check_scope(cx, check, attachments, study->assessment->ledger);
}
