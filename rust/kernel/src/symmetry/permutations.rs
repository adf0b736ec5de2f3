//! The permutations of some generators that keep their relations, with the stabilizer of each generator.

use super::coordinates::{CoordinateOrbits, representatives};
use super::{Permutation, colours, search};
use crate::arith::{Integer, Rows, Vector, block};
use crate::control::{Context, Result};
use crate::index::{Shuffle, for_each_non_zero};
use std::ops::Range;

/// The random elements that stand for a stabilizer, and the further ones for the whole group.
const SAMPLED: [usize; 2] = [3, 1];

pub(crate) struct Permutations {
    /// They act on padded rows.
    pub(super) generators: Vec<Shuffle>,
    /// One variable of each orbit, with the generators that keep it.
    pub(super) stabilizers: Vec<(usize, Range<usize>)>,
    /// For each variable, the number of its orbit, and a symmetry that takes it to the variable above.
    pub(super) transports: Vec<(usize, Permutation)>,
}

impl Permutations {
    /// The symmetries of the lattice that `moves` generate, and whose independent `equations` these are.
    /// `None` unless the inverses of the orders of the stabilizers add up to at most `share`.
    pub fn new(
        ctx: &Context,
        equations: &[Vector],
        moves: &Rows<i8>,
        share: f64,
    ) -> Result<Option<Permutations>> {
        let Some(colours) = colours::of_coordinates(ctx, equations)? else { return Ok(None) };
        let find = |fixed| search::automorphisms(ctx, &colours, fixed, &mut |_| Ok(true));
        let (group, count) = (find(None)?, colours.len());
        // An orbit has as many variables as its stabilizer has cosets.
        if count as f64 > share * group.order as f64 {
            return Ok(None);
        }
        let variables = representatives(count, &group.generators);
        let (mut generators, mut stabilizers) = (Vec::new(), Vec::new());
        for &variable in &variables {
            let mut sample = Vec::new();
            find(Some(variable))?.sample(ctx, SAMPLED[0], &mut sample)?;
            stabilizers.push((variable, generators.len()..generators.len() + sample.len()));
            generators.append(&mut sample);
        }
        group.sample(ctx, SAMPLED[1], &mut generators)?;
        // The colours are residues, so each generator is checked exactly.
        for images in &generators {
            if !keeps_relations(ctx, equations, moves, images)? {
                return Ok(None);
            }
        }
        // It takes a coincidence of hashes for the generators not to reach every variable.
        let orbits = CoordinateOrbits::around(ctx, count, &generators, variables)?;
        let shuffle = |images: &Permutation| Shuffle::new(images, block::padded(count));
        Ok(orbits.map(|CoordinateOrbits { transports, .. }| Permutations {
            generators: generators.iter().map(shuffle).collect(),
            stabilizers,
            transports,
        }))
    }

    /// A grading that every symmetry keeps: the mean of the images of this one, times a constant.
    pub(super) fn symmetrized(&self, grading: &[Integer]) -> Vector {
        let mut totals = vec![(Integer::ZERO, Integer::ZERO); self.stabilizers.len()];
        for (degree, (orbit, _)) in grading.iter().zip(&self.transports) {
            totals[*orbit].0 += degree;
            totals[*orbit].1 += Integer::ONE;
        }
        let lcm = |all: Integer, (_, size): &(Integer, Integer)| &all / all.gcd(size) * size;
        let common = totals.iter().fold(Integer::ONE, lcm);
        let mean = |(total, size): &(Integer, Integer)| &common / size * total;
        let mut grading: Vector = self.transports.iter().map(|it| mean(&totals[it.0])).collect();
        crate::arith::vector::make_primitive(&mut grading);
        grading
    }
}

fn keeps_relations(
    ctx: &Context,
    equations: &[Vector],
    moves: &Rows<i8>,
    images: &[usize],
) -> Result<bool> {
    let mut terms = Vec::new();
    for u in moves.iter() {
        terms.clear();
        for_each_non_zero(u, |j| terms.push((images[j], Integer::from(u[j]))));
        ctx.tick(2 * terms.len() * equations.len())?;
        for equation in equations {
            let mut sum = Integer::ZERO;
            terms.iter().for_each(|(j, entry)| sum.add_product(entry, &equation[*j]));
            if !sum.is_zero() {
                return Ok(false);
            }
        }
    }
    Ok(true)
}
