// The fuzzer's trials. Each draws a small problem, asks the library, and
// checks the answer against a definition.

#ifndef FUZZ_H
#define FUZZ_H

#include "support.h"

typedef struct {
    Table * table[MAX_RESULTS];    // NULL where the library gave NULL
    bool    flag[MAX_RESULTS];
} Answer;

// What becomes of the first result when all arguments are multiplied by a number.
typedef enum { UNCHANGED, MULTIPLIED, NO_LAW } Law;

// Runs an operation of the glue's tables, which must succeed, on a random
// number of threads. Often it runs it again on a multiple at the edge of an
// integer width, and checks the law.
Answer ask(const char * operation, Law law, const Table * const in[MAX_ARGUMENTS]);
#define ASK(operation, law, ...) ask(operation, law, (const Table * [MAX_ARGUMENTS]){ __VA_ARGS__ })
#define ROWS_OF(...) (ASK(__VA_ARGS__).table[0])
#define FLAG_OF(...) (ASK(__VA_ARGS__).flag[0])
#define NUMBER_OF(...) (ROWS_OF(__VA_ARGS__)->entries[0])

// Ends a trial that is too large for its oracle.
_Noreturn void give_up(void);

void hilbert_trial(void);
void semigroup_trial(void);
void signed_trial(void);
void submonoid_trial(void);
void ideal_trial(void);
void relations_trial(void);
void intersection_trial(void);
void modular_trial(void);
void numerical_trial(void);
void cone_trial(void);
void polyhedron_trial(void);

// fuzz_monoid.c: monoids in N^d, by their definition.

// Which points of the cube from 0 to `side` lie in a set.
typedef struct {
    size_t    dimension;
    int64_t   side;
    int64_t * member;
} Cube;

#define FOR_POINTS(point, dimension, low, high)                                                    \
    for (int64_t point[MAX_DIMENSION], more = (first_point(point, dimension, low), 1); more;       \
         more = next_point(point, dimension, low, high))
#define FOR_ROWS(row, table)                                                                       \
    for (int64_t *row = (table)->entries, left = (table)->rows; left--; row += (table)->columns)

Cube    sweep(const Table * starts, const Table * generators, int64_t side);    // NULL starts at 0
bool    in_cube(const Cube * cube, const int64_t * point);
bool    holds_difference(const Cube * cube, const int64_t * a, const int64_t * b);
Table * all_factorizations(const Table * generators, const int64_t * element);    // sorted
Table * random_generators(size_t most, size_t dimension, int64_t largest);        // none is 0
Table * random_sums(const Table * generators, size_t count, int64_t most_terms);
Table * one_row(const int64_t * row, size_t columns);
Table * transposed(const Table * table);
int64_t largest_entry(const Table * table);
bool    is_zero(const int64_t * vector, size_t length);
bool    is_below(const int64_t * a, const int64_t * b, size_t length);

// x times the generators.
int64_t * image(const Table * generators, const int64_t * x);

#endif
