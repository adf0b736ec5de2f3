# Errors, and the checks that say what is wrong with an argument.
#
# AFFINE_KERNEL.Call validates its arguments in C and comes here only when one
# is malformed. Each check takes the name of the user's function, the name of
# the argument and its value, and returns only when the value is well formed.

AFFINE_KERNEL.Error := function(caller, parts...)
  ErrorNoReturn(caller, ": ", Concatenation(List(parts, String)));
end;

# A mutable copy of a list of vectors of one length, within the budget.
AFFINE_KERNEL.CopyOfRows := function(caller, rows)
  if not IsEmpty(rows) then
    AFFINE_KERNEL.Afford(caller, Length(rows), Length(rows) * Length(rows[1]));
  fi;
  return AFFINE_KERNEL.ShallowCopies(rows);
end;

# GAP's Vector and Matrix objects that are no lists.
AFFINE_KERNEL.IsVectorObject := IsVectorObj and IsPositionalObjectRep;
AFFINE_KERNEL.IsMatrixObject := IsMatrixObj and IsPositionalObjectRep;

# `value` with lists in place of such objects, to the depth of a row in a pair
# of equations and moduli in a list of arguments. It is copied only if need be.
AFFINE_KERNEL.UnpackedWithin := function(value, depth)
  local copy, entry, i;
  if IsPositionalObjectRep(value) then
    if IsVectorObj(value) or IsMatrixObj(value) then
      return Unpack(value);
    fi;
  elif depth > 0 and IsPlistRep(value) and not IsCyclotomicCollection(value)
      and IsDenseList(value) then
    copy := value;
    for i in [1 .. Length(value)] do
      if not (IsPlistRep(value[i]) and IsCyclotomicCollection(value[i])) then
        entry := AFFINE_KERNEL.UnpackedWithin(value[i], depth - 1);
        if not IsIdenticalObj(entry, value[i]) then
          if IsIdenticalObj(copy, value) then
            copy := ShallowCopy(value);
          fi;
          copy[i] := entry;
        fi;
      fi;
    od;
    return copy;
  fi;
  return value;
end;

AFFINE_KERNEL.Unpacked := value -> AFFINE_KERNEL.UnpackedWithin(value, 3);

# A few words for a value of any size.
AFFINE_KERNEL.Describe := function(value)
  if IsBool(value) or IsFloat(value) or IsFFE(value) or IsChar(value)
      or (IsRat(value) and AbsInt(NumeratorRat(value)) < 10 ^ 20
          and DenominatorRat(value) < 10 ^ 20) then
    return String(value);
  elif IsInt(value) then
    return "a large integer";
  elif IsStringRep(value) then
    return "a string";
  elif IsList(value) then
    return "a list";
  elif IsRecord(value) then
    return "a record";
  fi;
  return "an object of another kind";
end;

# `place` is an argument or a part of one, such as <matrix>[2].
AFFINE_KERNEL.Expect := function(caller, place, value, test, expected)
  if not test(value) then
    AFFINE_KERNEL.Error(caller, place, " must be ", expected, ", not ",
                        AFFINE_KERNEL.Describe(value));
  fi;
end;

AFFINE_KERNEL.Place := name -> Concatenation("<", name, ">");

AFFINE_KERNEL.Position := {place, i} ->
  Concatenation(place, "[", String(i), "]");

AFFINE_KERNEL.IsFiniteList := value ->
  IsList(value) and IsSmallIntRep(Length(value));

AFFINE_KERNEL.CheckEntries := function(caller, place, list)
  local i;
  list := AFFINE_KERNEL.Unpacked(list);
  AFFINE_KERNEL.Expect(caller, place, list, AFFINE_KERNEL.IsFiniteList,
                       "a finite list of integers");
  if IsRangeRep(list) then
    return;
  fi;
  for i in [1 .. Length(list)] do
    if not IsBound(list[i]) then
      AFFINE_KERNEL.Error(caller, AFFINE_KERNEL.Position(place, i),
                          " must be an integer, not a hole");
    elif not IsInt(list[i]) then
      AFFINE_KERNEL.Expect(caller, AFFINE_KERNEL.Position(place, i), list[i],
                           IsInt, "an integer");
    fi;
  od;
end;

AFFINE_KERNEL.CheckInteger := function(caller, name, value)
  AFFINE_KERNEL.Expect(caller, AFFINE_KERNEL.Place(name), value, IsInt,
                       "an integer");
end;

AFFINE_KERNEL.CheckNumber := function(caller, name, value)
  AFFINE_KERNEL.Expect(caller, AFFINE_KERNEL.Place(name), value,
                       n -> IsSmallIntRep(n) and n >= 0,
                       "a small non-negative integer");
end;

AFFINE_KERNEL.CheckList := function(caller, name, list)
  if not AFFINE_KERNEL.IsIntegerList(list, false) then
    AFFINE_KERNEL.CheckEntries(caller, AFFINE_KERNEL.Place(name), list);
  fi;
end;

AFFINE_KERNEL.CheckVector := function(caller, name, vector)
  AFFINE_KERNEL.CheckList(caller, name, vector);
  if IsEmpty(AFFINE_KERNEL.Unpacked(vector)) then
    AFFINE_KERNEL.Error(caller, "<", name, "> must not be empty");
  fi;
end;

AFFINE_KERNEL.CheckRows := function(caller, name, rows)
  local place, i;
  place := AFFINE_KERNEL.Place(name);
  rows := AFFINE_KERNEL.Unpacked(rows);
  AFFINE_KERNEL.Expect(caller, place, rows, AFFINE_KERNEL.IsFiniteList,
                       "a finite list of lists of integers");
  for i in [1 .. Length(rows)] do
    if not IsBound(rows[i]) then
      AFFINE_KERNEL.Error(caller, AFFINE_KERNEL.Position(place, i),
                          " must be a row, not a hole");
    elif not AFFINE_KERNEL.IsIntegerList(rows[i], false) then
      AFFINE_KERNEL.CheckEntries(caller, AFFINE_KERNEL.Position(place, i),
                                 rows[i]);
    fi;
    if Length(rows[i]) <> Length(rows[1]) then
      AFFINE_KERNEL.Error(caller, "row ", i, " of ", place, " has length ",
                          Length(rows[i]), ", but row 1 has length ",
                          Length(rows[1]));
    elif IsEmpty(rows[i]) then
      AFFINE_KERNEL.Error(caller, "row ", i, " of ", place,
                          " must not be empty");
    fi;
  od;
end;

AFFINE_KERNEL.CheckMatrix := function(caller, name, matrix)
  AFFINE_KERNEL.CheckRows(caller, name, matrix);
  if IsEmpty(AFFINE_KERNEL.Unpacked(matrix)) then
    AFFINE_KERNEL.Error(caller, "<", name, "> must not be empty");
  fi;
end;
