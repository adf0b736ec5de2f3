# Malformed arguments get an error that names the function, the argument and
# the position; any dense list of integers is a row.
gap> START_TEST("arguments.tst");
gap> ReadPackage("AffineKernel", "tst/common.g");;
gap> GraverBasis([]);
Error, GraverBasis: <matrix> must not be empty
gap> GraverBasis([[]]);
Error, GraverBasis: row 1 of <matrix> must not be empty
gap> GraverBasis(3);
Error, GraverBasis: <matrix> must be a finite list of lists of integers, not 3
gap> GraverBasis([1, 2]);
Error, GraverBasis: <matrix>[1] must be a finite list of integers, not 1
gap> GraverBasis([[1, 2], [3]]);
Error, GraverBasis: row 2 of <matrix> has length 1, but row 1 has length 2
gap> GraverBasis([[1, 2],, [3, 4]]);
Error, GraverBasis: <matrix>[2] must be a row, not a hole
gap> GraverBasis([[1,, 2]]);
Error, GraverBasis: <matrix>[1][2] must be an integer, not a hole
gap> GraverBasis([[1, 2], [2 ^ 70, 1 / 2]]);
Error, GraverBasis: <matrix>[2][2] must be an integer, not 1/2
gap> GraverBasis([[1, 2.5]]);
Error, GraverBasis: <matrix>[1][2] must be an integer, not 2.5
gap> GraverBasis([[1, [2]]]);
Error, GraverBasis: <matrix>[1][2] must be an integer, not a list
gap> GraverBasis(["ab"]);
Error, GraverBasis: <matrix>[1][1] must be an integer, not 'a'
gap> GraverBasis([[true, false]]);
Error, GraverBasis: <matrix>[1][1] must be an integer, not true
gap> GraverBasis(ImmutableMatrix(GF(2), IdentityMat(2, GF(2))));
Error, GraverBasis: <matrix>[1][1] must be an integer, not Z(2)^0
gap> AKFailsWith({} -> GraverBasis([Enumerator(Integers)]), "finite list");
true
gap> AKFailsWith({} -> GraverBasis([[1 .. 2 ^ 50]]), "memory");
true
gap> Solve := HilbertBasisOfSystemOfHomogeneousEquations;;
gap> AKFailsWith({} -> Solve([[1]], 2), "Equations: <moduli> must be a");
true
gap> AKFailsWith({} -> Solve([[1], [1]], [, 2]), "<moduli>[1] must be an");
true
gap> AKFailsWith({} -> Solve([[1], [1]], [2, 0]), "<moduli>[2] must be");
true
gap> AKFailsWith({} -> Solve([[1]], [-2 ^ 70]), "<moduli>[1] must be");
true
gap> AKFailsWith({} -> Solve([[1]], [2, 3]), "<moduli> has more entries (2)");
true
gap> AKFailsWith({} -> HilbertBasisOfSystemOfHomogeneousInequalities(rec()),
>                "Inequalities: <matrix> must be a finite list");
true

# Each argument of each function that takes lists, spoilt in each way.
gap> C := [[1, 0], [0, 1]];; S := [[1, 0], [0, 2], [0, 3], [1, 1]];;
gap> calls := [["HilbertBasisOfSystemOfHomogeneousEquations", C, [2]],
>   ["HilbertBasisOfSystemOfHomogeneousInequalities", C], ["GraverBasis", C],
>   ["FactorizationsVectorWRTList", [1, 1], S], ["IsCofiniteSubmonoid", C, S],
>   ["ComplementOfSubmonoid", C, S], ["SizeOfComplement", C, S],
>   ["InfiniteComplementWitness", C, S], ["CofinitenessConditions", C, S],
>   ["SubmonoidComplementData", C, S], ["AperySetOfAffineSemigroup", C, S],
>   ["IsCofiniteIdeal", C + AffineSemigroup(C)],
>   ["ComplementOfIdeal", C + AffineSemigroup(C)],
>   ["IdealComplementData", C + AffineSemigroup(C)],
>   ["GeneratorsOfKernelCongruence", S], ["CircuitsOfKernelCongruence", S],
>   ["PrimitiveRelationsOfKernelCongruence", S],
>   ["CanonicalBasisOfKernelCongruence", S, MonomialLexOrdering()]];;
gap> spoilt := [fail, 2, rec(), "ab", [[]], [[1, 0], [1]], [[1, 0],, [0, 1]],
>               [[1, 1 / 2]], [[, 1]], [1, [1]], Enumerator(Integers)];;
gap> given := [];;
gap> for call in calls do
>      for i in [2 .. Length(call)] do
>        for value in spoilt do
>          given := ShallowCopy(call);
>          given[i] := value;
>          text := AKErrorOf({} -> CallFuncList(ValueGlobal(call[1]),
>                                               given{[2 .. Length(call)]}));
>          if text = fail or not StartsWith(text, call[1]) or not '<' in text then
>            Print(given, ": ", text, "\n");
>          fi;
>        od;
>      od;
>    od;

# Other kinds of list.
gap> AKBasis([[1, -1 .. -3]]) = AKBasis([[1, -1, -3]]);
true
gap> Solve([[1, 2], [1, 1]], [2 .. 3]) = Solve([[1, 2], [1, 1]], [2, 3]);
true
gap> Lazy := entry -> EnumeratorByFunctions(CollectionsFamily(CyclotomicsFamily),
>   rec(ElementNumber := {list, i} -> entry(i), NumberElement := ReturnFail,
>       Length := list -> 2, IsBound\[\] := {list, i} -> i <= 2));;
gap> AKBasis([Lazy(i -> (-2) ^ (70 * i + i))]) = [[2 ^ 71, 1]];
true

# A list's own code may fail, or call the kernel, while it is read.
gap> AKErrorOf({} -> AKBasis([Lazy(function(_) Error("mine"); end)]));
"mine"
gap> AKBasis([Lazy(i -> (-1) ^ i * AKBasis([[1, -1 - i]])[1][1])]);
[ [ 3, 2 ] ]

# Rows longer than a block, and large integers in a late block.
gap> row := ListWithIdenticalEntries(2100, 1);; row[2100] := -2 ^ 64;;
gap> row{[2 .. 2099]} := ListWithIdenticalEntries(2098, 0);;
gap> basis := AKBasis([row]);;
gap> Length(basis); basis[2099]{[1, 2100]} = [2 ^ 64, 1];
2099
true
gap> AKBasis(Concatenation(List([1 .. 1500], i -> [i, -i, 0]),
>                          [[0, 2 ^ 64, -1]])) = [[1, 1, 2 ^ 64]];
true
gap> STOP_TEST("arguments.tst");
