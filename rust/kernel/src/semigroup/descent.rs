//! The search that subtracts multiples of one generator after another from an element of ℕᵈ, with
//! no algebra beforehand. The last generator that uses a coordinate has to clear it, and the
//! generators are ordered to make that happen soon.

use super::pointed::Pointed;
use crate::arith::{Integer, Vector, vector};
use crate::control::{Context, Result};
use crate::points::{Side, Tower};

#[derive(Default)]
pub(super) struct Order {
    /// The generators that may occur, in the order of their turns.
    pub positions: Vec<usize>,
    /// For each coordinate, the last turn that changes it.
    last_turns: Vec<usize>,
    /// No coordinate is cleared in the first half of the turns.
    pub is_dense: bool,
}

impl Order {
    /// `None` if the element plainly has no factorization.
    pub fn new(ctx: &Context, monoid: &Pointed, element: &[Integer]) -> Result<Option<Order>> {
        let (generators, degrees, width) = (&monoid.generators, &monoid.degrees, element.len());
        ctx.tick(generators.len() * (width + 32))?;
        let room = monoid.degree(element) - degrees.iter().min().unwrap_or(&Integer::ZERO);
        let fits = |&i: &usize| match degrees[i] <= room {
            true => generators[i].iter().zip(element).all(|(x, y)| x <= y),
            false => generators[i] == element,
        };
        let mut waiting: Vec<usize> = (0..generators.len()).filter(fits).collect();
        waiting.sort_by(|&a, &b| degrees[b].cmp(&degrees[a]));
        let support = |i: usize| (0..width).filter(move |&j| !generators[i][j].is_zero());
        let mut users = vec![0usize; width];
        waiting.iter().flat_map(|&i| support(i)).for_each(|j| users[j] += 1);
        if (0..width).any(|j| users[j] == 0 && !element[j].is_zero()) {
            return Ok(None);
        }
        let is_dense = users.iter().all(|&count| count == 0 || 2 * count > waiting.len());
        let (mut positions, mut last_turns) = (Vec::with_capacity(waiting.len()), vec![0; width]);
        while let Some(rarest) = (0..width).filter(|&j| users[j] > 0).min_by_key(|&j| users[j]) {
            ctx.tick(waiting.len() + width * (users[rarest] + 1))?;
            for i in waiting.extract_if(.., |&mut i| !generators[i][rarest].is_zero()) {
                for j in support(i) {
                    users[j] -= 1;
                    last_turns[j] = positions.len();
                }
                positions.push(i);
            }
        }
        Ok(Some(Order { positions, last_turns, is_dense }))
    }

    /// A tower and its origin. A point holds the multiples, and then what is left of the element.
    pub fn tower(
        &self,
        ctx: &Context,
        generators: &[Vector],
        element: &[Integer],
    ) -> Result<(Tower<Integer>, Vector)> {
        let turns = self.positions.len();
        let mut tower = Tower::new(turns);
        let mut is_open = vec![false; element.len()];
        for (turn, &i) in self.positions.iter().enumerate() {
            ctx.tick(16 * element.len())?;
            let entries = generators[i].iter().enumerate().filter(|(_, entry)| !entry.is_zero());
            let step = entries.clone().map(|(j, entry)| (turns + j, -entry));
            tower.push_level([(turn, Integer::ONE)].into_iter().chain(step));
            let open = (0..element.len()).filter(|&j| is_open[j]);
            tower.set_key(turn, open.map(|j| [(turns + j, Integer::ONE)]));
            tower.push_bound(Side::Below, Integer::ONE, []);
            for (j, entry) in entries {
                tower.push_bound(Side::Above, entry.clone(), [(turns + j, Integer::ONE)]);
                is_open[j] = turn < self.last_turns[j];
                if !is_open[j] {
                    tower.push_bound(Side::Below, entry.clone(), [(turns + j, -Integer::ONE)]);
                }
            }
        }
        Ok((tower, [&vector::zero(turns), element].concat()))
    }
}
