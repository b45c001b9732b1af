/* What a document is made with, besides its study. */
#pragma once

#include "report/render/batch_cache.h"
#include "report/view/view.h"

/* The pictures that an inventory names. */
typedef struct {
    const Image *product, *logo;
    LIST(NamedImage) figures; /* of its own sections */
} Pictures;

typedef struct {
    DocumentKind kind;
    Lang lang;
    Date today; /* where the inventory gives no date */
    const HouseStyle *house_style;
    const Fonts *fonts; /* not needed for the Markdown alone */
    Pictures pictures;
    Sampling sampling;
    bool detached;        /* a report that does not carry its inventory */
    const char *program;  /* NULL for this one's name and version */
    const json_t *review; /* the summary of its review, or NULL */
    Bytes record;         /* that review's record, for a document that carries its inventory */
    BatchCache *cache;    /* shared by the documents of a batch; may be NULL */
} RenderOptions;

const char *render_program(const RenderOptions *render);
