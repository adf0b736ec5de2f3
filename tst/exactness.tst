# No answer changes where an entry crosses the edge of an integer width.
gap> START_TEST("exactness.tst");
gap> for file in ["common.g", "entries.g", "exactness.g"] do
>      ReadPackage("AffineKernel", Concatenation("tst/", file));
>    od;
gap> Concatenation(List([1 .. 3], seed -> AKBreaks(AKSystemBreaks, seed)));
[  ]
gap> Concatenation(List([1 .. 2], seed -> AKBreaks(AKProblemBreaks, seed)));
[  ]

# Answers at the edges.
gap> Filtered(AKEdges, e -> AKBasis([[1, -e]]) <> [[e, 1]]
>      or GraverBasis([[e, 1 - e]]) <> [[1 - e, -e], [e - 1, e]]
>      or FactorizationsVectorWRTList([e + 1], [[1], [e]]) <> [[1, 1], [e + 1, 0]]
>      or GeneratorsOfKernelCongruence([[e], [e + 1]]) <> [[[0, e], [e + 1, 0]]]
>      or AFFINE_KERNEL.Call("", "frobenius_number", [e, e + 1]) <> e ^ 2 - e - 1);
[  ]
gap> Filtered(AKEdges, function(e)
>      local S;
>      S := AffineSemigroup([[e], [e + 1]]);
>      return [e ^ 2 - e - 1] in S or not [e ^ 2 - e] in S
>        or BettiElements(S) <> [[e ^ 2 + e]] or Elasticity(S) <> (e + 1) / e
>        or [CatenaryDegree(S), TameDegree(S), OmegaPrimality(S)] <> e + [1, 1, 1];
>    end);
[  ]

# A redundant generator, and entries that matter only modulo b.
gap> S := [[1, 0], [0, 2], [0, 3], [1, 1]];;
gap> Filtered(AKEdges, e ->
>      Gaps(AffineSemigroup(Concatenation(S, [[e, e + 1]]))) <> [[0, 1]]
>      or Genus(AffineSemigroup(Concatenation(S, [[0, e]]))) <> 1
>      or AperyList(NumericalSemigroup(3, 5, e)) <> [0, 10, 5]
>      or Generators(AffineSemigroupByPMInequality([3, 2] + 7 * e, 7, [1, -1]))
>         <> Generators(AffineSemigroupByPMInequality([3, 2], 7, [1, -1])));
[  ]
gap> STOP_TEST("exactness.tst");
