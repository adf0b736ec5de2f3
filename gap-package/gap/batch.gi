# Runs one named operation on a batch of inputs, with errors as values. A
# survey in this process and a worker both come here.
AFFINE_KERNEL.Batch := rec();

# The argument forms of each operation, one letter an argument: d is passed as
# it is, S becomes a semigroup, and I, a pair [X, generators], an ideal.
AFFINE_KERNEL.Batch.forms := rec(
  AperySetOfAffineSemigroup := ["S", "Sd"],
  BelongsToAffineSemigroup := ["dS"],
  BettiElements := ["S"],
  CatenaryDegree := ["S"],
  CircuitsOfKernelCongruence := ["d"],
  CofinitenessConditions := ["dd"],
  ComplementOfIdeal := ["I"],
  ComplementOfSubmonoid := ["dd"],
  DegreesOfPrimitiveElementsOfAffineSemigroup := ["S"],
  Elasticity := ["S", "dS"],
  FactorizationsVectorWRTList := ["dd"],
  Gaps := ["S"],
  GapsInCone := ["S"],
  GeneratorsOfKernelCongruence := ["d"],
  Genus := ["S"],
  GraverBasis := ["d"],
  HilbertBasisOfSystemOfHomogeneousEquations := ["dd"],
  HilbertBasisOfSystemOfHomogeneousInequalities := ["d"],
  IdealComplementData := ["I"],
  InfiniteComplementWitness := ["dd", "I"],
  IsCSemigroup := ["S"],
  IsCofiniteIdeal := ["I"],
  IsCofiniteSubmonoid := ["dd"],
  MinimalGenerators := ["S"],
  MinimalPresentation := ["S"],
  OmegaPrimality := ["S", "dS"],
  PrimitiveRelationsOfKernelCongruence := ["d"],
  SizeOfComplement := ["dd", "I"],
  SubmonoidComplementData := ["dd"],
  TameDegree := ["S"]);

AFFINE_KERNEL.Batch.Operations := {} ->
  Set(RecNames(AFFINE_KERNEL.Batch.forms));

# Gives rec(value) or rec(error), without a break loop or a printed word.
AFFINE_KERNEL.Batch.Catch := function(func, arguments)
  local Redirect, message, stream, saved, outcome;
  Redirect := function(output, breaks, silent, traceback)
    if IsReadOnlyGlobal("ERROR_OUTPUT") then
      MakeReadWriteGlobal("ERROR_OUTPUT");
      ERROR_OUTPUT := output;
      MakeReadOnlyGlobal("ERROR_OUTPUT");
    else
      ERROR_OUTPUT := output;
    fi;
    BreakOnError := breaks;
    SilentNonInteractiveErrors := silent;
    AlwaysPrintTracebackOnError := traceback;
  end;
  message := "";
  stream := OutputTextString(message, true);
  SetPrintFormattingStatus(stream, false);
  saved := [ERROR_OUTPUT, BreakOnError, SilentNonInteractiveErrors,
            AlwaysPrintTracebackOnError];
  Redirect(stream, false, false, false);
  outcome := CALL_WITH_CATCH(func, arguments);
  CallFuncList(Redirect, saved);
  if outcome[1] then
    return rec(value := outcome[2]);
  fi;
  return rec(error := NormalizedWhitespace(
    ReplacedString(message, "Error, ", "")));
end;

# The same, but Ctrl-C is no input's fault: it stays an error.
AFFINE_KERNEL.Batch.Try := function(func, arguments...)
  local outcome;
  outcome := AFFINE_KERNEL.Batch.Catch(func, arguments);
  if IsBound(outcome.error)
      and PositionSublist(outcome.error, "user interrupt") <> fail then
    ErrorNoReturn(outcome.error);
  fi;
  return outcome;
end;

AFFINE_KERNEL.Batch.IsIntegerData := {x, depth} -> IsInt(x)
  or (depth > 0 and IsDenseList(x) and (ForAll(x, IsInt)
      or ForAll(x, y -> AFFINE_KERNEL.Batch.IsIntegerData(y, depth - 1))));

# An input with its semigroups and ideals written as lists, or an error record.
AFFINE_KERNEL.Batch.AsData := function(input)
  local data, x;
  if not IsDenseList(input) then
    return rec(error := "an input must be a list of arguments");
  fi;
  data := [];
  for x in input do
    if IsAffineSemigroup(x) then
      x := Generators(x);
    elif IsIdealOfAffineSemigroup(x) then
      x := [Generators(x), Generators(AmbientAffineSemigroupOfIdeal(x))];
    elif not AFFINE_KERNEL.Batch.IsIntegerData(x, 3) then
      return rec(error := Concatenation("argument ", String(Length(data) + 1),
        " must be a semigroup, an ideal, or dense lists of integers"));
    fi;
    Add(data, x);
  od;
  return data;
end;

AFFINE_KERNEL.Batch.Argument := function(letter, data)
  if letter = 'S' then
    return AffineSemigroup(data);
  elif letter = 'd' then
    return data;
  elif not IsList(data) or Length(data) <> 2 then
    ErrorNoReturn("an ideal must be a pair [X, generators]");
  fi;
  return IdealOfAffineSemigroup(data[1], AffineSemigroup(data[2]));
end;

AFFINE_KERNEL.Batch.Apply := function(operation, data)
  local batch, form;
  batch := AFFINE_KERNEL.Batch;
  form := First(batch.forms.(operation), f -> Length(f) = Length(data));
  if form = fail then
    ErrorNoReturn(operation, ": the number of arguments must be ",
      JoinStringsWithSeparator(Set(batch.forms.(operation), Length), " or "),
      ", not ", Length(data));
  fi;
  return CallFuncList(ValueGlobal(operation),
                      ListN(form, data, batch.Argument));
end;

# A catch costs more than a small call, so each lasts until an input fails.
AFFINE_KERNEL.Batch.Run := function(operation, inputs)
  local batch, results, Resume, outcome;
  batch := AFFINE_KERNEL.Batch;
  results := [];
  Resume := function()
    local result;
    while Length(results) < Length(inputs) do
      result := batch.AsData(inputs[Length(results) + 1]);
      if IsList(result) then
        result := batch.MutableCopy(batch.Apply(operation, result));
      fi;
      Add(results, result);
    od;
    return results;
  end;
  outcome := batch.Try(Resume);
  while IsBound(outcome.error) do
    Add(results, outcome);
    outcome := batch.Try(Resume);
  od;
  return results;
end;

# Attributes come immutable; a worker's results do not.
AFFINE_KERNEL.Batch.MutableCopy := function(value)
  if IsList(value) and not IsMutable(value) then
    return List(value, AFFINE_KERNEL.Batch.MutableCopy);
  fi;
  return value;
end;

# Runs func, then tidy, and only then raises the error that func raised.
AFFINE_KERNEL.Batch.Finally := function(func, tidy)
  local outcome;
  outcome := AFFINE_KERNEL.Batch.Catch(func, []);
  tidy();
  if IsBound(outcome.error) then
    ErrorNoReturn(outcome.error);
  fi;
  return outcome.value;
end;
