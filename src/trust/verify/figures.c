#include "trust/verify/figures.h"

#include "base/decimal.h"
#include "base/digest.h"
#include "base/few_named.h"
#include "exchange/results/result.h"
#include "report/attachments/printed_checks.h"
#include "study/footprint/supplied.h"
#include "trust/verify/findings.h"
#include "trust/verify/manifest.h"
#include "trust/verify/review_check.h"

#include <math.h>

typedef struct {
    const Context *cx;
    Check *check;
    size_t differences;
} Differences;

static bool agree(double a, double b)
{
    return fabs(a - b) <= 1e-9 * fmax(fabs(a), fabs(b));
}

static Phrase number_phrase(Arena *arena, const json_t *value)
{
    return plain(json_is_number(value) ? decimal_short(arena, json_number_value(value), 10) : "—");
}

/* The way to a value within the result. It is put into words only for a value that differs. */
typedef struct Way {
    const struct Way *outer;
    const char *key; /* NULL within an array */
    size_t index;
} Way;

static const char *way_text(Arena *arena, const Way *way)
{
    if (!way)
        return "";
    const char *outer = way_text(arena, way->outer);
    return way->key ? text_format(arena, "%s%s%s", outer, *outer ? "." : "", way->key)
                    : text_format(arena, "%s[%zu]", outer, way->index);
}

/* Every figure that is stated must come out again. Words may be reworded, and a later program may add keys. */
static void compare(Differences *t, const Way *way, json_t *stated, const json_t *computed)
{
    Arena *arena = t->cx->arena;
    const size_t count =
        json_array_size(stated) > json_array_size(computed) ? json_array_size(stated) : json_array_size(computed);
    for (size_t i = 0; i < count; i++)
        compare(t, &(Way){way, NULL, i}, json_array_get(stated, i), json_array_get(computed, i));
    const char *key;
    json_t *value;
    json_object_foreach(stated, key, value) if (!text_among(key, "findings " PRINTED_CHECKS))
        compare(t, &(Way){way, key, 0}, value, json_object_get(computed, key));
    const bool numeric = json_is_number(stated) || json_is_number(computed);
    const bool differs = !stated || (numeric && (json_is_number(stated) != json_is_number(computed) ||
                                                 !agree(json_number_value(stated), json_number_value(computed))));
    if (differs && t->differences++ < MOST_NAMED)
        REMARK(t->cx, t->check, CHECK_FAILED, "figure-differs", plain(way_text(arena, way)),
               number_phrase(arena, stated), number_phrase(arena, computed));
}

static void compare_results(Differences *t, const Attachments *attachments, const Assessment *study)
{
    json_t *computed = result_json(t->cx, study, manifest_lang(attachments)), *stated = attachments->result;
    static const char *const ALWAYS[] = {"total", "stages", "functional_unit", "lines"};
    for (size_t i = 0; i < COUNT_OF(ALWAYS); i++)
        if (!json_object_get(stated, ALWAYS[i]))
            compare(t, &(Way){NULL, ALWAYS[i], 0}, NULL, json_object_get(computed, "total"));
    compare(t, NULL, stated, computed);
    json_decref(computed);
}

static Phrases corrections_since(const Context *cx, json_int_t method)
{
    Phrases corrections = {0};
    for (json_int_t next = method + 1; method > 0 && next < 100000; next++) {
        const Phrase text = word_in(cx, "correction", text_format(cx->arena, "%lld", (long long)next));
        if (!phrase_given(text))
            break;
        PUSH(cx->arena, corrections, text);
    }
    return corrections;
}

static bool same_factor(const Factor *a, const Factor *b)
{
    return agree(a->value->value, b->value->value) && text_equal(a->source.in[LANG_ZH], b->source.in[LANG_ZH]);
}

/* The study is computed once more with this program's library. Returns whether a factor differs there, which is no
 * fault if the attached library is that of the file's release. */
static bool compare_library(const Context *cx, Check *check, const Attachments *attachments,
                            const Recomputed *study)
{
    const Ledger *attached = study->assessment->ledger;
    const bool released = release_has_library(cx->arena, attachments->release, attached->library->tables);
    if (released && !attachments->release.earlier)
        return false;
    const CheckResult weight = released ? CHECK_PASSED : CHECK_FAILED;
    Context own = {.arena = cx->arena, .catalogue = study->catalogue};
    const Ledger *ours = attachments_ledger(&own, attachments, study->shared, true);
    const size_t before = check->remarks.count;
    EACH(const Diagnostic, fault, own.diagnostics)
        if (fault->severity == SEVERITY_ERROR)
            REMARK(cx, check, weight, "library-lacks", fault->message.text);
    Map named = {0};
    for (size_t i = 0; ours && i < attached->entries.count; i++) {
        const Factor *used = attached->entries.items[i]->factor;
        const Factor *row = i < ours->entries.count ? ours->entries.items[i]->factor : NULL;
        const Phrase name = phrase_or(used->name, entry_title(cx, attached->entries.items[i]));
        if ((!row || !same_factor(used, row)) && map_add(cx->arena, &named, name.in[LANG_ZH]))
            REMARK(cx, check, weight, "library-differs", name, quantity_phrase(cx->arena, used->value),
                   used->source, row ? quantity_phrase(cx->arena, row->value) : plain(NULL),
                   row ? row->source : plain(NULL));
    }
    if (!released && check->remarks.count == before)
        check_note(cx, check, CHECK_INCOMPLETE, "library-other");
    return check->remarks.count > before;
}

/* A user's own factor may take the name of one of ours. That is allowed, but a reader must be told. */
static void name_stand_ins(const Context *cx, Check *check, const Ledger *ledger)
{
    Map seen = {0};
    EACH(const Entry *const, entry, ledger->entries) {
        const Factor *own = (*entry)->factor;
        if ((own->origin != ORIGIN_FOLDER && own->origin != ORIGIN_INVENTORY) ||
            !map_add(cx->arena, &seen, map_key_of(cx->arena, own)))
            continue;
        Factors rows = own->id ? index_find(cx->arena, &ledger->library->builtin, own->id) : (Factors){0};
        rows = rows.count || !phrase_given(own->name)
                   ? rows
                   : index_find(cx->arena, &ledger->library->builtin, own->name.in[LANG_ZH]);
        bool known = !rows.count;
        EACH(const Factor *const, row, rows)
            known = known || agree((*row)->value->value, own->value->value);
        if (!known) {
            REMARK(cx, check, CHECK_PASSED, "own-factor-differs", own->name, quantity_phrase(cx->arena, own->value),
                   quantity_phrase(cx->arena, rows.items[0]->value));
            check_concerns(check, CONCERN_OWN_FACTOR);
        }
    }
}

/* What was taken from a supplier's document is an input like any other: the maker's own word. The remark says so,
 * and says of a signed document that its signers are the maker's word too. */
static void name_unseen_documents(const Context *cx, Check *check, const Ledger *ledger)
{
    EACH(const Supplied, supplied, ledger->supplied) {
        const SupplierDocument *document = supplied->document;
        const bool claims = document->signers.count > 0;
        REMARK(cx, check, CHECK_PASSED, claims ? "supplier-claims-unseen" : "supplier-unseen",
               supplied_title(cx, document), plain(document->sha256));
        if (claims)
            check_concerns(check, CONCERN_SUPPLIER_UNSEEN);
    }
}

/* Returns whether a figure or a factor differs. */
static bool recompute(const Context *cx, Check *check, const Attachments *attachments, Recomputed *study)
{
    Context own = {.arena = cx->arena, .catalogue = study->catalogue};
    const Ledger *ledger = attachments_ledger(&own, attachments, study->shared, false);
    study->assessment = ledger ? assessment_make(&own, ledger) : NULL;
    size_t named = 0;
    EACH(const Diagnostic, fault, own.diagnostics)
        if (fault->severity == SEVERITY_ERROR && named++ < MOST_NAMED)
            REMARK(cx, check, CHECK_FAILED, "not-computed", fault->message.text);
    if (!study->assessment)
        return true;
    Differences tally = {cx, check, 0};
    compare_results(&tally, attachments, study->assessment);
    if (!tally.differences)
        REMARK(cx, check, CHECK_PASSED, "figures-agree", plain(decimal_short(cx->arena, ledger->total, 10)),
               count_phrase(cx->arena, ledger->entries.count));
    name_stand_ins(cx, check, ledger);
    name_unseen_documents(cx, check, ledger);
    return compare_library(cx, check, attachments, study) || tally.differences;
}

Check figures_check(const Context *cx, const Attachments *attachments, SharedDataCache *cache, Recomputed *study)
{
    Check check = {0};
    *study = (Recomputed){.shared = attachments_shared_data(cx->arena, attachments, cache)};
    if (!manifest_open(cx, &check, attachments, study))
        return check;
    const Member *xml = bundle_find(&attachments->files, ATTACHED_INVENTORY);
    const char *hash = manifest_text(attachments, "inventory_sha256");
    if (!xml) {
        REMARK(cx, &check, CHECK_INCOMPLETE, "no-inventory", plain(hash ? text_printable(cx->arena, hash) : NULL));
        check_concerns(&check, CONCERN_NO_INVENTORY);
    } else if (!text_equal(digest_hex(cx->arena, digest_sha256(xml->bytes)), hash)) {
        check_note(cx, &check, CHECK_FAILED, "inventory-swapped");
    }
    const json_int_t method = manifest_number(attachments, "method");
    if (xml && recompute(cx, &check, attachments, study) && attachments->release.earlier_method) {
        const Phrases corrections = corrections_since(cx, method);
        EACH(const Phrase, correction, corrections)
            REMARK(cx, &check, CHECK_PASSED, "corrected-since", *correction);
    }
    manifest_check(cx, &check, attachments, study);
    if (study->assessment)
        findings_check(cx, &check, attachments, study);
    review_check(cx, &check, attachments, study);
    if (method > METHOD_REVISION)
        check_note(cx, &check, CHECK_PASSED, "later-method");
    return check;
}
