//! Lists to choose from, so that all that the pointer can pick, the keyboard can too.

use egui::{ComboBox, Ui};

use super::basic::choice_ui;
use crate::graph::{Disjoint, EdgeId, NodeId};
use crate::problem::Instance;

/// Longer lists are of no use to scroll through; the picture still reaches everything.
const MOST_LISTED: usize = 1000;

pub(crate) fn node_picker(
    ui: &mut Ui,
    name: &str,
    instance: &Instance,
    chosen: Option<NodeId>,
    among: impl Iterator<Item = NodeId>,
) -> Option<NodeId> {
    picker(ui, name, chosen, among, |node| instance.label(node))
}

pub(crate) fn edge_picker(
    ui: &mut Ui,
    name: &str,
    instance: &Instance,
    chosen: Option<EdgeId>,
    among: impl Iterator<Item = EdgeId>,
) -> Option<EdgeId> {
    picker(ui, name, chosen, among, |edge| instance.edge_label(edge))
}

/// What the user has just picked, if anything.
fn picker<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: &str,
    chosen: Option<T>,
    among: impl Iterator<Item = T>,
    label: impl Fn(T) -> String,
) -> Option<T> {
    let shown = chosen.map_or_else(|| egui::RichText::new(name).weak(), |chosen| label(chosen).into());
    let list = ComboBox::from_id_salt(name)
        .selected_text(shown)
        .width(ui.available_width())
        .height(320.0)
        .truncate();
    let listed = list.show_ui(ui, |ui| {
        let clicked = among
            .take(MOST_LISTED)
            .filter(|&option| ui.selectable_label(Some(option) == chosen, label(option)).clicked());
        clicked.last().inspect(|_| ui.close())
    });
    listed.response.accessible_name(name);
    listed.inner.flatten()
}

pub(crate) fn disjoint_ui(ui: &mut Ui, disjoint: &mut Disjoint) -> bool {
    ui.label(t!("disjoint")).on_hover_text(t!("disjoint-tip"));
    choice_ui(ui, disjoint, [(Disjoint::Edge, t!("disjoint-edge")), (Disjoint::Node, t!("disjoint-node"))])
}
