//! The ruin-and-repair heuristic: remove a few paths from a design, add edges until it is feasible again, and
//! drop needless edges. The `tuned` colony and the exact search both improve their designs with it.

mod blocks;
mod bridges;
mod check;
mod connector;
mod key_path;
mod noise;
mod path_search;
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
pub(crate) use pruning::Pruning;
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
/// How many removals a move makes next to edges that are already built or free. Additions to an existing
/// network depend on each other over long distances, so more must change at once.
const REMOVALS_PER_MOVE_BESIDE_FREE_EDGES: RangeInclusive<usize> = 2..=7;
/// The probability that a repair for node-disjoint paths first adds edge-disjoint paths, which are quicker to
/// find and often suffice.
const RINGS_FIRST_CHANCE: f64 = 0.25;
/// How far a repair may exceed the annealing move's cost limit, as a share of the mean cost of a key path (a
/// chain between terminals or junctions). Pruning afterwards may win the excess back. The repair of a Steiner
/// tree gets no such allowance.
const MOST_OVERSHOOT: f64 = 0.7;
/// Replaces `MOST_OVERSHOOT` for a repair that goes pair by pair. That repair adds more needless edges, so it
/// may exceed the cost limit by more.
const MOST_OVERSHOOT_BY_PAIRS: f64 = 1.4;
/// Repairing one pair of terminals takes about as long as searching this many nodes for biconnected blocks.
/// The ratio decides when to search again, which reveals the pairs that need no repair.
const NODES_PER_TURN: usize = 2000;
/// The probability that a move starts at a nearby node of the design instead of at the randomly drawn node.
const ASIDE_CHANCE: f64 = 0.3;

#[derive(Clone, Copy)]
pub(crate) struct Cooling {
    /// The number of annealing moves to try for each key path (a chain between terminals or junctions) of the
    /// design that costs more than 0.
    pub(crate) moves_per_path: usize,
    /// The starting temperature, as a share of the mean cost of the design's key paths that are not free. The
    /// temperature falls linearly to zero.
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

    /// Removes a random number of the design's paths around a random terminal, and returns that terminal.
    pub(crate) fn clear_around_a_terminal(&mut self, prices: &Prices) -> Option<NodeId> {
        let pair = self.working.required.pairs.choose(&mut self.rng)?;
        let start = if self.rng.random() { pair.a } else { pair.b };
        ruin(&mut self.working, prices, start, self.rng.random_range(REMOVALS_PER_CLEARING), &mut self.rng);
        Some(start)
    }

    /// Adds edges until every pair of terminals has its required paths. The pairs that need most paths go
    /// first.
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
        // If the pairs' paths are not stored, the design's biconnected blocks show which pairs already have
        // enough paths and can be skipped.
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

    /// Drops needless edges from the design, and then anneals it. Returns the best design found and the
    /// number of moves tried. `on_better` is called with each new best design.
    fn anneal(
        &mut self,
        prices: &Prices,
        cooling: Cooling,
        mut on_better: impl FnMut(&EdgeSet),
    ) -> (EdgeSet, u64) {
        self.working.prune_everywhere(Pruning::Priced);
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
            // A design that only ties with the best still replaces it, so that the search can drift among
            // designs of equal cost.
            if self.working.cost <= best_cost {
                best.clone_from(self.working.design.edges());
                if self.working.cost < best_cost {
                    best_cost = self.working.cost;
                    on_better(&best);
                }
            }
        }
        (best, tried as u64)
    }

    /// Tries one move: removes paths near `start`, repairs the design and drops needless edges. Fails unless
    /// the result is feasible and costs at most `limit`.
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
                working.sell_spare(Pruning::DownTo(limit));
            }
            Check::Blocks(_) => {
                let most = overshoot(MOST_OVERSHOOT);
                if rng.random_bool(RINGS_FIRST_CHANCE) {
                    self.rings.repair(working, &prices, most, rng)?;
                }
                blocks::repair(working, &prices.up_to(most), rng)?;
                working.prune(Pruning::DownTo(limit));
            }
            Check::Routes => {
                let most = overshoot(MOST_OVERSHOOT_BY_PAIRS);
                self.repair_pairs(&prices.up_to(most), limit)?;
                self.working.prune(Pruning::DownTo(limit));
            }
        }
        if self.working.cost <= limit { Ok(()) } else { Err(Unfinished::NoGain) }
    }

    /// Repairs, one by one, the pairs of terminals whose paths were cut. This method works for any
    /// requirements.
    fn repair_pairs(&mut self, prices: &NoisyPrices<'_>, limit: f64) -> Result<(), Unfinished> {
        let Self { working, rng, pending, .. } = self;
        working.list_users(&working.toggled, pending);
        pending.shuffle(rng);
        // Pairs with a terminal that has too few edges are repaired first. Most moves cost too much, and
        // these repairs reveal that early.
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
