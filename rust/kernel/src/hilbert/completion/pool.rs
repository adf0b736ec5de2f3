//! The minimal vectors of one lift, indexed for the search among pairs.

use super::Lanes;
use crate::arith::{Int, Rows, block};
use crate::control::{Context, Result};
use crate::index::{DominanceIndex, Simd};

/// The minimal vectors that have had their turn, in order of degree.
pub(super) struct Pool<'a, T: Int> {
    pub lanes: &'a Lanes,
    pub all: DominanceIndex<T>,
    pub degrees: Vec<T::Wide>,
    /// The positive and the negative vectors, each with their positions in `all`.
    pub sides: [(DominanceIndex<T>, Vec<usize>); 2],
    /// Those of the present round.
    pub turns: Vec<Turn>,
    pub simd: Simd,
}

/// A vector that is to be paired with the older vectors of the other sign.
pub(super) struct Turn {
    pub position: usize,
    pub is_positive: bool,
    pub partners: usize,
}

impl<'a, T: Int> Pool<'a, T> {
    pub fn new(ctx: &Context, lanes: &'a Lanes) -> Self {
        let index = || DominanceIndex::new(ctx, block::padded(lanes.len() + 2));
        let sides = [(index(), Vec::new()), (index(), Vec::new())];
        let (degrees, turns) = Default::default();
        Pool { lanes, all: index(), degrees, sides, turns, simd: Simd::new(ctx) }
    }

    pub fn len(&self) -> usize {
        self.all.len()
    }

    pub fn into_rows(self) -> Rows<T> {
        self.all.into_rows()
    }

    /// Makes the rows admitted so far visible to searches.
    pub fn settle(&mut self) {
        self.all.settle();
        self.sides.iter_mut().for_each(|side| side.0.settle());
    }

    pub fn admit(&mut self, ctx: &Context, row: &[T], degree: T::Wide) -> Result<()> {
        let position = self.len();
        self.all.stage(ctx, row)?;
        ctx.reserve(&mut self.degrees, 1)?;
        self.degrees.push(degree);
        let value = &row[self.lanes.len()..][..2];
        let Some(side) = value.iter().position(|part| *part != T::ZERO) else { return Ok(()) };
        let (index, positions) = &mut self.sides[side];
        index.stage(ctx, row)?;
        ctx.reserve(positions, 1)?;
        positions.push(position);
        let partners = self.sides[1 - side].0.len();
        if partners > 0 {
            ctx.reserve(&mut self.turns, 1)?;
            self.turns.push(Turn { position, is_positive: side == 0, partners });
        }
        Ok(())
    }
}
