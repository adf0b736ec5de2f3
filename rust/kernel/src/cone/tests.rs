use super::linear_program::{Feasibility, feasibility, positive_grading};
use super::*;
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::lattice::{Echelon, Relations};
use crate::testing::random_vectors;
use crate::{Context, Tuning};
use fastrand::Rng;

/// Generators that span ℚʳ; their cone may hold lines.
fn spanning(ctx: &Context, rng: &mut Rng, rank: usize, size: i64) -> Vec<Vector> {
    loop {
        let count = rank + rng.usize(0..5);
        let mut generators = random_vectors(rng, count, rank, -size..=size);
        if rng.bool() {
            generators.iter_mut().for_each(|generator| generator[0] = generator[0].abs());
        }
        if Echelon::new(ctx, generators.clone()).unwrap().rank() == rank {
            return generators;
        }
    }
}

/// Tries the normal of every subset.
fn naive_facets(ctx: &Context, rank: usize, generators: &[Vector]) -> Vec<Vector> {
    let mut normals = Vec::new();
    for subset in (0u32..1 << generators.len()).filter(|s| s.count_ones() as usize == rank - 1) {
        let chosen = generators.iter().enumerate().filter(|(i, _)| subset >> i & 1 == 1);
        let chosen: Vec<Vector> = chosen.map(|(_, generator)| generator.clone()).collect();
        let kernel = Relations::new(ctx, &vector::transposed(&chosen, rank)).unwrap().kernel;
        if let [normal] = &kernel.rows[..] {
            normals.extend([normal.clone(), vector::negated(normal)]);
        }
    }
    normals.retain(|normal| !generators.iter().any(|g| vector::dot(normal, g).is_negative()));
    distinct_directions(ctx, rank, &normals).unwrap()
}

#[test]
fn facets_and_rays_agree_with_their_definitions() {
    let (ctx, mut rng) = (Context::new(), Rng::with_seed(20));
    for round in 0..700 {
        let rank = rng.usize(1..6);
        let generators =
            spanning(&ctx, &mut rng, rank, [1, 2, 9, 1 << 9, 1 << 15, 1 << 24, 1 << 40][round % 7]);
        let mut found = facets(&ctx, rank, &generators).unwrap();
        found.sort();
        assert_eq!(found, naive_facets(&ctx, rank, &generators), "{generators:?}");

        let mut expected = distinct_directions(&ctx, rank, &generators).unwrap();
        if positive_grading(&ctx, &expected).unwrap().is_some() {
            let all = expected.clone();
            expected.retain(|ray| {
                let others: Vec<&Vector> = all.iter().filter(|other| *other != ray).collect();
                matches!(feasibility(&ctx, &others, ray).unwrap(), Feasibility::Separated(_))
            });
            assert_eq!(
                extreme_rays(
                    &ctx,
                    rank,
                    &generators,
                    &Matrix::from_vectors(&ctx, rank, &found).unwrap()
                )
                .unwrap(),
                expected
            );
        }
    }
}

#[test]
fn a_span_has_a_basis_with_dual_forms_and_equations() {
    let (ctx, mut rng) = (Context::new(), Rng::with_seed(21));
    for _ in 0..300 {
        let (count, dimension) = (rng.usize(0..5), rng.usize(0..6));
        let vectors = random_vectors(&mut rng, count, dimension, -6..=6);
        let span = Span::new(&ctx, dimension, &vectors).unwrap();
        assert_eq!(span.rank(), Echelon::new(&ctx, vectors.clone()).unwrap().rank());
        let coordinates = span.coordinates(&ctx, &vectors).unwrap();
        assert_eq!(combinations(&ctx, &coordinates, &span.basis, dimension).unwrap(), vectors);
        for (i, point) in span.basis.iter().enumerate() {
            let forms = span.forms.iter().chain(&span.equations);
            let values: Vec<Integer> = forms.map(|form| vector::dot(form, point)).collect();
            assert_eq!(values, vector::unit(dimension, i));
        }
    }
}

#[test]
fn large_hulls_agree_with_linear_programs() {
    let mut rng = Rng::with_seed(26);
    for (round, (rank, count, size)) in
        [(10, 24, 1), (9, 22, 30), (4, 900, 9)].into_iter().enumerate()
    {
        let tuning = Tuning { portable: round == 1, eager_threads: true, ..Tuning::default() };
        let ctx = Context::new().with_threads(2).with_tuning(tuning);
        let mut generators = random_vectors(&mut rng, count, rank, 0..=size);
        generators.iter_mut().for_each(|generator| generator[0] = Integer::ONE);
        let normals = facets(&ctx, rank, &generators).unwrap();
        assert!(rank < 9 || normals.len() > 500);
        // A normal that is no facet is not extreme in the dual cone.
        assert_eq!(
            extreme_rays(
                &ctx,
                rank,
                &normals,
                &Matrix::from_vectors(&ctx, rank, &generators).unwrap()
            )
            .unwrap()
            .len(),
            normals.len()
        );
        for _ in 0..60 {
            let mut point = vector::zero(rank);
            for generator in &generators {
                vector::add_multiple(&mut point, &rng.i64(-4..=5).into(), generator);
            }
            let is_inside = !normals.iter().any(|normal| vector::dot(normal, &point).is_negative());
            let by_program = feasibility(&ctx, &generators, &point).unwrap();
            assert_eq!(is_inside, matches!(by_program, Feasibility::Feasible(_)));
        }
    }
}

#[test]
fn polytopes_have_their_known_numbers_of_facets() {
    let ctx = Context::new();
    let moments = |t: i64| (0..9).map(|k| t.pow(k).into()).collect();
    let cyclic: Vec<Vector> = (-10..10).map(moments).collect();
    // By Gale's evenness condition: 20/16 · C(16, 4).
    assert_eq!(facets(&ctx, 9, &cyclic).unwrap().len(), 2275);
    let pairs: Vec<(usize, usize)> = (0..6).flat_map(|j| (0..j).map(move |i| (i, j))).collect();
    let cut = |side: i64| {
        pairs
            .iter()
            .map(|(i, j)| ((side >> i ^ side >> j) & 1).into())
            .chain([Integer::ONE])
            .collect()
    };
    let cuts: Vec<Vector> = (0..32).map(cut).collect();
    assert_eq!(facets(&ctx, 16, &cuts).unwrap().len(), 368);
}

/// These normals, or their values on the generators, take from 64 to more than 128 bits.
#[test]
fn large_normals_are_the_same_in_big_integers() {
    let big = Context::new().with_tuning(Tuning { width: crate::Width::Big, ..Tuning::default() });
    for (rank, step) in [(7, 1 << 8), (7, 3 << 13), (6, 999_999), (7, 1 << 20), (5, 5 << 28)] {
        let powers = |t: i64| {
            let next = move |power: &Integer| Some(power * Integer::from(t * step + t % 3));
            std::iter::successors(Some(Integer::ONE), next).take(rank).collect::<Vector>()
        };
        let generators = Vec::from_iter((-7..9).map(powers));
        let [mut found, mut expected] =
            [&Context::new(), &big].map(|ctx| facets(ctx, rank, &generators).unwrap());
        found.sort();
        expected.sort();
        assert_eq!(found, expected);
        assert_eq!(found.len(), [104, 156, 352][rank - 5]);
    }
}

/// The cyclic polytope has so many facets that a sample of them is tried first.
#[test]
fn a_sum_of_two_neighbours_is_no_extreme_ray_among_many_facets() {
    let (ctx, rank) = (&Context::new(), 7);
    let on_curve = |t: i64| (0..rank).map(|k| t.pow(k as u32).into()).collect::<Vector>();
    let mut generators = Vec::from_iter((-14..14).map(on_curve));
    let forms = Matrix::from_vectors(ctx, rank, &facets(ctx, rank, &generators).unwrap()).unwrap();
    assert_eq!(forms.len(), 2576);
    let rays = generators.clone();
    assert_eq!(extreme_rays(ctx, rank, &generators, &forms).unwrap(), rays);
    generators.push(rays[3].iter().zip(&rays[4]).map(|(x, y)| x + y).collect());
    assert_eq!(extreme_rays(ctx, rank, &generators, &forms).unwrap(), rays);
}
