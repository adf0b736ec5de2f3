use super::*;
use crate::Context;
use crate::testing::{random_context, random_vectors};
use fastrand::Rng;

#[test]
fn integers_agree_with_i128_around_the_edge_of_i64() {
    let centres = [0, 1 << 31, i128::from(i64::MAX), i128::from(i64::MIN)];
    let values: Vec<i128> = centres.iter().flat_map(|c| c - 2..=c + 2).collect();
    for (&a, &b) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
        let (x, y) = (Integer::from(a), Integer::from(b));
        assert_eq!([&x + &y, &x - &y, &x * &y], [a + b, a - b, a * b].map(Integer::from));
        assert_eq!((x.cmp(&y), x.gcd(&y)), (a.cmp(&b), num_integer::gcd(a, b).into()));
        assert_eq!(Integer::from_limbs(a * b < 0, &(&x * &y).limbs()), &x * &y);
        if b != 0 {
            let expected = [a / b, num_integer::div_floor(a, b), a.rem_euclid(b)];
            assert_eq!([&x / &y, x.div_floor(&y), x.modulo(&y)], expected.map(Integer::from));
            assert!((&x - x.div_round(&y) * &y).abs() * Integer::from(2) <= y.abs());
        }
    }
}

#[test]
fn sorting_agrees_with_the_library_at_every_width() {
    let mut rng = Rng::with_seed(1);
    for (bound, round) in
        [1, 100, 30_000, 1 << 40, i64::MAX].into_iter().flat_map(|b| [(b, 0), (b, 1)])
    {
        let ctx = if round == 0 { Context::new() } else { random_context(&mut rng, &[]) };
        for (count, width) in [(0, 3), (7, 0), (30, 2), (900, 3), (900, 70), (70_000, 2)] {
            let mut rows = random_vectors(&mut rng, count, width, -bound..=bound);
            for i in (1..count).step_by(2) {
                let shared = rows[rng.usize(..i.min(9))][..rng.usize(..=width)].to_vec();
                rows[i][..shared.len()].clone_from_slice(&shared);
            }
            let sort = |rows: &[Vector]| {
                let matrix = Matrix::from_vectors(&ctx, width, rows).unwrap();
                matrix.sorted(&ctx).unwrap().to_vectors(&ctx).unwrap()
            };
            let sorted = sort(&rows);
            rows.sort();
            rows.dedup();
            assert_eq!(sorted, rows);
            // Distinct rows can be sorted in place.
            rng.shuffle(&mut rows);
            assert_eq!(sort(&rows), sorted);
        }
    }
}
