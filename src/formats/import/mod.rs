//! From what a file says, and the user's choices, to an instance.

mod candidates;
mod costs;
mod directions;
mod marks;
mod needs;
mod placement;
mod plausibility;
mod tables;
mod unit;

use std::path::Path;

use super::error::{Fault, ReadError, Reading};
use super::group_pairs::hubs;
use super::interpretation::Interpretation;
use super::limits::Limit;
use super::options::{CostSource, ImportOptions, Terminals};
use super::read::{Directions, Link, Parsed, clashing_label};
use crate::graph::Edge;
use crate::problem::{Coordinates, Draft, EdgeStatus, Instance};
use crate::text::Message;
use crate::text::quote::excerpt;

/// An instance, and every assumption made in reading it.
///
/// ```
/// use hormiga::{ImportOptions, Imported, Language, load};
///
/// let mut options = ImportOptions::default();
/// options.strengthen = true;
/// let Imported { instance, report, .. } = load("instances/backbone.geojson".as_ref(), &options)?;
/// assert_eq!(instance.requirements().highest(), 2);
/// for assumption in report {
///     println!("{}", assumption.text(Language::Spanish));
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Imported {
    /// The instance.
    pub instance: Instance,
    /// The assumptions.
    pub report: Vec<Message>,
    pub(crate) interpretation: Interpretation,
}

pub(super) fn import(file: &Path, parsed: &Parsed, options: &ImportOptions) -> Result<Imported, ReadError> {
    let in_file = |fault: Fault| fault.in_file(file);
    let mut report = parsed.report.clone();
    let file_name = || file.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    let mut draft = Draft {
        name: parsed.name.clone().filter(|name| parsed.is_own || !name.is_empty()).unwrap_or_else(file_name),
        nodes: parsed.nodes.clone(),
        disjoint: options.disjoint.unwrap_or(parsed.disjoint),
        coordinates: parsed.coordinates,
        details: parsed.details.of_link.clone(),
        ..Draft::default()
    };
    let names_nodes = matches!(options.terminals, Some(Terminals::Named(_)))
        || options.requirements.is_some()
        || options.node_table.is_some();
    if let Some(label) = clashing_label(&parsed.nodes).filter(|_| names_nodes || !parsed.is_own) {
        report.push(msg!("labels-before-ids", label = label));
    }
    let mut interpretation = parsed.interpretation.clone();
    let node_id = tables::describe_nodes((file, parsed), &mut draft, options, &mut report)?;
    interpretation.node_id = node_id.or(interpretation.node_id);
    match options.coordinates {
        Some(kind) => set_coordinates(&mut draft, kind).map_err(in_file)?,
        None => report.extend(parsed.coordinates_guess.clone()),
    }
    add_links(&mut draft, parsed, options, &mut interpretation, &mut report).map_err(in_file)?;
    needs::mark_terminals(&mut draft, parsed, options.terminals.as_ref()).map_err(in_file)?;
    let table = options.requirements.as_ref();
    let table = table.map(|table| tables::requirements(table, &draft, options, &mut report)).transpose()?;
    needs::set_requirements(&mut draft, parsed, table, options, &mut report);
    let instance = finish(draft, options.best_effort, &mut report).map_err(in_file)?;
    Ok(Imported { instance, report, interpretation })
}

/// Gives `draft` the file's links, and then the candidates that were asked for.
fn add_links(
    draft: &mut Draft,
    parsed: &Parsed,
    options: &ImportOptions,
    interpretation: &mut Interpretation,
    report: &mut Vec<Message>,
) -> Reading {
    let edge = |link: &Link| Edge { source: link.source, target: link.target, cost: 1.0 };
    draft.edges = parsed.links.iter().map(edge).collect();
    marks::apply(draft, parsed, options, report)?;
    interpretation.cost = costs::apply(draft, parsed, options, report)?;
    draft.cost_unit = match &interpretation.cost {
        _ if parsed.is_own && options.cost.is_none() => parsed.cost_unit.clone(),
        Some(source) => unit::of(source, draft.coordinates),
        None => None,
    };
    interpretation.cost_rivals = costs::rivals(parsed, interpretation.cost.as_ref());
    interpretation.opposite_edges = directions::settle(draft, parsed, options.opposite_edges, report)?;
    if !parsed.is_own || options.built.is_some() || options.excluded.is_some() || options.strengthen {
        report.extend(marks::tally(draft));
    }
    if parsed.directions == Directions::Unstated
        && let Some(warning) = plausibility::warning(draft)
    {
        report.insert(0, warning.clone());
        interpretation.suspicion = Some(warning);
    }
    let first_measured =
        if interpretation.cost == Some(CostSource::Distance) { 0 } else { draft.edges.len() };
    add_candidates(draft, parsed, options, interpretation, report)?;
    if options.cost != Some(CostSource::Unit) {
        report.extend(costs::guesses(draft, first_measured));
    }
    Ok(())
}

fn add_candidates(
    draft: &mut Draft,
    parsed: &Parsed,
    options: &ImportOptions,
    interpretation: &Interpretation,
    report: &mut Vec<Message>,
) -> Reading {
    let Some(links) = options.candidate_links() else {
        let flags = "--links complete, --links delaunay or --links nearest:K";
        return if parsed.is_places { Err(msg!("links-needed").with_flags(flags).into()) } else { Ok(()) };
    };
    let has_priced_candidates = (0..draft.edges.len())
        .any(|edge| draft.details.get(edge).is_none_or(|detail| detail.status == EdgeStatus::Candidate));
    let is_geographic = draft.coordinates == Coordinates::Geographic;
    let added = candidates::add(draft, links)?;
    let count = added.len();
    if options.cost == Some(CostSource::Unit) {
        for edge in added {
            edge.cost = 1.0;
        }
        report.push(msg!("links-added-unit", count = count));
        return Ok(());
    }
    let measured_in = unit::of(&CostSource::Distance, draft.coordinates);
    let has_one_unit = draft.edges.len() == count || draft.cost_unit == measured_in;
    draft.cost_unit = if has_one_unit { measured_in } else { None };
    report.push(if is_geographic {
        msg!("links-added-kilometres", count = count)
    } else {
        msg!("links-added", count = count)
    });
    if has_priced_candidates && let Some(CostSource::Attribute(name)) = &interpretation.cost {
        report.push(msg!("links-other-units", name = excerpt(name)));
    }
    Ok(())
}

fn set_coordinates(draft: &mut Draft, kind: Coordinates) -> Reading {
    draft.coordinates = kind;
    let is_off_earth = |[longitude, latitude]: [f64; 2]| longitude.abs() > 360.0 || latitude.abs() > 90.0;
    match draft.nodes.iter().find(|node| node.pos.is_some_and(is_off_earth)) {
        Some(node) if kind == Coordinates::Geographic => {
            Err(msg!("position-not-geographic", id = excerpt(node.label())).into())
        }
        _ => Ok(()),
    }
}

fn finish(draft: Draft, best_effort: bool, report: &mut Vec<Message>) -> Reading<Instance> {
    // Node-disjoint paths are not transitive, so a group stands for this many pairs at least.
    let groups = draft.requirements.groups().iter();
    let implied: usize = groups.map(|group| hubs(group, draft.disjoint) * group.members.len()).sum();
    Limit::Pairs.check(implied / 2, None)?;
    let mut instance = Instance::new(draft)?;
    if best_effort {
        instance = instance.lowered_to_feasible(report)?;
    }
    if instance.essential_pairs().is_empty() {
        report.push(msg!("nothing-required"));
    }
    Ok(instance)
}
