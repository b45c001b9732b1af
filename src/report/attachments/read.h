/* A document's attachments of any format up to ours, and the study that they give. */
#pragma once

#include "report/attachments/format.h"
#include "report/attachments/release.h"
#include "report/attachments/shared_data.h"
#include "report/view/view.h"

#include <jansson.h>

typedef struct {
    const char *path; /* of the PDF */
    Bundle files;
    const json_t *manifest, *review; /* each NULL when it is missing or is no JSON object */
    json_t *result;                  /* likewise; nothing changes it, but jansson walks no constant object */
    Release release;                 /* that the manifest names */
} Attachments;

Attachments attachments_open(Arena *arena, const char *path, Bundle files);
/* From the manifest. NULL, or -1, where it has no such value. */
const char *manifest_text(const Attachments *attachments, const char *key);
json_int_t manifest_number(const Attachments *attachments, const char *key);
bool manifest_flag(const Attachments *attachments, const char *key);
Lang manifest_lang(const Attachments *attachments);
/* What the view was built with, but for the house style. Returns the manifest's first key that is faulty, or NULL.
 */
const char *manifest_view_options(Arena *arena, const Attachments *attachments, ViewOptions *options);

/* The first attachment that neither the format nor the manifest accounts for, or NULL. */
const char *attachments_stranger(const Attachments *attachments);
/* The files of the user's house style, by their paths within its folder. One that is not attached has no data. */
Bundle attachments_style(Arena *arena, const Attachments *attachments);
/* Its words and, once they are read, its factors. `cache` may be NULL. */
SharedData *attachments_shared_data(Arena *arena, const Attachments *attachments, SharedDataCache *cache);
/* The house style that the pages were set with, our own templates included. It gives `cx` the catalogue of
 * `shared`, with the style's own words and any standard that the file carries. NULL after an error. */
const HouseStyle *attachments_house_style(Context *cx, const Attachments *attachments, SharedData *shared);
/* Computes with the attached factors; or with `our_tables` in place of the attached library. NULL after an error.
 */
const Ledger *attachments_ledger(Context *cx, const Attachments *attachments, SharedData *shared, bool our_tables);
/* The totals that result.json states, as a ledger without lines. NULL where it states no usable ones. */
const Ledger *attachments_summary(Arena *arena, const Attachments *attachments);
