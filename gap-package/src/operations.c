// The list of the topics' tables.

#include "operation.h"

#include <string.h>

extern const Operation cofinite_operations[];
extern const Operation paper_operations[];
extern const Operation hilbert_operations[];
extern const Operation relations_operations[];
extern const Operation polyhedron_operations[];
extern const Operation semigroup_operations[];

const Operation * const operation_tables[] = {
    cofinite_operations,
    paper_operations,
    hilbert_operations,
    relations_operations,
    polyhedron_operations,
    semigroup_operations,
    NULL,
};

const Operation * find_operation(const char * name)
{
    for (size_t i = 0; operation_tables[i]; i++)
        for (const Operation * entry = operation_tables[i]; entry->name; entry++)
            if (entry->name[0] == name[0] && strcmp(entry->name, name) == 0)
                return entry;
    return NULL;
}
