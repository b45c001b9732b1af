/* What the files that write a Word document share. The format is ECMA-376's transitional WordprocessingML. */
#pragma once

#include "base/bundle.h"
#include "document/docx/docx.h"

#define XML_DECLARATION "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n"
#define OFFICE_SCHEMAS "http://schemas.openxmlformats.org/"
#define WORD_NAMESPACE " xmlns:w=\"" OFFICE_SCHEMAS "wordprocessingml/2006/main\""

/* A list's numbering, which goes on while its items follow each other. */
typedef struct {
    int depth;
    int first, last; /* its items' numbers, or TREE_BULLET */
} DocxList;

typedef struct {
    Context *cx;
    const Setup *setup;
    const DocumentTree *tree;
    const Document *pages;
    Buffer out;           /* the part that is being written */
    LIST(DocxList) lists; /* Word numbers them from 1 */
    Bundle pictures;      /* by their names in the package */
    size_t shapes;        /* each has a number of its own */
    double space;         /* owed to the next paragraph, in points */
    bool new_page;        /* likewise */
    bool keep;            /* the block in hand stays on a page with the next */
    bool after_table;
} DocxWriter;

/* text.c */
/* Word's unit of length, a twentieth of a point. */
long docx_twips(double points);
/* Escaped, and without the characters that XML cannot hold. */
void docx_add_escaped(Buffer *out, const char *text, size_t size);
/* The properties in which a style differs from `base`, or all of them where that is NULL. */
void docx_add_style(DocxWriter *w, const Style *style, const Style *base);
void docx_add_run(DocxWriter *w, Span span, const Style *base);
void docx_add_spans(DocxWriter *w, Spans spans, const Style *base);
/* A field, such as PAGE, with the text that it shows until Word updates it. */
void docx_add_field(DocxWriter *w, const char *instruction, const char *shown);
void docx_add_alignment(DocxWriter *w, Align align);

/* paragraph.c */
/* Opens a paragraph of this named style, and leaves its properties open. */
void docx_open_paragraph(DocxWriter *w, const char *style_id, bool keep);
/* Adds the space that is owed to the paragraph, if that is more than the `own` of its style. */
void docx_add_space(DocxWriter *w, double own);
/* `bookmark` is the number by which the contents refer to it, or 0. */
void docx_add_paragraph(DocxWriter *w, const TreeParagraph *paragraph, const char *style_id, size_t bookmark);
/* An empty paragraph, where a table needs space, a new page or an end before it. */
void docx_prepare_table(DocxWriter *w);

/* Each adds its block to the body. */
void docx_add_table(DocxWriter *w, const TreeTable *table);
void docx_add_formula(DocxWriter *w, const TreeFormula *formula);
void docx_add_chart(DocxWriter *w, const Chart *chart);
void docx_add_picture(DocxWriter *w, const TreePicture *picture);

/* Each writes one part. The body comes first, since it finds the lists and the pictures. */
void docx_write_body(DocxWriter *w);
void docx_write_styles(DocxWriter *w);
void docx_write_numbering(DocxWriter *w);
/* styles.c */
const char *docx_style_id(TextKind kind, bool listed);
Style docx_table_style(const Theme *theme);

/* zip.c. False where libzip fails. */
bool docx_zip(Arena *arena, Bundle parts, Bytes *bytes);
