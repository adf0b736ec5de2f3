use super::*;
use crate::arith::{Int, Integer, Matrix, Vector, vector};
use crate::testing::random_vectors;
use crate::{Context, Tuning};
use fastrand::Rng;

#[test]
fn queries_and_strikes_agree_with_a_scan() {
    let mut rng = Rng::with_seed(5);
    for (portable, bound) in [(false, 3), (true, 9), (false, 200), (true, 1 << 40)] {
        let ctx = Context::new().with_tuning(Tuning { portable, ..Tuning::default() });
        let rows = random_vectors(&mut rng, 1500, 10, 0..=bound);
        let mut index = DominanceIndex::new(&ctx, 10);
        rows.iter().for_each(|row| index.push(&ctx, row).unwrap());
        let mut sieve = Sieve::default();
        for point in random_vectors(&mut rng, 40, 10, 0..=bound) {
            let limit = rng.usize(..1500);
            let expected = rows[..limit].iter().position(|row| vector::is_below(row, &point));
            assert_eq!(index.find_below(&point, limit, |_| true), expected);

            let corner = &rows[rng.usize(..1500)];
            let lack: Vector = corner.iter().zip(&point).map(|(c, p)| c.excess_over(p)).collect();
            let spared: Vec<_> =
                (0..limit).filter(|&i| !vector::is_below(&lack, &rows[i])).collect();
            sieve.start(limit);
            sieve.strike_from(&index, &lack);
            let yielded: Vec<_> = std::iter::from_fn(|| sieve.next(&index)).collect();
            assert!(spared.iter().all(|i| yielded.binary_search(i).is_ok()));
            if index.is_exact() && lack.iter().filter(|x| x.is_positive()).count() <= 8 {
                assert_eq!(yielded, spared);
            }
        }
    }
}

#[test]
fn minimal_rows_are_those_with_nothing_below() {
    let (ctx, mut rng) = (Context::new(), Rng::with_seed(6));
    let mut rows = random_vectors(&mut rng, 900, 7, 0..=40);
    let minimal = minimal_rows(&ctx, Matrix::from_vectors(&ctx, 7, &rows).unwrap()).unwrap();
    let all = rows.clone();
    rows.retain(|row| all.iter().all(|other| other == row || !vector::is_below(other, row)));
    rows.sort();
    assert_eq!(minimal.to_vectors(&ctx).unwrap(), rows);
}

#[test]
fn a_row_set_keeps_its_numbers_as_it_grows() {
    let (ctx, mut set) = (Context::new(), RowSet::new(2));
    let row = |i: usize| [Integer::from(i % 300), Integer::from(i / 300)];
    (0..80_000).for_each(|i| assert_eq!(set.insert(&ctx, &row(i)).unwrap(), (i, true)));
    (0..80_000).for_each(|i| assert_eq!(set.insert(&ctx, &row(i)).unwrap(), (i, false)));
    assert_eq!(set.position(&row(80_000)), None);
}
