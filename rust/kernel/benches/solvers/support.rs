//! What the benchmarks share.

use affine_kernel::{Context, Integer, Matrix, Tuning};
use fastrand::Rng;
use peak_alloc::PeakAlloc;
use std::ops::RangeInclusive;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

pub type Rows = Vec<Vec<i64>>;

pub fn matrix(rows: &Rows) -> Matrix {
    let (ctx, mut matrix) = (Context::new(), Matrix::new(rows[0].len()));
    rows.iter().for_each(|row| matrix.push_row_i64(&ctx, row).unwrap());
    matrix
}

pub fn integers(row: &[i64]) -> Vec<Integer> {
    row.iter().map(|&entry| entry.into()).collect()
}

pub fn random(seed: u64, count: usize, width: usize, range: RangeInclusive<i64>) -> Rows {
    let mut rng = Rng::with_seed(seed);
    (0..count).map(|_| (0..width).map(|_| rng.i64(range.clone())).collect()).collect()
}

/// The result of `run` on one thread, and the most heap that it used.
pub fn peak_kilobytes<R>(run: impl FnOnce(&Context) -> R) -> (R, usize) {
    let ctx = Context::new().with_threads(1);
    let ctx = ctx.with_tuning(Tuning { unprobed: true, ..Tuning::default() });
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    (run(&ctx), (HEAP.peak_usage() - before) / 1000)
}
