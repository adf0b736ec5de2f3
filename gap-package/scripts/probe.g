# Tells build.sh where this GAP lives, and whether it has numericalsgps.
SetPrintFormattingStatus("*stdout*", false);
for root in GAPInfo.RootPaths do
  if IsExistingFile(Concatenation(root, "sysinfo.gap")) then
    Print("\ngap_root=", root);
    break;
  fi;
od;
Print("\nuser_root=", GAPInfo.UserGapRoot,
      "\nhas_numericalsgps=",
      TestPackageAvailability("numericalsgps", "1.4.0") <> fail, "\n");
QuitGap(0);
