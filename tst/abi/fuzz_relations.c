// Presentations and invariants, from all the factorizations of some elements.
// The primitive elements are enough: each invariant is reached at one of them.

#include "fuzz.h"

#include <string.h>

enum { MOST_FACTORIZATIONS = 120, MOST_ELEMENTS = 150 };

typedef struct {
    const Table *generators, *weights, *groebner, *markov;
    Table *      betti, *presentation;
    int64_t      catenary, tame, omega[MAX_DIMENSION];
} Survey;

static int64_t larger(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

// With NULL for b, the length of a.
static int64_t distance(const int64_t * a, const int64_t * b, size_t n)
{
    int64_t more = 0, less = 0;
    for (size_t i = 0; i < n; i++) {
        more += larger(a[i] - (b ? b[i] : 0), 0);
        less += larger((b ? b[i] : 0) - a[i], 0);
    }
    return larger(more, less);
}

// `class` gives each factorization the position of the least in its class.
static void merge(int64_t * class, size_t count, size_t i, size_t j)
{
    int64_t old = larger(class[i], class[j]), new = class[i] + class[j] - old;
    for (size_t k = 0; k < count && old != new; k++)
        if (class[k] == old)
            class[k] = new;
}

// Links the factorizations within `reach`, or for 0 those that share a generator.
static int64_t * classes(const Table * fiber, int64_t reach)
{
    int64_t * class = new_table(1, fiber->rows)->entries;
    for (size_t i = 0; i < fiber->rows; i++) {
        class[i] = i;
        for (size_t j = 0; j < i; j++)
            if (reach ? distance(row_of(fiber, i), row_of(fiber, j), fiber->columns) <= reach
                      : dot(row_of(fiber, i), row_of(fiber, j), fiber->columns) > 0)
                merge(class, i + 1, i, j);
    }
    return class;
}

static void survey_classes(Survey * survey, const Table * fiber, const int64_t * element)
{
    size_t    n = fiber->columns;
    int64_t * class = classes(fiber, 0), pair[2 * MAX_DIMENSION];
    if (!is_zero(class, fiber->rows))
        add_row(survey->betti, element);
    for (size_t i = 1; i < fiber->rows; i++)
        if (class[i] == (int64_t)i) {
            memcpy(pair, row_of(fiber, 0), n * sizeof *pair);
            memcpy(pair + n, row_of(fiber, i), n * sizeof *pair);
            add_row(survey->presentation, pair);
        }
    FOR_ROWS(relation, survey->markov)
        if (has_row(fiber, relation)) {
            CHECK(has_row(fiber, relation + n));
            merge(class, fiber->rows, find_row(fiber, relation), find_row(fiber, relation + n));
        }
    CHECK(is_zero(class, fiber->rows));
    while (fiber->rows > 1 &&
           (!survey->catenary || !is_zero(classes(fiber, survey->catenary), fiber->rows)))
        survey->catenary++;
}

static bool divides(const Survey * survey, size_t i, const int64_t * x)
{
    const Table * generators = survey->generators;
    int64_t *     rest = image(generators, x);
    for (size_t j = 0; j < generators->columns; j++)
        rest[j] -= row_of(generators, i)[j];
    return all_factorizations(generators, rest)->rows > 0;
}

static void survey_divisors(Survey * survey, const Table * fiber)
{
    size_t n = fiber->columns;
    for (size_t i = 0; i < n; i++)
        FOR_ROWS(x, fiber) {
            int64_t nearest = -1;
            FOR_ROWS(y, fiber)
                if (y[i] > 0 && (nearest < 0 || distance(x, y, n) < nearest))
                    nearest = distance(x, y, n);
            survey->tame = larger(survey->tame, nearest);
            bool is_minimal = nearest >= 0 && distance(x, NULL, n) > survey->omega[i];
            for (size_t j = 0; is_minimal && j < n; j++)
                if (x[j] > 0)
                    x[j]--, is_minimal = !divides(survey, i, x), x[j]++;
            if (is_minimal)
                survey->omega[i] = distance(x, NULL, n);
        }
}

// The fiber is sorted, so ties go to the lexicographic order.
static const int64_t * least_of(const Table * fiber, const Table * weights)
{
    const int64_t * least = fiber->entries;
    FOR_ROWS(x, fiber) {
        int64_t difference = 0;
        FOR_ROWS(weight, weights)
            if (difference == 0)
                difference = dot(weight, x, fiber->columns) - dot(weight, least, fiber->columns);
        if (difference < 0)
            least = x;
    }
    return least;
}

static void check_groebner(const Survey * survey, const Table * fiber)
{
    size_t          n = fiber->columns;
    const int64_t * least = least_of(fiber, survey->weights);
    FOR_ROWS(x, fiber) {
        size_t divisors = 0;
        bool   leads = false;
        FOR_ROWS(relation, survey->groebner) {
            divisors += is_below(relation, x, n);
            if (memcmp(relation, x, n * sizeof *x) == 0) {
                leads = true;
                CHECK(memcmp(relation + n, least, n * sizeof *x) == 0);
            }
        }
        CHECK((divisors == 0) == (x == least) && (!leads || divisors == 1));
    }
}

// Against the Graver basis, which has its own oracle.
static void check_primitive(const Table * generators, const Table * elements)
{
    size_t  n = generators->rows;
    Table * graver = ROWS_OF("graver_basis", NO_LAW, transposed(generators));
    Table * relations = ROWS_OF("primitive_relations", UNCHANGED, generators);
    int64_t longer = 1, shorter = 1;
    CHECK(2 * relations->rows == graver->rows && is_sorted_set(relations));
    FOR_ROWS(relation, relations) {
        int64_t * difference = new_table(1, n)->entries;
        for (size_t i = 0; i < n; i++)
            difference[i] = relation[i] - relation[n + i];
        CHECK(has_row(graver, difference) && has_row(elements, image(generators, relation)));
        int64_t a = distance(difference, NULL, n);
        int64_t b = distance(relation, NULL, n) + distance(relation + n, NULL, n) - a;
        if (a * shorter > longer * b)
            longer = a, shorter = b;
    }
    Table * elasticity = ROWS_OF("elasticity", UNCHANGED, generators);
    CHECK(elasticity->entries[0] * shorter == elasticity->entries[1] * longer);
    Table * circuits = ROWS_OF("circuits", NO_LAW, generators);
    CHECK((circuits->rows == 0) == (relations->rows == 0));
    FOR_ROWS(circuit, circuits)
        CHECK(dot(circuit, circuit + n, n) == 0 &&
              has_row(one_row(image(generators, circuit), generators->columns),
                      image(generators, circuit + n)));
}

void relations_trial(void)
{
    size_t  d = random_between(1, 3);
    Table * generators = random_generators(d + 3, d, random_between(1, d == 1 ? 14 : 9 / d));
    size_t  n = generators->rows;
    Table * elements = ROWS_OF("primitive_elements", MULTIPLIED, generators);
    if (elements->rows > MOST_ELEMENTS)
        give_up();
    check_primitive(generators, elements);

    Survey survey = { .generators = generators, .weights = random_table(one_in(2) + 1, n, 0, 3) };
    survey.groebner = ROWS_OF("groebner_basis", UNCHANGED, generators, survey.weights);
    survey.markov = ROWS_OF("markov_basis", NO_LAW, generators);
    survey.betti = new_table(0, d), survey.presentation = new_table(0, 2 * n);
    FOR_ROWS(relation, survey.groebner)
        CHECK(has_row(elements, image(generators, relation)));
    FOR_ROWS(element, elements) {
        Table * fiber = all_factorizations(generators, element);
        if (fiber->rows > MOST_FACTORIZATIONS)
            give_up();
        survey_classes(&survey, fiber, element);
        survey_divisors(&survey, fiber);
        check_groebner(&survey, fiber);
    }
    CHECK(survey.markov->rows == survey.presentation->rows);
    CHECK(equal_tables(ROWS_OF("betti_elements", MULTIPLIED, generators), survey.betti));
    CHECK(equal_tables(ROWS_OF("minimal_presentation", UNCHANGED, generators),
                       survey.presentation));
    CHECK(NUMBER_OF("catenary_degree", UNCHANGED, generators) == survey.catenary);
    CHECK(NUMBER_OF("tame_degree", UNCHANGED, generators) == survey.tame);
    CHECK(NUMBER_OF("omega_primality", UNCHANGED, generators) ==
          largest_entry(one_row(survey.omega, n)));
    CHECK(NUMBER_OF("omega_primality_of_element", UNCHANGED, generators,
                    one_row(row_of(generators, 0), d)) == survey.omega[0]);
}
