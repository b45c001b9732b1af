/* What a document carries, so that it can be checked by itself. docs/verifying.md describes each attachment. */
#pragma once

/* Each rises at most once for a release. ATTACHMENTS_FORMAT rises when older programs could not read the
 * attachments. METHOD_REVISION rises, with an entry `correction.N` in the catalogue, when a figure, a rule or a
 * library row changes. LAYOUT_REVISION rises when templates, words or pages do. */
enum { ATTACHMENTS_FORMAT = 2, METHOD_REVISION = 3, LAYOUT_REVISION = 3 };

#define ATTACHED_MANIFEST "manifest.json"
#define ATTACHED_INVENTORY "inventory.xml"
#define ATTACHED_RESULT "result.json"
#define ATTACHED_FACTORS "factors.json"
#define ATTACHED_TEMPLATES "templates.json"
#define ATTACHED_VIEW "view.txt"
#define ATTACHED_SUPPLIERS "suppliers.json"
#define ATTACHED_STANDARD "standard.json" /* the files of a standard of the user's own */
/* A reviewed document has the first if it carries its inventory, and else the second. */
#define ATTACHED_RECORD "review.xml"
#define ATTACHED_REVIEW "review.json"

/* A file may have these, and the pictures and house style that its manifest names. Any other fails. */
#define ATTACHED_NAMES                                                                                             \
    ATTACHED_MANIFEST " " ATTACHED_INVENTORY " " ATTACHED_RESULT " " ATTACHED_FACTORS " " ATTACHED_TEMPLATES       \
                      " " ATTACHED_VIEW " " ATTACHED_SUPPLIERS " " ATTACHED_RECORD " " ATTACHED_REVIEW             \
                      " " ATTACHED_STANDARD

/* The keys of result.json that a document without its inventory carries. */
#define SUMMARY_KEYS                                                                                               \
    "version standard total stages functional_unit separate indicators cradle_to_gate quantified scope"
