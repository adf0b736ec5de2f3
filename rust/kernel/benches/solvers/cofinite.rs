//! Complements at about one, ten and a hundred times the size of the answer. Beside criterion's
//! times, each case prints its peak heap use for listing and for counting.

use crate::support::{Rows, matrix, peak_kilobytes};
use affine_kernel::{Context, cofinite};
use criterion::{BenchmarkId, Criterion, Throughput};

/// `a·u + b·v`.
fn sum(a: i64, u: &[i64], b: i64, v: &[i64]) -> Vec<i64> {
    u.iter().zip(v).map(|(x, y)| a * x + b * y).collect()
}

/// The submonoid of n·g, (n + 1)·g and g + n·h, for all generators g and h.
fn submonoid(c: &Rows, n: i64) -> Rows {
    let of =
        |g: &Vec<i64>| c.iter().map(|h| sum(1, g, n, h)).chain([sum(n, g, 0, g)]).collect::<Rows>();
    c.iter().flat_map(of).collect()
}

fn family(
    criterion: &mut Criterion,
    name: &str,
    is_ideal: bool,
    whole: &Rows,
    parts: impl IntoIterator<Item = Rows>,
) {
    let mut group = criterion.benchmark_group(name);
    let list =
        if is_ideal { cofinite::complement_of_ideal } else { cofinite::complement_of_submonoid };
    let count = if is_ideal {
        cofinite::size_of_ideal_complement
    } else {
        cofinite::size_of_submonoid_complement
    };
    for part in parts {
        let (whole, part) = (matrix(whole), matrix(&part));
        let list = |ctx: &Context| list(ctx, &whole, &part).unwrap().unwrap();
        let count = |ctx: &Context| count(ctx, &whole, &part).unwrap().unwrap();
        let ((size, counting), (_, listing)) = (peak_kilobytes(count), peak_kilobytes(list));
        println!("{name}: {size} elements, {listing} kB to list, {counting} kB to count");
        group.throughput(Throughput::Elements(size.to_i64().unwrap() as u64));
        let (list, count) = (|| list(&Context::new()), || count(&Context::new()));
        group.bench_function(BenchmarkId::new("list", &size), |bencher| bencher.iter(list));
        group.bench_function(BenchmarkId::new("count", &size), |bencher| bencher.iter(count));
    }
}

pub fn growth(criterion: &mut Criterion) {
    let plane = vec![vec![1, 0], vec![0, 1]];
    family(criterion, "gaps-plane", false, &plane, [21, 37, 65].map(|n| submonoid(&plane, n)));

    let c = vec![vec![0, 0, 4], vec![0, 3, 1], vec![1, 2, 0], vec![1, 2, 2], vec![3, 0, 1]];
    family(criterion, "submonoid-space", false, &c, [5, 8, 12].map(|n| submonoid(&c, n)));

    let multiples = |s: &Rows, n| s.iter().map(|g| sum(n, g, 0, g)).collect();
    family(criterion, "ideal-space", true, &c, [8, 17, 37].map(|n| multiples(&c, n)));

    let large =
        [[914_301, 7, 52], [3, 871_113, 412], [40, 541, 760_013], [301_117, 450_002, 99_991]];
    let large: Rows = large.map(Vec::from).into();
    family(
        criterion,
        "ideal-large-entries",
        true,
        &large,
        [10, 18, 32].map(|n| multiples(&large, n)),
    );

    // One line of gaps along a skew ray.
    let c = vec![vec![1001, 7, 500], vec![3, 997, 12], vec![40, 41, 1013]];
    let thin = |n| {
        let (g, h, r) = (&c[0], &c[1], &c[2]);
        vec![
            sum(2, g, 0, g),
            sum(3, g, 0, g),
            h.clone(),
            r.clone(),
            sum(1, g, 1, h),
            sum(1, g, n, r),
        ]
    };
    family(criterion, "thin", false, &c, [1000, 10_000, 100_000].map(thin));
}
