#include "report/compose/compose.h"

#include "base/columns.h"
#include "base/heap.h"
#include "document/docx/docx.h"
#include "document/layout/layout.h"
#include "document/pdf/pdf.h"
#include "document/template/escape.h"
#include "document/template/numbering.h"
#include "report/attachments/printed_checks.h"
#include "report/attachments/write.h"
#include "report/compose/untranslated.h"
#include "study/footprint/standard.h"
#include "study/inventory/sections.h"
#include "study/review/summary.h"

#include <string.h>

static const Image *load_picture(Context *cx, const Inventory *inventory, const Node *node, const char *attribute)
{
    const char *given = node_code(node, attribute);
    if (!given)
        return NULL;
    Bytes bytes;
    const Image *image = named_files_read(cx, &inventory->files, given, node->place, &bytes)
                             ? image_decode(cx, bytes, given, node->place)
                             : NULL;
    if (!image)
        context_blame(cx, attribute);
    return image;
}

Pictures pictures_load(Context *cx, const Inventory *inventory)
{
    Pictures pictures = {.logo = load_picture(cx, inventory, inventory->report, "logo")};
    pictures.product = load_picture(cx, inventory, inventory->product, "image");
    const Sections sections = sections_in_order(cx->arena, inventory->root);
    EACH(const Node *const, section, sections)
        EACH_CHILD(figure, *section) {
            const NamedImage picture = {section_picture_name(cx->arena, pictures.figures.count + 1),
                                        load_picture(cx, inventory, figure, "image")};
            PUSH(cx->arena, pictures.figures, picture);
        }
    return pictures;
}

static const Image *logo_of(const RenderOptions *render)
{
    return render->pictures.logo ? render->pictures.logo : render->house_style->logo;
}

/* What a document is, apart from its content. */
typedef struct {
    const char *kind, *template_name;
    Phrase number, author, subject;
    Date date;
    PageWords words;
    SignerRole first_signer; /* it has fields for this role and those after it */
    AttachedFiles attachments;
    const Inventory *inventory; /* whose lines are blamed for a character that no face has; may be NULL */
} DocumentInfo;

static PageWords words_around(const Context *cx, const char *kind, Phrase corner, bool draft, Lang lang)
{
    return (PageWords){word_in(cx, "document", kind).in[lang], corner.in[lang], word(cx, "page-footer").in[lang],
                       word(cx, "table-continued").in[lang], draft ? word(cx, "draft").in[lang] : ""};
}

PageWords compose_page_words(const Context *cx, DocumentKind kind, Phrase number, bool draft, Lang lang)
{
    return words_around(cx, kind_traits(kind)->name, SAY(cx, "page-number-label", number), draft, lang);
}

static DocumentInfo heads_of(const Context *cx, const Assessment *assessment, const RenderOptions *render)
{
    const Inventory *inventory = assessment->ledger->inventory;
    const bool report = render->kind == DOCUMENT_REPORT;
    return (DocumentInfo){
        .kind = kind_traits(render->kind)->name,
        .template_name = kind_template(render->kind, inventory->dialect->id),
        .number = node_text(inventory->report, "number"),
        .author = kind_traits(render->kind)->by_body ? plain(review_summary_text(render->review, "body"))
                  : report                           ? node_text(inventory->report, "issuer")
                                                     : node_text(inventory->producer, "name"),
        .subject = JOIN(cx->arena, plain(" "), node_text(inventory->product, "model"),
                        node_text(inventory->product, "name")),
        .date = view_date(inventory, render->kind, render->today),
        .words = compose_page_words(cx, render->kind, node_text(inventory->report, "number"),
                                    assessment->errors > 0, render->lang),
        .first_signer = kind_traits(render->kind)->first_signer,
        .inventory = inventory,
    };
}

static MustacheOptions markdown_options(const Context *cx, const HouseStyle *house_style, Lang lang,
                                        const MustacheWitness *witness)
{
    return (MustacheOptions){.lang = lang,
                             .escape = escape_markdown,
                             .absent = word(cx, "not-provided").in[lang],
                             .strict = true,
                             .inline_partials = true,
                             .find_partial = house_style_template,
                             .templates = house_style,
                             .witness = witness};
}

static const char *fill(Context *cx, const char *name, const Data *view, const MustacheOptions *options)
{
    const char *text =
        mustache_render(cx, house_style_template(cx, options->templates, options->lang, name), view, options);
    return cx->errors ? NULL : text;
}

const char *compose_fill(Context *cx, const HouseStyle *house_style, Lang lang, const char *name, const Data *view,
                         const MustacheWitness *witness, TemplateCache *cache)
{
    MustacheOptions options = markdown_options(cx, house_style, lang, witness);
    options.cache = cache;
    const char *text = fill(cx, name, view, &options);
    return text ? numbering_apply(cx->arena, text) : NULL;
}

static ViewOptions view_options(const RenderOptions *render)
{
    Sampling sampling = render->sampling;
    sampling.draws = render->cache ? render->cache->draws : NULL;
    return (ViewOptions){render->kind, render->today,          logo_of(render) != NULL, render->house_style,
                         sampling,     render_program(render), render->review};
}

static void release_json(void *value)
{
    json_decref(value);
}

/* A house style that was made before there were sections has no place for them. */
static void warn_of_sections_left_out(Context *cx, const Inventory *inventory, Lang lang, const char *markdown)
{
    const Sections sections = sections_in_order(cx->arena, inventory->root);
    EACH(const Node *const, section, sections) {
        const char *title = node_text(*section, "title").in[lang];
        Buffer heading = {.arena = cx->arena};
        buffer_add(&heading, "# ");
        escape_markdown(&heading, title ? title : "");
        if (!strstr(markdown, buffer_text(&heading)))
            WARN(cx, (*section)->place, "section-not-printed", plain(title));
    }
}

/* `sources` gets what the text was made from. */
static const char *fill_document(Context *cx, const Assessment *assessment, const RenderOptions *render,
                                 PageSources *sources)
{
    const DocumentInfo info = heads_of(cx, assessment, render);
    *sources = (PageSources){.has_logo = logo_of(render) != NULL};
    EACH(const Member, file, render->house_style->held)
        PUSH(cx->arena, sources->style, *file);
    HouseStyle watched = *render->house_style;
    watched.opened = &sources->style;
    watched.ours = &sources->templates;

    /* The view is several times the size of the text, and is not needed after it. */
    const Context scratch = {.arena = arena_new(), .catalogue = cx->catalogue};
    LongText record = long_text_new();
    const MustacheWitness witness = view_record_start(&record, info.words);
    const ViewOptions options = view_options(render);
    const Data *view = view_build(&scratch, assessment, &options);
    MustacheOptions filling = markdown_options(cx, &watched, render->lang, &witness);
    filling.cache = render->cache ? render->cache->parsed_templates : NULL;
    filling.text_arena = scratch.arena;
    const char *filled = fill(cx, info.template_name, view, &filling);
    sources->printed_checks = printed_checks_json(view, render->review, render->lang);
    arena_defer(cx->arena, release_json, sources->printed_checks);
    const char *markdown = filled ? numbering_apply(cx->arena, filled) : NULL;
    arena_free(scratch.arena);
    sources->view = long_text_finish(cx->arena, &record);
    if (markdown && render->kind == DOCUMENT_REPORT)
        warn_of_sections_left_out(cx, info.inventory, render->lang, markdown);
    if (markdown && render->lang == LANG_EN)
        untranslated_warn(cx, info.inventory->root, render->review, markdown);
    return markdown;
}

const char *compose_markdown(Context *cx, const Assessment *assessment, const RenderOptions *render)
{
    PageSources unused;
    return fill_document(cx, assessment, render, &unused);
}

static void escape_terminal(Buffer *out, const char *text)
{
    buffer_add(out, text_printable(out->arena, text));
}

const char *compose_text(Context *cx, const HouseStyle *house_style, Lang lang, const char *name, const Data *view)
{
    MustacheOptions options = markdown_options(cx, house_style, lang, NULL);
    options.escape = escape_terminal;
    const char *text = fill(cx, name, view, &options);
    return text ? columns_align(cx->arena, text) : NULL;
}

static void warn_of_missing(Context *cx, const Document *document, const Inventory *inventory, Place otherwise)
{
    EACH(const uint32_t, code_point, document->missing) {
        Buffer character = {.arena = cx->arena};
        buffer_add_code_point(&character, *code_point);
        const Node *node = inventory ? node_holding(inventory->root, character.data) : NULL;
        WARN(cx, node ? node->place : otherwise, "glyph-missing",
             plain(text_format(cx->arena, "U+%04X", *code_point)));
    }
}

static Theme theme_of(const RenderOptions *render)
{
    Theme theme = render->house_style->theme;
    theme.indent = render->lang == LANG_ZH;
    return theme;
}

static Setup setup_of(Context *cx, const DocumentInfo *info, const RenderOptions *render)
{
    Setup setup = {
        .fonts = render->fonts,
        .cache = render->cache ? render->cache->prose : NULL,
        .title = info->words.title,
        .number = info->words.number,
        .footer = info->words.footer,
        .continued = info->words.continued,
        .watermark = *info->words.watermark ? info->words.watermark : NULL,
        .source = {house_style_template(cx, render->house_style, render->lang, info->template_name).file, 0},
    };
    if (logo_of(render))
        PUSH(cx->arena, setup.images, (NamedImage){"logo", logo_of(render)});
    if (render->pictures.product)
        PUSH(cx->arena, setup.images, (NamedImage){"product", render->pictures.product});
    EACH(const NamedImage, figure, render->pictures.figures)
        PUSH(cx->arena, setup.images, *figure);
    return setup;
}

static const Document *set_pages(Context *cx, const DocumentInfo *info, const RenderOptions *render,
                                 const char *markdown)
{
    if (!markdown)
        return NULL;
    const Setup setup = setup_of(cx, info, render);
    const Theme theme = theme_of(render);
    const Document *document = layout_markdown(cx, &setup, &theme, markdown);
    if (document)
        warn_of_missing(cx, document, info->inventory, setup.source);
    return document;
}

const Document *compose_pages(Context *cx, const Assessment *assessment, const RenderOptions *render)
{
    const DocumentInfo info = heads_of(cx, assessment, render);
    return set_pages(cx, &info, render, compose_markdown(cx, assessment, render));
}

static const char *title_of(const Context *cx, const DocumentInfo *info, Lang lang)
{
    return JOIN(cx->arena, plain(" "), word_in(cx, "document", info->kind), info->number).in[lang];
}

static const char *language_tag(Lang lang)
{
    return lang == LANG_ZH ? "zh-CN" : "en";
}

bool compose_docx(Context *cx, const Assessment *assessment, const RenderOptions *render, Bytes *docx)
{
    const Lang lang = render->lang;
    const DocumentInfo info = heads_of(cx, assessment, render);
    const char *markdown = compose_markdown(cx, assessment, render);
    const Setup setup = setup_of(cx, &info, render);
    const Theme theme = theme_of(render);
    const DocumentTree *tree = markdown ? tree_parse(cx, cx->arena, markdown, &theme, setup.source) : NULL;
    const Document *pages = tree ? layout_pages(cx, &setup, tree) : NULL;
    const DocxInfo docx_info = {.title = title_of(cx, &info, lang),
                                .author = info.author.in[lang],
                                .subject = info.subject.in[lang],
                                .language = language_tag(lang),
                                .notice = word(cx, "working-copy").in[lang]};
    return pages && docx_write(cx, &setup, tree, pages, &docx_info, docx);
}

static bool write_pdf(Context *cx, const Document *document, const DocumentInfo *info, const RenderOptions *render,
                      Bytes *pdf)
{
    const Lang lang = render->lang;
    const PdfInfo pdf_info = {
        .title = title_of(cx, info, lang),
        .author = info->author.in[lang],
        .subject = info->subject.in[lang],
        .language = language_tag(lang),
        .date = info->date,
        .program = render_program(render),
        .first_signer = info->first_signer,
        .attachments = info->attachments.files,
        .packed = info->attachments.packed,
        .outlines = render->cache ? render->cache->outlines : NULL,
        .colour_profile = render->cache ? render->cache->colour_profile : (Bytes){0},
    };
    return document && pdf_write(cx, document, &pdf_info, pdf);
}

bool compose_pdf(Context *cx, const Assessment *assessment, const RenderOptions *render, Bytes *pdf)
{
    enum { MANY_PAGES = 200 };
    RenderOptions own = *render;
    own.cache = render->cache ? render->cache : batch_cache_new(cx->arena);
    DocumentInfo info = heads_of(cx, assessment, render);
    PageSources sources;
    const char *markdown = fill_document(cx, assessment, render, &sources);
    if (!markdown)
        return false;
    sources.result = attachments_result(cx, assessment, render, sources.printed_checks);
    const Document *document = set_pages(cx, &info, render, markdown);
    if (!document)
        return false;
    if (document->pages.count > MANY_PAGES)
        heap_give_back();
    Buffer boxed = {.arena = cx->arena};
    EACH(const uint32_t, code_point, document->missing)
        buffer_add_code_point(&boxed, *code_point);
    sources.boxed = buffer_text(&boxed);
    info.attachments = attachments_make(cx, assessment, &own, &sources);
    return write_pdf(cx, document, &info, &own, pdf);
}

static DocumentInfo heads_of_comparison(const Context *cx, const Comparison *comparison,
                                        const RenderOptions *render)
{
    const char *kind = comparison->tracking ? "tracking" : "comparison";
    return (DocumentInfo){.kind = kind,
                          .words =
                              words_around(cx, kind, date_phrase(cx->arena, render->today), false, render->lang),
                          .template_name = "comparison",
                          .first_signer = SIGNER_COUNT,
                          .date = render->today};
}

const Document *compose_comparison_pages(Context *cx, const Comparison *comparison, const RenderOptions *render)
{
    const DocumentInfo info = heads_of_comparison(cx, comparison, render);
    const ViewOptions options = view_options(render);
    const char *markdown = compose_fill(cx, render->house_style, render->lang, info.template_name,
                                        view_comparison(cx, comparison, &options), NULL, NULL);
    return set_pages(cx, &info, render, markdown);
}

bool compose_comparison(Context *cx, const Comparison *comparison, const RenderOptions *render, Bytes *pdf)
{
    const DocumentInfo info = heads_of_comparison(cx, comparison, render);
    return write_pdf(cx, compose_comparison_pages(cx, comparison, render), &info, render, pdf);
}
