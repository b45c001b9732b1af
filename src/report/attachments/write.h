/* Makes the attachments from which a document can be computed again, and its pages checked. */
#pragma once

#include "report/attachments/format.h"
#include "report/render/render_options.h"

#include <jansson.h>

/* What a document's pages were made from. */
typedef struct {
    Bundle style;           /* the files of the user's own that were used */
    Bundle templates;       /* the built-in ones that were */
    Bytes view;             /* see view_record.h */
    json_t *printed_checks; /* see printed_checks.h */
    Bytes result;           /* from attachments_result() */
    const char *boxed;      /* the characters that no face had */
    bool has_logo;
} PageSources;

typedef struct {
    Bundle files;
    Bundle packed; /* those of them that have been compressed already */
} AttachedFiles;

/* result.json. It takes much memory on the way, so it is best made before the pages are. */
Bytes attachments_result(const Context *cx, const Assessment *assessment, const RenderOptions *render,
                         json_t *printed_checks);
/* The options must have a cache, and the
 * result lasts until that is next used. */
AttachedFiles attachments_make(const Context *cx, const Assessment *assessment, const RenderOptions *render,
                               const PageSources *sources);
/* The faces and the libraries that decide what pages look like. The caller owns the value. */
json_t *attachments_fonts_and_libraries_json(Arena *arena, const Fonts *fonts);
