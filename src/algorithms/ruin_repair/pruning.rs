//! Removes from a design the key paths (chains between terminals and junctions) that no requirement needs.

use super::check::Check;
use super::key_path::KeyPath;
use super::working_design::WorkingDesign;
use crate::graph::{EdgeId, Network};

/// Which needless paths [`WorkingDesign::prune`] removes.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pruning {
    /// All of them.
    All,
    /// Those that cost something. Free paths are kept, since they may later make other paths needless.
    Priced,
    /// Those that cost something, but only while the design's cost can still fall to this limit.
    DownTo(f64),
}

impl Pruning {
    fn gives_up_at(self, least_possible_cost: f64) -> bool {
        matches!(self, Self::DownTo(limit) if least_possible_cost > limit)
    }
}

impl WorkingDesign<'_> {
    /// Removes needless key paths (chains between terminals and junctions) near the recently changed nodes,
    /// most expensive first.
    pub(crate) fn prune(&mut self, pruning: Pruning) {
        if let Check::Bridges(bridges) = &mut self.check {
            bridges.search(&self.design, &self.touched);
            return self.sell_spare(pruning);
        }
        self.list_prunable();
        if pruning != Pruning::All {
            self.prunable.retain(|&(cost, _)| cost > 0.0);
        }
        let mut possible_saving = self.prunable_cost();
        while let Some((cost, edge)) = self.prunable.pop() {
            if pruning.gives_up_at(self.cost - possible_saving) || self.check_interrupt().is_err() {
                return;
            }
            possible_saving -= cost;
            if self.design.contains(edge) {
                self.sell_if_needless(edge);
            }
        }
    }

    /// Removes needless key paths from the whole design, which must meet all requirements.
    pub(crate) fn prune_everywhere(&mut self, pruning: Pruning) {
        self.touched.extend(self.design.graph().node_ids());
        self.prune(pruning);
    }

    /// Returns a lower bound on the design's cost after [`Self::prune`], by assuming that every path that
    /// might be needless is removed.
    pub(super) fn cost_after_pruning_at_least(&mut self) -> f64 {
        self.list_prunable();
        self.cost - self.prunable_cost()
    }

    /// Removes needless key paths from the connected components that the latest search for bridges reached,
    /// most expensive first.
    pub(super) fn sell_spare(&mut self, pruning: Pruning) {
        while self.check_interrupt().is_ok()
            && let Check::Bridges(bridges) = &mut self.check
        {
            let mut dearest: Option<KeyPath> = None;
            let mut possible_saving = 0.0;
            bridges.list_spare(|edge| {
                let path = KeyPath::through(edge, &self.design, self.required);
                possible_saving += path.cost;
                if dearest.is_none_or(|other| other.cost <= path.cost) {
                    dearest = Some(path);
                }
            });
            let Some(path) = dearest else { return };
            let keeps_the_path = path.cost == 0.0 && pruning != Pruning::All;
            if keeps_the_path || pruning.gives_up_at(self.cost - possible_saving) {
                return;
            }
            self.remove_key_path(path.lowest_edge);
            // No other listed path would save anything, so an annealing move skips the next search for
            // bridges. Pruning a whole design searches again.
            if possible_saving == path.cost && matches!(pruning, Pruning::DownTo(_)) {
                return;
            }
            if let Some(bridges) = self.check.bridges() {
                bridges.search(&self.design, &self.touched);
            }
        }
    }

    fn prunable_cost(&self) -> f64 {
        self.prunable.iter().map(|(cost, _)| cost).sum()
    }

    /// Lists the key paths that may be needless, cheapest first.
    fn list_prunable(&mut self) {
        self.touched.sort_unstable();
        self.touched.dedup();
        self.prunable.clear();
        if let Some(bridges) = self.check.bridges() {
            // The search for bridges tests edge-disjointness. It is a valid filter for node-disjoint
            // requirements too, since they need every path that edge-disjoint ones need.
            bridges.search(&self.design, &self.touched);
            bridges.list_spare(|edge| {
                let path = KeyPath::through(edge, &self.design, self.required);
                self.prunable.push((path.cost, path.lowest_edge));
            });
        } else {
            self.list_prunable_by_degrees();
        }
        self.prunable.sort_unstable_by_key(|&(cost, edge)| (cost.to_bits(), edge));
    }

    fn list_prunable_by_degrees(&mut self) {
        for &node in &self.touched {
            if self.degree(node) <= self.required.demand(node) {
                continue;
            }
            for link in self.design.links(node) {
                let path = self.key_path(link.edge);
                if self.can_spare(path) {
                    self.prunable.push((path.cost, path.lowest_edge));
                }
            }
        }
        self.prunable.sort_unstable_by_key(|&(_, edge)| edge);
        self.prunable.dedup_by_key(|&mut (_, edge)| edge);
    }

    fn can_spare(&self, path: KeyPath) -> bool {
        path.ends.iter().all(|&end| self.degree(end) > self.required.demand(end))
    }

    fn sell_if_needless(&mut self, edge: EdgeId) {
        let path = self.key_path(edge);
        if !self.can_spare(path) {
            return;
        }
        let toggles = self.toggled.len();
        let cost = self.cost;
        self.sell(path);
        if self.confirm(&[path.first.edge], &path.ends).is_ok() {
            for end in path.ends {
                self.trim(end);
            }
        } else {
            self.rewind(toggles, cost);
        }
    }
}
