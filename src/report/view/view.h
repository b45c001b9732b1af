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

/* What every document states of its study, whether or not it carries the inventory. */
typedef struct {
    const Ledger *ledger; /* only its standard, unit, stages and totals are read */
    Phrase number, producer, product, model, unit_per;
    const char *inventory_sha256;
    Date date, from, to;
    const char *gwp_set; /* NULL where neither it nor the period is known */
    bool draft;
} StudySummary;

/* The day that a document bears: the inventory's, else `otherwise`. A statement always bears `otherwise`, which is
 * then the day of its review. */
Date view_date(const Inventory *inventory, DocumentKind kind, Date otherwise);

/* A declaration's view holds no line, supplier or finding, so that no template can give one away. */
const Data *view_build(const Context *cx, const Assessment *assessment, const ViewOptions *options);
/* The names of that view which follow from the summary and the review alone. */
const Data *view_of_summary(const Context *cx, const StudySummary *summary, const ViewOptions *options);
const Data *view_comparison(const Context *cx, const Comparison *comparison, const ViewOptions *options);
