/* A table that is parsed in pieces, against cmark's own reading of the whole text. */
#include "document/typeset/long_tables.h"
#include "support/forging.h"

#include <stdlib.h>

#define HEAD "| a | b |\n|-|-:|\n"

static const char *rows(int count)
{
    Buffer text = {.arena = fresh()->arena};
    for (int i = 0; i < count; i++)
        buffer_add(&text, text_format(text.arena, i % 3 ? "| *%d* \\| | [x] |\n" : "|%d\n", i));
    return buffer_text(&text);
}

static void expect_same(cmark_node *ours, cmark_node *theirs)
{
    assert_non_null(ours);
    char *a = cmark_render_xml(ours, 0), *b = cmark_render_xml(theirs, 0);
    assert_string_equal(a, b);
    free(a);
    free(b);
}

/* Returns how many rows were held back at first. */
static size_t compare(const char *text)
{
    Arena *arena = arena_new();
    cmark_node *ours = cmark_node_first_child(long_tables_parse(arena, text));
    size_t held = 0;
    EACH_NODE(theirs, markdown_parse(arena, text)) {
        if (markdown_is_table(theirs)) {
            held += long_tables_row_count(ours);
            EACH_NODE(row, ours)
                held--;
            assert_int_equal(long_tables_row_count(ours), long_tables_row_count(theirs));
            EACH_NODE(row, theirs) {
                cmark_node *taken = long_tables_take_row(ours);
                cmark_node *cell = cmark_node_first_child(taken);
                EACH_NODE(wanted, row) {
                    assert_non_null(cell);
                    cmark_node *inner = cmark_node_first_child(cell);
                    EACH_NODE(part, wanted) {
                        expect_same(inner, part);
                        inner = cmark_node_next(inner);
                    }
                    assert_null(inner);
                    cell = cmark_node_next(cell);
                }
                cmark_node_free(taken);
            }
            assert_null(long_tables_take_row(ours));
        } else {
            expect_same(ours, theirs);
        }
        ours = cmark_node_next(ours);
    }
    assert_null(ours);
    arena_free(arena);
    return held;
}

static void pieces_give_the_rows_of_the_whole(void **state)
{
    assert_int_equal(compare(format(HEAD "%s", rows(200))), 0);
    assert_int_equal(compare(format(HEAD "%s| last", rows(200))), 1);
    assert_int_equal(compare(format("Text\n" HEAD "%s\n# Next\n\n" HEAD "%s\nEnd\n", rows(600), rows(433))), 633);
    assert_int_equal(compare(format(HEAD "%s\n\\[x\\]: y\n", rows(300))), 100);
}

static void what_only_looks_like_a_table_stays_whole(void **state)
{
    static const char *const AROUND[][2] = {
        {"```\n" HEAD, "```\n"},   {"", ""},
        {"| before |\n" HEAD, ""}, {HEAD, "no bar | here\n"},
        {HEAD, "\n[x]: target\n"}, {HEAD, "| a |\r| b |\n"},
    };
    for (size_t i = 0; i < COUNT_OF(AROUND); i++)
        assert_int_equal(compare(format("%s%s%s", AROUND[i][0], rows(450), AROUND[i][1])), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pieces_give_the_rows_of_the_whole),
        cmocka_unit_test(what_only_looks_like_a_table_stays_whole),
    };
    return RUN(tests);
}
