//! Slow ways to a Hilbert basis that share nothing with the routes.

use std::collections::BTreeSet;

pub(super) type Row = Vec<i64>;

pub(super) fn dot(a: &[i64], b: &[i64]) -> i64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn is_below(a: &[i64], b: &[i64]) -> bool {
    a.iter().zip(b).all(|(a, b)| a <= b)
}

/// Contejean and Devie's search: a step is taken only where it turns back towards 0.
pub(super) fn equations(rows: &[Row]) -> BTreeSet<Row> {
    let width = rows[0].len();
    let columns: Vec<Row> = (0..width).map(|j| rows.iter().map(|row| row[j]).collect()).collect();
    let defect = |x: &Row| -> Row { rows.iter().map(|row| dot(row, x)).collect() };
    let step =
        |x: &Row, j: usize| -> Row { (0..width).map(|k| x[k] + i64::from(k == j)).collect() };
    let mut basis = BTreeSet::new();
    let mut level: BTreeSet<Row> = (0..width).map(|j| step(&vec![0; width], j)).collect();
    while !level.is_empty() {
        basis.extend(level.iter().filter(|x| defect(x).iter().all(|&value| value == 0)).cloned());
        let mut next = BTreeSet::new();
        for x in &level {
            let defect = defect(x);
            next.extend((0..width).filter(|&j| dot(&defect, &columns[j]) < 0).map(|j| step(x, j)));
        }
        next.retain(|x| !basis.iter().any(|solution| is_below(solution, x)));
        level = next;
    }
    basis
}

/// The same with a slack unknown of coefficient `-slacks[i]` in row `i`, which the answer leaves
/// out. That is a congruence for a row without negative entries, and an inequality for a slack of 1.
pub(super) fn with_slacks(rows: &[Row], slacks: &[i64]) -> BTreeSet<Row> {
    let extend = |(i, row): (usize, &Row)| {
        let tail = slacks.iter().enumerate().map(|(k, slack)| if k == i { -slack } else { 0 });
        row.iter().copied().chain(tail).collect()
    };
    let extended: Vec<Row> = rows.iter().enumerate().map(extend).collect();
    equations(&extended).into_iter().map(|x| x[..rows[0].len()].to_vec()).collect()
}

/// The irreducible members of a saturated monoid among the points with entries up to `side`.
pub(super) fn in_box(width: usize, side: i64, is_member: impl Fn(&[i64]) -> bool) -> BTreeSet<Row> {
    let mut basis = BTreeSet::new();
    for code in 1..(side + 1).pow(width as u32) {
        let x: Row = (0..width as u32).map(|j| code / (side + 1).pow(j) % (side + 1)).collect();
        let less = |u: &Row| x.iter().zip(u).map(|(x, u)| x - u).collect::<Row>();
        if is_member(&x) && !basis.iter().any(|u: &Row| is_below(u, &x) && is_member(&less(u))) {
            basis.insert(x);
        }
    }
    basis
}
