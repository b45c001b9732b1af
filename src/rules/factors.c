/* Rules on whether the factors are current and of the right kind. */
#include "rules/rules.h"

/* Calls `check` with the first entry of each electricity factor that the library knows. A person must judge the
 * others. */
static Verdict check_electricity(Audit *audit, void (*check)(Audit *, const Entry *, const Factor *official))
{
    Map seen = {0};
    bool unknown = false;
    EACH(const Entry *const, entry, audit->ledger->entries) {
        const Factor *factor = (*entry)->factor;
        if ((*entry)->flow != FLOW_ELECTRICITY ||
            !map_add(audit->arena, &seen,
                     text_format(audit->arena, "%s %a", factor->id ? factor->id : "", factor->value->value)))
            continue;
        const Factor *official = library_official(audit->ledger->library, factor);
        if (official)
            check(audit, *entry, official);
        unknown = unknown || !official || official->kind == KIND_ELECTRICITY;
    }
    return unknown ? VERDICT_BY_PERSON : seen.count ? VERDICT_MET : VERDICT_NOT_APPLICABLE;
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
    EACH(const Factor *const, factor, audit->ledger->factors) {
        const Date until = (*factor)->valid_until;
        if (until.year && to.year && date_serial(until) < date_serial(to)) {
            AUDIT_WARN(audit, "factor-expired", NULL, "finding.factor-expired", (*factor)->name,
                       date_phrase(audit->arena, until));
        }
    }
    return VERDICT_BY_PERSON; /* most tables print no date of expiry */
}
