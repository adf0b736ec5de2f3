//! Colours of pairs of coordinates, or of their parts, that every symmetry of a lattice keeps.
//!
//! A symmetry is an orthogonal map that keeps the span, so it commutes with the orthogonal projection
//! Bᵀ(BBᵀ)⁻¹B onto it. The entries of that matrix, modulo a prime, are the colours.

use crate::arith::{Integer, Vector};
use crate::control::{Context, Result};

const PRIME: u64 = (1 << 31) - 1;

/// For each vertex of a complete graph, the colour of its edge to each.
pub(super) type Colours = Vec<Vec<u32>>;

/// The graph on the coordinates, for independent rows that span the lattice or its equations. `None` in
/// the rare case that the prime divides det BBᵀ.
pub(super) fn of_coordinates(ctx: &Context, basis: &[Vector]) -> Result<Option<Colours>> {
    let (rank, width, prime) = (basis.len(), basis[0].len(), Integer::from(PRIME as i64));
    ctx.afford(48 * width * width)?;
    ctx.tick(4 * rank * width)?;
    let residue = |entry: &Integer| entry.modulo(&prime).saturating_usize() as u64;
    let mut rows: Vec<Vec<u64>> =
        basis.iter().map(|row| row.iter().map(residue).collect()).collect();
    // With orthogonal rows b, the projection is the sum of the bᵀb / (b · b).
    let mut projection = vec![vec![0; width]; width];
    for k in 0..rank {
        ctx.tick(width * (width + 2 * rank))?;
        let (done, later) = rows.split_at_mut(k + 1);
        let (row, square) = (&done[k], dot(&done[k], &done[k]));
        if square == 0 {
            return Ok(None);
        }
        let inverse = inverse(square);
        for other in later {
            let factor = PRIME - dot(other, row) * inverse % PRIME;
            add_multiple(other, factor, row);
        }
        for (i, (target, entry)) in projection.iter_mut().zip(row).enumerate() {
            add_multiple(&mut target[..=i], entry * inverse % PRIME, row);
        }
    }
    let colour = |i: usize, j: usize| projection[i.max(j)][i.min(j)] as u32;
    Ok(Some((0..width).map(|i| (0..width).map(|j| colour(i, j)).collect()).collect()))
}

/// The graph on the parts, from that on the coordinates.
pub(super) fn of_parts(ctx: &Context, coordinates: &Colours) -> Result<Colours> {
    // The two parts of one coordinate get colours of their own, which keeps them together.
    let colour = |a: usize, b: usize| {
        let entry = u64::from(coordinates[a / 2][b / 2]);
        let entry = if (a + b).is_multiple_of(2) { entry } else { (PRIME - entry) % PRIME };
        entry as u32 | u32::from(a == b ^ 1) << 31
    };
    let parts = 2 * coordinates.len();
    ctx.tick(2 * parts * parts)?;
    Ok((0..parts).map(|a| (0..parts).map(|b| colour(a, b)).collect()).collect())
}

fn dot(a: &[u64], b: &[u64]) -> u64 {
    a.iter().zip(b).map(|(x, y)| x * y % PRIME).sum::<u64>() % PRIME
}

fn add_multiple(target: &mut [u64], factor: u64, row: &[u64]) {
    if factor.is_multiple_of(PRIME) {
        return;
    }
    for (x, y) in target.iter_mut().zip(row) {
        // 2³¹ is 1 modulo the prime, and this form of the remainder runs on SIMD lanes.
        let sum = x.wrapping_add(u64::from(factor as u32) * u64::from(*y as u32));
        let folded = (sum & PRIME).wrapping_add(sum >> 31) as u32;
        *x = folded.min(folded.wrapping_sub(PRIME as u32)).into();
    }
}

/// By Fermat's little theorem.
fn inverse(residue: u64) -> u64 {
    let step = |power: u64, bit: u32| {
        power * power % PRIME * residue.pow(((PRIME - 2) >> bit & 1) as u32) % PRIME
    };
    (0..31).rev().fold(1, step)
}
