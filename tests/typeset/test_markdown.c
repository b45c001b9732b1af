/* Tables whose rows we split, against what cmark alone makes of the same text. */
#include "support/support.h"

#include "document/tree/markdown.h"

#include <cmark-gfm-core-extensions.h>
#include <cmark-gfm-extension_api.h>
#include <stdlib.h>

static cmark_node *parsed_by_cmark(const char *text)
{
    cmark_gfm_core_extensions_ensure_registered();
    cmark_parser *parser = cmark_parser_new(CMARK_OPT_VALIDATE_UTF8);
    cmark_parser_attach_syntax_extension(parser, cmark_find_syntax_extension("table"));
    cmark_parser_feed(parser, text, strlen(text));
    cmark_node *root = cmark_parser_finish(parser);
    cmark_parser_free(parser);
    return root;
}

static void describe(Buffer *out, cmark_node *node, bool ours)
{
    const char *literal = cmark_node_get_literal(node);
    buffer_format(out, "(%s:%s", cmark_node_get_type_string(node), literal ? literal : "");
    if (!markdown_is_table(node)) {
        EACH_NODE(child, node)
            describe(out, child, ours);
    } else if (ours) {
        const MarkdownCells cells = markdown_cells(out->arena, node);
        EACH(cmark_node *const, cell, cells)
            describe(out, *cell, ours);
    } else {
        EACH_NODE(row, node)
            EACH_NODE(cell, row)
                describe(out, cell, ours);
    }
    buffer_add_char(out, ')');
}

static void add_random_line(Buffer *text, uint64_t *seed)
{
    static const char *const CELLS[] = {"",      " ",           " a ",   "a",     " 钢板 ",  "**b**",
                                        " `c` ", "<!-- up -->", "d\\|e", "f\\\\", " \tg\t ", "h\xFF",
                                        "　i　", "[j]",         "&amp;", "k|l"},
                             *const OTHERS[] = {"",
                                                "text",
                                                "# heading",
                                                "```",
                                                "> | a | b |",
                                                "> |-|-|",
                                                "- | a | b |",
                                                "  |-|-|",
                                                "    |a|b|",
                                                "a | b",
                                                "| a |",
                                                "|",
                                                "[j]: /x",
                                                "|a|b|\r",
                                                "|a|b|\r\r|c|d|",
                                                "|a|b|\rtext\r# c",
                                                "| a | b |\n|-|-:|",
                                                "\n| a | a |\n|-|-|",
                                                "\n|a|\n|-|"};
    if (random_below(seed, 3) == 0)
        buffer_format(text, "%s\n", OTHERS[random_below(seed, COUNT_OF(OTHERS))]);
    else
        for (int i = 0; i < 2; i++)
            buffer_format(text, "|%s%s", CELLS[random_below(seed, COUNT_OF(CELLS))], i ? "|\n" : "");
}

static void any_lines_give_the_tree_that_cmark_gives(void **state)
{
    uint64_t seed = 23;
    for (int round = 0; round < 3000; round++) {
        Arena *arena = arena_new();
        Buffer text = {.arena = arena}, ours = {.arena = arena}, theirs = {.arena = arena};
        buffer_add(&text, "| a | b |\n|---|---|\n");
        for (int line = 0; line < 14; line++)
            add_random_line(&text, &seed);
        buffer_add(&text, round % 2 ? "| y | z |" : "");
        cmark_node *reference = parsed_by_cmark(text.data);
        describe(&theirs, reference, false);
        cmark_node_free(reference);
        describe(&ours, markdown_parse(arena, text.data), true);
        EXPECT(text_equal(ours.data, theirs.data), "%s\ngives\n%s\nand not\n%s", text.data, ours.data, theirs.data);
        arena_free(arena);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(any_lines_give_the_tree_that_cmark_gives)};
    return RUN(tests);
}
