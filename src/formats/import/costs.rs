//! Gives each edge its cost: an attribute, a distance or 1.

use super::placement::{are_all_at_one_place, place_missing};
use crate::formats::error::{Fault, Reading};
use crate::formats::options::{CostSource, ImportOptions, shell_word};
use crate::formats::read::{Parsed, cost_rank, has_length_unit, is_cost_by_unit_alone, may_be_rate};
use crate::graph::EdgeId;
use crate::problem::{Coordinates, Draft, EdgeStatus, distinct_labels};
use crate::text::Message;
use crate::text::quote::{excerpt, some_of};

/// Returns where the costs came from, if there are any edges.
pub(super) fn apply(
    draft: &mut Draft,
    parsed: &Parsed,
    options: &ImportOptions,
    report: &mut Vec<Message>,
) -> Reading<Option<CostSource>> {
    if draft.edges.is_empty() {
        return Ok(None);
    }
    let has_positions = draft.nodes.iter().any(|node| node.pos.is_some());
    let can_measure = has_positions && !are_all_at_one_place(draft.nodes.iter().map(|node| node.pos));
    let source = match (&options.cost, &parsed.cost_doubt) {
        // `--cost distance` can only mean a column of that name when there is nothing to measure.
        (Some(CostSource::Distance), _) if !has_positions => {
            let column = parsed.attributes.find("distance").ok_or_else(|| msg!("cost-needs-coordinates"))?;
            CostSource::Attribute(column.name.clone())
        }
        (Some(source), _) => source.clone(),
        (None, Some(doubt)) => return Err(doubt.clone().into()),
        (None, None) if let Some(doubt) = rate_doubt(parsed, can_measure) => return Err(doubt.into()),
        (None, None) => assume(parsed, can_measure.then_some(draft.coordinates), report),
    };
    let is_guessed = unplaced(draft);
    let needs_positions =
        !parsed.is_own || source == CostSource::Distance || options.candidate_links().is_some();
    if has_positions && is_guessed.contains(&true) && needs_positions {
        let mut labels = distinct_labels(&draft.nodes);
        let mut guessed = is_guessed.iter();
        labels.retain(|_| guessed.next() == Some(&true));
        report.push(msg!("nodes-placed", count = labels.len(), list = some_of(labels)));
        place_missing(draft);
    }
    match &source {
        CostSource::Attribute(name) => {
            return use_attribute(draft, parsed, name, report).map(|name| Some(CostSource::Attribute(name)));
        }
        CostSource::Distance => use_distances(draft, parsed, report),
        CostSource::Unit => {}
    }
    Ok(Some(source))
}

/// By node, whether it has no position.
fn unplaced(draft: &Draft) -> Vec<bool> {
    draft.nodes.iter().map(|node| node.pos.is_none()).collect()
}

/// Marks and counts the edges from `first_measured` on whose costs rest on a position that was made up.
pub(super) fn guesses(draft: &mut Draft, first_measured: usize) -> Option<Message> {
    let measured = (first_measured..draft.edges.len()).map(EdgeId::new);
    let count = measured.filter(|&edge| draft.note_measured(edge)).count();
    (count > 0).then(|| msg!("costs-guessed", count = count))
}

/// The attributes other than `cost` that could have been it: those named like one, or else all numbers.
/// Beside a cost with a doubtful name, numbers with unknown names count too.
pub(super) fn rivals(parsed: &Parsed, cost: Option<&CostSource>) -> Vec<String> {
    let mut names: Vec<&str> = parsed.attributes.like_costs(parsed.links.len()).collect();
    if names.is_empty() {
        names.extend(parsed.attributes.usable(parsed.links.len()));
    }
    if let Some(CostSource::Attribute(used)) = cost
        && (may_be_rate(used) || is_cost_by_unit_alone(used))
    {
        let is_end = |name: &str| parsed.interpretation.ends.iter().flatten().any(|end| end == name);
        let unexplained = parsed.attributes.unexplained(parsed.links.len());
        let others: Vec<&str> = unexplained.filter(|name| !names.contains(name) && !is_end(name)).collect();
        names.extend(others);
    }
    names.retain(|name| {
        !matches!(cost, Some(CostSource::Attribute(used)) if used == name)
            && Some(*name) != parsed.interpretation.link_id.as_deref()
    });
    names.into_iter().map(str::to_owned).collect()
}

/// Why the user must choose, if the likeliest cost may be a rate and something else could be the cost.
fn rate_doubt(parsed: &Parsed, can_measure: bool) -> Option<Message> {
    let rate = parsed.cost.as_ref().filter(|name| !parsed.is_own && may_be_rate(name))?;
    let mut others = rivals(parsed, Some(&CostSource::Attribute(rate.clone())));
    if can_measure && (has_length_unit(rate) || !parsed.lengths.is_empty()) {
        others.push("distance".to_owned());
    }
    let flags = format!("--cost {} or --cost {}", shell_word(others.first()?), shell_word(rate));
    Some(msg!("cost-rate-doubt", name = excerpt(rate), list = some_of(others)).with_flags(flags))
}

fn assume(parsed: &Parsed, positions: Option<Coordinates>, report: &mut Vec<Message>) -> CostSource {
    let source = match (&parsed.cost, positions) {
        (Some(name), _) => CostSource::Attribute(name.clone()),
        (None, Some(_)) => CostSource::Distance,
        (None, None) => CostSource::Unit,
    };
    let rivals = rivals(parsed, Some(&source));
    report.extend(match (&parsed.cost, positions) {
        (Some(name), _) => match cost_rank(name) {
            Some(0) => None,
            Some(_) if is_cost_by_unit_alone(name) && !rivals.is_empty() => {
                Some(msg!("cost-from-unit-alone", name = excerpt(name)))
            }
            Some(_) => Some(msg!("cost-from-attribute", name = excerpt(name))),
            None => {
                let flags = format!("--cost {} or --cost unit", shell_word(name));
                Some(msg!("cost-from-only-numbers", name = excerpt(name)).with_flags(flags))
            }
        },
        (None, Some(Coordinates::Geographic)) if !parsed.lengths.is_empty() => {
            Some(msg!("cost-from-course-kilometres"))
        }
        (None, Some(Coordinates::Plane)) if !parsed.lengths.is_empty() => Some(msg!("cost-from-course")),
        (None, Some(Coordinates::Geographic)) => Some(msg!("cost-from-kilometres")),
        (None, Some(Coordinates::Plane)) => Some(msg!("cost-from-distances")),
        (None, None) => Some(msg!("cost-from-unit")),
    });
    if !rivals.is_empty() && !parsed.is_own {
        report.push(msg!("cost-candidates", list = some_of(rivals)).with_flags("--cost"));
    }
    source
}

/// Returns the attribute's name as the file has it.
fn use_attribute(
    draft: &mut Draft,
    parsed: &Parsed,
    name: &str,
    report: &mut Vec<Message>,
) -> Reading<String> {
    let Some(attribute) = parsed.attribute(name) else {
        let choices = parsed.attributes.usable(parsed.links.len()).chain(["distance", "unit"]);
        return Err(msg!("cost-no-such-attribute", name = excerpt(name), list = some_of(choices)).into());
    };
    let mut costs = attribute.costs(parsed.links.len())?;
    // Nobody pays for an edge that is built or excluded.
    let mut unpriced = 0_usize;
    for (cost, detail) in costs.iter_mut().zip(&draft.details) {
        if cost.is_none() && detail.status != EdgeStatus::Candidate {
            *cost = Some(0.0);
            unpriced += 1;
        }
    }
    report.extend((unpriced > 0).then(|| msg!("costs-not-needed", count = unpriced)));
    for ((edge, link), cost) in draft.edges.iter_mut().zip(&parsed.links).zip(costs) {
        edge.cost = cost.ok_or_else(|| {
            let [a, b] = [link.source, link.target].map(|end| excerpt(draft.nodes[end.index()].label()));
            Fault::at(link.line, msg!("cost-missing", a = a, b = b, name = excerpt(name)))
        })?;
    }
    for (edge, share) in draft.edges.iter_mut().zip(&parsed.shares) {
        edge.cost *= share;
    }
    Ok(attribute.name.clone())
}

fn use_distances(draft: &mut Draft, parsed: &Parsed, report: &mut Vec<Message>) {
    let mut free = 0_usize;
    for (index, edge) in draft.edges.iter_mut().enumerate() {
        let ends = [edge.source.index(), edge.target.index()];
        let [from, to] = ends.map(|end| draft.nodes[end].pos.unwrap_or_default());
        let [low, high] = ends.map(|end| parsed.heights.get(end).copied().unwrap_or(0.0));
        let rise = if draft.coordinates == Coordinates::Plane { high - low } else { 0.0 };
        edge.cost = parsed
            .lengths
            .get(index)
            .copied()
            .unwrap_or_else(|| draft.coordinates.distance(from, to).hypot(rise));
        free += usize::from(!edge.is_loop() && edge.cost == 0.0);
    }
    if free > 0 {
        report.push(msg!("costs-zero", count = free));
    }
}
