// Cones and polyhedra, against a sweep of a cube.

#include "fuzz.h"

enum { GENERATORS, SIGNS, INEQUALITIES, EQUATIONS, CONGRUENCES, INHOM_INEQUALITIES,
       INHOM_EQUATIONS, INHOM_CONGRUENCES };

// x has a last coordinate more, which is 1 for a point and 0 for a direction.
static bool satisfies(const Table * const cone[], size_t d, const int64_t * x)
{
    bool holds = x[d] >= 0;
    for (size_t j = 0; j < d; j++)
        holds &= cone[SIGNS]->entries[j] * x[j] >= 0;
    for (int type = INEQUALITIES; type <= INHOM_CONGRUENCES; type++) {
        int    kind = (type - INEQUALITIES) % 3 + INEQUALITIES;
        size_t length = d + (type >= INHOM_INEQUALITIES);
        for (size_t i = 0; cone[type] && i < cone[type]->rows; i++) {
            const int64_t * row = row_of(cone[type], i);
            int64_t         value = dot(row, x, length);
            holds &= kind == INEQUALITIES ? value >= 0
                                          : (kind == EQUATIONS ? value : value % row[length]) == 0;
        }
    }
    return holds;
}

static size_t parts_of(const Table * const cone[], const Table * parts, const int64_t * x)
{
    size_t count = 0;
    FOR_ROWS(part, parts) {
        int64_t rest[MAX_DIMENSION];
        for (size_t j = 0; j < parts->columns; j++)
            rest[j] = x[j] - part[j];
        count += satisfies(cone, parts->columns - 1, rest);
    }
    return count;
}

// The signs leave no coordinate free, so there are no lines.
void polyhedron_trial(void)
{
    static const int64_t sides[] = { 0, 60, 20, 8, 4 };

    size_t        d = random_between(1, 4);
    const Table * cone[MAX_ARGUMENTS] = { [SIGNS] = new_table(1, d) };
    for (size_t j = 0; j < d; j++)
        cone[SIGNS]->entries[j] = one_in(4) ? -1 : 1;
    int needed = random_between(INHOM_INEQUALITIES, INHOM_CONGRUENCES);
    for (int type = INEQUALITIES; type <= INHOM_CONGRUENCES; type++)
        if (type == needed || one_in(5)) {
            bool   modular = type == CONGRUENCES || type == INHOM_CONGRUENCES;
            size_t columns = d + (type >= INHOM_INEQUALITIES) + modular;
            cone[type] = random_table(1 + one_in(3), columns, -4, 5);
            FOR_ROWS(row, cone[type])
                if (modular)
                    row[columns - 1] = random_between(1, 5);
        }
    Table * points = ask("cone_module_generators", NO_LAW, cone).table[0];
    Table * directions = ask("cone_hilbert_basis", NO_LAW, cone).table[0];
    if (points->rows + directions->rows > 300)
        give_up();
    FOR_ROWS(x, points)
        CHECK(x[d] == 1 && satisfies(cone, d, x) && parts_of(cone, points, x) == 1);
    FOR_ROWS(x, directions)
        CHECK(x[d] == 0 && satisfies(cone, d, x) && parts_of(cone, directions, x) == 1);
    FOR_POINTS(x, d, -sides[d], sides[d]) {
        x[d] = 1;
        CHECK(!satisfies(cone, d, x) || parts_of(cone, points, x) > 0);
        x[d] = 0;
        CHECK(!points->rows || !satisfies(cone, d, x) || is_zero(x, d) ||
              parts_of(cone, directions, x) > 0);
    }
}

// A cone of full dimension in N^d: it must be the same by its facets, and a
// multiple of each element of its basis must be a sum of generators.
void cone_trial(void)
{
    size_t  d = random_between(1, 4);
    Table * generators = random_generators(5, d, 10 / d);
    for (size_t j = 0; j < d; j++) {
        Table * row = random_table(1, d, 0, 1);
        row->entries[j] = d;
        add_row(generators, row->entries);
    }
    Table * basis = ROWS_OF("cone_hilbert_basis", UNCHANGED, generators);
    Table * facets = ROWS_OF("cone_support_hyperplanes", UNCHANGED, generators);
    Table * rays = ROWS_OF("cone_extreme_rays", UNCHANGED, generators);
    CHECK(ROWS_OF("cone_maximal_subspace", UNCHANGED, generators)->rows == 0);
    Table * by_facets = ROWS_OF("hilbert_basis_of_inequalities", NO_LAW, facets);
    CHECK(basis->rows == by_facets->rows);
    FOR_ROWS(x, by_facets)
        CHECK(has_row(basis, x));
    FOR_ROWS(facet, facets)
        FOR_ROWS(generator, generators)
            CHECK(dot(facet, generator, d) >= 0);
    FOR_ROWS(ray, rays)
        CHECK(has_row(basis, ray));

    Table * x = one_row(row_of(basis, random_between(0, basis->rows - 1)), d);
    Table * with_opposite = one_row(image(x, (int64_t[]){ -1 }), d);
    FOR_ROWS(generator, generators)
        add_row(with_opposite, generator);
    CHECK(FLAG_OF("contains", NO_LAW, x, with_opposite));
}
