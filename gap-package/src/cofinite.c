// Complements of submonoids and ideals, by the direct routes.

#include "operation.h"

static ak_status is_cofinite_submonoid(Call * c)
{
    return ak_is_cofinite_submonoid(c->context, c->in[0], c->in[1], &c->flag[0]);
}

static ak_status is_cofinite_ideal(Call * c)
{
    return ak_is_cofinite_ideal(c->context, c->in[0], c->in[1], &c->flag[0]);
}

static ak_status complement_of_submonoid(Call * c)
{
    return ak_complement_of_submonoid(c->context, c->in[0], c->in[1], &c->out[0]);
}

static ak_status complement_of_ideal(Call * c)
{
    return ak_complement_of_ideal(c->context, c->in[0], c->in[1], &c->out[0]);
}

static ak_status size_of_submonoid_complement(Call * c)
{
    return ak_size_of_submonoid_complement(c->context, c->in[0], c->in[1], &c->out[0]);
}

static ak_status size_of_ideal_complement(Call * c)
{
    return ak_size_of_ideal_complement(c->context, c->in[0], c->in[1], &c->out[0]);
}

static ak_status submonoid_witness(Call * c)
{
    return ak_submonoid_witness(c->context, c->in[0], c->in[1], &c->out[0]);
}

static ak_status ideal_witness(Call * c)
{
    return ak_ideal_witness(c->context, c->in[0], c->in[1], &c->out[0]);
}

static ak_status gaps(Call * c)
{
    return ak_gaps(c->context, c->in[0], &c->out[0]);
}

static ak_status genus(Call * c)
{
    return ak_genus(c->context, c->in[0], &c->out[0]);
}

static ak_status apery_set(Call * c)
{
    return ak_apery_set(c->context, c->in[0], &c->out[0]);
}

static ak_status is_c_semigroup(Call * c)
{
    return ak_is_c_semigroup(c->context, c->in[0], &c->flag[0]);
}

static ak_status gaps_in_cone(Call * c)
{
    return ak_gaps_in_cone(c->context, c->in[0], &c->out[0]);
}

const Operation cofinite_operations[] = {
    { "is_cofinite_submonoid", is_cofinite_submonoid,
      { { MATRIX, "C" }, { MATRIX, "S" } }, { { FLAG, 0 } } },
    { "is_cofinite_ideal", is_cofinite_ideal,
      { { MATRIX, "S" }, { ROWS, "X" } }, { { FLAG, 0 } } },
    { "complement_of_submonoid", complement_of_submonoid,
      { { MATRIX, "C" }, { MATRIX, "S" } }, { { ROWS, 0 } } },
    { "complement_of_ideal", complement_of_ideal,
      { { MATRIX, "S" }, { ROWS, "X" } }, { { ROWS, 0 } } },
    { "size_of_submonoid_complement", size_of_submonoid_complement,
      { { MATRIX, "C" }, { MATRIX, "S" } }, { { INTEGER, 0 } } },
    { "size_of_ideal_complement", size_of_ideal_complement,
      { { MATRIX, "S" }, { ROWS, "X" } }, { { INTEGER, 0 } } },
    { "submonoid_witness", submonoid_witness,
      { { MATRIX, "C" }, { MATRIX, "S" } }, { { ROWS, 0 } } },
    { "ideal_witness", ideal_witness,
      { { MATRIX, "S" }, { ROWS, "X" } }, { { ROWS, 0 } } },
    { "gaps", gaps,
      { { MATRIX, "S" } }, { { ROWS, 0 } } },
    { "genus", genus,
      { { MATRIX, "S" } }, { { INTEGER, 0 } } },
    { "apery_set", apery_set,
      { { MATRIX, "S" } }, { { ROWS, 0 } } },
    { "is_c_semigroup", is_c_semigroup,
      { { MATRIX, "S" } }, { { FLAG, 0 } } },
    { "gaps_in_cone", gaps_in_cone,
      { { MATRIX, "S" } }, { { ROWS, 0 } } },
    { 0 },
};
