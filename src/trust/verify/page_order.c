#include "trust/verify/page_order.h"

#include "trust/verify/chart_text.h"
#include "trust/verify/running_text.h"

#include <math.h>
#include <stdlib.h>

/* How far one cell of the row in hand has been read. */
typedef struct {
    const char *rest;
    PageRun last; /* its last run on this page; of size 0 before the first */
    StyledText styled;
} CellProgress;

/* Where a column's cells lie on this page. */
typedef struct {
    double left, right;
} Extent;

/* A place within a block's cells. */
typedef struct {
    const ExpectedBlock *block; /* NULL between blocks */
    size_t row, end_row;
    CellProgress *cells;
} Cursor;

typedef struct {
    size_t block, claimed, on_page;
} PageClaim;

struct PageFollower {
    Arena *arena;
    const ExpectedText *expected;
    PageWords words;
    DocumentType type;
    size_t page, page_count, covers;
    PageDifference difference;

    size_t number, next;           /* the block in hand, and the first that has neither come nor been passed */
    size_t floating, floating_end; /* a figure and its captions, which later blocks have passed */
    size_t *first_pages;           /* of each block */
    LIST(PageClaim) claims;        /* the page numbers in the contents */
    Cursor cursor, repeat;         /* in the block, and in its head where a page repeats that */
    const char *continued;         /* what is left of the line above a repeated head */
    StyledText continued_line;
    Extent *extents;                /* for each column */
    double floor, row_floor, depth; /* the lowest baselines: before this block, before this row, and of all */
    double row_depth;               /* likewise, of the cells that span one row */
    PageRuns chart_runs;
    LIST(size_t) chart_pages;
};

/* Enough of a text to find it by. */
static const char *excerpt(Arena *arena, const char *text)
{
    const char *end = text;
    for (int i = 0; i < 40; i++)
        text_next(&end);
    return text_format(arena, "%.*s%s", (int)(end - text), text, *end ? "…" : "");
}

static bool differ(PageFollower *f, const char *key, const char *shown, const char *wanted)
{
    if (!f->difference.key)
        f->difference = (PageDifference){key, f->page, excerpt(f->arena, shown), excerpt(f->arena, wanted)};
    return false;
}

static bool same_text(PageFollower *f, const char *shown, const char *wanted)
{
    return text_equal(shown, wanted) || differ(f, "pages-differ", shown, wanted);
}

static bool is_styled(PageFollower *f, StyledText *text, const PageRun *run)
{
    const char *key = styled_text_add(text, &f->type, run);
    return !key || differ(f, key, run->text, "");
}

static const Spans *one_span(Arena *arena, Span span)
{
    Spans *spans = NEW(arena, Spans);
    PUSH(arena, *spans, span);
    return spans;
}

static const ExpectedBlock *block_of(const PageFollower *f, size_t number)
{
    return &f->expected->blocks.items[number - 1];
}

static const ExpectedCell *cell_at(const Cursor *cursor, size_t column)
{
    return &cursor->block->cells.items[cursor->row * cursor->block->column_count + column];
}

static void open_row(Cursor *cursor)
{
    for (size_t i = 0; i < cursor->block->column_count && cursor->row < cursor->end_row; i++) {
        const ExpectedCell *cell = cell_at(cursor, i);
        const SpanJoin *joins = cursor->block->joins;
        cursor->cells[i] =
            (CellProgress){.rest = cell->page_of ? "#" : cell->text,
                           .styled = {.spans = cell->spans, .joins = joins, .shrinks = joins != NULL}};
    }
}

static Cursor cursor_new(Arena *arena, const ExpectedBlock *block, size_t rows)
{
    Cursor cursor = {block, 0, rows, NEW_ARRAY(arena, CellProgress, block->column_count)};
    open_row(&cursor);
    return cursor;
}

/* Moves on to the first row that has text left, and gives its first such cell. NULL at the end. */
static CellProgress *open_cell(PageFollower *f, Cursor *cursor)
{
    while (cursor->block && cursor->row < cursor->end_row) {
        for (size_t i = 0; i < cursor->block->column_count; i++)
            if (*cursor->cells[i].rest)
                return &cursor->cells[i];
        cursor->row++;
        f->row_floor = f->row_depth;
        open_row(cursor);
    }
    return NULL;
}

/* Further along the same line, or on a lower one; and not so much smaller or larger that a digit is overlooked. */
static bool reads_after(const PageRun *last, const PageRun *run, bool formula)
{
    const double larger = fmax(last->size, run->size), drop = last->box.bottom - run->box.bottom;
    if (fmin(last->size, run->size) < larger * (formula ? 0.2 : 0.6))
        return false;
    if (formula)
        return run->box.left > last->box.left - larger * 0.3 || drop > 0 || run->size < last->size ||
               last->size < run->size;
    return drop > larger * 0.6 || (drop > -larger * 0.6 && run->box.left > last->box.right - larger * 0.3);
}

/* A cell lies right of all cells in earlier columns, and left of all in later ones. */
static bool keeps_to_column(PageFollower *f, const ExpectedBlock *block, size_t column, size_t span, PageBox box)
{
    const size_t last = column + span - 1;
    f->extents[column].left = fmin(f->extents[column].left, box.left);
    f->extents[last].right = fmax(f->extents[last].right, box.right);
    for (size_t i = 0; i < block->column_count; i++)
        if ((i < column && f->extents[i].right > box.left + 1) || (i > last && f->extents[i].left < box.right - 1))
            return false;
    return true;
}

static bool take_text(PageFollower *f, CellProgress *progress, const ExpectedCell *cell, const PageRun *run)
{
    if (cell->page_of && *progress->rest && !run->text[strspn(run->text, "0123456789")]) {
        PUSH(f->arena, f->claims, (PageClaim){cell->page_of, strtoul(run->text, NULL, 10), f->page});
        progress->rest = "";
        progress->styled.spans = one_span(f->arena, (Span){run->text, cell->spans->items[0].style});
        return true;
    }
    if (cell->page_of || !text_starts(progress->rest, run->text))
        return differ(f, "pages-differ", run->text, progress->rest);
    progress->rest += strlen(run->text);
    return true;
}

/* A run belongs to the first cell that has text left, unless it names its column, as in a row that is split. */
static bool follow_cells(PageFollower *f, Cursor *cursor, const PageRun *run)
{
    CellProgress *progress = open_cell(f, cursor);
    if (!progress || run->origin.column > cursor->block->column_count)
        return differ(f, "pages-differ", run->text, "");
    progress = run->origin.column ? &cursor->cells[run->origin.column - 1] : progress;
    const size_t column = (size_t)(progress - cursor->cells);
    const ExpectedCell *cell = cell_at(cursor, column);
    if (!take_text(f, progress, cell, run))
        return false;
    if (run->box.bottom >= f->row_floor || !keeps_to_column(f, cursor->block, column, cell->columns, run->box) ||
        (progress->last.size > 0 && !reads_after(&progress->last, run, cursor->block->kind == EXPECTED_FORMULA)))
        return differ(f, "text-misplaced", run->text, "");
    if (cell->spans && !is_styled(f, &progress->styled, run))
        return false;
    progress->last = *run;
    if (cell->rows == 1)
        f->row_depth = fmin(f->row_depth, run->box.bottom);
    return true;
}

static bool finish_cursor(PageFollower *f, Cursor *cursor)
{
    const CellProgress *left = open_cell(f, cursor);
    cursor->block = NULL;
    return !left || differ(f, "pages-differ", "", left->rest);
}

static bool finish_block(PageFollower *f)
{
    const ExpectedBlock *block = f->number ? block_of(f, f->number) : NULL;
    f->number = 0;
    if (!block || block->kind != EXPECTED_CHART)
        return finish_cursor(f, &f->cursor);
    const PageDifference difference =
        chart_text_match(f->arena, block, f->chart_runs, f->chart_pages.items, &f->type);
    f->chart_runs.count = f->chart_pages.count = 0;
    return !difference.key || differ(f, difference.key, difference.shown, difference.wanted);
}

/* The first text that the block must show, or NULL. */
static const char *first_text(const ExpectedBlock *block)
{
    EACH(const ExpectedCell, cell, block->cells)
        if (*cell->text)
            return cell->text;
    return NULL;
}

/* The blocks from `first` up to `end` have not come. They must have nothing to show. */
static bool pass_blocks(PageFollower *f, size_t first, size_t end)
{
    for (size_t number = first; number < end; number++)
        if (first_text(block_of(f, number)))
            return differ(f, "pages-differ", "", first_text(block_of(f, number)));
    return true;
}

/* Blocks come in order, but that a figure and its captions may wait until the end of their section. */
static bool admit_block(PageFollower *f, size_t number)
{
    if (number >= f->floating && number < f->floating_end) {
        const size_t first = f->floating;
        f->floating = number + 1;
        return pass_blocks(f, first, number);
    }
    size_t first = f->next;
    f->next = number + 1;
    while (first < number && !first_text(block_of(f, first)) && !block_of(f, first)->figure)
        first++;
    bool floats = first < number && block_of(f, first)->figure;
    for (size_t i = first; i <= number && floats; i++)
        floats = !block_of(f, i)->heading;
    if ((floats || block_of(f, number)->heading) && !pass_blocks(f, f->floating, f->floating_end))
        return false;
    if (floats) {
        f->floating = first;
        f->floating_end = number;
    }
    return floats || pass_blocks(f, first, number);
}

static void forget_places(PageFollower *f)
{
    for (size_t i = 0; f->cursor.block && i < f->cursor.block->column_count; i++) {
        f->extents[i] = (Extent){HUGE_VAL, -HUGE_VAL};
        f->cursor.cells[i].last.size = 0;
        styled_text_turn_page(&f->cursor.cells[i].styled);
    }
    f->floor = f->row_floor = f->row_depth = f->depth;
}

static bool open_block(PageFollower *f, const PageRun *run)
{
    const size_t number = run->origin.block;
    if (!number || number > f->expected->blocks.count ||
        (number < f->next && (number < f->floating || number >= f->floating_end)))
        return differ(f, "pages-differ", run->text, "");
    if (!finish_block(f) || !admit_block(f, number))
        return false;
    const ExpectedBlock *block = block_of(f, number);
    f->number = number;
    f->first_pages[number] = f->page;
    f->extents = NEW_ARRAY(f->arena, Extent, block->column_count);
    if (block->kind != EXPECTED_CHART)
        f->cursor = cursor_new(f->arena, block, block->cells.count / block->column_count);
    forget_places(f);
    return true;
}

/* At the top of a page: "表 n（续）", if the layout prints that, and then the head of the table in hand. */
static bool follow_repeat(PageFollower *f, const PageRun *run)
{
    const ExpectedBlock *block = f->cursor.block;
    if (!block || block->kind != EXPECTED_TABLE)
        return differ(f, "pages-differ", run->text, "");
    if (!f->repeat.block) {
        const char *words = pattern_fill(f->arena, f->words.continued, block->styled_label.text, ""),
                   *line = letters_in(f->arena, words, f->type.boxed);
        f->continued_line = (StyledText){.spans = one_span(f->arena, (Span){words, block->styled_label.style})};
        f->repeat = cursor_new(f->arena, block, block->head_rows);
        const CellProgress *first = open_cell(f, &f->repeat);
        f->continued = *block->label || !first || !text_starts(first->rest, run->text) ? line : "";
    }
    if (!*f->continued)
        return follow_cells(f, &f->repeat, run);
    if (!text_starts(f->continued, run->text))
        return differ(f, "pages-differ", run->text, f->continued);
    f->continued += strlen(run->text);
    return is_styled(f, &f->continued_line, run);
}

/* A chart is checked when it ends, which may be on a later page. */
static PageRun lasting_copy(Arena *arena, const PageRun *run)
{
    PageRun copy = *run;
    copy.text = text_copy(arena, run->text, strlen(run->text));
    copy.glyphs.items = NEW_ARRAY(arena, PageGlyph, run->glyphs.count);
    for (size_t i = 0; i < run->glyphs.count; i++) {
        const PageGlyph *glyph = &run->glyphs.items[i];
        copy.glyphs.items[i] = *glyph;
        copy.glyphs.items[i].text = text_copy(arena, glyph->text, strlen(glyph->text));
    }
    return copy;
}

static bool follow_run(PageFollower *f, const PageRun *run)
{
    if (run->origin.part == PART_REPEAT) {
        if (!follow_repeat(f, run))
            return false;
    } else if (!finish_cursor(f, &f->repeat) ||
               ((run->origin.block != f->number || !f->number) && !open_block(f, run))) {
        return false;
    } else if (f->cursor.block) {
        if (!follow_cells(f, &f->cursor, run))
            return false;
    } else {
        const PageRun kept = lasting_copy(f->arena, run);
        PUSH(f->arena, f->chart_runs, kept);
        PUSH(f->arena, f->chart_pages, f->page);
    }
    f->depth = fmin(f->depth, run->box.bottom);
    return run->box.bottom < f->floor || differ(f, "text-misplaced", run->text, "");
}

/* A cover may go without a header and a footer. */
static void follow_running_text(PageFollower *f, Arena *scratch, const RunningText *shown)
{
    const bool bare =
        !shown->parts[PART_HEADER].count && !shown->parts[PART_FOOTER].count && f->covers < f->expected->covers;
    f->covers += bare;
    const PageDifference difference =
        running_text_check(scratch, shown, &f->words, &f->expected->tree->theme, &f->type, bare);
    if (difference.key)
        differ(f, difference.key, difference.shown, difference.wanted);
}

void page_follower_add(PageFollower *f, Arena *scratch, const PageContent *page)
{
    if (f->difference.key)
        return;
    RunningText running = {.page = ++f->page, .page_count = f->page_count};
    f->depth = HUGE_VAL;
    forget_places(f);
    EACH(const PageRun, shown, page->runs) {
        PageRun run = *shown;
        run.text = letters_in(scratch, shown->text, "");
        const MarkPart part = run.origin.part;
        if (!*run.text)
            continue;
        if (run.turned != (part == PART_WATERMARK) || (part == PART_FOOTER && run.box.bottom >= f->depth))
            differ(f, "text-misplaced", run.text, "");
        else if (part == PART_BODY || part == PART_REPEAT)
            follow_run(f, &run);
        else
            PUSH(scratch, running.parts[part], run);
        if (part == PART_HEADER) {
            if (f->row_depth < f->floor)
                differ(f, "text-misplaced", run.text, "");
            f->depth = fmin(f->depth, run.box.bottom);
            forget_places(f);
        }
        if (f->difference.key)
            return;
    }
    if (finish_cursor(f, &f->repeat))
        follow_running_text(f, scratch, &running);
}

PageFollower *page_follower_new(Arena *arena, const ExpectedText *expected, const PageWords *words,
                                const char *boxed, FaceRoles *faces, size_t page_count)
{
    PageFollower *f = NEW(arena, PageFollower);
    *f = (PageFollower){.arena = arena,
                        .expected = expected,
                        .words = *words,
                        .type = {faces, boxed, expected->tree->one_page ? TREE_LEAST_SCALE : 1, 0},
                        .page_count = page_count,
                        .next = 1,
                        .first_pages = NEW_ARRAY(arena, size_t, expected->blocks.count + 1)};
    return f;
}

PageDifference page_follower_finish(PageFollower *f)
{
    if (f->difference.key || !finish_block(f) || !pass_blocks(f, f->floating, f->floating_end) ||
        !pass_blocks(f, f->next, f->expected->blocks.count + 1))
        return f->difference;
    EACH(const PageClaim, claim, f->claims) {
        f->page = claim->on_page;
        if (f->first_pages[claim->block])
            same_text(f, text_format(f->arena, "%zu", claim->claimed),
                      text_format(f->arena, "%zu", f->first_pages[claim->block]));
    }
    return f->difference;
}
