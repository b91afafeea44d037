//! Decides what fits in the window. When room is short, panels and labels are dropped before the graph
//! shrinks.

use egui::{FontId, Frame, Margin, Panel, ScrollArea, Ui, Vec2, vec2};

use super::style::panel_frame;

/// A window smaller than this has one panel beside the graph, not one on each side.
const LEAST_FOR_TWO_PANELS: Vec2 = vec2(1180.0, 600.0);

pub(crate) fn is_compact(ui: &Ui) -> bool {
    let size = ui.content_rect().size();
    size.x < LEAST_FOR_TWO_PANELS.x || size.y < LEAST_FOR_TWO_PANELS.y
}

/// Whether the window is narrow and tall, like a phone held upright. Panels then go below the graph.
pub(crate) fn is_upright(ui: &Ui) -> bool {
    let size = ui.content_rect().size();
    size.x < 640.0 && size.y > size.x
}

/// Gives `panel` about this `width`, or on an upright screen replaces it by a panel below the
/// graph.
pub(crate) fn beside_the_graph(ui: &Ui, panel: Panel, id: &str, width: f32) -> Panel {
    if is_upright(ui) {
        Panel::bottom(egui::Id::unique((id, "below")))
            .resizable(false)
            .exact_size(0.42 * ui.content_rect().height())
    } else {
        panel.resizable(false).exact_size(panel_width(ui, width))
    }
}

/// The width for a panel: `wanted`, unless that would crowd the graph.
fn panel_width(ui: &Ui, wanted: f32) -> f32 {
    wanted.min((0.38 * ui.content_rect().width()).max(254.0))
}

/// Sets the width of a dialog to `wanted`, or to less if the window is narrower.
pub(crate) fn dialog_width(ui: &mut Ui, wanted: f32) {
    ui.set_width(wanted.min(ui.content_rect().width() - 70.0));
}

pub(crate) fn text_width(ui: &Ui, text: &str) -> f32 {
    ui.painter()
        .layout_no_wrap(text.to_owned(), FontId::proportional(14.0), egui::Color32::PLACEHOLDER)
        .size()
        .x
}

/// Whether the rest of the row can hold `text`.
pub(crate) fn fits(ui: &Ui, text: &str) -> bool {
    text_width(ui, text) + 8.0 <= ui.available_width()
}

/// If `shown` is set, shows `contents` in a scrolling panel left of the graph, or below it on an upright
/// screen.
pub(crate) fn side_panel(ui: &mut Ui, id: &str, width: f32, shown: bool, contents: impl FnOnce(&mut Ui)) {
    if shown {
        beside_the_graph(ui, Panel::left(id), id, width).frame(panel_frame(ui, 0, 0)).show(ui, |ui| {
            ScrollArea::vertical()
                .auto_shrink(false)
                .show(ui, |ui| Frame::new().inner_margin(Margin::symmetric(14, 6)).show(ui, contents));
        });
    }
}

/// Shows `contents` in the available height. If that is less than `least`, they are laid out `least` high in
/// a scroll area.
pub(crate) fn at_least_high(ui: &mut Ui, least: f32, contents: impl FnOnce(&mut Ui)) {
    if ui.available_height() >= least {
        return contents(ui);
    }
    ScrollArea::vertical()
        .id_salt("low")
        .auto_shrink(false)
        .show(ui, |ui| ui.allocate_ui(vec2(ui.available_width() - 8.0, least), contents));
}

/// Shows the contents of a menu or a dialog, which scroll if they are taller than the window.
pub(crate) fn within_window(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let most = ui.content_rect().height() - 60.0;
    ScrollArea::vertical().id_salt("within").max_height(most).min_scrolled_height(most).show(ui, contents);
}
