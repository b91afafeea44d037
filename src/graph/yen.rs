//! Yen's K shortest loopless paths, over edge ids so that parallel edges stay distinct.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use super::edge_set::EdgeSet;
use super::ids::{NodeId, Path};
use super::multigraph::{Link, Network};
use super::weights::Weights;

pub(crate) struct Yen<'w> {
    weights: &'w Weights,
}

impl<'w> Yen<'w> {
    pub(crate) fn new(weights: &'w Weights) -> Self {
        Self { weights }
    }

    /// The `k` shortest paths that avoid `closed`, shortest first, followed by the candidates
    /// already computed that cost the same as the last.
    pub(crate) fn paths(
        &mut self,
        network: &impl Network,
        closed: &EdgeSet,
        source: NodeId,
        target: NodeId,
        k: usize,
    ) -> Vec<Path> {
        let ranked = |path: Path| (path.iter().map(|&edge| self.weights.edge(edge)).sum::<u64>(), path);
        let first = self.shortest(network, source, target, |link| !closed.contains(link.edge));
        let mut candidates: BTreeSet<_> = first.into_iter().map(ranked).collect();
        let mut found: Vec<Path> = Vec::new();
        while let Some((weight, path)) = candidates.pop_first() {
            found.push(path.clone());
            if found.len() == k {
                let ties =
                    |(other, _): &(u64, Path)| self.weights.units(*other) == self.weights.units(weight);
                found.extend(candidates.into_iter().take_while(ties).map(|(_, path)| path));
                break;
            }
            let nodes: Vec<_> = network.graph().nodes_along(source, &path).collect();
            for spur in 0..path.len() {
                let root = &path[..spur];
                let taken: Vec<_> =
                    found.iter().filter(|other| other.starts_with(root)).map(|other| other[spur]).collect();
                let open = |link: Link| {
                    !closed.contains(link.edge)
                        && !taken.contains(&link.edge)
                        && !nodes[..spur].contains(&link.to)
                };
                let rest = self.shortest(network, nodes[spur], target, open);
                candidates.extend(rest.map(|rest| ranked([root, &rest].concat())));
            }
        }
        found
    }

    fn shortest(
        &self,
        network: &impl Network,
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
                let there = distance + self.weights.edge(link.edge);
                if there < best[link.to.index()].0 {
                    best[link.to.index()] = (there, Link { edge: link.edge, to: node });
                    frontier.push(Reverse((there, link.to)));
                }
            }
        }
        let (mut path, mut at) = (Path::new(), target);
        while at != source {
            let back = best[at.index()].1;
            path.push(back.edge);
            at = back.to;
        }
        path.reverse();
        Some(path)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::testing::{all_paths, random_multigraph};

    #[test]
    fn agrees_with_enumeration_and_keeps_only_ties_beyond_k() {
        for seed in 0..500 {
            let graph = random_multigraph(seed);
            let (source, target, k) = (NodeId::new(0), NodeId::new(1), 1 + seed as usize % 6);
            let cost = |path: &Path| graph.cost_of(path.iter().copied());
            let every = all_paths(&graph, source, target);
            let mut costs: Vec<f64> = every.iter().map(cost).collect();
            costs.sort_by(f64::total_cmp);

            let open = EdgeSet::new(graph.edge_count());
            let found = Yen::new(&Weights::of(&graph)).paths(&graph, &open, source, target, k);
            assert!(found.len() >= k.min(every.len()), "seed {seed}");
            assert_eq!(found.iter().map(cost).collect::<Vec<_>>(), costs[..found.len()], "seed {seed}");
            assert!(found.iter().skip(k).all(|path| cost(path) == costs[k - 1]));
            assert!(found.iter().all(|path| every.contains(path)));
            assert_eq!(found.iter().collect::<BTreeSet<_>>().len(), found.len());
        }
    }
}
