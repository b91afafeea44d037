//! Reads directed edges as undirected. A link listed once in each direction is one link: left as
//! two, a single fibre would count as two disjoint paths.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::formats::options::OppositeEdges;
use crate::formats::read::{Link, Parsed, lists_both_directions};
use crate::graph::Edge;
use crate::text::Message;

/// `edges` are those of `parsed`, in the same order.
pub(super) fn settle(
    edges: &mut Vec<Edge>,
    parsed: &Parsed,
    chosen: Option<OppositeEdges>,
    report: &mut Vec<Message>,
) {
    let directed = parsed.links.iter().filter(|link| link.is_directed).count();
    if directed > 0 {
        report.push(msg!("read-as-undirected", count = directed));
    }
    match chosen {
        Some(OppositeEdges::Merge) => merge(edges, &parsed.links, |_| true, report),
        None if directed > 0 => merge(edges, &parsed.links, |link| link.is_directed, report),
        None if !parsed.is_own && lists_both_directions(&parsed.links) => report.push(msg!("opposite-kept")),
        Some(OppositeEdges::Keep) | None => {}
    }
}

fn merge(
    edges: &mut Vec<Edge>,
    links: &[Link],
    may_merge: impl Fn(&Link) -> bool,
    report: &mut Vec<Message>,
) {
    let mut unmatched: FxHashMap<_, VecDeque<usize>> = FxHashMap::default();
    let mut kept: Vec<Edge> = Vec::new();
    let mut unequal = 0_usize;
    for (edge, link) in edges.iter().zip(links) {
        if may_merge(link) && !edge.is_loop() {
            if let Some(first) = unmatched.get_mut(&(edge.target, edge.source)).and_then(VecDeque::pop_front)
            {
                unequal += usize::from(kept[first].cost != edge.cost);
                kept[first].cost = kept[first].cost.max(edge.cost);
                continue;
            }
            unmatched.entry((edge.source, edge.target)).or_default().push_back(kept.len());
        }
        kept.push(*edge);
    }
    if kept.len() < edges.len() {
        report.push(msg!("opposite-merged", count = edges.len() - kept.len()));
    }
    if unequal > 0 {
        report.push(msg!("opposite-unequal", count = unequal));
    }
    *edges = kept;
}
