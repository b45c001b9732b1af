/* Holds a text that a file states against the one that its data give today. */
#pragma once

#include "trust/verify/figures.h"

/* Start one with its first four members. */
typedef struct {
    const Context *cx;
    Check *check;
    Release release;
    const char *inventory; /* its text, or NULL where there is only a summary */
    size_t differences[CHECK_FAILED + 1];
} ValueCheck;

/* A file of this release must state the same text. One of an earlier release may have rounded a figure to another
 * place; and where its words differ, nothing shows which are right, so the result is CHECK_INCOMPLETE. */
CheckResult value_compare(Release release, const char *stated, const char *computed);
/* A ViewJudge, whose state is a ValueCheck. It adds a remark for each of the first few values that differ. */
void value_judge(void *state, const char *name, const char *recorded, const char *computed, bool section);
