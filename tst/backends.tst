# The NumSgpsUse functions answer true, and displace none of our methods.
gap> START_TEST("backends.tst");
gap> List([NumSgpsUseNormaliz, NumSgpsUse4ti2, NumSgpsUse4ti2gap,
>          NumSgpsUseSingular, NumSgpsUseSingularInterface], use -> use());
[ true, true, true, true, true ]
gap> NumSgpsCanUseNI = IsPackageLoaded("NormalizInterface");
true
gap> NumSgpsCanUse4ti2 = IsPackageLoaded("4ti2Interface");
true
gap> NumSgpsCanUseSingular = IsPackageLoaded("singular");
true
gap> GraverBasis([[1, 2], [3]]);
Error, GraverBasis: row 2 of <matrix> has length 1, but row 1 has length 2
gap> STOP_TEST("backends.tst");
