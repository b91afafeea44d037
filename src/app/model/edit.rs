//! The changes that can be made to an instance.

use std::collections::BTreeSet;
use std::mem::discriminant;

use emath::Pos2;

use super::changes::Gesture;
use crate::graph::{Disjoint, Edge, EdgeId, NodeId};
use crate::picture::{Layout, Target};
use crate::problem::{Draft, EdgeStatus, Node, NodeKey, Requirements};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Edit {
    /// Adds a terminal that needs `paths` paths to every other terminal, or a Steiner node if `paths` is 0.
    AddNode {
        at: Pos2,
        paths: u32,
    },
    MoveNode(NodeId, Pos2),
    /// Puts a node at a typed position, in the instance's coordinates.
    SetPosition(NodeId, [f64; 2]),
    RenameNode(NodeId, String),
    /// Sets the paths that a node needs to every other terminal. With 0 it becomes a Steiner node.
    SetNodePaths(NodeId, u32),
    /// Does what `SetNodePaths` does, for each of several nodes.
    SetNodesPaths(BTreeSet<NodeId>, u32),
    /// Sets the number of paths needed between every two nodes of the set. Requirements with a node outside
    /// the set do not change.
    SetPathsAmong(BTreeSet<NodeId>, u32),
    SetPairPaths(NodeId, NodeId, u32),
    SetAllPaths(u32),
    /// Adds an edge whose cost is its length.
    AddEdge(NodeId, NodeId),
    SetCost(EdgeId, f64),
    SetStatus(Vec<EdgeId>, EdgeStatus),
    /// Sets the cost of an edge to its length, or that of every edge if none is given.
    CostFromDistance(Option<EdgeId>),
    /// Deletes nodes and edges. Deleting a node also deletes its edges.
    Delete(Vec<Target>),
    SetDisjoint(Disjoint),
    Rename(String),
}

impl Edit {
    pub(crate) fn apply(self, draft: &mut Draft, layout: &Layout) {
        let deletes_nodes =
            matches!(&self, Self::Delete(targets) if targets.iter().any(|it| it.node().is_some()));
        if deletes_nodes || matches!(self, Self::AddNode { .. } | Self::MoveNode(..) | Self::SetPosition(..))
        {
            // Once the user adds, moves or deletes a node, the automatic positions are stored in the
            // instance, so that the saved file looks like the screen.
            keep_drawn_positions(draft, layout);
        }
        match self {
            Self::AddNode { at, paths } => {
                draft
                    .nodes
                    .push(Node { pos: Some(layout.coordinates_of(at)), ..Node::new(unused_key(draft)) });
                set_nodes_paths(draft, &[NodeId::new(draft.nodes.len() - 1)].into(), paths);
            }
            Self::MoveNode(node, to) => {
                // A node that the program placed by guessing stays marked as guessed, since a drag is not
                // exact.
                let is_guess = draft.nodes[node.index()].has_guessed_position();
                move_node(draft, node, layout.coordinates_of(to), is_guess);
            }
            Self::SetPosition(node, pos) => move_node(draft, node, pos, false),
            Self::RenameNode(node, name) => {
                draft.nodes[node.index()].name = if name.is_empty() { None } else { Some(name) }
            }
            Self::SetNodePaths(node, paths) => set_nodes_paths(draft, &[node].into(), paths),
            Self::SetNodesPaths(nodes, paths) => set_nodes_paths(draft, &nodes, paths),
            Self::SetPathsAmong(nodes, paths) => set_paths_among(&mut draft.requirements, &nodes, paths),
            Self::SetPairPaths(a, b, paths) => set_pair_paths(&mut draft.requirements, a, b, paths),
            Self::SetAllPaths(paths) => {
                draft.requirements = Requirements::default();
                draft.requirements.require_among(terminals(draft), paths);
            }
            Self::AddEdge(source, target) => {
                draft.edges.push(Edge { source, target, cost: distance(draft, layout, source, target) });
                note_measured(draft, EdgeId::new(draft.edges.len() - 1));
            }
            Self::SetCost(edge, cost) => draft.edges[edge.index()].cost = cost,
            Self::SetStatus(edges, status) => {
                for edge in edges {
                    draft.detail_mut(edge).status = status;
                }
            }
            Self::CostFromDistance(only) => {
                for index in only.map_or(0..draft.edges.len(), |edge| edge.index()..edge.index() + 1) {
                    let Edge { source, target, .. } = draft.edges[index];
                    draft.edges[index].cost =
                        match draft.details.get(index).and_then(|detail| detail.course.as_ref()) {
                            Some(course) => length(draft, course),
                            None => distance(draft, layout, source, target),
                        };
                    note_measured(draft, EdgeId::new(index));
                }
            }
            Self::Delete(targets) => delete(draft, &targets),
            Self::SetDisjoint(disjoint) => draft.disjoint = disjoint,
            Self::Rename(name) => draft.name = name,
        }
    }

    pub(super) fn gesture(&self) -> Option<Gesture> {
        let subject = match self {
            Self::MoveNode(node, _) | Self::RenameNode(node, _) => [node.index(), 0],
            Self::SetPairPaths(a, b, _) => [a.index(), b.index()],
            Self::SetCost(edge, _) => [edge.index(), 0],
            Self::Rename(_) => [0, 0],
            _ => return None,
        };
        Some(Gesture::Edit(discriminant(self), subject))
    }
}

/// Gives every node that has no position the position at which it is drawn. If other nodes already have
/// positions, the new positions are marked as guesses.
fn keep_drawn_positions(draft: &mut Draft, layout: &Layout) {
    let has_positions = draft.nodes.iter().any(|node| node.pos.is_some());
    for (node, &point) in draft.nodes.iter_mut().zip(layout.positions()) {
        match node.pos {
            Some(_) => {}
            None if has_positions => node.guess_position(layout.coordinates_of(point)),
            None => node.pos = Some(layout.coordinates_of(point)),
        }
    }
}

/// Records that the cost of `edge` is its length, so that the cost counts as a guess if an end's position is
/// guessed. Nothing is recorded if no node has a position, since the drawing is then the only geometry.
fn note_measured(draft: &mut Draft, edge: EdgeId) {
    if draft.nodes.iter().any(|node| node.pos.is_some()) {
        draft.note_measured(edge);
    }
}

/// After `node` has moved, recomputes the edge costs that were guessed from its position.
fn measure_guesses_again(draft: &mut Draft, node: NodeId) {
    for index in 0..draft.details.len() {
        let Edge { source, target, .. } = draft.edges[index];
        if draft.details[index].guessed_cost.is_some()
            && [source, target].contains(&node)
            && let (Some(from), Some(to)) = (draft.nodes[source.index()].pos, draft.nodes[target.index()].pos)
        {
            draft.edges[index].cost = length(draft, &[from, to]);
            draft.note_measured(EdgeId::new(index));
        }
    }
}

fn position(draft: &Draft, layout: &Layout, node: NodeId) -> [f64; 2] {
    draft.nodes[node.index()].pos.unwrap_or_else(|| layout.coordinates_of(layout.positions()[node.index()]))
}

fn distance(draft: &Draft, layout: &Layout, a: NodeId, b: NodeId) -> f64 {
    length(draft, &[position(draft, layout, a), position(draft, layout, b)])
}

/// The length of `line`, rounded to three significant digits or to a whole number, so that it is
/// short enough to add up by hand.
fn length(draft: &Draft, line: &[[f64; 2]]) -> f64 {
    let exact: f64 = line.windows(2).map(|ends| draft.coordinates.distance(ends[0], ends[1])).sum();
    let steps = 10_f64.powf((2.0 - exact.log10().floor()).clamp(0.0, 12.0));
    (exact * steps).round() / steps
}

/// The first of the ids A, B, … Z, AA, AB, … that no node has. Letters are used because a numeric id would be
/// confused with the number of paths that is drawn inside a terminal.
fn unused_key(draft: &Draft) -> NodeKey {
    fn letters(number: usize) -> String {
        let last = char::from(b'A' + (number % 26) as u8);
        if number < 26 { last.to_string() } else { format!("{}{last}", letters(number / 26 - 1)) }
    }
    let taken: rustc_hash::FxHashSet<String> =
        draft.nodes.iter().flat_map(|node| [node.key.to_string(), node.label()]).collect();
    NodeKey::Text((0..=taken.len()).map(letters).find(|name| !taken.contains(name)).unwrap_or_default())
}

fn terminals(draft: &Draft) -> Vec<NodeId> {
    (0..draft.nodes.len()).filter(|&index| draft.nodes[index].terminal).map(NodeId::new).collect()
}

/// Moves `node`. If an edge at the node is drawn as a polyline, the polyline's nearer end moves too.
fn move_node(draft: &mut Draft, node: NodeId, to: [f64; 2], is_guess: bool) {
    let from = draft.nodes[node.index()].pos.replace(to).unwrap_or(to);
    let at_node = draft
        .edges
        .iter()
        .zip(&mut draft.details)
        .filter(|(edge, _)| [edge.source, edge.target].contains(&node));
    for course in at_node.filter_map(|(_, detail)| detail.course.as_mut()) {
        let last = course.len() - 1;
        let away = |point| draft.coordinates.distance(from, point);
        let end = if away(course[0]) <= away(course[last]) { 0 } else { last };
        std::sync::Arc::make_mut(course)[end] = to;
    }
    draft.nodes[node.index()].guessed_pos = is_guess.then_some(to);
    measure_guesses_again(draft, node);
}

fn set_nodes_paths(draft: &mut Draft, nodes: &BTreeSet<NodeId>, paths: u32) {
    draft.requirements = renumbered(&draft.requirements, |other| (!nodes.contains(&other)).then_some(other));
    let others: Vec<NodeId> = terminals(draft).into_iter().filter(|other| !nodes.contains(other)).collect();
    for &node in nodes {
        draft.nodes[node.index()].terminal = paths > 0;
        if paths > 0 {
            for &other in &others {
                draft.requirements.require(other, node, paths);
            }
        }
    }
    draft.requirements.require_among(nodes.iter().copied(), paths);
}

/// Makes every pair among `nodes` require `paths` paths. If an existing group of nodes requires more paths
/// between two of `nodes`, the group is split, and the pairs across the split are listed one by one.
fn set_paths_among(requirements: &mut Requirements, nodes: &BTreeSet<NodeId>, paths: u32) {
    let old = std::mem::take(requirements);
    *requirements = old
        .listed()
        .iter()
        .copied()
        .filter(|pair| !(nodes.contains(&pair.a) && nodes.contains(&pair.b)))
        .collect();
    for group in old.groups() {
        let (inside, outside): (Vec<NodeId>, Vec<NodeId>) =
            group.members.iter().partition(|member| nodes.contains(member));
        if !outside.is_empty() && (group.paths <= paths || inside.len() < 2) {
            requirements.require_among(group.members.iter().copied(), group.paths);
            continue;
        }
        for &a in &inside {
            for &b in &outside {
                requirements.require(a, b, group.paths);
            }
        }
        requirements.require_among(outside, group.paths);
    }
    requirements.require_among(nodes.iter().copied(), paths);
}

/// Makes the pair `a`, `b` require `paths` paths. If both nodes are in a group with a shared requirement, `a`
/// leaves the group, and its pairs with the other members are listed one by one.
fn set_pair_paths(requirements: &mut Requirements, a: NodeId, b: NodeId, paths: u32) {
    let old = std::mem::take(requirements);
    *requirements = old.listed().iter().copied().filter(|pair| pair.ends() != (a.min(b), a.max(b))).collect();
    for group in old.groups() {
        let holds_both = group.members.contains(&a) && group.members.contains(&b);
        requirements.require_among(
            group.members.iter().copied().filter(|&member| !holds_both || member != a),
            group.paths,
        );
        if holds_both {
            for &other in group.members.iter().filter(|&&other| other != a && other != b) {
                requirements.require(a, other, group.paths);
            }
        }
    }
    requirements.require(a, b, paths);
}

fn delete(draft: &mut Draft, targets: &[Target]) {
    let edges: BTreeSet<EdgeId> = targets.iter().filter_map(|target| target.edge()).collect();
    let nodes: BTreeSet<NodeId> = targets.iter().filter_map(|target| target.node()).collect();
    draft.retain_edges(|id, edge| {
        !edges.contains(&id) && !nodes.contains(&edge.source) && !nodes.contains(&edge.target)
    });
    if nodes.is_empty() {
        return;
    }
    let mut new_ids = vec![None; draft.nodes.len()];
    for (index, node) in std::mem::take(&mut draft.nodes).into_iter().enumerate() {
        if !nodes.contains(&NodeId::new(index)) {
            new_ids[index] = Some(NodeId::new(draft.nodes.len()));
            draft.nodes.push(node);
        }
    }
    let renumber = |node: NodeId| new_ids[node.index()];
    draft.requirements = renumbered(&draft.requirements, renumber);
    let keep =
        |edge: &Edge| Some(Edge { source: renumber(edge.source)?, target: renumber(edge.target)?, ..*edge });
    draft.edges = draft.edges.iter().filter_map(keep).collect();
}

/// Returns the requirements `old` with every node id mapped through `new_id`. A node that maps to `None`
/// loses its requirements.
fn renumbered(old: &Requirements, new_id: impl Fn(NodeId) -> Option<NodeId>) -> Requirements {
    let mut new = Requirements::default();
    for pair in old.listed() {
        if let (Some(a), Some(b)) = (new_id(pair.a), new_id(pair.b)) {
            new.require(a, b, pair.paths);
        }
    }
    for group in old.groups() {
        new.require_among(group.members.iter().copied().filter_map(&new_id), group.paths);
    }
    new
}
