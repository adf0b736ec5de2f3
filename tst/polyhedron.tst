# The calls of NormalizInterface. The record holds them even where that package
# has their names.
gap> START_TEST("polyhedron.tst");
gap> ReadPackage("AffineKernel", "tst/common.g");;
gap> N := AFFINE_KERNEL.cones.calls;;
gap> ForAll(RecNames(N), name -> IsBoundGlobal(name)
>                                and IsIdenticalObj(ValueGlobal(name), N.(name)))
> = (TestPackageAvailability("NormalizInterface") = fail);
true
gap> All := cone -> List(["HilbertBasis", "ModuleGenerators", "ExtremeRays",
>                         "SupportHyperplanes", "MaximalSubspace"],
>                        property -> N.NmzConeProperty(cone, property));;

# The three argument forms
gap> cone := N.NmzCone(["integral_closure", [[2, 1], [1, 3]]]);
<a Normaliz cone>
gap> N.NmzHilbertBasis(cone); N.NmzSupportHyperplanes(cone);
[ [ 1, 1 ], [ 1, 2 ], [ 1, 3 ], [ 2, 1 ] ]
[ [ -1, 2 ], [ 3, -1 ] ]
gap> All(N.NmzCone("cone", [[2, 1], [1, 3]])) = All(cone);
true
gap> All(N.NmzCone(rec(cone := [[1, 1 / 2], [1, 3]]))) = All(cone);
true
gap> cone := N.NmzCone(["inhom_equations", [[2, -3, -1]]]);;
gap> [N.NmzCompute(cone, "DualMode"), N.NmzCompute(cone),
>     N.NmzCompute(cone, ["PrimalMode", "ExtremeRays"])];
[ true, true, true ]
gap> N.NmzModuleGenerators(cone); N.NmzHilbertBasis(cone);
[ [ 2, 1, 1 ] ]
[ [ 3, 2, 0 ] ]

# Neither the input nor a result is shared with the cone.
gap> rows := [[1, 0], [0, 1]];; cone := N.NmzCone("cone", rows);;
gap> rows[1][2] := 5;; rays := N.NmzExtremeRays(cone);; rays[1][1] := 7;;
gap> N.NmzExtremeRays(cone);
[ [ 0, 1 ], [ 1, 0 ] ]

# Lines, lower rank, dimension 0, empty polyhedra
gap> All(N.NmzCone("signs", [[1, -1, 0]])) = [[[0, -1, 0], [1, 0, 0]], [],
>   [[0, -1, 0], [1, 0, 0]], [[0, -1, 0], [1, 0, 0]], [[0, 0, 1]]];
true
gap> All(N.NmzCone("inequalities", [], "equations", [[1, -1]]));
[ [  ], [  ], [  ], [  ], [ [ 1, 1 ] ] ]
gap> All(N.NmzCone("cone", [[0, 0]]));
[ [  ], [  ], [  ], [  ], [  ] ]
gap> All(N.NmzCone("inhom_equations", [[1, 1, 1]]));
[ [  ], [  ], [  ], [  ], [  ] ]
gap> All(N.NmzCone("inhom_equations", [[2, -2, 1]])) =
> [[[1, 1, 0]], [], [[1, 1, 0]], [[0, 0, 1], [1, 0, 0]], []];
true

# Descriptions intersect, and a grading orders.
gap> plane := [[1, 2], [2, 1]];;
gap> N.NmzHilbertBasis(N.NmzCone("cone", plane, "congruences", [[1, 1, 2]]));
[ [ 1, 1 ], [ 2, 4 ], [ 4, 2 ] ]
gap> N.NmzModuleGenerators(N.NmzCone("cone", plane,
>                                    "inhom_inequalities", [[1, 1, -4]]));
[ [ 2, 2, 1 ], [ 2, 3, 1 ], [ 2, 4, 1 ], [ 3, 2, 1 ], [ 4, 2, 1 ] ]
gap> N.NmzModuleGenerators(N.NmzCone("inhom_congruences", [[1, 2, 1, 3]]));
[ [ 0, 1, 1 ], [ 2, 0, 1 ] ]
gap> N.NmzHilbertBasis(N.NmzCone("cone", plane, "grading", [[0, 1]]));
[ [ 1, 1 ], [ 2, 1 ], [ 1, 2 ] ]
gap> N.NmzExtremeRays(N.NmzCone("signs", [[1, 1]], "grading", [[0, 1]]));
[ [ 1, 0 ], [ 0, 1 ] ]

# Large entries, a large dimension, a large basis
gap> N.NmzHilbertBasis(N.NmzCone("cone", [[1, 0], [10 ^ 40, 3]]))
> = [[1, 0], [(10 ^ 40 + 2) / 3, 1], [(2 * 10 ^ 40 + 1) / 3, 2], [10 ^ 40, 3]];
true
gap> rows := [[-25, 0, -24, -9, -45, -16], [39, 0, 55, 45, 7, 64],
>   [-21, 0, -31, -38, 16, -48], [26, 0, 9, 87, -24, 67],
>   [-5, 0, -11, -4, -3, -3], [20, 0, 37, -30, 59, -8], [16, 0, 44, -1, -2, 24],
>   [0, 1, 0, 0, -2, 0], [7, 0, -9, 12, 28, -5], [3, 0, -2, 41, -33, 27]];;
gap> Set(N.NmzHilbertBasis(N.NmzCone("cone", rows))) = Set(rows);
true
gap> units := IdentityMat(25);;
gap> rows := List([1 .. 25], i -> units[i] + units[i mod 25 + 1]);;
gap> Difference(N.NmzHilbertBasis(N.NmzCone("cone", rows)), rows) = [Sum(units)];
true
gap> rows := [[0, 0, 1], [200, 0, 1], [0, 200, 1]];;
gap> Length(N.NmzHilbertBasis(N.NmzCone("cone", rows))) = Binomial(202, 2);
true

# What is outside the subset is named.
gap> ForAll([[{} -> N.NmzCone("polytope", plane), "\"polytope\""],
>            [{} -> N.NmzConeProperty(cone, "Volume"), "\"Volume\""],
>            [{} -> N.NmzCompute(cone, ["DualMode", "Rank"]), "\"Rank\""]],
>   test -> AKFailsWith(test[1], test[2])
>           and AKFailsWith(test[1], "NormalizInterface offers it"));
true

# Bad input
gap> Filtered([
> [["cone"], "types and matrices in turn"],
> [[1, plane], "the input type must be a string, not 1"],
> [["cone", []], "the dimension is unknown"],
> [["cone", fail], "<cone> must be a finite list"],
> [["cone", [[1, 2], [3]]], "row 2 of <cone> has length 1"],
> [["cone", plane, "integral_closure", plane], "only one of"],
> [["cone", plane, "equations", [[1 .. 3]]], "<equations> have length 3"],
> [["congruences", [[1 / 2, 3]]], "<congruences>[1][1] must be an integer"],
> [["congruences", [[1, 1, 0]]], "row 1 of <congruences> has the modulus 0"],
> [["signs", [[1, 2]]], "<signs>[1][2] must be -1, 0 or 1, not 2"],
> [["grading", plane], "<grading> must have one row, not 2"],
> [["cone", plane, "grading", [[2, -1]]], "positive on the cone, but is 0"],
> [["signs", [[1, 0]], "grading", [[1, 1]]], "zero on the lines"]],
> test -> not AKFailsWith({} -> N.NmzCompute(N.NmzCone(test[1])), test[2]));
[  ]
gap> N.NmzHilbertBasis(plane);
Error, NmzHilbertBasis: <cone> must be a cone made by NmzCone, not a list
gap> STOP_TEST("polyhedron.tst");
