//! The symmetries of a lattice: the permutations of its coordinates, with changes of sign, that keep
//! it. `doc/algorithms/symmetry.md` explains the methods.

mod colours;
mod coordinates;
mod graver;
mod markov;
mod orbit;
mod permutations;
mod search;

pub(crate) use coordinates::CoordinateOrbits;
pub(crate) use graver::graver_basis_by_orbits;
pub(crate) use markov::MarkovOrbits;
pub(crate) use orbit::Orbits;
pub(crate) use permutations::Permutations;

use crate::arith::{Vector, vector};
use crate::control::{Context, Result};
use crate::lattice::Echelon;
use orbit::Classes;

/// The image of each coordinate, or of each part of one.
type Permutation = Vec<usize>;

/// A group of permutations.
pub(crate) struct Group {
    generators: Vec<Permutation>,
    /// It saturates.
    pub order: usize,
}

impl Group {
    /// Symmetries of the lattice with this basis, which is not empty. They are all of them, except
    /// where a residue or a hash happens to vanish or to coincide. They act on the *parts* of the
    /// coordinates: part `2j` is the positive part of coordinate `j`, and part `2j + 1` its negative part.
    pub fn new(ctx: &Context, basis: &[Vector]) -> Result<Group> {
        Group::search(ctx, basis, 2)
    }

    /// Those that change no sign. They act on the coordinates.
    fn without_signs(ctx: &Context, basis: &[Vector]) -> Result<Group> {
        Group::search(ctx, basis, 1)
    }

    /// The symmetries as they act on one or two `parts` of each coordinate.
    fn search(ctx: &Context, basis: &[Vector], parts: usize) -> Result<Group> {
        let Some(mut colours) = colours::of_coordinates(ctx, basis)? else {
            return Ok(Group { generators: Vec::new(), order: 1 });
        };
        if parts == 2 {
            colours = colours::of_parts(ctx, &colours)?;
        }
        let mut lattice = None;
        // The colours are residues, and know only the span, so each candidate is checked exactly.
        search::automorphisms(ctx, &colours, None, &mut |images| {
            if images.chunks(parts).any(|own| own[0] / parts != own[parts - 1] / parts) {
                return Ok(false);
            }
            let lattice = match &mut lattice {
                Some(lattice) => lattice,
                none => none.insert(Echelon::new(ctx, basis.iter().cloned())?),
            };
            for row in basis {
                ctx.tick(row.len() * (8 + basis.len() / 2))?;
                let mut image = vector::zero(row.len());
                for (entry, &part) in row.iter().zip(images.iter().step_by(parts)) {
                    image[part / parts] = if part % parts == 0 { entry.clone() } else { -entry };
                }
                if lattice.coordinates(&image).is_none() {
                    return Ok(false);
                }
            }
            Ok(true)
        })
    }

    /// Adds so many random elements to `chosen`, and then the generators that it takes to get the orbits
    /// of this group on the points. An orbit of vectors costs a step for each generator, and those few
    /// nearly always generate most of the group.
    fn sample(&self, ctx: &Context, count: usize, chosen: &mut Vec<Permutation>) -> Result<()> {
        if self.generators.len() <= count {
            chosen.extend_from_slice(&self.generators);
            return Ok(());
        }
        // Product replacement.
        let (mut pool, mut rng) = (self.generators.clone(), fastrand::Rng::with_seed(0));
        let (points, mut product) = (pool[0].len(), Vec::new());
        for _ in 0..16 * pool.len() {
            ctx.tick(points)?;
            let i = rng.usize(..pool.len());
            let j = (i + rng.usize(1..pool.len())) % pool.len();
            product.clear();
            product.extend(pool[i].iter().map(|&point| pool[j][point]));
            std::mem::swap(&mut pool[i], &mut product);
        }
        chosen.extend(pool.into_iter().take(count));
        let mut classes = Classes::new(points);
        for images in &*chosen {
            classes.join_all(images);
        }
        chosen.extend(self.generators.iter().filter(|images| classes.join_all(images)).cloned());
        Ok(())
    }
}

#[cfg(test)]
mod tests;
