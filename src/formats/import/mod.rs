//! From what a file says, and the user's choices, to an instance.

mod costs;
mod directions;
mod needs;
mod placement;
mod tables;

use std::path::Path;

use super::error::{Fault, ReadError, Reading};
use super::group_pairs::hubs;
use super::limits::Limit;
use super::options::ImportOptions;
use super::read::Parsed;
use crate::problem::{Coordinates, Draft, Instance};
use crate::text::Message;
use crate::text::quote::excerpt;

/// An instance, and every assumption made in reading it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Imported {
    /// The instance.
    pub instance: Instance,
    /// The assumptions.
    pub report: Vec<Message>,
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
    if let Some(table) = &options.node_table {
        tables::describe_nodes(table, (file, parsed), &mut draft, options, &mut report)?;
    }
    match options.coordinates {
        Some(kind) => set_coordinates(&mut draft, kind).map_err(in_file)?,
        None => report.extend(parsed.coordinates_guess.clone()),
    }
    costs::add_edges(&mut draft, parsed, options.cost.as_ref(), &mut report).map_err(in_file)?;
    directions::settle(&mut draft, parsed, options.opposite_edges, &mut report);
    needs::mark_terminals(&mut draft, parsed, options.terminals.as_ref()).map_err(in_file)?;
    let table = options.requirements.as_ref();
    let table = table.map(|table| tables::requirements(table, &draft, options, &mut report)).transpose()?;
    needs::set_requirements(&mut draft, parsed, table, options, &mut report);
    let instance = finish(draft, options.best_effort, &mut report).map_err(in_file)?;
    Ok(Imported { instance, report })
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
