//! From what a file says, and the user's choices, to an instance.

mod candidates;
mod costs;
mod directions;
mod lengths;
mod marks;
mod needs;
mod origin;
mod placement;
mod plausibility;
mod stretches;
mod tables;
mod unit;

use std::path::Path;

use self::lengths::Lengths;
use super::crs::{System, is_in_degree_range};
use super::error::{Fault, ReadError, Reading};
use super::group_pairs::hubs;
use super::interpretation::Interpretation;
use super::limits::Limit;
use super::options::{CandidateLinks, CostSource, ImportOptions, OppositeEdges, Terminals, UnlistedNodes};
use super::read::{Directions, Link, Parsed, clashing_label};
use crate::graph::Edge;
use crate::problem::{Coordinates, Draft, EdgeStatus, Instance};
use crate::text::Message;
use crate::text::quote::{excerpt, some_of};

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
    /// The assumptions, starting with those that are in doubt.
    pub report: Vec<Message>,
    pub(crate) interpretation: Interpretation,
}

pub(super) fn import(file: &Path, parsed: &Parsed, options: &ImportOptions) -> Result<Imported, ReadError> {
    let in_file = |fault: Fault| fault.in_file(file);
    let mut report = parsed.report.clone();
    check_unlisted(parsed, options, &mut report).map_err(in_file)?;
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
    if (names_nodes || !parsed.is_own)
        && let Some(label) = clashing_label(&parsed.nodes)
    {
        report.push(msg!("labels-before-ids", label = label));
    }
    let mut interpretation = parsed.interpretation.clone();
    let node_id = tables::describe_nodes(file, parsed, &mut draft, options, &mut report)?;
    interpretation.node_id = node_id.or(interpretation.node_id);
    match options.coordinates {
        Some(kind) => set_coordinates(&mut draft, kind).map_err(in_file)?,
        None => guess_coordinates(&mut draft, parsed, &mut report),
    }
    draft.crs = parsed.crs.clone().filter(|name| fits(name, draft.coordinates));
    if !parsed.is_own {
        report.extend(plausibility::null_island(&draft));
    }
    if options.node_table.is_some() {
        report.extend(origin::redraw(&mut draft, parsed));
    }
    add_links(&mut draft, parsed, options, &mut interpretation, &mut report).map_err(in_file)?;
    needs::mark_terminals(&mut draft, parsed, options.terminals.as_ref()).map_err(in_file)?;
    let table = options.requirements.as_ref();
    let table = table.map(|table| tables::requirements(table, &draft, options, &mut report)).transpose()?;
    needs::set_requirements(&mut draft, parsed, table, options, &mut report);
    let instance = finish(draft, options, &mut report).map_err(in_file)?;
    report.sort_by_key(|line| !line.is_doubt());
    Ok(Imported { instance, report, interpretation })
}

fn check_unlisted(parsed: &Parsed, options: &ImportOptions, report: &mut Vec<Message>) -> Reading {
    let Some((key, line)) = parsed.unlisted.first() else { return Ok(()) };
    if options.unlisted_nodes != Some(UnlistedNodes::Add) {
        let slip = parsed.report.iter().any(|line| line.flags() == Some("--join-names"));
        let flags = if slip { "--join-names or --unlisted-nodes add" } else { "--unlisted-nodes add" };
        return Err(Fault::at(*line, msg!("node-not-listed", id = excerpt(key)).with_flags(flags)));
    }
    let keys = parsed.unlisted.iter().map(|(key, _)| key);
    report.push(msg!("nodes-added", count = parsed.unlisted.len(), list = some_of(keys)));
    Ok(())
}

/// Switches from plane to geographic coordinates if the links' stated lengths show that the positions are
/// degrees. Columns called `x` and `y` often hold degrees.
fn guess_coordinates(draft: &mut Draft, parsed: &Parsed, report: &mut Vec<Message>) {
    report.extend(parsed.coordinates_guess.clone());
    if draft.coordinates == Coordinates::Plane && !parsed.is_map() && parsed.crs.is_none() {
        let mut names = parsed.attributes.like_costs(parsed.links.len());
        if names
            .find_map(|name| Lengths::named(name, draft, parsed))
            .is_some_and(|lengths| lengths.show_degrees())
        {
            draft.coordinates = Coordinates::Geographic;
            report.push(msg!("geographic-by-lengths").with_flags("--coordinates plane"));
        }
    }
}

/// Whether the coordinate system `crs` agrees with the `kind` of positions in use. Keeping a system that
/// disagrees would misplace an exported map.
fn fits(crs: &str, kind: Coordinates) -> bool {
    match System::named(crs) {
        Some(System::Degrees) => kind == Coordinates::Geographic,
        Some(System::Plane(_)) | None => kind == Coordinates::Plane,
        Some(System::Mercator(_)) => true,
    }
}

/// Adds the file's links to `draft` with their costs and statuses, and then any candidate edges that the
/// options ask for.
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
    let lengths = match &interpretation.cost {
        Some(CostSource::Attribute(name)) => Lengths::named(name, draft, parsed),
        _ => None,
    };
    let scale = lengths.as_ref().and_then(Lengths::scale);
    // Positions in unknown units may be just a sketch. Stated lengths are checked against such positions only
    // if new links will be priced by distance.
    let is_to_scale = lengths::metres_in_distance(draft.coordinates, parsed).is_some()
        || options.candidate_links().is_some();
    if is_to_scale && options.cost.is_none() {
        report.extend(lengths.and_then(|lengths| lengths.doubt()));
    }
    if !parsed.is_joined_by_courses() {
        interpretation.opposite_edges = directions::settle(draft, parsed, options.opposite_edges, report)?;
    } else if options.opposite_edges != Some(OppositeEdges::Keep) {
        stretches::merge(draft, parsed, report);
    }
    if !parsed.is_own || options.built.is_some() || options.excluded.is_some() || options.strengthen {
        report.extend(marks::tally(draft));
    }
    if parsed.directions == Directions::Unstated && !parsed.is_joined_by_courses() {
        report.extend(plausibility::warning(draft, interpretation.columns.len() > 2));
    }
    let first_measured =
        if interpretation.cost == Some(CostSource::Distance) { 0 } else { draft.edges.len() };
    add_candidates(draft, parsed, options, interpretation, scale, report)?;
    if options.cost != Some(CostSource::Unit) {
        report.extend(costs::guesses(draft, first_measured));
    }
    Ok(())
}

/// Adds the candidate edges that the options ask for, priced by distance. If the file's costs are lengths,
/// `scale` is the factor from distances to those lengths.
fn add_candidates(
    draft: &mut Draft,
    parsed: &Parsed,
    options: &ImportOptions,
    interpretation: &Interpretation,
    scale: Option<f64>,
    report: &mut Vec<Message>,
) -> Reading {
    let Some(links) = options.candidate_links() else {
        let flags = "--links complete or --links delaunay or --links nearest:K";
        return if parsed.is_places { Err(msg!("links-needed").with_flags(flags).into()) } else { Ok(()) };
    };
    let has_priced_candidates =
        (0..draft.edges.len()).any(|edge| marks::status_of(draft, edge) == EdgeStatus::Candidate);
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
    let first_added = draft.edges.len() - count;
    let measured_in = unit::of(&CostSource::Distance, draft.coordinates);
    let name =
        if let Some(CostSource::Attribute(name)) = &interpretation.cost { Some(excerpt(name)) } else { None };
    match (name, scale) {
        (Some(name), Some(scale)) if has_priced_candidates && scale != 1.0 => {
            for edge in &mut draft.edges[first_added..] {
                edge.cost *= scale;
            }
            report.push(msg!("links-added-scaled", count = count, name = name));
            return Ok(());
        }
        (Some(name), Some(scale)) => {
            // The file's edges are converted to the new edges' unit. If the units differ, the file's edges
            // are all built or excluded, so their costs are never paid.
            for edge in &mut draft.edges[..first_added] {
                edge.cost /= scale;
            }
            if scale != 1.0 {
                report.push(msg!("lengths-converted", name = name));
            }
            draft.cost_unit = measured_in;
        }
        (name, _) => {
            if has_priced_candidates && let Some(name) = name {
                report
                    .push(msg!("links-other-units", name = name).with_flags("--cost distance").into_doubt());
            }
            let has_one_unit = first_added == 0 || draft.cost_unit == measured_in;
            draft.cost_unit = if has_one_unit { measured_in } else { None };
        }
    }
    report.push(if is_geographic {
        msg!("links-added-kilometres", count = count)
    } else {
        msg!("links-added", count = count)
    });
    Ok(())
}

fn set_coordinates(draft: &mut Draft, kind: Coordinates) -> Reading {
    draft.coordinates = kind;
    match draft.nodes.iter().find(|node| node.pos.is_some_and(|pos| !is_in_degree_range(pos))) {
        Some(node) if kind == Coordinates::Geographic => {
            Err(msg!("position-not-geographic", id = excerpt(node.label()))
                .with_flags("--coordinates plane")
                .into())
        }
        _ => Ok(()),
    }
}

fn finish(draft: Draft, options: &ImportOptions, report: &mut Vec<Message>) -> Reading<Instance> {
    // Node connectivity is not transitive, so a group of terminals can expand into many required pairs. A
    // lower bound on their number is checked against the limit.
    let groups = draft.requirements.groups().iter();
    let implied: usize = groups.map(|group| hubs(group, draft.disjoint) * group.members.len()).sum();
    Limit::Pairs.check(implied / 2, None)?;
    let mut instance = Instance::new(draft)?;
    let nodes = instance.nodes().len();
    let pairs = nodes.saturating_mul(nodes.saturating_sub(1)) / 2;
    if options.candidate_links().is_some_and(|links| links != CandidateLinks::Complete)
        && instance.requirements().highest() < nodes as u32
        && instance.check_feasible().is_err()
    {
        let flags = if pairs <= Limit::Edges.most() / 2 { "--links complete" } else { "--links nearest:K" };
        report.push(msg!("links-too-few").with_flags(flags).into_doubt());
    }
    if options.best_effort {
        instance = instance.lowered_to_feasible(report)?;
    }
    if instance.essential_pairs().is_empty() {
        report.push(msg!("nothing-required").with_flags("--terminals all").into_doubt());
    }
    Ok(instance)
}
