// Functions for GAP that test, make and copy small objects, for which GAP's own
// would cost more than the kernel does.

#ifndef AFFINE_KERNEL_OBJECTS_H
#define AFFINE_KERNEL_OBJECTS_H

#include "gap_kernel.h"

// Whether `list` is a plain list or a range of at least one integer, without
// holes; if `positive` is true, of positive ones.
Obj is_integer_list(Obj self, Obj list, Obj positive);

// Makes a strictly increasing list of integers immutable and known to be sorted,
// so that an attribute stores it without a copy and `in` bisects it.
Obj as_stored_set(Obj self, Obj list);

// A list of new component objects of this type. `components` is a record of
// lists of one length, and object i gets entry i of each, as by as_stored_set.
Obj new_objects(Obj self, Obj type, Obj components);

// A mutable list of shallow copies of the entries of a dense list.
Obj shallow_copies(Obj self, Obj list);

#endif
