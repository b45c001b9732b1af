/* The limits on a process that reads strangers' files, so that whatever a file does ends in a message. */
#pragma once

#include "base/text.h"

/* Caps this process's memory, and its time for that many files. */
void limits_apply(size_t files);
/* Gives a limited process the time for one more file. */
void limits_renew(void);
/* Gives a limited process the memory and time for a very long report, in proportion to its size. */
void limits_allow_for(size_t pdf_bytes);
/* Does the work in a limited child. It returns in both processes: in the child with the work's result, and in the
 * parent with the child's exit status, or below 0 where a signal stopped the child. Where the reader of the
 * child's output has gone, the parent ends as any program does then. */
int limits_run(size_t files, int (*work)(void *data), void *data);
/* Does the work in a limited child, and gives the text that it returns. That is empty where the child was stopped.
 */
const char *limits_ask(Arena *arena, const char *(*work)(void *data), void *data);
