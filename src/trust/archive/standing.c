#include "trust/archive/standing.h"

#include <string.h>

const char *standing_name(Standing standing)
{
    static const char *const NAMES[STANDING_COUNT] = {"stands", "suspended", "expired", "superseded", "withdrawn"};
    return NAMES[standing];
}

static bool was_left_suspended(const Record *record)
{
    return text_equal(record->suspension.action, "suspend");
}

Standing standing_own(const Record *record)
{
    return text_equal(record->ending.action, "withdraw")    ? STANDING_WITHDRAWN
           : text_equal(record->ending.action, "supersede") ? STANDING_SUPERSEDED
           : was_left_suspended(record)                     ? STANDING_SUSPENDED
                                                            : STANDING_STANDS;
}

bool standing_is_current(const Record *record)
{
    return standing_own(record) == STANDING_STANDS || standing_own(record) == STANDING_SUSPENDED;
}

/* A corrected report supersedes the number's other documents before their own successors are added. */
static bool has_successor(const Record *record, Records of_number)
{
    EACH(const Record, one, of_number)
        if (one > record && records_share(one, record, FIELD_KIND) &&
            (records_share_slot(one, record) || !records_of_one_study(one, record)))
            return true;
    return false;
}

static bool holds_suspension(const Record *record, Records of_number)
{
    if (standing_own(record) == STANDING_SUPERSEDED)
        return was_left_suspended(record) && !has_successor(record, of_number);
    return standing_own(record) == STANDING_SUSPENDED;
}

static bool is_concluded(const Record *record)
{
    return *record->values[FIELD_CONCLUSION];
}

/* An inventory may have gained its English since, so the same result concluded on the same day counts too. */
static bool cites(const Record *document, const Record *statement)
{
    const bool both_numbered =
        *document->values[FIELD_STATEMENT_NUMBER] && *statement->values[FIELD_STATEMENT_NUMBER];
    if (!record_is_statement(statement) ||
        (both_numbered && !records_share(document, statement, FIELD_STATEMENT_NUMBER)))
        return false;
    return records_share(document, statement, FIELD_INVENTORY) ||
           (records_of_one_study(document, statement) && records_share(document, statement, FIELD_REVIEW_DATE));
}

/* How much of what the document prints of its review fits the statement. The day counts most. A statement that was
 * merely issued again gives way to its successor. */
static int likeness(const Record *document, const Record *statement)
{
    if (standing_own(statement) == STANDING_SUPERSEDED)
        return 0;
    return 2 * records_share(document, statement, FIELD_REVIEW_DATE) +
           (records_share(document, statement, FIELD_STATEMENT_NUMBER) &&
            records_share(document, statement, FIELD_CONCLUSION));
}

/* Whether the document cites the later statement rather than the earlier. Of two that are as like it, that is the
 * one in its language, or else the later. But a new statement does not revive what cited a withdrawn one. */
static bool cites_rather(const Record *document, const Record *later, const Record *earlier)
{
    const int gain = likeness(document, later) - likeness(document, earlier);
    if (gain != 0)
        return gain > 0;
    if (standing_own(earlier) == STANDING_WITHDRAWN && document < later && !records_say_the_same(later, earlier))
        return false;
    return records_share(document, later, FIELD_LANG) || !records_share(document, earlier, FIELD_LANG);
}

/* A corrected document may be added before its statement. Until then it is bound by the statement before: by a
 * suspension, which will pass on, and by the withdrawal of the number that it prints. */
static bool binds_meanwhile(const Record *document, const Record *statement)
{
    const bool withdrawn = standing_own(statement) == STANDING_WITHDRAWN &&
                           *statement->values[FIELD_STATEMENT_NUMBER] &&
                           records_share(document, statement, FIELD_STATEMENT_NUMBER);
    return record_is_statement(statement) && (statement->holds_suspension || withdrawn);
}

/* The statement that the document cites, or else the newest that binds it. NULL where there is none. */
static const Record *cited_statement(const Record *document, Records of_number)
{
    const Record *cited = NULL, *binding = NULL;
    if (record_is_statement(document) || !is_concluded(document))
        return NULL;
    EACH(const Record, one, of_number) {
        if (cites(document, one) && (!cited || cites_rather(document, one, cited)))
            cited = one;
        if (binds_meanwhile(document, one))
            binding = one;
    }
    return cited ? cited : binding;
}

/* Of two conclusions, the one of the later day holds. On one day a statement comes before a document that only
 * cites one, and then the one that was added last. */
static bool prevails(const Record *one, const Record *other)
{
    const int order = strcmp(one->values[FIELD_REVIEW_DATE], other->values[FIELD_REVIEW_DATE]);
    if (order != 0)
        return order > 0;
    return record_is_statement(one) != record_is_statement(other) ? record_is_statement(one) : one > other;
}

static bool is_contradicted(const Record *document, Records of_number)
{
    if (!is_concluded(document))
        return false;
    EACH(const Record, one, of_number)
        if (standing_is_current(one) && is_concluded(one) && !records_share(one, document, FIELD_CONCLUSION) &&
            prevails(one, document))
            return true;
    return false;
}

/* `by` is the event that gives the reason, or NULL. */
static void set_status(Record *record, Standing standing, const char *cause, const StatusEvent *by)
{
    record->values[FIELD_STATUS] = standing_name(standing);
    record->values[FIELD_CAUSE] = cause;
    record->values[FIELD_REASON] = by ? by->reason : "";
    record->reason_is_public = by && by->is_public;
}

/* A superseded statement ends what cites it, but not a corrected document that it only binds. */
static bool ends(const Record *statement, const Record *document)
{
    return standing_own(statement) == STANDING_WITHDRAWN ||
           (standing_own(statement) == STANDING_SUPERSEDED && cites(document, statement));
}

static void decide(Record *record, Records of_number, const char *today)
{
    const char *until = record->values[FIELD_VALID_UNTIL];
    const Record *statement = cited_statement(record, of_number);
    if (!standing_is_current(record))
        set_status(record, standing_own(record), "", &record->ending);
    else if (statement && ends(statement, record))
        set_status(record, standing_own(statement), CAUSE_STATEMENT, &statement->ending);
    else if (is_contradicted(record, of_number))
        set_status(record, STANDING_SUPERSEDED, CAUSE_CONCLUSION, NULL);
    else if (today && *until && strcmp(until, today) < 0)
        set_status(record, STANDING_EXPIRED, "", NULL);
    else if (record->holds_suspension)
        set_status(record, STANDING_SUSPENDED, "", &record->suspension);
    else if (statement && statement->holds_suspension)
        set_status(record, STANDING_SUSPENDED, CAUSE_STATEMENT, &statement->suspension);
    else
        set_status(record, STANDING_STANDS, "", NULL);
}

void standing_decide(Records of_number, const char *today)
{
    EACH(Record, record, of_number)
        record->holds_suspension = holds_suspension(record, of_number);
    EACH(Record, record, of_number)
        decide(record, of_number, today);
}

static bool has_status(const Record *record, Standing standing)
{
    return text_equal(record->values[FIELD_STATUS], standing_name(standing));
}

Phrase standing_phrase(const Context *cx, const Record *record)
{
    const char *const *values = record->values;
    const Phrase status = word_in(cx, "archived", values[FIELD_STATUS]);
    if (text_equal(values[FIELD_CAUSE], CAUSE_CONCLUSION))
        return word(cx, "standing-contradicted");
    if (text_equal(values[FIELD_CAUSE], CAUSE_STATEMENT))
        return SAY(cx, "standing-by-statement", status, plain(values[FIELD_REASON]));
    return SAY(cx, "standing-own", status,
               plain(values[has_status(record, STANDING_EXPIRED) ? FIELD_VALID_UNTIL : FIELD_REASON]));
}

bool standing_is_due(const Record *record, const char *day)
{
    const char *surveillance = record->values[FIELD_SURVEILLANCE_DUE], *until = record->values[FIELD_VALID_UNTIL];
    if (!record_is_statement(record) || *record->values[FIELD_NEXT] ||
        text_equal(record->values[FIELD_CONCLUSION], "fail") ||
        !(has_status(record, STANDING_STANDS) || has_status(record, STANDING_SUSPENDED)))
        return false;
    return (*surveillance && strcmp(surveillance, day) <= 0) || (*until && strcmp(until, day) <= 0);
}
