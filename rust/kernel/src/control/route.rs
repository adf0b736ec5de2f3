//! Every algorithm that the kernel may choose, by the problem that it solves.

/// Declares [`Route`] and [`Problem`] from one table, whose texts appear in progress reports.
macro_rules! routes {
    ($($problem:ident { $($route:ident: $description:literal,)* })*) => {
        /// An algorithm that has rivals for its problem. All of them give the same answer.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Route {
            $($(#[doc = $description] $route,)*)*
        }

        #[derive(Clone, Copy, PartialEq, Eq)]
        pub(super) enum Problem {
            $($problem,)*
        }

        impl Route {
            pub(super) fn problem(self) -> Problem {
                match self {
                    $($(Route::$route => Problem::$problem,)*)*
                }
            }

            pub(super) fn description(self) -> &'static str {
                match self {
                    $($(Route::$route => $description,)*)*
                }
            }
        }
    };
}

routes! {
    HilbertBasis {
        Walk: "walk",
        Completion: "completion",
        Primal: "primal algorithm",
        IntegerPrograms: "integer programs",
    }

    ConeOrFacets {
        WholeCone: "the whole cone",
        Facets: "one facet of each orbit",
    }

    LastCoordinates {
        CoordinateLifts: "one coordinate at a time",
        Orbits: "orbits of the symmetries",
    }

    PolytopeExtent {
        LinearPrograms: "bounds from linear programs",
        Vertices: "bounds from vertices",
        Parallelepipeds: "points of parallelepipeds",
    }

    Volume {
        SumOverSimplices: "sum over a triangulation",
        FaceDescent: "descent through the faces",
    }

    FactorizationCount {
        BinaryDigits: "count by binary digits",
        CountedRuns: "count of runs of points",
    }

    NextFactorizations {
        OrderedSearch: "search in lexicographic order",
        Windows: "search in windows of one coordinate",
    }

    Factorization {
        MembershipTable: "table of elements",
        Descent: "search by subtraction",
        HermiteSearch: "search in a Hermite basis",
        ReducedSearch: "search in a reduced basis",
        RoundedSearch: "search in a basis reduced for this element",
    }

    MinimalFactorizations {
        Homogenization: "Hilbert basis of the homogenized system",
        OneAtATime: "one minimal factorization at a time",
    }

    Finiteness {
        RayCriterion: "test of the extreme rays",
    }

    Complement {
        Sweep: "sweep by degree",
        Residues: "least elements of residue classes",
        Staircase: "standard monomials",
        Merge: "merge in lexicographic order",
        Preimage: "gaps of a preimage",
        Levels: "search by levels",
        HilbertSeries: "difference of Hilbert series",
        Genera: "difference of genera",
    }

    MultiplesInSubmonoid {
        MultiplesByHilbertBasis: "Hilbert basis of the multiples",
        MultiplesByResidues: "least multiple in each residue class",
    }

    MinimalPreimages {
        PreimagesByMoves: "closure under a Markov basis",
        PreimagesBySolutions: "minimal solutions",
    }

    PseudoFrobenius {
        SiftedGaps: "sifting the gaps",
        AperyMaxima: "maximal elements of an Apéry set",
    }

    Quotient {
        DividedGaps: "quotients of the gaps",
        DivisibleSums: "Hilbert basis of the divisible sums",
    }

    RingProperty {
        AperyClasses: "classes of the Apéry set",
        AperySize: "size of the Apéry set",
    }

    Intersection {
        UnitedGaps: "union of the gaps",
        CommonSums: "Hilbert basis of the common sums",
    }

    MarkovBasis {
        MarkovByLifts: "project-and-lift",
        MarkovByOrbits: "orbits of the symmetries",
        ThreeGenerators: "continued fraction",
    }

    ToricBasis {
        Lifts: "project-and-lift",
        LawrenceType: "Graver basis",
    }

    FirstGroebnerBasis {
        Buchberger: "Buchberger's algorithm",
        GroupListing: "listing a finite group",
    }

    MinimalMarkovBasis {
        Fibres: "walk through fibres",
        MinimalBuchberger: "Buchberger's algorithm by degree",
    }

    NumericalInvariant {
        ElementTable: "table of the small elements",
        ToricIdeal: "toric ideal",
    }

    LeastLength {
        NormalForms: "normal forms",
        LengthBisection: "bisection of the length",
    }

    PrimalityOrTameDegree {
        Covers: "minimal covers",
        Closure: "minimal multiples",
    }

    ModularInequality {
        ModularLift: "Hilbert basis of a lifted system",
        ModularScan: "scan by length",
    }

    FrobeniusNumber {
        FrobeniusStaircase: "standard monomials",
        FrobeniusResidues: "Apéry list",
    }

    ExtremeLength {
        LengthScan: "scan of the lengths",
        LengthByMembership: "bisection by membership",
    }

    NumericalIdealGenerators {
        IdealByMembership: "membership of the differences",
        IdealByResidues: "Apéry list of the ideal",
    }

    NumericalBettiElements {
        BettiByRelations: "Gröbner basis",
        BettiByResidues: "graphs of elements",
    }
}
