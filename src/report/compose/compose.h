/* An assessment to a document: the filled Markdown, its pages, and the PDF or a copy for Word. */
#pragma once

#include "report/attachments/view_record.h"
#include "report/render/render_options.h"

/* Each must be a PNG or a JPEG within the inventory's own folder. Adds an error for one that is not. */
Pictures pictures_load(Context *cx, const Inventory *inventory);

/* Each returns NULL or false after an error. */
const char *compose_markdown(Context *cx, const Assessment *assessment, const RenderOptions *render);
const Document *compose_pages(Context *cx, const Assessment *assessment, const RenderOptions *render);
/* A working copy for Word, which carries no attachments. */
bool compose_docx(Context *cx, const Assessment *assessment, const RenderOptions *render, Bytes *docx);
bool compose_pdf(Context *cx, const Assessment *assessment, const RenderOptions *render, Bytes *pdf);
const Document *compose_comparison_pages(Context *cx, const Comparison *comparison, const RenderOptions *render);
bool compose_comparison(Context *cx, const Comparison *comparison, const RenderOptions *render, Bytes *pdf);
/* Fills a document's template. The witness and the cache may be NULL. */
const char *compose_fill(Context *cx, const HouseStyle *house_style, Lang lang, const char *name, const Data *view,
                         const MustacheWitness *witness, TemplateCache *cache);
PageWords compose_page_words(const Context *cx, DocumentKind kind, Phrase number, bool draft, Lang lang);
/* Fills a template for the terminal. A tab parts a row's cells, and the rows of a table are aligned. */
const char *compose_text(Context *cx, const HouseStyle *house_style, Lang lang, const char *name, const Data *view);
