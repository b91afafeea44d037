//! Gives an ant the pairs of terminals that need paths, one by one. A group of terminals that all need paths
//! to each other is never expanded into a full list of pairs.

use rand::rngs::ChaCha8Rng;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rustc_hash::FxHashMap;

use crate::algorithms::colony::PairOrder;
use crate::problem::{Group, Requirement, Requirements};

/// Yields every pair of terminals that needs paths, in listed or in uniformly random order.
///
/// The individually listed pairs are one source, and each group of terminals is another. Every source has its
/// own random generator, so discarding a group changes neither the order of the other pairs nor the ant's
/// later draws.
pub(crate) struct PairQueue<'a> {
    requirements: &'a Requirements,
    sources: Vec<Source<'a>>,
}

struct Source<'a> {
    pairs: Pairs<'a>,
    left: u64,
    /// The random numbers that shuffle this source, or `None` if the pairs go in listed order.
    rng: Option<ChaCha8Rng>,
    /// The simulated time of this source's next pair; the source with the earliest time goes next. The waits
    /// are exponentially distributed, which interleaves the sources uniformly.
    due: f64,
}

enum Pairs<'a> {
    /// The remaining individually listed pairs, with the next one at the end.
    Single(Vec<Requirement>),
    /// The pairs within one group of terminals, numbered and then shuffled lazily by Fisher-Yates. `moved`
    /// stores only the numbers that the shuffle has displaced.
    Group { index: usize, group: &'a Group, moved: FxHashMap<u64, u64> },
}

impl<'a> PairQueue<'a> {
    pub(crate) fn new(requirements: &'a Requirements, order: PairOrder, rng: &mut ChaCha8Rng) -> Self {
        let mut source = |mut pairs: Pairs<'a>, left: u64| {
            let mut rng = (order == PairOrder::Shuffled).then(|| ChaCha8Rng::seed_from_u64(rng.random()));
            if let (Pairs::Single(pairs), Some(rng)) = (&mut pairs, &mut rng) {
                pairs.shuffle(rng);
            }
            let mut source = Source { pairs, left, rng, due: 0.0 };
            source.draw_due_time();
            source
        };
        let listed = requirements.listed();
        let mut sources =
            vec![source(Pairs::Single(listed.iter().rev().copied().collect()), listed.len() as u64)];
        for (index, group) in requirements.groups().iter().enumerate() {
            let size = group.members.len() as u64;
            sources.push(source(
                Pairs::Group { index, group, moved: FxHashMap::default() },
                size * (size - 1) / 2,
            ));
        }
        Self { requirements, sources }
    }

    /// Drops the remaining pairs of the group with this `index`.
    pub(super) fn discard(&mut self, index: usize) {
        self.sources[index + 1].left = 0;
    }
}

impl Iterator for PairQueue<'_> {
    /// A pair, and the index of the group that it comes from, if any.
    type Item = (Requirement, Option<usize>);

    fn next(&mut self) -> Option<Self::Item> {
        if let [Source { pairs: Pairs::Single(pairs), .. }] = &mut self.sources[..] {
            return pairs.pop().map(|pair| (pair, None));
        }
        loop {
            let sources = self.sources.iter_mut().filter(|source| source.left > 0);
            let (pair, group) = sources.min_by(|one, other| one.due.total_cmp(&other.due))?.take()?;
            // A requirement is skipped if another one asks for more paths between the same two terminals.
            if pair.paths == self.requirements.between(pair.a, pair.b) {
                return Some((pair, group));
            }
        }
    }
}

impl Source<'_> {
    fn take(&mut self) -> Option<(Requirement, Option<usize>)> {
        self.left -= 1;
        let last = self.left;
        let taken = match &mut self.pairs {
            Pairs::Single(pairs) => (pairs.pop()?, None),
            Pairs::Group { index, group, moved } => {
                let mut number = moved.remove(&last).unwrap_or(last);
                let drawn = self.rng.as_mut().map_or(last, |rng| rng.random_range(0..=last));
                if drawn != last {
                    number = moved.insert(drawn, number).unwrap_or(drawn);
                }
                (pair_from_end(group, number), Some(*index))
            }
        };
        self.draw_due_time();
        Some(taken)
    }

    fn draw_due_time(&mut self) {
        if let Some(rng) = &mut self.rng {
            self.due -= (1.0 - rng.random::<f64>()).ln() / self.left as f64;
        }
    }
}

/// Returns the pair of `group` at position `number`, counting backwards from the group's last pair in listed
/// order.
fn pair_from_end(group: &Group, number: u64) -> Requirement {
    let row = ((8 * number + 1).isqrt() - 1) / 2;
    let column = number - row * (row + 1) / 2;
    let from_end = |steps: u64| group.members[group.members.len() - 1 - steps as usize];
    Requirement { a: from_end(row + 1), b: from_end(column), paths: group.paths }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::NodeId;

    fn two_single_pairs_and_a_group() -> Requirements {
        let mut requirements = Requirements::default();
        requirements.require(NodeId::new(7), NodeId::new(6), 2);
        requirements.require(NodeId::new(1), NodeId::new(6), 1);
        requirements.require_among((0..4).map(NodeId::new), 1);
        requirements
    }

    fn queue(requirements: &Requirements, order: PairOrder, seed: u64) -> PairQueue<'_> {
        PairQueue::new(requirements, order, &mut ChaCha8Rng::seed_from_u64(seed))
    }

    #[test]
    fn listed_order_is_the_instances() {
        let requirements = two_single_pairs_and_a_group();
        assert!(queue(&requirements, PairOrder::Listed, 1).map(|(pair, _)| pair).eq(requirements.pairs()));
    }

    #[test]
    fn shuffling_puts_every_pair_in_every_place_equally_often() {
        let requirements = two_single_pairs_and_a_group();
        let listed: Vec<_> = requirements.pairs().collect();
        let mut counts = [[0; 8]; 8];
        for seed in 0..8000 {
            let order: Vec<_> = queue(&requirements, PairOrder::Shuffled, seed).collect();
            for (pair, places) in listed.iter().zip(&mut counts) {
                places[order.iter().position(|(other, _)| other == pair).unwrap()] += 1;
            }
        }
        // Each count is expected to be 1000, and may be off by four standard deviations.
        assert!(counts.as_flattened().iter().all(|count| (880..=1120).contains(count)), "{counts:?}");
    }
}
