#include "support/support.h"

static Strings commands(void)
{
    const char *listed = succeed(
        "$CFPRESS --help | sed -n 's/^  \\([a-z]*\\( [a-z]\\+\\)\\?\\)  .*/\\1/p; s/^  \\(archive withdraw\\) [^ ].*/\\1/p'");
    Strings names = text_split(fresh()->arena, listed, '\n');
    names.count--;
    assert_true(names.count >= 25);
    return names;
}

static void every_command_has_an_example_and_a_place_in_the_man_page(void **state)
{
    const Strings names = commands();
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        const char *page = succeed("$CFPRESS manual --lang %s", lang_code(lang));
        EACH(const char *, name, names) {
            const char *help = succeed("$CFPRESS %s --help --lang %s", *name, lang_code(lang));
            const char *example = strstr(help, lang == LANG_ZH ? "示例：" : "Example: ");
            expect_holds(example, format("cfpress %s", *name));
            expect_lacks(help, "[option.");
            expect_holds(page, format("\n\\&cfpress %s", *name));
        }
        expect_holds(page, "\\-\\-allow\\-unsigned");
        expect_lacks(page, "[manual.");
    }
}

static void bash_completes_commands_options_and_values(void **state)
{
    static const char *const CASES[][2] = {
        {"re", "renew report request review review-report"},
        {"ar", "archive"},
        {"archive w", "withdraw"},
        {"--lang zh ca", "calc"},
        {"init m", "microwave"},
        {"import a.csv --in", "--into"},
        {"archive list --db a.db --st", "--standard --standards --status"},
        {"sign a.pdf --role s", "seal"},
        {"calc --into", ""},
        {"report ov", ""},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_string_equal(
            succeed(
                "bash -c 'source <($CFPRESS completion); COMP_WORDS=(cfpress %s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); "
                "_cfpress; printf %%s \"${COMPREPLY[*]}\"'",
                CASES[i][0]),
            CASES[i][1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_command_has_an_example_and_a_place_in_the_man_page),
        cmocka_unit_test(bash_completes_commands_options_and_values),
    };
    return RUN(tests);
}
