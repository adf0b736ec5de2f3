//! What the benchmarks share.

use affine_kernel::{Context, Integer, Matrix};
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

/// The result of `run`, and the most heap that it used. From half a megabyte on, that includes what
/// the kernel reserves for a moment and never touches, to see that the system has room.
pub fn peak_kilobytes<R>(run: impl FnOnce() -> R) -> (R, usize) {
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    (run(), (HEAP.peak_usage() - before) / 1000)
}
