// Complements of submonoids and ideals. A list is checked against a cube that
// holds it with a margin, and an infinite complement by its witness.

#include "fuzz.h"

enum { WITNESS_STEPS = 6 };

// The complement of `starts` + <inner> in <outer>.
typedef struct {
    const Table *outer, *starts, *inner;
} Pair;

static void check_complement(Pair pair, const Table * list, const Table * witness)
{
    size_t d = pair.outer->columns;
    CHECK(!list != !witness);
    int64_t side = list ? largest_entry(list) + 2 * largest_entry(pair.inner) + 4
                        : (WITNESS_STEPS + 1) * largest_entry(witness);
    Cube    outer = sweep(NULL, pair.outer, side), inner = sweep(pair.starts, pair.inner, side);
    if (witness) {
        CHECK(witness->rows == 2 && !is_zero(row_of(witness, 1), d));
        for (int64_t k = 0; k <= WITNESS_STEPS; k++) {
            int64_t * x = image(witness, (int64_t[]){ 1, k });
            CHECK(in_cube(&outer, x) && !in_cube(&inner, x));
        }
        return;
    }
    Table * expected = new_table(0, d);
    FOR_POINTS(x, d, 0, side)
        if (in_cube(&outer, x) && !in_cube(&inner, x))
            add_row(expected, x);
    CHECK(equal_tables(list, expected));
}

static bool is_size_of(const Table * size, const Table * list)
{
    return list ? size && size->entries[0] == (int64_t)list->rows : !size;
}

// Adds a g_i + b g_j, but now and then leaves it out.
static void add_sum(Table * target, const Table * c, int64_t a, size_t i, int64_t b, size_t j)
{
    int64_t * x = new_table(1, c->rows)->entries;
    x[i] += a, x[j] += b;
    if (!one_in(4 * c->rows * c->rows))
        add_row(target, image(c, x));
}

// Most of what the paper's theorem asks of a cofinite submonoid.
static Table * nearly_cofinite(const Table * c)
{
    Table * s = random_sums(c, random_between(1, 2), 4);
    for (size_t i = 0; i < c->rows; i++) {
        int64_t k = random_between(1, 4);
        add_sum(s, c, k, i, 0, i);
        for (size_t j = 0; j < c->rows; j++)
            add_sum(s, c, 1, i, i == j ? k : random_between(1, 3), j);
    }
    return s;
}

static void check_conditions(const Table * c, const Table * s)
{
    enum { REACH = 8 };
    Answer data = ASK("cofiniteness_conditions", UNCHANGED, c, s);
    Cube   monoid = sweep(NULL, s, (REACH + 1) * largest_entry(c));
    for (size_t i = 0; i < c->rows; i++) {
        Table * row = one_row(row_of(data.table[0], i), data.table[0]->columns);
        Cube    multiples = sweep(NULL, transposed(row), REACH);
        for (int64_t k = 0; k <= REACH; k++)
            CHECK(in_cube(&multiples, &k) ==
                  in_cube(&monoid, image(one_row(row_of(c, i), c->columns), &k)));
        for (size_t j = 0; j < c->rows; j++) {
            int64_t shift = row_of(data.table[1], i)[j], *x = new_table(1, c->rows)->entries;
            x[i] = 1;
            for (int64_t n = 0; n <= REACH && (shift < 0 || n <= shift); n++, x[j]++)
                CHECK(in_cube(&monoid, image(c, x)) == (n == shift));
        }
    }
}

void submonoid_trial(void)
{
    size_t  d = random_between(1, 3);
    bool    is_free = one_in(3);
    Table * c = is_free ? new_table(d, d) : random_generators(4, d, d == 1 ? 12 : 6 / d);
    for (size_t j = 0; is_free && j < d; j++)
        row_of(c, j)[j] = 1;
    Table * s = one_in(4) ? random_sums(c, random_between(1, 8), 4) : nearly_cofinite(c);

    Table * list = ROWS_OF("complement_of_submonoid", MULTIPLIED, c, s);
    CHECK(FLAG_OF("is_cofinite_submonoid", UNCHANGED, c, s) == (list != NULL));
    CHECK(is_size_of(ROWS_OF("size_of_submonoid_complement", UNCHANGED, c, s), list));
    if (is_free) {
        CHECK(equal_tables(ROWS_OF("gaps", NO_LAW, s), list));
        CHECK(is_size_of(ROWS_OF("genus", NO_LAW, s), list));
    }
    check_complement((Pair){ c, NULL, s }, list, ROWS_OF("submonoid_witness", NO_LAW, c, s));
    Table * saturation = ROWS_OF("cone_hilbert_basis", UNCHANGED, s);
    Table * in_cone = ROWS_OF("gaps_in_cone", NO_LAW, s);
    CHECK(equal_tables(in_cone, ROWS_OF("complement_of_submonoid", MULTIPLIED, saturation, s)));
    CHECK(FLAG_OF("is_c_semigroup", NO_LAW, s) == (in_cone != NULL));
    if (c->rows + s->rows < 11) {
        CHECK(equal_tables(ASK("algorithm_1", UNCHANGED, c, s).table[3], list));
        check_conditions(c, s);
    }
}

static void check_multiples(const Table * s, const Table * x)
{
    enum { REACH = 8 };
    Table * least = ROWS_OF("ideal_multiples", UNCHANGED, s, x);
    Cube    ideal = sweep(x, s, REACH * largest_entry(s));
    for (size_t i = 0; i < s->rows; i++)
        for (int64_t k = 0; k <= REACH; k++)
            CHECK(in_cube(&ideal, image(one_row(row_of(s, i), s->columns), &k)) ==
                  (least->entries[i] >= 0 && k >= least->entries[i]));
}

void ideal_trial(void)
{
    size_t  d = random_between(1, 3);
    Table * s = random_generators(5, d, d == 1 ? 20 : 10 / d);
    Table * x = random_sums(s, random_between(1, 3), 4);
    for (size_t i = 0; i < s->rows; i++)
        if (!one_in(5))
            add_sum(x, s, random_between(1, 3), i, 0, i);

    Table * list = ROWS_OF("complement_of_ideal", MULTIPLIED, s, x);
    CHECK(FLAG_OF("is_cofinite_ideal", UNCHANGED, s, x) == (list != NULL));
    CHECK(is_size_of(ROWS_OF("size_of_ideal_complement", UNCHANGED, s, x), list));
    CHECK(has_row(ROWS_OF("apery_set", MULTIPLIED, s), new_table(1, d)->entries));
    check_complement((Pair){ s, x, s }, list, ROWS_OF("ideal_witness", NO_LAW, s, x));
    check_multiples(s, x);
    if (s->rows < 5) {
        CHECK(equal_tables(ROWS_OF("algorithm_2", MULTIPLIED, s, x), list));
        CHECK(equal_tables(ASK("algorithm_3", UNCHANGED, s, x).table[3], list));
    }
    CHECK(equal_tables(ROWS_OF("algorithm_4", MULTIPLIED, s, x), list));
}
