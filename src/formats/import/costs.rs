//! Gives each edge its cost: an attribute, a distance or 1.

use super::placement::place_missing;
use crate::formats::error::{Fault, Reading};
use crate::formats::options::CostSource;
use crate::formats::read::{Link, Parsed, cost_rank};
use crate::graph::Edge;
use crate::problem::{Coordinates, Draft, distinct_labels};
use crate::text::Message;
use crate::text::quote::{excerpt, some_of};

pub(super) fn add_edges(
    draft: &mut Draft,
    parsed: &Parsed,
    chosen: Option<&CostSource>,
    report: &mut Vec<Message>,
) -> Reading {
    let edge = |link: &Link| Edge { source: link.source, target: link.target, cost: 1.0 };
    draft.edges = parsed.links.iter().map(edge).collect();
    if draft.edges.is_empty() {
        return Ok(());
    }
    let has_positions = draft.nodes.iter().any(|node| node.pos.is_some());
    let source = match chosen {
        // `--cost distance` can only mean a column of that name when there is nothing to measure.
        Some(CostSource::Distance) if !has_positions => {
            let column = parsed.attributes.find("distance").ok_or_else(|| msg!("cost-needs-coordinates"))?;
            CostSource::Attribute(column.name.clone())
        }
        Some(source) => source.clone(),
        None => assume(parsed, has_positions.then_some(draft.coordinates), report),
    };
    let is_guessed: Vec<bool> = draft.nodes.iter().map(|node| node.pos.is_none()).collect();
    if has_positions && is_guessed.contains(&true) && (!parsed.is_own || source == CostSource::Distance) {
        let mut labels = distinct_labels(&draft.nodes);
        let mut guessed = is_guessed.iter();
        labels.retain(|_| guessed.next() == Some(&true));
        report.push(msg!("nodes-placed", count = labels.len(), list = some_of(labels)));
        place_missing(draft);
    }
    match source {
        CostSource::Attribute(name) => use_attribute(draft, parsed, &name)?,
        CostSource::Distance => use_distances(draft, &is_guessed, report),
        CostSource::Unit => {}
    }
    Ok(())
}

fn assume(parsed: &Parsed, positions: Option<Coordinates>, report: &mut Vec<Message>) -> CostSource {
    if let Some(name) = &parsed.cost {
        if cost_rank(name) != Some(0) {
            report.push(msg!("cost-from-attribute", name = excerpt(name)));
        }
        return CostSource::Attribute(name.clone());
    }
    report.push(match positions {
        Some(Coordinates::Geographic) => msg!("cost-from-kilometres"),
        Some(Coordinates::Plane) => msg!("cost-from-distances"),
        None => msg!("cost-from-unit"),
    });
    let mut unused = parsed.attributes.usable(parsed.links.len()).peekable();
    if unused.peek().is_some() {
        report.push(msg!("cost-candidates", list = some_of(unused)));
    }
    if positions.is_some() { CostSource::Distance } else { CostSource::Unit }
}

fn use_attribute(draft: &mut Draft, parsed: &Parsed, name: &str) -> Reading {
    let Some(attribute) = parsed.attributes.find(name) else {
        let choices = parsed.attributes.usable(parsed.links.len()).chain(["distance", "unit"]);
        return Err(msg!("cost-no-such-attribute", name = excerpt(name), list = some_of(choices)).into());
    };
    let costs = attribute.costs(parsed.links.len())?;
    for ((edge, link), cost) in draft.edges.iter_mut().zip(&parsed.links).zip(costs) {
        edge.cost = cost.ok_or_else(|| {
            let [a, b] = [link.source, link.target].map(|end| excerpt(draft.nodes[end.index()].label()));
            Fault::at(link.line, msg!("cost-missing", a = a, b = b, name = excerpt(name)))
        })?;
    }
    Ok(())
}

fn use_distances(draft: &mut Draft, is_guessed: &[bool], report: &mut Vec<Message>) {
    let (mut guessed, mut free) = (0_usize, 0_usize);
    for edge in &mut draft.edges {
        let ends = [edge.source.index(), edge.target.index()];
        let [from, to] = ends.map(|end| draft.nodes[end].pos.unwrap_or_default());
        edge.cost = draft.coordinates.distance(from, to);
        guessed += usize::from(!edge.is_loop() && ends.iter().any(|&end| is_guessed[end]));
        free += usize::from(!edge.is_loop() && edge.cost == 0.0);
    }
    if guessed > 0 {
        report.push(msg!("costs-guessed", count = guessed));
    }
    if free > 0 {
        report.push(msg!("costs-zero", count = free));
    }
}
