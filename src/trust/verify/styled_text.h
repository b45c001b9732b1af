/* Holds the runs of one text against its spans: each must have the colour, the face and the size that the tree
 * gives it, and each glyph its place beside the last. That the runs spell the text is checked elsewhere. */
#pragma once

#include "trust/verify/expected_text.h"
#include "trust/verify/faces.h"
#include "trust/verify/glyph_places.h"

/* What all texts of one document share. */
typedef struct {
    FaceRoles *faces;
    const char *boxed;
    double least_scale; /* of the sizes in the tree: less than 1 where the type may shrink to fit one page */
    double scale;       /* that the pages have; 0 until a run shows it */
} DocumentType;

/* Start one with its first three members. */
typedef struct {
    const Spans *spans;
    const SpanJoin *joins; /* for each span of a formula; else NULL */
    bool shrinks;          /* as a whole, until it fits: a formula, or a part of the header */
    double own_scale;      /* that it has then; 0 until a run shows it */
    size_t span;
    const char *rest; /* of that span; NULL before the first run */
    LetterGap gap;    /* since the last letter */
    GlyphPlaces places;
} StyledText;

/* Takes the text's next run. Returns NULL, or the key of the remark that says what is wrong with it. */
const char *styled_text_add(StyledText *text, DocumentType *type, const PageRun *run);
/* Whether no letter is left. */
bool styled_text_is_done(StyledText *text, const DocumentType *type);
/* The text runs on to another page. */
void styled_text_turn_page(StyledText *text);
/* Whether the run has this style, at the scale that it has itself. */
bool styled_run_has(DocumentType *type, const PageRun *run, const Style *style);
