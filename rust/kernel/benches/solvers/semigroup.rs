//! Factorizations at about one, ten and a hundred times the size of the answer, searches with few
//! solutions on one thread and two, membership, and minimal generators.

use crate::support::{Rows, integers, matrix, peak_kilobytes, random};
use affine_kernel::{Context, Semigroup};
use criterion::{BenchmarkId, Criterion, Throughput};

fn semigroup(ctx: &Context, generators: &Rows) -> Semigroup {
    Semigroup::new(ctx, &matrix(generators)).unwrap()
}

/// The sum of `count` generators, taken in rotation.
fn sum(generators: &Rows, count: usize) -> Vec<i64> {
    let entry = |j| generators.iter().cycle().take(count).map(|row: &Vec<i64>| row[j]).sum();
    (0..generators[0].len()).map(entry).collect()
}

fn factor(ctx: &Context, generators: &Rows, element: &[i64]) -> usize {
    semigroup(ctx, generators).factorizations(ctx, &integers(element)).unwrap().len()
}

pub fn growth(criterion: &mut Criterion) {
    let unit = |k| (0..8).map(move |j| i64::from(j == k / 4 || j == 4 + k % 4)).collect();
    let families = [
        ("numerical", random(1, 7, 1, 40..=120), [24, 37, 56]),
        ("plane", random(1, 8, 2, 1..=12), [28, 42, 64]),
        ("tables", (0..16).map(unit).collect(), [16, 32, 48]),
    ];
    for (name, generators, counts) in families {
        let mut group = criterion.benchmark_group(format!("factor/{name}"));
        for element in counts.map(|count| sum(&generators, count)) {
            let (size, peak) = peak_kilobytes(|ctx| factor(ctx, &generators, &element));
            println!("{name}: {size} factorizations, {peak} kB");
            group.throughput(Throughput::Elements(size as u64));
            group.bench_function(BenchmarkId::from_parameter(size), |bencher| {
                bencher.iter(|| factor(&Context::new(), &generators, &element));
            });
        }
    }
}

pub fn few_solutions(criterion: &mut Criterion) {
    let families = [
        ("knapsack", random(1, 16, 1, 2_500_000..=10_000_000), 18),
        ("dimension-4", random(1, 16, 4, 1..=20), 24),
    ];
    for (name, generators, count) in families {
        let element = sum(&generators, count);
        for threads in [1, 2] {
            criterion.bench_function(&format!("factor/{name}/{threads}-threads"), |bencher| {
                bencher
                    .iter(|| factor(&Context::new().with_threads(threads), &generators, &element));
            });
        }
    }
}

pub fn queries(criterion: &mut Criterion) {
    let ctx = Context::new();
    for (name, most) in [("small", 12), ("large", 1000)] {
        let (generators, elements) =
            (random(1, 8, 3, 0..=most), random(1, 100, 3, 3 * most..=5 * most));
        let elements: Vec<_> = elements.iter().map(|row| integers(row)).collect();
        criterion.bench_function(&format!("member/{name}"), |bencher| {
            bencher.iter(|| {
                let semigroup = semigroup(&ctx, &generators);
                elements.iter().filter(|v| semigroup.contains(&ctx, v).unwrap()).count()
            });
        });
        let generators = random(1, 200, 3, 0..=2 * most);
        criterion.bench_function(&format!("mingens/{name}"), |bencher| {
            bencher.iter(|| semigroup(&ctx, &generators).minimal_generators(&ctx).unwrap());
        });
    }
    let (generators, elements) = (random(1, 6, 2, 0..=7), random(1, 1000, 2, 5..=40));
    criterion.bench_function("factor-each", |bencher| {
        bencher.iter(|| {
            let semigroup = semigroup(&ctx, &generators);
            let count = |v: &Vec<i64>| semigroup.factorizations(&ctx, &integers(v)).unwrap().len();
            elements.iter().map(count).sum::<usize>()
        });
    });
}
