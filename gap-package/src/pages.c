// Keeps page faults out of calls. First touching a page costs about as much as
// a small problem does, and several times more than filling the page with rows.

#include "job.h"

#include <stdlib.h>
#include <sys/mman.h>

static const uintptr_t HUGE_PAGE = (uintptr_t)2 << 20;

// A last huge page pays if a quarter of it is used.
void advise_huge_pages(uintptr_t start, size_t bytes)
{
#ifdef MADV_HUGEPAGE
    uintptr_t first = (start + HUGE_PAGE - 1) & -HUGE_PAGE;
    uintptr_t end = (start + bytes + HUGE_PAGE / 4 * 3) & -HUGE_PAGE;
    if (first < end)
        madvise((void *)first, end - first, MADV_HUGEPAGE);
#else
    (void)start, (void)bytes;
#endif
}

#if defined(__GLIBC__) && defined(MADV_POPULATE_READ)

#include <malloc.h>

// The C heap that is set aside at loading, and the part of it that is touched.
static const size_t HEAP_BYTES = (size_t)24 << 20, TOUCHED_BYTES = (size_t)4 << 20;

// The linker's marks around this module's code and constants.
extern const char __ehdr_start[] __attribute__((visibility("hidden")));
extern const char _edata[] __attribute__((visibility("hidden")));

// Once glibc has freed a block that it mapped, it serves and keeps blocks of up
// to that size in its heap, and no longer maps each afresh.
static void prepare_pages(void)
{
    madvise((void *)__ehdr_start, (uintptr_t)_edata - (uintptr_t)__ehdr_start, MADV_POPULATE_READ);

    volatile char * volatile block = malloc(HEAP_BYTES + HUGE_PAGE);
    free((void *)block);
    if (!(block = malloc(HEAP_BYTES)))
        return;
    advise_huge_pages((uintptr_t)block, HEAP_BYTES - HUGE_PAGE);
    for (size_t i = 0; i < TOUCHED_BYTES; i += 4096)
        block[i] = 0;
    free((void *)block);
}

// A small block above them would keep the freed ones resident for good.
void return_free_pages(void)
{
    malloc_trim(HEAP_BYTES);
}

#else

static void prepare_pages(void)
{
}

void return_free_pages(void)
{
}

#endif

// Pays at loading what the first call would: besides the pages, the kernel's
// questions about the machine's memory, processors and instructions.
void warm_up(void)
{
    static const int64_t entries[] = { 1, 2, -3, 1, 1, -2, 1, 3 };

    prepare_pages();
    ak_context * context = ak_context_new();
    ak_matrix *  matrix, *basis = NULL;
    ak_context_memory_budget(context);
    ak_context_threads(context);
    ak_context_set_threads(context, 1);
    if (ak_matrix_new(context, 2, 4, entries, &matrix) == AK_OK)
        ak_graver_basis(context, matrix, &basis);
    ak_matrix_free(basis);
    ak_matrix_free(matrix);
    ak_context_free(context);
}
