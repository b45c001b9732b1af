/* Markdown into the typed tree. */
#include "document/tree/tree.h"
#include "support/forging.h"

static const Theme THEME = {
    .page = {600, 800}, .text_size = 10, .table_size = 8, .ink = 0x111111, .accent = 0x224466};

static const TreeBlock *blocks_of(const char *markdown, size_t count)
{
    Context *cx = fresh();
    const DocumentTree *tree = tree_parse(cx, cx->arena, markdown, &THEME, (Place){0});
    assert_non_null(tree);
    assert_int_equal(tree->blocks.count, count);
    return tree->blocks.items;
}

static const char *cell_text(const TreeTable *table, size_t row, size_t column)
{
    return spans_text(fresh()->arena, tree_cell(table, row, column)->text->spans);
}

static void each_run_has_its_style(void **state)
{
    const TreeBlock *blocks = blocks_of("## Title\n\nCO<sub>2</sub> **is** here\n", 2);
    assert_int_equal(blocks[0].kind, BLOCK_HEADING);
    assert_int_equal(blocks[0].paragraphs.items[0].spans.items[0].style.colour, 0x224466);
    const Spans spans = blocks[1].paragraphs.items[0].spans;
    assert_int_equal(spans.count, 5);
    assert_string_equal(spans.items[1].text, "2");
    assert_true(spans.items[0].style.size == 10 && spans.items[1].style.size == 7 && spans.items[1].style.rise < 0);
    assert_int_equal(spans.items[3].style.role, ROLE_BOLD);
    assert_int_equal(spans.items[4].style.role, ROLE_SERIF);
}

static void a_table_has_its_label_spans_and_fields(void **state)
{
    const TreeTable *table =
        blocks_of("###### 表 1　运输\n\n<!-- table head=2 -->\n| a | b | <!-- left --> |\n|-|-|-:|\n"
                  "| <!-- up --> | c | d |\n| e <!-- sign-review --> | 1 | 1.5 |\n",
                  3)[2]
            .table;
    assert_string_equal(table->label, "表 1");
    assert_true(tree_cell(table, 0, 0)->rows == 2 && tree_cell(table, 0, 1)->columns == 2);
    assert_null(tree_cell(table, 1, 0)->text);
    assert_true(tree_cell(table, 1, 1)->shaded && !tree_cell(table, 2, 1)->shaded);
    assert_int_equal(tree_cell(table, 2, 0)->signer, SIGNER_REVIEW);
    assert_true(tree_cell(table, 2, 2)->numeric && !tree_cell(table, 2, 1)->numeric);
}

/* Repeated cells are freed while cmark is still reading the table. */
static void a_long_table_keeps_every_cell(void **state)
{
    enum { ROWS = 700 };
    Buffer text = {.arena = fresh()->arena};
    buffer_add(&text, "| a | b |\n|-|-|\n");
    for (int i = 0; i < ROWS; i++)
        buffer_format(&text, i % 3 ? "| *%d* \\| | [x] |\n" : "|%d\n", i % 50);
    buffer_add(&text, "| a | b | dropped |\n\n[x]: target\n");
    const TreeTable *table = blocks_of(buffer_text(&text), 1)->table;
    assert_int_equal(table->row_count, ROWS + 2);
    for (size_t i = 0; i < ROWS; i++) {
        assert_string_equal(cell_text(table, i + 1, 0), format(i % 3 ? "%zu |" : "%zu", i % 50));
        assert_string_equal(cell_text(table, i + 1, 1), i % 3 ? "x" : "");
    }
    assert_int_equal(tree_cell(table, 0, 0)->text->spans.items[0].style.role, ROLE_BOLD);
    assert_int_equal(tree_cell(table, ROWS + 1, 0)->text->spans.items[0].style.role, ROLE_SANS);
}

static void a_chart_has_its_numbers(void **state)
{
    const char *pie = "```chart pie height=90\n| label | value |\n|-|-|\n| a | 2.5 |\n| b | %d |\n```\n";
    const Chart *chart = blocks_of(format(pie, 1), 1)->chart;
    assert_int_equal(chart->kind, CHART_PIE);
    assert_true(chart->rows.count == 2 && chart->rows.items[0].value == 2.5 && chart->height == 90);
    assert_int_equal(blocks_of(format(pie, -1), 1)->chart->kind, CHART_BARS);
}

static void a_formula_has_its_parts(void **state)
{
    const TreeFormula *formula = blocks_of("```math\nE_{i} = \\frac{a}{2} \\tag{3}\n```\n", 1)->formula;
    const MathNode *parts = formula->root.parts.items;
    assert_true(parts[0].kind == MATH_SCRIPTED && parts[0].parts.items[1].below);
    assert_true(parts[1].kind == MATH_RELATION && parts[2].kind == MATH_FRACTION);
    assert_string_equal(spans_text(fresh()->arena, tree_formula_spans(fresh()->arena, formula)), "Ei=a2(3)");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_run_has_its_style),        cmocka_unit_test(a_table_has_its_label_spans_and_fields),
        cmocka_unit_test(a_long_table_keeps_every_cell), cmocka_unit_test(a_chart_has_its_numbers),
        cmocka_unit_test(a_formula_has_its_parts),
    };
    return RUN(tests);
}
