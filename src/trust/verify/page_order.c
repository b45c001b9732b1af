#include "trust/verify/page_order.h"

#include "trust/verify/chart_text.h"

#include <math.h>
#include <stdlib.h>

/* How far one cell of the row in hand has been read. */
typedef struct {
    const char *rest;
    PageRun last; /* its last run on this page; of size 0 before the first */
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
    const char *boxed;
    size_t page, page_count, covers;
    PageDifference difference;

    size_t number, next;            /* the block in hand, and the first that has neither come nor been passed */
    size_t floating, floating_end;  /* a figure and its captions, which later blocks have passed */
    size_t *first_pages;            /* of each block */
    LIST(PageClaim) claims;         /* the page numbers in the contents */
    Cursor cursor, repeat;          /* in the block, and in its head where a page repeats that */
    const char *continued;          /* what is left of the line above a repeated head */
    Extent *extents;                /* for each column */
    double floor, row_floor, depth; /* the lowest baselines: before this block, before this row, and of all */
    double row_depth;               /* likewise, of the cells that span one row */
    ChartRuns chart_runs;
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
    for (size_t i = 0; i < cursor->block->column_count && cursor->row < cursor->end_row; i++)
        cursor->cells[i] = (CellProgress){.rest = cell_at(cursor, i)->page_of ? "#" : cell_at(cursor, i)->text};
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
    const ChartMatch match = chart_text_match(f->arena, block, f->chart_runs, f->chart_pages.items);
    f->chart_runs.count = f->chart_pages.count = 0;
    return match.agrees || differ(f, "pages-differ", match.shown, match.wanted);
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
        const char *line =
            letters_in(f->arena, pattern_fill(f->arena, f->words.continued, block->label, ""), f->boxed);
        f->repeat = cursor_new(f->arena, block, block->head_rows);
        const CellProgress *first = open_cell(f, &f->repeat);
        f->continued = *block->label || !first || !text_starts(first->rest, run->text) ? line : "";
    }
    if (!*f->continued)
        return follow_cells(f, &f->repeat, run);
    if (!text_starts(f->continued, run->text))
        return differ(f, "pages-differ", run->text, f->continued);
    f->continued += strlen(run->text);
    return true;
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
        PageRun kept = *run;
        kept.text = text_copy(f->arena, run->text, strlen(run->text));
        PUSH(f->arena, f->chart_runs, kept);
        PUSH(f->arena, f->chart_pages, f->page);
    }
    f->depth = fmin(f->depth, run->box.bottom);
    return run->box.bottom < f->floor || differ(f, "text-misplaced", run->text, "");
}

/* The header, the footer and the watermark, each as one text. A cover may go without the first two. */
static bool check_furniture(PageFollower *f, Arena *scratch, const Buffer *shown)
{
    const PageWords *w = &f->words;
    const char *header = text_format(scratch, "%s%s%s", w->title, w->watermark, w->number),
               *footer = pattern_fill(scratch, w->footer, text_format(scratch, "%zu", f->page),
                                      text_format(scratch, "%zu", f->page_count));
    if (!same_text(f, buffer_text(&shown[PART_WATERMARK]), letters_in(scratch, w->watermark, f->boxed)))
        return false;
    if (!shown[PART_HEADER].size && !shown[PART_FOOTER].size && f->covers < f->expected->covers) {
        f->covers++;
        return true;
    }
    return same_text(f, buffer_text(&shown[PART_HEADER]), letters_in(scratch, header, f->boxed)) &&
           same_text(f, buffer_text(&shown[PART_FOOTER]), letters_in(scratch, footer, f->boxed));
}

void page_follower_add(PageFollower *f, Arena *scratch, const PageContent *page)
{
    if (f->difference.key)
        return;
    Buffer furniture[PART_COUNT];
    for (size_t i = 0; i < PART_COUNT; i++)
        furniture[i] = (Buffer){.arena = scratch};
    f->page++;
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
            buffer_add(&furniture[part], run.text);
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
        check_furniture(f, scratch, furniture);
}

PageFollower *page_follower_new(Arena *arena, const ExpectedText *expected, const PageWords *words,
                                const char *boxed, size_t page_count)
{
    PageFollower *f = NEW(arena, PageFollower);
    *f = (PageFollower){.arena = arena,
                        .expected = expected,
                        .words = *words,
                        .boxed = boxed,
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
