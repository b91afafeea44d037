//! Ruin and repair: remove a few key paths of a design, buy back what the pairs lack, and prune.
//! The tuned colony's ants and the exact search both improve their designs with it.

mod key_path;
mod noise;
mod prices;
mod requirements;
mod router;
mod routes;
mod ruin;
mod working_design;

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use rand::RngExt;
use rand::rngs::ChaCha8Rng;
use rand::seq::{IndexedRandom, SliceRandom};

pub(crate) use noise::NoisyPrices;
pub(crate) use prices::Prices;
pub(crate) use requirements::{ReducedRequirements, highest_requirements};
pub(crate) use working_design::WorkingDesign;

use self::key_path::KeyPath;
use self::ruin::{nearby_design_node, ruin};
use super::colony::PairOrder;
use crate::graph::NodeId;
use crate::problem::Design;
use crate::search::{Event, Observer, Unfinished};

/// The removals that clear a region, and those of one move.
const REMOVALS_PER_REGION: RangeInclusive<usize> = 15..=60;
const REMOVALS_PER_MOVE: RangeInclusive<usize> = 1..=3;
const MOVES_PER_NODE: usize = 20;
/// The first temperature, as a share of the mean cost of a key path. It falls evenly to zero.
const FIRST_TEMPERATURE: f64 = 0.1;
/// The chance that a move starts next to the region rather than in it.
const OUTSIDE_CHANCE: f64 = 0.3;

pub(crate) struct RuinAndRepair<'a> {
    pub(crate) working: WorkingDesign<'a>,
    rng: ChaCha8Rng,
    /// The nodes at which moves start.
    pub(crate) region: Vec<NodeId>,
    /// The places of the pairs still to be repaired.
    pending: Vec<usize>,
    /// The moves tried so far.
    pub(crate) moves: u64,
}

impl<'a> RuinAndRepair<'a> {
    pub(crate) fn new(working: WorkingDesign<'a>, rng: ChaCha8Rng) -> Self {
        Self { working, rng, region: Vec::new(), pending: Vec::new(), moves: 0 }
    }

    /// Removes the key paths around a random terminal, and makes that the region.
    pub(crate) fn clear_region(&mut self, prices: &Prices) {
        let Some(pair) = self.working.required.pairs.choose(&mut self.rng) else { return };
        let start = if self.rng.random() { pair.a } else { pair.b };
        ruin(&mut self.working, prices, start, self.rng.random_range(REMOVALS_PER_REGION), &mut self.rng);
        self.region.clone_from(&self.working.touched);
    }

    /// Gives every pair its paths, the most demanding first.
    pub(crate) fn build(
        &mut self,
        prices: &Prices,
        order: PairOrder,
        events: &mut Observer<'_, Event>,
    ) -> Result<(), Unfinished> {
        let pairs = &self.working.required.pairs;
        let mut places: Vec<usize> = (0..pairs.len()).collect();
        if order == PairOrder::Shuffled {
            places.shuffle(&mut self.rng);
            places.sort_by_key(|&place| Reverse(pairs[place].paths));
        }
        let prices = NoisyPrices::new(&self.working, prices, &mut self.rng);
        places.into_iter().try_for_each(|place| self.working.repair(place, &prices, events))
    }

    /// Prunes, and then makes up to `most_moves` of simulated annealing in the region and wherever
    /// edges were bought. Returns the best design met; `events` sees each step that beats the best.
    pub(crate) fn anneal(
        &mut self,
        prices: &Prices,
        most_moves: usize,
        events: &mut Observer<'_, Event>,
    ) -> Design {
        let mut best = BestDesign::new(self.working.to_design());
        self.working.prune(f64::INFINITY);
        self.region.extend(&self.working.touched);
        self.region.sort_unstable();
        self.region.dedup();
        self.working.commit();
        best.consider(&self.working, events);

        let moves = most_moves.min(MOVES_PER_NODE * self.region.len());
        let key_paths = KeyPath::count(&self.working.design, self.working.required).max(1);
        let temperature = FIRST_TEMPERATURE * self.working.cost / key_paths as f64;
        for left in (0..moves).rev() {
            if self.working.check_interrupt().is_err() {
                break;
            }
            self.moves += 1;
            let slack = -temperature * left as f64 / moves as f64 * (1.0 - self.rng.random::<f64>()).ln();
            if self.try_move(prices, self.working.cost + slack).is_ok() {
                self.working.commit();
                best.consider(&self.working, events);
            } else {
                self.working.undo();
            }
        }
        events.see(|| Event::between(best.first.edge_set(), best.latest.edge_set()));
        best.latest
    }

    /// Ruins, repairs and prunes. Fails unless that gives a feasible design that costs at most `limit`.
    fn try_move(&mut self, prices: &Prices, limit: f64) -> Result<(), Unfinished> {
        let Self { working, rng, pending, .. } = self;
        let mut start = *self.region.choose(rng).ok_or(Unfinished::NoGain)?;
        if working.degree(start) == 0 || rng.random_bool(OUTSIDE_CHANCE) {
            start = nearby_design_node(working, prices, start, rng);
        }
        ruin(working, prices, start, rng.random_range(REMOVALS_PER_MOVE), rng);
        let prices = NoisyPrices::new(working, prices, rng);
        working.list_users(&working.toggled, pending);
        pending.shuffle(rng);
        // Most moves cost too much, and that shows once the terminals have their edges back.
        while let Some(at) = pending.iter().position(|&place| working.lacks_edges(place)) {
            working.repair(pending.swap_remove(at), &prices, &mut Observer::none())?;
        }
        let mut toggles_seen = 0;
        for &place in &*pending {
            let has_changed = working.toggled.len() > toggles_seen;
            if has_changed && working.cost > limit && working.cost_after_pruning_at_least() > limit {
                return Err(Unfinished::NoGain);
            }
            toggles_seen = working.toggled.len();
            working.repair(place, &prices, &mut Observer::none())?;
        }
        working.prune(limit);
        if working.cost <= limit { Ok(()) } else { Err(Unfinished::NoGain) }
    }
}

/// The cheapest designs met.
struct BestDesign {
    /// The last that watchers have seen.
    first: Design,
    /// The one that is kept, so that the search drifts among designs of equal cost.
    latest: Design,
}

impl BestDesign {
    fn new(design: Design) -> Self {
        Self { first: design.clone(), latest: design }
    }

    fn consider(&mut self, working: &WorkingDesign<'_>, events: &mut Observer<'_, Event>) {
        if working.cost < self.latest.cost() {
            let design = working.to_design();
            events.see(|| Event::between(self.first.edge_set(), design.edge_set()));
            *self = Self::new(design);
        } else if working.cost == self.latest.cost() {
            self.latest = working.to_design();
        }
    }
}
