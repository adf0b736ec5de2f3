//! The Hilbert basis of a lattice in ℕⁿ, from those of one facet in each orbit of its symmetries.
//! `doc/algorithms/symmetry.md` has the proof.
//!
//! Let v be an irreducible point with no entry above 1. It lies below every point that is positive wherever
//! v is. So every other irreducible point lies on a facet that v is not on.

use super::dispatch::orthant_basis;
use crate::arith::{Int, Integer, Matrix, Rows, Vector, vector};
use crate::cone::combinations;
use crate::cone::linear_program::invertible_generators;
use crate::control::{Context, Result, Route, unless_too_large};
use crate::lattice::{Echelon, Relations};
use crate::symmetry::CoordinateOrbits;

// The tuning constants of this file are estimates, from Kunz cones, magic squares and Latin squares.
/// In a lower rank, the whole cone is done before its facets would be set up.
const LEAST_RANK: usize = 9;
/// The most steps for the colours of the coordinates, the rank times the square of their number.
const MOST_STEPS: usize = 1 << 21;
/// The work of each search, for the symmetries and for the point.
const SEARCH_BUDGET: usize = 4_000_000;
/// Even where the facets are promising, the whole cone is first tried for so long.
const FIRST_BUDGET: usize = 8_000_000;
/// The facets are used if they promise to take at most this share of the time.
const LARGEST_SHARE: f64 = 2.0 / 3.0;

/// A point with no entry above 1, and the faces where one of its positive coordinates vanishes.
struct Cover {
    point: Vector,
    /// For each orbit that has such coordinates, its representative and those.
    classes: Vec<(usize, Vec<usize>)>,
    orbits: CoordinateOrbits,
}

/// The Hilbert basis in its first `width` coordinates, from the facets if that pays, or else from `whole`.
pub(super) fn basis(
    ctx: &Context,
    lattice: &[Vector],
    width: usize,
    whole: &dyn Fn() -> Result<Matrix>,
) -> Result<Matrix> {
    // If it were forced on all faces too, tests would not end.
    let is_forced = ctx.forces(Route::Facets) && (ctx.forced_turns() == 0 || lattice.len() <= 3);
    let Some(cover) = unless_too_large(Cover::new(ctx, lattice, is_forced))?.flatten() else {
        return whole();
    };
    if !is_forced && let Some(basis) = ctx.within(FIRST_BUDGET, whole)? {
        return Ok(basis);
    }
    if !is_spanned(ctx, lattice)? {
        return whole();
    }
    ctx.follow(Route::Facets, || cover.basis(ctx, lattice, width))
}

impl Cover {
    /// `None` unless there is one that promises to pay, or `is_forced`.
    fn new(ctx: &Context, lattice: &[Vector], is_forced: bool) -> Result<Option<Cover>> {
        let (rank, count) = (lattice.len(), lattice.first().map_or(0, Vec::len));
        // An irreducible point lies on about as many facets as the rank, and the time grows about as the
        // square of the number of points.
        let pays = |facets: usize| {
            is_forced || facets as f64 * (rank as f64 / count as f64).powi(2) <= LARGEST_SHARE
        };
        let is_in_range = rank >= LEAST_RANK && rank.saturating_mul(count * count) <= MOST_STEPS;
        if !(ctx.allows(Route::Facets) && rank > 0 && (is_in_range || is_forced) && pays(1)) {
            return Ok(None);
        }
        let orbits = ctx.within(SEARCH_BUDGET, || CoordinateOrbits::new(ctx, lattice))?.flatten();
        let Some(orbits) = orbits.filter(|orbits| orbits.count() < count || is_forced) else {
            return Ok(None);
        };
        let point = ctx.within(SEARCH_BUDGET, || least_binary_point(ctx, lattice))?.flatten();
        let Some(point) = point else { return Ok(None) };
        let mut classes = Vec::from_iter(orbits.iter());
        classes.retain_mut(|(_, members)| {
            members.retain(|&j| point[j].is_one());
            !members.is_empty()
        });
        Ok(pays(classes.len()).then_some(Cover { point, classes, orbits }))
    }

    /// The points of the lattice in ℕⁿ must span it.
    fn basis(&self, ctx: &Context, lattice: &[Vector], width: usize) -> Result<Matrix> {
        let (mut basis, mut covered) = (Matrix::new(width), Vec::new());
        basis.push(ctx, &self.point[..width])?;
        for &(representative, ref members) in &self.classes {
            let values =
                Vec::from_iter(lattice.iter().map(|row| vec![row[representative].clone()]));
            let kernel = Relations::new(ctx, &values)?.kernel.rows;
            let mut face = combinations(ctx, &kernel, lattice, self.point.len())?;
            face.iter_mut().for_each(|row| drop(row.remove(representative)));
            // If the face is no facet, the other inequalities imply this one.
            if face.is_empty() || !is_spanned(ctx, &face)? {
                continue;
            }
            let solved = orthant_basis(ctx, &face, None)?;
            for &facet in members {
                let column = |&image: &usize| {
                    (image != representative).then(|| image - usize::from(image > representative))
                };
                let columns = Vec::from_iter(self.orbits.transport(facet).iter().map(column));
                with_rows!(&solved.0, rows => add_images(ctx, rows, &columns, &covered, &mut basis))?;
                covered.push(facet);
            }
        }
        Ok(basis)
    }
}

/// Adds the points whose coordinates stand in these `columns`, but for those on a `covered` facet.
fn add_images<T: Int>(
    ctx: &Context,
    points: &Rows<T>,
    columns: &[Option<usize>],
    covered: &[usize],
    basis: &mut Matrix,
) -> Result<()> {
    let mut image = vec![T::ZERO; basis.width()];
    for point in points.iter() {
        ctx.tick(4 + covered.len())?;
        let entry = |j: usize| columns[j].map_or(T::ZERO, |column| point[column].clone());
        if covered.iter().all(|&facet| entry(facet) != T::ZERO) {
            image.iter_mut().enumerate().for_each(|(j, target)| *target = entry(j));
            basis.push_answer(ctx, &image)?;
        }
    }
    Ok(())
}

/// Whether the points of the lattice in ℕⁿ span it.
fn is_spanned(ctx: &Context, lattice: &[Vector]) -> Result<bool> {
    let forms = vector::transposed(lattice, lattice[0].len());
    // The forms that occur in a relation with coefficients ≥ 0 vanish on the cone.
    Ok(invertible_generators(ctx, &forms)?.into_iter().all(|j| vector::is_zero(&forms[j])))
}

/// The lexicographically least point but 0 whose entries are 0 and 1. No other point of ℕⁿ lies below it.
fn least_binary_point(ctx: &Context, lattice: &[Vector]) -> Result<Option<Vector>> {
    let Echelon { rows, pivots } = Echelon::new(ctx, lattice.iter().cloned())?;
    // The entries that are final once the multiple of each row is chosen.
    let mut settled = vec![Vec::new(); rows.len()];
    for j in 0..rows[0].len() {
        rows.iter().rposition(|row| !row[j].is_zero()).into_iter().for_each(|k| settled[k].push(j));
    }
    // Each is the number of rows that have been used, and their sum.
    let mut open = vec![(0, vector::zero(rows[0].len()))];
    while let Some((k, point)) = open.pop() {
        let Some(row) = rows.get(k) else {
            if vector::is_zero(&point) {
                continue;
            }
            return Ok(Some(point));
        };
        for value in [Integer::ONE, Integer::ZERO] {
            ctx.tick(32 + 4 * row.len())?;
            let (lack, modulus) = (value - &point[pivots[k]], &row[pivots[k]]);
            if (&lack % modulus).is_zero() {
                let mut next = point.clone();
                vector::add_multiple(&mut next, &(lack / modulus), row);
                if settled[k].iter().all(|&j| next[j].is_zero() || next[j].is_one()) {
                    open.push((k + 1, next));
                }
            }
        }
    }
    Ok(None)
}
