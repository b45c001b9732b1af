#include "study/analysis/plan.h"

#include "base/decimal.h"
#include "study/analysis/alternatives.h"

#include <math.h>

/* A saving that comes of another unit, of a narrower boundary, or of a product that is replaced sooner, is none. */
static const char *why_no_saving(const Ledger *ledger, const Ledger *other, const Alternative *outcome)
{
    if (other->stages != ledger->stages || other->supply_transport != ledger->supply_transport)
        return "measure-changes-boundary";
    if (outcome->units <= 0)
        return "measure-changes-unit";
    return outcome->shortens_life ? "measure-shortens-life" : NULL;
}

Plan plan_of_measures(Context *cx, const Ledger *ledger)
{
    const Node *scenarios = node_child(ledger->inventory->root, "scenarios");
    Plan plan = {.target = node_quantity(scenarios, "target")};
    Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
    const Ledger *so_far = ledger;
    EACH_CHILD(measure, scenarios) {
        if (!node_flag(measure, "measure"))
            continue;
        own.diagnostics.count = 0;
        so_far = scenario_compute(&own, so_far, measure, NULL);
        if (!so_far) {
            scenario_report(cx, &own, "in-plan", measure);
            break;
        }
        const Alternative outcome = scenario_outcome(cx, ledger, so_far, node_text(measure, "name"));
        const char *fault = why_no_saving(ledger, so_far, &outcome);
        if (fault) {
            FAIL(cx, measure->place, fault, outcome.name);
            context_blame(cx, "measure");
            break;
        }
        const double before = plan_result(ledger, &plan);
        PUSH(cx->arena, plan.steps, (PlanStep){outcome.name, outcome.total, outcome.units});
        if (decimal_compare(plan_result(ledger, &plan), before) >= 0)
            WARN(cx, measure->place, "measure-saves-nothing", outcome.name);
    }
    arena_free(own.arena);
    return plan;
}

double plan_step_result(const Ledger *ledger, const PlanStep *step)
{
    return step->total * (ledger->unit.count / step->units);
}

double plan_result(const Ledger *ledger, const Plan *plan)
{
    return plan->steps.count ? plan_step_result(ledger, &plan->steps.items[plan->steps.count - 1]) : ledger->total;
}

double plan_goal(const Ledger *ledger, const Plan *plan)
{
    return ledger->total - fabs(ledger->total) * plan->target->value;
}

bool plan_reaches_target(const Ledger *ledger, const Plan *plan)
{
    return decimal_compare(plan_result(ledger, plan), plan_goal(ledger, plan)) <= 0;
}
