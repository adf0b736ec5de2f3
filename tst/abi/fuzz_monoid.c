// Monoids in N^d by their definition, for the oracles.

#include "fuzz.h"

#include <string.h>

enum { MOST_POINTS = 400000, MOST_STEPS = 300000 };

static size_t position(const Cube * cube, const int64_t * point)
{
    size_t position = 0;
    for (size_t j = 0; j < cube->dimension; j++) {
        CHECK(point[j] <= cube->side);
        position = position * (cube->side + 1) + point[j];
    }
    return position;
}

bool in_cube(const Cube * cube, const int64_t * point)
{
    for (size_t j = 0; j < cube->dimension; j++)
        if (point[j] < 0)
            return false;
    return cube->member[position(cube, point)];
}

bool holds_difference(const Cube * cube, const int64_t * a, const int64_t * b)
{
    int64_t difference[MAX_DIMENSION];
    for (size_t j = 0; j < cube->dimension; j++)
        difference[j] = a[j] - b[j];
    return in_cube(cube, difference);
}

Cube sweep(const Table * starts, const Table * generators, int64_t side)
{
    size_t d = generators->columns, points = 1, next = 0;
    for (size_t j = 0; j < d; j++)
        if (side > MOST_POINTS || (points *= side + 1) > MOST_POINTS)
            give_up();
    Cube cube = { d, side, new_table(1, points)->entries };
    FOR_POINTS(x, d, 0, side) {
        bool member = starts ? has_row(starts, x) : next == 0;
        for (size_t i = 0; !member && i < generators->rows; i++)
            member = holds_difference(&cube, x, row_of(generators, i));
        cube.member[next++] = member;
    }
    return cube;
}

typedef struct {
    const Table * generators;
    Table *       found;
    int64_t       x[MAX_DIMENSION];
    size_t        steps;
} Search;

static void extend(Search * search, size_t i, const int64_t * element)
{
    size_t  d = search->generators->columns;
    int64_t rest[MAX_DIMENSION];
    if (search->steps++ > MOST_STEPS)
        give_up();
    if (i == search->generators->rows) {
        if (is_zero(element, d))
            add_row(search->found, search->x);
        return;
    }
    const int64_t * generator = row_of(search->generators, i);
    memcpy(rest, element, d * sizeof *rest);
    for (search->x[i] = 0;; search->x[i]++) {
        extend(search, i + 1, rest);
        if (is_zero(generator, d) || !is_below(generator, rest, d))
            return;
        for (size_t j = 0; j < d; j++)
            rest[j] -= generator[j];
    }
}

Table * all_factorizations(const Table * generators, const int64_t * element)
{
    Search search = { .generators = generators, .found = new_table(0, generators->rows) };
    extend(&search, 0, element);
    return search.found;
}

Table * random_generators(size_t most, size_t dimension, int64_t largest)
{
    Table * generators = random_table(random_between(1, most), dimension, 0, largest);
    FOR_ROWS(row, generators)
        if (is_zero(row, dimension))
            row[random_between(0, dimension - 1)] = random_between(1, largest);
    return generators;
}

int64_t * image(const Table * generators, const int64_t * x)
{
    int64_t * sum = new_table(1, generators->columns)->entries;
    for (size_t i = 0; i < generators->rows; i++)
        for (size_t j = 0; j < generators->columns; j++)
            sum[j] += x[i] * row_of(generators, i)[j];
    return sum;
}

Table * random_sums(const Table * generators, size_t count, int64_t most_terms)
{
    Table * sums = new_table(0, generators->columns);
    while (sums->rows < count) {
        int64_t * x = new_table(1, generators->rows)->entries;
        for (int64_t terms = random_between(1, most_terms); terms > 0; terms--)
            x[random_between(0, generators->rows - 1)]++;
        add_row(sums, image(generators, x));
    }
    return sums;
}

Table * one_row(const int64_t * row, size_t columns)
{
    Table * table = new_table(0, columns);
    add_row(table, row);
    return table;
}

Table * transposed(const Table * table)
{
    Table * result = new_table(table->columns, table->rows);
    for (size_t i = 0; i < table->rows; i++)
        for (size_t j = 0; j < table->columns; j++)
            row_of(result, j)[i] = row_of(table, i)[j];
    return result;
}

int64_t largest_entry(const Table * table)
{
    int64_t largest = 0;
    for (size_t i = 0; table && i < table->rows * table->columns; i++)
        if (table->entries[i] > largest)
            largest = table->entries[i];
    return largest;
}

bool is_zero(const int64_t * vector, size_t length)
{
    return dot(vector, vector, length) == 0;
}

bool is_below(const int64_t * a, const int64_t * b, size_t length)
{
    for (size_t j = 0; j < length; j++)
        if (a[j] > b[j])
            return false;
    return true;
}
