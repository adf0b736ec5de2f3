# How this package stands beside the other back ends of numericalsgps.

# The rank offset of the drop-in methods. It is above every method that
# numericalsgps installs, now or later, and below stored attributes.
AFFINE_KERNEL.rank := 200;

# A global function of numericalsgps takes no methods, so its name is rebound.
AFFINE_KERNEL.Replace := function(name, replacement)
  SetNameFunction(replacement, name);
  MakeReadWriteGlobal(name);
  UnbindGlobal(name);
  BindGlobal(name, replacement);
end;

# Makes the function `name` of numericalsgps answer true. Where the interface
# `package` is installed it is still loaded, because scripts go on to call it;
# only then does numericalsgps set its own NumSgpsCanUse flag.
AFFINE_KERNEL.StandIn := function(name, package, rivals)
  local upstream, replacement;
  upstream := ValueGlobal(name);
  replacement := function()
    if not ForAny(rivals, rival -> IsPackageMarkedForLoading(rival, ""))
        and TestPackageAvailability(package) <> fail
        and LoadPackage(package, false) = true then
      upstream();
    fi;
    return true;
  end;
  AFFINE_KERNEL.Replace(name, replacement);
end;

AFFINE_KERNEL.StandIn("NumSgpsUseNormaliz", "NormalizInterface", []);
AFFINE_KERNEL.StandIn("NumSgpsUse4ti2", "4ti2Interface", []);
AFFINE_KERNEL.StandIn("NumSgpsUse4ti2gap", "4ti2gap", []);
AFFINE_KERNEL.StandIn("NumSgpsUseSingular", "singular", ["SingularInterface"]);
AFFINE_KERNEL.StandIn("NumSgpsUseSingularInterface", "SingularInterface",
                      ["singular"]);
