# Calls of each entry point, for the tests of the boundary. Needs common.g.

AKAllAnswerRightly := {} ->
  AKBasis([[2, -3]]) = [[3, 2]]
  and HilbertBasisOfSystemOfHomogeneousInequalities([[1, -1]])
      = [[1, 0], [1, 1]]
  and GraverBasis([[2, 3]]) = [[-3, 2], [3, -2]];

AKEndless := rec(
  equations := {} -> AKBasis(AKAlternating(60)),
  graver := {} -> GraverBasis(AKAlternating(60)));

AKTooLarge := [{} -> AKBasis([[2 ^ 32 - 1, 2 ^ 32 - 1, -2 ^ 32]])];
