# Under a limit on the process, a budget above it ends in a refusal too.
AffineKernelOptions(rec(memory := 2 ^ 31, threads := 3));
for call in AKTooLarge do
  Assert(0, AKFailsWith(call, "memory") and AKAllAnswerRightly());
od;
