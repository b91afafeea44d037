//! Handles map links that overlap along part of their route. One cut breaks them all, so they are never two
//! disjoint paths.

use std::cmp::Reverse;
use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::lengths::metres_in_distance;
use super::marks::status_of;
use crate::formats::read::{Parsed, SharedStretch};
use crate::graph::EdgeId;
use crate::problem::{Coordinates, Draft, EdgeStatus};
use crate::text::quote::some_of;
use crate::text::{Message, number};

/// Merges the pieces of map lines that follow the same route into one edge. The edges of `draft` must be the
/// links of `parsed`.
pub(super) fn merge(draft: &mut Draft, parsed: &Parsed, report: &mut Vec<Message>) {
    debug_assert_eq!(draft.edges.len(), parsed.links.len());
    let mut is_merged = vec![false; draft.edges.len()];
    for SharedStretch { links, .. } in &parsed.stretches {
        // Among the overlapping pieces that have a cost, the merged edge takes the cost of the one that is
        // the largest share of its own line. A short line tells the local price better than a long one. Ties
        // go to the higher cost. Shares and costs are never negative, so their bits sort like the numbers.
        let merit = |&link: &usize| {
            let cost = draft.edges[link].cost;
            (cost > 0.0, (parsed.shares[link] * 1e6).round().to_bits(), cost.to_bits(), Reverse(link))
        };
        let Some(telling) = links.iter().copied().max_by_key(merit) else { continue };
        let status = |&link: &usize| status_of(draft, link);
        let best_first = [EdgeStatus::Built, EdgeStatus::Candidate, EdgeStatus::Excluded];
        let status = best_first.into_iter().find(|&best| links.iter().map(status).any(|own| own == best));
        let link_id = draft.details.get(telling).and_then(|detail| detail.link_id.clone());
        draft.edges[links[0]].cost = draft.edges[telling].cost;
        let detail = draft.detail_mut(EdgeId::new(links[0]));
        detail.status = status.unwrap_or_default();
        if parsed.shares[telling] > parsed.shares[links[0]] + 1e-6 {
            detail.link_id = link_id;
        }
        for &link in &links[1..] {
            is_merged[link] = true;
        }
    }
    let count = parsed.stretches.len();
    if count > 0 {
        draft.retain_edges(|edge, _| !is_merged[edge.index()]);
        report.push(msg!("map-stretches-merged", count = count).with_flags("--opposite-edges keep"));
    }
}

/// Returns a hash of each map link's route. Two links get the same hash only if they overlap along their
/// whole length.
pub(super) fn courses(parsed: &Parsed) -> Vec<u64> {
    let mut prints = vec![0_u64; parsed.links.len()];
    let mut shared_lengths = vec![0.0; parsed.links.len()];
    for (index, stretch) in parsed.stretches.iter().enumerate() {
        for &link in &stretch.links {
            prints[link] = FxBuildHasher.hash_one((prints[link], index));
            shared_lengths[link] += stretch.length;
        }
    }
    let print = |link: usize| {
        if shared_lengths[link] >= 0.99 * parsed.lengths[link] {
            prints[link]
        } else {
            FxBuildHasher.hash_one(link)
        }
    };
    (0..prints.len()).map(print).collect()
}

/// Warns of map links that stay separate edges but overlap, so that one cut breaks them together. The second
/// link of each `merged` pair is ignored. The edges of `draft` must be the links of `parsed`.
pub(super) fn failing_together(draft: &Draft, parsed: &Parsed, merged: &[[usize; 2]]) -> Option<Message> {
    let gone: FxHashSet<usize> = merged.iter().map(|&[_, second]| second).collect();
    let mut links = Vec::new();
    let mut length = 0.0;
    for stretch in &parsed.stretches {
        let kept: Vec<usize> = stretch.links.iter().copied().filter(|link| !gone.contains(link)).collect();
        if kept.len() > 1 && stretch.length > 0.0 {
            links.extend(kept);
            length += stretch.length;
        }
    }
    links.sort_unstable();
    links.dedup();
    if links.is_empty() {
        return None;
    }
    let label = |&link: &usize| {
        let edge = &draft.edges[link];
        [edge.source, edge.target].map(|end| draft.nodes[end.index()].label()).join("–")
    };
    let length = match metres_in_distance(draft.coordinates, parsed) {
        Some(_) if draft.coordinates == Coordinates::Geographic => {
            msg!("length-kilometres", length = number::plain(length, 4))
        }
        Some(metres) => msg!("length-metres", length = number::plain(length * metres, 4)),
        None => msg!("length-units", length = number::plain(length, 4)),
    };
    let doubt = msg!(
        "map-fail-together",
        count = links.len(),
        length = length,
        list = some_of(links.iter().map(label))
    );
    Some(doubt.with_flags("--ends none").into_doubt())
}
