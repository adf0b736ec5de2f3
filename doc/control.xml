<Chapter Label="control">
<Heading>Options and progress</Heading>

No option changes an answer.

<Section Label="control-functions">
<Heading>Threads, memory and reports</Heading>
<#Include Label="options.gd">
</Section>

</Chapter>
