# In a heap with no slack, collections fall inside reading and building.
collections := {} -> GasmanStatistics().npartial;
before := collections();
answers := AKEveryAnswer(AKPaperProblem());
huge := 2 ^ 200;
for n in [2000 .. 2060] do
  basis := AKBasis([[1, 1, -n, 0], [huge, 0, 0, -1]]);
  Assert(0, basis = List([0 .. n], i -> [i, n - i, 1, huge * i]));
  Assert(0, AKBasis(List([1 .. n], i -> [i, -i .. -i])) = [[1, 1]]);
  Assert(0, AKEveryAnswer(AKPaperProblem()) = answers);
od;
Assert(0, collections() > before + 3);
