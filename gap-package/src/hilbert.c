// Hilbert and Graver bases.

#include "operation.h"

static ak_status equations(Call * c)
{
    return ak_hilbert_basis_of_equations(c->context, c->in[0], c->in[1], &c->out[0]);
}

static ak_status inequalities(Call * c)
{
    return ak_hilbert_basis_of_inequalities(c->context, c->in[0], &c->out[0]);
}

static ak_status graver(Call * c)
{
    return ak_graver_basis(c->context, c->in[0], &c->out[0]);
}

const Operation hilbert_operations[] = {
    { "hilbert_basis_of_equations", equations,
      { { MATRIX, "matrix" }, { LIST, "moduli" } }, { { ROWS, 0 } } },
    { "hilbert_basis_of_inequalities", inequalities,
      { { MATRIX, "matrix" } }, { { ROWS, 0 } } },
    { "graver_basis", graver, { { MATRIX, "matrix" } }, { { ROWS, 0 } } },
    { 0 },
};
