# Laws that need no oracle, with entries at the edges of the integer widths.
# Each function lists the cases that break its law. Needs entries.g.

AKEdges := Concatenation(List([2 ^ 7, 2 ^ 15, 2 ^ 31, 2 ^ 60, 2 ^ 63, 2 ^ 127,
                               10 ^ 40], edge -> edge + [-1, 0, 1]));

AKRandomRows := {source, rows, columns, range} ->
  List([1 .. rows], i -> List([1 .. columns], j -> Random(source, range)));

# The edge itself, or a number that small entries multiply up to it.
AKNear := {source, edge} -> QuoInt(edge, Random(source, [1, 1, 2, 3, 7]));

AKSystemBreaks := function(source, edge)
  local A, e, order, Permute, Extend, basis, graver, cone, Cone, plane, shear,
        fan, laws;
  A := AKRandomRows(source, 2, 5, [-4 .. 4]);
  e := AKNear(source, edge);
  order := Random(source, SymmetricGroup(5));
  Permute := rows -> List(rows, row -> Permuted(row, order));
  Extend := {rows, last} -> List(rows, row -> Concatenation(row, [last(row)]));
  Cone := HilbertBasisOfSystemOfHomogeneousInequalities;
  basis := AKBasis(A);
  graver := GraverBasis(A);
  cone := Cone(A);
  plane := List(TransposedMat(A),
                x -> Concatenation(x, [Random(source, 1, 3)]));
  shear := [[1, 0, e], [e, 1, 0], [0, 0, 1]];
  fan := [[1, 0], [1, 2], [1, 3], [2, 1]];
  laws := rec(
    scaled := AKBasis([e * A[1], -e * A[2]]) = basis
      and GraverBasis([A[1], e * A[2]]) = graver
      and Cone([e * A[1], (e + 1) * A[2]]) = cone,
    unimodular := AKBasis([[e, e + 1], [e - 1, e]] * A) = basis
      and GraverBasis([[1, e], [e, e ^ 2 + 1]] * A) = graver,
    redundant := AKBasis([A[1], e * A[1] - A[2], A[2]]) = basis
      and Cone([e * A[1] + A[2], A[1], A[2]]) = cone,
    permuted := AKBasis(Permute(e * A)) = Set(Permute(basis))
      and GraverBasis(Permute(e * A)) = Set(Permute(graver))
      and Cone(Permute(e * A)) = Set(Permute(cone)),
    dependent := AKBasis(Concatenation(Extend(A, row -> 0),
                                       [[e, 1, 0, 0, 0, -1]]))
      = Extend(basis, x -> e * x[1] + x[2]),
    sheared := Set(AKConeProperty(["cone", plane * shear], "HilbertBasis"))
      = Set(AKConeProperty(["cone", plane], "HilbertBasis") * shear)
      and GapsInCone(fan * [[1, e], [0, 1]]) = [[1, 1 + e]],
    residues := HilbertBasisOfSystemOfHomogeneousEquations(
        [A[1] + 5 * e * [-2 .. 2], e * A[2]], [5, 3 * e])
      = HilbertBasisOfSystemOfHomogeneousEquations(A, [5, 3]),
    signed := FactorizationsVectorWRTList([e, 2 * e + 1],
                                          TransposedMat(A) * [[e, 2 * e + 1],
                                                              [1, 2]])
      = FactorizationsVectorWRTList([1, 0], TransposedMat(A)));
  return List(Filtered(RecNames(laws), law -> not laws.(law)),
              law -> [law, A, e]);
end;

# Each of its complements is finite about half of the time.
AKRandomProblem := function(source)
  local C, Some;
  C := Set(AKRandomRows(source, 3, 2, [0 .. 3]), g -> g + [0, 1] * 0 ^ Sum(g));
  Some := list -> Filtered(list, x -> x = list[1] or Random(source, 1, 9) > 1);
  return rec(
    C := C,
    S := Some(Union(2 * C, 3 * C, List(Combinations(C, 2), Sum))),
    X := Some(Set(C, g -> Random(source, 1, 3) * g)));
end;

AKProblemBreaks := function(source, edge)
  local p, e, map, q, breaks, before, after, name;
  p := AKRandomProblem(source);
  e := AKNear(source, edge);
  map := Random(source, [[[1, e], [0, 1]], [[e, 0], [0, e + 1]],
                         [[1, 0, e], [0, 1, e - 1]], [[e, e], [0, 1]]]);
  q := rec(C := p.C * map, S := p.S * map, X := p.X * map);
  breaks := Filtered(RecNames(AKInvariant), name ->
    AKInvariant.(name)(p) <> AKInvariant.(name)(q));
  for name in RecNames(AKCovariant) do
    before := AKCovariant.(name)(p);
    after := AKCovariant.(name)(q);
    if before <> fail then
      before := List(before, x -> x * map);
    fi;
    if before <> after then
      Add(breaks, name);
    fi;
  od;
  return List(breaks, name -> [name, p, map]);
end;

AKBreaks := function(breaksOf, seed)
  local source;
  source := RandomSource(IsMersenneTwister, seed);
  return Concatenation(List(AKEdges, edge -> breaksOf(source, edge)));
end;
