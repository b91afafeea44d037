//! Gives each edge its cost: an attribute, a distance or 1.

use super::lengths::Lengths;
use super::origin;
use super::placement::{are_all_at_one_place, place_missing};
use crate::formats::error::{Fault, Reading};
use crate::formats::options::{CostSource, ImportOptions, cost_flags};
use crate::formats::read::{
    Parsed, SharedStretch, cost_rank, has_length_unit, is_cost_by_unit_alone, is_length, may_be_rate,
};
use crate::graph::EdgeId;
use crate::problem::{Coordinates, Draft, EdgeStatus, distinct_labels};
use crate::text::Message;
use crate::text::quote::{excerpt, some_of};

/// Sets the cost of every edge. Returns the source of the costs, or `None` if there are no edges.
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
        // If no node has a position, `--cost distance` can only mean a column called `distance`.
        (Some(CostSource::Distance), _) if !has_positions => {
            let column = parsed
                .attributes
                .find("distance")
                .ok_or_else(|| msg!("cost-needs-coordinates").with_flags("--node-table FILE.csv"))?;
            CostSource::Attribute(column.name.clone())
        }
        (Some(source), _) => source.clone(),
        (None, Some(doubt)) => return Err(doubt.clone().into()),
        (None, None) if let Some(doubt) = rate_doubt(parsed, can_measure) => return Err(doubt.into()),
        (None, None) => assume(draft, parsed, can_measure, report)?,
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
            return use_attribute(draft, parsed, name, options.missing_cost, report)
                .map(|name| Some(CostSource::Attribute(name)));
        }
        CostSource::Distance => use_distances(draft, parsed, report),
        CostSource::Unit => {}
    }
    Ok(Some(source))
}

/// Tells for each node whether it lacks a position.
fn unplaced(draft: &Draft) -> Vec<bool> {
    draft.nodes.iter().map(|node| node.pos.is_none()).collect()
}

/// Marks the edges, from index `first_measured` on, whose cost was measured from a guessed node position.
/// Returns a warning that counts the marked edges.
pub(super) fn guesses(draft: &mut Draft, first_measured: usize) -> Option<Message> {
    let measured = (first_measured..draft.edges.len()).map(EdgeId::new);
    let count = measured.filter(|&edge| draft.note_measured(edge)).count();
    (count > 0).then(|| msg!("costs-guessed", count = count).with_flags("--node-table FILE.csv").into_doubt())
}

/// Lists the other attributes that could have been the cost: those with cost-like names, or else all numeric
/// ones. If the name of `cost` is ambiguous, numeric attributes with unknown names are listed too.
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
            && !is_row_index(name, parsed)
    });
    names.into_iter().map(str::to_owned).collect()
}

/// Whether the column `name` is just a row index: the first column, with no heading, counting from 0.
fn is_row_index(name: &str, parsed: &Parsed) -> bool {
    let counts_rows =
        |values: Vec<Option<f64>>| values.iter().enumerate().all(|(row, &value)| value == Some(row as f64));
    name == "1"
        && parsed
            .attribute(name)
            .is_some_and(|column| column.costs(parsed.links.len()).is_ok_and(counts_rows))
}

/// Returns an error that asks the user to choose the cost, if the likeliest cost attribute may be a rate
/// (such as a price per km) and there is an alternative.
fn rate_doubt(parsed: &Parsed, can_measure: bool) -> Option<Message> {
    let rate = parsed.cost.as_ref().filter(|name| !parsed.is_own && may_be_rate(name))?;
    let mut others = rivals(parsed, Some(&CostSource::Attribute(rate.clone())));
    if can_measure && (has_length_unit(rate) || !parsed.lengths.is_empty()) {
        others.push("distance".to_owned());
    }
    let flags = cost_flags([others.first()?, rate]);
    Some(msg!("cost-rate-doubt", name = excerpt(rate), list = some_of(others)).with_flags(flags))
}

fn assume(
    draft: &Draft,
    parsed: &Parsed,
    can_measure: bool,
    report: &mut Vec<Message>,
) -> Reading<CostSource> {
    let source = match &parsed.cost {
        Some(name) if can_measure && let Some(better) = better_than(name, draft, parsed, report) => better,
        Some(name) => {
            report.extend(parsed.hidden_cost.clone());
            CostSource::Attribute(name.clone())
        }
        None if can_measure => CostSource::Distance,
        None => {
            let unknown: Vec<&str> = parsed.attributes.unexplained(parsed.links.len()).collect();
            if !unknown.is_empty() {
                let flags = cost_flags(unknown.iter().copied().take(3).chain(["unit"]));
                return Err(msg!("cost-unknown", list = some_of(unknown)).with_flags(flags).into());
            }
            CostSource::Unit
        }
    };
    let mut rivals = rivals(parsed, Some(&source));
    // If the likeliest cost attribute was just rejected, the report already names it, so it is not offered
    // again as an alternative.
    rivals.retain(|rival| Some(rival) != parsed.cost.as_ref() && !parsed.is_own);
    let note = match &source {
        CostSource::Attribute(name) => attribute_note(name, parsed, &rivals),
        measured => Some(measure_note(measured, draft, parsed)),
    };
    let names_rivals = note.as_ref().is_some_and(Message::is_doubt);
    report.extend(note);
    if !rivals.is_empty() && !names_rivals {
        report.push(msg!("cost-candidates", list = some_of(&rivals)).with_flags(cost_flags(&rivals)));
    }
    Ok(source)
}

/// Returns a better source of costs than the attribute `name`, if that attribute is 1 on every edge or holds
/// lengths that a map projection has distorted.
fn better_than(name: &str, draft: &Draft, parsed: &Parsed, report: &mut Vec<Message>) -> Option<CostSource> {
    let is_filler =
        cost_rank(name) != Some(0) && !is_length(name) && parsed.attribute(name)?.constant() == Some(1.0);
    if is_filler && !parsed.is_own {
        report.push(msg!("cost-filler", name = excerpt(name)).with_flags(cost_flags([name])));
        return Some(CostSource::Distance);
    }
    if !Lengths::named(name, draft, parsed)?.are_off_the_ground() {
        return None;
    }
    report.push(msg!("cost-off-the-ground", name = excerpt(name)).with_flags(cost_flags([name])));
    let is_sound = |other: &&str| {
        Lengths::named(other, draft, parsed)
            .is_some_and(|lengths| lengths.scale().is_some() && !lengths.are_off_the_ground())
    };
    let sound = parsed.attributes.like_costs(parsed.links.len()).find(is_sound);
    Some(sound.map_or(CostSource::Distance, |other| CostSource::Attribute(other.to_owned())))
}

/// Returns the note that the attribute `name` was used as the cost, unless the name is unmistakable. The note
/// is a warning if the choice was a guess.
fn attribute_note(name: &str, parsed: &Parsed, rivals: &[String]) -> Option<Message> {
    let says_otherwise = |rival: &&String| {
        let (Some(own), Some(other)) = (parsed.attribute(name), parsed.attribute(rival)) else {
            return false;
        };
        let says_the_same = other.is_proportional_to(own) || is_length(name) && is_length(rival);
        !says_the_same && !may_be_rate(rival) && other.constant().is_none()
    };
    let serious: Vec<&String> = rivals.iter().filter(says_otherwise).collect();
    let quoted = excerpt(name);
    Some(match cost_rank(name) {
        Some(0) => return None,
        Some(_) if is_cost_by_unit_alone(name) && !rivals.is_empty() => {
            msg!("cost-from-unit-alone", name = quoted).with_flags(cost_flags(rivals)).into_doubt()
        }
        Some(_) if !serious.is_empty() => {
            msg!("cost-from-one-of-several", name = quoted, list = some_of(&serious))
                .with_flags(cost_flags(serious))
                .into_doubt()
        }
        Some(_) => msg!("cost-from-attribute", name = quoted),
        None => {
            msg!("cost-from-only-numbers", name = quoted).with_flags(cost_flags([name, "unit"])).into_doubt()
        }
    })
}

fn measure_note(source: &CostSource, draft: &Draft, parsed: &Parsed) -> Message {
    match (draft.coordinates, parsed.lengths.is_empty()) {
        _ if *source == CostSource::Unit => msg!("cost-from-unit"),
        (Coordinates::Geographic, false) => msg!("cost-from-course-kilometres"),
        (Coordinates::Plane, false) => msg!("cost-from-course"),
        (Coordinates::Geographic, true) => msg!("cost-from-kilometres"),
        (Coordinates::Plane, true) => msg!("cost-from-distances"),
    }
}

/// Takes the edges' costs from the attribute `name`. Returns that name as the file spells it.
fn use_attribute(
    draft: &mut Draft,
    parsed: &Parsed,
    name: &str,
    missing_cost: Option<f64>,
    report: &mut Vec<Message>,
) -> Reading<String> {
    let Some(attribute) = parsed.attribute(name) else {
        let choices = parsed.attributes.usable(parsed.links.len()).chain(["distance", "unit"]);
        return Err(msg!("cost-no-such-attribute", name = excerpt(name), list = some_of(choices)).into());
    };
    let with_way_out = |fault: Fault| {
        let has_positions = draft.nodes.iter().any(|node| node.pos.is_some());
        let others = parsed.attributes.like_costs(parsed.links.len()).take(2).chain([if has_positions {
            "distance"
        } else {
            "unit"
        }]);
        if fault.cause.flags().is_some() || parsed.is_own {
            fault
        } else {
            Fault { cause: fault.cause.with_flags(cost_flags(others)), ..fault }
        }
    };
    let mut costs = attribute.costs(parsed.links.len()).map_err(with_way_out)?;
    // Where several lines of a map overlap, only one needs a cost. Those that lack one get a cost of 0.
    for SharedStretch { links, .. } in &parsed.stretches {
        if parsed.is_joined_by_courses() && links.iter().any(|&link| costs[link].is_some()) {
            for &link in links {
                costs[link].get_or_insert(0.0);
            }
        }
    }
    if let Some(missing) = missing_cost {
        let count = costs.iter().filter(|cost| cost.is_none()).count();
        costs = costs.into_iter().map(|cost| cost.or(Some(missing))).collect();
        if count > 0 {
            report.push(msg!("costs-filled", count = count, cost = missing.to_string()));
        }
    }
    // A built or excluded edge is never bought, so a missing cost there is set to 0.
    let mut unpriced = 0_usize;
    for (cost, detail) in costs.iter_mut().zip(&draft.details) {
        if cost.is_none() && detail.status != EdgeStatus::Candidate {
            *cost = Some(0.0);
            unpriced += 1;
        }
    }
    if unpriced > 0 {
        report.push(msg!("costs-not-needed", count = unpriced));
    }
    for ((edge, link), cost) in draft.edges.iter_mut().zip(&parsed.links).zip(costs) {
        edge.cost = cost.ok_or_else(|| {
            let [a, b] = [link.source, link.target].map(|end| excerpt(draft.nodes[end.index()].label()));
            Fault::at(
                link.line,
                msg!("cost-missing", a = a, b = b, name = excerpt(name)).with_flags("--missing-cost VALUE"),
            )
        })?;
    }
    for (edge, share) in draft.edges.iter_mut().zip(&parsed.shares) {
        edge.cost *= share;
    }
    Ok(attribute.name.clone())
}

fn use_distances(draft: &mut Draft, parsed: &Parsed, report: &mut Vec<Message>) {
    let mut free = 0_usize;
    for index in 0..draft.edges.len() {
        let along_line = origin::length(draft, parsed, index);
        let edge = &mut draft.edges[index];
        let ends = [edge.source.index(), edge.target.index()];
        let [from, to] = ends.map(|end| draft.nodes[end].pos.unwrap_or_default());
        let [low, high] = ends.map(|end| parsed.heights.get(end).copied().unwrap_or(0.0));
        let rise = if draft.coordinates == Coordinates::Plane { high - low } else { 0.0 };
        edge.cost = along_line.unwrap_or_else(|| draft.coordinates.distance(from, to).hypot(rise));
        free += usize::from(!edge.is_loop() && edge.cost == 0.0);
    }
    if free > 0 {
        report.push(msg!("costs-zero", count = free));
    }
}
