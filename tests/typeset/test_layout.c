/* What must hold of every page, checked on the glyphs' own outlines. */
#include "document/layout/layout.h"
#include "support/forging.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    double left, top, right, bottom;
    const Mark *mark;
} Ink;

typedef LIST(Ink) Inks;

static const char *run_text(const Mark *mark)
{
    Buffer out = {.arena = fresh()->arena};
    for (size_t i = 0; i < mark->run.count; i++)
        buffer_append(&out, mark->run.glyphs[i].text, mark->run.glyphs[i].size);
    return buffer_text(&out);
}

static hb_glyph_extents_t extents_of(const Face *face, uint16_t id)
{
    static hb_glyph_extents_t known[16][UINT16_MAX + 1];
    hb_glyph_extents_t *extents = &known[face->index][id];
    if (!extents->width)
        hb_font_get_glyph_extents(face->font, id, extents);
    return *extents;
}

static Inks inks_of(Arena *arena, const Marks *page)
{
    Inks inks = {0};
    EACH(const Mark, mark, *page) {
        if (mark->kind != MARK_RUN || mark->run.angle != 0)
            continue;
        const Run *run = &mark->run;
        const double scale = run->size / run->face->em;
        Ink ink = {HUGE_VAL, HUGE_VAL, -HUGE_VAL, -HUGE_VAL, mark};
        for (size_t i = 0; i < run->count; i++) {
            const hb_glyph_extents_t e = extents_of(run->face, run->glyphs[i].id);
            const double x = mark->at.x + run->glyphs[i].x + e.x_bearing * scale,
                         y = mark->at.y - e.y_bearing * scale * run->tall;
            if (e.width)
                ink = (Ink){fmin(ink.left, x), fmin(ink.top, y), fmax(ink.right, x + e.width * scale),
                            fmax(ink.bottom, y - e.height * scale * run->tall), mark};
        }
        if (ink.left < ink.right)
            PUSH(arena, inks, ink);
    }
    return inks;
}

static bool overlap(const Ink *a, const Ink *b, double allowed)
{
    return fmin(a->right, b->right) - fmax(a->left, b->left) > allowed &&
           fmin(a->bottom, b->bottom) - fmax(a->top, b->top) > allowed;
}

static void check_margins(const Ink *box, const Document *document, const char *where)
{
    const Theme *t = &house_style()->theme;
    const double top = box->mark->origin.part >= PART_HEADER ? 10 : t->top,
                 bottom = document->size.y - (box->mark->origin.part >= PART_HEADER ? 10 : t->bottom);
    EXPECT(box->left > t->left - 1 && box->right < document->size.x - t->right + 1 && box->top > top - 1 &&
               box->bottom < bottom + 1,
           "%s: outside the margins at %.1f, %.1f: %s", where, box->right, box->bottom,
           box->mark->kind == MARK_RUN ? run_text(box->mark) : "a shape");
}

/* Shapes stay within the margins too, and no straight rule passes through text. */
static void check_path(const Mark *mark, const Inks *inks, const Document *document, const char *where)
{
    for (size_t i = 1; i < mark->path.count; i++) {
        const Step *a = &mark->path.steps[i - 1], *b = a + 1;
        if (b->kind != STEP_LINE)
            continue;
        const Ink line = {mark->at.x + fminf(a->x, b->x), mark->at.y + fminf(a->y, b->y),
                          mark->at.x + fmaxf(a->x, b->x), mark->at.y + fmaxf(a->y, b->y), mark};
        check_margins(&line, document, where);
        if (mark->path.paint.stroke == NO_COLOUR || (a->x != b->x && a->y != b->y))
            continue;
        EACH(const Ink, ink, *inks)
            EXPECT(line.left >= ink->right || line.right <= ink->left || line.top >= ink->bottom ||
                       line.bottom <= ink->top,
                   "%s: a rule crosses %s", where, run_text(ink->mark));
    }
}

static bool on_one_line(const Ink *a, const Ink *b)
{
    return fabs(a->mark->at.y - b->mark->at.y) < a->mark->run.size * 0.6 && b->mark->at.x >= a->mark->at.x &&
           b->left - a->right < a->mark->run.size * 2;
}

static void check_line_ends(const Inks *inks, const char *where)
{
    static const char *const CLOSERS[] = {"，", "。", "）", "、", "；", "：", "》", "！", "？"};
    for (size_t i = 0; i < inks->count; i++) {
        const Ink *ink = &inks->items[i];
        const char *text = run_text(ink->mark);
        for (size_t k = 0; k < COUNT_OF(CLOSERS) && (!i || !on_one_line(ink - 1, ink)); k++)
            EXPECT(!text_starts(text, CLOSERS[k]), "%s: a line starts with %s", where, text);
        EXPECT((i + 1 < inks->count && on_one_line(ink, ink + 1)) ||
                   !(text_ends(text, "（") || text_ends(text, "《")),
               "%s: a line ends with %s", where, text);
    }
}

static void check_page(const Document *document, size_t number, const char *what)
{
    Arena *arena = arena_new();
    const char *where = format("%s, page %zu", what, number + 1);
    const Marks *page = &document->pages.items[number];
    const Inks inks = inks_of(arena, page);
    double foot = 0;
    for (const Ink *a = inks.items; a && a < inks.items + inks.count; a++) {
        check_margins(a, document, where);
        for (const Ink *b = inks.items; b < a; b++)
            EXPECT(!overlap(a, b, 0.6), "%s: %s overlaps %s", where, run_text(a->mark), run_text(b->mark));
        foot = a->mark->origin.part >= PART_HEADER ? foot : fmax(foot, a->bottom);
    }
    EACH(const Mark, mark, *page)
        if (mark->kind == MARK_PATH)
            check_path(mark, &inks, document, where);
    check_line_ends(&inks, where);

    /* The front pages, the last of the body and the last of all end early on purpose. */
    bool ends_early = number + 1 == document->pages.count;
    for (size_t i = 0; i < document->headings.count; i++) {
        const Heading *heading = &document->headings.items[i];
        EXPECT(heading->page != number || foot > heading->y + 26, "%s: the heading %s is at its foot", where,
               heading->title);
        const bool opens_appendices =
            text_starts(heading->title, "附录一") || text_starts(heading->title, "Appendix 1");
        ends_early =
            ends_early || (i == 2 && number < heading->page) || (opens_appendices && number + 1 == heading->page);
    }
    EXPECT(ends_early || foot > document->size.y * 0.55, "%s is half empty", where);
    arena_free(arena);
}

static int by_address(const void *a, const void *b)
{
    const uintptr_t first = (uintptr_t)((const Glyph *)a)->text, second = (uintptr_t)((const Glyph *)b)->text;
    return first < second ? -1 : first > second;
}

/* All that is drawn, without spaces. Glyphs point into their paragraph's text, so sorting them by that address
 * joins a cell's lines again even where they were parted by a page. */
static const char *drawn_text(Arena *arena, const Document *document)
{
    LIST(Glyph) glyphs = {0};
    EACH(const Marks, page, document->pages)
        EACH(const Mark, mark, *page)
            for (size_t i = 0; mark->kind == MARK_RUN && i < mark->run.count; i++)
                PUSH(arena, glyphs, mark->run.glyphs[i]);
    EXPECT(glyphs.items, "nothing is drawn");
    qsort(glyphs.items, glyphs.count, sizeof(Glyph), by_address);
    Buffer out = {.arena = arena};
    EACH(const Glyph, glyph, glyphs)
        if (glyph == glyphs.items || glyph[-1].text != glyph->text)
            buffer_append(&out, glyph->text, glyph->size);
    return text_key(arena, buffer_text(&out));
}

static void expect_drawn(Arena *arena, const char *drawn, const Node *node, Lang lang, const char *what)
{
    const Phrase content = node_content(node);
    EXPECT(!content.in[lang] || strstr(drawn, text_key(arena, content.in[lang])), "%s lacks %s", what,
           content.in[lang]);
    EACH(const AttributeSpec, spec, node->element->attributes) {
        const char *text = spec->type == VALUE_TEXT && !text_equal(spec->name, "basis")
                               ? node_text(node, spec->name).in[lang]
                               : NULL;
        EXPECT(!text || strstr(drawn, text_key(arena, text)), "%s lacks %s=\"%s\" of line %zu", what, spec->name,
               text, node->place.line);
    }
    EACH_CHILD(child, node)
        if (!node_is(child, "factors")) /* a report lists only those that it uses */
            expect_drawn(arena, drawn, child, lang, what);
}

static size_t check_document(const char *xml, DocumentKind kind, Lang lang, const char *what, bool every_string)
{
    Context cx = {.arena = arena_new(), .catalogue = fresh()->catalogue};
    const Assessment *assessment = assess(&cx, xml);
    const Document *document =
        assessment ? compose_pages(
                         &cx, assessment,
                         &(RenderOptions){kind, lang, {2026, 1, 1}, house_style(), fonts(), .sampling = {500, 1}})
                   : NULL;
    EXPECT(document, "%s: %s", what, said(&cx));
    EACH(const Diagnostic, diagnostic, cx.diagnostics) /* random text has no English twins */
        EXPECT(strstr(diagnostic->message.text.in[LANG_EN], " no English, so"), "%s: %s", what, said(&cx));
    what = format("%s (%s)", what, lang_code(lang));
    const size_t pages = document->pages.count;
    for (size_t i = 0; i < pages; i++)
        check_page(document, i, what);
    if (every_string)
        expect_drawn(cx.arena, drawn_text(cx.arena, document), assessment->ledger->inventory->root, lang, what);
    arena_free(cx.arena);
    return pages;
}

static void the_examples_are_set_well(void **state)
{
    const Strings examples = example_paths();
    EACH(const char *, path, examples)
        for (Lang lang = 0; lang < LANG_COUNT; lang++) {
            const char *xml = read_text(*path);
            check_document(xml, DOCUMENT_REPORT, lang, *path,
                           !strstr(xml, "scheme=")); /* a scheme leaves lines out */
            assert_in_range(check_document(xml, DOCUMENT_DECLARATION, lang, *path, false), 1, 2);
        }
}

/* Mostly short, sometimes long, and now and then longer than a page. */
static const char *random_text(uint64_t *seed)
{
    static const char *const PIECES[] = {
        "冷轧板", "高压变压器", "供应商", "（含包装）",  "，其",    "。又",
        "、及",   "《规范》",   "“甲”",   " stainless ", "steel",   " 3.2 kg ",
        "CO₂e",   "m³",         "𠮷",     "☑",           "|",       "*",
        "#",      "&lt;b>",     "{{x}}",  "![](f)",      "&#10;行", "A1B2C3D4E5F6G7H8I9J0K1L2M3N4O5P6Q7R8S9T0",
        "é",      "\\",         "1. ",    "100%"};
    const uint32_t kind = random_below(seed, 100), count = 1 + random_below(seed, kind < 80   ? 3
                                                                                  : kind < 99 ? 40
                                                                                              : 500);
    Buffer out = {.arena = fresh()->arena};
    buffer_format(&out, "项%u", random_below(seed, 1000));
    for (uint32_t i = 0; i < count; i++)
        buffer_add(&out, PIECES[random_below(seed, COUNT_OF(PIECES))]);
    return buffer_text(&out);
}

/* Each § becomes a random text, and each ¤ a random number. */
static void add_random(Buffer *out, uint64_t *seed, const char *pattern)
{
    while (*pattern) {
        const uint32_t c = text_next(&pattern);
        if (c == 0xA7)
            buffer_add(out, random_text(seed));
        else if (c == 0xA4)
            buffer_format(out, "%ue%d", 1 + random_below(seed, 999), (int)random_below(seed, 7) - 5);
        else
            buffer_add_code_point(out, c);
    }
}

static const char *random_inventory(uint64_t seed, const char *standard, uint32_t lines)
{
#define JOURNEY "mode='road' vehicle='§' distance='¤ km' factor='铁路运输（平均）'"
    static const char *const BOUGHT[] = {
        "<material name='§' part='§' amount='¤ kg' factor='玻璃' data='site' source='§'><transport " JOURNEY
        "/></material>\n",
        "<material name='§' amount='¤ kg' factor='2 kgCO2e/kg' factor-source='§'><supplier name='§' share='50%'><transport " JOURNEY
        "/><transport " JOURNEY "/>"
        "</supplier><supplier name='§' share='50%'><transport " JOURNEY "/></supplier></material>\n",
        "<component name='§' count='2' mass='¤ kg' source='§'><material name='§' amount='¤ g' factor='聚丙烯'/><electricity amount='¤ kWh' factor='电力碳足迹-全国-2023'/></component>\n",
    };
    const bool special = text_equal(standard, "special-equipment");
    Buffer out = {.arena = fresh()->arena};
    add_random(
        &out, &seed,
        format(
            "<inventory version='1' standard='%s'><report number='§' issuer='§' client='§'/><producer name='§' address='§'>§</producer>\n"
            "<product name='§' model='§' function='§' gross-mass='¤ kg' %s><description>§</description><spec name='§' value='§'/></product><goal>§</goal>\n<raw-materials>\n",
            standard, special ? "category='补偿器'" : ""));
    for (uint32_t i = 0; i < lines; i++)
        add_random(&out, &seed, BOUGHT[random_below(&seed, COUNT_OF(BOUGHT))]);
    add_random(
        &out, &seed,
        "</raw-materials><manufacturing><process name='§'><electricity name='§' amount='¤ kWh' factor='电力碳足迹-全国-2023'/><heat amount='¤ GJ' factor='fan-heat' source='§'/>"
        "<waste name='§' kind='water' treatment='§' amount='¤ kg' factor='none'/></process></manufacturing>\n");
    if (!special && !text_equal(standard, "compressor"))
        add_random(
            &out, &seed,
            "<distribution><shipment leg='§' region='§' " JOURNEY
            "/></distribution><use><electricity name='§' amount='¤ MWh' factor='电力碳足迹-全国-2023'/></use>\n");
    if (special || text_equal(standard, "refrigeration"))
        add_random(&out, &seed, "<end-of-life><recycling name='§' amount='¤ kg' factor='玻璃'/></end-of-life>\n");
    add_random(
        &out, &seed,
        "<exclusions><excluded name='§' reason='§' estimate='¤ gCO2e'/></exclusions><limitations>§</limitations></inventory>");
    return buffer_text(&out);
}

/* However the text was broken, split and moved, `verify` must be able to follow it. */
static void expect_followed(const char *xml, DocumentKind kind, Lang lang, bool detached)
{
    Context cx = {.arena = arena_new(), .catalogue = fresh()->catalogue};
    const RenderOptions render = {
        kind, lang, {2026, 1, 1}, house_style(), fonts(), .sampling = {500, 1}, .detached = detached};
    Bytes pdf;
    assert_true(compose_pdf(&cx, assess(&cx, xml), &render, &pdf));
    expect_holds(content_verdicts(pdf), "pages passed");
    arena_free(cx.arena);
}

static void random_content_is_set_well(void **state)
{
    const Dialects dialects = standards_dialects();
    for (uint64_t seed = 1; seed <= 20; seed++) {
        const char *xml = random_inventory(seed, dialects.items[seed % dialects.count]->id, 6),
                   *what = format("seed %d", (int)seed);
        check_document(xml, DOCUMENT_REPORT, (Lang)(seed % 2), what, true);
        check_document(xml, DOCUMENT_DECLARATION, (Lang)(seed % 2), what, false);
        expect_followed(xml, DOCUMENT_REPORT, (Lang)(seed % 2), seed % 3 == 0);
        expect_followed(xml, DOCUMENT_DECLARATION, (Lang)(seed % 2), false);
    }
}

static void five_hundred_lines_are_set_well(void **state)
{
    assert_true(
        check_document(random_inventory(99, "microwave", 500), DOCUMENT_REPORT, LANG_ZH, "500 lines", true) > 100);
}

static const Document *set(Context *cx, const char *markdown)
{
    const Setup setup = {.fonts = fonts(), .footer = "{0}/{1}", .continued = "{0}（续）"};
    Theme theme = house_style()->theme;
    theme.indent = true;
    return layout_markdown(cx, &setup, &theme, markdown);
}

static const Mark *find_run(const Marks *page, const char *start)
{
    EACH(const Mark, mark, *page)
        if (mark->kind == MARK_RUN && text_starts(run_text(mark), start))
            return mark;
    return NULL;
}

static const char *repeated(const char *text, int times)
{
    Buffer out = {.arena = fresh()->arena};
    while (times--)
        buffer_add(&out, text);
    return buffer_text(&out);
}

static void a_table_runs_on_under_its_header(void **state)
{
    const Document *document = set(fresh(), format("###### 表 3　题\n\n| 名称 | 数 |\n|-|-:|\n| %s | 1 |\n%s",
                                                   repeated("很长的一格", 900), repeated("| 行 | 2 |\n", 60)));
    assert_true(document && document->pages.count >= 3);
    for (size_t i = 1; i < document->pages.count; i++) {
        assert_non_null(find_run(&document->pages.items[i], "表 3（续）"));
        assert_non_null(find_run(&document->pages.items[i], "名称"));
        check_page(document, i, "the long table");
    }
}

static void figures_align_at_their_point(void **state)
{
    const Document *document = set(fresh(), "| 数 |\n|-:|\n| 1234.5 |\n| 0.125 |\n| **77.25** |\n");
    const Mark *a = find_run(document->pages.items, "1234"), *b = find_run(document->pages.items, "0.125"),
               *c = find_run(document->pages.items, "77");
    EXPECT(a && b && c, "a figure is not drawn");
    assert_true(fabs(a->at.x + a->run.glyphs[4].x - b->at.x - b->run.glyphs[1].x) < 0.01);
    assert_true(fabs(a->at.x + a->run.glyphs[4].x - c->at.x - c->run.glyphs[2].x) < 0.01);
}

static void prose_is_indented_justified_and_spaced(void **state)
{
    const Theme *t = &house_style()->theme;
    const Document *document =
        set(fresh(), format("首A行%s%s\n", repeated("字", 45), repeated("其质量为 3.25 kg", 40)));
    const Mark *first = find_run(document->pages.items, "首");
    assert_non_null(first);
    expect_close(first->at.x, t->left + 2 * t->text_size, "the indent");
    assert_true(first->run.glyphs[1].x > t->text_size * 1.15 && first->run.glyphs[1].x < t->text_size * 1.5);
    assert_true(fabs(first->at.x + first->run.width - (t->page.x - t->right)) < 0.05);
    assert_null(find_run(document->pages.items, "kg")); /* no line parts the unit from its number */
}

/* Long enough to be parsed, broken into lines and placed in several parts, with merged cells across their ends. */
static void a_long_table_keeps_every_row_in_its_order(void **state)
{
    enum { ROWS = 1203, GROUP = 7 };
    Context *cx = fresh();
    Buffer text = {.arena = cx->arena};
    buffer_add(&text, "| a | b |\n|-|-|\n");
    for (int row = 0; row < ROWS; row++)
        buffer_add(&text, text_format(cx->arena, "| %s | R%d |\n", row % GROUP ? "<!-- up -->" : "G", row));
    const Document *document = set(cx, buffer_text(&text));
    long rows = 0, groups = 0;
    EACH(const Marks, page, document->pages)
        EACH(const Mark, mark, *page) {
            const char *first = mark->kind == MARK_RUN ? mark->run.glyphs->text : "";
            groups += *first == 'G';
            if (*first == 'R')
                assert_int_equal(strtol(first + 1, NULL, 10), rows++);
        }
    assert_int_equal(rows, ROWS);
    assert_int_equal(groups, 172);
}

/* Whatever the room that is left on the page. */
static void nothing_is_stranded_at_a_break(void **state)
{
    for (int filler = 25; filler < 36; filler++) {
        const char *before = repeated("填\n\n", filler);
        const Document *d = set(fresh(), format("%s## 题\n\n首<br>次<br>三<br>末\n", before));
        for (size_t page = 0; page < d->pages.count; page++) {
            const Marks *marks = &d->pages.items[page];
            assert_true(!find_run(marks, "题") == !find_run(marks, "首") &&
                        !find_run(marks, "首") == !find_run(marks, "次"));
            assert_true(!find_run(marks, "三") == !find_run(marks, "末"));
        }
        d = set(
            fresh(),
            format(
                "%s###### 表题\n\n| 头 |\n|-|\n| 身 |\n\n```chart bars\n| label | value |\n|-|-|\n| 条 | 1 |\n```\n\n###### 图题\n",
                before));
        for (size_t page = 0; page < d->pages.count; page++) {
            const Marks *marks = &d->pages.items[page];
            assert_true(!find_run(marks, "表题") == !find_run(marks, "身") &&
                        !find_run(marks, "条") == !find_run(marks, "图题"));
        }
    }
}

static void a_heading_stays_with_the_table_that_it_leads_to(void **state)
{
    for (int filler = 25; filler < 36; filler++) {
        const Document *d = set(fresh(), format("%s## 题\n\n引言。\n\n###### 表 1　名\n\n| 头 |\n|-|\n| 身 |\n",
                                                repeated("填\n\n", filler)));
        EACH(const Marks, page, d->pages)
            assert_true(!find_run(page, "题") == !find_run(page, "身"));
    }
}

static void a_table_without_a_caption_says_that_it_continues(void **state)
{
    for (int head = 0; head < 2; head++) {
        const Document *d =
            set(fresh(), format("<!-- table head=%d -->\n| 头 |\n|-|\n%s", head, repeated("| 行 |\n", 60)));
        assert_int_equal(d->pages.count, 2);
        assert_null(find_run(&d->pages.items[0], "（续）"));
        assert_non_null(find_run(&d->pages.items[1], "（续）"));
        assert_int_equal(find_run(&d->pages.items[1], "头") != NULL, head);
    }
}

static void a_short_line_is_not_stretched_letter_by_letter(void **state)
{
    const Document *d = set(fresh(), format("%s%s\n", repeated("字", 28), repeated("a", 60)));
    const Mark *first = find_run(d->pages.items, "字");
    assert_non_null(first);
    assert_true(fabs(first->run.glyphs[1].x - house_style()->theme.text_size) < 0.01);
}

static void type_shrinks_to_one_page_where_it_can(void **state)
{
    assert_int_equal(set(fresh(), repeated("填\n\n", 42))->pages.count, 2);
    assert_int_equal(set(fresh(), format("<!-- one-page -->\n%s", repeated("填\n\n", 42)))->pages.count, 1);
    const Document *too_long = set(fresh(), format("<!-- one-page -->\n%s", repeated("填\n\n", 100)));
    const Mark *first = find_run(too_long->pages.items, "填");
    assert_non_null(first);
    expect_close(first->run.size, house_style()->theme.text_size, "the size");
}

/* The text of the runs that a round seal in the middle of the page's field would touch. */
static const char *under_the_seal(const Marks *page)
{
    Buffer text = {.arena = fresh()->arena};
    const Inks inks = inks_of(text.arena, page);
    EACH(const Mark, field, *page) {
        if (field->kind != MARK_FIELD || field->area.role != SIGNER_SEAL)
            continue;
        const Point size = field->area.size;
        const double side = fmin(size.x, size.y), left = field->at.x + (size.x - side) / 2;
        const Ink seal = {left, field->at.y, left + side, field->at.y + size.y, field};
        EACH(const Ink, ink, inks)
            if (overlap(ink, &seal, 0) && ink->right <= seal.right)
                buffer_add(&text, run_text(ink->mark));
            else if (overlap(ink, &seal, 0))
                buffer_add(&text, "(a run that goes past it)");
    }
    return buffer_text(&text);
}

static void a_seal_covers_its_word_and_never_the_hash(void **state)
{
    const Document *cover = set(
        fresh(),
        "<!-- table fields widths=1,4 -->\n| 机构： | <!-- sign-seal -->某某省某某市产品质量监督检验研究院有限公司（盖章） |\n|-|:-:|\n");
    expect_holds(under_the_seal(cover->pages.items), "（盖章）");
    const Strings examples = example_paths();
    EACH(const char *, path, examples)
        for (Lang lang = 0; lang < LANG_COUNT; lang++) {
            const RenderOptions render = {DOCUMENT_DECLARATION, lang,    {2026, 6, 1},
                                          house_style(),        fonts(), .sampling = DEFAULT_SAMPLING};
            const Document *declaration = compose_pages(fresh(), assessed(read_text(*path)), &render);
            EXPECT(declaration && declaration->pages.count == 1, "%s takes more than a page", *path);
            const char *text = under_the_seal(declaration->pages.items);
            expect_holds(text, lang == LANG_ZH ? "（盖章）" : "(seal)");
            EXPECT(text_starts(text, lang == LANG_ZH ? "声明组织" : "Declared by"), "%s lies under the seal", text);
        }
}

static void the_examples_report_form_is_one_page(void **state)
{
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        const RenderOptions render = {DOCUMENT_REPORT, lang,    {2026, 6, 1},
                                      house_style(),   fonts(), .sampling = {500, 1}};
        const Document *report = compose_pages(fresh(), assessed(read_text("examples/refrigeration.xml")), &render);
        assert_non_null(report);
        assert_non_null(find_run(&report->pages.items[3], lang == LANG_ZH ? "单位名称" : "Organisation"));
        assert_non_null(find_run(&report->pages.items[3], lang == LANG_ZH ? "批准" : "Approved by"));
    }
}

/* The one example with pictures, a plan and an appendix of monthly readings. */
static void the_air_conditioners_report_is_set_well(void **state)
{
    const Assessment *study = assessed(read_text("examples/split-air-conditioner/study.xml"));
    const NamedFiles files = {.folder = "examples/split-air-conditioner"};
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        Context *cx = fresh();
        RenderOptions render = {DOCUMENT_REPORT, lang, {2026, 6, 1}, house_style(), fonts(), .sampling = {500, 1}};
        render.pictures = pictures_load(cx, inventory_with_files(cx->arena, study->ledger->inventory, files));
        const Document *report = compose_pages(cx, study, &render);
        EXPECT(report, "%s", said(cx));
        for (size_t i = 0; i < report->pages.count; i++) {
            const Marks *page = &report->pages.items[i];
            check_page(report, i, format("the air conditioner (%s)", lang_code(lang)));
            EXPECT(!find_run(page, "产品基本信息表") || find_run(page, "产品制造商"),
                   "the caption of table A.1 stands under the product's picture");
            EXPECT(!find_run(page, "Each amount below") || find_run(page, "Invoice or log"),
                   "the heading of the readings is parted from their table");
        }
    }
}

static void text_fills_the_room_that_a_figure_leaves(void **state)
{
    const char *figure = format("%s```chart bars\n| label | value |\n|-|-|\n%s```\n\n###### 图题\n\n",
                                repeated("填\n\n", 20), repeated("| 条 | 1 |\n", 20));
    const Document *d = set(fresh(), format("%s| 头 |\n|-|\n| 身 |\n\n## 题\n\n末\n", figure));
    assert_int_equal(d->pages.count, 2);
    assert_non_null(find_run(&d->pages.items[0], "身"));
    const Mark *caption = find_run(&d->pages.items[1], "图题"), *heading = find_run(&d->pages.items[1], "题");
    EXPECT(caption && heading && caption->at.y < heading->at.y, "the figure left its section");
}

static void comparisons_are_set_well(void **state)
{
    Context *cx = fresh();
    Studies studies = {0};
    for (int year = 2025; year < 2028; year++)
        PUSH(cx->arena, studies,
             assessed(succeed("sed 's/\"2025-/\"%d-/g; s/96 万kWh/%d 万kWh/' examples/microwave.xml", year,
                              4120 - 2 * year)));
    for (int tracking = 0; tracking < 2; tracking++)
        for (Lang lang = 0; lang < LANG_COUNT; lang++) {
            const Comparison *comparison = comparison_make(cx, studies, tracking);
            assert_true(comparison->valid);
            const Document *document = compose_comparison_pages(
                cx, comparison,
                &(RenderOptions){
                    .lang = lang, .today = {2028, 1, 1}, .house_style = house_style(), .fonts = fonts()});
            EXPECT(document, "%s", said(cx));
            for (size_t i = 0; i < document->pages.count; i++)
                check_page(document, i, "a comparison");
        }
}

static bool has_curve(const Document *document)
{
    EACH(const Mark, mark, document->pages.items[0])
        for (size_t i = 0; mark->kind == MARK_PATH && i < mark->path.count; i++)
            if (mark->path.steps[i].kind == STEP_CURVE)
                return true;
    return false;
}

static void chart_labels_never_collide(void **state)
{
    static const double VALUES[] = {0, 0.001, 0.1, 3, 50, 95, 1e6, -4};
    uint64_t seed = 7;
    for (int round = 0; round < 300; round++) {
        Buffer rows = {.arena = fresh()->arena};
        double least = 1, sum = 0;
        for (uint32_t n = 1 + random_below(&seed, 5); n; n--) {
            const double value = VALUES[random_below(&seed, COUNT_OF(VALUES))];
            buffer_format(&rows, "| 原材料获取 %u | %f | 1059.96 kgCO₂e/(m³/min)　95.42%% |\n", n, value);
            least = fmin(least, value);
            sum += value;
        }
        const Document *document =
            set(fresh(), format("```chart pie\n| label | value | text |\n|-|-|-|\n%s```\n", rows.data));
        check_page(document, 0, rows.data);
        assert_int_equal(has_curve(document), least >= 0 && sum > 0);
    }
}

static void unknown_markup_is_an_error(void **state)
{
    static const char *const CASES[] = {"<!-- pgae -->\n",
                                        "<div>x</div>\n",
                                        "a <u>b</u>\n",
                                        "![x](/etc/passwd)\n",
                                        "```math\n\\frac{1}{\n```\n",
                                        "```chart donut\n```\n",
                                        "<!-- table widths=1 -->\n| a | b |\n|-|-|\n",
                                        "<!-- table haed=2 -->\n| a |\n|-|\n"};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        EXPECT(!set(fresh(), CASES[i]), "%s", CASES[i]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_examples_are_set_well),
        cmocka_unit_test(random_content_is_set_well),
        cmocka_unit_test(five_hundred_lines_are_set_well),
        cmocka_unit_test(a_table_runs_on_under_its_header),
        cmocka_unit_test(figures_align_at_their_point),
        cmocka_unit_test(prose_is_indented_justified_and_spaced),
        cmocka_unit_test(a_long_table_keeps_every_row_in_its_order),
        cmocka_unit_test(nothing_is_stranded_at_a_break),
        cmocka_unit_test(a_heading_stays_with_the_table_that_it_leads_to),
        cmocka_unit_test(a_table_without_a_caption_says_that_it_continues),
        cmocka_unit_test(a_short_line_is_not_stretched_letter_by_letter),
        cmocka_unit_test(type_shrinks_to_one_page_where_it_can),
        cmocka_unit_test(a_seal_covers_its_word_and_never_the_hash),
        cmocka_unit_test(the_examples_report_form_is_one_page),
        cmocka_unit_test(the_air_conditioners_report_is_set_well),
        cmocka_unit_test(text_fills_the_room_that_a_figure_leaves),
        cmocka_unit_test(comparisons_are_set_well),
        cmocka_unit_test(chart_labels_never_collide),
        cmocka_unit_test(unknown_markup_is_an_error),
    };
    return RUN(tests);
}
