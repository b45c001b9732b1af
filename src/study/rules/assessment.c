#include "study/rules/accepted.h"
#include "study/rules/coarse.h"
#include "study/rules/missing_parts.h"
#include "study/rules/shared.h"

const char *verdict_name(Verdict verdict)
{
    static const char *const NAMES[VERDICT_COUNT] = {"met",       "not-met",   "not-applicable", "undecided",
                                                     "by-method", "by-person", "not-followed"};
    return NAMES[verdict];
}

bool verdict_awaits_person(Verdict verdict)
{
    return verdict == VERDICT_BY_PERSON || verdict == VERDICT_UNDECIDED;
}

size_t assessment_awaiting_person(const Assessment *assessment)
{
    return assessment->rows[VERDICT_BY_PERSON] + assessment->rows[VERDICT_UNDECIDED];
}

const char *force_name(Force force)
{
    return force == SHALL ? "shall" : "should";
}

Phrase finding_label(const Context *cx, const Finding *finding)
{
    return JOIN(cx->arena, plain(NULL), plain("["),
                JOIN(cx->arena, plain(", "), plain(finding->rule), finding->clause), plain("]"));
}

static void add_row(Audit *audit, const Requirement *requirement)
{
    const Context *cx = audit->cx;
    const char *key = text_format(audit->arena, "requirement.%s", requirement->id);
    const Phrase own_wording = word_in(cx, key, audit->ledger->standard->dialect.id);
    Conformance row = {.id = requirement->id,
                       .force = requirement->force,
                       .clause = phrase_or(word_in(cx, "clause", requirement->clause), plain(requirement->clause)),
                       .requirement = phrase_given(own_wording) ? own_wording : word(cx, key),
                       .definition = requirement};
    audit->row = &row;
    row.verdict = requirement->rule->decide(audit);
    audit->row = NULL;
    if (row.verdict == VERDICT_NOT_MET && row.force == SHOULD)
        row.verdict = VERDICT_NOT_FOLLOWED;
    audit->assessment->rows[row.verdict]++;
    PUSH(audit->arena, audit->assessment->conformance, row);
}

/* These make a result unsound under any standard. Where a row has found one already, the repeat is dropped. */
static void find_errors(Audit *audit)
{
    find_missing_fields(audit);
    find_empty_stages(audit);
    RULE_SHARE_SUM.decide(audit);
}

static void find_doubts(Audit *audit)
{
    doubt_mass_balance(audit);
    doubt_exclusions(audit);
    doubt_air_factors(audit);
    doubt_older_factors(audit);
    doubt_direct_co2(audit);
    doubt_accepted_factors(audit);
    doubt_missing_parts(audit);
    doubt_coarse_factors(audit);
    doubts_find(audit);
    if (audit->ledger->standard->find_doubts)
        audit->ledger->standard->find_doubts(audit);
}

/* Two findings would be printed alike if they say the same of the same line. A note says nothing of its line. */
static const char *repeat_key(Arena *arena, const Finding *finding)
{
    const bool placed = finding->severity != SEVERITY_NOTE;
    return text_format(arena, "%s %d %zu %s %s", finding->rule, (int)finding->severity,
                       placed ? finding->place.line : 0, placed && finding->place.file ? finding->place.file : "",
                       finding->message.text.in[LANG_ZH]);
}

/* Keeps the first of each finding, and points the rows at the ones that are kept. */
static void drop_repeats(Assessment *assessment)
{
    Arena *scratch = arena_new();
    Findings *findings = &assessment->findings;
    size_t *places = NEW_ARRAY(scratch, size_t, findings->count), kept = 0;
    Map firsts = {0};
    for (size_t i = 0; i < findings->count; i++) {
        const char *key = repeat_key(scratch, &findings->items[i]);
        const size_t *first = map_get(&firsts, key);
        places[i] = first ? *first : kept;
        if (!first) {
            map_put(scratch, &firsts, key, &places[i]);
            findings->items[kept++] = findings->items[i];
        }
    }
    findings->count = kept;
    const Conformance **last_rows = NEW_ARRAY(scratch, const Conformance *, kept);
    EACH(Conformance, row, assessment->conformance) {
        size_t count = 0;
        for (size_t i = 0; i < row->findings.count; i++) {
            const size_t place = places[row->findings.items[i]];
            if (last_rows[place] != row)
                row->findings.items[count++] = place;
            last_rows[place] = row;
        }
        row->findings.count = count;
    }
    arena_free(scratch);
}

const Assessment *assessment_make(Context *cx, const Ledger *ledger)
{
    Assessment *assessment = NEW(cx->arena, Assessment);
    *assessment = (Assessment){
        .ledger = ledger, .sources = sources_rank(cx, ledger), .scenarios = scenarios_named(cx, ledger)};
    if (!cx->errors)
        assessment->plan = plan_of_measures(cx, ledger);
    if (cx->errors)
        return NULL;
    Audit audit = {.cx = cx,
                   .arena = cx->arena,
                   .assessment = assessment,
                   .ledger = ledger,
                   .inventory = ledger->inventory,
                   .book = ledger->standard->rulebook};
    exclusions_measure(&audit);
    for (size_t i = 0; i < RULEBOOK_TABLES; i++)
        for (const Requirement *requirement = audit.book->tables[i]; requirement && requirement->id; requirement++)
            add_row(&audit, requirement);
    find_errors(&audit);
    find_doubts(&audit);
    EACH(const Finding, note, ledger->notes)
        PUSH(cx->arena, assessment->findings, *note);
    drop_repeats(assessment);
    EACH(const Finding, finding, assessment->findings) {
        assessment->errors += finding->severity == SEVERITY_ERROR;
        assessment->warnings += finding->severity == SEVERITY_WARNING;
    }
    return assessment;
}
