// How a topic offers its operations to GAP: a table of Operation, listed in
// operations.c and reached by AFFINE_KERNEL.Call(caller, name, arguments...).

#ifndef AFFINE_KERNEL_OPERATION_H
#define AFFINE_KERNEL_OPERATION_H

#include "affine_kernel.h"

enum { MAX_ARGUMENTS = 12, MAX_RESULTS = 8 };

// The GAP value that an argument or result is. Each travels as one ak_matrix,
// except that FLAG and NUMBER travel as C values.
typedef enum {
    MATRIX = 1,     // rows of one length; at least one row and one column
    ROWS,           // the same, or [], which as an argument has 0 columns
    VECTOR,         // one row, not empty
    LIST,           // one row, perhaps empty; as a result, all entries in order
    INTEGER,        // one entry
    FLAG,           // results only: true or false
    NUMBER,         // arguments only: a small integer >= 0, such as an enum
    PAIRS,          // results only: each row cut into [first half, second half]
    OR_FAIL = 0x10  // added to an argument's shape: fail travels as NULL
} Shape;

typedef struct {
    int          shape;
    const char * name;    // in errors, or a result's component in the record
} Slot;

// What an operation reads and writes, by the position of its slots. The
// matrices still here when it returns are freed for it. A NULL result is fail.
typedef struct {
    ak_context * context;
    ak_matrix *  in[MAX_ARGUMENTS];
    size_t       number[MAX_ARGUMENTS];
    ak_matrix *  out[MAX_RESULTS];
    bool         flag[MAX_RESULTS];
} Call;

// `run` must not call into GAP. A single unnamed result is returned as it is;
// named results are returned in a record. A table ends with { 0 }.
typedef struct {
    const char * name;
    ak_status (*run)(Call * call);
    Slot arguments[MAX_ARGUMENTS];
    Slot results[MAX_RESULTS];
} Operation;

// Every topic's table, then NULL. The fuzzer in tst/abi links the tables too,
// so a topic's file includes nothing of GAP's.
extern const Operation * const operation_tables[];

// The operation of this name, or NULL.
const Operation * find_operation(const char * name);

#endif
