//! The catenary degrees and the delta set of a semigroup.
//!
//! Those that depend on lengths come from the *homogenization*, which has a generator `(g, 1)` for
//! each generator `g`, and one more, `(0, 1)`. doc/algorithms/invariants.md has the proofs.

use super::deltas;
use super::homogenization::{homogenization, with_lengths};
use super::markov::minimal_moves;
use super::table::{Table, table_or_relations};
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::control::{Context, Result};
use crate::generators::nonzero_generators;
use crate::groebner::Toric;
use crate::moves::{Order, length, positive_part};
use crate::semigroup::Semigroup;

/// The least `c` such that any two factorizations of an element are joined by steps of distance
/// at most `c`.
pub fn catenary_degree(ctx: &Context, generators: &Matrix) -> Result<Integer> {
    let by_table = |small: &[usize]| Table::new(ctx, small)?.catenary_degree(ctx).map(Some);
    let by_relations = || by_betti_elements(ctx, &nonzero_generators(ctx, generators)?);
    table_or_relations(ctx, generators, &by_table, &by_relations)
}

/// The catenary degree for factorizations of equal length, joined by steps that keep it.
pub fn equal_catenary_degree(ctx: &Context, generators: &Matrix) -> Result<Integer> {
    by_betti_elements(ctx, &with_lengths(&nonzero_generators(ctx, generators)?))
}

/// The catenary degree of the homogenization.
pub fn homogeneous_catenary_degree(ctx: &Context, generators: &Matrix) -> Result<Integer> {
    by_betti_elements(
        ctx,
        &homogenization(&nonzero_generators(ctx, generators)?, generators.width()),
    )
}

/// The catenary degree for chains in which the length never falls. It is the greater of the equal
/// catenary degree and the greatest distance between factorizations of adjacent lengths.
pub fn monotone_catenary_degree(ctx: &Context, generators: &Matrix) -> Result<Integer> {
    let width = generators.width() + 1;
    let graded = with_lengths(&nonzero_generators(ctx, generators)?);
    let equal = by_betti_elements(ctx, &graded)?;
    let jumps = length_jumps(ctx, generators)?;
    let semigroup = Semigroup::new(ctx, &Matrix::from_vectors(ctx, width, &graded)?)?;
    let mut longest_first: Vec<&Jump> = jumps.iter().collect();
    longest_first.sort_by_cached_key(|jump| -jump.longer_length());
    // The two lengths of a jump are as far apart as the longer one says, unless factorizations of
    // these lengths share a generator. Then a jump of the same size divides this one.
    'jumps: for jump in longest_first.into_iter().take_while(|jump| jump.longer_length() > equal) {
        for other in jumps.iter().filter(|other| other.size == jump.size && *other != jump) {
            ctx.tick(4 * width)?;
            let rest: Vector = jump.start.iter().zip(&other.start).map(|(x, y)| x - y).collect();
            if !rest.iter().any(Integer::is_negative) && semigroup.contains(ctx, &rest)? {
                continue 'jumps;
            }
        }
        return Ok(jump.longer_length());
    }
    Ok(equal)
}

/// The differences between adjacent lengths of factorizations of an element, over all elements, in
/// increasing order.
pub fn delta_set(ctx: &Context, generators: &Matrix) -> Result<Vec<Integer>> {
    table_or_relations(ctx, generators, &|small| deltas::of_small_elements(ctx, small), &|| {
        let jumps = length_jumps(ctx, generators)?;
        let mut sizes: Vector = jumps.into_iter().map(|jump| jump.size).collect();
        sizes.dedup();
        Ok(sizes)
    })
}

/// The greatest, over the R-classes of the Betti elements, of the least length in the class.
fn by_betti_elements(ctx: &Context, generators: &[Vector]) -> Result<Integer> {
    let order = Order::by_length(generators.len());
    let mut greatest = Integer::ZERO;
    minimal_moves(ctx, generators, Some(&order))?.for_each(ctx, |u: &[Integer]| {
        greatest = length(&positive_part(u)).max(greatest.clone());
        Ok(())
    })?;
    Ok(greatest)
}

/// Two adjacent lengths of factorizations of one element.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Jump {
    /// The difference of the lengths.
    size: Integer,
    /// The element, followed by the shorter length.
    start: Vector,
}

impl Jump {
    fn longer_length(&self) -> Integer {
        &self.start[self.start.len() - 1] + &self.size
    }
}

/// Jumps of which every other is a translate, sorted and distinct. They are those of the reduced
/// Gröbner basis of the homogenization, for an order that eliminates the generator `(0, 1)`.
fn length_jumps(ctx: &Context, generators: &Matrix) -> Result<Vec<Jump>> {
    let all = homogenization(&nonzero_generators(ctx, generators)?, generators.width());
    let toric = Toric::new(ctx, &all)?;
    let order = Order { weights: vec![vector::unit(all.len(), 0)], ..toric.order.clone() };
    let mut jumps = Vec::new();
    toric.groebner_basis(ctx, &order)?.for_each(ctx, |u: &[Integer]| {
        if u[0].is_positive() {
            ctx.tick(u.len() * generators.width())?;
            let start = vector::combination(&positive_part(&u[1..]), &all[1..], all[0].len());
            ctx.reserve(&mut jumps, 1)?;
            jumps.push(Jump { size: u[0].clone(), start });
        }
        Ok(())
    })?;
    jumps.sort_unstable();
    jumps.dedup();
    Ok(jumps)
}
