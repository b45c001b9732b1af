/* The copy for Word, read back from its package and held against the PDF's pages. */
#include "base/spreadsheet/package.h"
#include "document/tree/letters.h"
#include "document/tree/tree.h"
#include "support/support.h"

/* What a part shows, and how often each element stands in it. */
typedef struct {
    Buffer text;
    Strings closing; /* the right brackets that are still to come */
    Map counts;
} ReadPart;

static size_t *count_of(ReadPart *part, const char *name)
{
    size_t *count = map_get(&part->counts, name);
    if (!count) {
        count = NEW(part->text.arena, size_t);
        map_put(part->text.arena, &part->counts, text_format(part->text.arena, "%s", name), count);
    }
    return count;
}

/* A formula's brackets and its sum's sign are attributes. */
static bool open_element(void *data, const char *name, const PartTag *tag)
{
    ReadPart *part = data;
    ++*count_of(part, text_equal(name, "pStyle") ? tag_attribute(tag, "val") : name);
    if (text_equal(name, "begChr") || text_equal(name, "chr"))
        buffer_add(&part->text, text_equal(name, "chr") ? "Σ" : tag_attribute(tag, "val"));
    else if (text_equal(name, "endChr"))
        PUSH(part->text.arena, part->closing, text_format(part->text.arena, "%s", tag_attribute(tag, "val")));
    return true;
}

static bool close_element(void *data, const char *name, const char *text)
{
    ReadPart *part = data;
    if (text_equal(name, "t"))
        buffer_add(&part->text, letters_in(part->text.arena, text, ""));
    else if (text_equal(name, "d"))
        buffer_add(&part->text, part->closing.items[--part->closing.count]);
    return true;
}

static ReadPart read_part(Context *cx, Bytes docx, const char *name)
{
    ReadPart part = {.text = {.arena = cx->arena}};
    Package *package = package_open(cx, "copy.docx", docx);
    EXPECT(package && package_walk(package, name, (PartVisitor){open_element, close_element, &part}), "%s",
           said(cx));
    return part;
}

static RenderOptions options_for(DocumentKind kind, Lang lang)
{
    return (RenderOptions){kind, lang, {2026, 1, 1}, house_style(), fonts(), .sampling = {100, 1}};
}

static Bytes docx_of(Context *cx, const Assessment *study, const RenderOptions *render)
{
    Bytes docx;
    EXPECT(compose_docx(cx, study, render, &docx), "%s", said(cx));
    return docx;
}

static const char *run_letters(Arena *arena, const Run *run)
{
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < run->count; i++)
        buffer_append(&text, run->glyphs[i].text, run->glyphs[i].size);
    return letters_in(arena, buffer_text(&text), "");
}

enum { MOST_COLUMNS = 32 };

/* The letters that the pages draw for one block. A row that is set line by line is put back into its cells' order.
 */
typedef struct {
    Buffer text, columns[MOST_COLUMNS];
    size_t last_column;
} DrawnBlock;

static void end_split_row(DrawnBlock *block)
{
    for (size_t i = 0; i < MOST_COLUMNS; i++) {
        buffer_append(&block->text, block->columns[i].data, block->columns[i].size);
        block->columns[i] = (Buffer){.arena = block->text.arena};
    }
}

static DrawnBlock *drawn_blocks(Arena *arena, const Document *pages, size_t count)
{
    DrawnBlock *blocks = NEW_ARRAY(arena, DrawnBlock, count + 1);
    for (size_t i = 0; i <= count; i++) {
        blocks[i].text.arena = arena;
        end_split_row(&blocks[i]);
    }
    EACH(const Marks, page, pages->pages)
        EACH(const Mark, mark, *page) {
            if (mark->kind != MARK_RUN || mark->origin.part != PART_BODY)
                continue;
            DrawnBlock *block = &blocks[mark->origin.block];
            if (!mark->origin.column && block->last_column)
                end_split_row(block);
            block->last_column = mark->origin.column;
            buffer_add(mark->origin.column ? &block->columns[mark->origin.column] : &block->text,
                       run_letters(arena, &mark->run));
        }
    return blocks;
}

/* Word numbers a list by itself, and the copy leaves out a QR code with the words that explain it. */
static const char *without_what_word_lacks(Arena *arena, const TreeBlock *block, const char *drawn)
{
    if (block->kind == BLOCK_CHART && block->chart->code)
        return drawn + strlen(letters_in(arena, block->chart->rows.items[0].text, ""));
    Buffer kept = {.arena = arena};
    EACH(const TreeParagraph, paragraph, block->paragraphs) {
        const size_t size = strlen(letters_in(arena, spans_text(arena, paragraph->spans), ""));
        assert_true(text_starts(drawn, paragraph->marker));
        drawn += strlen(paragraph->marker);
        buffer_append(&kept, drawn, size);
        drawn += size;
    }
    buffer_add(&kept, drawn);
    return buffer_text(&kept);
}

/* The folder of the one example that has pictures. */
#define PICTURED_EXAMPLE "examples/split-air-conditioner"

static void expect_text_of_pages(const Assessment *study, DocumentKind kind, Lang lang, const char *name)
{
    Context cx = {.arena = arena_new(), .catalogue = fresh()->catalogue};
    RenderOptions render = options_for(kind, lang);
    render.pictures = pictures_load(
        &cx, inventory_with_files(cx.arena, study->ledger->inventory, (NamedFiles){.folder = PICTURED_EXAMPLE}));
    const ReadPart body = read_part(&cx, docx_of(&cx, study, &render), "word/document.xml");
    const DocumentTree *tree =
        tree_parse(&cx, cx.arena, compose_markdown(&cx, study, &render), &house_style()->theme, (Place){0});
    DrawnBlock *drawn = drawn_blocks(cx.arena, compose_pages(&cx, study, &render), tree->blocks.count);
    const char *rest = buffer_text(&body.text);
    for (size_t i = 0; i < tree->blocks.count; i++) {
        end_split_row(&drawn[i + 1]);
        const char *wanted =
            without_what_word_lacks(cx.arena, &tree->blocks.items[i], buffer_text(&drawn[i + 1].text));
        EXPECT(text_starts(rest, wanted), "%s, block %zu: the PDF has\n%s\nand Word has\n%.*s", name, i + 1, wanted,
               (int)strlen(wanted), rest);
        rest += strlen(wanted);
    }
    assert_string_equal(rest, "");
    arena_free(cx.arena);
}

static void each_example_has_the_text_of_its_pdf(void **state)
{
    Strings examples = example_paths();
    PUSH(fresh()->arena, examples, PICTURED_EXAMPLE "/study.xml");
    EACH(const char *, path, examples) {
        const Assessment *study = assessed(read_text(*path));
        for (Lang lang = 0; lang < LANG_COUNT; lang++) {
            expect_text_of_pages(study, DOCUMENT_REPORT, lang, *path);
            expect_text_of_pages(study, DOCUMENT_DECLARATION, lang, *path);
        }
    }
}

static void a_report_has_words_own_structures(void **state)
{
    static const char *const WANTED[] = {"Heading1", "Heading2", "TOC1",  "Caption", "tblHeader", "gridSpan",
                                         "vMerge",   "numPr",    "oMath", "nary",    "wgp",       "titlePg"};
    Context *cx = fresh();
    const RenderOptions render = options_for(DOCUMENT_REPORT, LANG_ZH);
    const Assessment *study = assessed(read_text("examples/microwave.xml"));
    const Bytes docx = docx_of(cx, study, &render);
    ReadPart body = read_part(cx, docx, "word/document.xml");
    for (size_t i = 0; i < COUNT_OF(WANTED); i++)
        EXPECT(*count_of(&body, WANTED[i]), "there is no %s", WANTED[i]);
    const ReadPart header = read_part(cx, docx, "word/header1.xml"),
                   cover = read_part(cx, docx, "word/header2.xml");
    expect_holds(buffer_text(&header.text), "正式出具的文件是PDF。产品碳足迹报告");
    expect_holds(buffer_text(&cover.text), "工作副本");
    assert_true(bytes_equal(docx, docx_of(cx, study, &render)));
}

static void users_text_stays_text(void **state)
{
    Context *cx = fresh();
    const RenderOptions render = options_for(DOCUMENT_REPORT, LANG_ZH);
    const Assessment *study = assessed(inventory(
        "fan", "", "",
        "<raw-materials><material name='&lt;/w:t>&amp;\"{0}' amount='1 kg' factor='玻璃'/></raw-materials>"));
    const Bytes docx = docx_of(cx, study, &render);
    const ReadPart body = read_part(cx, docx, "word/document.xml");
    expect_holds(buffer_text(&body.text), "</w:t>&\"{0}");
}

static void the_ending_of_the_output_chooses_word(void **state)
{
    const char *copy = scratch("fan.DOCX");
    const Outcome made = shell("\"$CFPRESS\" declare examples/fan.xml -o %s --lang en", copy);
    assert_int_equal(made.status, 0);
    assert_null(strstr(made.err, "the name ends in"));
    succeed("grep -q word/document.xml %s", copy);

    const Outcome odd = shell("\"$CFPRESS\" declare examples/fan.xml -o %s --lang en", scratch("fan.doc"));
    assert_int_equal(odd.status, 0);
    expect_holds(odd.err, "the name ends in .doc, but the file is written as a PDF");

    const Outcome with_key =
        shell("\"$CFPRESS\" report examples/fan.xml -o %s --key none.pem --role seal --lang en", copy);
    assert_int_equal(with_key.status, 2);
    expect_holds(with_key.err, "a copy for Word cannot be signed");
}

/* The pipe's reader has gone before the command starts. */
static void a_closed_pipe_is_no_fault_of_the_input(void **state)
{
    const char *gone = scratch("gone");
    const Outcome outcome =
        shell("{ until [ -e %s ]; do sleep 0.02; done; \"$CFPRESS\" calc --json examples/fan.xml --lang en; } | "
              "{ exec <&-; touch %s; }",
              gone, gone);
    EXPECT(!strstr(outcome.err, "malformed"), "%s", outcome.err);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_example_has_the_text_of_its_pdf),
        cmocka_unit_test(a_report_has_words_own_structures),
        cmocka_unit_test(users_text_stays_text),
        cmocka_unit_test(the_ending_of_the_output_chooses_word),
        cmocka_unit_test(a_closed_pipe_is_no_fault_of_the_input),
    };
    return RUN(tests);
}
