//! The search for a lattice point below a simplex of large volume: a non-zero point with weights
//! ≥ 0 whose sum is less than the volume.
//!
//! The lattice of weights is reduced and then enumerated in floating point. A point is proposed
//! only after an exact check, and one that is missed only costs time.

use crate::arith::{Integer, Vector, vector};
use crate::cone::Simplex;
use crate::control::{Context, Result};
use crate::lattice::lll;

/// While the coefficients of a change of basis stay below this, the rounded vectors keep enough
/// of their digits.
const LARGEST_COEFFICIENT: f64 = (1u64 << 22) as f64;
const TOLERANCE: f64 = 1e-9;

/// Buffers for searches in one rank. Each matrix is flat, with one row for a basis vector.
pub(super) struct Search {
    rank: usize,
    /// Rounded weights, followed by minus their sum. In the norm of these `rank + 1` entries the
    /// simplex of the origin and the generators is regular.
    basis: Vec<f64>,
    /// The change from the exact basis to `basis`.
    change: Vec<f64>,
    orthogonal: Vec<f64>,
    squares: Vec<f64>,
    projections: Vec<f64>,
}

/// A lattice basis other than the unit vectors, with the weights of its vectors.
struct ExactBasis {
    vectors: Option<Vec<Vector>>,
    /// Rounded weights are in this unit, which keeps them within the range of `f64`.
    unit: Integer,
}

impl Search {
    pub fn new(rank: usize) -> Search {
        let [basis, orthogonal] = [(); 2].map(|()| vec![0.0; rank * (rank + 1)]);
        let [change, projections] = [(); 2].map(|()| vec![0.0; rank * rank]);
        Search { rank, basis, change, orthogonal, squares: vec![0.0; rank], projections }
    }

    /// A low point of the simplex, and usually the lowest.
    pub fn find(&mut self, ctx: &Context, simplex: &Simplex) -> Result<Option<Vector>> {
        let rank = self.rank;
        let shift = (simplex.volume.bits() * (rank - 1) / rank).saturating_sub(300);
        let mut exact = ExactBasis { vectors: None, unit: power_of_two(shift) };
        self.reduce(ctx, simplex, &mut exact)?;
        let unit = exact.unit.to_f64();
        let volume = (&simplex.volume / &exact.unit).to_f64();
        let mut best = Best { simplex, exact, point: None, height: simplex.volume.clone() };
        let mut ceiling = (volume - 0.5 / unit).min(volume * (1.0 - TOLERANCE));
        for i in 0..rank {
            let row = &self.basis[i * (rank + 1)..][..=rank];
            let (sign, height) = (-row[rank].signum(), row[rank].abs());
            if height <= ceiling && row[..rank].iter().all(|x| sign * x >= -TOLERANCE * height) {
                let mut coefficients = vec![0.0; rank];
                coefficients[i] = sign;
                if best.offer(&coefficients, &self.change) {
                    ceiling = height * (1.0 - TOLERANCE);
                }
            }
        }
        // By volume, the simplex cut off at this height holds about two lattice points.
        let log_factorial: f64 = (1..=rank).map(|k| (k as f64).ln()).sum();
        let log_covolume = self.squares.iter().map(|square| square.ln() / 2.0).sum::<f64>();
        let mut height = ((log_factorial + log_covolume) / rank as f64).exp().min(ceiling);
        while height.is_finite() && height > 0.0 {
            let had_point = best.point.is_some();
            let (found, is_complete) = self.enumerate(ctx, height, &mut best)?;
            height = match found {
                Some(lower) if !is_complete => lower / 2.0,
                None if height < ceiling && !had_point => (height * self.growth()).min(ceiling),
                _ => break,
            };
        }
        Ok(best.point)
    }

    /// The factor on the height that multiplies the volume by eight.
    fn growth(&self) -> f64 {
        8f64.powf(1.0 / self.rank as f64)
    }

    /// LLL in rounds: each works on rounded vectors until their digits run out (as in Lehmer's gcd).
    fn reduce(&mut self, ctx: &Context, simplex: &Simplex, exact: &mut ExactBasis) -> Result<()> {
        let rank = self.rank;
        for _ in 0..4 + simplex.volume.bits() / 8 {
            self.round(simplex, exact);
            if self.reduce_rounded(ctx)? {
                return Ok(());
            }
            let vectors = self.change.chunks(rank).map(|row| exact.combination(integers(row)));
            exact.vectors = Some(vectors.collect());
        }
        // The lengths of the vectors are too far apart for floating point.
        let tagged = |i| {
            let point = exact.combination(vector::unit(rank, i));
            [simplex.weights(&point), point].concat()
        };
        let mut rows: Vec<Vector> = (0..rank).map(tagged).collect();
        lll(ctx, &mut rows, Some(&[vec![Integer::ONE; rank], vector::zero(rank)].concat()))?;
        exact.vectors = Some(rows.iter().map(|row| row[rank..].to_vec()).collect());
        self.round(simplex, exact);
        (0..rank).for_each(|k| self.orthogonalize(k));
        Ok(())
    }

    fn round(&mut self, simplex: &Simplex, exact: &ExactBasis) {
        let rank = self.rank;
        let rounded = |x: &Integer| match exact.unit.is_one() {
            true => x.to_f64(),
            false => (x / &exact.unit).to_f64(),
        };
        for (k, row) in self.basis.chunks_mut(rank + 1).enumerate() {
            for (i, entry) in row[..rank].iter_mut().enumerate() {
                *entry = match &exact.vectors {
                    Some(vectors) => rounded(&vector::dot(simplex.form(i), &vectors[k])),
                    None => rounded(&simplex.form(i)[k]),
                };
            }
            row[rank] = -row[..rank].iter().sum::<f64>();
        }
        self.change.fill(0.0);
        self.change.iter_mut().step_by(rank + 1).for_each(|entry| *entry = 1.0);
    }

    fn orthogonalize(&mut self, k: usize) {
        let width = self.rank + 1;
        let (earlier, rest) = self.orthogonal.split_at_mut(k * width);
        let row = &mut rest[..width];
        row.copy_from_slice(&self.basis[k * width..][..width]);
        for (j, other) in earlier.chunks_exact(width).enumerate() {
            let projection = dot(row, other) / self.squares[j];
            subtract(row, projection, other);
            self.projections[k * self.rank + j] = projection;
        }
        self.squares[k] = dot(row, row);
    }

    /// Returns whether the basis became reduced with digits to spare.
    fn reduce_rounded(&mut self, ctx: &Context) -> Result<bool> {
        let (rank, width) = (self.rank, self.rank + 1);
        let mut k = 0;
        for _ in 0..256 * rank * rank {
            if k == rank {
                return Ok(true);
            }
            ctx.tick(4 * rank * rank)?;
            self.orthogonalize(k);
            for j in (0..k).rev() {
                let projection = self.projections[k * rank + j];
                if projection.abs() <= 0.51 {
                    continue;
                }
                // A huge factor alone is still exact, and may be the only way on.
                let factor = nearest(projection);
                let size = largest(&self.change[j * rank..][..rank]) * factor.abs();
                if size > LARGEST_COEFFICIENT.powi(2) || size.is_nan() {
                    return Ok(false);
                }
                subtract_row(&mut self.basis, width, k, factor, j, width);
                subtract_row(&mut self.change, rank, k, factor, j, rank);
                subtract_row(&mut self.projections, rank, k, factor, j, j);
                self.projections[k * rank + j] -= factor;
                if size > LARGEST_COEFFICIENT {
                    return Ok(false);
                }
            }
            let slack = |projection: f64| (0.85 - projection * projection) * self.squares[k - 1];
            if k > 0 && self.squares[k] < slack(self.projections[k * rank + k - 1]) {
                self.basis[(k - 1) * width..][..2 * width].rotate_left(width);
                self.change[(k - 1) * rank..][..2 * rank].rotate_left(rank);
                k -= 1;
            } else {
                k += 1;
            }
        }
        Ok(false)
    }

    /// Runs through the lines in the direction of the first basis vector that meet the ball around
    /// the simplex cut off at `height`, from the centre outwards (Schnorr and Euchner). Returns
    /// the least height found, and whether it got through.
    fn enumerate(
        &self,
        ctx: &Context,
        height: f64,
        best: &mut Best<'_>,
    ) -> Result<(Option<f64>, bool)> {
        let (rank, width) = (self.rank, self.rank + 1);
        // The centre is `height / width` in every weight, and the rows sum to zero.
        let target = |k: usize| -height * self.orthogonal[k * width + rank] / self.squares[k];
        let radius = height * height * rank as f64 / width as f64 * (1.0 + TOLERANCE);
        let mut scratch = vec![0.0; 5 * width + width * width];
        let (coefficients, rest) = scratch.split_at_mut(width);
        let (centres, rest) = rest.split_at_mut(width);
        let (jumps, rest) = rest.split_at_mut(width);
        let (distances, sums) = rest.split_at_mut(width);
        let (mut level, mut is_new) = (rank - 1, true);
        let (mut ceiling, mut found) = (height, None);
        for _ in 0..16usize << rank.min(12) {
            ctx.tick(4 * rank)?;
            if is_new {
                let later = (level + 1..rank)
                    .map(|k| coefficients[k] * self.projections[k * rank + level])
                    .sum::<f64>();
                centres[level] = target(level) - later;
                coefficients[level] = nearest(centres[level]);
                jumps[level] = (centres[level] - coefficients[level]).signum();
            } else {
                coefficients[level] += jumps[level];
                jumps[level] = -jumps[level] - jumps[level].signum();
            }
            let offset = coefficients[level] - centres[level];
            distances[level] = distances[level + 1] + offset * offset * self.squares[level];
            is_new = false;
            if distances[level] <= radius {
                let (sum, above) = sums[level * width..][..2 * width].split_at_mut(width);
                sum.copy_from_slice(above);
                subtract(sum, -coefficients[level], &self.basis[level * width..][..width]);
                if level > 1 {
                    (level, is_new) = (level - 1, true);
                    continue;
                }
                for step in self.lowest_on_line(sum, ceiling).into_iter().flatten() {
                    coefficients[0] = step;
                    if best.offer(&coefficients[..rank], &self.change) {
                        let lower = -(sum[rank] + step * self.basis[rank]);
                        (ceiling, found) = (lower * (1.0 - TOLERANCE), Some(lower));
                        break;
                    }
                }
            } else if level + 1 < rank {
                level += 1;
            } else {
                return Ok((found, true));
            }
        }
        Ok((found, false))
    }

    /// The multiples of the first basis vector that may take `base` to the lowest point of its
    /// line with weights ≥ 0 and height at most `ceiling`: the best, and a safer one.
    fn lowest_on_line(&self, base: &[f64], ceiling: f64) -> Option<[f64; 2]> {
        let (mut low, mut high) = (f64::NEG_INFINITY, f64::INFINITY);
        for (i, (&value, &slope)) in base.iter().zip(&self.basis).enumerate() {
            let room = value + if i == self.rank { ceiling } else { 1e-13 * ceiling };
            if slope > 0.0 {
                low = low.max(-room / slope);
            } else if slope < 0.0 {
                high = high.min(-room / slope);
            } else if room < 0.0 {
                return None;
            }
        }
        if low > high || base.iter().all(|&value| value == 0.0) {
            return None;
        }
        let (low, high) = (low.ceil(), high.floor());
        let (end, other) = if self.basis[self.rank] < 0.0 { (low, high) } else { (high, low) };
        let safer = end + ((other - end) * TOLERANCE).abs().ceil().copysign(other - end);
        (low <= high && (high - low).is_finite()).then_some([end, safer])
    }
}

impl ExactBasis {
    fn combination(&self, coefficients: Vector) -> Vector {
        match &self.vectors {
            Some(vectors) => vector::combination(&coefficients, vectors, vectors.len()),
            None => coefficients,
        }
    }
}

/// The lowest point so far, with its exact height.
struct Best<'a> {
    simplex: &'a Simplex,
    exact: ExactBasis,
    point: Option<Vector>,
    height: Integer,
}

impl Best<'_> {
    /// Takes this combination of the reduced basis, if it is indeed in the cone and lower.
    fn offer(&mut self, coefficients: &[f64], change: &[f64]) -> bool {
        let mut sum = vector::zero(coefficients.len());
        for (&factor, row) in coefficients.iter().zip(change.chunks(coefficients.len())) {
            let factor = integer(factor);
            sum.iter_mut().zip(row).for_each(|(x, &y)| x.add_product(&factor, &integer(y)));
        }
        let point = self.exact.combination(sum);
        let weights = self.simplex.weights(&point);
        let height: Integer = weights.iter().sum();
        let is_better = height.is_positive()
            && height < self.height
            && !weights.iter().any(Integer::is_negative);
        if is_better {
            (self.point, self.height) = (Some(point), height);
        }
        is_better
    }
}

fn power_of_two(exponent: usize) -> Integer {
    if exponent < 63 {
        return Integer::from(1i64 << exponent);
    }
    let mut limbs = vec![0; exponent / 64];
    limbs.push(1 << (exponent % 64));
    Integer::from_limbs(false, &limbs)
}

fn integer(whole: f64) -> Integer {
    if whole.abs() < 2f64.powi(62) || !whole.is_finite() {
        return Integer::from(whole as i64);
    }
    let exponent = whole.abs().log2() as i32 - 56;
    Integer::from((whole / 2f64.powi(exponent)) as i64) * power_of_two(exponent as usize)
}

fn integers(row: &[f64]) -> Vector {
    row.iter().copied().map(integer).collect()
}

/// `f64::round`, without its call into the C library where the number is small.
#[inline]
fn nearest(x: f64) -> f64 {
    if x.abs() < 1e15 { (x + 0.5f64.copysign(x)) as i64 as f64 } else { x.round() }
}

fn largest(row: &[f64]) -> f64 {
    row.iter().fold(0.0, |largest, entry| if entry.abs() > largest { entry.abs() } else { largest })
}

#[inline]
fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

#[inline]
fn subtract(target: &mut [f64], factor: f64, source: &[f64]) {
    target.iter_mut().zip(source).for_each(|(x, y)| *x -= factor * y);
}

/// Takes a multiple of the first `length` entries of row `j` from the later row `k`.
#[inline]
fn subtract_row(matrix: &mut [f64], width: usize, k: usize, factor: f64, j: usize, length: usize) {
    let (earlier, later) = matrix.split_at_mut(k * width);
    subtract(&mut later[..length], factor, &earlier[j * width..]);
}
