#include "trust/verify/chart_text.h"

/* A chart may leave out the lines of a text after this many. */
enum { LEAST_LINES = 8 };

typedef struct {
    PageBox box;
    size_t page;
    bool shown;
} RowPlace;

/* Steps over the runs that spell one line, whole or cut short by "…". A line may have that sign of its own just
 * where it is cut, so the last run that ends in it is the cut unless the line goes on to its end. */
static bool take_line(PageRuns runs, size_t *at, const char *line, size_t size, bool *cut)
{
    *cut = false;
    for (size_t next = *at, done = 0; next < runs.count;) {
        const char *text = runs.items[next++].text;
        const size_t length = strlen(text);
        const bool fits = done + length <= size && memcmp(text, line + done, length) == 0;
        if (fits && done + length == size) {
            *cut = false;
            *at = next;
            return true;
        }
        const size_t kept = text_ends(text, "…") ? length - strlen("…") : SIZE_MAX;
        if (kept <= size - done && memcmp(text, line + done, kept) == 0) {
            *cut = true;
            *at = next;
        }
        if (!fits)
            break;
        done += length;
    }
    return *cut;
}

/* A line may be missing only after one that was cut short, or after many. */
static bool take_lines(PageRuns runs, size_t *at, const char *lines)
{
    bool cut = false;
    for (size_t count = 0; *lines; count++) {
        const size_t size = strcspn(lines, "\n");
        const bool may_end = cut || count >= LEAST_LINES;
        if (!take_line(runs, at, lines, size, &cut))
            return may_end;
        lines += size + (lines[size] == '\n');
    }
    return true;
}

/* The runs of a row: those of its cell `first` up to `middle`, and those of its other cell up to `end`. */
typedef struct {
    size_t first, middle, end;
} RowRuns;

/* Its `end` is `start` unless the row begins at that run. */
static RowRuns row_runs(PageRuns runs, size_t start, const ExpectedCell *row)
{
    for (size_t first = 0; first < 2; first++) {
        size_t at = start;
        if (!take_lines(runs, &at, row[first].text))
            continue;
        const size_t middle = at;
        if (take_lines(runs, &at, row[1 - first].text))
            return (RowRuns){first, middle, at};
    }
    return (RowRuns){0, start, start};
}

static PageDifference check_styles(PageRuns runs, size_t start, size_t end, const Spans *spans, DocumentType *type)
{
    StyledText text = {.spans = spans};
    for (size_t i = start; i < end; i++) {
        const char *key = styled_text_add(&text, type, &runs.items[i]);
        if (key)
            return (PageDifference){key, 0, runs.items[i].text, ""};
    }
    return (PageDifference){0};
}

/* Each line of a caption may stand by itself, as the names in a key do. `*end` gets where the longest one ends that
 * begins at the run `start`, or `start`. */
static PageDifference take_caption(Arena *arena, PageRuns runs, size_t start, Span caption, DocumentType *type,
                                   size_t *end)
{
    Span shown = {"", caption.style};
    *end = start;
    const Strings lines = text_split(arena, caption.text, '\n');
    EACH(const char *, line, lines) {
        size_t at = start;
        if (take_lines(runs, &at, letters_in(arena, *line, type->boxed)) && at > *end) {
            *end = at;
            shown.text = *line;
        }
    }
    return check_styles(runs, start, *end, &(Spans){&shown, 1, 1}, type);
}

static const char *row_text(Arena *arena, const ExpectedCell *row)
{
    return text_format(arena, "%s %s", row[0].text, row[1].text);
}

/* What was left out, or stands amid another row. */
static PageDifference check_places(Arena *arena, const ExpectedBlock *chart, const RowPlace *places)
{
    for (size_t i = 0; i < chart->cells.count / 2; i++) {
        const ExpectedCell *row = &chart->cells.items[2 * i];
        if (!places[i].shown && (*row[0].text || *row[1].text))
            return (PageDifference){"pages-differ", 0, "", row_text(arena, row)};
        for (size_t k = 0; k < i && places[i].shown; k++)
            if (places[k].shown && places[k].page == places[i].page &&
                page_boxes_meet(places[k].box, places[i].box))
                return (PageDifference){"pages-differ", 0, row_text(arena, &chart->cells.items[2 * k]),
                                        row_text(arena, row)};
    }
    return (PageDifference){0};
}

/* The runs from `start` on are no row and no caption. */
static PageDifference stray_text(Arena *arena, const ExpectedBlock *chart, const RowPlace *places, PageRuns runs,
                                 size_t start)
{
    size_t open = 0;
    while (open < chart->cells.count / 2 && places[open].shown)
        open++;
    return (PageDifference){"pages-differ", 0,
                            text_format(arena, "%s %s", runs.items[start].text,
                                        start + 1 < runs.count ? runs.items[start + 1].text : ""),
                            open < chart->cells.count / 2 ? row_text(arena, &chart->cells.items[2 * open]) : ""};
}

static PageDifference check_row_styles(PageRuns runs, size_t start, RowRuns found, const ExpectedCell *row,
                                       DocumentType *type)
{
    const PageDifference difference = check_styles(runs, start, found.middle, row[found.first].spans, type);
    return difference.key ? difference
                          : check_styles(runs, found.middle, found.end, row[1 - found.first].spans, type);
}

/* Of the rows that are still to come, the one that takes the most runs from `start` on; among those, the first in
 * whose styles they are, since two rows may have the same words. Returns the number of rows where none begins
 * there. */
static size_t find_row(const ExpectedBlock *chart, const RowPlace *places, PageRuns runs, size_t start,
                       DocumentType *type, PageDifference *difference, size_t *end)
{
    const size_t count = chart->cells.count / 2;
    size_t best = count;
    *end = start;
    for (size_t i = 0; i < count; i++) {
        const ExpectedCell *row = &chart->cells.items[2 * i];
        const RowRuns found = places[i].shown ? (RowRuns){0} : row_runs(runs, start, row);
        if (found.end > *end || (found.end == *end && difference->key)) {
            best = i;
            *end = found.end;
            *difference = check_row_styles(runs, start, found, row, type);
        }
    }
    return best;
}

PageDifference chart_text_match(Arena *arena, const ExpectedBlock *chart, PageRuns runs, const size_t *pages,
                                DocumentType *type)
{
    const size_t count = chart->cells.count / 2;
    RowPlace *places = NEW_ARRAY(arena, RowPlace, count);
    for (size_t start = 0, end; start < runs.count; start = end) {
        PageDifference difference = {0};
        const size_t row = find_row(chart, places, runs, start, type, &difference, &end);
        if (row == count)
            difference = take_caption(arena, runs, start, chart->styled_label, type, &end);
        if (difference.key || end == start)
            return difference.key ? difference : stray_text(arena, chart, places, runs, start);
        if (row == count)
            continue;
        places[row] = (RowPlace){runs.items[start].box, pages[start], true};
        for (size_t i = start; i < end; i++)
            places[row].box = page_box_union(places[row].box, runs.items[i].box);
    }
    return check_places(arena, chart, places);
}
