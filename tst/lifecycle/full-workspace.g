# GAP would exit if it could not grow by these lists: 50 MB in the kernel, 400 MB in GAP.
AffineKernelOptions(rec(memory := 2 ^ 30));
Assert(0, AKFailsWith({} -> AKBasis([0 * [1 .. 7000]]), "memory"));
Assert(0, AKAllAnswerRightly());
