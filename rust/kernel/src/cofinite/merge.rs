//! The sparse route: the complement in lexicographic order, by merging its own translates. See
//! `doc/complements.md`.

use super::difference::{Ambient, Difference};
use super::tally::Tally;
use crate::arith::{Int, Rows, Vector, vector};
use crate::control::{Context, Overflow, Result};
use crate::index::RowSet;
use std::collections::BTreeSet;

/// The solver's answers are forgotten once there are this many, to keep a count small.
const REMEMBERED_ANSWERS: usize = 1 << 18;

pub(super) fn merge<T: Int>(ctx: &Context, problem: &Difference, tally: &mut Tally) -> Result<()> {
    ctx.route("merge");
    tally.clear();
    let width = problem.width;
    // The steps come first.
    let steps: BTreeSet<&Vector> = problem.steps.iter().collect();
    let others = problem.generators.iter().filter(|generator| !steps.contains(generator));
    let mut cursors = Cursors::<T>::new(rows(ctx, width, problem.steps.iter().chain(others))?);
    let mut seeds = RowSet::<T>::new(width);
    for seed in &problem.seeds {
        seeds.insert(ctx, &vector::cast(seed)?)?;
    }
    let mut whole = Membership::<T>::new(ctx, problem)?;

    let mut element = vec![T::ZERO; width];
    let mut rest = element.clone();
    let mut offered = vec![false; cursors.generators.len()];
    tally.add(ctx, &element)?;
    cursors.append(ctx, &element)?;
    while cursors.next(ctx, &mut element, &mut offered)? {
        let mut is_missing = seeds.position(&element).is_none();
        for i in (0..problem.steps.len()).filter(|&i| !offered[i]) {
            if !is_missing {
                break;
            }
            let step = &cursors.generators[i];
            if vector::is_below(step, &element) {
                for ((entry, x), y) in rest.iter_mut().zip(&element).zip(step) {
                    *entry = x.minus(y)?;
                }
                is_missing = !whole.contains(ctx, &rest)?;
            }
        }
        if is_missing {
            tally.add(ctx, &element)?;
            cursors.append(ctx, &element)?;
        }
    }
    Ok(())
}

fn rows<'a, T: Int>(
    ctx: &Context,
    width: usize,
    vectors: impl IntoIterator<Item = &'a Vector>,
) -> Result<Rows<T>> {
    let mut rows = Rows::new(width);
    vectors.into_iter().try_for_each(|vector| rows.push_cast(ctx, vector))?;
    Ok(rows)
}

/// For each generator, a place in the list of elements; it offers the sum of the two.
struct Cursors<T> {
    generators: Rows<T>,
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
    fn new(generators: Rows<T>) -> Self {
        let (count, offers) = (generators.len(), generators.clone());
        let (places, waiting) = (vec![0; count], (0..count).collect());
        Cursors { generators, list: Vec::new(), places, offers, heap: Vec::new(), waiting }
    }

    fn append(&mut self, ctx: &Context, element: &[T]) -> Result<()> {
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
    fn next(&mut self, ctx: &Context, least: &mut [T], offered: &mut [bool]) -> Result<bool> {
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

/// Membership in B, for points of its group with no negative entry.
enum Membership<'a, T> {
    Inequalities(Rows<T>),
    Solver { problem: &'a Difference, asked: RowSet<T>, answers: Vec<bool> },
}

impl<'a, T: Int> Membership<'a, T> {
    fn new(ctx: &Context, problem: &'a Difference) -> Result<Self> {
        Ok(match &problem.ambient {
            Ambient::Cone(forms) => Self::Inequalities(rows(ctx, problem.width, forms)?),
            Ambient::Generated(_) => {
                Self::Solver { problem, asked: RowSet::new(problem.width), answers: Vec::new() }
            }
        })
    }

    fn contains(&mut self, ctx: &Context, point: &[T]) -> Result<bool> {
        match self {
            Self::Inequalities(forms) => {
                ctx.tick(forms.entries().len())?;
                for form in forms.iter() {
                    let mut terms = form.iter().zip(point);
                    if terms.try_fold(T::ZERO, |sum, (a, x)| sum.plus(&a.times(x)?))? < T::ZERO {
                        return Ok(false);
                    }
                }
                Ok(true)
            }
            Self::Solver { problem, asked, answers } => {
                if answers.len() == REMEMBERED_ANSWERS {
                    (*asked, *answers) = (RowSet::new(point.len()), Vec::new());
                }
                let (number, is_new) = asked.insert(ctx, point)?;
                if is_new {
                    answers.push(problem.contains(ctx, &vector::cast(point)?)?);
                }
                Ok(answers[number])
            }
        }
    }
}
