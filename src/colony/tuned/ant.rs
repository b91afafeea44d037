//! One tuned ant: inherit, build, search.

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use rand::RngExt;
use rand::rngs::ChaCha8Rng;
use rand::seq::{IndexedRandom, SliceRandom};

use super::key_path::KeyPath;
use super::mood::Mood;
use super::ruin::{ruin, wander};
use super::site::Site;
use super::terrain::Terrain;
use crate::colony::event::{Event, Observer};
use crate::colony::params::PairOrder;
use crate::graph::NodeId;
use crate::problem::Design;

/// Strikes that clear the region which an ant rebuilds, and those of one move of its search.
const STRIKES_PER_REGION: RangeInclusive<usize> = 15..=60;
const STRIKES_PER_MOVE: RangeInclusive<usize> = 1..=3;
const MOST_MOVES: usize = 150;
const MOVES_PER_NODE: usize = 20;
/// The first temperature, as a share of the mean cost of a key path. It falls evenly to zero.
const HEAT: f64 = 0.1;
/// The chance that a move starts next to the region rather than in it.
const STRAYING: f64 = 0.3;

pub(in crate::colony) struct TunedAnt<'a> {
    terrain: &'a Terrain<'a>,
    site: Site<'a>,
    rng: ChaCha8Rng,
    /// The nodes around which it searches.
    region: Vec<NodeId>,
    /// The places of the pairs still to be mended.
    pending: Vec<usize>,
}

impl<'a> TunedAnt<'a> {
    pub(in crate::colony) fn new(terrain: &'a Terrain<'a>, parent: Option<&Design>, rng: ChaCha8Rng) -> Self {
        Self { terrain, site: Site::new(terrain, parent), rng, region: Vec::new(), pending: Vec::new() }
    }

    /// The ant's design, or `None` if it was halted before it had one.
    pub(in crate::colony) fn work(
        &mut self,
        keeps_parent: bool,
        observer: &mut impl Observer,
    ) -> Option<Design> {
        self.clear_region();
        if keeps_parent {
            self.site.undo();
        }
        if self.site.design.edges().len() > 0 {
            observer.see(|| Event::Inherit(self.site.design.edges().iter().collect()));
        }
        self.build(observer)?;
        self.terrain.world.halt.design_exists();
        Some(self.search(observer))
    }

    fn clear_region(&mut self) {
        let Some(pair) = self.site.needs.pairs.choose(&mut self.rng) else { return };
        let start = if self.rng.random() { pair.a } else { pair.b };
        ruin(&mut self.site, start, self.rng.random_range(STRIKES_PER_REGION), &mut self.rng);
        self.region.clone_from(&self.site.touched);
    }

    /// Gives every pair its paths along pheromone, the most demanding first.
    fn build(&mut self, observer: &mut impl Observer) -> Option<()> {
        let pairs = &self.site.needs.pairs;
        let mut places: Vec<usize> = (0..pairs.len()).collect();
        if self.terrain.world.params.order == PairOrder::Shuffled {
            places.shuffle(&mut self.rng);
            places.sort_by_key(|&place| Reverse(pairs[place].paths));
        }
        let mood = Mood::new(&self.site, &mut self.rng);
        places.into_iter().try_for_each(|place| self.site.mend(place, &mood, observer))
    }

    /// Simulated annealing. Watchers hear of the steps that beat the ant's best.
    fn search(&mut self, observer: &mut impl Observer) -> Design {
        let mut record = Record::new(self.site.to_design());
        self.site.prices = &self.terrain.search_prices;
        self.site.prune(f64::INFINITY);
        self.region.extend(&self.site.touched);
        self.region.sort_unstable();
        self.region.dedup();
        self.site.commit();
        record.consider(&self.site, observer);

        let moves = MOST_MOVES.min(MOVES_PER_NODE * self.region.len());
        let heat = HEAT * self.site.cost / KeyPath::count(&self.site.design, self.site.needs).max(1) as f64;
        for left in (0..moves).rev().take_while(|_| !self.terrain.world.halt.is_due()) {
            let slack = -heat * left as f64 / moves as f64 * (1.0 - self.rng.random::<f64>()).ln();
            if self.try_move(self.site.cost + slack).is_some() {
                self.site.commit();
                record.consider(&self.site, observer);
            } else {
                self.site.undo();
            }
        }
        observer.see(|| Event::between(record.shown.edge_set(), record.best.edge_set()));
        record.best
    }

    /// Ruins, mends and prunes. `None` unless that gives a feasible design within `limit`.
    fn try_move(&mut self, limit: f64) -> Option<()> {
        let Self { site, rng, pending, .. } = self;
        let mut start = *self.region.choose(rng)?;
        if site.degree(start) == 0 || rng.random_bool(STRAYING) {
            start = wander(site, start, rng);
        }
        ruin(site, start, rng.random_range(STRIKES_PER_MOVE), rng);
        let mood = Mood::new(site, rng);
        site.broken_pairs(pending);
        pending.shuffle(rng);
        // Most moves are hopeless, and it shows once the terminals have their edges back.
        while let Some(at) = pending.iter().position(|&place| site.lacks_edges(place)) {
            site.mend(pending.swap_remove(at), &mood, &mut ())?;
        }
        let mut judged = 0;
        for &place in &*pending {
            if site.toggled.len() > judged && site.cost > limit && site.hope() > limit {
                return None;
            }
            judged = site.toggled.len();
            site.mend(place, &mood, &mut ())?;
        }
        site.prune(limit);
        (site.cost <= limit).then_some(())
    }
}

/// The best design of a search.
struct Record {
    /// The latest of the cheapest, so that the colony drifts among designs of equal cost.
    best: Design,
    /// The first of them, which is the last that watchers have heard of.
    shown: Design,
}

impl Record {
    fn new(design: Design) -> Self {
        Self { best: design.clone(), shown: design }
    }

    fn consider(&mut self, site: &Site<'_>, observer: &mut impl Observer) {
        if site.cost < self.best.cost() {
            let design = site.to_design();
            observer.see(|| Event::between(self.shown.edge_set(), design.edge_set()));
            *self = Self::new(design);
        } else if site.cost == self.best.cost() {
            self.best = site.to_design();
        }
    }
}
