//! Drop-down lists of nodes and edges, so that whatever can be clicked on the graph can be picked by
//! keyboard.

use egui::{ComboBox, Key, PopupCloseBehavior, ScrollArea, TextEdit, Ui};

use super::basic::choice_ui;
use crate::graph::{Disjoint, EdgeId, NodeId};
use crate::problem::Instance;
use crate::text::letters::unaccented;

/// The most options that a drop-down list shows. Nobody would scroll through more, and the search field still
/// finds the rest.
const MOST_LISTED: usize = 1000;
/// A list with fewer options than this has no search field.
const LEAST_SEARCHED: usize = 9;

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

/// Shows a list to pick from, and returns what the user has just picked, if anything.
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
        .height(360.0)
        .close_behavior(PopupCloseBehavior::CloseOnClickOutside)
        .truncate();
    let typed_id = ui.scope_id().with((name, "typed"));
    let listed = list.show_ui(ui, |ui| {
        let options: Vec<T> = among.collect();
        let (typed, is_confirmed) =
            if options.len() < LEAST_SEARCHED { Default::default() } else { search_ui(ui, typed_id) };
        let named = options.into_iter().map(|option| (option, label(option)));
        let mut found: Vec<_> =
            named.filter(|(_, name)| typed.is_empty() || folded(name).contains(&typed)).collect();
        if !typed.is_empty() {
            // Exact matches come first, so that Enter picks "7" although "17" contains it too.
            found.sort_by_cached_key(|(_, name)| (folded(name) != typed, !folded(name).starts_with(&typed)));
        }
        let mut picked = if is_confirmed { found.first().map(|&(option, _)| option) } else { None };
        if found.is_empty() {
            ui.weak(t!("search-nothing"));
        }
        ScrollArea::vertical().max_height(300.0).show(ui, |ui| {
            for (option, name) in found.into_iter().take(MOST_LISTED) {
                if ui.selectable_label(Some(option) == chosen, name).clicked() {
                    picked = Some(option);
                }
            }
        });
        picked.inspect(|_| ui.close())
    });
    if listed.inner.is_none() {
        ui.data_mut(|data| data.remove::<String>(typed_id));
    }
    listed.response.accessible_name(name);
    listed.inner.flatten()
}

/// Shows the search field. Returns the typed text, normalised by [`folded`], and whether Enter was pressed.
fn search_ui(ui: &mut Ui, id: egui::Id) -> (String, bool) {
    let remembered: Option<String> = ui.data(|data| data.get_temp(id));
    let is_new = remembered.is_none();
    let mut typed = remembered.unwrap_or_default();
    let field = ui.add(TextEdit::singleline(&mut typed).hint_text(t!("search-hint")).desired_width(180.0));
    if is_new {
        field.request_focus();
    }
    let is_confirmed = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
    field.accessible_name(t!("search-hint"));
    let search = folded(typed.trim());
    // egui's first pass over a popup only measures it, and cannot give the field the focus. Storing nothing
    // in that pass keeps the field new for the next one.
    if !ui.is_sizing_pass() {
        ui.data_mut(|data| data.insert_temp(id, typed));
    }
    (search, is_confirmed)
}

/// Puts `text` in lower case and removes its accents, for searching.
fn folded(text: &str) -> String {
    text.to_lowercase().chars().map(unaccented).collect()
}

pub(crate) fn disjoint_ui(ui: &mut Ui, disjoint: &mut Disjoint) -> bool {
    ui.label(t!("disjoint")).on_hover_text(t!("disjoint-tip"));
    choice_ui(ui, disjoint, [(Disjoint::Edge, t!("disjoint-edge")), (Disjoint::Node, t!("disjoint-node"))])
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_name_is_found_without_its_accents_in_any_latin_alphabet() {
        assert_eq!(["Paysandú", "Łódź", "Čačak"].map(super::folded), ["paysandu", "lodz", "cacak"]);
    }
}
