/* What is loaded once, and serves every document of a run. */
#pragma once

#include "app/input.h"
#include "report/compose/compose.h"
#include "trust/verify/signatures.h"

typedef struct {
    const Library *library;
    const HouseStyle *house_style;
    Trust trust;       /* for suppliers' files; all zero, it trusts nobody */
    const char *fonts; /* the user's folder, for checking PDFs; or NULL */
} AppSetup;

/* `templates` is the folder of a house style, or NULL; its words are added to `catalogue`. False after an error. */
bool app_setup(Context *cx, Catalogue *catalogue, const char *templates, Strings factor_folders,
               Strings factor_maps, AppSetup *setup);

/* In place of a PDF, a document may be its filled template or a copy for Word. */
typedef enum { WRITE_PDF, WRITE_MARKDOWN, WRITE_DOCX } DocumentFormat;

typedef struct {
    DocumentKind kind;
    DocumentFormat format;
    Lang lang;
    Sampling sampling;
    const char *fonts;       /* the user's folder, or NULL */
    bool detached;           /* a report that does not carry its inventory */
    const InputFile *review; /* the reviewer's record, or NULL; a statement needs one */
} RenderRequest;

/* Loads the fonts, and takes today's date from SOURCE_DATE_EPOCH or the clock. False after an error. */
bool app_render_options(Context *cx, const AppSetup *setup, const RenderRequest *request, RenderOptions *render);
/* False after an error. */
bool app_today(Context *cx, Date *today);
