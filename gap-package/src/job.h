// One call from GAP, from reading its arguments to building its answer.
//
// All of a job's state is on the C stack or owned by its Job, so a break loop
// may start other jobs, and a GAP error that jumps past it leaks nothing.

#ifndef AFFINE_KERNEL_JOB_H
#define AFFINE_KERNEL_JOB_H

// GAP's headers are not written for -Wextra.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wsign-compare"
#include "gap_all.h"
#pragma GCC diagnostic pop

#include "operation.h"

_Static_assert(sizeof(UInt) == sizeof(uint64_t), "AffineKernel needs a 64-bit GAP");

// Entries cross the boundary in blocks of this many.
enum { BLOCK_ENTRIES = 2048 };

// A row in GAP takes a bag header, a length, a master pointer and its place in
// the outer list, and then a word for each entry.
enum { ROW_BYTES = 5 * sizeof(Obj), ENTRY_BYTES = sizeof(Obj) };

typedef enum {
    RUNNING,
    MALFORMED,       // an argument does not have its shape
    KERNEL_ERROR,    // `status` and the context's message say why
    OVER_BUDGET,     // the GAP lists would pass the budget
    NO_ROOM,         // or the memory that the system and GAP allow
    INTERRUPTED,
    THROWN           // a GAP error is on its way to an outer handler
} JobState;

typedef struct {
    Call      call;
    Obj       caller;    // the name of the user's function
    JobState  state;
    ak_status status;
    void *    scratch;
    size_t    scratch_bytes;
    double    seconds;             // from the start to the kernel's last callback
    double    next_report;         // in seconds from the start
    Int       usual_minimum_kb;    // GAP's -m, while make_room overrides it
} Job;

// job.c. Those that return bool say whether the job goes on.
Obj    run_job(Obj caller, const Operation * operation, Obj arguments, Int first);
void   afford_lists(Obj caller, size_t lists, size_t entries);
bool   stop_job(Job * job, JobState state);
bool   kernel_succeeded(Job * job, ak_status status);
bool   not_interrupted(Job * job);
void * job_scratch(Job * job, size_t bytes);    // NULL stops the job

// read.c
bool read_argument(Job * job, int position, int shape, Obj value);

// build.c; 0 stops the job.
Obj build_result(Job * job, int position, int shape);

// room.c
bool make_room(Job * job, size_t bytes, size_t bags);
void release_room(Job * job);

// pages.c
void advise_huge_pages(uintptr_t start, size_t bytes);
void return_free_pages(void);
void warm_up(void);

// module.c
Obj    package_component(const char * name);
size_t memory_option(void);    // 0 for the default
size_t threads_option(void);

#endif
