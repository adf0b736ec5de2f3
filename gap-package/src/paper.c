// The paper's two tests and its four algorithms.

#include "operation.h"

static ak_status cofiniteness_conditions(Call * c)
{
    return ak_cofiniteness_conditions(c->context, c->in[0], c->in[1], &c->out[0], &c->out[1]);
}

static ak_status ideal_multiples(Call * c)
{
    return ak_ideal_multiples(c->context, c->in[0], c->in[1], &c->out[0]);
}

static ak_status algorithm_1(Call * c)
{
    return ak_algorithm_1(c->context, c->in[0], c->in[1],
                          &c->out[0], &c->out[1], &c->out[2], &c->out[3]);
}

static ak_status algorithm_2(Call * c)
{
    return ak_algorithm_2(c->context, c->in[0], c->in[1], &c->out[0]);
}

static ak_status algorithm_3(Call * c)
{
    return ak_algorithm_3(c->context, c->in[0], c->in[1],
                          &c->out[0], &c->out[1], &c->out[2], &c->out[3]);
}

static ak_status algorithm_4(Call * c)
{
    return ak_algorithm_4(c->context, c->in[0], c->in[1], &c->out[0]);
}

const Operation paper_operations[] = {
    { "cofiniteness_conditions", cofiniteness_conditions,
      { { MATRIX, "C" }, { MATRIX, "S" } },
      { { ROWS, "multiples" }, { ROWS, "shifts" } } },
    { "ideal_multiples", ideal_multiples,
      { { MATRIX, "S" }, { ROWS, "X" } }, { { LIST, 0 } } },
    { "algorithm_1", algorithm_1,
      { { MATRIX, "C" }, { MATRIX, "S" } },
      { { ROWS, "hilbertBasis" }, { ROWS, "B" }, { ROWS, "H" }, { ROWS, "complement" } } },
    { "algorithm_2", algorithm_2,
      { { MATRIX, "S" }, { ROWS, "X" } }, { { ROWS, 0 } } },
    { "algorithm_3", algorithm_3,
      { { MATRIX, "S" }, { ROWS, "X" } },
      { { LIST, "k" }, { ROWS, "M" }, { ROWS, "Q" }, { ROWS, "complement" } } },
    { "algorithm_4", algorithm_4,
      { { MATRIX, "S" }, { ROWS, "X" } }, { { ROWS, 0 } } },
    { 0 },
};
