<Chapter Label="library">
<Heading>Calling the kernel from C</Heading>

<Section Label="library-example">
<Heading>An example</Heading>

The kernel is a static library that needs no &GAP;. Its reference is the header
<F>include/affine_kernel.h</F>, which says who owns what and how errors
are reported; <URL Text="architecture.md">architecture.md</URL> shows what lies
behind it. This program prints the paper's complement.

<Listing Type="doc/examples/complement.c"><![CDATA[
<#Include SYSTEM "examples/complement.c">]]></Listing>
</Section>

<Section Label="library-building">
<Heading>Building it</Heading>

In the top folder of a clone or of the archive:

<Listing Type="shell"><![CDATA[
cargo build --release --package affine-kernel-ffi
export PKG_CONFIG_PATH=$PWD/include
cc doc/examples/complement.c $(pkg-config --cflags --libs affine_kernel)
]]></Listing>

If cargo builds somewhere else than <F>target/release</F>, give
<C>pkg-config</C> that folder by <C>--define-variable=libdir=FOLDER</C>.
</Section>

</Chapter>
