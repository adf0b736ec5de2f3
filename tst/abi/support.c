#include "support.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void (*describe_case)(void);

void check_failed(const char * file, int line, const char * condition)
{
    void (*describe)(void) = describe_case;
    describe_case = NULL;
    printf("%s:%d: check failed: %s\n", file, line, condition);
    if (describe)
        describe();
    exit(1);
}

static uint64_t random_state;

void seed_random(uint64_t seed)
{
    random_state = seed * 0xd1342543de82ef95u;
}

// SplitMix64.
int64_t random_between(int64_t low, int64_t high)
{
    uint64_t z = random_state += 0x9e3779b97f4a7c15u;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9u;
    z = (z ^ z >> 27) * 0x94d049bb133111ebu;
    return low + (int64_t)((z ^ z >> 31) % (uint64_t)(high - low + 1));
}

bool one_in(int64_t n)
{
    return random_between(1, n) == 1;
}

typedef struct Node {
    Table         table;
    struct Node * next;
} Node;

static Node * all_tables;

Table * new_table(size_t rows, size_t columns)
{
    Node * node = malloc(sizeof *node);
    CHECK(node);
    *node = (Node){ { rows, columns, rows, calloc(rows * columns + 1, sizeof(int64_t)) },
                    all_tables };
    CHECK(node->table.entries);
    all_tables = node;
    return &node->table;
}

void free_tables(void)
{
    while (all_tables) {
        Node * node = all_tables;
        all_tables = node->next;
        free(node->table.entries);
        free(node);
    }
}

Table * random_table(size_t rows, size_t columns, int64_t low, int64_t high)
{
    Table * table = new_table(rows, columns);
    for (size_t i = 0; i < rows * columns; i++)
        table->entries[i] = low <= 0 && one_in(6) ? 0 : random_between(low, high);
    return table;
}

Table * table_of(const ak_matrix * matrix)
{
    if (!matrix)
        return NULL;
    Table *      table = new_table(ak_matrix_rows(matrix), ak_matrix_columns(matrix));
    ak_context * context = ak_context_new();
    CHECK(ak_matrix_read_rows(context, matrix, 0, table->rows, table->entries) == AK_OK);
    ak_context_free(context);
    return table;
}

int64_t * row_of(const Table * table, size_t row)
{
    return table->entries + row * table->columns;
}

void add_row(Table * table, const int64_t * row)
{
    if (table->rows == table->capacity) {
        table->capacity = 2 * table->capacity + 8;
        table->entries =
            realloc(table->entries, (table->capacity * table->columns + 1) * sizeof *row);
        CHECK(table->entries);
    }
    memcpy(row_of(table, table->rows++), row, table->columns * sizeof *row);
}

size_t find_row(const Table * table, const int64_t * row)
{
    size_t i = 0;
    while (i < table->rows && memcmp(row_of(table, i), row, table->columns * sizeof *row) != 0)
        i++;
    return i;
}

bool has_row(const Table * table, const int64_t * row)
{
    return find_row(table, row) < table->rows;
}

bool is_sorted_set(const Table * table)
{
    for (size_t i = 1; i < table->rows; i++) {
        const int64_t *before = row_of(table, i - 1), *after = row_of(table, i);
        size_t j = 0;
        while (j < table->columns && before[j] == after[j])
            j++;
        if (j == table->columns || before[j] > after[j])
            return false;
    }
    return true;
}

bool equal_tables(const Table * left, const Table * right)
{
    if (!left || !right)
        return left == right;
    return left->rows == right->rows && left->columns == right->columns &&
           !memcmp(left->entries, right->entries, left->rows * left->columns * sizeof(int64_t));
}

Factor random_edge(void)
{
    static const int bits[] = { 7, 15, 31, 32, 60, 63, 64, 127 };
    Factor           edge = (Factor)1 << bits[random_between(0, 7)];
    return edge / (one_in(2) ? 1 : random_between(1, 6)) + random_between(-2, 2);
}

ak_matrix * matrix_of(const Table * table, Factor factor)
{
    ak_context * context = ak_context_new();
    ak_matrix *  matrix;
    CHECK(ak_matrix_new(context, factor == 1 ? table->rows : 0, table->columns, table->entries,
                        &matrix) == AK_OK);
    for (size_t i = 0; factor != 1 && i < table->rows; i++) {
        ak_integer entries[table->columns + 1];
        uint64_t   limbs[table->columns + 1][3];
        for (size_t j = 0; j < table->columns; j++) {
            int64_t entry = row_of(table, i)[j];
            Factor  magnitude = entry < 0 ? -(Factor)entry : (Factor)entry;
            Factor  low = magnitude * (uint64_t)factor;
            Factor  high = magnitude * (uint64_t)(factor >> 64) + (low >> 64);
            limbs[j][0] = low, limbs[j][1] = high, limbs[j][2] = high >> 64;
            entries[j] = (ak_integer){ entry < 0, 3, limbs[j] };
        }
        CHECK(ak_matrix_append_big_row(context, matrix, entries) == AK_OK);
    }
    ak_context_free(context);
    return matrix;
}

static void print_entry(ak_context * context, const ak_matrix * matrix, size_t row, size_t column)
{
    uint64_t limbs[64] = { 0 };
    size_t   count;
    bool     negative;
    CHECK(ak_matrix_read_entry(context, matrix, row, column, &negative, limbs, 64, &count) ==
          AK_OK);
    printf("%s%" PRIu64, negative ? "-" : "", limbs[0]);
    for (size_t i = 1; i < count; i++)
        printf("%c%" PRIu64 "*2^%zu", negative ? '-' : '+', limbs[i], 64 * i);
}

// As GAP reads it.
void print_matrix(const ak_matrix * matrix)
{
    ak_context * context = ak_context_new();
    printf(matrix ? "[" : "fail");
    for (size_t i = 0; i < ak_matrix_rows(matrix); i++) {
        printf(i ? ",[" : "[");
        for (size_t j = 0; j < ak_matrix_columns(matrix); j++) {
            printf("%s", j ? "," : "");
            print_entry(context, matrix, i, j);
        }
        printf("]");
    }
    printf(matrix ? "]\n" : "\n");
    ak_context_free(context);
}

void free_call(Call * call)
{
    for (int i = 0; i < MAX_ARGUMENTS; i++)
        ak_matrix_free(call->in[i]);
    for (int i = 0; i < MAX_RESULTS; i++)
        ak_matrix_free(call->out[i]);
    *call = (Call){ .context = call->context };
}

void first_point(int64_t * point, size_t dimension, int64_t low)
{
    for (size_t i = 0; i < dimension; i++)
        point[i] = low;
}

bool next_point(int64_t * point, size_t dimension, int64_t low, int64_t high)
{
    for (size_t i = dimension; i-- > 0; point[i] = low)
        if (point[i]++ < high)
            return true;
    return false;
}

int64_t dot(const int64_t * a, const int64_t * b, size_t length)
{
    int64_t sum = 0;
    for (size_t i = 0; i < length; i++)
        sum += a[i] * b[i];
    return sum;
}
