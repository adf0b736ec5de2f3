#@local C, S, T, I, N2, w, level, options, gaps
gap> START_TEST("cofinite.tst");
gap> ReadPackage("AffineKernel", "tst/common.g");;
gap> C := AffineSemigroup([[1, 1], [1, 2], [2, 1], [3, 1]]);;
gap> S := AffineSemigroup([[1, 2], [2, 1], [2, 2], [3, 1], [3, 5]]);;
gap> N2 := AffineSemigroup(IdentityMat(2));;

# Submonoids.
gap> ComplementOfSubmonoid(C, S);
[ [ 1, 1 ], [ 2, 3 ], [ 3, 2 ] ]
gap> Difference(C, S) = last and IsMutable(last) and IsMutable(last[1]);
true
gap> [IsCofiniteSubmonoid(C, S), SizeOfComplement(C, S),
>     InfiniteComplementWitness(C, S), ComplementOfSubmonoid(C, C)];
[ true, 3, fail, [  ] ]
gap> ComplementOfSubmonoid([[1]], [[0], [2], [3]]);
[ [ 1 ] ]
gap> ComplementOfSubmonoid([[2, 2], [3, 3]], [[4, 4], [5, 5], [6, 6]]);
[ [ 2, 2 ], [ 3, 3 ], [ 7, 7 ] ]
gap> ComplementOfSubmonoid([[0, 0]], [[0, 0]]);
[  ]
gap> T := [[[2, 0], [1, 1], [0, 2]], [[2, 0], [0, 2], [3, 3]]];;
gap> List([IsCofiniteSubmonoid, SizeOfComplement, ComplementOfSubmonoid],
>         f -> f(T[1], T[2]));
[ false, infinity, fail ]
gap> w := InfiniteComplementWitness(T[1], T[2]);;
gap> ForAll([0, 1, 2, 3, 10 ^ 30],
>           k -> w.base + k * w.direction in AffineSemigroup(T[1])
>           and not w.base + k * w.direction in AffineSemigroup(T[2]));
true
gap> IsZero(w.direction);
false

# Ideals and Apery sets.
gap> I := [[1, 2], [6, 2]] + C;;
gap> Difference(C, I);
[ [ 0, 0 ], [ 1, 1 ], [ 2, 1 ], [ 2, 2 ], [ 3, 1 ], [ 3, 2 ], [ 4, 2 ],
  [ 5, 2 ], [ 5, 3 ], [ 6, 3 ] ]
gap> [IsCofiniteIdeal(I), SizeOfComplement(I), InfiniteComplementWitness(I)];
[ true, 10, fail ]
gap> I := [[1, 2]] + C;;
gap> [IsCofiniteIdeal(I), SizeOfComplement(I), ComplementOfIdeal(I)];
[ false, infinity, fail ]
gap> InfiniteComplementWitness(I);
rec( base := [ 0, 0 ], direction := [ 3, 1 ] )
gap> [ComplementOfIdeal([[0, 0]] + C), ComplementOfIdeal([] + C)];
[ [  ], fail ]
gap> AperySetOfAffineSemigroup(C);
[ [ 0, 0 ], [ 1, 1 ], [ 2, 1 ], [ 2, 2 ], [ 3, 2 ] ]
gap> AperySetOfAffineSemigroup(C, [[1, 2], [2, 1]]);
fail
gap> T := AffineSemigroup([[1, 0, 0], [0, 1, 0], [1, 0, 1], [0, 1, 1]]);;
gap> Length(AperySetOfAffineSemigroup(T, 2 * Generators(T)));
10

# C-semigroups.
gap> [IsCSemigroup(S), GapsInCone(S)];
[ true, [ [ 1, 1 ], [ 2, 3 ], [ 3, 2 ] ] ]
gap> [IsCSemigroup([[1, 0], [0, 2]]), GapsInCone([[1, 0], [0, 2]])];
[ false, fail ]
gap> GapsInCone([[2, 4, 0], [3, 6, 0]]);
[ [ 1, 2, 0 ] ]
gap> GapsInCone([[2, 0, 0], [3, 0, 0], [0, 1, 0], [1, 0, 1], [0, 1, 1],
>                [1, 1, 0], [2, 0, 1]]);
[ [ 1, 0, 0 ] ]

# Gaps, and what numericalsgps builds on them.
gap> T := AffineSemigroup([[2, 0], [3, 0], [0, 2], [0, 3], [1, 1]]);;
gap> [Genus(T), HasGaps(T), IsMutable(Gaps(T))];
[ 4, true, false ]
gap> Gaps(T);
[ [ 0, 1 ], [ 1, 0 ], [ 1, 2 ], [ 2, 1 ] ]
gap> PseudoFrobenius(T);
[ [ 1, 2 ], [ 2, 1 ] ]
gap> SpecialGaps(T);
[ [ 1, 2 ], [ 2, 1 ] ]
gap> Gaps(AddSpecialGapOfAffineSemigroup([1, 2], T));
[ [ 0, 1 ], [ 1, 0 ], [ 2, 1 ] ]
gap> T := RemoveMinimalGeneratorFromAffineSemigroup([1, 1], T);;
gap> Gaps(T) = Gaps(AffineSemigroup(Generators(T))) and Genus(T) = 5;
true
gap> gaps := Gaps(AffineSemigroup([[31], [47], [58]]));;
gap> Concatenation(gaps) = Gaps(NumericalSemigroup(31, 47, 58));
true
gap> Gaps(N2);
[  ]
gap> level := InfoLevel(InfoWarning);;
gap> SetInfoLevel(InfoWarning, 1);
gap> T := AffineSemigroup([[2, 0], [3, 0], [0, 1]]);;
gap> Genus(T);
#I  The given affine semigroup has infinitely many gaps
infinity
gap> SetInfoLevel(InfoWarning, 0);
gap> [Gaps(T), Gaps(C), T = C, [2, 1] in T];
[ fail, fail, false, true ]
gap> SetInfoLevel(InfoWarning, level);

# Bad input.
gap> AKErrorOf({} -> Difference(S, C));
"Difference: S is not contained in C: its generator [ 1, 1 ] lies outside"
gap> ForAll([IsCofiniteSubmonoid, SizeOfComplement, InfiniteComplementWitness],
>           f -> AKFailsWith({} -> f(S, C), "[ 1, 1 ] lies outside"));
true
gap> ForAll([IsCofiniteIdeal, ComplementOfIdeal, SizeOfComplement],
>           f -> AKFailsWith({} -> f([[1, 1]] + S), "[ 1, 1 ] lies outside"));
true
gap> AKFailsWith({} -> ComplementOfSubmonoid(C, [[1]]), "dimension 1");
true
gap> AKFailsWith({} -> ComplementOfSubmonoid(C, [[1, -1]]), "negative entry");
true
gap> AKFailsWith({} -> ComplementOfSubmonoid(C, [[1, 1], [1]]), "row 2 of <S>");
true
gap> AKFailsWith({} -> ComplementOfSubmonoid(3, S), "<C> must be");
true
gap> AKFailsWith({} -> Difference(S, [[1, 2]] + C), "another semigroup");
true
gap> AKFailsWith({} -> SizeOfComplement(), "the arguments must be");
true

# The budget bounds lists, not counts.
gap> options := AffineKernelOptions();;
gap> AffineKernelOptions(rec(memory := 2 ^ 28));;
gap> AKFailsWith({} -> Gaps(AffineSemigroup([[2 ^ 31], [2 ^ 31 + 1]])),
>                "memory");
true
gap> AKFailsWith({} -> ComplementOfIdeal(10 ^ 9 * IdentityMat(2) + N2),
>                "memory");
true
gap> SizeOfComplement(10 ^ 20 * IdentityMat(2) + N2) = 10 ^ 40;
true
gap> Genus(AffineSemigroup([[10 ^ 5], [10 ^ 5 + 1]]));
4999950000
gap> AffineKernelOptions(options);;
gap> STOP_TEST("cofinite.tst");
