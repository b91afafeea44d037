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
        if site.is_halted() {
            return;
        }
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::colony::halt::Halt;
    use crate::colony::pheromone::Pheromone;
    use crate::colony::tuned::{Needs, Terrain};
    use crate::colony::world::World;
    use crate::colony::{Params, Preset};
    use crate::problem::testing::instance_of;
    use crate::stop::Stop;

    #[test]
    fn a_patch_is_taken_only_if_it_is_cheaper_and_feasible() {
        let edges = [(0, 1, 1.0), (0, 1, 2.0), (2, 3, 1.0), (2, 3, 5.0), (4, 5, 1.0)];
        let instance = &instance_of(&edges, &[(0, 1, 1), (2, 3, 1), (4, 5, 1)]);
        let design =
            |edges: &[usize]| Design::new(instance, edges.iter().map(|&edge| EdgeId::new(edge))).unwrap();
        let (params, needs, stop) = (&Params::of(Preset::Tuned), Needs::of(instance), Stop::new());
        let (pheromone, halt) = (&Pheromone::new(edges.len(), params), &Halt::new(&stop, false));
        let terrain =
            Terrain::new(World { instance, demand: &needs.demand, params, pheromone, halt }, &needs).unwrap();
        let mut site = Site::new(&terrain, Some(&design(&[1, 2, 4])));
        (0..3).try_for_each(|place| site.reroute(place)).unwrap();
        site.commit();
        graft(&mut site, &design(&[0, 3]));
        assert_eq!(site.to_design(), design(&[0, 2, 4]));
    }
}
