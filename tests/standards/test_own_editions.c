/* A standard of the user's own a year later: what was reviewed, compared or stored under one edition does not pass
 * for the next. */
#include "support/support.h"

#include <jansson.h>

#define KETTLE " --standards examples/kettle "
#define STUDY "examples/kettle/starter.zh.xml"

/* A copy of the kettle's folder, with one of its files edited. */
static const char *edition(const char *name, const char *file, const char *edit)
{
    const char *folder = scratch(name);
    succeed("cp -r examples/kettle %s && sed -i '%s' %s/%s && ! cmp -s examples/kettle/%s %s/%s", folder, edit,
            folder, file, file, folder, file);
    return folder;
}

static void a_record_is_bound_to_the_edition(void **state)
{
    succeed(
        "$CFPRESS review " STUDY KETTLE
        "-o $T/empty.xml && sed 's/decision=\"\" reason=\"\"/decision=\"met\" reason=\"seen\"/' $T/empty.xml >$T/record.xml");
    succeed("$CFPRESS report " STUDY KETTLE "--review $T/record.xml -o $T/reviewed.pdf && "
            "$CFPRESS verify --allow-unsigned $T/reviewed.pdf");

    const char *reworded =
        edition("reworded", "words.txt", "s/comes from a test/comes from three witnessed tests/");
    const Outcome refused =
        shell("$CFPRESS report " STUDY " --standards %s --review $T/record.xml -o $T/other.pdf", reworded);
    assert_int_equal(refused.status, 2);
    expect_holds(refused.err, "a standard of your own is not the one that was reviewed");

    succeed("$CFPRESS review " STUDY " --standards %s --from $T/record.xml -o $T/again.xml", reworded);
    const char *open = succeed("grep '<item .*decision=\"\"' $T/again.xml");
    expect_holds(open, "efficiency-test");
    assert_string_equal(strchr(open, '\n'), "\n");
}

static void a_copy_with_the_same_title_is_another_standard(void **state)
{
    succeed("$CFPRESS standard fan --as fan-2026 -o $T/fan-2026 && "
            "sed 's/standard=\"fan\"/standard=\"fan-2026\"/' examples/fan.xml >$T/fan.xml");
    const Outcome compared = shell("$CFPRESS compare examples/fan.xml $T/fan.xml --standards $T/fan-2026");
    assert_int_equal(compared.status, 1);
    expect_holds(compared.out, "fan-2026");
}

static const char *verdict_on_scenario(const char *arguments)
{
    json_t *comparison = json_loads(shell("$CFPRESS compare --json %s", arguments).out, 0, NULL);
    const json_t *conditions = json_object_get(comparison, "conditions");
    const char *verdict = "none";
    for (size_t i = 0; i < json_array_size(conditions); i++) {
        const json_t *condition = json_array_get(conditions, i);
        if (text_equal(json_string_value(json_object_get(condition, "name")), "scenario"))
            verdict = format("%s", json_string_value(json_object_get(condition, "result")));
    }
    json_decref(comparison);
    return verdict;
}

static void the_scenario_of_an_own_model_is_left_to_a_person(void **state)
{
    assert_string_equal(verdict_on_scenario(STUDY " " STUDY KETTLE), "by-person");
    assert_string_equal(verdict_on_scenario("examples/fan.xml examples/fan.xml"), "met");
}

static void a_file_of_another_edition_is_called_so(void **state)
{
    const char *later = edition("later", "standard.xml", "s/\\* 365/* 300/");
    succeed("$CFPRESS report " STUDY KETTLE "-o $T/first.pdf");
    const Outcome stored = shell("$CFPRESS archive add $T/first.pdf --db $T/a.db --standards %s", later);
    assert_int_equal(stored.status, 0);
    expect_holds(stored.err, "differs from the one that was given");
    expect_holds(shell("$CFPRESS archive add $T/first.pdf --db $T/b.db").err, "They have not been checked");
    const Outcome compared = shell("$CFPRESS compare $T/first.pdf " STUDY " --standards %s", later);
    assert_int_equal(compared.status, 2);
    expect_holds(compared.err, "the folder that it was issued under");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_record_is_bound_to_the_edition),
        cmocka_unit_test(a_copy_with_the_same_title_is_another_standard),
        cmocka_unit_test(the_scenario_of_an_own_model_is_left_to_a_person),
        cmocka_unit_test(a_file_of_another_edition_is_called_so),
    };
    return RUN(tests);
}
