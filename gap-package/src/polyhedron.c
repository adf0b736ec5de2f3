// Cones and polyhedra.

#include "operation.h"

// The matrices of an ak_cone, in its order.
#define CONE \
    { { ROWS | OR_FAIL, "cone" }, { ROWS | OR_FAIL, "signs" }, \
      { ROWS | OR_FAIL, "inequalities" }, { ROWS | OR_FAIL, "equations" }, \
      { ROWS | OR_FAIL, "congruences" }, { ROWS | OR_FAIL, "inhom_inequalities" }, \
      { ROWS | OR_FAIL, "inhom_equations" }, { ROWS | OR_FAIL, "inhom_congruences" }, \
      { ROWS | OR_FAIL, "grading" } }

static ak_cone cone_of(const Call * c)
{
    return (ak_cone){ c->in[0], c->in[1], c->in[2], c->in[3], c->in[4],
                      c->in[5], c->in[6], c->in[7], c->in[8] };
}

static ak_status check(Call * c)
{
    ak_cone cone = cone_of(c);
    ak_status status = ak_cone_check(c->context, &cone);
    c->flag[0] = status == AK_OK;
    return status;
}

static ak_status hilbert_basis(Call * c)
{
    ak_cone cone = cone_of(c);
    return ak_cone_hilbert_basis(c->context, &cone, &c->out[0]);
}

static ak_status module_generators(Call * c)
{
    ak_cone cone = cone_of(c);
    return ak_cone_module_generators(c->context, &cone, &c->out[0]);
}

static ak_status extreme_rays(Call * c)
{
    ak_cone cone = cone_of(c);
    return ak_cone_extreme_rays(c->context, &cone, &c->out[0]);
}

static ak_status support_hyperplanes(Call * c)
{
    ak_cone cone = cone_of(c);
    return ak_cone_support_hyperplanes(c->context, &cone, &c->out[0]);
}

static ak_status maximal_subspace(Call * c)
{
    ak_cone cone = cone_of(c);
    return ak_cone_maximal_subspace(c->context, &cone, &c->out[0]);
}

const Operation polyhedron_operations[] = {
    { "cone_check", check, CONE, { { FLAG, 0 } } },
    { "cone_hilbert_basis", hilbert_basis, CONE, { { ROWS, 0 } } },
    { "cone_module_generators", module_generators, CONE, { { ROWS, 0 } } },
    { "cone_extreme_rays", extreme_rays, CONE, { { ROWS, 0 } } },
    { "cone_support_hyperplanes", support_hyperplanes, CONE, { { ROWS, 0 } } },
    { "cone_maximal_subspace", maximal_subspace, CONE, { { ROWS, 0 } } },
    { 0 },
};
