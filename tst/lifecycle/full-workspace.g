# GAP would exit if it could not grow by the 400 MB of these lists.
AffineKernelOptions(rec(memory := 2 ^ 30));
Assert(0, AKFailsWith({} -> AKBasis([0 * [1 .. 7000]]), "memory"));
Assert(0, AKAllAnswerRightly());

# Nor may the copy of a result that a cone keeps end it.
calls := AFFINE_KERNEL.cones.calls;
error := AKErrorOf({} ->
  calls.NmzHilbertBasis(calls.NmzCone("cone", [[1, 0], [1, 2500000]])));
Assert(0, error = fail or PositionSublist(error, "memory") <> fail);
Assert(0, AKAllAnswerRightly());
