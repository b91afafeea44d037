//! Combines designs that are better in different places.

use super::WorkingDesign;
use crate::graph::{BlockTree, Edge, EdgeId, Subgraph, UnionFind};
use crate::problem::Design;
use crate::search::Unfinished;

/// Splits the differences between `donor` and `base` into groups of edges. Copies each group from `donor`
/// into `working` if that lowers the cost and keeps the design feasible.
pub(crate) fn recombine(
    working: &mut WorkingDesign<'_>,
    base: &Design,
    donor: &Design,
) -> Result<(), Unfinished> {
    working.check_interrupt()?;
    let graph = working.design.whole();
    let (old, new) = (base.edge_set(), donor.edge_set());
    let differing: Vec<EdgeId> = old.without(new).chain(new.without(old)).collect();
    let mut parts = UnionFind::new(graph.node_count());
    for edge in differing.iter().map(|&edge| graph.edge(edge)) {
        parts.join(edge.source, edge.target);
    }
    adopt(working, donor, &differing, |edge| parts.find(edge.source).index())?;
    // The second pass groups the differing edges by biconnected block, since a path added in one place can
    // replace a path dropped elsewhere on the same cycle.
    let blocks = BlockTree::of(&Subgraph::of(graph, old.iter().chain(new.without(old))));
    adopt(working, donor, &differing, |edge| blocks.number_of(edge))
}

fn adopt(
    working: &mut WorkingDesign<'_>,
    donor: &Design,
    edges: &[EdgeId],
    mut patch_of: impl FnMut(&Edge) -> usize,
) -> Result<(), Unfinished> {
    let graph = working.design.whole();
    let left = edges.iter().filter(|&&edge| working.design.contains(edge) != donor.contains(edge));
    let mut edges: Vec<_> = left.map(|&edge| (patch_of(graph.edge(edge)), edge)).collect();
    edges.sort_unstable();
    for patch in edges.chunk_by(|one, other| one.0 == other.0) {
        let patch: Vec<EdgeId> = patch.iter().map(|&(_, edge)| edge).collect();
        let cost_in = |design: bool| {
            graph.cost_of(patch.iter().copied().filter(|&edge| donor.contains(edge) == design))
        };
        if cost_in(true) < cost_in(false) {
            working.toggle_if_feasible(&patch)?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::ruin_repair::ReducedRequirements;
    use crate::platform::Stop;
    use crate::problem::testing::instance_of;
    use crate::search::Interrupt;

    #[test]
    fn a_patch_is_taken_only_if_it_is_cheaper_and_feasible() {
        let edges = [(0, 1, 1.0), (0, 1, 2.0), (2, 3, 1.0), (2, 3, 5.0), (4, 5, 1.0)];
        let instance = &instance_of(&edges, &[(0, 1, 1), (2, 3, 1), (4, 5, 1)]);
        let design =
            |edges: &[usize]| Design::new(instance, edges.iter().map(|&edge| EdgeId::new(edge))).unwrap();
        let required = ReducedRequirements::of(instance);
        let stop = Stop::new();
        let interrupt = Interrupt::at_once(&stop);
        let mut working = WorkingDesign::new(instance, &required, &interrupt, Some(&design(&[1, 2, 4])));
        working.route_all().unwrap();
        recombine(&mut working, &design(&[1, 2, 4]), &design(&[0, 3])).unwrap();
        assert_eq!(working.to_design(), design(&[0, 2, 4]));
    }
}
