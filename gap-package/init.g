# Loads the kernel extension, which creates the record AFFINE_KERNEL, and then
# the declarations.

if not LoadKernelExtension("AffineKernel") then
  ErrorNoReturn("AffineKernel: the kernel extension is not built");
fi;

ReadPackage("AffineKernel", "gap/options.gd");
ReadPackage("AffineKernel", "gap/hilbert.gd");
ReadPackage("AffineKernel", "gap/semigroup.gd");
ReadPackage("AffineKernel", "gap/cofinite.gd");
ReadPackage("AffineKernel", "gap/paper.gd");
ReadPackage("AffineKernel", "gap/relations.gd");
ReadPackage("AffineKernel", "gap/picture.gd");
ReadPackage("AffineKernel", "gap/survey.gd");
ReadPackage("AffineKernel", "gap/polyhedron.gd");
