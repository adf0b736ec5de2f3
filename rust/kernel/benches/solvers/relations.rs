//! Presentations and invariants, for seeded families of growing size.

use crate::support::matrix;
use affine_kernel::{Context, Integer, Matrix, Result, relations};
use criterion::{BenchmarkId, Criterion};
use fastrand::Rng;
use std::collections::BTreeSet;

/// Generators whose entries sum to more than `degree` and to at most twice that, so that each of
/// them is minimal.
fn generators(count: usize, dimension: usize, degree: i64) -> Matrix {
    let (rng, mut rows) = (&mut Rng::with_seed(1), BTreeSet::new());
    while rows.len() < count {
        let row: Vec<i64> = (0..dimension).map(|_| rng.i64(0..=2 * degree)).collect();
        if (degree + 1..=2 * degree).contains(&row.iter().sum()) {
            rows.insert(row);
        }
    }
    matrix(&Vec::from_iter(rows))
}

fn family<R>(
    criterion: &mut Criterion,
    name: &str,
    (counts, dimension, degree): ([usize; 3], usize, i64),
    solve: impl Fn(&Context, &Matrix) -> Result<R>,
) {
    let mut group = criterion.benchmark_group(name);
    for count in counts {
        let generators = generators(count, dimension, degree);
        group.bench_function(BenchmarkId::from_parameter(count), |bencher| {
            bencher.iter(|| solve(&Context::new(), &generators).unwrap());
        });
    }
    group.finish();
}

pub fn presentations(criterion: &mut Criterion) {
    family(criterion, "betti/numerical", ([10, 30, 60], 1, 1000), relations::betti_elements);
    family(criterion, "betti/dimension-3", ([10, 14, 18], 3, 13), relations::betti_elements);
    family(criterion, "betti/dimension-5", ([10, 14, 18], 5, 5), relations::betti_elements);
    family(criterion, "groebner/lexicographic", ([6, 8, 10], 3, 6), |ctx, generators| {
        relations::groebner_basis(ctx, generators, &Matrix::new(generators.len()))
    });
}

pub fn invariants(criterion: &mut Criterion) {
    family(criterion, "catenary/dimension-3", ([7, 10, 13], 3, 6), relations::catenary_degree);
    family(criterion, "omega/plane", ([6, 8, 10], 2, 10), relations::omega_primality);
    family(criterion, "tame/plane", ([6, 8, 10], 2, 10), relations::tame_degree);
    family(criterion, "frobenius/12-digits", ([4, 6, 8], 1, 10i64.pow(11)), |ctx, column| {
        let generators: Vec<Integer> = (0..column.len()).map(|i| column.entry(i, 0)).collect();
        relations::frobenius_number(ctx, &generators)
    });
}
