//! Yen's algorithm as textbooks give it, for tests to compare with.

use std::collections::BTreeSet;

use super::ids::{NodeId, Path};
use super::multigraph::{Link, Network};
use super::shortest::distances;
use super::weights::Weights;
use super::yen::PathQuery;

pub(crate) fn plain_yen(network: &impl Network, query: &PathQuery, weights: &Weights) -> Vec<Path> {
    let &PathQuery { ref closed, source, target, k } = query;
    let ranked = |path: Path| (path.iter().map(|&edge| weights.edge(edge)).sum::<u64>(), path);
    let first = shortest(network, weights, source, target, |link| !closed.contains(&link.edge));
    let mut candidates: BTreeSet<_> = first.into_iter().map(ranked).collect();
    let mut found: Vec<Path> = Vec::new();
    while let Some((weight, path)) = candidates.pop_first() {
        found.push(path.clone());
        if found.len() == k {
            let ties = |(other, _): &(u64, Path)| weights.units(*other) == weights.units(weight);
            found.extend(candidates.into_iter().take_while(ties).map(|(_, path)| path));
            break;
        }
        let nodes: Vec<_> = network.graph().nodes_along(source, &path).collect();
        for spur in 0..path.len() {
            let root = &path[..spur];
            let taken: Vec<_> =
                found.iter().filter(|other| other.starts_with(root)).map(|other| other[spur]).collect();
            let open = |link: Link| {
                !closed.contains(&link.edge)
                    && !taken.contains(&link.edge)
                    && !nodes[..spur].contains(&link.to)
            };
            let rest = shortest(network, weights, nodes[spur], target, open);
            candidates.extend(rest.map(|rest| ranked([root, &rest].concat())));
        }
    }
    found
}

fn shortest(
    network: &impl Network,
    weights: &Weights,
    source: NodeId,
    target: NodeId,
    open: impl Fn(Link) -> bool,
) -> Option<Path> {
    const FAR: i64 = i64::MAX / 2;
    let length = |link: Link| if open(link) { weights.edge(link.edge) as i64 } else { FAR };
    // The search runs back from the target, so it walks each link against its direction.
    let remaining = distances(network, [target], FAR, |node, link| length(Link { to: node, ..link }));
    if remaining[source.index()] == FAR {
        return None;
    }
    let mut path = Path::new();
    let mut at = source;
    while at != target {
        let is_on_the_way =
            |link: &&Link| length(**link) + remaining[link.to.index()] == remaining[at.index()];
        let link = network.links(at).iter().find(is_on_the_way)?;
        path.push(link.edge);
        at = link.to;
    }
    Some(path)
}
