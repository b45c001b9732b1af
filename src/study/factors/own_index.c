#include "study/factors/own_index.h"

enum { MOST_WARNINGS = 20 };

typedef enum {
    ROW_USABLE,
    ROW_FAULTY,
    ROW_ARCHIVED,
    ROW_NO_FACTOR, /* one part of a figure, or a row of a published database that we cannot use */
    ROW_UNREAD_NAME,
    ROW_STATE_COUNT,
} RowState;

/* What the column "@fault" may say. The catalogue has "table-fault.NAME" for each. */
static const struct {
    const char *name;
    RowState state;
} REASONS[] = {
    {"archived", ROW_ARCHIVED}, {"part", ROW_NO_FACTOR},
    {"modules", ROW_NO_FACTOR}, {"unread-name", ROW_UNREAD_NAME},
    {"basis", ROW_FAULTY},      {"struck", ROW_FAULTY},
    {"cells", ROW_FAULTY},      {"remark", ROW_FAULTY},
    {"scaled", ROW_FAULTY},     {"metric", ROW_NO_FACTOR},
};

static RowState read_users_row(Context *cx, const CsvTable *table, const CsvRow *row, Factor **factor)
{
    Context own = {.arena = cx->arena, .catalogue = cx->catalogue};
    *factor = table_read_row(&own, table, row);
    (*factor)->origin = ORIGIN_FOLDER;
    RowState state = own.errors ? ROW_FAULTY : ROW_USABLE;
    if (own.errors)
        (*factor)->fault = own.diagnostics.items[0].message;
    const char *reason = csv_cell(table, row, "@fault");
    for (size_t i = 0; i < COUNT_OF(REASONS); i++)
        if (text_equal(reason, REASONS[i].name)) {
            state = REASONS[i].state;
            (*factor)->fault = MESSAGE(cx, text_format(cx->arena, "table-fault.%s", reason),
                                       plain(csv_cell(table, row, "@detail")));
        }
    if (state == ROW_USABLE)
        return state;
    (*factor)->value = NULL;
    if (!(*factor)->published)
        return state;
    /* The user did not choose a database's names, so one that cannot be used hides no row of the library. */
    (*factor)->name = plain((*factor)->id);
    return state == ROW_FAULTY ? ROW_NO_FACTOR : state;
}

static void report_counts(Context *cx, const CsvTable *table, const size_t counts[ROW_STATE_COUNT])
{
    Arena *arena = cx->arena;
    const Place place = {table->path, 0};
    if (counts[ROW_FAULTY] > MOST_WARNINGS)
        WARN(cx, place, "table-more-left-out", count_phrase(arena, counts[ROW_FAULTY] - MOST_WARNINGS));
    const Phrase passed = JOIN(
        arena, word(cx, "clause-separator"),
        counts[ROW_ARCHIVED] ? SAY(cx, "table-archived", count_phrase(arena, counts[ROW_ARCHIVED])) : plain(NULL),
        counts[ROW_NO_FACTOR] ? SAY(cx, "table-no-factors", count_phrase(arena, counts[ROW_NO_FACTOR]))
                              : plain(NULL));
    if (phrase_given(passed))
        context_report(cx, SEVERITY_NOTE, place,
                       MESSAGE(cx, "table-passed-over", count_phrase(arena, counts[ROW_USABLE]), passed));
}

void own_index_add_table(Context *cx, const CsvTable *table, FactorIndex *index, FactorIndex *withheld)
{
    if (!table->rows.count || !table_has_header(cx, table))
        return;
    size_t counts[ROW_STATE_COUNT] = {0};
    EACH(const CsvRow, row, table->rows) {
        Factor *factor = NULL;
        const RowState state = read_users_row(cx, table, row, &factor);
        counts[state]++;
        index_add(cx->arena, state <= ROW_FAULTY ? index : withheld, factor);
        if (state == ROW_FAULTY && counts[state] <= MOST_WARNINGS)
            context_report(cx, SEVERITY_WARNING, factor->place,
                           (Message){SAY(cx, "table-row-left-out", factor->fault.text), factor->fault.hint});
    }
    report_counts(cx, table, counts);
}
