#include "trust/verify/findings.h"

#include "exchange/results/result.h"
#include "report/attachments/printed_checks.h"
#include "report/view/view_review.h"
#include "study/review/summary.h"

enum { MOST_TOLD = 8 };

static const char *text_in(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

static bool is_error(const json_t *finding)
{
    return text_equal(text_in(finding, "severity"), severity_name(SEVERITY_ERROR));
}

/* Marks the findings that decide something: the errors, and the warnings of rows. The rest are doubts and notes. */
static const bool *mark_decisive(Arena *arena, const Assessment *assessment)
{
    bool *decisive = NEW_ARRAY(arena, bool, assessment->findings.count + 1);
    for (size_t i = 0; i < assessment->findings.count; i++)
        decisive[i] = assessment->findings.items[i].severity == SEVERITY_ERROR;
    EACH(const Conformance, row, assessment->conformance)
        EACH(const size_t, place, row->findings)
            decisive[*place] = assessment->findings.items[*place].severity != SEVERITY_NOTE;
    return decisive;
}

/* ---- result.json ---- */

/* How many findings of this rule, severity and line have yet to be matched. Their words may have changed. */
static size_t *tally_of(Arena *arena, Map *tallies, const json_t *finding)
{
    const char *key = text_format(arena, "%s %s %lld", text_in(finding, "rule"), text_in(finding, "severity"),
                                  (long long)json_integer_value(json_object_get(finding, "line")));
    if (!map_get(tallies, key))
        map_put(arena, tallies, key, NEW(arena, size_t));
    return map_get(tallies, key);
}

typedef LIST(size_t) Places;

/* The places in `findings` of those that `others` lacks. */
static Places unmatched(Arena *arena, const json_t *findings, const json_t *others)
{
    Map tallies = {0};
    for (size_t i = 0; i < json_array_size(others); i++)
        ++*tally_of(arena, &tallies, json_array_get(others, i));
    Places places = {0};
    for (size_t i = 0; i < json_array_size(findings); i++) {
        size_t *left = tally_of(arena, &tallies, json_array_get(findings, i));
        if (*left)
            --*left;
        else
            PUSH(arena, places, i);
    }
    return places;
}

static bool differ_in_doubts_alone(Arena *arena, const Assessment *today, const json_t *stated, Places added,
                                   Places withdrawn)
{
    const bool *decisive = mark_decisive(arena, today);
    EACH(const size_t, place, added)
        if (decisive[*place])
            return false;
    EACH(const size_t, place, withdrawn) {
        const char *severity = text_in(json_array_get(stated, *place), "severity");
        if (!text_equal(severity, severity_name(SEVERITY_WARNING)) &&
            !text_equal(severity, severity_name(SEVERITY_NOTE)))
            return false;
    }
    return json_is_array(stated);
}

/* The errors come first, so that many doubts cannot crowd one out. */
static void tell_added(const Context *cx, Check *check, const Assessment *today, Places added)
{
    size_t told = 0;
    for (int severity = SEVERITY_ERROR; severity >= SEVERITY_NOTE; severity--)
        EACH(const size_t, place, added)
            if ((int)today->findings.items[*place].severity == severity && told++ < MOST_TOLD)
                REMARK(cx, check, CHECK_PASSED, "todays-finding", today->findings.items[*place].message.text);
    if (told > MOST_TOLD)
        REMARK(cx, check, CHECK_PASSED, "todays-other-findings", count_phrase(cx->arena, told - MOST_TOLD));
}

static void tell_withdrawn(const Context *cx, Check *check, const json_t *stated, Places withdrawn)
{
    for (size_t i = 0; i < withdrawn.count && i < MOST_TOLD; i++)
        REMARK(cx, check, CHECK_PASSED, "finding-withdrawn",
               plain(text_printable(cx->arena, text_in(json_array_get(stated, withdrawn.items[i]), "message"))));
    if (withdrawn.count > MOST_TOLD)
        REMARK(cx, check, CHECK_PASSED, "other-findings-withdrawn",
               count_phrase(cx->arena, withdrawn.count - MOST_TOLD));
}

static void check_draft_flag(const Context *cx, Check *check, const Attachments *attachments, const json_t *stated)
{
    const json_t *printed = json_object_get(json_object_get(attachments->result, PRINTED_CHECKS), "draft");
    bool draft = false;
    for (size_t i = 0; i < json_array_size(stated); i++)
        draft = draft || is_error(json_array_get(stated, i));
    if (draft != manifest_flag(attachments, "draft") || (printed && draft != json_is_true(printed)))
        REMARK(cx, check, CHECK_FAILED, "manifest-false", plain("draft"));
}

/* The earlier rules are not at hand, so a rule that came later cannot be told from an error that was hidden. An
 * honest file must keep its verdict, so this fails nothing, and every use of the file says what is in doubt. */
static void tell_earlier_method(const Context *cx, Check *check, const Attachments *attachments,
                                const Assessment *today)
{
    REMARK(cx, check, CHECK_PASSED, "earlier-method", count_phrase(cx->arena, today->errors),
           count_phrase(cx->arena, today->warnings));
    if (today->errors && !manifest_flag(attachments, "draft")) {
        check_note(cx, check, CHECK_PASSED, "draft-today");
        check_concerns(check, CONCERN_DRAFT_TODAY);
    }
}

void findings_check(const Context *cx, Check *check, const Attachments *attachments, Recomputed *study)
{
    const Assessment *today = study->assessment;
    const json_t *stated = json_object_get(attachments->result, "findings");
    json_t *computed = json_array();
    EACH(const Finding, finding, today->findings)
        json_array_append_new(computed, result_finding_json(finding, manifest_lang(attachments)));
    study->own_findings = attachments->release.earlier_method ? OWN_FINDINGS_ALL
                          : json_equal(stated, computed)      ? OWN_FINDINGS_NONE
                                                              : OWN_FINDINGS_DOUBTS;
    const Places added = unmatched(cx->arena, computed, stated), withdrawn = unmatched(cx->arena, stated, computed);
    json_decref(computed);

    check_draft_flag(cx, check, attachments, stated);
    if (study->own_findings == OWN_FINDINGS_ALL)
        tell_earlier_method(cx, check, attachments, today);
    else if (!differ_in_doubts_alone(cx->arena, today, stated, added, withdrawn))
        REMARK(cx, check, CHECK_FAILED, "name-differs", plain("findings"));
    else if (study->own_findings == OWN_FINDINGS_DOUBTS)
        check_note(cx, check, CHECK_PASSED, "other-doubts");
    tell_added(cx, check, today, added);
    tell_withdrawn(cx, check, stated, withdrawn);
}

/* ---- The reviewer's points ---- */

static void add_stated_points(Arena *arena, OpenPoints *points, const Attachments *attachments, bool doubts_alone)
{
    const json_t *list = json_object_get(json_object_get(attachments->result, PRINTED_CHECKS), PRINTED_POINTS);
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *one = json_array_get(list, i);
        OpenPoint point = {.id = review_summary_text(one, "id"),
                           .clause = plain(review_summary_text(one, "clause")),
                           .question = plain(review_summary_text(one, "question"))};
        while (point.kind < POINT_ERROR && !text_equal(point_kind_name(point.kind), text_in(one, "kind")))
            point.kind++;
        if (point.id && (point.kind == POINT_DOUBT || !doubts_alone))
            PUSH(arena, *points, point);
    }
}

const Review *findings_bind_review(Context *cx, const Attachments *attachments, const Recomputed *study,
                                   const ReviewRecord *record)
{
    if (study->own_findings == OWN_FINDINGS_NONE)
        return review_bind(cx, study->assessment, record, REVIEW_AS_CARRIED);
    Assessment *then = NEW(cx->arena, Assessment);
    *then = *study->assessment;
    OpenPoints points = {0};
    if (study->own_findings == OWN_FINDINGS_DOUBTS) {
        const OpenPoints todays = open_points(cx, study->assessment);
        EACH(const OpenPoint, point, todays)
            if (point->kind != POINT_DOUBT)
                PUSH(cx->arena, points, *point);
    } else { /* whether an error barred a conclusion is the file's own word too */
        *then = (Assessment){.ledger = study->assessment->ledger, .conformance = study->assessment->conformance};
        if (manifest_flag(attachments, "draft"))
            PUSH(cx->arena, then->findings, (Finding){.severity = SEVERITY_ERROR});
    }
    add_stated_points(cx->arena, &points, attachments, study->own_findings == OWN_FINDINGS_DOUBTS);
    return review_bind_to(cx, then, points, record, REVIEW_AS_CARRIED);
}

/* ---- The view ---- */

/* Whether the part of the file's printed checks that is not its own is that of today's view. */
static bool has_todays_checks(Arena *arena, const Attachments *attachments, const Recomputed *study,
                              const Data *view)
{
    json_t *computed = printed_checks_json(view, study->options.review, manifest_lang(attachments)),
           *stated = json_incref(json_object_get(attachments->result, PRINTED_CHECKS));
    if (study->own_findings == OWN_FINDINGS_DOUBTS) {
        const bool *decisive = mark_decisive(arena, study->assessment);
        size_t count = 0;
        for (size_t i = 0; i < study->assessment->findings.count; i++)
            count += decisive[i];
        computed = printed_checks_without_doubts(computed, count);
        stated = printed_checks_without_doubts(stated, count);
    }
    const bool same = json_equal(computed, stated);
    json_decref(computed);
    json_decref(stated);
    return same;
}

const Data *findings_view(const Context *cx, const Context *scratch, Check *check, const Attachments *attachments,
                          const Recomputed *study)
{
    const Data *today = view_build(scratch, study->assessment, &study->options);
    if (study->own_findings != OWN_FINDINGS_ALL && !has_todays_checks(scratch->arena, attachments, study, today))
        REMARK(cx, check, CHECK_FAILED, "name-differs", plain(PRINTED_CHECKS));
    if (study->own_findings == OWN_FINDINGS_NONE)
        return today;
    Data *view = data_map(scratch->arena);
    EACH(const DataMember, member, today->members)
        data_set(view, member->key, member->value);
    printed_checks_restore(view, json_object_get(attachments->result, PRINTED_CHECKS));
    /* The rows are the file's own, but their decisions are the record's. */
    const Viewer v = {.cx = scratch,
                      .arena = scratch->arena,
                      .ledger = study->summary,
                      .inventory = study->assessment->ledger->inventory,
                      .options = &study->options};
    view_add_review(&v, view);
    return view;
}
