//! Hilbert and Graver bases: one system of each family, and for each route the growth of time and
//! memory at ten times the size of the answer, on one thread and on two.

use crate::support::{Rows, integers, matrix, peak_kilobytes, random};
use affine_kernel::{Context, graver_basis};
use affine_kernel::{hilbert_basis_of_equations, hilbert_basis_of_inequalities};
use criterion::{BenchmarkId, Criterion};

/// Each row, column and diagonal of a square has the sum of the first row.
fn magic_squares(side: usize) -> Rows {
    let lines = (1..side).map(|i| (i * side, 1)).chain((0..side).map(|j| (j, side)));
    let equation = |(start, step): (usize, usize)| {
        let mut row: Vec<i64> = (0..side * side).map(|cell| -i64::from(cell < side)).collect();
        (0..side).for_each(|k| row[start + k * step] += 1);
        row
    };
    lines.chain([(0, side + 1), (side - 1, side - 1)]).map(equation).collect()
}

/// Each transition takes from two places and gives to two.
fn petri_net(places: usize, transitions: usize) -> Rows {
    let mut rows = vec![vec![0; transitions]; places];
    for (j, arcs) in random(4, transitions, 4, 0..=places as i64 - 1).iter().enumerate() {
        arcs.iter().zip([1, 1, -1, -1]).for_each(|(&place, sign)| rows[place as usize][j] += sign);
    }
    rows
}

fn dense(width: usize) -> Rows {
    let rows = [
        [-6, 9, -4, -2, -4, -4, 7, -8, -4, 9, 1, 5, -9, 3, -7],
        [8, 9, -1, -10, -8, 8, -2, 8, 4, -8, 10, 3, -3, -7, 2],
    ];
    rows.iter().map(|row| row[..width].to_vec()).collect()
}

pub fn families(criterion: &mut Criterion) {
    let paper = vec![
        vec![0, 1, 2, 3, 4, -6, -7, -7, -8, -10, -13, -15, -18],
        vec![3, 3, 1, 0, 0, -4, -3, -10, -9, -8, -12, -8, -5],
    ];
    let large = vec![vec![50, 31, 25, -63, 74, 74, 49], vec![-6, 75, 35, 37, -14, -48, -49]];
    let equations = [
        ("paper", paper, vec![]),
        ("partition-identities", vec![(-10..=10).collect()], vec![]),
        ("one-equation-10", vec![vec![-39, 26, -50, 43, -44, 48, -26, 52, -22, 49]], vec![]),
        ("one-equation-6", vec![vec![-1903, 1998, -1827, 2177, -2300, 1735]], vec![]),
        ("one-equation-4", vec![vec![-704574, 1148860, -1074746, 1373558]], vec![]),
        ("dense", dense(11), vec![]),
        ("large-entries", large, vec![]),
        ("magic-squares", magic_squares(5), vec![]),
        ("petri-net", petri_net(12, 26), vec![]),
        ("zero-sum", random(1, 2, 16, 0..=11), vec![4, 12]),
        ("tiny", vec![vec![-9, 8, -4, 6, -7]], vec![]),
    ];
    let mut group = criterion.benchmark_group("hilbert");
    for (name, rows, moduli) in equations {
        let (rows, moduli) = (matrix(&rows), integers(&moduli));
        let solve = || hilbert_basis_of_equations(&Context::new(), &rows, &moduli).unwrap();
        group.bench_function(name, |bencher| bencher.iter(solve));
    }
    let rows = matrix(&random(1, 3, 7, -8..=12));
    let solve = || hilbert_basis_of_inequalities(&Context::new(), &rows).unwrap();
    group.bench_function("inequalities", |bencher| bencher.iter(solve));
    let rows = matrix(&vec![vec![1; 11], vec![0, 1, 3, 4, 5, 6, 7, 8, 9, 11, 12]]);
    let solve = || graver_basis(&Context::new(), &rows).unwrap();
    group.bench_function("graver", |bencher| bencher.iter(solve));
}

pub fn growth(criterion: &mut Criterion) {
    let cyclic = |order: i64| (vec![(1..=order).collect()], vec![order]);
    let equation = |row: [i64; 6]| (vec![row.to_vec()], vec![]);
    let small = equation([-5708, 5996, -5477, 6531, -6897, 5206]);
    let large = equation([-570_899, 599_402, -548_096, 653_100, -689_997, 520_501]);
    let families = [
        ("zero-sum", [cyclic(25), cyclic(34)]),
        ("dense", [(dense(11), vec![]), (dense(15), vec![])]),
        ("six-unknowns", [small, large]),
    ];
    for (name, systems) in families {
        let mut group = criterion.benchmark_group(format!("growth-{name}"));
        for (rows, moduli) in systems {
            let (rows, moduli) = (matrix(&rows), integers(&moduli));
            let solve = |ctx: &Context| hilbert_basis_of_equations(ctx, &rows, &moduli).unwrap();
            let (size, peak) = peak_kilobytes(|ctx| solve(ctx).len());
            println!("{name}: {size} elements, {peak} kB");
            for threads in [1, 2] {
                let id = BenchmarkId::new(format!("threads-{threads}"), size);
                let solve = || solve(&Context::new().with_threads(threads));
                group.bench_function(id, |bencher| bencher.iter(solve));
            }
        }
    }
}
