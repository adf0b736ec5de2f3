// Grows GAP's workspace ahead of a large answer.
//
// Left alone, GASMAN grows by a seventh at each full collection, so building
// costs many of them; and when it cannot grow, it ends the process.

#include "job.h"

#ifdef USE_GASMAN

#include "sysmem.h"

// An answer below this is left to GAP, like any other allocation.
static const size_t SMALL_BYTES = (size_t)1 << 19;

// Taken to be free while there has been no collection to tell.
static const size_t ASSUMED_FREE_BYTES = (size_t)32 << 20;

// GASMAN keeps one master pointer for every seven free words.
static const size_t FREE_BYTES_PER_BAG = 7 * sizeof(Obj);

// A new workspace has about this many master pointers to spare.
static const size_t MANY_BAGS = (size_t)1 << 20;

enum { FREE_KB = 5, WORKSPACE_KB = 6 };

// A figure of the last collection. A full one clears those of the partial ones.
static Int last_collection(int figure)
{
    return SyGasmanNumbers[SyGasmanNumbers[0][WORKSPACE_KB] == 0][figure];
}

// Where the next bag will lie.
static uintptr_t frontier(void)
{
    return (uintptr_t)CONST_ADDR_OBJ(NewEmptyPlist());
}

static bool has_room(size_t bytes)
{
    if (last_collection(WORKSPACE_KB) == 0)
        return bytes <= ASSUMED_FREE_BYTES;
    uintptr_t end = frontier() + bytes;
    return end <= (uintptr_t)YoungBags + ((size_t)last_collection(FREE_KB) << 10);
}

static bool grow_workspace(Job * job, size_t bytes, size_t bags)
{
    // Master pointers take their seventh out of the free space.
    size_t wanted = bytes + bytes / 5;
    if (wanted < bags * FREE_BYTES_PER_BAG)
        wanted = bags * FREE_BYTES_PER_BAG;
    Int most_kb = last_collection(WORKSPACE_KB) + (Int)((wanted + wanted / 4) >> 10);
    if ((SyStorKill != 0 && most_kb > SyStorKill) || !CollectBags(wanted, 0))
        return false;
    // A collection for want of master pointers must not give the room back.
    if (!job->usual_minimum_kb)
        job->usual_minimum_kb = SyStorMin;
    if (SyStorMin < last_collection(WORKSPACE_KB))
        SyStorMin = last_collection(WORKSPACE_KB);
    // Only now does the room count as free. Left for later, the collection that
    // adds its master pointers would have to mark and move half of the answer.
    if (bags > MANY_BAGS && not_interrupted(job)) {
        advise_huge_pages(frontier(), bytes);
        CollectBags(0, 1);
    }
    return true;
}

bool make_room(Job * job, size_t bytes, size_t bags)
{
    if (bytes < SMALL_BYTES)
        return true;
    if (!has_room(bytes) && !grow_workspace(job, bytes, bags))
        return stop_job(job, NO_ROOM);
    advise_huge_pages(frontier(), bytes);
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
