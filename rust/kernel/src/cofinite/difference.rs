//! The one form of both complements, B ∖ (X + S), and the choice of a route to it.

use super::criteria::{self, Witness};
use super::merge::merge;
use super::sweep::Sweep;
use super::tally::Tally;
use crate::arith::{Integer, Matrix, Vector, overflowed, vector};
use crate::control::{Context, Error, ErrorKind, Result};
use crate::semigroup::Semigroup;
use std::cell::OnceCell;

/// The sweep's work, in words, before finiteness is proved. A sweep that ends proves it too, along
/// with the inclusion, for less than the criteria cost.
const TRIAL_WORK: usize = 1 << 21;
/// Each element found counts as this much of the trial.
const ELEMENT_WORK: usize = 64;
/// What one offer of the merge costs, in words of the sweep, for each kind of membership.
const OFFER_BY_INEQUALITIES: usize = 160;
const OFFER_BY_SOLVER: usize = 2000;
/// The sweep may work for this many elements before it has found them.
const ELEMENTS_ON_CREDIT: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// C ∖ S: B is C, X holds the generators of S, and zero is left out at the end.
    Submonoid,
    /// S ∖ (X + S): B is S.
    Ideal,
}

/// How membership in B is decided.
pub(super) enum Ambient {
    /// B holds each point of its group in ℕᵈ on which no form is negative.
    Cone(Vec<Vector>),
    Generated(OnceCell<Semigroup>),
}

/// Each list is sorted, without repeats and without zero.
pub(super) struct Difference {
    pub kind: Kind,
    pub width: usize,
    /// The generators of B.
    pub generators: Vec<Vector>,
    pub ambient: Ambient,
    /// The generators of S.
    pub steps: Vec<Vector>,
    /// X.
    pub seeds: Vec<Vector>,
    /// X held zero, so that nothing is missing.
    pub is_everything: bool,
    /// The criterion need not run.
    pub is_known_finite: bool,
}

impl Difference {
    pub fn submonoid(ctx: &Context, monoid: &Matrix, submonoid: &Matrix) -> Result<Self> {
        same_dimension(("C", monoid), ("S", submonoid))?;
        let mut problem = Self::within(monoid.width(), non_zero_rows(ctx, "C", monoid)?);
        problem.steps = non_zero_rows(ctx, "S", submonoid)?;
        problem.seeds = problem.steps.clone();
        Ok(problem)
    }

    pub fn ideal(ctx: &Context, semigroup: &Matrix, ideal: &Matrix) -> Result<Self> {
        // An empty list has no dimension of its own.
        same_dimension(
            ("S", semigroup),
            ("the ideal", if ideal.is_empty() { semigroup } else { ideal }),
        )?;
        let mut problem = Self::within(semigroup.width(), non_zero_rows(ctx, "S", semigroup)?);
        problem.kind = Kind::Ideal;
        problem.steps = problem.generators.clone();
        if !ideal.is_empty() {
            problem.seeds = non_zero_rows(ctx, "the ideal", ideal)?;
        }
        problem.is_everything = (0..ideal.len()).any(|i| vector::is_zero(&ideal.row(i)));
        Ok(problem)
    }

    /// The gaps of a semigroup in ℕᵈ.
    pub fn gaps(ctx: &Context, semigroup: &Matrix) -> Result<Self> {
        let width = semigroup.width();
        let units = vector::tabulate(ctx, width, width, |i| vector::unit(width, i))?;
        Self::submonoid(ctx, &Matrix::from_vectors(ctx, width, &units)?, semigroup)
    }

    fn within(width: usize, mut generators: Vec<Vector>) -> Self {
        let is_unit = |generator: &Vector| generator.iter().sum::<Integer>().is_one();
        let mut ambient = Ambient::Generated(OnceCell::new());
        if generators.iter().filter(|generator| is_unit(generator)).count() == width {
            generators.retain(is_unit);
            ambient = Ambient::Cone(Vec::new());
        }
        let (kind, steps, seeds) = (Kind::Submonoid, Vec::new(), Vec::new());
        let (is_everything, is_known_finite) = (false, false);
        Difference {
            kind,
            width,
            generators,
            ambient,
            steps,
            seeds,
            is_everything,
            is_known_finite,
        }
    }

    pub fn is_in_orthant(&self) -> bool {
        matches!(&self.ambient, Ambient::Cone(forms) if forms.is_empty())
    }

    /// Whether a point of ℕᵈ lies in B. For a cone it must lie in the span.
    pub fn contains(&self, ctx: &Context, point: &[Integer]) -> Result<bool> {
        match &self.ambient {
            Ambient::Cone(forms) => Ok(forms.iter().all(|f| !vector::dot(f, point).is_negative())),
            Ambient::Generated(cell) => {
                if let Some(semigroup) = cell.get() {
                    return semigroup.contains(ctx, point);
                }
                let generators = Matrix::from_vectors(ctx, self.width, &self.generators)?;
                let semigroup = Semigroup::new(ctx, &generators)?;
                cell.get_or_init(|| semigroup).contains(ctx, point)
            }
        }
    }

    /// Fails unless X lies in B.
    pub fn check_inclusion(&self, ctx: &Context) -> Result<()> {
        self.check_seeds(ctx, 0..self.seeds.len())
    }

    fn check_seeds(&self, ctx: &Context, numbers: impl Iterator<Item = usize>) -> Result<()> {
        for seed in numbers.map(|i| &self.seeds[i]) {
            ctx.tick(16 * self.width)?;
            if self.generators.binary_search(seed).is_err() && !self.contains(ctx, seed)? {
                return Err(self.outsider(seed));
            }
        }
        Ok(())
    }

    pub fn outsider(&self, seed: &[Integer]) -> Error {
        let (part, whole) = if self.kind == Kind::Ideal { ("the ideal", "S") } else { ("S", "C") };
        Error::invalid(format!(
            "{part} is not contained in {whole}: its generator {} lies outside",
            printed(seed)
        ))
    }

    /// A line in the complement, if that is infinite.
    pub fn witness(&self, ctx: &Context) -> Result<Option<Witness>> {
        self.check_inclusion(ctx)?;
        criteria::witness(ctx, self)
    }

    /// The sorted complement, if it is finite.
    pub fn list(&self, ctx: &Context) -> Result<Option<Matrix>> {
        let mut tally = Tally::new(self.width, true, self.kind == Kind::Submonoid);
        if self.find(ctx, &mut tally)? { tally.into_sorted(ctx) } else { Ok(None) }
    }

    /// The size of the complement, if it is finite.
    pub fn size(&self, ctx: &Context) -> Result<Option<u64>> {
        let mut tally = Tally::new(self.width, false, self.kind == Kind::Submonoid);
        Ok(self.find(ctx, &mut tally)?.then(|| tally.size()))
    }

    /// Returns whether the complement is finite, and then tallies it.
    fn find(&self, ctx: &Context, tally: &mut Tally) -> Result<bool> {
        if self.is_everything {
            return self.check_inclusion(ctx).map(|()| true);
        }
        let route = ctx.tuning().route;
        let mut sweep = None;
        if route != Some("merge") && !self.generators.is_empty() {
            sweep = unless_too_large(Sweep::new(ctx, self))?;
        }
        let is_solved = matches!(self.ambient, Ambient::Generated(_));
        if is_solved {
            let trial = |found: usize| TRIAL_WORK.saturating_sub(found * ELEMENT_WORK);
            if self.sweep_on(ctx, &mut sweep, tally, trial)? {
                return Ok(true);
            }
        }
        // With the inclusion of X in S unchecked, the criterion for ideals still bounds the sweep.
        if self.kind == Kind::Submonoid {
            self.check_inclusion(ctx)?;
        }
        if !self.is_known_finite && criteria::witness(ctx, self)?.is_some() {
            return self.check_inclusion(ctx).map(|()| false);
        }
        if tally.is_listing() {
            ctx.afford_answer(self.least_size(ctx)?, self.width)?;
        }
        let offer = if is_solved { OFFER_BY_SOLVER } else { OFFER_BY_INEQUALITIES };
        let per_element = offer * (self.steps.len() + self.generators.len());
        let allowance = |found: usize| match route {
            Some("sweep") => usize::MAX,
            _ => (found + ELEMENTS_ON_CREDIT).saturating_mul(per_element),
        };
        if !self.sweep_on(ctx, &mut sweep, tally, allowance)? {
            drop(sweep);
            self.check_inclusion(ctx)?;
            escalate!(ctx, T in [i64] => merge::<T>(ctx, self, tally))?;
        }
        Ok(true)
    }

    /// Runs the sweep, if there still is one, and returns whether it has found everything.
    fn sweep_on(
        &self,
        ctx: &Context,
        sweep: &mut Option<Sweep>,
        tally: &mut Tally,
        allowance: impl Fn(usize) -> usize,
    ) -> Result<bool> {
        let Some(running) = sweep else { return Ok(false) };
        match unless_too_large(running.run(ctx, tally, allowance))? {
            Some(true) => self.check_seeds(ctx, running.unchecked_seeds()).map(|()| true),
            Some(false) => Ok(false),
            None => {
                *sweep = None;
                // If it is the answer that does not fit, the merge would fare no better.
                if tally.is_listing() {
                    ctx.afford_answer(tally.count(), self.width)?;
                }
                tally.clear();
                Ok(false)
            }
        }
    }

    /// A lower bound on the size of a finite complement: the multiples of a generator that lie
    /// above no element of X are all missing.
    pub fn least_size(&self, ctx: &Context) -> Result<usize> {
        let mut bound = 0;
        for generator in &self.generators {
            ctx.tick(self.seeds.len() * self.width)?;
            let first_above = |seed: &Vector| {
                let mut needed = seed.iter().zip(generator).filter(|(x, _)| !x.is_zero());
                needed.try_fold(0, |most: usize, (x, g)| {
                    (!g.is_zero()).then(|| most.max(x.div_ceil(g).saturating_usize()))
                })
            };
            bound = bound.max(self.seeds.iter().filter_map(first_above).min().unwrap_or(0));
        }
        Ok(if self.is_everything { 0 } else { bound.saturating_sub(1) })
    }
}

/// `None` where the sweep's numbers or slabs have grown too large.
fn unless_too_large<R>(result: Result<R>) -> Result<Option<R>> {
    let lacks_memory = result.as_ref().is_err_and(|error| error.kind() == ErrorKind::Memory);
    if lacks_memory || overflowed(&result) { Ok(None) } else { result.map(Some) }
}

fn printed(vector: &[Integer]) -> String {
    format!("[ {} ]", vector.iter().map(Integer::to_string).collect::<Vec<_>>().join(", "))
}

fn same_dimension(first: (&str, &Matrix), second: (&str, &Matrix)) -> Result<()> {
    let (a, b) = (first.1.width(), second.1.width());
    if a == b {
        return Ok(());
    }
    Err(Error::invalid(format!(
        "{} has dimension {a}, but {} has dimension {b}",
        first.0, second.0
    )))
}

/// The distinct non-zero rows, sorted; an error if an entry is negative.
pub(super) fn non_zero_rows(ctx: &Context, name: &str, matrix: &Matrix) -> Result<Vec<Vector>> {
    if matrix.width() == 0 {
        return Err(Error::invalid(format!("the generators of {name} have no entries")));
    }
    for row in 0..matrix.len() {
        ctx.tick(matrix.width())?;
        if let Some(column) = matrix.row(row).iter().position(Integer::is_negative) {
            let place = format!("generator {} of {name}, {},", row + 1, printed(&matrix.row(row)));
            let fault = format!("has a negative entry at position {}", column + 1);
            return Err(Error::invalid(format!("{place} {fault}")));
        }
    }
    let mut rows = matrix.clone().sorted(ctx)?.to_vectors(ctx)?;
    rows.retain(|row| !vector::is_zero(row));
    Ok(rows)
}
