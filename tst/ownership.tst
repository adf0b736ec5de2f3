# No call changes its arguments, and changing an answer changes no later one.
gap> START_TEST("ownership.tst");
gap> ReadPackage("AffineKernel", "tst/common.g");;
gap> ReadPackage("AffineKernel", "tst/entries.g");;
gap> Spoil := function(value)
>      if IsRecord(value) then
>        Perform(RecNames(value), function(name) Spoil(value.(name)); end);
>      elif IsList(value) and IsMutable(value) then
>        Perform(value, Spoil);
>        Add(value, 99);
>      fi;
>    end;;
gap> problem := AKPaperProblem();;
gap> answers := AKEveryAnswer(problem);;
gap> expected := StructuralCopy(answers);;
gap> Spoil(answers);
gap> answers <> expected and problem = AKPaperProblem();
true
gap> ForAll(Concatenation(problem.C, problem.S, problem.X), IsMutable);
true
gap> AKEveryAnswer(Immutable(problem)) = expected;
true

# The same with one semigroup, which stores its attributes.
gap> S := AffineSemigroup([[1, 0], [0, 2], [0, 3], [1, 1]]);;
gap> I := [[2, 0], [0, 4]] + S;;
gap> Ask := {} -> [Gaps(S), MinimalGenerators(S), MinimalPresentation(S),
>      BettiElements(S), DegreesOfPrimitiveElementsOfAffineSemigroup(S),
>      AperySetOfAffineSemigroup(S), CofinitenessConditions(S, S),
>      MinimalGenerators(I), Difference(S, I), IdealComplementData(I)];;
gap> expected := StructuralCopy(Ask());;
gap> Spoil(Ask());
gap> Ask() = expected;
true
gap> STOP_TEST("ownership.tst");
