mod facets;
mod large_entries;
mod oracle;

use super::*;
use crate::testing::{if_applicable, random_context, vector as integers};
use crate::{Route, Tuning, Width};
use fastrand::Rng;
use oracle::{Row, dot};
use std::collections::BTreeSet;

const ROUTES: [Route; 3] = [Route::Completion, Route::Primal, Route::Walk];

fn matrix(rows: &[Row]) -> Matrix {
    let vectors: Vec<_> = rows.iter().map(|row| integers(row)).collect();
    Matrix::from_vectors(&Context::new(), rows[0].len(), &vectors).unwrap()
}

fn listed(matrix: Result<Matrix>) -> Vec<Row> {
    let matrix = matrix.unwrap();
    (0..matrix.len()).map(|i| vector::cast(&matrix.row(i)).unwrap()).collect()
}

fn random_rows(rng: &mut Rng, height: usize, width: usize, size: i64) -> Vec<Row> {
    (0..height).map(|_| (0..width).map(|_| rng.i64(-size..=size)).collect()).collect()
}

/// A small matrix, in which a column often repeats another or is its negative.
fn small_rows(rng: &mut Rng) -> Vec<Row> {
    let (height, width) = (rng.usize(1..=3), rng.usize(1..=6));
    let mut rows = random_rows(rng, height, width, [7, 3, 2][height - 1]);
    for _ in 0..rng.usize(..3) {
        let (from, to, sign) = (rng.usize(..width), rng.usize(..width), rng.i64(-1..=1));
        rows.iter_mut().for_each(|row| row[to] = sign * row[from]);
    }
    rows
}

fn forced(route: Route) -> Context {
    Context::new().with_tuning(Tuning { route: Some(route), ..Tuning::default() })
}

/// Runs `solve` on each route, with a random width, instruction set and thread count.
fn assert_all_routes(
    rng: &mut Rng,
    expected: BTreeSet<Row>,
    input: impl std::fmt::Debug,
    solve: impl Fn(&Context) -> Result<Matrix>,
) -> usize {
    let expected = Vec::from_iter(expected);
    assert_eq!(listed(solve(&random_context(rng, &[]))), expected, "{input:?}");
    for route in ROUTES {
        match if_applicable(solve(&random_context(rng, &[route]))) {
            Some(found) => assert_eq!(listed(Ok(found)), expected, "{route:?}: {input:?}"),
            None => assert_eq!(route, Route::Walk, "only the walk may decline {input:?}"),
        }
    }
    expected.len()
}

#[test]
fn equations_and_congruences_agree_with_contejean_devie() {
    let (mut rng, mut elements) = (Rng::with_seed(1), 0);
    for _ in 0..400 {
        let rows = small_rows(&mut rng);
        let moduli: Row = (0..rng.usize(..=rows.len().min(2))).map(|_| rng.i64(1..=6)).collect();
        let mut reduced = rows.clone();
        for (row, &modulus) in reduced.iter_mut().zip(&moduli) {
            row.iter_mut().for_each(|entry| *entry = entry.rem_euclid(modulus));
        }
        let expected = oracle::with_slacks(&reduced, &moduli);
        elements += assert_all_routes(&mut rng, expected, (&rows, &moduli), |ctx| {
            hilbert_basis_of_equations(ctx, &matrix(&rows), &integers(&moduli))
        });
    }
    assert!(elements > 2000);
}

#[test]
fn inequalities_agree_with_contejean_devie() {
    let (mut rng, mut elements) = (Rng::with_seed(2), 0);
    for _ in 0..300 {
        let mut rows = small_rows(&mut rng);
        rows.iter_mut().for_each(|row| row.truncate(4));
        let expected = oracle::with_slacks(&rows, &vec![1; rows.len()]);
        elements += assert_all_routes(&mut rng, expected, &rows, |ctx| {
            hilbert_basis_of_inequalities(ctx, &matrix(&rows))
        });
    }
    assert!(elements > 1000);
}

#[test]
fn graver_bases_are_the_hilbert_bases_of_all_orthants() {
    let (mut rng, mut elements) = (Rng::with_seed(3), 0);
    for _ in 0..120 {
        let mut rows = small_rows(&mut rng);
        rows.iter_mut().for_each(|row| row.truncate(5));
        let mut expected = BTreeSet::new();
        for orthant in 0..1 << rows[0].len() {
            let flip = |x: &Row| -> Row {
                x.iter().enumerate().map(|(j, x)| x * (1 - 2 * (orthant >> j & 1))).collect()
            };
            let flipped: Vec<Row> = rows.iter().map(flip).collect();
            expected.extend(oracle::equations(&flipped).iter().map(flip));
        }
        elements +=
            assert_all_routes(&mut rng, expected, &rows, |ctx| graver_basis(ctx, &matrix(&rows)));
    }
    assert!(elements > 1000);
}

#[test]
fn minimal_solutions_agree_with_contejean_devie() {
    let (mut rng, mut elements) = (Rng::with_seed(4), 0);
    for _ in 0..400 {
        let rows = small_rows(&mut rng);
        let last = rows[0].len() - 1;
        let at_one = oracle::equations(&rows).into_iter().filter(|x| x[last] == 1);
        let expected = at_one.map(|x| x[..last].to_vec()).collect();
        let columns = columns_of(&Context::new(), &matrix(&rows)).unwrap();
        let target = vector::negated(&columns[last]);
        let solve = |ctx: &Context| minimal_solutions(ctx, &columns[..last], &target);
        let by_programs = listed(solve(&random_context(&mut rng, &[Route::IntegerPrograms])));
        assert_eq!(BTreeSet::from_iter(by_programs), expected, "{rows:?}");
        elements += assert_all_routes(&mut rng, expected, &rows, solve);
    }
    assert!(elements > 200);
}

#[test]
fn inequalities_agree_with_a_sweep_of_a_box() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..60 {
        let (height, width) = (rng.usize(1..=4), rng.usize(2..=4));
        let rows = random_rows(&mut rng, height, width, 20);
        let expected = oracle::in_box(width, 7, |x| rows.iter().all(|row| dot(row, x) >= 0));
        let ctx = random_context(&mut rng, &[Route::Completion, Route::Primal]);
        let mut found = listed(hilbert_basis_of_inequalities(&ctx, &matrix(&rows)));
        found.retain(|x| x.iter().all(|&entry| entry <= 7));
        assert_eq!(found, Vec::from_iter(expected), "{rows:?}");
    }
}

/// These have thousands of elements and entries past the index's exact range, so they reach the
/// strikes across chunks and the short differences.
#[test]
fn completion_agrees_with_the_other_routes_on_large_bases() {
    let (mut rng, mut elements) = (Rng::with_seed(6), 0);
    let shapes = [
        (1, 6, 400, Route::Primal),
        (2, 7, 25, Route::Primal),
        (4, 10, 3, Route::Primal),
        (1, 9, 45, Route::Walk),
    ];
    for (height, width, size, other) in shapes.repeat(5) {
        let mut rows = random_rows(&mut rng, height, width, size);
        rows.iter_mut().for_each(|row| row[0] = -row[1..].iter().sum::<i64>() / 2);
        let solve = |ctx: &Context| listed(hilbert_basis_of_equations(ctx, &matrix(&rows), &[]));
        let expected = solve(&forced(other));
        assert_eq!(solve(&random_context(&mut rng, &[Route::Completion])), expected, "{rows:?}");
        elements += expected.len();
    }
    assert!(elements > 10_000);
}

#[test]
fn signed_completion_agrees_with_the_walk_on_large_bases() {
    let (mut rng, mut elements) = (Rng::with_seed(7), 0);
    for _ in 0..8 {
        let mut row = random_rows(&mut rng, 1, 5, 45).remove(0);
        row.extend_from_within(..rng.usize(3..=5));
        row[..5].iter_mut().for_each(|entry| *entry = -*entry);
        let solve =
            |ctx: &Context| listed(hilbert_basis_of_equations(ctx, &matrix(&[row.clone()]), &[]));
        let expected = solve(&forced(Route::Walk));
        assert_eq!(solve(&random_context(&mut rng, &[Route::Completion])), expected, "{row:?}");
        elements += expected.len();
    }
    assert!(elements > 3000);
}

/// Entries pass 127 in the middle of a lift, which then goes on in wider integers.
#[test]
fn a_lift_that_overflows_loses_and_repeats_nothing() {
    let (mut rng, mut past_a_byte) = (Rng::with_seed(8), 0);
    for round in 0..60 {
        let rows = random_rows(&mut rng, 2, 6 - round % 2, 15);
        let solve = |width, threads| {
            let route = Some(Route::Completion);
            let tuning = Tuning { width, route, eager_threads: true, ..Tuning::default() };
            let ctx = &Context::new().with_threads(threads).with_tuning(tuning);
            let mut columns = columns_of(ctx, &matrix(&rows)).unwrap();
            if round % 2 == 1 {
                columns.extend(columns.clone().iter().map(|column| vector::negated(column)));
            }
            let conditions = vec![Condition::Equation; rows.len()];
            // Sorting in the kernel would hide a repetition.
            let system = System { columns, conditions, is_homogenized: false };
            let mut basis = listed(presolve::solve(ctx, system));
            basis.sort();
            basis
        };
        let expected = solve(Width::I64, 1);
        assert_eq!(solve(Width::I8, 1 + round % 3), expected, "{rows:?}");
        past_a_byte += usize::from(expected.iter().flatten().any(|&entry| entry > 127));
    }
    assert!(past_a_byte > 15);
}

/// Sequence A002956 of the OEIS.
#[test]
fn counts_the_minimal_zero_sum_sequences_of_cyclic_groups() {
    for (order, count) in [(1, 1), (2, 2), (6, 20), (10, 166), (15, 1494)] {
        for route in [Route::Walk, Route::Completion] {
            let row = matrix(&[(1..=order).collect()]);
            let basis = hilbert_basis_of_equations(&forced(route), &row, &[order.into()]);
            assert_eq!(basis.unwrap().len(), count, "{route:?}: {order}");
        }
    }
}
