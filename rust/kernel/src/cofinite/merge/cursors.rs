//! The translates of a growing sorted list, merged by a heap.

use crate::arith::{Int, Rows};
use crate::control::{Context, Overflow, Result};

/// For each generator, a place in the list of elements; it offers the sum of the two.
pub(super) struct Cursors<T> {
    pub generators: Rows<T>,
    /// The list, from the slowest cursor on or a little before it.
    list: Vec<T>,
    /// For each cursor, where in `list` the element after its offer starts.
    places: Vec<usize>,
    offers: Rows<T>,
    /// The cursors with an offer, as a binary heap with the least on top.
    heap: Vec<usize>,
    /// The cursors at the end of the list.
    waiting: Vec<usize>,
}

impl<T: Int> Cursors<T> {
    pub fn new(generators: Rows<T>) -> Self {
        let (count, offers) = (generators.len(), generators.clone());
        let (places, waiting) = (vec![0; count], (0..count).collect());
        Cursors { generators, list: Vec::new(), places, offers, heap: Vec::new(), waiting }
    }

    pub fn append(&mut self, ctx: &Context, element: &[T]) -> Result<()> {
        if self.list.len() + element.len() > self.list.capacity() {
            let passed = self.places.iter().copied().min().unwrap_or(0);
            if passed > self.list.len() / 4 {
                self.list.drain(..passed);
                self.places.iter_mut().for_each(|place| *place -= passed);
            }
            ctx.reserve(&mut self.list, element.len())?;
        }
        self.list.extend_from_slice(element);
        while let Some(cursor) = self.waiting.pop() {
            self.advance(cursor)?;
            self.heap.push(cursor);
            self.sift_up(self.heap.len() - 1);
        }
        Ok(())
    }

    /// Takes the least offer, if there is one, and marks the cursors that made it.
    pub fn next(&mut self, ctx: &Context, least: &mut [T], offered: &mut [bool]) -> Result<bool> {
        let Some(&top) = self.heap.first() else { return Ok(false) };
        ctx.tick((offered.len() + 16) * least.len())?;
        least.clone_from_slice(&self.offers[top]);
        offered.fill(false);
        while let Some(&top) = self.heap.first().filter(|&&top| self.offers[top].iter().eq(&*least))
        {
            offered[top] = true;
            if self.places[top] < self.list.len() {
                self.advance(top)?;
            } else {
                self.waiting.push(self.heap.swap_remove(0));
            }
            self.sift_top_down();
        }
        Ok(true)
    }

    fn advance(&mut self, cursor: usize) -> Result<(), Overflow> {
        let terms = self.list[self.places[cursor]..].iter().zip(&self.generators[cursor]);
        for (entry, (x, y)) in self.offers[cursor].iter_mut().zip(terms) {
            *entry = x.plus(y)?;
        }
        self.places[cursor] += self.generators.width();
        Ok(())
    }

    #[inline(always)]
    fn precedes(&self, i: usize, j: usize) -> bool {
        self.offers[self.heap[i]].iter().lt(&self.offers[self.heap[j]])
    }

    fn sift_up(&mut self, mut i: usize) {
        while i > 0 && self.precedes(i, (i - 1) / 2) {
            self.heap.swap(i, (i - 1) / 2);
            i = (i - 1) / 2;
        }
    }

    fn sift_top_down(&mut self) {
        let (mut i, mut child) = (0, 1);
        while child < self.heap.len() {
            child += usize::from(child + 1 < self.heap.len() && self.precedes(child + 1, child));
            if !self.precedes(child, i) {
                break;
            }
            self.heap.swap(i, child);
            (i, child) = (child, 2 * child + 1);
        }
    }
}
