#include "document/script/script.h"

#include "document/chart/chart.h"
#include "document/typeset/grid.h"

#include <string.h>
#include <utf8proc.h>

typedef struct {
    Galley *galley; /* it has no shaper */
    const char *boxed;
    const char *directive, *label; /* the comment and the caption just before this block */
    LIST(size_t) headings;         /* the block of each of the document's headings */
} ScriptReader;

bool script_is_inkless(uint32_t c)
{
    if (c < 0x7F || (c >= 0x3400 && c <= 0x9FFF))
        return c <= ' ';
    const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)c);
    return category == UTF8PROC_CATEGORY_CF || category == UTF8PROC_CATEGORY_ZS || c == 0x2028 || c == 0x2029 ||
           (c >= 0xFE00 && c <= 0xFE0F) || (c >= 0xE0100 && c <= 0xE01EF);
}

const char *script_letters(Arena *arena, const char *text, const char *boxed)
{
    char *letters = NEW_ARRAY(arena, char, strlen(text) + 1), *end = letters;
    while (*text) {
        const char *start = text;
        const uint32_t c = text_next(&text);
        bool shown = !script_is_inkless(c);
        for (const char *box = boxed; shown && *box;)
            shown = text_next(&box) != c;
        while (shown && start < text)
            *end++ = *start++;
    }
    return letters;
}

const ScriptBlock *script_block(const Script *script, size_t number)
{
    return number && number <= script->blocks.count ? &script->blocks.items[number - 1] : NULL;
}

static void add_cell(const ScriptReader *r, ScriptBlock *block, const char *text)
{
    PUSH(r->galley->arena, block->cells, (ScriptCell){script_letters(r->galley->arena, text, r->boxed), 1, 1, 0});
}

/* The letters of each line that has any. */
static const char *lines_of(const ScriptReader *r, const char *text)
{
    Buffer out = {.arena = r->galley->arena};
    const Strings lines = text_split(r->galley->scratch, text, '\n');
    EACH(const char *, line, lines) {
        const char *letters = script_letters(r->galley->scratch, *line, r->boxed);
        buffer_add(&out, out.size && *letters ? "\n" : "");
        buffer_add(&out, letters);
    }
    return buffer_text(&out);
}

static void read_list(const ScriptReader *r, ScriptBlock *block, cmark_node *list, int depth)
{
    int number = cmark_node_get_list_start(list);
    EACH_NODE(item, list) {
        const char *marker = list_marker(r->galley->scratch, list, number++);
        EACH_NODE(inner, item) {
            if (cmark_node_get_type(inner) == CMARK_NODE_LIST && depth < MOST_LIST_LEVELS) {
                read_list(r, block, inner, depth + 1);
                continue;
            }
            add_cell(r, block, text_format(r->galley->scratch, "%s%s", marker, markdown_text(r->galley, inner)));
            marker = "";
        }
    }
}

static void read_table(const ScriptReader *r, ScriptBlock *block, cmark_node *node)
{
    Arena *arena = r->galley->arena;
    const Grid grid = grid_read(r->galley, node, r->directive);
    const size_t count = grid.row_count * grid.column_count;
    *block = (ScriptBlock){.kind = SCRIPT_TABLE,
                           .cells = {NEW_ARRAY(arena, ScriptCell, count), count, count},
                           .column_count = grid.column_count,
                           .head_rows = grid.head_rows,
                           .label = script_letters(arena, r->label ? r->label : "", r->boxed)};
    for (size_t i = 0; i < count; i++) {
        const Cell *cell = &grid.cells[i];
        block->signable = block->signable || cell->has_field;
        block->cells.items[i] = (ScriptCell){cell->rows ? script_letters(arena, cell->prose.text, r->boxed) : "",
                                             (uint32_t)cell->columns, (uint32_t)cell->rows, 0};
    }
}

static void read_chart(const ScriptReader *r, ScriptBlock *block, const char *kind, const char *source)
{
    const ChartWords words = chart_words(r->galley, kind, source);
    block->kind = SCRIPT_CHART;
    block->column_count = 2;
    block->label = lines_of(r, words.caption);
    block->code = words.code ? text_copy(r->galley->arena, words.code, strlen(words.code)) : NULL;
    EACH(const Datum, datum, words.rows) {
        PUSH(r->galley->arena, block->cells, (ScriptCell){lines_of(r, datum->label), 1, 1, 0});
        PUSH(r->galley->arena, block->cells, (ScriptCell){lines_of(r, datum->text), 1, 1, 0});
    }
}

static void read_fence(const ScriptReader *r, ScriptBlock *block, cmark_node *node)
{
    const char *info = cmark_node_get_fence_info(node), *source = cmark_node_get_literal(node);
    if (text_starts(info, "chart ")) {
        read_chart(r, block, info + strlen("chart "), source);
    } else if (text_equal(info, "math")) {
        block->kind = SCRIPT_FORMULA;
        add_cell(r, block, math_text(r->galley, source));
    } else {
        add_cell(r, block, source);
    }
}

static void read_contents(const ScriptReader *r, ScriptBlock *block)
{
    block->kind = SCRIPT_CONTENTS;
    block->column_count = 2;
    for (size_t i = 0; i < r->headings.count; i++) {
        const Heading *heading = &r->galley->document->headings.items[i];
        if (!heading->listed)
            continue;
        add_cell(r, block, heading->title);
        PUSH(r->galley->arena, block->cells, (ScriptCell){"", 1, 1, r->headings.items[i]});
    }
}

static void read_content(ScriptReader *r, ScriptBlock *block, cmark_node *node)
{
    Galley *galley = r->galley;
    const int level = cmark_node_get_heading_level(node);
    block->figure = block_is_figure(node);
    block->heading = level && level != CAPTION_LEVEL;
    switch (cmark_node_get_type(node)) {
    case CMARK_NODE_PARAGRAPH:
    case CMARK_NODE_HEADING:
        add_cell(r, block, block->figure ? SCRIPT_PICTURE_TEXT : markdown_text(galley, node));
        if (block->figure)
            block->picture = text_format(galley->arena, "%s", cmark_node_get_url(cmark_node_first_child(node)));
        break;
    case CMARK_NODE_LIST: read_list(r, block, node, 1); break;
    case CMARK_NODE_BLOCK_QUOTE:
        EACH_NODE(inner, node)
            add_cell(r, block, markdown_text(galley, inner));
        break;
    case CMARK_NODE_CODE_BLOCK: read_fence(r, block, node); break;
    default:
        if (markdown_is_table(node))
            read_table(r, block, node);
    }
    r->label = level == CAPTION_LEVEL ? caption_label(galley, node) : NULL;
    r->directive = NULL;
}

/* The seal's mark belongs to the last block that shows something. */
static void mark_sealed(Script *script)
{
    size_t number = script->blocks.count;
    while (number && !script->blocks.items[number - 1].cells.count)
        number--;
    if (number)
        script->blocks.items[number - 1].signable = true;
}

static void read_block(ScriptReader *r, Script *script, cmark_node *node)
{
    ScriptBlock block = {.column_count = 1, .label = ""};
    const char *directive = markdown_directive(r->galley->arena, node);
    if (!directive)
        read_content(r, &block, node);
    else if (text_equal(directive, "contents"))
        read_contents(r, &block);
    else if (text_starts(directive, "table"))
        r->directive = directive;
    else if (text_starts(directive, "sign-"))
        mark_sealed(script);
    script->covers += text_equal(directive, "cover");
    PUSH(r->galley->arena, script->blocks, block);
}

const Script *script_read(Context *cx, const char *markdown, const char *boxed)
{
    const size_t errors = cx->errors;
    const Setup setup = {.theme = {.text_size = 1, .table_size = 1}};
    Galley galley = {.cx = cx,
                     .arena = cx->arena,
                     .scratch = arena_new(),
                     .setup = &setup,
                     .theme = &setup.theme,
                     .document = NEW(cx->arena, Document)};
    ScriptReader reader = {.galley = &galley, .boxed = boxed};
    Script *script = NEW(cx->arena, Script);
    Arena *source = arena_new();
    cmark_node *tree = markdown_parse(source, markdown);
    contents_collect(&galley, tree);
    size_t number = 0;
    EACH_NODE(node, tree) {
        number++;
        if (contents_takes_heading(node))
            PUSH(source, reader.headings, number);
    }
    EACH_NODE(node, tree) {
        read_block(&reader, script, node);
        arena_free(galley.scratch);
        galley.scratch = arena_new();
    }
    arena_free(source);
    arena_free(galley.scratch);
    return cx->errors == errors ? script : NULL;
}
