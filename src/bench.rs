//! The internals that `benches/colony` measures. They are not part of the library's interface.

use crate::experiment::{Sample, rank_test};
use crate::graph::{NodeId, PathQuery, Skeleton, Weights, Yen};
pub use crate::layout::Faults;
use crate::layout::Layout;
use crate::platform::Stop;
use crate::problem::{Design, FailureTable, GraphKind, Instance, Recipe};
use crate::text::Message;

/// Generates a benchmark instance in which near nodes are linked. It has five edges per node, a tenth of the
/// nodes are terminals, and pairs of terminals need 1 to 3 paths.
pub fn geometric(nodes: usize) -> Result<Instance, Message> {
    let kind = GraphKind::Geometric;
    Recipe { nodes, edges: 5 * nodes, terminals: nodes / 10, max_requirement: 3, seed: 1, kind }.generate()
}

/// The costs of the `k` shortest paths of each pair of terminals, computed afresh without a cache.
pub fn shortest_costs(instance: &Instance, pairs: &[(NodeId, NodeId)], k: usize) -> Vec<Vec<f64>> {
    let graph = instance.graph();
    let weights = Weights::of(graph);
    let mut skeleton = Skeleton::of(graph, &weights, |node| instance.node(node).terminal);
    let mut yen = Yen::default();
    let costs = |&(source, target)| {
        let query = PathQuery { source, target, k, closed: Vec::new() };
        let paths = yen.paths(&mut skeleton, &weights, &query, || false)?;
        Some(paths.iter().take(k).map(|path| graph.cost_of(path.iter().copied())).collect())
    };
    pairs.iter().filter_map(costs).collect()
}

/// Works out what the failure of each single edge and node does to `design`, and returns the number of rows
/// in that table.
pub fn failure_rows(instance: &Instance, design: &Design) -> usize {
    FailureTable::of(instance, design, &Stop::new()).map_or(0, |table| table.rows.len())
}

/// A design with positions for drawing its nodes, which a benchmark can change and measure.
pub struct Layouts<'a> {
    instance: &'a Instance,
    design: &'a Design,
    layout: Layout,
}

impl<'a> Layouts<'a> {
    /// Starts with the nodes where the instance's default layout puts them.
    pub fn new(instance: &'a Instance, design: &'a Design) -> Self {
        Self { instance, design, layout: Layout::of(instance) }
    }

    /// Untangles the drawing, taking only the design's edges into account.
    pub fn untangle(&mut self) {
        self.layout = self.layout.untangled_to_the_end(self.instance, self.design.edge_set());
    }

    /// Moves nodes, each given by its index and its new position.
    pub fn place(&mut self, places: &[(usize, [f32; 2])]) {
        for &(index, place) in places {
            self.layout.move_node(NodeId::new(index), place.into());
        }
    }

    /// Counts the visual faults, such as crossing edges, in the design's present drawing.
    pub fn faults(&self) -> Faults {
        Faults::of(self.instance, self.design.edge_set(), &self.layout)
    }
}

/// The p-value of the two-sided Mann–Whitney test of two sets of costs, or `None` if one is empty.
pub fn p_value(first: &[f64], second: &[f64]) -> Option<f64> {
    let [first, second] = [first, second].map(|costs| Sample::new(costs.iter().copied()));
    Some(rank_test(&first?, &second?).p_value)
}
