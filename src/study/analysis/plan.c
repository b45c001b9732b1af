#include "study/analysis/plan.h"

#include "base/decimal.h"
#include "study/analysis/alternatives.h"

#include <math.h>

/* A saving that comes of another unit, or of a product that is replaced sooner, is none. */
static bool is_a_saving(Context *cx, const Node *measure, const Alternative *outcome)
{
    const char *fault = outcome->units <= 0      ? "measure-changes-unit"
                        : outcome->shortens_life ? "measure-shortens-life"
                                                 : NULL;
    if (fault) {
        FAIL(cx, measure->place, fault, outcome->name);
        context_blame(cx, "measure");
    }
    return !fault;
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
        if (!is_a_saving(cx, measure, &outcome))
            break;
        PUSH(cx->arena, plan.steps, (PlanStep){outcome.name, outcome.total, outcome.units});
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
