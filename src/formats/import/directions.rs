//! Reads directed edges as undirected. A link listed once in each direction is one link: left as
//! two, a single fibre would count as two disjoint paths.

use std::cmp::Ordering;

use rustc_hash::FxHashSet;

use super::marks::status_of;
use super::stretches;
use crate::formats::error::{Fault, Reading};
use crate::formats::options::OppositeEdges;
use crate::formats::read::{Directions, Parsed, lists_both_directions};
use crate::graph::EdgeId;
use crate::problem::{Draft, EdgeStatus};
use crate::text::Message;
use crate::text::quote::excerpt;

/// Decides whether edges A→B and B→A are one link, and merges those that are. Returns the equivalent
/// `--opposite-edges` value, if any. `draft` and `parsed` must have the same edges in the same order.
pub(super) fn settle(
    draft: &mut Draft,
    parsed: &Parsed,
    chosen: Option<OppositeEdges>,
    report: &mut Vec<Message>,
) -> Reading<Option<OppositeEdges>> {
    debug_assert_eq!(draft.edges.len(), parsed.links.len());
    let directed = parsed.links.iter().filter(|link| link.is_directed).count();
    if directed > 0 {
        report.push(msg!("read-as-undirected", count = directed));
    }
    let is_open = chosen.is_none() && directed == 0;
    if chosen == Some(OppositeEdges::Keep) || is_open && parsed.directions == Directions::Stated {
        if is_open && !parsed.is_own && lists_both_directions(&parsed.links) {
            report.push(
                msg!("opposite-kept", count = parsed.links.len() / 2)
                    .with_flags("--opposite-edges merge")
                    .into_doubt(),
            );
        }
        report.extend(stretches::failing_together(draft, parsed, &[]));
        return Ok(chosen);
    }
    let pairing =
        Pairing::of(draft, |edge| chosen.is_some() || directed == 0 || parsed.links[edge].is_directed);
    let all = [&pairing.equal[..], &pairing.unequal[..]].concat();
    let mut merged: Vec<[usize; 2]> = if !is_open {
        all.clone()
    } else if all.is_empty() || are_told_apart(draft, parsed) {
        Vec::new()
    } else {
        pairing.in_table(&all, draft.edges.len()).to_vec()
    };
    // On a map, two opposite lines are one link only if they follow the same route.
    if is_open && parsed.is_map() {
        let courses = stretches::courses(parsed);
        merged.retain(|&[first, second]| courses[first] == courses[second]);
    }
    let unequal = merged
        .iter()
        .filter(|pair| compare_costs(draft.edges[pair[0]].cost, draft.edges[pair[1]].cost).is_ne())
        .count();
    if is_open
        && let Some(&[_, second]) = merged.first()
        && let Some(name) = parsed.attributes.numbering(&all, draft.edges.len())
    {
        let flags = "--opposite-edges merge or --opposite-edges keep";
        let cause = msg!("opposite-doubt", name = excerpt(name)).with_flags(flags);
        return Err(Fault::at(parsed.links[second].line, cause));
    }
    report.extend(stretches::failing_together(draft, parsed, &merged));
    merge(draft, &merged, parsed)?;
    if !merged.is_empty() {
        report.push(msg!("opposite-merged", count = merged.len()).with_flags("--opposite-edges keep"));
    }
    if unequal > 0 {
        report.push(msg!("opposite-unequal", count = unequal));
    }
    if merged.len() < all.len() {
        report.push(
            msg!("opposite-kept", count = all.len() - merged.len())
                .with_flags("--opposite-edges merge")
                .into_doubt(),
        );
    }
    Ok(match merged.len() {
        0 if all.is_empty() => None,
        0 => Some(OppositeEdges::Keep),
        count => (count == all.len() && (directed == 0 || directed == parsed.links.len()))
            .then_some(OppositeEdges::Merge),
    })
}

/// Whether no edge A→B has a reverse edge B→A with the same status and circuit number. If so, nothing
/// suggests that the table lists each link in both directions.
fn are_told_apart(draft: &Draft, parsed: &Parsed) -> bool {
    let circuits = parsed.attributes.circuits(draft.edges.len());
    let mut seen = FxHashSet::default();
    draft.edges.iter().enumerate().filter(|(_, edge)| !edge.is_loop()).all(|(index, edge)| {
        let kind = (status_of(draft, index) as u8, circuits[index]);
        seen.insert((edge.source, edge.target, kind));
        !seen.contains(&(edge.target, edge.source, kind))
    })
}

/// The edges that have a partner running the other way, each pair with the earlier edge first.
#[derive(Default)]
struct Pairing {
    equal: Vec<[usize; 2]>,
    unequal: Vec<[usize; 2]>,
    /// How many edges have no partner, and repeat the ends and the direction of another edge.
    repeats: usize,
}

impl Pairing {
    /// Pairs each edge A→B with an edge B→A. Edges of equal cost are paired first, and then the rest,
    /// starting from the cheapest.
    fn of(draft: &Draft, may_pair: impl Fn(usize) -> bool) -> Self {
        let edges = &draft.edges;
        let ends = |index: usize| {
            (edges[index].source.min(edges[index].target), edges[index].source.max(edges[index].target))
        };
        let mut sorted: Vec<_> = (0..edges.len())
            .filter(|&index| may_pair(index) && !edges[index].is_loop())
            .map(|index| (ends(index), index))
            .collect();
        sorted.sort_unstable();
        let mut pairing = Self::default();
        for parallel in sorted.chunk_by(|one, other| one.0 == other.0).filter(|parallel| parallel.len() > 1) {
            let mut by_cost: Vec<usize> = parallel.iter().map(|&(_, index)| index).collect();
            // Sorting by status first makes edges of equal cost pair up with edges of the same status.
            by_cost.sort_by_key(|&index| status_of(draft, index) as u8);
            by_cost.sort_by(|&one, &other| edges[one].cost.total_cmp(&edges[other].cost));
            let (forth, back): (Vec<_>, Vec<_>) =
                by_cost.into_iter().partition(|&index| edges[index].source < edges[index].target);
            pairing.repeats += forth.len().max(back.len()) - forth.len().min(back.len()).max(1);
            let mut forth = forth.into_iter().peekable();
            let mut back = back.into_iter().peekable();
            let mut lone_forth = Vec::new();
            let mut lone_back = Vec::new();
            while let (Some(&one), Some(&other)) = (forth.peek(), back.peek()) {
                match compare_costs(edges[one].cost, edges[other].cost) {
                    Ordering::Less => lone_forth.extend(forth.next()),
                    Ordering::Greater => lone_back.extend(back.next()),
                    Ordering::Equal => pairing.equal.extend(forth.next().zip(back.next()).map(in_order)),
                }
            }
            pairing.unequal.extend(
                lone_forth.into_iter().chain(forth).zip(lone_back.into_iter().chain(back)).map(in_order),
            );
        }
        pairing
    }

    /// Picks from `all` the pairs of opposite edges that are really one link. This is a guess, for a table
    /// that does not say whether it is directed.
    fn in_table<'p>(&'p self, all: &'p [[usize; 2]], edge_count: usize) -> &'p [[usize; 2]] {
        let links = edge_count - all.len();
        if 2 * all.len() > links || self.equal.len() > self.unequal.len() + self.repeats {
            // The table is directed: most links are listed in both directions, or most repeated links are
            // reversed copies of equal cost.
            all
        } else if self.equal.len() > self.repeats / 2 {
            // Only pairs of equal cost are merged. A link costs the same in both directions, while two
            // separate links between the same nodes seldom do.
            &self.equal
        } else {
            // The table lists parallel links, a few of which happen to be written in reverse. Nothing is
            // merged.
            &[]
        }
    }
}

/// Compares costs with a tolerance, because a length summed from the other end differs in its last digits.
fn compare_costs(one: f64, other: f64) -> Ordering {
    if (one - other).abs() <= 1e-9 * one.max(other) { Ordering::Equal } else { one.total_cmp(&other) }
}

fn in_order((one, other): (usize, usize)) -> [usize; 2] {
    [one.min(other), one.max(other)]
}

/// Merges each pair of opposite edges into the first of the two. The merged edge has the higher cost, and is
/// built or excluded if either edge was.
fn merge(draft: &mut Draft, pairs: &[[usize; 2]], parsed: &Parsed) -> Reading {
    let mut is_merged = vec![false; draft.edges.len()];
    for &[first, second] in pairs {
        draft.edges[first].cost = draft.edges[first].cost.max(draft.edges[second].cost);
        is_merged[second] = true;
        match [first, second].map(|edge| status_of(draft, edge)) {
            [_, EdgeStatus::Candidate] => {}
            [EdgeStatus::Candidate, status] => draft.detail_mut(EdgeId::new(first)).status = status,
            [one, other] if one == other => {}
            _ => {
                let cause = msg!("opposite-marks", line = parsed.links[first].line);
                return Err(Fault::at(parsed.links[second].line, cause.with_flags("--opposite-edges keep")));
            }
        }
    }
    draft.retain_edges(|edge, _| !is_merged[edge.index()]);
    Ok(())
}
