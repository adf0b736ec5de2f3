# The package has no public home yet; GAP requires the addresses, so they are
# under the reserved domain example.org.
SetPackageInfo(rec(
  PackageName := "AffineKernel",
  Subtitle := "A fast exact kernel for affine semigroups",
  Version := "1.0.0",
  Date := "21/12/2026",
  License := "GPL-2.0-or-later",
  Status := "dev",

  Persons := [rec(LastName := "The AffineKernel developers",
                  FirstNames := "",
                  IsAuthor := true,
                  IsMaintainer := true,
                  Email := "affinekernel@example.org")],

  PackageWWWHome := "https://example.org/AffineKernel/",
  README_URL := Concatenation(~.PackageWWWHome, "README.md"),
  PackageInfoURL := Concatenation(~.PackageWWWHome, "PackageInfo.g"),
  ArchiveURL := Concatenation(~.PackageWWWHome, "AffineKernel-", ~.Version),
  ArchiveFormats := ".tar.gz",

  AbstractHTML := Concatenation(
    "Hilbert bases, factorizations, presentations and complements of affine ",
    "semigroups, computed exactly by a Rust kernel. Scripts for numericalsgps ",
    "run unchanged, without Normaliz, 4ti2 or Singular."),
  Keywords := ["affine semigroup", "Hilbert basis", "Graver basis",
               "factorization", "cofinite submonoid"],

  PackageDoc := rec(BookName := "AffineKernel",
                    LongTitle := ~.Subtitle,
                    ArchiveURLSubset := ["doc"],
                    HTMLStart := "doc/chap0.html",
                    PDFFile := "doc/manual.pdf",
                    SixFile := "doc/manual.six"),

  # IO is not suggested, since GAP would then load it at every start; workers
  # and the surveys that use them load it.
  Dependencies := rec(GAP := ">= 4.12",
                      NeededOtherPackages := [["numericalsgps", ">= 1.4.0"]],
                      SuggestedOtherPackages := [],
                      ExternalConditions := ["Rust's cargo and a C compiler"]),

  AvailabilityTest := function()
    if IsKernelExtensionAvailable("AffineKernel") then
      return true;
    fi;
    LogPackageLoadingMessage(PACKAGE_WARNING,
      ["the kernel extension is not built: run ./configure GAPROOT && make",
       "in the package's folder, or ./build.sh in a clone"]);
    return false;
  end,

  BannerString := Concatenation("Loading AffineKernel ", ~.Version, " (",
                                ~.Subtitle, ")\n"),
  TestFile := "tst/testall.g"));
