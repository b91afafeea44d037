//! Finds the inequalities that a fractional design violates once one node is lost.
//!
//! Terminals that need two node-disjoint paths must stay connected when any other node is removed. Edges
//! whose value is 1 are contracted first, so the flows that test this run on a small graph.

#[cfg(test)]
mod tests;

use std::cmp::Reverse;

use super::cut::{Cut, Rule};
use super::max_flow::MaxFlow;
use super::model::Model;
use super::separation::{LEAST_VIOLATION, MOST_NODES_LISTED};
use crate::graph::{Edge, EdgeId, NodeId, UnionFind};
use crate::platform::Stop;

/// An edge whose value in the linear relaxation is at least this counts as fully bought.
const WHOLE: f64 = 1.0 - 1e-9;
/// [`Support::nested_partitions`] skips a node of lower degree than this. The loss of that node leaves so few
/// parts that ordinary rounds of cutting soon find their partition inequalities.
const LEAST_HUB_DEGREE: f64 = 6.0;

/// An edge between two nodes or two contracted sets of nodes. `share` is its value in the linear relaxation.
#[derive(Clone, Copy)]
struct Tie {
    ends: [NodeId; 2],
    share: f64,
}

/// The support graph of a fractional design. It has each edge whose variable for being bought as part of a
/// cycle is above 0.
pub(super) struct Support<'m> {
    model: &'m Model<'m>,
    ties: Vec<Tie>,
    /// Each node's fractional degree: the sum of the values of its edges.
    pub(super) degrees: Vec<f64>,
    /// For each node, the representative node of its connected component.
    components: Vec<NodeId>,
}

impl<'m> Support<'m> {
    pub(super) fn of(model: &'m Model<'m>, shares: impl Iterator<Item = (EdgeId, f64)>) -> Self {
        let ends = |edge: &Edge| [edge.source, edge.target];
        let ties: Vec<Tie> =
            shares.map(|(edge, share)| Tie { ends: ends(model.graph.edge(edge)), share }).collect();
        let mut degrees = vec![0.0; model.graph.node_count()];
        let mut joined = UnionFind::new(degrees.len());
        for &Tie { ends: [a, b], share } in &ties {
            degrees[a.index()] += share;
            degrees[b.index()] += share;
            joined.join(a, b);
        }
        let components = model.graph.node_ids().map(|node| joined.find(node)).collect();
        Self { model, ties, degrees, components }
    }

    /// Lists inequalities that the fractional design violates once the node `lost` is removed. Provided that
    /// the design meets all cuts with no node removed, an empty list means that every pair still has one
    /// path.
    pub(super) fn cuts_without(&self, lost: NodeId, stop: &Stop) -> Vec<Cut> {
        let parts = Parts::of(self, lost);
        let mut cuts = parts.thin_cuts(stop);
        cuts.extend(parts.thin_partition());
        cuts
    }

    /// Lists partition inequalities for a node `hub` whose loss leaves many parts, one for each step of
    /// Kruskal's algorithm as it joins the parts. Together they prove that joining the parts costs at least
    /// as much as a minimum spanning tree on the parts.
    pub(super) fn nested_partitions(&self, hub: NodeId) -> Vec<Cut> {
        if self.degrees[hub.index()] < LEAST_HUB_DEGREE {
            return Vec::new();
        }
        let parts = Parts::of(self, hub);
        let parts_of = |edge: &Edge| [edge.source, edge.target].map(|end| parts.part_of[end.index()]);
        let mut crossing: Vec<&Edge> = self.model.graph.edges().iter().collect();
        crossing.retain(|edge| {
            edge.source != hub && edge.target != hub && parts_of(edge)[0] != parts_of(edge)[1]
        });
        crossing.sort_by(|one, other| one.cost.total_cmp(&other.cost));

        let mut groups = UnionFind::new(parts.members.len());
        let mut cuts = Vec::new();
        let mut listed = 0;
        for [a, b] in crossing.into_iter().map(parts_of) {
            if !groups.join(a, b) {
                continue;
            }
            let Some(cut) = parts.partition(&mut groups) else { break };
            listed += cut.inside.len();
            cuts.push(cut);
            if listed > MOST_NODES_LISTED {
                break;
            }
        }
        cuts
    }
}

/// The graph without the node `lost`, with each set of nodes that fully bought edges connect contracted to
/// one part. Parts are numbered from the largest down, and the numbers serve as node ids.
struct Parts {
    lost: NodeId,
    members: Vec<Vec<NodeId>>,
    part_of: Vec<NodeId>,
    ties: Vec<Tie>,
    /// These pairs of parts must stay connected. They form a forest.
    pairs: Vec<[NodeId; 2]>,
    /// For each part, this tells whether an edge joins it to the lost node.
    is_adjacent: Vec<bool>,
}

impl Parts {
    fn of(support: &Support, lost: NodeId) -> Self {
        let graph = support.model.graph;
        let surviving = support.ties.iter().filter(|tie| !tie.ends.contains(&lost));
        let mut joined = UnionFind::new(graph.node_count());
        for tie in surviving.clone().filter(|tie| tie.share >= WHOLE) {
            joined.join(tie.ends[0], tie.ends[1]);
        }
        let component = support.components[lost.index()];
        let mut members = vec![Vec::new(); graph.node_count()];
        for node in graph.node_ids() {
            if node != lost && support.components[node.index()] == component {
                members[joined.find(node).index()].push(node);
            }
        }
        members.retain(|part| !part.is_empty());
        members.sort_by_key(|part| Reverse(part.len()));
        // Losing the node cannot affect other components, so their nodes are assigned to part 0, the largest.
        let mut part_of = vec![NodeId::new(0); graph.node_count()];
        for (part, nodes) in members.iter().enumerate().skip(1) {
            for node in nodes {
                part_of[node.index()] = NodeId::new(part);
            }
        }
        let parts_of = |ends: [NodeId; 2]| ends.map(|end| part_of[end.index()]);

        let mut ties: Vec<Tie> = surviving.map(|tie| Tie { ends: parts_of(tie.ends), ..*tie }).collect();
        ties.retain(|tie| tie.ends[0] != tie.ends[1]);
        let mut pairs = Vec::new();
        let mut paired = UnionFind::new(members.len());
        for pair in support.model.survivable.iter().filter(|pair| pair.a != lost && pair.b != lost) {
            let [a, b] = parts_of([pair.a, pair.b]);
            if a != b && paired.join(a, b) {
                pairs.push([a.min(b), a.max(b)]);
            }
        }
        let mut is_adjacent = vec![false; members.len()];
        for tie in support.ties.iter().filter(|tie| tie.ends.contains(&lost)) {
            let other = tie.ends[usize::from(tie.ends[0] == lost)];
            is_adjacent[part_of[other.index()].index()] = true;
        }
        Self { lost, members, part_of, ties, pairs, is_adjacent }
    }

    /// Finds, for each pair of parts that must stay connected, a separating cut whose edges' values sum to
    /// less than 1, if there is one.
    fn thin_cuts(&self, stop: &Stop) -> Vec<Cut> {
        let mut flow = MaxFlow::new(self.members.len());
        for &Tie { ends: [a, b], share } in &self.ties {
            flow.link(a.index(), b.index(), share, share);
        }
        let mut cuts = Vec::new();
        for &[larger, smaller] in &self.pairs {
            flow.start(&[larger.index()], &[smaller.index()]);
            if flow.reaches(1.0 - LEAST_VIOLATION, stop) {
                continue;
            }
            // The nodes of other components belong to part 0, but `members[0]` does not list them. So the cut
            // is described by its side without part 0.
            let (inside, outside): (Vec<usize>, Vec<usize>) =
                (0..self.members.len()).partition(|&part| flow.has_reached(part) != flow.has_reached(0));
            // If one side has no edge to the lost node, the cut is violated even with that node present. The
            // search for ordinary cuts covers that case.
            if [&inside, &outside].iter().all(|side| side.iter().any(|&part| self.is_adjacent[part])) {
                let mut inside: Vec<NodeId> =
                    inside.iter().flat_map(|&part| &self.members[part]).copied().collect();
                inside.sort_unstable();
                cuts.push(Cut::new(Rule::Paths(2), inside, vec![self.lost]));
            }
        }
        cuts
    }

    /// Looks for a violated partition inequality: groups of parts with too few edges between them. Joining d
    /// groups takes d − 1 edges.
    fn thin_partition(&self) -> Option<Cut> {
        if self.pairs.len() < 2 {
            return None;
        }
        let mut groups = self.tight_groups();
        let crossing = self.ties.iter().filter(|tie| !groups.together(tie.ends[0], tie.ends[1]));
        let bought: f64 = crossing.map(|tie| tie.share).sum();
        if bought > self.edges_needed(&groups) as f64 - LEAST_VIOLATION {
            return None;
        }
        self.partition(&mut groups)
    }

    /// Counts the edges that it takes to connect every pair, if each of `groups` is connected already.
    fn edges_needed(&self, groups: &UnionFind) -> usize {
        let mut paired = groups.clone();
        self.pairs.iter().filter(|&&[a, b]| paired.join(a, b)).count()
    }

    /// Makes the partition inequality on the edges between `groups`. Returns `None` if fewer than two edges
    /// are needed, since an ordinary cut demands as much.
    fn partition(&self, groups: &mut UnionFind) -> Option<Cut> {
        let needed = self.edges_needed(groups);
        if needed < 2 {
            return None;
        }
        let mut sets = vec![Vec::new(); self.members.len()];
        for (part, nodes) in self.members.iter().enumerate() {
            if !groups.together(NodeId::new(part), NodeId::new(0)) {
                sets[groups.find(NodeId::new(part)).index()].extend(nodes);
            }
        }
        sets.retain(|set| !set.is_empty());
        Some(Cut::between(&sets, needed as u32, self.lost))
    }

    /// Merges parts into groups for a partition inequality, wherever merging cannot lessen the violation. Two
    /// adjacent groups merge if the values of the edges between them sum to 1 or more, or if either holds no
    /// end of a required pair.
    fn tight_groups(&self) -> UnionFind {
        let mut groups = UnionFind::new(self.members.len());
        let mut has_pair = vec![false; self.members.len()];
        for part in self.pairs.iter().flatten() {
            has_pair[part.index()] = true;
        }
        let mut ties = self.ties.clone();
        loop {
            ties = summed(ties, &mut groups);
            let mut has_merged = false;
            for &Tie { ends, share } in &ties {
                let [a, b] = ends.map(|end| groups.find(end));
                let pairs = [a, b].map(|group| has_pair[group.index()]);
                if (share >= WHOLE || pairs.contains(&false)) && groups.join(a, b) {
                    has_pair[groups.find(a).index()] = pairs.contains(&true);
                    has_merged = true;
                }
            }
            if !has_merged {
                return groups;
            }
        }
    }
}

/// Merges all `ties` (edges) between the same two groups into one, whose share is their sum. The largest
/// share comes first.
fn summed(mut ties: Vec<Tie>, groups: &mut UnionFind) -> Vec<Tie> {
    for tie in &mut ties {
        tie.ends = tie.ends.map(|end| groups.find(end));
        tie.ends.sort_unstable();
    }
    ties.retain(|tie| tie.ends[0] != tie.ends[1]);
    ties.sort_by_key(|tie| tie.ends);
    let sum = |same: &[Tie]| Tie { ends: same[0].ends, share: same.iter().map(|tie| tie.share).sum() };
    let mut sums: Vec<Tie> = ties.chunk_by(|one, other| one.ends == other.ends).map(sum).collect();
    sums.sort_by(|one, other| other.share.total_cmp(&one.share));
    sums
}
