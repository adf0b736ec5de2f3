# The stacks of this many threads do not fit.
AffineKernelOptions(rec(threads := 1));
basis := AKBasis(AKAlternating(22));
AffineKernelOptions(rec(threads := 1024));
text := AKErrorOf(function()
  Assert(0, AKBasis(AKAlternating(22)) = basis);
end);
Assert(0, text = fail or PositionSublist(text, "memory") <> fail);
Assert(0, AKAllAnswerRightly());
