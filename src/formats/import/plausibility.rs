//! Warns of a graph that is more likely a misreading than a network.

use crate::graph::UnionFind;
use crate::problem::Draft;
use crate::text::Message;

/// Nodes with no edges are left out: they come from a table of nodes, and say nothing of the ends.
pub(super) fn warning(draft: &Draft) -> Option<Message> {
    const FEWEST_NODES: usize = 8;
    let (mut degrees, mut parts) = (vec![0_usize; draft.nodes.len()], UnionFind::new(draft.nodes.len()));
    let mut joins = 0;
    for edge in &draft.edges {
        degrees[edge.source.index()] += 1;
        degrees[edge.target.index()] += 1;
        joins += usize::from(parts.join(edge.source, edge.target));
    }
    let nodes = degrees.iter().filter(|&&degree| degree > 0).count();
    let (leaves, parts) = (degrees.iter().filter(|&&degree| degree == 1).count(), nodes - joins);
    let warning = if nodes < FEWEST_NODES {
        None
    } else if 5 * leaves >= 4 * nodes {
        Some(msg!("suspect-leaves", leaves = leaves, nodes = nodes))
    } else {
        (parts >= 4 && 8 * parts > nodes).then(|| msg!("suspect-parts", parts = parts, nodes = nodes))
    };
    warning.map(|warning| warning.with_flags("--ends"))
}
