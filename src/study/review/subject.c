#include "study/review/subject.h"

#include "study/footprint/borrowed.h"

#include <stdlib.h>

/* A correction may move either end of the data period by this much. The bound is our own. */
enum { MOST_DAYS_CORRECTED = 31 };

void subject_write(Arena *arena, ReviewRow *head, const Ledger *ledger)
{
    const Inventory *inventory = ledger->inventory;
    const char **values = head->values;
    values[REVIEW_VERSION] = REVIEW_RECORD_VERSION;
    values[REVIEW_INVENTORY] = review_inventory_hash(arena, ledger);
    values[REVIEW_SOURCES] = borrowed_hash(arena, ledger);
    values[REVIEW_TOTAL] = review_total_text(arena, ledger);
    values[REVIEW_REPORT] = node_code(inventory->report, "number");
    values[REVIEW_PRODUCER] = node_text(inventory->producer, "name").in[LANG_ZH];
    values[REVIEW_PRODUCT] = node_text(inventory->product, "name").in[LANG_ZH];
    values[REVIEW_MODEL] = node_text(inventory->product, "model").in[LANG_ZH];
    values[REVIEW_PERIOD_FROM] = date_phrase(arena, node_date(inventory->scope, "from")).in[LANG_EN];
    values[REVIEW_PERIOD_TO] = date_phrase(arena, node_date(inventory->scope, "to")).in[LANG_EN];
}

static bool names_fit(Arena *arena, const char *recorded, Phrase present)
{
    if (!recorded || !phrase_given(present))
        return true;
    for (Lang lang = 0; lang < LANG_COUNT; lang++)
        if (text_equal(text_key_lower(arena, recorded), text_key_lower(arena, present.in[lang])))
            return true;
    return false;
}

/* A producer tells its products apart by their models, so the name counts only where there is no model. */
static bool is_same_product(Arena *arena, const ReviewRow *head, const Inventory *inventory)
{
    const Phrase model = node_text(inventory->product, "model");
    if (!names_fit(arena, head->values[REVIEW_PRODUCER], node_text(inventory->producer, "name")))
        return false;
    if (head->values[REVIEW_MODEL] && phrase_given(model))
        return names_fit(arena, head->values[REVIEW_MODEL], model);
    return names_fit(arena, head->values[REVIEW_PRODUCT], node_text(inventory->product, "name"));
}

/* The days from the recorded day to the present one, or 0 where either is missing. */
static long days_later(Arena *arena, const char *recorded, Date present)
{
    Date day;
    return recorded && present.year && date_parse(arena, recorded, &day) ? date_serial(present) - date_serial(day)
                                                                         : 0;
}

static bool is_same_period(Arena *arena, const ReviewRow *head, const Inventory *inventory)
{
    const Date from = node_date(inventory->scope, "from"), to = node_date(inventory->scope, "to");
    /* A record that names no period was still concluded after its data ended, so later data is of another. */
    if (!head->values[REVIEW_PERIOD_FROM] && !head->values[REVIEW_PERIOD_TO])
        return days_later(arena, head->values[REVIEW_DATE], to) <= 0;
    return labs(days_later(arena, head->values[REVIEW_PERIOD_FROM], from)) <= MOST_DAYS_CORRECTED &&
           labs(days_later(arena, head->values[REVIEW_PERIOD_TO], to)) <= MOST_DAYS_CORRECTED;
}

Relation subject_relation(Arena *arena, const ReviewRecord *record, const Ledger *ledger)
{
    if (!record)
        return RELATION_NONE;
    const ReviewRow *head = record_head(record);
    if (text_equal(head->values[REVIEW_INVENTORY], review_inventory_hash(arena, ledger)))
        return review_is_of(arena, record, ledger) ? RELATION_SAME : RELATION_CORRECTION;
    if (!is_same_product(arena, head, ledger->inventory))
        return RELATION_OTHER;
    return is_same_period(arena, head, ledger->inventory) ? RELATION_CORRECTION : RELATION_NEW_PERIOD;
}

bool subject_is_named(const ReviewRecord *record)
{
    const ReviewRow *head = record_head(record);
    return head->values[REVIEW_PRODUCER] || head->values[REVIEW_PERIOD_TO];
}

Phrase subject_phrase(const Context *cx, const ReviewRecord *record)
{
    const char *const *values = record_head(record)->values;
    const Phrase period = values[REVIEW_PERIOD_TO] ? SAY(cx, "period", plain(values[REVIEW_PERIOD_FROM]),
                                                         plain(values[REVIEW_PERIOD_TO]))
                                                   : plain(NULL);
    return JOIN(cx->arena, word(cx, "clause-separator"), plain(values[REVIEW_PRODUCER]),
                JOIN(cx->arena, plain(" "), plain(values[REVIEW_PRODUCT]), plain(values[REVIEW_MODEL])), period);
}

const char *relation_name(Relation relation)
{
    static const char *const NAMES[] = {[RELATION_SAME] = "same",
                                        [RELATION_CORRECTION] = "correction",
                                        [RELATION_NEW_PERIOD] = "new-period",
                                        [RELATION_OTHER] = "other"};
    return NAMES[relation];
}
