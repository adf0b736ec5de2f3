AffineKernelOptions(rec(threads := 3, memory := 2 ^ 28));
basis := AKBasis(AKAlternating(16));
answers := AKEveryAnswer(AKPaperProblem());
semigroup := AffineSemigroup([[2, 0], [3, 0], [0, 1], [1, 1]]);
Assert(0, [5, 0] in semigroup and AKAllAnswerRightly());
# How to start this GAP without its wrapper scripts.
FileString(Concatenation(GAPInfo.SystemEnvironment.AK_WORKSPACE, ".command"),
  Concatenation(GAPInfo.SystemCommandLine[1], "\n",
                JoinStringsWithSeparator(GAPInfo.RootPaths, ";"), "\n"));
SaveWorkspace(GAPInfo.SystemEnvironment.AK_WORKSPACE);
