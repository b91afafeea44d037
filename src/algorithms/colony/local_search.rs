//! The paper's local search, section 4.3.

use super::ant::Ant;
use super::build_path::ShortestPaths;
use crate::graph::{Blocks, EdgeId, Network, NodeId, Skeleton, Subgraph};
use crate::problem::Design;
use crate::search::{Event, Observer};

impl Ant<'_, ShortestPaths<'_>> {
    /// Constructs again with the solution in place of the graph, for as long as the cost falls.
    pub(crate) fn local_search(&mut self, mut solution: Design, events: &mut Observer<'_, Event>) -> Design {
        loop {
            let network = solution.subgraph(self.context.instance.graph());
            let demand = &self.builder.cache.demand;
            let mut spare = spare_edges(&network, self.builder.restrict_to(&network), demand);
            // A shortcut: with every spare edge bought again, the round can only end in the same solution.
            let cannot_gain = |bought: &Subgraph<'_>| {
                while spare.pop_if(|edge| bought.contains(*edge)).is_some() {}
                spare.is_empty()
            };
            match self.construct_solution(&network, cannot_gain, &mut Observer::none()) {
                Ok(rebuilt) if rebuilt.is_cheaper_than(&solution) => {
                    events.see(|| Event::between(solution.edge_set(), rebuilt.edge_set()));
                    solution = rebuilt;
                }
                _ => {
                    events.see(|| Event::Search { dropped: Vec::new(), added: Vec::new() });
                    return solution;
                }
            }
        }
    }
}

/// An edge of each chain that the solution might do without: not a bridge, and not at a terminal
/// with just the edges that it needs.
fn spare_edges(solution: &Subgraph<'_>, skeleton: &Skeleton, demand: &[usize]) -> Vec<EdgeId> {
    let blocks = Blocks::of(solution);
    let has_slack = |node: NodeId| solution.links(node).len() > demand[node.index()];
    let is_spare = |[a, b]: [NodeId; 2]| {
        has_slack(a) && has_slack(b) && blocks.bridgeless_part(a) == blocks.bridgeless_part(b)
    };
    skeleton.chains().filter(|(ends, _)| is_spare(*ends)).map(|(_, edge)| edge).collect()
}
