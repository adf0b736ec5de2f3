use super::*;
use crate::arith::{Int, Integer, Matrix, Vector, vector};
use crate::testing::random_vectors;
use crate::{Context, Tuning};
use fastrand::Rng;

#[test]
fn queries_and_strikes_agree_with_a_scan() {
    let mut rng = Rng::with_seed(5);
    let bounds = [3, 9, 200, 1 << 18, 1 << 40];
    for (portable, bound) in bounds.into_iter().flat_map(|bound| [(false, bound), (true, bound)]) {
        let ctx = Context::new().with_tuning(Tuning { portable, ..Tuning::default() });
        let rows = random_vectors(&mut rng, 1500, 10, 0..=bound);
        let mut index = DominanceIndex::new(&ctx, 10);
        while index.len() < rows.len() {
            index.push(&ctx, &rows[index.len()]).unwrap();
            let staged = rows[index.len()..].iter().take([0, 3, 11, 150][rng.usize(..4)]);
            staged.for_each(|row| index.stage(&ctx, row).unwrap());
            index.settle(&ctx).unwrap();
        }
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
fn divisors_and_rows_one_above_agree_with_a_scan() {
    let mut rng = Rng::with_seed(7);
    for (width, largest) in [(16, 3), (48, 2), (144, 1), (70, 40)] {
        let ctx = Context::new();
        let mut sparse = |terms: usize| {
            let mut row = vec![0i16; width];
            (0..terms).for_each(|_| row[rng.usize(..width)] = rng.i16(1..=largest));
            row
        };
        let rows: Vec<_> = (0..1200).map(|i| sparse(1 + i % 4)).collect();
        let mut index = DivisorIndex::new(&ctx, width);
        rows.iter().for_each(|row| index.stage(&ctx, row).unwrap());
        index.settle(&ctx).unwrap();
        for round in 0..120 {
            let (point, limit, mut found) = (sparse(1 + round / 2), 1200 - 9 * round, Vec::new());
            let signed: Vec<i16> = point.iter().map(|&x| if x == 0 { -1 } else { x }).collect();
            index.find(&mut Scratch::new(width), &signed, limit, |row| {
                found.push(row);
                false
            });
            found.sort_unstable();
            let excess = |i: usize| rows[i].iter().zip(&point).map(|(x, y)| x.excess_over(y));
            let with_excess =
                |sum| Vec::from_iter((0..limit).filter(|&i| excess(i).sum::<i16>() == sum));
            assert_eq!(found, with_excess(0));
            if index.dense().is_exact() {
                found.clear();
                let scratch = &mut vec![0; 2 * width];
                index.dense().for_each_one_above(&point, scratch, limit, |row| found.push(row));
                assert_eq!(found, with_excess(1));
            }
        }
    }
}

#[test]
fn a_shuffle_moves_each_entry_to_its_image() {
    let mut rng = Rng::with_seed(8);
    for count in 1..100usize {
        let tuning = Tuning { portable: count % 3 == 0, ..Tuning::default() };
        let (mut images, width) = (Vec::from_iter(0..count), count.next_multiple_of(16));
        rng.shuffle(&mut images);
        let (row, mut image) = (Vec::from_iter((0..width).map(|_| rng.i8(..))), vec![0; width]);
        let simd = Simd::new(&Context::new().with_tuning(tuning));
        Shuffle::new(&images, width).apply(simd, &row, &mut image);
        assert!((0..width).all(|j| image[*images.get(j).unwrap_or(&j)] == row[j]));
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
