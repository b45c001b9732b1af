#include "support/targets.h"

/* tests/fuzz/inputs/TARGET/ holds the seeds written for the fuzzer, and each input that once broke that parser. */
static void no_input_breaks_its_parser(void **state)
{
    size_t count = 0;
    for (const Target *target = TARGETS; target->name; target++) {
        Context *cx = fresh();
        Strings paths = {0};
        const char *folder = format("tests/fuzz/inputs/%s", target->name);
        if (file_is_folder(folder))
            assert_true(file_list(cx, folder, &paths));
        EACH(const char *, path, paths) {
            Bytes input;
            assert_true(file_read(cx, *path, (Place){0}, &input));
            target_run(target, input.data, input.size);
            count++;
        }
    }
    assert_true(count >= 7);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_input_breaks_its_parser),
    };
    return RUN(tests);
}
