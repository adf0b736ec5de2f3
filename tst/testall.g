# What TestPackage("AffineKernel") runs: every GAP test file, in one GAP.
LoadPackage("AffineKernel", false);
TestDirectory(DirectoriesPackageLibrary("AffineKernel", "tst"),
              rec(exitGAP := true,
                  testOptions := rec(compareFunction := "uptowhitespace")));
ForceQuitGap(1);
