/* A Markdown table, with the comments before and within it, into cells that have their spans and styles. */
#include "document/tree/parser.h"

#include <cmark-gfm-core-extensions.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define CELL_DIRECTIVES "left up band shade center flush sign-prepare sign-review sign-approve sign-seal"

/* What one of cmark's cells says. It is read once, however often the cell is repeated. */
typedef struct {
    bool left, up, band, shade, center, flush;
    SignerRole signer;
    const CellText *texts[ROLE_COUNT]; /* in each face that it has been wanted in */
} CellSource;

typedef struct {
    TreeParser *parser;
    TreeTable *table;
    const uint8_t *alignments; /* for each column, as cmark gives them */
    TreeCell **owners;         /* for each column, the cell that its last row lies in */
} TableReader;

const TreeCell *tree_cell(const TreeTable *table, size_t row, size_t column)
{
    return &table->cells[row * table->column_count + column];
}

static void note_directive(CellSource *source, const char *directive)
{
    source->left = source->left || text_equal(directive, "left");
    source->up = source->up || text_equal(directive, "up");
    source->band = source->band || text_equal(directive, "band");
    source->shade = source->shade || text_equal(directive, "shade");
    source->center = source->center || text_equal(directive, "center");
    source->flush = source->flush || text_equal(directive, "flush");
    const SignerRole role =
        text_starts(directive, "sign-") ? signer_role_named(directive + strlen("sign-")) : SIGNER_COUNT;
    if (role != SIGNER_COUNT && (source->signer == SIGNER_COUNT || role > source->signer))
        source->signer = role;
}

static CellSource *source_of(const TreeParser *parser, cmark_node *node)
{
    CellSource *source = cmark_node_get_user_data(node);
    if (source)
        return source;
    source = NEW(parser->scratch, CellSource);
    source->signer = SIGNER_COUNT;
    EACH_NODE(child, node) {
        const char *directive = markdown_directive(parser->scratch, child);
        if (directive)
            note_directive(source, directive);
    }
    cmark_node_set_user_data(node, source);
    return source;
}

static const CellText *text_of(const TableReader *r, cmark_node *node, FontRole role)
{
    CellSource *source = source_of(r->parser, node);
    if (!source->texts[role]) {
        const Style style = {.role = role, .size = r->table->size, .colour = r->parser->theme->ink};
        CellText *text = NEW(r->parser->arena, CellText);
        *text = (CellText){parser_spans(r->parser, node, style, CELL_DIRECTIVES), r->table->text_count++};
        source->texts[role] = text;
    }
    return source->texts[role];
}

/* Digits, with a sign, a point and a percent sign at most. */
static bool is_figure(const char *text)
{
    const char *digits = text + (text_starts(text, "−") ? strlen("−") : text[0] == '-');
    const size_t whole = strspn(digits, "0123456789");
    const char *rest = digits + whole + (digits[whole] == '.' ? 1 + strspn(digits + whole + 1, "0123456789") : 0);
    return whole && (!*rest || text_equal(rest, "%"));
}

static TreeCell read_cell(const TableReader *r, cmark_node *node, size_t row, size_t column)
{
    TreeTable *table = r->table;
    const CellSource *source = source_of(r->parser, node);
    const bool head = row < table->head_rows;
    table->bands[row] = table->bands[row] || source->band;
    TreeCell cell = {.columns = 1, .rows = 1, .signer = (uint8_t)source->signer};
    cell.shaded = head || table->bands[row] || source->shade;
    cell.align = head || source->center         ? ALIGN_CENTER
                 : source->flush                ? ALIGN_LEFT
                 : r->alignments[column] == 'c' ? ALIGN_CENTER
                 : r->alignments[column] == 'r' ? ALIGN_RIGHT
                                                : ALIGN_LEFT;
    cell.text = text_of(r, node, cell.shaded ? ROLE_BOLD : table->fields && column ? ROLE_SERIF : ROLE_SANS);
    cell.numeric =
        cell.align == ALIGN_RIGHT && !table->fields && is_figure(spans_text(r->parser->scratch, cell.text->spans));
    return cell;
}

/* Joins a cell to the one at its left in the same row, or to the one above, if it asks for that and can. */
static bool merge(const TableReader *r, cmark_node *node, size_t row, size_t column)
{
    const TreeTable *table = r->table;
    const CellSource *source = source_of(r->parser, node);
    const bool left = column && source->left, up = row && row != table->head_rows && source->up;
    TreeCell *owner = left ? r->owners[column - 1] : up ? r->owners[column] : NULL;
    if (!owner)
        return false;
    const size_t at = (size_t)(owner - table->cells), owner_row = at / table->column_count,
                 owner_column = at % table->column_count;
    if (left && owner_row == row)
        owner->columns++;
    else if (up && owner_column == column)
        owner->rows = (uint32_t)(row - owner_row + 1);
    else if (column >= owner_column + owner->columns || row >= owner_row + owner->rows)
        return false;
    r->owners[column] = owner;
    return true;
}

/* A cell that spans rows covers its whole width in each. */
static bool is_covered(const TableReader *r, size_t row, size_t column)
{
    const TreeCell *owner = r->owners[column];
    if (!row || !owner)
        return false;
    const size_t at = (size_t)(owner - r->table->cells);
    return at % r->table->column_count < column && at / r->table->column_count + owner->rows > row;
}

static void read_weights(const TreeParser *parser, TreeTable *table, const char *text)
{
    const Strings given = text_split(parser->scratch, text, ',');
    double *weights = NEW_ARRAY(parser->arena, double, given.count);
    bool good = given.count == table->column_count;
    for (size_t i = 0; good && i < given.count; i++) {
        weights[i] = strtod(given.items[i], NULL);
        good = weights[i] > 0 && weights[i] < 1e6;
    }
    if (!good)
        parser_fail(parser, "markup-widths", text);
    table->weights = weights;
    table->weights_text = text_copy(parser->arena, text, strlen(text));
}

static void read_options(const TreeParser *parser, TreeTable *table, const char *directive)
{
    const Strings words = text_split(parser->scratch, directive ? directive : "table", ' ');
    EACH(const char *, one, words)
        if (**one && !text_among(text_copy(parser->scratch, *one, strcspn(*one, "=")),
                                 "table fields head size width widths pad"))
            parser_fail(parser, "markup-unknown", directive);
    table->fields = directive && text_among("fields", directive);
    table->head_rows = (size_t)fmin(parser_number(parser, directive, "head", table->fields ? 0 : 1, 0, 4),
                                    (double)table->row_count);
    table->size = (table->fields ? parser->theme->text_size : parser->theme->table_size) *
                  parser_number(parser, directive, "size", 1, 0.5, 3);
    table->padding = parser_number(parser, directive, "pad", 1, 0, 8);
    table->width_percent = parser_number(parser, directive, "width", 100, 20, 100);
    const char *weights = parser_option(parser, directive, "widths");
    if (weights)
        read_weights(parser, table, weights);
}

TreeTable *parser_table(TreeParser *parser, cmark_node *node, const char *directive)
{
    const MarkdownCells nodes = markdown_cells(parser->scratch, node);
    TreeTable *table = NEW(parser->arena, TreeTable);
    table->column_count = cmark_gfm_extensions_get_table_columns(node);
    table->row_count = nodes.count / table->column_count;
    table->cells = NEW_ARRAY(parser->arena, TreeCell, nodes.count);
    table->bands = NEW_ARRAY(parser->arena, bool, table->row_count);
    read_options(parser, table, directive);
    const TableReader reader = {parser, table, cmark_gfm_extensions_get_table_alignments(node),
                                NEW_ARRAY(parser->scratch, TreeCell *, table->column_count)};
    for (size_t row = 0, at = 0; row < table->row_count; row++)
        for (size_t column = 0; column < table->column_count; column++, at++) {
            table->cells[at].signer = SIGNER_COUNT;
            if (is_covered(&reader, row, column) || merge(&reader, nodes.items[at], row, column))
                continue;
            table->cells[at] = read_cell(&reader, nodes.items[at], row, column);
            reader.owners[column] = &table->cells[at];
        }
    return table;
}
