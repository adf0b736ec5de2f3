gap> START_TEST("hilbert.tst");
gap> ReadPackage("AffineKernel", "tst/common.g");;
gap> AKBasis([[-2 .. 2]]);
[ [ 0, 0, 1, 0, 0 ], [ 0, 1, 0, 1, 0 ], [ 0, 2, 0, 0, 1 ], [ 1, 0, 0, 0, 1 ],
  [ 1, 0, 0, 2, 0 ] ]
gap> AKBasis([[0, 0]]); AKBasis([[1, 2]]); AKBasis([[3]]);
[ [ 0, 1 ], [ 1, 0 ] ]
[  ]
[  ]
gap> Solve := HilbertBasisOfSystemOfHomogeneousEquations;;
gap> Solve([[1, 0, 1], [0, 1, -1]], [2]);
[ [ 0, 2, 2 ], [ 1, 1, 1 ], [ 2, 0, 0 ] ]
gap> Solve([[2, -2]], [2]); Solve([[5]], [1]);
[ [ 0, 1 ], [ 1, 0 ] ]
[ [ 1 ] ]
gap> HilbertBasisOfSystemOfHomogeneousInequalities([[2, -3], [0, 1]]);
[ [ 1, 0 ], [ 2, 1 ], [ 3, 2 ] ]
gap> GraverBasis([[1, 0], [0, 1]]); GraverBasis([[0, 1]]);
[  ]
[ [ -1, 0 ], [ 1, 0 ] ]
gap> Length(GraverBasis([[3, 5, 7]]));
16

# OEIS A002956.
gap> List([1 .. 12], n -> Length(Solve([[1 .. n]], [n])));
[ 1, 2, 4, 7, 15, 20, 48, 65, 119, 166, 348, 367 ]

# Normaliz 3.11's dual mode also lists the sum of these two.
gap> basis := AKBasis([[-44, -38, -46, 43, 10]]);;
gap> [Length(basis), IsSubset(basis, [[1, 0, 2, 2, 5], [1, 0, 3, 4, 1]])];
[ 140, true ]

# Arguments stay as they were; answers are new and mutable.
gap> matrix := [[1, -1 .. -3]];; basis := AKBasis(matrix);;
gap> IsRangeRep(matrix[1]) and matrix = [[1, -1, -3]];
true
gap> IsMatrix(basis) and IsSSortedList(basis) and ForAll(basis, IsMutable);
true
gap> basis[1][1] := "a";; Add(basis[2], 1 / 2);; Add(basis, 0);; basis;
[ [ "a", 1, 0 ], [ 3, 0, 1, 1/2 ], 0 ]
gap> AKBasis(MakeImmutable(matrix));
[ [ 1, 1, 0 ], [ 3, 0, 1 ] ]
gap> STOP_TEST("hilbert.tst");
