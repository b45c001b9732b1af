/* Commands that read strangers' files run in a child with limits, so that whatever a file does ends in a message.
 */
#include "cli/cli.h"

#include <signal.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SECONDS_A_FILE = 120 };

static void limit(int resource, rlim_t most)
{
    struct rlimit now;
    if (getrlimit(resource, &now) == 0 && now.rlim_cur > most)
        setrlimit(resource, &(struct rlimit){most, now.rlim_max});
}

void guard_renew(void)
{
    struct rlimit now;
    if (getrlimit(RLIMIT_CPU, &now) == 0 && now.rlim_cur != RLIM_INFINITY) {
        const rlim_t wanted = (rlim_t)(clock() / CLOCKS_PER_SEC) + SECONDS_A_FILE;
        setrlimit(RLIMIT_CPU, &(struct rlimit){wanted < now.rlim_max ? wanted : now.rlim_max, now.rlim_max});
    }
}

Status guard_run(Session *session, Status (*command)(Session *))
{
    fflush(NULL);
    const pid_t child = fork();
    if (child <= 0) { /* with no process to spare, the limits still hold */
        if (child == 0)
            prctl(PR_SET_PDEATHSIG, SIGTERM);
        limit(RLIMIT_CORE, 0);
        limit(RLIMIT_CPU,
              (rlim_t)SECONDS_A_FILE * (session->options.operands.count ? session->options.operands.count : 1));
#ifndef __SANITIZE_ADDRESS__
        limit(RLIMIT_AS, (rlim_t)3 << 30);
#endif
        return command(session);
    }
    int ended = 0;
    if (waitpid(child, &ended, 0) == child && WIFEXITED(ended))
        return status_of_child(ended);
    context_fail(&session->cx, (Place){0}, "reading-stopped");
    return STATUS_BAD_INPUT;
}
