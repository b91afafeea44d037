//! Whether an instance can be solved, and whether a design solves it.

use std::sync::OnceLock;

use super::connectivity::Connectivity;
use super::design::Design;
use super::details::EdgeStatus;
use super::instance::Instance;
use super::requirements::Requirement;
use crate::graph::{Cut, EdgeId, NodeId};
use crate::platform::Stop;
use crate::text::Message;
use crate::text::quote::some_of;

/// The error for an instance in which some pair has too few disjoint paths even with every edge bought.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct Infeasible {
    /// The two terminals, and the number of paths that they need.
    pub pair: Requirement,
    /// The number of disjoint paths that the pair has in the whole graph.
    pub found: u32,
    /// A sentence that names the pair and the cut that blocks it.
    pub message: Message,
    pub(crate) cut: Cut,
}

/// The cached result of the first feasibility check that ran to its end. It is ignored when instances are
/// compared.
#[derive(Clone, Debug, Default)]
pub(super) struct KnownFeasibility(OnceLock<Result<(), Box<Infeasible>>>);

impl PartialEq for KnownFeasibility {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Instance {
    /// Checks that buying every edge would meet the requirements. The answer is remembered.
    pub fn check_feasible(&self) -> Result<(), Box<Infeasible>> {
        self.check_feasible_until(&Stop::new()).unwrap_or(Ok(()))
    }

    /// Checks like [`Self::check_feasible`], but returns `None` if `stop` interrupts the check.
    pub fn check_feasible_until(&self, stop: &Stop) -> Option<Result<(), Box<Infeasible>>> {
        if let Some(known) = self.feasibility.0.get() {
            return Some(known.clone());
        }
        let mut connectivity = Connectivity::new(self.graph(), self.disjoint());
        let mut answer = Ok(());
        for &pair in self.essential_pairs() {
            // A pair that needs at most two paths is checked in constant time, so `stop` is polled only
            // before a pair that needs more.
            if pair.paths > 2 && stop.is_due() {
                return None;
            }
            if connectivity.found(pair) < pair.paths {
                let pair = Requirement { paths: self.requirements().between(pair.a, pair.b), ..pair };
                let (paths, cut) = connectivity.paths_and_cut(pair.a, pair.b);
                let found = paths.len() as u32;
                answer =
                    Err(Box::new(Infeasible { pair, found, message: self.explain(pair, found, &cut), cut }));
                break;
            }
        }
        Some(self.feasibility.0.get_or_init(|| answer).clone())
    }

    pub(crate) fn explain(&self, pair: Requirement, found: u32, cut: &Cut) -> Message {
        let (a, b) = (self.label(pair.a), self.label(pair.b));
        let excluded = self.excluded_across(pair.a, cut);
        if !excluded.is_empty() {
            let list = some_of(excluded.iter().map(|&edge| self.edge_label(edge)));
            let excluded = msg!("cut-excluded", count = excluded.len(), list = list);
            if found == 0 {
                return msg!("infeasible-apart-excluded", a = a, b = b, excluded = excluded);
            }
            let cut = self.describe_cut(cut);
            msg!(
                "infeasible-cut-excluded",
                a = a,
                b = b,
                needs = pair.paths,
                has = found,
                cut = cut,
                excluded = excluded
            )
        } else if found == 0 {
            msg!("infeasible-apart", a = a, b = b, needs = pair.paths)
        } else {
            msg!(
                "infeasible-cut",
                a = a,
                b = b,
                needs = pair.paths,
                has = found,
                cut = self.describe_cut(cut)
            )
        }
    }

    /// The excluded edges that would bypass `cut` if they were allowed. `source` is a node on one
    /// side of the cut.
    pub(crate) fn excluded_across(&self, source: NodeId, cut: &Cut) -> Vec<EdgeId> {
        if !self.has_marks() {
            return Vec::new();
        }
        let is_near = cut.side_of(source, self.graph());
        let crosses = |&id: &EdgeId| {
            let [a, b] = [self.edge(id).source, self.edge(id).target];
            is_near[a.index()] != is_near[b.index()] && !cut.nodes.contains(&a) && !cut.nodes.contains(&b)
        };
        self.edges_with(EdgeStatus::Excluded).filter(crosses).collect()
    }

    /// Whether `design` gives every pair its paths.
    pub fn is_met_by(&self, design: &Design) -> bool {
        let network = design.subgraph(self.graph());
        Connectivity::new(&network, self.disjoint()).first_unmet(self.essential_pairs()).is_none()
    }

    /// Lists every pair that has too few disjoint paths in `design`, with the number of paths that the pair
    /// does have.
    pub fn unmet(&self, design: &Design) -> Vec<(Requirement, u32)> {
        if self.is_met_by(design) {
            return Vec::new();
        }
        let network = design.subgraph(self.graph());
        let mut connectivity = Connectivity::new(&network, self.disjoint());
        let counted = self.requirements().pairs().map(|pair| (pair, connectivity.found(pair)));
        counted.filter(|(pair, found)| *found < pair.paths).collect()
    }

    pub(crate) fn describe_cut(&self, cut: &Cut) -> Message {
        let edges: Vec<_> = cut.edges.iter().map(|&edge| self.edge_label(edge)).collect();
        let nodes: Vec<_> = cut.nodes.iter().map(|&node| self.label(node)).collect();
        let edge_list = msg!("cut-edges", count = edges.len(), list = edges.join(", "));
        let node_list = msg!("cut-nodes", count = nodes.len(), list = nodes.join(", "));
        match (edges.is_empty(), nodes.is_empty()) {
            (_, true) => edge_list,
            (true, false) => node_list,
            (false, false) => msg!("cut-both", edges = edge_list, nodes = node_list),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::graph::Disjoint;
    use crate::graph::testing::smallest_cut;
    use crate::platform::Stop;
    use crate::problem::testing::{instance_of, random_instance};

    #[test]
    fn a_check_can_be_stopped_and_only_a_finished_one_is_remembered() {
        let instance = instance_of(&[(0, 1, 1.0), (0, 1, 1.0)], &[(0, 1, 3)]);
        let stopped = Stop::new();
        stopped.request();
        assert_eq!(instance.check_feasible_until(&stopped), None);
        assert_eq!(instance.check_feasible().unwrap_err().found, 2);
        assert_eq!(instance.check_feasible_until(&stopped), Some(instance.check_feasible()));
    }

    #[test]
    fn the_essential_pairs_decide_as_enumerated_cuts_of_all_pairs_do() {
        let mut feasible = 0;
        for seed in 0..600 {
            for disjoint in [Disjoint::Edge, Disjoint::Node] {
                let instance = random_instance(seed, disjoint);
                let mut pairs = instance.requirements().pairs();
                let expected =
                    pairs.all(|pair| smallest_cut(instance.graph(), pair.a, pair.b, disjoint) >= pair.paths);
                assert_eq!(instance.check_feasible().is_ok(), expected, "seed {seed}");
                feasible += u32::from(expected);
            }
        }
        assert!((200..1000).contains(&feasible), "both answers must be exercised, got {feasible}");
    }
}
