<Chapter Label="operations">
<Heading>The operations of numericalsgps</Heading>

Loading &AffineKernel; gives these operations of &numericalsgps; new methods.
Lists of vectors come sorted, and no solution is the empty list.
<URL Text="compatibility.md">compatibility.md</URL> lists every operation that
is replaced, what all of them accept, and where the answer differs from that of
&numericalsgps;.

<Section Label="operations-hilbert">
<Heading>Hilbert and Graver bases</Heading>
<#Include Label="hilbert.gd">
</Section>

<Section Label="operations-semigroup">
<Heading>Factorizations, membership and minimal generators</Heading>
<#Include Label="semigroup.gd">
</Section>

<Section Label="operations-relations">
<Heading>Presentations and invariants</Heading>
<#Include Label="relations.gd">
</Section>

</Chapter>
