//! Combines designs that are better in different places.

use rustc_hash::FxHashMap;

use crate::algorithms::ruin_repair::WorkingDesign;
use crate::graph::{EdgeId, NodeId, UnionFind};
use crate::problem::Design;
use crate::search::Unfinished;

/// Takes over each connected patch in which `donor` differs, if it is cheaper and the result is feasible.
pub(super) fn recombine(working: &mut WorkingDesign<'_>, donor: &Design) -> Result<(), Unfinished> {
    working.check_interrupt()?;
    let graph = working.design.whole();
    let (own, other) = (working.design.edges(), donor.edge_set());
    let differing: Vec<EdgeId> = own.without(other).chain(other.without(own)).collect();
    let mut parts = UnionFind::new(graph.node_count());
    for edge in differing.iter().map(|&edge| graph.edge(edge)) {
        parts.join(edge.source, edge.target);
    }
    let mut patches: Vec<Vec<EdgeId>> = Vec::new();
    let mut place_of: FxHashMap<NodeId, usize> = FxHashMap::default();
    for edge in differing {
        let place = *place_of.entry(parts.find(graph.edge(edge).source)).or_insert(patches.len());
        patches.resize_with(patches.len().max(place + 1), Vec::new);
        patches[place].push(edge);
    }
    for patch in patches {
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
        let (required, stop) = (ReducedRequirements::of(instance), Stop::new());
        let interrupt = Interrupt::at_once(&stop);
        let mut working = WorkingDesign::new(instance, &required, &interrupt, Some(&design(&[1, 2, 4])));
        working.route_all().unwrap();
        recombine(&mut working, &design(&[0, 3])).unwrap();
        assert_eq!(working.to_design(), design(&[0, 2, 4]));
    }
}
