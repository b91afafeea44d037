//! Yen's algorithm as textbooks give it, for tests to compare with.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use super::ids::{NodeId, Path};
use super::multigraph::{Link, Network};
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
    let mut best = vec![(u64::MAX, Link::default()); network.graph().node_count()];
    best[source.index()].0 = 0;
    let mut frontier = BinaryHeap::from([Reverse((0, source))]);
    loop {
        let Reverse((distance, node)) = frontier.pop()?;
        if node == target {
            break;
        }
        for &link in network.links(node).iter().filter(|&&link| open(link)) {
            let there = distance + weights.edge(link.edge);
            if there < best[link.to.index()].0 {
                best[link.to.index()] = (there, Link { edge: link.edge, to: node });
                frontier.push(Reverse((there, link.to)));
            }
        }
    }
    let mut path = Path::new();
    let mut at = target;
    while at != source {
        let back = best[at.index()].1;
        path.push(back.edge);
        at = back.to;
    }
    path.reverse();
    Some(path)
}
