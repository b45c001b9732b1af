#include "trust/archive/standing.h"

#include <string.h>

const char *standing_name(Standing standing)
{
    static const char *const NAMES[STANDING_COUNT] = {"stands", "suspended", "expired", "superseded", "withdrawn"};
    return NAMES[standing];
}

Standing standing_after(const char *action)
{
    return text_equal(action, "withdraw")    ? STANDING_WITHDRAWN
           : text_equal(action, "supersede") ? STANDING_SUPERSEDED
           : text_equal(action, "suspend")   ? STANDING_SUSPENDED
                                             : STANDING_STANDS;
}

Standing standing_own(const Record *record)
{
    return standing_after(record->last.action);
}

bool standing_is_current(const Record *record)
{
    return standing_own(record) == STANDING_STANDS || standing_own(record) == STANDING_SUSPENDED;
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

/* A statement of the very day that the document prints comes first, unless it was merely issued again. So a new
 * statement does not revive what cites a withdrawn one. Next comes one in the document's language. */
static int closeness(const Record *document, const Record *statement)
{
    const bool same_day =
        records_share(document, statement, FIELD_REVIEW_DATE) && standing_own(statement) != STANDING_SUPERSEDED;
    return 2 * same_day + records_share(document, statement, FIELD_LANG);
}

/* The newest of the closest statements that the document cites. NULL where there is none. */
static const Record *cited_statement(const Record *document, Records of_number)
{
    const Record *cited = NULL;
    if (record_is_statement(document) || !is_concluded(document))
        return NULL;
    EACH(const Record, one, of_number)
        if (cites(document, one) && (!cited || closeness(document, one) >= closeness(document, cited)))
            cited = one;
    return cited;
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

/* `by` is the document whose last event gives the reason, or NULL. */
static void set_status(Record *record, Standing standing, const char *cause, const Record *by)
{
    record->values[FIELD_STATUS] = standing_name(standing);
    record->values[FIELD_CAUSE] = cause;
    record->values[FIELD_REASON] = by ? by->last.reason : "";
    record->reason_is_public = by && by->last.is_public;
}

static void decide(Record *record, Records of_number, const char *today)
{
    const char *until = record->values[FIELD_VALID_UNTIL];
    const Record *statement = cited_statement(record, of_number);
    if (!standing_is_current(record))
        set_status(record, standing_own(record), "", record);
    else if (statement && !standing_is_current(statement))
        set_status(record, standing_own(statement), CAUSE_STATEMENT, statement);
    else if (is_contradicted(record, of_number))
        set_status(record, STANDING_SUPERSEDED, CAUSE_CONCLUSION, NULL);
    else if (today && *until && strcmp(until, today) < 0)
        set_status(record, STANDING_EXPIRED, "", NULL);
    else if (standing_own(record) == STANDING_SUSPENDED)
        set_status(record, STANDING_SUSPENDED, "", record);
    else if (statement && standing_own(statement) == STANDING_SUSPENDED)
        set_status(record, STANDING_SUSPENDED, CAUSE_STATEMENT, statement);
    else
        set_status(record, STANDING_STANDS, "", NULL);
}

void standing_decide(Records of_number, const char *today)
{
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
