# Each way in which a call can end, for valgrind, in the workspace of save.g.
Assert(0, AKEveryAnswer(AKPaperProblem()) = answers);
Assert(0, AKBasis([[10 ^ 400, -1], [0, 0]]) = [[1, 10 ^ 400]]);
Assert(0, AKFailsWith({} -> GraverBasis([[1 .. 3000], [2 ^ 70]]), "row 2"));
Assert(0, AKFailsWith({} -> HilbertBasisOfSystemOfHomogeneousEquations([[1]],
                                                                       [0]),
                      "<moduli>[1]"));
interrupter := AKStartInterrupter();
for name in RecNames(AKEndless) do
  Assert(0, AKIsStoppable(interrupter, 100, AKEndless.(name)));
od;
CloseStream(interrupter);
AffineKernelOptions(rec(memory := 2 ^ 17));
Assert(0, ForAll(AKTooLarge, call -> AKFailsWith(call, "memory")));
SetInfoLevel(InfoAffineKernel, 1);
SetInfoHandler(InfoAffineKernel, function(_...)
  Error("thrown");
end);
AffineKernelOptions(rec(memory := "default"));
Assert(0, AKErrorOf(AKEndless.member) = "thrown");
