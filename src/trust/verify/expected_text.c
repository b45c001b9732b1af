#include "trust/verify/expected_text.h"

typedef struct {
    Arena *arena;
    const DocumentTree *tree;
    const char *boxed;
} ExpectedReader;

const ExpectedBlock *expected_block(const ExpectedText *expected, size_t number)
{
    return number && number <= expected->blocks.count ? &expected->blocks.items[number - 1] : NULL;
}

/* `first`, and then `rest`. */
static const Spans *spans_from(Arena *arena, Span first, Spans rest)
{
    Spans *spans = NEW(arena, Spans);
    PUSH(arena, *spans, first);
    EACH(const Span, span, rest)
        PUSH(arena, *spans, *span);
    return spans;
}

static const char *letters_of(const ExpectedReader *r, const Spans *spans)
{
    return letters_in(r->arena, spans_text(r->arena, *spans), r->boxed);
}

static void add_cell(const ExpectedReader *r, ExpectedBlock *block, const Spans *spans)
{
    const ExpectedCell cell = {.text = letters_of(r, spans), .spans = spans, .columns = 1, .rows = 1};
    PUSH(r->arena, block->cells, cell);
}

static void read_paragraphs(const ExpectedReader *r, ExpectedBlock *block, const TreeBlock *given)
{
    EACH(const TreeParagraph, paragraph, given->paragraphs) {
        const Span marker = {text_format(r->arena, "%s ", paragraph->marker), paragraph->format.style};
        add_cell(r, block, *paragraph->marker ? spans_from(r->arena, marker, paragraph->spans) : &paragraph->spans);
    }
}

static void read_table(const ExpectedReader *r, ExpectedBlock *block, const TreeTable *table)
{
    const size_t count = table->row_count * table->column_count;
    *block = (ExpectedBlock){
        .kind = EXPECTED_TABLE,
        .cells = {NEW_ARRAY(r->arena, ExpectedCell, count), count, count},
        .column_count = table->column_count,
        .head_rows = table->head_rows,
        .label = letters_in(r->arena, table->label ? table->label : "", r->boxed),
        .styled_label = {table->label ? table->label : "", style_of_text(&r->tree->theme, TEXT_CAPTION).style}};
    const char **letters = NEW_ARRAY(r->arena, const char *, table->text_count);
    for (size_t i = 0; i < count; i++) {
        const TreeCell *cell = &table->cells[i];
        const CellText *text = cell->text;
        if (text && !letters[text->index])
            letters[text->index] = letters_of(r, &text->spans);
        block->signable = block->signable || cell->signer != SIGNER_COUNT;
        block->cells.items[i] = (ExpectedCell){.text = text ? letters[text->index] : "",
                                               .spans = text ? &text->spans : NULL,
                                               .columns = cell->columns,
                                               .rows = cell->rows};
    }
}

/* The letters of each line that has any. */
static const char *lines_of(const ExpectedReader *r, const char *text)
{
    Buffer out = {.arena = r->arena};
    const Strings lines = text_split(r->arena, text, '\n');
    EACH(const char *, line, lines) {
        const char *letters = letters_in(r->arena, *line, r->boxed);
        buffer_add(&out, out.size && *letters ? "\n" : "");
        buffer_add(&out, letters);
    }
    return buffer_text(&out);
}

static void add_chart_cell(const ExpectedReader *r, ExpectedBlock *block, Span words)
{
    const ExpectedCell cell = {
        .text = lines_of(r, words.text), .spans = spans_from(r->arena, words, (Spans){0}), .columns = 1, .rows = 1};
    PUSH(r->arena, block->cells, cell);
}

static void read_chart(const ExpectedReader *r, ExpectedBlock *block, const Chart *chart)
{
    block->kind = EXPECTED_CHART;
    block->column_count = 2;
    block->label = lines_of(r, chart->caption.text);
    block->styled_label = chart->caption;
    block->code = chart->code;
    EACH(const Datum, datum, chart->rows) {
        if (chart->kind == CHART_HISTOGRAM && !*datum->label) /* a bin's text is not printed */
            continue;
        add_chart_cell(r, block, (Span){datum->label, datum->label_style});
        add_chart_cell(r, block, (Span){datum->text, datum->text_style});
    }
}

typedef LIST(SpanJoin) SpanJoins;

static bool is_plain_word(const MathNode *node)
{
    return (node->kind == MATH_WORD || node->kind == MATH_RELATION || node->kind == MATH_PRODUCT) &&
           *node->word.text;
}

/* How the part at `index` joins the part before it. One space between two words of a group changes nothing. */
static SpanJoin join_of(const MathNode *parent, size_t index)
{
    const MathNode *part = &parent->parts.items[index];
    if (parent->kind == MATH_SCRIPTED && index == 1 && is_plain_word(part - 1))
        return part->below ? JOIN_SUBSCRIPT : JOIN_SUPERSCRIPT;
    const MathNode *before = part - (index > 1 && part[-1].kind == MATH_SPACE ? 2 : 1);
    if (parent->kind != MATH_GROUP || !is_plain_word(before))
        return JOIN_FREE;
    return part->kind == MATH_RELATION ? JOIN_BESIDE_OR_BELOW : JOIN_BESIDE;
}

/* In the order of tree_formula_spans(). `join` is that of the node's first word, if that stands on its baseline. */
static void add_joins(Arena *arena, SpanJoins *joins, const MathNode *node, SpanJoin join)
{
    if (*node->word.text)
        PUSH(arena, *joins, is_plain_word(node) ? join : JOIN_FREE);
    const bool on_baseline = node->kind == MATH_GROUP || node->kind == MATH_SCRIPTED;
    for (size_t i = 0; i < node->parts.count; i++)
        add_joins(arena, joins, &node->parts.items[i], i ? join_of(node, i) : on_baseline ? join : JOIN_FREE);
}

static void read_formula(const ExpectedReader *r, ExpectedBlock *block, const TreeFormula *formula)
{
    Spans *spans = NEW(r->arena, Spans);
    *spans = tree_formula_spans(r->arena, formula);
    SpanJoins joins = {0};
    add_joins(r->arena, &joins, &formula->root, JOIN_FREE);
    PUSH(r->arena, joins, JOIN_TAG);
    block->kind = EXPECTED_FORMULA;
    block->joins = joins.items;
    add_cell(r, block, spans);
}

static void read_contents(const ExpectedReader *r, ExpectedBlock *block)
{
    block->kind = EXPECTED_CONTENTS;
    block->column_count = 2;
    EACH(const TreeHeading, heading, r->tree->headings) {
        if (!heading->listed)
            continue;
        const Style style = style_of_contents(&r->tree->theme, heading->level);
        add_cell(r, block, spans_from(r->arena, (Span){heading->title, style}, (Spans){0}));
        add_cell(r, block, spans_from(r->arena, (Span){"", style}, (Spans){0}));
        block->cells.items[block->cells.count - 1].page_of = heading->block;
    }
}

static ExpectedBlock read_block(const ExpectedReader *r, const TreeBlock *given)
{
    ExpectedBlock block = {
        .column_count = 1, .label = "", .heading = given->kind == BLOCK_HEADING, .figure = tree_is_figure(given)};
    switch (given->kind) {
    case BLOCK_TABLE: read_table(r, &block, given->table); break;
    case BLOCK_CHART: read_chart(r, &block, given->chart); break;
    case BLOCK_FORMULA: read_formula(r, &block, given->formula); break;
    case BLOCK_CONTENTS: read_contents(r, &block); break;
    case BLOCK_PICTURE:
        block.picture = given->picture.name;
        PUSH(r->arena, block.cells, (ExpectedCell){.text = PICTURE_LETTER, .columns = 1, .rows = 1});
        break;
    default: read_paragraphs(r, &block, given);
    }
    return block;
}

/* The seal's field belongs to the last block that shows something. */
static void mark_sealed(ExpectedText *expected)
{
    size_t number = expected->blocks.count;
    while (number && !expected->blocks.items[number - 1].cells.count)
        number--;
    if (number)
        expected->blocks.items[number - 1].signable = true;
}

const ExpectedText *expected_text_of(Arena *arena, const DocumentTree *tree, const char *boxed)
{
    const ExpectedReader reader = {arena, tree, boxed};
    ExpectedText *expected = NEW(arena, ExpectedText);
    expected->tree = tree;
    EACH(const TreeBlock, given, tree->blocks) {
        if (given->kind == BLOCK_SEAL)
            mark_sealed(expected);
        expected->covers += given->kind == BLOCK_COVER;
        const ExpectedBlock block = read_block(&reader, given);
        PUSH(arena, expected->blocks, block);
    }
    return expected;
}
