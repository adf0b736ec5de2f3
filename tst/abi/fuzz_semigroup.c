// Membership, factorizations and minimal generators.

#include "fuzz.h"

#include <string.h>

// Whether `row` is a different row of `rows` plus an element.
static bool is_redundant(const int64_t * row, const Table * rows, const Cube * monoid)
{
    FOR_ROWS(other, rows)
        if (memcmp(other, row, rows->columns * sizeof *row) && holds_difference(monoid, row, other))
            return true;
    return false;
}

static void check_minimal(const Table * minimal, const Table * rows, const Cube * monoid)
{
    CHECK(is_sorted_set(minimal));
    FOR_ROWS(row, minimal)
        CHECK(has_row(rows, row));
    FOR_ROWS(row, rows)
        CHECK(has_row(minimal, row) == !is_redundant(row, rows, monoid));
}

void semigroup_trial(void)
{
    static const int64_t sides[] = { 0, 400, 70, 25, 12 };

    size_t  d = random_between(1, 4);
    int64_t side = sides[d];
    Table * nonzero = random_generators(8, d, random_between(1, side / 4));
    Table * generators = transposed(transposed(nonzero));
    if (one_in(5))
        add_row(generators, new_table(1, d)->entries);
    Table * ideal = random_sums(nonzero, random_between(1, 5), 4);
    Cube    monoid = sweep(NULL, generators, side), members = sweep(ideal, generators, side);

    check_minimal(ROWS_OF("minimal_generators", MULTIPLIED, generators), nonzero, &monoid);
    check_minimal(ROWS_OF("ideal_minimal_generators", MULTIPLIED, ideal, generators), ideal,
                  &monoid);
    for (int64_t queries = random_between(1, 30); queries > 0; queries--) {
        Table * v = one_in(2) ? random_sums(nonzero, 1, 4) : random_table(1, d, -1, side);
        CHECK(FLAG_OF("contains", UNCHANGED, v, generators) == in_cube(&monoid, v->entries));
        CHECK(FLAG_OF("ideal_contains", UNCHANGED, v, ideal, generators) ==
              in_cube(&members, v->entries));
        if (queries < 4)
            CHECK(equal_tables(ROWS_OF("factorizations", UNCHANGED, v, generators),
                               all_factorizations(generators, v->entries)));
    }
}

static size_t rows_below(const Table * table, const int64_t * x)
{
    size_t count = 0;
    FOR_ROWS(row, table)
        count += is_below(row, x, table->columns);
    return count;
}

static bool factorizes(const Table * coordinates, const int64_t * x, const Table * v)
{
    for (size_t j = 0; j < coordinates->rows; j++)
        if (dot(row_of(coordinates, j), x, coordinates->columns) != v->entries[j])
            return false;
    return true;
}

// With generators of both signs, a cube shows only some of the solutions.
void signed_trial(void)
{
    static const int64_t sides[] = { 0, 100, 60, 25, 11, 7, 4 };

    size_t  d = random_between(1, 3), n = random_between(1, 6);
    Table * generators = random_table(n, d, -random_between(1, 5), 5);
    Table * v = one_in(3) ? random_table(1, d, -9, 9) : random_sums(generators, 1, 6);
    Table * coordinates = transposed(generators);
    Table * minimal = ROWS_OF("factorizations", UNCHANGED, v, generators);
    CHECK(is_sorted_set(minimal));
    CHECK(FLAG_OF("contains", UNCHANGED, v, generators) == (minimal->rows > 0));
    if (minimal->rows > 2000)
        give_up();
    FOR_ROWS(x, minimal)
        CHECK(is_below(new_table(1, n)->entries, x, n) && factorizes(coordinates, x, v) &&
              rows_below(minimal, x) == 1);
    FOR_POINTS(x, n, 0, sides[n])
        CHECK(!factorizes(coordinates, x, v) || rows_below(minimal, x) > 0);
}

// `basis` must minimally generate the points that `is_member` accepts: as a
// monoid, or as an ideal over the generators `ambient`.
static void check_generators(const Table * basis, const Table * ambient,
                             bool (*is_member)(const void *, const int64_t *), const void * data,
                             int64_t side)
{
    Cube monoid = sweep(NULL, ambient ? ambient : basis, side);
    Cube members = ambient ? sweep(basis, ambient, side) : monoid;
    check_minimal(basis, basis, &monoid);
    FOR_POINTS(x, basis->columns, 0, side)
        CHECK(in_cube(&members, x) == is_member(data, x));
}

static bool is_in_both(const void * data, const int64_t * x)
{
    const Cube * ideals = data;
    return in_cube(&ideals[0], x) && in_cube(&ideals[1], x);
}

void intersection_trial(void)
{
    size_t  d = random_between(1, 3);
    Table * generators = random_generators(5, d, 9 / d);
    Table * first = random_sums(generators, random_between(1, 3), 3);
    Table * second = one_in(4) ? random_table(2, d, 0, 6) : random_sums(generators, 2, 3);
    Table * both = ROWS_OF("ideal_intersection", MULTIPLIED, generators, first, second);
    int64_t side = largest_entry(both) + 20;
    Cube    ideals[] = { sweep(first, generators, side), sweep(second, generators, side) };
    check_generators(both, generators, is_in_both, ideals, side);
}

typedef struct {
    Table *f, *b, *g;
} Modular;

static bool is_modular(const void * data, const int64_t * x)
{
    const Modular * it = data;
    int64_t         b = it->b->entries[0], d = it->f->columns;
    return (dot(it->f->entries, x, d) % b + b) % b <= dot(it->g->entries, x, d);
}

void modular_trial(void)
{
    size_t  d = random_between(1, 3);
    Modular it = { random_table(1, d, -9, 12), random_table(1, 1, 1, 12),
                   random_table(1, d, -3, 4) };
    Table * basis = ROWS_OF("proportionally_modular_generators", UNCHANGED, it.f, it.b, it.g);
    CHECK(!has_row(basis, new_table(1, d)->entries));
    check_generators(basis, NULL, is_modular, &it, largest_entry(basis) + 15);
}

void numerical_trial(void)
{
    Table * generators = random_table(random_between(2, 6), 1, 1, random_between(2, 60));
    generators->entries[1] = generators->entries[0] * random_between(0, 3) + 1;
    Table * modulus = random_table(1, 1, 1, 40);
    int64_t side = 12000, m = modulus->entries[0], frobenius = -1;
    Cube    monoid = sweep(NULL, generators, side);
    Table * apery = new_table(m, 1);
    for (int64_t x = side; x >= 0; x--)
        if (in_cube(&monoid, &x))
            apery->entries[x % m] = x;
        else if (x > frobenius)
            frobenius = x;
    CHECK(NUMBER_OF("frobenius_number", NO_LAW, transposed(generators)) == frobenius);
    CHECK(equal_tables(ROWS_OF("apery_list", NO_LAW, transposed(generators), modulus), apery));
}
