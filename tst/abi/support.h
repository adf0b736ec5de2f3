// What the C tests share: checks, random numbers and small matrices.

#ifndef SUPPORT_H
#define SUPPORT_H

#include "operation.h"

#define CHECK(condition) ((condition) ? (void)0 : check_failed(__FILE__, __LINE__, #condition))

_Noreturn void check_failed(const char * file, int line, const char * condition);

// Printed by a failed check, so that the case can be run again.
extern void (*describe_case)(void);

void    seed_random(uint64_t seed);
int64_t random_between(int64_t low, int64_t high);
bool    one_in(int64_t n);

// A matrix of small entries. Tables are freed all together, by free_tables.
typedef struct {
    size_t    rows, columns, capacity;
    int64_t * entries;
} Table;

Table *   new_table(size_t rows, size_t columns);    // of zeros
Table *   random_table(size_t rows, size_t columns, int64_t low, int64_t high);
Table *   table_of(const ak_matrix * matrix);        // NULL for NULL
void      free_tables(void);
int64_t * row_of(const Table * table, size_t row);
void      add_row(Table * table, const int64_t * row);
size_t    find_row(const Table * table, const int64_t * row);    // past the end if missing
bool      has_row(const Table * table, const int64_t * row);
bool      is_sorted_set(const Table * table);
bool      equal_tables(const Table * left, const Table * right);    // NULL equals NULL

typedef unsigned __int128 Factor;

// A number at or beside the edge of an integer width.
Factor random_edge(void);

// The table, with each entry multiplied by `factor`.
ak_matrix * matrix_of(const Table * table, Factor factor);

void print_matrix(const ak_matrix * matrix);
void free_call(Call * call);    // its matrices

// Steps through the box from `low` to `high` in each coordinate, starting at
// the corner that first_point gives; false after the last point.
enum { MAX_DIMENSION = 16 };
void first_point(int64_t * point, size_t dimension, int64_t low);
bool next_point(int64_t * point, size_t dimension, int64_t low, int64_t high);

int64_t dot(const int64_t * a, const int64_t * b, size_t length);

#endif
