/* view.txt: what the templates took from the view, in the order in which they took it. With the templates it gives
 * the document's text again. It holds nothing that they did not use, and is never larger than that text.
 *
 * A line is "=" and a value, in which "\n" is a line break and "\\" a backslash; or the number of times that a
 * section's name holds. The first five lines are the PageWords. */
#pragma once

#include "base/long_text.h"
#include "document/template/mustache.h"

/* What stands around the text. None is NULL. */
typedef struct {
    const char *title, *number; /* in the header */
    const char *footer;         /* with {0} for the page and {1} for the count */
    const char *continued;      /* with {0} for a table's label */
    const char *watermark;      /* "" unless it is a draft */
} PageWords;

/* Begins a record in `out`. Filling a template with the witness adds to it. */
MustacheWitness view_record_start(LongText *out, PageWords words);

/* Is told of each value that the record gives otherwise than the view. `computed` is NULL where the view lacks the
 * name. A section's counts are given in digits. */
typedef void ViewJudge(void *judge, const char *name, const char *recorded, const char *computed, bool section);

typedef struct {
    Arena *arena;
    const char *at, *end;
    size_t turns_left; /* so that a small record cannot ask for endless loops */
    bool broken;
    ViewJudge *differs;
    void *judge;
    Buffer value;
} ViewReplay;

/* Reads the record's PageWords into `words`, which come in as they are computed. Filling a template with the
 * witness then gives the recorded text, whatever the view holds. */
MustacheWitness view_replay_start(ViewReplay *replay, Bytes record, PageWords *words);
/* Whether the record had the form that the templates asked for, and no more. */
bool view_replay_is_whole(const ViewReplay *replay);
