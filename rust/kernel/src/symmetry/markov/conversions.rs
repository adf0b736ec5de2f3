//! The conversions of one variable, and the test of a pair with them.

use super::super::Orbits;
use super::{Pair, Shared};
use crate::arith::{Rows, block};
use crate::control::{Context, Result};
use crate::index::{DivisorIndex, RowSet, Scratch, Shuffle, for_each_non_zero};
use crate::moves::{join, negate, subtract, write_positive_part};
use std::ops::Range;

/// Subtracting a vector from its lead gives a multiple of the variable, to which the moves join the lead.
/// Each lead is the positive part of its vector, but the first: that is the variable, with the vector 0.
pub(super) struct Conversions {
    pub leads: DivisorIndex<i8>,
    vectors: Rows<i8>,
}

impl Conversions {
    pub fn new(ctx: &Context, width: usize, variable: usize) -> Result<Conversions> {
        let (mut leads, mut vectors) = (DivisorIndex::new(ctx, width), Rows::new(width));
        let mut row = vec![0; width];
        vectors.push(ctx, &row)?;
        row[variable] = 1;
        leads.stage(ctx, &row)?;
        leads.settle(ctx)?;
        Ok(Conversions { leads, vectors })
    }

    /// Adds one image of `u` for each image of its lead. Returns their numbers, and the other images that
    /// have the lead of `u`.
    pub fn add_orbit(
        &mut self,
        ctx: &Context,
        generators: &[Shuffle],
        u: &[i8],
    ) -> Result<(Range<usize>, Rows<i8>)> {
        let (mut images, mut rivals) = (Orbits::new(u.len()), Rows::new(u.len()));
        images.add(ctx, (generators, |_: &mut [i8]| ()), u, |_, _, _, ()| {})?;
        for image in images.rows().iter().skip(1) {
            if block::all(image, u, |a, b| a.max(&0) == b.max(&0)) {
                rivals.push(ctx, image)?;
            }
        }
        let (start, mut lead, mut seen) = (self.leads.len(), u.to_vec(), RowSet::new(u.len()));
        for image in images.rows().iter() {
            write_positive_part(&mut lead, image);
            if rivals.len() == 0 || seen.insert(ctx, &lead)?.1 {
                self.leads.stage(ctx, &lead)?;
                self.vectors.push(ctx, image)?;
            }
        }
        self.leads.settle(ctx)?;
        Ok((start..self.leads.len(), rivals))
    }
}

/// The outcome of a test. Each but the first leaves a vector in the [`Tester`].
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Verdict {
    Joined,
    /// The conversions do not join the sides of the vector.
    Apart,
    /// The move leads to a monomial that no lead divides, and the vector converts it.
    NewConversion,
    /// The same, but that monomial has a factor in common with what it becomes. So the vector is a relation
    /// of lower degree that the moves do not join.
    CommonFactor,
}

pub(super) struct Tester {
    pub vector: Vec<i8>,
    other: Vec<i8>,
    scratch: Scratch<i8>,
}

impl Tester {
    pub fn new(width: usize) -> Tester {
        Tester { vector: vec![0; width], other: vec![0; width], scratch: Scratch::new(width) }
    }

    /// Compares the two ways from the least common multiple of a pair to a multiple of the variable.
    #[inline(always)]
    pub fn test(&mut self, ctx: &Context, shared: &Shared, pair: Pair) -> Result<Verdict> {
        let pairing = &shared.pairings[pair.pairing];
        let Conversions { leads, vectors } = &shared.conversions[pairing.orbit];
        ctx.tick(32 + self.vector.len() / 2)?;
        self.vector.copy_from_slice(&vectors[pair.conversion]);
        subtract(&mut self.vector, &pairing.vector)?;
        if pairing.is_move() {
            let image = &mut self.other;
            join(image, &leads.rows()[pair.conversion], &pairing.vector);
            subtract(image, &pairing.vector)?;
            match leads.find(&mut self.scratch, image, usize::MAX, |_| true) {
                Some(conversion) => subtract(&mut self.vector, &vectors[conversion])?,
                None if block::all(&self.vector, image, |x, y| x.max(&0) == y) => {
                    return Ok(Verdict::NewConversion);
                }
                None => return Ok(Verdict::CommonFactor),
            }
        }
        Ok(if self.resolve(ctx, shared)? { Verdict::Joined } else { Verdict::Apart })
    }

    /// Whether conversions join the sides of the vector. Each gives one side a variable of the other, which
    /// then drops out. If one is missing, an image of what is left stays in the vector.
    #[inline(always)]
    pub fn resolve(&mut self, ctx: &Context, shared: &Shared) -> Result<bool> {
        loop {
            ctx.tick(48 + self.vector.len() / 2)?;
            let (u, image, mut chosen) = (&self.vector, &mut self.other, None);
            image.fill(0);
            for_each_non_zero(
                u,
                #[inline(always)]
                |j| {
                    let (_, transport) = chosen.get_or_insert((j, &shared.group.transports[j])).1;
                    image[transport[j]] = u[j];
                },
            );
            let Some((variable, (orbit, _))) = chosen else { return Ok(true) };
            if u[variable] > 0 {
                negate(image)?;
            }
            std::mem::swap(&mut self.vector, &mut self.other);
            let Conversions { leads, vectors } = &shared.conversions[*orbit];
            match leads.find(&mut self.scratch, &self.vector, usize::MAX, |_| true) {
                Some(conversion) => subtract(&mut self.vector, &vectors[conversion])?,
                None => return Ok(false),
            }
        }
    }
}
