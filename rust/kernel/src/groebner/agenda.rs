//! The work that Buchberger's algorithm has left, in windows of degrees.

use crate::arith::Int;
use crate::control::{Context, Result};
use hashbrown::HashMap;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Two positions: of a later move and an earlier one, or [`INPUT`] and that of an input.
#[derive(Clone, Copy)]
pub(super) struct Task(pub u32, pub u32);

/// Within one degree, inputs come after the pairs.
pub(super) const INPUT: u32 = u32::MAX;

/// Lists start with this much room, since with many distinct degrees most stay that short.
const FIRST_CAPACITY: usize = 4;

pub(super) struct Agenda<D> {
    /// The number of degrees in a window.
    span: D,
    windows: HashMap<D, Vec<(D, Task)>>,
    numbers: BinaryHeap<Reverse<D>>,
    spare: Vec<Vec<(D, Task)>>,
}

impl<D: Int> Agenda<D> {
    pub fn new(span: D) -> Self {
        Agenda { span, windows: HashMap::new(), numbers: BinaryHeap::new(), spare: Vec::new() }
    }

    /// Pairs of one degree are done in the order in which they come.
    pub fn extend(&mut self, ctx: &Context, tasks: &[(D, Task)]) -> Result<()> {
        let mut rest = tasks;
        while let Some((degree, _)) = rest.first() {
            let number = degree.floor_quotient(&self.span);
            let start = number.times(&self.span)?;
            let window = start.clone()..start.plus(&self.span)?;
            let length = rest.iter().take_while(|task| window.contains(&task.0)).count();
            let run = rest.split_off(..length).unwrap_or_default();
            ctx.tick(10 + 2 * run.len())?;
            let list = self.windows.entry(number).or_insert_with_key(|number| {
                self.numbers.push(Reverse(number.clone()));
                self.spare.pop().unwrap_or_else(|| Vec::with_capacity(FIRST_CAPACITY))
            });
            if list.len() + run.len() >= 1 << 10 {
                ctx.reserve(list, run.len())?;
            }
            list.extend_from_slice(run);
        }
        Ok(())
    }

    /// Replaces `tasks` by those of the lowest window, in order. Returns whether there is one.
    pub fn next_window(&mut self, ctx: &Context, tasks: &mut Vec<(D, Task)>) -> Result<bool> {
        let lowest = self.numbers.pop().and_then(|Reverse(number)| self.windows.remove(&number));
        let Some(mut list) = lowest else { return Ok(false) };
        ctx.tick(8 * list.len())?;
        ctx.afford(size_of_val(&list[..]) / 2)?;
        list.sort_by(|a, b| a.0.cmp(&b.0).then((a.1.0 == INPUT).cmp(&(b.1.0 == INPUT))));
        std::mem::swap(tasks, &mut list);
        if list.capacity() <= 16 * FIRST_CAPACITY {
            list.clear();
            self.spare.push(list);
        }
        Ok(true)
    }
}
