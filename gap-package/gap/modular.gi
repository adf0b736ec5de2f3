# Proportionally modular semigroups, f.x mod b <= g.x.

InstallMethod(Generators, "by AffineKernel",
[IsAffineSemigroup and HasPMInequality], AFFINE_KERNEL.rank,
function(S)
  local inequality;
  inequality := PMInequality(S);
  SetMinimalGenerators(S, AFFINE_KERNEL.Call("Generators",
    "proportionally_modular_generators",
    inequality[1], inequality[2], inequality[3]));
  return MinimalGenerators(S);
end);

InstallMethod(MinimalGenerators, "by AffineKernel",
[IsAffineSemigroup and HasPMInequality], AFFINE_KERNEL.rank, Generators);

# Where g[i] <= 0, either axis i has infinitely many gaps or coordinate i does
# not matter, so there are no gaps or infinitely many.
InstallMethod(Gaps, "by AffineKernel",
[IsAffineSemigroup and HasPMInequality], AFFINE_KERNEL.rank,
function(S)
  if ForAll(PMInequality(S)[3], entry -> entry > 0) then
    TryNextMethod();
  elif ForAll(IdentityMat(Dimension(S)), unit -> unit in S) then
    return [];
  fi;
  Info(InfoWarning, 1, "The given affine semigroup has infinitely many gaps");
  return fail;
end);
