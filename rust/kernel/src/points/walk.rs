//! A depth-first walk through a tower, which can be paused and split.

use super::Goal;
use super::script::{Piece, Script};
use super::tower::{Programs, Tower};
use crate::arith::Int;
use crate::control::{Context, Overflow, Result};
use crate::index::RowSet;

/// A walk remembers nothing until it has done this much work, which tiny ones never do.
const WORK_WITHOUT_MEMO: usize = 1 << 10;
/// A level stops remembering when so many keys have not been met again once in 128.
const KEYS_ON_TRIAL: usize = 1 << 15;
const MEMO_BYTES: usize = 1 << 29;

pub(super) struct Walk<T> {
    goal: Goal,
    /// The origin plus the multiples in `choices`; its node has not been visited yet.
    point: Vec<T>,
    /// The depth of the first choice.
    root: usize,
    choices: Vec<Choice<T>>,
    memos: Vec<Option<Memo<T>>>,
    memo_bytes: usize,
    key: Vec<T>,
    programs: Vec<Option<Box<Programs>>>,
    pub script: Script,
    pub work: usize,
    pub is_done: bool,
}

/// The multiple of one step. Those tried so far, `low..=high`, grow to fill `first..=last`.
struct Choice<T> {
    value: T,
    first: T,
    low: T,
    high: T,
    last: T,
    /// The node's number in the memo of its level.
    entry: Option<usize>,
}

/// The nodes of one level by their keys, and which points of the script each has led to.
struct Memo<T> {
    keys: RowSet<T>,
    spans: Vec<(usize, usize)>,
    hits: usize,
}

enum Recall {
    Seen { start: usize, end: usize },
    New(Option<usize>),
}

impl<T: Int> Choice<T> {
    fn new(goal: Goal, first: T, last: T, entry: Option<usize>) -> Result<Self, Overflow> {
        let value = match goal {
            Goal::All => first.clone(),
            Goal::Central => first.plus(&last)?.floor_quotient(&T::from_i64(2)?),
            Goal::Greedy => last.clone(),
        };
        Ok(Choice { low: value.clone(), high: value.clone(), value, first, last, entry })
    }

    /// Moves to the next multiple, on alternate sides, and returns by how much.
    #[inline]
    fn advance(&mut self) -> Result<Option<T>, Overflow> {
        let next = if self.low > self.first && (self.value == self.high || self.high == self.last) {
            self.low = self.low.minus(&T::ONE)?;
            self.low.clone()
        } else if self.high < self.last {
            self.high = self.high.plus(&T::ONE)?;
            self.high.clone()
        } else {
            return Ok(None);
        };
        let change = next.minus(&self.value)?;
        self.value = next;
        Ok(Some(change))
    }

    /// Gives up about half of the multiples that are left, and returns their range.
    fn split(&mut self) -> Result<Option<(T, T)>, Overflow> {
        if self.low > self.first {
            let first = std::mem::replace(&mut self.first, self.low.clone());
            return Ok(Some((first, self.low.minus(&T::ONE)?)));
        }
        if self.high == self.last {
            return Ok(None);
        }
        let kept = self.high.plus(&self.last)?.floor_quotient(&T::from_i64(2)?);
        Ok(Some((kept.plus(&T::ONE)?, std::mem::replace(&mut self.last, kept))))
    }
}

impl<T: Int> Walk<T> {
    pub fn new(tower: &Tower<T>, origin: Vec<T>, goal: Goal) -> Self {
        Walk {
            goal,
            is_done: !tower.admits(&origin),
            point: origin,
            root: 0,
            choices: Vec::with_capacity(tower.levels.len()),
            memos: Vec::new(),
            memo_bytes: 0,
            key: Vec::new(),
            programs: Vec::new(),
            script: Script::new(tower.width),
            work: 0,
        }
    }

    /// Goes on until the walk is done, or has done this much more work.
    pub fn resume(&mut self, ctx: &Context, tower: &Tower<T>, work: usize) -> Result<()> {
        let limit = self.work.saturating_add(work);
        while !self.is_done && self.work < limit {
            if !self.visit(ctx, tower)? {
                let is_satisfied = self.goal != Goal::All && self.script.count > 0;
                self.is_done = is_satisfied || !self.backtrack(tower)?;
            }
        }
        Ok(())
    }

    /// Deals with the present node, and returns whether that led down to a child.
    #[inline]
    fn visit(&mut self, ctx: &Context, tower: &Tower<T>) -> Result<bool> {
        let depth = self.root + self.choices.len();
        let Some(level) = tower.levels.get(depth) else {
            self.script.push(ctx, &self.point, Piece::Run { count: 1 })?;
            return Ok(false);
        };
        self.work += level.work;
        ctx.tick(level.work)?;
        let programs = level.programs.as_ref().map(|shared| {
            self.programs.resize_with(tower.levels.len(), || None);
            &mut **self.programs[depth].get_or_insert_with(|| shared.clone())
        });
        let Some((first, last)) = tower.range(ctx, depth, &self.point, programs)? else {
            return Ok(false);
        };
        if self.goal == Goal::All && depth + 1 == tower.levels.len() {
            let count = last.minus(&first)?.to_integer().saturating_usize().saturating_add(1);
            tower.shift(depth, &first, &mut self.point)?;
            self.script.push(ctx, &self.point, Piece::Run { count })?;
            tower.shift(depth, &first.negated()?, &mut self.point)?;
            return Ok(false);
        }
        let mut entry = None;
        if let Some(settled) = level.settled
            && first < last
            && (self.work > WORK_WITHOUT_MEMO || ctx.tuning().eager_threads)
        {
            match self.recall(ctx, tower, depth)? {
                Recall::New(number) => entry = number,
                Recall::Seen { start, end } if start == end => return Ok(false),
                Recall::Seen { start, end } => {
                    let piece = Piece::Repeat { count: end - start, start, settled };
                    return self.script.push(ctx, &self.point, piece).map(|()| false);
                }
            }
        }
        // Where the order of the points is free, an answer too large shows soonest in the middle.
        let manner = if level.settled.is_none() { Goal::Central } else { self.goal };
        self.choose(tower, Choice::new(manner, first, last, entry)?)?;
        Ok(true)
    }

    #[inline]
    fn choose(&mut self, tower: &Tower<T>, choice: Choice<T>) -> Result<(), Overflow> {
        tower.shift(self.root + self.choices.len(), &choice.value, &mut self.point)?;
        self.choices.push(choice);
        Ok(())
    }

    /// Moves to the next node that is no descendant of the present one, if there is any.
    #[inline]
    fn backtrack(&mut self, tower: &Tower<T>) -> Result<bool, Overflow> {
        while let Some(position) = self.choices.len().checked_sub(1) {
            let (depth, choice) = (self.root + position, &mut self.choices[position]);
            if let Some(change) = choice.advance()? {
                return tower.shift(depth, &change, &mut self.point).map(|()| true);
            }
            tower.shift(depth, &choice.value.negated()?, &mut self.point)?;
            if let Some(entry) = choice.entry
                && let Some(memo) = &mut self.memos[depth]
            {
                memo.spans[entry].1 = self.script.count;
            }
            self.choices.pop();
        }
        Ok(false)
    }

    fn recall(&mut self, ctx: &Context, tower: &Tower<T>, depth: usize) -> Result<Recall> {
        self.memos.resize_with(tower.levels.len(), || None);
        let memo = &mut self.memos[depth];
        if memo.as_ref().is_some_and(|it| it.spans.len() > KEYS_ON_TRIAL.max(128 * it.hits)) {
            return Ok(Recall::New(None));
        }
        tower.key(depth, &self.point, &mut self.key)?;
        self.work += 24 + 4 * self.key.len();
        let keys = || RowSet::new(self.key.len());
        let memo = memo.get_or_insert_with(|| Memo { keys: keys(), spans: Vec::new(), hits: 0 });
        let has_room =
            self.memo_bytes < 1 << 16 || self.memo_bytes < MEMO_BYTES.min(ctx.memory() / 8);
        let seen = if has_room {
            let (number, is_new) = memo.keys.insert(ctx, &self.key)?;
            if is_new {
                self.memo_bytes += 48 + size_of_val(&self.key[..]);
                ctx.reserve(&mut memo.spans, 1)?;
                memo.spans.push((self.script.count, self.script.count));
                return Ok(Recall::New(Some(number)));
            }
            Some(number)
        } else {
            memo.keys.position(&self.key)
        };
        let Some((start, end)) = seen.map(|number| memo.spans[number]) else {
            return Ok(Recall::New(None));
        };
        memo.hits += 1;
        Ok(Recall::Seen { start, end })
    }

    /// Hands some of the nodes nearest to the root over to a new walk. The tower must have no keys.
    pub fn split(&mut self, tower: &Tower<T>) -> Result<Option<Walk<T>>, Overflow> {
        for position in 0..self.choices.len() {
            let Some((first, last)) = self.choices[position].split()? else { continue };
            let mut other = Walk::new(tower, self.point.clone(), self.goal);
            for (later, choice) in self.choices.iter().enumerate().skip(position) {
                tower.shift(self.root + later, &choice.value.negated()?, &mut other.point)?;
            }
            other.root = self.root + position;
            other.choose(tower, Choice::new(Goal::Central, first, last, None)?)?;
            return Ok(Some(other));
        }
        Ok(None)
    }
}
