//! The range of each coordinate of a lattice basis, once the earlier ones are fixed.

use super::projection::Projection;
use crate::arith::{Int, Integer, Vector, vector};
use crate::cone::linear_program::{Feasibility, Tableau, feasibility};
use crate::control::{Context, Error, Overflow, Result};

const FORM_LIMIT: usize = 1000;

pub(super) struct Tower<T> {
    pub levels: Vec<Level<T>>,
    /// The constrained coordinates that no step changes.
    fixed: Vec<usize>,
}

pub(super) struct Level<T> {
    pub step: Vec<T>,
    below: Vec<Bound<T>>,
    above: Vec<Bound<T>>,
    programs: Option<[Tableau; 2]>,
}

struct Bound<T> {
    terms: Vec<(usize, T)>,
    slope: T,
}

impl Tower<Integer> {
    pub fn new(ctx: &Context, basis: &[Vector], constrained: usize) -> Result<Self> {
        let mut projection = Projection::new(ctx, constrained)?;
        let mut is_complete = true;
        let mut levels = Vec::new();
        for (depth, step) in basis.iter().enumerate().rev() {
            ctx.tick(projection.forms.len() * constrained)?;
            let slopes: Vector = projection.forms.iter().map(|f| vector::dot(f, step)).collect();
            let bounds = |sign| {
                let forms = projection.forms.iter().zip(&slopes);
                let bound = |(form, slope): (&Vector, &Integer)| Bound {
                    terms: form.iter().cloned().enumerate().filter(|t| !t.1.is_zero()).collect(),
                    slope: slope.abs(),
                };
                forms.filter(|(_, slope)| slope.signum() == sign).map(bound).collect()
            };
            let columns = || vector::transposed(&basis[depth..], constrained);
            let program = |sign: i64| {
                let mut target = vector::zero(basis.len() - depth);
                target[0] = sign.into();
                match feasibility(ctx, &columns(), &target)? {
                    Feasibility::Feasible(tableau) => Ok(tableau),
                    Feasibility::Separated(_) => Err(Error::internal("a polytope is unbounded")),
                }
            };
            let programs = if is_complete { None } else { Some([program(1)?, program(-1)?]) };
            levels.push(Level {
                step: step.clone(),
                below: bounds(1),
                above: bounds(-1),
                programs,
            });
            if depth > 0 && is_complete {
                is_complete = projection.eliminate(ctx, &slopes, FORM_LIMIT)?;
            }
            if !is_complete {
                projection.forms.clear();
            }
        }
        levels.reverse();
        let fixed = (0..constrained).filter(|&i| basis.iter().all(|step| step[i].is_zero()));
        Ok(Tower { levels, fixed: fixed.collect() })
    }

    pub fn cast<T: Int>(&self) -> Result<Tower<T>, Overflow> {
        let bound = |bound: &Bound<Integer>| {
            let terms = bound.terms.iter().map(|(i, x)| Ok((*i, x.cast()?)));
            Ok(Bound { terms: terms.collect::<Result<_, Overflow>>()?, slope: bound.slope.cast()? })
        };
        let level = |level: &Level<Integer>| {
            Ok(Level {
                step: vector::cast(&level.step)?,
                below: level.below.iter().map(bound).collect::<Result<_, Overflow>>()?,
                above: level.above.iter().map(bound).collect::<Result<_, Overflow>>()?,
                programs: level.programs.clone(),
            })
        };
        let levels = self.levels.iter().map(level).collect::<Result<_, Overflow>>()?;
        Ok(Tower { levels, fixed: self.fixed.clone() })
    }
}

impl<T: Int> Tower<T> {
    pub fn admits(&self, origin: &[T]) -> bool {
        self.fixed.iter().all(|&i| origin[i] >= T::ZERO)
    }
}

impl<T: Int> Level<T> {
    /// The least and the greatest multiple of the step that can be added to `point`.
    pub fn range(&self, ctx: &Context, point: &[T]) -> Result<Option<(T, T)>> {
        ctx.tick(point.len() * (1 + self.below.len() + self.above.len()))?;
        let mut reaches = [T::ZERO, T::ZERO];
        for (side, bounds) in [&self.below, &self.above].into_iter().enumerate() {
            let mut least: Option<T> = None;
            for bound in bounds {
                let mut terms = bound.terms.iter();
                let value =
                    terms.try_fold(T::ZERO, |sum, (i, x)| sum.plus(&x.times(&point[*i])?))?;
                let reach = value.floor_quotient(&bound.slope);
                least = Some(least.map_or(reach.clone(), |least| least.min(reach)));
            }
            if let Some(programs) = &self.programs {
                let objective: Vector = point.iter().map(|x| -x.to_integer()).collect();
                let mut program = programs[side].clone();
                let objective = &objective[..program.point().0.len()];
                let Some((most, scale)) = program.maximize(ctx, objective)? else {
                    return Ok(None);
                };
                least = Some((-most).div_floor(&scale).cast()?);
            }
            reaches[side] = least.ok_or_else(|| Error::internal("a polytope is unbounded"))?;
        }
        let [back, last] = reaches;
        let first = back.negated()?;
        Ok((first <= last).then_some((first, last)))
    }
}
