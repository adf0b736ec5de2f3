//! Parallel loops.

use super::helpers::run_rounds;
use super::{Context, Result};
use std::sync::{Mutex, PoisonError, RwLock};

/// The state of each thread that has taken part so far.
pub(crate) type States<'a, 'b, S> = &'a mut dyn Iterator<Item = &'b mut S>;

impl Context {
    /// Runs `work` on each item of `0..count`, in increasing order on each thread, and returns
    /// the state of every thread that took part (at least one).
    ///
    /// The caller works alone until the items done so far show that threads would pay, so make
    /// the items many and small.
    pub(crate) fn parallel<S: Send>(
        &self,
        count: usize,
        new_state: impl Fn() -> S + Sync,
        work: impl Fn(&Context, &mut S, usize) -> Result<()> + Sync,
    ) -> Result<Vec<S>> {
        if count < 2 || !self.may_share() {
            let mut state = new_state();
            (0..count).try_for_each(|item| work(self, &mut state, item))?;
            return Ok(vec![state]);
        }
        let mut count = Some(count);
        self.in_rounds(
            &mut (),
            new_state,
            |(), _| Ok(count.take()),
            |ctx, (), state, item| work(ctx, state, item),
        )
    }

    /// [`parallel`](Self::parallel) for items that own something, such as a part of a buffer. Returns their
    /// results in order.
    pub(crate) fn map_parts<P: Send, R: Send>(
        &self,
        parts: impl Iterator<Item = P>,
        work: impl Fn(&Context, P) -> Result<R> + Sync,
    ) -> Result<Vec<R>> {
        let slots: Vec<_> = parts.map(|part| Mutex::new((Some(part), None))).collect();
        self.parallel(
            slots.len(),
            || (),
            |ctx, (), i| {
                let (part, result) = &mut *slots[i].lock().unwrap_or_else(PoisonError::into_inner);
                *result = part.take().map(|part| work(ctx, part)).transpose()?;
                Ok(())
            },
        )?;
        Ok(slots.into_iter().filter_map(|slot| slot.into_inner().ok()?.1).collect())
    }

    /// [`parallel`](Self::parallel) again and again, with the same threads and states. Before each
    /// round `prepare` has `data` and the states to itself; it gives the count of items, or ends.
    pub(crate) fn in_rounds<D: Send + Sync, S: Send>(
        &self,
        data: &mut D,
        new_state: impl Fn() -> S + Sync,
        mut prepare: impl FnMut(&mut D, States<'_, '_, S>) -> Result<Option<usize>>,
        work: impl Fn(&Context, &D, &mut S, usize) -> Result<()> + Sync,
    ) -> Result<Vec<S>> {
        // A panic ends the section, so nobody sees what it poisons.
        let (data, states) = (RwLock::new(data), Mutex::new(Vec::<Option<S>>::new()));
        let states = || states.lock().unwrap_or_else(PoisonError::into_inner);
        let job = |ctx: &Context, thread_index: usize, next: &mut dyn FnMut() -> Option<usize>| {
            let data = data.read().unwrap_or_else(PoisonError::into_inner);
            let kept = states().get_mut(thread_index).and_then(Option::take);
            let mut state = kept.unwrap_or_else(&new_state);
            while let Some(item) = next() {
                work(ctx, &data, &mut state, item)?;
            }
            let mut states = states();
            let length = states.len().max(thread_index + 1);
            states.resize_with(length, || None);
            states[thread_index] = Some(state);
            Ok(())
        };
        let mut prepare = || {
            let mut data = data.write().unwrap_or_else(PoisonError::into_inner);
            prepare(&mut data, &mut states().iter_mut().flatten())
        };
        run_rounds(self, &job, &mut prepare)?;
        Ok(states().drain(..).flatten().collect())
    }
}
