#include "report/compose.h"

#include "base/file.h"
#include "footprint/standard.h"
#include "pdf/pdf.h"
#include "report/escape.h"

#include <string.h>

static const Image *load_picture(Context *cx, const Inventory *inventory, const Node *node, const char *attribute)
{
    const char *given = node_code(node, attribute);
    if (!given)
        return NULL;
    Buffer name = {.arena = cx->arena}; /* Windows writes its paths with backslashes */
    for (const char *c = given; *c; c++)
        buffer_add_char(&name, (char)(*c == '\\' ? '/' : *c));
    Bytes bytes;
    if (!file_read_inside(cx, path_folder(cx->arena, inventory->path), name.data, node->place, &bytes))
        return NULL;
    return image_decode(cx, bytes, given, node->place);
}

Pictures pictures_load(Context *cx, const Inventory *inventory)
{
    Pictures pictures = {.logo = load_picture(cx, inventory, inventory->report, "logo")};
    pictures.product = load_picture(cx, inventory, inventory->product, "image");
    return pictures;
}

static const Image *logo_of(const Edition *edition)
{
    return edition->pictures.logo ? edition->pictures.logo : edition->house->logo;
}

static const char *kind_name(const Edition *edition)
{
    return edition->kind == DOCUMENT_REPORT ? "report" : "declaration";
}

static TemplateSource template_of(Context *cx, const Assessment *assessment, const Edition *edition)
{
    const char *name = edition->kind == DOCUMENT_REPORT ? assessment->ledger->standard->dialect.id : "declaration";
    return house_template(cx, edition->house, edition->lang, name);
}

static const char *fill(Context *cx, const Assessment *assessment, const Edition *edition, TemplateSource source)
{
    /* The view is several times the size of the text, and is not needed after it. */
    Context scratch = {.arena = arena_new(), .catalogue = cx->catalogue};
    const Data *view =
        view_build(&scratch, assessment,
                   &(ViewOptions){edition->kind, edition->today, logo_of(edition) != NULL, edition->house});
    const MustacheOptions options = {.lang = edition->lang,
                                     .escape = escape_markdown,
                                     .absent = word(cx, "not-provided").in[edition->lang],
                                     .strict = true,
                                     .inline_partials = true,
                                     .find_partial = house_template,
                                     .shelf = edition->house};
    const char *markdown = mustache_render(cx, source, view, &options);
    arena_free(scratch.arena);
    return cx->errors ? NULL : markdown;
}

const char *compose_markdown(Context *cx, const Assessment *assessment, const Edition *edition)
{
    return fill(cx, assessment, edition, template_of(cx, assessment, edition));
}

static void warn_of_missing(Context *cx, const Document *document, const Inventory *inventory, Place otherwise)
{
    EACH(const uint32_t, code_point, document->missing) {
        Buffer character = {.arena = cx->arena};
        buffer_add_code_point(&character, *code_point);
        const Node *node = node_holding(inventory->root, character.data);
        WARN(cx, node ? node->place : otherwise, "glyph-missing",
             plain(text_format(cx->arena, "U+%04X", *code_point)));
    }
}

const Document *compose_pages(Context *cx, const Assessment *assessment, const Edition *edition)
{
    const Inventory *inventory = assessment->ledger->inventory;
    const Lang lang = edition->lang;
    const TemplateSource source = template_of(cx, assessment, edition);
    const char *markdown = fill(cx, assessment, edition, source);
    if (!markdown)
        return NULL;
    Setup setup = {
        .fonts = edition->fonts,
        .theme = edition->house->theme,
        .title = word_in(cx, "document", kind_name(edition)).in[lang],
        .number = SAY(cx, "page-number-label", node_text(inventory->report, "number")).in[lang],
        .footer = word(cx, "page-footer").in[lang],
        .continued = word(cx, "table-continued").in[lang],
        .watermark = assessment->errors ? word(cx, "draft").in[lang] : NULL,
        .source = {source.file, 0},
    };
    setup.theme.indent = lang == LANG_ZH;
    if (logo_of(edition))
        PUSH(cx->arena, setup.images, (NamedImage){"logo", logo_of(edition)});
    if (edition->pictures.product)
        PUSH(cx->arena, setup.images, (NamedImage){"product", edition->pictures.product});
    const Document *document = typeset(cx, &setup, markdown);
    if (document)
        warn_of_missing(cx, document, inventory, setup.source);
    return document;
}

bool compose_pdf(Context *cx, const Assessment *assessment, const Edition *edition, Bytes *pdf)
{
    const Inventory *inventory = assessment->ledger->inventory;
    const Document *document = compose_pages(cx, assessment, edition);
    const Phrase producer = node_text(inventory->producer, "name");
    const PdfInfo info = {
        .title = JOIN(cx->arena, plain(" "), word_in(cx, "document", kind_name(edition)),
                      node_text(inventory->report, "number"))
                     .in[edition->lang],
        .author = (edition->kind == DOCUMENT_REPORT ? node_text(inventory->report, "issuer") : producer)
                      .in[edition->lang],
        .subject = JOIN(cx->arena, plain(" "), node_text(inventory->product, "model"),
                        node_text(inventory->product, "name"))
                       .in[edition->lang],
        .language = edition->lang == LANG_ZH ? "zh-CN" : "en",
        .date = node_has(inventory->report, "date") ? node_date(inventory->report, "date") : edition->today,
    };
    return document && pdf_write(cx, document, &info, pdf);
}
