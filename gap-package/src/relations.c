// Presentations, invariants, and what else rests on relations.

#include "operation.h"

static ak_status markov_basis(Call * c)
{
    return ak_markov_basis(c->context, c->in[0], &c->out[0]);
}

static ak_status groebner_basis(Call * c)
{
    return ak_groebner_basis(c->context, c->in[0], c->in[1], &c->out[0]);
}

static ak_status minimal_presentation(Call * c)
{
    return ak_minimal_presentation(c->context, c->in[0], &c->out[0]);
}

static ak_status primitive_relations(Call * c)
{
    return ak_primitive_relations(c->context, c->in[0], &c->out[0]);
}

static ak_status circuits(Call * c)
{
    return ak_circuits(c->context, c->in[0], &c->out[0]);
}

static ak_status betti_elements(Call * c)
{
    return ak_betti_elements(c->context, c->in[0], &c->out[0]);
}

static ak_status primitive_elements(Call * c)
{
    return ak_primitive_elements(c->context, c->in[0], &c->out[0]);
}

static ak_status catenary_degree(Call * c)
{
    return ak_catenary_degree(c->context, c->in[0], &c->out[0]);
}

static ak_status tame_degree(Call * c)
{
    return ak_tame_degree(c->context, c->in[0], &c->out[0]);
}

static ak_status omega_primality(Call * c)
{
    return ak_omega_primality(c->context, c->in[0], &c->out[0]);
}

static ak_status omega_primality_of_element(Call * c)
{
    return ak_omega_primality_of_element(c->context, c->in[0], c->in[1], &c->out[0]);
}

static ak_status elasticity(Call * c)
{
    return ak_elasticity(c->context, c->in[0], &c->out[0]);
}

static ak_status ideal_intersection(Call * c)
{
    return ak_ideal_intersection(c->context, c->in[0], c->in[1], c->in[2], &c->out[0]);
}

static ak_status proportionally_modular_generators(Call * c)
{
    return ak_proportionally_modular_generators(c->context, c->in[0], c->in[1], c->in[2],
                                                &c->out[0]);
}

static ak_status apery_list(Call * c)
{
    return ak_apery_list(c->context, c->in[0], c->in[1], &c->out[0]);
}

static ak_status frobenius_number(Call * c)
{
    return ak_frobenius_number(c->context, c->in[0], &c->out[0]);
}

const Operation relations_operations[] = {
    { "markov_basis", markov_basis,
      { { MATRIX, "generators" } }, { { PAIRS, 0 } } },
    { "groebner_basis", groebner_basis,
      { { MATRIX, "generators" }, { MATRIX, "weights" } }, { { PAIRS, 0 } } },
    { "minimal_presentation", minimal_presentation,
      { { MATRIX, "generators" } }, { { PAIRS, 0 } } },
    { "primitive_relations", primitive_relations,
      { { MATRIX, "generators" } }, { { PAIRS, 0 } } },
    { "circuits", circuits,
      { { MATRIX, "generators" } }, { { PAIRS, 0 } } },
    { "betti_elements", betti_elements,
      { { MATRIX, "generators" } }, { { ROWS, 0 } } },
    { "primitive_elements", primitive_elements,
      { { MATRIX, "generators" } }, { { ROWS, 0 } } },
    { "catenary_degree", catenary_degree,
      { { MATRIX, "generators" } }, { { INTEGER, 0 } } },
    { "tame_degree", tame_degree,
      { { MATRIX, "generators" } }, { { INTEGER, 0 } } },
    { "omega_primality", omega_primality,
      { { MATRIX, "generators" } }, { { INTEGER, 0 } } },
    { "omega_primality_of_element", omega_primality_of_element,
      { { MATRIX, "generators" }, { VECTOR, "element" } }, { { INTEGER, 0 } } },
    { "elasticity", elasticity,
      { { MATRIX, "generators" } }, { { VECTOR, 0 } } },
    { "ideal_intersection", ideal_intersection,
      { { MATRIX, "generators" }, { ROWS, "first" }, { ROWS, "second" } },
      { { ROWS, 0 } } },
    { "proportionally_modular_generators", proportionally_modular_generators,
      { { VECTOR, "f" }, { INTEGER, "b" }, { VECTOR, "g" } },
      { { ROWS, 0 } } },
    { "apery_list", apery_list,
      { { VECTOR, "generators" }, { INTEGER, "modulus" } }, { { LIST, 0 } } },
    { "frobenius_number", frobenius_number,
      { { VECTOR, "generators" } }, { { INTEGER, 0 } } },
    { 0 },
};
