/* A filled template as typed blocks, in which each run of text has its style. The layout, the Word writer and
 * `verify` read this, and none of them reads Markdown. docs/templates.md lists the conventions that it comes from.
 */
#pragma once

#include "base/context.h"
#include "base/role.h"
#include "document/tree/style.h"

enum { TREE_BULLET = -1 };
#define TREE_SCRIPT_SCALE 0.7 /* the size of a subscript or a superscript, as a multiple of the text's */

typedef struct {
    TextKind kind;
    TextFormat format;
    Spans spans;
    const char *marker; /* before a list's item, such as "1." or "•"; else "" */
    int depth, number;  /* of an item with a marker: its list's depth from 1, and its number or TREE_BULLET */
} TreeParagraph;

/* Equal cells of one table share one of these. */
typedef struct {
    Spans spans;
    size_t index; /* among the table's different texts */
} CellText;

typedef struct {
    const CellText *text;   /* NULL where another cell covers this one */
    uint32_t columns, rows; /* that it spans; both 0 where it is covered */
    Align align;
    uint8_t signer; /* the SignerRole that signs in it, or SIGNER_COUNT */
    bool shaded;
    bool numeric; /* a figure, to be aligned at its point */
} TreeCell;

typedef struct {
    TreeCell *cells; /* row by row */
    bool *bands;     /* for each row: whether it heads a group of rows */
    size_t row_count, column_count, head_rows, text_count;
    const char *label;        /* its caption's number, such as "表 1"; NULL without a caption */
    bool fields;              /* labels with lines to fill in, and no rules */
    double size;              /* of its type */
    double padding;           /* a multiple of the usual space above and below the text */
    double width_percent;     /* of the text area */
    const double *weights;    /* of the columns, or NULL where their widths follow the content */
    const char *weights_text; /* as the template gives them */
} TreeTable;

typedef enum {
    CHART_PIE,
    CHART_BARS,
    CHART_FLOW,
    CHART_QR,
    CHART_TORNADO,
    CHART_HISTOGRAM,
    CHART_TREND,
    CHART_SANKEY,
    CHART_WATERFALL,
    CHART_KIND_COUNT,
} ChartKind;

/* One row of a chart's table. Columns that it lacks are empty. */
typedef struct {
    const char *label, *text, *group;
    double value, low, high;
    Colour colour;
    Style label_style, text_style;
} Datum;

typedef struct {
    ChartKind kind;   /* as it is drawn: a pie with a negative value has become bars */
    LIST(Datum) rows; /* none where there is nothing to draw */
    Span caption;     /* the name of a flow's frame, a tornado's key, or the whole of a Sankey chart */
    const char *code; /* what a QR code holds, or NULL */
    double height;
    bool in_cell; /* a flow chart is boxed in, as a cell of a form */
} Chart;

typedef enum {
    MATH_WORD,
    MATH_RELATION, /* "=", "+" or "−": a line may break before it */
    MATH_PRODUCT,  /* "×", "÷" or "·" */
    MATH_SUM,
    MATH_SPACE,
    MATH_BREAK,
    MATH_GROUP,
    MATH_FRACTION, /* its parts are the numerator and the denominator */
    MATH_BRACKETS, /* its parts are the left bracket, a group, and the right bracket */
    MATH_SCRIPTED, /* its parts are the base and then its scripts */
} MathKind;

#define MATH_SUM_SCALE 1.5 /* the size of a sum's sign, as a multiple of the text's */

typedef struct MathNode MathNode;
struct MathNode {
    MathKind kind;
    Span word; /* the text is "" where it has none of its own; the size is always set */
    LIST(MathNode) parts;
    bool below; /* as a script, it is a subscript */
};

typedef struct {
    MathNode root; /* a group */
    Span tag;      /* such as "(1)"; its text is NULL where there is none */
} TreeFormula;

typedef struct {
    const char *name; /* by which the caller knows it: a tree never names a file */
    double most_height;
} TreePicture;

typedef enum {
    BLOCK_EMPTY, /* a comment that has become part of another block */
    BLOCK_HEADING,
    BLOCK_CAPTION,
    BLOCK_TEXT, /* a paragraph, a list, a warning or code */
    BLOCK_TABLE,
    BLOCK_FORMULA,
    BLOCK_CHART,
    BLOCK_PICTURE,
    BLOCK_RULE,
    BLOCK_CONTENTS,
    BLOCK_SEAL, /* the seal's field, at the right end of the block before it */
    BLOCK_NEW_PAGE,
    BLOCK_COVER, /* its page has no header or footer */
    BLOCK_KEEP,  /* no page ends here */
    BLOCK_JOIN,  /* no space stands here */
    BLOCK_SPACE,
    BLOCK_FILL,
} BlockKind;

typedef struct {
    BlockKind kind;
    LIST(TreeParagraph) paragraphs; /* of a heading, a caption or a text */
    union {
        const TreeTable *table;
        const TreeFormula *formula;
        const Chart *chart;
        TreePicture picture;
        double amount;     /* of a space in points, or a fill's share of what is left of the page */
        size_t heading;    /* 1 + its place among the tree's headings, or 0 */
        bool before_table; /* of a caption */
    };
} TreeBlock;

/* A chapter or a section. */
typedef struct {
    const char *title;
    int level;    /* 1 for a chapter, 2 for a section */
    bool listed;  /* in the contents */
    size_t block; /* its number */
} TreeHeading;

typedef struct {
    Theme theme;
    LIST(TreeBlock) blocks; /* the pages number them from 1 */
    LIST(TreeHeading) headings;
    bool one_page; /* its type may shrink, down to TREE_LEAST_SCALE, until it fits one page */
} DocumentTree;

#define TREE_LEAST_SCALE 0.72

/* The tree lives in `arena`, and needs nothing of `markdown`. NULL after reporting each fault at `source`. */
const DocumentTree *tree_parse(Context *cx, Arena *arena, const char *markdown, const Theme *theme, Place source);

/* Whether the block is a chart or a picture. */
bool tree_is_figure(const TreeBlock *block);
const TreeCell *tree_cell(const TreeTable *table, size_t row, size_t column);
/* The formula's words in the order in which they are read and drawn, with its tag last. */
Spans tree_formula_spans(Arena *arena, const TreeFormula *formula);
