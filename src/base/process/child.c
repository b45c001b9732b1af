#include "base/process/child.h"

#include <errno.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

Child child_start(int when_orphaned)
{
    enum { PARENT_END, CHILD_END, END_COUNT };
    int ends[END_COUNT];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return (Child){-1, -1};
    fflush(NULL); /* or both processes would write what is buffered */
    const pid_t process = fork();
    if (process == 0) {
        prctl(PR_SET_PDEATHSIG, when_orphaned);
        close(ends[PARENT_END]);
        return (Child){0, ends[CHILD_END]};
    }
    close(ends[CHILD_END]);
    if (process > 0)
        return (Child){process, ends[PARENT_END]};
    close(ends[PARENT_END]);
    return (Child){-1, -1};
}

int child_wait(Child child)
{
    close(child.line);
    int ended = 0;
    while (waitpid(child.process, &ended, 0) < 0)
        if (errno != EINTR)
            return -1;
    return WIFEXITED(ended) ? WEXITSTATUS(ended) : -WTERMSIG(ended);
}
