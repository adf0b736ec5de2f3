#@local S, I, F, L, v, sums, level, notVector
gap> START_TEST("semigroup.tst");

# Factorizations
gap> FactorizationsVectorWRTList([2, 2], [[1, 0], [0, 1], [1, 1]]);
[ [ 0, 0, 2 ], [ 1, 1, 1 ], [ 2, 2, 0 ] ]
gap> FactorizationsVectorWRTList([12], [[3], [4], [4]]);
[ [ 0, 0, 3 ], [ 0, 1, 2 ], [ 0, 2, 1 ], [ 0, 3, 0 ], [ 4, 0, 0 ] ]
gap> FactorizationsVectorWRTList([1], [[2], [-3]]);
[ [ 2, 1 ] ]
gap> FactorizationsVectorWRTList([2, 2], [[-1, -1]]);
[  ]
gap> FactorizationsVectorWRTList([2, 2], [[0, 0], [1, 1]]);
[ [ 0, 2 ] ]
gap> FactorizationsVectorWRTList([0], [[2], [-3]]);
[ [ 0, 0 ] ]
gap> FactorizationsVectorWRTList([0], [[0]]);
[ [ 0 ] ]
gap> FactorizationsVectorWRTList([3, 5 .. 7], [[1 .. 3], [1, 1, 1]]);
[ [ 2, 1 ] ]
gap> FactorizationsVectorWRTList([11 * 10 ^ 39], [[10 ^ 40 - 1], [10 ^ 39 + 1], [10 ^ 41]]);
[ [ 1, 1, 0 ] ]
gap> F := FactorizationsVectorWRTList([75], [[11], [7]]);;
gap> IsMutable(F) and IsMutable(F[1]);
true
gap> Sum([1 .. 100], n -> Length(FactorizationsVectorWRTList([n], [[6], [9], [20]])));
250
gap> L := [[32064], [64001], [64064], [32050], [128064], [95987], [80001]];;
gap> Length(FactorizationsVectorWRTList([2772492], L));
25
gap> L := ListX(IdentityMat(4), IdentityMat(4), Concatenation);;
gap> F := FactorizationsVectorWRTList([3, 3, 3, 3, 3, 3, 3, 3], L);;
gap> Length(F); IsSSortedList(F); Set(F * L);
2008
true
[ [ 3, 3, 3, 3, 3, 3, 3, 3 ] ]
gap> Factorizations([2, 2], AffineSemigroup([[1, 0], [0, 1], [1, 1]]));
[ [ 2, 2 ] ]

# More lists of generators than are kept prepared, and one that is changed
gap> ForAll([1 .. 3], round -> ForAll([1 .. 20], n ->
>      Length(FactorizationsVectorWRTList([100], [[1], [n]])) = QuoInt(100, n) + 1));
true
gap> L := [[2], [3]];; FactorizationsVectorWRTList([5], L);
[ [ 1, 1 ] ]
gap> L[2][1] := 5;; FactorizationsVectorWRTList([5], L);
[ [ 0, 1 ] ]

# Membership
gap> [10 ^ 4, 10 ^ 4] in AffineSemigroup([[1, 1]]);
true
gap> [10 ^ 30, 10 ^ 30 + 1] in AffineSemigroup([[1, 2], [2, 1], [2, 2], [3, 1], [3, 5]]);
true
gap> [373067] in AffineSemigroup([[4], [180738], [234949], [253363]]);
true
gap> L := [[0, 5], [2, 3], [3, 4], [7, 2], [4, 0]];; S := AffineSemigroup(L);;
gap> sums := Set(Tuples([0 .. 6], 5) * L);;
gap> ForAll(Tuples([-1 .. 20], 2), v -> (v in S) = (v in sums));
true
gap> [0, 0] in AffineSemigroup([[0, 0]]); [0, 1] in AffineSemigroup([[0, 0]]);
true
false
gap> I := [[-1, 2], [3, 0]] + S;;
gap> ForAll(Tuples([-2 .. 15], 2),
>           v -> (v in I) = (v - [-1, 2] in sums or v - [3, 0] in sums));
true
gap> notVector := [[], [4], [4, 0, 0], [1 / 2, 0], [4, "a"], [4,, 0], [[4], [0]], 4, fail];;
gap> Filtered(notVector, v -> v in S or v in I or BelongsToAffineSemigroup(v, S));
[  ]

# Membership once the gaps are known to be none, some or infinitely many
gap> level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);
gap> for L in [[[1, 0], [0, 1]], [[2, 0], [3, 0], [0, 1], [1, 1]], [[2, 0], [3, 0], [0, 1]]] do
>   S := AffineSemigroup(L);
>   Gaps(S);
>   Print(List([[2, 1], [1, 0], [1, 1], [-1, 0], [1]], v -> v in S), "\n");
> od;
[ true, true, true, false, false ]
[ true, false, true, false, false ]
[ true, false, false, false, false ]
gap> SetInfoLevel(InfoWarning, level);

# Semigroups with another description keep using it.
gap> S := AffineSemigroupByEquations([[[1, -1]], []]);;
gap> [3, 3] in S; [3, 4] in [[0, 1]] + S; HasGenerators(S);
true
true
false
gap> MinimalGenerators([[0, 1], [2, 3], [1, 0]] + S);
[ [ 0, 1 ], [ 1, 0 ] ]

# Minimal generators
gap> MinimalGenerators(AffineSemigroup([[3, 1], [1, 2], [1, 1], [2, 1], [2, 2]]));
[ [ 1, 1 ], [ 1, 2 ], [ 2, 1 ], [ 3, 1 ] ]
gap> MinimalGenerators(AffineSemigroup([[0, 0], [1, 1]]));
[ [ 1, 1 ] ]
gap> MinimalGenerators(AffineSemigroup([[10 ^ 20], [10 ^ 20 + 1], [10 ^ 41 + 7], [10 ^ 21 + 11]]))
> = [[10 ^ 20], [10 ^ 20 + 1], [10 ^ 21 + 11]];
true
gap> MinimalGenerators([[-3], [-1], [-2], [5]] + AffineSemigroup([[2], [3]]));
[ [ -3 ], [ -2 ] ]

# Bad input
gap> FactorizationsVectorWRTList([1, 2], [[1], [2]]);
Error, FactorizationsVectorWRTList: <vector> has length 2, but <generators>[1]\
 has length 1
gap> FactorizationsVectorWRTList([1], []);
Error, FactorizationsVectorWRTList: <generators> must not be empty
gap> FactorizationsVectorWRTList([1, 2], [[1, 2], [2]]);
Error, FactorizationsVectorWRTList: row 2 of <generators> has length 1, but ro\
w 1 has length 2
gap> FactorizationsVectorWRTList([1 / 2], [[1]]);
Error, FactorizationsVectorWRTList: <vector>[1] must be an integer, not 1/2

# The whole orthant and the semigroup {0}, in the forms that have no rows.
gap> S := AffineSemigroup([[1, 0], [0, 1]]);; IsFull(S);
true
gap> [[1, 1] in S, [1, -1] in S, [1, 1] in [1, 0] + S];
[ true, false, true ]
gap> MinimalGenerators(FiniteComplementIdealExtension([[1, 0], [0, 1]]));
[ [ 0, 1 ], [ 1, 0 ] ]
gap> S := AffineSemigroup([[0, 0]]);; MinimalGenerators(S);; S;
<Affine semigroup in 2 dimensional space, with 0 generators>
gap> STOP_TEST("semigroup.tst");
