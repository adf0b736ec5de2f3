//! The automorphisms of a complete graph with coloured edges, by individualization and refinement.
//!
//! Each vertex has a *label*, a hash of all that is known of it, which no automorphism changes. Fixing
//! one vertex after another makes all labels distinct. A second sequence of vertices with the same labels
//! at each stage then gives a permutation. Going back from the last vertex to the first, one permutation
//! for each image that the known ones do not reach gives generators along a chain of stabilizers.

use super::Group;
use crate::control::{Context, Result};

type Labels = Vec<u64>;
type Check<'a> = dyn FnMut(&[usize]) -> Result<bool> + 'a;

/// One step of the first sequence.
struct Stage {
    /// The labels before the vertex is fixed, and their sum after.
    labels: Labels,
    vertex: usize,
    outcome: u64,
}

struct AutomorphismSearch<'a> {
    ctx: &'a Context,
    colours: &'a [Vec<u32>],
    stages: Vec<Stage>,
    /// The labels at the end of the first sequence.
    last: Labels,
}

/// The group of the automorphisms that keep the vertex `fixed` and that `check` accepts. Those must form
/// a group.
pub(super) fn automorphisms(
    ctx: &Context,
    colours: &[Vec<u32>],
    fixed: Option<usize>,
    check: &mut Check,
) -> Result<Group> {
    let mut search = AutomorphismSearch { ctx, colours, stages: Vec::new(), last: Vec::new() };
    let mut labels =
        search.refined((0..colours.len()).map(|a| mix(colours[a][a].into())).collect())?;
    if let Some(vertex) = fixed {
        labels = search.fixing(&labels, vertex)?;
    }
    while let Some(vertex) = shared_label(&labels) {
        let next = search.fixing(&labels, vertex)?;
        search.stages.push(Stage { labels, vertex, outcome: sum(&next) });
        labels = next;
    }
    search.last = labels;

    let mut group = Group { generators: Vec::new(), order: 1 };
    for (depth, Stage { labels, vertex, .. }) in search.stages.iter().enumerate().rev() {
        let mut orbit = vec![*vertex];
        for image in (0..labels.len()).filter(|&image| labels[image] == labels[*vertex]) {
            if !orbit.contains(&image)
                && let Some(found) = search.extend(depth, labels, image, check)?
            {
                group.generators.push(found);
                close(ctx, &mut orbit, &group.generators)?;
            }
        }
        group.order = group.order.saturating_mul(orbit.len());
    }
    Ok(group)
}

impl AutomorphismSearch<'_> {
    /// An automorphism that agrees with the choices behind `labels`, and maps the vertex of this stage
    /// to `image`.
    fn extend(
        &self,
        depth: usize,
        labels: &[u64],
        image: usize,
        check: &mut Check,
    ) -> Result<Option<Vec<usize>>> {
        let labels = self.fixing(labels, image)?;
        if sum(&labels) != self.stages[depth].outcome {
            return Ok(None);
        }
        let Some(next) = self.stages.get(depth + 1) else {
            let images = self.matching(&labels)?;
            return Ok(match images {
                Some(images) if check(&images)? => Some(images),
                _ => None,
            });
        };
        for image in (0..labels.len()).filter(|&image| labels[image] == next.labels[next.vertex]) {
            if let Some(found) = self.extend(depth + 1, &labels, image, check)? {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }

    /// The map from the labels at the end of the first sequence to these, if it is an automorphism.
    fn matching(&self, labels: &[u64]) -> Result<Option<Vec<usize>>> {
        self.ctx.tick(labels.len() * (32 + labels.len() / 2))?;
        let mut places: Vec<(u64, usize)> = labels.iter().copied().zip(0..).collect();
        places.sort_unstable();
        let place = |label| places.binary_search_by_key(label, |it| it.0).ok().map(|i| places[i].1);
        let images: Option<Vec<usize>> = self.last.iter().map(place).collect();
        Ok(images.filter(|images| {
            self.colours.iter().zip(images).enumerate().all(|(a, (own, &image))| {
                let other = &self.colours[image];
                own[..=a].iter().zip(images).all(|(&colour, &b)| colour == other[b])
            })
        }))
    }

    /// The colours are scalar products, so those with a few fixed vertices soon tell all vertices apart,
    /// and no further refinement is worth its cost.
    fn fixing(&self, labels: &[u64], vertex: usize) -> Result<Labels> {
        let relabel = |(&label, &colour): (&u64, &u32)| mix(label ^ u64::from(colour));
        let mut labels: Labels = labels.iter().zip(&self.colours[vertex]).map(relabel).collect();
        labels[vertex] = mix(!labels[vertex]);
        self.ctx.tick(16 + 2 * labels.len())?;
        Ok(labels)
    }

    /// Adds to each label those of the neighbours in each colour, until that tells no more apart.
    fn refined(&self, mut labels: Labels) -> Result<Labels> {
        let distinct = |labels: &[u64]| sorted(labels).chunk_by(u64::eq).count();
        let mut classes = distinct(&labels);
        while classes < labels.len() {
            self.ctx.tick(labels.len() * (labels.len() + 32))?;
            let relabel = |(label, colours): (&u64, &Vec<u32>)| {
                let edges =
                    labels.iter().zip(colours).map(|(&other, &c)| mix(other ^ u64::from(c)));
                mix(edges.fold(!*label, u64::wrapping_add))
            };
            labels = labels.iter().zip(self.colours).map(relabel).collect();
            let before = std::mem::replace(&mut classes, distinct(&labels));
            if classes <= before {
                break;
            }
        }
        self.ctx.tick(32 * labels.len())?;
        Ok(labels)
    }
}

/// A vertex that has its label in common with another.
fn shared_label(labels: &[u64]) -> Option<usize> {
    let shared = sorted(labels).windows(2).find(|pair| pair[0] == pair[1])?[0];
    labels.iter().position(|&label| label == shared)
}

fn sum(labels: &[u64]) -> u64 {
    labels.iter().fold(0, |sum, &label| sum.wrapping_add(label))
}

fn sorted(labels: &[u64]) -> Labels {
    let mut sorted = labels.to_vec();
    sorted.sort_unstable();
    sorted
}

/// Adds all images of the vertices of an orbit.
fn close(ctx: &Context, orbit: &mut Vec<usize>, generators: &[Vec<usize>]) -> Result<()> {
    let mut next = 0;
    while let Some(&vertex) = orbit.get(next) {
        ctx.tick(generators.len() * (1 + orbit.len() / 4))?;
        for generator in generators {
            if !orbit.contains(&generator[vertex]) {
                orbit.push(generator[vertex]);
            }
        }
        next += 1;
    }
    Ok(())
}

#[inline]
fn mix(bits: u64) -> u64 {
    let product = (bits ^ bits >> 29).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (product ^ product >> 32).wrapping_mul(0xd6e8_feb8_6659_fd93)
}
