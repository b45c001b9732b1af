/* Rules on the data period: how long it is, and how recent. */
#include "study/inventory/periodic.h"
#include "study/rules/shared.h"

typedef struct {
    Date from, to, production_start, issued;
} Period;

/* There is no data from before production began, so the period begins no earlier. */
static Period period_of(const Audit *audit)
{
    const Node *scope = audit->inventory->scope;
    Period period = {node_date(scope, "from"), node_date(scope, "to"), node_date(scope, "production-start"),
                     node_date(audit->inventory->report, "date")};
    if (period.production_start.year && date_serial(period.production_start) > date_serial(period.from))
        period.from = period.production_start;
    return period;
}

static Verdict need_dates(Audit *audit)
{
    return audit_fields(audit, "missing-field", SEVERITY_ERROR, audit->inventory->scope, "scope", "from to");
}

/* Both ends are in the period. */
static bool lasts(Period period, int months)
{
    return date_serial(period.to) + 1 >= date_serial(date_add_months(period.from, months));
}

static bool is_young_on(Period period, Date day)
{
    return period.production_start.year &&
           date_serial(date_add_months(period.production_start, 12)) > date_serial(day);
}

static void report_length(Audit *audit, Period period, Severity severity, const char *key, int months)
{
    const double days = (double)(date_serial(period.to) - date_serial(period.from) + 1);
    audit_find(audit, "data-period", severity, audit->inventory->scope,
               MESSAGE(audit->cx, key, date_phrase(audit->arena, period.from), date_phrase(audit->arena, period.to),
                       audit_amount(audit, days, ""), audit_amount(audit, months, ""),
                       date_phrase(audit->arena, period.production_start),
                       date_phrase(audit->arena, period.issued)));
}

/* The data is that of the last year before the study, so it ends neither long before the report nor after it.
 * `if_old` is the verdict on data that ended over a year before. */
static Verdict check_age(Audit *audit, Period period, Verdict if_old)
{
    if (!period.issued.year)
        return VERDICT_UNDECIDED;
    const bool future = date_serial(period.to) > date_serial(period.issued);
    if (!future && date_serial(period.issued) <= date_serial(date_add_months(period.to, 12)))
        return VERDICT_MET;
    AUDIT_WARN(audit, "data-age", audit->inventory->scope, future ? "finding.data-future" : "finding.data-old",
               date_phrase(audit->arena, period.to), date_phrase(audit->arena, period.issued));
    return future ? VERDICT_UNDECIDED : if_old;
}

/* A product that is young when its data is collected needs less than a year. That day lies somewhere between the
 * end of the period and the date of the report. */
static Verdict check_length(Audit *audit, Period period)
{
    const bool young = is_young_on(period, period.to);
    const int months = young ? audit->book->young_months : 12;
    if (!lasts(period, months)) {
        report_length(audit, period, SEVERITY_ERROR, young ? "finding.period-young" : "finding.period", months);
        return VERDICT_NOT_MET;
    }
    if (lasts(period, 12) || !period.issued.year || is_young_on(period, period.issued))
        return VERDICT_MET;
    report_length(audit, period, SEVERITY_WARNING, "finding.period-outgrown", months);
    return VERDICT_UNDECIDED;
}

/* The dates prove nothing of figures that were carried over from an earlier period. Each has a doubt of its own. */
static Verdict check_figures(const Audit *audit)
{
    return periodic_old_figures(audit->arena, audit->inventory->root).count ? VERDICT_UNDECIDED : VERDICT_MET;
}

/* The standards ask for the last year. Whether a mean over several stands for it, a person judges. */
static Verdict check_excess(Audit *audit, Period period)
{
    static const int LONG_MONTHS = 18;
    if (!lasts(period, LONG_MONTHS))
        return VERDICT_MET;
    AUDIT_DOUBT(audit, "long-period", audit->inventory->scope, "doubt.long-period",
                date_phrase(audit->arena, period.from), date_phrase(audit->arena, period.to));
    return audit_refer(audit, audit->inventory->scope);
}

static Verdict decide_data_period(Audit *audit)
{
    if (need_dates(audit) == VERDICT_NOT_MET)
        return VERDICT_NOT_MET;
    const Period period = period_of(audit);
    const Verdict length = verdict_worse(check_length(audit, period), check_figures(audit));
    const Verdict excess = check_excess(audit, period);
    return verdict_worse(verdict_worse(length, excess), check_age(audit, period, VERDICT_NOT_MET));
}
const Rule RULE_DATA_PERIOD = {decide_data_period, CAN_MEET | CAN_FAIL | CAN_LACK_DATA | CAN_ASK_PERSON, "scope"};

/* The last year, or else a production cycle of any length and date. A person judges whether a cycle is whole. */
static Verdict decide_production_cycle(Audit *audit)
{
    if (need_dates(audit) == VERDICT_NOT_MET)
        return VERDICT_NOT_MET;
    const Period period = period_of(audit);
    if (!lasts(period, 12))
        report_length(audit, period, SEVERITY_WARNING, "finding.period-advised", 12);
    const Verdict excess = check_excess(audit, period);
    return verdict_worse(lasts(period, 12) ? verdict_worse(check_figures(audit), excess) : VERDICT_BY_PERSON,
                         check_age(audit, period, VERDICT_BY_PERSON));
}
const Rule RULE_PRODUCTION_CYCLE = {decide_production_cycle, CAN_MEET | CAN_FAIL | CAN_LACK_DATA | CAN_ASK_PERSON,
                                    "scope"};
