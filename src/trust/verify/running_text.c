#include "trust/verify/running_text.h"

static PageDifference compare_letters(Arena *arena, PageRuns runs, Spans wanted, const DocumentType *type)
{
    Buffer shown = {.arena = arena};
    EACH(const PageRun, run, runs)
        buffer_add(&shown, run->text);
    const char *letters = letters_in(arena, spans_text(arena, wanted), type->boxed);
    return (PageDifference){text_equal(buffer_text(&shown), letters) ? NULL : "pages-differ", 0,
                            buffer_text(&shown), letters};
}

/* Each span is a text by itself. */
static PageDifference compare_part(Arena *arena, PageRuns runs, Spans wanted, DocumentType *type, bool shrinks)
{
    PageDifference difference = compare_letters(arena, runs, wanted, type);
    size_t next = 0;
    EACH(Span, span, wanted) {
        const Spans alone = {span, 1, 1};
        StyledText text = {.spans = &alone, .shrinks = shrinks};
        for (; !difference.key && next < runs.count && !styled_text_is_done(&text, type); next++)
            difference =
                (PageDifference){styled_text_add(&text, type, &runs.items[next]), 0, runs.items[next].text, ""};
    }
    return difference;
}

/* Its size follows from its length. Its glyphs are turned, so their places are not checked; the header repeats it.
 */
static PageDifference compare_watermark(Arena *arena, PageRuns runs, Span wanted, DocumentType *type)
{
    EACH(const PageRun, run, runs)
        if (!styled_run_has(type, run, &wanted.style) || run->size != runs.items[0].size)
            return (PageDifference){"text-restyled", 0, run->text, ""};
    return compare_letters(arena, runs, (Spans){&wanted, 1, 1}, type);
}

PageDifference running_text_check(Arena *arena, const RunningText *shown, const PageWords *words,
                                  const Theme *theme, DocumentType *type, bool bare)
{
    const Style style = style_of_running_text(theme);
    Span header[] = {{words->title, style}, {words->watermark, style_of_draft_mark(theme)}, {words->number, style}};
    Span footer = {pattern_fill(arena, words->footer, text_format(arena, "%zu", shown->page),
                                text_format(arena, "%zu", shown->page_count)),
                   style};
    PageDifference difference = compare_watermark(arena, shown->parts[PART_WATERMARK],
                                                  (Span){words->watermark, style_of_watermark(theme)}, type);
    if (difference.key || bare)
        return difference;
    difference = compare_part(arena, shown->parts[PART_HEADER], (Spans){header, COUNT_OF(header), COUNT_OF(header)},
                              type, true);
    return difference.key ? difference
                          : compare_part(arena, shown->parts[PART_FOOTER], (Spans){&footer, 1, 1}, type, false);
}
