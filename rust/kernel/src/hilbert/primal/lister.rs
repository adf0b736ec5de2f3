//! One thread's listing of parallelepipeds: the points that pass the sieve and the screen get their
//! coordinates, and become candidates.

use super::candidates::{Large, Truncation};
use super::evaluation;
use super::locating::{Located, Wrapped};
use super::parallelepiped::{Columns, Parallelepiped, Weight};
use super::pool::Pool;
use super::screen::{Screen, Screening};
use super::sieve::Sieve;
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::cone::placing::Entry;
use crate::cone::{Adjugate, SimplexSink, products};
use crate::control::{Context, Result, Width};
use crate::index::{Simd, ones};
use std::ops::Range;
use std::sync::Arc;

/// Up to this volume a simplex is listed when it is found; a larger one may be subdivided. An estimate:
/// no recorded timing backs it.
const SMALL_VOLUME: i64 = 4096;

/// The points that simplices have as corners, each after its degree and before the value of the
/// truncation.
pub(super) struct Corners {
    points: Vec<Vector>,
    /// The same modulo 2³² and 2⁶⁴, and the greatest length of an entry of each.
    narrow: Wrapped<i32>,
    wide: Wrapped<i64>,
    bits: Vec<usize>,
    rank: usize,
    /// For a screen: the values of the forms on each, in whole blocks, and the greatest length of those.
    values: Vec<evaluation::Block>,
    value_bits: Vec<usize>,
}

impl Corners {
    pub fn new(
        ctx: &Context,
        points: &[Vector],
        pool: &Pool<'_>,
        truncation: &Truncation,
    ) -> Result<Corners> {
        let (degree, forms) = (&pool.degree, pool.screened_forms(ctx)?);
        let (rank, level) = (degree.len(), truncation.0.as_deref().unwrap_or_default());
        let blocks = forms.len().div_ceil(evaluation::LANES);
        let mut values = ctx.filled([0; evaluation::LANES], blocks * points.len())?;
        let mut value_bits = Vec::new();
        for (i, row) in products(ctx, points, forms)?.iter().enumerate() {
            let entries = values[i * blocks..].as_flattened_mut().iter_mut().zip(row);
            entries.for_each(|(entry, x)| *entry = x.to_i64().unwrap_or_default() as i32);
            value_bits.push(row.iter().map(Integer::bits).max().unwrap_or(0));
        }
        let points = vector::tabulate(ctx, points.len(), rank + 2, |i| {
            let point = &points[i][..];
            [&[vector::dot(degree, point)], point, &[vector::dot(level, point)]].concat()
        })?;
        let (narrow, wide) = (Wrapped::new(ctx, rank, &points)?, Wrapped::new(ctx, rank, &points)?);
        let bits = points.iter().map(|row| row.iter().map(Integer::bits).max().unwrap_or(0));
        Ok(Corners { bits: bits.collect(), points, narrow, wide, rank, values, value_bits })
    }
}

/// What a thread has found, and its buffers.
pub(super) struct Lister<'a> {
    corners: &'a Corners,
    pub screen: Option<Arc<Screen>>,
    /// Each after its degree.
    points: Matrix,
    listed: usize,
    /// The number of simplices of pyramids that were listed, and the others.
    pub small: usize,
    pub large: Vec<Large>,
    narrow: Located<i32>,
    wide: Located<i64>,
    screening: Screening,
    columns: Columns<u32>,
    sieve: Sieve,
    kept: Vec<usize>,
}

impl SimplexSink for Lister<'_> {
    fn take<T: Entry>(&mut self, ctx: &Context, simplex: &Adjugate<T>, apexes: u64) -> Result<()> {
        if simplex.volume.to_i64().is_none_or(|volume| volume > SMALL_VOLUME) {
            ctx.reserve(&mut self.large, 1)?;
            self.large.push((simplex.volume.to_integer(), simplex.corners.clone(), apexes));
            return Ok(());
        }
        self.small += 1;
        let group =
            Parallelepiped::generated(ctx, self.corners.rank, &simplex.volume, simplex.columns())?;
        self.list(ctx, &group, &simplex.corners, apexes, 0..group.blocks())
    }
}

impl<'a> Lister<'a> {
    pub fn new(corners: &'a Corners) -> Self {
        Lister {
            corners,
            screen: None,
            points: Matrix::new(corners.rank + 1),
            listed: 0,
            small: 0,
            large: Vec::new(),
            narrow: Located::new(corners.rank),
            wide: Located::new(corners.rank),
            screening: Screening::default(),
            columns: Columns::default(),
            sieve: Sieve::default(),
            kept: Vec::new(),
        }
    }

    /// The candidates since the last call, and the number of points that were listed for them.
    pub fn take_points(&mut self) -> (Matrix, usize) {
        let empty = Matrix::new(self.corners.rank + 1);
        (std::mem::replace(&mut self.points, empty), std::mem::take(&mut self.listed))
    }

    pub fn list(
        &mut self,
        ctx: &Context,
        group: &Parallelepiped,
        corners: &[usize],
        apexes: u64,
        blocks: Range<usize>,
    ) -> Result<()> {
        self.sieve.restart();
        if group.volume >= 1 << 31 || ctx.tuning().width > Width::I32 {
            return self.list_in(
                (ctx, Simd::new(ctx)),
                (group, corners, apexes),
                blocks,
                &mut Columns::<u64>::default(),
            );
        }
        let mut columns = std::mem::take(&mut self.columns);
        let result = Simd::new(ctx).specialize(
            #[inline(always)]
            |simd| self.list_in((ctx, simd), (group, corners, apexes), blocks, &mut columns),
        );
        self.columns = columns;
        result
    }

    #[inline(always)]
    fn list_in<W: Weight>(
        &mut self,
        (ctx, simd): (&Context, Simd),
        (group, corners, apexes): (&Parallelepiped, &[usize], u64),
        blocks: Range<usize>,
        columns: &mut Columns<W>,
    ) -> Result<()> {
        let Corners { points, narrow, wide, bits, rank, values, value_bits } = self.corners;
        // A point is below the sum of the corners, so it fits even before it is divided by the even
        // part of the volume.
        let room = |bits: &[usize]| {
            let corner = corners.iter().map(|&i| bits[i]).max().unwrap_or(0);
            corner + rank.ilog2() as usize + 1 + group.divisor.shift as usize
        };
        let width = ctx.tuning().width.max(match room(bits) {
            0..31 => Width::I32,
            31..63 => Width::I64,
            _ => Width::Big,
        });
        let screen = self.screen.as_deref().filter(|_| room(value_bits) < 32);
        if screen.is_some() {
            let length = values.len() / points.len();
            self.screening.corners.clear();
            for k in 0..length {
                self.screening.corners.extend(corners.iter().map(|&i| values[i * length + k]));
            }
        }
        for block in blocks.clone() {
            match block == blocks.start {
                true => group.fill(block, |_| false, columns),
                false => group.refill(block, columns),
            }
            self.listed += columns.count;
            self.sieve.is_screened = screen.is_some();
            self.sieve.sift(simd, (*rank, group.volume), columns, block == 0, &mut self.kept);
            for apex in ones(0, apexes) {
                let (weights, mut count) = (columns.column(apex), 0usize);
                for i in 0..self.kept.len() {
                    let place = self.kept[i];
                    self.kept[count] = place;
                    count = count.wrapping_add(usize::from(weights[place].into() != 0));
                }
                self.kept.truncate(count);
            }
            if let Some(screen) = screen {
                let points = (&*columns, group.divisor);
                ctx.tick(screen.sift(simd, points, &mut self.screening, &mut self.kept))?;
            }
            ctx.tick(16 * rank + columns.count * (1 + rank / 4) + self.kept.len() * 4 * rank)?;
            let (listed, simplex) = ((&*columns, &self.kept[..]), (group, corners));
            match width {
                _ if self.kept.is_empty() => {}
                Width::I32 => {
                    self.points.append(ctx, self.narrow.of(ctx, listed, simplex, narrow)?)?
                }
                Width::I64 => self.points.append(ctx, self.wide.of(ctx, listed, simplex, wide)?)?,
                _ => {
                    let corners = Vec::from_iter(corners.iter().map(|&i| &points[i]));
                    let mut point = vector::zero(rank + 2);
                    for &place in &self.kept {
                        let weights = columns.point(place).map(|weight| weight.into() as i64);
                        group.locate(&Vec::from_iter(weights), &corners, &mut point);
                        if point[rank + 1] <= Integer::ONE {
                            self.points.push(ctx, &point[..=*rank])?;
                        }
                    }
                }
            }
        }
        Ok(())
    }
}
