# Reads the implementations.

ReadPackage("AffineKernel", "gap/arguments.gi");
ReadPackage("AffineKernel", "gap/options.gi");
ReadPackage("AffineKernel", "gap/backends.gi");
ReadPackage("AffineKernel", "gap/hilbert.gi");
