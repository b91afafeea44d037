//! Warns of a graph that is more likely a misreading than a network.

use crate::formats::crs::is_origin_far;
use crate::graph::UnionFind;
use crate::problem::{Draft, Node};
use crate::text::Message;
use crate::text::quote::some_of;

/// Warns that the file may have been misread if the graph is mostly leaves, or has many small components.
/// Isolated nodes are ignored, since they come from a node table and not from the edge list.
pub(super) fn warning(draft: &Draft, has_other_columns: bool) -> Option<Message> {
    const FEWEST_NODES: usize = 8;
    let mut degrees = vec![0_usize; draft.nodes.len()];
    let mut parts = UnionFind::new(draft.nodes.len());
    let mut joins = 0;
    for edge in &draft.edges {
        degrees[edge.source.index()] += 1;
        degrees[edge.target.index()] += 1;
        joins += usize::from(parts.join(edge.source, edge.target));
    }
    let nodes = degrees.iter().filter(|&&degree| degree > 0).count();
    let leaves = degrees.iter().filter(|&&degree| degree == 1).count();
    let parts = nodes - joins;
    let warning = if nodes < FEWEST_NODES {
        None
    } else if 5 * leaves >= 4 * nodes {
        Some(msg!("suspect-leaves", leaves = leaves, nodes = nodes))
    } else {
        (parts >= 4 && 8 * parts > nodes).then(|| msg!("suspect-parts", parts = parts, nodes = nodes))
    };
    let flags = if has_other_columns { "--ends A,B" } else { "--format NAME or --separator CHAR" };
    warning.map(|warning| warning.with_flags(flags).into_doubt())
}

/// Warns of nodes at (0, 0) that are far from all others. Programs write (0, 0) for an unknown position.
pub(super) fn null_island(draft: &Draft) -> Option<Message> {
    let at_origin: Vec<&Node> = draft.nodes.iter().filter(|node| node.pos == Some([0.0; 2])).collect();
    let positions = draft.nodes.iter().filter_map(|node| node.pos);
    if at_origin.is_empty() || !is_origin_far(positions, draft.coordinates, at_origin.len()) {
        return None;
    }
    let doubt = msg!(
        "nodes-at-origin",
        count = at_origin.len(),
        list = some_of(at_origin.iter().map(|node| node.label()))
    );
    Some(doubt.with_flags("--node-table FILE.csv").into_doubt())
}
