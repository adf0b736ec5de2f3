//! A cone as a list of small integers, which a caller can keep between calls.
//!
//! Each integer holds seven bytes, and so fits a word of GAP. The bytes are numbers of variable
//! length, seven bits at a time, or the bit fields of a large matrix. The last integer is a checksum: only what `pack` wrote is read.

use super::{Cone, Constraints, Quotient};
use crate::arith::{Field, Int, Integer, Matrix, Rows, Vector, packed, vector};
use crate::control::{Context, Error, Result};
use crate::lattice::Echelon;
use std::ops::Range;

const BYTES_PER_WORD: usize = 7;
/// With fewer rows, finding the bit fields of a matrix does not pay.
const LEAST_ROWS_FOR_FIELDS: usize = 64;

/// The runs of columns that share a word.
fn groups(fields: &[Field]) -> Vec<Range<usize>> {
    let (mut groups, mut start, mut bits) = (Vec::new(), 0, 0);
    for (j, field) in fields.iter().enumerate() {
        bits += field.1;
        if bits > 8 * BYTES_PER_WORD as u32 {
            groups.push(start..j);
            (start, bits) = (j, field.1);
        }
    }
    groups.push(start..fields.len());
    groups
}

fn checksum(words: &[i64]) -> i64 {
    let mix = |sum: u64, &word: &i64| (sum ^ word as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (words.iter().fold(1, |sum, word| mix(sum, word).rotate_left(29)) >> 8) as i64
}

fn damaged() -> Error {
    Error::invalid("<cone> is not a cone that this library has made")
}

struct Writer<'a> {
    ctx: &'a Context,
    words: Vec<i64>,
    /// The bytes that do not yet fill a word, and their number.
    last: u64,
    filled: usize,
}

impl Writer<'_> {
    /// At most a word's worth.
    #[inline]
    fn bytes(&mut self, bytes: u64, count: usize) {
        let all = u128::from(self.last) | u128::from(bytes) << (8 * self.filled);
        (self.last, self.filled) = (all as u64, self.filled + count);
        if self.filled >= BYTES_PER_WORD {
            self.words.push((self.last << 8 >> 8) as i64);
            (self.last, self.filled) =
                ((all >> (8 * BYTES_PER_WORD)) as u64, self.filled - BYTES_PER_WORD);
        }
    }

    /// Each byte but the last has its highest bit set.
    #[inline]
    fn number(&mut self, mut number: u64) {
        if number < 0x80 {
            return self.bytes(number, 1);
        }
        while number >> (7 * BYTES_PER_WORD) != 0 {
            self.bytes(number & 0x7f | 0x80, 1);
            number >>= 7;
        }
        let count = (number | 1).ilog2() as usize / 7 + 1;
        let spread =
            (0..BYTES_PER_WORD).fold(0, |bytes, k| bytes | (number >> (7 * k) & 0x7f) << (8 * k));
        self.bytes(spread | 0x8080_8080_8080 >> (8 * (BYTES_PER_WORD - count)), count);
    }

    /// The lowest bit is the sign. The next says whether the rest is the size, or counts its limbs.
    #[inline]
    fn integer<T: Int>(&mut self, integer: &T) {
        let sign = u64::from(*integer < T::ZERO);
        match integer.to_i64().map(i64::unsigned_abs).filter(|size| size >> 62 == 0) {
            Some(size) => self.number(size << 2 | sign),
            None => {
                let limbs = integer.to_integer().limbs();
                self.number((limbs.len() as u64) << 2 | 2 | sign);
                limbs.into_iter().for_each(|limb| self.number(limb));
            }
        }
    }

    fn rows(&mut self, rows: Option<&[Vector]>) -> Result<()> {
        self.number(rows.map_or(0, |rows| rows.len() as u64 + 1));
        let rows = rows.unwrap_or_default();
        self.number(rows.first().map_or(0, Vec::len) as u64);
        rows.iter().try_for_each(|row| self.row(row))
    }

    fn matrix(&mut self, matrix: Option<&Matrix>) -> Result<()> {
        let Some(matrix) = matrix else { return self.rows(None) };
        self.number(matrix.len() as u64 + 1);
        with_rows!(&matrix.0, rows => self.entries(rows))
    }

    /// The width and each entry, or else 0, the fields and the words that they fill.
    fn entries<T: Int>(&mut self, rows: &Rows<T>) -> Result<()> {
        let is_large = rows.len() >= LEAST_ROWS_FOR_FIELDS && rows.width() > 0;
        let fields = if is_large { rows.fields(self.ctx)? } else { None };
        let fit = |fields: &Vec<Field>| fields.iter().all(|it| it.1 <= 8 * BYTES_PER_WORD as u32);
        let Some(fields) = fields.filter(fit) else {
            self.number(rows.width() as u64);
            return rows.iter().try_for_each(|row| self.row(row));
        };
        self.number(0);
        fields.iter().try_for_each(|&(least, bits)| self.row(&[least, bits.into()]))?;
        let groups = groups(&fields);
        self.ctx.reserve(&mut self.words, groups.len() * rows.len() + 1)?;
        for row in rows.iter() {
            self.ctx.tick(row.len())?;
            for group in &groups {
                self.bytes(packed(&row[group.clone()], &fields[group.clone()]), BYTES_PER_WORD);
            }
        }
        Ok(())
    }

    fn row<T: Int>(&mut self, row: &[T]) -> Result<()> {
        self.ctx.tick(2 * row.len())?;
        self.ctx.reserve(&mut self.words, 2 * row.len() + 2)?;
        row.iter().for_each(|entry| self.integer(entry));
        Ok(())
    }
}

struct Reader<'a> {
    ctx: &'a Context,
    bytes: std::vec::IntoIter<u8>,
}

impl Reader<'_> {
    #[inline]
    fn number(&mut self) -> u64 {
        let mut number = 0;
        for (shift, byte) in (0..64).step_by(7).zip(&mut self.bytes) {
            number |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                break;
            }
        }
        number
    }

    #[inline]
    fn integer(&mut self) -> Integer {
        let head = self.number();
        let (size, is_negative) = ((head >> 2) as i64, head & 1 == 1);
        if head & 2 == 0 {
            return if is_negative { -size } else { size }.into();
        }
        Integer::from_limbs(is_negative, &(0..size).map(|_| self.number()).collect::<Vec<_>>())
    }

    fn optional_rows(&mut self) -> Result<Option<Vec<Vector>>> {
        let (count, width, ctx) = (self.number() as usize, self.number() as usize, self.ctx);
        let row = |_| (0..width).map(|_| self.integer()).collect();
        count.checked_sub(1).map(|count| vector::tabulate(ctx, count, width, row)).transpose()
    }

    /// The width is given, since rows that are absent show none.
    fn matrix(&mut self, width: usize) -> Result<Option<Matrix>> {
        let (count, written) = (self.number() as usize, self.number());
        if count > 1 && written == 0 && width > 0 {
            return self.fields(count - 1, width).map(Some);
        }
        let (mut matrix, mut row) = (Matrix::new(width), vector::zero(width));
        for _ in 1..count {
            row.fill_with(|| self.integer());
            matrix.push(self.ctx, &row)?;
        }
        Ok((count > 0).then_some(matrix))
    }

    fn fields(&mut self, count: usize, width: usize) -> Result<Matrix> {
        let mut small = || self.integer().to_i64().unwrap_or_default();
        let fields: Vec<Field> = (0..width).map(|_| (small(), small() as u32)).collect();
        let (mut matrix, mut row, groups) = (Matrix::new(width), vec![0; width], groups(&fields));
        for _ in 0..count {
            for group in &groups {
                let bytes = self.bytes.by_ref().take(BYTES_PER_WORD).zip((0..).step_by(8));
                let mut word = bytes.fold(0, |word, (byte, shift)| word | i64::from(byte) << shift);
                for j in group.clone().rev() {
                    let (least, bits) = fields[j];
                    (row[j], word) = (least + (word & ((1 << bits) - 1)), word >> bits);
                }
            }
            matrix.push(self.ctx, &row)?;
        }
        Ok(matrix)
    }

    fn rows(&mut self) -> Result<Vec<Vector>> {
        self.optional_rows()?.ok_or_else(damaged)
    }
}

impl Cone {
    /// One row, from which [`unpack`](Self::unpack) makes the same cone, with all that it knows.
    pub fn pack(&self, ctx: &Context) -> Result<Matrix> {
        let (mut writer, given) =
            (Writer { ctx, words: Vec::new(), last: 0, filled: 0 }, &self.constraints);
        writer.number(given.dimension as u64);
        writer.number(given.is_inhomogeneous.into());
        writer.number(given.is_polytope.into());
        writer.rows(given.generators.as_deref())?;
        for rows in [&given.inequalities, &given.equations, &given.congruences] {
            writer.rows(Some(rows))?;
        }
        writer.rows(Some(std::slice::from_ref(&given.moduli)))?;
        writer.rows(Some(given.grading.as_slice()))?;
        writer.rows(self.quotient.get().map(|cone| &cone.basis[..]))?;
        if let Some(cone) = self.quotient.get() {
            writer.rows(Some(&cone.lines.rows))?;
            writer.matrix(Some(&cone.forms.matrix))?;
            writer.rows(cone.generators.as_deref())?;
            writer.matrix(cone.given_facets.as_ref())?;
            writer.rows(cone.rays.get().map(|rows| &rows[..]))?;
        }
        let mut words = writer.words;
        words.extend((writer.filled > 0).then_some(writer.last as i64));
        words.push(checksum(&words));
        Ok(Rows::from_entries(words.len(), words).into())
    }

    /// The cone that [`pack`](Self::pack) gave this row for.
    pub fn unpack(ctx: &Context, packed: &Matrix) -> Result<Cone> {
        let mut words = ctx.filled(0, packed.width())?;
        let is_read = packed.len() == 1 && packed.read_i64(0, &mut words);
        if !is_read || words.pop() != Some(checksum(&words)) || words.is_empty() {
            return Err(damaged());
        }
        let mut bytes = Vec::new();
        ctx.reserve(&mut bytes, words.len() * BYTES_PER_WORD)?;
        words
            .iter()
            .for_each(|word| bytes.extend_from_slice(&word.to_le_bytes()[..BYTES_PER_WORD]));
        let mut reader = Reader { ctx, bytes: bytes.into_iter() };
        let dimension = reader.number() as usize;
        let cone = Cone::from(Constraints {
            dimension,
            is_inhomogeneous: reader.number() == 1,
            is_polytope: reader.number() == 1,
            generators: reader.optional_rows()?,
            inequalities: reader.rows()?,
            equations: reader.rows()?,
            congruences: reader.rows()?,
            moduli: reader.rows()?.concat(),
            grading: reader.rows()?.pop(),
        });
        if let Some(basis) = reader.optional_rows()? {
            let quotient = Quotient {
                dimension,
                lines: Echelon::new(ctx, reader.rows()?)?,
                forms: reader.matrix(basis.len())?.ok_or_else(damaged)?.into(),
                basis,
                generators: reader.optional_rows()?,
                given_facets: reader.matrix(dimension)?,
                rays: reader.optional_rows()?.map(Into::into).unwrap_or_default(),
                pyramids: None,
            };
            cone.quotient.get_or_init(|| quotient);
        }
        Ok(cone)
    }
}
