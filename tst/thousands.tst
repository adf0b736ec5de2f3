# Thousands of generators or unknowns overflow no stack, on any thread.
gap> START_TEST("thousands.tst");
gap> ReadPackage("AffineKernel", "tst/common.g");;
gap> AffineKernelOptions(rec(threads := 2));;
gap> n := 2000;; units := IdentityMat(n);;
gap> chain := List([1 .. n - 1], i -> units[i] - units[i + 1]);;
gap> AKBasis(chain) = [Sum(units)];
true
gap> FactorizationsVectorWRTList([1 .. n], units) = [[1 .. n]];
true
gap> GeneratorsOfKernelCongruence(units);
[  ]
gap> interval := List([n .. 2 * n - 1], i -> [i]);;
gap> Length(FactorizationsVectorWRTList([2 * n + 9], interval));
5
gap> S := AffineSemigroup(interval);;
gap> [[n - 1] in S, [10 ^ 30] in S, MinimalGenerators(S) = interval];
[ false, true, true ]
gap> Gaps(S) = List([1 .. n - 1], i -> [i]);
true
gap> Length(AperySetOfAffineSemigroup(S)) = n;
true
gap> fan := List([0 .. n], i -> [1, i]);;
gap> S := AffineSemigroup(fan);;
gap> [[3, 3 * n - 1] in S, [3, 3 * n + 1] in S, MinimalGenerators(S) = fan];
[ true, false, true ]
gap> ComplementOfSubmonoid(fan, Difference(fan, [[1, 5]]));
[ [ 1, 5 ] ]
gap> ComplementOfIdeal(fan + S);
[ [ 0, 0 ] ]
gap> AffineKernelOptions(rec(threads := "default"));;
gap> STOP_TEST("thousands.tst");
