/* The parts of a Word file, and the lists that name them. */
#include "document/docx/writer.h"

#include <string.h>

#define WORD_TYPE "application/vnd.openxmlformats-officedocument.wordprocessingml."
#define RELATION OFFICE_SCHEMAS "officeDocument/2006/relationships/"
#define OPEN_RELATIONS XML_DECLARATION "<Relationships xmlns=\"" OFFICE_SCHEMAS "package/2006/relationships\">"

static void add_header_text(DocxWriter *w, const char *text, Colour colour)
{
    const Style base = style_of_running_text(&w->tree->theme);
    Style style = base;
    style.colour = colour;
    docx_add_run(w, (Span){text ? text : "", style}, &base);
}

/* A cover's header has the notice alone, but for the word that marks a draft. */
static void write_header(DocxWriter *w, const char *notice, bool cover)
{
    const Theme *theme = &w->tree->theme;
    buffer_add(&w->out, XML_DECLARATION "<w:hdr" WORD_NAMESPACE ">"
                                        "<w:p><w:pPr><w:pStyle w:val=\"Header\"/><w:jc w:val=\"center\"/></w:pPr>");
    add_header_text(w, notice, theme->alert);
    buffer_add(&w->out, "</w:p><w:p><w:pPr><w:pStyle w:val=\"Header\"/>");
    if (!cover)
        buffer_format(&w->out,
                      "<w:pBdr><w:bottom w:val=\"single\" w:sz=\"4\" w:space=\"2\" w:color=\"%06X\"/></w:pBdr>",
                      theme->rule);
    buffer_add(&w->out, "</w:pPr>");
    add_header_text(w, cover ? NULL : w->setup->title, theme->muted);
    buffer_add(&w->out, "<w:r><w:tab/></w:r>");
    add_header_text(w, w->setup->watermark, theme->alert);
    buffer_add(&w->out, "<w:r><w:tab/></w:r>");
    add_header_text(w, cover ? NULL : w->setup->number, theme->muted);
    buffer_add(&w->out, "</w:p></w:hdr>");
}

static void write_footer(DocxWriter *w)
{
    Arena *arena = w->cx->arena;
    buffer_add(&w->out,
               XML_DECLARATION "<w:ftr" WORD_NAMESPACE "><w:p><w:pPr><w:pStyle w:val=\"Footer\"/></w:pPr>");
    for (const char *at = w->setup->footer; *at;) {
        size_t size = 0;
        while (at[size] && !text_starts(at + size, "{0}") && !text_starts(at + size, "{1}"))
            size++;
        if (size)
            add_header_text(w, text_copy(arena, at, size), w->tree->theme.muted);
        else if (at[1] == '0')
            docx_add_field(w, "PAGE", "1");
        else
            docx_add_field(w, "NUMPAGES", text_format(arena, "%zu", w->pages->pages.count));
        at += size ? size : strlen("{0}");
    }
    buffer_add(&w->out, "</w:p></w:ftr>");
}

/* Word breaks its pages elsewhere than we do, so it is asked to update the contents when it opens the file. */
static void write_settings(DocxWriter *w)
{
    bool has_contents = false;
    EACH(const TreeBlock, block, w->tree->blocks)
        has_contents = has_contents || block->kind == BLOCK_CONTENTS;
    buffer_format(&w->out,
                  XML_DECLARATION
                  "<w:settings" WORD_NAMESPACE ">%s<w:compat><w:doNotExpandShiftReturn/>"
                  "<w:compatSetting w:name=\"compatibilityMode\""
                  " w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat></w:settings>",
                  has_contents ? "<w:updateFields w:val=\"true\"/>" : "");
}

static void write_properties(Buffer *out, const DocxInfo *info)
{
    const char *const properties[][2] = {{"title", info->title},
                                         {"creator", info->author},
                                         {"subject", info->subject},
                                         {"description", info->notice},
                                         {"language", info->language}};
    buffer_add(out, XML_DECLARATION "<cp:coreProperties xmlns:dc=\"http://purl.org/dc/elements/1.1/\""
                                    " xmlns:cp=\"" OFFICE_SCHEMAS "package/2006/metadata/core-properties\">");
    for (size_t i = 0; i < COUNT_OF(properties); i++) {
        if (!properties[i][1])
            continue;
        buffer_format(out, "<dc:%s>", properties[i][0]);
        docx_add_escaped(out, properties[i][1], strlen(properties[i][1]));
        buffer_format(out, "</dc:%s>", properties[i][0]);
    }
    buffer_add(out, "</cp:coreProperties>");
}

typedef struct {
    Bundle parts;
    Buffer types, relations; /* the entries of the two lists */
} Parts;

/* Takes what has been written as the part of this name. */
static void take_part(DocxWriter *w, Parts *all, const char *name)
{
    PUSH(w->cx->arena, all->parts, (Member){name, buffer_bytes(&w->out)});
    w->out = (Buffer){.arena = w->out.arena};
}

/* The same for word/STEM.xml, to which the body refers by that stem. */
static void take_related_part(DocxWriter *w, Parts *all, const char *stem, const char *kind)
{
    take_part(w, all, text_format(w->cx->arena, "word/%s.xml", stem));
    buffer_format(&all->types, "<Override PartName=\"/word/%s.xml\" ContentType=\"" WORD_TYPE "%s+xml\"/>", stem,
                  kind);
    buffer_format(&all->relations, "<Relationship Id=\"%s\" Type=\"" RELATION "%s\" Target=\"%s.xml\"/>", stem,
                  kind, stem);
}

static void add_pictures(DocxWriter *w, Parts *all)
{
    for (size_t i = 0; i < w->pictures.count; i++) {
        const Member *picture = &w->pictures.items[i];
        const Member part = {text_format(w->cx->arena, "word/%s", picture->name), picture->bytes};
        PUSH(w->cx->arena, all->parts, part);
        buffer_format(&all->relations, "<Relationship Id=\"image%zu\" Type=\"" RELATION "image\" Target=\"%s\"/>",
                      i + 1, picture->name);
    }
}

static void add_lists(DocxWriter *w, Parts *all)
{
    buffer_format(&w->out, OPEN_RELATIONS "%s</Relationships>", buffer_text(&all->relations));
    take_part(w, all, "word/_rels/document.xml.rels");
    buffer_add(&w->out, OPEN_RELATIONS "<Relationship Id=\"document\" Type=\"" RELATION
                                       "officeDocument\" Target=\"word/document.xml\"/>"
                                       "<Relationship Id=\"core\" Type=\"" OFFICE_SCHEMAS
                                       "package/2006/relationships/metadata/core-properties\""
                                       " Target=\"docProps/core.xml\"/></Relationships>");
    take_part(w, all, "_rels/.rels");
    buffer_format(
        &w->out,
        XML_DECLARATION
        "<Types xmlns=\"" OFFICE_SCHEMAS "package/2006/content-types\">"
        "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
        "<Default Extension=\"png\" ContentType=\"image/png\"/>"
        "<Default Extension=\"jpeg\" ContentType=\"image/jpeg\"/>"
        "<Override PartName=\"/word/document.xml\" ContentType=\"" WORD_TYPE "document.main+xml\"/>"
        "<Override PartName=\"/docProps/core.xml\""
        " ContentType=\"application/vnd.openxmlformats-package.core-properties+xml\"/>%s</Types>",
        buffer_text(&all->types));
    all->parts.items[0].bytes = buffer_bytes(&w->out);
}

bool docx_write(Context *cx, const Setup *setup, const DocumentTree *tree, const Document *pages,
                const DocxInfo *info, Bytes *bytes)
{
    Arena *scratch = arena_new();
    DocxWriter w = {.cx = cx, .setup = setup, .tree = tree, .pages = pages, .out = {.arena = scratch}};
    Parts all = {.types = {.arena = scratch}, .relations = {.arena = scratch}};
    take_part(&w, &all, "[Content_Types].xml"); /* programs expect it first, but it is known only at the end */
    docx_write_body(&w);
    take_part(&w, &all, "word/document.xml");
    docx_write_styles(&w);
    take_related_part(&w, &all, "styles", "styles");
    docx_write_numbering(&w);
    take_related_part(&w, &all, "numbering", "numbering");
    write_settings(&w);
    take_related_part(&w, &all, "settings", "settings");
    write_header(&w, info->notice, false);
    take_related_part(&w, &all, "header1", "header");
    write_header(&w, info->notice, true);
    take_related_part(&w, &all, "header2", "header");
    write_footer(&w);
    take_related_part(&w, &all, "footer1", "footer");
    write_properties(&w.out, info);
    take_part(&w, &all, "docProps/core.xml");
    add_pictures(&w, &all);
    add_lists(&w, &all);
    const bool good = docx_zip(cx->arena, all.parts, bytes);
    if (!good)
        context_fail(cx, (Place){0}, "docx-failed");
    arena_free(scratch);
    return good;
}
