//! The minimal vectors of one lift, indexed for the search among pairs.

use super::layout::Layout;
use crate::arith::{Int, Rows, block};
use crate::control::{Context, Result};
use crate::index::{DominanceIndex, Simd};

/// The minimal vectors that have left the queue, in order of degree. An earlier one is *older*.
pub(super) struct Pool<'a, T: Int> {
    pub layout: &'a Layout,
    pub all: DominanceIndex<T>,
    pub degrees: Vec<T::Wide>,
    /// The positive and the negative vectors, each with their positions in `all`.
    pub sides: [(DominanceIndex<T>, Vec<usize>); 2],
    /// The work of the present round.
    pub pairings: Vec<Pairing>,
    pub simd: Simd,
}

/// A vector that is to be paired with the older vectors of the other sign.
pub(super) struct Pairing {
    pub position: usize,
    pub is_positive: bool,
    /// How many vectors of the other sign are older.
    pub partners: usize,
}

impl<'a, T: Int> Pool<'a, T> {
    pub fn new(ctx: &Context, layout: &'a Layout) -> Self {
        let index = || DominanceIndex::new(ctx, block::padded(layout.len() + 2));
        let sides = [(index(), Vec::new()), (index(), Vec::new())];
        let (degrees, pairings) = Default::default();
        Pool { layout, all: index(), degrees, sides, pairings, simd: Simd::new(ctx) }
    }

    pub fn len(&self) -> usize {
        self.all.len()
    }

    pub fn into_rows(self) -> Rows<T> {
        self.all.into_rows()
    }

    /// Makes the rows admitted so far visible to searches.
    pub fn settle(&mut self, ctx: &Context) -> Result<()> {
        self.all.settle(ctx)?;
        self.sides.iter_mut().try_for_each(|side| side.0.settle(ctx))
    }

    /// Whether no vector lies below another. For assertions, so it looks at a sample of 64 or so.
    pub fn is_antichain(&self) -> bool {
        let is_minimal =
            |i| self.all.find_below(&self.all.rows()[i], usize::MAX, |j| j != i).is_none();
        (0..self.len()).step_by(self.len() / 64 + 1).all(is_minimal)
    }

    /// Adds a vector, and its pairing if it has partners.
    pub fn admit(&mut self, ctx: &Context, row: &[T], degree: T::Wide) -> Result<()> {
        debug_assert!(self.degrees.last().is_none_or(|last| *last <= degree));
        debug_assert!(
            self.layout.signed.iter().all(|&j| row[j] == T::ZERO || row[j + 1] == T::ZERO)
        );
        let position = self.len();
        self.all.stage(ctx, row)?;
        ctx.reserve(&mut self.degrees, 1)?;
        self.degrees.push(degree);
        let value = &row[self.layout.len()..][..2];
        let Some(side) = value.iter().position(|part| *part != T::ZERO) else { return Ok(()) };
        let (index, positions) = &mut self.sides[side];
        index.stage(ctx, row)?;
        ctx.reserve(positions, 1)?;
        positions.push(position);
        let partners = self.sides[1 - side].0.len();
        if partners > 0 {
            ctx.reserve(&mut self.pairings, 1)?;
            self.pairings.push(Pairing { position, is_positive: side == 0, partners });
        }
        Ok(())
    }
}
