// The fuzzer's trials. Each draws a small problem, asks the library, and
// checks the answer against a definition.

#ifndef FUZZ_H
#define FUZZ_H

#include "support.h"

typedef struct {
    Table * table[MAX_RESULTS];    // NULL where the library gave NULL
    bool    flag[MAX_RESULTS];
} Answer;

// Runs an operation of the glue's tables, which must succeed, on a random
// number of threads. It takes over the matrices, in the order of its slots;
// NUMBER slots take `number`.
Answer ask_with(const char * operation, size_t number, ak_matrix * const in[MAX_ARGUMENTS]);
#define ASK(operation, ...) ask_with(operation, 0, (ak_matrix * [MAX_ARGUMENTS]){ __VA_ARGS__ })

// 1, or sometimes an edge, for problems whose answer does not change with it.
Factor random_scale(void);

void hilbert_trial(void);

#endif
