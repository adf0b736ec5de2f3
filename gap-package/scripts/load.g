# Loads this checkout's package, ahead of any installed copy and whatever -l or
# -L say. build.sh has GAP read this file before the user's arguments.
CallFuncList(function(root)
  local path, loaded;
  ExtendRootDirectories([root]);
  path := Concatenation(root, "pkg/AffineKernel/");
  if IsBound(GAPInfo.PackagesLoaded.affinekernel) then
    loaded := GAPInfo.PackagesLoaded.affinekernel[1];
    if not StartsWith(loaded, root) then
      PrintTo("*errout*", "build.sh: GAP had already loaded ", loaded, "\n");
    fi;
    return;
  fi;
  SetPackagePath("AffineKernel", path);
  if LoadPackage("AffineKernel", false) <> true then
    DisplayPackageLoadingLog(PACKAGE_WARNING);
    PrintTo("*errout*", "build.sh: AffineKernel does not load; ",
            "run ./build.sh\n");
    QuitGap(1);
  fi;
end, [GAPInfo.SystemEnvironment.AFFINE_KERNEL_ROOT]);
