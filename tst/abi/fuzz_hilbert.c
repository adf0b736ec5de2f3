// Hilbert and Graver bases, against a sweep of a box.

#include "fuzz.h"

#include <stdlib.h>

typedef enum { EQUATIONS, INEQUALITIES, GRAVER } Kind;

typedef struct {
    Kind   kind;
    Table *matrix, *moduli;
} System;

static bool solves(const System * system, const int64_t * x)
{
    size_t n = system->matrix->columns;
    for (size_t j = 0; j < n; j++)
        if (x[j] < 0 && system->kind != GRAVER)
            return false;
    for (size_t i = 0; i < system->matrix->rows; i++) {
        int64_t value = dot(row_of(system->matrix, i), x, n);
        if (i < system->moduli->columns)
            value %= system->moduli->entries[i];
        if (system->kind == INEQUALITIES ? value < 0 : value != 0)
            return false;
    }
    return true;
}

// Whether x is `part` plus a solution in the same orthant.
static bool splits(const System * system, const int64_t * x, const int64_t * part)
{
    int64_t rest[MAX_DIMENSION];
    for (size_t j = 0; j < system->matrix->columns; j++) {
        rest[j] = x[j] - part[j];
        if (llabs(rest[j]) + llabs(part[j]) != llabs(x[j]))
            return false;
    }
    return solves(system, rest);
}

static size_t parts_of(const System * system, const int64_t * x, const Table * basis)
{
    size_t parts = 0;
    for (size_t i = 0; i < basis->rows; i++)
        parts += splits(system, x, row_of(basis, i));
    return parts;
}

void hilbert_trial(void)
{
    static const char * const names[] = { "hilbert_basis_of_equations",
                                          "hilbert_basis_of_inequalities", "graver_basis" };
    static const int64_t      sides[] = { 0, 200, 100, 30, 13, 7, 5 };

    size_t  n = random_between(1, 6), rows = random_between(1, n > 4 ? 2 : 3);
    int64_t size = random_between(1, n < 4 ? 12 : 4);
    System  system = { random_between(EQUATIONS, GRAVER), random_table(rows, n, -size, size), 0 };
    system.moduli = random_table(1, system.kind == EQUATIONS ? random_between(0, rows) : 0, 1, 7);

    Table * basis = ROWS_OF(names[system.kind], UNCHANGED, system.matrix, system.moduli);
    CHECK(basis && basis->columns == n && is_sorted_set(basis));
    for (size_t i = 0; i < basis->rows && i < 500; i++) {
        size_t          sample = basis->rows > 500 ? (size_t)random_between(0, basis->rows - 1) : i;
        const int64_t * x = row_of(basis, sample);
        CHECK(dot(x, x, n) > 0 && solves(&system, x) && parts_of(&system, x, basis) == 1);
    }
    int64_t low = system.kind == GRAVER ? -sides[n] / 2 : 0;
    FOR_POINTS(x, n, low, low + sides[n])
        if (solves(&system, x) && dot(x, x, n) > 0) {
            size_t i = 0;
            while (i < basis->rows && !splits(&system, x, row_of(basis, i)))
                i++;
            CHECK(i < basis->rows);
        }
}
