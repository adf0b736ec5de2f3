use super::*;
use crate::ErrorKind;

#[test]
fn presentations_join_the_r_classes() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..300 {
        let (s, ctx) = (
            Example::random(rng),
            &random_context(rng, &[Route::Fibres, Route::MinimalBuchberger, Route::GroupListing]),
        );
        let count = s.generators.len();
        let markov = points(markov_basis(ctx, &s.matrix()));
        let (mut presentation, mut betti) = (Vec::new(), Vec::new());
        let share = |x: &Point, y: &Point| x.iter().zip(y).any(|(x, y)| x * y > 0);
        for fibre in s.primitive_fibres() {
            let classes = components(&fibre, share);
            presentation
                .extend(classes[1..].iter().map(|class| [&fibre[0][..], &class[0]].concat()));
            betti.extend((classes.len() > 1).then(|| s.element(&fibre[0])));
            let is_step =
                |x: &Point, y: &Point| markov.contains(&sorted([x.clone(), y.clone()]).concat());
            assert_eq!(components(&fibre, |x, y| share(x, y) || is_step(x, y)).len(), 1, "{s:?}");
        }
        assert_eq!(markov.len(), presentation.len(), "{s:?}");
        assert!(markov.iter().all(|row| s.element(&row[..count]) == s.element(&row[count..])));
        assert_eq!(points(minimal_presentation(ctx, &s.matrix())), presentation, "{s:?}");
        assert_eq!(points(betti_elements(ctx, &s.matrix())), betti, "{s:?}");
    }
}

/// These bases fill several chunks of an index, or have exponents that share its levels.
#[test]
fn large_presentations_depend_on_neither_route_nor_coordinates() {
    let rng = &mut Rng::with_seed(8);
    for (count, dimension, largest) in [(11, 3, 14), (12, 5, 4), (18, 1, 900), (6, 2, 3000)] {
        let mut rows = random_vectors(rng, count, dimension, largest / 8..=largest);
        let mut answers = Vec::new();
        for route in [Route::Fibres, Route::MinimalBuchberger] {
            let tuning = crate::Tuning { route: Some(route), ..Default::default() };
            let ctx = &Context::new().with_tuning(tuning);
            let generators = Matrix::from_vectors(ctx, dimension, &rows).unwrap();
            answers.push(sorted(points(minimal_presentation(ctx, &generators))));
            // Another grading leads to another flag of faces.
            rows.iter_mut().for_each(|row| row[0] *= Integer::from(7));
        }
        assert!(answers[0].len() > 20);
        assert_eq!(answers[0], answers[1], "{rows:?}");
    }
}

#[test]
fn three_generators_have_the_relations_that_the_lifts_give() {
    let (rng, small) = (&mut Rng::with_seed(9), cube(3, 1..17));
    let mut triples: Vec<Vector> =
        small.iter().map(|x| x.iter().map(|&x| x.into()).collect()).collect();
    for digits in [2, 3, 6, 18].repeat(100) {
        let [a, b, c, d, e] = [(); 5].map(|()| Integer::from(rng.i64(1..10i64.pow(digits))));
        // Random, glued, with one Betti element, and with a long run in the continued fraction.
        triples.push(vec![&a * &d, &b * &e, &c * &c]);
        triples.push(vec![&a * &d, &a * &c + &b * &e, &b * &d]);
        triples.push(vec![&a * &b, &b * &c, &a * &c]);
        triples.push(vec![a.clone(), &a + Integer::ONE, &a + &a - Integer::ONE]);
    }
    for triple in triples {
        let [direct, lifted] = [Route::ThreeGenerators, Route::MarkovByLifts].map(|route| {
            let tuning = crate::Tuning { route: Some(route), ..Default::default() };
            let ctx = &Context::new().with_tuning(tuning);
            let generators = &Matrix::small_from_integers(1, &triple);
            [markov_basis(ctx, generators).unwrap(), minimal_presentation(ctx, generators).unwrap()]
        });
        assert_eq!(direct, lifted, "{triple:?}");
    }
}

/// Tables of 3 × 3 × `depth` cells with fixed two-way margins.
#[test]
fn three_way_tables_have_their_known_markov_bases() {
    for (depth, expected) in [(2, 15), (3, 81), (4, 450)] {
        let margins = |cell: usize| {
            let (i, j, k) = (cell % 3, cell / 3 % 3, cell / 9);
            let ones = [3 * i + j, 9 + 6 * k + i, 12 + 6 * k + j];
            (0..9 + 6 * depth).map(|margin| i64::from(ones.contains(&margin))).collect()
        };
        let cells = matrix(9 + 6 * depth, &(0..9 * depth).map(margins).collect::<Vec<_>>());
        assert_eq!(markov_basis(&Context::new(), &cells).unwrap().len(), expected);
    }
}

#[test]
fn primitive_relations_circuits_and_elasticity() {
    let rng = &mut Rng::with_seed(2);
    for _ in 0..300 {
        let (s, ctx) = (Example::random(rng), &random_context(rng, &[]));
        let (count, graver) = (s.generators.len(), s.graver_basis());
        let sides = |u: &Point| [positive(u), minus(&positive(u), u)];
        let relation = |u: &Point| sorted(sides(u)).concat();
        let primitive = points(primitive_relations(ctx, &s.matrix()));
        assert_eq!(primitive, sorted(graver.iter().map(relation)), "{s:?}");
        let elements = graver.iter().map(|u| s.element(&positive(u))).chain(s.generators.clone());
        assert_eq!(points(primitive_elements(ctx, &s.matrix())), sorted(elements), "{s:?}");

        let support = |u: &Point| u.iter().map(|x| x.signum().abs()).collect::<Point>();
        let is_least = |u: &&Point| {
            graver
                .iter()
                .all(|v| support(v) == support(u) || !vector::is_below(&support(v), &support(u)))
        };
        let found = points(circuits(ctx, &s.matrix()));
        let found = found.iter().map(|row| relation(&minus(&row[..count], &row[count..])));
        assert_eq!(sorted(found), sorted(graver.iter().filter(is_least).map(relation)), "{s:?}");

        let ratios = graver.iter().map(|u| sides(u).map(|side| side.iter().sum::<i64>()));
        let [long, short] =
            ratios.chain([[1, 1]]).max_by(|a, b| (a[0] * b[1]).cmp(&(b[0] * a[1]))).unwrap();
        let divisor = num_integer::gcd(long, short);
        let expected = ((long / divisor).into(), (short / divisor).into());
        assert_eq!(elasticity(ctx, &s.matrix()).unwrap(), expected, "{s:?}");
    }
}

#[test]
fn a_zero_generator_is_related_to_nothing_else() {
    let (ctx, generators) = (&Context::new(), matrix(1, &[vec![2], vec![0], vec![3]]));
    let expected = [[0, 0, 0, 0, 1, 0], [0, 0, 2, 3, 0, 0]];
    assert_eq!(points(markov_basis(ctx, &generators)), expected);
    assert_eq!(points(minimal_presentation(ctx, &generators)), expected);
    assert_eq!(points(primitive_relations(ctx, &generators)), expected);
    assert_eq!(points(betti_elements(ctx, &generators)), [[6]]);
}

#[test]
fn exponents_pass_every_width() {
    let ctx = &Context::new();
    for bits in [7, 15, 31, 60, 63, 64, 127, 133] {
        let power = (0..bits).fold(Integer::ONE, |power, _| &power + &power);
        for n in [&power - Integer::ONE, power] {
            // For three consecutive generators from n, the longest relation has length ⌈n / 2⌉ + 1.
            let generators: Vec<Vector> = (0..3).map(|k| vec![&n + Integer::from(k)]).collect();
            let rows = Matrix::from_vectors(ctx, 1, &generators).unwrap();
            let (one, two) = (Integer::ONE, Integer::from(2));
            assert_eq!(catenary_degree(ctx, &rows).unwrap(), n.div_ceil(&two) + &one);
            assert_eq!(
                frobenius_number(ctx, &generators.concat()).unwrap(),
                n.div_floor(&two) * &n - one
            );
        }
    }
}

#[test]
fn bad_arguments_are_refused() {
    let (ctx, good) = (&Context::new(), matrix(1, &[vec![2], vec![3]]));
    let (zero, one) = (Integer::ZERO, [Integer::ONE]);
    for result in [
        markov_basis(ctx, &matrix(1, &[vec![-1], vec![2]])),
        groebner_basis(ctx, &good, &matrix(1, &[vec![1]])),
        groebner_basis(ctx, &good, &matrix(2, &[vec![1, 0], vec![1, -1]])),
        ideal_intersection(ctx, &good, &good, &matrix(2, &[vec![1, 1]])),
        proportionally_modular_generators(ctx, &one, &zero, &one),
        apery_list(ctx, &[Integer::from(2)], &one[0]),
        apery_list(ctx, &one, &zero),
    ] {
        assert_eq!(result.unwrap_err().kind(), ErrorKind::InvalidInput);
    }
}

#[test]
fn a_relation_keeps_exponents_at_the_ends_of_each_integer_type() {
    for n in [7, 15, 31].into_iter().flat_map(|bits| (1 << bits) - 2..(1 << bits) + 2) {
        let basis = |a, b| points(markov_basis(&Context::new(), &matrix(1, &[vec![a], vec![b]])));
        assert_eq!(basis(1, n), [[0, 1, n, 0]]);
        assert_eq!(basis(n, 1), [[0, n, 1, 0]]);
    }
}

#[test]
fn no_generators_have_no_relations() {
    let (ctx, none) = (&Context::new(), Matrix::new(2));
    for list in [markov_basis, minimal_presentation, betti_elements, primitive_elements, circuits] {
        assert!(list(ctx, &none).unwrap().is_empty());
    }
    for invariant in [catenary_degree, omega_primality, tame_degree] {
        assert_eq!(invariant(ctx, &none).unwrap(), Integer::ZERO);
    }
    assert_eq!(elasticity(ctx, &none).unwrap(), (Integer::ONE, Integer::ONE));
}

#[test]
fn relations_survive_a_change_of_coordinates_to_both_signs() {
    let rng = &mut Rng::with_seed(10);
    for _ in 0..100 {
        let (mut s, ctx) = (Example::random(rng), &random_context(rng, &[]));
        s.generators.push(vec![0; s.dimension]);
        let natural = s.matrix();
        for i in 0..s.dimension {
            let (j, factor) = (rng.usize(..s.dimension), if rng.bool() { -2 } else { -3 });
            s.generators.iter_mut().for_each(|g| g[i] += factor * g[j]);
        }
        let lexicographic =
            |ctx: &Context, g: &Matrix| groebner_basis(ctx, g, &Matrix::new(g.len()));
        for of in [primitive_relations, lexicographic] {
            assert_eq!(points(of(ctx, &s.matrix())), points(of(ctx, &natural)), "{s:?}");
        }
        let minimal = sorted(points(minimal_presentation(ctx, &natural)));
        assert_eq!(sorted(points(minimal_presentation(ctx, &s.matrix()))), minimal, "{s:?}");
        assert_eq!(points(markov_basis(ctx, &s.matrix())).len(), minimal.len(), "{s:?}");
    }
    let line = markov_basis(&Context::new(), &matrix(2, &[vec![1, -1], vec![-2, 2]]));
    assert!(line.unwrap_err().to_string().contains("no line"));
}
