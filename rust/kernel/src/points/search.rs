//! Depth-first search through a tower.

use super::tower::Tower;
use crate::arith::{Int, Matrix};
use crate::control::{Context, Result};

pub(super) fn all<T: Int>(ctx: &Context, tower: &Tower<T>, origin: &[T]) -> Result<Matrix> {
    let mut points = Matrix::new(origin.len());
    visit(ctx, tower, origin, |point| points.push_answer(ctx, point).map(|()| true))?;
    Ok(points)
}

pub(super) fn first<T: Int>(
    ctx: &Context,
    tower: &Tower<T>,
    origin: &[T],
) -> Result<Option<Vec<T>>> {
    let mut found = None;
    visit(ctx, tower, origin, |point| {
        found = Some(point.to_vec());
        Ok(false)
    })?;
    Ok(found)
}

fn visit<T: Int>(
    ctx: &Context,
    tower: &Tower<T>,
    origin: &[T],
    mut goes_on: impl FnMut(&[T]) -> Result<bool>,
) -> Result<()> {
    let mut pending = Vec::new();
    let mut next = tower.admits(origin).then(|| (0, origin.to_vec()));
    loop {
        if let Some((depth, point)) = next.take() {
            if depth == tower.levels.len() {
                if !goes_on(&point)? {
                    return Ok(());
                }
            } else if let Some((first, last)) = tower.levels[depth].range(ctx, &point)? {
                pending.push((depth, point, first, last));
            }
        }
        let Some((depth, point, first, last)) = pending.pop() else { return Ok(()) };
        let middle = first.plus(&last)?.floor_quotient(&T::from_i64(2)?);
        let moved = point.iter().zip(&tower.levels[depth].step);
        let moved = moved.map(|(x, step)| x.plus(&step.times(&middle)?));
        next = Some((depth + 1, moved.collect::<Result<_, _>>()?));
        for (first, last) in [(first, middle.minus(&T::ONE)?), (middle.plus(&T::ONE)?, last)] {
            if first <= last {
                pending.push((depth, point.clone(), first, last));
            }
        }
    }
}
