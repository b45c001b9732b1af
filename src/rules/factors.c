/* Rules on whether the factors are current and of the right kind. */
#include "base/decimal.h"
#include "rules/rules.h"

/* A user's own row is known for an official national one by its value. */
static const Factor *official_twin(const Audit *audit, const Factor *factor)
{
    if (factor->origin == ORIGIN_LIBRARY)
        return factor;
    EACH(const Factor *const, row, audit->ledger->library->builtin.all)
        if ((*row)->series && (*row)->year && text_ends((*row)->series, "-national") &&
            !decimal_compare((*row)->value->value, factor->value->value))
            return *row;
    return NULL;
}

/* Calls `check` with the first entry of each electricity factor. */
static Verdict check_electricity(Audit *audit, void (*check)(Audit *, const Entry *, const Factor *official))
{
    Map seen = {0};
    EACH(const Entry *const, entry, audit->ledger->entries) {
        const Factor *factor = (*entry)->factor;
        if ((*entry)->flow != FLOW_ELECTRICITY ||
            !map_add(audit->arena, &seen,
                     text_format(audit->arena, "%s %a", factor->id ? factor->id : "", factor->value->value)))
            continue;
        const Factor *official = official_twin(audit, factor);
        check(audit, *entry, official ? official : factor);
    }
    return seen.count ? VERDICT_MET : VERDICT_NOT_APPLICABLE;
}

static void check_newer(Audit *audit, const Entry *entry, const Factor *official)
{
    const Factor *latest = official->series ? library_latest(audit->ledger->library, official->series) : NULL;
    if (latest && !text_equal(latest->year, official->year))
        AUDIT_WARN(audit, "newer-factor", entry->node,
                   official->year ? "finding.newer-factor" : "finding.undated-factor",
                   quantity_phrase(audit->arena, entry->factor->value), plain(official->year), latest->name,
                   quantity_phrase(audit->arena, latest->value));
}

Verdict rule_newer_factor(Audit *audit)
{
    return check_electricity(audit, check_newer);
}

static void check_kind(Audit *audit, const Entry *entry, const Factor *official)
{
    if (official->kind == KIND_ELECTRICITY_CO2)
        AUDIT_WARN(audit, "electricity-kind", entry->node, "finding.electricity-kind", official->name);
}

Verdict rule_electricity_kind(Audit *audit)
{
    return check_electricity(audit, check_kind);
}

Verdict rule_factor_current(Audit *audit)
{
    const Date to = node_date(audit->inventory->scope, "to");
    bool expired = false;
    EACH(const Factor *const, factor, audit->ledger->factors) {
        const Date until = (*factor)->valid_until;
        if (until.year && to.year && date_serial(until) < date_serial(to)) {
            expired = true;
            AUDIT_WARN(audit, "factor-expired", NULL, "finding.factor-expired", (*factor)->name,
                       date_phrase(audit->arena, until));
        }
    }
    return expired ? VERDICT_NOT_MET : VERDICT_BY_PERSON; /* most tables print no date of expiry */
}
