//! Stores the paths of each pair of terminals through the design, so that a change needs to recheck only the
//! pairs whose paths it cuts.

use std::ops::Range;

use crate::graph::{EdgeId, Link};

/// The route, meaning the set of disjoint paths, of every pair of terminals. Changes since the last commit
/// can be undone.
#[derive(Clone)]
pub(super) struct Routes {
    /// The steps of every pair's paths, one path after another. The steps of replaced paths stay in the list
    /// until it is compacted.
    steps: Vec<Link>,
    of_pair: Vec<Route>,
    replaced: Vec<(usize, Route)>,
    committed_steps: usize,
    compact_at: usize,
}

#[derive(Clone, Default)]
struct Route {
    steps: Range<usize>,
    /// A Bloom filter of the route's edges, with a bit for each id modulo 256.
    filter: [u64; 4],
}

fn filter_bit(edge: EdgeId) -> (usize, u64) {
    (edge.index() / 64 % 4, 1 << (edge.index() % 64))
}

impl Routes {
    pub(super) fn new(pair_count: usize) -> Self {
        let of_pair = vec![Route::default(); pair_count];
        Self { steps: Vec::new(), of_pair, replaced: Vec::new(), committed_steps: 0, compact_at: 0 }
    }

    #[inline]
    pub(super) fn of(&self, pair: usize) -> &[Link] {
        &self.steps[self.of_pair[pair].steps.clone()]
    }

    /// The pairs with a path along `edge`.
    pub(super) fn using(&self, edge: EdgeId) -> impl Iterator<Item = usize> {
        let (word, bit) = filter_bit(edge);
        let likely = self.of_pair.iter().enumerate().filter(move |(_, route)| route.filter[word] & bit != 0);
        likely.map(|(pair, _)| pair).filter(move |&pair| self.of(pair).iter().any(|step| step.edge == edge))
    }

    /// Replaces the stored paths of `pair` with the steps that `write` appends to its argument.
    pub(super) fn replace(&mut self, pair: usize, write: impl FnOnce(&mut Vec<Link>)) {
        let start = self.steps.len();
        write(&mut self.steps);
        let mut route = Route { steps: start..self.steps.len(), filter: [0; 4] };
        for (word, bit) in self.steps[start..].iter().map(|step| filter_bit(step.edge)) {
            route.filter[word] |= bit;
        }
        self.replaced.push((pair, std::mem::replace(&mut self.of_pair[pair], route)));
    }

    pub(super) fn commit(&mut self) {
        self.replaced.clear();
        if self.steps.len() > self.compact_at {
            let mut live = Vec::with_capacity(self.steps.len());
            for route in &mut self.of_pair {
                let start = live.len();
                live.extend_from_slice(&self.steps[route.steps.clone()]);
                route.steps = start..live.len();
            }
            self.compact_at = 4 * live.len();
            self.steps = live;
        }
        self.committed_steps = self.steps.len();
    }

    pub(super) fn undo(&mut self) {
        for (pair, route) in self.replaced.drain(..).rev() {
            self.of_pair[pair] = route;
        }
        self.steps.truncate(self.committed_steps);
    }
}
