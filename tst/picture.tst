#@local Layer, Dots, C, S, svg, plane
gap> START_TEST("picture.tst");
gap> Layer := function(svg, name)
>   local start;
>   start := PositionSublist(svg, Concatenation("<g class='", name, "'"));
>   return svg{[start .. PositionSublist(svg, "</g>", start)]};
> end;;
gap> Dots := {svg, name} -> List(Filtered(SplitString(Layer(svg, name), "\n"),
>   line -> StartsWith(line, "<circle")), x -> SplitString(x, "'"){[2, 4]});;

# The paper's example, at 100 pixels a unit from the origin (70, 650)
gap> C := [[1, 1], [1, 2], [2, 1], [3, 1]];;
gap> S := [[1, 2], [2, 1], [2, 2], [3, 1], [3, 5]];;
gap> svg := ComplementAsSVG(C, S);;
gap> Dots(svg, "missing");
[ [ "170", "550" ], [ "270", "350" ], [ "370", "450" ] ]
gap> Length(Dots(svg, "generators"));
5
gap> Intersection(Dots(svg, "missing"), Dots(svg, "elements"));
[  ]
gap> IsSubset(Dots(svg, "elements"), Dots(svg, "generators"));
true
gap> PositionSublist(svg, "points='470,516.7 470,50 370,50 70,650'") <> fail;
true
gap> ParseTreeXMLString(svg).content[1].name;
"svg"
gap> svg = ComplementAsSVG(AffineSemigroup(C), AffineSemigroup(S));
true
gap> svg = StringFile(Filename(DirectoriesPackageLibrary("AffineKernel", "doc"),
>                              "complement.svg"));
true

# Nothing missing, a ray, and huge entries
gap> Dots(ComplementAsSVG(C, C), "missing");
[  ]
gap> Length(Dots(ComplementAsSVG([[1, 0]], [[3, 0], [5, 0]]), "missing"));
4
gap> svg := ComplementAsSVG([[10 ^ 30, 1]], [[2], [3]] * [[10 ^ 30, 1]]);;
gap> Length(Dots(svg, "missing"));
1
gap> PositionSublist(svg, ">10e29<") <> fail;
true

# An ideal that misses 100,000 points still makes a small document
gap> plane := AffineSemigroup(IdentityMat(2));;
gap> svg := ComplementAsSVG([[400, 0], [0, 250]] + plane);;
gap> PositionSublist(svg, ">100000 missing<") <> fail;
true
gap> Length(svg) < 50000 and 'z' in Layer(svg, "missing");
true

# Errors
gap> ComplementAsSVG([[1]], [[2], [5]]);
Error, ComplementAsSVG: only dimension 2 can be drawn, but generator 1 of <C> \
has length 1
gap> ComplementAsSVG(IdentityMat(3) + AffineSemigroup(IdentityMat(3)));
Error, ComplementAsSVG: only dimension 2 can be drawn, but generator 1 of <I> \
has length 3
gap> ComplementAsSVG([[1, 0]] + plane);
Error, ComplementAsSVG: the complement of <I> is infinite; InfiniteComplementW\
itness shows why
gap> ComplementAsSVG(C, 3);
Error, ComplementAsSVG: <S> must be an affine semigroup or a list of generator\
s
gap> ComplementAsSVG(plane);
Error, ComplementAsSVG: the arguments must be a semigroup <C> and a submonoid \
<S>, or an ideal <I>
gap> STOP_TEST("picture.tst");
