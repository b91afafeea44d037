//! Reads directed edges as undirected. A link listed once in each direction is one link: left as
//! two, a single fibre would count as two disjoint paths.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::formats::options::OppositeEdges;
use crate::formats::read::{Link, Parsed, lists_both_directions};
use crate::graph::EdgeId;
use crate::problem::{Draft, EdgeStatus};
use crate::text::Message;

/// The edges of `draft` are those of `parsed`, in the same order.
pub(super) fn settle(
    draft: &mut Draft,
    parsed: &Parsed,
    chosen: Option<OppositeEdges>,
    report: &mut Vec<Message>,
) {
    let directed = parsed.links.iter().filter(|link| link.is_directed).count();
    if directed > 0 {
        report.push(msg!("read-as-undirected", count = directed));
    }
    match chosen {
        Some(OppositeEdges::Merge) => merge(draft, &parsed.links, |_| true, report),
        None if directed > 0 => merge(draft, &parsed.links, |link| link.is_directed, report),
        None if !parsed.is_own && lists_both_directions(&parsed.links) => report.push(msg!("opposite-kept")),
        Some(OppositeEdges::Keep) | None => {}
    }
}

fn merge(draft: &mut Draft, links: &[Link], may_merge: impl Fn(&Link) -> bool, report: &mut Vec<Message>) {
    let mut unmatched: FxHashMap<_, VecDeque<usize>> = FxHashMap::default();
    let mut is_merged = vec![false; links.len()];
    let mut unequal = 0_usize;
    for (index, link) in links.iter().enumerate() {
        let edge = draft.edges[index];
        if !may_merge(link) || edge.is_loop() {
            continue;
        }
        let Some(first) = unmatched.get_mut(&(edge.target, edge.source)).and_then(VecDeque::pop_front) else {
            unmatched.entry((edge.source, edge.target)).or_default().push_back(index);
            continue;
        };
        unequal += usize::from(draft.edges[first].cost != edge.cost);
        draft.edges[first].cost = draft.edges[first].cost.max(edge.cost);
        let status = draft.details.get(index).map(|detail| detail.status).unwrap_or_default();
        if status != EdgeStatus::Candidate {
            draft.detail_mut(EdgeId::new(first)).status = status;
        }
        is_merged[index] = true;
    }
    draft.retain_edges(|edge, _| !is_merged[edge.index()]);
    if draft.edges.len() < links.len() {
        report.push(msg!("opposite-merged", count = links.len() - draft.edges.len()));
    }
    if unequal > 0 {
        report.push(msg!("opposite-unequal", count = unequal));
    }
}
