#include "trust/archive/succession.h"

#include "base/map.h"

#include <string.h>

typedef LIST(Record *) RecordPointers;

/* The order of adding decides only within one day, since an old statement may be added late or signed further. */
static bool is_earlier_statement(const Record *named, const Record *later)
{
    const int order = strcmp(named->values[FIELD_REVIEW_DATE], later->values[FIELD_REVIEW_DATE]);
    return record_is_statement(named) && !records_share(named, later, FIELD_INVENTORY) &&
           (order < 0 || (order == 0 && record_id(named) < record_id(later)));
}

/* A document has its names in its own language, so any two documents of the two numbers may show that they agree.
 */
static bool are_on_one_product(Store *store, Arena *arena, const Record *a, const Record *b)
{
    static const char SQL[] = "SELECT 1 FROM documents a, documents b WHERE a.number = ? AND b.number = ?"
                              " AND fold(a.producer) = fold(b.producer) AND fold(a.model) = fold(b.model)"
                              " AND (a.model <> '' OR fold(a.product) = fold(b.product)) LIMIT 1";
    return QUERY(store, arena, SQL, a->values[FIELD_NUMBER], b->values[FIELD_NUMBER]).count > 0;
}

Succession succession_between(Store *store, Arena *arena, const Record *named, const Record *later)
{
    if (!is_earlier_statement(named, later))
        return SUCCESSION_NONE;
    return are_on_one_product(store, arena, named, later) ? SUCCESSION_FOLLOWS : SUCCESSION_OTHER_PRODUCT;
}

/* Adds the statement to the list of those that have the number. */
static void index_statement(Arena *arena, Map *index, const char *number, Record *statement)
{
    const char *key = text_key_lower(arena, number);
    if (!*key)
        return;
    RecordPointers *list = map_get(index, key);
    if (!list) {
        list = NEW(arena, RecordPointers);
        map_put(arena, index, key, list);
    }
    PUSH(arena, *list, statement);
}

/* The statements that may follow another, oldest first, with the fields that this file reads. */
static Records followers(Store *store, Arena *arena)
{
    static const Field FIELDS[] = {FIELD_ID,        FIELD_NUMBER,      FIELD_STATEMENT_NUMBER,
                                   FIELD_INVENTORY, FIELD_REVIEW_DATE, FIELD_PREVIOUS};
    static const char SQL[] =
        "SELECT id, number, statement_number, inventory_sha256, review_date, previous"
        " FROM facts JOIN documents d ON id = document WHERE previous > '' AND kind = 'statement' AND conclusion <> 'fail'"
        " AND NOT EXISTS (SELECT 1 FROM events WHERE document = d.id AND action IN ('withdraw', 'supersede')) ORDER BY id";
    const Rows rows = QUERY(store, arena, SQL, NULL);
    Record *records = NEW_ARRAY(arena, Record, rows.count);
    for (size_t row = 0; row < rows.count; row++)
        for (size_t i = 0; i < COUNT_OF(FIELDS); i++)
            records[row].values[FIELDS[i]] = rows.items[row].items[i];
    return (Records){records, rows.count, rows.count};
}

void succession_set_next(Store *store, Arena *arena, Records records)
{
    Map by_number = {0};
    EACH(Record, one, records)
        if (record_is_statement(one)) {
            index_statement(arena, &by_number, one->values[FIELD_NUMBER], one);
            index_statement(arena, &by_number, one->values[FIELD_STATEMENT_NUMBER], one);
        }
    if (!by_number.count)
        return;
    Arena *passing = arena_new();
    const Records candidates = followers(store, passing);
    EACH(const Record, later, candidates) {
        const RecordPointers *named = map_get(&by_number, text_key_lower(passing, later->values[FIELD_PREVIOUS]));
        const Field name = *later->values[FIELD_STATEMENT_NUMBER] ? FIELD_STATEMENT_NUMBER : FIELD_NUMBER;
        for (size_t i = 0; named && i < named->count; i++)
            if (succession_between(store, passing, named->items[i], later) == SUCCESSION_FOLLOWS)
                named->items[i]->values[FIELD_NEXT] = text_format(arena, "%s", later->values[name]);
    }
    arena_free(passing);
}
