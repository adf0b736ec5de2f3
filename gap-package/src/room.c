// Grows GAP's workspace ahead of a large answer.
//
// Left alone, GASMAN grows by a seventh at each full collection, so building
// costs many of them; and when it cannot grow, it ends the process.

#include "job.h"

#ifdef USE_GASMAN

#include "sysmem.h"

#include <sys/mman.h>

// Below this, a collection made in advance would cost more than it saves.
static const size_t LARGE_BYTES = (size_t)32 << 20;

// GASMAN keeps one master pointer for every seven free words.
static const size_t FREE_BYTES_PER_BAG = 7 * sizeof(Obj);

// SyGasmanNumbers holds kilobytes, and is indexed by whether the collection was full.
enum { WORKSPACE_KB = 6 };

static Int workspace_kb(void)
{
    Int full = SyGasmanNumbers[1][WORKSPACE_KB], partial = SyGasmanNumbers[0][WORKSPACE_KB];
    return full > partial ? full : partial;
}

// Most of the time of building goes to first touching each page, so the next
// `bytes` of the heap, where the answer will lie, are asked for in huge pages.
static void advise_huge_pages(size_t bytes)
{
#ifdef MADV_HUGEPAGE
    const uintptr_t page = (uintptr_t)2 << 20;
    uintptr_t       start = (uintptr_t)CONST_ADDR_OBJ(NewEmptyPlist());
    uintptr_t       first = (start + page - 1) & -page, end = (start + bytes) & -page;
    if (first < end)
        madvise((void *)first, end - first, MADV_HUGEPAGE);
#else
    (void)bytes;
#endif
}

bool make_room(Job * job, size_t bytes, size_t bags)
{
    if (bytes < LARGE_BYTES)
        return true;
    // Master pointers take their seventh out of the free space.
    size_t wanted = bytes + bytes / 5;
    if (wanted < bags * FREE_BYTES_PER_BAG)
        wanted = bags * FREE_BYTES_PER_BAG;
    if (SyStorKill != 0 && workspace_kb() + (Int)((wanted + wanted / 4) >> 10) > SyStorKill)
        return stop_job(job, NO_ROOM);
    if (!CollectBags(wanted, 0))
        return stop_job(job, NO_ROOM);
    // A collection for want of master pointers must not give the room back.
    if (!job->usual_minimum_kb)
        job->usual_minimum_kb = SyStorMin;
    if (SyStorMin < workspace_kb())
        SyStorMin = workspace_kb();
    advise_huge_pages(bytes);
    return not_interrupted(job);
}

void release_room(Job * job)
{
    if (job->usual_minimum_kb)
        SyStorMin = job->usual_minimum_kb;
}

#else

bool make_room(Job * job, size_t bytes, size_t bags)
{
    (void)bytes, (void)bags;
    return not_interrupted(job);
}

void release_room(Job * job)
{
    (void)job;
}

#endif
