/* What templates see. docs/template-variables.md lists every name, and each is a public contract. */
#pragma once

#include "report/style/house_style.h"
#include "report/style/kinds.h"
#include "study/compare/comparison.h"

#include <jansson.h>

typedef struct {
    DocumentKind kind;
    Date date; /* where the inventory gives none */
    bool has_logo;
    const HouseStyle *house_style;
    Sampling sampling;
    const char *program;
    const json_t *review; /* its summary (review/summary.h), or NULL */
} ViewOptions;

/* The day that a document bears: the inventory's, else `otherwise`. A statement always bears `otherwise`, which is
 * then the day of its review. */
Date view_date(const Inventory *inventory, DocumentKind kind, Date otherwise);

/* A declaration's view holds no line, supplier or finding, so that no template can give one away. */
const Data *view_build(const Context *cx, const Assessment *assessment, const ViewOptions *options);
const Data *view_comparison(const Context *cx, const Comparison *comparison, const ViewOptions *options);
