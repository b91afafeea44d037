//! Repairs a dead end, where the paths already chosen for a pair of terminals block every further disjoint
//! path. The paper overlooks this case.

use super::edge_sets::AvailableEdges;
use super::shortcuts::Solution;
use crate::graph::{Flow, Network, Path};
use crate::problem::Requirement;
use crate::search::{Augmentation, Event, Observer, Unfinished};

/// Gives `pair` one more path by adding the cheapest augmenting path, which reroutes the pair's earlier
/// paths. Returns all the paths that the pair then has.
pub(super) fn repair_dead_end(
    solution: &mut Solution<'_>,
    pair: Requirement,
    available: &AvailableEdges<'_, impl Network>,
    events: &mut Observer<'_, Event>,
) -> Result<Vec<Path>, Unfinished> {
    let network = available.network;
    let graph = network.graph();
    let mut flow = Flow::new(graph, available.disjoint);
    flow.reset(graph, pair.a, pair.b);
    for path in &available.used {
        flow.push(graph, path);
    }
    let price = |edge| if solution.edges().contains(edge) { 0.0 } else { graph.edge(edge).cost };
    let walk = flow.augment_cheapest(network, price).ok_or(Unfinished::Infeasible)?;
    let paths = flow.paths(network);
    let dropped = solution.replace_new_edges(&paths.concat());
    events.see(|| {
        let existing = available.used.clone();
        Event::Repair(Augmentation { pair, existing, walk, paths: paths.clone(), dropped })
    });
    Ok(paths)
}
