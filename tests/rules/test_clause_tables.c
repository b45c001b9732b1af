/* The tables of docs/standards/requirements.md are made from the standards' rows. With UPDATE_DOCS=1 in the
 * environment, this test writes them. */
#include "support/studies.h"

#define PAGE "docs/standards/requirements.md"

typedef enum { PASSED_BY_INVENTORY, PASSED_BY_METHOD, PASSED_BY_PERSON, PASSED_BY_COUNT } PassedBy;

static const char *const HEADINGS[PASSED_BY_COUNT] = {
    [PASSED_BY_INVENTORY] = "Rows that an inventory can prove",
    [PASSED_BY_METHOD] = "Rows that the method can meet",
    [PASSED_BY_PERSON] = "Rows that only a person can pass",
};

typedef struct {
    const char *clause;
    const char *standards; /* those that have the requirement under that clause, as in "microwave, fan" */
} Citation;

/* A line of a table: the rows of all standards that have one id and one wording. */
typedef struct {
    const char *id, *wording;
    LIST(Citation) citations;
} TableLine;

typedef LIST(TableLine) Table;

static PassedBy passed_by(const Conformance *row)
{
    if (row_can_take(row, VERDICT_MET))
        return PASSED_BY_INVENTORY;
    return row_can_take(row, VERDICT_BY_METHOD) ? PASSED_BY_METHOD : PASSED_BY_PERSON;
}

static TableLine *line_of(Arena *arena, Table *table, const Conformance *row)
{
    const char *wording = format("%s%s", row->requirement.in[LANG_EN], row->force == SHOULD ? " (should)" : "");
    EACH(TableLine, known, *table)
        if (text_equal(known->id, row->id) && text_equal(known->wording, wording))
            return known;
    PUSH(arena, *table, (TableLine){row->id, wording});
    return &table->items[table->count - 1];
}

static void cite(Arena *arena, TableLine *line, const char *standard, const char *clause)
{
    EACH(Citation, citation, line->citations)
        if (text_equal(citation->clause, clause)) {
            citation->standards = format("%s, %s", citation->standards, standard);
            return;
        }
    PUSH(arena, line->citations, (Citation){clause, standard});
}

static int by_id_and_wording(const void *one, const void *other)
{
    const TableLine *a = one, *b = other;
    const int order = strcmp(a->id, b->id);
    return order ? order : strcmp(a->wording, b->wording);
}

static void write_table(Buffer *text, const char *heading, Table table)
{
    buffer_format(text, "\n## %s\n\n| Id | Requirement | Clauses |\n|---|---|---|\n", heading);
    if (table.count)
        qsort(table.items, table.count, sizeof *table.items, by_id_and_wording);
    EACH(const TableLine, line, table) {
        buffer_format(text, "| `%s` | %s |", line->id, line->wording);
        EACH(const Citation, citation, line->citations)
            buffer_format(text, "%s %s: %s", citation == line->citations.items ? "" : ";", citation->standards,
                          citation->clause);
        buffer_add(text, " |\n");
    }
}

static const char *all_tables(Arena *arena)
{
    Table tables[PASSED_BY_COUNT] = {0};
    const Dialects dialects = standards_dialects();
    for (size_t d = 0; d < dialects.count; d++) {
        const char *standard = dialects.items[d]->id;
        const Assessment *assessment = assessed(sound_study(standard));
        EACH(const Conformance, row, assessment->conformance) {
            for (Lang lang = 0; lang < LANG_COUNT; lang++)
                EXPECT(*row->requirement.in[lang] != '[', "%s has no wording", row->id);
            cite(arena, line_of(arena, &tables[passed_by(row)], row), standard, row->clause.in[LANG_EN]);
        }
    }
    Buffer text = {.arena = arena};
    for (PassedBy kind = 0; kind < PASSED_BY_COUNT; kind++)
        write_table(&text, HEADINGS[kind], tables[kind]);
    return buffer_text(&text);
}

static void the_manual_holds_the_rows_of_every_standard(void **state)
{
    const char *page = read_text(PAGE), *tables = strstr(page, "\n## ");
    EXPECT(tables, PAGE " has no heading at which its tables begin");
    const char *wanted = format("%.*s%s", (int)(tables - page), page, all_tables(fresh()->arena));
    if (getenv("UPDATE_DOCS"))
        succeed("cp %s " PAGE, write_scratch("page.md", wanted));
    else
        EXPECT(text_equal(page, wanted), PAGE " is stale: run UPDATE_DOCS=1 make run/rules/test_clause_tables");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_manual_holds_the_rows_of_every_standard)};
    return RUN(tests);
}
