# Reads the implementations.

ReadPackage("AffineKernel", "gap/arguments.gi");
ReadPackage("AffineKernel", "gap/options.gi");
ReadPackage("AffineKernel", "gap/backends.gi");
ReadPackage("AffineKernel", "gap/hilbert.gi");
ReadPackage("AffineKernel", "gap/semigroup.gi");
ReadPackage("AffineKernel", "gap/cofinite.gi");
ReadPackage("AffineKernel", "gap/paper.gi");
ReadPackage("AffineKernel", "gap/relations.gi");
ReadPackage("AffineKernel", "gap/orderings.gi");
ReadPackage("AffineKernel", "gap/modular.gi");
ReadPackage("AffineKernel", "gap/numerical.gi");
ReadPackage("AffineKernel", "gap/picture.gi");
ReadPackage("AffineKernel", "gap/catch.gi");
ReadPackage("AffineKernel", "gap/batch.gi");
ReadPackage("AffineKernel", "gap/wire.gi");
ReadPackage("AffineKernel", "gap/channel.gi");
ReadPackage("AffineKernel", "gap/scscp.gi");
ReadPackage("AffineKernel", "gap/worker.gi");
ReadPackage("AffineKernel", "gap/survey.gi");
ReadPackage("AffineKernel", "gap/polyhedron.gi");

# This one comes last.
ReadPackage("AffineKernel", "gap/warm.gi");
