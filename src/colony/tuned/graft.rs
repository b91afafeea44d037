//! Combines designs that are better in different places.

use rustc_hash::FxHashMap;

use super::site::Site;
use crate::graph::{EdgeId, NodeId, UnionFind};
use crate::problem::Design;

/// Takes over each connected patch in which `donor` differs, if it is cheaper and keeps the site feasible.
pub(super) fn graft(site: &mut Site<'_>, donor: &Design) {
    let graph = site.design.whole();
    let (own, other) = (site.design.edges(), donor.edge_set());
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
        if cost_in(true) < cost_in(false) && site.toggle(&patch).is_some() {
            site.commit();
        } else {
            site.undo();
        }
    }
}
