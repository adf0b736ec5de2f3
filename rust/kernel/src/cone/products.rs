//! All scalar products of two lists of vectors, in machine words wherever those surely suffice.

use crate::arith::{Int, Integer, Matrix, Vector, vector};
use crate::control::{Context, Result, Width};
use crate::index::Simd;

/// The forms in an item of parallel work. Not tuned.
const PART: usize = 1024;

/// Some vectors, prepared for their products with many others.
struct Factors<'a> {
    vectors: &'a [Vector],
    /// Their first entries, then their second ones, and so on.
    columns: Vec<i64>,
    /// The most bits that an entry of the other vector may have, if `columns` is to be used.
    room: Option<usize>,
    simd: Simd,
}

impl<'a> Factors<'a> {
    fn new(ctx: &Context, vectors: &'a [Vector]) -> Result<Self> {
        let width = vectors.first().map_or(0, Vec::len);
        ctx.tick(2 * width * vectors.len())?;
        let bits = vectors.iter().flatten().map(Integer::bits).max().unwrap_or(0);
        let room = 62usize.checked_sub(bits + width.max(1).ilog2() as usize);
        let room = room.filter(|_| ctx.tuning().width < Width::Big && !vectors.is_empty());
        let mut columns = Vec::new();
        if room.is_some() {
            ctx.reserve(&mut columns, width * vectors.len())?;
            for j in 0..width {
                columns.extend(vectors.iter().map(|row| row[j].to_i64().unwrap_or_default()));
            }
        }
        Ok(Factors { vectors, columns, room, simd: Simd::new(ctx) })
    }

    /// The products with `row`, unless they might not fit.
    fn small_products<'s>(&self, row: &[impl Int], sums: &'s mut Vec<i64>) -> Option<&'s [i64]> {
        let room = self.room?;
        sums.clear();
        sums.resize(self.vectors.len(), 0);
        self.simd.run(
            #[inline(always)]
            || {
                for (factor, column) in row.iter().zip(self.columns.chunks_exact(sums.len())) {
                    let factor = factor.to_i64().filter(|x| x.unsigned_abs() >> room == 0)?;
                    if factor != 0 {
                        for (sum, entry) in sums.iter_mut().zip(column) {
                            *sum = sum.wrapping_add(entry.wrapping_mul(factor));
                        }
                    }
                }
                Some(())
            },
        )?;
        Some(sums)
    }
}

/// For each of `rows`, its products with all of `others`.
pub(crate) fn products(ctx: &Context, rows: &[Vector], others: &[Vector]) -> Result<Vec<Vector>> {
    ctx.afford(rows.len().saturating_mul((others.len() + 3) * size_of::<Integer>()))?;
    let mut sums = Vec::new();
    let factors = (rows.len() > 8).then(|| Factors::new(ctx, others)).transpose()?;
    let row_products = |row: &Vector| {
        ctx.tick(row.len() * others.len() + 16)?;
        Ok(match factors.as_ref().and_then(|factors| factors.small_products(row, &mut sums)) {
            Some(sums) => sums.iter().map(|&sum| sum.into()).collect(),
            None => others.iter().map(|other| vector::dot(row, other)).collect(),
        })
    };
    rows.iter().map(row_products).collect()
}

/// For each row of `coefficients`, that combination of `rows`.
pub(crate) fn combinations(
    ctx: &Context,
    coefficients: &[Vector],
    rows: &[Vector],
    width: usize,
) -> Result<Vec<Vector>> {
    products(ctx, coefficients, &vector::transposed(rows, width))
}

/// For each of some forms, the set of those among some points on which it vanishes.
pub(crate) struct Incidence {
    /// The length of a set.
    pub words: usize,
    bits: Vec<u64>,
}

impl Incidence {
    pub fn new(ctx: &Context, forms: &Matrix, points: &[Vector]) -> Result<Incidence> {
        let words = points.len().div_ceil(64).max(1);
        let mut bits = ctx.filled(0u64, words.saturating_mul(forms.len()))?;
        let factors = Factors::new(ctx, points)?;
        ctx.map_parts(bits.chunks_mut(PART * words).enumerate(), |ctx, (part, bits)| {
            let mut sums = Vec::new();
            for (form, set) in (part * PART..).zip(bits.chunks_mut(words)) {
                ctx.tick(16 + points.len() * (1 + forms.width() / 4))?;
                match with_rows!(&forms.0, rows => factors.small_products(&rows[form], &mut sums)) {
                    Some(sums) => write_zeros(set, sums),
                    None => {
                        let form = forms.row(form);
                        write_zeros(
                            set,
                            &Vec::from_iter(points.iter().map(|x| vector::dot(&form, x))),
                        );
                    }
                }
            }
            Ok(())
        })?;
        Ok(Incidence { words, bits })
    }

    pub fn zeros(&self, form: usize) -> &[u64] {
        &self.bits[form * self.words..][..self.words]
    }

    pub fn sets(&self) -> impl Iterator<Item = &[u64]> {
        self.bits.chunks_exact(self.words)
    }
}

fn write_zeros<T: Int>(set: &mut [u64], values: &[T]) {
    for (word, values) in set.iter_mut().zip(values.chunks(64)) {
        *word = values.iter().rfold(0, |word, value| word << 1 | u64::from(*value == T::ZERO));
    }
}
