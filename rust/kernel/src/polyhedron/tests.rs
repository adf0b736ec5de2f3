use super::*;
use crate::arith::{Integer, Vector, vector};
use crate::cone::linear_program::{Feasibility, feasibility};
use crate::lattice::Echelon;
use crate::testing::{random_vectors, vector as integers};
use crate::{ErrorKind, Route, Tuning, Width};
use fastrand::Rng;

fn matrix(rows: &[&[i64]]) -> Matrix {
    let rows: Vec<Vector> = rows.iter().map(|row| integers(row)).collect();
    Matrix::from_vectors(&Context::new(), rows[0].len(), &rows).unwrap()
}

fn rows(matrix: Result<Matrix>) -> Vec<Vector> {
    matrix.unwrap().to_vectors(&Context::new()).unwrap()
}

fn is_in_cone(generators: &[Vector], point: &[Integer]) -> bool {
    matches!(feasibility(&Context::new(), generators, point).unwrap(), Feasibility::Feasible(_))
}

/// Membership, read straight from the homogeneous constraints.
fn holds(cone: &Constraints, point: &[Integer]) -> bool {
    let value = |row: &Vector| vector::dot(row, point);
    cone.inequalities.iter().all(|row| !value(row).is_negative())
        && cone.equations.iter().all(|row| value(row).is_zero())
        && cone.congruences.iter().zip(&cone.moduli).all(|(row, m)| (value(row) % m).is_zero())
        && cone.generators.as_ref().is_none_or(|generators| is_in_cone(generators, point))
}

fn difference(a: &[Integer], b: &[Integer]) -> Vector {
    a.iter().zip(b).map(|(x, y)| x - y).collect()
}

/// The points of [−3, 3]ᵈ.
fn cube(dimension: usize) -> impl Iterator<Item = Vector> {
    let digits = move |n: i64| (0..dimension).map(move |j| (n / 7i64.pow(j as u32) % 7 - 3).into());
    (0..7i64.pow(dimension as u32)).map(move |n| digits(n).collect())
}

/// Some of the first eight kinds of matrix, in the order of [`ConeInput`].
fn random_matrices(ctx: &Context, rng: &mut Rng, dimension: usize) -> [Option<Matrix>; 8] {
    std::array::from_fn(|kind| {
        let count = [rng.usize(1..5), 1, rng.usize(1..4), 1, 1, rng.usize(1..6), 1, 1][kind];
        let (width, size) = (dimension + usize::from(kind > 4), if kind == 1 { 1 } else { 3 });
        let mut rows = random_vectors(rng, count, width, -size..=size);
        if kind == 4 || kind == 7 {
            rows[0].push(rng.i64(1..5).into());
        }
        (rng.u8(..4) == 0).then(|| Matrix::from_vectors(ctx, rows[0].len(), &rows).unwrap())
    })
}

/// A cone answers the same when it is new, and when it has been packed with all that it knows.
fn keeps_its_answers(ctx: &Context, input: &ConeInput<'_>) {
    let (new, known) = (|| Cone::new(ctx, input).unwrap(), Cone::new(ctx, input).unwrap());
    known.quotient(ctx).unwrap().rays(ctx).unwrap();
    let known = Cone::unpack(ctx, &known.pack(ctx).unwrap()).unwrap();
    assert_eq!(known.stage(), 3);
    let lists = [Cone::hilbert_basis, Cone::lattice_points, Cone::extreme_rays, Cone::equations];
    for list in lists.into_iter().chain([Cone::maximal_subspace as fn(&Cone, &Context) -> _]) {
        assert_eq!(list(&new(), ctx), list(&known, ctx), "{input:?}");
    }
    let (span, lattice) = known.lattice(ctx).unwrap();
    assert_eq!(new().lattice(ctx).unwrap().1, lattice, "{input:?}");
    // The congruences hold on the lattice, and their moduli multiply to its index.
    let mut index = Integer::ONE;
    for mut form in rows(new().congruences(ctx)) {
        let modulus = form.pop().unwrap();
        assert!(lattice.iter().all(|point| (vector::dot(&form, point) % &modulus).is_zero()));
        index *= modulus;
    }
    let basis = span.coordinates(ctx, &lattice).unwrap();
    assert_eq!(
        crate::cone::Simplex::first_among(ctx, span.rank(), &basis).unwrap().0.volume,
        index
    );
    if let Ok(count) = new().count_lattice_points(ctx) {
        assert_eq!(count, known.lattice_points(ctx).unwrap().len().into(), "{input:?}");
    }
}

#[test]
fn every_property_meets_its_definition() {
    let mut rng = Rng::with_seed(25);
    let mut seen = [0; 3];
    for round in 0..1500 {
        let routes = [Route::Primal, Route::Completion, Route::Vertices, Route::LinearPrograms];
        let route = routes.iter().chain(&[Route::Parallelepipeds]).nth(round % 6).copied();
        let tuning = Tuning { width: Width::ALL[round % 5], route, ..Tuning::default() };
        let (ctx, dimension) = (Context::new().with_tuning(tuning), rng.usize(1..4));
        let matrices = random_matrices(&ctx, &mut rng, dimension);
        let [a, b, c, d, e, f, g, h] = matrices.each_ref().map(Option::as_ref);
        let input = ConeInput {
            generators: a,
            signs: b,
            inequalities: c,
            equations: d,
            congruences: e,
            inhom_inequalities: f,
            inhom_equations: g,
            inhom_congruences: h,
            grading: None,
        };
        let Ok(cone) = Constraints::new(&ctx, &input) else { continue };
        let lines = Echelon::new(&ctx, rows(cone_maximal_subspace(&ctx, &input))).unwrap();
        let basis = rows(cone_hilbert_basis(&ctx, &input));
        let module = rows(cone_module_generators(&ctx, &input));
        let rays = rows(cone_extreme_rays(&ctx, &input));
        let facets = rows(cone_support_hyperplanes(&ctx, &input));
        keeps_its_answers(&ctx, &input);
        [lines.rank(), basis.len(), module.len()].iter().zip(&mut seen).for_each(|(n, s)| *s += n);

        let opposites: Vec<Vector> = lines.rows.iter().map(|line| vector::negated(line)).collect();
        let both_ways = [&lines.rows[..], &opposites].concat();
        assert!(both_ways.iter().all(|line| holds(&cone, line)), "{input:?}");
        for list in [&basis, &module] {
            for (i, point) in list.iter().enumerate() {
                let is_above = |j: usize| holds(&cone, &difference(point, &list[j]));
                assert!(holds(&cone, point) && lines.coordinates(point).is_none(), "{input:?}");
                assert!(!(0..list.len()).any(|j| j != i && is_above(j)), "{input:?}");
            }
        }
        for point in &basis {
            let others = basis.iter().filter(|other| *other != point).chain(&both_ways);
            let is_extreme = !is_in_cone(&others.cloned().collect::<Vec<_>>(), point);
            assert_eq!(rays.contains(point), is_extreme, "{input:?}");
        }
        assert!(rays.iter().all(|ray| basis.contains(ray)), "{input:?}");
        for (level, list) in [(0, &basis), (1, &module)] {
            for mut point in cube(dimension).filter(|_| level == 0 || cone.is_inhomogeneous) {
                point.resize(cone.dimension, level.into());
                if holds(&cone, &point) {
                    let reduces = |lower: &Vector| holds(&cone, &difference(&point, lower));
                    let is_unit = lines.coordinates(&point).is_some();
                    assert!(is_unit || list.iter().any(reduces), "{input:?}");
                    assert!(facets.iter().all(|facet| !vector::dot(facet, &point).is_negative()));
                }
            }
        }
        if !cone.is_inhomogeneous {
            // On the rays, the facets take the values that the cone of the rays calls for.
            let span = crate::cone::Span::new(&ctx, dimension, &[&rays[..], &both_ways].concat());
            let span = span.unwrap();
            let points = span.coordinates(&ctx, &[&rays[..], &both_ways].concat()).unwrap();
            let mut expected = crate::cone::facets(&ctx, span.rank(), &points).unwrap();
            let mut found = crate::cone::products(&ctx, &facets, &span.basis).unwrap();
            found.iter_mut().for_each(|facet| vector::make_primitive(facet));
            found.sort();
            expected.sort();
            assert_eq!(found, expected, "{input:?}");
        }
    }
    assert!(seen.iter().all(|&count| count > 100), "{seen:?}");
}

#[test]
fn a_grading_orders_the_answer_whether_given_or_implicit() {
    let ctx = Context::new();
    let (generators, grading) = (matrix(&[&[1, 2], &[2, 1]]), matrix(&[&[0, 1]]));
    let mut input = ConeInput { generators: Some(&generators), ..ConeInput::default() };
    input.grading = Some(&grading);
    assert_eq!(cone_hilbert_basis(&ctx, &input), Ok(matrix(&[&[1, 1], &[2, 1], &[1, 2]])));
    let negative = matrix(&[&[1, -1]]);
    input.grading = Some(&negative);
    assert_eq!(cone_extreme_rays(&ctx, &input).unwrap_err().kind(), ErrorKind::InvalidInput);

    let reeve = matrix(&[&[0, 0, 0, 1], &[-1, 0, 0, 1], &[0, -1, 0, 1], &[-1, -1, -3, 1]]);
    let by_generators = ConeInput { generators: Some(&reeve), ..ConeInput::default() };
    let facets = cone_support_hyperplanes(&ctx, &by_generators).unwrap();
    for input in [by_generators, ConeInput { inequalities: Some(&facets), ..ConeInput::default() }]
    {
        let degrees = rows(cone_hilbert_basis(&ctx, &input)).into_iter().map(|row| row[3].clone());
        assert_eq!(degrees.collect::<Vector>(), integers(&[1, 1, 1, 1, 2, 2]));
    }
}

#[test]
fn packing_keeps_integers_of_every_length() {
    let ctx = &Context::new();
    let around =
        |bits| [-1i64, 0].map(|offset| Integer::power_of_two(bits) + Integer::from(offset));
    let rows: Vec<Vector> = (1..140).flat_map(around).map(|x| vec![-&x, x]).collect();
    let generators = Matrix::from_vectors(ctx, 2, &rows).unwrap();
    let cone =
        Cone::new(ctx, &ConeInput { generators: Some(&generators), ..Default::default() }).unwrap();
    let unpacked = Cone::unpack(ctx, &cone.pack(ctx).unwrap()).unwrap();
    assert_eq!(unpacked.generators(ctx).unwrap(), generators);
}

/// From 64 facets on, they are packed in bit fields wherever those fit a word.
#[test]
fn packing_keeps_many_facets_of_every_length() {
    let ctx = &Context::new();
    for bits in 0..62 {
        let on_parabola = |t: i64| {
            let x = Integer::power_of_two(bits / 2) * Integer::from(t);
            vec![Integer::ONE, &x * &x * Integer::from(1 + bits % 2), x, Integer::ZERO]
        };
        let rows = Vec::from_iter((-30..40).map(on_parabola));
        let generators = Matrix::from_vectors(ctx, 4, &rows).unwrap();
        let input = ConeInput { generators: Some(&generators), ..Default::default() };
        let cone = Cone::new(ctx, &input).unwrap();
        let facets = cone.support_hyperplanes(ctx).unwrap();
        let unpacked = Cone::unpack(ctx, &cone.pack(ctx).unwrap()).unwrap();
        let [before, after] = [&cone, &unpacked].map(|it| &it.quotient.get().unwrap().forms.matrix);
        assert_eq!((after.len(), after), (70, before));
        assert_eq!(unpacked.support_hyperplanes(ctx).unwrap(), facets);
    }
}
