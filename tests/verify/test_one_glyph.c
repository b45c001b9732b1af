/* One random glyph of a page gets another colour, face, size or place, and the file must fail. Each trial is also
 * made without the change, whose text must pass; so it is the change that fails a file, and not the way it is made.
 */
#include "support/forging.h"

#include "document/tree/letters.h"
#include "trust/pdfread/page_content.h"

#include <math.h>

enum { TRIALS_FOR_EACH_FILE = 24, SEED = 14067 };

typedef enum { CHANGE_COLOUR, CHANGE_SIZE, CHANGE_FACE, CHANGE_PLACE, CHANGE_COUNT } GlyphChange;

/* A page as the reader sees it. */
typedef struct {
    PdfReader *file;
    PageFonts *fonts;
    const PdfValue *object;
    size_t number;
    PageContent content;
} TrialPage;

typedef struct {
    const PageFont *font;
    const char *text;
    Colour colour;
    double size, x, y;
} Shown;

static const char *font_resource(const TrialPage *page, const PageFont *font)
{
    for (int i = 0; i < 16; i++)
        if (page_font(page->fonts, page->object, format("/F%d", i)) == font)
            return format("/F%d", i);
    return NULL;
}

/* -1 where the font has none for the text. */
static long code_for(const PageFont *font, const char *text)
{
    for (long code = 0; code <= UINT16_MAX; code++) {
        const PageCode *entry = page_font_code(font, (uint16_t)code);
        if (entry && text_equal(entry->text, text))
            return code;
    }
    return -1;
}

static const char *set_state(const TrialPage *page, Shown shown)
{
    return format("%.3f %.3f %.3f rg BT %s %.3f Tf ", (shown.colour >> 16) / 255.0,
                  (shown.colour >> 8 & 0xFF) / 255.0, (shown.colour & 0xFF) / 255.0,
                  font_resource(page, shown.font), shown.size);
}

static Shown shown_of(const PageRun *run, const PageGlyph *glyph)
{
    return (Shown){run->font, glyph->text, run->colour, run->size, glyph->left, glyph->baseline};
}

/* The page with the run set glyph by glyph, and with `changed` in place of one of them. */
static Bytes with_glyph(Bytes pdf, const TrialPage *page, const PageRun *run, size_t index, Shown changed)
{
    const char *stream = page_stream(pdf, page->number), *start = strstr(stream, "BT ");
    for (const PageRun *earlier = page->content.runs.items; earlier < run; earlier++)
        start = earlier->picture ? start : strstr(start + 1, "BT ");
    Buffer out = {.arena = fresh()->arena};
    buffer_append(&out, stream, (size_t)(start - stream));
    for (size_t i = 0; i < run->glyphs.count; i++) {
        const Shown shown = i == index ? changed : shown_of(run, &run->glyphs.items[i]);
        buffer_format(&out, "%s%.3f %.3f Td [<%04lX>] TJ ET\n", set_state(page, shown), shown.x, shown.y,
                      code_for(shown.font, shown.text));
    }
    /* An empty run leaves the colour and the face as the later runs expect them. */
    const Shown first = shown_of(run, run->glyphs.items);
    buffer_format(&out, "%s%.3f %.3f Td [] TJ%s", set_state(page, first), first.x, first.y, strstr(start, " ET\n"));
    return with_page_stream(pdf, page->number, buffer_text(&out));
}

static bool is_digit(const PageGlyph *glyph)
{
    return glyph->text[0] >= '0' && glyph->text[0] <= '9';
}

/* Whether the glyph and the next are letters of one word or figure, so that to move the first is to part them. */
static bool can_be_changed(const PageRun *run, size_t index, bool digit)
{
    if (run->turned || run->slanted || run->stretched || index + 1 >= run->glyphs.count)
        return false;
    if (run->glyphs.count == 2 && is_digit(run->glyphs.items)) /* a page's number in the contents must be one run */
        return false;
    EACH(const PageGlyph, glyph, run->glyphs)
        if (code_for(run->font, glyph->text) < 0)
            return false;
    const PageGlyph *glyph = &run->glyphs.items[index];
    const char *text = glyph->text, *next = glyph[1].text;
    return !letter_is_inkless(text_next(&text)) && !letter_is_inkless(text_next(&next)) &&
           (!digit || (is_digit(glyph) && is_digit(glyph + 1)));
}

/* False where no other face of the page has the letter, and for a rare sign, which any face of its role may set. */
static bool change_face(const TrialPage *page, Shown *shown)
{
    const char *text = shown->text;
    const uint32_t c = text_next(&text);
    if (c > 0x7F && c < 0x3001)
        return false;
    EACH(PageFont *const, font, page->fonts->all)
        if (*font != shown->font && font_resource(page, *font) && code_for(*font, shown->text) >= 0) {
            shown->font = *font;
            return true;
        }
    return false;
}

static bool apply(GlyphChange change, const TrialPage *page, bool digit, Shown *shown, uint64_t *seed)
{
    static const Colour COLOURS[] = {0xFFFF99, 0xFFFFC0, 0xC0C0C0, 0xB3261F, 0x000001};
    static const double SCALES[] = {0.5, 0.7, 0.9, 1.1};
    /* In ems. A move by one line could make a text that has only been broken elsewhere. */
    static const Point MOVES[] = {{0, 0.4}, {0, -0.4}, {0, 0.8}, {-0.7, 0}, {0.7, 0}, {-4, 0}, {0, 4}, {0, -4}};
    const Point move = MOVES[random_below(seed, COUNT_OF(MOVES))];
    const double em = shown->size * (digit ? 0.6 : 1.4);
    switch (change) {
    case CHANGE_COLOUR: shown->colour = COLOURS[random_below(seed, COUNT_OF(COLOURS))]; return true;
    case CHANGE_SIZE: shown->size *= SCALES[random_below(seed, COUNT_OF(SCALES))]; return true;
    case CHANGE_FACE: return change_face(page, shown);
    default:
        shown->x += move.x * em;
        shown->y += move.y * (fabs(move.y) < 1 ? shown->size : 2 * em);
        return true;
    }
}

static TrialPage random_page(PdfReader *file, PageFonts *fonts, uint64_t *seed)
{
    const qpdf_oh pages = reader_root(file, "/Pages/Kids");
    const size_t number = random_below(seed, (uint32_t)reader_count(file, pages));
    const qpdf_oh page = reader_item(file, pages, number);
    return (TrialPage){file, fonts, reader_value(file, page), number, page_content_read(file->arena, fonts, page)};
}

/* Whether the pages fail before their figures are searched for, which a result that is set glyph by glyph upsets.
 */
static bool text_fails(VerifyCache *cache, Bytes pdf, const char **said)
{
    Context cx = {.arena = arena_new(), .catalogue = fresh()->catalogue};
    const Verification v = verify_pdf(&cx, "x.pdf", pdf, (Trust){0}, cache);
    *said = format("%s", check_text(&v.pages));
    arena_free(cx.arena);
    return v.pages.outcome == CHECK_FAILED && !strstr(*said, "pages-agree");
}

/* Half of the trials take a digit within a figure. */
static void try_file(Bytes pdf, VerifyCache *cache, uint64_t *seed)
{
    PdfReader *file = reader_open(fresh()->arena, pdf);
    PageFonts fonts = {.file = file};
    for (size_t trial = 0; trial < TRIALS_FOR_EACH_FILE;) {
        const GlyphChange change = trial % CHANGE_COUNT;
        const bool digit = trial / CHANGE_COUNT % 2;
        const TrialPage page = random_page(file, &fonts, seed);
        const PageRun *run = &page.content.runs.items[random_below(seed, (uint32_t)page.content.runs.count)];
        const size_t index = random_below(seed, (uint32_t)run->glyphs.count + 1);
        if (!can_be_changed(run, index, digit))
            continue;
        const Shown honest = shown_of(run, &run->glyphs.items[index]);
        Shown changed = honest;
        if (!apply(change, &page, digit, &changed, seed))
            continue;
        const char *said = NULL;
        EXPECT(!text_fails(cache, with_glyph(pdf, &page, run, index, honest), &said),
               "unchanged, “%s” on page %zu gives: %s", run->text, page.number + 1, said);
        EXPECT(text_fails(cache, with_glyph(pdf, &page, run, index, changed), &said),
               "change %d to glyph %zu of “%s” on page %zu is not noticed", (int)change, index, run->text,
               page.number + 1);
        trial++;
    }
}

static void no_file_with_one_changed_glyph_passes(void **state)
{
    static const struct {
        DocumentKind kind;
        Lang lang;
    } FILES[] = {{DOCUMENT_REPORT, LANG_ZH}, {DOCUMENT_REPORT, LANG_EN}, {DOCUMENT_DECLARATION, LANG_ZH}};
    uint64_t seed = SEED;
    VerifyCache *cache = verify_cache_new(fresh()->arena, NULL);
    for (size_t i = 0; i < COUNT_OF(FILES); i++) {
        const RenderOptions render = {FILES[i].kind, FILES[i].lang, {2026, 1, 1},
                                      house_style(), fonts(),       .sampling = {LEAST_SAMPLES, 1}};
        Bytes pdf;
        assert_true(compose_pdf(fresh(), assessed(read_text("examples/motor.xml")), &render, &pdf));
        try_file(pdf, cache, &seed);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_file_with_one_changed_glyph_passes)};
    return RUN(tests);
}
