#include "trust/verify/chart_text.h"

/* A chart may leave out the lines of a text after this many. */
enum { LEAST_LINES = 8 };

typedef struct {
    PageBox box;
    size_t page;
    bool shown;
} RowPlace;

/* Steps over the runs that spell one line, whole or cut short by "…". */
static bool take_line(ChartRuns runs, size_t *at, const char *line, size_t size, bool *cut)
{
    *cut = false;
    for (size_t next = *at, done = 0; next < runs.count;) {
        const char *text = runs.items[next++].text;
        const size_t length = strlen(text);
        const bool fits = done + length <= size && memcmp(text, line + done, length) == 0;
        const size_t kept = text_ends(text, "…") ? length - strlen("…") : SIZE_MAX;
        *cut = !fits && kept <= size - done && memcmp(text, line + done, kept) == 0;
        if (!fits && !*cut)
            return false;
        done += length;
        if (*cut || done == size) {
            *at = next;
            return true;
        }
    }
    return false;
}

/* A line may be missing only after one that was cut short, or after many. */
static bool take_lines(ChartRuns runs, size_t *at, const char *lines)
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

/* Where the row ends, if it begins at the run `start`; else `start`. Label and text may also share one line. */
static size_t row_end(Arena *arena, ChartRuns runs, size_t start, const ExpectedCell *row)
{
    for (size_t first = 0; first < 2; first++) {
        size_t at = start;
        if (take_lines(runs, &at, row[first].text) && take_lines(runs, &at, row[1 - first].text))
            return at;
    }
    Buffer line = {.arena = arena};
    const char *label = row[0].text;
    for (size_t at = start; at < runs.count && line.size < strlen(label) + strlen(row[1].text) + 8;) {
        buffer_add(&line, runs.items[at++].text);
        size_t same = 0;
        while (label[same] && label[same] == line.data[same])
            same++;
        while (same && (line.data[same] & 0xC0) == 0x80)
            same--;
        const char *rest = line.data + same;
        if ((!label[same] && text_equal(rest, row[1].text)) ||
            (text_starts(rest, "…") && text_equal(rest + strlen("…"), row[1].text)))
            return at;
    }
    return start;
}

static size_t caption_end(Arena *arena, ChartRuns runs, size_t start, const char *caption)
{
    size_t end = start;
    const Strings lines = text_split(arena, caption, '\n');
    EACH(const char *, line, lines) {
        size_t at = start;
        if (take_lines(runs, &at, *line) && at > end)
            end = at;
    }
    return end;
}

static const char *row_text(Arena *arena, const ExpectedCell *row)
{
    return text_format(arena, "%s %s", row[0].text, row[1].text);
}

/* What was left out, or stands amid another row. */
static ChartMatch check_places(Arena *arena, const ExpectedBlock *chart, const RowPlace *places)
{
    for (size_t i = 0; i < chart->cells.count / 2; i++) {
        const ExpectedCell *row = &chart->cells.items[2 * i];
        if (!places[i].shown && (*row[0].text || *row[1].text))
            return (ChartMatch){false, "", row_text(arena, row)};
        for (size_t k = 0; k < i && places[i].shown; k++)
            if (places[k].shown && places[k].page == places[i].page &&
                page_boxes_meet(places[k].box, places[i].box))
                return (ChartMatch){false, row_text(arena, &chart->cells.items[2 * k]), row_text(arena, row)};
    }
    return (ChartMatch){.agrees = true};
}

ChartMatch chart_text_match(Arena *arena, const ExpectedBlock *chart, ChartRuns runs, const size_t *pages)
{
    const size_t count = chart->cells.count / 2;
    RowPlace *places = NEW_ARRAY(arena, RowPlace, count);
    for (size_t start = 0, end; start < runs.count; start = end) {
        size_t best = count, open = count;
        end = start;
        for (size_t i = 0; i < count; i++) {
            const size_t reach = places[i].shown ? start : row_end(arena, runs, start, &chart->cells.items[2 * i]);
            best = reach > end ? i : best;
            end = reach > end ? reach : end;
            open = open == count && !places[i].shown ? i : open;
        }
        if (best == count) {
            end = caption_end(arena, runs, start, chart->label);
            if (end > start)
                continue;
            return (ChartMatch){false,
                                text_format(arena, "%s %s", runs.items[start].text,
                                            start + 1 < runs.count ? runs.items[start + 1].text : ""),
                                open < count ? row_text(arena, &chart->cells.items[2 * open]) : ""};
        }
        places[best] = (RowPlace){runs.items[start].box, pages[start], true};
        for (size_t i = start; i < end; i++)
            places[best].box = page_box_union(places[best].box, runs.items[i].box);
    }
    return check_places(arena, chart, places);
}
