//! From the solutions of presolved blocks back to those of the whole system.

use crate::arith::{Int, Integer, Matrix, Rows};
use crate::control::{Context, Result};

/// Collects the answer. The value of a merged unknown is shared among its class in every way.
pub(super) struct Expansion {
    answer: Matrix,
    only_last_at_one: bool,
}

impl Expansion {
    pub fn new(width: usize, at_most_one: Option<usize>) -> Self {
        Expansion { answer: Matrix::new(width), only_last_at_one: at_most_one.is_some() }
    }

    /// Column `j` of `solutions` is the sum of the unknowns `classes[j]`.
    pub fn add(&mut self, ctx: &Context, solutions: Matrix, classes: &[Vec<usize>]) -> Result<()> {
        if classes.len() == self.answer.width() && !self.only_last_at_one {
            self.answer = solutions;
            return Ok(());
        }
        ctx.phase("expanding");
        with_rows!(&solutions.0, rows => self.add_rows(ctx, rows, classes))
    }

    pub fn finish(self) -> Matrix {
        self.answer
    }

    fn add_rows<T: Int>(
        &mut self,
        ctx: &Context,
        rows: &Rows<T>,
        classes: &[Vec<usize>],
    ) -> Result<()> {
        let only_last_at_one = self.only_last_at_one;
        let wanted = rows.iter().filter(|row| !only_last_at_one || row.last() == Some(&T::ONE));
        let shared: Vec<_> = (0..classes.len()).filter(|&j| classes[j].len() > 1).collect();
        let mut count = self.answer.len();
        for row in wanted.clone() {
            ctx.tick(16 * row.len())?;
            let ways = shared.iter().map(|&j| compositions(&row[j].to_integer(), classes[j].len()));
            count = count.saturating_add(ways.fold(1, usize::saturating_mul));
        }
        ctx.afford_answer(count, self.answer.width())?;
        let mut full = vec![T::ZERO; self.answer.width()];
        for row in wanted {
            classes.iter().zip(row).for_each(|(class, total)| full[class[0]] = total.clone());
            'ways: loop {
                self.answer.push_answer(ctx, &full)?;
                for &j in &shared {
                    if next_composition(&mut full, &classes[j])? {
                        continue 'ways;
                    }
                }
                break;
            }
        }
        Ok(())
    }
}

/// The number of ways to write `total` as an ordered sum of `parts` terms, or `usize::MAX`.
fn compositions(total: &Integer, parts: usize) -> usize {
    let small = total.saturating_usize().min(parts - 1);
    let large = total + Integer::from(parts - 1 - small);
    let mut count = Integer::ONE;
    for k in (1..=small).map(Integer::from) {
        count = count * (&large + &k) / k;
        if count.to_i64().is_none() {
            break;
        }
    }
    count.saturating_usize()
}

/// Steps to the next way of sharing among `class`. After the last it returns `false`, with
/// everything back on the first member.
fn next_composition<T: Int>(row: &mut [T], class: &[usize]) -> Result<bool> {
    let Some(first) = class.iter().position(|&j| row[j] != T::ZERO) else { return Ok(false) };
    let moved = std::mem::take(&mut row[class[first]]);
    let Some(&next) = class.get(first + 1) else {
        row[class[0]] = moved;
        return Ok(false);
    };
    row[class[0]] = moved.minus(&T::ONE)?;
    row[next] = row[next].plus(&T::ONE)?;
    Ok(true)
}
