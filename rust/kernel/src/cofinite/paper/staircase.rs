//! The points of ℕⁿ that lie above none of some corners.

use crate::arith::{Integer, Matrix, vector};
use crate::control::{Context, Result};
use crate::index::DominanceIndex;

/// For each axis, the least k for which k times its unit vector lies above a corner.
pub(super) fn heights(ctx: &Context, corners: &Matrix) -> Result<Vec<Option<Integer>>> {
    let mut heights = vec![None; corners.width()];
    corners.for_each::<Integer>(ctx, |corner| {
        let mut support = (0..corner.len()).filter(|&i| !corner[i].is_zero());
        match (support.next(), support.next()) {
            (None, _) => heights.fill(Some(Integer::ZERO)),
            (Some(i), None) if heights[i].as_ref().is_none_or(|height| corner[i] < *height) => {
                heights[i] = Some(corner[i].clone());
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(heights)
}

/// The points below the staircase, sorted, if they are finitely many. The coordinates of zero
/// generators stay 0: they change no sum.
pub(super) fn points_below(
    ctx: &Context,
    corners: &Matrix,
    generators: &Matrix,
) -> Result<Option<Matrix>> {
    let width = corners.width();
    let axes: Vec<usize> = (0..width).filter(|&i| !vector::is_zero(&generators.row(i))).collect();
    let heights = heights(ctx, corners)?;
    if axes.iter().any(|&i| heights[i].is_none()) {
        return Ok(None);
    }
    for height in axes.iter().flat_map(|&i| &heights[i]) {
        ctx.afford_answer(height.saturating_usize(), width)?;
    }
    ctx.phase("staircase");
    let mut index = DominanceIndex::<i64>::new(ctx, width);
    corners.for_each::<Integer>(ctx, |corner| {
        // No listed point can reach an entry that does not fit.
        vector::cast(corner).map_or(Ok(()), |corner| index.push(ctx, &corner))
    })?;
    let mut points = Matrix::new(width);
    let mut point = vec![0i64; width];
    // An odometer: `axes[turned]` was raised last, and all after it are 0.
    let mut turned = None;
    loop {
        ctx.tick(width * (2 + index.len() / 256))?;
        let next = if index.find_below(&point, usize::MAX, |_| true).is_none() {
            points.push_answer(ctx, &point)?;
            axes.len()
        } else {
            turned.inspect(|&i: &usize| point[axes[i]] = 0).unwrap_or(0)
        };
        turned = next.checked_sub(1);
        match turned {
            Some(i) => point[axes[i]] += 1,
            None => return Ok(Some(points)),
        }
    }
}
