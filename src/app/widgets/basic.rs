//! Small widgets.

use egui::emath::Numeric;
use egui::{Button, DragValue, Frame, Id, Margin, Response, RichText, Ui, UiBuilder, vec2};

use super::style::{bold, palette};
use crate::app::model::run::EdgeValues;
use crate::picture::Target;
use crate::problem::{EdgeStatus, Instance};
use crate::text::number;

/// Draws a ring around whatever has the keyboard's focus. A fill would look like a selection.
pub(crate) fn focus_ring(ui: &Ui) {
    if let Some(focused) = ui.memory(egui::Memory::focused).and_then(|id| ui.read_response(id)) {
        let painter = ui.layer_painter(focused.layer_id);
        painter.rect_stroke(
            focused.interact_rect.expand(1.0),
            6.0,
            (2.0, palette(ui).caution),
            egui::StrokeKind::Outside,
        );
    }
}

pub(crate) fn section(ui: &mut Ui, title: &str) {
    ui.add_space(6.0);
    ui.label(bold(title.to_uppercase()).size(11.0).extra_letter_spacing(0.7).color(palette(ui).weak_text));
}

pub(crate) fn hint(ui: &mut Ui, text: impl Into<String>) {
    ui.label(RichText::new(with_whole_numbers(&text.into())).size(12.5).weak());
}

/// Keeps each number in `text` on one line. Thousands are separated by a narrow no-break space
/// (U+202F), at which egui still wraps, so this replaces it with the ordinary no-break space (U+00A0).
pub(crate) fn with_whole_numbers(text: &str) -> String {
    let mut parts = text.split('\u{202f}');
    let mut whole = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        whole.push(if part.starts_with(|next: char| next.is_ascii_digit()) { '\u{a0}' } else { '\u{202f}' });
        whole.push_str(part);
    }
    whole
}

/// A number field that displays `value` rounded to `digits` significant digits. The value keeps its full
/// precision unless the user changes it.
pub(crate) fn number_field<T: Numeric>(value: &mut T, digits: usize) -> DragValue<'_> {
    let shown = number::plain(value.to_f64(), digits);
    DragValue::new(value)
        .clamp_existing_to_range(false)
        .update_while_editing(false)
        .custom_formatter(move |value, _| number::plain(value, digits))
        .custom_parser(move |text| if text == shown { None } else { number::parse(text) })
}

/// Shows `contents` under a fixed egui id made from `name`, which must be unique in the window. By default
/// egui identifies a control by how many come before it, so a label that appears above the control would end
/// a drag or discard what is being typed.
pub(crate) fn steady<R>(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui) -> R) -> R {
    ui.scope_builder(UiBuilder::new().scope_id(Id::unique(("steady", name))), contents).inner
}

pub(crate) fn card<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let frame = Frame::new()
        .fill(ui.visuals().faint_bg_color)
        .corner_radius(6)
        .inner_margin(Margin::symmetric(10, 8));
    let filled = |ui: &mut Ui| {
        ui.take_available_width();
        contents(ui)
    };
    frame.show(ui, filled).inner
}

/// A row of buttons of which one is chosen. Returns whether the choice changed.
pub(crate) fn choice_ui<T: PartialEq>(
    ui: &mut Ui,
    chosen: &mut T,
    options: impl IntoIterator<Item = (T, String)>,
) -> bool {
    let mut changed = false;
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = vec2(3.0, 3.0);
        for (option, label) in options {
            let button = Button::new(label).selected(option == *chosen).wrap_mode(egui::TextWrapMode::Extend);
            if ui.add(button).clicked() && option != *chosen {
                *chosen = option;
                changed = true;
            }
        }
    });
    changed
}

/// A tooltip with a node's name and requirements, or an edge's cost and pheromone.
pub(crate) fn hover_facts(
    response: &Response,
    instance: &Instance,
    target: Target,
    values: Option<EdgeValues<'_>>,
) {
    response.clone().on_hover_ui_at_pointer(|ui| match target {
        Target::Edge(edge) => {
            ui.label(bold(instance.edge_label(edge)));
            ui.label(t!("hover-edge", index = edge.index(), cost = instance.cost_text(edge)));
            if instance.is_cost_guessed(edge) {
                ui.weak(t!("cost-is-guessed"));
            }
            match instance.status(edge) {
                EdgeStatus::Built => _ = ui.label(t!("hover-built")),
                EdgeStatus::Excluded => _ = ui.label(t!("hover-excluded")),
                EdgeStatus::Candidate => {}
            }
            if let Some(id) = &instance.detail(edge).link_id {
                ui.weak(t!("hover-link-id", id = id.to_string()));
            }
            if let Some(values) = values
                && !values.is_blank()
            {
                ui.label(values.describe(edge.index()));
            }
        }
        Target::Node(node) => {
            ui.label(bold(instance.label(node)));
            ui.weak(if instance.node(node).terminal { t!("terminal") } else { t!("legend-steiner") });
            let mut needs: Vec<_> = instance
                .terminals()
                .map(|other| (instance.requirements().between(node, other), other))
                .collect();
            needs.retain(|&(paths, _)| paths > 0);
            needs.sort_by_key(|&(paths, _)| std::cmp::Reverse(paths));
            for level in needs.chunk_by(|one, other| one.0 == other.0).take(6) {
                let names: Vec<_> = level.iter().take(4).map(|&(_, other)| instance.label(other)).collect();
                ui.label(t!(
                    "hover-needs",
                    paths = level[0].0,
                    names = names.join(", "),
                    more = level.len() - names.len()
                ));
            }
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_does_not_break_between_thousands() {
        let text = format!("Optimum at guessed costs: {}", number::cost(37_621.16));
        let mut harness = egui_kittest::Harness::new_ui(|ui| {
            let splits = |text: &str| {
                (100..250_u8).any(|width| {
                    let font = egui::FontId::proportional(14.0);
                    let galley =
                        ui.painter().layout(text.to_owned(), font, egui::Color32::WHITE, width.into());
                    galley.rows.iter().any(|row| row.text().starts_with("621"))
                })
            };
            assert!(splits(&text) && !splits(&with_whole_numbers(&text)));
        });
        harness.step();
    }
}
