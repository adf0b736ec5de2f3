# Pays at loading what a first call would pay on GAP's side; src/pages.c does
# the same for the kernel.

# GAP works out a type the first time that an object gains a set of attributes,
# which takes longer than a small problem does.
CallFuncList(function(generators)
  Gaps(AffineSemigroup(generators));
  BettiElements(AffineSemigroup(generators));
  ComplementOfIdeal(generators + AffineSemigroup(generators));
  return [5] in AffineSemigroup(generators);
end, [[[2], [3]]]);

# Loading leaves GAP close to a collection, which would cost the first large
# answer several times what building it does.
CollectGarbage(false);
