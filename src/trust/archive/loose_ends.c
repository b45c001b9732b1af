#include "trust/archive/loose_ends.h"

#include "trust/archive/succession.h"

static bool says_fail(const Record *record)
{
    return text_equal(record->values[FIELD_CONCLUSION], "fail");
}

/* What a failed surveillance means for the statement before it is for the body to say. */
static void warn_of_previous(Context *cx, Store *store, Place place, const Record *statement)
{
    const char *previous = statement->values[FIELD_PREVIOUS];
    const Records named = archive_find(store, cx->arena, &(Filter){.similar_number = previous});
    const Record *other = NULL;
    bool follows = false, unmarked = false;
    EACH(const Record, one, named) {
        const Succession succession = succession_between(store, cx->arena, one, statement);
        if (succession == SUCCESSION_OTHER_PRODUCT)
            other = one;
        if (succession == SUCCESSION_FOLLOWS) {
            follows = true;
            unmarked = unmarked || (standing_own(one) == STANDING_STANDS && !says_fail(one));
        }
    }
    if (!follows && other)
        WARN(cx, place, "previous-of-other-product", plain(previous), plain(other->values[FIELD_PRODUCER]),
             plain(other->values[*other->values[FIELD_MODEL] ? FIELD_MODEL : FIELD_PRODUCT]));
    else if (!follows)
        WARN(cx, place, "previous-unknown", plain(previous));
    else if (unmarked && says_fail(statement))
        WARN(cx, place, "previous-statement-unmarked", plain(previous));
}

/* A later document took the number by mistake, and has been replaced. */
static bool is_mended_clash(const Record *holder, const Record *document)
{
    return standing_own(holder) == STANDING_SUPERSEDED && record_id(holder) > record_id(document);
}

/* The statement's number that the document states or cites may be another report's, or that of its statement. */
static void warn_of_statement_number(Context *cx, Store *store, Place place, const Record *document)
{
    const char *number = document->values[FIELD_STATEMENT_NUMBER];
    const Records holders = archive_find(store, cx->arena, &(Filter){.similar_number = number});
    EACH(const Record, one, holders)
        if (!records_share(one, document, FIELD_NUMBER) && !is_mended_clash(one, document)) {
            WARN(cx, place, "number-used-elsewhere", plain(number), plain(one->values[FIELD_NUMBER]),
                 plain(one->values[FIELD_PRODUCER]));
            return;
        }
}

/* A report's number hides a statement that has the same, so that `withdraw` would mark the report. */
static void warn_of_report_number(Context *cx, Store *store, Place place, const char *number)
{
    const Rows holders =
        QUERY(store, cx->arena,
              "SELECT number, producer FROM facts JOIN documents ON id = document"
              " WHERE statement_number = ?1 AND kind = 'statement' AND number <> ?1 AND NOT EXISTS"
              " (SELECT 1 FROM events WHERE events.document = documents.id AND action = 'supersede') LIMIT 1",
              number);
    EACH(const Strings, holder, holders)
        WARN(cx, place, "number-used-elsewhere", plain(number), plain(holder->items[0]), plain(holder->items[1]));
}

static void warn_of_waiting_suspension(Context *cx, Store *store, Place place, const char *number)
{
    const Records all = archive_find(store, cx->arena, &(Filter){.number = number});
    EACH(const Record, one, all)
        if (one->holds_suspension && !standing_is_current(one))
            WARN(cx, place, "suspension-awaits-successor", word_in(cx, "archived", one->values[FIELD_KIND]),
                 plain(one->suspension.reason), plain(number));
}

void loose_ends_warn(Context *cx, Store *store, Place place, const Record *document)
{
    if (record_is_statement(document) && *document->values[FIELD_PREVIOUS])
        warn_of_previous(cx, store, place, document);
    if (*document->values[FIELD_STATEMENT_NUMBER])
        warn_of_statement_number(cx, store, place, document);
    warn_of_report_number(cx, store, place, document->values[FIELD_NUMBER]);
    warn_of_waiting_suspension(cx, store, place, document->values[FIELD_NUMBER]);
}
