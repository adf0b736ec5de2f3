<Chapter Label="complements">
<Heading>Finite complements</Heading>

These functions decide whether a submonoid or an ideal misses finitely many
elements, and list or count those.
<URL Text="complements.md">complements.md</URL> proves the criteria and the
routes that they take by default.

<Section Label="complements-direct">
<Heading>Tests, lists, counts and witnesses</Heading>
<#Include Label="cofinite.gd">
</Section>

<Section Label="complements-paper">
<Heading>The steps of the paper's algorithms</Heading>
<#Include Label="paper.gd">
</Section>

<Section Label="complements-pictures">
<Heading>Pictures</Heading>
<#Include Label="picture.gd">
</Section>

</Chapter>
