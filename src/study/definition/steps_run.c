#include "base/decimal.h"
#include "study/definition/definition.h"
#include "study/definition/grammar.h"
#include "study/definition/shared_doubts.h"
#include "study/definition/units.h"
#include "study/footprint/lines.h"
#include "study/footprint/lookup.h"
#include "study/footprint/markets.h"

#define USE_ENERGY_KEY "use_energy_kwh"

/* One run of a block. */
typedef struct {
    Tally *tally;         /* while the ledger is computed, and else NULL */
    Audit *audit;         /* after that */
    Doubts *doubts;       /* in <doubts> */
    Item *item;           /* that is being posted */
    const Entry *entry;   /* that is being adjusted */
    size_t errors_before; /* in the context, when the block began */
    bool decided;         /* a row has its verdict */
    Verdict verdict;
} Run;

/* What holds within one pair of tags. */
typedef struct {
    Situation situation;
    Data *shown; /* where <show> puts its values */
} Frame;

static void run_steps(Run *run, Frame frame, BlockSteps steps);

static const char *key_of(const Situation *s, const BlockStep *step, const char *attribute)
{
    return own_key(s->cx, s->ledger->standard->dialect.id, node_code(step->node, attribute));
}

/* `last` follows the step's own arguments. */
static Message message_with(const Situation *s, const BlockStep *step, Phrase last)
{
    Phrases arguments = {0};
    EACH(const Formula *const, argument, step->with)
        PUSH(s->cx->arena, arguments, operand_phrase(formula_value(*argument, s)));
    if (phrase_given(last))
        PUSH(s->cx->arena, arguments, last);
    return message_make(s->cx, key_of(s, step, "say"), arguments.items, arguments.count);
}

static Message message_in(const Situation *s, const BlockStep *step)
{
    return message_with(s, step, plain(NULL));
}

/* The element that a step speaks of, or the root where the inventory lacks it. */
static const Node *node_at(const Situation *s, const BlockStep *step)
{
    const Node *root = s->ledger->inventory->root;
    const Node *node = node_has(step->node, "at") ? node_child(root, node_code(step->node, "at")) : s->subject;
    return node ? node : root;
}

/* The same for a row's finding, which is of the study as a whole where it is NULL. */
static const Node *finding_at(const Situation *s, const BlockStep *step)
{
    if (!node_has(step->node, "at"))
        return s->subject;
    return node_child(s->ledger->inventory->root, node_code(step->node, "at"));
}

/* A figure that enters the result must have a value. After the block's first error, its lack is no news. */
static void report_lack(const Run *run, const Situation *s, const BlockStep *step, Operand value)
{
    Context *cx = run->tally->cx;
    if (!value.lack || value.lack == LACKS_SOUND || cx->errors > run->errors_before)
        return;
    const Phrase formula = plain(context_place_name(cx, step->node->place, NULL));
    if (value.lack == LACKS_CHILD) {
        FAIL(cx, node_at(s, step)->place, "formula.lacks-child", plain(value.lacked_tag), plain(value.lacked_name),
             formula);
        return;
    }
    if (value.lack != LACKS_ATTRIBUTE) {
        FAIL(cx, node_at(s, step)->place, value.lack == LACKS_FACT ? "formula.lacks" : "formula.no-result",
             formula);
        return;
    }
    FAIL(cx, inventory_place(s->ledger->inventory, value.lacked_by), "attribute-needed", plain(value.lacked_tag),
         plain(value.lacked_name), SAY(cx, "formula.needs-it", formula));
    context_blame(cx, value.lacked_name);
}

static void bind(Frame *frame, const char *name, Operand value)
{
    Binding *binding = NEW(frame->situation.cx->arena, Binding);
    *binding = (Binding){.name = name, .value = value, .earlier = frame->situation.bindings};
    frame->situation.bindings = binding;
}

/* With a unit, it becomes one figure in that unit. Else it keeps its working. */
static void run_let(Frame *frame, const BlockStep *step)
{
    Arena *arena = frame->situation.cx->arena;
    const char *unit = node_code(step->node, "unit");
    Operand value = formula_value(step->value, &frame->situation);
    if (unit && !value.lack)
        value = operand_of(arena, quantity_in(arena, value.figure.value, formula_unit(arena, unit)));
    bind(frame, node_code(step->node, "name"), value);
}

/* One element that an <each> runs for. */
typedef struct {
    const Node *node;
    const Item *line; /* that it is or adjusts; else NULL */
} Subject;

typedef LIST(Subject) Subjects;

static void add_within(Arena *arena, const Node *parent, const char *tag, Subjects *subjects)
{
    EACH_CHILD(node, parent) {
        if (node_is(node, tag))
            PUSH(arena, *subjects, (Subject){node, NULL});
        add_within(arena, node, tag, subjects);
    }
}

/* The lines of the ledger. Any other element is looked for in the one in hand, or else in the product and in the
 * stages within the boundary. */
static Subjects subjects_of(const Situation *s, const BlockStep *step)
{
    Arena *arena = s->cx->arena;
    const Ledger *ledger = s->ledger;
    const char *tag = node_code(step->node, "element");
    Subjects subjects = {0};
    if (step->over_lines) {
        EACH(const Item *const, item, ledger->items) {
            const Node *node = (*item)->node, *child = node_child(node, tag);
            if (node_is(node, tag) || node_has_trait(child, ELEMENT_ADJUSTS))
                PUSH(arena, subjects, (Subject){node_is(node, tag) ? node : child, *item});
        }
        return subjects;
    }
    add_within(arena, s->subject, tag, &subjects);
    for (Stage stage = 0; stage < STAGE_COUNT && !s->in_each; stage++)
        if (stage_in(stage, ledger->stages))
            add_within(arena, ledger->inventory->stages[stage], tag, &subjects);
    return subjects;
}

/* A row takes the worst verdict of its elements. */
static void run_each(Run *run, Frame frame, const BlockStep *step)
{
    const Situation outer = frame.situation;
    const char *name = node_code(step->node, "list");
    Data *list = name ? data_set_list(frame.shown, name) : NULL;
    bool decided = false;
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    frame.situation.tag = node_code(step->node, "element");
    frame.situation.outer = outer.in_each ? &outer : NULL;
    frame.situation.in_each = true;
    const Subjects subjects = subjects_of(&outer, step);
    EACH(const Subject, subject, subjects) {
        frame.situation.subject = subject->node;
        frame.situation.line = subject->line ? subject->line : outer.line;
        frame.shown = list ? data_add_map(list) : frame.shown;
        run_steps(run, frame, step->steps);
        verdict = run->decided ? verdict_worse(verdict, run->verdict) : verdict;
        decided = decided || run->decided;
        run->decided = false;
    }
    run->decided = decided;
    run->verdict = verdict;
}

static Phrase shown_figure(Arena *arena, const Node *node, double value)
{
    enum { USUAL_DIGITS = 7, LEAST_DIGITS = 3 };
    const Quantity *places = node_quantity(node, "places"), *digits = node_quantity(node, "digits");
    const double number = value / formula_unit(arena, node_code(node, "unit")).scale;
    return plain(
        decimal_typeset(arena, places ? decimal_figure(arena, number, (int)places->value, LEAST_DIGITS)
                                      : decimal_short(arena, number, digits ? (int)digits->value : USUAL_DIGITS)));
}

static void run_show(const Frame *frame, const BlockStep *step)
{
    const char *name = node_code(step->node, "name");
    const Operand value = formula_value(step->value, &frame->situation);
    if (step->value->type.yields == YIELDS_TRUTH)
        data_set_flag(frame->shown, name, !value.lack && value.truth);
    else if (node_has(step->node, "unit") && !value.lack)
        data_set_text(frame->shown, name, shown_figure(frame->situation.cx->arena, step->node, value.figure.value));
    else
        data_set_text(frame->shown, name, operand_phrase(value));
}

static void run_need_or_forbid(Tally *tally, const Situation *s, const BlockStep *step)
{
    const AttributePath path = attribute_path(tally->arena, node_code(step->node, "attribute"), s->tag);
    const Node *node = path.bare ? s->subject : node_child(tally->inventory->root, path.tag);
    if (step->kind == STEP_FORBID) {
        tally_forbid(tally, node, path.name, key_of(s, step, "reason"));
    } else if (!node_has(node, path.name)) {
        FAIL(tally->cx, inventory_place(tally->inventory, node), "attribute-needed", plain(path.tag),
             plain(path.name), word(tally->cx, key_of(s, step, "reason")));
        context_blame(tally->cx, path.name);
    }
}

/* What a <post> or a <use-energy> counts. A credit is marked as one, so no activity is below zero. */
static Working activity_of(const Run *run, const Situation *s, const BlockStep *step)
{
    const Operand value = formula_value(step->value, s);
    report_lack(run, s, step, value);
    Working activity = operand_working(run->tally->arena, value);
    if (activity.value < 0 && !(run->entry && run->entry->activity.value < 0)) {
        FAIL(run->tally->cx, s->subject->place, "formula.negative", activity.text);
        activity.broken = true;
    }
    return node_equals(step->node, "per", "year") ? tally_over_life(run->tally, s->subject, activity) : activity;
}

/* The step's `number` as it is written, unless a <let> of that name has chosen it. NULL where it has none. */
static const char *number_of(const Situation *s, const BlockStep *step)
{
    const char *number = node_code(step->node, "number");
    for (const Binding *binding = s->bindings; binding; binding = binding->earlier)
        if (text_equal(binding->name, number))
            return binding->value.words.in[LANG_ZH];
    return number;
}

static void add_detail(const Tally *tally, Entry *entry, Phrase detail)
{
    entry->detail = JOIN(tally->arena, word(tally->cx, "part-separator"), entry->detail, detail);
}

/* Within <adjust>, an entry keeps all of the material's that the step does not name. */
static void run_post(const Run *run, const Situation *s, const BlockStep *step)
{
    Tally *tally = run->tally;
    const Node *node = step->node;
    const char *factor = node_code(node, "factor");
    Entry entry = run->entry ? *run->entry : (Entry){.flow = FLOW_RESOURCE};
    entry.activity = activity_of(run, s, step);
    if (!run->entry) {
        entry.factor = lookup_factor(tally, s->subject, factor ? factor : "factor", run->item->name);
    } else if (factor) {
        const Phrase detail = word(tally->cx, own_key(tally->cx, tally->standard->dialect.id,
                                                      text_format(tally->arena, "detail.%s", factor)));
        add_detail(tally, &entry, detail);
        entry.node = s->subject;
        entry.factor =
            lookup_factor(tally, s->subject, factor, SAY(tally->cx, "with-detail", run->item->name, detail));
    }
    if (node_has(node, "flow"))
        entry.flow = (Flow)grammar_index(tally->arena, node, "flow", GRAMMAR_FLOWS);
    entry.credit = entry.flow == FLOW_RECYCLING;
    if (entry.credit)
        add_detail(tally, &entry, word(tally->cx, "detail.credit"));
    entry.counting = node_flag(node, "apart") ? APART_OUTSIDE : entry.counting;
    entry.formula = node_has(node, "number") ? number_of(s, step) : entry.formula;
    tally_post(tally, run->item, entry);
}

/* The standard's own model of the electricity that the product takes in its life. A study has one. */
static void run_use_energy(const Run *run, Frame *frame, const BlockStep *step)
{
    Tally *tally = run->tally;
    Item *item = run->item;
    const Working energy = activity_of(run, &frame->situation, step);
    EACH(const Indicator, indicator, tally->ledger->indicators)
        if (text_equal(indicator->key, USE_ENERGY_KEY)) {
            FAIL(tally->cx, item->node->place, "element-repeated", plain(item->node->tag), plain("use"));
            break;
        }
    markets_post_power(
        tally, item,
        (Entry){.flow = FLOW_ELECTRICITY, .activity = energy, .formula = number_of(&frame->situation, step)});
    const Quantity *kwh = energy.broken ? NULL : quantity_of(tally->arena, energy.value, "kWh");
    if (node_has(step->node, "name"))
        bind(frame, node_code(step->node, "name"), operand_of(tally->arena, kwh));
    if (!kwh)
        return;
    item->amount = tally_scaled(tally, item, kwh);
    tally_indicator(tally, (Indicator){USE_ENERGY_KEY, item->amount->value, "kWh", false});
}

static void run_indicator(const Run *run, const Situation *s, const BlockStep *step)
{
    const Operand value = formula_value(step->value, s);
    const Unit unit = formula_unit(run->tally->arena, node_code(step->node, "unit"));
    const Phrase printed = phrase_or(plain(node_code(step->node, "printed")), unit.symbol);
    report_lack(run, s, step, value);
    if (!value.lack)
        tally_indicator(run->tally,
                        (Indicator){node_code(step->node, "key"), value.figure.value / unit.scale,
                                    phrase_given(printed) ? printed.in[LANG_EN] : "",
                                    node_flag(step->node, "whole-life") && ledger_is_partial(s->ledger)});
}

static void run_computing_step(const Run *run, const Frame *frame, const BlockStep *step)
{
    Tally *tally = run->tally;
    const Situation *s = &frame->situation;
    const Node *node = step->node;
    switch (step->kind) {
    case STEP_SHOW: run_show(frame, step); break;
    case STEP_NEED:
    case STEP_FORBID: run_need_or_forbid(tally, s, step); break;
    case STEP_REFUSE:
        context_report(tally->cx, SEVERITY_ERROR, node_at(s, step)->place, message_in(s, step));
        break;
    case STEP_NOTE: tally_note(tally, node_code(node, "rule"), node_at(s, step), message_in(s, step)); break;
    case STEP_WARN: /* at the product, it would silence the doubts about all of its figures */
        (run->item ? tally_warn_of_slip : tally_warn)(tally, node_code(node, "rule"), node_at(s, step),
                                                      message_in(s, step));
        break;
    case STEP_UNIT:
        if (node_flag(node, "only"))
            tally_refuse_output_unit(tally);
        tally_unit_product(tally, key_of(s, step, "say"));
        break;
    case STEP_OUTPUT_UNIT:
        unit_set_output(tally, node_code(node, "attribute"), node_code(node, "unit"), key_of(s, step, "say"));
        break;
    case STEP_SERVICE_UNIT:
        if (node_has(node, "size"))
            unit_set_sized_service(tally, node_quantity(node, "size"), message_in(s, step).text,
                                   node_flag(node, "lifelong"));
        else
            unit_set_service(tally);
        break;
    case STEP_DECLARED_UNIT: tally->ledger->unit.declared = true; break;
    case STEP_SCHEME: scheme_apply(tally, grammar_bits(tally->cx, node, "stages", STAGE_TAGS)); break;
    default: run_indicator(run, s, step);
    }
}

static void raise_doubt(Doubts *d, const Situation *s, const BlockStep *step, Phrase last_argument)
{
    const char *rule = node_code(step->node, "rule"), *about = node_code(step->node, "about");
    if (about)
        doubt_aspect(d, rule, node_at(s, step), about, message_with(s, step, last_argument));
    else
        doubt_line(d, rule, node_at(s, step), message_with(s, step, last_argument));
}

static void run_range(Doubts *d, const Situation *s, const BlockStep *step)
{
    const char *unit = node_has(step->node, "unit") ? node_code(step->node, "unit") : "";
    const Range range = {doubt_value(step->node, "least"), doubt_value(step->node, "most")};
    const Operand value = formula_value(step->value, s);
    if (value.lack || range_holds(range, value.figure.value / formula_unit(d->arena, unit).scale))
        return;
    const bool percent = text_equal(unit, "%");
    raise_doubt(
        d, s, step,
        JOIN(d->arena, plain(NULL), doubt_range(d, range, percent ? "" : unit), plain(percent ? "%" : NULL)));
}

static void run_doubting_step(Doubts *d, const Situation *s, const BlockStep *step)
{
    if (step->kind == STEP_RANGE)
        run_range(d, s, step);
    else if (step->kind == STEP_SHARED_DOUBT)
        shared_doubt_find(d, node_code(step->node, "name"));
    else
        raise_doubt(d, s, step, plain(NULL));
}

static void run_verdict(Run *run, const Situation *s, const BlockStep *step)
{
    Audit *audit = run->audit;
    const char *rule = node_code(step->node, "rule");
    run->decided = true;
    run->verdict = (Verdict)grammar_index(audit->arena, step->node, "is", GRAMMAR_VERDICTS);
    if (node_has(step->node, "say"))
        audit_find(audit, rule ? rule : audit->row->id, SEVERITY_WARNING, finding_at(s, step), message_in(s, step));
    if (node_flag(step->node, "internal-only"))
        audit->assessment->internal_only = true;
    if (run->verdict == VERDICT_BY_PERSON && s->in_each)
        audit_refer(audit, s->subject);
}

static void run_row_step(Run *run, const Situation *s, const BlockStep *step)
{
    const char *rule = node_code(step->node, "rule");
    if (step->kind == STEP_NOTE)
        audit_note(run->audit, rule, finding_at(s, step), message_in(s, step));
    else if (step->kind == STEP_WARN)
        audit_find(run->audit, rule, SEVERITY_WARNING, finding_at(s, step), message_in(s, step));
    else
        run_verdict(run, s, step);
}

/* A step that only some blocks take. The reader has refused it in any other. */
static void run_own_step(Run *run, Frame *frame, const BlockStep *step)
{
    const Situation *s = &frame->situation;
    if (run->tally && run->item && step->kind == STEP_POST)
        run_post(run, s, step);
    else if (run->tally && run->item && step->kind == STEP_USE_ENERGY)
        run_use_energy(run, frame, step);
    else if (run->tally)
        run_computing_step(run, frame, step);
    else if (run->doubts)
        run_doubting_step(run->doubts, s, step);
    else if (run->audit)
        run_row_step(run, s, step);
}

/* A condition that has no value is an error in a computation, leaves a row undecided, and raises no doubt. */
static bool applies(Run *run, const Situation *s, const BlockStep *step)
{
    const Operand test = step->when ? formula_value(step->when, s) : (Operand){.truth = true};
    if (test.lack && run->tally) {
        report_lack(run, s, step, test);
    } else if (test.lack && !run->doubts) {
        run->decided = true;
        run->verdict = VERDICT_UNDECIDED;
        audit_refer(run->audit, s->subject);
    }
    return !test.lack && test.truth;
}

static void run_steps(Run *run, Frame frame, BlockSteps steps)
{
    const Situation *s = &frame.situation;
    EACH(const BlockStep, step, steps) {
        /* A template may ask for the name, whether or not the step applies. */
        if (step->kind == STEP_SHOW && !data_get(frame.shown, node_code(step->node, "name")))
            data_set_text(frame.shown, node_code(step->node, "name"), plain(NULL));
        if (run->decided || !applies(run, s, step))
            continue;
        switch (step->kind) {
        case STEP_LET: run_let(&frame, step); break;
        case STEP_IF: run_steps(run, frame, step->steps); break;
        case STEP_EACH: run_each(run, frame, step); break;
        case STEP_GROUP:
            run_steps(run, (Frame){*s, data_set_map(frame.shown, node_code(step->node, "name"))}, step->steps);
            break;
        default: run_own_step(run, &frame, step);
        }
    }
}

/* Outside a line, a bare name is an attribute of the product. */
static Frame frame_of(const Context *cx, const Ledger *ledger, const Node *subject, const Item *line)
{
    return (Frame){{.cx = cx,
                    .ledger = ledger,
                    .tag = subject ? subject->tag : "product",
                    .subject = subject ? subject : ledger->inventory->product,
                    .line = line},
                   ledger->details};
}

void steps_compute(Tally *tally, BlockSteps steps)
{
    Run run = {.tally = tally, .errors_before = tally->cx->errors};
    run_steps(&run, frame_of(tally->cx, tally->ledger, NULL, NULL), steps);
}

/* A line that no step posts would count as zero. */
static void post_by(Run run, Frame frame, BlockSteps steps)
{
    Context *cx = run.tally->cx;
    const size_t entries = run.item->entries.count;
    run.errors_before = cx->errors;
    run_steps(&run, frame, steps);
    if (run.item->entries.count == entries && !cx->errors)
        FAIL(cx, frame.situation.subject->place, "formula.none-applies", plain(frame.situation.tag));
}

void steps_post_line(Tally *tally, BlockSteps steps, Item *item)
{
    item_weigh(tally, item);
    post_by((Run){.tally = tally, .item = item}, frame_of(tally->cx, tally->ledger, item->node, item), steps);
}

void steps_adjust(Tally *tally, BlockSteps steps, Item *item, const Node *element, Entry entry)
{
    Frame frame = frame_of(tally->cx, tally->ledger, element, item);
    bind(&frame, "activity",
         (Operand){.lack = entry.activity.broken ? LACKS_SOUND : LACKS_NOTHING,
                   .figure = entry.activity,
                   .shape = entry.activity.compound ? SHAPE_PRODUCT : SHAPE_TERM});
    post_by((Run){.tally = tally, .item = item, .entry = &entry}, frame, steps);
}

void steps_doubt(Audit *audit, BlockSteps steps)
{
    Doubts doubts = doubts_open(audit);
    run_steps(&(Run){.audit = audit, .doubts = &doubts}, frame_of(audit->cx, audit->ledger, NULL, NULL), steps);
}

bool steps_decide(Audit *audit, BlockSteps steps, Verdict *verdict)
{
    Run run = {.audit = audit};
    run_steps(&run, frame_of(audit->cx, audit->ledger, NULL, NULL), steps);
    *verdict = run.verdict;
    return run.decided;
}
