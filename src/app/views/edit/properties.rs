//! The Edit view's fields for the properties of the instance, a node, an edge or a multiple selection.

use egui::{Align, Button, Layout, TextEdit, Ui};

use super::position::position_ui;
use super::selection::Selection;
use crate::app::model::document::Document;
use crate::app::model::edit::Edit;
use crate::app::model::state::State;
use crate::app::widgets::{card, choice_ui, disjoint_ui, hint, node_picker, number_field, palette, section};
use crate::graph::{EdgeId, NodeId};
use crate::picture::Target;
use crate::problem::{EdgeStatus, Instance};

const MOST_PATHS: u32 = 99;
/// The most required pairs that one edit may add between the selected nodes and the other terminals. There is
/// a limit because each such pair is stored separately.
const MOST_NEW_PAIRS: usize = 500_000;

/// Whether the instance is so large that applying an edit in every frame of a drag would be too slow.
pub(super) fn is_heavy(instance: &Instance) -> bool {
    instance.edges().len() + instance.requirements().listed().len() > 20_000
}

pub(super) fn feasibility_ui(ui: &mut Ui, state: &State) {
    let palette = palette(ui);
    card(ui, |ui| match state.infeasibility() {
        Some(reason) => {
            ui.colored_label(palette.bad, t!("edit-infeasible"));
            hint(ui, reason.text(state.preferences.language()));
        }
        None if state.session.is_solvable() => drop(ui.colored_label(palette.good, t!("edit-feasible"))),
        None if state.document.instance.essential_pairs().is_empty() => hint(ui, t!("edit-no-requirements")),
        None => hint(ui, t!("working")),
    });
}

/// Shows the fields of the whole instance. `usual_paths` is the number of disjoint paths that a new terminal
/// requires. A button here requires that number of every pair.
pub(super) fn instance_ui(ui: &mut Ui, instance: &Instance, usual_paths: &mut u32, edits: &mut Vec<Edit>) {
    section(ui, &t!("edit-instance"));
    edits.extend(text_ui(ui, &t!("edit-instance-name"), instance.name(), "").map(Edit::Rename));
    let mut disjoint = instance.disjoint();
    if disjoint_ui(ui, &mut disjoint) {
        edits.push(Edit::SetDisjoint(disjoint));
    }
    *usual_paths = paths_ui(ui, &t!("edit-usual-paths"), *usual_paths).unwrap_or(*usual_paths).max(1);
    if ui.button(t!("edit-require-all", paths = *usual_paths)).clicked() {
        edits.push(Edit::SetAllPaths(*usual_paths));
    }
    if ui.button(t!("edit-all-distances")).clicked() {
        edits.push(Edit::CostFromDistance(None));
    }
}

/// Shows the fields of one node. One field edits the number of paths required between this node and
/// `partner`.
pub(super) fn node_ui(
    ui: &mut Ui,
    document: &Document,
    node: NodeId,
    partner: &mut Option<NodeId>,
    usual_paths: u32,
    edits: &mut Vec<Edit>,
) {
    let instance = &document.instance;
    let facts = instance.node(node);
    let requirements = instance.requirements();
    let name =
        text_ui(ui, &t!("edit-node-name"), facts.name.as_deref().unwrap_or_default(), &facts.key.to_string());
    edits.extend(name.map(|name| Edit::RenameNode(node, name)));
    position_ui(ui, document, node, edits);
    let mut terminal = facts.terminal;
    if ui.checkbox(&mut terminal, t!("terminal")).changed() {
        edits.push(Edit::SetNodePaths(node, if terminal { usual_paths } else { 0 }));
    }
    let others = || instance.terminals().filter(move |&other| other != node);
    if facts.terminal && others().next().is_some() {
        let highest = others().map(|other| requirements.between(node, other)).max().unwrap_or(0);
        edits.extend(
            paths_ui(ui, &t!("edit-node-paths"), highest).map(|paths| Edit::SetNodePaths(node, paths.max(1))),
        );
        let known = partner.filter(|&known| others().any(|other| other == known)).or_else(|| others().next());
        hint(ui, t!("edit-one-pair"));
        *partner = node_picker(ui, &t!("edit-partner"), instance, known, others()).or(known);
        if let Some(other) = *partner {
            edits.extend(
                paths_ui(ui, &t!("edit-pair-paths"), requirements.between(node, other))
                    .map(|paths| Edit::SetPairPaths(node, other, paths)),
            );
        }
    }
    let targets = instance.graph().node_ids().filter(|&other| other != node);
    edits.extend(
        node_picker(ui, &t!("edit-link-to"), instance, None, targets).map(|other| Edit::AddEdge(node, other)),
    );
    if ui.button(t!("edit-delete-node")).clicked() {
        edits.push(Edit::Delete(vec![Target::Node(node)]));
    }
}

pub(super) fn edge_ui(ui: &mut Ui, instance: &Instance, edge: EdgeId, edits: &mut Vec<Edit>) {
    status_ui(ui, instance, std::iter::once(edge), edits);
    let mut cost = instance.edge(edge).cost;
    let speed = if is_heavy(instance) { 0.0 } else { (cost / 200.0).max(0.01) };
    if field_ui(ui, &t!("plot-cost"), number_field(&mut cost, 12).range(0.0..=1e15).speed(speed)) {
        edits.push(Edit::SetCost(edge, cost));
    }
    if instance.is_cost_guessed(edge) {
        hint(ui, t!("cost-is-guessed"));
    }
    if ui.button(t!("edit-distance")).clicked() {
        edits.push(Edit::CostFromDistance(Some(edge)));
    }
    if ui.button(t!("edit-delete-edge")).clicked() {
        edits.push(Edit::Delete(vec![Target::Edge(edge)]));
    }
}

/// Shows the fields for several selected nodes or edges. `paths` is the number of disjoint paths that the
/// buttons will require for the selected nodes.
pub(super) fn many_ui(
    ui: &mut Ui,
    instance: &Instance,
    selection: &Selection,
    paths: &mut u32,
    edits: &mut Vec<Edit>,
) {
    let Selection { nodes, edges } = selection;
    if !edges.is_empty() {
        ui.label(t!("edit-many-edges", count = edges.len()));
        status_ui(ui, instance, edges.iter().copied(), edits);
    }
    if nodes.is_empty() {
        return;
    }
    ui.label(t!("edit-many-nodes", count = nodes.len()));
    *paths = paths_ui(ui, &t!("edit-many-paths"), *paths).unwrap_or(*paths).max(1);
    let others = instance.terminals().filter(|node| !nodes.contains(node)).count();
    let fits = nodes.len() * others <= MOST_NEW_PAIRS;
    let too_many = t!("edit-too-many-pairs");
    let clicked = |ui: &mut Ui, name| {
        ui.add_enabled(fits, Button::new(name)).on_disabled_hover_text(&too_many).clicked()
    };
    if clicked(ui, t!("edit-many-to-all")) {
        edits.push(Edit::SetNodesPaths(nodes.clone(), *paths));
    }
    if nodes.len() > 1 && clicked(ui, t!("edit-many-among")) {
        edits.push(Edit::SetPathsAmong(nodes.clone(), *paths));
    }
    if ui.button(t!("edit-many-steiner")).clicked() {
        edits.push(Edit::SetNodesPaths(nodes.clone(), 0));
    }
}

/// Shows the buttons that set the status of `edges`. No button is highlighted if the edges' statuses differ.
fn status_ui(
    ui: &mut Ui,
    instance: &Instance,
    edges: impl Iterator<Item = EdgeId> + Clone,
    edits: &mut Vec<Edit>,
) {
    let is_shared = |status: &EdgeStatus| edges.clone().all(|edge| instance.status(edge) == *status);
    let mut status = EdgeStatus::ALL.into_iter().find(is_shared);
    let names = [t!("legend-candidate"), t!("legend-built"), t!("legend-excluded")];
    if choice_ui(ui, &mut status, EdgeStatus::ALL.map(Some).into_iter().zip(names)) {
        edits.extend(status.map(|status| Edit::SetStatus(edges.collect(), status)));
    }
    hint(ui, t!("edit-status-hint"));
}

fn text_ui(ui: &mut Ui, name: &str, text: &str, placeholder: &str) -> Option<String> {
    let mut text = text.to_owned();
    let field = TextEdit::singleline(&mut text).hint_text(placeholder).desired_width(160.0).id_salt(name);
    field_ui(ui, name, field).then_some(text)
}

fn paths_ui(ui: &mut Ui, name: &str, mut paths: u32) -> Option<u32> {
    let field = number_field(&mut paths, 4).range(0..=MOST_PATHS).speed(0.03);
    field_ui(ui, name, field).then_some(paths)
}

/// Shows `field` with its name, and returns whether it changed.
fn field_ui(ui: &mut Ui, name: &str, field: impl egui::Widget) -> bool {
    let row = ui.horizontal(|ui| {
        let label = ui.label(name);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.add(field).labelled_by(label.id).changed()
        })
        .inner
    });
    row.inner
}
