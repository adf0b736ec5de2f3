use super::*;
use crate::cone;
use crate::control::Route;
use crate::lattice::Echelon;
use crate::testing::{random_context, random_vectors, vector as integers};
use fastrand::Rng;

/// The rays and facets of a cone in ℕʳ that spans ℚʳ.
fn random_cone(ctx: &Context, rng: &mut Rng, rank: usize) -> (Vec<Vector>, Vec<Vector>) {
    loop {
        let count = rank + rng.usize(0..5);
        let generators = random_vectors(rng, count, rank, 0..=3);
        if Echelon::new(ctx, generators.clone()).unwrap().rank() == rank {
            let forms = cone::facets(ctx, rank, &generators).unwrap();
            return (
                cone::extreme_rays(
                    ctx,
                    rank,
                    &generators,
                    &crate::Matrix::from_vectors(ctx, rank, &forms).unwrap(),
                )
                .unwrap(),
                forms,
            );
        }
    }
}

/// The coefficients of t⁰ to t^(count − 1), for a shift that is not negative.
fn expansion(ctx: &Context, series: &Series, count: usize) -> Vector {
    let mut values =
        [vector::zero(series.shift.saturating_usize()), series.numerator.clone()].concat();
    values.resize(count, Integer::ZERO);
    series.exponents.iter().for_each(|&k| rational::divide(ctx, &mut values, k).unwrap());
    values
}

#[test]
fn a_series_counts_the_points_of_each_degree() {
    let mut rng = Rng::with_seed(40);
    for round in 0..300 {
        let (ctx, rank) = (random_context(&mut rng, &[]), rng.usize(1..5));
        let ctx = if round % 4 < 2 { ctx } else { Context::new() };
        let (rays, forms) = random_cone(&ctx, &mut rng, rank);
        let degree = random_vectors(&mut rng, 1, rank, 1..=2).remove(0);
        let level = (round % 2 == 1).then(|| vector::unit(rank, 0));
        let series = hilbert_series(&ctx, &rays, &degree, level.as_deref()).unwrap();
        let mut expected = vector::zero(9);
        for number in 0..9i64.pow(rank as u32) {
            let point: Vector =
                (0..rank as u32).map(|j| (number / 9i64.pow(j) % 9).into()).collect();
            let is_inside = !forms.iter().any(|form| vector::dot(form, &point).is_negative());
            let count = expected.get_mut(vector::dot(&degree, &point).saturating_usize());
            if let Some(count) =
                count.filter(|_| is_inside && (level.is_none() || point[0].is_one()))
            {
                *count += Integer::ONE;
            }
        }
        assert_eq!(expansion(&ctx, &series, 9), expected, "{rays:?} {degree:?} {level:?}");

        if level.is_none() {
            for route in [Route::SumOverSimplices, Route::FaceDescent] {
                let found = volume(&random_context(&mut rng, &[route]), &rays, &forms, &degree);
                assert_eq!(found, series.leading_coefficient(&ctx, rank), "{rays:?} {degree:?}");
            }
        }
        if series.exponents.iter().all(|&k| k < 500) {
            let (polynomials, denominator) = quasipolynomial(&ctx, &series).unwrap();
            let start = series.numerator.len() + series.shift.saturating_usize();
            for (n, value) in expansion(&ctx, &series, start + 30).iter().enumerate().skip(start) {
                let coefficients = polynomials.row(n % polynomials.len());
                let at_n =
                    coefficients.iter().rfold(Integer::ZERO, |sum, x| sum * Integer::from(n) + x);
                assert_eq!(at_n, value * &denominator, "{rays:?} {degree:?} {level:?}");
            }
        }
    }
}

#[test]
fn cubes_have_the_eulerian_numbers() {
    let ctx = Context::new().with_threads(2);
    let vertex = |bits: i64| (0..8).map(|j| ((bits | 128) >> j & 1).into()).collect();
    let rays: Vec<Vector> = (0..128).map(vertex).collect();
    let series = hilbert_series(&ctx, &rays, &vector::unit(8, 7), None).unwrap();
    assert_eq!(series.numerator, integers(&[1, 120, 1191, 2416, 1191, 120, 1]));
    assert_eq!(series.exponents, [1; 8]);
}

#[test]
fn a_change_of_basis_with_large_entries_changes_nothing() {
    let mut rng = Rng::with_seed(41);
    for bits in [8, 14, 28, 40, 70, 200] {
        let ctx = Context::new();
        let (rays, forms) = random_cone(&ctx, &mut rng, 4);
        let factor = Integer::power_of_two(bits) + Integer::ONE;
        let shear = |row: &Vector, target: usize, factor: &Integer| {
            let mut row = row.clone();
            row[target] = &row[target] + factor * &row[1 - target];
            row
        };
        let degree = integers(&[1, 1, 2, 1]);
        let far: Vec<Vector> = rays.iter().map(|ray| shear(ray, 0, &factor)).collect();
        let expected = hilbert_series(&ctx, &rays, &degree, None);
        assert_eq!(hilbert_series(&ctx, &far, &shear(&degree, 1, &-&factor), None), expected);

        // Stretching one coordinate multiplies every determinant.
        let scale = |rows: &[Vector], scaled: fn(usize) -> bool| -> Vec<Vector> {
            let entry = |(j, x): (usize, &Integer)| if scaled(j) { x * &factor } else { x.clone() };
            rows.iter().map(|row| row.iter().enumerate().map(entry).collect()).collect()
        };
        let (long, flat) = (scale(&rays, |j| j == 0), scale(&forms, |j| j > 0));
        let steep = scale(std::slice::from_ref(&degree), |j| j > 0).remove(0);
        let cube = &factor * &factor * &factor;
        let expected = volume(&ctx, &rays, &forms, &degree).unwrap().scaled(&Integer::ONE, &cube);
        for route in [Route::SumOverSimplices, Route::FaceDescent] {
            let ctx = random_context(&mut rng, &[route]);
            assert_eq!(volume(&ctx, &long, &flat, &steep).unwrap(), expected);
        }
    }
}
