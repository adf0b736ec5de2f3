//! The orbits of the coordinates under the permutations that keep a lattice.

use super::orbit::Classes;
use super::{Group, Permutation};
use crate::arith::Vector;
use crate::control::{Context, Result};

pub(crate) struct CoordinateOrbits {
    /// One coordinate of each orbit.
    representatives: Vec<usize>,
    /// For each coordinate, the number of its orbit, and a symmetry that takes it to the representative.
    pub(super) transports: Vec<(usize, Permutation)>,
}

impl CoordinateOrbits {
    /// For the lattice with this basis, which is not empty.
    pub fn new(ctx: &Context, basis: &[Vector]) -> Result<Option<CoordinateOrbits>> {
        let (generators, count) = (Group::without_signs(ctx, basis)?.generators, basis[0].len());
        CoordinateOrbits::around(ctx, count, &generators, representatives(count, &generators))
    }

    /// `None` if the generators do not lead from the representatives to each of the `count` coordinates.
    pub(super) fn around(
        ctx: &Context,
        count: usize,
        generators: &[Permutation],
        representatives: Vec<usize>,
    ) -> Result<Option<CoordinateOrbits>> {
        let mut transports: Vec<Option<(usize, Permutation)>> = vec![None; count];
        for (orbit, &first) in representatives.iter().enumerate() {
            let mut reached = vec![(first, Vec::from_iter(0..count))];
            while let Some((j, transport)) = reached.pop() {
                if transports[j].is_some() {
                    continue;
                }
                for images in generators.iter().filter(|images| transports[images[j]].is_none()) {
                    // The image goes back by the inverse of the generator, and on from there.
                    let mut next = ctx.filled(0, count)?;
                    images
                        .iter()
                        .zip(&transport)
                        .for_each(|(&image, &target)| next[image] = target);
                    reached.push((images[j], next));
                }
                transports[j] = Some((orbit, transport));
            }
        }
        let transports: Option<_> = transports.into_iter().collect();
        Ok(transports.map(|transports| CoordinateOrbits { representatives, transports }))
    }

    pub fn count(&self) -> usize {
        self.representatives.len()
    }

    /// The representative and all members of each orbit.
    pub fn iter(&self) -> impl Iterator<Item = (usize, Vec<usize>)> {
        let members =
            move |orbit| (0..self.transports.len()).filter(move |&j| self.transports[j].0 == orbit);
        self.representatives
            .iter()
            .zip(0..)
            .map(move |(&first, orbit)| (first, members(orbit).collect()))
    }

    /// The images of the coordinates under a symmetry that takes this one to its representative.
    pub fn transport(&self, coordinate: usize) -> &[usize] {
        &self.transports[coordinate].1
    }
}

/// The least member of each orbit on the numbers below `count`.
pub(super) fn representatives(count: usize, generators: &[Permutation]) -> Vec<usize> {
    let mut orbits = Classes::new(count);
    for images in generators {
        orbits.join_all(images);
    }
    orbits.representatives(count).collect()
}
