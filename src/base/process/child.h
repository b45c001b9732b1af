/* The one way in which this program starts another process of itself. */
#pragma once

#include <sys/types.h>

typedef struct {
    pid_t process; /* 0 in the child itself, and negative where none could be started */
    int line;      /* this side's end of a socket between the two, or -1 */
} Child;

/* Returns in both processes. The child gets the signal `when_orphaned` if its parent ends first. */
Child child_start(int when_orphaned);
/* Closes the line and waits for the child. Returns its exit status, or minus the number of the signal that ended
 * it. */
int child_wait(Child child);
