//! A volume by descent through the faces [BI21].
//!
//! A face is the union of the pyramids from one of its rays over the facets that miss the ray. So
//! its volume is the sum of theirs, each times the lattice distance of the ray, divided by the
//! ray's degree. A face that is reached in several ways is computed once.

use super::Fraction;
use crate::arith::{Int, Integer, Matrix, Rows, Vector, vector};
use crate::cone::Incidence;
use crate::control::{Context, Result};
use hashbrown::HashMap;

pub(super) fn volume(
    ctx: &Context,
    rays: &[Vector],
    forms: &[Vector],
    degree: &[Integer],
) -> Result<Fraction> {
    ctx.phase("descending");
    let matrix = Matrix::from_vectors(ctx, degree.len(), forms)?;
    let incidence = Incidence::new(ctx, &matrix, rays)?;
    escalate!(ctx, T in [i64] => (|| {
        let values = matrix.to_rows::<T>(ctx)?;
        let mut members = vec![0; incidence.words];
        (0..rays.len()).for_each(|i| members[i / 64] |= 1 << (i % 64));
        let mut descent =
            Descent { rays, forms, degree, incidence: &incidence, known: HashMap::new() };
        descent.volume(ctx, &members, &(0..forms.len()).collect::<Vec<_>>(), &values)
    })())
}

struct Descent<'a> {
    rays: &'a [Vector],
    forms: &'a [Vector],
    degree: &'a [Integer],
    incidence: &'a Incidence,
    /// The volumes of faces, by their sets of rays.
    known: HashMap<Box<[u64]>, Fraction>,
}

impl Descent<'_> {
    /// The face has the rays `members`. The forms `cutting` include one for each of its facets,
    /// and `values` holds them in a basis of its lattice. The recursion is as deep as the rank.
    fn volume<T: Int>(
        &mut self,
        ctx: &Context,
        members: &[u64],
        cutting: &[usize],
        values: &Rows<T>,
    ) -> Result<Fraction> {
        let Some(rank) = values.width().checked_sub(1) else { return Ok(Fraction::ONE) };
        let facets = self.facets(ctx, members, cutting, rank)?;
        let apex = self.apex(ctx, members, facets.iter().map(|facet| &facet.1[..]))?;
        let mut sum = Fraction::ZERO;
        for (place, facet) in facets.iter().filter(|it| it.1[apex / 64] >> (apex % 64) & 1 == 0) {
            ctx.tick(100 + 8 * rank)?;
            let form: Vector = vector::cast(&values[*place])?;
            let distance = vector::dot(&self.forms[cutting[*place]], &self.rays[apex])
                / vector::content(&form);
            let base = match self.known.get(facet) {
                Some(base) => base.clone(),
                None => {
                    let others = || facets.iter().map(|other| other.0).filter(|i| i != place);
                    let restricted = restrict(ctx, values, *place, others())?;
                    let cutting: Vec<usize> = others().map(|i| cutting[i]).collect();
                    let base = self.volume(ctx, facet, &cutting, &restricted)?;
                    if self.known.len() == self.known.capacity() {
                        ctx.afford(128 * self.known.len())?;
                    }
                    self.known.insert(facet.clone(), base.clone());
                    base
                }
            };
            sum = sum.plus(&base.scaled(&distance, &Integer::ONE));
        }
        Ok(sum.scaled(&Integer::ONE, &vector::dot(self.degree, &self.rays[apex])))
    }

    /// The maximal proper parts of a face on which a form vanishes, each with the place of such a
    /// form in `cutting`. They have this rank.
    fn facets(
        &self,
        ctx: &Context,
        members: &[u64],
        cutting: &[usize],
        rank: usize,
    ) -> Result<Vec<(usize, Box<[u64]>)>> {
        let size = |set: &[u64]| set.iter().map(|word| word.count_ones() as usize).sum::<usize>();
        let mut parts = Vec::new();
        for (place, &form) in cutting.iter().enumerate() {
            ctx.tick(30 + members.len())?;
            let zeros = self.incidence.zeros(form).iter();
            let part: Box<[u64]> = zeros.zip(members).map(|(a, b)| a & b).collect();
            if size(&part) >= rank && *part != *members {
                parts.push((place, part));
            }
        }
        parts.sort_by_cached_key(|part| usize::MAX - size(&part.1));
        let mut facets: Vec<(usize, Box<[u64]>)> = Vec::new();
        for part in parts {
            ctx.tick(2 * facets.len())?;
            let holds = |facet: &[u64]| part.1.iter().zip(facet).all(|(a, b)| a & !b == 0);
            if !facets.iter().any(|facet| holds(&facet.1)) {
                facets.push(part);
            }
        }
        Ok(facets)
    }

    /// The first of the rays that lie on the most facets.
    fn apex<'a>(
        &self,
        ctx: &Context,
        members: &[u64],
        facets: impl Iterator<Item = &'a [u64]>,
    ) -> Result<usize> {
        // `digits[k]` holds bit k of the count of each ray.
        let mut digits: Vec<Vec<u64>> = Vec::new();
        for (number, facet) in facets.enumerate() {
            if (number + 1).is_power_of_two() {
                digits.push(vec![0; members.len()]);
            }
            ctx.tick(digits.len() * members.len())?;
            for (word, mut carry) in facet.iter().copied().enumerate() {
                for digit in &mut digits {
                    (digit[word], carry) = (digit[word] ^ carry, digit[word] & carry);
                }
            }
        }
        let mut best = members.to_vec();
        for digit in digits.iter().rev() {
            if best.iter().zip(digit).any(|(a, b)| a & b != 0) {
                best.iter_mut().zip(digit).for_each(|(a, b)| *a &= b);
            }
        }
        let word = best.iter().position(|&word| word != 0).unwrap_or(0);
        Ok(64 * word + best[word].trailing_zeros() as usize)
    }
}

/// The rows `kept`, in a basis of the lattice on which row `vanishing` is zero.
fn restrict<T: Int>(
    ctx: &Context,
    values: &Rows<T>,
    vanishing: usize,
    kept: impl Iterator<Item = usize>,
) -> Result<Rows<T>> {
    let width = values.width();
    let mut entries: Vec<T> = kept.flat_map(|i| values[i].iter().cloned()).collect();
    let mut form = values[vanishing].to_vec();
    // Euclid's algorithm on the columns leaves one entry of the form.
    loop {
        ctx.tick(40 + 2 * entries.len())?;
        let sizes = form.iter().map(|x| x.negated().map(|minus| minus.max(x.clone())));
        let sizes = sizes.collect::<Result<Vec<T>, _>>()?;
        let non_zero = || (0..width).filter(|&j| sizes[j] != T::ZERO);
        let least = non_zero().min_by_key(|&j| &sizes[j]).unwrap_or(0);
        if non_zero().count() <= 1 {
            let mut restricted = Rows::new(width - 1);
            for row in entries.chunks_exact_mut(width) {
                row.swap(least, width - 1);
                restricted.push(ctx, &row[..width - 1])?;
            }
            return Ok(restricted);
        }
        for j in non_zero().filter(|&j| j != least) {
            let mut times = sizes[j].floor_quotient(&sizes[least]);
            if (form[j] < T::ZERO) != (form[least] < T::ZERO) {
                times = times.negated()?;
            }
            for row in entries.chunks_exact_mut(width).chain([&mut form[..]]) {
                row[j] = row[j].minus(&times.times(&row[least])?)?;
            }
        }
    }
}
