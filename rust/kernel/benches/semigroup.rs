//! Factorizations at about one, ten and a hundred times the size of the answer, searches with few
//! solutions on one thread and two, membership, and minimal generators.

use affine_kernel::{Context, Integer, Matrix, Semigroup};
use criterion::{BenchmarkId, Criterion, Throughput, criterion_group, criterion_main};
use fastrand::Rng;
use peak_alloc::PeakAlloc;
use std::ops::RangeInclusive;
use std::time::Duration;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

type Rows = Vec<Vec<i64>>;

fn semigroup(ctx: &Context, generators: &Rows) -> Semigroup {
    let mut matrix = Matrix::new(generators[0].len());
    generators.iter().for_each(|row| matrix.push_row_i64(ctx, row).unwrap());
    Semigroup::new(ctx, &matrix).unwrap()
}

fn integers(row: &[i64]) -> Vec<Integer> {
    row.iter().map(|&entry| entry.into()).collect()
}

fn random(count: usize, width: usize, range: RangeInclusive<i64>) -> Rows {
    let mut rng = Rng::with_seed(1);
    (0..count).map(|_| (0..width).map(|_| rng.i64(range.clone())).collect()).collect()
}

/// The sum of `count` generators, taken in rotation.
fn sum(generators: &Rows, count: usize) -> Vec<i64> {
    let entry = |j| generators.iter().cycle().take(count).map(|row: &Vec<i64>| row[j]).sum();
    (0..generators[0].len()).map(entry).collect()
}

fn factor(threads: usize, generators: &Rows, element: &[i64]) -> usize {
    let ctx = Context::new().with_threads(threads);
    semigroup(&ctx, generators).factorizations(&ctx, &integers(element)).unwrap().len()
}

fn growth(criterion: &mut Criterion) {
    let unit = |k| (0..8).map(move |j| i64::from(j == k / 4 || j == 4 + k % 4)).collect();
    let families = [
        ("numerical", random(7, 1, 40..=120), [24, 37, 56]),
        ("plane", random(8, 2, 1..=12), [28, 42, 64]),
        ("tables", (0..16).map(unit).collect(), [16, 32, 48]),
    ];
    for (name, generators, counts) in families {
        let mut group = criterion.benchmark_group(format!("factor/{name}"));
        for element in counts.map(|count| sum(&generators, count)) {
            HEAP.reset_peak_usage();
            let before = HEAP.current_usage();
            let size = factor(0, &generators, &element);
            println!("{name}: {size} factorizations, {} kB", (HEAP.peak_usage() - before) / 1000);
            group.throughput(Throughput::Elements(size as u64));
            group.bench_function(BenchmarkId::from_parameter(size), |bencher| {
                bencher.iter(|| factor(0, &generators, &element));
            });
        }
    }
}

fn few_solutions(criterion: &mut Criterion) {
    let families = [
        ("knapsack", random(16, 1, 2_500_000..=10_000_000), 18),
        ("dimension-4", random(16, 4, 1..=20), 24),
    ];
    for (name, generators, count) in families {
        let element = sum(&generators, count);
        for threads in [1, 2] {
            criterion.bench_function(&format!("factor/{name}/{threads}-threads"), |bencher| {
                bencher.iter(|| factor(threads, &generators, &element));
            });
        }
    }
}

fn queries(criterion: &mut Criterion) {
    let ctx = Context::new();
    for (name, most) in [("small", 12), ("large", 1000)] {
        let (generators, elements) = (random(8, 3, 0..=most), random(100, 3, 3 * most..=5 * most));
        let elements: Vec<_> = elements.iter().map(|row| integers(row)).collect();
        criterion.bench_function(&format!("member/{name}"), |bencher| {
            bencher.iter(|| {
                let semigroup = semigroup(&ctx, &generators);
                elements.iter().filter(|v| semigroup.contains(&ctx, v).unwrap()).count()
            });
        });
        let generators = random(200, 3, 0..=2 * most);
        criterion.bench_function(&format!("mingens/{name}"), |bencher| {
            bencher.iter(|| semigroup(&ctx, &generators).minimal_generators(&ctx).unwrap());
        });
    }
    let (generators, elements) = (random(6, 2, 0..=7), random(1000, 2, 5..=40));
    criterion.bench_function("factor-each", |bencher| {
        bencher.iter(|| {
            let semigroup = semigroup(&ctx, &generators);
            let count = |v: &Vec<i64>| semigroup.factorizations(&ctx, &integers(v)).unwrap().len();
            elements.iter().map(count).sum::<usize>()
        });
    });
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(500));
    targets = growth, few_solutions, queries
}
criterion_main!(benches);
