# GAP would exit if it could not grow by the 400 MB of these lists.
AffineKernelOptions(rec(memory := 2 ^ 30));
Assert(0, AKFailsWith({} -> AKBasis([0 * [1 .. 7000]]), "memory"));
Assert(0, AKAllAnswerRightly());
