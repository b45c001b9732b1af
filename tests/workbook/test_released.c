/* Workbooks that release 0.2.0 wrote. Beside each stand the figures that this release gave for it. */
#include "support/books.h"

#include "base/file.h"
#include "base/path.h"
#include "exchange/workbook/import.h"

#include <jansson.h>

static void expect_figures(const char *path, const Assessment *study, json_t *released)
{
    const Ledger *ledger = study->ledger;
    expect_close(ledger->total, json_number_value(json_object_get(released, "total")), path);
    expect_close(ledger->total / ledger->unit.count, json_number_value(json_object_get(released, "footprint")),
                 path);
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        expect_close(ledger->by_stage[stage],
                     json_number_value(json_object_get(json_object_get(released, "stages"), stage_tag(stage))),
                     path);
    const json_t *scenarios = json_object_get(released, "scenarios");
    assert_int_equal(study->scenarios.count, json_array_size(scenarios));
    for (size_t i = 0; i < study->scenarios.count; i++)
        expect_close(study->scenarios.items[i].total, json_number_value(json_array_get(scenarios, i)), path);
}

static void each_gives_the_figures_that_it_did_and_is_read_whole(void **state)
{
    Strings paths;
    size_t count = 0;
    assert_true(file_list(fresh(), "tests/workbook/stored/0.2.0", &paths));
    EACH(const char *, path, paths) {
        Context *cx = fresh();
        Bytes book;
        if (!text_ends(*path, ".xlsx") || !file_read(cx, *path, (Place){0}, &book))
            continue;
        const char *xml = workbook_import(cx, *path, book, standards_dialects());
        EXPECT(xml && !cx->diagnostics.count, "%s", said_at(cx));
        json_t *released = json_load_file(path_with_ending(cx->arena, *path, ".json"), 0, NULL);
        assert_non_null(released);
        expect_figures(*path, assessed(xml), released);
        json_decref(released);
        count++;
    }
    assert_int_equal(count, 8);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_gives_the_figures_that_it_did_and_is_read_whole)};
    return RUN(tests);
}
