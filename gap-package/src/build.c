// Builds GAP values from the kernel's matrices.

#include "build.h"

#include <string.h>

// From this length on, a call of memcpy is faster than a loop.
enum { LONG_ROW = 24 };

// A matrix being read in row order. `block` holds the entries from `start` to
// `end` as GAP's small integers, if they all are such; otherwise they are
// fetched one by one.
typedef struct {
    Job *             job;
    const ak_matrix * matrix;
    size_t            rows, columns;
    size_t            start, next, end;    // positions in the whole matrix
    bool              immediate;           // the block holds the entries
    size_t            integer_bytes, integer_room;
    int64_t *         block;    // `buffer`, or the job's scratch for a longer row
    int64_t           buffer[BLOCK_ENTRIES];
} Source;

// Turns the values into GAP's small integers, and says whether they all fit.
// INTOBJ_INT would assert that each does.
static bool make_immediate(int64_t * values, size_t count)
{
    uint64_t spread = 0;
    for (size_t i = 0; i < count; i++) {
        spread |= (uint64_t)values[i] - (uint64_t)INT_INTOBJ_MIN;
        values[i] = (int64_t)((uint64_t)values[i] << 2 | (uint64_t)INTOBJ_INT(0));
    }
    return spread <= (uint64_t)INT_INTOBJ_MAX - (uint64_t)INT_INTOBJ_MIN;
}

static bool fetch_block(Source * source)
{
    size_t columns = source->columns, row = source->next / columns;
    size_t count = columns > BLOCK_ENTRIES ? 1 : BLOCK_ENTRIES / columns;
    if (count > source->rows - row)
        count = source->rows - row;
    source->start = source->next;
    source->end = source->next + count * columns;
    source->block = columns > BLOCK_ENTRIES ? job_scratch(source->job, columns * sizeof(int64_t))
                                            : source->buffer;
    if (!source->block)
        return false;
    ak_status status =
        ak_matrix_read_rows(source->job->call.context, source->matrix, row, count, source->block);
    if (status != AK_DOES_NOT_FIT && !kernel_succeeded(source->job, status))
        return false;
    source->immediate = status == AK_OK && make_immediate(source->block, count * columns);
    return not_interrupted(source->job);
}

// Large integers have bags of their own, whose total is not known in advance:
// room is made for as many again each time that it runs out.
static bool afford_integer(Source * source, size_t limbs)
{
    source->integer_bytes += ROW_BYTES + limbs * sizeof(uint64_t);
    if (source->integer_bytes <= source->integer_room)
        return true;
    size_t left = source->rows * source->columns - source->next;
    size_t lists = left * ENTRY_BYTES + left / source->columns * ROW_BYTES;
    source->integer_room = 2 * source->integer_bytes;
    if (source->integer_bytes > ak_context_memory_budget(source->job->call.context))
        return stop_job(source->job, OVER_BUDGET);
    return source->integer_bytes < ((size_t)1 << 22) ||
           make_room(source->job, source->integer_bytes + lists, 0);
}

static Obj fetch_big_entry(Source * source, size_t position)
{
    Job *  job = source->job;
    size_t row = position / source->columns, column = position % source->columns, count = 4;
    bool   negative;
    for (;;) {
        uint64_t * limbs = job_scratch(job, count * sizeof(uint64_t));
        if (!limbs)
            return 0;
        ak_status status = ak_matrix_read_entry(job->call.context, source->matrix, row, column,
                                                &negative, limbs,
                                                job->scratch_bytes / sizeof(uint64_t), &count);
        if (status == AK_DOES_NOT_FIT)
            continue;
        if (!kernel_succeeded(job, status) || !not_interrupted(job) ||
            !afford_integer(source, count))
            return 0;
        return MakeObjInt((const UInt *)limbs, negative ? -(int)count : (int)count);
    }
}

static Obj next_entry(Source * source)
{
    if (source->next == source->end && !fetch_block(source))
        return 0;
    size_t position = source->next++;
    return source->immediate ? (Obj)source->block[position - source->start]
                             : fetch_big_entry(source, position);
}

// GAP takes each master pointer from a chain that runs mostly through its
// neighbours, and lays each body after the last; both miss the cache unless asked for.
static inline Obj new_vector(size_t length)
{
    Obj vector = NewBag(T_PLIST_CYC, (length + 1) * sizeof(Obj));
    __builtin_prefetch((const void *)((uintptr_t)vector - 512));
    __builtin_prefetch((const void *)((uintptr_t)vector + 512));
    __builtin_prefetch((const void *)((uintptr_t)ADDR_OBJ(vector) + 2048), 1);
    SET_LEN_PLIST(vector, length);
    return vector;
}

static inline Obj immediate_vector(const int64_t * entries, size_t length)
{
    Obj   vector = new_vector(length);
    Obj * target = ADDR_OBJ(vector) + 1;
    if (length >= LONG_ROW)
        memcpy(target, entries, length * sizeof(Obj));
    else
        for (size_t i = 0; i < length; i++)
            target[i] = (Obj)entries[i];
    return vector;
}

// The next `length` entries, as a list.
static Obj next_vector(Source * source, size_t length)
{
    if (length == 0)
        return NewEmptyPlist();
    if (source->next == source->end && !fetch_block(source))
        return 0;
    if (source->immediate && length <= source->end - source->next) {
        source->next += length;
        return immediate_vector(source->block + (source->next - length - source->start), length);
    }
    Obj vector = new_vector(length);
    for (size_t filled = 0; filled < length;) {
        Obj entry = next_entry(source);
        if (!entry)
            return 0;
        SET_ELM_PLIST(vector, ++filled, entry);
        CHANGED_BAG(vector);
        if (source->immediate) {
            size_t count = source->end - source->next;
            if (count > length - filled)
                count = length - filled;
            memcpy(ADDR_OBJ(vector) + 1 + filled, source->block + (source->next - source->start),
                   count * sizeof(Obj));
            source->next += count;
            filled += count;
        }
    }
    return vector;
}

static Obj next_pair(Source * source)
{
    Obj first = next_vector(source, source->columns / 2);
    Obj second = first ? next_vector(source, source->columns / 2) : 0;
    return second ? NewPlistFromArgs(first, second) : 0;
}

// The usual case, without the tests of next_vector: puts the rows that are left
// of an immediate block after the first `filled` entries of `list`.
static size_t rest_of_block(Source * source, Obj list, size_t filled)
{
    const size_t    columns = source->columns;
    const int64_t * end = source->block + (source->end - source->start);
    for (const int64_t * row = end - (source->end - source->next); row < end; row += columns) {
        Obj vector = immediate_vector(row, columns);
        SET_ELM_PLIST(list, ++filled, vector);
        CHANGED_BAG(list);
    }
    source->next = source->end;
    return filled;
}

// GAP lets a list with mutable entries claim no more than that it is dense.
static Obj all_rows(Source * source, bool pairs)
{
    if (source->rows == 0)
        return NewEmptyPlist();
    Obj list = NEW_PLIST(T_PLIST_DENSE, source->rows);
    SET_LEN_PLIST(list, source->rows);
    for (size_t i = 1; i <= source->rows; i++) {
        Obj row = pairs ? next_pair(source) : next_vector(source, source->columns);
        if (!row)
            return 0;
        SET_ELM_PLIST(list, i, row);
        CHANGED_BAG(list);
        if (!pairs && source->columns > 0 && source->immediate)
            i = rest_of_block(source, list, i);
    }
    return list;
}

// The entries are the number of lists, their lengths, and their entries.
static Obj all_lists(Source * source)
{
    Obj count = next_entry(source);
    if (!count || !make_room(source->job, INT_INTOBJ(count) * ROW_BYTES +
                                              source->rows * source->columns * ENTRY_BYTES,
                             INT_INTOBJ(count)))
        return 0;
    Obj lists = next_vector(source, INT_INTOBJ(count));
    if (!lists || LEN_PLIST(lists) == 0)
        return lists;
    RetypeBag(lists, T_PLIST_DENSE);
    for (Int i = 1; i <= LEN_PLIST(lists); i++) {
        Obj list = next_vector(source, INT_INTOBJ(ELM_PLIST(lists, i)));
        if (!list)
            return 0;
        SET_ELM_PLIST(lists, i, list);
        CHANGED_BAG(lists);
    }
    return lists;
}

Obj build_result(Job * job, int position, int shape)
{
    if (shape == FLAG)
        return job->call.flag[position] ? True : False;
    if (!job->call.out[position])
        return Fail;

    Source source;    // an initializer would clear the whole block
    source.job = job;
    source.matrix = job->call.out[position];
    source.rows = ak_matrix_rows(source.matrix);
    source.columns = ak_matrix_columns(source.matrix);
    source.next = source.end = source.integer_bytes = source.integer_room = 0;

    if (shape == LISTS)
        return all_lists(&source);
    size_t entries = source.rows * source.columns;
    size_t bags = shape == PAIRS ? 3 * source.rows : shape == LIST ? 1 : source.rows;
    if (!make_room(job, bags * ROW_BYTES + entries * ENTRY_BYTES, bags))
        return 0;
    if (shape == INTEGER)
        return next_entry(&source);
    if (shape == VECTOR || shape == LIST)
        return next_vector(&source, entries);
    return all_rows(&source, shape == PAIRS);
}
