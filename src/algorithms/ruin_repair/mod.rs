//! Ruin and repair: remove a few key paths of a design, buy back what the pairs lack, and prune.
//! The tuned colony's ants and the exact search both improve their designs with it.

mod blocks;
mod bridges;
mod check;
mod connector;
mod key_path;
mod noise;
mod prices;
mod pruning;
mod recombine;
mod region;
mod requirements;
mod rings;
mod router;
mod routes;
mod routing;
mod ruin;
#[cfg(test)]
mod tests;
mod trees;
mod working_design;

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use rand::RngExt;
use rand::rngs::ChaCha8Rng;
use rand::seq::{IndexedRandom, SliceRandom};

pub(crate) use noise::NoisyPrices;
pub(crate) use prices::Prices;
pub(crate) use recombine::recombine;
pub(crate) use region::Region;
pub(crate) use requirements::{ReducedRequirements, highest_requirements};
pub(crate) use working_design::WorkingDesign;

use self::check::Check;
use self::rings::RingRepair;
use self::ruin::{nearby_design_node, ruin};
use self::trees::TreeRepair;
use super::colony::PairOrder;
use crate::graph::{Blocks, EdgeSet, Network, NodeId};
use crate::search::{Event, Observer, Unfinished};

const REMOVALS_PER_CLEARING: RangeInclusive<usize> = 15..=60;
const REMOVALS_PER_MOVE: RangeInclusive<usize> = 1..=4;
const REMOVALS_PER_MOVE_IN_A_TREE: RangeInclusive<usize> = 1..=2;
/// Additions to a built network depend on each other over long distances, so more must change at once.
const REMOVALS_PER_MOVE_BESIDE_FREE_EDGES: RangeInclusive<usize> = 2..=7;
/// With this probability, node-disjoint pairs first get edge-disjoint paths, which are quicker to
/// find and often suffice.
const RINGS_FIRST_CHANCE: f64 = 0.25;
/// The repair of rings may exceed its limit by this share of a key path's mean cost, for pruning to win back.
const MOST_OVERSHOOT: f64 = 0.7;
/// A repair that goes pair by pair buys more in vain, so it is allowed a larger share.
const MOST_OVERSHOOT_BY_PAIRS: f64 = 1.4;
/// Repairing one pair takes about as long as a search of this many nodes.
const NODES_PER_TURN: usize = 2000;
/// The chance that a move starts next to the node that was drawn.
const ASIDE_CHANCE: f64 = 0.3;

#[derive(Clone, Copy)]
pub(crate) struct Cooling {
    /// The number of moves to try for each key path that costs anything.
    pub(crate) moves_per_path: usize,
    /// The first temperature, as a share of the mean cost of such a path. It falls evenly to zero.
    pub(crate) heat: f64,
}

pub(crate) struct RuinAndRepair<'a> {
    pub(crate) working: WorkingDesign<'a>,
    pub(crate) rng: ChaCha8Rng,
    /// The indices of the pairs still to be repaired.
    pending: Vec<usize>,
    rings: RingRepair,
    trees: TreeRepair,
}

impl<'a> RuinAndRepair<'a> {
    pub(crate) fn new(working: WorkingDesign<'a>, rng: ChaCha8Rng) -> Self {
        Self { rings: RingRepair::default(), trees: TreeRepair::default(), working, rng, pending: Vec::new() }
    }

    /// Removes the key paths around a random terminal, and returns that terminal.
    pub(crate) fn clear_around_a_terminal(&mut self, prices: &Prices) -> Option<NodeId> {
        let pair = self.working.required.pairs.choose(&mut self.rng)?;
        let start = if self.rng.random() { pair.a } else { pair.b };
        ruin(&mut self.working, prices, start, self.rng.random_range(REMOVALS_PER_CLEARING), &mut self.rng);
        Some(start)
    }

    /// Gives every pair its paths, the most demanding first.
    pub(crate) fn build(
        &mut self,
        prices: &Prices,
        order: PairOrder,
        events: &mut Observer<'_, Event>,
    ) -> Result<(), Unfinished> {
        let pairs = &self.working.required.pairs;
        let mut order_of_pairs: Vec<usize> = (0..pairs.len()).collect();
        if order == PairOrder::Shuffled {
            order_of_pairs.shuffle(&mut self.rng);
            order_of_pairs.sort_by_key(|&index| Reverse(pairs[index].paths));
        }
        let prices = NoisyPrices::new(&self.working, prices, &mut self.rng);
        let working = &mut self.working;
        // Where no routes are kept, one search of the design tells which pairs need no turn.
        let survey =
            |working: &WorkingDesign| (!working.check.keeps_routes()).then(|| Blocks::of(&working.design));
        let mut blocks = survey(working);
        let mut needless_turns = 0;
        for index in order_of_pairs {
            let pair = pairs[index];
            let purchases = working.toggled.len();
            if blocks
                .as_ref()
                .is_some_and(|it| it.paths_up_to_two(pair.a, pair.b, working.disjoint) >= pair.paths)
            {
                events.see(|| Event::Satisfied { pair, more: 0 });
                continue;
            }
            working.repair(index, &prices, events)?;
            needless_turns += usize::from(working.toggled.len() == purchases);
            if needless_turns * NODES_PER_TURN > working.design.graph().node_count() {
                blocks = survey(working);
                needless_turns = 0;
            }
        }
        Ok(())
    }

    /// Prunes, and then anneals. Returns the best design met, and the moves tried.
    /// `on_better` sees each design that beats those before it.
    fn anneal(
        &mut self,
        prices: &Prices,
        cooling: Cooling,
        mut on_better: impl FnMut(&EdgeSet),
    ) -> (EdgeSet, u64) {
        self.working.prune_priced_everywhere();
        self.working.recount();
        let mut best = self.working.design.edges().clone();
        let mut best_cost = self.working.cost;
        on_better(&best);

        let mut starts = Vec::new();
        let key_paths = self.working.list_priced_key_nodes(&mut starts);
        let moves = cooling.moves_per_path * key_paths;
        let path_cost = self.working.cost / key_paths as f64;
        let mut tried = 0;
        while tried < moves && self.working.check_interrupt().is_ok() {
            tried += 1;
            if tried % key_paths == 0 {
                self.working.recount();
                self.working.list_priced_key_nodes(&mut starts);
            }
            let Some(&start) = starts.choose(&mut self.rng) else { break };
            let temperature = cooling.heat * path_cost * (moves - tried) as f64 / moves as f64;
            let slack = -temperature * (1.0 - self.rng.random::<f64>()).ln();
            if self.try_move(start, prices, self.working.cost + slack, path_cost).is_err() {
                self.working.undo();
                continue;
            }
            self.working.commit();
            // Keeping the latest of equal cost lets the search drift.
            if self.working.cost <= best_cost {
                best.clone_from(self.working.design.edges());
                if std::mem::replace(&mut best_cost, self.working.cost) > self.working.cost {
                    on_better(&best);
                }
            }
        }
        (best, tried as u64)
    }

    /// Ruins, repairs and prunes. Fails unless that gives a feasible design that costs at most `limit`.
    fn try_move(
        &mut self,
        mut start: NodeId,
        prices: &Prices,
        limit: f64,
        path_cost: f64,
    ) -> Result<(), Unfinished> {
        let Self { working, rng, .. } = self;
        if working.degree(start) == 0 || rng.random_bool(ASIDE_CHANCE) {
            start = nearby_design_node(working, prices, start, rng);
        }
        let removals = if working.required.is_tree {
            REMOVALS_PER_MOVE_IN_A_TREE
        } else if working.has_free_edge(start) {
            REMOVALS_PER_MOVE_BESIDE_FREE_EDGES
        } else {
            REMOVALS_PER_MOVE
        };
        ruin(working, prices, start, rng.random_range(removals), rng);
        let prices = NoisyPrices::new(working, prices, rng);
        let mut overshoot = |most: f64| limit + path_cost * most * rng.random::<f64>();
        match working.check {
            Check::Bridges(_) if working.required.is_tree => self.trees.repair(working, &prices, limit)?,
            Check::Bridges(_) => {
                self.rings.repair(working, &prices, overshoot(MOST_OVERSHOOT), rng)?;
                working.sell_spare(limit);
            }
            Check::Blocks(_) => {
                let most = overshoot(MOST_OVERSHOOT);
                if rng.random_bool(RINGS_FIRST_CHANCE) {
                    self.rings.repair(working, &prices, most, rng)?;
                }
                blocks::repair(working, &prices.up_to(most), rng)?;
                working.prune(limit);
            }
            Check::Routes => {
                let most = overshoot(MOST_OVERSHOOT_BY_PAIRS);
                self.repair_pairs(&prices.up_to(most), limit)?;
                self.working.prune(limit);
            }
        }
        if self.working.cost <= limit { Ok(()) } else { Err(Unfinished::NoGain) }
    }

    /// Repairs the pairs whose routes were cut, one by one. That suits any requirements.
    fn repair_pairs(&mut self, prices: &NoisyPrices<'_>, limit: f64) -> Result<(), Unfinished> {
        let Self { working, rng, pending, .. } = self;
        working.list_users(&working.toggled, pending);
        pending.shuffle(rng);
        // Most moves cost too much, and that shows once the terminals have their edges back.
        while let Some(at) = pending.iter().position(|&index| working.lacks_edges(index)) {
            working.repair(pending.swap_remove(at), prices, &mut Observer::none())?;
        }
        let mut toggles_seen = 0;
        for &index in &*pending {
            let has_changed = working.toggled.len() > toggles_seen;
            if has_changed && working.cost > limit && working.cost_after_pruning_at_least() > limit {
                return Err(Unfinished::NoGain);
            }
            toggles_seen = working.toggled.len();
            working.repair(index, prices, &mut Observer::none())?;
        }
        Ok(())
    }
}
