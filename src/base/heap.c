#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): for madvise */
#include "base/heap.h"

#include <malloc.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

/* A report needs about this much. Getting it a small page at a time, and giving it back between one step and the
 * next, takes a fifth of a cold run. So glibc is told to keep it, and Linux to give it in huge pages. */
enum { USUAL_BYTES = 10 << 20 };

void heap_prepare(void)
{
#if defined __GLIBC__ && defined MADV_HUGEPAGE
    mallopt(M_MMAP_THRESHOLD, USUAL_BYTES + 1024);
    mallopt(M_TRIM_THRESHOLD, 2 * USUAL_BYTES);
    mallopt(M_MXFAST, 0); /* cmark and jansson free many small blocks, which would only be merged later */
    char *room = malloc(USUAL_BYTES);
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    if (room)
        madvise(room + page - (uintptr_t)room % page, USUAL_BYTES - page, MADV_HUGEPAGE);
    free(room);
#endif
}

void heap_give_back(void)
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}
