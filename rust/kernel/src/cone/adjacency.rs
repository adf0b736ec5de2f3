//! The combinatorial step of the double description method: which extreme rays span an edge.

use crate::control::{Context, Result};

/// For each extreme ray of a cone, the set of inequalities that it satisfies strictly.
#[derive(Clone, Debug)]
pub(crate) struct Supports {
    words: usize,
    bits: Vec<u64>,
}

impl Supports {
    /// No rays yet; inequalities are numbered below `inequalities`.
    pub(crate) fn new(inequalities: usize) -> Self {
        Self { words: inequalities.div_ceil(64).max(1), bits: Vec::new() }
    }

    pub(crate) fn len(&self) -> usize {
        self.bits.len() / self.words
    }

    pub(crate) fn contains(&self, ray: usize, inequality: usize) -> bool {
        self.of(ray)[inequality / 64] >> (inequality % 64) & 1 == 1
    }

    fn of(&self, ray: usize) -> &[u64] {
        &self.bits[ray * self.words..][..self.words]
    }

    /// Adds a ray that is strict on the given inequalities only.
    pub(crate) fn push(&mut self, strict: impl IntoIterator<Item = usize>) {
        let ray = self.len();
        self.bits.resize(self.bits.len() + self.words, 0);
        for inequality in strict {
            self.insert(ray, inequality);
        }
    }

    /// Adds a positive combination of two rays of `from`; a ray paired with itself is copied.
    pub(crate) fn push_union(&mut self, from: &Self, first: usize, second: usize) {
        let union = from.of(first).iter().zip(from.of(second));
        self.bits.extend(union.map(|(a, b)| a | b));
    }

    pub(crate) fn insert(&mut self, ray: usize, inequality: usize) {
        self.bits[ray * self.words + inequality / 64] |= 1 << (inequality % 64);
    }

    /// The pairs (p, n) from `positive` × `negative` that span an edge, or `None` once there are
    /// more than `limit`.
    ///
    /// Two rays span an edge exactly when no third ray's support lies in the union of theirs
    /// (Fukuda and Prodon). That union has at most `largest` elements: the number of inequalities
    /// so far, less the cone's dimension modulo its lines, plus 2.
    pub(crate) fn edges(
        &self,
        ctx: &Context,
        positive: &[usize],
        negative: &[usize],
        largest: usize,
        limit: usize,
    ) -> Result<Option<Vec<(usize, usize)>>> {
        let swapped = negative.len() < positive.len();
        let (few, many) = if swapped { (negative, positive) } else { (positive, negative) };
        let mut edges = Vec::new();
        if few.is_empty() {
            return Ok(Some(edges));
        }
        let mut is_partner = vec![false; self.len()];
        for &ray in many {
            is_partner[ray] = true;
        }
        let mut near = Vec::new();
        for &ray in few {
            ctx.tick(self.bits.len())?;
            self.rays_near(ray, largest, &mut near);
            ctx.reserve(&mut edges, near.len())?;
            for &(excess, partner) in near.iter().filter(|&&(_, other)| is_partner[other]) {
                let rivals = &near[..near.partition_point(|&(size, _)| size <= excess)];
                ctx.tick(rivals.len())?;
                let blocks = |&(_, third): &(usize, usize)| {
                    third != partner && self.within_union(third, ray, partner)
                };
                if !rivals.iter().any(blocks) {
                    edges.push(if swapped { (partner, ray) } else { (ray, partner) });
                }
            }
            if edges.len() > limit {
                return Ok(None);
            }
        }
        Ok(Some(edges))
    }

    /// The other rays whose union with `ray` is small enough, each after the number of
    /// inequalities that it adds, in increasing order. Only these can span or block an edge.
    fn rays_near(&self, ray: usize, largest: usize, near: &mut Vec<(usize, usize)>) {
        let own = self.of(ray);
        let size: usize = own.iter().map(|word| word.count_ones() as usize).sum();
        near.clear();
        for (other, support) in self.bits.chunks_exact(self.words).enumerate() {
            let added = support.iter().zip(own);
            let excess: usize = added.map(|(a, b)| (a & !b).count_ones() as usize).sum();
            if size + excess <= largest && other != ray {
                near.push((excess, other));
            }
        }
        near.sort_unstable();
    }

    fn within_union(&self, ray: usize, first: usize, second: usize) -> bool {
        let union = self.of(first).iter().zip(self.of(second));
        (self.of(ray).iter().zip(union)).all(|(own, (a, b))| own & !(a | b) == 0)
    }
}
